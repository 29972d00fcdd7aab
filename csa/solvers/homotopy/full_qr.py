"""The homotopy's factorisation for a large active set: all of QᵀA, for a square Q, with the active columns first.

Its leading block is R, and `ActiveSet.r` holds all of it. A column enters by a Householder reflection of the trailing
block, and leaves by Givens rotations. Both get cheaper as the active set grows, which is where a hard solve takes most
of its steps. Q is never formed: it is stored as the list of those factors, and applied once, to the dual vector.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from ...jit import inner, kernel
from ...validation import Array
from ..solver import EPS
from .active_set import ActiveSet, PathEvent, earlier_entry, empty_active_set, record_entry, record_exit
from .linear_algebra import DEPENDENCE_RTOL, SIMD_WIDTH, norm, qr_delete, round_up, work_array

_Q_FACTORS_CAPACITY = 2**21  # Floats, 16 MB, which `work_array` keeps between solves.
_FOOTER = 3  # After the values of a factor of Q come their count, their first row, and whether they are a reflection.
_TINY_MATRIX = 30_000  # Entries. Up to here the full QR is the faster way from the first step.
_CACHED_MATRIX = 500_000  # Entries, 4 MB. A larger QᵀA would not stay in cache.
_MAX_ASPECT_RATIO = 5  # Columns for each row. In a wider matrix, screening skips most of what the full QR updates.
_EXITS_BEFORE_SWITCH = 100  # So many predict a path long enough to repay the factorisation.
_LAPACK_BLOCK = 32
# The rows of `FullQR.column_data`. The last is ‖a‖ again, or inf for a dependent column, which then cannot enter.
_OFFSET, _RATE, _NORM, _ROUNDOFF_SCALE = range(4)


class FullQR(NamedTuple):
    """What the full factorisation keeps beside QᵀA."""

    order: Array  # The column at each position of QᵀA.
    column_data: Array  # For each position: the offset and rate of its correlation, and the column's norm.
    v: Array  # Row 0 of v and of w: the trailing block still lacks the update −v·wᵀ. Row 1 is the next such pair.
    w: Array
    q_factors: Array  # Entry 0 is the length used, or NaN once it has overflowed.


def switch_threshold(matrix: Array) -> int | None:
    """After how many exits from the active set to switch to the full QR; None for never.

    Building it costs about 150 thin-QR steps. It pays on long paths, which many exits predict, if it fits in cache.
    """
    if matrix.size <= _TINY_MATRIX:
        return 0
    if matrix.size <= _CACHED_MATRIX and matrix.shape[1] <= _MAX_ASPECT_RATIO * len(matrix):
        return _EXITS_BEFORE_SWITCH
    return None


def start(matrix: Array, y: Array, row_scale: Array, indices: Array, signs: Array) -> tuple[FullQR, ActiveSet]:
    """Factorise the matrix, with the columns `indices` active."""
    (n_rows, n_columns) = matrix.shape
    n_active = len(indices)
    is_inactive = np.ones(n_columns, bool)
    is_inactive[indices] = False
    order = np.concatenate([indices, np.flatnonzero(is_inactive)])
    width = round_up(n_columns, SIMD_WIDTH)
    column_data = np.zeros((4, width))
    w = work_array("vectors", 2, width)
    q_factors = work_array("q_factors", _Q_FACTORS_CAPACITY)
    w[:] = 0
    q_factors[0] = 1
    work = work_array("q", n_columns + 1, n_rows).T  # Column by column, as LAPACK wants it, with y as the last.
    work[:, :-1], work[:, -1] = matrix[:, order], y
    work *= row_scale[:, None]
    column_data[_NORM:, :n_columns] = np.sqrt(np.einsum("ij,ij->j", work, work))[:-1]
    if n_active:
        factored, blocks, _ = lapack.dgeqrt(min(n_active, _LAPACK_BLOCK), work[:, :n_active], overwrite_a=True)
        work[:, n_active:] = lapack.dgemqrt(factored, blocks, work[:, n_active:], trans="T", overwrite_c=True)[0]
        work[:, :n_active] = factored
        taus = blocks[np.arange(n_active) % len(blocks), np.arange(n_active)]
        _store_reflectors(work.T, taus, q_factors)
    qt_a = work_array("matrix", n_rows, width)
    qt_a[:, :n_columns] = work[:, :-1]
    qt_a[:, n_columns:] = 0
    active = empty_active_set(qt_a, min(matrix.shape), work[:, -1].copy())
    if n_active:
        active.indices[:n_active] = indices
        active.signs[:n_active] = signs
        active.coordinates[0, :n_active] = active.ls_residual[:n_active]
        active.coordinates[1, :n_active] = lapack.dtrtrs(work[:, :n_active], signs, trans=1)[0]
        active.ls_residual[:n_active] = 0
    column_data[_OFFSET], column_data[_RATE] = (
        active.ls_residual @ qt_a,
        active.coordinates[1, :n_active] @ qt_a[:n_active],
    )
    return FullQR(order, column_data, np.zeros((2, n_rows)), w, q_factors), active


@kernel
def _store_reflectors(columns: Array, taus: Array, q_factors: Array) -> None:
    """Move each reflection I − τ·(1, v)(1, v)ᵀ from under the diagonal, where LAPACK leaves it, into `q_factors`."""
    for k in range(len(taus)):
        reflector = columns[k, k:]
        diagonal = columns[k, k]
        reflector[0] = 1.0
        for i in range(len(reflector)):
            reflector[i] *= math.sqrt(taus[k])
        _store_factor(q_factors, reflector, k, True)
        reflector.fill(0.0)
        reflector[0] = diagonal


def dual(qr: FullQR, active: ActiveSet, n_active: int, penalty: float) -> Array | None:
    """The dual vector at this penalty; None if `q_factors` has overflowed."""
    if math.isnan(qr.q_factors[0]):
        return None
    vector = active.ls_residual / penalty if penalty > 0 else np.zeros_like(active.ls_residual)
    vector[:n_active] = active.coordinates[1, :n_active]
    _apply_q(qr.q_factors, vector)
    return vector


@inner
def _store_factor(q_factors: Array, values: Array, first_row: int, is_reflection: bool) -> None:
    """Append a Householder vector, or a sequence of Givens rotations, to the factors of Q."""
    if q_factors[0] + len(values) + _FOOTER < len(q_factors):
        used = int(q_factors[0])
        for i in range(len(values)):
            q_factors[used + i] = values[i]
        used += len(values)
        q_factors[used], q_factors[used + 1], q_factors[used + 2] = len(values), first_row, is_reflection
        q_factors[0] = used + _FOOTER
    else:
        q_factors[0] = math.nan


@kernel
def _apply_q(q_factors: Array, vector: Array) -> None:
    """Multiply `vector` by Q in place, factor by factor from last to first."""
    end = int(q_factors[0])
    while end > 1:
        count = int(q_factors[end - 3])
        first_row = int(q_factors[end - 2])
        is_reflection = q_factors[end - 1]
        end -= count + _FOOTER
        values = q_factors[end : end + count]
        tail = vector[first_row:]
        if is_reflection:
            projection = 0.0
            for i in range(count):
                projection += values[i] * tail[i]
            for i in range(count):
                tail[i] -= projection * values[i]
        else:
            for k in range(count // 2 - 1, -1, -1):
                cosine, sine = values[2 * k], values[2 * k + 1]
                tail[k], tail[k + 1] = cosine * tail[k] - sine * tail[k + 1], cosine * tail[k + 1] + sine * tail[k]


@inner
def next_event(
    qr: FullQR, active: ActiveSet, n_active: int, penalty: float, final_penalty: float, event: PathEvent
) -> PathEvent:
    """The earlier of `event` and the first entry of an inactive column."""
    column_data = qr.column_data
    order = qr.order
    roundoff = 2 * EPS * norm(active.ls_residual)
    for j in range(np.uint64(n_active), np.uint64(len(order) if roundoff > 0 else 0)):
        offset = column_data[_OFFSET, j]
        rate = column_data[_RATE, j]
        event = earlier_entry(event, order[j], offset, rate, roundoff * column_data[_ROUNDOFF_SCALE, j], penalty)
    return event


@inner
def reorthogonalise(qr: FullQR, active: ActiveSet, n_active: int) -> None:
    """Recompute the correlations' offsets, which are otherwise only updated."""
    qt_a = active.r
    ls_residual = active.ls_residual
    offsets = qr.column_data[_OFFSET]
    offsets.fill(0.0)
    for i in range(n_active, len(ls_residual)):
        for j in range(len(offsets)):
            offsets[j] += ls_residual[i] * (qt_a[i, j] - qr.v[0, i] * qr.w[0, j])


