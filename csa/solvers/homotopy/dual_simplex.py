"""Warm starts: many exact solves with the leading rows of one wide matrix, by the dual simplex method on one tableau.

With B the basic columns, s their signs and F the nonbasic ones, the tableau is T = B⁻¹F. The dual vector ν = B⁻ᵀs gives
the nonbasic columns the correlations g = Tᵀs, and is feasible while |g| ≤ 1. Neither depends on y, and a new row enters
with a zero in ν, so one tableau serves every y and every larger set of rows. The basic coefficients x are optimal once
each has its column's sign. Until then:

1. Take the row i whose wrong-signed xᵢ is largest for its norm: the steepest edge.
2. Move sᵢ towards the opposite sign, which moves g along row i of T.
3. If a correlation reaches ±1 on the way, its column replaces column i. Otherwise column i stays, with its new sign.

The rows are orthonormalised first, which keeps the solutions and scales the tableau well. Every answer is certified on
the original matrix, and there is none where that fails.

References
----------
J. J. Forrest and D. Goldfarb, "Steepest-edge simplex algorithms for linear programming", Math. Program. 57, 1992.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import linalg

from ...jit import inner, kernel
from ...validation import Array
from ..certificate import certify_l1
from ..solver import EPS, RawSolution, ScaledProblem, Solution, power_of_two_near, scaled_columns
from .linear_algebra import SIMD_WIDTH, round_up

_TIE_SLACK = 1e-13  # Added to each correlation's slack, so that of two that tie, the larger pivot wins.
_BLOCK = 4  # Rows that are updated in one pass.
# The roundoff is what the rounding of y does to the least-norm solution, relative to that solution's entries.
_MIN_ROUNDOFF = 1e-13  # The tableau's own drift is about this large.
_MAX_ROUNDOFF = 1e-6  # Beyond this a dual vector is too long to be certified.
_ROUNDOFF_MARGIN = 10  # A coefficient counts once it is so many times its roundoff.
_MAX_ASPECT_RATIO = 5  # Columns for each row. In a wider matrix, the homotopy's screening makes it the faster.
_STEPS_PER_ROW = 20  # A guard against cycling; a solve takes about one.


class Tableau(NamedTuple):
    """With m rows, only the first m entries of what is basic count, and the first N − m of what is nonbasic."""

    table: Array
    basic: Array
    signs: Array
    values: Array  # x
    edge_weights: Array  # 1 + ‖row of T‖²
    nonbasic: Array
    correlations: Array
    work: Array


def _empty_tableau(max_rows: int, n_columns: int) -> Tableau:
    height = round_up(max_rows, _BLOCK)
    width = round_up(n_columns, SIMD_WIDTH)
    memory = np.zeros(height * width + SIMD_WIDTH)
    first = -memory.ctypes.data % 64 // 8  # On a cache line.
    table = memory[first : first + height * width].reshape(height, width)
    signs, values, edge_weights = np.zeros((3, height))
    basic = np.zeros(height, np.int64)
    nonbasic = np.arange(n_columns)
    return Tableau(table, basic, signs, values, edge_weights, nonbasic, np.zeros(width), np.zeros(width))


@inner
def _ratio_test(tableau: Tableau, row: int, direction: float, n_nonbasic: int) -> tuple[int, float]:
    """The nonbasic column that stops s[row] as it moves in this direction, and after what distance."""
    table, correlations, inverse_ratios = tableau.table, tableau.correlations, tableau.work
    for j in range(n_nonbasic):
        rate = direction * table[row, j]
        inverse_ratios[j] = abs(rate) / (max(1 - np.copysign(1.0, rate) * correlations[j], 0.0) + _TIE_SLACK)
    first = -1
    largest = 0.0
    for j in range(n_nonbasic):
        if inverse_ratios[j] > largest:
            first = j
            largest = inverse_ratios[j]
    if first < 0:
        return first, math.inf
    rate = direction * table[row, first]
    return first, max(1 - np.copysign(1.0, rate) * correlations[first], 0.0) / abs(rate)


@inner
def _eliminate(tableau: Tableau, n_rows: int, column: int, width: int, entering_value: float) -> None:
    """Subtract from each row its entry in `column` times `work`, and update its edge weight and its x."""
    table, work, values, edge_weights = tableau.table, tableau.work, tableau.values, tableau.edge_weights
    for k in range(0, n_rows, _BLOCK):
        f0, f1, f2, f3 = table[k, column], table[k + 1, column], table[k + 2, column], table[k + 3, column]
        s0 = s1 = s2 = s3 = 0.0
        for j in range(width):
            a, b = table[k, j] - f0 * work[j], table[k + 1, j] - f1 * work[j]
            c, d = table[k + 2, j] - f2 * work[j], table[k + 3, j] - f3 * work[j]
            table[k, j], table[k + 1, j], table[k + 2, j], table[k + 3, j] = a, b, c, d
            s0, s1, s2, s3 = s0 + a * a, s1 + b * b, s2 + c * c, s3 + d * d
        edge_weights[k], edge_weights[k + 1], edge_weights[k + 2], edge_weights[k + 3] = 1 + s0, 1 + s1, 1 + s2, 1 + s3
        values[k], values[k + 1] = values[k] - f0 * entering_value, values[k + 1] - f1 * entering_value
        values[k + 2], values[k + 3] = values[k + 2] - f2 * entering_value, values[k + 3] - f3 * entering_value


@inner
def _pivot(tableau: Tableau, n_rows: int, n_nonbasic: int, row: int, column: int, move: float) -> None:
    """Move s[row] by `move`, which brings this nonbasic column's correlation to ±1, and make that column basic."""
    table, basic, signs, values, edge_weights, nonbasic, correlations, work = tableau
    width = (n_nonbasic + SIMD_WIDTH - 1) // SIMD_WIDTH * SIMD_WIDTH
    inverse = 1 / table[row, column]
    for j in range(width):
        correlations[j] += move * table[row, j]
        work[j] = table[row, j] * inverse
    signs[row], correlations[column] = np.copysign(1.0, correlations[column]), signs[row] + move
    basic[row], nonbasic[column] = nonbasic[column], basic[row]
    entering_value = values[row] * inverse
    work[column] = 1 + inverse  # The leaving column takes the entering one's place.
    _eliminate(tableau, n_rows, column, width, entering_value)
    work[column], edge_weight = inverse, 1.0
    for j in range(width):
        table[row, j] = work[j]
        edge_weight += work[j] * work[j]
    values[row], edge_weights[row] = entering_value, edge_weight


