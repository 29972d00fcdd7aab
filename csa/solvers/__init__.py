"""`basis_pursuit`, and the solvers that it chooses from, each in a module of its own."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ..basis import Basis
from ..sampling import Design
from ..validation import Array, check_matrix_size, choice, finite_array, finite_array_and_max, integer, number
from . import custom, highs, homotopy, hybrid_lars, lars, least_squares, omp, reweighted, subspace_pursuit, weighted
from .cross_validation import choose_tolerance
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
    "FUNCTION_SOLVERS",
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
# These are written and called just as a user's function is.
FUNCTION_SOLVERS: dict[str, Callable[..., Solution]] = {
    "weighted": weighted.Weighted(),
    "subspace_pursuit": subspace_pursuit.SubspacePursuit(),
    "hybrid_lars": hybrid_lars.hybrid_lars,
}
_MAX_WEIGHT_RATIO = 1e150  # Beyond it, the squares of the weighted columns underflow.


def basis_pursuit(
    A: ArrayLike,
    y: ArrayLike,
    tolerance: Tolerance = 0.0,
    *,
    solver: SolverChoice = "homotopy",
    weights: ArrayLike | None = None,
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
        "subspace_pursuit" and "hybrid_lars" choose their terms by leave-one-out. "weighted" needs a basis, which
        `approximate` gives it.
        Or a linear scikit-learn regressor, or a function (matrix, y, tolerance) that returns the coefficients or a
        `Solution`. These get copies of the data, and their residual is computed afresh.
    weights : array_like of shape (terms,), optional
        Minimise Σ wⱼ·|cⱼ| instead. They must be positive. Any solver is given column j divided by wⱼ.
    scale_columns : bool
        Multiply each wⱼ by ‖aⱼ‖, as solvers do that scale the columns aⱼ to unit length.
    rtol : float, optional
        The solver may stop at a residual of rtol·‖y‖. By default it goes as far as rounding allows.
        Not for a function, a regressor, or the last three solvers above.
    max_steps : int, optional
        A cap on the solver's iterations, for the same solvers as `rtol`.

    Returns
    -------
    Solution
        Look at its `converged`: a solve that fails raises no error.

    Raises
    ------
    ValueError
        If the shapes do not match, a number is not finite, a weight is not positive, the solver does not take an
        option, or your own solver has a wrong signature or returns something wrong.

    References
    ----------
    S. S. Chen, D. L. Donoho and M. A. Saunders, "Atomic decomposition by basis pursuit", SIAM J. Sci. Comput. 20(1),
        1998.

    Examples
    --------
    >>> solution = basis_pursuit([[1.0, 0.0, 1.0], [0.0, 1.0, 1.0]], [2.0, 2.0])
    >>> solution.coefficients.round(12), solution.converged
    (array([0., 0., 2.]), True)
    >>> basis_pursuit([[1.0, 0.0, 1.0], [0.0, 1.0, 1.0]], [2.0, 2.0], weights=[1, 1, 3]).coefficients.round(12)
    array([2., 2., 0.])
    """
    solver = _resolve(solver)
    _check_values(solver, tolerance, rtol, max_steps)
    original_matrix, matrix_max = finite_array_and_max("A", _dense(A))
    original_y, y_max = finite_array_and_max("y", y)
    if original_matrix.ndim != 2 or not original_matrix.size or original_y.shape != original_matrix.shape[:1]:
        raise ValueError(
            f"A and y must have shapes (rows, terms) and (rows,), not {original_matrix.shape} and {original_y.shape}"
        )

    built_in = SOLVERS[solver] if isinstance(solver, str) else None
    matrix = original_matrix
    column_scales: Array | float = 1.0
    if scale_columns or (built_in and not built_in.absolute_thresholds):
        matrix, column_scales = scaled_columns(original_matrix, matrix_max, scale_columns)
    if weights is not None:
        weights = _checked_weights(weights, matrix.shape[1])
        if built_in:  # Only their ratios matter, so keep the matrix of order one.
            weights = weights / power_of_two_near(weights.min())
        matrix = matrix / weights
        column_scales = column_scales * weights
    if built_in is None:
        return custom.solve(solver, original_matrix, matrix, column_scales, original_y, tolerance)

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


def with_extras(
    solver: SolverChoice, basis: Basis, design: Design, rng: np.random.Generator, transform: Array | None = None
) -> SolverChoice:
    """The solver with the extras that it may ask for, to solve with the matrix `design.matrix(basis) @ transform`."""
    solver = _resolve(solver)
    if isinstance(solver, str):
        return solver
    return custom.CustomSolver(solver, {"basis": basis, "design": design, "rng": rng}, transform)


def _resolve(solver: SolverChoice) -> SolverChoice:
    return FUNCTION_SOLVERS.get(solver, solver) if isinstance(solver, str) else solver


def _checked_weights(weights: ArrayLike, n_terms: int) -> Array:
    weights = finite_array("weights", weights)
    if weights.shape != (n_terms,):
        raise ValueError(f"weights must have shape ({n_terms},), one for each column of A, not {weights.shape}")
    if weights.min() <= 0:
        raise ValueError(f"weights must be positive, but that of column {weights.argmin()} is {weights.min():g}")
    if weights.max() / _MAX_WEIGHT_RATIO > weights.min():
        raise ValueError(f"weights must lie within a factor of {_MAX_WEIGHT_RATIO:g} of each other")
    return weights


def _dense(matrix: Any) -> ArrayLike:
    """The solvers work on dense matrices."""
    if not sparse.issparse(matrix):
        return matrix
    check_matrix_size(matrix.shape[0], matrix.shape[-1])
    return matrix.toarray()


def check_options(
    solver: SolverChoice, tolerance: Tolerance, rtol: float | None = None, max_steps: int | None = None
) -> None:
    """Raise the ValueError that `basis_pursuit` would raise for these options, before there are data to solve for."""
    solver = _resolve(solver)
    _check_values(solver, tolerance, rtol, max_steps)
    if not isinstance(solver, str):
        custom.check_signature(solver)


def _check_values(solver: SolverChoice, tolerance: Tolerance, rtol: float | None, max_steps: int | None) -> None:
    cross_validate = isinstance(tolerance, str) and tolerance == "cv"
    is_exact = not cross_validate and number('tolerance (unless "cv")', tolerance, minimum=0) == 0
    if custom.is_custom(solver):
        if rtol is not None or max_steps is not None:
            raise ValueError(
                f"rtol and max_steps are options only of {', '.join(SOLVERS)}; "
                "give a function its own options with functools.partial"
            )
        return
    choice("solver", solver, SOLVERS | FUNCTION_SOLVERS)
    if not SOLVERS[solver].takes_tolerance and not is_exact:
        alternatives = ", ".join(name for name, each in SOLVERS.items() if each.takes_tolerance)
        raise ValueError(f"{solver} solves only tolerance=0, not {tolerance!r}; choose from {alternatives}")
    if rtol is not None:
        number("rtol", rtol, minimum=0)
    if max_steps is not None:
        integer("max_steps", max_steps, 1)
