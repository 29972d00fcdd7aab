"""The active set of the homotopy, and the formulas for the events at which it changes.

λ is the penalty. With QR the active columns and s their signs, let z = R⁻ᵀs. Between events

    x(λ) = R⁻¹Qᵀy − λ·R⁻¹z = fit − λ·slope,        y − A·x(λ) = (y − QQᵀy) + λ·Qz = ls_residual + λ·direction,

so a column a has the correlation a·ls_residual + λ·a·direction = offset + λ·rate. It enters the active set when that
reaches ±λ, and it leaves when its coefficient reaches zero. As λ decreases, an earlier event has a larger penalty.
"""

from typing import NamedTuple

import numpy as np

from ...jit import inner
from ...validation import Array
from ..solver import EPS

_TIE_RTOL = 8 * EPS  # Penalties this close, in relative terms, differ only by rounding.
LEAVES = 0.0  # The sign in the event of a column that leaves.


class PathEvent(NamedTuple):
    """A breakpoint of the path, at which a column enters or leaves."""

    penalty: float  # λ
    column: int
    sign: float  # ±1 for a column that enters, or else LEAVES.


class ActiveSet(NamedTuple):
    """Arrays with room for the largest active set. Only their first `n_active` positions count."""

    r: Array
    indices: Array  # The column at each position.
    signs: Array
    coordinates: Array  # Rows Qᵀy and z.
    coefficients: Array  # Rows fit and slope.
    ls_residual: Array  # Of the least-squares fit of y by the active columns.
    rotations: Array  # The Givens rotations of the last removal: cosine, sine, cosine, sine, ....


def empty_active_set(r: Array, rank: int, ls_residual: Array) -> ActiveSet:
    """An active set with room for `rank` columns."""
    return ActiveSet(
        r=r,
        indices=np.empty(rank, np.int64),
        signs=np.empty(rank),
        coordinates=np.zeros((2, rank)),
        coefficients=np.zeros((2, rank)),
        ls_residual=ls_residual,
        rotations=np.empty(2 * rank),
    )


@inner
def _earlier(event: PathEvent, other: PathEvent, penalty: float) -> PathEvent:
    """The event that comes first below `penalty`. Ties go to the lowest column, which rules out cycling."""
    if other.penalty >= penalty * (1 - _TIE_RTOL):
        other = PathEvent(penalty, other.column, other.sign)
    if other.penalty > event.penalty or (other.penalty == event.penalty and other.column < event.column):
        return other
    return event


@inner
def first_exit(active: ActiveSet, n_active: int, penalty: float) -> PathEvent:
    """The first event below `penalty` at which an active coefficient reaches zero."""
    event = PathEvent(0.0, -1, LEAVES)
    signs = active.signs
    coefficients = active.coefficients
    for k in range(n_active):
        fit, slope = -signs[k] * coefficients[0, k], -signs[k] * coefficients[1, k]
        if (fit > 0) & (fit >= event.penalty * slope):
            exit_penalty = fit / slope if slope > 0 else penalty
            event = _earlier(event, PathEvent(exit_penalty, active.indices[k], LEAVES), penalty)
    return event


@inner
def earlier_entry(
    event: PathEvent, column: int, offset: float, rate: float, roundoff: float, penalty: float
) -> PathEvent:
    """The earlier of `event` and this column's entry. An offset within `roundoff` of zero is no reason to enter."""
    sign = np.copysign(1.0, offset)
    slack = 1 - sign * rate
    if (abs(offset) > roundoff) & (abs(offset) >= event.penalty * slack):
        entry_penalty = abs(offset) / slack if slack > 0 else penalty
        return _earlier(event, PathEvent(entry_penalty, column, sign), penalty)
    return event


@inner
def record_entry(active: ActiveSet, n_active: int, column: int, sign: float, y_coordinate: float) -> float:
    """Record the column that R has just gained, with its entry of Qᵀy. Return its entry of z."""
    r, coordinates, z = active.r, active.coordinates, sign
    for k in range(n_active):
        z -= r[k, n_active] * coordinates[1, k]
    coordinates[0, n_active], coordinates[1, n_active] = y_coordinate, z / r[n_active, n_active]
    active.indices[n_active], active.signs[n_active] = column, sign
    return coordinates[1, n_active]


@inner
def record_exit(
    active: ActiveSet, n_active: int, position: int, penalty: float, roundoff: float
) -> tuple[float, float]:
    """Remove the column that R has just lost. Return the entries of Qᵀy and z for the direction that left the span."""
    indices, signs, coordinates = active.indices, active.signs, active.coordinates
    for k in range(position, n_active - 1):
        indices[k] = indices[k + 1]
        signs[k] = signs[k + 1]
        cosine, sine = active.rotations[2 * k], active.rotations[2 * k + 1]
        for i in range(2):
            upper, lower = coordinates[i, k], coordinates[i, k + 1]
            coordinates[i, k], coordinates[i, k + 1] = cosine * upper + sine * lower, cosine * lower - sine * upper
    y_coordinate, z = coordinates[0, n_active - 1], coordinates[1, n_active - 1]
    # The two are equal but for rounding, which at a tiny λ would make the dual vector jump.
    if abs(y_coordinate - penalty * z) < roundoff:
        y_coordinate = penalty * z
    return y_coordinate, z