@kernel
def _basic_solution(tableau: Tableau, n_rows: int, point: Array, out: Array) -> None:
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
def _add_row(tableau: Tableau, n_rows: int, row: Array, point: Array) -> bool:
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
    _pivot(tableau, n_rows + 1, n_nonbasic, n_rows, column, direction * distance)
    last = n_nonbasic - 1
    for i in range(n_rows + 1):
        tableau.edge_weights[i] -= table[i, column] ** 2
        table[i, column] = table[i, last]
        table[i, last] = 0.0
    nonbasic[column] = nonbasic[last]
    tableau.correlations[column] = tableau.correlations[last]
    return True


@kernel
def _optimise(tableau: Tableau, n_rows: int, roundoff: float, max_steps: int) -> int:
    """Pivot until no x has the wrong sign by more than `roundoff` times its row's norm. Return the steps taken."""
    table = tableau.table
    signs = tableau.signs
    values = tableau.values
    n_nonbasic = len(tableau.nonbasic) - n_rows
    for steps in range(max_steps):
        row = -1
        steepest = roundoff * roundoff
        for i in range(n_rows):
            infeasibility = min(signs[i] * values[i], 0.0)
            if infeasibility * infeasibility > steepest * tableau.edge_weights[i]:
                row = i
                steepest = infeasibility * infeasibility / tableau.edge_weights[i]
        if row < 0:
            return steps
        direction = -signs[row]
        column, distance = _ratio_test(tableau, row, direction, n_nonbasic)
        if distance < 2:
            _pivot(tableau, n_rows, n_nonbasic, row, column, direction * distance)
        else:
            signs[row] = direction
            for j in range(n_nonbasic):
                tableau.correlations[j] += 2 * direction * table[row, j]
    return max_steps


def warm_start(matrix: Array) -> "WarmStart | None":
    """A `WarmStart` for this matrix, if its shape makes that faster than the homotopy."""
    return WarmStart(matrix) if len(matrix) <= matrix.shape[1] <= _MAX_ASPECT_RATIO * len(matrix) else None


