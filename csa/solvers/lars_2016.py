"""LARS-LASSO with the stopping rules of the solver that the paper's first author had published by February 2016.

That solver is in Sandia's Pecos library. This is our own code, written from a description of its behaviour. It follows
the homotopy's path and shares its search for the next column. But it works from a Cholesky factor of the active
columns' Gram matrix, leaves the rows as they are, polishes nothing, and stops:

1. after the first step that has as many active columns as there are rows;
2. when a new column's squared distance from the span, ‖a‖² − ‖w‖², is at most 2.2e-16, whatever the matrix's scale;
3. when the residual rises, keeping the point before;
4. at the first breakpoint whose residual is within ε;
5. after ten steps for each row.
"""

import math
from typing import Any

import numpy as np

from ..jit import inner, kernel
from ..validation import Array
from . import thin_qr
from .certificate import certify_fit
from .linear_algebra import back_substitute, drop_column, norm
from .solution import Attempt
from .solver import Solver
from .support import EPS, LEAVES, Event, Support

_STEPS_PER_ROW = 10


@inner
def _forward_substitute(r: Array, size: int, vector: Array) -> None:
    """Solve Rᵀw = vector, in place."""
    for k in range(size):
        vector[k] /= r[k, k]
        for j in range(np.uint64(k + 1), np.uint64(size)):
            vector[j] -= vector[k] * r[k, j]


@inner
def _join(state: thin_qr.State, support: Support, size: int, event: Event) -> bool:
    """Extend the Cholesky factor, unless the column seems to lie in the span. `state.q` holds the active columns."""
    active, column, w = state.q, state.columns[event.column], support.coordinates[0]
    for k in range(size):
        product = 0.0
        for i in range(len(column)):
            product += active[k, i] * column[i]
        w[k] = product
    _forward_substitute(support.r, size, w)
    squared_distance = norm(column) ** 2 - norm(w[:size]) ** 2
    if not squared_distance > EPS:
        return False
    for k in range(size):
        support.r[k, size] = w[k]
    for i in range(len(column)):
        active[size, i] = column[i]
    support.r[size, size], state.free[event.column] = math.sqrt(squared_distance), False
    support.members[size], support.signs[size] = event.column, event.sign
    return True


@inner
def _leave(state: thin_qr.State, support: Support, size: int, member: int) -> None:
    active, position = state.q, 0
    while support.members[position] != member:
        position += 1
    drop_column(support.r, size, position, size - 1, support.rotations)
    for k in range(position, size - 1):
        support.members[k], support.signs[k] = support.members[k + 1], support.signs[k + 1]
        for i in range(active.shape[1]):
            active[k, i] = active[k + 1, i]
    state.free[member] = True


@inner
def _aim(state: thin_qr.State, support: Support, size: int) -> None:
    """The coefficients' slope G⁻¹s, into `support.solution[1]`, and the direction in which the residual then moves."""
    for k in range(size):
        support.coordinates[1, k] = support.signs[k]
    _forward_substitute(support.r, size, support.coordinates[1])
    back_substitute(support.r, size, support.coordinates, support.solution)
    state.direction.fill(0.0)
    for k in range(size):
        for i in range(len(state.direction)):
            state.direction[i] += support.solution[1, k] * state.q[k, i]


@inner
def _first_to_vanish(support: Support, size: int, level: float, x: Array) -> Event:
    event = Event(0.0, -1, LEAVES)
    for k in range(size):
        fall = -x[support.members[k]] / support.solution[1, k]
        if fall > 0 and level - fall > event.level:
            event = Event(level - fall, support.members[k], LEAVES)
    return event


@kernel
def _follow(state: thin_qr.State, support: Support, n_rows: int, tolerance: float, max_steps: int, x: Array) -> int:
    """Leave the last point in `x`, and return the number of steps."""
    residual, direction, slope = support.rest.copy(), state.direction, support.solution[1]
    size: Any = np.int64(0)  # For a plain 0, numba would compile each step a second time.
    length = norm(residual)
    event = thin_qr.next_breakpoint(state, support, size, math.inf, 0.0, Event(0.0, size - 1, LEAVES))
    for steps in range(max_steps):
        if event.column < 0:
            return steps
        if event.sign == LEAVES:
            _leave(state, support, size, event.column)
            size -= 1
        elif _join(state, support, size, event):
            size += 1
        else:
            return steps
        level, is_full = event.level, size == len(support.signs)
        _aim(state, support, size)
        for i in range(len(residual)):
            support.rest[i] = residual[i] - level * direction[i]
        event = _first_to_vanish(support, size, level, x)
        if not is_full:
            event = thin_qr.next_breakpoint(state, support, size, level, 0.0, event)
        for i in range(len(residual)):
            residual[i] -= (level - event.level) * direction[i]
        if not norm(residual) <= length * (1 + 4 * EPS):
            return steps
        length = norm(residual)
        for k in range(size):
            x[support.members[k]] += (level - event.level) * slope[k]
        if event.sign == LEAVES and event.column >= 0:
            x[event.column] = 0.0
        if length <= tolerance or size == n_rows:
            return steps + 1
    return max_steps


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> Attempt:
    state, support = thin_qr.start(matrix, y, np.ones(len(y)))
    stop, x = max(tolerance, (rtol or 0.0) * float(np.linalg.norm(y))), np.zeros(matrix.shape[1])
    steps = _follow(state, support, len(y), stop, max_steps or _STEPS_PER_ROW * len(y), x)
    return Attempt(x, np.zeros(len(y)), steps)


# The rules above may end the path anywhere near rounding.
SOLVER = Solver(
    solve=solve,
    certify=certify_fit,
    takes_tolerance=True,
    minimises_l1=False,
    precision=2e-5,
    forms_gram=True,
    absolute=True,
)
