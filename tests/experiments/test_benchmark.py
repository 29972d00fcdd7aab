"""The published benchmark in results/benchmark."""

import re
import runpy
from types import SimpleNamespace

import pandas as pd
import pytest
import yaml
from csa_experiments import load_results
from csa_experiments.reporting.sweep_report import SweepReport
from csa_experiments.storage.folder import ResultFolder
from helpers import ROOT

PUBLISHED = ROOT / "results/benchmark"


def test_it_is_the_whole_study_with_every_trial_in_its_store():
    study = yaml.safe_load((ROOT / "results/benchmark.yaml").read_text("utf-8"))
    recorded = yaml.safe_load((PUBLISHED / "study.yaml").read_text("utf-8"))
    for key in ("n_samples", "trials", "test_points", "target_error", "sweep", "cases", "figures", "claims"):
        assert recorded[key] == study[key]
    results = ResultFolder(PUBLISHED)
    cases = results.cases("convergence")
    assert len(cases) == len(study["sweep"]["model"]) * len(study["cases"])
    stored = {len(results.store.trials("convergence", case.key)) for case in cases}
    assert stored == {study["trials"] * len(study["n_samples"])}
    assert load_results(PUBLISHED)["dimension"].agg(["min", "max"]).tolist() == [2, 24]


@pytest.mark.slow
def test_its_ranking_and_the_manuals_tables_follow_from_its_trials():
    stored = pd.read_csv(PUBLISHED / "convergence/ranking.csv")
    derived = SweepReport(ResultFolder(PUBLISHED), "convergence").ranking.table
    assert derived[["label", "verdict"]].to_numpy().tolist() == stored[["label", "verdict"]].to_numpy().tolist()
    assert derived["ratio"].to_numpy() == pytest.approx(stored["ratio"].to_numpy())
    page = (ROOT / "docs/benchmark.md").read_text("utf-8")
    assert runpy.run_path(str(ROOT / "scripts/publish_benchmark.py"))["page_with_tables"](page, PUBLISHED) == page


def test_its_verdicts_follow_from_its_trials():
    ratio = runpy.run_path(str(ROOT / "results/median_model.py"))["ratio"]
    results = SimpleNamespace(trials=load_results(PUBLISHED))
    claims = yaml.safe_load((ROOT / "results/benchmark.yaml").read_text("utf-8"))["claims"]
    derived = [
        ratio(results, claim["of"], claim["over"], case.get("where", {}))
        for claim in claims.values()
        for case in claim.get("cases", {"": {}}).values()
    ]
    columns = ["value", "low", "high"]
    stored = pd.read_csv(PUBLISHED / "verdicts.csv")
    assert pd.DataFrame(derived)[columns].to_numpy() == pytest.approx(stored[columns].to_numpy())


def test_the_manuals_appended_line_becomes_a_case():
    line = re.search(r'echo "(.*)" >>', (ROOT / "docs/benchmark.md").read_text("utf-8"))[1]
    study = yaml.safe_load((PUBLISHED / "study.yaml").read_text("utf-8") + line)
    assert study["cases"][-1]["label"] == "Sobol + weights"
