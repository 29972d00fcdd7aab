import pickle

import numpy as np
import pandas as pd
import pytest
from helpers import slow
from scipy import stats
from sklearn.base import clone

import csa

pytestmark = pytest.mark.filterwarnings("error::csa.AccuracyWarning")


def pair(first, second, rho):
    return csa.Correlated({"a": first, "b": second}, [[1, rho], [rho, 1]])


def with_a_third(first, second):
    """Only a and c are correlated."""
    return csa.Correlated({"a": first, "b": stats.norm(), "c": second}, [[1, 0, 0.5], [0, 1, 0], [0.5, 0, 1]])


def total(x):
    return x.sum(axis=1)


def test_a_sum_of_normals():
    pce = csa.surrogate(total, pair(stats.norm(), stats.norm(), -0.7), 12, rng=0)
    assert (pce.mean, pce.std) == pytest.approx((0, np.sqrt(0.6)), abs=1e-12)
    assert pce.probability(above=3.5).value == pytest.approx(stats.norm.sf(3.5 / np.sqrt(0.6)), rel=0.15)
    np.testing.assert_allclose(pce.gradient([[0.3, -2.0]]), [[1, 1]])


@pytest.mark.parametrize("transform", ["none", *slow("log")])
def test_a_product_of_lognormals(transform):
    inputs = pair(stats.lognorm(0.2), stats.lognorm(0.3), 0.6)
    pce = csa.surrogate(lambda x: x.prod(axis=1), inputs, 50, rng=0, transform=transform)
    product = stats.lognorm(np.sqrt(0.04 + 0.09 + 2 * 0.6 * 0.06))
    assert (pce.mean, pce.std) == pytest.approx((product.mean(), product.std()), rel=1e-3)
    np.testing.assert_allclose(pce.gradient([1.2, 0.7]), [0.7, 1.2], rtol=1e-4)


@pytest.mark.parametrize("rho", [-0.95, *slow(0.3, 0.8)])
def test_uniform_inputs_keep_a_polynomial_exact(rho):
    pce = csa.surrogate(total, pair(stats.uniform(), stats.uniform(), rho), 20, rng=0)
    exact = np.sqrt((1 + 6 / np.pi * np.arcsin(rho / 2)) / 6)
    assert pce([0.0, 1.0]) == pytest.approx(1)
    assert (pce.mean, pce.std) == pytest.approx((1, exact), rel=1e-3)
    low, high = pce.interval("std", 0.999)
    assert low < exact < high
    assert 0 < pce.sampling_error("std") < 1e-3 * exact


@pytest.mark.slow
def test_a_tail_of_other_marginals():
    """Both lie below their medians with probability 1/4 + asin(ρ)/2π, and each keeps its own tail."""
    inputs = pair(stats.gamma(3), stats.uniform(), 0.6)
    points = csa.sample(csa.Basis(inputs, 1), 20_000, "sobol", rng=0).points
    both = np.mean((points[:, 0] < stats.gamma(3).median()) & (points[:, 1] < 0.5))
    assert both == pytest.approx(0.25 + np.arcsin(0.6) / (2 * np.pi), abs=2e-3)
    pce = csa.surrogate(lambda x: x[:, 1], inputs, 20, rng=0)
    assert pce.probability(below=1e-5).value == pytest.approx(1e-5, rel=0.2)


@pytest.mark.parametrize(
    "laws",
    [
        (stats.norm(3, 2), stats.lognorm(0.4)),
        (stats.gumbel_r(), stats.beta(2, 5)),
        (csa.Empirical(stats.norm.ppf(np.linspace(0.002, 0.998, 250)).round(1)), stats.norm()),
    ],
)
def test_a_weighted_design_has_the_joint_law(laws):
    planned = csa.design(pair(*laws, -0.6), 20_000, rng=0)
    if isinstance(laws[0], csa.Empirical):
        assert np.isin(planned.points[:, 0], laws[0].measurements).all()
        laws = stats.norm(), stats.norm()
    scores = np.array([stats.norm.ppf(law.cdf(x)) for law, x in zip(laws, planned.points.T, strict=True)])
    np.testing.assert_allclose(np.cov(scores, aweights=planned.weights), [[1, -0.6], [-0.6, 1]], atol=0.035)
    assert np.abs(scores).max() < 4.76


def test_a_basis_is_orthonormal_for_the_joint_law():
    basis = csa.Basis(pair(stats.uniform(), stats.expon(), 0.5), 3)
    nodes, weights = np.polynomial.hermite_e.hermegauss(8)
    u, v = (each.ravel() for each in np.meshgrid(nodes, nodes))
    matrix = basis(np.column_stack([stats.norm.cdf(u), stats.expon.isf(stats.norm.sf(u / 2 + np.sqrt(0.75) * v))]))
    gram = matrix.T @ (np.outer(weights, weights).ravel()[:, None] * matrix) / (2 * np.pi)
    np.testing.assert_allclose(gram, np.eye(10), atol=1e-7)


@pytest.mark.parametrize("method", ["mc", "csa", "induced"])
def test_the_papers_method_takes_them(method):
    pce = csa.approximate(lambda x: x.prod(axis=1), csa.Basis(pair(stats.norm(), stats.norm(), 0.4), 4), 15, method, 0)
    assert (pce.mean, pce.variance) == pytest.approx((0.4, 1.16))


