"""From usable runs to an expansion's arrays: standardise them, select a model, and add up its parts."""

from dataclasses import dataclass, replace

import numpy as np

from ..basis import Basis, space_of
from ..inputs.joint import Inputs
from ..validation import Array
from . import discrete_grid
from .design import design
from .diagnostics import FEW_LEVELS
from .model_selection import SelectedModel, group_outputs, select_model
from .runs import Runs, root_mean_square, standardise, weighted_mean
from .sparse_bayes import StepCallback, index_hashes

_MAX_SEPARATE_OUTPUTS = 8  # More outputs than this share a basis and a decay model in a few groups.
_TAIL_PROBE_POINTS = 2000
_MAX_LOGARITHM = 700.0  # Its exponential is still finite.
_DROPPED_SHARE = 0.02  # All the terms that are dropped come to at most this share of the error.


@dataclass(frozen=True)
class FitResult:
    """What an expansion is made from. The last axis runs over the outputs."""

    indices: Array
    coefficients: Array
    error: Array  # Over `observed_std`.
    observed_std: Array
    validation: Array  # The held-out runs' values and predictions.
    held_out_weights: Array
    unresolved_inputs: list[str]  # Those with too few levels for what the output does between them.
    n_runs: int  # Distinct ones.


def fit_outputs(
    inputs: Inputs, points: Array, values: Array, weights: Array, degree_limit: int, on_step: StepCallback
) -> FitResult:
    """Fit values of shape (runs, outputs), which are all finite."""
    runs, scaling = standardise(inputs, points, values, weights, degree_limit)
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
    indices, coefficients = _sum_parts(len(runs.inputs), groups, models, error)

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
    validation = np.array([observed, predictions])
    return FitResult(
        indices=all_indices,
        coefficients=coefficients,
        error=error,
        observed_std=observed_std,
        validation=validation,
        held_out_weights=runs.weights[held_out],
        unresolved_inputs=unresolved,
        n_runs=len(runs),
    )


def _sum_parts(dimension: int, groups: list[Array], models: list[SelectedModel], error: Array) -> tuple[Array, Array]:
    """All parts on one index set, without the terms that are far smaller than every output's error."""
    parts = [(group, *part) for group, model in zip(groups, models, strict=True) for part in model.parts]
    constant = np.zeros((1, dimension), np.int64)
    stacked = np.vstack([constant, *(indices for _, indices, _ in parts)])
    _, first_rows, rows = np.unique(index_hashes(stacked), return_index=True, return_inverse=True)
    indices = stacked[first_rows]
    total = np.zeros((len(indices), len(error)))
    start = len(constant)
    for group, _, coefficients in parts:
        total[np.ix_(rows[start : start + len(coefficients)], group)] += coefficients
        start += len(coefficients)
    negligible = np.maximum(_DROPPED_SHARE * np.minimum(error, 1) / np.sqrt(len(total)), 1e-16)
    total[np.abs(total) < negligible] = 0
    by_degree = np.lexsort((*-indices.T[::-1], indices.sum(axis=1)))
    is_kept = total[by_degree].any(axis=1)
    is_kept[0] = True  # The constant.
    return indices[by_degree[is_kept]], total[by_degree[is_kept]]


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


def in_output_units(inputs: Inputs, log_fit: FitResult, values: Array, weights: Array) -> FitResult:
    """A fit of log y, with the error and the held-out pairs of y itself."""
    std = root_mean_square(values - weighted_mean(values, weights), weights)
    log_error = log_fit.error * log_fit.observed_std
    log_observed, log_predicted = log_fit.validation
    observed, predicted = np.exp(np.minimum(log_fit.validation, _MAX_LOGARITHM))
    cv_error = root_mean_square(predicted - observed, log_fit.held_out_weights)
    log_cv_error = root_mean_square(log_predicted - log_observed, log_fit.held_out_weights)
    # The held-out runs may show that the errors gather at the large values, or else lack those altogether.
    error = np.maximum(cv_error * log_error / (log_cv_error + 1e-300), _error_with_tails(inputs, log_fit, log_error))
    with np.errstate(over="ignore"):
        error = np.where(std > 0, error / np.where(std > 0, std, 1.0), 0.0).clip(max=1e100)
    return replace(log_fit, error=error, observed_std=std, validation=np.array([observed, predicted]))


def _error_with_tails(inputs: Inputs, log_fit: FitResult, log_error: Array) -> Array:
    """The error of the exponential, if that of the logarithm is `log_error` on average and grows as the terms do.

    Beyond the runs a polynomial may stray, and its exponential can then outweigh all the rest. A design reaches there.
    """
    probes = design(inputs, _TAIL_PROBE_POINTS, rng=0)
    space = space_of(Basis(inputs, indices=log_fit.indices))
    standard = space.to_standard(probes.points)
    growth = np.exp(-space.log_weights(standard) / 2)  # The root mean square of the terms.
    outputs = np.exp(np.minimum(space.combine(standard, log_fit.coefficients), _MAX_LOGARITHM))
    return root_mean_square(outputs * np.minimum(growth[:, None] * log_error, 1), probes.weights)
