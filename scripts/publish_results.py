"""Copy a result folder as results/paper is kept: without PDFs, and with only each trial's area or error."""

import argparse
import shutil
from pathlib import Path

from csa_experiments.paper.claims.evidence import PER_TRIAL, per_trial
from csa_experiments.storage.folder import ResultFolder


def keep_evidence(source: ResultFolder, target: Path) -> None:
    for name in source.experiments():
        per_trial(source.table(name, "trials")).to_parquet(target / name / PER_TRIAL, index=False, compression="zstd")
    for part in source.parts():
        keep_evidence(part, target / part.path.name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path)
    parser.add_argument("target", type=Path)
    arguments = parser.parse_args()
    source, target = ResultFolder(arguments.source), ResultFolder(arguments.target)
    if not (source.exists() and (source.path / "verdicts.csv").exists()):
        parser.error(f"{source.path} has no verdicts; run `csa-experiments report` on it first")
    if target.path.exists():
        if not target.exists() or any(map(target.has_trials, target.experiments())):
            parser.error(f"{target.path} exists and is not a published result folder")
        shutil.rmtree(target.path)
    left_out = shutil.ignore_patterns("pieces", "trials.parquet", "*.pdf", "report.html", ".*")
    shutil.copytree(source.path, target.path, ignore=left_out)
    keep_evidence(source, target.path)


if __name__ == "__main__":
    main()
