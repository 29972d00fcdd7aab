"""The LASSO homotopy: follow the minimiser of ½‖y − Ax‖² + λ‖x‖₁ as λ falls, from breakpoint to breakpoint.

support.py has the formulas. The linear algebra of a step comes from thin_qr.py at first, and from tableau.py once
that is cheaper.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ..jit import by_state, inner, kernel
from ..validation import Array
from . import tableau, thin_qr
from .linear_algebra import back_substitute, norm
from .support import LEAVES, Support, next_leaving

# The earlier of an event and the first joining, exact above `end`.
next_breakpoint = by_state({thin_qr.State: thin_qr.next_breakpoint, tableau.State: tableau.next_breakpoint})
# Shed the rounding errors from when `rest` was much larger.
refresh = by_state({thin_qr.State: thin_qr.refresh, tableau.State: tableau.refresh})
# These two return the new size of the support.
join = by_state({thin_qr.State: thin_qr.join, tableau.State: tableau.join})
leave = by_state({thin_qr.State: thin_qr.leave, tableau.State: tableau.leave})

_NEVER = 2**60
_NOISE = 2e-14  # What rounding may leave of y, relative to ‖y‖: about a hundred units in the last place.
_SAFE_TO_CHANGE = 1e6  # Times the noise. A new QR has other rounding errors, so the rest must stand well above them.
_NEARLY_FITTED = 1e10  # Times the noise. With a smaller rest, the support may be singular to rounding.
_REFRESH_BELOW = 0.03  # Once the rest has shrunk to this share, its old rounding errors begin to matter.
_EXACT_FIT = 1e-9  # A rest below this share of the residual did not shrink gradually: y lies in the span.
_SPARE_STALLS = 20  # Departures at one λ, beyond one for each place in the support, before the path is given up.


class Place(NamedTuple):
    """How far along the path a walk has come."""

    level: float  # λ
    size: int  # Of the support.
    steps: int
    reached: int  # How many of the tolerances.


class Goal(NamedTuple):
    tolerances: Array
    max_steps: int
    noise: float  # What rounding may leave of y.
    points: Array  # The results.


@inner
def _level_at(tolerance: float, rest: float, speed: float) -> float:
    """The λ at which the residual, √(rest² + λ²·speed²), falls to `tolerance`; 0 if it never does."""
    if rest >= tolerance:
        return 0.0
    return math.sqrt((tolerance - rest) * (tolerance + rest)) / speed if speed > 0 else math.inf


@inner
def _write_point(support: Support, size: int, level: float, out: Array) -> None:
    for k in range(size):
        out[support.members[k]] = support.solution[0, k] - level * support.solution[1, k]


@kernel
def _walk(state: Any, support: Support, goal: Goal, place: Place, pause_at: int) -> tuple[Place, bool]:
    """Go on from `place`. Return where it stopped, and False if that is a pause after `pause_at` departures."""
    tolerances, max_steps, noise, points = goal
    level, size, steps, reached = place
    stalled_departures, largest_rest = 0, norm(support.rest)
    while True:
        rest, speed = norm(support.rest), norm(support.coordinates[1, :size])
        departures = (steps - size) // 2  # Each took one step to join and one to leave.
        if departures >= pause_at and rest > _SAFE_TO_CHANGE * noise:
            return Place(level, size, steps, reached), False
        if rest < _REFRESH_BELOW * largest_rest:
            refresh(state, support, size)
            rest = largest_rest = norm(support.rest)
        largest_rest = max(largest_rest, rest)
        if 0 < rest < noise and rest < _EXACT_FIT * level * speed:  # An exact fit: chase no rounding errors.
            support.rest.fill(0.0)
            refresh(state, support, size)
            rest = largest_rest = 0.0
        back_substitute(support.r, size, support.coordinates, support.solution)
        end = min(_level_at(tolerances[-1], rest, speed), level)
        event = next_breakpoint(state, support, size, level, end, next_leaving(support, size, level))
        # Where the support is singular to rounding, columns come and go while λ stands still. They also do so
        # at a tie, which ends by itself, so a stall counts only once little of y is left.
        stalled = event.level == level and rest < _NEARLY_FITTED * noise
        if not stalled:
            stalled_departures = 0
        elif event.sign == LEAVES:
            stalled_departures += 1
        if steps == max_steps or stalled_departures > len(support.signs) + _SPARE_STALLS:
            end = max(end, event.level)
        finished = event.level <= end
        while reached < len(tolerances) and (finished or _level_at(tolerances[reached], rest, speed) >= event.level):
            at = max(end, min(_level_at(tolerances[reached], rest, speed), level))
            _write_point(support, size, at, points[reached])
            reached += 1
        if finished:
            _write_point(support, size, 0.0, points[-1])
            return Place(end, size, steps, reached), True
        level = event.level
        if event.sign != LEAVES:
            size = join(state, support, size, event.column, event.sign)
        else:
            position = np.int64(0)
            while support.members[position] != event.column:
                position += 1
            size = leave(state, support, size, position, level, noise)
        steps += 1


def follow_path(
    matrix: Array, y: Array, tolerances: Array, max_steps: int, row_scale: Array | None = None
) -> tuple[Array, Array, int]:
    """The points of the path whose residual norms are `tolerances` (positive, falling), or else where it ends.

    Returns those points and, as one more row, the least-squares fit on the last support; then the last dual vector
    and the number of steps. The rows of the matrix and of y are first multiplied by `row_scale`.
    """
    scale = np.ones(len(y)) if row_scale is None else row_scale
    noise = _NOISE * float(np.linalg.norm(y * scale))
    for change_at in (tableau.pays_after(matrix), None):  # The second round is for a path that outgrew the journal.
        goal = Goal(np.array(tolerances, float), max_steps, noise, np.zeros((len(tolerances) + 1, matrix.shape[1])))
        dual, steps = _follow(matrix, y, scale, goal, change_at)
        if dual is not None:
            return goal.points, dual[: len(y)] * scale, steps
    raise AssertionError("thin-QR steps always give a dual vector")


def _follow(matrix: Array, y: Array, scale: Array, goal: Goal, change_at: int | None) -> tuple[Array | None, int]:
    place = Place(math.inf, 0, 0, 0)
    members = signs = np.zeros(0, np.int64)
    if change_at != 0:
        state, support = thin_qr.start(matrix, y, scale)
        place, finished = _walk(state, support, goal, place, change_at or _NEVER)
        if finished:
            return thin_qr.dual(state, support, place.level), place.steps
        members, signs = support.members[: place.size], support.signs[: place.size]
    table, support = tableau.start(matrix, y, scale, members, signs)
    place, _ = _walk(table, support, goal, place, _NEVER)
    return tableau.dual(table, support, place.size, place.level), place.steps
