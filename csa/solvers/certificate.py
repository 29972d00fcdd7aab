"""The test that an ℓ1 solver's answer must pass to count as converged."""

import numpy as np

from ..checks import Array
from .solution import Attempt, Problem

FEASIBILITY = 1e-9  # How far the residual may exceed the tolerance, relative to ‖y‖.
OPTIMALITY = 5e-8  # The largest duality gap, relative to ‖c‖₁.
_BOUND_ROUNDING = 1e-14  # The relative rounding error of the terms in the dual bound.


def certify_l1(problem: Problem, attempt: Attempt, coefficients: Array, residual: float) -> bool:
    """Whether the answer is feasible, and its dual vector proves ‖c‖₁ minimal."""
    matrix, y, tolerance = problem.matrix, problem.y, problem.tolerance
    return is_feasible(residual, y, tolerance) and is_optimal(matrix, y, tolerance, attempt)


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
