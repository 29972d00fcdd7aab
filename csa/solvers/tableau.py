"""The homotopy's steps once the support fills up: keep all of QᵀA, for a square Q, with the active columns first.

Its leading block is R. A column joins by a Householder reflection of the trailing block, and leaves by Givens
rotations. Both get cheaper as the support fills up, which is where a hard solve takes most of its steps. Q is never
formed; a journal of its factors turns the dual vector back at the end.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from ..jit import inner, kernel
from ..validation import Array
from .linear_algebra import DEPENDENT, drop_column, norm
from .scratch import VECTOR, padded, scratch
from .support import EPS, Event, Support, earlier_joining, new_support, record_joining, record_leaving

_JOURNAL = 2**21  # Floats, 16 MB, which `scratch` keeps between solves.
_FOOTER = 3  # After the values of a journal entry come their count, their first row, and whether they are a reflection.
_TINY_TABLE = 30_000  # Entries. Up to here the table is the faster way from the first step.
_CACHED_TABLE = 500_000  # Entries, 4 MB. A larger table would not stay in cache.
_WIDEST = 5  # Columns for each row. In a wider matrix, screening skips most of what the table would update.
_DEPARTURES = 100  # So many foretell a path long enough to repay the table.
_LAPACK_BLOCK = 32
_OFFSET, _RATE, _LENGTH, _NOISE = range(4)


class State(NamedTuple):
    order: Array  # The column at each position of the table.
    facts: Array  # For each position: offset, rate, ‖a‖, and ‖a‖ again unless the column is dependent (then inf).
    v: Array  # Row 0 of v and of w: the trailing block still lacks the update −v·wᵀ. Row 1 is the next such pair.
    w: Array
    journal: Array  # Entry 0 is the length used, or NaN once it has overflowed.


def pays_after(matrix: Array) -> int | None:
    """After how many departures from the support to change over to these steps, if the table fits in cache at all.

    Building the table costs about 150 thin-QR steps. It pays on long paths, and many departures foretell one.
    """
    if matrix.size <= _TINY_TABLE:
        return 0
    if matrix.size <= _CACHED_TABLE and matrix.shape[1] <= _WIDEST * len(matrix):
        return _DEPARTURES
    return None


def start(matrix: Array, y: Array, row_scale: Array, members: Array, signs: Array) -> tuple[State, Support]:
    """The tableau in which these columns are active."""
    (n_rows, n_columns), size = matrix.shape, len(members)
    others = np.ones(n_columns, bool)
    others[members] = False
    order, width = np.concatenate([members, np.flatnonzero(others)]), padded(n_columns, VECTOR)
    facts, w, journal = np.zeros((4, width)), scratch("u", 2, width), scratch("journal", _JOURNAL)
    w[:], journal[0] = 0, 1
    work = scratch("q", n_columns + 1, n_rows).T  # Column by column, as LAPACK wants it, with y as the last.
    work[:, :-1], work[:, -1] = matrix[:, order], y
    work *= row_scale[:, None]
    facts[_LENGTH:, :n_columns] = np.sqrt(np.einsum("ij,ij->j", work, work))[:-1]
    if size:
        factored, blocks, _ = lapack.dgeqrt(min(size, _LAPACK_BLOCK), work[:, :size], overwrite_a=True)
        work[:, size:] = lapack.dgemqrt(factored, blocks, work[:, size:], trans="T", overwrite_c=True)[0]
        work[:, :size] = factored
        _move_reflectors(work.T, blocks[np.arange(size) % len(blocks), np.arange(size)], journal)
    table = scratch("matrix", n_rows, width)
    table[:, :n_columns], table[:, n_columns:] = work[:, :-1], 0
    support = new_support(table, min(matrix.shape), work[:, -1].copy())
    if size:
        support.members[:size], support.signs[:size] = members, signs
        support.coordinates[:, :size] = support.rest[:size], lapack.dtrtrs(work[:, :size], signs, trans=1)[0]
        support.rest[:size] = 0
    facts[_OFFSET], facts[_RATE] = support.rest @ table, support.coordinates[1, :size] @ table[:size]
    return State(order, facts, np.zeros((2, n_rows)), w, journal), support


@kernel
def _move_reflectors(columns: Array, taus: Array, journal: Array) -> None:
    """From under the diagonal, where LAPACK leaves each I − τ·(1, v)(1, v)ᵀ, into the journal."""
    for k in range(len(taus)):
        reflector, diagonal = columns[k, k:], columns[k, k]
        reflector[0] = 1.0
        for i in range(len(reflector)):
            reflector[i] *= math.sqrt(taus[k])
        _note(journal, reflector, k, True)
        reflector.fill(0.0)
        reflector[0] = diagonal


def dual(state: State, support: Support, size: int, level: float) -> Array | None:
    """None if the path was too long for the journal."""
    if math.isnan(state.journal[0]):
        return None
    vector = support.rest / level if level > 0 else np.zeros_like(support.rest)
    vector[:size] = support.coordinates[1, :size]
    _turn_back(state.journal, vector)
    return vector


@inner
def _note(journal: Array, values: Array, first_row: int, is_reflection: bool) -> None:
    if journal[0] + len(values) + _FOOTER < len(journal):
        used = int(journal[0])
        for i in range(len(values)):
            journal[used + i] = values[i]
        used += len(values)
        journal[used], journal[used + 1], journal[used + 2] = len(values), first_row, is_reflection
        journal[0] = used + _FOOTER
    else:
        journal[0] = math.nan


@kernel
def _turn_back(journal: Array, vector: Array) -> None:
    """Multiply by Q, undoing the journal's entries from last to first."""
    end = int(journal[0])
    while end > 1:
        count, first_row, is_reflection = int(journal[end - 3]), int(journal[end - 2]), journal[end - 1]
        end -= count + _FOOTER
        values, part = journal[end : end + count], vector[first_row:]
        if is_reflection:
            along = 0.0
            for i in range(count):
                along += values[i] * part[i]
            for i in range(count):
                part[i] -= along * values[i]
        else:
            for k in range(count // 2 - 1, -1, -1):
                cosine, sine = values[2 * k], values[2 * k + 1]
                part[k], part[k + 1] = cosine * part[k] - sine * part[k + 1], cosine * part[k + 1] + sine * part[k]


@inner
def next_breakpoint(state: State, support: Support, size: int, level: float, end: float, event: Event) -> Event:
    facts, order, noise = state.facts, state.order, 2 * EPS * norm(support.rest)
    for j in range(np.uint64(size), np.uint64(len(order) if noise > 0 else 0)):
        event = earlier_joining(event, order[j], facts[_OFFSET, j], facts[_RATE, j], noise * facts[_NOISE, j], level)
    return event


@inner
def refresh(state: State, support: Support, size: int) -> None:
    table, rest, offsets = support.r, support.rest, state.facts[_OFFSET]
    offsets.fill(0.0)
    for i in range(size, len(rest)):
        for j in range(len(offsets)):
            offsets[j] += rest[i] * (table[i, j] - state.v[0, i] * state.w[0, j])


@inner
def _sweep(table: Array, size: int, v: Array, w: Array) -> None:
    """In one pass over the trailing block, apply the pending update and form the next one's w = vᵀ·block."""
    old, new = w[0], w[1]
    first, last, n_rows = np.uint64(size // VECTOR * VECTOR), np.uint64(len(new)), len(table)
    new.fill(0.0)
    for i in range(size, n_rows - 1, 2):
        a0, a1, b0, b1 = v[0, i], v[0, i + 1], v[1, i], v[1, i + 1]
        for j in range(first, last):
            upper, lower = table[i, j] - a0 * old[j], table[i + 1, j] - a1 * old[j]
            table[i, j], table[i + 1, j] = upper, lower
            new[j] += b0 * upper + b1 * lower
    if (n_rows - size) % 2:
        a0, b0 = v[0, -1], v[1, -1]
        for j in range(first, last):
            table[n_rows - 1, j] -= a0 * old[j]
            new[j] += b0 * table[n_rows - 1, j]


@inner
def _bring_forward(state: State, table: Array, position: int, size: int) -> None:
    for i in range(len(table)):
        joining = table[i, position] if i < size else 0.0
        table[i, position], table[i, size] = table[i, size], joining
    for i in range(len(state.facts)):
        state.facts[i, position], state.facts[i, size] = state.facts[i, size], state.facts[i, position]
    state.order[position], state.order[size] = state.order[size], state.order[position]
    state.w[0, position], state.w[0, size] = state.w[0, size], 0.0


@inner
def join(state: State, support: Support, size: int, member: int, sign: float) -> int:
    order, facts, v, w, journal = state
    table, rest, position = support.r, support.rest, size
    while order[position] != member:
        position += 1
    reflector = v[1, size:]
    for i in range(len(reflector)):
        reflector[i] = table[size + i, position] - v[0, size + i] * w[0, position]
    length = norm(reflector)
    if not length > DEPENDENT * facts[_LENGTH, position]:
        facts[_NOISE, position] = math.inf
        return size
    # Scaled so that the reflection is I − v·vᵀ; it maps the column's tail to `pivot` times the first unit vector.
    pivot = -math.copysign(length, reflector[0])
    scale, along = 1 / math.sqrt(length * (length + abs(reflector[0]))), 0.0
    reflector[0] -= pivot
    for i in range(len(reflector)):
        reflector[i] *= scale
        along += reflector[i] * rest[size + i]
    for i in range(len(reflector)):
        rest[size + i] -= along * reflector[i]
    _note(journal, reflector, size, True)
    _bring_forward(state, table, position, size)
    _sweep(table, size, v, w)
    table[size, size], share, rest[size] = pivot, rest[size], 0.0
    z = record_joining(support, size, member, sign, share)
    for j in range(np.uint64(size), np.uint64(table.shape[1])):
        table[size, j] -= reflector[0] * w[1, j]
        facts[_OFFSET, j] -= share * table[size, j]
        facts[_RATE, j] += z * table[size, j]
        w[0, j] = w[1, j]
    for i in range(len(rest)):
        v[0, i] = v[1, i] if i > size else 0.0
    return size + 1


@inner
def leave(state: State, support: Support, size: int, position: int, level: float, noise: float) -> int:
    order, facts, table, last = state.order, state.facts, support.r, size - 1
    member, length, sign = order[position], facts[_LENGTH, position], support.signs[position]
    drop_column(table, size, position, table.shape[1], support.rotations)
    _note(state.journal, support.rotations[2 * position : 2 * last], position, False)
    share, z = record_leaving(support, size, position, level, noise)
    for k in range(position, last):
        order[k], facts[_LENGTH, k] = order[k + 1], facts[_LENGTH, k + 1]
    order[last], facts[_LENGTH, last], facts[_OFFSET, last], facts[_RATE, last] = member, length, 0.0, sign
    support.rest[last] = share
    for j in range(np.uint64(last), np.uint64(table.shape[1])):
        facts[_OFFSET, j] += share * table[last, j]
        facts[_RATE, j] -= z * table[last, j]
        facts[_NOISE, j] = facts[_LENGTH, j]  # A column that depended on the active ones may no longer do so.
    return last
