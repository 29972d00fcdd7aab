"""How far rounding may move a solve's answer on another CPU or BLAS, relative to the answer's size.

Each bound is a condition number, with the rows at equal length, times a unit. The units are about a thousand times the
largest movement that `scripts/check_elsewhere.py` finds.
"""

from typing import NamedTuple

import numpy as np
from scipy import linalg

from csa.solvers import SOLVERS
from csa.validation import Array

from .settings import Settings

_ON_THE_SUPPORT = 1e-13
_ON_THE_ROWS = 1e-11  # Larger, because the columns that a solve picks are worse conditioned than all of them together.
_ON_THE_SQUARE = 1e-15
_USERS_PRECISION = 1e-7  # A solver of the user's may be iterative, and stop near this.


class Conditioning(NamedTuple):
    number: float
    unit: float

    def rounding(self, settings: Settings) -> float:
        node, bound = settings["solver"], self.unit * self.number
        if node.get("_target_"):
            bound = max(bound, _USERS_PRECISION)
        else:
            solver = SOLVERS[node["name"]]
            bound = max(bound, solver.precision, _ON_THE_SQUARE * self.number**2 if solver.forms_gram else 0.0)
        return float(f"{bound:.1e}")


def _triangle(matrix: Array) -> Array:
    """R in the QR factorisation of the matrix or, if that is wide, of its transpose."""
    peaks = np.abs(matrix).max(axis=1, keepdims=True)
    even = matrix / np.where(peaks > 0, peaks, 1.0)
    tall = even.T if even.shape[0] <= even.shape[1] else even
    return linalg.qr(tall, mode="r", check_finite=False)[0][: tall.shape[1]]


def _condition_number(triangle: Array) -> float:
    reciprocal = linalg.lapack.dgecon(triangle, np.linalg.norm(triangle, 1))[0]  # A triangle is its own LU form.
    return 1 / max(reciprocal, 1e-30)


def of_fit(matrix: Array, coefficients: Array) -> Conditioning:
    used = np.flatnonzero(coefficients)
    return Conditioning(_condition_number(_triangle(matrix[:, used])) if len(used) else 1.0, _ON_THE_SUPPORT)


class LeadingRows:
    """For any solve with a wide matrix's first rows. One factorisation serves them all."""

    def __init__(self, matrix: Array) -> None:
        self._triangle = _triangle(matrix)

    def of_first(self, n_rows: int) -> Conditioning:
        return Conditioning(_condition_number(self._triangle[:n_rows, :n_rows]), _ON_THE_ROWS)
