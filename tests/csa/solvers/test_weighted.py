"""Weighted ℓ1, against HiGHS and against published errors."""

from functools import cache

import numpy as np
import pytest
from scipy import optimize, special, stats

import csa
from csa.solvers.weighted import Weighted


def highs_optimum(matrix, y, weights):
    return optimize.linprog(np.tile(weights, 2), A_eq=np.hstack([matrix, -matrix]), b_eq=y).fun


def problem(seed, spread=1e4):
    rng = np.random.default_rng(seed)
    n_rows = rng.integers(2, 25)
    matrix = rng.standard_normal((n_rows, n_rows + rng.integers(60)))
    return matrix, rng.standard_normal(n_rows), spread ** rng.random(matrix.shape[1])


@pytest.mark.parametrize("solver", ["homotopy", "highs"])
@pytest.mark.parametrize("spread", [2, 1e4, 1e8])
def test_the_weighted_norm_is_that_of_highs(spread, solver):
    for seed in range(8):
        matrix, y, weights = problem(seed, spread)
        solution = csa.basis_pursuit(matrix, y, weights=weights, solver=solver)
        assert solution.converged or solver == "highs"
        if solution.converged:
            assert weights @ np.abs(solution.coefficients) == pytest.approx(highs_optimum(matrix, y, weights), rel=1e-7)
            np.testing.assert_allclose(matrix @ solution.coefficients, y, atol=1e-8)


def test_with_a_tolerance_the_optimality_conditions_hold():
    matrix, y, weights = problem(0, 10)
    solution = csa.basis_pursuit(matrix, y, 0.5, weights=weights)
    residual = y - matrix @ solution.coefficients
    correlations = residual @ matrix / weights
    active = solution.coefficients != 0
    assert solution.converged and np.linalg.norm(residual) == pytest.approx(0.5)
    np.testing.assert_allclose(
        correlations[active] / np.abs(correlations).max(), np.sign(solution.coefficients[active])
    )


def test_a_path_that_is_cut_short_is_not_certified():
    matrix, y, weights = problem(0)
    assert not csa.basis_pursuit(matrix, y, weights=weights, max_steps=3).converged


@pytest.mark.parametrize("factor", [1e-250, 1e250])
def test_only_the_ratios_of_the_weights_matter(factor):
    matrix, y, weights = problem(1)
    solution = csa.basis_pursuit(matrix, y, weights=factor * weights)
    assert solution.converged
    np.testing.assert_allclose(solution.coefficients, csa.basis_pursuit(matrix, y, weights=weights).coefficients)


def test_scale_columns_multiplies_the_weights_by_the_columns_norms():
    matrix, y, weights = problem(2)
    found = csa.basis_pursuit(matrix, y, weights=weights, scale_columns=True).coefficients
    costs = weights * np.linalg.norm(matrix, axis=0)
    assert costs @ np.abs(found) == pytest.approx(highs_optimum(matrix, y, costs))


@pytest.mark.parametrize("solver", ["homotopy", "highs"])
@pytest.mark.parametrize("small", [0, 1e-20, 1e-12, 1e-100, (0, 1e-20)])
def test_a_column_of_no_weight_is_free(small, solver):
    for seed in range(8):
        matrix, y, weights = problem(seed, 10)
        weights[[0, 3]] = small
        solution = csa.basis_pursuit(matrix, y, weights=weights, solver=solver)
        assert solution.converged
        assert weights @ np.abs(solution.coefficients) == pytest.approx(highs_optimum(matrix, y, weights), rel=1e-7)
        np.testing.assert_allclose(matrix @ solution.coefficients, y, atol=1e-8)


@pytest.mark.parametrize("small", [0, 1e-20])
@pytest.mark.parametrize("tolerance", [0, 0.5])
def test_a_free_column_takes_any_multiple_of_itself(small, tolerance):
    matrix, y, weights = problem(0, 10)
    weights[0] = small
    plain, shifted, alone = (
        csa.basis_pursuit(matrix, each, tolerance, weights=weights) for each in (y, y + 50 * matrix[:, 0], matrix[:, 0])
    )
    assert plain.converged and shifted.converged and alone.converged
    assert plain.residual == pytest.approx(tolerance, abs=1e-9)
    np.testing.assert_allclose(shifted.coefficients - plain.coefficients, 50 * (weights == small), atol=1e-8)
    assert not alone.coefficients[1:].any()


