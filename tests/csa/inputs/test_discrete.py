"""Discrete inputs, constants and measurements."""

import itertools

import numpy as np
import pandas as pd
import pytest
from helpers import slow
from scipy import stats

import csa

pytestmark = pytest.mark.filterwarnings("error::csa.AccuracyWarning")

LAWS = {
    "randint": stats.randint(1, 11),
    "bernoulli": stats.bernoulli(0.1),
    "binom": stats.binom(40, 0.3, loc=-5),
    "poisson": stats.poisson(3),
    "far poisson": stats.poisson(1e6),
    "geom": stats.geom(0.2),
    "skellam": stats.skellam(2, 5),
    "hypergeom": stats.hypergeom(50, 12, 9),
    "listed": stats.rv_discrete(values=([0.5, 2.25, 10], [0.2, 0.5, 0.3]))(loc=1),
}


@pytest.mark.parametrize("name", ["poisson", "listed", *slow(*sorted(LAWS.keys() - {"poisson", "listed"}))])
def test_scipys_laws_have_their_moments_and_only_their_values(name):
    law = LAWS[name]
    inputs = {"n": law, "x": stats.norm()}
    assert np.all(law.pmf(csa.design(inputs, 200, rng=0).points[:, 0]) > 0)
    pce = csa.surrogate(lambda z: z[:, 0] + z[:, 1], inputs, 40, rng=0)
    assert (pce.mean, pce.variance) == pytest.approx((law.mean(), law.var() + 1), rel=1e-7)


@pytest.mark.parametrize("name", ["randint", "binom", "poisson", "geom", "skellam"])
def test_the_polynomials_are_orthonormal_at_any_degree(name):
    law, values = LAWS[name], np.arange(-300.0, 2000)
    values = values[law.pmf(values) > 1e-100]
    matrix = csa.Basis([law], 60)(values) * np.sqrt(law.pmf(values))[:, None]
    assert matrix.shape[1] >= 10
    np.testing.assert_allclose(matrix.T @ matrix, np.eye(matrix.shape[1]), atol=1e-7)


@pytest.mark.slow
def test_one_to_ten():
    assert csa.surrogate(lambda x: x[:, 0], [stats.randint(1, 11)], 8, rng=0).std == pytest.approx(np.sqrt(99 / 12))


@pytest.mark.skipif(not hasattr(stats, "Binomial"), reason="scipy is too old")
def test_the_newer_binomial():
    assert csa.surrogate(lambda x: x[:, 0], [stats.Binomial(n=8, p=0.25)], 9, rng=0).variance == pytest.approx(1.5)


@pytest.mark.parametrize("method", ["mc", "csa", "induced", "coherence_optimal", "lhs", "sobol"])
def test_every_scheme_holds_only_allowed_values(method):
    basis = csa.Basis({"d": [0.1, 0.7, 0.3], "g": 9.81, "x": stats.uniform()}, 4)
    assert basis.indices.max(axis=0).tolist() == [2, 0, 4]
    points = csa.sample(basis, 100, method, rng=0).points
    assert (set(points[:, 0]), set(points[:, 1])) == ({0.1, 0.3, 0.7}, {9.81})
    pce = csa.approximate(lambda z: z[:, 0] * z[:, 1] * z[:, 2], basis, 24, method, rng=0)
    assert pce.mean == pytest.approx(1.1 / 3 * 9.81 / 2)


def test_induced_points_make_the_weighted_basis_orthonormal():
    basis = csa.Basis([{1: 0.7, 2: 0.2, 5: 0.1}, stats.poisson(2)], 3)
    matrix = csa.sample(basis, 40_000, "induced", rng=0).matrix(basis)
    np.testing.assert_allclose(matrix.T @ matrix / 40_000, np.eye(len(basis)), atol=0.04)


@pytest.mark.parametrize("n_runs", [30, *slow(24, 60)])
def test_all_combinations_give_any_function_exactly(n_runs):
    inputs, table = [{0: 0.9, 1: 0.1}, range(3), stats.randint(0, 4)], np.random.default_rng(0).normal(size=(2, 3, 4))
    pce = csa.surrogate(lambda x: table[tuple(x.astype(int).T)], inputs, n_runs, rng=0)
    np.testing.assert_allclose(pce(list(np.ndindex(2, 3, 4))), table.ravel(), atol=1e-12)
    assert pce.mean == pytest.approx(table.mean(axis=(1, 2)) @ [0.9, 0.1])
    assert pce.error_estimate < 1e-12


