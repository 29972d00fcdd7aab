"""Gradients, probabilities, groups and intervals."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import integrate, optimize, stats

import csa

DATA = Path(__file__).parents[1] / "data"
CUBE = dict.fromkeys("abc", stats.uniform(-1, 2))


def linear(coefficients, law=None):
    return csa.Expansion(csa.Basis([law or stats.norm()] * (len(coefficients) - 1), 1), coefficients)


@pytest.fixture(scope="module")
def bowl():
    return csa.surrogate(lambda x: (x[:, 0] - 0.3) ** 2 + (x[:, 1] + 0.5) ** 2 + x[:, 2] ** 2, CUBE, 30, rng=0)


@pytest.mark.parametrize("transform", ["none", "log"])
@pytest.mark.parametrize("law", [stats.uniform(1, 9), stats.lognorm(0.3, scale=4), stats.weibull_min(2, 1, 5)])
def test_the_gradient_is_that_of_the_values(law, transform):
    basis, rng = csa.Basis([law, stats.norm(1e3, 50), stats.gamma(3, scale=1e-3)], 5), np.random.default_rng(0)
    pce = csa.Expansion(basis, 0.1 * rng.normal(size=(len(basis), 2)), transform=transform)
    points, steps = csa.sample(basis, 7, "mc", rng).points, np.diag([1e-5, 1e-3, 1e-8])
    differences = np.stack([(pce(points + step) - pce(points - step)) / (2 * step.sum()) for step in steps], axis=1)
    np.testing.assert_allclose(pce.gradient(points), differences, rtol=1e-5)


@pytest.mark.parametrize("domain", [csa.Ball(3), csa.Simplex(3)])
def test_the_gradient_on_a_domain(domain):
    pce = csa.approximate(lambda z: z[:, 0] ** 2 * z[:, 2] + z[:, 1], csa.Basis(domain, 3), 20, rng=0)
    np.testing.assert_allclose(pce.gradient([[0.2, 0.1, 0.3]]), [[0.12, 1, 0.04]], atol=1e-9)


def test_the_gradient_of_a_constant_output():
    assert linear([3.0, 0, 0]).gradient([[1, 2]]).tolist() == [[0, 0]]


@pytest.mark.parametrize("method", ["BFGS", "L-BFGS-B", "SLSQP"])
def test_scipy_minimises_it(bowl, method):
    found = optimize.minimize(bowl, np.zeros(3), jac=bowl.gradient, method=method)
    np.testing.assert_allclose(found.x, [0.3, -0.5, 0], atol=1e-5)
    one = csa.surrogate(lambda x: (x[:, 0] - 0.3) ** 2, [stats.norm()], 8, rng=0)
    assert optimize.minimize(one, [0.0], jac=one.gradient, method=method).x == pytest.approx([0.3], abs=1e-5)
    assert optimize.minimize_scalar(one).x == pytest.approx(0.3, abs=1e-5)


def test_one_point_in_any_form(bowl):
    for point in [0.3, 0.5, 0], {"c": 0, "b": 0.5, "a": 0.3}, pd.Series({"c": 0, "b": 0.5, "a": 0.3, "other": 7}):
        assert isinstance(bowl(point), float)
        assert bowl(point) == pytest.approx(1)
    assert linear([0.0, 1])([1, 2, 3]).tolist() == [1, 2, 3]
    for point, message in ([1, 2], r"shape \(samples, 3\)"), ({"a": 1, "b": 2}, "no value for c"):
        with pytest.raises(ValueError, match=message):
            bowl(point)


@pytest.mark.parametrize("transform", ["none", "log"])
def test_one_in_a_million_for_a_ratio_of_lognormals(transform):
    inputs = {"strength": stats.lognorm(0.15, scale=3), "load": stats.lognorm(0.2)}
    pce = csa.surrogate(lambda x: x[:, 0] / x[:, 1], inputs, 80, rng=0, transform=transform)
    ratio = stats.lognorm(0.25, scale=3)
    for found in pce.probability(below=ratio.ppf(1e-6)), pce.probability(above=ratio.isf(1e-6)):
        assert found.value == pytest.approx(1e-6, rel=0.2)
        assert 1e-7 < found.low < found.value < found.high < 1e-5


def test_the_sampling_interval_holds_as_often_as_it_says():
    pce, exact = linear([0.0, 0.6, 0.8]), stats.norm.sf(4)
    found = [pce.probability(above=4, n_samples=4096, level=0.9, rng=seed) for seed in range(60)]
    assert 46 <= sum(each.low < exact < each.high for each in found) < 60  # A binomial count of mean 54.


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


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda pce: pce.probability(), "give a threshold"),
        (lambda pce: pce.probability(below=0, above=1), "between them"),
        (lambda pce: pce.probability(below=[0, 1]), "one number"),
        (lambda pce: pce.probability(below=np.nan), "finite"),
        (lambda pce: pce.interval("median"), "unknown result"),
        (lambda pce: pce.interval("mean", 95), "such as 0.95"),
        (lambda pce: pce.interval("mean", group=["a"]), "goes with"),
        (lambda pce: linear([0.0, 1]).interval("mean"), "csa.fit"),
        (lambda pce: pce.sobol_group(), "at least one"),
        (lambda pce: pce.sobol_group("d"), "choose from a, b, c"),
    ],
)
def test_a_bad_question_is_explained(bowl, ask, message):
    with pytest.raises(ValueError, match=message):
        ask(bowl)


def test_groups():
    pce = csa.Expansion(csa.Basis(CUBE, indices=[[1, 0, 0], [1, 2, 0], [0, 1, 1], [0, 0, 3]]), [1.0, 2, 3, 4])
    assert pce.sobol_group("a", "b") == pytest.approx((5 / 30, 14 / 30))
    assert pce.sobol_group("c", 2) == (pce.sobol_first[2], pce.sobol_total[2])
    # exp(a + b + c) for normals of variance v: a group of k has the closed index (e^kv − 1)/(e^3v − 1).
    product = csa.Expansion(linear([0.0] * 4).basis, [0, 0.3, 0.3, 0.3], transform="log")
    one, two = np.expm1([0.09, 0.18]) / np.expm1(0.27)
    assert product.sobol_group(0, 1) == pytest.approx((two, 1 - one), abs=3e-3)


def test_weighted_indices_and_the_table():
    times = np.linspace(0, 2, 12)
    pce = csa.surrogate(lambda x: x[:, :1] + x[:, 1:2] * times, CUBE, 20, rng=0)
    share = 12 / (12 + times @ times)
    np.testing.assert_allclose(pce.sobol_weighted, [[share, 1 - share, 0]] * 2, atol=1e-9)
    assert pce.sobol_table().loc[("y12", "b"), "first"] == pytest.approx(0.8)
    table = pce.sobol_table(weighted=True)
    assert list(table) == ["first", "total", "first_low", "first_high", "total_low", "total_high"]
    assert table.loc["a"].tolist() == pytest.approx([share] * 6)
    assert list(linear([0.0, 1, 1]).sobol_table()) == ["first", "total"]


@pytest.mark.filterwarnings("ignore::csa.AccuracyWarning")
def test_intervals_hold_the_truth_and_narrow_with_more_runs():
    """Sobol's g function, with other constants than the benchmark's."""
    offsets = np.array([0.5, 2, 6])
    parts = 1 / (3 * (1 + offsets) ** 2)
    variance = np.prod(1 + parts) - 1
    truth = {"mean": 1, "std": variance**0.5, "sobol_first": parts / variance}
    truth["sobol_total"] = parts / (1 + parts) * (variance + 1) / variance
    held, widths = [], {}
    for n_runs in 30, 120:
        for seed in range(4):
            planned = csa.design([stats.uniform()] * 3, n_runs, rng=seed)
            values = np.prod((np.abs(4 * planned.points - 2) + offsets) / (1 + offsets), axis=1)
            pce = csa.fit([stats.uniform()] * 3, planned.points, values, planned.weights)
            for name, exact in truth.items():
                low, high = pce.interval(name)
                assert np.all((low <= getattr(pce, name)) & (getattr(pce, name) <= high))
                assert np.all(np.diff(pce.interval(name, 0.5), axis=0) < high - low)
                held += np.atleast_1d((low <= exact) & (exact <= high)).tolist()
        widths[n_runs] = np.ptp(pce.interval("sobol_total"), axis=0).max()
    assert np.mean(held) >= 0.9
    assert widths[120] < min(widths[30] / 3, 0.06)


@pytest.mark.parametrize("spread", [0.3, 1.0, 1.4])
def test_intervals_of_sampled_moments_allow_for_the_unseen_tail(spread):
    inputs, product = [stats.lognorm(spread / np.sqrt(2))] * 2, stats.lognorm(spread)
    pce = csa.surrogate(lambda x: x.prod(axis=1), inputs, 20, rng=0, transform="log")
    for name, exact in {"mean": product.mean(), "std": product.std()}.items():
        low, high = pce.interval(name)
        assert 0.8 * exact < low < exact < high < 1.2 * exact


def test_the_plot_draws_the_intervals():
    pce = csa.load(DATA / "surrogate_v3.npz")
    axes, table = csa.plots.sobol(pce).axes[0], pce.sobol_table().sort_values("total", ascending=False)
    assert [label.get_text() for label in axes.get_yticklabels()] == table.index.tolist()
    drawn = np.array(axes.containers[-1].lines[2][0].get_segments())[..., 0]
    np.testing.assert_allclose(drawn, np.vstack([table[[f"{k}_low", f"{k}_high"]] for k in ("first", "total")]))


def test_format_version_3_opens():
    """g·n + k + a + b, with g = 2, n of 1, 2 or 4, k measured as 1, 2, 2, 3, and a, b normal with correlation −0.7."""
    pce = csa.load(DATA / "surrogate_v3.npz")
    assert (pce.mean, pce.variance) == pytest.approx((14 / 3 + 2, 56 / 9 + 0.5 + 0.6))
    assert (pce([2, 4, 2.5, 1, -3]), pce.n_runs) == (pytest.approx(8.5), 40)
    assert pce.sobol_group("a", "b").total == pytest.approx(0.6 / pce.variance)


@pytest.mark.parametrize("version", [1, 2])
def test_earlier_surrogates_have_intervals_too(version):
    pce = csa.load(DATA / f"surrogate_v{version}.npz")
    low, high = pce.interval("mean")
    assert np.all((low < pce.mean) & (pce.mean < high))
