"""What a solver declares about itself, so that no other code needs to know one by name."""

from collections.abc import Callable
from dataclasses import dataclass

from ..validation import Array
from .solution import Attempt, Problem, Solution

Path = Callable[[Array, Array, Array], Array]
Series = Callable[[Array], Solution | None]


@dataclass(frozen=True, kw_only=True)
class Solver:
    """A built-in solver. To add one, declare it as `SOLVER` in its own module and list it in `SOLVERS`.

    Attributes
    ----------
    solve : (matrix, y, tolerance, rtol, max_steps) -> Attempt, for data of order one and ‖y‖ above the tolerance.
    certify : (problem, attempt, coefficients, residual) -> whether the answer counts as converged. The coefficients
        are in the caller's units, and the residual in those of `problem.y`. A solver that does not minimise ‖c‖₁
        brings its own test in place of `certify_l1`.
    takes_tolerance : it accepts a tolerance above 0, and "cv".
    minimises_l1 : it finds the exact ℓ1 minimiser. Only then does a recovery imply that of every sparser part of the
        same signal, and from every larger set of the same rows.
    precision : the relative change that rounding may cause in its answer, however well conditioned the problem.
    forms_gram : it works with the Gram matrix, which squares the condition number.
    needs_fit : it seeks a residual within the tolerance, and fails if there is none.
    path : (matrix, y, falling tolerances) -> an answer for each, by which cross-validation chooses the tolerance. If
        None, the ℓ1 path serves.
    warm_start : matrix -> a function that, given y, finds the same answer at tolerance 0 for the matrix's first len(y)
        rows, from what its earlier calls have left. Either returns None where it cannot, or would be slower.
    absolute : its tests are absolute, so it gets the matrix as given, and a constant factor in the weights matters.
    """

    solve: Callable[[Array, Array, float, float | None, int | None], Attempt]
    certify: Callable[[Problem, Attempt, Array, float], bool]
    takes_tolerance: bool
    minimises_l1: bool
    precision: float = 0.0
    forms_gram: bool = False
    needs_fit: bool = True
    path: Path | None = None
    warm_start: Callable[[Array], Series | None] | None = None
    absolute: bool = False
