"""`--rtol`, for a model that is less precise than the default tolerance."""

import re

import pytest
from csa_experiments import assert_unchanged
from helpers import write

# Another BLAS changes the last bit of some of a float32 model's values.
SINGLE = """
    import numpy as np

    def f(z):
        noise = float(open("noise").read()) * np.sign(np.sin(1e4 * z.sum(axis=1)))
        return np.exp(z.sum(axis=1) / 2) * (1 + noise)
"""
KEYS = "experiment=convergence model._target_=single.f degree=8 n_samples=40 test_points=100 trials=4 backend=debug"


@pytest.fixture
def noisy(command, tmp_path):
    write(tmp_path, {"single.py": SINGLE, "noise": "0"})
    command(f"check --update-baseline base {KEYS}")
    (tmp_path / "base/convergence/plot.values.csv").unlink()  # Then no check builds the figure.
    return lambda size: write(tmp_path, {"noise": str(size)})


@pytest.mark.slow
@pytest.mark.parametrize("flag", ["", "--statistical"])
def test_the_suggested_rtol_allows_single_precision_in_the_probes_too(command, noisy, flag):
    noisy(1.2e-7)
    printed = command(f"check base backend=debug {flag}", status=1)
    assert "model_probe" in printed
    suggestion = re.search(r"--rtol \S+", printed)[0]
    command(f"check base backend=debug {flag} {suggestion}")


@pytest.mark.slow
def test_a_larger_change_still_fails_and_gets_no_such_advice(command, noisy):
    noisy(1e-2)
    assert "--rtol" not in command("check base backend=debug --rtol 1e-4", status=1)
    noisy(1e-9)
    assert_unchanged("base", overrides=["backend=debug"], rtol=1e-4)
    with pytest.raises(AssertionError, match="model_probe"):
        assert_unchanged("base", overrides=["backend=debug"], rtol=1e-12)


@pytest.mark.parametrize("rtol", [-1e-4, float("nan"), float("inf"), "1e-4", True])
def test_an_rtol_that_is_no_tolerance_is_refused(rtol):
    with pytest.raises(ValueError, match="rtol must be"):
        assert_unchanged(rtol=rtol)
