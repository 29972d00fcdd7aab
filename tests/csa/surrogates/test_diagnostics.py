import itertools
import math

import numpy as np
import pytest
from fitting import fit_and_warnings
from helpers import slow
from scipy import stats

import csa
from csa.basis import inputs_of
from csa.inputs.joint import as_inputs
from csa.surrogates import diagnostics

UNIFORM = stats.uniform(-1, 2)
U = stats.uniform()
MODELS = {
    "polynomial": (lambda x: x[:, 0] + x[:, 0] * x[:, 1] ** 2, 0.0),
    "wavy": (lambda x: np.sin(10 * x[:, 0]) + np.cos(9 * x[:, 1]), 0.0),
    "noisy": (lambda x: np.exp(x[:, 0]) + x[:, 1], 0.1),
    "constant": (lambda x: np.full(len(x), 3.0), 0.0),
}


@pytest.mark.parametrize(
    ("points", "message"),
    [
        (np.mgrid[-1:2, -1:2].reshape(2, -1).T, "x1 takes only 3 values"),
        (np.kron(np.eye(2), np.linspace(-1, 1, 10)[:, None]), "x2 has one value in 10 of 20 runs"),
        (np.random.default_rng(0).uniform(0, 0.2, (20, 2)), "x1 spans only 10% of its probability"),
        (np.linspace([-1, 1], [1, -1], 20), "x1 and x2 move together"),
        (np.linspace([-1, 0], [1, 0], 20), "x2 never varies"),
    ],
)
def test_runs_that_do_not_cover_the_inputs_are_pointed_out(points, message):
    assert message in diagnostics.coverage_warning(as_inputs([UNIFORM] * 2), points)


@pytest.mark.parametrize("n_runs", [12, *slow(2, 5, 50)])
def test_designs_and_random_runs_raise_no_doubt_about_coverage(n_runs):
    inputs = [UNIFORM, stats.norm(), stats.lognorm(1), stats.expon()] * 5
    basis = csa.Basis(inputs, 0)
    for seed in range(10):
        for planned in csa.design(inputs, n_runs, seed), csa.sample(basis, n_runs, "mc", seed):
            assert diagnostics.coverage_warning(inputs_of(basis), planned.points) is None
            assert diagnostics.outlier_warning(inputs_of(basis), planned.points, np.arange(n_runs)) is None


def test_a_point_in_another_unit_is_named():
    inputs, points = {"height": stats.norm(0.3, 0.01)}, np.linspace([0.28], [0.32], 8)
    regressor = csa.PCERegressor(inputs, degree=1).fit(points, points[:, 0])
    points[3] = 300
    for call in lambda: regressor.predict(points), lambda: csa.fit(inputs, points, points[:, 0], degree=1):
        with pytest.warns(csa.AccuracyWarning, match="height = 300 in row 3"):
            call()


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


@pytest.mark.slow
@pytest.mark.parametrize(("design", "model"), list(itertools.product(DESIGNS, MODELS)))
def test_a_fit_is_right_or_honest_or_warns(design, model):
    rng, (function, noise) = np.random.default_rng([len(design), len(model)]), MODELS[model]
    points, test = DESIGNS[design](rng), rng.random((2000, 2))
    pce, said = fit_and_warnings([U, U], points, function(points) + noise * rng.standard_normal(len(points)))
    new = function(test) + noise * rng.standard_normal(len(test))
    error = np.sqrt(np.mean((pce(test) - new) ** 2)) / (new.std() or 1)
    assert error < 1e-6 or error < 3 * pce.error_estimate or "the runs" in said


@pytest.mark.slow
def test_levels_in_one_input_and_a_sum():
    points = np.c_[np.linspace(0, 1, 40), np.arange(40) % 6 / 5]
    pce = csa.fit([U, U], points, points.sum(axis=1))
    assert (pce.mean, pce.std) == pytest.approx((1, math.sqrt(1 / 6)))
    assert pce.converged


def test_a_wave_between_the_levels_of_a_grid_is_pointed_out():
    points = grid(6, 6)
    pce, said = fit_and_warnings({"a": U, "b": U}, points, np.sin(10 * points[:, 0]) + points[:, 1])
    assert "too few different values of a to show" in said
    assert pce.error_estimate > 0.35 / 3
    assert not pce.converged


@pytest.mark.parametrize("tie", [lambda a, e: -0.7 * a + 0.71 * e, lambda a, e: 0.5 * a + 0.87 * e, lambda a, e: a * e])
def test_dependent_runs_are_pointed_out(tie):
    a, e = np.random.default_rng(0).standard_normal((2, 100))
    assert "move together" in diagnostics.coverage_warning(as_inputs([stats.norm()] * 2), np.c_[a, tie(a, e)])


def test_a_large_design_of_our_own_is_not_taken_for_dependent():
    inputs = [stats.expon()] * 3
    planned = csa.design(inputs, 5000, rng=0)
    assert fit_and_warnings(inputs, planned.points, planned.points.sum(axis=1), planned.weights, degree=1)[1] == ""


def test_a_hole_in_an_inputs_range_is_pointed_out():
    points = np.random.default_rng(0).random((50, 2))
    points[:, 0] = 0.4 * points[:, 0] + 0.6 * (points[:, 0] > 0.5)
    assert "x1 has a gap of 6" in fit_and_warnings([U, U], points, points[:, 1], degree=1)[1]
