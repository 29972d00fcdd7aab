"""Sweeps over samplers, solvers and models."""

import numpy as np
import pytest
from csa_experiments import load_results
from helpers import counts, write
from sweeps import OWN, TRANSITION

import csa


def test_impossible_pairs_are_skipped_on_request(command):
    line = f"{TRANSITION} method=asymptotic,csa distribution=uniform,exponential plot=false"
    assert "skip_impossible=true" in command(line, status=2)
    printed = command(f"{line} skip_impossible=true")
    assert "method=asymptotic distribution=exponential: asymptotic sampling exists only" in printed
    assert counts(printed) == (9, 0, 0)


def test_only_exact_l1_solvers_walk(command, tmp_path):
    write(tmp_path, {"own_for_sweeps.py": OWN})
    own = "{_target_:own_for_sweeps.greedy,name:own},{_target_:own_for_sweeps.greedy,name:sworn,_exact_:true}"
    command(f"{TRANSITION} solver=homotopy,omp,reweighted,least_squares,{own} plot=false")
    walked = load_results("out").groupby("solver")["inferred"].any()
    assert set(walked.index[walked]) == {"homotopy", "sworn"}


def test_each_column_of_a_transition_plot_gets_a_whole_latin_hypercube(command, monkeypatch):
    sizes, sample = [], csa.sample
    monkeypatch.setattr(csa, "sample", lambda basis, n, *a, **k: (sizes.append(n), sample(basis, n, *a, **k))[1])
    command(f"{TRANSITION} method=lhs trials=1 n_samples=[8,16] plot=false")
    assert sizes[-2:] == [8, 16]


def test_convergence_uses_a_models_own_inputs_and_a_relative_error(command, tmp_path):
    write(tmp_path, {"own_for_sweeps.py": OWN})
    run = "run -m experiment=convergence trials=1 plot=false output=out"
    command(
        f"{run} model._target_=own_for_sweeps.squared +model.scale=1,1e6 degree=1 n_samples=2000 "
        "solver=least_squares method=sobol n_jobs=1"
    )
    table = load_results("out")
    assert table["error"].tolist() == pytest.approx([1, 1], abs=0.01)  # A line explains nothing of a parabola.
    assert table["absolute_error"][0] == pytest.approx(4 * np.sqrt(2), rel=0.05)
    command(f"{run} model=ishigami,genz,flood method=induced test_points=200 backend=debug")
    table = load_results("out").groupby("model", sort=False)
    assert table["dimension"].first().tolist() == [3, 4, 8]
    assert table["converged"].all().all()
    assert (table["error"].last() < 0.1).all()
    assert "has 3 inputs" in command(f"{run} model=ishigami dimension=5", status=2)
    assert "experiment=convergence" in command("run experiment=diffusion model=ishigami", status=2)
