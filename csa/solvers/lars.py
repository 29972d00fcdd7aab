"""scikit-learn's LARS with the LASSO modification. It stops once the penalty falls below float32's epsilon.

References
----------
B. Efron, T. Hastie, I. Johnstone and R. Tibshirani, "Least angle regression", Ann. Statist. 32(2), 2004.
"""

import warnings

import numpy as np

from ..validation import Array
from .certificate import certify_l1
from .homotopy import default_max_steps
from .solver import RawSolution, Solver, stopping_residual


def _lars_path(matrix: Array, y: Array, max_steps: int) -> Array:
    """scikit-learn fails where two coefficients reach zero at once. The path then ends before that step."""
    from sklearn.linear_model import lars_path

    # Bisect for the most steps that succeed. Usually the first try does.
    path = np.zeros((matrix.shape[1], 1))
    succeeded = 0
    failed = max_steps + 1
    steps = max_steps
    while failed - succeeded > 1:
        try:
            with warnings.catch_warnings(action="ignore"):  # Of degenerate columns; `converged` tells if they mattered.
                _, _, path = lars_path(matrix, y, method="lasso", max_iter=steps)
            succeeded = steps
        except (ValueError, IndexError):
            failed = steps
        steps = (succeeded + failed) // 2
    return path


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """The point of scikit-learn's path whose residual equals the tolerance, or else the path's end."""
    # Its stopping rule is absolute, so give it entries of unit mean square.
    matrix_rms = np.sqrt(np.mean(matrix**2))
    y_rms = np.sqrt(np.mean(y**2))
    path = _lars_path(matrix / matrix_rms, y / y_rms, max_steps or default_max_steps(matrix)) * (y_rms / matrix_rms)
    residuals = y[:, None] - matrix @ path
    stop = stopping_residual(y, tolerance, rtol)
    feasible = np.flatnonzero(np.linalg.norm(residuals, axis=0) <= stop)
    if not len(feasible) or feasible[0] == 0:
        last = 0 if len(feasible) else path.shape[1] - 1  # Zero fits already, or else nothing on the path does.
        return RawSolution(path[:, last], residuals[:, max(last - 1, 0)], last)

    # The path is linear between breakpoints. Step back from the first feasible one, until ‖residual + t·change‖ = stop.
    last = feasible[0]
    residual = residuals[:, last]
    change = residuals[:, last - 1] - residual
    cross_term = residual @ change
    slack = max(stop**2 - residual @ residual, 0.0)
    t = (np.sqrt(cross_term**2 + slack * (change @ change)) - cross_term) / (change @ change)
    coefficients = path[:, last] + t * (path[:, last - 1] - path[:, last])
    return RawSolution(coefficients, residual + t * change, int(last))


# Its last residual serves as the dual vector, and is so small that rounding can decide the certificate.
SOLVER = Solver(solve=solve, certify=certify_l1, minimises_l1=True, precision=2e-5, forms_gram=True)
