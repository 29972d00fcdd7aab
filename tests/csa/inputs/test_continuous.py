import numpy as np
import pytest
from scipy import integrate, stats

import csa


@pytest.mark.parametrize(
    "law",
    [
        stats.weibull_min(1.1, -180, 90),
        stats.gumbel_r(1e4, 2e3),
        stats.triang(0.3, 1, 2),
        stats.truncnorm(-1, np.inf, 30, 8),
        stats.laplace(),
        stats.powerlaw(0.6),
        stats.rv_histogram(([1, 3, 2], [0, 1, 2.5, 3]), density=False)(),
    ],
    ids=lambda law: law.dist.name,
)
def test_own_polynomials_are_orthonormal(law):
    basis = csa.Basis([law], 6)

    def integrand(z):
        return np.outer(*[basis([z])[0]] * 2) * law.pdf(z)

    low, high = np.clip(law.support(), law.mean() - 80 * law.std(), law.mean() + 80 * law.std())
    np.testing.assert_allclose(integrate.quad_vec(integrand, low, high, epsabs=1e-9)[0], np.eye(7), atol=1e-7)
    assert basis([law.mean() + law.std()])[0, 1] == pytest.approx(1)


@pytest.mark.parametrize(
    "law", [stats.lognorm(0.02), stats.lognorm(1, 2, 3), stats.t(30), stats.cauchy(), stats.pareto(3)]
)
def test_heavy_tails_are_mapped_to_a_normal(law):
    levels = np.array([1e-5, 0.2, 0.9, 1 - 1e-5])
    expected = csa.Basis([stats.norm()], 4)(stats.norm.ppf(levels))
    np.testing.assert_allclose(csa.Basis([law], 4)(law.ppf(levels)), expected, rtol=1e-7)


@pytest.mark.parametrize("method", ["mc", "induced"])
def test_sampling_of_general_inputs_is_orthonormal_in_the_mean(method):
    basis = csa.Basis([stats.triang(0.2), stats.lognorm(0.5), stats.truncnorm(-1, 2)], 2)
    rows = csa.sample(basis, 100_000, method, rng=0).matrix(basis)
    np.testing.assert_allclose(rows.T @ rows / len(rows), np.eye(10), atol=0.06)


def test_csa_on_general_inputs():
    points = csa.sample(csa.Basis([stats.triang(0.2, 1, 2)], 5), 5000, rng=0).points[:, 0]
    assert stats.kstest(points, stats.arcsine(1, 2).cdf).pvalue > 1e-4
    with pytest.raises(ValueError, match="choose from mc, induced"):
        csa.sample(csa.Basis([stats.gumbel_r()], 5), 5)


@pytest.mark.slow
def test_an_input_without_a_quantile_function_of_its_own():
    law = stats.norminvgauss(1.25, 0.5)  # scipy searches for each quantile, and fails at 1 − 1e-6.
    pce = csa.surrogate(np.ravel, [law], 10, rng=0)
    assert (pce.mean, pce.variance) == pytest.approx(law.stats())
    np.testing.assert_allclose(law.cdf(pce.quantiles([0.1, 0.9])), [0.1, 0.9], atol=0.005)
