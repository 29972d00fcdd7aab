"""Each case's result beside that of a reference case: better, worse or not distinguishable."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from csa.validation import Array, choice

from ..config.experiment import Metric
from ..config.schema import GROUPS
from ..trials.settings import digest, seed_settings
from .intervals import CONFIDENCE, Estimate, bootstrap, centre_of, estimate
from .sweep import CONTESTANTS, POOLED, Sweep, is_number, shown

BETTER, WORSE, SAME, REFERENCE = "better", "worse", "not distinguishable", "reference"
WITHHELD = "withheld, since trials failed"
ERROR_RATE = 0.05  # The chance that a whole table calls any case better or worse that is neither.
MIN_TRIALS = 5
_NEGLIGIBLE = 1e-3  # A ratio this close to 1 may be nothing but two solvers' rounding.

METHOD = (
    f"Intervals are {CONFIDENCE:.0%} bootstrap intervals over trials. A ratio is paired where both cases solved the "
    "same random problems. A case is called better or worse only if its interval leaves out 1 and a t test agrees "
    f"after Holm's correction, so that a whole table has at most a {ERROR_RATE:.0%} chance of a false call. That "
    f"takes at least {MIN_TRIALS} trials, and none that failed on the winning side."
)


class Sample(NamedTuple):
    values: pd.Series  # By seed and trial.
    problem: str  # Samples that share this drew the same random numbers.
    whole: bool = True  # The trials that failed may be the hard ones, which would flatter the rest.


class Contrast(NamedTuple):
    ratio: Estimate
    paired: bool
    p_value: float
    rises: bool  # Whether the test finds the case above its reference.
    whole: tuple[bool, bool]  # Of the case, and of its reference.


def sample_of(sweep: Sweep, rows: pd.DataFrame) -> Sample:
    index = [key for key in (POOLED, "trial") if key in rows]
    problem = digest(seed_settings(sweep.cases[rows["case"].iloc[0]].settings))
    return Sample(rows.set_index(index)["value"], problem, len(rows) >= rows.groupby("case")["wanted"].first().sum())


def _p_value(ours: Array, theirs: Array, paired: bool) -> float:
    """A t test. Where nothing scatters, the exact chance of that takes its place."""
    gap, sizes = ours.mean() - theirs.mean(), np.array([len(ours), len(theirs)])
    if min(sizes) < MIN_TRIALS or gap == 0:
        return 1.0
    if paired:
        error, freedom = np.std(ours - theirs, ddof=1) / math.sqrt(len(ours)), len(ours) - 1.0
        if error <= 1e-12 * abs(gap):
            return 0.5**freedom
    else:
        variances = np.array([ours.var(ddof=1), theirs.var(ddof=1)]) / sizes
        error = math.sqrt(variances.sum())
        if error <= 1e-12 * abs(gap):
            return 2 / math.comb(int(sizes.sum()), len(ours))
        freedom = error**4 / np.sum(variances**2 / (sizes - 1))  # Welch's.
    return float(2 * stats.t.sf(abs(gap) / error, freedom))


def contrast(sample: Sample, reference: Sample, measure: Metric) -> Contrast:
    ours, theirs = sample.values, reference.values
    paired = sample.problem == reference.problem and len(ours.index.intersection(theirs.index)) > 0
    if paired:
        ours, theirs = ours.align(theirs, join="inner")
    centre, arrays = centre_of(measure), [ours.to_numpy(), theirs.to_numpy()]
    ratio = bootstrap(lambda a, b: centre(a) / centre(b), arrays, paired=paired)
    first, second = (np.log(each.clip(1e-300)) if measure.log else each for each in arrays)
    rises = bool(first.mean() > second.mean())
    return Contrast(ratio, paired, _p_value(first, second, paired), rises, (sample.whole, reference.whole))


def verdicts(contrasts: Sequence[tuple[Contrast, Metric]]) -> list[str]:
    """Holm's procedure: the k-th smallest of n p-values must be below the error rate over n − k."""
    found = [SAME] * len(contrasts)
    for rank, position in enumerate(np.argsort([each.p_value for each, _ in contrasts])):
        (ratio, _, p_value, rises, whole), measure = contrasts[position]
        if p_value > ERROR_RATE / (len(contrasts) - rank):
            break
        if ratio.low > 1 + _NEGLIGIBLE if rises else ratio.high < 1 - _NEGLIGIBLE:
            if rises == (measure.better == "higher"):
                found[position] = BETTER if whole[0] else WITHHELD
            else:
                found[position] = WORSE if whole[1] else WITHHELD
    return found


