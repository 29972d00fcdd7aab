from itertools import combinations

import numpy as np
import pytest

import csa
from csa.solvers.subspace_pursuit import SubspacePursuit


def test_it_drops_a_column_that_greedy_selection_keeps():
    rng = np.random.default_rng(0)
    matrix = rng.standard_normal((30, 12))
    y = matrix[:, 1:4].sum(axis=1) + 0.01 * rng.standard_normal(30)
    matrix[:, 0] = y + rng.standard_normal(30)  # The best match for y, but no part of the best three.
    best = min(combinations(range(12), 3), key=lambda support: np.linalg.lstsq(matrix[:, support], y)[1][0])
    found = csa.basis_pursuit(matrix, y, solver=SubspacePursuit(3)).coefficients
    assert tuple(np.flatnonzero(found)) == best == (1, 2, 3)
    np.testing.assert_allclose(found[1:4], np.linalg.lstsq(matrix[:, 1:4], y)[0])
    assert csa.basis_pursuit(matrix, y, solver="omp", max_steps=3).coefficients[0] != 0


@pytest.mark.parametrize("sparsity", [0, 1.5, 4])
def test_an_impossible_sparsity_is_refused(sparsity):
    with pytest.raises(ValueError, match="sparsity"):
        SubspacePursuit(sparsity)(np.ones((3, 5)), np.ones(3), 0.0)
