"""ℓ1 solvers: one module each, whose `solve` takes data of order one and returns an `Attempt`."""

import math
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..checks import Array, array_and_peak, choice, integer, number
from . import highs, homotopy, lars
from .cross_validation import choose_tolerance
from .solution import Solution, is_feasible, is_optimal

__all__ = ["Solution", "Tolerance", "basis_pursuit"]

Tolerance = float | Literal["cv"]

_SOLVERS = {"homotopy": homotopy.solve, "lars": lars.solve, "highs": highs.solve}


def basis_pursuit(
    A: ArrayLike,
    y: ArrayLike,
    tolerance: Tolerance = 0.0,
    *,
    solver: str = "homotopy",
    scale_columns: bool = False,
    rtol: float | None = None,
    max_steps: int | None = None,
) -> Solution:
    """Minimise ‖c‖₁ subject to ‖Ac − y‖₂ ≤ tolerance.

    Parameters
    ----------
    A, y
        Shapes (rows, terms) and (rows,).
    tolerance
        ε, in the units of y, or "cv" to choose it by five-fold cross-validation.
    solver
        "homotopy", "lars" (scikit-learn) or "highs" (ε = 0 only).
    scale_columns
        Minimise Σ‖aⱼ‖·|cⱼ| instead, as solvers do that scale the columns aⱼ to unit length.
    rtol
        The solver may stop at a residual of rtol·‖y‖. By default it goes as far as rounding allows.
    max_steps
        A cap on the solver's iterations.

    Examples
    --------
    >>> solution = basis_pursuit([[1.0, 0.0, 1.0], [0.0, 1.0, 1.0]], [2.0, 2.0])
    >>> solution.coefficients.round(12), solution.converged
    (array([0., 0., 2.]), True)
    """
    solve = choice("solver", solver, _SOLVERS)
    (matrix, matrix_peak), (target, target_peak) = array_and_peak("A", A), array_and_peak("y", y)
    if matrix.ndim != 2 or not matrix.size or target.shape != matrix.shape[:1]:
        raise ValueError(f"A and y must have shapes (rows, terms) and (rows,), not {matrix.shape} and {target.shape}")
    cross_validate = isinstance(tolerance, str) and tolerance == "cv"
    epsilon = 0.0 if cross_validate else number('tolerance (unless "cv")', tolerance, minimum=0)
    if solver == "highs" and (cross_validate or epsilon > 0):
        raise ValueError("highs solves only tolerance=0, a linear programme; choose from homotopy, lars")
    rtol = None if rtol is None else number("rtol", rtol, minimum=0)
    max_steps = None if max_steps is None else integer("max_steps", max_steps, 1)

    matrix, column_units = _scaled_columns(matrix, matrix_peak, scale_columns)
    unit = _unit(target_peak)
    target = target / unit
    epsilon = choose_tolerance(matrix, target) if cross_validate and target.any() else epsilon / unit
    length = float(np.linalg.norm(target))
    if length <= epsilon or matrix_peak == 0:
        return Solution(np.zeros(matrix.shape[1]), length * unit, length <= epsilon, epsilon * unit)

    attempt = solve(matrix, target, epsilon, rtol, max_steps)
    with np.errstate(over="ignore", invalid="ignore"):
        coefficients = attempt.coefficients / column_units * unit
        # Going back and forth exposes coefficients that underflow in the caller's units.
        residual = float(np.linalg.norm(matrix @ (coefficients / unit * column_units) - target))
    if not math.isfinite(residual):
        return Solution(np.zeros(matrix.shape[1]), length * unit, False, epsilon * unit, attempt.steps)
    converged = is_feasible(residual, target, epsilon) and is_optimal(matrix, target, epsilon, attempt)
    return Solution(coefficients, residual * unit, converged, epsilon * unit, attempt.steps)


def _unit(peak: float) -> float:
    """A power of two near `peak`. Dividing by it is exact."""
    return math.ldexp(0.5, math.frexp(peak)[1])


def _scaled_columns(matrix: Array, peak: float, to_unit_length: bool) -> tuple[Array, Array | float]:
    """The matrix at a scale where its squares are safe, and what each column was divided by."""
    if not to_unit_length:
        unit = _unit(peak)
        return (matrix, 1.0) if 1e-3 < unit < 1e3 else (matrix / unit, unit)
    peaks = np.maximum(matrix.max(axis=0), -matrix.min(axis=0))
    peaks[peaks == 0] = 1.0
    scaled = np.divide(matrix, peaks, order="F")
    lengths = np.maximum(np.sqrt(np.einsum("ij,ij->j", scaled, scaled)), 1.0)
    scaled /= lengths
    return scaled, peaks * lengths
