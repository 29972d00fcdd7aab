"""Compare two result folders, number by number.

Deterministic numbers must agree closely. Random ones get a two-sided Mann-Whitney test on whole trials, at a level
divided among all the tests, so that two honest runs differ with probability at most `FALSE_ALARM`. Where both folders
drew the very same random numbers, their trials are also compared in pairs, which sees far smaller changes.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from csa.checks import choice

from ..report.boundary import areas
from ..storage.results import Results
from ..storage.tables import swept_keys
from ..studies.case import Case, flatten
from ..studies.experiment import Checks
from ..studies.settings import digest

FALSE_ALARM = 0.01
_RTOL = 1e-6
_PAIRED_TOLERANCE = 0.005  # For the median change of a trial's area, or of the log10 of its error.
_DESIGN = ["point_mean", "point_rms", "log_row_norm"]
# Under these floors a value is rounding, which differs between CPUs and BLAS libraries.
_FLOORS = {"error": 1e-11, "residual": 1e-11}


@dataclass(frozen=True)
class Finding:
    case: str
    quantity: str
    detail: str
    moved: bool = False
    p_value: float | None = None  # Of a statistical test, which `moved` awaits.
    least_p_value: float = 0.0  # The smallest that these sample sizes can give.


def _per_trial(rows: pd.DataFrame, checks: Checks) -> pd.DataFrame:
    """The random numbers that stand for each whole trial."""
    if "residual" not in rows:
        return rows.groupby(["seed", "trial"])[list(checks.random)].first()
    solves = rows[rows["residual"].notna()]
    groups = solves.assign(unconverged=~solves["converged"].astype(bool)).groupby(["seed", "trial"])
    table = groups[list(checks.random)].first()
    table["log10 residual"] = np.log10(groups["residual"].median().clip(lower=_FLOORS["residual"]))
    table["unconverged share"] = groups["unconverged"].mean()
    if "success" in rows:
        table["area"] = areas(rows)
    if "success" not in rows or not rows["inferred"].any():
        table["log10 error"] = np.log10(groups["error"].min().clip(lower=_FLOORS["error"]))
    return table.round(9)


def _p_value(old: Any, new: Any) -> float:
    if np.ptp(np.concatenate([old, new])) == 0:
        return 1.0
    return float(stats.mannwhitneyu(old, new, method="asymptotic").pvalue)


def _random(label: str, old: pd.DataFrame, new: pd.DataFrame) -> Iterator[Finding]:
    least = _p_value(np.arange(len(old)), len(old) + np.arange(len(new)))
    for name in old.columns.intersection(new.columns):
        detail = f"mean {old[name].mean():.4g} -> {new[name].mean():.4g} over {len(old)} and {len(new)} trials"
        if name == "log_row_norm" and not old[name].any():  # Christoffel weights make it exactly 0.
            yield Finding(label, name, detail, moved=bool(new[name].abs().max() > _RTOL))
        else:
            yield Finding(label, name, detail, p_value=_p_value(old[name], new[name]), least_p_value=least)
    if "point_mean" not in old:
        return
    old, new = old.align(new, join="inner")
    # A solve that could not be certified is at the mercy of rounding, so it is left to the statistical test.
    paired = (old["unconverged share"] == 0) & ((old[_DESIGN[:2]] - new[_DESIGN[:2]]).abs() < 1e-8).all(axis=1)
    for name in old.columns.intersection(["area", "log10 error", "log_row_norm"]) if paired.any() else ():
        change = float((new[name] - old[name])[paired].abs().median())
        detail = f"median change {change:.3g} over {paired.sum()} trials with the same random numbers"
        yield Finding(label, f"{name}, paired", detail, moved=change > _PAIRED_TOLERANCE)


def _part(checks: Checks, label: str, old: pd.DataFrame, new: pd.DataFrame) -> Iterator[Finding]:
    if not len(new):
        yield Finding(label, "presence", "missing", moved=True)
        return
    for name in checks.fixed:
        if name in old and old[name].notna().any():
            before, after = old[name].iloc[0], new[name].iloc[0] if name in new else np.nan
            close = np.isclose(after, before, rtol=_RTOL, atol=1e-9 if name == "basis_probe" else 0)
            yield Finding(label, name, f"{before:.9g} -> {after:.9g} ({after - before:+.2g})", moved=not close)
    if "trial" in old:
        if (before := old["seed"].nunique()) > (after := new["seed"].nunique()):
            yield Finding(label, "presence", f"{before} seeds -> {after}", moved=True)
        yield from _random(label, _per_trial(old, checks), _per_trial(new, checks))


def _compared_settings(case: Case, ignored: Sequence[str]) -> dict[str, Any]:
    flat = flatten(case.settings)
    return {key: value for key, value in flat.items() if not {key, key.split(".")[0]} & {"seed", *ignored}}


def _identity(case: Case, ignored: Sequence[str]) -> str:
    return digest(_compared_settings(case, ignored))


def _nearest(case: Case, candidate: Results, ignored: Sequence[str]) -> str:
    """How the candidate's most similar case differs."""
    own, differences = _compared_settings(case, ignored), []
    for other in candidate.cases(case.experiment.name) if case.experiment.name in candidate.experiments() else ():
        theirs = _compared_settings(other, ignored)
        keys = [key for key in own | theirs if own.get(key) != theirs.get(key)]
        differences.append([f"{key}={theirs.get(key)} for {own.get(key)}" for key in keys])
    fewest = min(differences, key=len, default=[])
    return f"; the nearest case has {', '.join(fewest)}" if fewest else ""


