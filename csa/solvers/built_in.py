"""Run a built-in solver: scale the problem to order one, solve it, scale back, and certify the answer."""

import math

import numpy as np

from ..validation import Array
from .cross_validation import choose_tolerance
from .solver import ScaledProblem, Solution, Solver, Tolerance, power_of_two_near, scaled_columns


def solve(
    solver: Solver,
    matrix: Array,
    y: Array,
    weights: Array | None = None,
    *,
    tolerance: Tolerance,
    max_abs: float | None = None,
    scale_columns: bool = False,
    rtol: float | None = None,
    max_steps: int | None = None,
) -> Solution:
    """Solve with checked data and positive weights. `max_abs` is the largest |entry| of the matrix, if known."""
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
