"""A fit's warnings. Most ask whether the runs represent the inputs, which cross-validation cannot tell."""

from collections.abc import Iterator, Mapping

import numpy as np
from scipy import spatial, special

from ..expansion import Expansion
from ..inputs.joint import Inputs
from ..inputs.marginal import Marginal
from ..validation import Array, list_items

POOR_FIT = 0.1
_MIN_UNRESOLVED_ERROR = 1e-3
_OUTLIER_PROBABILITY = 1e-12  # Seven standard deviations, for a normal.
_SIGNIFICANCE = 1e-5  # A pattern is reported only if random runs would show it less often than this.
FEW_LEVELS = 5
_MIN_UNSEEN_MASS = 0.02  # Runs cover a discrete input if the values that they lack are no likelier than this.
_CORRELATION_SIGNIFICANCE, _MIN_CORRELATION = 1e-3, 0.1  # A weaker correlation moves a standard deviation by under 5%.
_MIN_TESTED_RUNS = 10
_CLUSTER_RATIO = 0.25  # The distance to the nearest run, over that among random runs.
_MAX_CLUSTER_RUNS = 1000
_MIN_DENSITY_RATIO = 0.6  # A design of ours may be only about so dense, in places, as the input itself.
_MIN_GAP, _MAX_GAP_RUNS = 0.25, 100


def _standard(marginal: Marginal, values: Array) -> Array:
    return marginal.to_standard(marginal.nearest(values))


def _tails(marginal: Marginal, column: Array) -> tuple[Array, Array]:
    """The probabilities below the least value and above the greatest, and those of these two values themselves."""
    ends = _standard(marginal, np.array([column.min(), column.max()]))
    law = marginal.family.law
    masses = marginal.family.mass(ends)
    with np.errstate(all="ignore"):
        return np.array([law.cdf(ends[0]) - masses[0], law.sf(ends[1])]), masses


def outlier_warning(inputs: Mapping[str, Marginal], points: Array, row_numbers: Array) -> str | None:
    """A warning if a value lies absurdly far into an unbounded tail."""
    found = []
    for (name, marginal), column in zip(inputs.items(), points.T, strict=True):
        has_tail = np.isinf(marginal.support) | (not marginal.is_continuous)
        if has_tail.any():
            beyond, at_ends = _tails(marginal, column)
            far = has_tail & (beyond + at_ends < _OUTLIER_PROBABILITY)
            rows = np.array([column.argmin(), column.argmax()])[far]
            found += [f"{name} = {column[row]:g} in row {row_numbers[row]}" for row in rows[:1]]
    if not found:
        return None
    return f"{list_items(found)}: far out in the tail of the input's distribution. Is there a typo, or another unit?"


