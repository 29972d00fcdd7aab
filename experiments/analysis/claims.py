"""A claim says that a statistic of a study lies below or above a threshold. It holds if its whole interval does."""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import partial
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from csa.validation import Array

from ..config.schema import check_keys
from ..config.study import Case
from ..trials import plugins
from ..trials.metric import Metric
from .comparisons import TrialValues, trial_values_by
from .formatting import raised
from .intervals import Estimate, bootstrap, centre_of
from .labels import count_combinations
from .sweep import RIVAL_KEYS, Sweep, cases_of_experiment, groups, is_number

REPRODUCED, FAILED, INCONCLUSIVE = "reproduced", "not reproduced", "inconclusive"
VERDICTS = (REPRODUCED, FAILED, INCONCLUSIVE)
COLUMNS = ["claim", "statement", "case", "statistic", "value", "low", "high", "needs", "trials", "verdict", "note"]
MIN_TRIALS = 10
_FILTERS = ("of", "over", "where")

Filter = Mapping[str, Any]  # Keys of a sweep, each with a value or a list of values.


class Unavailable(Exception):
    """The results do not hold what a statistic needs, so its claim is inconclusive."""


@dataclass(frozen=True)
class Claim:
    """One case of a claim, which is one row of verdicts.csv. The fields from `says` on are its keys."""

    name: str
    case: str = ""
    says: str = ""
    study: str = ""
    metric: str | None = None
    of: Filter = field(default_factory=dict)
    over: Filter = field(default_factory=dict)
    where: Filter = field(default_factory=dict)
    above: float = -math.inf
    below: float = math.inf
    statistic: Mapping[str, Any] | None = None  # A node with a `_target_`, in place of the metric's value or ratio.
    called: str = ""  # The statistic's name.

    @property
    def needs(self) -> str:
        """The thresholds, in words."""
        # Three digits stand for a threshold that is no short decimal, such as 1/1.1.
        above, below = (
            f"{each:g}" if float(f"{each:g}") == each else f"{each:.3g}" for each in (self.above, self.below)
        )
        if math.isinf(self.above) or math.isinf(self.below):
            return f"below {below}" if math.isinf(self.above) else f"above {above}"
        return f"{above} to {below}"

    def verdict(self, estimate: Estimate) -> str:
        """One of VERDICTS."""
        if estimate.trials is not None and estimate.trials < MIN_TRIALS:
            return INCONCLUSIVE
        is_above = self.above < estimate.low or self.above == -math.inf
        if is_above and (estimate.high < self.below or self.below == math.inf) and not math.isnan(estimate.value):
            return REPRODUCED
        return FAILED if estimate.high <= self.above or estimate.low >= self.below else INCONCLUSIVE


def claims_of(name: str, entry: Mapping[str, Any]) -> list[Claim]:
    """The cases of one entry of a paper's `claims`. Each entry under its `cases` overrules the others."""
    cases = entry.get("cases", {"": {}})
    if not isinstance(cases, Mapping) or not cases or not all(isinstance(each, Mapping) for each in cases.values()):
        raise ValueError("cases must be written as `name: {key: value, ...}` entries")
    common = plugins.without(entry, ["cases"])
    claims = []
    for case, own in cases.items():
        for keys in common, own:
            _validate_keys(keys)
        filters = {key: {**common.get(key, {}), **own.get(key, {})} for key in _FILTERS}
        claims.append(Claim(name, str(case), **{**common, **own, **filters}))
        if math.isinf(claims[-1].above) and math.isinf(claims[-1].below):
            raise ValueError("a claim needs a threshold: `below`, `above` or both")
        if claims[-1].above >= claims[-1].below:
            raise ValueError(f"no value is above {claims[-1].above:g} and below {claims[-1].below:g}")
    return claims


def _validate_keys(keys: Mapping[str, Any]) -> None:
    check_keys(keys, [each.name for each in fields(Claim)][2:])
    for key, value in keys.items():
        if key in ("above", "below"):
            if not is_number(value) or not math.isfinite(value):
                raise ValueError(f"{key} must be a number, not {value!r}")
        elif key in (*_FILTERS, "statistic"):
            if not isinstance(value, Mapping):
                example = "{_target_: mine.statistic}" if key == "statistic" else "{label: Ours}"
                raise ValueError(f"{key} must be written as `key: value` entries, such as {example}; not {value!r}")
        elif not isinstance(value, str):
            raise ValueError(f"{key} takes text, not {value!r}")


