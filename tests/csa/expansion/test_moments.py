import numpy as np
import pytest
from helpers import slow
from scipy import stats

import csa

LOGNORMALS, SHAPES = {"a": stats.lognorm(0.6), "b": stats.lognorm(0.4, scale=5)}, np.array([0.6, 0.4])


def ratio(x):
    return x[:, 0] / x[:, 1]


@pytest.mark.parametrize("transform", [*slow("log"), "auto"])
def test_a_ratio_of_lognormals_by_its_logarithm(transform, tmp_path):
    csa.surrogate(ratio, LOGNORMALS, 12, rng=0, transform=transform).save(tmp_path / "model.npz")
    pce, law, parts = csa.load(tmp_path / "model.npz"), stats.lognorm(np.hypot(*SHAPES), scale=0.2), np.expm1(SHAPES**2)
    assert (pce.transform, pce([[3.0, 2.0]])[0]) == ("log", pytest.approx(1.5))
    shares = np.append(parts, parts.prod()) / (parts.sum() + parts.prod())
    exact = {"mean": law.mean(), "std": law.std(), "sobol_first": shares[:2], "sobol_total": shares[:2] + shares[2]}
    for name, value in exact.items():
        assert np.all(np.abs(getattr(pce, name) - value) < 4 * pce.sampling_error(name))
        assert np.all(pce.sampling_error(name) < 0.03 * value)
    assert pce.sobol_second[0, 1] == pce.sobol_index("a", "b") == pytest.approx(shares[2], abs=0.02)
    levels = [0.05, 0.9]
    assert np.all(np.abs(pce.quantiles(levels) - law.ppf(levels)) < 4 * pce.sampling_error("quantiles", levels))
    with pytest.warns(csa.AccuracyWarning, match="n_samples=10000000 or more"):
        pce.quantiles(1e-6)


def test_a_tail_that_is_too_heavy_to_sample_is_pointed_out():
    pce = csa.Expansion(csa.Basis([stats.norm()] * 2, 1), [0, 2.4, 3.2], transform="log")
    with pytest.warns(csa.AccuracyWarning, match="too heavy"):
        assert pce.std < stats.lognorm(4).std()


@pytest.mark.parametrize("method", ["mc", "asymptotic", "csa", "induced"])
def test_moments_and_sobol_indices_of_a_polynomial(method):
    basis = csa.Basis([stats.uniform(-1, 2), stats.norm(10, 0.1), stats.beta(2, 5)], 4)
    pce = csa.approximate(lambda z: 2 + z[:, 0] + 10 * z[:, 0] * (z[:, 1] - 10), basis, 28, method, rng=0)
    assert (pce.mean, pce.variance) == pytest.approx((2, 2 / 3))
    np.testing.assert_allclose([pce.sobol_first, pce.sobol_total], [[0.5, 0, 0], [1, 0.5, 0]], atol=1e-12)
    assert pce([[0.5, 10.1, 0.3]]) == pytest.approx(3)


def test_mean_does_not_assume_the_constant_comes_first():
    assert csa.Expansion(csa.Basis([stats.norm()], indices=[[2], [0]]), [3, 7]).mean == 7
    assert csa.Expansion(csa.Basis([stats.norm()], indices=[[2]]), [3]).mean == 0


@pytest.mark.parametrize("value", [0.0, 4.0])
def test_a_constant_has_no_variance_and_no_nan(value):
    pce = csa.approximate(lambda z: np.full(len(z), value), csa.Basis([stats.uniform()] * 2, 3), 8, rng=0)
    assert pce.variance == 0
    assert not pce.sobol_total.any()
    assert pce([[0.2, 0.3]]) == pytest.approx(value)
