"""The statistics that the paper's claims name. Each takes the evidence, and the claim's `of`, `over` and `where`."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from csa.validation import Array

from ..analysis.claims import Unavailable
from ..analysis.intervals import Estimate, bootstrap
from ..trials.plugins import without
from .evidence import CaseFilter, Evidence, at_papers_settings

ZERO_SOLUTION_SHARE = 0.5
ERROR_FLOOR = 1e-15  # Below this, errors are rounding and count as equal.
MIN_DEGREE = 100  # A growth rate is read off from this degree up.
_ALIKE = 1 / 1.1  # The least ratio of two areas that counts as the same.
_SAMPLE_COUNTS = {2: (25, 50, 100, 150, 200, 300, 400), 20: (50, 100, 200, 300, 400, 600)}  # By the dimension.

# The first entry is the default solver. ε is absolute, as in most solvers, so the weight is taken as the paper prints
# it; rtol is relative to the data.
_PRINTED = {"chebyshev_weight": "printed", "epsilon": 0.0, "solver.rtol": None}
TOLERANCES: tuple[CaseFilter, ...] = (
    _PRINTED,
    *(_PRINTED | {"epsilon": value} for value in (1e-6, 1e-4, 1e-3, 1e-2, 1e-1)),
    *(_PRINTED | {"solver.rtol": value} for value in (1e-6, 1e-3, 1e-2, 1e-1)),
)


def _areas(evidence: Evidence, wanted: CaseFilter) -> Array:
    rows = evidence.rows(wanted)
    is_coarse = rows["columns"].notna().any() if "columns" in rows else rows["grid"].iloc[0] < 10
    if is_coarse:
        raise Unavailable("the grid is coarser than 10 × 10")
    return rows["area"].to_numpy(float)


def area(evidence: Evidence, of: CaseFilter, over: CaseFilter, where: CaseFilter) -> Estimate:
    """The mean area, or the ratio of two."""
    samples = [_areas(evidence, at_papers_settings("transition", where, side)) for side in (of, over) if side]
    if over:
        return bootstrap(lambda a, b: a.mean(axis=1) / b.mean(axis=1), samples)
    return bootstrap(lambda a: a.mean(axis=1), samples)


def least_area(evidence: Evidence, of: CaseFilter, over: CaseFilter, where: CaseFilter) -> Estimate:
    """The least area `of` one case, at any tolerance that leaves the other's area alike to that at the first.

    A tolerance that exceeds ‖y‖ in most solves does not count: any solver returns zero then, and no user would miss it.
    """

    def least(*samples: Array) -> Array:
        kept, lost = np.array([sample.mean(axis=1) for sample in samples]).reshape(2, len(samples) // 2, -1)
        return np.where(kept >= _ALIKE * kept[0], lost, np.inf).min(axis=0)

    if evidence.variants is None:
        raise Unavailable("the tolerance sweep was not run")
    sweep = evidence.variants
    unharmed, harmed = (at_papers_settings("transition", where, side) for side in (over, of))
    fair = [each for each in TOLERANCES if sweep.rows({**harmed, **each})["idle"].mean() < ZERO_SOLUTION_SHARE]
    return bootstrap(least, [_areas(sweep, {**case, **each}) for case in (unharmed, harmed) for each in fair])


def _log_errors(evidence: Evidence, where: CaseFilter, side: CaseFilter, counts: Sequence[int]) -> list[Array]:
    """Those of one case, at each of these sample counts."""
    rows = evidence.rows(at_papers_settings("diffusion", where, side))
    if not set(counts) <= set(rows["n_samples"]):
        raise Unavailable(f"needs n_samples={list(counts)}")
    return [np.log(rows.loc[rows["n_samples"] == count, "error"].to_numpy().clip(ERROR_FLOOR)) for count in counts]


def error_ratio(evidence: Evidence, of: CaseFilter, over: CaseFilter, where: CaseFilter) -> Estimate:
    """The ratio of median errors, as a geometric mean over the sample counts."""
    counts = _SAMPLE_COUNTS[where["dimension"]]

    def ratio(*samples: Array) -> Array:
        medians = np.array([np.median(sample, axis=1) for sample in samples])
        return np.exp(np.mean(medians[: len(counts)] - medians[len(counts) :], axis=0))

    return bootstrap(ratio, [*_log_errors(evidence, where, of, counts), *_log_errors(evidence, where, over, counts)])


def sample_saving(evidence: Evidence, of: CaseFilter, over: CaseFilter, where: CaseFilter) -> Estimate:
    """The `n_samples` of one case, over those at which the other first reaches its median error; 0 if it never does."""
    budget, counts = of["n_samples"], _SAMPLE_COUNTS[where["dimension"]]

    def saving(goal: Array, *samples: Array) -> Array:
        gaps = np.array([np.median(sample, axis=1) for sample in samples]) - np.median(goal, axis=1)
        needed = np.full(len(goal), np.inf)
        for i in range(len(counts) - 1, 0, -1):  # Backwards, so that the first crossing is the one that stays.
            crossing = counts[i - 1] + (counts[i] - counts[i - 1]) * gaps[i - 1] / (gaps[i - 1] - gaps[i])
            needed = np.where((gaps[i - 1] > 0) & (gaps[i] <= 0), crossing, needed)
        return budget / np.where(gaps[0] <= 0, counts[0], needed)

    at_budget = _log_errors(evidence, where, without(of, ["n_samples"]), [budget])
    return bootstrap(saving, [*at_budget, *_log_errors(evidence, where, over, counts)])


def _gramians(evidence: Evidence, where: CaseFilter) -> Iterator[pd.DataFrame]:
    """The table of each family that is named. `alpha` lists Jacobi weights, whose two parameters are equal."""
    parameters = [{"distribution.alpha": alpha, "distribution.beta": alpha} for alpha in where.get("alpha", ())]
    for each in parameters or [{}]:
        table = evidence.rows(at_papers_settings("gramian", without(where, ["alpha"]), each))
        if table["degree"].max() < MIN_DEGREE:
            raise Unavailable(f"needs degrees up to {MIN_DEGREE}")
        yield table


def distance_from_identity(evidence: Evidence, where: CaseFilter) -> Estimate:
    """The largest over all degrees. R has the trace N, so it is the identity just if its least eigenvalue is 1."""
    distance = max((table["min_eigenvalue"] - 1).abs().max() for table in _gramians(evidence, where))
    return Estimate(distance, distance, distance)


def largest_penalty(evidence: Evidence, where: CaseFilter) -> Estimate:
    """The largest of Theorem 1's two penalties, over all degrees."""
    largest = max(table["norm"].clip(lower=1 / table["min_eigenvalue"]).max() for table in _gramians(evidence, where))
    return Estimate(largest, largest, largest)


def exponent_excess(evidence: Evidence, where: CaseFilter) -> Estimate:
    """The slope of log L(n) less the proven one. The interval spans the slopes between neighbouring degrees."""
    rows = evidence.rows(at_papers_settings("coherence", where)).sort_values("degree")
    rows = rows[rows["degree"] >= MIN_DEGREE]
    if len(rows) < 3:
        raise Unavailable(f"needs three degrees from {MIN_DEGREE} up")
    x, y = np.log(rows[["degree", "coherence"]].to_numpy(float)).T
    slopes, proven = np.diff(y) / np.diff(x), float(rows["proven_exponent"].iloc[0])
    return Estimate(float(np.polyfit(x, y, 1)[0]) - proven, slopes.min() - proven, slopes.max() - proven)
