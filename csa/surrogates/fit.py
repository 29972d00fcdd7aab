"""`fit` and `surrogate`: check the data, choose the transform, and warn of what may be wrong."""

import warnings
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..basis import Basis
from ..expansion.expansion import Expansion
from ..inputs.joint import Inputs, as_inputs
from ..progress import progress_bar
from ..validation import (
    AccuracyWarning,
    Array,
    Seed,
    choice,
    column_names,
    finite_array,
    integer,
    list_rows,
    point_array,
    real_array,
)
from .assembly import FitResult, fit_outputs, in_output_units
from .design import design
from .diagnostics import check_support, coverage_warning, outlier_warning
from .limits import check_size
from .model_selection import EXACT_FIT

_POOR_FIT = 0.1
_TRANSFORMS = dict.fromkeys(("none", "log", "auto"))
_LOG_GAIN_TO_CHOOSE = 0.8  # With less gain than this factor, exact moments and indices are worth more.
_LOG_GAIN_TO_ADVISE = 0.5
_MIN_UNRESOLVED_ERROR = 1e-3


def surrogate(
    model: Callable[[Array], ArrayLike],
    inputs: Any,
    n_samples: int,
    rng: Seed = None,
    *,
    degree: int | None = None,
    transform: str | None = None,
    vectorized: bool = True,
) -> Expansion:
    """Run a model at the points of a `design`, and `fit` the results. This is our own recipe, and not the paper's.

    To keep or extend the runs, call `design` and `fit` yourself.

    Parameters
    ----------
    model : callable
        It maps points of shape (samples, dimension) to values of shape (samples,) or (samples, outputs).
    inputs : dict, list or Correlated
        By name or in order: scipy distributions, lists of levels, constants or `Empirical` inputs.
    n_samples : int
        The number of model runs, at least 2.
    rng : int or numpy.random.Generator, optional
        The seed.
    degree : int, optional
        An upper limit on the total degree.
    transform : str, optional
        "none", "log" or "auto", as for `fit`.
    vectorized : bool
        With False, the model is called once for each run, with shape (dimension,).

    Returns
    -------
    Expansion
        The polynomial, with its statistics.

    Raises
    ------
    ValueError
        For a bad input or option, before the model runs; or if the model's values have the wrong shape.

    Warns
    -----
    AccuracyWarning
        If runs failed, if they do not cover the inputs, or if the estimated error exceeds 0.1.

    Examples
    --------
    >>> from scipy import stats
    >>> pce = surrogate(lambda x: x[:, 0] * x[:, 1], {"a": stats.norm(10, 0.1), "b": stats.uniform()}, 20, rng=0)
    >>> round(pce.mean, 8), pce.error_estimate < 1e-8
    (5.0, True)
    """
    inputs = as_inputs(inputs)
    _degree_limit(degree)  # Bad options are refused before the model, which may be costly, runs.
    _checked_transform(transform)
    planned = design(inputs, integer("n_samples", n_samples, 2), rng)
    points = planned.points.copy()
    values: Any = _run_at_once(model, points) if vectorized else [model(point) for point in points]
    if transform == "log" and np.any(real_array("the values", values) <= 0):
        message = "the model returned values that are not positive, so the fit does not take the logarithm"
        warnings.warn(message, AccuracyWarning, stacklevel=2)  # A refusal would throw the runs away.
        transform = None
    return fit(inputs, planned.points, values, planned.weights, degree=degree, transform=transform)


def _run_at_once(model: Callable[[Array], ArrayLike], points: Array) -> ArrayLike:
    hint = (
        f"The model was given all runs at once, with shape {points.shape}. If it takes one run at a time, pass "
        "vectorized=False"
    )
    try:
        values = model(points)
    except (TypeError, ValueError, IndexError) as error:
        error.args = (f"{error}. {hint}",)  # It keeps its class, which the caller may catch.
        raise
    if real_array("the values", values).shape[:1] != (len(points),):
        raise ValueError(f"the model's values have shape {np.shape(values)}, and not one row for each run. {hint}")
    return values