def test_a_design_repeats_no_combination_before_it_has_them_all():
    inputs = [range(5), stats.binom(3, 0.3)]
    planned = csa.design(inputs, 8, rng=0, extend=csa.design(inputs, 12, rng=0))
    assert sorted(map(tuple, planned.points)) == list(itertools.product(range(5), range(4)))


def test_the_weights_of_few_combinations_are_unbiased():
    inputs = [stats.binom(9, 0.3), range(4)]
    means = [(each := csa.design(inputs, 12, rng=seed)).weights @ each.points[:, 0] / 12 for seed in range(150)]
    assert np.mean(means) == pytest.approx(2.7, abs=3 * stats.sem(means))


@pytest.mark.slow
def test_numbered_categories_work_beside_a_continuous_input():
    moduli = np.array([210.0, 70, 110, 45, 400, 12, 95])
    pce = csa.surrogate(lambda x: moduli[x[:, 0].astype(int)] * x[:, 1], [range(7), stats.uniform(1, 1)], 60, rng=0)
    assert pce.mean == pytest.approx(1.5 * moduli.mean(), rel=1e-6)
    assert pce.error_estimate < 1e-4


@pytest.mark.slow
def test_a_probability_is_strict_at_a_value_that_occurs():
    pce = csa.surrogate(lambda x: x.sum(axis=1), [stats.randint(1, 7)] * 2, 36, rng=0)
    assert pce.probability(below=4).value == pytest.approx(3 / 36, abs=1e-3)
    assert pce.probability(above=12).value == 0
    counts = csa.surrogate(lambda x: x.sum(axis=1), [stats.poisson(2)] * 3, 40, rng=0)
    assert counts.probability(above=20).value == pytest.approx(stats.poisson(6).sf(20), rel=0.25)


def test_runs_that_lack_a_level_get_a_warning():
    points = np.column_stack([np.tile([1, 2], 20), np.random.default_rng(0).random(40)])
    with pytest.warns(csa.AccuracyWarning, match="n takes only 2 values"):
        csa.fit({"n": [1, 2, 3], "x": stats.uniform()}, points, points.prod(axis=1))


@pytest.mark.slow
def test_a_constant_reaches_the_model_and_changes_nothing_else():
    inputs = {"m": stats.uniform(1, 1), "h": stats.norm()}
    plain = csa.surrogate(lambda x: 9.81 * np.exp(x[:, 0]) * x[:, 1], inputs, 30, rng=0)
    pce = csa.surrogate(lambda x: x[:, 0] * np.exp(x[:, 1]) * x[:, 2], {"g": 9.81} | inputs, 30, rng=0)
    assert np.array_equal(pce.coefficients, plain.coefficients)
    assert (pce.sobol_total[0], pce.gradient([9.81, 1.5, 1])[0]) == (0, 0)
    assert [end[0] for end in pce.interval("sobol_total")] == [0, 0]
    assert pce(pd.DataFrame({"h": [1.0], "m": [1.5]}))[0] == pce({"m": 1.5, "h": 1}) == plain([1.5, 1])


def test_the_regressor_takes_them_and_needs_no_column_for_a_constant():
    inputs = {"g": 2.0, "n": [1, 2, 4], "k": csa.Empirical([1.0, 1.5, 1.5, 2.5, 3.0])}
    table = pd.DataFrame(csa.design(inputs, 12, rng=0).points, columns=list(inputs)).drop(columns="g")
    fitted = csa.PCERegressor(inputs).fit(table, 2 * table["n"] * table["k"])
    assert fitted.pce_.mean == pytest.approx(2 * 7 / 3 * 1.9)
    assert fitted.predict(pd.DataFrame({"k": [2.0], "n": [4]})) == pytest.approx(16)
    with pytest.raises(ValueError, match=r"n = 3 is none of its values \(1, 2, 4\)"):
        fitted.predict(pd.DataFrame({"k": [2.0], "n": [3]}))


