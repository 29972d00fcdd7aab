"""From usable runs to an expansion's arrays: merge repeats, standardise, select, and add up the parts."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..basis import Basis, space_of
from ..inputs.joint import Inputs
from ..validation import Array
from . import discrete_grid as combinations
from .diagnostics import FEW_LEVELS
from .sparse_bayes import index_keys
from .design import design
from .runs import Runs
from .model_selection import Selected, select, similar_outputs

_MAX_SEPARATE_OUTPUTS = 8  # More outputs than this share a basis and a decay model in a few groups.
_TAIL_PROBES = 2000
_LARGEST_LOGARITHM = 700.0
_NEGLIGIBLE = 0.02  # All the terms that are dropped come to at most this share of the error.


class Fitted(NamedTuple):
    """Each array's last axis runs over the outputs."""

    indices: Array
    coefficients: Array
    error: Array  # Over the output's standard deviation.
    spread: Array  # That deviation.
    validation: Array  # The held-out runs' values and predictions,
    held_out_weights: Array  # and their weights.
    unresolved: list[str]  # Inputs with too few levels for what the output does between them.
    n_runs: int  # Distinct ones.


def _merged(points: Array, values: Array, weights: Array) -> tuple[Array, Array, Array, Array]:
    """Sorted, so that their order does not matter, and with repeats averaged, lest they vouch for each other.

    The last result is the root-mean-square scatter of the repeats about their averages.
    """
    distinct, firsts, group = np.unique(points, axis=0, return_index=True, return_inverse=True)
    group, means = group.ravel(), np.zeros((len(distinct), values.shape[1]))
    totals, offsets = np.bincount(group, weights), values - values[firsts][group]
    np.add.at(means, group, (weights / totals[group])[:, None] * offsets)
    scatter = _root_mean_square(offsets - means[group], weights)
    return distinct, values[firsts] + means, np.maximum(totals / totals.mean(), 1e-30), scatter


def _root_mean_square(values: Array, weights: Array) -> Array:
    return np.hypot.reduce(values * np.sqrt(weights / weights.sum())[:, None], axis=0, initial=0.0)


def fit_outputs(
    marginals: Inputs,
    points: Array,
    values: Array,
    weights: Array,
    degree_limit: int,
    advance: Callable[[], object],
) -> Fitted:
    points, values, weights, scatter = _merged(marginals.nearest(points)[:, marginals.varies], values, weights)
    if len(points) < 2:
        raise ValueError("a fit needs at least 2 distinct runs, and this is 1 sample")
    varying = np.flatnonzero(np.ptp(values, axis=0) > 8 * np.spacing(np.abs(values).max(axis=0)))
    centre = values[0] + np.average(values - values[0], axis=0, weights=weights)
    spread = np.ones(values.shape[1])
    spread[varying] = _root_mean_square((values - centre)[:, varying], weights)
    inputs = marginals.without_constants()
    runs = Runs(inputs, inputs.to_standard(points), (values - centre) / spread, weights, degree_limit)
    groups = similar_outputs(runs, varying) if len(varying) > _MAX_SEPARATE_OUTPUTS else list(varying[:, None])
    found = [select(runs.outputs(group), advance) for group in groups]

    held_out = found[0].held_out if found else np.arange(len(points))
    error, validation = np.zeros(values.shape[1]), np.array([values[held_out]] * 2)
    for group, each in zip(groups, found, strict=True):
        error[group], validation[1][:, group] = each.error, centre[group] + spread[group] * each.predictions
    indices, coefficients = _summed(np.zeros((1, len(inputs)), np.int64), groups, found, error)
    tails = _last_terms(runs, indices, coefficients)
    unresolved = [name for name, tail in tails.items() if np.any(tail > error)]
    error = np.max([error, *tails.values()], axis=0)
    if exact := combinations.through_the_runs(runs, indices, coefficients):
        indices, coefficients, error = exact.indices, exact.coefficients, error * np.sqrt(exact.unseen)
    coefficients *= spread
    coefficients[0] += centre
    # A new run scatters about the average of its repeats, and that counts in both the error and the deviation.
    whole = np.hypot(np.where(np.isin(np.arange(len(spread)), varying), spread, 0.0), scatter)
    error = np.hypot(error * spread, scatter) / np.where(whole > 0, whole, 1.0)
    padded = np.zeros((len(indices), len(marginals)), np.int64)
    padded[:, marginals.varies] = indices
    return Fitted(padded, coefficients, error, whole, validation, weights[held_out], unresolved, len(points))


