"""Bootstrap intervals that resample whole trials."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from csa.validation import Array

from ..trials.metric import Metric

CONFIDENCE = 0.95
RESAMPLES = 2000
_MAX_ENTRIES = 4_000_000  # Of the resamples that are held at once.


class Estimate(NamedTuple):
    """A statistic with its confidence interval."""

    value: float
    low: float
    high: float
    trials: int | None = None  # The fewest in any sample; None if nothing is random.


def bootstrap(statistic: Callable[..., Array], samples: Sequence[Array], *, paired: bool = False) -> Estimate:
    """A percentile interval. Each sample holds one number for each trial. Paired samples are resampled together.

    `statistic` takes one array of shape (resamples, trials) for each sample, and returns shape (resamples,).

    References:
        Efron and Tibshirani, "An Introduction to the Bootstrap" (Chapman & Hall, 1993), chapter 13.
    """
    rng = np.random.default_rng(0)

    def resampled_statistic(count: int) -> Array:
        if paired:
            chosen = rng.integers(len(samples[0]), size=(count, len(samples[0])))
            return statistic(*(sample[chosen] for sample in samples))
        return statistic(*(rng.choice(sample, (count, len(sample))) for sample in samples))

    at_once = max(_MAX_ENTRIES // max(map(len, samples)), 1)
    with np.errstate(divide="ignore", invalid="ignore"):
        value = statistic(*(sample[None] for sample in samples))[0]
        counts = [min(at_once, RESAMPLES - done) for done in range(0, RESAMPLES, at_once)]
        resampled = np.concatenate([resampled_statistic(count) for count in counts])
    # A resample whose statistic is 0/0 could lie anywhere, so it widens the interval on both sides.
    low = np.quantile(np.where(np.isnan(resampled), -np.inf, resampled), (1 - CONFIDENCE) / 2, method="lower")
    high = np.quantile(np.where(np.isnan(resampled), np.inf, resampled), (1 + CONFIDENCE) / 2, method="higher")
    return Estimate(float(value), float(low), float(high), min(map(len, samples)))


def centre_of(metric: Metric) -> Callable[[Array], Array]:
    """The median of each row for a metric that spans decades, and otherwise the mean."""
    return partial(np.median if metric.log else np.mean, axis=1)


def centre_name(metric: Metric) -> str:
    """What `centre_of` takes."""
    return "median" if metric.log else "mean"


def interval_holds(trials: int, metric: Metric) -> bool:
    """Whether a centre's interval covers it about as often as stated. scripts/simulate_intervals.py measures that.

    With seven trials, a median's interval runs from the second value to the sixth, and so covers only 87.5%.
    """
    return trials >= 5 and trials != 7 if metric.log else trials >= 10


def estimate(values: Array, metric: Metric) -> Estimate:
    """The centre of one value for each trial, with its interval."""
    if np.ptp(values) == 0:
        return Estimate(values[0], values[0], values[0], len(values))
    return bootstrap(centre_of(metric), [values])