@pytest.mark.parametrize("count", [200, *slow(6, 50_000)])
def test_measurements_give_their_own_moments(count):
    measured = np.random.default_rng(0).lognormal(0, 0.5, count)
    inputs = {"k": csa.Empirical(measured), "x": stats.uniform()}
    assert np.isin(csa.design(inputs, 50, rng=0).points[:, 0], measured).all()
    pce = csa.surrogate(lambda z: z[:, 0] ** 2 + z[:, 1], inputs, 40, rng=0)
    assert (pce.mean, pce.variance) == pytest.approx((np.mean(measured**2) + 0.5, np.var(measured**2) + 1 / 12))
    assert pce([1.0, 0.5]) == pytest.approx(1.5)


def test_runs_may_lie_between_the_measurements():
    rng = np.random.default_rng(0)
    measured = rng.normal(5, 1, 60)
    points = rng.uniform(measured.min(), measured.max(), 25)
    pce = csa.fit([csa.Empirical(measured)], points, np.sqrt(points))
    assert pce.mean == pytest.approx(np.sqrt(measured).mean(), rel=1e-6)


@pytest.mark.parametrize("seed", [0, *slow(1, 2, 3)])
def test_the_fit_is_tame_between_the_values(seed):
    values = np.random.default_rng(seed).lognormal(0, 1, 100)
    if seed == 3:
        values = np.array([1.0, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40])
    law = values.tolist() if seed == 3 else csa.Empirical(values)
    pce = csa.surrogate(lambda x: np.sqrt(x[:, 0]) * (1 + x[:, 1]), [law, stats.uniform()], 60, rng=0)
    t = np.linspace(np.median(values), values.max(), 300)
    points = np.column_stack([t, np.full(300, 0.5)])
    assert np.abs(pce(points) - 1.5 * np.sqrt(t)).max() < pce.std  # The bare polynomials miss by thousands.
    np.testing.assert_allclose(pce(np.column_stack([values, 0 * values + 0.5])), 1.5 * np.sqrt(values), atol=0.2)
    step = [1e-7, 0]
    differences = (pce(points[1:-1] + step) - pce(points[1:-1])) / step[0]
    np.testing.assert_allclose(pce.gradient(points[1:-1])[:, 0], differences, atol=1e-4)


def test_a_rare_listed_level_is_run_and_counts_in_the_interval():
    inputs = {"crack": {0: 1 - 1e-7, 1: 1e-7}, "load": stats.norm(10, 1)}
    pce = csa.surrogate(lambda x: x[:, 1] * (1 + 5 * x[:, 0]), inputs, 30, rng=0)
    assert pce([1, 10]) == pytest.approx(60, rel=1e-3)
    found = pce.probability(above=30)
    assert found.low <= 1e-7 <= found.high < 1e-6


@pytest.mark.parametrize(
    ("law", "message"),
    [
        (lambda: ["steel", "oak"], r"Number them instead, as the levels \[0, 1, 2\]"),
        (lambda: {"steel": 0.5, "oak": 0.5}, "text categories"),
        (lambda: pd.Categorical(["a", "b"]), "text categories"),
        (lambda: (0, 1), "a range or two levels"),
        (lambda: [1, 2, 2], "repeat 2.*Empirical"),
        (lambda: {1: 0.5, 2: 0.6}, "add up to 1"),
        (lambda: {1: -0.5, 2: 1.5}, "negative"),
        (lambda: [], "flat list"),
        (lambda: np.nan, "finite"),
        (lambda: stats.poisson, "give poisson its parameters"),
        (lambda: stats.binom(3, 1.5), "does not accept"),
        (lambda: stats.poisson([1, 2]), "single numbers"),
        (lambda: stats.zipf(3), "too heavy a tail"),
        (lambda: stats.randint(0, 10**9), "too many values"),
        (lambda: csa.Empirical([1, np.nan, 2]), "NaN"),
        (lambda: csa.Empirical([2, 2]), "two different values"),
        (lambda: csa.Empirical(np.eye(3)), "one column"),
    ],
)
def test_a_bad_input_is_explained(law, message):
    with pytest.raises(ValueError, match=message):
        csa.design({"a": law(), "b": stats.norm()}, 10)


def test_other_refusals():
    with pytest.raises(ValueError, match="not only constants"):
        csa.design([0, 1], 10)
    with pytest.raises(ValueError, match="x1 has polynomials only up to degree 1"):
        csa.Basis([[0, 1]], indices=[[2]])
    with pytest.raises(ValueError, match="row 1: g = 9 differs from its constant value, 9.81"):
        csa.fit({"g": 9.81, "x": stats.norm()}, [[9.81, 0], [9, 1]], [0, 1])