class WarmStart:
    """Solves with the leading rows of a matrix, each starting from the basis at which the last one ended."""

    def __init__(self, matrix: Array) -> None:
        scaled, self._matrix_scale = scaled_columns(matrix, float(np.abs(matrix).max()), to_unit_length=False)
        self._matrix = np.ascontiguousarray(scaled)
        self._max_abs = float(np.abs(scaled).max())
        row_maxima = np.abs(self._matrix).max(axis=1)
        self._row_scales = np.where(row_maxima > 0, row_maxima, 1.0)
        q, r = linalg.qr(self._matrix.T / self._row_scales, mode="economic", check_finite=False)
        self._orthonormal_rows, self._r = q.T, np.asfortranarray(r)  # Its first m rows span the matrix's first m.
        self._tableau = _empty_tableau(*self._orthonormal_rows.shape)
        self._n_rows = 0

    def __call__(self, y: Array) -> Solution | None:
        """The certified ℓ1 minimiser for the first len(y) rows, or None."""
        if len(y) > len(self._orthonormal_rows) or not y.any():
            return None
        y_scale = power_of_two_near(float(np.abs(y).max()))
        matrix = self._matrix[: len(y)]
        y = y / y_scale
        problem = ScaledProblem(matrix, y, 0.0, None, matrix, y, self._max_abs)
        with np.errstate(all="ignore"):
            for raw in self._raw_solutions(matrix, y):
                residual = float(np.linalg.norm(matrix @ raw.coefficients - y))
                if certify_l1(problem, raw, raw.coefficients, residual):
                    coefficients = raw.coefficients / self._matrix_scale * y_scale
                    return Solution(coefficients, residual * y_scale, True, 0.0, raw.steps)
        return None

    def _raw_solutions(self, matrix: Array, y: Array) -> Iterator[RawSolution]:
        """Answers to try against the certificate, the cheapest first."""
        n_rows = len(y)
        least_norm = self._least_norm(y)
        solution_norm = float(np.linalg.norm(least_norm))
        # Estimate the roundoff by solving for a fixed, irregular perturbation as large as the rounding error of y.
        y_error = EPS * np.linalg.norm(y / self._row_scales[:n_rows]) / np.sqrt(n_rows)
        perturbation = y_error * np.cos(np.arange(n_rows) ** 2)
        roundoff = float(np.linalg.norm(self._solve_r(perturbation, transposed=True))) / solution_norm
        if not roundoff < _MAX_ROUNDOFF or not self._resize_tableau(n_rows, least_norm):
            return
        tableau = self._tableau
        threshold = _ROUNDOFF_MARGIN * max(roundoff, _MIN_ROUNDOFF) * solution_norm / np.sqrt(len(least_norm))
        _basic_solution(tableau, n_rows, least_norm, tableau.values)
        steps = _optimise(tableau, n_rows, threshold, _STEPS_PER_ROW * n_rows)
        coefficients = self._refined_coefficients(matrix, y)
        dual = self._refined_dual(matrix)
        yield RawSolution(coefficients, dual, steps)
        # Where fewer columns than rows fit, the other basic coefficients are roundoff, and may spoil the certificate.
        is_significant = np.abs(tableau.values[:n_rows]) > threshold * np.sqrt(tableau.edge_weights[:n_rows])
        support = tableau.basic[:n_rows][is_significant]
        if 0 < len(support) < n_rows:
            row_scales = self._row_scales[:n_rows]
            coefficients = np.zeros(len(least_norm))
            columns = matrix[:, support] / row_scales[:, None]
            coefficients[support] = linalg.lstsq(columns, y / row_scales, lapack_driver="gelsy")[0]
            yield RawSolution(coefficients, dual, steps)

    def _solve_r(self, vector: Array, *, transposed: bool) -> Array:
        """Solve with the leading block of R, without copying it. A singular one gives NaN."""
        solved, failed = linalg.lapack.dtrtrs(self._r[:, : len(vector)], vector, trans=int(transposed))
        return np.full(len(vector), np.nan) if failed else solved

    def _least_norm(self, y: Array) -> Array:
        return self._solve_r(y / self._row_scales[: len(y)], transposed=True) @ self._orthonormal_rows[: len(y)]

    def _resize_tableau(self, n_rows: int, least_norm: Array) -> bool:
        """Bring the tableau to so many rows. False if they are linearly dependent."""
        if n_rows < self._n_rows:
            self._tableau = _empty_tableau(*self._orthonormal_rows.shape)
            self._n_rows = 0
        while self._n_rows < n_rows:
            if not _add_row(self._tableau, self._n_rows, self._orthonormal_rows[self._n_rows], least_norm):
                return False
            self._n_rows += 1
        return True

    def _refined_coefficients(self, matrix: Array, y: Array) -> Array:
        """The tableau's solution, after one step of iterative refinement on the original matrix."""
        basic = self._tableau.basic[: len(y)]
        coefficients = np.zeros(matrix.shape[1])
        correction = np.empty(len(y))
        coefficients[basic] = self._tableau.values[: len(y)]
        _basic_solution(self._tableau, len(y), self._least_norm(y - matrix @ coefficients), correction)
        coefficients[basic] += correction
        return coefficients

    def _refined_dual(self, matrix: Array) -> Array:
        """The tableau's dual vector, after one step of iterative refinement on the original matrix."""
        basic = self._tableau.basic[: len(matrix)]
        signs = self._tableau.signs[: len(matrix)]
        dual = self._dual_from(signs)
        return dual + self._dual_from(signs - (dual @ matrix)[basic])

    def _dual_from(self, basic_correlations: Array) -> Array:
        """The vector with which the basic columns have these correlations."""
        n_rows = len(basic_correlations)
        correlations = np.empty(self._orthonormal_rows.shape[1])
        _all_correlations(self._tableau, n_rows, basic_correlations, correlations)
        coordinates = self._orthonormal_rows[:n_rows] @ correlations
        return self._solve_r(coordinates, transposed=False) / self._row_scales[:n_rows]
