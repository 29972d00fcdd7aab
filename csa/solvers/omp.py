"""Orthogonal matching pursuit, by scikit-learn: add the column that best matches the residual, and refit.

References
----------
J. A. Tropp and A. C. Gilbert, "Signal recovery from random measurements via orthogonal matching pursuit", IEEE
    Trans. Inf. Theory 53(12), 2007.
"""

import warnings

import numpy as np
from scipy import linalg

from ..validation import Array
from .certificate import certify_residual
from .solver import EXACT_FIT_RTOL, RawSolution, Solver, stopping_residual

# scikit-learn stops when no correlation exceeds 1.5e-8, whatever the data. With y this long, that is rounding.
_SCALED_Y_NORM = 1e7


def path(matrix: Array, y: Array, tolerances: Array, max_steps: int | None = None) -> Array:
    """For each tolerance, the first fit whose residual is within it; or else the last."""
    from sklearn.linear_model import orthogonal_mp

    column_norms = np.linalg.norm(matrix, axis=0)
    y_norm = float(np.linalg.norm(y))
    column_norms[column_norms == 0] = 1.0
    fits = np.zeros((matrix.shape[1], 1))
    if (y @ matrix).any():
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # It warns whenever it stops before the last step.
            max_terms = min(*matrix.shape, max_steps or len(y))
            scaled_y = y * (_SCALED_Y_NORM / y_norm)
            iterates = orthogonal_mp(matrix / column_norms, scaled_y, n_nonzero_coefs=max_terms, return_path=True)
        iterates = iterates.reshape(matrix.shape[1], -1) / column_norms[:, None] * (y_norm / _SCALED_Y_NORM)
        fits = np.hstack([fits, iterates])
    ever_active = fits.any(axis=1)
    residuals = np.linalg.norm(matrix[:, ever_active] @ fits[ever_active] - y[:, None], axis=0)
    is_feasible = residuals <= np.maximum(tolerances, EXACT_FIT_RTOL * y_norm)[:, None]
    chosen = np.where(is_feasible.any(axis=1), is_feasible.argmax(axis=1), len(residuals) - 1)
    return fits.T[chosen]


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """The first fit within the tolerance, after one step of iterative refinement."""
    stop = stopping_residual(y, tolerance, rtol)
    (coefficients,) = path(matrix, y, np.array([stop]), max_steps)
    support = np.flatnonzero(coefficients)
    if len(support):  # scikit-learn solves the normal equations, which lose twice the digits.
        residual = y - matrix[:, support] @ coefficients[support]
        coefficients[support] += linalg.lstsq(matrix[:, support], residual, lapack_driver="gelsy")[0]
    return RawSolution(coefficients, np.zeros(len(y)), len(support))


SOLVER = Solver(solve=solve, certify=certify_residual, forms_gram=True, path=path)
