import math

import numpy as np
import pytest
from fitting import fit_and_warnings
from helpers import slow
from scipy import integrate, stats

import csa

UNIFORM = stats.uniform(-1, 2)
U = stats.uniform()
LOGNORMALS, SHAPES = {"a": stats.lognorm(0.6), "b": stats.lognorm(0.4, scale=5)}, np.array([0.6, 0.4])


def test_ishigami_sobol_indices_from_100_runs():
    def ishigami(x):
        return np.sin(x[:, 0]) * (1 + 0.1 * x[:, 2] ** 4) + 7 * np.sin(x[:, 1]) ** 2

    pce = csa.surrogate(ishigami, [stats.uniform(-np.pi, 2 * np.pi)] * 3, 100, rng=0)
    parts = np.array([(1 + 0.1 * np.pi**4 / 5) ** 2 / 2, 49 / 8, 0.08 * np.pi**8 / 225])
    first, second, both = parts / parts.sum()
    assert (pce.mean, pce.variance) == pytest.approx((3.5, parts.sum()), rel=1e-3)
    np.testing.assert_allclose(
        [pce.sobol_first, pce.sobol_total], [[first, second, 0], [first + both, second, both]], atol=1e-3
    )
    np.testing.assert_allclose(pce.sobol_second, [[0, 0, both], [0, 0, 0], [both, 0, 0]], atol=1e-3)
    assert pce.sobol_index("x1", 2) == pytest.approx(both, abs=1e-3)


def test_identity_of_a_narrow_normal():
    law = stats.norm(10, 0.1)
    for pce in (
        csa.approximate(np.ravel, csa.Basis([law], 6), 7, rng=0),
        csa.surrogate(np.ravel, [law], 12, 0, degree=6),
    ):
        assert (pce.mean, pce.std) == pytest.approx((10, 0.1), rel=1e-9)
        np.testing.assert_allclose(pce.quantiles([0.05, 0.5]), law.ppf([0.05, 0.5]), atol=3e-3)


@pytest.mark.slow
def test_inputs_whose_scales_differ_by_1e10():
    pce = csa.surrogate(lambda x: 1e5 * x[:, 0] + 2e-5 * x[:, 1], [stats.norm(1e-4, 1e-5), stats.norm(1e6, 1e5)], 15, 0)
    np.testing.assert_allclose(pce.sobol_first, [0.2, 0.8], atol=1e-9)


@pytest.mark.parametrize("scale", [*slow(1e-150), 1e150])
def test_the_scale_of_the_output_does_not_matter(scale):
    assert csa.surrogate(lambda x: scale * x[:, 0], [stats.norm()], 8, 0).std / scale == pytest.approx(1)


@pytest.mark.slow
def test_weibull_beside_normals():
    weibull = stats.weibull_min(1.1, -180, 90)
    pce = csa.surrogate(lambda x: x[:, 0] * x[:, 1] + x[:, 2], [weibull, stats.norm(2, 0.5), stats.norm(0, 30)], 30, 0)
    expected = 2 * weibull.mean(), 4.25 * weibull.moment(2) - 4 * weibull.mean() ** 2 + 900
    assert (pce.mean, pce.variance) == pytest.approx(expected, rel=1e-8)


def test_failed_runs_are_named_and_left_out():
    points = np.linspace(-1, 1, 9)
    with pytest.warns(csa.AccuracyWarning, match="rows 2, 5"):
        pce = csa.fit([UNIFORM], points, np.where(np.isin(np.arange(9), [2, 5]), np.nan, points))
    assert pce.variance == pytest.approx(1 / 3)


@pytest.mark.parametrize(
    ("points", "values", "message"),
    [
        ([0, 0.5, 7], [1, 2, 3], "row 2: speed = 7 lies outside"),
        ([0, 1], [1], "shape"),
        ([0], [1], "at least 2"),
        ([0, 1], [np.nan] * 2, "no run"),
    ],
)
def test_bad_runs_are_refused(points, values, message):
    with pytest.raises(ValueError, match=message):
        csa.fit({"speed": UNIFORM}, points, values)


def test_masked_values_are_failed_runs():
    points = np.linspace(-1, 1, 9)
    with pytest.warns(csa.AccuracyWarning, match="rows 4 "):
        assert csa.fit([UNIFORM], points, np.ma.masked_equal(points + 1, 1)).mean == pytest.approx(1)
    with pytest.raises(ValueError, match="must be finite"):
        csa.approximate(lambda x: np.ma.log(x[:, 0]), csa.Basis([UNIFORM], 4), 12, rng=0)


def test_the_scatter_of_repeats_counts():
    rng = np.random.default_rng(0)
    points = np.repeat(rng.random((30, 2)), 10, axis=0)
    pce, _ = fit_and_warnings([U, U], points, points.sum(axis=1) + 0.1 * rng.standard_normal(300))
    assert pce.error_estimate == pytest.approx(0.1 / math.sqrt(1 / 6 + 0.01), rel=0.25)


def ratio(x):
    return x[:, 0] / x[:, 1]


def test_auto_leaves_a_sum_alone_and_a_poor_fit_recommends_the_logarithm():
    pce = csa.surrogate(lambda x: x.sum(axis=1) + 0.01, [U, U], 12, rng=0, transform="auto")
    assert (pce.transform, pce.sampling_error("mean")) == ("none", 0)
    with pytest.warns(csa.AccuracyWarning, match='poor fit.*transform="log"'):
        csa.surrogate(lambda x: ratio(x) ** 3, LOGNORMALS, 12, rng=0)
    with pytest.raises(ValueError, match="positive outputs, unlike those of rows 1"):
        csa.fit([U], [0, 0.5, 1], [1, 0, 2], transform="log")


def test_a_model_that_takes_one_run_at_a_time():
    def model(point):
        return math.exp(point[0]) * point[1]

    with pytest.raises(TypeError, match="vectorized=False"):
        csa.surrogate(model, [U, U], 20, rng=0)
    with pytest.raises(ValueError, match="vectorized=False"):
        csa.surrogate(lambda point: point[0] + point[1], [U, U], 20, rng=0)
    mean = integrate.quad(math.exp, 0, 1)[0] / 2
    assert csa.surrogate(model, [U, U], 20, rng=0, vectorized=False).mean == pytest.approx(mean, rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [2, 3])
def test_a_logarithm_that_strays_beyond_the_runs_is_noticed(seed):
    normals, x = [stats.norm()] * 2, np.random.default_rng(seed).standard_normal((40, 2))
    bowl, steep = 1 + x[:, 0] ** 2 + x[:, 1] ** 2 / 2, np.exp(2 * x[:, 0] + x[:, 1])
    assert "poor fit" in fit_and_warnings(normals, x, bowl, transform="log")[1]
    assert fit_and_warnings(normals, x, np.c_[bowl, steep], transform="auto")[0].mean[0] == pytest.approx(2.5)
    pce, said = fit_and_warnings(normals, x, np.sqrt(1 + steep), transform="auto")
    assert "poor fit" in said or pce.std == pytest.approx(2.81, rel=0.3)
