"""Kernels for a QR factorisation that gains and loses columns. Row i of `q` is the i-th orthonormal vector.

The Gram matrix is never formed: Monte Carlo matrices at degree 30 are too ill-conditioned for that.
Loops count with unsigned integers where they start mid-array; otherwise numba guards against negative
indices and the loop does not vectorise.
"""

import math

import numpy as np

from ..jit import inner, kernel
from ..validation import Array

DEPENDENT = 1e-14  # A column with less than this share of its length outside the span is taken to lie in it.
_REPEAT_BELOW = 0.1  # A sweep that leaves less than this share of the length has cancelled heavily.
_MAX_SWEEPS = 3  # Two nearly always suffice.


@kernel
def norm(vector: Array) -> float:
    total = 0.0
    for i in range(len(vector)):
        total += vector[i] * vector[i]
    return math.sqrt(total)


@kernel
def project_out(q: Array, size: int, vector: Array, coordinates: Array) -> None:
    """One Gram-Schmidt sweep: move the part of `vector` in the span of q[:size] into `coordinates`."""
    # Four vectors at a time. Each pass subtracts the last four, still in cache, while it measures the next four.
    c0 = c1 = c2 = c3 = 0.0
    in_fours = size - size % 4
    for k in range(0, in_fours + 1 if size >= 4 else 0, 4):
        last, new = max(k - 4, 0), min(k, size - 4)
        d0 = d1 = d2 = d3 = 0.0
        for i in range(len(vector)):
            value = vector[i] - (c0 * q[last, i] + c1 * q[last + 1, i] + c2 * q[last + 2, i] + c3 * q[last + 3, i])
            vector[i] = value
            d0, d1, d2, d3 = (
                d0 + q[new, i] * value,
                d1 + q[new + 1, i] * value,
                d2 + q[new + 2, i] * value,
                d3 + q[new + 3, i] * value,
            )
        coordinates[last] += c0
        coordinates[last + 1] += c1
        coordinates[last + 2] += c2
        coordinates[last + 3] += c3
        c0, c1, c2, c3 = d0, d1, d2, d3
    for k in range(in_fours, size):
        c0 = 0.0
        for i in range(len(vector)):
            c0 += q[k, i] * vector[i]
        for i in range(len(vector)):
            vector[i] -= c0 * q[k, i]
        coordinates[k] += c0


@kernel
def append_column(q: Array, r: Array, size: int, column: Array, coordinates: Array) -> bool:
    """Extend the factorisation by `column`; return False if it depends on the first `size` columns.

    `coordinates` is working space.
    """
    if size == len(q):
        return False
    vector = q[size]
    coordinates.fill(0.0)
    for i in range(len(vector)):
        vector[i] = column[i]
    length = before = after = norm(column)
    for _ in range(_MAX_SWEEPS):
        project_out(q, size, vector, coordinates)
        before, after = after, norm(vector)
        if after > _REPEAT_BELOW * before:  # Heavy cancellation costs orthogonality, and another sweep restores it.
            break
    if not after > DEPENDENT * length:
        return False
    for i in range(len(vector)):
        vector[i] *= 1 / after
    for k in range(size):
        r[k, size] = coordinates[k]
    r[size, size] = after
    return True


@kernel
def drop_column(r: Array, size: int, position: int, width: int, rotations: Array) -> None:
    """Move a column of R to the last place, and make the others triangular again by Givens rotations.

    These act on the first `width` columns. Rotation k mixes rows k and k + 1; its cosine and sine go to `rotations`.
    """
    one, last = np.uint64(1), np.uint64(size - 1)
    for k in range(size):
        moved = r[k, position] if k <= position else 0.0
        for j in range(np.uint64(max(position, k - 1)), last):
            r[k, j] = r[k, j + one]
        r[k, last] = moved
    for k in range(position, size - 1):
        length = math.sqrt(r[k, k] ** 2 + r[k + 1, k] ** 2)
        rotations[2 * k], rotations[2 * k + 1] = r[k, k] / length, r[k + 1, k] / length
        rotate(r, k, k + 1, width, rotations[2 * k], rotations[2 * k + 1])
        r[k, k], r[k + 1, k] = length, 0.0


@inner
def rotate(array: Array, row: int, first: int, last: int, cosine: float, sine: float) -> None:
    for j in range(np.uint64(first), np.uint64(last)):
        upper, lower = array[row, j], array[row + 1, j]
        array[row, j], array[row + 1, j] = cosine * upper + sine * lower, cosine * lower - sine * upper


@kernel
def back_substitute(r: Array, size: int, right: Array, out: Array) -> None:
    """Solve R·out[i] = right[i] for i = 0 and 1, in one pass over R that takes four rows at a time."""
    for end in range(size, 0, -4):
        k = max(end - 4, 0)
        k1, k2, k3 = min(k + 1, end - 1), min(k + 2, end - 1), end - 1  # A short last block repeats its last row.
        a0 = a1 = a2 = a3 = b0 = b1 = b2 = b3 = 0.0
        for j in range(np.uint64(end), np.uint64(size)):
            a, b = out[0, j], out[1, j]
            a0, a1, a2, a3 = a0 + r[k, j] * a, a1 + r[k1, j] * a, a2 + r[k2, j] * a, a3 + r[k3, j] * a
            b0, b1, b2, b3 = b0 + r[k, j] * b, b1 + r[k1, j] * b, b2 + r[k2, j] * b, b3 + r[k3, j] * b
        out[0, k], out[0, k1], out[0, k2], out[0, k3] = a0, a1, a2, a3
        out[1, k], out[1, k1], out[1, k2], out[1, k3] = b0, b1, b2, b3
        for row in range(end - 1, k - 1, -1):
            inverse = 1 / r[row, row]
            a, b = (right[0, row] - out[0, row]) * inverse, (right[1, row] - out[1, row]) * inverse
            out[0, row], out[1, row] = a, b
            for above in range(k, row):
                out[0, above] += r[above, row] * a
                out[1, above] += r[above, row] * b