@pytest.mark.parametrize(
    ("law", "variance"), [(stats.norm(), 3.0), (stats.uniform(), (1 + 6 / np.pi * np.arcsin(0.25)) / 6)]
)
def test_only_whole_groups_have_indices(law, variance):
    pce = csa.surrogate(total, with_a_third(law, law), 30, rng=0)
    share = variance / (variance + 1)
    assert pce.sobol_group("c", "a") == pytest.approx((share, share), abs=1e-3)
    assert (pce.sobol_group("b").total, pce.sobol_index("b")) == pytest.approx((1 - share,) * 2, abs=1e-3)
    assert pce.sobol_table()["total"].to_dict() == pytest.approx({"a+c": share, "b": 1 - share}, abs=1e-3)
    low, high = pce.interval("sobol_first", 0.999, group=["a", "c"])
    assert low - 1e-12 < share < high + 1e-12
    refused = (
        lambda: pce.sobol_first,
        lambda: pce.sobol_second,
        lambda: pce.sobol_group("a", "b"),
        lambda: pce.sobol_index("a", "c"),
        lambda: pce.interval("sobol_total"),
    )
    for ask in refused:
        with pytest.raises(ValueError, match="a, c are correlated.*sobol_group"):
            ask()


def test_an_identity_matrix_changes_nothing():
    laws = {"a": stats.gamma(2), "b": stats.uniform()}
    plain, tied = (csa.design(each, 20, rng=0) for each in (laws, csa.Correlated(laws, np.eye(2))))
    assert np.array_equal(plain.points, tied.points)


def test_a_table_is_read_by_its_labels():
    table = pd.DataFrame([[1, 0.3], [0.3, 1]], index=["c", "a"], columns=["c", "a"])
    inputs = csa.Correlated(dict.fromkeys("abc", stats.norm()), table)
    assert inputs.correlation.tolist() == [[1, 0, 0.3], [0, 1, 0], [0.3, 0, 1]]
    with pytest.raises(ValueError, match="must name the same inputs"):
        csa.Correlated(dict.fromkeys("ab", stats.norm()), table)


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        (np.eye(3), r"shape \(4, 4\)"),
        (4 * np.eye(4), "1 on its diagonal.*covariance"),
        (np.eye(4) + np.diag([0, 0.5, 0], 1), "symmetric.*b and c"),
        (np.eye(4) + np.diag([1.2, 0, 0], 1) + np.diag([1.2, 0, 0], -1), "a and b is 1.2.*between -1 and 1"),
        (np.ones((4, 4)), "singular"),
        ([[1, 0, 0.9, 0.9], [0, 1, 0, 0], [0.9, 0, 1, -0.9], [0.9, 0, -0.9, 1]], "definite.*among a, c, d contradict"),
        (np.full((4, 4), np.nan), "finite"),
    ],
)
def test_a_bad_matrix_is_explained(matrix, message):
    with pytest.raises(ValueError, match=message):
        csa.Correlated(dict.fromkeys("abcd", stats.norm()), matrix)


@pytest.mark.parametrize("law", [*slow(stats.poisson(3)), 9.81])
def test_a_discrete_input_may_stand_beside_them_but_not_among_them(law):
    with pytest.raises(ValueError, match="a is discrete or constant"):
        pair(law, stats.norm(), 0.5)
    inputs = csa.Correlated([stats.norm(), law, stats.norm()], with_a_third(stats.norm(), stats.norm()).correlation)
    assert csa.surrogate(total, inputs, 30, rng=0).variance == pytest.approx(3 if law == 9.81 else 6)


def test_runs_that_ignore_the_correlation_get_a_warning():
    points = np.random.default_rng(0).normal(size=(80, 2))
    with pytest.warns(csa.AccuracyWarning, match="a and b lack their declared correlation"):
        csa.fit(pair(stats.norm(), stats.norm(), 0.8), points, total(points))


@pytest.mark.parametrize("law", [stats.triang(0.3), *slow(stats.lognorm(0.3), stats.uniform())])
def test_they_survive_saving(law, tmp_path):
    inputs = with_a_third(law, stats.norm())
    points = csa.design(inputs, 30, rng=1).points
    for pce in csa.surrogate(total, inputs, 30, rng=0), csa.Expansion(csa.Basis(inputs, 2), np.arange(10.0)):
        pce.save(tmp_path / "model.npz")
        loaded = csa.load(tmp_path / "model.npz")
        assert np.array_equal(loaded(points), pce(points))
        assert (loaded.std, loaded.sobol_group("a", "c")) == (pce.std, pce.sobol_group("a", "c"))


@pytest.mark.slow
def test_the_regressor_takes_them_by_name():
    inputs = pair(stats.norm(), stats.norm(0, 2), 0.5)
    planned = csa.design(inputs, 20, rng=0)
    table = pd.DataFrame(planned.points, columns=["a", "b"])[["b", "a"]]
    fitted = clone(csa.PCERegressor(inputs)).fit(table, table["a"] - table["b"], planned.weights)
    restored = pickle.loads(pickle.dumps(fitted))
    assert restored.pce_.variance == pytest.approx(3)
    assert restored.predict(pd.DataFrame({"b": [1.0], "a": [3.0]})) == pytest.approx(2)
