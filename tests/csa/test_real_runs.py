"""Runs as people make them. Each fit must be right, or have an honest estimate, or warn with the cause."""

import itertools
import math
import warnings

import numpy as np
import pytest
from scipy import integrate, stats

import csa
from csa.basis import inputs_of, standard_points
from csa.surrogates import kriging, model_selection, sparse_bayes
from csa.surrogates.runs import Runs

U = stats.uniform()


def grid(*levels):
    return np.array(list(itertools.product(*(np.linspace(0, 1, count) for count in levels))))


def one_at_a_time(rng):
    return np.vstack([np.where(np.eye(2)[j], rng.random((12, 1)), 0.5) for j in range(2)])


DESIGNS = {
    "factorial": lambda rng: grid(*rng.integers(6, 8, 2)),
    "few levels": lambda rng: grid(3, 4),
    "levels in one input": lambda rng: np.c_[rng.random(40), np.arange(40) % 6 / 5],
    "one at a time": one_at_a_time,
    "repeats": lambda rng: np.repeat(rng.random((15, 2)), 3, axis=0),
    "clusters": lambda rng: np.repeat(rng.uniform(0.01, 0.99, (8, 2)), 5, axis=0) + rng.uniform(-0.004, 0.004, (40, 2)),
    "part of the range": lambda rng: rng.uniform(0.2, 0.5, (30, 2)),
    "correlated": lambda rng: stats.norm.cdf(rng.multivariate_normal([0, 0], [[1, 0.85], [0.85, 1]], 40)),
}
MODELS = {
    "polynomial": (lambda x: x[:, 0] + x[:, 0] * x[:, 1] ** 2, 0.0),
    "wavy": (lambda x: np.sin(10 * x[:, 0]) + np.cos(9 * x[:, 1]), 0.0),
    "noisy": (lambda x: np.exp(x[:, 0]) + x[:, 1], 0.1),
    "constant": (lambda x: np.full(len(x), 3.0), 0.0),
}


