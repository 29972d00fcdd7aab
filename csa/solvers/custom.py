"""Call a solver that the user wrote, and check what it returns."""

import math
from collections.abc import Callable

import numpy as np
from scipy import linalg

from ..validation import Array, finite_array, integer, number
from .scaling import scaled_columns
from .solution import Solution, Tolerance

SolverFunction = Callable[[Array, Array, Tolerance], Solution]


def solve_with(
    function: SolverFunction, matrix: Array, peak: float, y: Array, tolerance: Tolerance, scale_columns: bool
) -> Solution:
    """The function's own answer and verdict, with the residual computed afresh. `peak` is the largest |entry|."""
    if scale_columns:
        passed, column_units = scaled_columns(matrix, peak, to_unit_length=True)
    else:
        passed, column_units = matrix.copy(order="K"), 1.0
    answer = _checked(function(passed, y.copy(), tolerance), matrix.shape[1])
    with np.errstate(over="ignore", invalid="ignore"):
        coefficients = answer.coefficients / column_units
        residual = float(linalg.norm(matrix @ coefficients - y, check_finite=False))  # Unlike numpy's, it rescales.
    if not (math.isfinite(residual) and np.isfinite(coefficients).all()):
        raise ValueError("the solver's coefficients are so large that A·c overflows; rescale A or y")
    return Solution(coefficients, residual, answer.converged, answer.tolerance, answer.steps)


def _checked(answer: object, n_terms: int) -> Solution:
    if not isinstance(answer, Solution):
        raise ValueError(
            f"a solver must return a csa.Solution(coefficients, residual, converged), not {type(answer).__name__}"
        )
    coefficients = finite_array("the solver's coefficients", answer.coefficients)
    if coefficients.shape != (n_terms,):
        raise ValueError(f"the solver's coefficients must have shape ({n_terms},), not {coefficients.shape}")
    if np.ndim(answer.converged) or answer.converged not in (True, False):
        raise ValueError(f"the solver's `converged` must be True or False, not {answer.converged!r}")
    tolerance = number("the tolerance that the solver reports", answer.tolerance, minimum=0)
    steps = integer("the solver's count of steps", answer.steps, 0)
    return Solution(coefficients, answer.residual, bool(answer.converged), tolerance, steps)