def _dotted(entries: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in entries.items():
        yield from _dotted(value, f"{prefix}{key}.") if isinstance(value, Mapping) else [(f"{prefix}{key}", value)]


def _same(stored: Any, asked: Any) -> bool:
    """A column that mixes words and numbers is stored as text."""
    try:
        return float(stored) == float(asked) if is_number(asked) else str(stored).lower() == str(asked).lower()
    except ValueError:
        return False


def reference_of(sweep: Sweep, asked: Mapping[str, Any]) -> dict[str, Any]:
    """The values that turn a case into its reference: by default CSA and the homotopy, or else a key's first value."""
    found = {}
    for key, wanted in _dotted(asked):
        choice("key of the reference", key, dict.fromkeys(sweep.keys))
        found[key] = next((value for value in sweep.values(key) if _same(value, wanted)), None)
        if found[key] is None:
            raise ValueError(
                f"no case has reference.{key}={wanted}; choose from {', '.join(map(shown, sweep.values(key)))}"
            )
    if found:
        return found
    free = [key for key in sweep.independent() if key not in sweep.units]
    keys = [key for key in CONTESTANTS if key in free] or sorted(free, key=sweep.is_numeric)[:1]
    return {key: GROUPS[key] if GROUPS.get(key) in sweep.values(key) else sweep.values(key)[0] for key in keys}


def compare_cases(sweep: Sweep, trials: pd.DataFrame, name: str, asked: Mapping[str, Any]) -> pd.DataFrame:
    """A row for each cell, with the seeds pooled."""
    measure, reference = sweep.experiment.metrics[name], reference_of(sweep, asked)
    keys = list(dict.fromkeys([*sweep.independent(list(reference)), *sweep.units, *reference]))
    observed = sweep.observed(trials, measure).assign(all=0)
    samples = {where: sample_of(sweep, rows) for where, rows in observed.groupby(["all", *keys], sort=False)}
    missing = sweep.health(trials).assign(all=0).groupby(["all", *keys], sort=False)["missing"].sum().reset_index()
    rows: list[dict[str, Any]] = []
    contrasts = {}
    for cell in missing.to_dict("records"):
        where = {key: cell[key] for key in keys}
        sample, other = samples.get((0, *where.values())), samples.get((0, *(where | reference).values()))
        row = where | {"trials": 0, "failed": cell["missing"]}
        if sample is not None:
            value, low, high, count = estimate(sample.values.to_numpy(), measure)
            row |= {"trials": count, name: value, "low": low, "high": high}
        if reference and where == where | reference:
            row["verdict"] = REFERENCE
        elif reference and sample is not None and other is not None:
            found = contrasts[len(rows)] = contrast(sample, other, measure)
            row |= dict(zip(("ratio", "ratio_low", "ratio_high"), found.ratio, strict=False)) | {
                "paired": found.paired,
                "p_value": found.p_value,
            }
        rows.append(row)
    for position, verdict in zip(contrasts, verdicts([(each, measure) for each in contrasts.values()]), strict=True):
        rows[position]["verdict"] = verdict
    ratios = ["ratio", "ratio_low", "ratio_high", "paired", "p_value", "verdict"]
    table = pd.DataFrame(rows, columns=[*keys, name, "low", "high", "trials", "failed", *ratios])
    return table.assign(reference=" ".join(f"{key}={shown(value)}" for key, value in reference.items()))
