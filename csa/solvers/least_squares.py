"""Least squares: the smallest ‖c‖₂ whose residual is within the tolerance, or as small as any c can make it.

With a tolerance this is ridge regression, with its penalty set by the size of the residual.
"""

import numpy as np
from scipy import linalg, optimize

from ..validation import Array
from .certificate import FEASIBILITY, certify_fit
from .solution import Attempt, Problem
from .solver import Solver
from .support import EPS

_LOG_PENALTIES = (-80.0, 40.0)  # Relative to the largest singular value squared: from no effect to c = 0.


def path(matrix: Array, y: Array, tolerances: Array) -> Array:
    left, values, right = linalg.svd(matrix, full_matrices=False, lapack_driver="gesvd")
    rank = np.count_nonzero(values > EPS * max(matrix.shape) * values[0])
    if not rank:
        return np.zeros((len(tolerances), matrix.shape[1]))
    shares, squares = y @ left[:, :rank], (values[:rank] / values[0]) ** 2
    outside = np.linalg.norm(y - left[:, :rank] @ shares)

    def excess(log_penalty: float, tolerance: float) -> float:
        return float(np.hypot(outside, np.linalg.norm(shares / (1 + squares / np.exp(log_penalty))))) - tolerance

    def penalty(tolerance: float) -> float:
        if excess(_LOG_PENALTIES[0], tolerance) >= 0:
            return 0.0
        if excess(_LOG_PENALTIES[1], tolerance) <= 0:
            return np.inf
        return float(np.exp(optimize.brentq(excess, *_LOG_PENALTIES, args=(tolerance,))))

    kept = np.array([squares / (squares + penalty(tolerance)) for tolerance in tolerances])
    return (kept * shares / values[:rank]) @ right[:rank]


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> Attempt:
    stop, lengths = max(tolerance, (rtol or 0.0) * float(np.linalg.norm(y))), np.linalg.norm(matrix, axis=1)
    if stop == 0 and len(y) <= matrix.shape[1] and lengths.all():
        # Rows of equal length have the same exact fits, and the short ones do not drown.
        (coefficients,) = path(matrix / lengths[:, None], y / lengths, np.zeros(1))
        if np.linalg.norm(matrix @ coefficients - y) <= FEASIBILITY * np.linalg.norm(y):
            return Attempt(coefficients, np.zeros(len(y)), 1)
    return Attempt(path(matrix, y, np.array([stop]))[0], np.zeros(len(y)), 1)


def certify(problem: Problem, attempt: Attempt, coefficients: Array, residual: float) -> bool:
    """It fits within the tolerance, or no change of c can lower the residual: that is orthogonal to every column."""
    if certify_fit(problem, attempt, coefficients, residual):
        return True
    matrix, length = problem.matrix, np.linalg.norm(problem.y)
    slopes = np.abs((matrix @ attempt.coefficients - problem.y) @ matrix)
    stationary = np.all(slopes <= FEASIBILITY * length * np.linalg.norm(matrix, axis=0))
    return bool(len(matrix) > matrix.shape[1] and stationary)


SOLVER = Solver(solve=solve, certify=certify, takes_tolerance=True, minimises_l1=False, needs_fit=False, path=path)
