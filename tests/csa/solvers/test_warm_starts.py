"""Solves that carry one simplex tableau along, against HiGHS."""

import numpy as np
import pytest
from scipy import optimize, stats

import csa
from csa.solvers.homotopy.warm_starts import WarmStart


def least_norm(matrix, y):
    n = matrix.shape[1]
    return optimize.linprog(np.ones(2 * n), A_eq=np.hstack([matrix, -matrix]), b_eq=y).fun


def matrices(rng):
    gaussian = rng.standard_normal((30, 45))
    yield gaussian
    yield gaussian[:, :30]
    yield np.hstack([gaussian, gaussian[:, :9], -gaussian[:, 5:12], np.zeros((30, 2))])
    yield rng.integers(-1, 2, (30, 70)).astype(float)  # Full of ties.
    basis = csa.Basis([stats.norm()] * 2, 8)
    yield csa.sample(basis, 30, "csa", rng).matrix(basis)


@pytest.mark.parametrize("seed", range(4))
def test_every_answer_is_the_minimiser_whatever_came_before(seed):
    rng = np.random.default_rng(seed)
    for matrix in matrices(rng):
        series = WarmStart(matrix)
        for n_rows in [1, 7, 7, 8, 20, 20, 20, 30, 30, 12]:
            support = rng.permutation(matrix.shape[1])[: rng.integers(2, n_rows + 3)]
            y = matrix[:n_rows, support] @ rng.standard_normal(len(support))
            found = series(y)
            if not y.any():
                continue
            assert np.abs(found.coefficients).sum() == pytest.approx(least_norm(matrix[:n_rows], y), rel=1e-9)
            assert np.linalg.norm(matrix[:n_rows] @ found.coefficients - y) <= 1e-13 * np.linalg.norm(y)


@pytest.mark.parametrize("scale", [1e-200, 1e200])
def test_the_scale_of_the_rows_does_not_matter(scale):
    rng = np.random.default_rng(0)
    matrix, y, rows = rng.standard_normal((12, 30)), rng.standard_normal(12), scale * np.geomspace(1, 1e-12, 12)
    found = WarmStart(matrix * rows[:, None])(y * rows)
    assert np.abs(found.coefficients).sum() == pytest.approx(least_norm(matrix, y), rel=1e-9)


def test_there_is_no_answer_where_the_rows_are_dependent():
    rng = np.random.default_rng(0)
    for last in np.zeros(20), None:
        matrix = rng.standard_normal((8, 20))
        matrix[-1] = matrix[0] + matrix[1] if last is None else last
        series = WarmStart(matrix)
        assert series(rng.standard_normal(8)) is None
        assert series(rng.standard_normal(7)).converged


def test_a_warm_solve_takes_fewer_steps_than_the_homotopy():
    rng = np.random.default_rng(0)
    matrix, truth = rng.standard_normal((100, 200)), np.append(rng.standard_normal(60), np.zeros(140))
    series = WarmStart(matrix)
    series(matrix @ truth)
    truth[60] = 0.5
    assert series(matrix @ truth).steps < csa.basis_pursuit(matrix, matrix @ truth).steps / 2
