"""The default solver: our own LARS-LASSO homotopy."""

import numpy as np

from ..validation import Array
from .certificate import certify_l1, is_feasible
from .path import follow_path
from .solution import Attempt
from .solver import Solver
from .warm_start import warm_start

RTOL = 2e-15  # A few units of rounding: below this the path would only fit the noise in y.
_LEAST_RTOL = 1e-17  # The path needs a positive residual to aim for.
_EARLY_STOP = 1e-12  # A larger rtol is a tolerance in effect, and scaling the rows would change what it means.
_UNEVEN_ROWS = 4  # Rows whose lengths differ by less than this factor are left as they are.
_POLISH_REACH = 1e-9  # How far the least-squares polish may move the coefficients, relative to ‖c‖₁.


def default_steps(matrix: Array) -> int:
    """A guard against cycling, far above the length of real paths. Ties can take several steps for each column."""
    return max(100 * min(matrix.shape) + 1000, 20 * matrix.shape[1])


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> Attempt:
    rtol, max_steps = max(rtol or RTOL, _LEAST_RTOL), max_steps or default_steps(matrix)
    if tolerance > 0 or rtol > _EARLY_STOP:
        stop = max(tolerance, rtol * np.linalg.norm(y))
        points, dual, steps = follow_path(matrix, y, np.array([stop]), max_steps)
        return Attempt(points[0], dual, steps)
    # Scaling rows leaves the equations Ac = y as they are, and evening them out keeps the small ones from drowning.
    lengths = np.sqrt(np.einsum("ij,ij->i", matrix, matrix))
    if len(y) <= matrix.shape[1] and 0 < _UNEVEN_ROWS * lengths.min() < lengths.max():
        attempt = _interpolate(matrix, y, 1 / lengths, rtol, max_steps)
        if attempt.steps == max_steps or is_feasible(float(np.linalg.norm(matrix @ attempt.coefficients - y)), y, 0.0):
            return attempt
    return _interpolate(matrix, y, None, rtol, max_steps)


def _interpolate(matrix: Array, y: Array, row_scale: Array | None, rtol: float, max_steps: int) -> Attempt:
    stop = np.array([rtol * np.linalg.norm(y if row_scale is None else y * row_scale)])
    (last, polished), dual, steps = follow_path(matrix, y, stop, max_steps, row_scale)
    # On a nearly singular support the least-squares polish can leap away from the path.
    stays = np.abs(polished - last).sum() <= _POLISH_REACH * np.abs(last).sum()
    return Attempt(polished if stays else last, dual, steps)


SOLVER = Solver(solve=solve, certify=certify_l1, takes_tolerance=True, minimises_l1=True, warm_start=warm_start)
