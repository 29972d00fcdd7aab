"""A shortcut to the end of a long path at tolerance 0: cross over to the dual simplex method.

Each point of the path has a feasible dual vector, from which dual_simplex.py can start with any basis. Its steps cost
a fraction of the homotopy's, and on an ill-conditioned matrix it takes far fewer. The first basis comes from an LU
factorisation with row pivoting, P·(AD)ᵀ = [L₁; L₂]·U, where the diagonal D favours the columns whose correlations are
near ±1. The pivots are the basic columns, and the tableau of AD is Tᵀ = L₂·L₁⁻¹.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import blas, lapack

from ...validation import Array
from ..certificate import DUALITY_GAP_RTOL, is_optimal
from ..solver import EPS, EXACT_FIT_RTOL, RawSolution
from . import dual_simplex
from .dual_simplex import MAX_ASPECT_RATIO, MIN_ROUNDOFF, ROUNDOFF_MARGIN, STEPS_PER_ROW, Tableau
from .linear_algebra import work_array

_MIN_SLACK = 0.02  # D is 1/(1 − |correlation| + this), whose range of 50 bounds what D can cost in stability.
_MIN_SIZE = 50_000  # Entries. Up to here the calls that set up a tableau cost about as much as they save.
_MAX_SIZE = 2_000_000  # Entries, 16 MB. The gain fades once the tableau is far larger than the cache.


def suits(matrix: Array) -> bool:
    """Whether a crossover can pay for a matrix of this shape."""
    n_rows, n_columns = matrix.shape
    return _MIN_SIZE < matrix.size <= _MAX_SIZE and n_rows < n_columns <= MAX_ASPECT_RATIO * n_rows


def step_threshold(matrix: Array) -> int:
    """The length from which a path is worth cutting short, even if few columns leave.

    A path that finds a sparse solution has mostly ended after a step for each row. The first tableau costs about as
    much as a step for every second column.
    """
    n_rows, n_columns = matrix.shape
    return max(n_rows, n_columns // 2)


class FirstBasis(NamedTuple):
    """The factors of the first basis, which go on to refine the answers of every later one."""

    lu: Array  # L₁ and U
    order: Array  # The basic columns, and then the others.
    preferences: Array  # D, in that order.

    def solve(self, y: Array) -> Array:
        """The c with Ac = y that uses only these basic columns."""
        coefficients = np.zeros(len(self.order))
        scaled = blas.dtrsv(self.lu, y, trans=1)
        scaled = blas.dtrsv(self.lu, scaled, lower=1, trans=1, diag=1)
        coefficients[self.order[: len(y)]] = scaled * self.preferences[: len(y)]
        return coefficients

    def solve_transposed(self, correlations: Array) -> Array:
        """The ν with which the columns have these correlations."""
        n_rows = len(self.lu)
        scaled = correlations[self.order[:n_rows]] * self.preferences[:n_rows]
        scaled = blas.dtrsv(self.lu, scaled, lower=1, diag=1)
        return blas.dtrsv(self.lu, scaled)


def _start(matrix: Array, dual: Array) -> tuple[FirstBasis, Tableau]:
    """A basis, and its tableau with this dual vector."""
    n_rows, n_columns = matrix.shape
    n_nonbasic = n_columns - n_rows
    correlations = np.clip(dual @ matrix, -1, 1)
    preferences = 1 / (1 - np.abs(correlations) + _MIN_SLACK)
    scaled = np.multiply(matrix, preferences, out=work_array("lu", n_rows, n_columns))
    factors, swaps, _ = lapack.dgetrf(scaled.T, overwrite_a=True)
    order = lapack.dlaswp(np.arange(n_columns)[:, None], swaps).ravel().astype(int)  # The swaps, as a permutation.
    first = FirstBasis(work_array("square_lu", n_rows, n_rows).T, order, preferences[order])
    first.lu[:] = factors[:n_rows]

    # Dividing L₂ by D before the solve, and multiplying by D after it, gives the tableau of A itself.
    table = work_array("table", *dual_simplex.table_shape(n_rows, n_nonbasic))
    table[n_rows:] = 0
    table[:, n_nonbasic:] = 0
    np.multiply(factors[n_rows:].T, 1 / first.preferences[n_rows:], out=table[:n_rows, :n_nonbasic])
    solved = blas.dtrsm(1.0, first.lu, table[:n_rows].T, side=1, lower=1, diag=1, overwrite_b=True)
    np.multiply(solved.T, first.preferences[:n_rows, None], out=table[:n_rows])

    tableau = dual_simplex.empty_tableau(table, n_columns)
    tableau.basic[:n_rows] = order[:n_rows]
    tableau.signs[:n_rows] = correlations[order[:n_rows]]
    tableau.nonbasic[:n_nonbasic] = order[n_rows:]
    tableau.correlations[:n_nonbasic] = correlations[order[n_rows:]]
    dual_simplex.update_table(tableau, n_rows, n_nonbasic)  # For the edge weights.
    return first, tableau


@np.errstate(all="ignore")  # Dependent rows give inf and NaN, which fail the tests below.
def finish(matrix: Array, y: Array, row_scale: Array, dual: Array, max_steps: int) -> RawSolution | None:
    """The certified ℓ1 minimiser, from a feasible dual vector. None if the rows are nearly dependent, or it fails.

    Roundoff and residuals are measured with the rows multiplied by `row_scale`. The pivots do not depend on it.
    """
    n_rows, n_columns = matrix.shape
    first, tableau = _start(matrix, dual)
    basic = tableau.basic[:n_rows]
    values = tableau.values[:n_rows]
    values[:] = first.solve(y)[basic]
    errors = first.solve(dual_simplex.rounding_of(y * row_scale) / row_scale)[basic]
    # Over its row's norm, an x is about as large as an entry of the least-norm solution, whatever the basis.
    row_norms = np.sqrt(tableau.edge_weights[:n_rows])
    size = float(np.linalg.norm(values / row_norms)) / math.sqrt(n_columns)
    error = float(np.linalg.norm(errors / row_norms)) / math.sqrt(n_columns)
    threshold = ROUNDOFF_MARGIN * error
    if not threshold < DUALITY_GAP_RTOL * size:  # Signs that are lost in the roundoff would spoil the certificate.
        return None

    max_steps = min(max_steps, STEPS_PER_ROW * n_rows)
    drift = ROUNDOFF_MARGIN * MIN_ROUNDOFF * size
    steps = dual_simplex.optimise(tableau, n_rows, max(threshold, drift), max_steps)
    coefficients = dual_simplex.refined_coefficients(tableau, matrix, y, first.solve)
    # Refinement has removed the tableau's drift, so that the signs of the smallest coefficients can now be settled.
    values[:] = coefficients[basic]
    last_steps = dual_simplex.optimise(tableau, n_rows, threshold, max_steps - steps)
    if last_steps:
        coefficients = dual_simplex.refined_coefficients(tableau, matrix, y, first.solve)
    dual = dual_simplex.refined_dual(tableau, matrix, first.solve_transposed)

    # A sparse solution's own columns are better conditioned than the basis, so their fit is the more accurate.
    sparse = dual_simplex.sparse_fit(tableau, matrix, y, 1 / row_scale, threshold)
    y_norm = np.linalg.norm(y * row_scale)
    for candidate, rtol in (sparse, ROUNDOFF_MARGIN * EPS), (coefficients, EXACT_FIT_RTOL):
        if candidate is not None and np.linalg.norm((matrix @ candidate - y) * row_scale) <= rtol * y_norm:
            raw = RawSolution(candidate, dual, steps + last_steps)
            if is_optimal(matrix, y, 0.0, raw):
                return raw
    return None
