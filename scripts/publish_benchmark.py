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
from csa_experiments.analysis.formatting import format_interval, format_result, markdown_table
from csa_experiments.cli import main as csa_experiments
from csa_experiments.config.experiment import built_in_experiment
from scipy.stats import gmean

ROOT = Path(__file__).resolve().parents[1]
STUDY = Path("results/benchmark.yaml")
SCRATCH = Path("outputs/benchmark_to_publish")  # An interrupted run resumes here.
PUBLISHED = Path("results/benchmark")
PAGE = Path("docs/benchmark.md")
ROUGH = ("franke", "steep_hill", "four_branch", "jump", "kink", "robot_arm")
REFERENCE = "CSA"


def _errors(trials: pd.DataFrame) -> pd.DataFrame:
    """The geometric mean of each method's errors (columns) on each model (rows), with the ranking's floor."""
    floor = built_in_experiment("convergence").metrics["error"].floor
    errors = trials["error"].clip(lower=floor).groupby([trials["model"], trials["label"]]).agg(gmean)
    return errors.unstack().loc[trials["model"].unique()]


def _two_digits(value: float) -> str:
    return format_result(float(f"{value:.2g}"))


def ranking_table(folder: Path) -> pd.DataFrame:
    """The ranking, with each method's ratio on the median model, the smooth and the rough ones, and its time."""
    ranking = pd.read_csv(folder / "convergence/ranking.csv")
    trials = load_results(folder)
    errors = _errors(trials)
    ratios = errors.div(errors[REFERENCE], axis=0)[ranking["label"]]
    is_rough = ratios.index.isin(ROUGH)
    intervals = map(format_interval, ranking["ratio"], ranking["ratio_low"], ranking["ratio_high"])
    seconds = trials.groupby("label")["fit_seconds"].median()
    return pd.DataFrame(
        {
            "Rank": ranking["rank"],
            "Method": ranking["label"],
            "Error over CSA's": list(intervals),
            "Verdict": ranking["verdict"],
            "Median model": list(map(_two_digits, ratios.median())),
            "Smooth": list(map(_two_digits, gmean(ratios[~is_rough]))),
            "Rough": list(map(_two_digits, gmean(ratios[is_rough]))),
            "Seconds": ranking["label"].map(seconds).map("{:.1g}".format),
        }
    )


def model_table(folder: Path) -> pd.DataFrame:
    """For each model, the errors of five of the methods, and the winner."""
    trials = load_results(folder)
    errors = _errors(trials)
    dimensions = trials.groupby("model")["dimension"].first()[errors.index]
    shown = errors[[REFERENCE, "CSA + weights", "Induced + weights", "Kriging", "csa.surrogate"]].map(_two_digits)
    table = pd.concat([dimensions.rename("Inputs"), shown, errors.idxmin(axis=1).rename("Best of all")], axis=1)
    return table.rename_axis("Model").reset_index()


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
