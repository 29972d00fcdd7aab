"""The default solver: the LARS-LASSO homotopy, in compiled kernels.

path.py follows the path, by the formulas of active_set.py and the factorisations of thin_qr.py and full_qr.py.
dual_simplex.py serves warm_starts.py, and crossover.py, which cuts long paths short. lars_2016.py, a solver of its own,
is here because it calls these kernels: see `csa.jit.kernel`.

References
----------
M. R. Osborne, B. Presnell and B. A. Turlach, "A new approach to variable selection in least squares problems",
    IMA J. Numer. Anal. 20(3), 2000.
B. Efron, T. Hastie, I. Johnstone and R. Tibshirani, "Least angle regression", Ann. Statist. 32(2), 2004.
"""

import numpy as np

from ...validation import Array
from ..certificate import certify_l1, is_feasible
from ..solver import RawSolution, Solver, stopping_residual
from . import crossover
from .path import follow_path
from .warm_starts import warm_start

_DEFAULT_RTOL = 2e-15  # A few units of rounding: below this the path would only fit the noise in y.
_MIN_RTOL = 1e-17  # The path needs a positive residual to aim for.
_EARLY_STOP_RTOL = 1e-12  # A larger rtol is a tolerance in effect, and scaling the rows would change what it means.
_EQUILIBRATE_ABOVE = 4  # Rows whose norms differ by less than this factor are left as they are.
_MAX_POLISH_CHANGE = 1e-9  # How far the least-squares polish may move the coefficients, relative to ‖c‖₁.


def default_max_steps(matrix: Array) -> int:
    """A guard against cycling, far above the length of real paths. Ties can take several steps for each column."""
    return max(100 * min(matrix.shape) + 1000, 20 * matrix.shape[1])


def l1_path(matrix: Array, y: Array, tolerances: Array) -> Array:
    """The ℓ1 minimiser for each of the decreasing `tolerances`, shape (tolerances, terms)."""
    return follow_path(matrix, y, tolerances, default_max_steps(matrix)).points


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """Follow the path until the residual falls to the tolerance."""
    rtol = max(rtol or _DEFAULT_RTOL, _MIN_RTOL)
    max_steps = max_steps or default_max_steps(matrix)
    if tolerance > 0 or rtol > _EARLY_STOP_RTOL:
        stop = stopping_residual(y, tolerance, rtol)
        path = follow_path(matrix, y, np.array([stop]), max_steps)
        return RawSolution(path.points[0], path.dual, path.steps)

    # Equilibrating the rows leaves the equations Ac = y as they are, and keeps the short rows from being lost.
    row_norms = np.sqrt(np.einsum("ij,ij->i", matrix, matrix))
    is_wide = len(y) <= matrix.shape[1]
    if is_wide and 0 < _EQUILIBRATE_ABOVE * row_norms.min() < row_norms.max():
        raw = _interpolate(matrix, y, 1 / row_norms, rtol, max_steps)
        residual = float(np.linalg.norm(matrix @ raw.coefficients - y))
        if raw.steps == max_steps or is_feasible(residual, y, 0.0):
            return raw
    return _interpolate(matrix, y, np.ones(len(y)), rtol, max_steps)


def _interpolate(matrix: Array, y: Array, row_scale: Array, rtol: float, max_steps: int) -> RawSolution:
    """Solve Ac = y: go to the end of the path, and polish by least squares on the active set."""
    stop = np.array([rtol * np.linalg.norm(y * row_scale)])
    path = follow_path(matrix, y, stop, max_steps, row_scale, may_cross_over=crossover.suits(matrix))
    (end_point,) = path.points
    # If the active columns are nearly dependent, the least-squares fit can lie far from the path.
    change = np.abs(path.least_squares - end_point).sum()
    is_close = change <= _MAX_POLISH_CHANGE * np.abs(end_point).sum()
    return RawSolution(path.least_squares if is_close else end_point, path.dual, path.steps)


SOLVER = Solver(solve=solve, certify=certify_l1, minimises_l1=True, warm_start=warm_start)
