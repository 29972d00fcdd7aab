"""A linear scikit-learn regressor as a solver.

Its intercept is an unpenalised multiple of a column of ones. But the rows are weighted, so the constant function is the
column √W. There are two ways to turn that column into a constant one.

1. Divide each row by its √W, and give W as the sample weights. Each run keeps its own row, as a robust loss needs.
2. Apply a Householder reflection H. It mixes the rows, but keeps ‖H(Ac − y)‖ = ‖Ac − y‖. So it suits a squared loss,
   and needs no sample weights.
"""

import warnings
from typing import Any

import numpy as np
from scipy import linalg

from ..plugins import plugin_name
from ..validation import Array
from .solver import EPS

_LINEARITY_RTOL = 1e-6  # Far above the rounding of a linear prediction, and far below the curvature of any other.
_CONSTANT_RTOL = 1e-12  # A reflected column that varies less than this is constant but for rounding.
_NEARLY_CONSTANT = 1e-3  # A smaller difference from 1 has lost too many digits to define a reflection.
_UNIT_VECTORS_AT_ONCE = 256  # Rows of the identity, which bounds their memory.
_TEST_PROBLEM_SHAPE = (40, 6)  # Enough rows for the usual cross-validation, and for a tree to split.


def is_regressor(candidate: Any) -> bool:
    """Whether this is an instance of a scikit-learn estimator that predicts, and no function."""
    return not callable(candidate) and all(hasattr(candidate, method) for method in ("fit", "predict", "get_params"))


def check_linear(regressor: Any) -> None:
    """Refuse a regressor that proves not to be linear on a small random problem."""
    rng = np.random.default_rng(0)
    matrix = rng.standard_normal(_TEST_PROBLEM_SHAPE)
    with warnings.catch_warnings(action="ignore"):
        try:
            fitted = seeded_clone(regressor, rng).fit(matrix, np.exp(matrix[:, 0]) + matrix[:, 1])
        except Exception:  # Its settings may need the real problem's size, where it is tested again.
            return
        _linear_form(fitted, matrix)


def fit(regressor: Any, matrix: Array, y: Array, constant: Array, rng: np.random.Generator) -> tuple[Array, bool]:
    """The coefficients from a clone of the regressor, and whether it converged.

    `constant` holds the coefficients of the constant function, or zeros if the columns cannot form it.
    """
    regressor = seeded_clone(regressor, rng)
    constant_column = matrix @ constant
    constant_rms = float(linalg.norm(constant_column)) / np.sqrt(len(y))
    rows, values = matrix, y
    fit_options: dict[str, Array] = {}
    if not constant_rms:
        switches = [key for key in regressor.get_params() if key.split("__")[-1] == "fit_intercept"]
        regressor.set_params(**dict.fromkeys(switches, False))
    elif getattr(regressor, "fit_intercept", True):
        rows, values, fit_options = _with_constant_column(regressor, constant_column / constant_rms, matrix, y)

    converged = _fit_converges(regressor, rows.copy(), values.copy(), fit_options)
    coefficients, intercept = _linear_form(regressor, rows)
    if constant_rms:
        return coefficients + intercept / constant_rms * constant, converged
    if abs(intercept) > _LINEARITY_RTOL * np.abs(y).max():
        raise ValueError(
            f"solver {plugin_name(regressor)} fits an intercept, but there is no constant term to hold it; "
            "add the constant to the basis, or use a regressor with fit_intercept=False that does not centre the data"
        )
    return coefficients, converged


def seeded_clone(regressor: Any, rng: np.random.Generator) -> Any:
    """An unfitted copy, in which every `random_state` that was None has a seed, in nested steps and splitters too."""
    from sklearn.base import clone

    regressor = clone(regressor)
    for part in (regressor, *regressor.get_params().values()):
        if getattr(part, "random_state", 0) is None:
            part.random_state = int(rng.integers(2**32))
    return regressor


def _with_constant_column(
    regressor: Any, column: Array, matrix: Array, y: Array
) -> tuple[Array, Array, dict[str, Array]]:
    """The rows, values and options of `fit` for which `column`, whose mean square is 1, becomes a column of ones."""
    from sklearn import linear_model as lm
    from sklearn.utils.validation import has_fit_parameter

    if np.abs(column - 1).max() < _CONSTANT_RTOL:
        return matrix, y, {}
    final, prefix = _final_step(regressor)
    takes_weights = has_fit_parameter(final, "sample_weight")
    squared = lm.LinearRegression, lm.Ridge, lm.RidgeCV, lm.ElasticNet, lm.ElasticNetCV, lm.LassoCV, lm.BayesianRidge
    # Of scikit-learn's linear models without sample weights, only Theil-Sen has no squared loss.
    if isinstance(final, squared) or not (takes_weights or isinstance(final, lm.TheilSenRegressor)):
        return *_reflect_to_ones(column, matrix, y), {}
    kept = column != 0
    options = {f"{prefix}sample_weight": column[kept] ** 2} if takes_weights else {}
    return _flatten_constants(matrix[kept] / column[kept, None]), y[kept] / column[kept], options


