"""Rerun one trial of a result folder in a worker, and make sure that it is still the trial that was stored."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from .analysis.agreement import compare_rows
from .config.schema import unknown_key
from .config.study import Case, ExecutionOptions, Request, case_key, trial_name
from .config.study_file import STUDY_FILE, read_study
from .execution.backends import Pools, open_pools
from .execution.calls import test_set_task
from .execution.inventory import Inventory, TestSet, test_set_key
from .execution.task import Task
from .pipeline.plan import make_plans
from .storage.folder import ResultFolder
from .storage.tables import swept_keys
from .trials import objects, plugins
from .trials.replay import TrialArrays, can_replay, replay
from .trials.settings import TrialId

_VALUES_SHOWN = 8


def rerun_trial(results: ResultFolder, trials: pd.DataFrame, selection: Mapping[str, Any]) -> TrialArrays:
    """The arrays of the one row of `trials` that `selection` picks."""
    row = _selected_row(results, trials, selection)
    case = next(each for each in results.cases(row["experiment"]) if each.key == row["case"])
    objects.require(case.settings)
    file = results.path / STUDY_FILE  # Our copy of the study, or the user's own if the results lie beside that.
    requests = read_study(file, Request([])) if file.exists() else []
    folders = [folder for request in requests for folder in request.import_path]
    execution = ExecutionOptions({"name": "local"}, 1, None, tuple(dict.fromkeys([*folders, str(Path.cwd())])))
    plugins.allow_imports(execution.import_path)
    if not can_replay(case.experiment.kind):
        raise ValueError(f"a trial of experiment={case.experiment.name} makes no fit, so it has no arrays to give")

    trial_id = {key: int(row[key]) for key in case.scope}
    cell = {key: int(row[key]) for key in case.experiment.row_keys}
    with open_pools(execution.import_path) as pools:
        case = _with_full_settings(case, results, requests, pools)
        inventory = Inventory(results.store, execution.import_path)
        test_set = inventory.test_set(case)
        if test_set is None and test_set_key(case):  # The folder has none that is current.
            test_set = TestSet({}, _perform(test_set_task(case), pools, execution))
        arguments = trial_id | cell, test_set and test_set.columns
        task = Task("the trial", replay, case.experiment.target, case.settings, arguments, trial_id)
        arrays, new_row = _perform(task, pools, execution)
    _confirm_row(case, row, new_row, _code_change(case, trial_id, results, inventory))
    return arrays


def _selected_row(results: ResultFolder, trials: pd.DataFrame, selection: Mapping[str, Any]) -> pd.Series:
    if not len(trials):
        raise ValueError(f"{results.path} has no finished trial")
    rows = trials
    given: list[str] = []
    for key, value in selection.items():
        if key not in trials:
            raise unknown_key(key, _identifying_keys(results, trials))
        if not pd.api.types.is_scalar(value):
            raise ValueError(f"{key} takes one value as the table shows it: {_listed(rows[key])}")
        matching = rows[rows[key].isna() if value is None else (rows[key] == value).fillna(False)]
        if not len(matching):
            among = f"with {', '.join(given)}, " if given else ""
            raise ValueError(f"no finished trial has {key}={value!r}; {among}{key} is one of {_listed(rows[key])}")
        rows = matching
        given.append(f"{key}={value!r}")
    if len(rows) > 1:
        keys = [key for key in _identifying_keys(results, rows) if rows[key].nunique(dropna=False) > 1] or ["case"]
        choices = "; ".join(f"{key} ({_listed(rows[key])})" for key in keys)
        raise ValueError(f"{len(rows):,} trials match {', '.join(given) or 'an empty selection'}; also give {choices}")
    return rows.iloc[0]


def _identifying_keys(results: ResultFolder, rows: pd.DataFrame) -> list[str]:
    """The columns that tell these rows apart."""
    keys = ["experiment"]
    for name, own in rows.groupby("experiment"):
        cases = [case for case in results.cases(str(name)) if case.key in set(own["case"])]
        keys += [*swept_keys(cases), *cases[0].scope, *cases[0].experiment.row_keys]
    return [key for key in dict.fromkeys(keys) if key in rows]


def _listed(column: pd.Series) -> str:
    values = [None if pd.isna(value) else value for value in column.drop_duplicates().tolist()]
    return ", ".join(map(repr, values[:_VALUES_SHOWN])) + (", ..." if len(values) > _VALUES_SHOWN else "")


def _with_full_settings(case: Case, results: ResultFolder, requests: Sequence[Request], pools: Pools) -> Case:
    """A folder's list of cases cuts absolute paths short, so a case that has one is planned again."""
    if case_key(case.experiment.name, case.settings) == case.key:
        return case
    for request in requests:
        request = replace(request, final_output=results.path)
        for plan in make_plans(request, pools):
            for each in (each for study in plan.studies.values() for each in study.cases):
                if each.key == case.key:
                    return each
    raise ValueError(f"the study of {results.path} no longer gives this trial's settings: {case.description()}")


def _perform(task: Task, pools: Pools, execution: ExecutionOptions) -> Any:
    [(_, outcome)] = pools.local(execution)([task], lambda label, seconds: None)
    if outcome.cause:
        raise ValueError(f"{task.label} fails now: {outcome.cause}")
    return outcome.result


def _code_change(case: Case, trial_id: TrialId, results: ResultFolder, inventory: Inventory) -> str | None:
    """Why the trial's fingerprint no longer holds. None if it does, or if the folder keeps only its tables."""
    name = case.experiment.name
    outdated = results.case_list(name).outdated.get(case.key, ())
    stored = [each for each in results.store.trials(name, case.key) if each.name == trial_name(trial_id)]
    in_table = [each.fingerprint_id for each in stored if each.fingerprint_id not in outdated][:1]  # Others came later.
    return inventory.stale_reason(case, in_table[0]) if in_table else None


def _confirm_row(case: Case, stored: pd.Series, new: Mapping[str, Any], code_change: str | None) -> None:
    """Refuse a trial that has moved, and warn of one that may have."""
    old_table = pd.DataFrame([stored.dropna().to_dict()]).assign(trial=0)
    new_table = pd.DataFrame([new]).assign(trial=0)
    tolerance_used = compare_rows(case.experiment, old_table, new_table, ["trial"]).tolerance_used
    differing = [name for name in tolerance_used if stored[name] != new[name]]
    for name in differing:
        if tolerance_used[name].max() > 1:
            cause = code_change or "a plug-in has changed, or has random numbers of its own"
            raise ValueError(
                f"this trial cannot be repeated: its {name} was {stored[name]} and is now {new[name]}. "
                f"The likely cause: {cause}. Restore that, or run the study again"
            )
    if differing or code_change:
        agreement = "agrees with the stored one up to rounding" if differing else "is the same as the stored one"
        since = f"since this trial was stored, {code_change}" if code_change else "this rerun is not exact"
        warnings.warn(f"{since}; its row of the table {agreement}", stacklevel=4)
