"""What a solve returns, and the test that every solver's answer must pass to count as converged."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..checks import Array

FEASIBILITY = 1e-9
OPTIMALITY = 5e-8


@dataclass(frozen=True, eq=False)
class Solution:
    """The result of `basis_pursuit`.

    Attributes
    ----------
    coefficients : shape (terms,)
    residual : ‖Ac − y‖₂
    converged : the residual is within 1e-9·‖y‖ of the tolerance, and a dual vector proves ‖c‖₁ minimal to 5e-8.
    tolerance : the ε that was used, which cross-validation may have chosen.
    steps : the solver's own count of iterations.
    """

    coefficients: Array
    residual: float
    converged: bool
    tolerance: float = 0.0
    steps: int = 0


class Attempt(NamedTuple):
    """A solver's answer, with the dual vector that should prove it optimal."""

    coefficients: Array
    dual: Array
    steps: int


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
    rounding = 1e-14 * tolerance * np.linalg.norm(dual) if tolerance > np.linalg.norm(y) / 2 else 0.0
    return bool(largest > 0 and abs(gap) <= OPTIMALITY * objective * largest + rounding)