def _final_step(regressor: Any, prefix: str = "") -> tuple[Any, str]:
    """The regressor inside any pipelines and searches, and the prefix by which options of `fit` reach it."""
    from sklearn.model_selection import GridSearchCV, RandomizedSearchCV
    from sklearn.pipeline import Pipeline

    if isinstance(regressor, Pipeline):
        name, step = regressor.steps[-1]
        return _final_step(step, f"{prefix}{name}__")
    if isinstance(regressor, GridSearchCV | RandomizedSearchCV):
        return _final_step(regressor.estimator, prefix)
    return regressor, prefix


def _flatten_constants(matrix: Array) -> Array:
    """Remove the rounding errors of constant columns, which a scaler would magnify."""
    is_constant = np.ptp(matrix, axis=0) <= _CONSTANT_RTOL * np.abs(matrix[0])
    return np.where(is_constant, matrix[0], matrix)


def _reflect_to_ones(column: Array, matrix: Array, y: Array) -> tuple[Array, Array]:
    """HA and Hy, for the reflection H that maps `column`, whose mean square is 1, to a column of ones."""
    normal = column - 1
    if np.abs(normal).max() < _NEARLY_CONSTANT:  # That difference has cancelled. Use −H for the normal column + 1.
        normal = column + 1
        matrix = -matrix
        y = -y
    normal /= np.linalg.norm(normal)
    reflected = matrix - 2 * np.outer(normal, normal @ matrix)
    return _flatten_constants(reflected), y - 2 * (normal @ y) * normal


def _fit_converges(regressor: Any, matrix: Array, y: Array, options: dict[str, Array]) -> bool:
    """Fit, and return whether that gave no ConvergenceWarning. Other warnings are passed on."""
    from sklearn.exceptions import ConvergenceWarning

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", ConvergenceWarning)
        regressor.fit(matrix, y, **options)
    others = [each for each in caught if not issubclass(each.category, ConvergenceWarning)]
    for each in others:
        warnings.warn_explicit(each.message, each.category, each.filename, each.lineno)
    return len(others) == len(caught)


def _linear_form(regressor: Any, matrix: Array) -> tuple[Array, float]:
    """The c and b for which the fitted regressor predicts x·c + b. Raise a ValueError if there are none."""
    n_terms = matrix.shape[1]
    intercept = float(_predict(regressor, np.zeros((1, n_terms)))[0])
    coefficients = np.ravel(getattr(regressor, "coef_", ())).astype(float)
    if len(coefficients) == n_terms and _predicts_linearly(regressor, matrix, coefficients, intercept):
        return coefficients, intercept

    # A pipeline or a search has no coefficients of its own. Predict at a step along each axis.
    steps = np.abs(matrix).max(axis=0)
    steps[steps == 0] = 1.0
    predictions = []
    for first in range(0, n_terms, _UNIT_VECTORS_AT_ONCE):
        n_vectors = min(_UNIT_VECTORS_AT_ONCE, n_terms - first)
        predictions.append(_predict(regressor, np.eye(n_vectors, n_terms, first) * steps))
    coefficients = (np.concatenate(predictions) - intercept) / steps
    if not _predicts_linearly(regressor, matrix, coefficients, intercept):
        raise ValueError(
            f"solver {plugin_name(regressor)} is not linear in the matrix's columns, so it gives no coefficients. "
            "Use a linear regressor, such as sklearn.linear_model.LassoLarsCV(); or, in a study, make this one the "
            "`approximator`"
        )
    return coefficients, intercept


def _predicts_linearly(regressor: Any, matrix: Array, coefficients: Array, intercept: float) -> bool:
    rows = np.vstack([matrix, -matrix])
    misfit = np.abs(_predict(regressor, rows.copy()) - intercept - rows @ coefficients).max()
    size = (np.abs(matrix) @ np.abs(coefficients)).max()
    rounding = 10 * EPS * len(coefficients) * abs(intercept)  # Each coefficient may be a difference from the intercept.
    return bool(misfit <= _LINEARITY_RTOL * size + rounding)


def _predict(regressor: Any, rows: Array) -> Array:
    predictions = np.ravel(regressor.predict(rows)).astype(float)
    if len(predictions) != len(rows) or not np.isfinite(predictions).all():
        raise ValueError(f"solver {plugin_name(regressor)} must predict one finite number for each row, and does not")
    return predictions
