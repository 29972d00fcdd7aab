import numpy as np
import pytest
from fitting import linear
from scipy import integrate, stats

import csa


@pytest.mark.slow
@pytest.mark.parametrize("transform", ["none", "log"])
def test_one_in_a_million_for_a_ratio_of_lognormals(transform):
    inputs = {"strength": stats.lognorm(0.15, scale=3), "load": stats.lognorm(0.2)}
    pce = csa.surrogate(lambda x: x[:, 0] / x[:, 1], inputs, 80, rng=0, transform=transform)
    ratio = stats.lognorm(0.25, scale=3)
    for found in pce.probability(below=ratio.ppf(1e-6)), pce.probability(above=ratio.isf(1e-6)):
        assert found.value == pytest.approx(1e-6, rel=0.2)
        assert 1e-7 < found.low < found.value < found.high < 1e-5


@pytest.mark.slow
def test_the_sampling_interval_holds_as_often_as_it_says():
    pce, exact = linear([0.0, 0.6, 0.8]), stats.norm.sf(4)
    found = [pce.probability(above=4, n_samples=4096, level=0.9, rng=seed) for seed in range(60)]
    assert 46 <= sum(each.low < exact < each.high for each in found) < 60  # A binomial count of mean 54.


@pytest.mark.slow
def test_rare_events_of_other_shapes():
    assert linear([0.0] + [0.2] * 25).probability(below=-6).value == pytest.approx(stats.norm.cdf(-6), rel=0.2)
    # Two regions: the product of two normals has the density K₀(|y|)/π.
    product = csa.Expansion(csa.Basis([stats.norm()] * 2, indices=[[1, 1]]), [1.0])
    exact = integrate.quad(lambda x: 2 * stats.norm.pdf(x) * stats.norm.sf(10 / x), 0, 20)[0]
    assert product.probability(above=10).value == pytest.approx(exact, rel=0.2)
    corner = linear([1.5] + [12**-0.5] * 3, stats.uniform())  # The sum of three uniforms.
    assert corner.probability(below=0.01).value == pytest.approx(0.01**3 / 6, rel=0.2)
    impossible = corner.probability(below=-0.1, n_samples=4096)
    assert impossible.value == impossible.low == 0 < impossible.high < 1e-12


def test_likely_events_and_several_outputs():
    pce = csa.Expansion(csa.Basis([stats.norm()], 1), [[0.0, 10, 4], [1, 2, 0]])
    found = pce.probability(above=[-1, 10, 3], below=[1, 30, 5])
    np.testing.assert_allclose(found.value, [1 - 2 * stats.norm.sf(1), 0.5, 1], atol=1e-3)
    assert np.all((found.low <= found.value) & (found.value <= found.high) & (found.high - found.low < 0.01))
    on_disc = csa.approximate(lambda z: np.sum(z**2, axis=1), csa.Basis(csa.Ball(2), 2), 6, rng=0)
    assert on_disc.probability(below=0.3).value == pytest.approx(0.3, abs=0.01)


@pytest.mark.filterwarnings("ignore::csa.AccuracyWarning")
def test_a_poor_fit_widens_the_probabilitys_interval():
    pce = csa.surrogate(lambda x: np.abs(x[:, 0] + x[:, 1]), [stats.norm()] * 2, 20, rng=0)
    found = pce.probability(above=4, n_samples=2**14)
    assert found.low < 2 * stats.norm.sf(4 / np.sqrt(2)) < found.high
    assert found.high > 2 * found.low
