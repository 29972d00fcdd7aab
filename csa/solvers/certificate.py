"""Certificates of feasibility and optimality, which a solver's answer needs in order to count as converged."""

import math

import numpy as np
from scipy import linalg

from ..validation import Array
from .solver import EPS, RawSolution, ScaledProblem, power_of_two_near

FEASIBILITY_RTOL = 1e-9  # How far the residual may exceed the tolerance, relative to ‖y‖.
DUALITY_GAP_RTOL = 5e-8  # The largest duality gap, relative to ‖c‖₁.
_BOUND_ROUNDING = 1e-14  # The relative rounding error of the terms in the dual bound.
_SAFE_NORM = 1e50  # Within this factor of 1, a row's squares and its product with c stay in range.


def certify_l1(problem: ScaledProblem, raw: RawSolution, coefficients: Array, residual: float) -> bool:
    """Whether the answer is feasible, and its dual vector proves ‖c‖₁ minimal."""
    is_within_tolerance = certify_residual(problem, raw, coefficients, residual)
    return is_within_tolerance and is_optimal(problem.matrix, problem.y, problem.tolerance, raw)


def certify_residual(problem: ScaledProblem, raw: RawSolution, coefficients: Array, residual: float) -> bool:
    """Whether the residual is within the tolerance."""
    y = problem.y
    tolerance = problem.tolerance
    if not is_feasible(residual, y, tolerance):
        return False
    if tolerance > 0:
        return True
    # The residual of an early stop may fall on the rows of small norm, so they need only half the digits of rtol.
    row_rtol = max(FEASIBILITY_RTOL, math.sqrt(problem.rtol or 0.0))
    # Scaling the rows magnifies the relative residual by at most the ratio of their norms. That usually suffices.
    relative_residual = max(residual / float(np.linalg.norm(y)), EPS)
    if relative_residual * _row_norm_ratio_bound(problem, coefficients) <= row_rtol:
        return True
    return _fits_equilibrated_rows(problem.original_matrix, problem.original_y, coefficients, row_rtol)


def _row_norm_ratio_bound(problem: ScaledProblem, coefficients: Array) -> float:
    """A bound on the longest row over the shortest that needs no pass over the matrix, for a c that fits closely.

    No row is longer than √terms times the largest entry. And ‖a‖·‖c‖₁ ≥ |a·c|, which exceeds half the row's |y|.
    """
    min_abs_y = float(np.abs(problem.original_y).min())
    if min_abs_y == 0:
        return math.inf
    with np.errstate(over="ignore"):
        objective = float(np.abs(coefficients).sum())
    return 2 * math.sqrt(len(coefficients)) * (problem.original_max_abs * objective / min_abs_y)


def _fits_equilibrated_rows(matrix: Array, y: Array, coefficients: Array, row_rtol: float) -> bool:
    """Whether ‖D(Ac − y)‖ ≤ row_rtol·‖Dy‖, where D scales each row of A to unit length.

    Scaling a row does not change the equations Ac = y, yet the plain residual hides any error in a short row. An
    error is not compared with its own entry of y, which may be nothing but rounding. Rows of zeros say nothing about c,
    and are left to the plain residual.
    """
    with np.errstate(all="ignore"):
        row_norms = np.sqrt(np.einsum("ij,ij->i", matrix, matrix))
        if row_norms.min() < 1 / _SAFE_NORM or row_norms.max() > _SAFE_NORM:
            row_maxima = np.abs(matrix).max(axis=1)
            nonzero = row_maxima > 0
            matrix = matrix[nonzero] / row_maxima[nonzero, None]
            y = y[nonzero] / row_maxima[nonzero]
            row_norms = np.linalg.norm(matrix, axis=1)
        scale = power_of_two_near(np.abs(coefficients).max())
        scaled_y = y / row_norms / scale
        scaled_residual = matrix @ (coefficients / scale) / row_norms - scaled_y
    if not np.isfinite(scaled_residual).all():
        return False
    return bool(linalg.norm(scaled_residual) <= row_rtol * linalg.norm(scaled_y))


def is_feasible(residual: float, y: Array, tolerance: float) -> bool:
    """Whether a residual norm is within the tolerance, up to rounding."""
    return bool(residual <= tolerance + FEASIBILITY_RTOL * np.linalg.norm(y))


def is_least_squares(matrix: Array, y: Array, coefficients: Array) -> bool:
    """Whether there are more rows than columns, and the residual is orthogonal to every column."""
    if len(matrix) <= matrix.shape[1]:
        return False
    gradient = np.abs((matrix @ coefficients - y) @ matrix)
    return bool(np.all(gradient <= FEASIBILITY_RTOL * np.linalg.norm(y) * np.linalg.norm(matrix, axis=0)))


def is_optimal(matrix: Array, y: Array, tolerance: float, raw: RawSolution) -> bool:
    """Weak duality: every feasible c has ‖c‖₁ ≥ (y·ν − ε‖ν‖)/‖Aᵀν‖∞, whatever ν is."""
    max_abs = np.abs(raw.dual).max()
    if not 0 < max_abs < np.inf:
        return False
    dual = raw.dual / max_abs
    max_correlation = np.abs(dual @ matrix).max()
    objective = np.abs(raw.coefficients).sum()
    dual_objective = y @ dual - tolerance * np.linalg.norm(dual)
    gap = objective * max_correlation - dual_objective
    # When ε is close to ‖y‖ the bound is a small difference, and its own rounding would exceed the tolerance.
    rounding = _BOUND_ROUNDING * tolerance * np.linalg.norm(dual) if tolerance > np.linalg.norm(y) / 2 else 0.0
    return bool(max_correlation > 0 and abs(gap) <= DUALITY_GAP_RTOL * objective * max_correlation + rounding)
