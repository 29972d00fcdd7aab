"""The dual simplex method for the ℓ1 minimiser with Ac = y, on a dense tableau.

With B the basic columns, s their signs and F the nonbasic ones, the tableau is T = B⁻¹F. The dual vector ν = B⁻ᵀs gives
the nonbasic columns the correlations g = Tᵀs, and is feasible while |g| ≤ 1. An sᵢ may also start between −1 and 1.
The basic coefficients x are optimal once each has the sign sᵢ. Until then:

1. Among the rows where it has not, take the one whose xᵢ is largest for the row's norm: the steepest edge.
2. Move sᵢ towards the sign of xᵢ, which moves g along row i of T.
3. If a correlation reaches ±1 on the way, its column replaces column i. Otherwise column i stays, with its new sign.

References
----------
J. J. Forrest and D. Goldfarb, "Steepest-edge simplex algorithms for linear programming", Math. Program. 57, 1992.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from scipy import linalg

from ...jit import inner, kernel
from ...validation import Array
from ..solver import EPS
from .linear_algebra import SIMD_WIDTH, aligned_zeros, largest_positive, round_up

_TIE_SLACK = 1e-13  # Added to each correlation's slack, so that of two that tie, the larger pivot wins.
_DELAY = 4  # Pivots that share one pass over the table, whose speed is that of the cache. The kernels spell them out.
_QR_BLOCK_SIZE = 32
# The roundoff is what the rounding of y does to the least-norm solution, relative to that solution's entries.
MIN_ROUNDOFF = 1e-13  # The tableau's own drift is about this large.
ROUNDOFF_MARGIN = 10  # A coefficient counts once it is so many times its roundoff.
MAX_ASPECT_RATIO = 5  # Columns for each row. In a wider matrix, the homotopy's screening makes it the faster.
STEPS_PER_ROW = 20  # A guard against cycling; a solve takes about one.


class Tableau(NamedTuple):
    """With m rows, only the first m entries of what is basic count, and the first N − m of what is nonbasic."""

    table: Array
    basic: Array
    signs: Array
    values: Array  # x
    edge_weights: Array  # 1 + ‖row of T‖². They lag as the table does, which costs a few more steps.
    nonbasic: Array
    correlations: Array
    work: Array
    # The table still lacks the updates of the last few pivots: T = table − pivot_columnsᵀ·pivot_rows.
    pivot_columns: Array
    pivot_rows: Array


def table_shape(n_rows: int, n_nonbasic: int) -> tuple[int, int]:
    """The shape of a table with room for the padding that the kernels read."""
    return round_up(n_rows, 2), round_up(n_nonbasic, SIMD_WIDTH)


def empty_tableau(table: Array, n_columns: int) -> Tableau:
    """A tableau around this table, whose padding must be zero."""
    height, width = table.shape
    return Tableau(
        table=table,
        basic=np.zeros(height, np.int64),
        signs=np.zeros(height),
        values=np.zeros(height),
        edge_weights=np.zeros(height),
        nonbasic=np.arange(n_columns),
        correlations=np.zeros(width),
        work=np.zeros(max(height, width)),
        pivot_columns=np.zeros((_DELAY, height)),
        pivot_rows=aligned_zeros(_DELAY, width),
    )


@inner
def _padded(n_nonbasic: int) -> int:
    return (n_nonbasic + SIMD_WIDTH - 1) // SIMD_WIDTH * SIMD_WIDTH


@kernel
def update_table(tableau: Tableau, n_rows: int, n_nonbasic: int) -> None:
    """Apply the delayed updates, two rows at a time, and recompute the edge weights."""
    table, u, v = tableau.table, tableau.pivot_columns, tableau.pivot_rows
    for i in range(0, n_rows, 2):
        a0, a1, a2, a3 = u[0, i], u[1, i], u[2, i], u[3, i]
        b0, b1, b2, b3 = u[0, i + 1], u[1, i + 1], u[2, i + 1], u[3, i + 1]
        upper_sum = lower_sum = 0.0
        for j in range(_padded(n_nonbasic)):
            upper = table[i, j] - a0 * v[0, j] - a1 * v[1, j] - a2 * v[2, j] - a3 * v[3, j]
            lower = table[i + 1, j] - b0 * v[0, j] - b1 * v[1, j] - b2 * v[2, j] - b3 * v[3, j]
            table[i, j], table[i + 1, j] = upper, lower
            upper_sum += upper * upper
            lower_sum += lower * lower
        tableau.edge_weights[i], tableau.edge_weights[i + 1] = 1 + upper_sum, 1 + lower_sum
    u.fill(0.0)


@inner
def _update_row(tableau: Tableau, row: int, n_nonbasic: int) -> None:
    """Apply the delayed updates to one row."""
    table, u, v = tableau.table, tableau.pivot_columns, tableau.pivot_rows
    a0, a1, a2, a3 = u[0, row], u[1, row], u[2, row], u[3, row]
    for j in range(_padded(n_nonbasic)):
        table[row, j] -= a0 * v[0, j] + a1 * v[1, j] + a2 * v[2, j] + a3 * v[3, j]
    for k in range(_DELAY):
        u[k, row] = 0.0


@inner
def _ratio_test(tableau: Tableau, row: int, direction: float, n_nonbasic: int) -> tuple[int, float]:
    """The nonbasic column that stops s[row] as it moves in this direction, and after what distance."""
    table, correlations, inverse_ratios = tableau.table, tableau.correlations, tableau.work
    for j in range(_padded(n_nonbasic)):
        rate = direction * table[row, j]
        inverse_ratios[j] = abs(rate) / (max(1 - np.copysign(1.0, rate) * correlations[j], 0.0) + _TIE_SLACK)
    first = largest_positive(inverse_ratios, _padded(n_nonbasic))
    if first < 0:
        return first, math.inf
    rate = direction * table[row, first]
    return first, max(1 - np.copysign(1.0, rate) * correlations[first], 0.0) / abs(rate)


@inner
def _pivot(tableau: Tableau, n_rows: int, n_nonbasic: int, row: int, column: int, move: float, slot: int) -> None:
    """Move s[row] by `move`, which brings this nonbasic column's correlation to ±1, and make that column basic.

    The row must be up to date. The update of the other rows is left in a free `slot` of the delayed ones.
    """
    table, basic, signs, values, edge_weights, nonbasic, correlations, entries, u, v = tableau
    inverse = 1 / table[row, column]
    entering_value = values[row] * inverse
    b0, b1, b2, b3 = v[0, column], v[1, column], v[2, column], v[3, column]
    for i in range(n_rows):  # Apart from the next loop, which then vectorises.
        entries[i] = table[i, column]
    for i in range(n_rows):
        entries[i] -= u[0, i] * b0 + u[1, i] * b1 + u[2, i] * b2 + u[3, i] * b3
    for i in range(n_rows):
        u[slot, i] = entries[i]
        values[i] -= entries[i] * entering_value
    for j in range(_padded(n_nonbasic)):
        correlations[j] += move * table[row, j]
        table[row, j] *= inverse
        v[slot, j] = table[row, j]
    # The leaving column takes the entering one's place.
    table[row, column] = inverse
    v[slot, column] = 1 + inverse
    u[slot, row] = 0.0
    signs[row], correlations[column] = np.copysign(1.0, correlations[column]), signs[row] + move
    basic[row], nonbasic[column] = nonbasic[column], basic[row]
    values[row] = entering_value
    edge_weights[row] *= inverse * inverse


@kernel
def basic_solution(tableau: Tableau, n_rows: int, point: Array, out: Array) -> None:
    """The basic coefficients of the solution that gives the same values as `point`."""
    table = tableau.table
    n_nonbasic = len(point) - n_rows
    work = tableau.work
    for j in range(n_nonbasic):
        work[j] = point[tableau.nonbasic[j]]
    for i in range(n_rows):
        total = 0.0
        for j in range(n_nonbasic):
            total += table[i, j] * work[j]
        out[i] = point[tableau.basic[i]] + total


@kernel
def _all_correlations(tableau: Tableau, n_rows: int, basic_correlations: Array, out: Array) -> None:
    """The correlations of all columns with the dual vector that has these `basic_correlations`."""
    table = tableau.table
    n_nonbasic = len(out) - n_rows
    work = tableau.work
    work.fill(0.0)
    for i in range(n_rows):
        out[tableau.basic[i]] = basic_correlations[i]
        for j in range(n_nonbasic):
            work[j] += basic_correlations[i] * table[i, j]
    for j in range(n_nonbasic):
        out[tableau.nonbasic[j]] = work[j]


@kernel
def add_row(tableau: Tableau, n_rows: int, row: Array, point: Array) -> bool:
    """Extend a tableau of `n_rows` rows, in the direction that suits the solution `point`. False if it cannot be."""
    table = tableau.table
    basic = tableau.basic
    nonbasic = tableau.nonbasic
    work = tableau.work
    n_nonbasic = len(row) - n_rows
    for j in range(n_nonbasic):
        work[j] = row[nonbasic[j]]
    for i in range(n_rows):
        factor = row[basic[i]]
        for j in range(n_nonbasic):
            work[j] -= factor * table[i, j]
    row_residual = 0.0
    for j in range(n_nonbasic):
        table[n_rows, j] = work[j]
        row_residual += work[j] * point[nonbasic[j]]
    # The row starts with a slack variable of sign 0, which leaves at once and is dropped.
    direction = np.copysign(1.0, row_residual)
    tableau.signs[n_rows] = 0.0
    column, distance = _ratio_test(tableau, n_rows, direction, n_nonbasic)
    if column < 0:
        return False
    _pivot(tableau, n_rows + 1, n_nonbasic, n_rows, column, direction * distance, np.int64(0))  # type: ignore[arg-type]
    update_table(tableau, n_rows + 1, n_nonbasic)
    last = n_nonbasic - 1
    for i in range(n_rows + 1):
        tableau.edge_weights[i] -= table[i, column] ** 2
        table[i, column] = table[i, last]
        table[i, last] = 0.0
    nonbasic[column] = nonbasic[last]
    tableau.correlations[column] = tableau.correlations[last]
    return True


@inner
def _steepest_row(tableau: Tableau, n_rows: int, roundoff: float) -> int:
    """The row whose x has the wrong sign by most for its norm; −1 if none has by more than `roundoff`."""
    signs, values, edge_weights, scores = tableau.signs, tableau.values, tableau.edge_weights, tableau.work
    for i in range(n_rows):
        score = values[i] * values[i] / edge_weights[i]
        is_wrong = (signs[i] != np.copysign(1.0, values[i])) & (score > roundoff * roundoff)
        scores[i] = score if is_wrong else 0.0
    return largest_positive(scores, n_rows)


@kernel
def optimise(tableau: Tableau, n_rows: int, roundoff: float, max_steps: int) -> int:
    """Pivot until no x has the wrong sign by more than `roundoff` times its row's norm. Return the steps taken."""
    n_nonbasic = len(tableau.nonbasic) - n_rows
    steps = 0
    n_delayed: Any = np.int64(0)  # For a plain 0, numba would compile `_pivot` a second time.
    while True:
        row = _steepest_row(tableau, n_rows, roundoff) if steps < max_steps else -1
        if row < 0 and n_delayed == 0:
            return steps
        if row >= 0:
            direction = np.copysign(1.0, tableau.values[row])
            distance_to_sign = abs(direction - tableau.signs[row])
            _update_row(tableau, row, n_nonbasic)
            column, distance = _ratio_test(tableau, row, direction, n_nonbasic)
            if distance < distance_to_sign:
                _pivot(tableau, n_rows, n_nonbasic, row, column, direction * distance, n_delayed)
                n_delayed += 1
            else:
                tableau.signs[row] = direction
                for j in range(n_nonbasic):
                    tableau.correlations[j] += distance_to_sign * direction * tableau.table[row, j]
            steps += 1
        if row < 0 or n_delayed == _DELAY:
            update_table(tableau, n_rows, n_nonbasic)
            n_delayed = 0


