"""`basis_pursuit`, and the table of solvers that it chooses from. Each solver's module declares a `Solver`."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ..validation import choice, finite_array_and_max, integer, matrix_fits, number
from . import custom, highs, homotopy, lars, least_squares, omp, reweighted
from .cross_validation import choose_tolerance
from .custom import with_extras
from .homotopy import lars_2016
from .sklearn_regressor import is_regressor
from .solver import (
    ScaledProblem,
    Solution,
    Solver,
    SolverChoice,
    Tolerance,
    WarmSolver,
    power_of_two_near,
    scaled_columns,
)

__all__ = [
    "SOLVERS",
    "Solution",
    "Solver",
    "SolverChoice",
    "Tolerance",
    "WarmSolver",
    "basis_pursuit",
    "check_options",
    "is_regressor",
    "with_extras",
]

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
    solver: SolverChoice = "homotopy",
    scale_columns: bool = False,
    rtol: float | None = None,
    max_steps: int | None = None,
) -> Solution:
    """Minimise ‖c‖₁ subject to ‖Ac − y‖₂ ≤ tolerance.

    Parameters
    ----------
    A : array_like or sparse matrix of shape (rows, terms)
        The matrix, usually `design.matrix(basis)`.
    y : array_like of shape (rows,)
        The values, usually `design.weigh(values)`.
    tolerance : float or str
        ε, in the units of y, or "cv" to choose it by five-fold cross-validation.
    solver : str, callable or scikit-learn regressor
        "homotopy", "lars" (scikit-learn) or "highs" (ε = 0 only) minimise ‖c‖₁. In its place, "reweighted" seeks
        the fewest terms by rounds of weighted ℓ1, "omp" by adding them greedily, and "least_squares" minimises ‖c‖₂.
        "lars_2016" follows the ℓ1 path, but stops where the solver of the paper's first author did.
        Or a linear scikit-learn regressor, or a function (matrix, y, tolerance) that returns the coefficients or a
        `Solution`. These get copies of the data, and their residual is computed afresh.
    scale_columns : bool
        Minimise Σ‖aⱼ‖·|cⱼ| instead, as solvers do that scale the columns aⱼ to unit length. Your own solver is given
        the scaled columns.
    rtol : float, optional
        The solver may stop at a residual of rtol·‖y‖. By default it goes as far as rounding allows.
        Only for a built-in solver.
    max_steps : int, optional
        A cap on the solver's iterations. Only for a built-in solver.

    Returns
    -------
    Solution
        Look at its `converged`: a solve that fails raises no error.

    Raises
    ------
    ValueError
        If the shapes do not match, a number is not finite, the solver does not take an option, or your own solver
        has a wrong signature or returns something wrong.

    References
    ----------
    S. S. Chen, D. L. Donoho and M. A. Saunders, "Atomic decomposition by basis pursuit", SIAM J. Sci. Comput. 20(1),
        1998.

    Examples
    --------
    >>> solution = basis_pursuit([[1.0, 0.0, 1.0], [0.0, 1.0, 1.0]], [2.0, 2.0])
    >>> solution.coefficients.round(12), solution.converged
    (array([0., 0., 2.]), True)
    """
    _check_values(solver, tolerance, rtol, max_steps)
    original_matrix, matrix_max = finite_array_and_max("A", _dense(A))
    original_y, y_max = finite_array_and_max("y", y)
    if original_matrix.ndim != 2 or not original_matrix.size or original_y.shape != original_matrix.shape[:1]:
        raise ValueError(
            f"A and y must have shapes (rows, terms) and (rows,), not {original_matrix.shape} and {original_y.shape}"
        )
    if not isinstance(solver, str):
        return custom.solve(solver, original_matrix, matrix_max, original_y, tolerance, scale_columns)

    built_in = SOLVERS[solver]
    matrix, column_scales = scaled_columns(original_matrix, matrix_max, scale_columns)
    if built_in.absolute and not scale_columns:
        matrix = original_matrix
        column_scales = 1.0
    y_scale = power_of_two_near(y_max)
    scaled_y = original_y / y_scale
    if tolerance == "cv":
        epsilon = choose_tolerance(matrix, scaled_y, built_in.path) if scaled_y.any() else 0.0
    else:
        epsilon = float(tolerance) / y_scale
    y_norm = float(np.linalg.norm(scaled_y))
    if y_norm <= epsilon or matrix_max == 0:
        return Solution(np.zeros(matrix.shape[1]), y_norm * y_scale, y_norm <= epsilon, epsilon * y_scale)

    rtol = None if rtol is None else float(rtol)
    max_steps = None if max_steps is None else int(max_steps)
    raw = built_in.solve(matrix, scaled_y, epsilon, rtol, max_steps)
    with np.errstate(over="ignore", invalid="ignore"):
        coefficients = raw.coefficients / column_scales * y_scale
        # Scaling back again exposes coefficients that underflow in the caller's units.
        rescaled = coefficients / y_scale * column_scales
        residual = float(np.linalg.norm(matrix @ rescaled - scaled_y))
    if not math.isfinite(residual):
        return Solution(np.zeros(matrix.shape[1]), y_norm * y_scale, False, epsilon * y_scale, raw.steps)
    problem = ScaledProblem(matrix, scaled_y, epsilon, rtol, original_matrix, original_y, matrix_max)
    converged = built_in.certify(problem, raw, coefficients, residual)
    return Solution(coefficients, residual * y_scale, converged, epsilon * y_scale, raw.steps)


def _dense(matrix: Any) -> ArrayLike:
    """The solvers work on dense matrices."""
    if not sparse.issparse(matrix):
        return matrix
    matrix_fits(matrix.shape[0], matrix.shape[-1])
    return matrix.toarray()


def check_options(
    solver: SolverChoice, tolerance: Tolerance, rtol: float | None = None, max_steps: int | None = None
) -> None:
    """Raise the ValueError that `basis_pursuit` would raise for these options, before there are data to solve for."""
    _check_values(solver, tolerance, rtol, max_steps)
    if not isinstance(solver, str):
        custom.check(solver)


def _check_values(solver: SolverChoice, tolerance: Tolerance, rtol: float | None, max_steps: int | None) -> None:
    cross_validate = isinstance(tolerance, str) and tolerance == "cv"
    is_exact = not cross_validate and number('tolerance (unless "cv")', tolerance, minimum=0) == 0
    if custom.is_custom(solver):
        if rtol is not None or max_steps is not None:
            raise ValueError(
                "rtol and max_steps are options of the built-in solvers; "
                "give a function its own options with functools.partial"
            )
        return
    if not choice("solver", solver, SOLVERS).takes_tolerance and not is_exact:
        alternatives = ", ".join(name for name, each in SOLVERS.items() if each.takes_tolerance)
        raise ValueError(f"{solver} solves only tolerance=0, not {tolerance!r}; choose from {alternatives}")
    if rtol is not None:
        number("rtol", rtol, minimum=0)
    if max_steps is not None:
        integer("max_steps", max_steps, 1)