def fit(
    inputs: Any,
    points: ArrayLike,
    values: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    degree: int | None = None,
    output_names: Sequence[str] | None = None,
    transform: str | None = None,
) -> Expansion:
    """Fit an expansion to existing runs. Cross-validation chooses its terms, and estimates its error.

    The fit blends sparse Bayesian learning, weighted ℓ1 minimisation and Kriging.

    Parameters
    ----------
    inputs : dict, list or Correlated
        By name or in order: scipy distributions, lists of levels, constants or `Empirical` inputs.
    points : array_like or table of shape (runs, dimension)
        A table is read by the inputs' names.
    values : array_like or table of shape (runs,) or (runs, outputs)
        A NaN or infinity marks a failed run, which is left out with a warning.
    weights : array_like of shape (runs,), optional
        Those of the `design`. Leave them out for points drawn from the inputs' own distribution.
    degree : int, optional
        An upper limit on the total degree.
    output_names : list of str, optional
        By default a table's column names, or else y1, y2 and so on.
    transform : str, optional
        "log" expands the logarithm of the outputs, which must be positive. That suits products and heavy tails. "auto"
        fits both ways, and takes the logarithm if it does clearly better. Either way, predictions and statistics are
        those of the outputs themselves.

    Returns
    -------
    Expansion
        The polynomial, with its statistics.

    Raises
    ------
    ValueError
        If the shapes do not match, a point is one that its input cannot have, or fewer than 2 distinct runs are left.

    Warns
    -----
    AccuracyWarning
        If runs failed, if they do not cover the inputs, or if the estimated error exceeds 0.1.
    """
    inputs = as_inputs(inputs)
    points = point_array(inputs.completed(points), len(inputs))
    check_support(inputs, points)
    if output_names is None:
        output_names = column_names(values)
    values = _checked_values(values, len(points))
    weights = _checked_weights(weights, len(points))
    failed = ~np.isfinite(values.reshape(len(points), -1)).all(axis=1)
    kept = np.flatnonzero(~failed & (weights > 0))
    if not len(kept):
        raise ValueError("no run is left to fit: each has failed or has zero weight")
    if failed.any():
        message = f"left out {failed.sum()} failed run(s), at rows {list_rows(np.flatnonzero(failed))} (from 0)"
        warnings.warn(message, AccuracyWarning, stacklevel=2)
    runs = points[kept], values[kept], weights[kept]
    return fit_valid_runs(inputs, *runs, rows=kept, degree=degree, output_names=output_names, transform=transform)


def fit_valid_runs(
    inputs: Inputs,
    points: Array,
    values: Array,
    weights: Array,
    *,
    rows: Array,
    degree: int | None,
    output_names: Sequence[str] | None,
    transform: str | None = None,
) -> Expansion:
    """Fit runs that are all usable. `rows` has the numbers by which the user knows them."""
    table = values.reshape(len(points), -1)
    check_size(len(points), len(inputs), table.shape[1])
    transform = _checked_transform(transform)
    positive = np.all(table > 0, axis=1)
    if transform == "log" and not positive.all():
        raise ValueError(f"the log transform needs positive outputs, unlike those of rows {list_rows(rows[~positive])}")
    with progress_bar("fitting: {n} steps in {elapsed}") as progress:
        fit_to = partial(fit_outputs, inputs, points, degree_limit=_degree_limit(degree), on_step=progress.update)
        fits = {} if transform == "log" else {"none": fit_to(table, weights)}
        # Without "auto", the logarithm is tried only so that the warning of a poor fit can recommend it.
        good_enough = EXACT_FIT if transform == "auto" else _POOR_FIT
        try_logarithm = transform == "log" or fits["none"].error.max() > good_enough
        if try_logarithm and positive.all():
            fits["log"] = in_output_units(inputs, fit_to(np.log(table), weights), table, weights)
    gain = _log_gain(fits)
    if transform == "auto":
        transform = "log" if gain < _LOG_GAIN_TO_CHOOSE else "none"
    pce = _expansion(inputs, fits[transform], transform, output_names, is_flat=values.ndim == 1)
    influential = np.flatnonzero(weights > 1e-4 * weights.mean())  # A scheme may go far out, with tiny weights.
    advise_logarithm = transform == "none" and gain < _LOG_GAIN_TO_ADVISE
    messages = (
        outlier_warning(inputs, points[influential], rows[influential]),
        coverage_warning(inputs, points, weights),
        _resolution_warning(fits[transform]),
        _poor_fit_warning(pce, fits["log"] if advise_logarithm else None),
    )
    for message in filter(None, messages):
        warnings.warn(message, AccuracyWarning, stacklevel=3)
    return pce


