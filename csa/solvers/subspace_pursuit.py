"""Subspace pursuit: keep K terms, add the K that best match the residual, refit, and prune back to K.

References
----------
W. Dai and O. Milenkovic, "Subspace pursuit for compressive sensing signal reconstruction", IEEE Trans. Inf. Theory
    55(5), 2009.
N. Lüthen, S. Marelli and B. Sudret, "Sparse polynomial chaos expansions: literature survey and benchmark", SIAM/ASA J.
    Uncertain. Quantif. 9(2), 2021. (The choice of K by leave-one-out.)
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import linalg

from ..basis import Basis
from ..validation import Array, integer
from .leave_one_out import LeastSquaresFit, best_solution
from .solver import Solution, Tolerance

_SPARSITIES = 10  # So many values of K are tried.
_RANK_RTOL = 1e-12  # Smaller singular values, relative to the largest, count as zero.
_MIN_PROGRESS = 1e-9  # A round must lower the residual by more than this fraction, so that rounding decides nothing.


@dataclass(frozen=True)
class SubspacePursuit:
    """Fits by `sparsity` terms. By default that is chosen by corrected leave-one-out, up to half the rows.

    No larger K is tried once a fit is within the tolerance.
    """

    sparsity: int | None = None

    def __post_init__(self) -> None:
        if self.sparsity is not None:
            integer("sparsity", self.sparsity, 1)

    def __call__(self, matrix: Array, y: Array, tolerance: Tolerance, basis: Basis | None = None) -> Solution:
        n_rows, n_terms = matrix.shape
        if self.sparsity is None:
            largest = min(max(n_rows // 2, 1), n_terms)
            sparsities = np.unique(np.linspace(1, largest, _SPARSITIES).round().astype(int)).tolist()
        elif self.sparsity <= min(n_rows, n_terms):
            sparsities = [self.sparsity]
        else:
            raise ValueError(f"sparsity={self.sparsity} exceeds the {n_rows} rows or the {n_terms} terms")
        return best_solution(partial(_fits, sparsities), matrix, y, tolerance, basis)


def _fits(sparsities: list[int], matrix: Array, y: Array) -> Iterator[LeastSquaresFit]:
    norms = np.sqrt(np.einsum("ij,ij->j", matrix, matrix))
    norms[norms == 0] = 1.0
    unit_columns = matrix / norms
    for sparsity in sparsities:
        support = _pursue(unit_columns, y, sparsity)
        u, singular_values, vt = linalg.svd(unit_columns[:, support], full_matrices=False, lapack_driver="gesvd")
        kept = singular_values > _RANK_RTOL * singular_values[0]
        u = u[:, kept]
        r_inverse = vt[kept].T / singular_values[kept] / norms[support, None]  # For the columns as they were given.
        coordinates = y @ u
        leverages = np.sum(u**2, axis=1)
        yield LeastSquaresFit(support, r_inverse @ coordinates, y - u @ coordinates, leverages, np.sum(r_inverse**2))


def _pursue(matrix: Array, y: Array, sparsity: int) -> Array:
    """The support at which the residual stops decreasing."""
    support = _largest(y @ matrix, sparsity)
    residual = y - matrix[:, support] @ _least_squares(matrix[:, support], y)
    while True:
        enlarged = np.union1d(support, _largest(residual @ matrix, sparsity))
        pruned = enlarged[_largest(_least_squares(matrix[:, enlarged], y), sparsity)]
        new_residual = y - matrix[:, pruned] @ _least_squares(matrix[:, pruned], y)
        if not np.linalg.norm(new_residual) < (1 - _MIN_PROGRESS) * np.linalg.norm(residual):
            return support
        support, residual = pruned, new_residual


def _largest(values: Array, count: int) -> Array:
    """The positions of the `count` largest magnitudes, in increasing order."""
    return np.sort(np.argsort(-np.abs(values), kind="stable")[:count])


def _least_squares(columns: Array, y: Array) -> Array:
    return linalg.lstsq(columns, y, cond=_RANK_RTOL, lapack_driver="gelsy", check_finite=False)[0]
