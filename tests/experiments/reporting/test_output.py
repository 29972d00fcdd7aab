import re
import shutil

import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.analysis.comparisons import ComparisonText
from csa_experiments.reporting.folder_report import _print_tables
from helpers import DATA


@pytest.mark.slow
def test_reproduce_writes_ten_figures_and_the_report(command, tmp_path):
    command("reproduce profile=ci trials=2 n_jobs=1 backend=debug")
    folder = tmp_path / "outputs/ci"
    names = {path.name for path in (folder / "figures").iterdir()}
    assert {f"figure_{number:02d}.{suffix}" for number in range(1, 11) for suffix in ("png", "pdf")} <= names
    page = (folder / "report.html").read_text(encoding="utf-8")
    assert page.count("<figure>") == 14
    assert page.index("cannot speak") < page.index("<figure>") < page.index('id="verdicts"')
    assert all(link.startswith(("data:", "#")) for link in re.findall(r'(?:src|href)="([^"]*)"', page))
    assert set(pd.read_csv(folder / "verdicts.csv")["verdict"]) == {"inconclusive"}


@pytest.mark.slow
def test_a_partial_run_is_reported_without_computing(command, tmp_path):
    folder = shutil.copytree(DATA / "results_v1", tmp_path / "old")
    for name in ("provenance.json", "summary.csv", "trials.parquet"):
        (folder / "transition" / name).unlink()
    (piece,) = (folder / "transition/pieces").iterdir()
    piece.write_bytes(piece.read_bytes()[:-9])
    command("report old")
    assert "This run is partial" in (folder / "report.html").read_text(encoding="utf-8")
    assert load_results(folder, "transition")["trial"].nunique() == 1


def test_markup_in_a_label_stays_text(command, tmp_path):
    label = "=<img src=x onerror=alert(1)>|$x_{$"
    command(
        f"""run -m degree=3 trials=1 grid=2 n_jobs=1 backend=debug '+distribution.name="{label}",plain' output=out"""
    )
    command("report out")
    page = (tmp_path / "out/report.html").read_text(encoding="utf-8")
    assert "<img src=x" not in page
    assert "&lt;img src=x" in page
    assert f",'{label}," in (tmp_path / "out/transition/summary.csv").read_text()
    assert load_results("out", table="summary")["distribution"][0] == label


@pytest.mark.parametrize("sizes", [(2, 2, 2), (2, 3, 500), (9, 9, 9), (300, 300, 9000)])
def test_tables_of_any_size_print_briefly_and_keep_their_headlines(sizes, tmp_path):
    texts = {f"{i}.csv": ComparisonText(f"Headline {i}.", pd.DataFrame({"n": range(n)})) for i, n in enumerate(sizes)}
    printed = []
    _print_tables(texts, tmp_path, printed.append)
    lines = "\n".join(printed).splitlines()
    assert len(lines) <= 15
    assert lines[1:4] == ["n", "0", "1"]
    assert sum(line.startswith("Headline") for line in lines) == 3
    assert lines[-1].endswith(f"for all {sizes[-1]:,} rows") == (sizes[-1] > 2)


def test_a_folder_without_results_is_refused(command):
    assert "not a result folder: it has no csa-results.json" in command("report .", status=2)
