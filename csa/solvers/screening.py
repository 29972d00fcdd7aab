"""Find the columns that may join the active set, while reading as little of the matrix as possible.

Column a joins when |a·ν| reaches 1, where ν is the dual vector. Two rigorous upper bounds on |a·ν| dismiss most
columns: the last bound plus ‖a‖ times the distance ν has moved, and then a product in 16-bit integers plus its
worst rounding error. Whatever they fail to dismiss is computed in full precision, so screening never alters the path.
"""

import math
from typing import NamedTuple

import numpy as np

from .._checks import Array
from .._jit import kernel
from .qr import norm

_LENGTH = 32000.0  # Of every rounded vector, so that by Cauchy-Schwarz a product fits in 32 bits.
_LANES = 32


class Screen(NamedTuple):
    rounded: Array  # (columns, padded rows) int16
    lengths: Array  # ‖a‖
    bounds: Array  # ≥ |a·dual|
    dual: Array  # ν at the last screening
    found: Array  # Scratch space for column numbers.


@kernel
def _round_into(vector: Array, length: float, out: Array) -> None:
    factor = _LENGTH / length if length > 0 else 0.0
    for i in range(len(vector)):
        out[i] = np.int16(np.int32(np.rint(vector[i] * factor)))


@kernel
def new_screen(columns: Array) -> Screen:
    n_columns, n_rows = columns.shape
    rounded, lengths = np.zeros((n_columns, -(-n_rows // _LANES) * _LANES), np.int16), np.empty(n_columns)
    for j in range(n_columns):
        lengths[j] = norm(columns[j])
        _round_into(columns[j], lengths[j], rounded[j])
    return Screen(rounded, lengths, np.zeros(n_columns), np.zeros(n_rows), np.empty(n_columns + 1, np.int64))


@kernel
def suspects(screen: Screen, dual: Array, free: Array, threshold: float) -> Array:
    """The free columns for which |a·dual| may reach `threshold`. The result is valid until the next call."""
    rounded, lengths, bounds, found = screen.rounded, screen.lengths, screen.bounds, screen.found
    moved, length = norm(dual - screen.dual), norm(dual)
    screen.dual[:] = dual
    n_stale = 0
    for j in range(len(bounds)):  # Free of branches, which would be mispredicted half the time.
        bounds[j] += lengths[j] * moved
        found[n_stale] = j
        n_stale += free[j] & (not bounds[j] < threshold)
    probe = np.zeros(rounded.shape[1], np.int16)
    _round_into(dual, length, probe)
    # Each rounded vector is off by at most √rows / 2.
    error = math.sqrt(len(dual)) * _LENGTH + len(dual)
    unit, n_found = length / _LENGTH**2, 0
    for position in range(n_stale):
        j, product = found[position], np.int32(0)
        for i in range(len(probe)):
            product = np.int32(product + np.int32(rounded[j, i]) * np.int32(probe[i]))
        bounds[j] = (abs(product) + error) * unit * lengths[j]
        found[n_found] = j
        n_found += not bounds[j] < threshold
    return found[:n_found]
