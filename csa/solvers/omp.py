"""Orthogonal matching pursuit, by scikit-learn: add the column that best matches the residual, and refit."""

import warnings

import numpy as np
from scipy import linalg

from ..validation import Array
from .certificate import certify_fit
from .solution import Attempt
from .solver import Solver

# scikit-learn stops when no correlation exceeds 1.5e-8, whatever the data. With y this long, that is rounding.
_LENGTH = 1e7
_EXACT = 1e-14  # A relative residual below this is an exact fit.


def path(matrix: Array, y: Array, tolerances: Array, max_steps: int | None = None) -> Array:
    """For each tolerance, the first fit whose residual is within it; or else the last."""
    from sklearn.linear_model import orthogonal_mp

    lengths, length = np.linalg.norm(matrix, axis=0), float(np.linalg.norm(y))
    lengths[lengths == 0] = 1.0
    fits = np.zeros((matrix.shape[1], 1))
    if (y @ matrix).any():
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # It warns whenever it stops before the last step.
            limit = min(*matrix.shape, max_steps or len(y))
            steps = orthogonal_mp(matrix / lengths, y * (_LENGTH / length), n_nonzero_coefs=limit, return_path=True)
        fits = np.hstack([fits, steps.reshape(matrix.shape[1], -1) / lengths[:, None] * (length / _LENGTH)])
    used = fits.any(axis=1)
    residuals = np.linalg.norm(matrix[:, used] @ fits[used] - y[:, None], axis=0)
    within = residuals <= np.maximum(tolerances, _EXACT * length)[:, None]
    return fits.T[np.where(within.any(axis=1), within.argmax(axis=1), len(residuals) - 1)]


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> Attempt:
    stop = max(tolerance, (rtol or 0.0) * float(np.linalg.norm(y)))
    (coefficients,) = path(matrix, y, np.array([stop]), max_steps)
    support = np.flatnonzero(coefficients)
    if len(support):  # scikit-learn solves the normal equations, which lose twice the digits.
        misfit = y - matrix[:, support] @ coefficients[support]
        coefficients[support] += linalg.lstsq(matrix[:, support], misfit, lapack_driver="gelsy")[0]
    return Attempt(coefficients, np.zeros(len(y)), len(support))


SOLVER = Solver(solve=solve, certify=certify_fit, takes_tolerance=True, minimises_l1=False, forms_gram=True, path=path)
