"""A user's solver, which is a function or a scikit-learn regressor: call it, and check what it returns."""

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

    `extras` holds those that the caller has. `transform` is T, if the matrix is √W·Φ·T.
    """
    tolerance, scale_columns, *_ = options
    scaled, column_scales = scaled_columns(matrix, 1.0, to_unit_length=True) if scale_columns else (matrix, 1.0)
    if weights is not None:
        scaled = scaled / weights
        column_scales = column_scales * weights
    converged = None
    if sklearn_regressor.is_regressor(solver):  # It has its own penalty and stop, so the tolerance is only recorded.
        constant = constant_term(scaled, extras.get("basis"))  # The coefficients of the function 1.
        if "basis" in extras:
            constant = column_scales * (constant if transform is None else linalg.solve(transform, constant))
        returned, converged = sklearn_regressor.fit(solver, scaled, y, constant, generator(extras.get("rng", 0)))
    else:
        returned, tolerance = _call_function(solver, scaled, y, tolerance, extras)

    with np.errstate(over="ignore", invalid="ignore"):
        coefficients = _coefficients(solver, returned, matrix.shape[1]) / column_scales
        residual = float(linalg.norm(matrix @ coefficients - y, check_finite=False))  # Unlike numpy's, it rescales.
    if not (math.isfinite(residual) and np.isfinite(coefficients).all()):
        raise plugin_error(solver, _INTERFACE, "returned coefficients so large that A·c overflows; rescale A or y")
    if isinstance(returned, Solution):
        return Solution(coefficients, residual, *_reported(solver, returned, tolerance))
    used = residual if tolerance == "cv" else float(tolerance)  # Given "cv", it has chosen its own residual.
    if converged is None:
        converged = _is_converged(matrix, y, coefficients, residual, used)
    return Solution(coefficients, residual, converged, used)


def extras_requested_by(function: Any) -> tuple[str, ...]:
    """The extras that a function needs. Raise a ValueError if its signature is wrong."""
    maker = getattr(function, "func", function)  # It may be a functools.partial.
    if isinstance(maker, type) and hasattr(maker, "predict"):
        raise plugin_error(function, _INTERFACE, f"is a class; give a regressor as an instance, {maker.__name__}()")
    return requested_extras(function, _INTERFACE)


def _call_function(
    function: Any, matrix: Array, y: Array, tolerance: Tolerance, available: dict[str, Any]
) -> tuple[Any, Tolerance]:
    """What it returns, and for which tolerance. It gets "cv" as it is, or failing that a cross-validated number."""
    requested = {name: available.get(name) for name in extras_requested_by(function)}
    if missing := [name for name, extra in requested.items() if extra is None]:
        problem = f"asks for {', '.join(missing)}, which basis_pursuit lacks; use csa.approximate or functools.partial"
        raise plugin_error(function, _INTERFACE, problem)
    if getattr(function, "func", function) is hybrid_lars or type(function) is SubspacePursuit:
        requested["basis"] = available.get("basis")  # Optional for them: it tells which column is the constant.

    def call(rows: Rows, tolerance: Tolerance) -> Any:
        extras = dict(requested)
        if "design" in extras:
            design = available["design"]
            extras["design"] = Design(design.points[rows].copy(), log_weights=design.log_weights[rows].copy())
        return function(matrix[rows].copy(order="K"), y[rows].copy(), tolerance, **extras)

    def fit(rows: Rows, tolerance: float) -> Array:
        return _coefficients(function, call(rows, tolerance), matrix.shape[1])

    all_rows = slice(None)
    if tolerance == "cv":
        try:
            return call(all_rows, "cv"), "cv"
        except _REJECTS_CV:
            tolerance = choose_tolerance_by_refitting(matrix, y, fit)
    return call(all_rows, tolerance), tolerance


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


def _reported(function: Any, returned: Solution, tolerance: Tolerance) -> tuple[bool, float, int]:
    """The checked verdict, tolerance and steps of a function that was given this tolerance."""
    is_known = returned.tolerance is not UNSTATED or tolerance == "cv"
    try:
        if np.ndim(returned.converged) or returned.converged not in (True, False):
            raise ValueError(f"`converged` must be True or False, not {returned.converged!r}")
        used = number("the tolerance that the solver reports", returned.tolerance if is_known else tolerance, minimum=0)
        steps = integer("the count of steps", returned.steps, 0)
    except ValueError as error:
        raise plugin_error(function, _INTERFACE, f"returned a bad Solution: {error}") from None
    return bool(returned.converged), used, steps


def _is_converged(matrix: Array, y: Array, coefficients: Array, residual: float, tolerance: float) -> bool:
    """Whether the residual is within the tolerance, or is the least that any coefficients have."""
    y_scale = power_of_two_near(float(np.abs(y).max()))
    scaled_y = y / y_scale
    if is_feasible(residual / y_scale, scaled_y, tolerance / y_scale):
        return True
    scaled_matrix, matrix_scale = scaled_columns(matrix, float(np.abs(matrix).max()), to_unit_length=False)
    with np.errstate(over="ignore", invalid="ignore"):
        return is_least_squares(scaled_matrix, scaled_y, coefficients * matrix_scale / y_scale)
