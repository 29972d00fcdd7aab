"""Which cases share their random numbers, under each seed rule."""

import json

import pytest
from csa_experiments import load_results
from helpers import assert_same, counts, write

COMMON = "backend=debug plot=false"
ISHIGAMI = f"run -m experiment=convergence model=ishigami degree=4 n_samples=20 trials=3 test_points=50 {COMMON}"
TRANSITION = f"run degree=5 grid=4 trials=2 {COMMON}"
SAMPLERS = """
    import numpy as np

    def independent(basis, n_samples, rng):
        return basis.quantiles(rng.random((n_samples, basis.dimension)))

    def ordered(basis, n_samples, rng):
        levels = rng.random((n_samples, basis.dimension))
        levels[:, 0] = (np.arange(n_samples) + levels[:, 0]) / n_samples
        return basis.quantiles(levels)
    """


def designs_by_trial(folder):
    return load_results(folder).groupby("trial")["point_mean"].nunique().tolist()


@pytest.mark.usefixtures("no_reports")
def test_a_models_arguments_do_not_seed_its_design(command):
    command(f"{ISHIGAMI} model.a=7,7.000001 output=out")
    assert designs_by_trial("out") == [1, 1, 1]


@pytest.mark.slow
def test_an_old_folder_keeps_its_rule_until_it_is_told_to_move(command, tmp_path):
    run = f"{ISHIGAMI} model.a=7,7.000001 output=out"
    command(f"{run} seed_rule=1")
    (tmp_path / "out/csa-results.json").write_text(json.dumps({"format_version": 2}))
    printed = command(f"{run} trials=4")
    assert counts(printed) == (2, 6, 0)
    assert "seed_rule=2" in printed
    assert designs_by_trial("out") == [2] * 4
    command("check out backend=debug")
    command(f"run out/study.yaml {COMMON} output=copy")
    assert_same(load_results("copy"), load_results("out"))

    command(f"{run} seed_rule=2")
    assert counts(command(run)) == (0, 6, 0)
    assert designs_by_trial("out") == [1] * 3


@pytest.mark.slow
@pytest.mark.parametrize(("sampler", "flag"), [("ordered", "method._nested_=false"), ("independent", "seed_rule=1")])
@pytest.mark.usefixtures("no_reports")
def test_a_sampler_is_taken_to_be_nested_only_if_it_is_seen_to_be(command, tmp_path, sampler, flag):
    write(tmp_path, {"seed_samplers.py": SAMPLERS})
    run = f"{TRANSITION} method._target_=seed_samplers.{sampler}"
    command(f"{run} output=tried")
    command(f"{run} {flag} output=told")
    assert_same(load_results("tried"), load_results("told"))
    command(f"{run} seed_rule=1 output=old")
    assert load_results("old")["case"].equals(load_results("tried")["case"]) == (sampler == "independent")
