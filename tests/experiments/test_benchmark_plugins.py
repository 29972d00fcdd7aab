"""The plug-ins beside results/benchmark.yaml."""

import runpy
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from helpers import ROOT
from scipy import stats

import csa

lars = SimpleNamespace(**runpy.run_path(str(ROOT / "results/adaptive_lars.py")))
median_model = SimpleNamespace(**runpy.run_path(str(ROOT / "results/median_model.py")))


def uniform_inputs(dimension):
    return [stats.uniform(-1, 2)] * dimension


def latin_hypercube(inputs, n_samples, seed):
    return csa.sample(csa.Basis(inputs, 1), n_samples, "lhs", seed)


@pytest.mark.parametrize("seed", range(3))
def test_the_leave_one_out_error_is_that_of_refitting_without_each_run(seed):
    rng = np.random.default_rng(seed)
    matrix, values = rng.standard_normal((15, 6)), rng.standard_normal(15)
    misses = []
    for run in range(15):
        coefficients = np.linalg.lstsq(np.delete(matrix, run, axis=0), np.delete(values, run))[0]
        misses.append(values[run] - matrix[run] @ coefficients)
    correction = 15 / (15 - 6) * (1 + np.trace(np.linalg.inv(matrix.T @ matrix / 15)) / 15)
    assert lars.leave_one_out_error(matrix, values) == pytest.approx(np.mean(np.square(misses)) * correction)


@pytest.mark.parametrize(
    ("dimension", "polynomial"),
    [
        pytest.param(3, lambda x: 2 + x[:, 0] * x[:, 1] * x[:, 2] + 3 * x[:, 0] ** 2, id="an interaction"),
        pytest.param(2, lambda x: x[:, 0] ** 7 + x[:, 1], id="no even degree helps"),
        pytest.param(20, lambda x: 1 + 4 * x[:, 0] ** 5 + x[:, 19], id="53,130 terms in total degree"),
    ],
)
def test_adaptive_lars_recovers_a_sparse_polynomial(dimension, polynomial):
    inputs = uniform_inputs(dimension)
    fitted = lars.adaptive_lars(polynomial, inputs, 80, None, latin_hypercube(inputs, 80, 0))
    points = np.random.default_rng(1).uniform(-1, 1, (100, dimension))
    assert fitted(points) == pytest.approx(polynomial(points), abs=1e-9)


@pytest.mark.parametrize("seed", range(3))
def test_hybrid_lars_gives_the_fit_and_the_error_of_openturns(seed):
    """OpenTURNS ends its path once the error has risen, and ours goes on. So the path here is a short one."""
    ot = pytest.importorskip("openturns")
    inputs = uniform_inputs(3)
    points = latin_hypercube(inputs, 60, seed).points
    values = np.exp(points @ [1.0, 0.5, 0.25])
    indices = csa.total_degree(3, 3)
    family = ot.OrthogonalProductPolynomialFactory([ot.LegendreFactory()] * 3)
    selection = ot.LeastSquaresStrategy(ot.LeastSquaresMetaModelSelectionFactory(ot.LARS(), ot.CorrectedLeaveOneOut()))
    law = ot.JointDistribution([ot.Uniform(-1, 1)] * 3)
    theirs = ot.FunctionalChaosAlgorithm(
        points, values[:, None], law, ot.FixedStrategy(family, len(indices)), selection
    )
    theirs.run()
    test_points = np.random.default_rng(9).uniform(-1, 1, (100, 3))
    expected = np.ravel(theirs.getResult().getMetaModel()(test_points))
    ours = lars.hybrid_lars(inputs, indices, points, values)
    assert ours.expansion(test_points) == pytest.approx(expected)
    assert ours.error / values.var(ddof=1) == pytest.approx(min(theirs.getResult().getErrorHistory()))


def test_the_median_model_is_not_moved_by_a_nearly_exact_fit():
    ratios = {"exact": [1e-12, 1e-12], "middle": [0.125, 0.5], "hard": [2.0, 2.0]}  # For each of two trials.
    rows = [
        {"trial": trial, "model": model, "n_samples": n_samples, "label": label, "error": error / n_samples}
        for model in ratios
        for trial in range(2)
        for n_samples in (10, 20)
        for label, error in (("ours", ratios[model][trial]), ("theirs", 1.0))
    ]
    results = SimpleNamespace(trials=pd.DataFrame(rows))
    sides = {"label": "ours"}, {"label": "theirs"}
    assert median_model.ratio(results, *sides, {}) == pytest.approx(
        {"value": 0.25, "low": 0.125, "high": 0.5, "trials": 2}
    )
    assert median_model.ratio(results, *sides, {"model": ["hard"]})["value"] == pytest.approx(2)
