import subprocess
import sys
import warnings

import numpy as np
import pytest
from scipy import optimize, stats

import csa
from csa.approximation import mean_weight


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


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("law", [stats.beta(250, 170), stats.truncnorm(-10, 10)])
def test_csa_warns_of_narrow_inputs_before_the_model_runs(law, seed):
    basis = csa.Basis([law] * 2, 10)
    with warnings.catch_warnings(action="error"), pytest.raises(csa.AccuracyWarning, match='method="induced"'):
        csa.approximate(lambda z: pytest.fail("the model ran"), basis, 50, rng=seed)


def test_the_remedy_that_the_warning_names_finds_the_mean():
    law = stats.beta(250, 170)
    mean = law.expect(lambda z: np.exp(3 * z)) * law.expect(lambda z: np.cos(5 * z))
    with warnings.catch_warnings(action="error"):
        pce = csa.approximate(
            lambda z: np.exp(3 * z[:, 0]) * np.cos(5 * z[:, 1]), csa.Basis([law] * 2, 10), 50, "induced", rng=0
        )
    assert pce.mean == pytest.approx(mean, rel=1e-4)


@pytest.mark.parametrize("degree", [2, 10, 30])
@pytest.mark.parametrize("law", [stats.uniform(-1, 2), stats.norm(), stats.beta(2, 5), stats.expon()])
def test_the_papers_cases_with_two_inputs_do_not_warn_however_few_the_runs(law, degree):
    basis = csa.Basis([law] * 2, degree)
    with warnings.catch_warnings(action="error"):
        for seed in range(5):
            csa.approximate(lambda z: z[:, 0], basis, 2, rng=seed)


def test_the_mean_weight_is_that_of_a_quadrature():
    angles = np.pi * (np.arange(500) + 0.5) / 500
    legendre = np.polynomial.legendre.legvander(np.cos(angles), 3) * np.sqrt([1, 3, 5, 7])
    expected = np.mean(4 / np.sum(legendre**2, axis=1))
    assert mean_weight(csa.Basis([stats.uniform()], 3)) == pytest.approx(expected, rel=0.03)
