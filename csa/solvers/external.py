"""The solvers that other libraries implement.

- scikit-learn's LARS with the LASSO modification. It stops once the penalty falls below float32's epsilon.
- scikit-learn's orthogonal matching pursuit: add the column that best matches the residual, and refit.
- Basis pursuit as a linear programme, by HiGHS.

References
----------
B. Efron, T. Hastie, I. Johnstone and R. Tibshirani, "Least angle regression", Ann. Statist. 32(2), 2004.
J. A. Tropp and A. C. Gilbert, "Signal recovery from random measurements via orthogonal matching pursuit", IEEE
    Trans. Inf. Theory 53(12), 2007.
Q. Huangfu and J. A. J. Hall, "Parallelizing the dual revised simplex method", Math. Program. Comput. 10, 2018.
"""

import warnings

import numpy as np
from scipy import linalg, optimize

from ..validation import Array
from .certificate import certify_l1, certify_residual
from .homotopy import default_max_steps
from .solver import EXACT_FIT_RTOL, RawSolution, Solver, stopping_residual

# scikit-learn's OMP stops when no correlation exceeds 1.5e-8, whatever the data. With y this long, that is rounding.
_OMP_Y_NORM = 1e7
_MIN_HIGHS_TOLERANCE = 1e-10  # HiGHS accepts no smaller tolerance.


def _lars_path(matrix: Array, y: Array, max_steps: int) -> Array:
    """scikit-learn fails where two coefficients reach zero at once. The path then ends before that step."""
    from sklearn.linear_model import lars_path

    # Bisect for the most steps that succeed. Usually the first try does.
    path = np.zeros((matrix.shape[1], 1))
    succeeded = 0
    failed = max_steps + 1
    steps = max_steps
    while failed - succeeded > 1:
        try:
            with warnings.catch_warnings(action="ignore"):  # Of degenerate columns; `converged` tells if they mattered.
                _, _, path = lars_path(matrix, y, method="lasso", max_iter=steps)
            succeeded = steps
        except (ValueError, IndexError):
            failed = steps
        steps = (succeeded + failed) // 2
    return path


def _solve_lars(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """The point of scikit-learn's path whose residual equals the tolerance, or else the path's end."""
    # Its stopping rule is absolute, so give it entries of unit mean square.
    matrix_rms = np.sqrt(np.mean(matrix**2))
    y_rms = np.sqrt(np.mean(y**2))
    path = _lars_path(matrix / matrix_rms, y / y_rms, max_steps or default_max_steps(matrix)) * (y_rms / matrix_rms)
    residuals = y[:, None] - matrix @ path
    stop = stopping_residual(y, tolerance, rtol)
    feasible = np.flatnonzero(np.linalg.norm(residuals, axis=0) <= stop)
    if not len(feasible) or feasible[0] == 0:
        last = 0 if len(feasible) else path.shape[1] - 1  # Zero fits already, or else nothing on the path does.
        return RawSolution(path[:, last], residuals[:, max(last - 1, 0)], last)

    # The path is linear between breakpoints. Step back from the first feasible one, until ‖residual + t·change‖ = stop.
    last = feasible[0]
    residual = residuals[:, last]
    change = residuals[:, last - 1] - residual
    cross_term = residual @ change
    slack = max(stop**2 - residual @ residual, 0.0)
    t = (np.sqrt(cross_term**2 + slack * (change @ change)) - cross_term) / (change @ change)
    coefficients = path[:, last] + t * (path[:, last - 1] - path[:, last])
    return RawSolution(coefficients, residual + t * change, int(last))


def _omp_path(matrix: Array, y: Array, tolerances: Array, max_steps: int | None = None) -> Array:
    """For each tolerance, the first fit whose residual is within it; or else the last."""
    from sklearn.linear_model import orthogonal_mp

    column_norms = np.linalg.norm(matrix, axis=0)
    y_norm = float(np.linalg.norm(y))
    column_norms[column_norms == 0] = 1.0
    fits = np.zeros((matrix.shape[1], 1))
    if (y @ matrix).any():
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # It warns whenever it stops before the last step.
            max_terms = min(*matrix.shape, max_steps or len(y))
            scaled_y = y * (_OMP_Y_NORM / y_norm)
            iterates = orthogonal_mp(matrix / column_norms, scaled_y, n_nonzero_coefs=max_terms, return_path=True)
        iterates = iterates.reshape(matrix.shape[1], -1) / column_norms[:, None] * (y_norm / _OMP_Y_NORM)
        fits = np.hstack([fits, iterates])
    ever_active = fits.any(axis=1)
    residuals = np.linalg.norm(matrix[:, ever_active] @ fits[ever_active] - y[:, None], axis=0)
    is_feasible = residuals <= np.maximum(tolerances, EXACT_FIT_RTOL * y_norm)[:, None]
    chosen = np.where(is_feasible.any(axis=1), is_feasible.argmax(axis=1), len(residuals) - 1)
    return fits.T[chosen]


def _solve_omp(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """The first fit within the tolerance, after one step of iterative refinement."""
    stop = stopping_residual(y, tolerance, rtol)
    (coefficients,) = _omp_path(matrix, y, np.array([stop]), max_steps)
    support = np.flatnonzero(coefficients)
    if len(support):  # scikit-learn solves the normal equations, which lose twice the digits.
        residual = y - matrix[:, support] @ coefficients[support]
        coefficients[support] += linalg.lstsq(matrix[:, support], residual, lapack_driver="gelsy")[0]
    return RawSolution(coefficients, np.zeros(len(y)), len(support))


def _solve_highs(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """Minimise Σ(u + v) subject to A(u − v) = y and u, v ≥ 0; then c = u − v."""
    n_terms = matrix.shape[1]
    accuracy = max(rtol or 0.0, _MIN_HIGHS_TOLERANCE)
    options = {"primal_feasibility_tolerance": accuracy, "dual_feasibility_tolerance": accuracy, "maxiter": max_steps}
    result = optimize.linprog(np.ones(2 * n_terms), A_eq=np.hstack([matrix, -matrix]), b_eq=y, options=options)
    if result.x is None or result.eqlin.marginals is None:
        return RawSolution(np.zeros(n_terms), np.zeros(len(y)), result.nit)
    return RawSolution(result.x[:n_terms] - result.x[n_terms:], result.eqlin.marginals, result.nit)


# The last residual of LARS serves as its dual vector, and is so small that rounding can decide the certificate.
LARS = Solver(solve=_solve_lars, certify=certify_l1, minimises_l1=True, precision=2e-5, forms_gram=True)
OMP = Solver(solve=_solve_omp, certify=certify_residual, forms_gram=True, path=_omp_path)
HIGHS = Solver(solve=_solve_highs, certify=certify_l1, takes_tolerance=False, minimises_l1=True)
