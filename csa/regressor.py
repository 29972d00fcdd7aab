"""`fit` as a scikit-learn estimator."""

import copy
import numbers
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.utils.validation import check_is_fitted, validate_data

from .basis import product_space
from .inputs.correlated import Correlated
from .inputs.joint import Inputs, as_inputs
from .inputs.new_style import picklable
from .surrogates.diagnostics import outlier_warning
from .surrogates.fit import fit
from .surrogates.limits import check_support, checked_weights
from .validation import AccuracyWarning, Array, are_default_names, column_names


class PCERegressor(RegressorMixin, BaseEstimator):
    """A polynomial chaos surrogate of existing runs.

    Parameters
    ----------
    inputs : list, dict or Correlated, optional
        The inputs' distributions. Their names pick a table's columns, and points outside their support are refused.
        With None, each input is taken as uniform over its range in the training data: moments and Sobol indices then
        refer to that assumption, and predictions beyond it extrapolate.
    degree : int, optional
        An upper limit on the total degree.
    output_transform : str, optional
        "none", "log" or "auto", as for `csa.fit`. Named `transform`, it would make this look like a transformer.

    Attributes
    ----------
    pce_ : Expansion
        The fit, with its moments, indices, intervals and probabilities.

    Raises
    ------
    ValueError
        From `fit` and `predict`, for the same causes as `csa.fit`, and for a value that is not finite.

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
        """Fit to existing runs, as `csa.fit` does.

        Parameters
        ----------
        X : array_like or table of shape (runs, inputs)
            The points of the runs.
        y : array_like or table of shape (runs,) or (runs, outputs)
            Their results.
        sample_weight : array_like of shape (runs,), optional
            The weights of a design.

        Returns
        -------
        PCERegressor
            This estimator.
        """
        output_names = column_names(y)
        marginals = None if self.inputs is None else as_inputs(self.inputs)
        if marginals and self._inputs_are_named():
            X = marginals.ordered_columns(X)
        points, values = validate_data(self, X, y, dtype=np.float64, multi_output=True, y_numeric=True)
        if isinstance(sample_weight, numbers.Real):  # As everywhere in scikit-learn, one number stands for all.
            sample_weight = np.full(len(points), sample_weight)
        weights = checked_weights("sample_weight", sample_weight, len(points))
        used = weights > 0
        points, values, weights = points[used], values[used], weights[used]
        if marginals is None:
            ranges = zip(points.min(axis=0), np.ptp(points, axis=0), strict=True)
            marginals = as_inputs([stats.uniform(low, width or max(abs(low), 1.0)) for low, width in ranges])
        if not self._inputs_are_named() and len(getattr(self, "feature_names_in_", ())) == len(marginals):
            renamed = dict(zip(self.feature_names_in_, marginals.values(), strict=True))
            marginals = Inputs(renamed, marginals.copula.correlation if marginals.copula else None)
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

    def _inputs_are_named(self) -> bool:
        if isinstance(self.inputs, Correlated):
            return not are_default_names(self.inputs.names)
        return isinstance(self.inputs, Mapping)

    def predict(self, X: ArrayLike) -> Array:
        """The surrogate's values.

        Parameters
        ----------
        X : array_like or table of shape (samples, inputs)
            The points to predict at.

        Returns
        -------
        ndarray of shape (samples,) or (samples, outputs)
            The predictions.
        """
        check_is_fitted(self)
        marginals = product_space(self.pce_.basis).inputs
        columns = set(column_names(X) or ())
        if self._inputs_are_named() or (columns and columns == set(getattr(self, "feature_names_in_", ()))):
            X = marginals.ordered_columns(X)
        points = validate_data(self, X, dtype=np.float64, reset=False)
        if self.inputs is not None:
            check_support(marginals, points)
            if message := outlier_warning(marginals, points, np.arange(len(points))):
                warnings.warn(message, AccuracyWarning, stacklevel=2)
        return self.pce_(points)


def _picklable(inputs: Any) -> Any:
    if type(inputs) in (list, tuple):
        return type(inputs)(map(_picklable, inputs))
    if isinstance(inputs, dict):
        replaced = copy.copy(inputs)  # `dict.copy` would drop the correlation that the inputs of a basis carry.
        replaced.update({name: _picklable(distribution) for name, distribution in inputs.items()})
        return replaced
    return picklable(inputs)
