"""A user's solver that resembles one of ours is still called as any user's solver is."""

import functools

import numpy as np
import pytest
from scipy import stats

import csa
from csa.solvers.hybrid_lars import hybrid_lars
from csa.solvers.subspace_pursuit import SubspacePursuit
from csa.solvers.weighted import Weighted


def sevens(matrix):
    return np.full(matrix.shape[1], 7.0)


class OwnWeighted(Weighted):
    def __call__(self, matrix, y, tolerance, basis):
        return sevens(matrix)


class OwnPursuit(SubspacePursuit):
    def __call__(self, matrix, y, tolerance):
        return sevens(matrix)


@functools.wraps(hybrid_lars)
def wrapper(matrix, y, tolerance, basis=None):
    return sevens(matrix)


@pytest.mark.parametrize("solver", [OwnWeighted(), OwnPursuit(), wrapper])
def test_its_own_answer_is_used(solver):
    basis = csa.Basis([stats.uniform(-1, 2)] * 2, 4)
    with pytest.warns(csa.ConvergenceWarning):
        expansion = csa.approximate(lambda z: 1 + z[:, 0], basis, 10, rng=0, solver=solver)
    assert expansion.mean == pytest.approx(7)
