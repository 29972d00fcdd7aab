"""The LASSO homotopy: follow the minimiser of ½‖y − Ax‖² + λ‖x‖₁ as λ falls, from breakpoint to breakpoint.

With QR the active columns and s their signs, let z = R⁻ᵀs. Between breakpoints

    x(λ) = R⁻¹Qᵀy − λ·R⁻¹z = fit − λ·slope,        y − A·x(λ) = (y − QQᵀy) + λ·Qz = rest + λ·direction.

Breakpoints are computed afresh from these vectors, so errors do not pile up along the path.
"""

import math
from typing import NamedTuple

import numpy as np

from .._checks import Array
from .._jit import inner, kernel
from .qr import append_column, back_substitute, drop_column, norm, project_out
from .screening import Screen, find_suspects, keep_reaching, new_screen

_EPS = 2.0**-52
_WATCHED = 10  # About this many columns nearest to joining are examined first, to guess the next breakpoint.


class Active(NamedTuple):
    q: Array
    r: Array
    members: Array  # The column at each position.
    signs: Array
    coordinates: Array  # Rows Qᵀy and z.
    solution: Array  # Rows fit and slope.
    rest: Array
    direction: Array
    free: Array  # For each column: it is neither active nor known to depend on the active ones.


Event = tuple[float, int, float]  # λ, the column, and the sign it joins with (0 if it leaves).


@inner
def _earlier(event: Event, other: Event, level: float) -> Event:
    """The event that comes first below `level`. Ties go to the lowest column, which rules out cycling."""
    if other[0] >= level * (1 - 8 * _EPS):
        other = (level, other[1], other[2])
    return other if other[0] > event[0] or (other[0] == event[0] and other[1] < event[1]) else event


@inner
def next_leaving(active: Active, size: int, level: float) -> Event:
    event = (0.0, -1, 0.0)
    for k in range(size):
        fit, slope = -active.signs[k] * active.solution[0, k], -active.signs[k] * active.solution[1, k]
        if fit > 0 and fit >= event[0] * slope:
            event = _earlier(event, (fit / slope if slope > 0 else level, active.members[k], 0.0), level)
    return event


@inner
def next_joining(
    columns: Array, count: int, active: Active, screen: Screen, level: float, event: Event, trial: float
) -> Event:
    """The earlier of `event` and the joining of screen.found[:count]. A positive `trial` is the λ of the screening."""
    rest, direction, free, found = active.rest, active.direction, active.free, screen.found
    noise = 2 * _EPS * norm(rest)
    for position in range(count):
        j = found[position]
        if not free[j]:
            continue
        offset = rate = 0.0
        for i in range(len(rest)):
            offset += columns[j, i] * rest[i]
            rate += columns[j, i] * direction[i]
        if trial > 0:
            screen.bounds[j] = abs(offset / trial + rate)
        if abs(offset) > noise * screen.lengths[j]:
            sign = 1.0 if offset > 0 else -1.0
            room = 1 - sign * rate
            event = _earlier(event, (abs(offset) / room if room > 0 else level, np.int64(j), sign), level)
    return event


@inner
def next_breakpoint(
    columns: Array, active: Active, screen: Screen, size: int, level: float, end: float, watched: int, margin: float
) -> tuple[Event, int]:
    """The first event below `level`, exact if it lies above `end`; and how many columns are within `margin` of joining.

    Correlations are linear in λ, so a column that is inside its bounds at a trial λ has not joined above it.
    """
    event = next_joining(columns, watched, active, screen, level, next_leaving(active, size, level), 0.0)
    for fraction in (0.8, 0.3, 1e-2, 1e-5, 0.0):
        trial = max(event[0], end, fraction * level)
        if size == 0 or trial == 0:
            for j in range(len(columns)):
                screen.found[j] = j
            return next_joining(columns, len(columns), active, screen, level, event, 0.0), 0
        count = find_suspects(screen, active.rest, active.direction, trial, active.free, 1 - margin)
        event = next_joining(columns, count, active, screen, level, event, trial)
        if max(event[0], end) >= trial:
            break
    return event, keep_reaching(screen.found, count, screen.bounds, 1 - margin)


@inner
def _join(active: Active, size: int, column: Array, member: int, sign: float) -> int:
    active.free[member] = False
    if not append_column(active.q, active.r, size, column):
        return size
    z, share, new = sign, 0.0, active.q[size]
    for k in range(size):
        z -= active.r[k, size] * active.coordinates[1, k]
    z /= active.r[size, size]
    for i in range(len(new)):
        share += new[i] * active.rest[i]
    for i in range(len(new)):
        active.rest[i] -= share * new[i]
        active.direction[i] += z * new[i]
    active.coordinates[0, size], active.coordinates[1, size] = share, z
    active.members[size], active.signs[size] = member, sign
    return size + 1


