"""`check` on a folder that keeps one value of each trial. CI runs it on results/paper itself."""

import dataclasses
import re
import runpy
import shutil
import sys
from pathlib import Path

import pandas as pd
import pytest
from csa_experiments.cli import main
from csa_experiments.paper import statistics
from csa_experiments.regression import derived
from csa_experiments.regression.baseline import packaged_baseline
from csa_experiments.regression.compare import Comparer
from csa_experiments.regression.findings import Cause, CheckResult
from csa_experiments.regression.published import Sample
from csa_experiments.storage.folder import ResultFolder
from helpers import ROOT, edit, write

PROFILE = """
    # @package _global_
    defaults: [ci]
    trials: 3
    grid: 3
    test_points: 50
    sizes:
      transition: [{dimension: 2, degree: 5}]
      diffusion: [{dimension: 2, degree: 5, sigma: 1.0, n_samples: [8, 12]}]
"""
FIGURES = {"diffusion": "figure_06", "transition": "figure_05"}


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    write(folder, {"conf/profile/small.yaml": PROFILE})
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.setattr(sys, "path", list(sys.path))
        patch.setattr("matplotlib.figure.Figure.savefig", lambda figure, path, **options: Path(path).touch())
        for name, figure in FIGURES.items():
            keys = f"profile=small only_figure={figure} backend=debug n_jobs=1 output=whole_{name}"
            assert main(["reproduce", "--config-dir", "conf", *keys.split()]) == 0
            patch.setattr(sys, "argv", ["publish", f"whole_{name}", name])
            runpy.run_path(str(ROOT / "scripts/publish_results.py"), run_name="__main__")
    return folder


@pytest.fixture
def published(made, tmp_path):
    shutil.copytree(made, tmp_path, dirs_exist_ok=True)
    return tmp_path


@pytest.mark.slow
def test_the_sample_has_every_case_and_sample_count_and_grows_with_its_key(command, published):
    assert "\n4 trials were compared one by one" in command("check diffusion backend=debug --strict")
    assert "\n8 trials were compared one by one" in command("check diffusion backend=debug sample=2")
    assert "\n6 trials were compared one by one" in command("check transition backend=debug sample=99 --strict")


@pytest.mark.slow
def test_a_changed_profile_fails(command, published):
    edit(published / "conf/profile/small.yaml", "sigma: 1.0", "sigma: 10.0")
    assert "sigma=10.0 in place of 1.0" in command("check diffusion backend=debug", status=1)


@pytest.mark.slow
def test_a_lost_sample_count_fails_and_more_trials_are_unguarded(command, published):
    edit(published / "conf/profile/small.yaml", "[8, 12]", "[8]")
    edit(published / "conf/profile/small.yaml", "trials: 3", "trials: 4")
    printed = command("check diffusion backend=debug", status=1)
    assert re.search("MOVED .* no longer has n_samples=12", printed)
    assert re.search("UNGUARDED .* trial=3 is not in the baseline", printed)


@pytest.mark.parametrize(("name", "column"), [("diffusion", "error"), ("transition", "area")])
@pytest.mark.slow
def test_values_that_todays_code_does_not_give_fail_and_cannot_be_accepted(command, published, name, column):
    path = published / name / name / "per_trial.parquet"
    table = pd.read_parquet(path)
    table.assign(**{column: table[column] * 1.001}).to_parquet(path)
    printed = command(f"check --update-baseline {name} backend=debug", status=1)
    assert f": {column}: in " in printed
    assert "a summary does not follow from its trials" in printed
    assert "is unchanged" in printed


@pytest.mark.parametrize("arguments", ["sample=0", "sample=x", "seed=1", "transition", "--statistical"])
@pytest.mark.slow
def test_what_cannot_apply_is_refused(command, published, arguments):
    assert "sample" in command(f"check diffusion {arguments}", status=2)


@pytest.mark.slow
def test_the_packaged_baseline_fails_if_a_claims_statistic_is_inverted(monkeypatch):
    claims, result = packaged_baseline().subfolder("claims"), CheckResult()
    bootstrap = statistics.bootstrap
    monkeypatch.setattr(statistics, "bootstrap", lambda f, samples: bootstrap(lambda *a: 1 / f(*a), samples))
    derived.check_stored_files(result, claims)
    assert ("verdicts.csv", "verdict", Cause.CONCLUSION) in {(f.subject, f.quantity, f.cause) for f in result.moved}


def test_the_packaged_claims_are_the_published_ones():
    claims = packaged_baseline().subfolder("claims").path
    for path in [claims / "verdicts.csv", claims / "variants.csv"]:
        assert path.read_bytes() == (ROOT / "results/paper" / path.name).read_bytes()


def test_a_larger_sample_contains_a_smaller_one():
    paper = ResultFolder(ROOT / "results/paper")
    cases = paper.cases("diffusion")[:2]
    small, large = (
        {(each.key, *map(str, each.trial_ids())) for each in Sample(paper, size).select(".", cases)} for size in (1, 2)
    )
    assert len(small) == sum(len(case.scope["n_samples"]) for case in cases)
    assert len(large) == 2 * len(small)
    assert small < large


def test_trials_and_parts_that_the_plan_has_lost_fail_without_any_rerun(tmp_path):
    baseline = ResultFolder(ROOT / "results/paper/readings")
    first, *others = [case for name in baseline.experiments() for case in baseline.cases(name)]
    fewer = dataclasses.replace(first, scope=first.scope | {"trial": first.scope["trial"][1:]})
    comparer = Comparer(sample=Sample(baseline, 1, {".": [fewer, *others]}))
    comparer.compare_folders(baseline, ResultFolder(tmp_path))
    outside_variants = [each.detail for each in comparer.result.moved if not each.subject.startswith("variants/")]
    assert outside_variants == ["the study no longer has trial=0"]
    assert len(comparer.result.moved) == 1 + len(baseline.subfolder("variants").cases("transition"))
