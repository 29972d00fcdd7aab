"""`basis_pursuit`, and the solvers that it chooses from."""

import dataclasses
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ..validation import Array, check_matrix_size, choice, finite_array, finite_array_and_max, integer, number
from . import built_in, custom, external, homotopy, hybrid_lars, least_squares
from .homotopy import lars_2016
from .sklearn_regressor import check_linear, is_regressor
from .solver import Options, Solution, Solver, SolverChoice, Tolerance, WarmSolver
from .subspace_pursuit import SubspacePursuit
from .weighted import REWEIGHTED, Weighted

SOLVERS: dict[str, Solver | Callable[..., Solution]] = {
    "homotopy": homotopy.SOLVER,
    "lars": external.LARS,
    "lars_2016": lars_2016.SOLVER,
    "highs": external.HIGHS,
    "reweighted": REWEIGHTED,
    "omp": external.OMP,
    "least_squares": least_squares.SOLVER,
    "weighted": Weighted(),
    "subspace_pursuit": SubspacePursuit(),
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
        Minimise Σ wⱼ·|cⱼ| instead. Any solver is given column j divided by wⱼ. A weight of 0 leaves cⱼ free, with
        the solvers that take `rtol`.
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
        If the shapes do not match, a number is not finite, a weight is negative, the solver does not take an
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
    solve = make_solver(solver, tolerance, scale_columns=scale_columns, rtol=rtol, max_steps=max_steps)
    return solve(A, y, weights=weights)


def make_solver(
    solver: SolverChoice,
    tolerance: Tolerance = 0.0,
    *,
    scale_columns: bool = False,
    rtol: float | None = None,
    max_steps: int | None = None,
) -> Callable[..., Solution]:
    """`_solve` for a name, a function or a regressor. Raise a ValueError for an option that it does not take."""
    cross_validate = isinstance(tolerance, str) and tolerance == "cv"
    is_exact = not cross_validate and number('tolerance (unless "cv")', tolerance, minimum=0) == 0
    method = solver if callable(solver) or is_regressor(solver) else choice("solver", solver, SOLVERS)
    declared = {name: each for name, each in SOLVERS.items() if isinstance(each, Solver)}
    if not isinstance(method, Solver):
        if rtol is not None or max_steps is not None:
            raise ValueError(
                f"rtol and max_steps are options only of {', '.join(declared)}; "
                "give a function its own options with functools.partial"
            )
    elif not method.takes_tolerance and not is_exact:
        alternatives = ", ".join(name for name, each in declared.items() if each.takes_tolerance)
        raise ValueError(f"{solver} solves only tolerance=0, not {tolerance!r}; choose from {alternatives}")
    rtol = None if rtol is None else number("rtol", rtol, minimum=0)
    max_steps = None if max_steps is None else integer("max_steps", max_steps, 1)
    return partial(_solve, method, Options(tolerance, scale_columns, rtol, max_steps))


def check_options(
    solver: SolverChoice, tolerance: Tolerance, rtol: float | None = None, max_steps: int | None = None
) -> None:
    """Refuse what `make_solver` does, and also a function's wrong signature or a regressor that is not linear."""
    make_solver(solver, tolerance, rtol=rtol, max_steps=max_steps)
    if is_regressor(solver):
        check_linear(solver)
    elif callable(solver):
        custom.extras_requested_by(solver)


def _solve(
    method: Any,
    options: Options,
    A: ArrayLike,
    y: ArrayLike,
    *,
    weights: ArrayLike | None = None,
    transform: Array | None = None,
    **extras: Any,
) -> Solution:
    """Solve as `basis_pursuit` does. With a transform T, minimise ‖T⁻¹c‖₁, by solving for T⁻¹c.

    `method` is a `Solver`, a function or a regressor. The extras `basis`, `design` and `rng` go to one that asks.
    """
    matrix, max_abs = finite_array_and_max("A", _dense(A) if transform is None else A @ transform)
    y = finite_array("y", y)
    if matrix.ndim != 2 or not matrix.size or y.shape != matrix.shape[:1]:
        raise ValueError(f"A and y must have shapes (rows, terms) and (rows,), not {matrix.shape} and {y.shape}")
    if weights is not None:
        weights = _checked_weights(weights, matrix.shape[1], may_be_zero=isinstance(method, Solver))

    if type(method) is Weighted and "basis" in extras and weights is None:
        # It only chooses the homotopy's weights, so it needs none of the copies and checks that a subclass gets.
        solution = built_in.solve(homotopy.SOLVER, options, matrix, y, method.weights(extras["basis"]), max_abs)
    elif not isinstance(method, Solver):
        solution = custom.solve(method, options, matrix, y, weights, extras, transform)
    elif weights is None:
        solution = built_in.solve(method, options, matrix, y, None, max_abs)
    else:
        solution = built_in.solve_with_free_columns(method, options, matrix, y, weights)
    if transform is None:
        return solution
    return dataclasses.replace(solution, coefficients=transform @ solution.coefficients)


def _checked_weights(weights: ArrayLike, n_terms: int, may_be_zero: bool) -> Array:
    weights = finite_array("weights", weights)
    if weights.shape != (n_terms,):
        raise ValueError(f"weights must have shape ({n_terms},), one for each column of A, not {weights.shape}")
    if weights.min() < 0 or (weights.min() == 0 and not may_be_zero):
        allowed = "positive or 0" if may_be_zero else "positive for this solver"
        raise ValueError(f"weights must be {allowed}, but that of column {weights.argmin()} is {weights.min():g}")
    if not weights.any():
        raise ValueError("weights must not all be 0; for a fit with no penalty, use solver='least_squares'")
    if weights.max() / _MAX_WEIGHT_RATIO > weights[weights > 0].min():
        raise ValueError(f"weights other than 0 must lie within a factor of {_MAX_WEIGHT_RATIO:g} of each other")
    return weights


def _dense(matrix: Any) -> ArrayLike:
    """The solvers work on dense matrices."""
    if not sparse.issparse(matrix):
        return matrix
    check_matrix_size(matrix.shape[0], matrix.shape[-1])
    return matrix.toarray()
