"""Work arrays, and kernels that update a QR factorisation. Row i of `q` is the i-th orthonormal vector.

The Gram matrix is never formed: Monte Carlo matrices at degree 30 are too ill-conditioned for that.
Loops count with unsigned integers where they start mid-array; otherwise numba guards against negative
indices and the loop does not vectorise.

References
----------
G. H. Golub and C. F. Van Loan, "Matrix Computations", 4th edition, Johns Hopkins University Press, 2013.
"""

import math
import threading
from typing import Any

import numpy as np

from ...jit import inner, kernel
from ...validation import Array

DEPENDENCE_RTOL = 1e-14  # A column with less than this fraction of its norm outside the span is taken to lie in it.
_REORTHOGONALISE_BELOW = 0.1  # A sweep that leaves less than this fraction of the norm has cost orthogonality.
_MAX_SWEEPS = 3  # Two nearly always suffice.
SIMD_WIDTH = 16  # Floats that a vector loop takes in one pass. Padding to a multiple spares it a remainder.
_CACHE_LINE = 64  # Bytes.
_MAX_REUSED_BYTES = 2**26  # Larger arrays go back to the system, since their solves are long anyway.
_buffers = threading.local()  # What `work_array` reuses, by name.


@kernel
def norm(vector: Array) -> float:
    """The Euclidean norm."""
    total = 0.0
    for i in range(len(vector)):
        total += vector[i] * vector[i]
    return math.sqrt(total)


@inner
def largest_positive(values: Array, count: int) -> int:
    """The first position of the largest among `count` values; −1 if none is positive.

    Positive floats are ordered like their bits. A maximum of integers vectorises, and one of floats does not.
    """
    largest = np.int64(0)
    for i in range(count):
        largest = max(largest, np.float64(values[i]).view(np.int64))
    position = count
    for i in range(count):
        position = min(position, i if np.float64(values[i]).view(np.int64) == largest else count)
    return position if largest > 0 else -1


@kernel
def project_out(q: Array, size: int, vector: Array, coordinates: Array) -> None:
    """One Gram-Schmidt sweep: move the part of `vector` in the span of q[:size] into `coordinates`."""
    # Four vectors at a time. Each pass subtracts the last four, still in cache, and multiplies by the next four.
    c0 = c1 = c2 = c3 = 0.0
    n_blocked = size - size % 4
    for k in range(0, n_blocked + 1 if size >= 4 else 0, 4):
        subtracted = max(k - 4, 0)
        measured = min(k, size - 4)
        d0 = d1 = d2 = d3 = 0.0
        for i in range(len(vector)):
            value = vector[i] - (
                c0 * q[subtracted, i]
                + c1 * q[subtracted + 1, i]
                + c2 * q[subtracted + 2, i]
                + c3 * q[subtracted + 3, i]
            )
            vector[i] = value
            d0, d1, d2, d3 = (
                d0 + q[measured, i] * value,
                d1 + q[measured + 1, i] * value,
                d2 + q[measured + 2, i] * value,
                d3 + q[measured + 3, i] * value,
            )
        coordinates[subtracted] += c0
        coordinates[subtracted + 1] += c1
        coordinates[subtracted + 2] += c2
        coordinates[subtracted + 3] += c3
        c0, c1, c2, c3 = d0, d1, d2, d3
    for k in range(n_blocked, size):
        c0 = 0.0
        for i in range(len(vector)):
            c0 += q[k, i] * vector[i]
        for i in range(len(vector)):
            vector[i] -= c0 * q[k, i]
        coordinates[k] += c0


@kernel
def qr_append(q: Array, r: Array, size: int, column: Array, coordinates: Array) -> bool:
    """Extend the factorisation by `column`; return False if it depends on the first `size` columns.

    `coordinates` is working space.
    """
    if size == len(q):
        return False
    vector = q[size]
    coordinates.fill(0.0)
    for i in range(len(vector)):
        vector[i] = column[i]
    column_norm = previous_norm = remaining_norm = norm(column)
    for _ in range(_MAX_SWEEPS):
        project_out(q, size, vector, coordinates)
        previous_norm = remaining_norm
        remaining_norm = norm(vector)
        if remaining_norm > _REORTHOGONALISE_BELOW * previous_norm:
            break
    if not remaining_norm > DEPENDENCE_RTOL * column_norm:
        return False
    for i in range(len(vector)):
        vector[i] *= 1 / remaining_norm
    for k in range(size):
        r[k, size] = coordinates[k]
    r[size, size] = remaining_norm
    return True


