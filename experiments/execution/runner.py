"""Compute the trials that the store lacks."""

import sys
import time
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from tqdm import tqdm

from ..kinds import kind_of
from ..storage.store import Store
from ..studies.case import Case, Settings, Unit, code_version, merged, storage_key, unit_name
from .backends import Pool, open_pool
from .worker import Outcome, Task


@dataclass(frozen=True)
class Failure:
    case: Case
    unit: Unit
    outcome: Outcome


@dataclass
class Tally:
    computed: int = 0
    reused: int = 0
    trial_seconds: float = 0.0
    seconds: float = 0.0
    failures: list[Failure] = field(default_factory=list)


def missing_work(cases: Sequence[Case], store: Store, *, repair: bool) -> tuple[list[tuple[Case, Unit]], int]:
    """The trials still to do, and the number already stored.

    Trial 0 of every case comes first, and so on: a partial run is then balanced, and its pace foretells the rest.
    """
    work: list[tuple[Case, Unit]] = []
    reused = 0
    for case, units in merged(cases):
        finished = store.finished(case.experiment, case.key, repair=repair)
        missing = [(case, unit) for unit in units if unit_name(unit) not in finished]
        work += missing
        reused += len(units) - len(missing)
    return sorted(work, key=lambda item: item[1].get("trial", 0)), reused


def shared_task(case: Case) -> Task | None:
    settings = kind_of(case.experiment).shared_settings(case.settings)
    if settings is None:
        return None
    return Task(case.experiment, storage_key(case.experiment, settings), settings, {}, None, code_version())


def as_arrays(columns: dict[str, list[float]]) -> dict[str, Any]:
    return {name: np.array(values) for name, values in columns.items()}


def compute(cases: Sequence[Case], store: Store, config: Settings) -> Tally:
    started = time.perf_counter()
    work, reused = missing_work(cases, store, repair=True)
    tally = Tally(reused=reused)
    if work:
        with open_pool(config) as pool:
            shared = _shared_results({case.key: case for case, _ in work}, store, pool, tally)
            tally.failures += [
                Failure(case, unit, shared[case.key])
                for case, unit in work
                if isinstance(shared.get(case.key), Outcome)
            ]
            work = [(case, unit) for case, unit in work if not isinstance(shared.get(case.key), Outcome)]
            version = code_version()
            tasks = [
                Task(case.experiment, case.key, case.settings, unit, shared.get(case.key), version)
                for case, unit in work
            ]
            failed = _run(tasks, store, pool, tally, "trials")
        tally.computed = len(tasks) - len(failed)
        tally.failures += [Failure(*work[position], outcome) for position, outcome in sorted(failed.items())]
    tally.seconds = time.perf_counter() - started
    return tally


def _shared_results(cases: dict[str, Case], store: Store, pool: Pool, tally: Tally) -> dict[str, Any]:
    """For each case that has shared work, its result, or the `Outcome` of its failure."""
    needs = {key: task for key, case in cases.items() if (task := shared_task(case))}
    distinct = {task.key: task for task in needs.values()}
    tasks = [task for task in distinct.values() if not store.finished(task.experiment, task.key, repair=True)]
    results: dict[str, Any] = {
        tasks[i].key: outcome for i, outcome in _run(tasks, store, pool, tally, "test sets").items()
    }
    for key, task in distinct.items():
        if key not in results:
            results[key] = as_arrays(store.read(task.experiment, key)[unit_name({})])
    return {key: results[task.key] for key, task in needs.items()}


def _run(tasks: Sequence[Task], store: Store, pool: Pool, tally: Tally, label: str) -> dict[int, Outcome]:
    """Store each result as it arrives, and return the failures by position."""
    failed: dict[int, Outcome] = {}
    warned: set[str] = set()
    interval = 0.2 if sys.stderr.isatty() else 15.0  # A log file gets a line now and then.
    with tqdm(
        total=len(tasks), desc=label, unit="", smoothing=0.0, mininterval=interval, miniters=1, disable=not tasks
    ) as bar:
        for position, outcome in pool.outcomes(tasks):
            task = tasks[position]
            if outcome.record is None:
                failed[position] = outcome
            else:
                store.append(task.experiment, task.key, unit_name(task.unit), outcome.record)
            tally.trial_seconds += outcome.seconds
            warned.update(outcome.warnings)
            bar.update()
    store.sync()
    for message in sorted(warned)[:20]:
        warnings.warn(message, stacklevel=1)
    return failed
