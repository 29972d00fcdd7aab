"""Least squares: the smallest ‖c‖₂ whose residual is within the tolerance, or as small as any c can make it.

With a tolerance this is ridge regression, with its penalty set by Morozov's discrepancy principle.

References
----------
G. H. Golub and C. F. Van Loan, "Matrix Computations", 4th edition, Johns Hopkins University Press, 2013.
"""

import numpy as np
from scipy import linalg, optimize

from ..validation import Array
from .certificate import FEASIBILITY_RTOL, certify_residual, is_least_squares
from .solver import EPS, RawSolution, ScaledProblem, Solver, stopping_residual

_LOG_PENALTY_RANGE = (-80.0, 40.0)  # Relative to the largest singular value squared: from no effect to c = 0.


def path(matrix: Array, y: Array, tolerances: Array) -> Array:
    """For each tolerance, the ridge solution with that residual, from one singular value decomposition."""
    u, singular_values, vt = linalg.svd(matrix, full_matrices=False, lapack_driver="gesvd")
    rank = np.count_nonzero(singular_values > EPS * max(matrix.shape) * singular_values[0])
    if not rank:
        return np.zeros((len(tolerances), matrix.shape[1]))
    y_coordinates = y @ u[:, :rank]
    relative_squares = (singular_values[:rank] / singular_values[0]) ** 2
    min_residual = np.linalg.norm(y - u[:, :rank] @ y_coordinates)

    def excess_residual(log_penalty: float, tolerance: float) -> float:
        unfitted = y_coordinates / (1 + relative_squares / np.exp(log_penalty))
        return float(np.hypot(min_residual, np.linalg.norm(unfitted))) - tolerance

    def penalty(tolerance: float) -> float:
        if excess_residual(_LOG_PENALTY_RANGE[0], tolerance) >= 0:
            return 0.0
        if excess_residual(_LOG_PENALTY_RANGE[1], tolerance) <= 0:
            return np.inf
        return float(np.exp(optimize.brentq(excess_residual, *_LOG_PENALTY_RANGE, args=(tolerance,))))

    filter_factors = np.array([relative_squares / (relative_squares + penalty(tolerance)) for tolerance in tolerances])
    return (filter_factors * y_coordinates / singular_values[:rank]) @ vt[:rank]


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """The solution of least norm within the tolerance."""
    stop = stopping_residual(y, tolerance, rtol)
    row_norms = np.linalg.norm(matrix, axis=1)
    if stop == 0 and len(y) <= matrix.shape[1] and row_norms.all():
        # Rows of equal length have the same exact fits, and the short ones are not lost to rounding.
        (coefficients,) = path(matrix / row_norms[:, None], y / row_norms, np.zeros(1))
        if np.linalg.norm(matrix @ coefficients - y) <= FEASIBILITY_RTOL * np.linalg.norm(y):
            return RawSolution(coefficients, np.zeros(len(y)), 1)
    return RawSolution(path(matrix, y, np.array([stop]))[0], np.zeros(len(y)), 1)


def certify(problem: ScaledProblem, raw: RawSolution, coefficients: Array, residual: float) -> bool:
    """Whether the residual is within the tolerance, or is orthogonal to every column and so cannot be lowered."""
    if certify_residual(problem, raw, coefficients, residual):
        return True
    return is_least_squares(problem.matrix, problem.y, raw.coefficients)


SOLVER = Solver(solve=solve, certify=certify, fails_if_infeasible=False, path=path)
