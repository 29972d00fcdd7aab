"""How far rounding may move a fit on another CPU or BLAS, relative to the fit's size.

A solve's bound is a condition number, with the rows at equal length, times a factor. The factors are about a thousand
times the largest movement that `scripts/check_elsewhere.py` finds.
"""

from typing import NamedTuple

import numpy as np
from scipy import linalg

from csa.validation import Array

from .settings import Settings
from .solvers import PLUGIN_PRECISION, ConfiguredSolver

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


class Conditioning(NamedTuple):
    number: float
    factor: float

    def rounding(self, solver: ConfiguredSolver) -> float:
        from_gram_matrix = _FACTOR_ON_GRAM_MATRIX * self.number**2 if solver.forms_gram else 0.0
        return _two_digits(max(self.factor * self.number, solver.precision, from_gram_matrix))


def _two_digits(value: float) -> float:
    return float(f"{value:.1e}")


def _qr_triangle(matrix: Array) -> Array:
    """R in the QR factorisation of the matrix or, if that is wide, of its transpose."""
    row_maxima = np.abs(matrix).max(axis=1, keepdims=True)
    scaled = matrix / np.where(row_maxima > 0, row_maxima, 1.0)
    tall = scaled.T if scaled.shape[0] <= scaled.shape[1] else scaled
    return linalg.qr(tall, mode="r", check_finite=False)[0][: tall.shape[1]]


def _condition_number(triangle: Array) -> float:
    reciprocal = linalg.lapack.dgecon(triangle, np.linalg.norm(triangle, 1))[0]  # A triangle is its own LU form.
    return 1 / max(reciprocal, 1e-30)


def of_fit(matrix: Array, coefficients: Array) -> Conditioning:
    """Of the columns that the solution uses."""
    support = np.flatnonzero(coefficients)
    number = _condition_number(_qr_triangle(matrix[:, support])) if len(support) else 1.0
    return Conditioning(number, _FACTOR_ON_SUPPORT)


def of_approximator(settings: Settings, relative_error: float) -> float:
    """The bound for an approximator whose linear algebra we do not see."""
    if settings["approximator"]["_target_"] not in _TARGETS_THAT_CHOOSE:
        return PLUGIN_PRECISION
    return _two_digits(max(_SHARE_OF_ERROR * relative_error, _LEAST_ROUNDING))


class LeadingRows:
    """For any solve with a wide matrix's first rows. One factorisation serves them all."""

    def __init__(self, matrix: Array) -> None:
        self._triangle = _qr_triangle(matrix)

    def of_first(self, n_rows: int) -> Conditioning:
        return Conditioning(_condition_number(self._triangle[:n_rows, :n_rows]), _FACTOR_ON_ROWS)
