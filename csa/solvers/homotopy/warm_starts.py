"""Warm starts: many solves with the leading rows of a matrix, on one tableau of dual_simplex.py.

Neither the tableau nor the dual vector depends on y, and a new row enters with a zero in the dual vector, so one
tableau serves every y and every larger set of rows. The rows are orthonormalised first, which keeps the solutions and
scales the tableau well. Every answer is certified on the original matrix, and there is none where that fails.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy import linalg

from ...validation import Array
from ..certificate import certify_l1
from ..solver import RawSolution, ScaledProblem, Solution, power_of_two_near, scaled_columns
from . import dual_simplex
from .dual_simplex import MAX_ASPECT_RATIO, MIN_ROUNDOFF, ROUNDOFF_MARGIN, STEPS_PER_ROW, Tableau
from .linear_algebra import aligned_zeros

_MAX_ROUNDOFF = 1e-6  # Beyond this a dual vector is too long to be certified.


def warm_start(matrix: Array) -> "WarmStart | None":
    """A `WarmStart` for this matrix, if its shape makes that faster than the homotopy."""
    return WarmStart(matrix) if len(matrix) <= matrix.shape[1] <= MAX_ASPECT_RATIO * len(matrix) else None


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
        self._tableau = self._new_tableau()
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
        row_scales = self._row_scales[:n_rows]
        perturbation = dual_simplex.rounding_of(y / row_scales)
        roundoff = float(np.linalg.norm(self._solve_r(perturbation, transposed=True))) / solution_norm
        if not roundoff < _MAX_ROUNDOFF or not self._resize_tableau(n_rows, least_norm):
            return
        tableau = self._tableau
        threshold = ROUNDOFF_MARGIN * max(roundoff, MIN_ROUNDOFF) * solution_norm / np.sqrt(len(least_norm))
        dual_simplex.basic_solution(tableau, n_rows, least_norm, tableau.values)
        steps = dual_simplex.optimise(tableau, n_rows, threshold, STEPS_PER_ROW * n_rows)
        dual = dual_simplex.refined_dual(tableau, matrix, partial(self._dual_with, n_rows))
        yield RawSolution(dual_simplex.refined_coefficients(tableau, matrix, y, self._least_norm), dual, steps)
        coefficients = dual_simplex.sparse_fit(tableau, matrix, y, row_scales, threshold)
        if coefficients is not None:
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
            self._tableau = self._new_tableau()
            self._n_rows = 0
        while self._n_rows < n_rows:
            if not dual_simplex.add_row(self._tableau, self._n_rows, self._orthonormal_rows[self._n_rows], least_norm):
                return False
            self._n_rows += 1
        return True

    def _new_tableau(self) -> Tableau:
        n_rows, n_columns = self._orthonormal_rows.shape
        return dual_simplex.empty_tableau(aligned_zeros(*dual_simplex.table_shape(n_rows, n_columns)), n_columns)

    def _dual_with(self, n_rows: int, correlations: Array) -> Array:
        """The vector with which the columns of the first `n_rows` rows have these correlations."""
        coordinates = self._orthonormal_rows[:n_rows] @ correlations
        return self._solve_r(coordinates, transposed=False) / self._row_scales[:n_rows]
