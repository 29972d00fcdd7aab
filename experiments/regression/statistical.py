"""Compare trials that drew other random numbers, by a two-sided Mann-Whitney test on one value for each trial.

The level is divided among all the tests (Bonferroni), so that two honest runs differ with probability at most
`FALSE_ALARM`.
"""

import bisect
import dataclasses
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
import pandas as pd
from scipy import stats

from csa.validation import Array

from .columns import FRAGILE, cause_of, numbers, rounding_of, tolerance
from .findings import Cause, Finding

FALSE_ALARM = 0.01
POWER = 0.9
_EXACT_UP_TO = 40  # Trials; beyond this the normal approximation is good, and far quicker.
_SIMULATIONS = 400
_SHIFTS = np.arange(0.1, 10.05, 0.1)


def _p_value(old: Array, new: Array) -> float:
    both = np.concatenate([old, new])
    if np.ptp(both) == 0:
        return 1.0
    exact = len(np.unique(both)) == len(both) and max(len(old), len(new)) <= _EXACT_UP_TO
    return float(stats.mannwhitneyu(old, new, method="exact" if exact else "asymptotic").pvalue)


def _per_trial(rows: pd.DataFrame, names: Sequence[str]) -> pd.DataFrame:
    """The share of a trial's rows for what is true or false, and the median for the rest."""
    table = pd.DataFrame({name: numbers(rows[name]) for name in names}, range(len(rows)))
    groups = table.groupby([rows[key].to_numpy() for key in ("seed", "trial") if key in rows])
    flags = [name for name in names if pd.api.types.is_bool_dtype(rows[name])]
    return groups.median().assign(**groups[flags].mean())


def compare_distributions(label: str, old: pd.DataFrame, new: pd.DataFrame, roles: dict[str, str]) -> Iterator[Finding]:
    names = [name for name in roles if name in new and pd.api.types.is_numeric_dtype(old[name])]
    tables = _per_trial(old, names), _per_trial(new, names)
    rounding = np.minimum(rounding_of(old), FRAGILE)  # Larger rounding errors are scatter like any other.
    for name in roles.keys() - set(new):
        yield Finding(label, name, Cause.MISSING, "the column is missing", True)
    for name in names:
        role, (before, after) = roles[name], (table[name].dropna().to_numpy() for table in tables)
        if not len(before) or not len(after):
            yield Finding(label, name, Cause.MISSING, "it has no values", moved=len(before) > 0)
            continue
        values = pd.DataFrame({"baseline": pd.Series(before), "candidate": pd.Series(after)})
        detail = f"mean {before.mean():.6g} -> {after.mean():.6g} over {len(before)} and {len(after)} trials"
        allowed = np.nanquantile(tolerance(old, name, role, rounding), 0.5, method="lower")
        is_rounding = (
            abs(np.median(after) - np.median(before)) <= allowed and abs(after.mean() - before.mean()) <= allowed
        )
        # Christoffel weights make the logarithm of every row's norm zero, whatever the points.
        if role == "fixed" or (role == "design" and np.abs(before).max() <= allowed):
            yield Finding(label, name, cause_of(role), detail, not is_rounding, values)
        elif not is_rounding and role != "bookkeeping":
            p_value, sizes = _p_value(before, after), (len(before), len(after))
            yield Finding(
                label, name, cause_of(role), f"{detail}, p = {p_value:.1e}", False, values, 0.0, p_value, sizes
            )


def level_of(findings: Sequence[Finding]) -> float:
    return FALSE_ALARM / max(sum(each.p_value is not None for each in findings), 1)


def decided(findings: Sequence[Finding]) -> list[Finding]:
    level = level_of(findings)
    return [
        each if each.p_value is None else dataclasses.replace(each, moved=each.p_value < level) for each in findings
    ]


@cache
def _least_p_value(sizes: tuple[int, int]) -> float:
    return _p_value(np.arange(sizes[0]), sizes[0] + np.arange(sizes[1]))


def powerless(findings: Sequence[Finding]) -> int:
    """The number of tests that have too few trials ever to fail."""
    level = level_of(findings)
    return sum(each.p_value is not None and _least_p_value(each.sizes) >= level for each in findings)


def detectable_shift(findings: Sequence[Finding]) -> tuple[tuple[int, int], float] | None:
    """The commonest numbers of trials, and the shift that a test of them finds with probability `POWER`.

    The shift is in standard deviations of a trial's value, and is found by simulating normal values.
    """
    level = level_of(findings)
    able = Counter(each.sizes for each in findings if each.p_value is not None and _least_p_value(each.sizes) < level)
    if not able:
        return None
    ((sizes, _),) = able.most_common(1)
    old, new = (np.random.default_rng(seed).standard_normal((_SIMULATIONS, size)) for seed, size in enumerate(sizes))
    method = "exact" if max(sizes) <= _EXACT_UP_TO else "asymptotic"

    def power(shift: float) -> float:
        return float(np.mean(stats.mannwhitneyu(old, new + shift, axis=1, method=method).pvalue < level))

    return sizes, float(_SHIFTS[bisect.bisect_left(_SHIFTS[:-1], POWER, key=power)])
