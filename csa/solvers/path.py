"""The LASSO homotopy: follow the minimiser of ½‖y − Ax‖² + λ‖x‖₁ as λ falls, from breakpoint to breakpoint.

support.py has the formulas. The linear algebra of a step comes from screened.py at first, and from tableau.py once
that is cheaper.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ..checks import Array
from ..jit import by_state, inner, kernel
from . import screened, tableau
from .qr import back_substitute, norm
from .support import Support, next_leaving

next_breakpoint = by_state("next_breakpoint")  # The earlier of an event and the first joining, exact above `end`.
refresh = by_state("refresh")  # Shed the rounding errors from when `rest` was much larger.
join, leave = by_state("join"), by_state("leave")  # These return the new size of the support.

Place = tuple[float, int, int, int]  # λ, the size of the support, the steps taken and the tolerances reached.
_NEVER = 2**60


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
    (tolerances, max_steps, noise, points), (level, size, steps, reached) = goal, place
    stalled, largest_rest = 0, norm(support.rest)
    while True:
        rest, speed = norm(support.rest), norm(support.coordinates[1, :size])
        if steps - size >= 2 * pause_at and rest > 1e6 * noise:  # A new QR has other rounding errors.
            return (level, size, steps, reached), False
        if rest < 0.03 * largest_rest:
            refresh(state, support, size)
            rest = largest_rest = norm(support.rest)
        largest_rest = max(largest_rest, rest)
        if 0 < rest < noise and rest < 1e-9 * level * speed:  # An exact fit: chase no rounding errors.
            support.rest.fill(0.0)
            refresh(state, support, size)
            rest = largest_rest = 0.0
        back_substitute(support.r, size, support.coordinates, support.solution)
        end = min(_level_at(tolerances[-1], rest, speed), level)
        event = next_breakpoint(state, support, size, level, end, next_leaving(support, size, level))
        # Where the support is singular to rounding, columns come and go while λ stands still. They also do so
        # at a tie, which ends by itself, so a stall counts only once little of y is left.
        stalled = stalled + (event[2] == 0) if event[0] == level and rest < 1e10 * noise else 0
        if steps == max_steps or stalled > len(support.signs) + 20:
            end = max(end, event[0])
        finished = event[0] <= end
        while reached < len(tolerances) and (finished or _level_at(tolerances[reached], rest, speed) >= event[0]):
            at = max(end, min(_level_at(tolerances[reached], rest, speed), level))
            _write_point(support, size, at, points[reached])
            reached += 1
        if finished:
            _write_point(support, size, 0.0, points[-1])
            return (end, size, steps, reached), True
        level, member, sign = event
        if sign:
            size = join(state, support, size, member, sign)
        else:
            position = np.int64(0)
            while support.members[position] != member:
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
    noise = 2e-14 * float(np.linalg.norm(y * scale))
    for change_at in (tableau.pays_after(matrix), None):  # The second round is for a path that outgrew the journal.
        goal = Goal(np.array(tolerances, float), max_steps, noise, np.zeros((len(tolerances) + 1, matrix.shape[1])))
        dual, steps = _follow(matrix, y, scale, goal, change_at)
        if dual is not None:
            return goal.points, dual[: len(y)] * scale, steps
    raise AssertionError("screened steps always give a dual vector")


def _follow(matrix: Array, y: Array, scale: Array, goal: Goal, change_at: int | None) -> tuple[Array | None, int]:
    place: Place = (math.inf, 0, 0, 0)
    members = signs = np.zeros(0, np.int64)
    if change_at != 0:
        state, support = screened.start(matrix, y, scale)
        place, finished = _walk(state, support, goal, place, change_at or _NEVER)
        if finished:
            return screened.dual(state, support, place[0]), place[2]
        members, signs = support.members[: place[1]], support.signs[: place[1]]
    table, support = tableau.start(matrix, y, scale, members, signs)
    (level, size, steps, _), _ = _walk(table, support, goal, place, _NEVER)
    return tableau.dual(table, support, size, level), steps
