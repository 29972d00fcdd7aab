from pathlib import Path

import numpy as np
import pytest
from csa_experiments import load_results

RUN = "run experiment=sampling dimension=1 degree=1 n_samples=3 trials=2 backend=debug plot=false output=out"
OWN = """
import numpy as np
import csa

def three_points(basis, n, rng):
    return csa.Design(np.linspace(-1, 1, n)[:, None])

def n_points(design):
    return len(design)

def n_entries(basis, design):
    return design.matrix(basis).size

def bias(predictor):
    return 0.0
"""


def test_any_samplers_matrix_has_a_coherence_and_a_condition_number(command):
    Path("own_matrix.py").write_text(OWN)
    command(f"{RUN} method={{_target_:own_matrix.three_points}}")
    trials = load_results("out")  # The columns are (1, 1, 1) and √3·(−1, 0, 1).
    assert trials["coherence"].tolist() == pytest.approx([3, 3])
    assert trials["condition_number"].tolist() == pytest.approx([np.sqrt(2)] * 2)


def test_a_users_metrics_are_measured_if_they_need_no_fit_and_may_take_our_names(command):
    Path("own_counts.py").write_text(OWN)
    printed = command(f"{RUN} metrics.coherence._target_=own_counts.n_points metrics.bias._target_=own_counts.bias")
    assert "metrics.bias stays empty" in printed
    assert load_results("out")["coherence"].tolist() == [3, 3]
    assert "bias" not in load_results("out")


def test_a_users_metric_gets_the_basis_although_nothing_is_fitted(command):
    Path("own_entries.py").write_text(OWN)
    command(f"{RUN} metrics.entries._target_=own_entries.n_entries")
    assert load_results("out")["entries"].tolist() == [6, 6]


def test_a_baseline_whose_metrics_were_left_out_still_passes(command, monkeypatch):
    Path("own_old.py").write_text(OWN)
    keys = f"{RUN} metrics.count._target_=own_old.n_points"
    with monkeypatch.context() as release:
        release.setattr("csa_experiments.trials.theory.metrics_setting", lambda config: {})
        assert "does not read metrics" in command(keys)
    assert "UNGUARDED" not in command("check out --strict")


def test_the_coherence_experiment_points_to_sampling_when_it_is_given_methods(command):
    printed = command("run -m experiment=coherence degree=2 method=csa,mc backend=debug plot=false output=out")
    assert "experiment=sampling with figure.y=coherence" in printed


def test_a_study_counts_the_trials_in_which_csa_misses_the_inputs_and_warns_once(command):
    sizes = "dimension=20 degree=2 n_samples=5 trials=3 test_points=10"
    study = f"experiment=convergence model=genz distribution=beta method=csa,induced {sizes}"
    printed = command(f"run -m {study} backend=debug plot=false output=out")
    assert printed.count("seldom fall") == 1
    assert 'use method="induced" (in 3 of 6 trials)' in printed
