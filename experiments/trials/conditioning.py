"""How far rounding may move a fit on another CPU or BLAS, relative to the fit's size.

A solve's bound is a condition number, with the rows at equal length, times a factor. The factors are about a thousand
times the largest movement that `scripts/check_elsewhere.py` finds.
"""

import numpy as np
from scipy import linalg

from csa.validation import Array

from .settings import Settings
from .solvers import built_in_solver

_FACTOR_ON_SUPPORT = 1e-13
_FACTOR_ON_ROWS = 1e-11  # Larger, since the columns that a solve picks are worse conditioned than all of them together.
_FACTOR_ON_GRAM_MATRIX = 1e-15
# These approximators choose terms and parameters by comparing numbers, so rounding can tip a choice. The fit then moves
# by a share of its own error. The largest such choice is the last term of Kriging's expansion: it may hold 0.5% of the
# cross-validated error, which can be a few times the true one, and at its peak it is a few times its mean size.
_SHARE_OF_ERROR = 5e-2
_TARGETS_THAT_CHOOSE = (
    "csa.PCERegressor",
    "csa_experiments.trials.surrogate_methods.kriging",
    "csa_experiments.trials.surrogate_methods.surrogate",
)
_LEAST_ROUNDING = 1e-11
_PLUGIN_PRECISION = 1e-7  # A plug-in may be iterative, and stop near this.


def _two_digits(value: float) -> float:
    return float(f"{value:.1e}")


def qr_triangle(matrix: Array) -> Array:
    """R in the QR factorisation of the matrix or, if that is wide, of its transpose."""
    row_maxima = np.abs(matrix).max(axis=1, keepdims=True)
    scaled = matrix / np.where(row_maxima > 0, row_maxima, 1.0)
    tall = scaled.T if scaled.shape[0] <= scaled.shape[1] else scaled
    return linalg.qr(tall, mode="r", check_finite=False)[0][: tall.shape[1]]


def _condition_number(triangle: Array) -> float:
    reciprocal = linalg.lapack.dgecon(triangle, np.linalg.norm(triangle, 1))[0]  # A triangle is its own LU form.
    return 1 / max(reciprocal, 1e-30)


def _of_solve(settings: Settings, condition_number: float, factor: float) -> float:
    solver = built_in_solver(settings)
    from_gram_matrix = _FACTOR_ON_GRAM_MATRIX * condition_number**2 if solver and solver.forms_gram else 0.0
    precision = solver.precision if solver else _PLUGIN_PRECISION
    return _two_digits(max(factor * condition_number, precision, from_gram_matrix))


def of_fit(settings: Settings, matrix: Array, coefficients: Array) -> float:
    """The bound for one solve, from the columns that its solution uses."""
    support = np.flatnonzero(coefficients)
    number = _condition_number(qr_triangle(matrix[:, support])) if len(support) else 1.0
    return _of_solve(settings, number, _FACTOR_ON_SUPPORT)


def of_first_rows(settings: Settings, triangle: Array, n_rows: int) -> float:
    """The bound for any solve with a wide matrix's first rows. One `qr_triangle` of the matrix serves them all."""
    return _of_solve(settings, _condition_number(triangle[:n_rows, :n_rows]), _FACTOR_ON_ROWS)


def of_approximator(settings: Settings, relative_error: float) -> float:
    """The bound for an approximator whose linear algebra we do not see."""
    if settings["approximator"]["_target_"] not in _TARGETS_THAT_CHOOSE:
        return _PLUGIN_PRECISION
    return _two_digits(max(_SHARE_OF_ERROR * relative_error, _LEAST_ROUNDING))
