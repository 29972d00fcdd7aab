"""LARS-LASSO with the stopping rules of the solver that the paper's first author had published by February 2016.

That solver is in Sandia's Pecos library. This is our own code, written from a description of its behaviour. It follows
the homotopy's path and shares its search for the next column. But it works from a Cholesky factor of the active
columns' Gram matrix, leaves the rows as they are, polishes nothing, and stops:

1. after the first step that has as many active columns as there are rows;
2. when a new column's squared distance from the span, ‖a‖² − ‖w‖², is at most 2.2e-16, whatever the matrix's scale;
3. when the residual rises, keeping the point before;
4. at the first breakpoint whose residual is within ε;
5. after ten steps for each row.

References
----------
B. Efron, T. Hastie, I. Johnstone and R. Tibshirani, "Least angle regression", Ann. Statist. 32(2), 2004.
"""

import math
from typing import Any

import numpy as np

from ...jit import inner, kernel
from ...validation import Array
from ..certificate import certify_residual
from ..solver import EPS, RawSolution, Solver, stopping_residual
from . import thin_qr
from .active_set import LEAVES, ActiveSet, PathEvent
from .linear_algebra import back_substitute, norm, qr_delete

_STEPS_PER_ROW = 10


@inner
def _forward_substitute(r: Array, n_active: int, vector: Array) -> None:
    """Solve Rᵀw = vector, in place."""
    for k in range(n_active):
        vector[k] /= r[k, k]
        for j in range(np.uint64(k + 1), np.uint64(n_active)):
            vector[j] -= vector[k] * r[k, j]


@inner
def _add_column(qr: thin_qr.ThinQR, active: ActiveSet, n_active: int, event: PathEvent) -> bool:
    """Extend the Cholesky factor, unless the column seems to lie in the span. `qr.q` holds the active columns."""
    active_columns, column, w = qr.q, qr.columns[event.column], active.coordinates[0]
    for k in range(n_active):
        product = 0.0
        for i in range(len(column)):
            product += active_columns[k, i] * column[i]
        w[k] = product
    _forward_substitute(active.r, n_active, w)
    squared_distance = norm(column) ** 2 - norm(w[:n_active]) ** 2
    if not squared_distance > EPS:
        return False
    for k in range(n_active):
        active.r[k, n_active] = w[k]
    for i in range(len(column)):
        active_columns[n_active, i] = column[i]
    active.r[n_active, n_active] = math.sqrt(squared_distance)
    qr.is_eligible[event.column] = False
    active.indices[n_active], active.signs[n_active] = event.column, event.sign
    return True


@inner
def _remove_column(qr: thin_qr.ThinQR, active: ActiveSet, n_active: int, column: int) -> None:
    active_columns, position = qr.q, 0
    while active.indices[position] != column:
        position += 1
    qr_delete(active.r, n_active, position, n_active - 1, active.rotations)
    for k in range(position, n_active - 1):
        active.indices[k] = active.indices[k + 1]
        active.signs[k] = active.signs[k + 1]
        for i in range(active_columns.shape[1]):
            active_columns[k, i] = active_columns[k + 1, i]
    qr.is_eligible[column] = True


@inner
def _update_direction(qr: thin_qr.ThinQR, active: ActiveSet, n_active: int) -> None:
    """Put the coefficients' slope G⁻¹s into `active.coefficients[1]`, and the residual's into `qr.direction`."""
    for k in range(n_active):
        active.coordinates[1, k] = active.signs[k]
    _forward_substitute(active.r, n_active, active.coordinates[1])
    back_substitute(active.r, n_active, active.coordinates, active.coefficients)
    qr.direction.fill(0.0)
    for k in range(n_active):
        for i in range(len(qr.direction)):
            qr.direction[i] += active.coefficients[1, k] * qr.q[k, i]


@inner
def _first_exit(active: ActiveSet, n_active: int, penalty: float, x: Array) -> PathEvent:
    event = PathEvent(0.0, -1, LEAVES)
    for k in range(n_active):
        decrease = -x[active.indices[k]] / active.coefficients[1, k]
        if decrease > 0 and penalty - decrease > event.penalty:
            event = PathEvent(penalty - decrease, active.indices[k], LEAVES)
    return event


@kernel
def _follow(qr: thin_qr.ThinQR, active: ActiveSet, n_rows: int, tolerance: float, max_steps: int, x: Array) -> int:
    """Leave the last point in `x`, and return the number of steps."""
    residual = active.ls_residual.copy()
    direction = qr.direction
    slope = active.coefficients[1]
    n_active: Any = np.int64(0)  # For a plain 0, numba would compile each step a second time.
    residual_norm = norm(residual)
    event = thin_qr.next_event(qr, active, n_active, math.inf, 0.0, PathEvent(0.0, n_active - 1, LEAVES))
    for steps in range(max_steps):
        if event.column < 0:
            return steps
        if event.sign == LEAVES:
            _remove_column(qr, active, n_active, event.column)
            n_active -= 1
        elif _add_column(qr, active, n_active, event):
            n_active += 1
        else:
            return steps
        penalty = event.penalty
        is_full = n_active == len(active.signs)
        _update_direction(qr, active, n_active)
        for i in range(len(residual)):
            active.ls_residual[i] = residual[i] - penalty * direction[i]
        event = _first_exit(active, n_active, penalty, x)
        if not is_full:
            event = thin_qr.next_event(qr, active, n_active, penalty, 0.0, event)
        for i in range(len(residual)):
            residual[i] -= (penalty - event.penalty) * direction[i]
        if not norm(residual) <= residual_norm * (1 + 4 * EPS):
            return steps
        residual_norm = norm(residual)
        for k in range(n_active):
            x[active.indices[k]] += (penalty - event.penalty) * slope[k]
        if event.sign == LEAVES and event.column >= 0:
            x[event.column] = 0.0
        if residual_norm <= tolerance or n_active == n_rows:
            return steps + 1
    return max_steps


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """Follow the path until one of the five rules stops it."""
    qr, active = thin_qr.start(matrix, y, np.ones(len(y)))
    stop = stopping_residual(y, tolerance, rtol)
    x = np.zeros(matrix.shape[1])
    steps = _follow(qr, active, len(y), stop, max_steps or _STEPS_PER_ROW * len(y), x)
    return RawSolution(x, np.zeros(len(y)), steps)


# The rules above may end the path anywhere near rounding.
SOLVER = Solver(solve=solve, certify=certify_residual, precision=2e-5, forms_gram=True, absolute_thresholds=True)
