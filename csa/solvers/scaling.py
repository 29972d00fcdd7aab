"""Bring data to order one, where squares neither overflow nor underflow."""

import math

import numpy as np

from ..validation import Array

_MODERATE = 1e3  # A matrix whose largest entry is within this factor of 1 is used as it is, which spares a copy.


def unit_near(peak: float) -> float:
    """A power of two near `peak`. Dividing by it is exact."""
    return math.ldexp(0.5, math.frexp(peak)[1])


def scaled_columns(matrix: Array, peak: float, to_unit_length: bool) -> tuple[Array, Array | float]:
    """The matrix at a scale where its squares are safe, and what each column was divided by."""
    if not to_unit_length:
        unit = unit_near(peak)
        return (matrix, 1.0) if 1 / _MODERATE < unit < _MODERATE else (matrix / unit, unit)
    peaks = np.maximum(matrix.max(axis=0), -matrix.min(axis=0))
    peaks[peaks == 0] = 1.0
    scaled = np.divide(matrix, peaks, order="F")
    lengths = np.maximum(np.sqrt(np.einsum("ij,ij->j", scaled, scaled)), 1.0)
    scaled /= lengths
    return scaled, peaks * lengths
