"""Choose the tolerance ε by cross-validation.

References
----------
A. Doostan and H. Owhadi, "A non-adapted sparse approximation of PDEs with stochastic inputs", J. Comput. Phys.
    230(8), 2011.
"""

from collections.abc import Callable, Iterator

import numpy as np
from scipy import linalg

from ..validation import Array
from .homotopy import l1_path
from .solver import SolutionPath

Rows = Array | slice

_FOLDS = 5
_RELATIVE_TOLERANCES = np.geomspace(1, 1e-14, 113)  # The candidates, relative to ‖y‖: eight for each decade.
_REFITTED_TOLERANCES = _RELATIVE_TOLERANCES[::4]  # Two for each decade, where every candidate costs a solve.
_FEASIBILITY_MARGIN = 1 + 1e-6  # Closer to the least-squares residual, rounding could make a tolerance infeasible.


def choose_tolerance(matrix: Array, y: Array, path: SolutionPath | None = None) -> float:
    """The tolerance with the least cross-validation error along a solver's `path`, by default the ℓ1 path.

    One path for each fold serves every candidate.
    """
    path = path or l1_path
    tolerances = _RELATIVE_TOLERANCES * np.linalg.norm(y)
    errors = np.zeros(len(tolerances))
    for train, test, shrinkage in _folds(len(y)):
        fits = path(matrix[train], y[train], tolerances * shrinkage)
        errors += np.sum((matrix[test] @ fits.T - y[test, None]) ** 2, axis=0)
    best = tolerances[np.argmin(errors) if path is l1_path else _middle_of_ties(errors)]

    # With more rows than terms, all the rows together may not fit as closely as a fold did.
    (fit,) = path(matrix, y, np.array([best]))
    residual = np.linalg.norm(matrix @ fit - y)
    if residual <= best * _FEASIBILITY_MARGIN:
        return float(best)
    return float(residual * _FEASIBILITY_MARGIN)


def choose_tolerance_by_refitting(matrix: Array, y: Array, fit: Callable[[Rows, float], Array]) -> float:
    """The same for a solver without a path. `fit(rows, tolerance)` gives its coefficients from those rows."""
    y_norm = float(linalg.norm(y))
    if y_norm == 0:
        return 0.0
    tolerances = _REFITTED_TOLERANCES * y_norm
    folds = list(_folds(len(y)))
    errors = np.full(len(tolerances), np.inf)
    failures = []
    for position, tolerance in enumerate(tolerances):
        try:
            residuals = [
                matrix[test] @ fit(train, float(tolerance * shrinkage)) - y[test] for train, test, shrinkage in folds
            ]
        except (ValueError, ArithmeticError, RuntimeError) as failure:  # A solver may refuse an infeasible tolerance.
            failures.append(failure)
        else:
            errors[position] = linalg.norm(np.concatenate(residuals), check_finite=False)
    if len(failures) == len(tolerances):
        raise failures[0]

    least_squares = linalg.lstsq(matrix, y)[0]
    least_residual = linalg.norm(matrix @ least_squares - y)
    return float(max(tolerances[_middle_of_ties(errors)], least_residual * _FEASIBILITY_MARGIN))


def _folds(n_rows: int) -> Iterator[tuple[Array, Array, float]]:
    """Each fold's training rows, its test rows, and the factor by which fewer rows shrink a residual's norm."""
    from sklearn.model_selection import KFold

    if n_rows < 2:
        raise ValueError("cross-validation needs at least 2 rows; give the tolerance as a number")
    for train, test in KFold(min(_FOLDS, n_rows), shuffle=True, random_state=0).split(np.arange(n_rows)):
        yield train, test, np.sqrt(len(train) / n_rows)


def _middle_of_ties(errors: Array) -> int:
    """A greedy solver moves in jumps, so a whole range may tie. Its ends need not carry over to all the rows."""
    tied = np.flatnonzero(errors == errors.min())
    return tied[len(tied) // 2]
