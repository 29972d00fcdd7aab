"""The interface of a solver: the `Solution` that callers get, and what a built-in solver declares and returns."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from ..basis import Basis
from ..validation import Array

Tolerance = float | Literal["cv"]
SolverChoice: TypeAlias = str | Any  # A built-in solver's name, or a user's function or scikit-learn regressor.

UNSTATED = float("0")  # A zero that no caller can pass by accident, since it is told by its identity.
EPS = 2.0**-52  # Machine epsilon.
EXACT_FIT_RTOL = 1e-14  # A relative residual below this is an exact fit.
_WELL_SCALED = 1e3  # A matrix whose largest entry is within this factor of 1 is used as it is, which spares a copy.

SolutionPath = Callable[[Array, Array, Array], Array]  # See `Solver.path`.
WarmSolver = Callable[[Array], "Solution | None"]  # See `Solver.warm_start`.


@dataclass(frozen=True, eq=False)
class Solution:
    """The result of `basis_pursuit`, and what a solver of your own may return.

    Attributes
    ----------
    coefficients : ndarray of shape (terms,)
        The c, one for each term.
    residual : float
        ‖Ac − y‖₂.
    converged : bool
        For an ℓ1 solver, the residual is within 1e-9·‖y‖ of the tolerance, and a dual vector proves ‖c‖₁ minimal to
        5e-8. At tolerance 0 the equations must also hold once every row is scaled to unit length. The manual's table
        of solvers says what it proves for the others.
    tolerance : float
        The ε that was used, which cross-validation may have chosen. If your solver leaves it out, the ε that it was
        given is recorded.
    steps : int
        The solver's own count of iterations.
    """

    coefficients: Array
    residual: float
    converged: bool
    tolerance: float = UNSTATED
    steps: int = 0


class Options(NamedTuple):
    """The options of `basis_pursuit` that do not depend on the data."""

    tolerance: Tolerance
    scale_columns: bool = False
    rtol: float | None = None
    max_steps: int | None = None


class ScaledProblem(NamedTuple):
    """A basis pursuit problem scaled to order one, with the caller's original data beside it."""

    matrix: Array
    y: Array
    tolerance: float
    rtol: float | None
    original_matrix: Array
    original_y: Array
    original_max_abs: float  # The largest |entry| of `original_matrix`.


class RawSolution(NamedTuple):
    """A solver's answer to the scaled problem, not yet certified, with the dual vector that should prove it optimal."""

    coefficients: Array
    dual: Array
    steps: int
    column_scale: Array | None = None  # If the objective was Σ|cⱼ|/scaleⱼ.


def stopping_residual(y: Array, tolerance: float, rtol: float | None) -> float:
    """The residual norm at which a solver may stop: the larger of `tolerance` and rtol·‖y‖."""
    return max(tolerance, (rtol or 0.0) * float(np.linalg.norm(y)))


@dataclass(frozen=True, kw_only=True)
class Solver:
    """A built-in solver. To add one, declare it in a module of this package and list it in `SOLVERS`.

    Attributes
    ----------
    solve : (matrix, y, tolerance, rtol, max_steps) -> RawSolution, for data of order one and ‖y‖ above the tolerance.
    certify : (problem, raw, coefficients, residual) -> whether the answer counts as converged. The coefficients
        are in the caller's units, and the residual in those of `problem.y`. A solver that does not minimise ‖c‖₁
        brings its own test in place of `certify_l1`.
    takes_tolerance : it accepts a tolerance above 0, and "cv".
    minimises_l1 : it finds the exact ℓ1 minimiser. Only then does a recovery imply that of every sparser part of the
        same signal, and from every larger set of the same rows.
    precision : the relative change that rounding may cause in its answer, however well conditioned the problem.
    forms_gram : it works with the Gram matrix, which squares the condition number.
    fails_if_infeasible : it seeks a residual within the tolerance, and fails if there is none.
    path : (matrix, y, decreasing tolerances) -> an answer for each, by which cross-validation chooses the tolerance. If
        None, the ℓ1 path serves.
    warm_start : matrix -> a function that, given y, finds the same answer at tolerance 0 for the matrix's first len(y)
        rows, starting from its previous solution. Either returns None where it cannot, or would be slower.
    absolute_thresholds : its tests are not relative, so it gets the matrix as given, and a constant in the weights
        matters.
    """

    solve: Callable[[Array, Array, float, float | None, int | None], RawSolution]
    certify: Callable[[ScaledProblem, RawSolution, Array, float], bool]
    takes_tolerance: bool = True
    minimises_l1: bool = False
    precision: float = 0.0
    forms_gram: bool = False
    fails_if_infeasible: bool = True
    path: SolutionPath | None = None
    warm_start: Callable[[Array], WarmSolver | None] | None = None
    absolute_thresholds: bool = False


def constant_term(matrix: Array, basis: Basis | None) -> Array:
    """1 for the column of the constant term, if there is one, and 0 for the others.

    Without a basis it is a column of equal entries, or else the first positive one, as √W is.
    """
    if basis is not None:
        return (~basis.indices.any(axis=1)).astype(float)
    is_uniform = (np.ptp(matrix, axis=0) == 0) & (matrix[0] != 0)
    is_candidate = is_uniform if is_uniform.any() else (matrix > 0).all(axis=0)
    indicator = np.zeros(matrix.shape[1])
    indicator[np.flatnonzero(is_candidate)[:1]] = 1.0
    return indicator


def power_of_two_near(max_abs: float) -> float:
    """A power of two near `max_abs`. Dividing by it is exact."""
    return math.ldexp(0.5, math.frexp(max_abs)[1])


def scaled_columns(matrix: Array, max_abs: float, to_unit_length: bool) -> tuple[Array, Array | float]:
    """The matrix scaled to order one, where squares neither overflow nor underflow; and each column's divisor."""
    if not to_unit_length:
        scale = power_of_two_near(max_abs)
        if 1 / _WELL_SCALED < scale < _WELL_SCALED:
            return matrix, 1.0
        return matrix / scale, scale
    column_maxima = np.maximum(matrix.max(axis=0), -matrix.min(axis=0))
    column_maxima[column_maxima == 0] = 1.0
    scaled = np.divide(matrix, column_maxima, order="F")
    norms = np.maximum(np.sqrt(np.einsum("ij,ij->j", scaled, scaled)), 1.0)
    scaled /= norms
    return scaled, column_maxima * norms