def rounding_of(y: Array) -> Array:
    """A fixed, irregular perturbation as large as the rounding error of y. Solving for it estimates the roundoff."""
    return EPS * np.linalg.norm(y) / np.sqrt(len(y)) * np.cos(np.arange(len(y)) ** 2)


def refined_coefficients(tableau: Tableau, matrix: Array, y: Array, solve: Callable[[Array], Array]) -> Array:
    """The tableau's solution, after one step of iterative refinement. `solve(b)` is any c with Ac = b."""
    basic = tableau.basic[: len(y)]
    coefficients = np.zeros(matrix.shape[1])
    correction = np.empty(len(y))
    coefficients[basic] = tableau.values[: len(y)]
    basic_solution(tableau, len(y), solve(y - matrix @ coefficients), correction)
    coefficients[basic] += correction
    return coefficients


def refined_dual(tableau: Tableau, matrix: Array, solve_transposed: Callable[[Array], Array]) -> Array:
    """The tableau's dual vector, after one step of iterative refinement. `solve_transposed(g)` solves Aᵀν = g."""
    n_rows = len(matrix)
    signs = tableau.signs[:n_rows]
    correlations = np.empty(matrix.shape[1])
    _all_correlations(tableau, n_rows, signs, correlations)
    dual = solve_transposed(correlations)
    _all_correlations(tableau, n_rows, signs - (dual @ matrix)[tableau.basic[:n_rows]], correlations)
    return dual + solve_transposed(correlations)


def sparse_fit(tableau: Tableau, matrix: Array, y: Array, row_scales: Array, threshold: float) -> Array | None:
    """The least-squares fit by the columns whose x exceeds `threshold` times its row's norm; None if all or none do.

    Where fewer columns than rows fit, the other basic coefficients are roundoff, and may spoil the certificate.
    """
    n_rows = len(y)
    is_significant = np.abs(tableau.values[:n_rows]) > threshold * np.sqrt(tableau.edge_weights[:n_rows])
    support = tableau.basic[:n_rows][is_significant]
    if not 0 < len(support) < n_rows:
        return None
    coefficients = np.zeros(matrix.shape[1])
    columns = matrix[:, support] / row_scales[:, None]
    # Basic columns are independent, so a QR without pivoting will do. With y beside them, it leaves Qᵀy beside R.
    size = len(support)
    augmented = np.vstack([columns.T, y / row_scales]).T
    r = linalg.lapack.dgeqrt(min(size, _QR_BLOCK_SIZE), augmented, overwrite_a=True)[0]
    coefficients[support] = linalg.lapack.dtrtrs(r[:, :size], r[:size, size])[0]
    return coefficients
