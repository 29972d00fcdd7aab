"""Run a built-in solver: scale the problem to order one, solve it, scale back, and certify the answer."""

import dataclasses
import math

import numpy as np
from scipy import linalg

from ..validation import Array, check_matrix_size
from .certificate import DUALITY_GAP_RTOL, FEASIBILITY_RTOL
from .cross_validation import choose_tolerance
from .solver import EXACT_FIT_RTOL, Options, ScaledProblem, Solution, Solver, power_of_two_near, scaled_columns

_ROUNDING = 1e-13
_NEGLIGIBLE_WEIGHT = 1e-8  # Relative to the largest. Below about √(machine epsilon), rounding can spoil the path.


def solve(
    solver: Solver, options: Options, matrix: Array, y: Array, weights: Array | None, max_abs: float | None = None
) -> Solution:
    """Solve with checked data and positive weights. `max_abs` is the largest |entry| of the matrix, if known."""
    tolerance, scale_columns, rtol, max_steps = options
    max_abs = float(max(matrix.max(), -matrix.min())) if max_abs is None else max_abs
    scaled = matrix
    column_scales: Array | float = 1.0
    if scale_columns or not solver.absolute_thresholds:
        scaled, column_scales = scaled_columns(matrix, max_abs, scale_columns)
    if weights is not None:
        weights = weights / power_of_two_near(weights.min())  # Only their ratios matter.
        scaled = scaled / weights
        column_scales = column_scales * weights

    y_scale = power_of_two_near(float(np.abs(y).max()))
    scaled_y = y / y_scale
    if tolerance == "cv":
        epsilon = choose_tolerance(scaled, scaled_y, solver.path) if scaled_y.any() else 0.0
    else:
        epsilon = float(tolerance) / y_scale
    y_norm = float(np.linalg.norm(scaled_y))
    if y_norm <= epsilon or max_abs == 0:
        return Solution(np.zeros(matrix.shape[1]), y_norm * y_scale, y_norm <= epsilon, epsilon * y_scale)

    raw = solver.solve(scaled, scaled_y, epsilon, rtol, max_steps)
    with np.errstate(over="ignore", invalid="ignore"):
        coefficients = raw.coefficients / column_scales * y_scale
        # Scaling back again exposes coefficients that underflow in the caller's units.
        rescaled = coefficients / y_scale * column_scales
        residual = float(np.linalg.norm(scaled @ rescaled - scaled_y))
    if not math.isfinite(residual):
        return Solution(np.zeros(matrix.shape[1]), y_norm * y_scale, False, epsilon * y_scale, raw.steps)
    problem = ScaledProblem(scaled, scaled_y, epsilon, rtol, matrix, y, max_abs)
    converged = solver.certify(problem, raw, coefficients, residual)
    return Solution(coefficients, residual * y_scale, converged, epsilon * y_scale, raw.steps)


def solve_with_free_columns(solver: Solver, options: Options, matrix: Array, y: Array, weights: Array) -> Solution:
    """Free the columns of weight 0; and those of negligible weight, if the solve fails with them."""
    if not weights.all():
        return _solve_without(weights == 0, solver, options, matrix, y, weights)
    solution = solve(solver, options, matrix, y, weights)
    is_free = weights < _NEGLIGIBLE_WEIGHT * weights.max()
    if solution.converged or not is_free.any():
        return solution

    freed = _solve_without(is_free, solver, options, matrix, y, weights)
    # Dropping terms from the objective cannot raise its minimum, so their cost bounds the loss.
    costs = weights / weights.max() * np.abs(freed.coefficients)
    is_minimal = costs[is_free].sum() <= DUALITY_GAP_RTOL * costs[~is_free].sum()
    return freed if freed.converged and is_minimal else solution


def _solve_without(
    is_free: Array, solver: Solver, options: Options, matrix: Array, y: Array, weights: Array
) -> Solution:
    """The free columns F fit all that lies in their span.

    With N an orthonormal basis of its complement, the other columns P solve the smaller problem ‖Nᵀ(Pc − y)‖ ≤ ε, and
    least squares then gives the coefficients of F.
    """
    check_matrix_size(len(y), len(y))
    free, free_norms = scaled_columns(matrix[:, is_free], 1.0, to_unit_length=True)
    penalised = matrix[:, ~is_free]
    complement = linalg.null_space(free.T)
    reduced_y = y @ complement
    y_norm = linalg.norm(y)
    if linalg.norm(reduced_y) <= EXACT_FIT_RTOL * y_norm:
        tolerance = 0.0 if options.tolerance == "cv" else float(options.tolerance)
        reduced = Solution(np.zeros(penalised.shape[1]), 0.0, True, tolerance)
    else:
        projected = complement.T @ penalised
        # Of a column in the span of the free ones, only rounding is left.
        projected[:, linalg.norm(projected, axis=0) <= _ROUNDING * linalg.norm(penalised, axis=0)] = 0
        reduced = solve_with_free_columns(solver, options, projected, reduced_y, weights[~is_free])

    coefficients = np.zeros(len(weights))
    coefficients[~is_free] = reduced.coefficients
    coefficients[is_free] = np.linalg.lstsq(free, y - penalised @ reduced.coefficients)[0] / free_norms
    residual = float(linalg.norm(matrix @ coefficients - y))
    fits = residual <= max(reduced.residual, reduced.tolerance) + FEASIBILITY_RTOL * y_norm
    converged = bool(reduced.converged and fits)
    return dataclasses.replace(reduced, coefficients=coefficients, residual=residual, converged=converged)
