import numpy as np
import pytest
import sweeps
from csa_experiments import load_results
from csa_experiments.trials.transition import count_successes
from helpers import write

import csa

TRANSITION = "run degree=6 trials=3 grid=4 plot=false backend=debug"


@pytest.mark.usefixtures("no_reports")
def test_the_walk_agrees_with_solving_every_cell(command):
    command("run -m degree=10 trials=6 grid=10 strategy=walk,exhaustive audit=0.2 backend=debug plot=false output=out")
    walk, full = (rows for _, rows in load_results("out").groupby("strategy", sort=False))
    assert (walk["success"].to_numpy() == full["success"].to_numpy()).mean() > 0.99
    assert walk["inferred"].mean() > 0.4
    assert 0 < walk["audited"].sum() < len(walk) / 4
    assert not full["inferred"].any()
    assert walk["error"].isna().equals(walk["inferred"])
    assert (full["success"] == (full["error"] <= 0.01)).all()


def test_the_audit_reports_where_the_walk_is_wrong(command):
    command(f"{TRANSITION} trials=30 strategy=walk audit=1 noise=0.01 output=out")
    assert load_results("out", table="summary")["disagreed"].sum() > 0


def test_the_search_finds_every_boundary_from_every_guess():
    for truth in range(6):
        assert [count_successes(lambda i, truth=truth: i < truth, 5, guess) for guess in range(7)] == [truth] * 7


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_error_under_noise_follows_the_denoising_bound(command):
    command(f"{TRANSITION} -m degree=10 trials=5 grid=5 n_samples=50 noise=1e-6,1e-3 epsilon=noise output=out")
    rows = load_results("out").query("sparsity == 5")
    assert (rows["absolute_error"] * np.sqrt(50) / rows["tolerance"]).between(0.05, 10).all()


@pytest.mark.slow
@pytest.mark.parametrize(
    "overrides",
    [
        "-m distribution=ball,simplex,gamma,jacobi",
        "-m distribution=freud,half_freud distribution.alpha=1.5 method=induced",
        "distribution=mixed distribution.inputs=[beta,freud,exponential] dimension=3 degree=3",
        "-m index_set=hyperbolic_cross,q_norm,tensor_product index_set.weights=[1,2]",
        "distribution=normal objective=gramian gaussian_radius=printed scale_columns=true",
        "solver=highs",
    ],
)
@pytest.mark.usefixtures("no_reports")
def test_the_library_is_reachable_from_the_configuration(command, overrides):
    command(f"{TRANSITION} {overrides} output=out")
    assert load_results("out").groupby("case")["success"].mean().between(0.05, 0.95).all()


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_only_exact_l1_solvers_walk(command, tmp_path):
    write(tmp_path, {"own_for_sweeps.py": sweeps.OWN})
    own = "{_target_:own_for_sweeps.greedy,name:own},{_target_:own_for_sweeps.greedy,name:sworn,_exact_:true}"
    command(f"{sweeps.TRANSITION} solver=homotopy,omp,reweighted,least_squares,{own} plot=false")
    walked = load_results("out").groupby("solver")["inferred"].any()
    assert set(walked.index[walked]) == {"homotopy", "sworn"}


@pytest.mark.usefixtures("no_reports")
def test_each_column_of_a_transition_plot_gets_a_whole_latin_hypercube(command, monkeypatch):
    sizes, sample = [], csa.sample
    monkeypatch.setattr(csa, "sample", lambda basis, n, *a, **k: (sizes.append(n), sample(basis, n, *a, **k))[1])
    command(f"{sweeps.TRANSITION} method=lhs trials=1 n_samples=[8,16] plot=false")
    assert sizes[-2:] == [8, 16]