def with_metric(claim: Claim, cases: Sequence[Case]) -> Claim:
    """A claim that names no metric is about its experiment's first."""
    if claim.metric or claim.statistic:
        return claim
    return replace(claim, metric=next(iter(cases_of_experiment(cases, claim.where)[0].experiment.metrics), ""))


def validate_claim(claim: Claim, cases: Sequence[Case]) -> None:
    """Refuse a claim that no trials of these cases could decide."""
    if claim.statistic is None:
        sweep = _sweep_of(claim, cases, None)
        sweep.metric(str(with_metric(claim, cases).metric), None, "metric")
        _sides(claim, sweep)
    else:
        _own_statistic(claim)


def judge(claim: Claim, estimate: Callable[[Claim], tuple[Estimate, str]]) -> dict[str, Any]:
    """The claim's row of verdicts.csv. `estimate` gives its statistic, and any note."""
    case = claim.case or _in_words(claim.where)
    row = {
        "claim": claim.name,
        "statement": claim.says,
        "case": case,
        "statistic": _called(claim),
        "needs": claim.needs,
    }
    try:
        found, note = estimate(claim)
    except Unavailable as reason:
        return row | {"verdict": INCONCLUSIVE, "note": str(reason)}
    too_few = f"fewer than {MIN_TRIALS} trials" if found.trials is not None and found.trials < MIN_TRIALS else ""
    return row | found._asdict() | {"verdict": claim.verdict(found), "note": "; ".join(filter(None, [note, too_few]))}


def full_name(claim: str, case: str) -> str:
    """What tables and messages call one case of a claim."""
    return f"{claim} ({case})" if case else claim


def verdict_table(rows: Sequence[Mapping[str, Any]], *first_columns: str) -> pd.DataFrame:
    """A table of the rows that `judge` gave."""
    return pd.DataFrame(rows, columns=[*first_columns, *COLUMNS]).astype({"trials": "Int64"})


def _in_words(wanted: Filter) -> str:
    return ", ".join(str(value) if key == "label" else f"{key} = {value}" for key, value in wanted.items())


def _called(claim: Claim) -> str:
    if claim.called or claim.statistic:
        return claim.called or plugins.objects.name_of(str((claim.statistic or {}).get("_target_")))
    sides = " / ".join(filter(None, map(_in_words, (claim.of, claim.over))))
    return ", ".join(filter(None, [claim.metric, sides]))


def _own_statistic(claim: Claim) -> Callable[[Any], Any]:
    """The user's function of the results. It gets its node's other keys, and those of the claim that it asks for."""
    node = claim.statistic or {}
    if not isinstance(node.get("_target_"), str):
        raise ValueError("statistic needs a _target_, such as mine.statistic")
    function = plugins.locate(node["_target_"])
    try:
        signature = inspect.signature(function)
        keywords = {key: getattr(claim, key) for key in (*_FILTERS, "metric") if key in signature.parameters}
        keywords |= plugins.without(node, ["_target_"])
        signature.bind("results", **keywords)
    except TypeError as error:
        raise ValueError(f"{node['_target_']} cannot be called as statistic(results, ...): {error}") from None
    if unread := [key for key in (*_FILTERS, "metric") if getattr(claim, key) and key not in keywords]:
        raise ValueError(
            f"{node['_target_']} has no parameter {unread[0]}, so the claim's {unread[0]} would be ignored"
        )
    return partial(function, **keywords)


def own_estimate(claim: Claim, results: Any) -> tuple[Estimate, str]:
    """Of a `statistic`, which returns a number, (value, low, high), or a mapping of those with `trials` and `note`."""
    function = _own_statistic(claim)
    try:
        returned = function(results)
    except Unavailable:
        raise
    except Exception as error:
        raise ValueError(f"its statistic {raised(error)}") from error
    found = returned
    if isinstance(returned, Real):
        found = {"value": returned, "low": returned, "high": returned, "note": "the statistic has no interval"}
    elif isinstance(returned, tuple | list | np.ndarray):
        found = dict(zip(Estimate._fields, returned, strict=False))
    try:
        value, low, high = (float(found[key]) for key in Estimate._fields[:3])
    except (LookupError, TypeError, ValueError):
        raise ValueError(f"its statistic must return a number or (value, low, high), not {returned!r}") from None
    if low > high:
        raise ValueError(f"its statistic returned an interval from {low:g} down to {high:g}")
    note = "the statistic is not a number" if math.isnan(value) else found.get("note", "")
    return Estimate(value, low, high, found.get("trials")), note


