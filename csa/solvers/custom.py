"""A user's solver, which is a function or a scikit-learn regressor: call it, and check what it returns."""

import dataclasses
import math
from dataclasses import dataclass
from typing import Any

import numba
import numpy as np
from scipy import linalg

from ..basis import Basis
from ..plugins import Interface, plugin_error, requested_extras
from ..sampling import Design
from ..validation import Array, finite_array, integer, number
from . import sklearn_regressor
from .certificate import is_feasible, is_least_squares
from .cross_validation import Rows, choose_tolerance_by_refitting
from .sklearn_regressor import is_regressor
from .solver import Solution, Tolerance, power_of_two_near, scaled_columns, states_tolerance
from .weighted import Weighted

_INTERFACE = Interface(
    role="solver",
    arguments=("matrix", "y", "tolerance"),
    extras=("basis", "design", "rng"),
    returns="the coefficients, one for each column, or a csa.Solution(coefficients, residual, converged)",
)
_REJECTS_CV = (TypeError, ValueError, numba.TypingError)  # What a function raises if it takes "cv" for a number.


@dataclass(frozen=True, eq=False)
class CustomSolver:
    """A user's solver, with the extras that it may ask for."""

    plugin: Any
    extras: dict[str, Any]
    transform: Array | None = None  # T, if the matrix is √W·Φ·T.


def is_custom(solver: Any) -> bool:
    """Whether this is a user's solver, and not the name of a built-in one."""
    return isinstance(solver, CustomSolver) or callable(solver) or is_regressor(solver)


def check_signature(solver: Any) -> None:
    """Refuse a function with a wrong signature, or a regressor that is not linear, before there are data."""
    plugin = solver.plugin if isinstance(solver, CustomSolver) else solver
    if is_regressor(plugin):
        sklearn_regressor.check_linear(plugin)
    else:
        _requested_extras(plugin)


def solve(
    solver: Any, matrix: Array, scaled: Array, column_scales: Array | float, y: Array, tolerance: Tolerance
) -> Solution:
    """Call a user's solver on a copy of `scaled`, which is matrix / column_scales, and recompute its residual."""
    if not isinstance(solver, CustomSolver):
        solver = CustomSolver(solver, {})
    if type(solver.plugin) is Weighted:  # It ends in `basis_pursuit`, so a copy and checks here would only cost time.
        extras = _select_extras(solver, ("basis",))
        solution = solver.plugin(scaled, y, tolerance, **extras)
        if scaled is matrix:
            return solution
    elif is_regressor(solver.plugin):
        solution = _solve_with_regressor(solver, scaled, column_scales, y, tolerance)
    else:
        solution = _solve_with_function(solver, scaled, y, tolerance)
    with np.errstate(over="ignore"):
        coefficients = solution.coefficients / column_scales
    residual = _residual(matrix, y, coefficients)
    if not (math.isfinite(residual) and np.isfinite(coefficients).all()):
        raise plugin_error(
            solver.plugin, _INTERFACE, "returned coefficients so large that A·c overflows; rescale A or y"
        )
    return dataclasses.replace(solution, coefficients=coefficients, residual=residual)


def _residual(matrix: Array, y: Array, coefficients: Array) -> float:
    with np.errstate(over="ignore", invalid="ignore"):
        return float(linalg.norm(matrix @ coefficients - y, check_finite=False))  # Unlike numpy's, it rescales.


def _solve_with_regressor(
    solver: CustomSolver, matrix: Array, column_scales: Array | float, y: Array, tolerance: Tolerance
) -> Solution:
    """A regressor has its own penalty and stopping rule, so the tolerance is only recorded."""
    if "basis" in solver.extras:
        constant = _constant_function(solver.extras["basis"], solver.transform) * column_scales
    else:
        constant = sklearn_regressor.find_constant_column(matrix)
    rng = solver.extras.get("rng", np.random.default_rng(0))
    coefficients, converged = sklearn_regressor.fit(solver.plugin, matrix, y, constant, rng)
    residual = _residual(matrix, y, coefficients)
    return Solution(coefficients, residual, converged, residual if tolerance == "cv" else float(tolerance))


def _constant_function(basis: Basis, transform: Array | None) -> Array:
    """The coefficients of the function 1 in the columns of Φ·T; zeros if the basis has no constant term."""
    coefficients = (basis.indices.sum(axis=1) == 0).astype(float)
    return coefficients if transform is None else linalg.solve(transform, coefficients)


def _requested_extras(function: Any) -> tuple[str, ...]:
    maker = getattr(function, "func", function)  # It may be a functools.partial.
    if isinstance(maker, type) and hasattr(maker, "predict"):
        raise plugin_error(function, _INTERFACE, f"is a class; give a regressor as an instance, {maker.__name__}()")
    return requested_extras(function, _INTERFACE)


def _select_extras(solver: CustomSolver, names: tuple[str, ...]) -> dict[str, Any]:
    if missing := [name for name in names if name not in solver.extras]:
        problem = f"asks for {', '.join(missing)}, which basis_pursuit lacks; use csa.approximate or functools.partial"
        raise plugin_error(solver.plugin, _INTERFACE, problem)
    return {name: solver.extras[name] for name in names}


def _solve_with_function(solver: CustomSolver, matrix: Array, y: Array, tolerance: Tolerance) -> Solution:
    """A function gets "cv" as it is. If it cannot take that, its tolerance is cross-validated for it."""
    function = solver.plugin
    requested = _select_extras(solver, _requested_extras(function))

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
    is_known = states_tolerance(returned) or tolerance == "cv"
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
