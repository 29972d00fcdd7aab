"""Accuracy studies of a model with its own inputs."""

import numpy as np
import pytest
from csa_experiments import load_results
from helpers import write
from sweeps import OWN

pytestmark = pytest.mark.usefixtures("no_reports")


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