def _sweep_of(claim: Claim, cases: Sequence[Case], trials: pd.DataFrame | None) -> Sweep:
    return Sweep(cases_of_experiment(cases, claim.where)).split([*claim.where, *claim.of, *claim.over], trials)


def _sides(claim: Claim, sweep: Sweep) -> tuple[list[Sweep], list[str]]:
    """The cells `of` one rival, and any that it is `over`; and the keys that tell the cells of one side apart."""
    keys = [key for key in sweep.cell_keys([*claim.of, *claim.over]) if key not in RIVAL_KEYS]
    sweep = sweep.narrowed(plugins.without(claim.where, ["experiment"]))
    sides = []
    for role in ["of", "over"] if claim.over else ["of"]:
        sides.append(side := sweep.narrowed(getattr(claim, role), role))
        if count_combinations(side.cells, [*keys, "seed"] if "seed" in side.cells else keys) < len(side.cells):
            raise ValueError(f"`{role}` must name one method, as in {role}: {{label: ...}}")
    if claim.over and not set.intersection(*(set(dict(groups(side.cells, keys))) for side in sides)):
        raise ValueError(f"`of` and `over` have no cell in common: they differ in {', '.join(keys)}")
    if claim.over and set.intersection(*(set(side.cells["case"]) for side in sides)):
        raise ValueError("`of` and `over` name the same cases")
    return sides, keys


def metric_estimate(
    claim: Claim, cases: Sequence[Case], trials_of: Callable[[str], pd.DataFrame]
) -> tuple[Estimate, str]:
    """The metric's centre, or the ratio of two, averaged over the cells. `trials_of` gives an experiment's table."""
    trials = trials_of(cases_of_experiment(cases, claim.where)[0].experiment.name)
    sweep = _sweep_of(claim, cases, trials)
    metric = sweep.metric(str(claim.metric), trials, "metric")
    sides, keys = _sides(claim, sweep)
    samples = [trial_values_by(side, trials, metric, keys) for side in sides]
    if any(len(own) < count_combinations(side.cells, keys) for side, own in zip(sides, samples, strict=True)):
        raise Unavailable(f"the trials of one of its cases gave no {metric.name}")
    shared = [cell for cell in samples[0] if cell in samples[-1]]
    table = _whole_trials([side[cell] for side in samples for cell in shared], metric)

    def centres(chosen_trials: Array) -> Array:
        """Of shape (sides, cells, resamples). The cells of one trial may share random numbers."""
        found = [centre_of(metric)(column[chosen_trials]) for column in table.T]
        return np.reshape(found, (len(sides), len(shared), -1))

    whole = centres(np.arange(len(table))[None])
    if claim.over and (whole[1] < 0).any():
        raise Unavailable(f"{metric.name} is negative, so a ratio does not say which side is larger")
    found = bootstrap(lambda chosen: _averaged(centres(chosen), metric), [np.arange(len(table))])

    compared = [case for side in sides for case in side.cells["case"]]
    notes = [sweep.unequal_tasks(compared, keys, [*claim.of, *claim.over])]
    if len(shared) > 1:
        with np.errstate(divide="ignore", invalid="ignore"):
            alone = _averaged(whole.transpose(0, 2, 1), metric)
        n_missing = np.sum(~((claim.above < alone) & (alone < claim.below)))
        notes.append(f"averaged over {len(shared)} cells, of which {n_missing} alone would miss the threshold")
    if n_left_out := len(samples[0].keys() ^ samples[-1].keys()):
        notes.append(f"{n_left_out} cell(s) that only one side has are left out")
    return found._replace(trials=found.trials if sweep.is_random else None), "; ".join(filter(None, notes))


def _whole_trials(samples: Sequence[TrialValues], metric: Metric) -> Array:
    """A column for each sample, and a row for each trial that all want. None may be missing, as it may be hard."""
    for each in samples:
        if each.missing:
            wanted = len(each.values) + each.missing
            raise Unavailable(f"{each.missing} of a cell's {wanted} trials gave no {metric.name}")
    table = pd.concat([each.values for each in samples], axis="columns", join="inner")
    if not len(table):
        raise Unavailable("its cells have no seed in common")
    return table.to_numpy()


def _averaged(centres: Array, metric: Metric) -> Array:
    """Over the cells: medians by their geometric mean, and means by their mean. Two sides give their ratio."""
    is_geometric = metric.log and (centres >= 0).all()
    means = np.exp(np.log(centres).mean(axis=1)) if is_geometric else centres.mean(axis=1)
    return means[0] / means[1] if len(means) > 1 else means[0]
