"""The statistics that claims are judged by."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from csa.validation import Array

from ...analysis.intervals import Estimate, bootstrap
from .evidence import CaseFilter, Evidence, Unavailable
from .rules import ALIKE, ERROR_FLOOR, MIN_DEGREE

ZERO_SOLUTION_SHARE = 0.5


@dataclass(frozen=True)
class Statistic:
    name: str
    estimate: Callable[[Evidence], Estimate]
    rerun: Sequence[CaseFilter] = ()  # The cases to rerun under other choices if the claim fails.


def _areas(evidence: Evidence, wanted: CaseFilter) -> Array:
    rows = evidence.rows(wanted)
    is_coarse = rows["columns"].notna().any() if "columns" in rows else rows["grid"].iloc[0] < 10
    if is_coarse:
        raise Unavailable("the grid is coarser than 10 × 10")
    return rows["area"].to_numpy(float)


def area(name: str, wanted: CaseFilter) -> Statistic:
    return Statistic(name, lambda evidence: bootstrap(lambda a: a.mean(axis=1), [_areas(evidence, wanted)]), [wanted])


def area_ratio(name: str, numerator: CaseFilter, denominator: CaseFilter) -> Statistic:
    def estimate(evidence: Evidence) -> Estimate:
        return bootstrap(
            lambda a, b: a.mean(axis=1) / b.mean(axis=1), [_areas(evidence, numerator), _areas(evidence, denominator)]
        )

    return Statistic(name, estimate, [numerator, denominator])


def _log_errors(rows: pd.DataFrame) -> dict[int, Array]:
    groups = rows.groupby("n_samples")["error"]
    return {int(count): np.log(errors.to_numpy().clip(ERROR_FLOOR)) for count, errors in groups}


def error_ratio(name: str, numerator: CaseFilter, denominator: CaseFilter, counts: Sequence[int]) -> Statistic:
    """The ratio of median errors, as a geometric mean over the sample counts."""

    def ratio(*samples: Array) -> Array:
        medians = np.array([np.median(sample, axis=1) for sample in samples])
        return np.exp(np.mean(medians[: len(counts)] - medians[len(counts) :], axis=0))

    def estimate(evidence: Evidence) -> Estimate:
        return bootstrap(ratio, [*_at_counts(evidence, numerator, counts), *_at_counts(evidence, denominator, counts)])

    return Statistic(name, estimate, [numerator, denominator])


def _at_counts(evidence: Evidence, wanted: CaseFilter, counts: Sequence[int]) -> list[Array]:
    errors = _log_errors(evidence.rows(wanted))
    if not set(counts) <= set(errors):
        raise Unavailable(f"needs n_samples={list(counts)}")
    return [errors[count] for count in counts]


def sample_saving(name: str, slow: CaseFilter, budget: int, fast: CaseFilter, counts: Sequence[int]) -> Statistic:
    """`budget` over the samples at which `fast` first reaches the median error that `slow` has at `budget`; else 0."""

    def saving(goal: Array, *samples: Array) -> Array:
        gaps = np.array([np.median(sample, axis=1) for sample in samples]) - np.median(goal, axis=1)
        needed = np.full(len(goal), np.inf)
        for i in range(len(counts) - 1, 0, -1):  # Backwards, so that the first crossing is the one that stays.
            crossing = counts[i - 1] + (counts[i] - counts[i - 1]) * gaps[i - 1] / (gaps[i - 1] - gaps[i])
            needed = np.where((gaps[i - 1] > 0) & (gaps[i] <= 0), crossing, needed)
        return budget / np.where(gaps[0] <= 0, counts[0], needed)

    def estimate(evidence: Evidence) -> Estimate:
        return bootstrap(saving, [*_at_counts(evidence, slow, [budget]), *_at_counts(evidence, fast, counts)])

    return Statistic(name, estimate, [slow, fast])


def min_area_over_tolerances(
    name: str, low: CaseFilter, high: CaseFilter, tolerances: Sequence[CaseFilter]
) -> Statistic:
    """The least area of `high` at any tolerance that leaves the area of `low` alike to that at the first.

    A tolerance that exceeds ‖y‖ in most solves does not count: any solver returns zero then, and no user would miss it.
    """

    def least(*samples: Array) -> Array:
        kept, lost = np.array([sample.mean(axis=1) for sample in samples]).reshape(2, len(samples) // 2, -1)
        return np.where(kept >= ALIKE.low * kept[0], lost, np.inf).min(axis=0)

    def estimate(evidence: Evidence) -> Estimate:
        if evidence.variants is None:
            raise Unavailable("the tolerance sweep was not run")
        sweep = evidence.variants
        fair = [each for each in tolerances if sweep.rows({**high, **each})["idle"].mean() < ZERO_SOLUTION_SHARE]
        return bootstrap(least, [_areas(sweep, {**case, **each}) for case in (low, high) for each in fair])

    return Statistic(name, estimate)


def largest(name: str, cases: Sequence[CaseFilter], value_of: Callable[[pd.DataFrame], pd.Series]) -> Statistic:
    """The largest value over all degrees. Nothing is random, so the interval is a point."""

    def estimate(evidence: Evidence) -> Estimate:
        tables = [evidence.rows(case) for case in cases]
        if min(table["degree"].max() for table in tables) < MIN_DEGREE:
            raise Unavailable(f"needs degrees up to {MIN_DEGREE}")
        value = float(max(value_of(table).max() for table in tables))
        return Estimate(value, value, value)

    return Statistic(name, estimate)


def exponent_excess(name: str, wanted: CaseFilter) -> Statistic:
    """The slope of log L(n) less the proven one. The interval spans the slopes between neighbouring degrees."""

    def estimate(evidence: Evidence) -> Estimate:
        rows = evidence.rows(wanted).sort_values("degree")
        rows = rows[rows["degree"] >= MIN_DEGREE]
        if len(rows) < 3:
            raise Unavailable(f"needs three degrees from {MIN_DEGREE} up")
        x, y = np.log(rows[["degree", "coherence"]].to_numpy(float)).T
        slopes, proven = np.diff(y) / np.diff(x), float(rows["proven_exponent"].iloc[0])
        return Estimate(float(np.polyfit(x, y, 1)[0]) - proven, slopes.min() - proven, slopes.max() - proven)

    return Statistic(name, estimate)
