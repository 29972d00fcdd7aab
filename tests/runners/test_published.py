"""The 100-trial run in results/paper."""

import shutil

import numpy as np
import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.paper.claims.judge import by_claim
from csa_experiments.report.boundary import donoho_tanner, half_line
from helpers import ROOT

PAPER = ROOT / "results/paper"


def test_it_opens_and_keeps_its_verdicts(command, tmp_path):
    folder = shutil.copytree(PAPER, tmp_path / "paper")
    shutil.rmtree(folder / "figures")
    command("report paper")
    assert (folder / "verdicts.md").read_bytes() == (PAPER / "verdicts.md").read_bytes()
    assert set(load_results(folder, "transition", "summary")["trials"]) == {100}


def test_induced_sampling_follows_the_donoho_tanner_curve_in_every_setting():
    settings = load_results(PAPER, "transition", "summary").query("method == 'induced'")
    groups, at = settings.groupby(["distribution", "dimension"]), np.array([0.25, 0.5, 0.75])
    assert len(groups) == 8
    for setting, summary in groups:
        assert np.interp(at, *half_line(summary)) == pytest.approx(donoho_tanner(at), abs=0.04), setting


def test_the_readme_counts_the_verdicts_and_names_the_failed_claims():
    claims, readme = by_claim(pd.read_csv(PAPER / "verdicts.csv")), (ROOT / "README.md").read_text("utf-8")
    for verdict, count in claims.value_counts().items():
        assert f"{count} {verdict}" in readme
    for claim in claims.index[claims == "not reproduced"]:
        assert f"| {claim} |" in readme
