"""Choose ε by cross-validation. One path for each fold serves every candidate."""

import numpy as np

from ..validation import Array
from .homotopy import default_steps
from .path import follow_path
from .solver import Path

_FOLDS = 5
_RELATIVE = np.geomspace(1, 1e-14, 113)  # The candidates, relative to ‖y‖: eight for each decade.
_SLACK = 1 + 1e-6  # A tolerance must lie clear of the least-squares residual, or rounding could make it infeasible.


def _l1_path(matrix: Array, y: Array, tolerances: Array) -> Array:
    return follow_path(matrix, y, tolerances, default_steps(matrix))[0][:-1]


def choose_tolerance(matrix: Array, y: Array, follow: Path | None = None) -> float:
    from sklearn.model_selection import KFold

    is_l1, follow = follow is None, follow or _l1_path
    if len(y) < 2:
        raise ValueError("cross-validation needs at least 2 rows; give the tolerance as a number")
    tolerances, errors = _RELATIVE * np.linalg.norm(y), np.zeros(len(_RELATIVE))
    for train, test in KFold(min(_FOLDS, len(y)), shuffle=True, random_state=0).split(y):
        path = follow(matrix[train], y[train], tolerances * np.sqrt(len(train) / len(y)))
        errors += np.sum((matrix[test] @ path.T - y[test, None]) ** 2, axis=0)
    # A greedy path moves in jumps, so a whole range may tie. Its edges would be a matter of luck on all the rows.
    tied = np.flatnonzero(errors == errors.min())
    best = tolerances[[np.argmin(errors) if is_l1 else tied[len(tied) // 2]]]
    # With more rows than terms, all the rows together may not fit as closely as a fold did.
    reached = np.linalg.norm(matrix @ follow(matrix, y, best)[0] - y)
    return float(best[0] if reached <= best[0] * _SLACK else reached * _SLACK)
