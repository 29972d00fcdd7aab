"""A user's solver, which is a function or a scikit-learn regressor: call it, and check what it returns."""

import dataclasses
import math
from typing import Any

import numba
import numpy as np
from scipy import linalg

from ..plugins import Interface, plugin_error, requested_extras
from ..sampling import Design
from ..validation import Array, finite_array, generator, integer, number
from . import sklearn_regressor
from .certificate import is_feasible, is_least_squares
from .cross_validation import Rows, choose_tolerance_by_refitting
from .hybrid_lars import hybrid_lars
from .solver import UNSTATED, Options, Solution, Tolerance, constant_term, power_of_two_near, scaled_columns
from .subspace_pursuit import SubspacePursuit

_INTERFACE = Interface(
    role="solver",
    arguments=("matrix", "y", "tolerance"),
    extras=("basis", "design", "rng"),
    returns="the coefficients, one for each column, or a csa.Solution(coefficients, residual, converged)",
)
_REJECTS_CV = (TypeError, ValueError, numba.TypingError)  # What a function raises if it takes "cv" for a number.


def solve(
    solver: Any,
    options: Options,
    matrix: Array,
    y: Array,
    weights: Array | None,
    extras: dict[str, Any],
    transform: Array | None,
) -> Solution:
    """Call a function or regressor on a copy of the scaled columns, and recompute its residual.

    An extra that the caller lacks is None. `transform` is T, if the matrix is √W·Φ·T.
    """
    tolerance, scale_columns, *_ = options
    scaled, column_scales = scaled_columns(matrix, 1.0, to_unit_length=True) if scale_columns else (matrix, 1.0)
    if weights is not None:
        scaled = scaled / weights
        column_scales = column_scales * weights
    if sklearn_regressor.is_regressor(solver):
        constant = constant_term(scaled, extras["basis"])  # The coefficients of the function 1.
        if extras["basis"] is not None:
            constant = column_scales * (constant if transform is None else linalg.solve(transform, constant))
        fitted, converged = sklearn_regressor.fit(solver, scaled, y, constant, generator(extras["rng"] or 0))
        # A regressor has its own penalty and stopping rule, so the tolerance is only recorded.
        residual = _residual(scaled, y, fitted)
        solution = Solution(fitted, residual, converged, residual if tolerance == "cv" else float(tolerance))
    else:
        solution = _solve_with_function(solver, scaled, y, tolerance, extras)
    with np.errstate(over="ignore"):
        coefficients = solution.coefficients / column_scales
    residual = _residual(matrix, y, coefficients)
    if not (math.isfinite(residual) and np.isfinite(coefficients).all()):
        raise plugin_error(solver, _INTERFACE, "returned coefficients so large that A·c overflows; rescale A or y")
    return dataclasses.replace(solution, coefficients=coefficients, residual=residual)


def _residual(matrix: Array, y: Array, coefficients: Array) -> float:
    with np.errstate(over="ignore", invalid="ignore"):
        return float(linalg.norm(matrix @ coefficients - y, check_finite=False))  # Unlike numpy's, it rescales.


def extras_requested_by(function: Any) -> tuple[str, ...]:
    """The extras that a function needs. Raise a ValueError if its signature is wrong."""
    maker = getattr(function, "func", function)  # It may be a functools.partial.
    if isinstance(maker, type) and hasattr(maker, "predict"):
        raise plugin_error(function, _INTERFACE, f"is a class; give a regressor as an instance, {maker.__name__}()")
    return requested_extras(function, _INTERFACE)


def _solve_with_function(
    function: Any, matrix: Array, y: Array, tolerance: Tolerance, available: dict[str, Any]
) -> Solution:
    """A function gets "cv" as it is. If it cannot take that, its tolerance is cross-validated for it."""
    requested = {name: available[name] for name in extras_requested_by(function)}
    if missing := [name for name, extra in requested.items() if extra is None]:
        problem = f"asks for {', '.join(missing)}, which basis_pursuit lacks; use csa.approximate or functools.partial"
        raise plugin_error(function, _INTERFACE, problem)
    if getattr(function, "func", function) is hybrid_lars or type(function) is SubspacePursuit:
        requested["basis"] = available["basis"]  # Optional for them: it tells which column is the constant.

    def call(rows: Rows, tolerance: Tolerance) -> Any:
        extras = dict(requested)
        if "design" in extras:
            design = extras["design"]
            extras["design"] = Design(design.points[rows].copy(), log_weights=design.log_weights[rows].copy())
        return function(matrix[rows].copy(order="K"), y[rows].copy(), tolerance, **extras)

    def fit(rows: Rows, tolerance: float) -> Array:
        return _coefficients(function, call(rows, tolerance), matrix.shape[1])

    all_rows = slice(None)
    if tolerance == "cv":
        try:
            returned = call(all_rows, "cv")
        except _REJECTS_CV:
            tolerance = choose_tolerance_by_refitting(matrix, y, fit)
        else:
            return _as_solution(function, returned, matrix, y, "cv")
    return _as_solution(function, call(all_rows, tolerance), matrix, y, tolerance)


def _coefficients(function: Any, returned: Any, n_terms: int) -> Array:
    """The checked coefficients in what a function returned."""
    given = returned.coefficients if isinstance(returned, Solution) else returned
    if given is None:
        raise plugin_error(function, _INTERFACE, "returned None")
    try:
        coefficients = finite_array("its coefficients", given)
    except ValueError as error:
        raise plugin_error(function, _INTERFACE, f"returned a bad {type(returned).__name__}: {error}") from None
    if coefficients.shape != (n_terms,):
        problem = f"must return coefficients of shape ({n_terms},), not {coefficients.shape}"
        raise plugin_error(function, _INTERFACE, problem)
    return coefficients


def _as_solution(function: Any, returned: Any, matrix: Array, y: Array, tolerance: Tolerance) -> Solution:
    """What a function returned for this tolerance, checked and completed."""
    coefficients = _coefficients(function, returned, matrix.shape[1])
    residual = _residual(matrix, y, coefficients)
    if not isinstance(returned, Solution):
        used = residual if tolerance == "cv" else float(tolerance)  # Given "cv", it has chosen its own residual.
        return Solution(coefficients, residual, _is_converged(matrix, y, coefficients, residual, used), used)
    is_known = returned.tolerance is not UNSTATED or tolerance == "cv"
    try:
        if np.ndim(returned.converged) or returned.converged not in (True, False):
            raise ValueError(f"`converged` must be True or False, not {returned.converged!r}")
        used = number("the tolerance that the solver reports", returned.tolerance if is_known else tolerance, minimum=0)
        steps = integer("the count of steps", returned.steps, 0)
    except ValueError as error:
        raise plugin_error(function, _INTERFACE, f"returned a bad Solution: {error}") from None
    return Solution(coefficients, residual, bool(returned.converged), used, steps)


def _is_converged(matrix: Array, y: Array, coefficients: Array, residual: float, tolerance: float) -> bool:
    """Whether the residual is within the tolerance, or is the least that any coefficients have."""
    y_scale = power_of_two_near(float(np.abs(y).max()))
    scaled_y = y / y_scale
    if is_feasible(residual / y_scale, scaled_y, tolerance / y_scale):
        return True
    scaled_matrix, matrix_scale = scaled_columns(matrix, float(np.abs(matrix).max()), to_unit_length=False)
    with np.errstate(over="ignore", invalid="ignore"):
        return is_least_squares(scaled_matrix, scaled_y, coefficients * matrix_scale / y_scale)
