"""Hybrid LARS, against OpenTURNS, and against scikit-learn's path with leave-one-out by brute force."""

import numpy as np
import pytest
from scipy import stats
from sklearn.linear_model import lars_path

import csa


def problem(dimension, degree, n_samples, seed):
    basis = csa.Basis([stats.uniform(-1, 2)] * dimension, degree)
    points = csa.sample(basis, n_samples, "mc", rng=seed).points
    return basis, points, np.exp(np.sin(points @ (1 / np.arange(1, dimension + 1))))


def corrected_loo_by_refitting(columns, y):
    n_rows, n_terms = columns.shape
    residuals = [
        y[i] - columns[i] @ np.linalg.lstsq(np.delete(columns, i, 0), np.delete(y, i))[0] for i in range(n_rows)
    ]
    correction = n_rows / (n_rows - n_terms) * (1 + np.trace(np.linalg.inv(columns.T @ columns)))
    return np.mean(np.square(residuals)) * correction


@pytest.mark.parametrize("seed", range(3))
def test_it_is_the_best_refit_along_scikit_learns_path(seed):
    basis, points, y = problem(2, 4, 60, seed)
    y += 0.05 * np.random.default_rng(seed).standard_normal(60)
    matrix = basis(points)
    order = lars_path(matrix, y, method="lar")[1]
    supports = [order[:count] for count in range(1, len(order) + 1)]
    best = min(supports, key=lambda support: corrected_loo_by_refitting(matrix[:, support], y))
    found = csa.basis_pursuit(matrix, y, solver="hybrid_lars").coefficients
    assert set(np.flatnonzero(found)) == set(best)
    np.testing.assert_allclose(found[best], np.linalg.lstsq(matrix[:, best], y)[0])


@pytest.mark.parametrize("size", [(3, 6, 40), (5, 4, 80), (2, 4, 50)])
@pytest.mark.parametrize("seed", range(3))
def test_the_coefficients_are_those_of_openturns(size, seed):
    ot = pytest.importorskip("openturns")
    for early_stop in "MaximumError", "MaximumErrorFactor":
        ot.ResourceMap.SetAsScalar(f"LeastSquaresMetaModelSelection-{early_stop}", 1e100)
    basis, points, y = problem(*size, seed)
    factory = ot.OrthogonalProductPolynomialFactory([ot.LegendreFactory()] * basis.dimension)
    selection = ot.LeastSquaresMetaModelSelectionFactory(ot.LARS(), ot.CorrectedLeaveOneOut())
    strategies = ot.FixedStrategy(factory, len(basis)), ot.LeastSquaresStrategy(selection)
    algorithm = ot.FunctionalChaosAlgorithm(ot.Sample(points), ot.Sample(y[:, None]), factory.getMeasure(), *strategies)
    algorithm.run()
    result = algorithm.getResult()
    indices = [tuple(factory.getEnumerateFunction()(term)) for term in result.getIndices()]
    expected = dict(zip(indices, np.ravel(result.getCoefficients()), strict=True))

    found = csa.basis_pursuit(basis(points), y, solver="hybrid_lars").coefficients
    np.testing.assert_allclose(found, [expected.get(tuple(index), 0) for index in basis.indices], atol=1e-11)
