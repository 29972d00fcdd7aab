"""Run results/benchmark.yaml, and publish it as results/benchmark with the tables of docs/benchmark.md.

    python scripts/publish_benchmark.py [key=value ...]

The folder keeps every trial, so that a study that adds a method computes only that method's. Trials are reused only
with the code that computed them: publish again after any change to the library or to the experiments' trials.
"""

import os
import re
import runpy
import shutil
import sys
from pathlib import Path

import pandas as pd
from csa_experiments import load_results
from csa_experiments.analysis.formatting import format_interval, markdown_table
from csa_experiments.cli import main as csa_experiments

ROOT = Path(__file__).resolve().parents[1]
STUDY = Path("results/benchmark.yaml")
SCRATCH = Path("outputs/benchmark_to_publish")  # An interrupted run resumes here.
PUBLISHED = Path("results/benchmark")
PAGE = Path("docs/benchmark.md")


def ranking_table(folder: Path) -> pd.DataFrame:
    """Each method's error over CSA's, on the median model and in the geometric mean, and its time."""
    plugin = runpy.run_path(str(ROOT / "results/median_model.py"))
    trials = load_results(folder)
    ranking = pd.read_csv(folder / "convergence/ranking.csv", index_col="label")
    medians = {label: plugin["median_ratio"](plugin["log_ratios"](trials, label, "CSA")) for label in ranking.index}
    table = ranking.join(pd.DataFrame(medians).T[["value", "low", "high"]]).sort_values("value")
    seconds = trials.groupby("label")["fit_seconds"].median()[table.index]
    columns = {
        "Median model": map(format_interval, table["value"], table["low"], table["high"]),
        "Geometric mean": map(format_interval, table["ratio"], table["ratio_low"], table["ratio_high"]),
        "Seconds": map("{:.1g}".format, seconds),
    }
    return pd.DataFrame({"Method": table.index} | {name: list(cells) for name, cells in columns.items()})


def claims_table(folder: Path) -> pd.DataFrame:
    """The verdict on each case of each claim."""
    claims = pd.read_csv(folder / "verdicts.csv").fillna({"case": "all models"})
    claims["ratio"] = list(map(format_interval, claims["value"], claims["low"], claims["high"]))
    return claims[["statement", "case", "ratio", "needs", "verdict"]].rename(columns=str.capitalize)


def page_with_tables(page: str, folder: Path) -> str:
    """The page, with the table under each of its two markers replaced."""
    for name, table in ("ranking", ranking_table(folder)), ("claims", claims_table(folder)):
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
