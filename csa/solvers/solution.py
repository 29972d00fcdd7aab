"""The result of a solve."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from ..validation import Array

Tolerance = float | Literal["cv"]


@dataclass(frozen=True, eq=False)
class Solution:
    """The result of `basis_pursuit`, and what a solver of your own returns.

    Attributes
    ----------
    coefficients : ndarray of shape (terms,)
        The c, one for each term.
    residual : float
        ‖Ac − y‖₂.
    converged : bool
        For an ℓ1 solver, the residual is within 1e-9·‖y‖ of the tolerance, and a dual vector proves ‖c‖₁ minimal to
        5e-8. At tolerance 0 the equations must also hold once every row is scaled to unit length. The manual's table
        of solvers says what it proves for the others.
    tolerance : float
        The ε that was used, which cross-validation may have chosen.
    steps : int
        The solver's own count of iterations.
    """

    coefficients: Array
    residual: float
    converged: bool
    tolerance: float = 0.0
    steps: int = 0


SolverFunction = Callable[[Array, Array, Tolerance], Solution]  # A user's solver: (matrix, y, tolerance).
