"""The LASSO homotopy: follow the minimiser of ½‖y − Ax‖² + λ‖x‖₁ as λ falls, from breakpoint to breakpoint.

With QR the active columns and s their signs, let z = R⁻ᵀs. Between breakpoints

    x(λ) = R⁻¹Qᵀy − λ·R⁻¹z = fit − λ·slope,        y − A·x(λ) = (y − QQᵀy) + λ·Qz = rest + λ·direction.

Breakpoints are computed afresh from these vectors, so errors do not pile up along the path.
"""

import math
from typing import NamedTuple

import numpy as np

from .._checks import Array
from .._jit import kernel
from .qr import append_column, back_substitute, drop_column, norm, project_out
from .screening import Screen, new_screen, suspects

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


@kernel
def _earlier(event: Event, other: Event, level: float) -> Event:
    """The event that comes first below `level`. Ties go to the lowest column, which rules out cycling."""
    if other[0] >= level * (1 - 8 * _EPS):
        other = (level, other[1], other[2])
    return other if other[0] > event[0] or (other[0] == event[0] and other[1] < event[1]) else event


@kernel
def next_leaving(active: Active, size: int, level: float) -> Event:
    event = (0.0, -1, 0.0)
    for k in range(size):
        fit, slope = -active.signs[k] * active.solution[0, k], -active.signs[k] * active.solution[1, k]
        if fit > 0 and fit >= event[0] * slope:
            event = _earlier(event, (fit / slope if slope > 0 else level, active.members[k], 0.0), level)
    return event


@kernel
def next_joining(
    columns: Array, candidates: Array, active: Active, screen: Screen, level: float, event: Event, trial: float
) -> Event:
    """The earlier of `event` and the candidates' joining. A positive `trial` is the λ they were screened at."""
    rest, direction, noise = active.rest, active.direction, 2 * _EPS * norm(active.rest)
    for j in candidates:
        if not active.free[j]:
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
            event = _earlier(event, (abs(offset) / room if room > 0 else level, j, sign), level)
    return event


@kernel
def next_breakpoint(
    columns: Array, active: Active, screen: Screen, size: int, level: float, end: float, watched: Array, margin: float
) -> tuple[Event, Array]:
    """The first event below `level`, exact if it lies above `end`; and the columns within `margin` of joining.

    Correlations are linear in λ, so a column that is inside its bounds at a trial λ has not joined above it.
    """
    event = next_joining(columns, watched, active, screen, level, next_leaving(active, size, level), 0.0)
    for fraction in (0.8, 0.3, 1e-2, 1e-5, 0.0):
        trial = max(event[0], end, fraction * level)
        if trial == 0:
            return next_joining(columns, np.arange(len(columns)), active, screen, level, event, 0.0), watched
        candidates = suspects(screen, active.rest / trial + active.direction, active.free, 1 - margin)
        event = next_joining(columns, candidates, active, screen, level, event, trial)
        watched = candidates[screen.bounds[candidates] >= 1 - margin]
        if max(event[0], end) >= trial:
            break
    return event, watched


@kernel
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


@kernel
def _leave(active: Active, size: int, member: int) -> int:
    position = 0
    while active.members[position] != member:
        position += 1
    drop_column(active.q, active.r, size, position, active.coordinates)
    size -= 1
    for k in range(position, size):
        active.members[k], active.signs[k] = active.members[k + 1], active.signs[k + 1]
    old, share, z = active.q[size], active.coordinates[0, size], active.coordinates[1, size]
    for i in range(len(old)):
        active.rest[i] += share * old[i]
        active.direction[i] -= z * old[i]
    active.free[:] = True  # A column that depended on the active ones may no longer do so.
    for k in range(size):
        active.free[active.members[k]] = False
    return size


@kernel
def _level_at(tolerance: float, rest: float, speed: float) -> float:
    """The λ at which the residual, √(rest² + λ²·speed²), falls to `tolerance`; 0 if it never does."""
    if rest >= tolerance:
        return 0.0
    return math.sqrt((tolerance - rest) * (tolerance + rest)) / speed if speed > 0 else math.inf


@kernel
def _write_point(active: Active, size: int, level: float, out: Array) -> None:
    for k in range(size):
        out[active.members[k]] = active.solution[0, k] - level * active.solution[1, k]


@kernel
def follow_path(columns: Array, y: Array, tolerances: Array, max_steps: int) -> tuple[Array, Array, int]:
    """The points of the path whose residual norms are `tolerances` (positive, falling), or else where it ends.

    `columns` is Aᵀ. Returns those points and, as one more row, the least-squares fit on the last support; then
    the last dual vector and the number of steps.
    """
    n_columns, n_rows = columns.shape
    rank = min(n_rows, n_columns)
    active = Active(
        np.empty((rank, n_rows)),
        np.empty((rank, rank + 4)),
        np.empty(rank, np.int64),
        np.empty(rank),
        np.zeros((2, rank)),
        np.zeros((2, rank)),
        y.copy(),
        np.zeros(n_rows),
        np.ones(n_columns, np.bool_),
    )
    screen, points = new_screen(columns), np.zeros((len(tolerances) + 1, n_columns))
    size = steps = reached = 0
    event = next_joining(columns, np.arange(n_columns), active, screen, math.inf, (0.0, -1, 0.0), 0.0)
    level, watched, margin, largest_rest = event[0], np.empty(0, np.int64), 0.02, norm(y)
    while True:
        rest, speed = norm(active.rest), norm(active.direction)
        if rest < 0.03 * largest_rest:  # Rounding left from when `rest` was large would now tilt it towards Q.
            project_out(active.q, size, active.rest, active.coordinates[0])
            rest = largest_rest = norm(active.rest)
        largest_rest = max(largest_rest, rest)
        if rest < min(tolerances[-1], 1e-9 * level * speed):  # An exact fit: chase no rounding noise.
            active.rest[:] = 0.0
            rest = largest_rest = 0.0
        back_substitute(active.r, size, active.coordinates, active.solution)
        end = min(_level_at(tolerances[-1], rest, speed), level)
        if size > 0:
            event, watched = next_breakpoint(columns, active, screen, size, level, end, watched, margin)
            margin = max(margin * 0.8, 1e-9) if len(watched) > _WATCHED else min(margin * 1.1, 0.2)
        if steps == max_steps:
            end = max(end, event[0])
        finished = event[0] <= end
        while reached < len(tolerances) and (finished or _level_at(tolerances[reached], rest, speed) >= event[0]):
            at = max(end, min(_level_at(tolerances[reached], rest, speed), level))
            _write_point(active, size, at, points[reached])
            reached += 1
        if finished:
            _write_point(active, size, 0.0, points[-1])
            return points, active.direction + active.rest / end if end > 0 else active.direction, steps
        level, member, sign = event
        size = _join(active, size, columns[member], member, sign) if sign else _leave(active, size, member)
        steps += 1
