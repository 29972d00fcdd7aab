"""`fit` and `surrogate`: select a model for each output, with or without the logarithm, and make one expansion."""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..basis import Basis, space_of
from ..console import progress_bar
from ..expansion.expansion import Expansion, select_output
from ..inputs.joint import Inputs, as_inputs
from ..validation import AccuracyWarning, Array, Seed, column_names, integer, list_items, point_array, real_array
from . import discrete_grid
from .design import design
from .diagnostics import FEW_LEVELS, POOR_FIT, coverage_warning, outlier_warning, poor_fit_warning, resolution_warning
from .limits import check_options, check_size, check_support, checked_weights
from .model_selection import EXACT_FIT, SelectedModel, group_outputs, select_model
from .runs import Runs, root_mean_square, standardise, weighted_mean
from .sparse_bayes import StepCallback, index_hashes

_LOG_GAIN_TO_CHOOSE = 0.8  # With less gain than this factor, exact moments and indices are worth more.
_LOG_GAIN_TO_ADVISE = 0.5
_MAX_SEPARATE_OUTPUTS = 8  # More outputs than this share a basis and a decay model in a few groups.
_ANY_DEGREE = 10**6
_TAIL_POINTS = 2000
_MAX_LOGARITHM = 700.0  # Its exponential is still finite.
_DROPPED_SHARE = 0.02  # All the terms that are dropped come to at most this share of the error.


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
    check_options(degree, transform)  # Bad options are refused before the model, which may be costly, runs.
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

    Above 4,000 runs, the terms are chosen from 4,000 of them, and all runs enter the coefficients. More than 8 outputs
    share their priors, which is fast, but less accurate than separate fits if they behave differently. A discrete
    input must take one of its levels, and unrelated categories need several runs each.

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
    points = point_array(inputs.ordered_columns(points), len(inputs))
    check_support(inputs, points)
    if output_names is None:
        output_names = column_names(values)
    values = real_array("the values", values)
    if values.shape[:1] != (len(points),) or values.ndim > 2 or not values.size:
        raise ValueError(f"the values must have shape ({len(points)},) or ({len(points)}, outputs), not {values.shape}")
    weights = checked_weights("weights", weights, len(points))
    failed = ~np.isfinite(values.reshape(len(points), -1)).all(axis=1)
    kept = np.flatnonzero(~failed & (weights > 0))
    if not len(kept):
        raise ValueError("no run is left to fit: each has failed or has zero weight")
    if failed.any():
        message = f"left out {failed.sum()} failed run(s), at rows {list_items(np.flatnonzero(failed))} (from 0)"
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
    check_size(inputs=len(inputs), runs=len(points), outputs=table.shape[1], values=points.size + table.size)
    check_options(degree, transform)
    transform = transform or "none"
    positive = np.all(table > 0, axis=1)
    if transform == "log" and not positive.all():
        raise ValueError(
            f"the log transform needs positive outputs, unlike those of rows {list_items(rows[~positive])}"
        )
    fits, unresolved = {}, {}
    with progress_bar("fitting: {n} steps in {elapsed}") as progress:
        fit_with = partial(_fit_outputs, inputs, points, table, weights, degree or _ANY_DEGREE, progress.update)
        if transform != "log":
            fits["none"], unresolved["none"] = fit_with(logarithm=False)
        # Without "auto", the logarithm is tried only so that the warning of a poor fit can recommend it.
        good_enough = EXACT_FIT if transform == "auto" else POOR_FIT
        try_logarithm = transform == "log" or fits["none"].error_estimate.max() > good_enough
        if try_logarithm and positive.all():
            fits["log"], unresolved["log"] = fit_with(logarithm=True)
    gain = _log_gain(fits)
    if transform == "auto":
        transform = "log" if gain < _LOG_GAIN_TO_CHOOSE else "none"
    error = fits[transform].error_estimate
    pce = select_output(fits[transform], 0) if values.ndim == 1 else fits[transform]
    pce = replace(pce, converged=error.max() <= POOR_FIT, output_names=output_names)
    influential = np.flatnonzero(weights > 1e-4 * weights.mean())  # A scheme may go far out, with tiny weights.
    advise_logarithm = transform == "none" and gain < _LOG_GAIN_TO_ADVISE
    messages = (
        outlier_warning(inputs, points[influential], rows[influential]),
        coverage_warning(inputs, points, weights),
        resolution_warning(unresolved[transform], error),
        poor_fit_warning(pce, fits["log"].error_estimate if advise_logarithm else None),
    )
    for message in filter(None, messages):
        warnings.warn(message, AccuracyWarning, stacklevel=3)
    return pce


def _log_gain(fits: dict[str, Expansion]) -> float:
    """The error with the logarithm over that without, as a geometric mean over the outputs; 1 if any suffers."""
    if len(fits) < 2:
        return 1.0
    ratios = (fits["log"].error_estimate + EXACT_FIT) / (fits["none"].error_estimate + EXACT_FIT)
    return 1.0 if ratios.max() > 1 / _LOG_GAIN_TO_CHOOSE else float(np.exp(np.mean(np.log(ratios))))