def _last_terms(runs: Runs, indices: Array, coefficients: Array) -> dict[str, Array]:
    """For each input whose runs share a few levels, the size of the terms of the two highest degrees that those allow.

    Held-out runs have the same levels as the rest, so they cannot show what happens in between. The terms that are
    out of reach are likely to be as large as the last ones within it. A discrete input has nothing between its
    values, so only those count that no run has.
    """
    found = {}
    is_capped = runs.max_degrees == runs.marginals.max_degrees  # Then the runs allow every degree that exists.
    unseen_shares = np.where(is_capped, 0.0, runs.unseen)
    for name, degrees, highest, unseen in zip(runs.marginals, indices.T, runs.max_degrees, unseen_shares, strict=True):
        if FEW_LEVELS <= highest < len(runs.points) / 2:
            found[name] = np.linalg.norm(coefficients[degrees >= highest - 1], axis=0) * np.sqrt(unseen)
    return found


def _summed(constant: Array, groups: list[Array], found: list[Selected], error: Array) -> tuple[Array, Array]:
    """All parts on one index set, without the terms that are far smaller than every output's error."""
    parts = [(group, *part) for group, each in zip(groups, found, strict=True) for part in each.parts]
    stacked = np.vstack([constant, *(indices for _, indices, _ in parts)])
    _, first, rows = np.unique(index_keys(stacked), return_index=True, return_inverse=True)
    indices, total, start = stacked[first], np.zeros((len(first), len(error))), 1
    for group, _, coefficients in parts:
        total[np.ix_(rows[start : start + len(coefficients)], group)] += coefficients
        start += len(coefficients)
    total[np.abs(total) < np.maximum(_NEGLIGIBLE * np.minimum(error, 1) / np.sqrt(len(total)), 1e-16)] = 0
    order = np.lexsort((*-indices.T[::-1], indices.sum(axis=1)))
    order = order[total[order].any(axis=1) | (np.arange(len(order)) == 0)]
    return indices[order], total[order]


def _error_with_tails(marginals: Inputs, of_logarithm: Fitted, relative: Array) -> Array:
    """The error of the exponential, if that of the logarithm is `relative` on average and grows as the terms do.

    Beyond the runs a polynomial may stray, and its exponential can then outweigh all the rest. A design reaches there.
    """
    probes, space = design(marginals, _TAIL_PROBES, rng=0), space_of(Basis(marginals, indices=of_logarithm.indices))
    standard = space.to_standard(probes.points)
    growth = np.exp(-space.log_weights(standard) / 2)  # The root mean square of the terms.
    outputs = np.exp(np.minimum(space.combine(standard, of_logarithm.coefficients), _LARGEST_LOGARITHM))
    return _root_mean_square(outputs * np.minimum(growth[:, None] * relative, 1), probes.weights)


def in_output_units(marginals: Inputs, of_logarithm: Fitted, values: Array, weights: Array) -> Fitted:
    """A fit of log y, with the error and the held-out pairs of y itself."""
    centre = values[0] + np.average(values - values[0], axis=0, weights=weights)
    spread, pairs = _root_mean_square(values - centre, weights), of_logarithm.validation
    relative = of_logarithm.error * of_logarithm.spread
    observed, predicted = np.exp(np.minimum(pairs, _LARGEST_LOGARITHM))
    seen, seen_relative = (
        _root_mean_square(each, of_logarithm.held_out_weights) for each in (predicted - observed, pairs[1] - pairs[0])
    )
    # The held-out runs may show that the misses gather at the large values, or else lack those altogether.
    error = np.maximum(seen * relative / (seen_relative + 1e-300), _error_with_tails(marginals, of_logarithm, relative))
    with np.errstate(over="ignore"):
        error = np.where(spread > 0, error / np.where(spread > 0, spread, 1.0), 0.0).clip(max=1e100)
    return of_logarithm._replace(error=error, spread=spread, validation=np.array([observed, predicted]))
