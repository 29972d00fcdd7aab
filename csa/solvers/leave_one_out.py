"""Choose among least-squares fits by their corrected leave-one-out error, which needs no refitting.

References
----------
O. Chapelle, V. Vapnik and Y. Bengio, "Model selection for small sample regression", Mach. Learn. 48, 2002.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ..basis import Basis
from ..validation import Array
from .solver import EXACT_FIT_RTOL, Solution, Tolerance, constant_term, power_of_two_near, scaled_columns

_FULL_LEVERAGE = 1 - 1e-12  # The fit passes through such a row whatever its value, so nothing predicts it.


@dataclass(frozen=True, eq=False)
class LeastSquaresFit:
    """The fit of y by the columns A in `support`."""

    support: Array
    coefficients: Array
    residual: Array
    leverages: Array  # The diagonal of A(AᵀA)⁻¹Aᵀ.
    inverse_gram_trace: float  # tr((AᵀA)⁻¹)


def corrected_error(fit: LeastSquaresFit, mean_weight: float = 1.0) -> float:
    """The mean squared leave-one-out residual, times M/(M − terms)·(1 + tr((AᵀA)⁻¹)) for weights of mean 1."""
    n_rows = len(fit.residual)
    if len(fit.support) >= n_rows or fit.leverages.max() > _FULL_LEVERAGE:
        return math.inf
    error = np.mean((fit.residual / (1 - fit.leverages)) ** 2)
    return float(error * n_rows / (n_rows - len(fit.support)) * (1 + mean_weight * fit.inverse_gram_trace))


def best_solution(
    make_fits: Callable[[Array, Array], Iterable[LeastSquaresFit]],
    matrix: Array,
    y: Array,
    tolerance: Tolerance,
    basis: Basis | None,
) -> Solution:
    """The best of the ever larger fits that `make_fits(matrix, y)` yields. It reports its residual as the tolerance.

    The search ends at a fit within the tolerance.
    """
    matrix, matrix_scale = scaled_columns(matrix, max(matrix.max(), -matrix.min()), to_unit_length=False)
    y_scale = power_of_two_near(np.abs(y).max())
    y = y / y_scale
    y_norm = float(np.linalg.norm(y))
    stop = max(0.0 if tolerance == "cv" else tolerance / y_scale, EXACT_FIT_RTOL * y_norm)
    # The constant term's column is √W. A constant factor in the weights must not change the choice.
    mean_weight = float(np.mean((matrix @ constant_term(matrix, basis)) ** 2)) or float(np.mean(matrix**2))

    best = None
    least_error = math.inf
    steps = 0
    for fit in make_fits(matrix, y) if y_norm > stop else ():
        steps += 1
        error = corrected_error(fit, mean_weight)
        if error < least_error or math.isinf(least_error):
            best, least_error = fit, error
        if np.linalg.norm(fit.residual) <= stop:
            break

    coefficients = np.zeros(matrix.shape[1])
    if best is None:
        return Solution(coefficients, y_norm * y_scale, y_norm <= stop, y_norm * y_scale)
    coefficients[best.support] = best.coefficients
    residual = float(np.linalg.norm(matrix @ coefficients - y))
    converged = math.isfinite(least_error) or residual <= stop
    return Solution(coefficients / matrix_scale * y_scale, residual * y_scale, converged, residual * y_scale, steps)
