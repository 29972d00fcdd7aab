import subprocess
import sys

import numpy as np
import pytest
from scipy import optimize, stats

import csa


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
def test_225_inputs_at_degree_2_in_under_a_gigabyte():
    code = (
        "import csa, re; from scipy import stats\n"
        "basis = csa.Basis([stats.norm()] * 225, 2)\n"
        "pce = csa.approximate(lambda x: 1 + x[:, 3] + 2 * x[:, 7] * x[:, 200], basis, 300, rng=0)\n"
        "peak = re.search(r'VmHWM:\\s*(\\d+)', open('/proc/self/status').read())[1]\n"
        "print(len(basis), pce.mean, pce.variance, pce.sobol_total[200], peak)"
    )
    *numbers, kilobytes = map(float, subprocess.check_output([sys.executable, "-c", code]).split())
    assert numbers == pytest.approx([25_651, 1, 5, 0.8])
    assert kilobytes < 1e6


@pytest.mark.parametrize(
    ("domain", "mean", "variance"), [(csa.Ball(3), 1 / 5, 3 / 35 - 1 / 25), (csa.Simplex(3), 1 / 10, 1 / 35 - 1 / 100)]
)
def test_ball_and_simplex_end_to_end(domain, mean, variance):
    pce = csa.approximate(lambda z: z[:, 1] ** 2, csa.Basis(domain, 8), 90, rng=0)
    assert (pce.mean, pce.variance) == pytest.approx((mean, variance))
    with pytest.raises(ValueError, match="independent"):
        _ = pce.sobol_total


@pytest.mark.parametrize("law", [stats.norm(), stats.expon()])
def test_recovery_at_degree_500(law):
    pce = csa.approximate(lambda z: z[:, 0] ** 2, csa.Basis([law], 500), 400, rng=0)
    assert pce.mean == pytest.approx(law.moment(2))


def test_gramian_objective_minimises_the_transformed_norm():
    basis = csa.Basis([stats.beta(2, 5)], 20)
    values, vectors = np.linalg.eigh(csa.gramian(basis))
    root = vectors * np.sqrt(values) @ vectors.T
    pce = csa.approximate(lambda z: np.abs(z[:, 0] - 0.3), basis, 8, rng=0, objective="gramian")
    points = csa.sample(basis, 8, rng=0).points
    A = basis(points) @ np.linalg.inv(root)
    best = optimize.linprog(np.ones(42), A_eq=np.hstack([A, -A]), b_eq=np.abs(points[:, 0] - 0.3)).fun
    assert np.abs(root @ pce.coefficients).sum() == pytest.approx(best, rel=1e-7)


def test_an_unconverged_fit_warns():
    with pytest.warns(csa.ConvergenceWarning):
        assert not csa.approximate(lambda z: np.abs(z[:, 0]), csa.Basis([stats.norm()], 2), 20, rng=0).converged


@pytest.mark.parametrize(
    ("model", "message"), [(lambda z: z, "must return shape"), (lambda z: z[:, 0] * np.nan, "NaN")]
)
def test_bad_model_values_are_refused(model, message):
    with pytest.raises(ValueError, match=message):
        csa.approximate(model, csa.Basis([stats.norm()] * 2, 2), 4)


def test_bad_options_are_refused_before_the_model_runs():
    with pytest.raises(ValueError, match="unknown solver"):
        csa.approximate(lambda z: pytest.fail("the model ran"), csa.Basis([stats.norm()], 2), 4, solver="x")
