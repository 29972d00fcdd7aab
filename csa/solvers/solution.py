"""What a solve is given, and what it returns."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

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


class Problem(NamedTuple):
    """The data rescaled to order one, as a built-in solver gets them, and also as the caller gave them."""

    matrix: Array
    y: Array
    tolerance: float
    rtol: float | None
    given_matrix: Array
    given_y: Array
    given_peak: float  # The largest |entry| of `given_matrix`.


class Attempt(NamedTuple):
    """A solver's answer, with the dual vector that should prove it optimal."""

    coefficients: Array
    dual: Array
    steps: int
    column_scale: Array | None = None  # If the objective was Σ|cⱼ|/scaleⱼ.
