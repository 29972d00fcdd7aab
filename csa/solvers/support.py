"""What both ways of following the homotopy share: the active columns, and the formulas for breakpoints.

With QR the active columns and s their signs, let z = R⁻ᵀs. Between breakpoints

    x(λ) = R⁻¹Qᵀy − λ·R⁻¹z = fit − λ·slope,        y − A·x(λ) = (y − QQᵀy) + λ·Qz = rest + λ·direction,

so a column a has the correlation a·rest + λ·a·direction = offset + λ·rate. It joins when that reaches ±λ, and it
leaves when its coefficient reaches zero.
"""

from typing import NamedTuple

import numpy as np

from ..jit import inner
from ..validation import Array

EPS = 2.0**-52
_TIE = 8 * EPS  # Levels this close, in relative terms, differ only by rounding.
LEAVES = 0.0  # The sign in the event of a column that leaves.


class Event(NamedTuple):
    """A breakpoint of the path."""

    level: float  # λ
    column: int
    sign: float  # ±1 for a column that joins, or else LEAVES.


class Support(NamedTuple):
    r: Array
    members: Array  # The column at each position.
    signs: Array
    coordinates: Array  # Rows Qᵀy and z.
    solution: Array  # Rows fit and slope.
    rest: Array
    rotations: Array  # The last removal: cosine, sine, cosine, sine, ....


def new_support(r: Array, rank: int, rest: Array) -> Support:
    pairs = np.zeros((2, 2, rank))
    return Support(r, np.empty(rank, np.int64), np.empty(rank), pairs[0], pairs[1], rest, np.empty(2 * rank))


@inner
def _earlier(event: Event, other: Event, level: float) -> Event:
    """The event that comes first below `level`. Ties go to the lowest column, which rules out cycling."""
    if other.level >= level * (1 - _TIE):
        other = Event(level, other.column, other.sign)
    if other.level > event.level or (other.level == event.level and other.column < event.column):
        return other
    return event


@inner
def next_leaving(support: Support, size: int, level: float) -> Event:
    event, signs, solution = Event(0.0, -1, LEAVES), support.signs, support.solution
    for k in range(size):
        fit, slope = -signs[k] * solution[0, k], -signs[k] * solution[1, k]
        if (fit > 0) & (fit >= event.level * slope):
            event = _earlier(event, Event(fit / slope if slope > 0 else level, support.members[k], LEAVES), level)
    return event


@inner
def earlier_joining(event: Event, column: int, offset: float, rate: float, noise: float, level: float) -> Event:
    """The earlier of `event` and this column's joining. An offset within `noise` of zero is no reason to join."""
    sign = np.copysign(1.0, offset)
    room = 1 - sign * rate
    if (abs(offset) > noise) & (abs(offset) >= event.level * room):
        return _earlier(event, Event(abs(offset) / room if room > 0 else level, column, sign), level)
    return event


@inner
def record_joining(support: Support, size: int, member: int, sign: float, share: float) -> float:
    """Record the column that R has just gained, with its part of Qᵀy. Return its part of z."""
    r, coordinates, z = support.r, support.coordinates, sign
    for k in range(size):
        z -= r[k, size] * coordinates[1, k]
    coordinates[0, size], coordinates[1, size] = share, z / r[size, size]
    support.members[size], support.signs[size] = member, sign
    return coordinates[1, size]


@inner
def record_leaving(support: Support, size: int, position: int, level: float, noise: float) -> tuple[float, float]:
    """Forget the column that R has just lost. Return the parts of Qᵀy and z along the direction that left the span."""
    members, signs, coordinates = support.members, support.signs, support.coordinates
    for k in range(position, size - 1):
        members[k], signs[k] = members[k + 1], signs[k + 1]
        cosine, sine = support.rotations[2 * k], support.rotations[2 * k + 1]
        for i in range(2):
            upper, lower = coordinates[i, k], coordinates[i, k + 1]
            coordinates[i, k], coordinates[i, k + 1] = cosine * upper + sine * lower, cosine * lower - sine * upper
    share, z = coordinates[0, size - 1], coordinates[1, size - 1]
    # The two are equal but for rounding, which at a tiny λ would make the dual vector jump.
    if abs(share - level * z) < noise:
        share = level * z
    return share, z
