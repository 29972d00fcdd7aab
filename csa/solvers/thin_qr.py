"""The homotopy's steps while the support is small: a thin QR of the active columns, and screening for the others."""

from typing import Any, NamedTuple

import numpy as np

from ..jit import inner
from ..validation import Array
from .linear_algebra import append_column, drop_column, norm, project_out, rotate
from .scratch import VECTOR, padded, scratch
from .screening import Screen, find_suspects, keep_reaching, scale_and_screen
from .support import EPS, Event, Support, earlier_joining, new_support, record_joining, record_leaving

_WATCHED = 6  # About this many columns nearest to joining are examined first, to guess the next breakpoint.
_COUNT, _MARGIN = range(2)  # The entries of `State.watch`.
# The margin adapts so as to keep that many in view. These values affect only the speed, never the path.
_FIRST_MARGIN, _LEAST_MARGIN, _MOST_MARGIN = 0.02, 1e-9, 0.2
_NARROW, _WIDEN = 0.8, 1.1
_TRIAL_FRACTIONS = (0.8, 0.3, 1e-2, 1e-5, 0.0)  # Of λ. Screening dismisses most near λ, so it looks there first.
_NEGLIGIBLE = 1e-13  # A share of y below this, relative to the rest, is rounding.


class State(NamedTuple):
    columns: Array  # Aᵀ
    q: Array
    direction: Array
    free: Array  # For each column: it is neither active nor known to depend on the active ones.
    screen: Screen
    watch: Array  # How many columns are watched, and within what margin of joining they lie.


def start(matrix: Array, y: Array, row_scale: Array) -> tuple[State, Support]:
    (n_rows, n_columns), rank = matrix.shape, min(matrix.shape)
    height = padded(n_rows, VECTOR)  # Rows of zeros change nothing.
    columns, rest, direction = scratch("matrix", n_columns, height), scratch("rest", height), scratch("u", height)
    columns[:, n_rows:], rest[n_rows:], direction[:] = 0, 0, 0
    columns[:, :n_rows], rest[:n_rows] = matrix.T, y * row_scale
    free, watch = np.ones(n_columns, np.bool_), np.array([0, _FIRST_MARGIN])
    state = State(columns, scratch("q", rank, height), direction, free, scale_and_screen(columns, row_scale), watch)
    width = rank // 8 * 8 + 12  # An odd number of half cache lines, so that a column of R spreads over the cache.
    return state, new_support(scratch("r", rank, width), rank, rest)


def dual(state: State, support: Support, level: float) -> Array:
    return state.direction + support.rest / level if level > 0 else state.direction


@inner
def _examine(state: State, rest: Array, count: int, level: float, event: Event, trial: float) -> Event:
    """The earlier of `event` and the joining of screen.found[:count]. A positive `trial` is the λ of the screening."""
    columns, _, direction, free, screen, _ = state
    noise = 2 * EPS * norm(rest)
    for position in range(count):
        j: Any = np.int64(screen.found[position])
        if free[j]:
            offset = rate = 0.0
            for i in range(len(rest)):
                offset += columns[j, i] * rest[i]
                rate += columns[j, i] * direction[i]
            if trial > 0:
                screen.bounds[j] = abs(offset / trial + rate)
            event = earlier_joining(event, j, offset, rate, noise * screen.lengths[j], level)
    return event


@inner
def next_breakpoint(state: State, support: Support, size: int, level: float, end: float, event: Event) -> Event:
    """Correlations are linear in λ, so a column that is inside its bounds at a trial λ has not joined above it."""
    screen, rest, margin = state.screen, support.rest, state.watch[_MARGIN]
    event = _examine(state, rest, int(state.watch[_COUNT]), level, event, 0.0)
    for fraction in _TRIAL_FRACTIONS:
        trial = max(event.level, end, fraction * level)
        if size == 0 or trial == 0:
            for j in range(len(state.columns)):
                screen.found[j] = j
            state.watch[_COUNT] = 0
            return _examine(state, rest, len(state.columns), level, event, 0.0)
        count = find_suspects(screen, rest, state.direction, trial, state.free, 1 - margin)
        event = _examine(state, rest, count, level, event, trial)
        if max(event.level, end) >= trial:
            break
    state.watch[_COUNT] = keep_reaching(screen.found, count, screen.bounds, 1 - margin)
    if state.watch[_COUNT] > _WATCHED:
        state.watch[_MARGIN] = max(margin * _NARROW, _LEAST_MARGIN)
    else:
        state.watch[_MARGIN] = min(margin * _WIDEN, _MOST_MARGIN)
    return event


@inner
def refresh(state: State, support: Support, size: int) -> None:
    project_out(state.q, size, support.rest, support.coordinates[0])


@inner
def join(state: State, support: Support, size: int, member: int, sign: float) -> int:
    state.free[member] = False
    if not append_column(state.q, support.r, size, state.columns[member], support.solution[0]):
        return size
    new, rest, direction, share = state.q[size], support.rest, state.direction, 0.0
    for i in range(len(new)):
        share += new[i] * rest[i]
    z = record_joining(support, size, member, sign, share)
    for i in range(len(new)):
        rest[i] -= share * new[i]
        direction[i] += z * new[i]
    return size + 1


@inner
def leave(state: State, support: Support, size: int, position: int, level: float, noise: float) -> int:
    q, rest, direction, rotations = state.q, support.rest, state.direction, support.rotations
    drop_column(support.r, size, position, size - 1, rotations)
    for k in range(position, size - 1):
        rotate(q, k, 0, q.shape[1], rotations[2 * k], rotations[2 * k + 1])
    share, z = record_leaving(support, size, position, level, noise)
    for i in range(len(rest)):
        rest[i] += share * q[size - 1, i]
        direction[i] -= z * q[size - 1, i]
    if abs(share) < _NEGLIGIBLE * norm(rest):  # It had joined on a tie, drawn by rounding errors, and would again.
        refresh(state, support, size - 1)
    state.free.fill(True)  # A column that depended on the active ones may no longer do so.
    for k in range(size - 1):
        state.free[support.members[k]] = False
    return size - 1
