"""Collect stored trials into the tidy tables of one experiment."""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from ..kinds import kind_of
from ..studies.case import Case, Unit, flatten, merged, unit_name
from .provenance import without_paths
from .store import Store


def _case_trials(case: Case, units: Sequence[Unit], store: Store) -> tuple[pd.DataFrame, list[Unit]]:
    """The case's rows in the order of its units, whatever order they finished in; and the units it lacks."""
    records, missing = store.read(case.experiment, case.key), []
    columns: dict[str, list[Any]] = {}
    for unit in units:
        record = records.pop(unit_name(unit), None)
        if record is None:
            missing.append(unit)
            continue
        n_rows = len(next(iter(record.values())))
        for name, values in ({name: [value] * n_rows for name, value in unit.items()} | record).items():
            columns.setdefault(name, []).extend(values)
    frame = pd.DataFrame(columns)
    if "converged" in frame and frame["converged"].dtype == object:  # A cell that was inferred has no solve.
        frame["converged"] = frame["converged"].astype("boolean")
    return frame, missing


def _with_settings(settings: pd.DataFrame, frames: Sequence[pd.DataFrame]) -> pd.DataFrame:
    repeated = settings.iloc[settings.index.repeat([len(frame) for frame in frames])].reset_index(drop=True)
    return pd.concat([repeated, pd.concat(frames, ignore_index=True)], axis=1)


def settings_table(cases: Sequence[Case]) -> pd.DataFrame:
    """One row for each case. A column that mixes words and numbers, such as ε, becomes text."""
    rows = [{"case": case.key} | flatten(without_paths(case.settings)) for case in cases]
    for name in {name for row in rows for name in row}:
        if len({(isinstance(row[name], str), isinstance(row[name], bool)) for row in rows if name in row}) > 1:
            rows = [row | {name: str(row[name])} if name in row else row for row in rows]
    return pd.DataFrame(rows)


def collect(cases: Sequence[Case], store: Store) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The trials and the summary. In the summary, `missing` counts trials that failed or have not run."""
    found, trials, summaries = [], [], []
    for case, units in merged(cases):
        frame, missing = _case_trials(case, units, store)
        if len(frame):
            summary = kind_of(case.experiment).summarise(frame)
            if "trial" in case.scope:
                lacking = pd.Series([unit.get("n_samples") for unit in missing], dtype=float).value_counts()
                by_count = summary["n_samples"].map(lacking).fillna(0).astype(int)
                summary["missing"] = by_count if "n_samples" in case.scope else len(missing)
            found.append(case)
            trials.append(frame)
            summaries.append(summary)
    if not found:
        return pd.DataFrame(), pd.DataFrame()
    settings = settings_table(found)
    return _with_settings(settings, trials), _with_settings(settings, summaries)


def swept_keys(cases: Sequence[Case]) -> list[str]:
    """The settings that tell the cases apart, without those that merely follow from earlier ones."""
    table = settings_table(cases).drop(columns="case").astype(str).fillna("")
    keys: list[str] = []
    for key in sorted(table, key=lambda name: "." in name):
        if len(table[[*keys, key]].drop_duplicates()) > (len(table[keys].drop_duplicates()) if keys else 1):
            keys.append(key)
    return keys
