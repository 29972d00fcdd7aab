"""Reweighted ℓ1, after Candès, Wakin and Boyd: minimise Σ|cⱼ|/(|c̃ⱼ| + δ), where c̃ is the last round's answer.

Large coefficients are penalised less in each round, which comes closer to counting them than ‖c‖₁ does.
"""

import numpy as np

from ..validation import Array
from . import homotopy
from .certificate import certify_l1
from .solution import Attempt, Problem
from .solver import Solver

_ROUNDS = 8
# δ is this fraction of the (M/4)-th largest |c̃|: below the terms that M rows can surely find, above those in doubt.
_OFFSET, _SURE_SHARE = 0.7, 0.25
_SPARSE_SHARE = 0.9  # An exact fit by clearly fewer terms than rows is no accident, and needs no further round.
_NEGLIGIBLE = 1e-9


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> Attempt:
    """`max_steps` holds for each round."""
    attempt = homotopy.solve(matrix, y, tolerance, rtol, max_steps)
    rank = min(matrix.shape)
    for _ in range(_ROUNDS):
        sizes = np.abs(attempt.coefficients)
        used = np.sort(sizes[sizes > _NEGLIGIBLE * sizes.max()])[::-1]
        if not len(used) or (tolerance == 0 and len(used) <= _SPARSE_SHARE * rank):
            break
        offset = _OFFSET * used[min(int(_SURE_SHARE * rank), len(used) - 1)]
        scale = (sizes + offset) / (used[0] + offset)
        weighted = homotopy.solve(matrix * scale, y, tolerance, rtol, max_steps)
        previous = attempt.coefficients
        attempt = Attempt(weighted.coefficients * scale, weighted.dual, attempt.steps + weighted.steps, scale)
        if np.abs(attempt.coefficients - previous).max() <= _NEGLIGIBLE * used[0]:
            break
    return attempt


def certify(problem: Problem, attempt: Attempt, coefficients: Array, residual: float) -> bool:
    """The last round's problem is an ℓ1 problem in scaled columns, and has that certificate."""
    if attempt.column_scale is not None:
        problem = problem._replace(matrix=problem.matrix * attempt.column_scale)
        attempt = attempt._replace(coefficients=attempt.coefficients / attempt.column_scale)
    return certify_l1(problem, attempt, coefficients, residual)


SOLVER = Solver(solve=solve, certify=certify, takes_tolerance=True, minimises_l1=False)
