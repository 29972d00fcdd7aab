"""A thin QR factorisation that gains and loses columns. Row i of `q` is the i-th orthonormal vector.

The Gram matrix is never formed: Monte Carlo matrices at degree 30 are too ill-conditioned for that.
Loops count with unsigned integers where they start mid-array; otherwise numba guards against negative
indices and the loop does not vectorise.
"""

import math

import numpy as np

from .._checks import Array
from .._jit import kernel

_DEPENDENT = 1e-14  # A column with less than this share of its length outside the span is taken to lie in it.
_REPEAT_BELOW = 0.2


@kernel
def norm(vector: Array) -> float:
    total = 0.0
    for i in range(len(vector)):
        total += vector[i] * vector[i]
    return math.sqrt(total)


@kernel
def project_out(q: Array, size: int, vector: Array, coordinates: Array) -> None:
    """One Gram-Schmidt sweep: move the part of `vector` in the span of q[:size] into `coordinates`."""
    for k in range(0, size - 3, 4):  # Four vectors at once, reused from cache, share the loads of `vector`.
        c0 = c1 = c2 = c3 = 0.0
        for i in range(len(vector)):
            c0 += q[k, i] * vector[i]
            c1 += q[k + 1, i] * vector[i]
            c2 += q[k + 2, i] * vector[i]
            c3 += q[k + 3, i] * vector[i]
        for i in range(len(vector)):
            vector[i] -= c0 * q[k, i] + c1 * q[k + 1, i] + c2 * q[k + 2, i] + c3 * q[k + 3, i]
        coordinates[k] += c0
        coordinates[k + 1] += c1
        coordinates[k + 2] += c2
        coordinates[k + 3] += c3
    for k in range(size - size % 4, size):
        c0 = 0.0
        for i in range(len(vector)):
            c0 += q[k, i] * vector[i]
        for i in range(len(vector)):
            vector[i] -= c0 * q[k, i]
        coordinates[k] += c0


@kernel
def append_column(q: Array, r: Array, size: int, column: Array) -> bool:
    """Extend the factorisation by `column`; return False, and leave it as it was, if the column is dependent."""
    if size == len(q):
        return False
    vector, coordinates = column.copy(), np.zeros(size)
    length = before = after = norm(column)
    for _ in range(3):
        project_out(q, size, vector, coordinates)
        before, after = after, norm(vector)
        if after > _REPEAT_BELOW * before:  # Heavy cancellation costs orthogonality, and another sweep restores it.
            break
    if not after > _DEPENDENT * length:
        return False
    for i in range(len(vector)):
        q[size, i] = vector[i] / after
    for k in range(size):
        r[k, size] = coordinates[k]
    r[size, size] = after
    return True


@kernel
def drop_column(q: Array, r: Array, size: int, position: int, coordinates: Array) -> None:
    """Remove a column by Givens rotations. Afterwards q[size − 1] is the direction that left the span.

    Each row of `coordinates` is a vector expressed in q, and is rotated along with it.
    """
    one, last = np.uint64(1), np.uint64(size - 1)
    for k in range(size):
        row = r[k]
        for j in range(np.uint64(max(position, k - 1)), last):
            row[j] = row[j + one]
    for k in range(position, size - 1):
        length = math.hypot(r[k, k], r[k + 1, k])
        cosine, sine = r[k, k] / length, r[k + 1, k] / length
        _rotate(r[k, k : size - 1], r[k + 1, k : size - 1], cosine, sine)
        _rotate(q[k], q[k + 1], cosine, sine)
        for i in range(len(coordinates)):
            upper, lower = coordinates[i, k], coordinates[i, k + 1]
            coordinates[i, k], coordinates[i, k + 1] = cosine * upper + sine * lower, cosine * lower - sine * upper


@kernel
def _rotate(upper: Array, lower: Array, cosine: float, sine: float) -> None:
    for i in range(len(upper)):
        upper[i], lower[i] = cosine * upper[i] + sine * lower[i], cosine * lower[i] - sine * upper[i]


@kernel
def back_substitute(r: Array, size: int, right: Array, out: Array) -> None:
    """Solve R·out[i] = right[i] for i = 0 and 1, in one pass over R."""
    for k in range(size - 1, -1, -1):
        first = second = 0.0
        for j in range(np.uint64(k + 1), np.uint64(size)):
            first += r[k, j] * out[0, j]
            second += r[k, j] * out[1, j]
        inverse = 1 / r[k, k]
        out[0, k], out[1, k] = (right[0, k] - first) * inverse, (right[1, k] - second) * inverse
