"""Copy a result folder as results/paper is kept: without PDFs, and with only each trial's area or error.

python scripts/publish_results.py outputs/paper results/paper
python scripts/publish_results.py results/paper results/ci/claims --verdicts-only
"""

import argparse
import shutil
from pathlib import Path

from csa_experiments.analysis.per_trial import PER_TRIAL, read_per_trial
from csa_experiments.storage.folder import ResultFolder

LEFT_OUT = ("pieces", "trials.parquet", "*.pdf", "report.html", ".*")
NOT_BEHIND_THE_VERDICTS = ("summary.csv", "figures", "supplements", "readings*", "verdicts.md", "study.yaml")


def keep_evidence(source: ResultFolder, target: Path) -> None:
    for name in source.experiments():
        read_per_trial(source, name).to_parquet(target / name / PER_TRIAL, index=False, compression="zstd")
    for subfolder in source.subfolders():
        if (target / subfolder.path.name).exists():
            keep_evidence(subfolder, target / subfolder.path.name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("source", type=Path)
    parser.add_argument("target", type=Path)
    parser.add_argument("--verdicts-only", action="store_true", help="keep only the verdicts and what they rest on")
    arguments = parser.parse_args()
    source, target = ResultFolder(arguments.source), ResultFolder(arguments.target)
    if not (source.exists() and (source.path / "verdicts.csv").exists()):
        parser.error(f"{source.path} has no verdicts; run `csa-experiments report` on it first")
    if target.path.exists():
        if not target.exists() or any(map(target.has_trials, target.experiments())):
            parser.error(f"{target.path} exists and is not a published result folder")
        shutil.rmtree(target.path)
    left_out = shutil.ignore_patterns(*LEFT_OUT, *(NOT_BEHIND_THE_VERDICTS if arguments.verdicts_only else ()))
    shutil.copytree(source.path, target.path, ignore=left_out)
    keep_evidence(source, target.path)


if __name__ == "__main__":
    main()
