"""Weighted ℓ1 in which some weights are 0, or negligible, so that their coefficients are free.

The free columns F fit all that lies in their span. With N an orthonormal basis of its complement, the other columns P
solve the smaller problem ‖Nᵀ(Pc − y)‖ ≤ ε, and least squares then gives the coefficients of F.
"""

import dataclasses
from collections.abc import Callable

import numpy as np
from scipy import linalg

from ..validation import Array, check_matrix_size
from .certificate import DUALITY_GAP_RTOL, FEASIBILITY_RTOL
from .solver import EXACT_FIT_RTOL, Solution, Tolerance, scaled_columns

WeightedSolve = Callable[[Array, Array, Array], Solution]  # (matrix, y, positive weights)

_ROUNDING = 1e-13
_NEGLIGIBLE_WEIGHT = 1e-8  # Relative to the largest. Below about √(machine epsilon), rounding can spoil the path.


def solve(weighted_solve: WeightedSolve, matrix: Array, y: Array, weights: Array, tolerance: Tolerance) -> Solution:
    """Free the columns of weight 0; and those of negligible weight, if the solve fails with them."""
    if not weights.all():
        return _solve_without(weights == 0, weighted_solve, matrix, y, weights, tolerance)
    solution = weighted_solve(matrix, y, weights)
    is_free = weights < _NEGLIGIBLE_WEIGHT * weights.max()
    if solution.converged or not is_free.any():
        return solution

    freed = _solve_without(is_free, weighted_solve, matrix, y, weights, tolerance)
    # Dropping terms from the objective cannot raise its minimum, so their cost bounds the loss.
    costs = weights / weights.max() * np.abs(freed.coefficients)
    is_minimal = costs[is_free].sum() <= DUALITY_GAP_RTOL * costs[~is_free].sum()
    return freed if freed.converged and is_minimal else solution


def _solve_without(
    is_free: Array, weighted_solve: WeightedSolve, matrix: Array, y: Array, weights: Array, tolerance: Tolerance
) -> Solution:
    check_matrix_size(len(y), len(y))
    free, free_norms = scaled_columns(matrix[:, is_free], 1.0, to_unit_length=True)
    penalised = matrix[:, ~is_free]
    complement = linalg.null_space(free.T)
    reduced_y = y @ complement
    y_norm = linalg.norm(y)
    if linalg.norm(reduced_y) <= EXACT_FIT_RTOL * y_norm:
        reduced = Solution(np.zeros(penalised.shape[1]), 0.0, True, 0.0 if tolerance == "cv" else float(tolerance))
    else:
        projected = complement.T @ penalised
        # Of a column in the span of the free ones, only rounding is left.
        projected[:, linalg.norm(projected, axis=0) <= _ROUNDING * linalg.norm(penalised, axis=0)] = 0
        reduced = solve(weighted_solve, projected, reduced_y, weights[~is_free], tolerance)

    coefficients = np.zeros(len(weights))
    coefficients[~is_free] = reduced.coefficients
    coefficients[is_free] = np.linalg.lstsq(free, y - penalised @ reduced.coefficients)[0] / free_norms
    residual = float(linalg.norm(matrix @ coefficients - y))
    fits = residual <= max(reduced.residual, reduced.tolerance) + FEASIBILITY_RTOL * y_norm
    converged = bool(reduced.converged and fits)
    return dataclasses.replace(reduced, coefficients=coefficients, residual=residual, converged=converged)
