"""What holds for both solvers that choose a least-squares fit by leave-one-out."""

from functools import partial

import numpy as np
import pytest
from scipy import stats

import csa

pytestmark = pytest.mark.parametrize("solver", ["hybrid_lars", "subspace_pursuit"])


def sparse_problem(seed):
    rng = np.random.default_rng(seed)
    matrix = rng.standard_normal((50, 120))
    truth = np.zeros(120)
    truth[rng.permutation(120)[:5]] = rng.uniform(1, 2, 5) * rng.choice([-1, 1], 5)
    return matrix, truth, 1e-3 * rng.standard_normal(50)


def test_a_sparse_vector_is_recovered_exactly_and_to_the_noise(solver):
    for seed in range(5):
        matrix, truth, noise = sparse_problem(seed)
        solution = csa.basis_pursuit(matrix, matrix @ truth, solver=solver)
        assert solution.converged
        np.testing.assert_allclose(solution.coefficients, truth, atol=1e-12)
        noisy = csa.basis_pursuit(matrix, matrix @ truth + noise, "cv", solver=solver)
        assert np.linalg.norm(noisy.coefficients - truth) < np.linalg.norm(noise)
        assert noisy.tolerance == pytest.approx(noisy.residual)


@pytest.mark.parametrize(("matrix_factor", "y_factor"), [(1e-200, 1e-200), (1e200, 1e100), (0.01, 7)])
def test_units_do_not_change_the_choice(solver, matrix_factor, y_factor):
    matrix, truth, noise = sparse_problem(0)
    y = matrix @ truth + 300 * noise
    expected = csa.basis_pursuit(matrix, y, solver=solver).coefficients
    found = csa.basis_pursuit(matrix_factor * matrix, y_factor * y, solver=solver).coefficients
    np.testing.assert_allclose(found * (matrix_factor / y_factor), expected, atol=1e-12)


@pytest.mark.parametrize("first", [0, 1], ids=["with a constant", "without"])
def test_the_order_of_the_terms_does_not_change_the_fit(solver, first):
    inputs = [stats.norm()] * 2
    indices = csa.Basis(inputs, 8).indices[first:]
    for seed in range(6):
        design = csa.sample(csa.Basis(inputs, 8), 30, "mc", rng=seed)
        y = np.exp(np.sin(design.points.sum(axis=1)))
        forward, backward = (
            csa.approximate(
                lambda _, y=y: y, csa.Basis(inputs, indices=each), 30, lambda *_, d=design: d, solver=solver
            )
            for each in (indices, indices[::-1])
        )
        np.testing.assert_allclose(backward.coefficients[::-1], forward.coefficients, atol=1e-9)


def test_a_tolerance_ends_the_search(solver):
    matrix, truth, noise = sparse_problem(0)
    solve = partial(csa.basis_pursuit, matrix, matrix @ truth + noise, solver=solver)
    assert solve(1.0).steps < solve(0.0).steps
    assert solve(1.0).residual < 1.0
    assert solve(1e3).converged and not solve(1e3).coefficients.any()


def test_repeated_and_empty_columns_do_no_harm(solver):
    matrix, truth, _ = sparse_problem(1)
    y = matrix @ truth
    padded = np.column_stack([np.zeros(50), matrix, -matrix[:, truth != 0]])
    solution = csa.basis_pursuit(padded, y, solver=solver)
    assert solution.converged
    np.testing.assert_allclose(padded @ solution.coefficients, y, atol=1e-11)


def test_data_that_allow_no_fit_are_told_from_zero_data(solver):
    assert csa.basis_pursuit(np.eye(3), np.zeros(3), solver=solver).converged
    assert not csa.basis_pursuit(np.eye(3), np.ones(3), solver=solver).converged
