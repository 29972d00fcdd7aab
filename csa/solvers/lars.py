"""scikit-learn's LARS with the LASSO modification. It stops once the penalty falls below float32's epsilon."""

import warnings

import numpy as np

from ..validation import Array
from .certificate import certify_l1
from .homotopy import default_steps
from .solution import Attempt
from .solver import Solver


def _path(matrix: Array, y: Array, max_steps: int) -> Array:
    """scikit-learn fails where two coefficients reach zero at once. The path then ends before that step."""
    from sklearn.linear_model import lars_path

    path, works, fails, steps = np.zeros((matrix.shape[1], 1)), 0, max_steps + 1, max_steps
    while fails - works > 1:
        try:
            with warnings.catch_warnings(action="ignore"):  # Of degenerate columns; `converged` tells if they mattered.
                path, works = lars_path(matrix, y, method="lasso", max_iter=steps)[2], steps
        except (ValueError, IndexError):
            fails = steps
        steps = (works + fails) // 2
    return path


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> Attempt:
    # Its stopping rule is absolute, so give it entries of unit mean square.
    column_unit, unit = np.sqrt(np.mean(matrix**2)), np.sqrt(np.mean(y**2))
    path = _path(matrix / column_unit, y / unit, max_steps or default_steps(matrix)) * (unit / column_unit)
    residuals = y[:, None] - matrix @ path
    stop = max(tolerance, (rtol or 0.0) * np.linalg.norm(y))
    within = np.flatnonzero(np.linalg.norm(residuals, axis=0) <= stop)
    if not len(within) or within[0] == 0:
        last = 0 if len(within) else path.shape[1] - 1  # Zero fits already, or else nothing on the path does.
        return Attempt(path[:, last], residuals[:, max(last - 1, 0)], last)
    # The path is linear between breakpoints: step back from the first one within the tolerance.
    last = within[0]
    inner, change = residuals[:, last], residuals[:, last - 1] - residuals[:, last]
    half, room = inner @ change, stop**2 - inner @ inner
    back = (np.sqrt(half**2 + max(room, 0.0) * (change @ change)) - half) / (change @ change)
    return Attempt(path[:, last] + back * (path[:, last - 1] - path[:, last]), inner + back * change, int(last))


# Its last residual serves as the dual vector, and is so small that rounding can decide the certificate.
SOLVER = Solver(
    solve=solve, certify=certify_l1, takes_tolerance=True, minimises_l1=True, precision=2e-5, forms_gram=True
)
