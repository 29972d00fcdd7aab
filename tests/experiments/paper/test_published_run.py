"""The 100-trial run in results/paper."""

import shutil

import numpy as np
import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.analysis.boundary import donoho_tanner, half_success_line
from csa_experiments.config.paper_file import built_in_paper
from csa_experiments.paper import verdicts_text
from csa_experiments.paper.reproduction import Reproduction
from csa_experiments.paper.verdicts import Verdicts
from csa_experiments.storage.folder import ResultFolder
from helpers import ROOT

PAPER = ROOT / "results/paper"


@pytest.fixture(scope="module")
def verdicts():
    return Verdicts.of(Reproduction(built_in_paper()).claims, ResultFolder(PAPER))


@pytest.mark.slow
def test_the_verdicts_follow_from_the_published_trials(verdicts):
    assert verdicts_text.markdown(verdicts) == (PAPER / "verdicts.md").read_text("utf-8")
    assert set(verdicts.under_further_readings["trials"].dropna()) == {12, 50}
    assert set(load_results(PAPER, "transition", "summary")["trials"]) == {100}
    assert sum(path.stat().st_size for path in PAPER.rglob("*")) < 15e6


def test_the_published_areas_agree_with_the_summary():
    summary = load_results(PAPER, "transition", "summary")
    expected = summary.groupby(["case", "n_samples"])["success_rate"].mean().groupby("case").mean()
    found = pd.read_parquet(PAPER / "transition/per_trial.parquet").groupby("case")["area"].mean()
    assert found.to_dict() == pytest.approx(expected.to_dict())


@pytest.mark.slow
def test_its_report_has_each_claim_beside_a_figure(command, tmp_path, monkeypatch):
    monkeypatch.setattr("csa_experiments.reporting.folder_report.save_figures", lambda *_: None)  # Its pictures serve.
    folder = shutil.copytree(PAPER, tmp_path / "paper")
    command("report paper")
    page = (folder / "report.html").read_text("utf-8")
    assert (
        page.index("hold in all of their")
        < page.index("<figure>")
        < page.index("<b>C10.</b>")
        < page.index("Figure 2<")
    )
    assert all(f"<b>C{number}.</b>" in page for number in range(1, 18))
    assert page.count("<b>C10.</b>") == 1
    assert "the constant term is tiny" in page


def test_reweighting_recovers_half_as_many_terms_as_samples_in_every_setting():
    summary = load_results(PAPER / "supplements", "transition", "summary").query("solver == 'reweighted'")
    heights = [half_success_line(rows)[1][0] for _, rows in summary.groupby("case")]
    assert len(heights) == 8
    assert min(heights) >= 0.5


def test_induced_sampling_follows_the_donoho_tanner_curve_in_every_setting():
    settings = load_results(PAPER, "transition", "summary").query("method == 'induced'")
    groups, at = settings.groupby(["distribution", "dimension"]), np.array([0.25, 0.5, 0.75])
    assert len(groups) == 8
    for setting, summary in groups:
        assert np.interp(at, *half_success_line(summary)) == pytest.approx(donoho_tanner(at), abs=0.04), setting


@pytest.mark.slow
@pytest.mark.parametrize("page", ["README.md", "docs/paper.md"])
def test_a_page_has_the_tally_of_the_published_verdicts(page, verdicts):
    text = " ".join((ROOT / page).read_text("utf-8").split())
    assert verdicts_text.headline(verdicts.cases) in text