def _log_gain(fits: dict[str, FitResult]) -> float:
    """The error with the logarithm over that without, as a geometric mean over the outputs; 1 if any suffers."""
    if len(fits) < 2:
        return 1.0
    ratios = (fits["log"].error + EXACT_FIT) / (fits["none"].error + EXACT_FIT)
    return 1.0 if ratios.max() > 1 / _LOG_GAIN_TO_CHOOSE else float(np.exp(np.mean(np.log(ratios))))


def _expansion(
    inputs: Inputs, result: FitResult, transform: str, names: Sequence[str] | None, *, is_flat: bool
) -> Expansion:
    arrays = result.coefficients, result.error, result.validation, result.observed_std
    coefficients, error, validation, observed_std = (array[..., 0] if is_flat else array for array in arrays)
    return Expansion(
        Basis(inputs, indices=result.indices),
        coefficients,
        converged=bool(result.error.max() <= _POOR_FIT),
        output_names=names,
        error_estimate=error,
        validation=validation,
        transform=transform,
        n_runs=result.n_runs,
        observed_std=observed_std,
    )


def _checked_transform(transform: str | None) -> str:
    choice("transform", "none" if transform is None else transform, _TRANSFORMS)
    return transform or "none"


def _degree_limit(degree: int | None) -> int:
    return 10**6 if degree is None else integer("degree", degree, 1)


def _checked_values(values: ArrayLike, n_runs: int) -> Array:
    array = real_array("the values", values)
    if array.shape[:1] != (n_runs,) or array.ndim > 2 or not array.size:
        raise ValueError(f"the values must have shape ({n_runs},) or ({n_runs}, outputs), not {array.shape}")
    return array


def _checked_weights(weights: ArrayLike | None, n_runs: int) -> Array:
    array = np.ones(n_runs) if weights is None else finite_array("weights", weights)
    if array.shape != (n_runs,) or np.any(array < 0):
        raise ValueError(f"the weights must be {n_runs} numbers, none of them negative")
    return array


def _resolution_warning(result: FitResult) -> str | None:
    if not result.unresolved_inputs or result.error.max() < _MIN_UNRESOLVED_ERROR:
        return None
    return (
        f"the runs have too few different values of {list_rows(result.unresolved_inputs)} to show what the model does "
        "between them. The error estimate allows for that only roughly; add runs from a design"
    )


def _poor_fit_warning(pce: Expansion, log_fit: FitResult | None) -> str | None:
    errors = np.atleast_1d(pce.error_estimate)
    poor = np.flatnonzero(errors > _POOR_FIT)
    if not len(poor):
        return None
    size = f"{errors.max():.0%} of" if errors.max() < 10 else f"{errors.max():.1e} times"
    advice = "The model may be noisy or not smooth; more runs may help"
    if pce.transform == "log":
        advice = 'The logarithm may not suit this model, or may stray beyond the runs; try transform="auto"'
    if log_fit is not None:
        advice = f'With transform="log" (--transform log) it would be about {log_fit.error.max():.1e}'
    return (
        f"poor fit for {list_rows([pce.output_names[k] for k in poor])}: the estimated error is up to "
        f"{size} the standard deviation. {advice}"
    )