def fitted(*arguments, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", csa.AccuracyWarning)
        return csa.fit(*arguments, **options), " ".join(str(each.message) for each in caught)


@pytest.mark.parametrize(("design", "model"), list(itertools.product(DESIGNS, MODELS)))
def test_a_fit_is_right_or_honest_or_warns(design, model):
    rng, (function, noise) = np.random.default_rng([len(design), len(model)]), MODELS[model]
    points, test = DESIGNS[design](rng), rng.random((2000, 2))
    pce, said = fitted([U, U], points, function(points) + noise * rng.standard_normal(len(points)))
    new = function(test) + noise * rng.standard_normal(len(test))
    error = np.sqrt(np.mean((pce(test) - new) ** 2)) / (new.std() or 1)
    assert error < 1e-6 or error < 3 * pce.error_estimate or "the runs" in said


def test_levels_in_one_input_and_a_sum():
    points = np.c_[np.linspace(0, 1, 40), np.arange(40) % 6 / 5]
    pce = csa.fit([U, U], points, points.sum(axis=1))
    assert (pce.mean, pce.std) == pytest.approx((1, math.sqrt(1 / 6)))
    assert pce.converged


def test_a_wave_between_the_levels_of_a_grid_is_pointed_out():
    points = grid(6, 6)
    pce, said = fitted({"a": U, "b": U}, points, np.sin(10 * points[:, 0]) + points[:, 1])
    assert "too few different values of a to show" in said
    assert pce.error_estimate > 0.35 / 3
    assert not pce.converged


def test_the_scatter_of_repeats_counts():
    rng = np.random.default_rng(0)
    points = np.repeat(rng.random((30, 2)), 10, axis=0)
    pce, _ = fitted([U, U], points, points.sum(axis=1) + 0.1 * rng.standard_normal(300))
    assert pce.error_estimate == pytest.approx(0.1 / math.sqrt(1 / 6 + 0.01), rel=0.25)


@pytest.mark.parametrize("tie", [lambda a, e: -0.7 * a + 0.71 * e, lambda a, e: 0.5 * a + 0.87 * e, lambda a, e: a * e])
def test_dependent_runs_are_pointed_out(tie):
    a, e = np.random.default_rng(0).standard_normal((2, 100))
    assert "move together" in fitted([stats.norm()] * 2, np.c_[a, tie(a, e)], a, degree=1)[1]


def test_a_large_design_of_our_own_is_not_taken_for_dependent():
    inputs = [stats.expon()] * 3
    planned = csa.design(inputs, 5000, rng=0)
    assert fitted(inputs, planned.points, planned.points.sum(axis=1), planned.weights, degree=1)[1] == ""


def test_runs_beyond_those_that_learning_takes_still_average_the_noise(monkeypatch):
    for module in sparse_bayes, model_selection:
        monkeypatch.setattr(module, "MAX_LEARNING_RUNS", 100)
    rng = np.random.default_rng(0)
    points = rng.random((20_000, 2))
    pce, _ = fitted([U, U], points, points.sum(axis=1) + 0.02 * rng.standard_normal(20_000), degree=1)
    expected = [1, *[math.sqrt(1 / 12)] * 2]
    np.testing.assert_allclose(pce.coefficients, expected, atol=4 * 0.02 / math.sqrt(20_000))


@pytest.mark.parametrize("is_gaussian", [True, False])
def test_the_expansion_of_a_gaussian_process_has_its_values_and_its_mean(is_gaussian):
    basis, rng = csa.Basis([U, stats.norm(), stats.beta(2, 3)], 0), np.random.default_rng(0)
    points = standard_points(basis, csa.sample(basis, 25, "mc", rng).points)
    runs = Runs(inputs_of(basis), points, np.sin(points.sum(axis=1))[:, None], np.ones(25), 10**6)
    process = kriging.GaussianProcess(runs, kriging.Kernel(is_gaussian, np.log([1.5, 2, 1, 1e-4])))
    indices, coefficients = process.to_polynomial(1e-3)
    test = csa.sample(basis, 4000, "mc", rng).points
    values = process.predict(standard_points(basis, test)).ravel()
    pce = csa.Expansion(csa.Basis(inputs_of(basis), indices=indices), coefficients)
    assert np.std(pce(test) - values) < 2e-3
    assert pce.mean == pytest.approx(values.mean(), abs=0.04)


@pytest.mark.parametrize("is_gaussian", [True, False])
def test_the_likelihoods_gradient(is_gaussian):
    rng = np.random.default_rng(0)
    likelihood, logs = kriging._ProfileLikelihood(rng.random((12, 2)), rng.standard_normal(12)), np.log([0.4, 0.9, 0.1])
    changes = [
        likelihood(logs + step, is_gaussian)[0] - likelihood(logs - step, is_gaussian)[0] for step in 1e-6 * np.eye(3)
    ]
    np.testing.assert_allclose(likelihood(logs, is_gaussian)[1], np.array(changes) / 2e-6, atol=1e-7)


LOGNORMALS, SHAPES = {"a": stats.lognorm(0.6), "b": stats.lognorm(0.4, scale=5)}, np.array([0.6, 0.4])


def ratio(x):
    return x[:, 0] / x[:, 1]


@pytest.mark.parametrize("transform", ["log", "auto"])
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


@pytest.mark.parametrize("seed", [2, 3])
def test_a_logarithm_that_strays_beyond_the_runs_is_noticed(seed):
    normals, x = [stats.norm()] * 2, np.random.default_rng(seed).standard_normal((40, 2))
    bowl, steep = 1 + x[:, 0] ** 2 + x[:, 1] ** 2 / 2, np.exp(2 * x[:, 0] + x[:, 1])
    assert "poor fit" in fitted(normals, x, bowl, transform="log")[1]
    assert fitted(normals, x, np.c_[bowl, steep], transform="auto")[0].mean[0] == pytest.approx(2.5)
    pce, said = fitted(normals, x, np.sqrt(1 + steep), transform="auto")
    assert "poor fit" in said or pce.std == pytest.approx(2.81, rel=0.3)


def test_a_tail_that_is_too_heavy_to_sample_is_pointed_out():
    pce = csa.Expansion(csa.Basis([stats.norm()] * 2, 1), [0, 2.4, 3.2], transform="log")
    with pytest.warns(csa.AccuracyWarning, match="too heavy"):
        assert pce.std < stats.lognorm(4).std()


def test_a_hole_in_an_inputs_range_is_pointed_out():
    points = np.random.default_rng(0).random((50, 2))
    points[:, 0] = 0.4 * points[:, 0] + 0.6 * (points[:, 0] > 0.5)
    assert "x1 has a gap of 6" in fitted([U, U], points, points[:, 1])[1]
