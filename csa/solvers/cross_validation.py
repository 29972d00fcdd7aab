"""Choose ε by cross-validation. One path for each fold serves every candidate.

References
----------
A. Doostan and H. Owhadi, "A non-adapted sparse approximation of PDEs with stochastic inputs", J. Comput. Phys.
    230(8), 2011.
"""

import numpy as np

from ..validation import Array
from .homotopy import l1_path
from .solver import SolutionPath

_FOLDS = 5
_RELATIVE_TOLERANCES = np.geomspace(1, 1e-14, 113)  # The candidates, relative to ‖y‖: eight for each decade.
_FEASIBILITY_MARGIN = 1 + 1e-6  # Closer to the least-squares residual, rounding could make a tolerance infeasible.




def choose_tolerance(matrix: Array, y: Array, path: SolutionPath | None = None) -> float:
    """The tolerance with the least cross-validation error along a solver's `path`, by default the ℓ1 path."""
    from sklearn.model_selection import KFold

    if len(y) < 2:
        raise ValueError("cross-validation needs at least 2 rows; give the tolerance as a number")
    path = path or l1_path
    tolerances = _RELATIVE_TOLERANCES * np.linalg.norm(y)
    errors = np.zeros(len(tolerances))
    for train, test in KFold(min(_FOLDS, len(y)), shuffle=True, random_state=0).split(y):
        fits = path(matrix[train], y[train], tolerances * np.sqrt(len(train) / len(y)))
        errors += np.sum((matrix[test] @ fits.T - y[test, None]) ** 2, axis=0)

    if path is l1_path:
        best = tolerances[np.argmin(errors)]
    else:
        # A greedy path moves in jumps, so a whole range may tie. Its ends need not carry over to all the rows.
        tied = np.flatnonzero(errors == errors.min())
        best = tolerances[tied[len(tied) // 2]]

    # With more rows than terms, all the rows together may not fit as closely as a fold did.
    (fit,) = path(matrix, y, np.array([best]))
    residual = np.linalg.norm(matrix @ fit - y)
    if residual <= best * _FEASIBILITY_MARGIN:
        return float(best)
    return float(residual * _FEASIBILITY_MARGIN)