def _fit_outputs(
    inputs: Inputs, points: Array, values: Array, weights: Array, degree: int, on_step: StepCallback, *, logarithm: bool
) -> tuple[Expansion, list[str]]:
    """The fit of finite values of shape (runs, outputs), and the inputs with too few levels for what these do."""
    runs, scaling = standardise(inputs, points, np.log(values) if logarithm else values, weights, degree)
    varying = np.flatnonzero(scaling.is_varying)
    groups = group_outputs(runs, varying) if len(varying) > _MAX_SEPARATE_OUTPUTS else list(varying[:, None])
    models = [select_model(runs.select_outputs(group), on_step) for group in groups]
    held_out = models[0].held_out if models else np.arange(len(runs))
    observed = scaling.merged_values[held_out]
    error = np.zeros(values.shape[1])
    predictions = observed.copy()
    for group, model in zip(groups, models, strict=True):
        error[group] = model.error
        predictions[:, group] = scaling.centre[group] + scaling.scale[group] * model.predictions
    indices, coefficients = _sum_components(len(runs.inputs), groups, models, error)

    truncation_errors = _truncation_errors(runs, indices, coefficients)
    unresolved = [name for name, truncation in truncation_errors.items() if np.any(truncation > error)]
    error = np.max([error, *truncation_errors.values()], axis=0)
    if interpolant := discrete_grid.interpolate(runs, indices, coefficients):
        indices, coefficients, unseen_mass = interpolant
        error = error * np.sqrt(unseen_mass)

    coefficients *= scaling.scale
    coefficients[0] += scaling.centre
    # A new run scatters about the average of its repeats, and that counts in both the error and the deviation.
    observed_std = np.hypot(np.where(scaling.is_varying, scaling.scale, 0.0), scaling.scatter)
    error = np.hypot(error * scaling.scale, scaling.scatter) / np.where(observed_std > 0, observed_std, 1.0)
    all_indices = np.zeros((len(indices), len(inputs)), np.int64)
    all_indices[:, inputs.varies] = indices
    pce = Expansion(
        Basis(inputs, indices=all_indices),
        coefficients,
        error_estimate=error,
        validation=np.array([observed, predictions]),
        n_runs=len(runs),
        observed_std=observed_std,
    )
    return _exponential(pce, values, weights, runs.weights[held_out]) if logarithm else pce, unresolved


def _sum_components(
    dimension: int, groups: list[Array], models: list[SelectedModel], error: Array
) -> tuple[Array, Array]:
    """All parts on one index set, without the terms that are far smaller than every output's error."""
    components = [(group, *part) for group, model in zip(groups, models, strict=True) for part in model.components]
    constant = np.zeros((1, dimension), np.int64)
    stacked = np.vstack([constant, *(indices for _, indices, _ in components)])
    _, first_rows, rows = np.unique(index_hashes(stacked), return_index=True, return_inverse=True)
    indices = stacked[first_rows]
    total = np.zeros((len(indices), len(error)))
    start = len(constant)
    for group, _, coefficients in components:
        total[np.ix_(rows[start : start + len(coefficients)], group)] += coefficients
        start += len(coefficients)
    negligible = np.maximum(_DROPPED_SHARE * np.minimum(error, 1) / np.sqrt(len(total)), 1e-16)
    total[np.abs(total) < negligible] = 0
    by_degree = np.lexsort((*-indices.T[::-1], indices.sum(axis=1)))
    is_kept = total.any(axis=1) | (indices.sum(axis=1) == 0)  # The constant always stays.
    kept = by_degree[is_kept[by_degree]]
    return indices[kept], total[kept]


def _truncation_errors(runs: Runs, indices: Array, coefficients: Array) -> dict[str, Array]:
    """For each input whose runs share a few levels, the size of the terms of the two highest degrees that those allow.

    Held-out runs have the same levels as the rest, so they cannot show what happens in between. The terms that are
    out of reach are likely to be as large as the last ones within it. A discrete input has nothing between its
    values, so only those count that no run has.
    """
    errors = {}
    allows_every_degree = runs.max_degrees == runs.inputs.max_degrees
    unseen_masses = np.where(allows_every_degree, 0.0, runs.unseen_mass)
    for name, degrees, highest, unseen in zip(runs.inputs, indices.T, runs.max_degrees, unseen_masses, strict=True):
        if FEW_LEVELS <= highest < len(runs) / 2:
            errors[name] = np.linalg.norm(coefficients[degrees >= highest - 1], axis=0) * np.sqrt(unseen)
    return errors


def _exponential(log_fit: Expansion, values: Array, weights: Array, held_out_weights: Array) -> Expansion:
    """From a fit of log y, the expansion of y itself, with its own error and held-out pairs."""
    std = root_mean_square(values - weighted_mean(values, weights), weights)
    log_error = log_fit.error_estimate * log_fit.observed_std
    log_observed, log_predicted = log_fit.validation
    observed, predicted = np.exp(np.minimum(log_fit.validation, _MAX_LOGARITHM))
    cv_error = root_mean_square(predicted - observed, held_out_weights)
    log_cv_error = root_mean_square(log_predicted - log_observed, held_out_weights)
    # The held-out runs may show that the errors gather at the large values, or else lack those altogether.
    error = np.maximum(cv_error * log_error / (log_cv_error + 1e-300), _error_with_tails(log_fit, log_error))
    with np.errstate(over="ignore"):
        error = np.where(std > 0, error / np.where(std > 0, std, 1.0), 0.0).clip(max=1e100)
    return replace(log_fit, transform="log", error_estimate=error, observed_std=std, validation=[observed, predicted])


def _error_with_tails(log_fit: Expansion, log_error: Array) -> Array:
    """The error of the exponential, if that of the logarithm is `log_error` on average and grows as the terms do.

    Beyond the runs a polynomial may stray, and its exponential can then outweigh all the rest. A design reaches there.
    """
    space = space_of(log_fit.basis)
    tail_design = design(space.inputs, _TAIL_POINTS, rng=0)
    standard = space.inputs.to_standard(tail_design.points)
    growth = np.exp(-space.log_weights(standard) / 2)  # The root mean square of the terms.
    outputs = np.exp(np.minimum(space.evaluate(standard, log_fit.coefficients), _MAX_LOGARITHM))
    return root_mean_square(outputs * np.minimum(growth[:, None] * log_error, 1), tail_design.weights)
