"""The tests that a solver's answer must pass to count as converged."""

import math

import numpy as np
from scipy import linalg

from ..validation import Array
from .scaling import unit_near
from .solution import Attempt, Problem
from .support import EPS

FEASIBILITY = 1e-9  # How far the residual may exceed the tolerance, relative to ‖y‖.
OPTIMALITY = 5e-8  # The largest duality gap, relative to ‖c‖₁.
_BOUND_ROUNDING = 1e-14  # The relative rounding error of the terms in the dual bound.
_SAFE_LENGTH = 1e50  # Within this factor of 1, a row's squares and its product with c stay in range.


def certify_l1(problem: Problem, attempt: Attempt, coefficients: Array, residual: float) -> bool:
    """Whether the answer is feasible, and its dual vector proves ‖c‖₁ minimal."""
    fits = certify_fit(problem, attempt, coefficients, residual)
    return fits and is_optimal(problem.matrix, problem.y, problem.tolerance, attempt)


def certify_fit(problem: Problem, attempt: Attempt, coefficients: Array, residual: float) -> bool:
    """Whether the residual is within the tolerance."""
    y, tolerance = problem.y, problem.tolerance
    if not is_feasible(residual, y, tolerance):
        return False
    if tolerance > 0:
        return True
    # What an early stop leaves over may fall on the short rows, so they need only half the digits of rtol.
    allowed = max(FEASIBILITY, math.sqrt(problem.rtol or 0.0))
    # Scaling the rows magnifies the relative residual by at most their spread, which usually settles the matter.
    if max(residual / float(np.linalg.norm(y)), EPS) * _row_spread_bound(problem, coefficients) <= allowed:
        return True
    return fits_short_rows(problem.given_matrix, problem.given_y, coefficients, allowed)


def _row_spread_bound(problem: Problem, coefficients: Array) -> float:
    """A bound on the longest row over the shortest that needs no pass over the matrix, for a c that fits closely.

    No row is longer than √terms times the largest entry. And ‖a‖·‖c‖₁ ≥ |a·c|, which exceeds half the row's |y|.
    """
    least = float(np.abs(problem.given_y).min())
    if least == 0:
        return math.inf
    with np.errstate(over="ignore"):
        objective = float(np.abs(coefficients).sum())
    return 2 * math.sqrt(len(coefficients)) * (problem.given_peak * objective / least)


def fits_short_rows(matrix: Array, y: Array, coefficients: Array, allowed: float) -> bool:
    """Whether ‖D(Ac − y)‖ ≤ allowed·‖Dy‖, where D scales each row of A to unit length.

    Scaling a row does not change the equations Ac = y, yet the plain residual hides any miss in a short row. A miss
    is not compared with its own entry of y, which may be nothing but rounding. Rows of zeros say nothing about c, and
    are left to the plain residual.
    """
    with np.errstate(all="ignore"):
        lengths = np.sqrt(np.einsum("ij,ij->i", matrix, matrix))
        if lengths.min() < 1 / _SAFE_LENGTH or lengths.max() > _SAFE_LENGTH:
            peaks = np.abs(matrix).max(axis=1)
            nonzero = peaks > 0
            matrix, y = matrix[nonzero] / peaks[nonzero, None], y[nonzero] / peaks[nonzero]
            lengths = np.linalg.norm(matrix, axis=1)
        unit = unit_near(np.abs(coefficients).max())
        wanted = y / lengths / unit
        misses = matrix @ (coefficients / unit) / lengths - wanted
    return bool(np.isfinite(misses).all() and linalg.norm(misses) <= allowed * linalg.norm(wanted))


def is_feasible(residual: float, y: Array, tolerance: float) -> bool:
    return bool(residual <= tolerance + FEASIBILITY * np.linalg.norm(y))


def is_optimal(matrix: Array, y: Array, tolerance: float, attempt: Attempt) -> bool:
    """Weak duality: every feasible c has ‖c‖₁ ≥ (y·ν − ε‖ν‖)/‖Aᵀν‖∞, whatever ν is."""
    size = np.abs(attempt.dual).max()
    if not 0 < size < np.inf:
        return False
    dual = attempt.dual / size
    largest, objective = np.abs(dual @ matrix).max(), np.abs(attempt.coefficients).sum()
    gap = objective * largest - (y @ dual - tolerance * np.linalg.norm(dual))
    # When ε is close to ‖y‖ the bound is a small difference, and its own rounding would exceed the tolerance.
    rounding = _BOUND_ROUNDING * tolerance * np.linalg.norm(dual) if tolerance > np.linalg.norm(y) / 2 else 0.0
    return bool(largest > 0 and abs(gap) <= OPTIMALITY * objective * largest + rounding)