@kernel
def qr_delete(r: Array, size: int, position: int, width: int, rotations: Array) -> None:
    """Move a column of R to the last place, and make the others triangular again by Givens rotations.

    These act on the first `width` columns. Rotation k mixes rows k and k + 1; its cosine and sine go to `rotations`.
    """
    one = np.uint64(1)
    last = np.uint64(size - 1)
    for k in range(size):
        moved = r[k, position] if k <= position else 0.0
        for j in range(np.uint64(max(position, k - 1)), last):
            r[k, j] = r[k, j + one]
        r[k, last] = moved
    for k in range(position, size - 1):
        length = math.sqrt(r[k, k] ** 2 + r[k + 1, k] ** 2)
        rotations[2 * k], rotations[2 * k + 1] = r[k, k] / length, r[k + 1, k] / length
        apply_givens(r, k, k + 1, width, rotations[2 * k], rotations[2 * k + 1])
        r[k, k], r[k + 1, k] = length, 0.0


@inner
def apply_givens(array: Array, row: int, first: int, last: int, cosine: float, sine: float) -> None:
    """Rotate rows `row` and `row` + 1, in the columns from `first` up to `last`."""
    for j in range(np.uint64(first), np.uint64(last)):
        upper, lower = array[row, j], array[row + 1, j]
        array[row, j], array[row + 1, j] = cosine * upper + sine * lower, cosine * lower - sine * upper


@kernel
def back_substitute(r: Array, size: int, rhs: Array, out: Array) -> None:
    """Solve R·out[i] = rhs[i] for i = 0 and 1, in one pass over R that takes four rows at a time."""
    n_blocked = size - size % 4
    for k in range(size - 1, n_blocked - 1, -1):
        for i in range(2):
            value = rhs[i, k]
            for j in range(k + 1, size):
                value -= r[k, j] * out[i, j]
            out[i, k] = value / r[k, k]
    for first in range(n_blocked - 4, -1, -4):
        k0, k1, k2, k3 = np.uint64(first), np.uint64(first + 1), np.uint64(first + 2), np.uint64(first + 3)
        a0 = a1 = a2 = a3 = b0 = b1 = b2 = b3 = 0.0
        for j in range(np.uint64(first + 4), np.uint64(size)):
            a, b = out[0, j], out[1, j]
            a0, a1, a2, a3 = a0 + r[k0, j] * a, a1 + r[k1, j] * a, a2 + r[k2, j] * a, a3 + r[k3, j] * a
            b0, b1, b2, b3 = b0 + r[k0, j] * b, b1 + r[k1, j] * b, b2 + r[k2, j] * b, b3 + r[k3, j] * b
        # Each row waits for the one below, so the block stays in registers and the divisions are done beforehand.
        d0, d1, d2, d3 = 1 / r[k0, k0], 1 / r[k1, k1], 1 / r[k2, k2], 1 / r[k3, k3]
        a3 = (rhs[0, k3] - a3) * d3
        b3 = (rhs[1, k3] - b3) * d3
        a2 = (rhs[0, k2] - a2 - r[k2, k3] * a3) * d2
        b2 = (rhs[1, k2] - b2 - r[k2, k3] * b3) * d2
        a1 = (rhs[0, k1] - a1 - r[k1, k3] * a3 - r[k1, k2] * a2) * d1
        b1 = (rhs[1, k1] - b1 - r[k1, k3] * b3 - r[k1, k2] * b2) * d1
        a0 = (rhs[0, k0] - a0 - r[k0, k3] * a3 - r[k0, k2] * a2 - r[k0, k1] * a1) * d0
        b0 = (rhs[1, k0] - b0 - r[k0, k3] * b3 - r[k0, k2] * b2 - r[k0, k1] * b1) * d0
        out[0, k0], out[0, k1], out[0, k2], out[0, k3] = a0, a1, a2, a3
        out[1, k0], out[1, k1], out[1, k2], out[1, k3] = b0, b1, b2, b3


def work_array(name: str, *shape: int, dtype: Any = np.float64) -> Array:
    """An array with arbitrary content, valid until this thread asks for the same name again.

    Small ones are reused, because fresh pages from the system cost more than a short solve. Each starts on a cache
    line, so that no vector load straddles two.
    """
    n_bytes = math.prod(shape) * np.dtype(dtype).itemsize
    memory = getattr(_buffers, name, None)
    if memory is None or len(memory) < n_bytes:
        memory = np.empty(n_bytes + _CACHE_LINE, np.uint8)
        memory = memory[-memory.ctypes.data % _CACHE_LINE :]
        if n_bytes <= _MAX_REUSED_BYTES:
            setattr(_buffers, name, memory)
    return memory[:n_bytes].view(dtype).reshape(shape)


def round_up(length: int, multiple: int) -> int:
    """`length`, rounded up to a multiple."""
    return math.ceil(length / multiple) * multiple


def aligned_zeros(*shape: int) -> Array:
    """A new array of zeros that starts on a cache line."""
    memory = np.zeros(math.prod(shape) * 8 + _CACHE_LINE, np.uint8)
    first = -memory.ctypes.data % _CACHE_LINE
    return memory[first : first - _CACHE_LINE].view(np.float64).reshape(shape)
