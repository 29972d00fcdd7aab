"""The dual simplex method for basis pursuit, on a tableau that outlives a solve.

With B the basic columns, s their signs and F the free ones, the tableau is T = B⁻¹F. The dual vector ν = B⁻ᵀs gives the
free columns the correlations g = Tᵀs, and is feasible while |g| ≤ 1. Neither depends on y, and a new row enters with a
zero in ν, so one tableau serves every y and every larger set of rows. The basic coefficients x are optimal once each
has its column's sign. Until then:

1. Take the row i whose wrong-signed xᵢ is largest for its length: the steepest edge.
2. Move sᵢ towards the opposite sign, which moves g along row i of T.
3. If a correlation reaches ±1 on the way, its column replaces column i. Otherwise column i stays, with its new sign.
"""

import math
from typing import NamedTuple

import numpy as np

from ..jit import inner, kernel
from ..validation import Array
from .scratch import VECTOR, padded

_SLACK = 1e-13  # Added to each correlation's room, so that of two that tie, the larger pivot wins.
_BLOCK = 4  # Rows that are updated in one pass.


class Tableau(NamedTuple):
    """With m rows, only the first m entries of what is basic count, and the first N − m of what is free."""

    table: Array
    basic: Array
    signs: Array
    values: Array  # x
    squares: Array  # 1 + ‖row of T‖²
    free: Array
    correlations: Array
    work: Array