@inner
def _leave(active: Active, size: int, member: int, level: float, noise: float) -> int:
    position = 0
    while active.members[position] != member:
        position += 1
    drop_column(active.q, active.r, size, position, active.coordinates)
    size -= 1
    for k in range(position, size):
        active.members[k], active.signs[k] = active.members[k + 1], active.signs[k + 1]
    old, share, z = active.q[size], active.coordinates[0, size], active.coordinates[1, size]
    if abs(share - level * z) < noise:  # Equal but for rounding, which at a tiny λ would make the dual vector jump.
        share = level * z
    for i in range(len(old)):
        active.rest[i] += share * old[i]
        active.direction[i] -= z * old[i]
    active.free.fill(True)  # A column that depended on the active ones may no longer do so.
    for k in range(size):
        active.free[active.members[k]] = False
    return size


@inner
def _level_at(tolerance: float, rest: float, speed: float) -> float:
    """The λ at which the residual, √(rest² + λ²·speed²), falls to `tolerance`; 0 if it never does."""
    if rest >= tolerance:
        return 0.0
    return math.sqrt((tolerance - rest) * (tolerance + rest)) / speed if speed > 0 else math.inf


@inner
def _write_point(active: Active, size: int, level: float, out: Array) -> None:
    for k in range(size):
        out[active.members[k]] = active.solution[0, k] - level * active.solution[1, k]


@kernel
def _walk(
    columns: Array, active: Active, screen: Screen, tolerances: Array, max_steps: int, points: Array
) -> tuple[float, int]:
    size = steps = reached = watched = stalled = np.int64(0)  # Plain zeros would compile every step twice.
    level, margin, largest_rest = math.inf, 0.02, norm(active.rest)
    noise = 1e-14 * largest_rest
    while True:
        rest, speed = norm(active.rest), norm(active.direction)
        if rest < 0.03 * largest_rest:  # Rounding left from when `rest` was large would now tilt it towards Q.
            project_out(active.q, size, active.rest, active.coordinates[0])
            rest = largest_rest = norm(active.rest)
        largest_rest = max(largest_rest, rest)
        if rest < tolerances[-1] and rest < 1e-9 * level * speed:  # An exact fit: chase no rounding noise.
            active.rest.fill(0.0)
            rest = largest_rest = 0.0
        back_substitute(active.r, size, active.coordinates, active.solution)
        end = min(_level_at(tolerances[-1], rest, speed), level)
        event, watched = next_breakpoint(columns, active, screen, size, level, end, watched, margin)
        margin = max(margin * 0.8, 1e-9) if watched > _WATCHED else min(margin * 1.1, 0.2)
        # Where the support is singular to rounding, columns come and go while λ stands still.
        stalled = stalled + (event[2] == 0) if event[0] == level else 0
        if steps == max_steps or stalled > len(active.q) + 20:
            end = max(end, event[0])
        finished = event[0] <= end
        while reached < len(tolerances) and (finished or _level_at(tolerances[reached], rest, speed) >= event[0]):
            at = max(end, min(_level_at(tolerances[reached], rest, speed), level))
            _write_point(active, size, at, points[reached])
            reached += 1
        if finished:
            _write_point(active, size, 0.0, points[-1])
            return end, steps
        level, member, sign = event
        size = (
            _join(active, size, columns[member], member, sign) if sign else _leave(active, size, member, level, noise)
        )
        steps += 1


def _aligned(*shape: int) -> Array:
    """Zeros that start on a cache line, so that no vector load straddles two."""
    memory = np.zeros(math.prod(shape) + 8)
    start = -memory.ctypes.data % 64 // 8
    return memory[start : start + math.prod(shape)].reshape(shape)


def follow_path(matrix: Array, y: Array, tolerances: Array, max_steps: int) -> tuple[Array, Array, int]:
    """The points of the path whose residual norms are `tolerances` (positive, falling), or else where it ends.

    Returns those points and, as one more row, the least-squares fit on the last support; then the last dual vector
    and the number of steps.
    """
    (n_rows, n_columns), rank = matrix.shape, min(matrix.shape)
    padded = -(-n_rows // 16) * 16  # Rows of zeros change nothing, and spare every vector loop its remainder.
    columns, rest = _aligned(n_columns, padded), _aligned(padded)
    columns[:, :n_rows], rest[:n_rows] = matrix.T, y
    active = Active(
        q=_aligned(rank, padded),
        r=_aligned(rank, rank // 8 * 8 + 12),
        members=np.empty(rank, np.int64),
        signs=np.empty(rank),
        coordinates=np.zeros((2, rank)),
        solution=np.zeros((2, rank)),
        rest=rest,
        direction=_aligned(padded),
        free=np.ones(n_columns, np.bool_),
    )
    points = np.zeros((len(tolerances) + 1, n_columns))
    end, steps = _walk(columns, active, new_screen(columns), np.array(tolerances, dtype=float), max_steps, points)
    dual = active.direction + active.rest / end if end > 0 else active.direction
    return points, dual[:n_rows], steps
