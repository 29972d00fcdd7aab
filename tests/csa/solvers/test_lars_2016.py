"""The stopping rules of the first author's solver, against scikit-learn's path and his solver's recovery."""

import numpy as np
import pytest
from scipy import stats
from sklearn.linear_model import lars_path

import csa


def solve(matrix, y, *arguments, **options):
    return csa.basis_pursuit(matrix, y, *arguments, solver="lars_2016", **options)


@pytest.mark.parametrize("seed", range(8))
def test_it_stops_at_a_breakpoint_of_the_lasso_path(seed):
    rng = np.random.default_rng(seed)
    matrix, y = rng.standard_normal((20, 45)), 100 * rng.standard_normal(20)
    path = lars_path(matrix, y, method="lasso")[2].T
    residuals = np.linalg.norm(path @ matrix.T - y, axis=1)
    tolerance = 0.3 * np.linalg.norm(y)
    np.testing.assert_allclose(
        solve(matrix, y, tolerance).coefficients, path[np.argmax(residuals <= tolerance)], atol=1e-8
    )
    active = np.count_nonzero(np.abs(path[1:] + path[:-1]) > 1e-9, axis=1)  # During each step.
    full = solve(matrix, y)
    np.testing.assert_allclose(full.coefficients, path[1 + np.argmax(active == 20)], atol=1e-7)
    assert full.converged == (full.residual < 1e-8)
    np.testing.assert_allclose(solve(matrix, y, max_steps=3).coefficients, path[3], atol=1e-8)


def test_its_test_of_a_new_column_is_absolute():
    matrix = np.diag([1.0, 2e-8, 1e-8])  # The squares lie on both sides of 2.2e-16.
    assert solve(matrix, matrix.sum(axis=1)).coefficients == pytest.approx([1, 0.75, 0])
    assert solve(1e4 * matrix, 1e4 * matrix.sum(axis=1)).coefficients == pytest.approx([1, 1, 1])
    assert solve(matrix, matrix.sum(axis=1), scale_columns=True).coefficients == pytest.approx([1, 1, 1])
    assert not solve(1e-9 * np.eye(3), np.ones(3)).converged


def test_with_more_rows_than_columns_it_ends_at_least_squares():
    rng = np.random.default_rng(0)
    matrix, y = rng.standard_normal((30, 8)), rng.standard_normal(30)
    np.testing.assert_allclose(solve(matrix, y).coefficients, np.linalg.lstsq(matrix, y)[0])


# The s/M at which the original recovered half its trials, at M/N = 0.5, without and with column scaling; ±0.03.
@pytest.mark.slow
@pytest.mark.parametrize(
    ("law", "dimension", "method", "original"),
    [
        (stats.uniform(-1, 2), 2, "mc", (0.36, 0.36)),
        (stats.norm(), 2, "mc", (0.09, 0.06)),
        (stats.uniform(-1, 2), 30, "asymptotic", (0.41, 0.36)),
        (stats.beta(2, 5, -1, 2), 30, "asymptotic", (0.01, 0.01)),
    ],
)
def test_it_recovers_what_the_original_does(law, dimension, method, original):
    basis, rng = csa.Basis([law] * dimension, 30 if dimension == 2 else 2), np.random.default_rng(0)

    def recovers(share, scaled):
        design, truth = csa.sample(basis, 248, method, rng), np.zeros(496)
        truth[rng.permutation(496)[: round(share * 248)]] = rng.standard_normal(round(share * 248))
        matrix, z = basis(design.points), design.points
        if method == "asymptotic":  # The weight as printed.
            alpha, beta = (4, 1) if law.dist.name == "beta" else (0, 0)
            matrix *= np.sqrt(np.prod((1 - z) ** (alpha + 0.5) * (1 + z) ** (beta + 0.5), axis=1))[:, None]
        found = solve(matrix, matrix @ truth, scale_columns=scaled).coefficients
        return np.linalg.norm(found - truth) <= 0.01 * np.linalg.norm(truth)

    for share, scaled in zip(original, (False, True), strict=True):
        assert sum(recovers(share + 0.06, scaled) for _ in range(11)) <= 5
        assert share < 0.06 or sum(recovers(max(share - 0.06, 0.01), scaled) for _ in range(11)) >= 6
