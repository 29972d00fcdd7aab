"""Run results/benchmark.yaml, and publish it as results/benchmark with the tables of docs/benchmark.md.

    python scripts/publish_benchmark.py [key=value ...]

The folder keeps every trial, so that a study that adds a method computes only that method's. Trials are reused only
with the code that computed them: publish again after any change to the library or to the experiments' trials.
"""

import os
import re
import shutil
import sys
from pathlib import Path

import pandas as pd
from csa_experiments import load_results
from csa_experiments.analysis.tables import format_interval, format_result, markdown_table
from csa_experiments.cli import main as csa_experiments
from scipy.stats import gmean

ROOT = Path(__file__).resolve().parents[1]
STUDY = Path("results/benchmark.yaml")
SCRATCH = Path("outputs/benchmark_to_publish")  # An interrupted run resumes here.
PUBLISHED = Path("results/benchmark")
PAGE = Path("docs/benchmark.md")
ROUGH = ("franke", "steep_hill", "four_branch", "jump", "kink", "robot_arm")
REFERENCE = "CSA"


def _ratios(trials: pd.DataFrame) -> pd.Series:
    errors = trials.groupby("label")["error"].agg(gmean)
    return errors / errors[REFERENCE]


def ranking_table(folder: Path) -> pd.DataFrame:
    """The ranking, with each method's ratio on the smooth and on the rough models, and its time."""
    ranking = pd.read_csv(folder / "convergence/ranking.csv")
    trials = load_results(folder)
    is_rough = trials["model"].isin(ROUGH)
    intervals = map(format_interval, ranking["ratio"], ranking["ratio_low"], ranking["ratio_high"])
    seconds = trials.groupby("label")["fit_seconds"].median()
    return pd.DataFrame(
        {
            "Rank": ranking["rank"],
            "Method": ranking["label"],
            "Error over CSA's": list(intervals),
            "Verdict": ranking["verdict"],
            "Smooth": ranking["label"].map(_ratios(trials[~is_rough])).map("{:.2g}".format),
            "Rough": ranking["label"].map(_ratios(trials[is_rough])).map("{:.2g}".format),
            "Seconds": ranking["label"].map(seconds).map("{:.1g}".format),
        }
    )


def model_table(folder: Path) -> pd.DataFrame:
    """For each model, the errors of the winner and of three standard choices, in geometric mean over all trials."""
    rows = []
    for model, trials in load_results(folder).groupby("model", sort=False):
        errors = trials.groupby("label")["error"].agg(gmean)
        row = {"Model": model, "Inputs": trials["dimension"].iloc[0], "Best": errors.idxmin()}
        shown = {"Its error": errors.min()} | dict(errors[[REFERENCE, "Kriging", "csa.surrogate"]])
        rows.append(row | {name: format_result(float(f"{error:.2g}")) for name, error in shown.items()})
    return pd.DataFrame(rows)


def page_with_tables(page: str, folder: Path) -> str:
    """The page, with the table under each of its two markers replaced."""
    for name, table in ("ranking", ranking_table(folder)), ("models", model_table(folder)):
        marker = f"<!-- table: {name} -->\n"
        before, after = page.split(marker)
        page = before + marker + markdown_table(table) + "\n" + re.sub(r"\A(\|.*\n)*", "", after)
    return page


def main() -> int:
    os.chdir(ROOT)
    if status := csa_experiments(["run", str(STUDY), f"output={SCRATCH}", *sys.argv[1:]]):
        return status
    shutil.rmtree(PUBLISHED, ignore_errors=True)
    shutil.copytree(SCRATCH, PUBLISHED, ignore=shutil.ignore_patterns("*.pdf", "report.html", ".*"))
    shutil.rmtree(SCRATCH)  # Or the next edition would carry these trials along, as outdated ones.
    PAGE.write_text(page_with_tables(PAGE.read_text("utf-8"), PUBLISHED), "utf-8")
    print(f"Published {PUBLISHED}. Check the sentences of {PAGE} and the README against its new tables.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
