"""Many exact solves with the leading rows of one wide matrix, each starting where the last one ended.

The simplex works on orthonormalised rows, which have the same solutions and keep its tableau well scaled. Every answer
is certified on the original matrix, and there is none where that fails.
"""

from collections.abc import Iterator

import numpy as np
from scipy import linalg

from ..validation import Array
from . import simplex
from .certificate import certify_l1
from .scaling import scaled_columns, unit_near
from .solution import Attempt, Problem, Solution
from .support import EPS

# The noise is what the rounding of y does to the least-norm solution, relative to that solution's entries.
_LEAST_NOISE = 1e-13  # The tableau's own drift is about this large.
_MOST_NOISE = 1e-6  # Beyond this a dual vector is too long to be certified.
_MARGIN = 10  # A coefficient counts once it is so many times its noise.
_WIDEST = 5  # Columns for each row. In a wider matrix, the homotopy's screening skips most of what a pivot updates.
_STEPS_PER_ROW = 20  # A guard against cycling; a solve takes about one.


def warm_start(matrix: Array) -> "WarmStart | None":
    return WarmStart(matrix) if len(matrix) <= matrix.shape[1] <= _WIDEST * len(matrix) else None


class WarmStart:
    def __init__(self, matrix: Array) -> None:
        scaled, self._unit = scaled_columns(matrix, float(np.abs(matrix).max()), to_unit_length=False)
        self._matrix, self._peak = np.ascontiguousarray(scaled), float(np.abs(scaled).max())
        peaks = np.abs(self._matrix).max(axis=1)
        self._row_units = np.where(peaks > 0, peaks, 1.0)
        q, r = linalg.qr(self._matrix.T / self._row_units, mode="economic", check_finite=False)
        self._rows, self._triangle = q.T, np.asfortranarray(r)  # The first m rows span the matrix's first m.
        self._tableau, self._n_rows = simplex.empty_tableau(*self._rows.shape), 0

    def __call__(self, y: Array) -> Solution | None:
        """The certified ℓ1 minimiser for the first len(y) rows, or None."""
        if len(y) > len(self._rows) or not y.any():
            return None
        unit = unit_near(float(np.abs(y).max()))
        matrix, y = self._matrix[: len(y)], y / unit
        problem = Problem(matrix, y, 0.0, None, matrix, y, self._peak)
        with np.errstate(all="ignore"):
            for attempt in self._attempts(matrix, y):
                residual = float(np.linalg.norm(matrix @ attempt.coefficients - y))
                if certify_l1(problem, attempt, attempt.coefficients, residual):
                    return Solution(attempt.coefficients / self._unit * unit, residual * unit, True, 0.0, attempt.steps)
        return None

    def _attempts(self, matrix: Array, y: Array) -> Iterator[Attempt]:
        n_rows, point = len(y), self._least_norm(y)
        size = float(np.linalg.norm(point))
        rounding = EPS * np.linalg.norm(y / self._row_units[:n_rows]) / np.sqrt(n_rows) * np.cos(np.arange(n_rows) ** 2)
        noise = float(np.linalg.norm(self._triangular(rounding, transposed=True))) / size
        if not noise < _MOST_NOISE or not self._reach(n_rows, point):
            return
        tableau, floor = self._tableau, _MARGIN * max(noise, _LEAST_NOISE) * size / np.sqrt(len(point))
        simplex.express(tableau, n_rows, point, tableau.values)
        steps = simplex.optimise(tableau, n_rows, floor, _STEPS_PER_ROW * n_rows)
        coefficients, dual = self._coefficients(matrix, y), self._dual(matrix)
        yield Attempt(coefficients, dual, steps)
        # Where fewer columns than rows fit, the other basic coefficients are noise, and may spoil the certificate.
        used = tableau.basic[:n_rows][np.abs(tableau.values[:n_rows]) > floor * np.sqrt(tableau.squares[:n_rows])]
        if 0 < len(used) < n_rows:
            units, coefficients = self._row_units[:n_rows], np.zeros(len(point))
            coefficients[used] = linalg.lstsq(matrix[:, used] / units[:, None], y / units, lapack_driver="gelsy")[0]
            yield Attempt(coefficients, dual, steps)

    def _triangular(self, vector: Array, *, transposed: bool) -> Array:
        """Solve with the leading block of R, without copying it. A singular one gives NaN."""
        solved, failed = linalg.lapack.dtrtrs(self._triangle[:, : len(vector)], vector, trans=int(transposed))
        return np.full(len(vector), np.nan) if failed else solved

    def _least_norm(self, y: Array) -> Array:
        return self._triangular(y / self._row_units[: len(y)], transposed=True) @ self._rows[: len(y)]

    def _reach(self, n_rows: int, point: Array) -> bool:
        """Bring the tableau to so many rows."""
        if n_rows < self._n_rows:
            self._tableau, self._n_rows = simplex.empty_tableau(*self._rows.shape), 0
        while self._n_rows < n_rows:
            if not simplex.add_row(self._tableau, self._n_rows, self._rows[self._n_rows], point):
                return False
            self._n_rows += 1
        return True

    def _coefficients(self, matrix: Array, y: Array) -> Array:
        """The tableau's solution, after one step of iterative refinement on the original matrix."""
        basic, coefficients, correction = self._tableau.basic[: len(y)], np.zeros(matrix.shape[1]), np.empty(len(y))
        coefficients[basic] = self._tableau.values[: len(y)]
        simplex.express(self._tableau, len(y), self._least_norm(y - matrix @ coefficients), correction)
        coefficients[basic] += correction
        return coefficients

    def _dual(self, matrix: Array) -> Array:
        """The same for the dual vector."""
        basic, signs = self._tableau.basic[: len(matrix)], self._tableau.signs[: len(matrix)]
        dual = self._dual_with(signs)
        return dual + self._dual_with(signs - (dual @ matrix)[basic])

    def _dual_with(self, of_basic: Array) -> Array:
        """The vector with which the basic columns have these correlations."""
        n_rows, correlations = len(of_basic), np.empty(self._rows.shape[1])
        simplex.correlate(self._tableau, n_rows, of_basic, correlations)
        return self._triangular(self._rows[:n_rows] @ correlations, transposed=False) / self._row_units[:n_rows]
