"""Hybrid LARS: least angle regression orders the terms, least squares refits them, and leave-one-out picks a fit.

With QR the active columns and s their signs, let z = R⁻ᵀs. While the active correlations are ±λ, a column a has the
correlation a·ls_residual + λ·a·Qz = offset + λ·rate. The next to enter is the first to reach ±λ as λ decreases. Unlike
on the ℓ1 path no column leaves, so one growing QR factorisation gives every refit and its leave-one-out error.

References
----------
G. Blatman and B. Sudret, "Adaptive sparse polynomial chaos expansion based on least angle regression", J. Comput. Phys.
    230(6), 2011.
"""

from collections.abc import Iterator

import numpy as np

from ..basis import Basis
from ..validation import Array
from .leave_one_out import LeastSquaresFit, best_solution
from .solver import Solution, Tolerance

_DEPENDENCE_RTOL = 1e-12  # A column with less than this fraction of its norm outside the span is skipped.


def hybrid_lars(matrix: Array, y: Array, tolerance: Tolerance, basis: Basis | None = None) -> Solution:
    """The refit with the least corrected leave-one-out error. The path ends early at a fit within the tolerance."""
    return best_solution(_refits, matrix, y, tolerance, basis)


def _refits(matrix: Array, y: Array) -> Iterator[LeastSquaresFit]:
    """The least-squares fit by each active set of least angle regression."""
    n_rows, n_terms = matrix.shape
    max_active = min(n_rows - 1, n_terms)
    q = np.zeros((max_active, n_rows))  # Qᵀ
    r_inverse = np.zeros((max_active, max_active))
    z = np.zeros(max_active)
    active: list[int] = []
    is_eligible = np.ones(n_terms, bool)
    offsets = y @ matrix
    rates = np.zeros(n_terms)
    fit = LeastSquaresFit(np.zeros(0, int), np.zeros(0), y, np.zeros(n_rows), 0.0)

    while len(active) < max_active and offsets[is_eligible].any():
        signs = np.sign(offsets)
        slacks = np.maximum(1 - signs * rates, np.finfo(float).eps)
        column = int(np.argmax(np.where(is_eligible, np.abs(offsets) / slacks, -1.0)))
        is_eligible[column] = False

        k = len(active)
        coordinates, remainder = _orthogonalise(matrix[:, column], q[:k])
        pivot = np.linalg.norm(remainder)
        if pivot <= _DEPENDENCE_RTOL * np.linalg.norm(matrix[:, column]):
            continue
        active.append(column)
        q[k] = remainder / pivot
        r_inverse[:k, k] = -(r_inverse[:k, :k] @ coordinates) / pivot
        r_inverse[k, k] = 1 / pivot
        z[k] = (signs[column] - coordinates @ z[:k]) / pivot

        y_coordinate = q[k] @ fit.residual
        new_column = r_inverse[: k + 1, k]
        fit = LeastSquaresFit(
            support=np.array(active),
            coefficients=np.append(fit.coefficients, 0.0) + y_coordinate * new_column,
            residual=fit.residual - y_coordinate * q[k],
            leverages=fit.leverages + q[k] ** 2,
            inverse_gram_trace=fit.inverse_gram_trace + new_column @ new_column,
        )
        yield fit
        correlations = q[k] @ matrix
        offsets -= y_coordinate * correlations
        rates += z[k] * correlations


def _orthogonalise(column: Array, q: Array) -> tuple[Array, Array]:
    """The column's coordinates in the rows of q, and what remains of it. A second sweep restores orthogonality."""
    coordinates = q @ column
    remainder = column - coordinates @ q
    correction = q @ remainder
    return coordinates + correction, remainder - correction @ q
