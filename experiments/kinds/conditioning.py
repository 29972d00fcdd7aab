"""How far rounding may move a solve's answer on another CPU or BLAS, relative to the answer's size.

Each bound is a condition number, with the rows at equal length, times a unit. The units are about a thousand times the
largest movement that `scripts/check_elsewhere.py` finds.
"""

import numpy as np
from scipy import linalg

from csa.checks import Array

_ON_THE_SUPPORT = 1e-13
_ON_THE_ROWS = 1e-11  # Larger, because the columns that a solve picks are worse conditioned than all of them together.


def _triangle(matrix: Array) -> Array:
    """R in the QR factorisation of the matrix or, if that is wide, of its transpose."""
    peaks = np.abs(matrix).max(axis=1, keepdims=True)
    even = matrix / np.where(peaks > 0, peaks, 1.0)
    tall = even.T if even.shape[0] <= even.shape[1] else even
    return linalg.qr(tall, mode="r", check_finite=False)[0][: tall.shape[1]]


def _bound(triangle: Array, unit: float) -> float:
    reciprocal = linalg.lapack.dgecon(triangle, np.linalg.norm(triangle, 1))[0]  # A triangle is its own LU form.
    return float(f"{unit / max(reciprocal, 1e-30):.1e}")


def rounding_of_fit(matrix: Array, coefficients: Array) -> float:
    used = np.flatnonzero(coefficients)
    return _bound(_triangle(matrix[:, used]), _ON_THE_SUPPORT) if len(used) else _ON_THE_SUPPORT


class LeadingRows:
    """The bound for any solve with a wide matrix's first rows. One factorisation serves them all."""

    def __init__(self, matrix: Array) -> None:
        self._triangle = _triangle(matrix)

    def rounding(self, n_rows: int) -> float:
        return _bound(self._triangle[:n_rows, :n_rows], _ON_THE_ROWS)
