"""Do the runs represent the inputs? Cross-validation cannot tell, since it sees only where the runs are."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from scipy import special, stats

from ..checks import Array, list_rows
from ..inputs.marginal import Marginal

_FAR = 1e-12  # Seven standard deviations, for a normal.
_BY_CHANCE = 1e-5  # A pattern is reported only if random runs would show it less often than this.
_FEW_LEVELS = 5


def check_support(marginals: Mapping[str, Marginal], points: Array, row_numbers: Sequence[int] | None = None) -> None:
    for (name, marginal), column in zip(marginals.items(), points.T, strict=True):
        low, high = marginal.support
        slack = 1e-12 * marginal.scale + 4 * np.spacing(np.abs(column))
        if len(outside := np.flatnonzero((column < low - slack) | (column > high + slack))):
            row = outside[0] if row_numbers is None else row_numbers[outside[0]]
            others = f", as do {len(outside) - 1} more rows" if len(outside) > 1 else ""
            raise ValueError(
                f"row {row}: {name} = {column[outside[0]]:.12g} lies outside its support [{low:g}, {high:g}]{others}"
            )


def _tails(marginal: Marginal, column: Array) -> Array:
    """The probabilities below the least value and above the greatest."""
    least, greatest = marginal.to_standard(np.clip([column.min(), column.max()], *marginal.support))
    with np.errstate(all="ignore"):
        return np.array([marginal.family.law.cdf(least), marginal.family.law.sf(greatest)])


def far_points(marginals: Mapping[str, Marginal], points: Array, row_numbers: Array) -> str | None:
    """A warning if a value lies absurdly far into an unbounded tail."""
    found = []
    for (name, marginal), column in zip(marginals.items(), points.T, strict=True):
        if np.isinf(marginal.support).any():
            far = np.isinf(marginal.support) & (_tails(marginal, column) < _FAR)
            rows = np.array([column.argmin(), column.argmax()])[far]
            found += [f"{name} = {column[row]:g} in row {row_numbers[row]}" for row in rows[:1]]
    if not found:
        return None
    return f"{list_rows(found)}: far out in the tail of the input's distribution. Is there a typo, or another unit?"


def _thin_inputs(marginals: Mapping[str, Marginal], points: Array) -> Iterator[str]:
    n_runs = len(points)
    for (name, marginal), column in zip(marginals.items(), points.T, strict=True):
        counts, spanned = np.unique(column, return_counts=True)[1], max(1 - _tails(marginal, column).sum(), 0)
        if len(counts) == 1:
            yield f"{name} never varies"
        elif len(counts) <= min(_FEW_LEVELS, n_runs / 2):
            yield f"{name} takes only {len(counts)} values"
        elif counts.max() >= max(n_runs / 3, 5):
            yield f"{name} has one value in {counts.max()} of {n_runs} runs"
        elif spanned < 0.8 and special.betainc(n_runs - 1, 2, spanned) < _BY_CHANCE / len(marginals):
            yield f"{name} spans only {spanned:.0%} of its probability"


def _tied_inputs(names: Sequence[str], points: Array) -> Iterator[str]:
    ranks = stats.rankdata(points, axis=0) - (len(points) + 1) / 2
    ranks /= np.maximum(np.linalg.norm(ranks, axis=0), 1e-300)
    correlations = np.minimum(np.abs(np.triu(ranks.T @ ranks, 1)), 1)
    for first, second in np.argwhere(correlations > 0.7) if len(points) >= 10 else ():
        chance = special.betainc(len(points) / 2 - 1, 0.5, 1 - correlations[first, second] ** 2)
        if chance < _BY_CHANCE / len(names) ** 2:
            yield f"{names[first]} and {names[second]} move together"


def gaps(marginals: Mapping[str, Marginal], points: Array) -> str | None:
    """A warning if the runs leave much of the inputs' distribution unexplored."""
    found = [*_thin_inputs(marginals, points), *_tied_inputs(list(marginals), points)]
    if not found:
        return None
    return (
        f"the runs do not cover the inputs: {list_rows(found)}. The error estimate holds only near these runs, and "
        "moments and Sobol indices may be far off; add runs from a design"
    )
