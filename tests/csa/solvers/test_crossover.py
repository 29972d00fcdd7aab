"""Long paths that cross over to the dual simplex method, against HiGHS and against the homotopy alone."""

import numpy as np
import pytest
from scipy import optimize, stats

import csa
from csa.solvers.homotopy import crossover, full_qr


@pytest.fixture
def outcomes(monkeypatch):
    """For each crossover so far, whether it gave an answer."""
    outcomes = []
    finish = crossover.finish

    def recorded(*arguments):
        raw = finish(*arguments)
        outcomes.append(raw is not None)
        return raw

    monkeypatch.setattr(crossover, "finish", recorded)
    return outcomes


@pytest.fixture
def at_once(monkeypatch):
    """Cross over after a step or two, however small the matrix."""
    monkeypatch.setattr(crossover, "_MIN_SIZE", 0)
    monkeypatch.setattr(crossover, "step_threshold", lambda matrix: 2)
    monkeypatch.setattr(full_qr, "switch_threshold", lambda matrix: 5)


def assert_optimal(matrix, y):
    solution = csa.basis_pursuit(matrix, y)
    optimum = optimize.linprog(np.ones(2 * matrix.shape[1]), A_eq=np.hstack([matrix, -matrix]), b_eq=y).fun
    assert solution.converged
    assert np.linalg.norm(matrix @ solution.coefficients - y) <= 1e-14 * np.linalg.norm(y)
    assert np.abs(solution.coefficients).sum() == pytest.approx(optimum, rel=1e-7)


MATRICES = {
    "odd shape": lambda rng: rng.standard_normal((21, 50)),
    "nearly square": lambda rng: rng.standard_normal((20, 21)),
    "column-major": lambda rng: rng.standard_normal((48, 16)).T,
    "ties": lambda rng: rng.integers(-1, 2, (20, 60)).astype(float),
    "duplicates and zeros": lambda rng: np.tile(rng.standard_normal((12, 20)), 3) * rng.choice([-1, 0, 1, 1], 60),
    "graded rows": lambda rng: rng.standard_normal((12, 30)) * np.logspace(-3, 3, 12)[:, None],
    "graded columns": lambda rng: rng.standard_normal((12, 30)) * np.logspace(-2, 2, 30),
}


@pytest.mark.parametrize("kind", MATRICES)
def test_a_crossover_reaches_the_optimum_of_highs(kind, outcomes, at_once):
    for seed in range(20):
        rng = np.random.default_rng(seed)
        matrix = MATRICES[kind](rng)
        sparsity = rng.integers(4, matrix.shape[1])
        assert_optimal(matrix, matrix[:, :sparsity] @ rng.integers(1, 4, sparsity))
    assert len(outcomes) > 15
    assert all(outcomes)


@pytest.mark.parametrize(("sparsity", "expected"), [(20, []), (150, [True])])
def test_only_a_long_path_crosses_over(sparsity, expected, outcomes):
    rng = np.random.default_rng(0)
    basis = csa.Basis([stats.norm()] * 2, 23)
    matrix = csa.sample(basis, 201, "csa", rng).matrix(basis)
    assert_optimal(matrix, matrix[:, rng.permutation(len(basis))[:sparsity]] @ rng.standard_normal(sparsity))
    assert outcomes == expected


def test_a_sparse_vector_is_recovered_to_rounding(outcomes, at_once):
    rng = np.random.default_rng(0)
    matrix, truth = rng.standard_normal((60, 120)), np.append(np.logspace(0, -11, 12), np.zeros(108))
    np.testing.assert_allclose(csa.basis_pursuit(matrix, matrix @ truth).coefficients, truth, rtol=0, atol=1e-15)
    assert outcomes == [True]


@pytest.mark.parametrize("last_row", [0.0, 1.0])
def test_the_homotopy_goes_on_where_the_rows_are_dependent(last_row, outcomes, at_once):
    rng = np.random.default_rng(0)
    matrix = rng.standard_normal((15, 40))
    matrix[-1] = last_row * (matrix[0] + matrix[1])
    assert_optimal(matrix, matrix @ rng.standard_normal(40))
    assert outcomes == [False]


def test_the_steps_of_both_methods_count_towards_the_cap(at_once):
    rng = np.random.default_rng(0)
    matrix, y = rng.standard_normal((30, 80)), rng.standard_normal(30)
    solution = csa.basis_pursuit(matrix, y, max_steps=10)
    assert not solution.converged
    assert solution.steps == 10


def test_a_positive_tolerance_never_crosses_over(outcomes, at_once):
    rng = np.random.default_rng(0)
    assert csa.basis_pursuit(rng.standard_normal((30, 80)), rng.standard_normal(30), 1e-6).converged
    assert not outcomes