def test_a_function_cannot_take_a_weight_of_zero():
    with pytest.raises(ValueError, match="column 1 is 0"):
        csa.basis_pursuit([[1, 1]], [1], weights=[1, 0], solver="hybrid_lars")


def test_a_users_solver_gets_the_divided_columns():
    found = csa.basis_pursuit([[1, 1]], [5], weights=[1, 2], solver=lambda A, y, _: np.linalg.lstsq(A, y)[0])
    np.testing.assert_allclose(found.coefficients, [4, 1])


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        ([0, 0], "not all be 0"),
        ([-1, 1], "positive"),
        ([1, np.inf], "finite"),
        ([1, 1, 1], r"shape \(2,\)"),
        ([1e-200, 1e200], "within a factor"),
    ],
)
def test_bad_weights_are_refused(weights, message):
    with pytest.raises(ValueError, match=message):
        csa.basis_pursuit([[1, 1]], [1], weights=weights)


@pytest.mark.parametrize("power", [0, 1, 2])
def test_the_solvers_weights_are_powers_of_the_legendre_sup_norms(power):
    basis = csa.Basis([stats.uniform(-1, 2)] * 2, 6)
    weights = basis([[1, 1]])[0] ** power
    design = csa.sample(basis, 12, "mc", rng=0)
    y = np.exp(design.points.sum(axis=1))
    solver = "weighted" if power == 1 else Weighted(power)
    found = csa.approximate(lambda _: y, basis, 12, lambda *_: design, solver=solver).coefficients
    assert weights @ np.abs(found) == pytest.approx(highs_optimum(basis(design.points), y, weights))


@pytest.mark.parametrize("power", [-1, "high", 1e4])
def test_a_bad_power_is_refused(power):
    with pytest.raises(ValueError, match="power"):
        Weighted(power)(np.eye(3), np.ones(3), 0.0, csa.Basis([stats.norm()], 2))


@cache
def exponential(dimension, degree):
    """A basis, the exact coefficients of exp(−Σy/2d) in it, and that function's norm."""
    basis = csa.Basis([stats.uniform(-1, 2)] * dimension, indices=csa.hyperbolic_cross(dimension, degree))
    n = basis.indices
    factors = (-1.0) ** n * np.sqrt(2 * n + 1) * special.spherical_in(n, 1 / (2 * dimension))
    norm = (dimension * np.sinh(1 / dimension)) ** (dimension / 2)
    return basis, factors.prod(axis=1), norm


@pytest.mark.parametrize(
    ("dimension", "degree", "n_terms", "n_samples", "method", "solver", "published"),
    [
        (2, 152, 796, 40, "mc", "homotopy", 1.15e-2),
        (2, 152, 796, 40, "asymptotic", "homotopy", 8.1e-3),
        (8, 22, 1843, 100, "mc", "weighted", 3.3e-3),
        pytest.param(8, 22, 1843, 100, "mc", "homotopy", 9.8e-3, marks=pytest.mark.slow),
        pytest.param(8, 22, 1843, 100, "asymptotic", "homotopy", 2.8e-2, marks=pytest.mark.slow),
        pytest.param(8, 22, 1843, 200, "mc", "homotopy", 4.5e-3, marks=pytest.mark.slow),
        pytest.param(8, 22, 1843, 200, "asymptotic", "homotopy", 7.6e-3, marks=pytest.mark.slow),
        pytest.param(8, 22, 1843, 200, "mc", "weighted", 5.0e-4, marks=pytest.mark.slow),
    ],
)
def test_the_errors_are_those_of_adcock_brugiapaglia_and_webster(
    dimension, degree, n_terms, n_samples, method, solver, published
):
    """Their values, from "Sparse Polynomial Approximation of High-Dimensional Functions", are of 50 trials too."""
    basis, exact, norm = exponential(dimension, degree)
    assert len(basis) == n_terms
    truncation = max(norm**2 - exact @ exact, 0)
    log_errors = []
    for seed in range(50):
        pce = csa.approximate(lambda z: np.exp(-z.mean(axis=1) / 2), basis, n_samples, method, seed, solver=solver)
        log_errors.append(np.log(np.sqrt(np.sum((pce.coefficients - exact) ** 2) + truncation) / norm))
    standard_error_of_difference = np.sqrt(2) * stats.sem(log_errors)
    assert abs(np.mean(log_errors) - np.log(published)) < 3 * standard_error_of_difference + 0.02  # They are rounded.