def empty_tableau(most_rows: int, n_columns: int) -> Tableau:
    height, width = padded(most_rows, _BLOCK), padded(n_columns, VECTOR)
    memory = np.zeros(height * width + VECTOR)
    table = memory[-memory.ctypes.data % 64 // 8 :][: height * width].reshape(height, width)  # On a cache line.
    signs, values, squares = np.zeros((3, height))
    basic, free = np.zeros(height, np.int64), np.arange(n_columns)
    return Tableau(table, basic, signs, values, squares, free, np.zeros(width), np.zeros(width))


@inner
def _first_to_reach_one(tableau: Tableau, row: int, direction: float, n_free: int) -> tuple[int, float]:
    """The free column that stops s[row] as it moves in this direction, and after what distance."""
    table, correlations, urgency = tableau.table, tableau.correlations, tableau.work
    for j in range(n_free):
        rate = direction * table[row, j]
        urgency[j] = abs(rate) / (max(1 - np.copysign(1.0, rate) * correlations[j], 0.0) + _SLACK)
    first, most = -1, 0.0
    for j in range(n_free):
        if urgency[j] > most:
            first, most = j, urgency[j]
    if first < 0:
        return first, math.inf
    rate = direction * table[row, first]
    return first, max(1 - np.copysign(1.0, rate) * correlations[first], 0.0) / abs(rate)


@inner
def _eliminate(tableau: Tableau, n_rows: int, column: int, width: int, entering: float) -> None:
    """Subtract from each row its entry in `column` times `work`, and renew its length and its x."""
    table, work, values, squares = tableau.table, tableau.work, tableau.values, tableau.squares
    for k in range(0, n_rows, _BLOCK):
        f0, f1, f2, f3 = table[k, column], table[k + 1, column], table[k + 2, column], table[k + 3, column]
        s0 = s1 = s2 = s3 = 0.0
        for j in range(width):
            a, b = table[k, j] - f0 * work[j], table[k + 1, j] - f1 * work[j]
            c, d = table[k + 2, j] - f2 * work[j], table[k + 3, j] - f3 * work[j]
            table[k, j], table[k + 1, j], table[k + 2, j], table[k + 3, j] = a, b, c, d
            s0, s1, s2, s3 = s0 + a * a, s1 + b * b, s2 + c * c, s3 + d * d
        squares[k], squares[k + 1], squares[k + 2], squares[k + 3] = 1 + s0, 1 + s1, 1 + s2, 1 + s3
        values[k], values[k + 1] = values[k] - f0 * entering, values[k + 1] - f1 * entering
        values[k + 2], values[k + 3] = values[k + 2] - f2 * entering, values[k + 3] - f3 * entering


@inner
def _exchange(tableau: Tableau, n_rows: int, n_free: int, row: int, column: int, move: float) -> None:
    """Move s[row] by `move`, which brings this free column's correlation to ±1, and make that column basic."""
    table, basic, signs, values, squares, free, correlations, work = tableau
    width, inverse = (n_free + VECTOR - 1) // VECTOR * VECTOR, 1 / table[row, column]
    for j in range(width):
        correlations[j] += move * table[row, j]
        work[j] = table[row, j] * inverse
    signs[row], correlations[column] = np.copysign(1.0, correlations[column]), signs[row] + move
    basic[row], free[column] = free[column], basic[row]
    entering, work[column] = values[row] * inverse, 1 + inverse  # The leaving column takes the entering one's place.
    _eliminate(tableau, n_rows, column, width, entering)
    work[column], square = inverse, 1.0
    for j in range(width):
        table[row, j] = work[j]
        square += work[j] * work[j]
    values[row], squares[row] = entering, square


@kernel
def express(tableau: Tableau, n_rows: int, point: Array, out: Array) -> None:
    """The basic coefficients of the solution that gives the same values as `point`."""
    table, n_free, work = tableau.table, len(point) - n_rows, tableau.work
    for j in range(n_free):
        work[j] = point[tableau.free[j]]
    for i in range(n_rows):
        total = 0.0
        for j in range(n_free):
            total += table[i, j] * work[j]
        out[i] = point[tableau.basic[i]] + total


@kernel
def correlate(tableau: Tableau, n_rows: int, of_basic: Array, out: Array) -> None:
    """The correlations of all columns with the dual vector that gives the basic ones these."""
    table, n_free, work = tableau.table, len(out) - n_rows, tableau.work
    work.fill(0.0)
    for i in range(n_rows):
        out[tableau.basic[i]] = of_basic[i]
        for j in range(n_free):
            work[j] += of_basic[i] * table[i, j]
    for j in range(n_free):
        out[tableau.free[j]] = work[j]


@kernel
def add_row(tableau: Tableau, n_rows: int, row: Array, point: Array) -> bool:
    """Extend a tableau of `n_rows` rows, in the direction that suits the solution `point`. False if it cannot be."""
    table, basic, free, work, n_free = tableau.table, tableau.basic, tableau.free, tableau.work, len(row) - n_rows
    for j in range(n_free):
        work[j] = row[free[j]]
    for i in range(n_rows):
        factor = row[basic[i]]
        for j in range(n_free):
            work[j] -= factor * table[i, j]
    miss = 0.0
    for j in range(n_free):
        table[n_rows, j] = work[j]
        miss += work[j] * point[free[j]]
    # The row starts with a slack variable of sign 0, which leaves at once and is dropped.
    direction, tableau.signs[n_rows] = np.copysign(1.0, miss), 0.0
    column, distance = _first_to_reach_one(tableau, n_rows, direction, n_free)
    if column < 0:
        return False
    _exchange(tableau, n_rows + 1, n_free, n_rows, column, direction * distance)
    last = n_free - 1
    for i in range(n_rows + 1):
        tableau.squares[i] -= table[i, column] ** 2
        table[i, column] = table[i, last]
        table[i, last] = 0.0
    free[column], tableau.correlations[column] = free[last], tableau.correlations[last]
    return True


@kernel
def optimise(tableau: Tableau, n_rows: int, noise: float, max_steps: int) -> int:
    """Pivot until no x has the wrong sign by more than `noise` times its row's length. Return the steps taken."""
    table, signs, values, n_free = tableau.table, tableau.signs, tableau.values, len(tableau.free) - n_rows
    for steps in range(max_steps):
        row, steepest = -1, noise * noise
        for i in range(n_rows):
            wrong = min(signs[i] * values[i], 0.0)
            if wrong * wrong > steepest * tableau.squares[i]:
                row, steepest = i, wrong * wrong / tableau.squares[i]
        if row < 0:
            return steps
        direction = -signs[row]
        column, distance = _first_to_reach_one(tableau, row, direction, n_free)
        if distance < 2:
            _exchange(tableau, n_rows, n_free, row, column, direction * distance)
        else:
            signs[row] = direction
            for j in range(n_free):
                tableau.correlations[j] += 2 * direction * table[row, j]
    return max_steps
