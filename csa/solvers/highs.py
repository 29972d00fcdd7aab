"""Basis pursuit as a linear programme, by HiGHS.

References
----------
Q. Huangfu and J. A. J. Hall, "Parallelizing the dual revised simplex method", Math. Program. Comput. 10, 2018.
"""

import numpy as np
from scipy import optimize

from ..validation import Array
from .certificate import certify_l1
from .solver import RawSolution, Solver

_MIN_TOLERANCE = 1e-10  # HiGHS accepts no smaller tolerance.


def solve(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """Minimise Σ(u + v) subject to A(u − v) = y and u, v ≥ 0; then c = u − v."""
    n_terms = matrix.shape[1]
    accuracy = max(rtol or 0.0, _MIN_TOLERANCE)
    options = {"primal_feasibility_tolerance": accuracy, "dual_feasibility_tolerance": accuracy, "maxiter": max_steps}
    result = optimize.linprog(np.ones(2 * n_terms), A_eq=np.hstack([matrix, -matrix]), b_eq=y, options=options)
    if result.x is None or result.eqlin.marginals is None:
        return RawSolution(np.zeros(n_terms), np.zeros(len(y)), result.nit)
    return RawSolution(result.x[:n_terms] - result.x[n_terms:], result.eqlin.marginals, result.nit)


SOLVER = Solver(solve=solve, certify=certify_l1, takes_tolerance=False, minimises_l1=True)
