"""`fit` and `surrogate`: check the data, standardise it, and assemble the expansion."""

import warnings
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..basis import Basis, standard_points
from ..basis.basis import named_marginals
from ..checks import AccuracyWarning, Array, Seed, by_name, finite_array, integer, list_rows, point_array, real_array
from ..expansion import Expansion
from ..inputs.marginal import Marginal
from .coverage import check_support, far_points, gaps
from .learning import index_keys
from .limits import check_size
from .planning import design
from .runs import Runs
from .selection import Selected, select, similar_outputs

POOR_FIT = 0.1
_MAX_SEPARATE_OUTPUTS = 8  # More outputs than this share a basis and a decay model in a few groups.


def surrogate(
    model: Callable[[Array], ArrayLike], inputs: Any, n_samples: int, rng: Seed = None, *, degree: int | None = None
) -> Expansion:
    """Run `model` at `n_samples` points of a `design`, and `fit` the results.

    `model` maps shape (samples, dimension) to (samples,) or (samples, outputs). To keep or extend the runs, call
    `design` and `fit` yourself.

    >>> from scipy import stats
    >>> pce = surrogate(lambda x: x[:, 0] * x[:, 1], {"a": stats.norm(10, 0.1), "b": stats.uniform()}, 20, rng=0)
    >>> round(pce.mean, 8), pce.error_estimate < 1e-8
    (5.0, True)
    """
    marginals, _ = named_marginals(inputs), _degree_limit(degree)
    planned = design(marginals, integer("n_samples", n_samples, 2), rng)
    return fit(marginals, planned.points, model(planned.points.copy()), planned.weights, degree=degree)


def fit(
    inputs: Any,
    points: ArrayLike,
    values: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    degree: int | None = None,
    output_names: Sequence[str] | None = None,
) -> Expansion:
    """Fit an expansion to existing runs, choosing its basis, ℓ1 weights and tolerance by cross-validation.

    Parameters
    ----------
    inputs
        A list, or a dict by name, of independent continuous distributions.
    points
        Shape (runs, dimension), or a DataFrame with a column for each named input.
    values
        Shape (runs,) or (runs, outputs). A NaN or infinity marks a failed run, which is left out with a warning.
    weights
        Those of the `design`. Leave them out for points drawn from the inputs' own distribution.
    degree
        An upper limit on the total degree.
    """
    marginals = named_marginals(inputs)
    points = point_array(by_name(points, list(marginals)), len(marginals))
    check_support(marginals, points)
    if output_names is None and hasattr(values, "columns"):
        output_names = list(values.columns)
    values, weights = _checked_values(values, len(points)), _checked_weights(weights, len(points))
    failed = ~np.isfinite(values.reshape(len(points), -1)).all(axis=1)
    if not np.any(~failed & (weights > 0)):
        raise ValueError("no run is left to fit: each has failed or has zero weight")
    if failed.any():
        message = f"left out {failed.sum()} failed run(s), at rows {list_rows(np.flatnonzero(failed))} (from 0)"
        warnings.warn(message, AccuracyWarning, stacklevel=2)
    kept = np.flatnonzero(~failed & (weights > 0))
    runs = points[kept], values[kept], weights[kept]
    return fit_checked(marginals, *runs, rows=kept, degree=degree, output_names=output_names)


def fit_checked(
    marginals: dict[str, Marginal],
    points: Array,
    values: Array,
    weights: Array,
    *,
    rows: Array,
    degree: int | None,
    output_names: Sequence[str] | None,
) -> Expansion:
    """Fit runs that are all usable. `rows` has the numbers by which the user knows them."""
    table = values.reshape(len(points), -1)
    check_size(len(points), len(marginals), table.shape[1])
    indices, *arrays = _fit_outputs(marginals, *_merged(points, table, weights), _degree_limit(degree))
    coefficients, error, validation = (array if values.ndim == 2 else array[..., 0] for array in arrays)
    pce = Expansion(
        Basis(marginals, indices=indices),
        coefficients,
        output_names=output_names,
        error_estimate=error,
        validation=validation,
    )
    influential = np.flatnonzero(
        weights > 1e-4 * weights.mean()
    )  # A scheme may go far out on purpose, with tiny weights.
    for doubt in far_points(marginals, points[influential], rows[influential]), gaps(marginals, points), _poor_fit(pce):
        if doubt:
            warnings.warn(doubt, AccuracyWarning, stacklevel=3)
    return pce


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