def _by_identity(results: Results, experiment: str, ignored: Sequence[str]) -> dict[str, pd.DataFrame]:
    """Each case's trials; cases that differ only by seed are pooled."""
    table = results.table(experiment, "trials") if experiment in results.experiments() else pd.DataFrame()
    if not len(table):
        return {}
    identities = table["case"].map({case.key: _identity(case, ignored) for case in results.cases(experiment)})
    groups = dict(list(table.groupby(identities, sort=False)))
    if any(rows["case"].nunique() > (rows["seed"].nunique() if "seed" in rows else 1) for rows in groups.values()):
        raise ValueError(
            f"{results.path} has cases that differ only in ignored keys, or in no key, so they cannot be matched"
        )
    return groups


def _experiment(experiment: str, baseline: Results, candidate: Results, ignored: Sequence[str]) -> Iterator[Finding]:
    olds, news = (_by_identity(results, experiment, ignored) for results in (baseline, candidate))
    cases = baseline.cases(experiment)
    keys = [key for key in swept_keys(cases) if key != "seed"]
    for identity, case in {_identity(case, ignored): case for case in cases}.items():
        settings = flatten(case.settings)
        label = " ".join([experiment, *(f"{key}={settings[key]}" for key in keys if key in settings)])
        if identity not in olds or identity not in news:
            where = (
                "the baseline has no trial of it"
                if identity in news
                else f"missing{_nearest(case, candidate, ignored)}"
            )
            yield Finding(label, "presence", where, moved=True)
        elif split := next((name for name in case.scope if name != "trial"), None):
            for value, old in olds[identity].groupby(split):
                yield from _part(
                    case.experiment.checks,
                    f"{label} {split}={value}",
                    old,
                    news[identity][news[identity][split] == value],
                )
        else:
            yield from _part(case.experiment.checks, label, olds[identity], news[identity])
    if news:
        summary = candidate.table(experiment, "summary")
        if "missing" in summary and summary["missing"].any():
            yield Finding(experiment, "presence", "some trials failed or have not run", moved=True)


def compare(baseline: Results, candidate: Results, ignored: Sequence[str] = ()) -> tuple[list[Finding], float]:
    """Every comparison that was made, and the level of each statistical test."""
    cases = [case for each in (baseline, candidate) for name in each.experiments() for case in each.cases(name)]
    keys = dict.fromkeys(sorted({key for case in cases for key in flatten(case.settings)}))
    for key in ignored:
        choice("key to ignore", key, keys)
    found = [each for name in baseline.experiments() for each in _experiment(name, baseline, candidate, ignored)]
    if not found:
        raise ValueError(f"{baseline.path} holds no results to compare with")
    level = FALSE_ALARM / max(sum(each.p_value is not None for each in found), 1)
    return [
        each
        if each.p_value is None
        else Finding(
            each.case,
            each.quantity,
            f"{each.detail}, p = {each.p_value:.1e}",
            each.p_value < level,
            each.p_value,
            each.least_p_value,
        )
        for each in found
    ], level
