"""`basis_pursuit`, and the table of solvers that it chooses from. Each solver's module declares a `Solver`."""

import math

import numpy as np
from numpy.typing import ArrayLike

from ..validation import finite_array_and_max, choice, integer, number
from . import highs, homotopy, lars, least_squares, omp, reweighted
from .homotopy import lars_2016
from .cross_validation import choose_tolerance
from .solver import scaled_columns, power_of_two_near
from .solution import Solution, SolverFunction, Tolerance
from .solver import ScaledProblem
from .solver import Solver, WarmSolver

__all__ = ["SOLVERS", "Solution", "Solver", "SolverFunction", "Tolerance", "WarmSolver", "basis_pursuit", "check_options"]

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
    check_options(solver, tolerance, rtol, max_steps)
    original_matrix, matrix_max = finite_array_and_max("A", A)
    original_y, y_max = finite_array_and_max("y", y)
    if original_matrix.ndim != 2 or not original_matrix.size or original_y.shape != original_matrix.shape[:1]:
        raise ValueError(
            f"A and y must have shapes (rows, terms) and (rows,), not {original_matrix.shape} and {original_y.shape}"
        )
    if callable(solver):
        return _solve_with_function(solver, original_matrix, matrix_max, original_y, tolerance, scale_columns)

    built_in = SOLVERS[solver]
    matrix, column_scales = scaled_columns(original_matrix, matrix_max, scale_columns)
    if built_in.absolute and not scale_columns:
        matrix, column_scales = original_matrix, 1.0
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


def check_options(
    solver: str | SolverFunction, tolerance: Tolerance, rtol: float | None = None, max_steps: int | None = None
) -> None:
    """Raise the ValueError that `basis_pursuit` would raise for these options, without solving anything."""
    cross_validate = isinstance(tolerance, str) and tolerance == "cv"
    is_exact = not cross_validate and number('tolerance (unless "cv")', tolerance, minimum=0) == 0
    if callable(solver):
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
"""Call a solver that the user wrote, and check what it returns."""

import math

import numpy as np
from scipy import linalg

from ..validation import Array, finite_array, integer, number
from .solver import scaled_columns
from .solution import Solution, Tolerance



def _solve_with_function(
    function: SolverFunction, matrix: Array, max_abs: float, y: Array, tolerance: Tolerance, scale_columns: bool
) -> Solution:
    """Call a user's solver on copies of the data, and recompute its residual. `max_abs` is the largest |entry|."""
    if scale_columns:
        solver_matrix, column_scales = scaled_columns(matrix, max_abs, to_unit_length=True)
    else:
        solver_matrix, column_scales = matrix.copy(order="K"), 1.0
    returned = function(solver_matrix, y.copy(), tolerance)
    solution = _validated_solution(returned, matrix.shape[1])
    with np.errstate(over="ignore", invalid="ignore"):
        coefficients = solution.coefficients / column_scales
        residual = float(linalg.norm(matrix @ coefficients - y, check_finite=False))  # Unlike numpy's, it rescales.
    if not (math.isfinite(residual) and np.isfinite(coefficients).all()):
        raise ValueError("the solver's coefficients are so large that A·c overflows; rescale A or y")
    return Solution(coefficients, residual, solution.converged, solution.tolerance, solution.steps)


def _validated_solution(solution: object, n_terms: int) -> Solution:
    if not isinstance(solution, Solution):
        raise ValueError(
            f"a solver must return a csa.Solution(coefficients, residual, converged), not {type(solution).__name__}"
        )
    coefficients = finite_array("the solver's coefficients", solution.coefficients)
    if coefficients.shape != (n_terms,):
        raise ValueError(f"the solver's coefficients must have shape ({n_terms},), not {coefficients.shape}")
    if np.ndim(solution.converged) or solution.converged not in (True, False):
        raise ValueError(f"the solver's `converged` must be True or False, not {solution.converged!r}")
    tolerance = number("the tolerance that the solver reports", solution.tolerance, minimum=0)
    steps = integer("the solver's count of steps", solution.steps, 0)
    return Solution(coefficients, solution.residual, bool(solution.converged), tolerance, steps)
