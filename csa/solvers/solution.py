"""The result of a solve."""

from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from ..validation import Array

Tolerance = float | Literal["cv"]
SolverChoice: TypeAlias = str | Any  # A built-in solver's name, or a user's function or scikit-learn regressor.

_UNSTATED = float("0")  # A zero that no caller can pass by accident, since it is told by its identity.


@dataclass(frozen=True, eq=False)
class Solution:
    """The result of `basis_pursuit`, and what a solver of your own may return.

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
        The ε that was used, which cross-validation may have chosen. If your solver leaves it out, the ε that it was
        given is recorded.
    steps : int
        The solver's own count of iterations.
    """

    coefficients: Array
    residual: float
    converged: bool
    tolerance: float = _UNSTATED
    steps: int = 0


def states_tolerance(solution: Solution) -> bool:
    """Whether the solution was given a tolerance, which may be 0."""
    return solution.tolerance is not _UNSTATED