def _merged(points: Array, values: Array, weights: Array) -> tuple[Array, Array, Array]:
    """Sorted, so that their order does not matter, and with repeats averaged, lest they vouch for each other."""
    distinct, group = np.unique(points, axis=0, return_inverse=True)
    totals, means = np.bincount(group.ravel(), weights), np.zeros((len(distinct), values.shape[1]))
    first = values[np.unique(group.ravel(), return_index=True)[1]]
    np.add.at(means, group.ravel(), (weights / totals[group.ravel()])[:, None] * (values - first[group.ravel()]))
    return distinct, first + means, np.maximum(totals / totals.mean(), 1e-30)


def _fit_outputs(
    marginals: dict[str, Marginal], points: Array, values: Array, weights: Array, degree_limit: int
) -> tuple[Array, Array, Array, Array]:
    """Indices, coefficients, error estimates and validation pairs."""
    if len(points) < 2:
        raise ValueError("a fit needs at least 2 distinct runs, and this is 1 sample")
    constant = Basis(marginals, 0)
    low, high = np.array([marginal.support for marginal in marginals.values()]).T
    varying = np.flatnonzero(np.ptp(values, axis=0) > 8 * np.spacing(np.abs(values).max(axis=0)))
    centre = values[0] + np.average(values - values[0], axis=0, weights=weights)
    spread = np.ones(values.shape[1])
    spread[varying] = np.hypot.reduce((values - centre)[:, varying] * np.sqrt(weights / len(weights))[:, None], axis=0)
    runs = Runs(
        marginals, standard_points(constant, points.clip(low, high)), (values - centre) / spread, weights, degree_limit
    )
    groups = similar_outputs(runs, varying) if len(varying) > _MAX_SEPARATE_OUTPUTS else list(varying[:, None])
    found = [select(runs.outputs(group)) for group in groups]

    held_out = found[0].held_out if found else np.arange(len(points))
    error, validation = np.zeros(values.shape[1]), np.array([values[held_out]] * 2)
    for group, each in zip(groups, found, strict=True):
        error[group], validation[1][:, group] = each.error, centre[group] + spread[group] * each.predictions
    indices, coefficients = _summed(constant.indices, groups, found, error)
    coefficients *= spread
    coefficients[0] += centre
    return indices, coefficients, error, validation


def _summed(constant: Array, groups: list[Array], found: list[Selected], error: Array) -> tuple[Array, Array]:
    """All parts on one index set, without the terms that are far smaller than every output's error."""
    parts = [(group, *part) for group, each in zip(groups, found, strict=True) for part in each.parts]
    stacked = np.vstack([constant, *(indices for _, indices, _ in parts)])
    _, first, rows = np.unique(index_keys(stacked), return_index=True, return_inverse=True)
    indices, total, start = stacked[first], np.zeros((len(first), len(error))), 1
    for group, _, coefficients in parts:
        total[np.ix_(rows[start : start + len(coefficients)], group)] += coefficients
        start += len(coefficients)
    total[np.abs(total) < np.maximum(0.02 * np.minimum(error, 1) / np.sqrt(len(total)), 1e-16)] = 0
    order = np.lexsort((*-indices.T[::-1], indices.sum(axis=1)))
    order = order[total[order].any(axis=1) | (np.arange(len(order)) == 0)]
    return indices[order], total[order]


def _poor_fit(pce: Expansion) -> str | None:
    errors = np.atleast_1d(pce.error_estimate)
    if not len(poor := np.flatnonzero(errors > POOR_FIT)):
        return None
    return (
        f"poor fit for {list_rows([pce.output_names[k] for k in poor])}: the estimated error is up to "
        f"{errors.max():.0%} of the standard deviation. The model may be noisy or not smooth; more runs may help"
    )
