"""`fit` as a scikit-learn estimator."""

import numbers
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.utils.validation import check_array, check_is_fitted, validate_data

from .basis import inputs_of
from .basis.basis import named_marginals
from .checks import AccuracyWarning, Array, by_name, column_names
from .inputs.new_style import picklable
from .surrogates.coverage import check_support, far_points
from .surrogates.fitting import fit


class PCERegressor(RegressorMixin, BaseEstimator):
    """A polynomial chaos surrogate of existing runs.

    Parameters
    ----------
    inputs
        A list of the inputs' distributions, or a dict by name, which then picks a table's columns. Points outside
        their support are refused. With None, each input is taken as uniform over its range in the training data:
        moments and Sobol indices then refer to that assumption, and predictions beyond it extrapolate.
    degree
        An upper limit on the total degree.
    output_transform
        The `transform` of `csa.fit`. Under that name, scikit-learn would take the estimator for a transformer.

    Attributes
    ----------
    pce_ : the fitted `Expansion`.

    Examples
    --------
    >>> x = np.linspace(0, 1, 12)[:, None]
    >>> PCERegressor().fit(x, 3 * x[:, 0] ** 2).predict([[0.5]]).round(9)
    array([0.75])
    """

    def __init__(self, inputs: Any = None, *, degree: int | None = None, output_transform: str | None = None) -> None:
        self.inputs = inputs
        self.degree = degree
        self.output_transform = output_transform

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.target_tags.multi_output = True
        return tags

    def __getstate__(self) -> dict[str, Any]:
        return super().__getstate__() | {"inputs": _picklable(self.inputs)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__({"output_transform": None} | state)  # Version 0.1 pickled none.

    def fit(self, X: ArrayLike, y: ArrayLike, sample_weight: ArrayLike | None = None) -> "PCERegressor":
        """Fit to runs X, shape (runs, inputs), with results y. A design's weights go in `sample_weight`."""
        output_names = column_names(y)
        X = by_name(X, list(self.inputs)) if isinstance(self.inputs, Mapping) else X
        points, values = validate_data(self, X, y, dtype=np.float64, multi_output=True, y_numeric=True)
        weights = _checked_weights(sample_weight, len(points))
        points, values, weights = points[weights > 0], values[weights > 0], weights[weights > 0]
        inputs = self.inputs
        if inputs is None:
            widths = np.ptp(points, axis=0)
            inputs = [
                stats.uniform(low, width or max(abs(low), 1.0))
                for low, width in zip(points.min(axis=0), widths, strict=True)
            ]
        marginals = named_marginals(inputs)
        if not isinstance(inputs, Mapping) and len(getattr(self, "feature_names_in_", ())) == len(marginals):
            marginals = dict(zip(self.feature_names_in_, marginals.values(), strict=True))
        self.pce_ = fit(
            marginals,
            points,
            values,
            weights,
            degree=self.degree,
            output_names=output_names,
            transform=self.output_transform,
        )
        return self

    def predict(self, X: ArrayLike) -> Array:
        check_is_fitted(self)
        columns = set(column_names(X) or ())
        if isinstance(self.inputs, Mapping) or (columns and columns == set(getattr(self, "feature_names_in_", ()))):
            X = by_name(X, self.pce_.basis.names)
        points = validate_data(self, X, dtype=np.float64, reset=False)
        if self.inputs is not None:
            marginals = named_marginals(inputs_of(self.pce_.basis))
            check_support(marginals, points)
            if doubt := far_points(marginals, points, np.arange(len(points))):
                warnings.warn(doubt, AccuracyWarning, stacklevel=2)
        return self.pce_(points)


def _picklable(inputs: Any) -> Any:
    if type(inputs) in (list, tuple):
        return type(inputs)(map(_picklable, inputs))
    if isinstance(inputs, dict):
        replaced = inputs.copy()
        replaced.update({name: _picklable(distribution) for name, distribution in inputs.items()})
        return replaced
    return picklable(inputs)


def _checked_weights(sample_weight: Any, n_runs: int) -> Array:
    """As everywhere in scikit-learn, None means equal weights and one number stands for all of them."""
    if sample_weight is None:
        return np.ones(n_runs)
    if isinstance(sample_weight, numbers.Real):
        sample_weight = np.full(n_runs, sample_weight)
    weights = check_array(sample_weight, ensure_2d=False, dtype=np.float64, input_name="sample_weight")
    if weights.shape != (n_runs,):
        raise ValueError(f"sample_weight must have shape ({n_runs},), one weight for each run, not {weights.shape}")
    if weights.min() < 0:
        raise ValueError(f"Negative values in data passed to sample_weight, such as {weights.min():g}")
    if not weights.any():
        raise ValueError("every sample weight is zero")
    return weights
