"""What a sampler sees of a basis's inputs, against scipy."""

import numpy as np
import pytest
from scipy import stats

import csa


class Ramp(stats.rv_continuous):
    def _pdf(self, x):
        return 2 * x

    def _ppf(self, level):
        return np.sqrt(level)


LEVELS = np.array([0.03, 0.4, 0.77, 0.99])
HISTOGRAM = stats.rv_histogram(([1, 0, 3], np.array([0.0, 1, 3, 4])), density=False)
SCIPY = {
    "beta": stats.beta(2, 5, 1, 3),
    "gamma": stats.gamma(3, scale=2),
    "lognormal": stats.lognorm(0.5, 1, 2),
    "triangular": stats.triang(0.3, -1, 4),
    "poisson": stats.poisson(3),
    "histogram": HISTOGRAM(2, 3),
    "own": Ramp(a=0, b=1)(5, 2),
}


def test_the_inputs_and_their_quantiles_are_scipys():
    basis = csa.Basis(SCIPY | {"levels": {0.5: 0.5, 2.5: 0.5}, "constant": 7}, 2)
    expected = np.column_stack([*(law.ppf(LEVELS) for law in SCIPY.values()), [0.5, 0.5, 2.5, 2.5], [7] * 4])
    assert tuple(basis.inputs) == basis.names
    np.testing.assert_allclose(np.column_stack([law.ppf(LEVELS) for law in basis.inputs.values()]), expected)
    np.testing.assert_allclose(basis.quantiles(np.tile(LEVELS[:, None], basis.dimension)), expected)


@pytest.mark.parametrize(
    "inputs",
    [
        SCIPY,
        [[1, 2, 4], 7, csa.Empirical([1, 2, 2, 5]), csa.Freud(3), csa.HalfFreud(2)],
        csa.Correlated([stats.norm(1, 2), stats.uniform(1, 3)], [[1, 0.6], [0.6, 1]]),
        csa.Ball(2),
    ],
    ids=["scipy", "own", "correlated", "ball"],
)
def test_the_inputs_make_the_same_basis_again(inputs):
    basis = csa.Basis(inputs, 2)
    points = csa.sample(basis, 6, "mc", rng=0).points
    np.testing.assert_allclose(csa.Basis(basis.inputs, 2)(points), basis(points), atol=1e-9)


def test_correlated_quantiles_are_conditional():
    basis = csa.Basis(csa.Correlated([stats.norm(), stats.norm()], [[1, 0.6], [0.6, 1]]), 1)
    np.testing.assert_allclose(basis.quantiles(stats.norm.cdf([[1.0, 2.0]])), [[1, 0.6 + 0.8 * 2]])


def test_bounded_inputs_have_quantiles_at_the_corners_even_if_correlated():
    basis = csa.Basis(csa.Correlated([stats.uniform(), stats.uniform()], [[1, 0.6], [0.6, 1]]), 1)
    np.testing.assert_allclose(basis.quantiles([[0, 0], [1, 1]]), [[0, 0], [1, 1]], atol=1e-12)


@pytest.mark.parametrize(
    ("inputs", "point", "message"),
    [
        ([stats.uniform()], [1.5], "unit cube, but one has 1.5 for x1"),
        ([stats.norm()], [0.0], "x1 is unbounded, so its quantile at 0"),
        ([stats.expon()], [1.0], "quantile at 1"),
        ([stats.norm()], [0.5, 0.5], "must have shape"),
        ([stats.norm()], [np.nan], "must be finite"),
        (csa.Ball(2), [0.5, 0.5], "no quantiles"),
    ],
)
def test_points_without_quantiles_are_refused(inputs, point, message):
    with pytest.raises(ValueError, match=message):
        csa.Basis(inputs, 1).quantiles([point])


@pytest.mark.parametrize("hidden", [["_hbins"], ["_hbins", "_histogram"]])
def test_a_histogram_works_if_scipy_renames_its_private_attributes(hidden, monkeypatch):
    def without_hidden(histogram):
        return {key: value for key, value in vars(histogram).items() if key not in hidden}

    monkeypatch.setattr(csa.inputs.continuous, "vars", without_hidden, raising=False)
    law = stats.rv_histogram(([1, 3], np.array([0.0, 1, 3])), density=False)
    standardised = (2.5 - law.mean()) / law.std()
    np.testing.assert_allclose(csa.Basis([law], 1)([2.5]), [[1, standardised]])


def test_inputs_that_a_mapping_makes_on_demand_keep_their_own_levels(tmp_path):
    levels = {f"x{k}": [k, k + 0.5, 2 * k + 1] for k in range(30)}
    np.savez(tmp_path / "levels.npz", **levels)
    with np.load(tmp_path / "levels.npz") as file:
        inputs = csa.Basis(file, 1).inputs
    assert [law.mean() for law in inputs.values()] == pytest.approx([np.mean(each) for each in levels.values()])
