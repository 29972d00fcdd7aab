"""Copy a result folder without its trials or PDFs, as results/paper is kept."""

import argparse
import shutil
from pathlib import Path

from csa_experiments.storage.results import Results

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path)
    parser.add_argument("target", type=Path)
    arguments = parser.parse_args()
    source = Results(arguments.source)
    if not (source.exists() and (source.path / "verdicts.csv").exists()):
        parser.error(f"{source.path} has no verdicts; run `csa-experiments report` on it first")
    if arguments.target.exists() and not Results(arguments.target).exists():
        parser.error(f"{arguments.target} exists and is not a result folder")
    left_out = shutil.ignore_patterns("pieces", "trials.parquet", "*.pdf", "report.html", ".*")
    shutil.copytree(source.path, arguments.target, ignore=left_out, dirs_exist_ok=True)
