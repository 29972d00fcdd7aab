"""The homotopy's steps while the support is small: a thin QR of the active columns, and screening for the others."""

from typing import Any, NamedTuple

import numpy as np

from ..checks import Array
from ..jit import inner
from .qr import append_column, drop_column, norm, project_out, rotate
from .scratch import scratch
from .screening import Screen, find_suspects, keep_reaching, scale_and_screen
from .support import EPS, Event, Support, discharge, enrol, new_support, or_joining

_WATCHED = 6  # About this many columns nearest to joining are examined first, to guess the next breakpoint.
_NEGLIGIBLE = 1e-13


class State(NamedTuple):
    columns: Array  # Aᵀ
    q: Array
    direction: Array
    free: Array  # For each column: it is neither active nor known to depend on the active ones.
    screen: Screen
    watch: Array  # How many columns are watched, and within what margin of joining they lie.


def start(matrix: Array, y: Array, row_scale: Array) -> tuple[State, Support]:
    (n_rows, n_columns), rank = matrix.shape, min(matrix.shape)
    padded = -(-n_rows // 16) * 16  # Rows of zeros change nothing, and spare every vector loop its remainder.
    columns, rest, direction = scratch("matrix", n_columns, padded), scratch("rest", padded), scratch("u", padded)
    columns[:, n_rows:], rest[n_rows:], direction[:] = 0, 0, 0
    columns[:, :n_rows], rest[:n_rows] = matrix.T, y * row_scale
    free, watch = np.ones(n_columns, np.bool_), np.array([0, 0.02])
    state = State(columns, scratch("q", rank, padded), direction, free, scale_and_screen(columns, row_scale), watch)
    return state, new_support(scratch("r", rank, rank // 8 * 8 + 12), rank, rest)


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
            event = or_joining(event, j, offset, rate, noise * screen.lengths[j], level)
    return event


@inner
def next_breakpoint(state: State, support: Support, size: int, level: float, end: float, event: Event) -> Event:
    """Correlations are linear in λ, so a column that is inside its bounds at a trial λ has not joined above it."""
    screen, rest, margin = state.screen, support.rest, state.watch[1]
    event = _examine(state, rest, int(state.watch[0]), level, event, 0.0)
    for fraction in (0.8, 0.3, 1e-2, 1e-5, 0.0):
        trial = max(event[0], end, fraction * level)
        if size == 0 or trial == 0:
            for j in range(len(state.columns)):
                screen.found[j] = j
            state.watch[0] = 0
            return _examine(state, rest, len(state.columns), level, event, 0.0)
        count = find_suspects(screen, rest, state.direction, trial, state.free, 1 - margin)
        event = _examine(state, rest, count, level, event, trial)
        if max(event[0], end) >= trial:
            break
    state.watch[0] = keep_reaching(screen.found, count, screen.bounds, 1 - margin)
    state.watch[1] = max(margin * 0.8, 1e-9) if state.watch[0] > _WATCHED else min(margin * 1.1, 0.2)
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
    z = enrol(support, size, member, sign, share)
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
    share, z = discharge(support, size, position, level, noise)
    for i in range(len(rest)):
        rest[i] += share * q[size - 1, i]
        direction[i] -= z * q[size - 1, i]
    if abs(share) < _NEGLIGIBLE * norm(rest):  # It had joined on a tie, drawn by rounding errors, and would again.
        refresh(state, support, size - 1)
    state.free.fill(True)  # A column that depended on the active ones may no longer do so.
    for k in range(size - 1):
        state.free[support.members[k]] = False
    return size - 1
