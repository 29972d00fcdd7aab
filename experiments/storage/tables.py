"""Collect stored trials into the tidy tables of one experiment."""

import json
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import pandas as pd

from ..config.experiment import Experiment
from ..config.study import SHARED, Case, distinct_cases, parse_trial_name, trial_name
from ..trials.settings import Columns, TrialId
from .case_list import CaseList
from .setting_columns import settings_table
from .store import Store


def rows_of(trials: Iterable[tuple[Mapping[str, Any], Columns]]) -> pd.DataFrame:
    """The rows of trials, each after its id. A column that a trial lacks is empty in its rows."""
    columns: dict[str, list[Any]] = {}
    n_rows = 0
    for trial_id, trial_columns in trials:
        count = len(next(iter(trial_columns.values())))
        id_columns = {name: [value] * count for name, value in trial_id.items()}
        for name, values in (id_columns | trial_columns).items():
            column = columns.setdefault(name, [])
            column.extend([None] * (n_rows - len(column)))
            column.extend(values)
        n_rows += count
    for column in columns.values():
        column.extend([None] * (n_rows - len(column)))
    return pd.DataFrame(columns)


def with_nullable_flags(table: pd.DataFrame) -> pd.DataFrame:
    """A flag with gaps stays a flag, as `converged` must where a cell or a whole case has no solve."""
    untyped = [name for name, dtype in table.dtypes.items() if pd.api.types.is_object_dtype(dtype)]
    flags = [name for name in untyped if pd.api.types.infer_dtype(table[name]) == "boolean"]
    return table.astype(dict.fromkeys(flags, "boolean")) if flags else table


def joined(tables: Mapping[str, pd.DataFrame], column: str = "experiment") -> pd.DataFrame:
    """The tables of several experiments or studies as one, with their names in this column."""
    if not tables:
        return pd.DataFrame()
    whole = pd.concat(tables, names=[column]).copy()  # Without the copy, pandas warns of a fragmented frame.
    return whole.reset_index(level=0).reset_index(drop=True)


@dataclass
class CollectedTrials:
    """For each case that has trials: its key, its rows, and the trials that it lacks."""

    experiment: Experiment
    settings: pd.DataFrame  # As `settings_table` gives them.
    identities: list[dict[str, str]] = field(default_factory=list)  # The columns `case` and, if wanted, `code`.
    frames: list[pd.DataFrame] = field(default_factory=list)
    missing: list[list[TrialId]] = field(default_factory=list)

    def add(self, identity: dict[str, str], trials: Sequence[tuple[TrialId, Columns]], missing: list[TrialId]) -> None:
        """Add a case, unless it has no trials."""
        if trials:
            case_number = {"case": len(self.frames)}
            self.frames.append(rows_of((case_number | trial_id, trial_columns) for trial_id, trial_columns in trials))
            self.identities.append(identity)
            self.missing.append(missing)

    @cached_property
    def _trials(self) -> pd.DataFrame:
        return with_nullable_flags(pd.concat(self.frames, ignore_index=True))

    def _summary(self) -> pd.DataFrame:
        """The column `missing` counts a row's trials that failed or have not run."""
        summary = self.experiment.summarise(self._trials)
        if "trial" not in self._trials:
            return summary
        missing = [{"case": number} | trial_id for number, ids in enumerate(self.missing) for trial_id in ids]
        id_keys = list(missing[0]) if missing else ["case"]
        row_keys = [key for key in id_keys if key != "trial" and key in summary]
        counts = Counter(tuple(trial_id[key] for key in row_keys) for trial_id in missing)
        rows = summary[row_keys].itertuples(index=False, name=None)
        return summary.assign(missing=[counts[row] for row in rows])

    def table(self, name: str) -> pd.DataFrame:
        """The table "trials" or "summary", with the settings as its first columns."""
        if not self.frames:
            return pd.DataFrame()
        rows = self._trials if name == "trials" else self._summary()
        rows = rows.reset_index(drop=True)
        identities = pd.DataFrame(self.identities)
        settings = identities[["case"]].merge(self.settings, how="left").dropna(axis="columns", how="all")
        settings = settings.join(identities.drop(columns="case")).iloc[rows["case"]].reset_index(drop=True)
        repeated = settings.columns.intersection(rows.columns)
        return pd.concat([settings, rows.drop(columns=repeated)], axis=1)


def collect(case_list: CaseList, store: Store) -> CollectedTrials:
    """The latest command's trials, in the order of their ids, whatever order they finished in."""
    distinct = distinct_cases(case_list.cases)
    collected = CollectedTrials(case_list.experiment, settings_table([case for case, _ in distinct]))
    for case, trial_ids in distinct:
        current = store.trials(case_list.experiment.name, case.key, case_list.outdated.get(case.key, ()))
        stored = {trial.name: trial.payload for trial in current}
        trials = [(each, json.loads(stored[trial_name(each)])) for each in trial_ids if trial_name(each) in stored]
        missing = [each for each in trial_ids if trial_name(each) not in stored]
        collected.add({"case": case.key}, trials, missing)
    return collected


def collect_all(case_list: CaseList, store: Store) -> CollectedTrials:
    """Every stored trial. Format 1 forgot the settings of earlier commands' cases, so those have only their key."""
    experiment = case_list.experiment.name
    known = {case.key: case for case in (*case_list.earlier, *case_list.cases)}
    collected = CollectedTrials(case_list.experiment, settings_table(list(known.values())))
    for key in dict.fromkeys([*known, *store.keys(experiment)]):
        by_fingerprint: dict[str, dict[str, bytes]] = {}
        for trial in store.trials(experiment, key):
            if trial.name != SHARED:
                by_fingerprint.setdefault(trial.fingerprint_id, {})[trial.name] = trial.payload
        for fingerprint_id, stored in by_fingerprint.items():
            trials = [(parse_trial_name(name), json.loads(payload)) for name, payload in stored.items()]
            trials.sort(key=lambda each: sorted(each[0].items()))
            collected.add({"case": key, "code": fingerprint_id}, trials, [])
    return collected


def summary_of(experiment: Experiment, trials: pd.DataFrame) -> pd.DataFrame:
    """The experiment's summary of a whole trials table, without the settings."""
    numbers, keys = pd.factorize(trials["case"])
    summary = experiment.summarise(trials.assign(case=numbers)).reset_index(drop=True)
    return summary.assign(case=keys[summary["case"]])


def swept_keys(cases: Sequence[Case]) -> list[str]:
    """The settings that tell the cases apart, without those that merely follow from earlier ones."""
    columns = {key: list(map(str, values)) for key, values in settings_table(cases).drop(columns="case").items()}
    keys: list[str] = []
    n_groups = 1
    # A model may bring its own inputs, and so decide the dimension and the degree.
    for key in sorted(columns, key=lambda name: (name not in ("label", "model"), "." in name)):
        n_groups_with_key = len(set(zip(*(columns[each] for each in (*keys, key)), strict=True)))
        if n_groups_with_key > n_groups:
            keys.append(key)
            n_groups = n_groups_with_key
    return keys
