"""Collect stored trials into the tidy tables of one experiment."""

import json
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import pandas as pd

from ..config.experiment import Experiment
from ..config.study import SHARED, Case, distinct_cases, flatten, parse_trial_name, trial_name
from ..trials.settings import Columns, TrialId
from .case_list import CaseList
from .provenance import without_paths
from .store import Store

# These differ between two runs of the same trial, or between CPUs, so no comparison of results looks at them.
COST_COLUMNS = ("solve_seconds", "solve_steps")


def _rows(records: Iterable[tuple[TrialId, Columns]]) -> pd.DataFrame:
    """A column that a record lacks is empty in its rows."""
    columns: dict[str, list[Any]] = {}
    total = 0
    for unit, record in records:
        count = len(next(iter(record.values())))
        for name, values in ({name: [value] * count for name, value in unit.items()} | record).items():
            column = columns.setdefault(name, [])
            column.extend([None] * (total - len(column)) + values)
        total += count
    frame = pd.DataFrame({name: column + [None] * (total - len(column)) for name, column in columns.items()})
    for name in frame.select_dtypes(include="object", exclude="string"):
        if pd.api.types.infer_dtype(frame[name]) == "boolean":  # Such as `converged`, where a cell had no solve.
            frame[name] = frame[name].astype("boolean")
    return frame


def _uniform_table(rows: Sequence[dict[str, Any]]) -> pd.DataFrame:
    """A column that mixes words and numbers, such as ε, becomes text."""
    for name in {name for row in rows for name in row}:
        if len({(isinstance(row[name], str), isinstance(row[name], bool)) for row in rows if name in row}) > 1:
            rows = [row | {name: str(row[name])} if name in row else row for row in rows]
    return pd.DataFrame(rows)


def _settings_row(case: Case) -> dict[str, Any]:
    return {"case": case.key} | flatten(without_paths(case.settings))


def settings_table(cases: Sequence[Case]) -> pd.DataFrame:
    """One row for each case."""
    return _uniform_table([_settings_row(case) for case in cases])


@dataclass
class Collected:
    """For each case that has trials: its settings, its rows, and the units that it lacks."""

    experiment: Experiment
    settings: list[dict[str, Any]] = field(default_factory=list)
    frames: list[pd.DataFrame] = field(default_factory=list)
    lacking: list[list[TrialId]] = field(default_factory=list)

    def add(self, settings: dict[str, Any], records: Sequence[tuple[TrialId, Columns]], lacking: list[TrialId]) -> None:
        if records:
            self.frames.append(_rows(({"case": len(self.frames)} | unit, record) for unit, record in records))
            self.settings.append(settings)
            self.lacking.append(lacking)

    @cached_property
    def _trials(self) -> pd.DataFrame:
        return pd.concat(self.frames, ignore_index=True)

    def _summary(self) -> pd.DataFrame:
        """`missing` counts a row's trials that failed or have not run."""
        summary = self.experiment.summarise(self._trials)
        if "trial" not in self._trials:
            return summary
        units = [{"case": number} | unit for number, units in enumerate(self.lacking) for unit in units]
        keys = [key for key in (units[0] if units else ["case"]) if key != "trial" and key in summary]
        counts = Counter(tuple(unit[key] for key in keys) for unit in units)
        return summary.assign(missing=[counts[row] for row in summary[keys].itertuples(index=False, name=None)])

    def table(self, name: str) -> pd.DataFrame:
        if not self.frames:
            return pd.DataFrame()
        rows = (self._trials if name == "trials" else self._summary()).reset_index(drop=True)
        settings = _uniform_table(self.settings).iloc[rows["case"]].reset_index(drop=True)
        return pd.concat([settings, rows.drop(columns=settings.columns.intersection(rows.columns))], axis=1)


def collect(plan: CaseList, store: Store) -> Collected:
    """The latest command's trials, in the order of their units, whatever order they finished in."""
    collected = Collected(plan.experiment)
    for case, units in distinct_cases(plan.cases):
        stored = store.read(plan.experiment.name, case.key, plan.outdated.get(case.key, ()))
        records = [(unit, stored[trial_name(unit)]) for unit in units if trial_name(unit) in stored]
        collected.add(_settings_row(case), records, [unit for unit in units if trial_name(unit) not in stored])
    return collected


def collect_all(plan: CaseList, store: Store) -> Collected:
    """Every stored trial. Format 1 forgot the settings of earlier commands' cases, so those have only their key."""
    collected = Collected(plan.experiment)
    known = {case.key: _settings_row(case) for case in (*plan.earlier, *plan.cases)}
    for key in dict.fromkeys([*known, *store.keys(plan.experiment.name)]):
        by_code: dict[str, dict[str, bytes]] = {}
        for entry in store.entries(plan.experiment.name, key):
            if entry.unit != SHARED:
                by_code.setdefault(entry.code, {})[entry.unit] = entry.record
        for code, stored in by_code.items():
            records = [(parse_trial_name(name), json.loads(record)) for name, record in stored.items()]
            records.sort(key=lambda each: sorted(each[0].items()))
            collected.add(known.get(key, {"case": key}) | {"code": code}, records, [])
    return collected


def summary_of(experiment: Experiment, trials: pd.DataFrame) -> pd.DataFrame:
    """The kind's summary of a whole trials table, without the settings."""
    numbers, keys = pd.factorize(trials["case"])
    summary = experiment.summarise(trials.assign(case=numbers)).reset_index(drop=True)
    return summary.assign(case=keys[summary["case"]])


def swept_keys(cases: Sequence[Case]) -> list[str]:
    """The settings that tell the cases apart, without those that merely follow from earlier ones."""
    table = settings_table(cases).drop(columns="case").astype(str).fillna("")
    keys: list[str] = []
    for key in sorted(table, key=lambda name: "." in name):
        if len(table[[*keys, key]].drop_duplicates()) > (len(table[keys].drop_duplicates()) if keys else 1):
            keys.append(key)
    return keys
