"""Find the columns that may join the active set, while reading as little of the matrix as possible.

Column a joins when |a·ν| reaches 1, where ν is the dual vector. Two rigorous upper bounds on |a·ν| dismiss most
columns: the last bound plus ‖a‖ times the distance ν has moved, and then a product in 16-bit integers plus its
worst rounding error. Whatever they fail to dismiss is computed in full precision, so screening never alters the path.
"""

import math
from typing import NamedTuple

import numpy as np

from ..jit import inner, kernel
from ..validation import Array
from .linear_algebra import norm
from .scratch import padded, scratch

_LENGTH = 32000.0  # Of every rounded vector, so that by Cauchy-Schwarz a product fits in 32 bits.
_INTEGER_VECTOR = 64  # 16-bit integers that a vector loop takes in one pass.


class Screen(NamedTuple):
    rounded: Array  # Aᵀ as int16, each column scaled to `_LENGTH`.
    lengths: Array  # ‖a‖
    bounds: Array  # ≥ |a·dual|
    dual: Array  # ν at the last screening.
    probe: Array  # That ν, rounded.
    found: Array  # Scratch space for column numbers.


def scale_and_screen(columns: Array, row_scale: Array) -> Screen:
    """Scale the leading entries of each column in place, in the same pass over memory that rounds it."""
    n_columns, n_rows = columns.shape
    width = padded(n_rows, _INTEGER_VECTOR)
    rounded, lengths = scratch("rounded", n_columns, width, dtype=np.int16), np.empty(n_columns)
    rounded[:, n_rows:] = 0
    _round_columns(columns, row_scale, lengths, rounded)
    probe, found = np.zeros(width, np.int16), np.empty(n_columns, np.uint32)
    return Screen(rounded, lengths, np.zeros(n_columns), np.zeros(n_rows), probe, found)


@inner
def _round_into(vector: Array, length: float, out: Array) -> None:
    factor = _LENGTH / length if length > 0 else 0.0
    for i in range(len(vector)):
        out[i] = np.int16(np.int32(np.rint(vector[i] * factor)))


@kernel
def _round_columns(columns: Array, row_scale: Array, lengths: Array, rounded: Array) -> None:
    for j in range(len(columns)):
        for i in range(len(row_scale)):
            columns[j, i] *= row_scale[i]
        lengths[j] = norm(columns[j])
        _round_into(columns[j], lengths[j], rounded[j])


@inner
def keep_reaching(found: Array, count: int, bounds: Array, threshold: float) -> int:
    """Keep, at the front of `found`, those of its first `count` columns whose bound may reach `threshold`."""
    kept = np.uint64(0)
    for position in range(count):  # Free of branches, which would often be mispredicted.
        found[kept] = found[position]
        kept += np.uint64(not bounds[found[position]] < threshold)
    return np.int64(kept)  # type: ignore[return-value]


@kernel
def find_suspects(screen: Screen, rest: Array, direction: Array, level: float, free: Array, threshold: float) -> int:
    """List in `screen.found` the free columns for which |a·ν| may reach `threshold`, at ν = rest/level + direction."""
    rounded, lengths, bounds, dual, probe, found = screen
    moved = 0.0
    for i in range(len(dual)):
        value = rest[i] / level + direction[i]
        moved += (value - dual[i]) ** 2
        dual[i] = value
    moved, length, stale = math.sqrt(moved), norm(dual), np.uint64(0)
    for j in range(len(bounds)):
        bounds[j] += lengths[j] * moved
    for j in range(len(bounds)):
        found[stale] = j
        stale += np.uint64(free[j] & (not bounds[j] < threshold))
    # Each rounded vector is off by at most √rows / 2.
    error, unit = math.sqrt(len(dual)) * _LENGTH + len(dual), length / _LENGTH**2
    _round_into(dual, length, probe)
    for position in range(np.int64(stale)):
        column, product = found[position], np.int32(0)
        for i in range(len(probe)):
            product = np.int32(product + np.int32(rounded[column, i]) * np.int32(probe[i]))
        bounds[column] = (abs(product) + error) * unit * lengths[column]
    return keep_reaching(found, np.int64(stale), bounds, threshold)  # type: ignore[arg-type]
