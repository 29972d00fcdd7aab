"""Solvers: one module each, which declares a `Solver`."""

import math

import numpy as np
from numpy.typing import ArrayLike

from ..validation import array_and_peak, choice, integer, number
from . import highs, homotopy, lars, lars_2016, least_squares, omp, reweighted
from .cross_validation import choose_tolerance
from .custom import SolverFunction, solve_with
from .scaling import scaled_columns, unit_near
from .solution import Problem, Solution, Tolerance
from .solver import Solver

__all__ = ["SOLVERS", "Solution", "Solver", "SolverFunction", "Tolerance", "basis_pursuit", "check_options"]

SOLVERS: dict[str, Solver] = {
    "homotopy": homotopy.SOLVER,
    "lars": lars.SOLVER,
    "lars_2016": lars_2016.SOLVER,
    "highs": highs.SOLVER,
    "reweighted": reweighted.SOLVER,
    "omp": omp.SOLVER,
    "least_squares": least_squares.SOLVER,
}


def basis_pursuit(
    A: ArrayLike,
    y: ArrayLike,
    tolerance: Tolerance = 0.0,
    *,
    solver: str | SolverFunction = "homotopy",
    scale_columns: bool = False,
    rtol: float | None = None,
    max_steps: int | None = None,
) -> Solution:
    """Minimise ‖c‖₁ subject to ‖Ac − y‖₂ ≤ tolerance.

    Parameters
    ----------
    A : array_like of shape (rows, terms)
        The matrix, usually `design.matrix(basis)`.
    y : array_like of shape (rows,)
        The values, usually `design.weigh(values)`.
    tolerance : float or str
        ε, in the units of y, or "cv" to choose it by five-fold cross-validation.
    solver : str or callable
        "homotopy", "lars" (scikit-learn) or "highs" (ε = 0 only) minimise ‖c‖₁. In its place, "reweighted" seeks
        the fewest terms by rounds of weighted ℓ1, "omp" by adding them greedily, and "least_squares" minimises ‖c‖₂.
        "lars_2016" follows the ℓ1 path, but stops where the solver of the paper's first author did.
        Or a function (matrix, y, tolerance) that returns a `Solution`. It gets copies of the data, and the tolerance
        as given. Its residual is computed afresh, and its `converged`, `tolerance` and `steps` are kept.
    scale_columns : bool
        Minimise Σ‖aⱼ‖·|cⱼ| instead, as solvers do that scale the columns aⱼ to unit length. A function is given the
        scaled columns.
    rtol : float, optional
        The solver may stop at a residual of rtol·‖y‖. By default it goes as far as rounding allows.
        Not for a function.
    max_steps : int, optional
        A cap on the solver's iterations. Not for a function.

    Returns
    -------
    Solution
        Look at its `converged`: a solve that fails raises no error.

    Raises
    ------
    ValueError
        If the shapes do not match, a number is not finite, or the solver does not take an option.

    Examples
    --------
    >>> solution = basis_pursuit([[1.0, 0.0, 1.0], [0.0, 1.0, 1.0]], [2.0, 2.0])
    >>> solution.coefficients.round(12), solution.converged
    (array([0., 0., 2.]), True)
    """
    check_options(solver, tolerance, rtol, max_steps)
    (given_matrix, matrix_peak), (given_y, y_peak) = array_and_peak("A", A), array_and_peak("y", y)
    if given_matrix.ndim != 2 or not given_matrix.size or given_y.shape != given_matrix.shape[:1]:
        raise ValueError(
            f"A and y must have shapes (rows, terms) and (rows,), not {given_matrix.shape} and {given_y.shape}"
        )
    if callable(solver):
        return solve_with(solver, given_matrix, matrix_peak, given_y, tolerance, scale_columns)

    chosen = SOLVERS[solver]
    matrix, column_units = scaled_columns(given_matrix, matrix_peak, scale_columns)
    if chosen.absolute and not scale_columns:
        matrix, column_units = given_matrix, 1.0
    unit = unit_near(y_peak)
    target = given_y / unit
    if tolerance == "cv":
        epsilon = choose_tolerance(matrix, target, chosen.path) if target.any() else 0.0
    else:
        epsilon = float(tolerance) / unit
    length = float(np.linalg.norm(target))
    if length <= epsilon or matrix_peak == 0:
        return Solution(np.zeros(matrix.shape[1]), length * unit, length <= epsilon, epsilon * unit)

    rtol = None if rtol is None else float(rtol)
    max_steps = None if max_steps is None else int(max_steps)
    attempt = chosen.solve(matrix, target, epsilon, rtol, max_steps)
    with np.errstate(over="ignore", invalid="ignore"):
        coefficients = attempt.coefficients / column_units * unit
        # Going back and forth exposes coefficients that underflow in the caller's units.
        residual = float(np.linalg.norm(matrix @ (coefficients / unit * column_units) - target))
    if not math.isfinite(residual):
        return Solution(np.zeros(matrix.shape[1]), length * unit, False, epsilon * unit, attempt.steps)
    problem = Problem(matrix, target, epsilon, rtol, given_matrix, given_y, matrix_peak)
    converged = chosen.certify(problem, attempt, coefficients, residual)
    return Solution(coefficients, residual * unit, converged, epsilon * unit, attempt.steps)


def check_options(
    solver: str | SolverFunction, tolerance: Tolerance, rtol: float | None = None, max_steps: int | None = None
) -> None:
    """Refuse the options that `basis_pursuit` would refuse, without solving anything."""
    cross_validate = isinstance(tolerance, str) and tolerance == "cv"
    exact = not cross_validate and number('tolerance (unless "cv")', tolerance, minimum=0) == 0
    if callable(solver):
        if rtol is not None or max_steps is not None:
            raise ValueError(
                "rtol and max_steps are options of the built-in solvers; "
                "give a function its own options with functools.partial"
            )
        return
    if not choice("solver", solver, SOLVERS).takes_tolerance and not exact:
        able = ", ".join(name for name, each in SOLVERS.items() if each.takes_tolerance)
        raise ValueError(f"{solver} solves only tolerance=0, not {tolerance!r}; choose from {able}")
    if rtol is not None:
        number("rtol", rtol, minimum=0)
    if max_steps is not None:
        integer("max_steps", max_steps, 1)
