"""Basis pursuit as a linear programme, by HiGHS."""

import numpy as np
from scipy import optimize

from ..validation import Array
from .certificate import certify_l1
from .solution import Attempt
from .solver import Solver

_TIGHTEST = 1e-10  # HiGHS accepts no smaller tolerance.


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> Attempt:
    n_terms, accuracy = matrix.shape[1], max(rtol or 0.0, _TIGHTEST)
    options = {"primal_feasibility_tolerance": accuracy, "dual_feasibility_tolerance": accuracy, "maxiter": max_steps}
    result = optimize.linprog(np.ones(2 * n_terms), A_eq=np.hstack([matrix, -matrix]), b_eq=y, options=options)
    if result.x is None or result.eqlin.marginals is None:
        return Attempt(np.zeros(n_terms), np.zeros(len(y)), result.nit)
    return Attempt(result.x[:n_terms] - result.x[n_terms:], result.eqlin.marginals, result.nit)


SOLVER = Solver(solve=solve, certify=certify_l1, takes_tolerance=False, minimises_l1=True)