@inner
def _update_trailing_block(qt_a: Array, n_active: int, v: Array, w: Array) -> None:
    """In one pass over the trailing block, apply the pending update and form the next one's w = vᵀ·block."""
    pending_w = w[0]
    next_w = w[1]
    first = np.uint64(n_active // SIMD_WIDTH * SIMD_WIDTH)
    last = np.uint64(len(next_w))
    n_rows = len(qt_a)
    next_w.fill(0.0)
    for i in range(n_active, n_rows - 1, 2):
        a0, a1, b0, b1 = v[0, i], v[0, i + 1], v[1, i], v[1, i + 1]
        for j in range(first, last):
            upper, lower = qt_a[i, j] - a0 * pending_w[j], qt_a[i + 1, j] - a1 * pending_w[j]
            qt_a[i, j], qt_a[i + 1, j] = upper, lower
            next_w[j] += b0 * upper + b1 * lower
    if (n_rows - n_active) % 2:
        a0, b0 = v[0, -1], v[1, -1]
        for j in range(first, last):
            qt_a[n_rows - 1, j] -= a0 * pending_w[j]
            next_w[j] += b0 * qt_a[n_rows - 1, j]


@inner
def _swap_columns(qr: FullQR, qt_a: Array, position: int, n_active: int) -> None:
    """Bring the entering column to the first inactive position, and zero it from the diagonal down."""
    for i in range(len(qt_a)):
        entering = qt_a[i, position] if i < n_active else 0.0
        qt_a[i, position], qt_a[i, n_active] = qt_a[i, n_active], entering
    for i in range(len(qr.column_data)):
        qr.column_data[i, position], qr.column_data[i, n_active] = (
            qr.column_data[i, n_active],
            qr.column_data[i, position],
        )
    qr.order[position], qr.order[n_active] = qr.order[n_active], qr.order[position]
    qr.w[0, position], qr.w[0, n_active] = qr.w[0, n_active], 0.0


@inner
def add_column(qr: FullQR, active: ActiveSet, n_active: int, column: int, sign: float) -> int:
    """Make a column active, unless it depends on the active ones. Return the new size of the active set."""
    order, column_data, v, w, q_factors = qr
    qt_a, ls_residual, position = active.r, active.ls_residual, n_active
    while order[position] != column:
        position += 1
    reflector = v[1, n_active:]
    for i in range(len(reflector)):
        reflector[i] = qt_a[n_active + i, position] - v[0, n_active + i] * w[0, position]
    tail_norm = norm(reflector)
    if not tail_norm > DEPENDENCE_RTOL * column_data[_NORM, position]:
        column_data[_ROUNDOFF_SCALE, position] = math.inf
        return n_active
    # Scaled so that the reflection is I − v·vᵀ; it maps the column's tail to `pivot` times the first unit vector.
    pivot = -math.copysign(tail_norm, reflector[0])
    scale = 1 / math.sqrt(tail_norm * (tail_norm + abs(reflector[0])))
    projection = 0.0
    reflector[0] -= pivot
    for i in range(len(reflector)):
        reflector[i] *= scale
        projection += reflector[i] * ls_residual[n_active + i]
    for i in range(len(reflector)):
        ls_residual[n_active + i] -= projection * reflector[i]
    _store_factor(q_factors, reflector, n_active, True)
    _swap_columns(qr, qt_a, position, n_active)
    _update_trailing_block(qt_a, n_active, v, w)
    qt_a[n_active, n_active] = pivot
    y_coordinate = ls_residual[n_active]
    ls_residual[n_active] = 0.0
    z = record_entry(active, n_active, column, sign, y_coordinate)
    for j in range(np.uint64(n_active), np.uint64(qt_a.shape[1])):
        qt_a[n_active, j] -= reflector[0] * w[1, j]
        column_data[_OFFSET, j] -= y_coordinate * qt_a[n_active, j]
        column_data[_RATE, j] += z * qt_a[n_active, j]
        w[0, j] = w[1, j]
    for i in range(len(ls_residual)):
        v[0, i] = v[1, i] if i > n_active else 0.0
    return n_active + 1


@inner
def remove_column(qr: FullQR, active: ActiveSet, n_active: int, position: int, penalty: float, roundoff: float) -> int:
    """Make the column at this position inactive. Return the new size of the active set."""
    order = qr.order
    column_data = qr.column_data
    qt_a = active.r
    last = n_active - 1
    column = order[position]
    column_norm = column_data[_NORM, position]
    sign = active.signs[position]
    qr_delete(qt_a, n_active, position, qt_a.shape[1], active.rotations)
    _store_factor(qr.q_factors, active.rotations[2 * position : 2 * last], position, False)
    y_coordinate, z = record_exit(active, n_active, position, penalty, roundoff)
    for k in range(position, last):
        order[k] = order[k + 1]
        column_data[_NORM, k] = column_data[_NORM, k + 1]
    order[last] = column
    column_data[_NORM, last] = column_norm
    column_data[_OFFSET, last] = 0.0
    column_data[_RATE, last] = sign
    active.ls_residual[last] = y_coordinate
    for j in range(np.uint64(last), np.uint64(qt_a.shape[1])):
        column_data[_OFFSET, j] += y_coordinate * qt_a[last, j]
        column_data[_RATE, j] -= z * qt_a[last, j]
        column_data[_ROUNDOFF_SCALE, j] = column_data[_NORM, j]  # It may no longer depend on the active columns.
    return last
