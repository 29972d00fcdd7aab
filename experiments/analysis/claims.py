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

from csa.validation import Array, check_choice

from ..config.schema import unknown_key
from ..config.study import Case
from ..trials import plugins
from ..trials.metric import Metric
from .formatting import format_setting, raised
from .intervals import Estimate, bootstrap, centre_of
from .sweep import RIVAL_KEYS, Sweep, groups, is_number, same_value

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
    known = [each.name for each in fields(Claim)][2:]
    for key, value in keys.items():
        if key not in known:
            raise unknown_key(str(key), [*known, "cases"])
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
    return replace(claim, metric=next(iter(_cases_of_experiment(claim, cases)[0].experiment.metrics), ""))


def validate_claim(claim: Claim, cases: Sequence[Case]) -> None:
    """Refuse a claim that no trials of these cases could decide."""
    if claim.statistic is None:
        _MetricStatistic(with_metric(claim, cases), cases, None)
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


def metric_estimate(
    claim: Claim, cases: Sequence[Case], trials_of: Callable[[str], pd.DataFrame]
) -> tuple[Estimate, str]:
    """Of the metric, or of its ratio. `trials_of` gives an experiment's table."""
    experiment = _cases_of_experiment(claim, cases)[0].experiment.name
    trials = trials_of(experiment)
    return _MetricStatistic(claim, cases, trials).estimate(trials)


def _cases_of_experiment(claim: Claim, cases: Sequence[Case]) -> list[Case]:
    names = list(dict.fromkeys(case.experiment.name for case in cases))
    if "experiment" not in claim.where and len(names) > 1:
        raise ValueError(f"its study has several experiments; choose one, as in where: {{experiment: {names[0]}}}")
    name = claim.where.get("experiment", names[0])
    check_choice("experiment", name, names)
    return [case for case in cases if case.experiment.name == name]


class _MetricStatistic:
    """The centre of a metric in the cells `of` one rival, perhaps `over` that of another, averaged over the cells.

    A metric that spans decades has medians and their geometric mean. Any other has means.
    """

    def __init__(self, claim: Claim, cases: Sequence[Case], trials: pd.DataFrame | None) -> None:
        self._claim = claim
        self._sweep = sweep = Sweep(_cases_of_experiment(claim, cases)).split(
            [*claim.where, *claim.of, *claim.over], trials
        )
        self._metric: Metric = sweep.metric(str(claim.metric), trials, "metric")
        where = plugins.without(claim.where, ["experiment"])
        named = [*claim.of, *claim.over]
        keys = dict.fromkeys([*sweep.independent_keys(named), *sweep.size_keys])
        self._keys = [key for key in keys if key not in (*RIVAL_KEYS, *named)]
        self._sides = [self._cells("of", claim.of, where)]
        if claim.over:
            self._sides.append(self._cells("over", claim.over, where))
            if not self._sides[0].keys() & self._sides[1].keys():
                raise ValueError(f"`of` and `over` have no cell in common: they differ in {', '.join(self._keys)}")
            if set.intersection(*({key for cell in side.values() for key in cell["case"]} for side in self._sides)):
                raise ValueError("`of` and `over` name the same cases")

    def _cells(self, role: str, wanted: Filter, where: Filter) -> dict[Any, pd.DataFrame]:
        """The cells that a filter leaves, by their values of the keys. Each has a row for each seed."""
        cells = self._sweep.cells
        for key, value in (*where.items(), *wanted.items()):
            check_choice("key", key, self._sweep.keys)
            given = (
                cells[key].map(lambda each: self._sweep.given_labels.get(each, each)) if key == "label" else cells[key]
            )
            is_wanted = _is_among(cells[key], value) | _is_among(given, value)
            if not is_wanted.any():
                known = ", ".join(map(format_setting, dict.fromkeys(given)))
                raise ValueError(f"no cell has {key} = {value}; it is one of {known}")
            cells = cells[is_wanted]
        found = dict(groups(cells, self._keys))
        n_seeds = cells["seed"].nunique() if "seed" in cells else 1
        if any(len(cell) > n_seeds for cell in found.values()):
            raise ValueError(f"`{role}` must name one method, as in {role}: {{label: ...}}")
        return found

    def estimate(self, trials: pd.DataFrame) -> tuple[Estimate, str]:
        shared = [cell for cell in self._sides[0] if cell in self._sides[-1]]
        values = self._sweep.metric_values(trials, self._metric)
        columns = [self._column(values, side[cell]) for side in self._sides for cell in shared]
        table = pd.concat(columns, axis="columns", join="inner").to_numpy()  # A row for each trial that all cells want.
        if not len(table):
            raise Unavailable("its cells have no seed in common")

        def centres(chosen_trials: Array) -> Array:
            """Of shape (sides, cells, resamples). The cells of one trial may share random numbers."""
            found = [centre_of(self._metric)(column[chosen_trials]) for column in table.T]
            return np.reshape(found, (len(self._sides), len(shared), -1))

        whole = centres(np.arange(len(table))[None])
        if self._claim.over and (whole[1] < 0).any():
            raise Unavailable(f"{self._metric.name} is negative, so a ratio does not say which side is larger")
        found = bootstrap(lambda chosen: self._combined(centres(chosen)), [np.arange(len(table))])
        with np.errstate(divide="ignore", invalid="ignore"):
            alone = self._combined(whole.transpose(0, 2, 1))
        cases = [key for side in self._sides for cell in shared for key in side[cell]["case"]]
        unequal = self._sweep.unequal_tasks(cases, self._keys, [*self._claim.of, *self._claim.over])
        notes = [unequal] if unequal else []
        if len(shared) > 1:
            n_missing = np.sum(~((self._claim.above < alone) & (alone < self._claim.below)))
            notes.append(f"averaged over {len(shared)} cells, of which {n_missing} alone would miss the threshold")
        if n_left_out := len(self._sides[0].keys() ^ self._sides[-1].keys()):
            notes.append(f"{n_left_out} cell(s) that only one side has are left out")
        return found._replace(trials=found.trials if self._sweep.is_random else None), "; ".join(notes)

    def _column(self, values: pd.DataFrame, cell: pd.DataFrame) -> pd.Series:
        """A cell's values, by seed and trial. The trials that failed may be the hard ones, so all must be there."""
        identity = ["case", *self._sweep.size_keys]
        rows = values.merge(cell[identity], on=identity)
        if missing := cell["wanted"].sum() - len(rows):
            raise Unavailable(f"{missing} of a cell's {cell['wanted'].sum()} trials gave no {self._metric.name}")
        index = [key for key in ("seed", "trial") if key in rows]
        return (rows.set_index(index) if index else rows)["value"]

    def _combined(self, centres: Array) -> Array:
        is_geometric = self._metric.log and (centres >= 0).all()
        means = np.exp(np.log(centres).mean(axis=1)) if is_geometric else centres.mean(axis=1)
        return means[0] / means[1] if len(means) > 1 else means[0]


def _is_among(column: pd.Series, wanted: Any) -> pd.Series:
    values = wanted if isinstance(wanted, list) else [wanted]
    return column.isin([each for each in column.unique() if any(same_value(each, value) for value in values)])
