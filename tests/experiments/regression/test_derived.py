"""Comparisons, verdicts and figures must follow from the trials, and the output says whether a conclusion changed."""

import re
import shutil
import sys

import pandas as pd
import pytest
from csa_experiments.analysis import comparisons
from csa_experiments.cli import main
from csa_experiments.config.experiment import Experiment
from csa_experiments.plotting import transitions
from helpers import write

STUDY = """
    experiment: transition
    degree: 6
    grid: 4
    trials: 8
    backend: debug
    sweep: {solver: [homotopy, least_squares]}
"""
MODEL = """
    import numpy as np

    def f(z):
        return np.exp(z.sum(axis=1) / 2) + float(open("kink").read()) * np.sign(np.sin(40 * z[:, 0]))
"""
KINKED = (
    "experiment=diffusion model._target_=kinked.f degree=8 n_samples=30 test_points=100 trials=8 "
    "solver=homotopy,least_squares backend=debug"
)


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    write(folder, {"study.yaml": STUDY})
    assert main(["check", "--update-baseline", str(folder / "base"), str(folder / "study.yaml")]) == 0
    return folder


@pytest.fixture
def base(made, tmp_path):
    """A baseline in which least squares is worse than basis pursuit."""
    shutil.copytree(made, tmp_path, dirs_exist_ok=True)
    assert set(pd.read_csv(tmp_path / "base/transition/comparison.csv")["verdict"]) == {"reference", "worse"}
    return tmp_path / "base"


@pytest.fixture
def tables(base):
    """The same without its figure's values, so that no check builds the figure."""
    (base / "transition/plot.values.csv").unlink()
    return base


@pytest.fixture(scope="module")
def made_kinked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kinked")
    write(folder, {"kinked.py": MODEL, "kink": "0"})
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.setattr(sys, "path", list(sys.path))
        assert main(f"check --update-baseline base {KINKED}".split()) == 0
    (folder / "base/diffusion/plot.values.csv").unlink()
    return folder


@pytest.fixture
def kinked(made_kinked, tmp_path):
    shutil.copytree(made_kinked, tmp_path, dirs_exist_ok=True)


def test_an_unchanged_study_passes_strictly(command, base):
    printed = command("check base study.yaml --strict")
    assert printed.startswith("No conclusion changed. 0 of")
    assert "were derived again" in printed


def test_better_swapped_with_worse_is_a_changed_conclusion(command, tables, monkeypatch):
    monkeypatch.setattr(comparisons, "BETTER", "worse")
    monkeypatch.setattr(comparisons, "WORSE", "better")
    printed = command("check base base", status=1)
    assert printed.startswith("A conclusion changed.")
    assert "it has worse where its trials give better at" in printed


@pytest.mark.slow
def test_another_interval_is_only_digits(command, tables, monkeypatch):
    monkeypatch.setattr("csa_experiments.analysis.intervals.CONFIDENCE", 0.5)
    printed = command("check base base", status=1)
    assert printed.startswith("No conclusion changed, only digits.")
    assert "MOVED transition/comparison.csv: low" in printed


@pytest.mark.slow
def test_a_curve_that_only_a_figure_shows_is_guarded(command, base, monkeypatch):
    monkeypatch.setattr(transitions, "donoho_tanner", lambda x: x)
    printed = command("check base base", status=1)
    assert "MOVED transition/plot.values.csv: mean_y" in printed
    assert "comparison.csv" not in printed


@pytest.mark.slow
@pytest.mark.parametrize("damage", [lambda text: "", lambda text: text.replace("least_squares", "omp")])
def test_a_damaged_comparison_does_not_pass(tables, damage, capsys):
    path = tables / "transition/comparison.csv"
    path.write_text(damage(path.read_text()))
    assert main(["check", str(tables), str(tables)]) in (1, 2)
    assert "comparison.csv" in "".join(capsys.readouterr())


@pytest.mark.slow
def test_a_report_with_other_keys_still_follows_from_the_trials(command, drawn, base):
    drawn("report base reference.solver=least_squares")
    assert "better" in set(pd.read_csv(base / "transition/comparison.csv")["verdict"])
    command("check base base --strict")


@pytest.mark.slow
def test_a_changed_model_is_told_apart_by_whether_it_changes_a_verdict(command, kinked, tmp_path):
    write(tmp_path, {"kink": "1e-7"})
    assert command("check base backend=debug", status=1).startswith("No conclusion changed, only digits.")
    write(tmp_path, {"kink": "100"})
    printed = command("check base backend=debug", status=1)
    assert printed.startswith("A conclusion changed.")
    assert "comparison.csv: verdict: worse -> " in printed


@pytest.mark.slow
def test_a_column_added_to_the_summary_is_no_finding(command, base, monkeypatch):
    """The new column is made from a column of the trials that the baseline lacks too."""
    path = base / "transition/trials.parquet"
    pd.read_parquet(path).drop(columns="point_rms").to_parquet(path)
    (base / "transition/plot.values.csv").unlink()  # No release stored that.
    summarise = Experiment.summarise
    monkeypatch.setattr(
        Experiment, "summarise", lambda self, trials: summarise(self, trials).assign(new=trials["point_rms"].max())
    )
    assert "could not be derived" not in command("check base study.yaml --strict")
    command("check --update-baseline base study.yaml")
    assert "new" in pd.read_csv(base / "transition/summary.csv")


@pytest.mark.slow
@pytest.mark.parametrize("lost", ["the file", "its verdicts"])
def test_a_ranking_that_the_baseline_has_lost_is_unguarded(command, tables, lost):
    path = tables / "transition/ranking.csv"
    if lost == "the file":
        path.unlink()
    else:
        pd.read_csv(path).drop(columns=["rank", "verdict"]).to_csv(path, index=False)
    assert re.search("UNGUARDED .*ranking.csv", command("check base base --strict", status=1))


@pytest.mark.slow
def test_a_metric_that_is_read_the_other_way_is_unguarded_in_every_form(command, tmp_path):
    write(
        tmp_path, {"kinked.py": MODEL, "kink": "0", "size.py": "def norm(coefficients): return abs(coefficients).sum()"}
    )
    keys = f"{KINKED} metrics.size._target_=size.norm figure.y=size"
    command(f"check --update-baseline base {keys}")
    (tmp_path / "base/diffusion/plot.values.csv").unlink()
    printed = command("check base backend=debug metrics.size.better=higher --strict --markdown m --junit j", status=1)
    assert "UNGUARDED diffusion: metrics.size.better is higher, and lower in the baseline" in printed
    assert all("worse -" in text for text in (printed, (tmp_path / "m").read_text(), (tmp_path / "j").read_text()))
    assert "UNGUARDED diffusion: figure.y is error, and size" in command("check base backend=debug figure.y=error")


@pytest.mark.slow
def test_the_first_line_vouches_for_no_rank_that_was_not_compared(command, kinked, tmp_path):
    write(tmp_path, {"kink": "1e-7"})
    assert command("check base backend=debug trials=9", status=1).startswith("Digits changed, and the ranks may have")
    write(tmp_path, {"kink": "nan"})
    assert command("check base n_jobs=1", status=1).startswith("Results are missing")
