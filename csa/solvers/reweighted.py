"""Reweighted ℓ1: minimise Σ|cⱼ|/(|c̃ⱼ| + δ), where c̃ is the last round's answer.

Large coefficients are penalised less in each round, which comes closer to counting them than ‖c‖₁ does.

References
----------
E. J. Candès, M. B. Wakin and S. P. Boyd, "Enhancing sparsity by reweighted ℓ1 minimization", J. Fourier Anal.
    Appl. 14, 2008.
"""

import numpy as np

from ..validation import Array
from . import homotopy
from .certificate import certify_l1
from .solver import RawSolution, ScaledProblem, Solver

_MAX_ROUNDS = 8
# δ is this fraction of the (M/4)-th largest |c̃|: below the terms that M rows can surely find, above those in doubt.
_DELTA_FACTOR, _DELTA_RANK_FRACTION = 0.7, 0.25
_SPARSE_FRACTION = 0.9  # An exact fit by clearly fewer terms than rows is no accident, and needs no further round.
_NEGLIGIBLE = 1e-9  # A coefficient, or a change in one, relative to the largest.


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """Rounds of weighted ℓ1 by the homotopy. `max_steps` holds for each round."""
    raw = homotopy.solve(matrix, y, tolerance, rtol, max_steps)
    rank = min(matrix.shape)
    for _ in range(_MAX_ROUNDS):
        magnitudes = np.abs(raw.coefficients)
        nonzeros = np.sort(magnitudes[magnitudes > _NEGLIGIBLE * magnitudes.max()])[::-1]  # Largest first.
        if not len(nonzeros) or (tolerance == 0 and len(nonzeros) <= _SPARSE_FRACTION * rank):
            break
        delta = _DELTA_FACTOR * nonzeros[min(int(_DELTA_RANK_FRACTION * rank), len(nonzeros) - 1)]
        scale = (magnitudes + delta) / (nonzeros[0] + delta)
        weighted = homotopy.solve(matrix * scale, y, tolerance, rtol, max_steps)
        previous = raw.coefficients
        raw = RawSolution(weighted.coefficients * scale, weighted.dual, raw.steps + weighted.steps, scale)
        if np.abs(raw.coefficients - previous).max() <= _NEGLIGIBLE * nonzeros[0]:
            break
    return raw


def certify(problem: ScaledProblem, raw: RawSolution, coefficients: Array, residual: float) -> bool:
    """The last round's problem is an ℓ1 problem in scaled columns, and has that certificate."""
    if raw.column_scale is not None:
        problem = problem._replace(matrix=problem.matrix * raw.column_scale)
        raw = raw._replace(coefficients=raw.coefficients / raw.column_scale)
    return certify_l1(problem, raw, coefficients, residual)


SOLVER = Solver(solve=solve, certify=certify)