def _widest_gap(marginal: Marginal, column: Array) -> float:
    """The largest probability between two neighbouring values, among a hundred or so."""
    values = _standard(marginal, np.sort(column)[:: max(len(column) // _MAX_GAP_RUNS, 1)])
    with np.errstate(all="ignore"):
        return float((np.diff(marginal.family.law.cdf(values)) - marginal.family.mass(values[1:])).max(initial=0))


def _marginal_defects(inputs: Mapping[str, Marginal], points: Array) -> Iterator[str]:
    n_runs = len(points)
    significance = _SIGNIFICANCE / len(inputs)  # Bonferroni's correction.
    for (name, marginal), column in zip(inputs.items(), points.T, strict=True):
        values, counts = np.unique(_standard(marginal, column), return_counts=True)
        spanned = max(1 - _tails(marginal, column)[0].sum(), 0)
        gap = _widest_gap(marginal, column)
        if marginal.family.unseen(values) < _MIN_UNSEEN_MASS:
            continue
        is_likely = marginal.family.mass(values)[counts.argmax()] > counts.max() / n_runs / 3
        if len(counts) == 1:
            yield f"{name} never varies"
        elif len(counts) <= min(FEW_LEVELS, n_runs / 2):
            taken = list_items([f"{value:.4g}" for value in marginal.from_standard(values)])
            yield f"{name} takes only {len(counts)} values ({taken})"
        elif counts.max() >= max(n_runs / 3, 5) and not is_likely:
            yield f"{name} has one value in {counts.max()} of {n_runs} runs"
        elif spanned < 0.8 and special.betainc(n_runs - 1, 2, spanned) < significance:
            yield f"{name} spans only {spanned:.0%} of its probability"
        elif gap > _MIN_GAP and n_runs * (1 - _MIN_DENSITY_RATIO * gap) ** (n_runs - 1) < significance:
            yield f"{name} has a gap of {gap:.0%} of its probability"


def _dependences(inputs: Inputs, points: Array, weights: Array) -> Iterator[str]:
    """Correlations of the inputs' ranks, and of the ranks' distances from the middle, which show curves too."""
    names = list(inputs)
    dimension = len(names)
    points = inputs.decorrelate(points)
    shares = weights / weights.sum()
    n_runs = 1 / (shares @ shares)  # The effective sample size.
    if n_runs < _MIN_TESTED_RUNS or dimension < 2:
        return
    ranks = np.column_stack([_weighted_ranks(column, shares) for column in points.T])
    scores = np.hstack([ranks, np.abs(ranks - 0.5)])
    scores = (scores - shares @ scores) * np.sqrt(shares)[:, None]
    scores /= np.maximum(np.linalg.norm(scores, axis=0), 1e-6)
    by_kind_of_score = np.abs(scores.T @ scores).reshape(2, dimension, 2, dimension)
    correlations = np.triu(by_kind_of_score.max(axis=(0, 2)), 1)
    for first, second in np.argwhere(correlations > _MIN_CORRELATION):
        p_value = special.betainc(n_runs / 2 - 1, 0.5, max(1 - correlations[first, second] ** 2, 0))
        if p_value < _CORRELATION_SIGNIFICANCE / (2 * dimension * (dimension - 1)):
            is_declared = any({first, second} <= set(group) for group in inputs.groups)
            fault = "lack their declared correlation" if is_declared else "move together, though declared independent"
            yield f"{names[first]} and {names[second]} {fault}"


def _weighted_ranks(column: Array, shares: Array) -> Array:
    level = np.unique(column, return_inverse=True)[1]
    masses = np.bincount(level, shares)
    return (np.cumsum(masses) - masses / 2)[level]


def _clusters(inputs: Inputs, points: Array) -> Iterator[str]:
    """A run with a near twin is easy to predict when it is held out, and says nothing of the gaps between clusters."""
    if len(points) < _MIN_TESTED_RUNS:
        return
    rng = np.random.default_rng(0)
    runs = inputs.to_standard(inputs.nearest(rng.permutation(points)[:_MAX_CLUSTER_RUNS]))
    random = inputs.draw(len(runs), rng)
    scales = np.where(np.ptp(random, axis=0) > 0, random.std(axis=0), 1.0)  # A rare level may be missing.
    threshold = _CLUSTER_RATIO * _median_neighbour_distance(random / scales)
    if len(inputs) == 1:
        threshold /= 10  # With one input the distance scatters far more.
    if _median_neighbour_distance(runs / scales) < threshold:
        yield "the runs lie in clusters"


def _median_neighbour_distance(points: Array) -> float:
    distances = spatial.distance.squareform(spatial.distance.pdist(points))
    return float(np.median(np.partition(distances, 1, axis=1)[:, 1]))


def coverage_warning(inputs: Inputs, points: Array, weights: Array | None = None) -> str | None:
    """A warning if the runs leave much of the inputs' distribution unexplored."""
    weights = np.ones(len(points)) if weights is None else weights
    points = points[:, inputs.varies]
    inputs = inputs.without_constants()
    distinct, firsts = np.unique(points, axis=0, return_index=True)  # Repeats are no evidence of dependence.
    found = [*_marginal_defects(inputs, distinct), *_dependences(inputs, distinct, weights[firsts])]
    found = found or list(_clusters(inputs, distinct))
    if not found:
        return None
    return (
        f"the runs do not cover the inputs: {list_items(found)}. The error estimate holds only near these runs, and "
        "moments and Sobol indices may be far off; add runs from a design"
    )


def resolution_warning(unresolved_inputs: list[str], errors: Array) -> str | None:
    """A warning if these inputs have too few levels for what the outputs do between them."""
    if not unresolved_inputs or errors.max() < _MIN_UNRESOLVED_ERROR:
        return None
    return (
        f"the runs have too few different values of {list_items(unresolved_inputs)} to show what the model does "
        "between them. The error estimate allows for that only roughly; add runs from a design"
    )


def poor_fit_warning(pce: Expansion, log_errors: Array | None) -> str | None:
    """A warning if an estimated error is large. Given the errors with the logarithm, it recommends that."""
    errors = np.atleast_1d(pce.error_estimate)
    poor = np.flatnonzero(errors > POOR_FIT)
    if not len(poor):
        return None
    size = f"{errors.max():.0%} of" if errors.max() < 10 else f"{errors.max():.1e} times"
    advice = "The model may be noisy or not smooth; more runs may help"
    if pce.transform == "log":
        advice = 'The logarithm may not suit this model, or may stray beyond the runs; try transform="auto"'
    if log_errors is not None:
        advice = f'With transform="log" (--transform log) it would be about {log_errors.max():.1e}'
    return (
        f"poor fit for {list_items([pce.output_names[k] for k in poor])}: the estimated error is up to "
        f"{size} the standard deviation. {advice}"
    )
