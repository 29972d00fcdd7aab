"""Compare trials that drew other random numbers, by a two-sided Mann-Whitney test on one value for each trial.

The level is divided among all the tests (Bonferroni), so that two honest runs differ with probability at most
`FALSE_ALARM`.

References
----------
Mann and Whitney, "On a test of whether one of two random variables is stochastically larger than the other",
Annals of Mathematical Statistics 18 (1947).
"""

import dataclasses
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
import pandas as pd
from scipy import stats

from csa.validation import Array

from ..analysis.agreement import OUTCOME_SENSITIVE, allowed_change, are_numeric, as_floats, rounding_of
from ..analysis.sweep import groups
from .findings import Cause, CheckResult, Finding, missing

FALSE_ALARM = 0.01
POWER = 0.9
_EXACT_UP_TO = 40  # Trials; beyond this the normal approximation is good, and far quicker.
_LEAST_STEP = 1e-100  # A flag, or a value that is mostly zero, is allowed no change at all.
_EFFICIENCY = 0.864  # Of this test against the t test, at the least (Hodges and Lehmann, 1956).


def compare_distributions(
    label: str, old: pd.DataFrame, new: pd.DataFrame, roles: dict[str, str], strata: Sequence[str], rtol: float | None
) -> Iterator[Finding]:
    """Test each column in `roles`, apart for each value of the columns `strata`, such as each sample count."""
    new_strata = dict(groups(new, strata))
    for values, rows in groups(old, strata):
        if values in new_strata:
            words = [f"{key}={value}" for key, value in zip(strata, values, strict=True)]
            yield from _compare_stratum(" ".join([label, *words]), rows, new_strata[values], roles, rtol)


def _compare_stratum(
    label: str, old: pd.DataFrame, new: pd.DataFrame, roles: dict[str, str], rtol: float | None
) -> Iterator[Finding]:
    names = [name for name in roles if name in new and are_numeric(old[name])]
    old_trials, new_trials = _one_value_per_trial(old, names), _one_value_per_trial(new, names)
    rounding = np.minimum(rounding_of(old), OUTCOME_SENSITIVE)  # Larger rounding errors are scatter like any other.
    for name in names:
        before, after = old_trials[name].dropna().to_numpy(), new_trials[name].dropna().to_numpy()
        if not len(before) or not len(after):
            yield dataclasses.replace(missing(label, "it has no values", name), moved=len(before) > 0)
            continue
        role = roles[name]
        allowed = np.nanquantile(allowed_change(old, name, roles, rounding, rtol), 0.5, method="lower")
        shift = max(abs(np.median(after) - np.median(before)), abs(after.mean() - before.mean()))
        is_rounding = bool(shift <= allowed)
        detail = f"mean {before.mean():.6g} -> {after.mean():.6g} over {len(before)} and {len(after)} trials"
        values = pd.DataFrame({"baseline": pd.Series(before), "candidate": pd.Series(after)})
        finding = Finding(label, name, Cause.of(role), detail, values=values)
        # Christoffel weights make the logarithm of every row's norm zero, whatever the points.
        is_always_zero = role == "design" and np.abs(before).max() <= allowed
        if role == "fixed" or is_always_zero:
            scale = np.nanmedian(allowed_change(old, name, roles, rounding, rtol=1.0))
            yield dataclasses.replace(finding, moved=not is_rounding, rtol_needed=shift / scale if scale else np.inf)
        elif not is_rounding and role != "bookkeeping":
            p_value = _p_value(_rounded(before, allowed), _rounded(after, allowed))
            sizes = (len(before), len(after))
            yield dataclasses.replace(
                finding, detail=f"{detail}, p = {p_value:.1e}", p_value=p_value, sample_sizes=sizes
            )


def _one_value_per_trial(rows: pd.DataFrame, names: Sequence[str]) -> pd.DataFrame:
    """The share of a trial's rows for what is true or false, and the median for the rest."""
    table = pd.DataFrame({name: as_floats(rows[name]) for name in names}, range(len(rows)))
    by_trial = table.groupby([rows[key].to_numpy() for key in ("seed", "trial") if key in rows])
    flags = [name for name in names if pd.api.types.is_bool_dtype(rows[name])]
    return by_trial.median().assign(**by_trial[flags].mean())


def _rounded(values: Array, step: float) -> Array:
    """In whole steps, so that values that differ only by rounding, as those of exact fits do, are ranked as ties."""
    return np.asarray(np.round(values / np.fmax(step, _LEAST_STEP)))


def _p_value(old: Array, new: Array) -> float:
    both = np.concatenate([old, new])
    if np.ptp(both) == 0:
        return 1.0
    has_ties = len(np.unique(both)) < len(both)
    is_large = max(len(old), len(new)) > _EXACT_UP_TO
    return float(stats.mannwhitneyu(old, new, method="asymptotic" if has_ties or is_large else "exact").pvalue)


@cache
def _least_p_value(sizes: tuple[int, int]) -> float:
    return _p_value(np.arange(sizes[0]), sizes[0] + np.arange(sizes[1]))


def detectable_shift(sizes: tuple[int, int], level: float) -> float:
    """About the shift of normal values, in standard deviations, that a test finds with probability `POWER`."""
    quantiles = stats.t.ppf([1 - level / 2, POWER], sum(sizes) - 2)
    return float(quantiles.sum() * math.sqrt((1 / sizes[0] + 1 / sizes[1]) / _EFFICIENCY))


def decide_tests(result: CheckResult) -> None:
    """Decide each statistical test at its share of the level, and say what the tests could not have seen."""
    sizes = [each.sample_sizes for each in result.findings if each.p_value is not None]
    level = FALSE_ALARM / max(len(sizes), 1)
    result.findings = [
        each if each.p_value is None else dataclasses.replace(each, moved=each.p_value < level)
        for each in result.findings
    ]
    can_fail = Counter(each for each in sizes if _least_p_value(each) < level)
    if n_powerless := len(sizes) - can_fail.total():
        sentence = f"{n_powerless} statistical tests have too few trials ever to fail; that takes about 16."
        (result.unguarded if result.is_statistical else result.notes).append(sentence)
    if result.is_statistical and can_fail:
        [(usual, _)] = can_fail.most_common(1)
        result.notes.append(
            f"The statistical tests give a false alarm in at most {FALSE_ALARM:.0%} of checks. With {usual[0]} and "
            f"{usual[1]} trials, their power is {POWER:.0%} for a shift of about {detectable_shift(usual, level):.1f} "
            "standard deviations of a trial's value."
        )
