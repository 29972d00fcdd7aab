"""Compute a pending of trials, and store each as it arrives."""

import time
import warnings
from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..config.study import SHARED, Case, case_key, trial_name
from ..storage.store import Store
from ..trials.plugins import users_targets
from ..trials.settings import TrialId
from .fingerprint import CodeFingerprint
from .pending import PendingTrials, stale_reasons
from .progress import Progress
from .task import CodeRecord, Outcome, Pool, Step, Task

_WARNINGS_SHOWN = 20


class Failure(NamedTuple):
    case: Case
    unit: TrialId
    outcome: Outcome


@dataclass
class Tally:
    computed: int = 0
    trial_seconds: float = 0.0
    seconds: float = 0.0
    failures: list[Failure] = field(default_factory=list)


class _Job(NamedTuple):
    """A task, and where its result is stored."""

    experiment: str
    key: str
    task: Task


def compute(
    pending: PendingTrials, store: Store, code: CodeFingerprint, opening: AbstractContextManager[Pool]
) -> Tally:
    started, tally = time.perf_counter(), Tally()
    if pending.work:
        with opening as pool:
            _Runner(store, code, pool, tally).compute(pending.work)
    tally.seconds = time.perf_counter() - started
    return tally


def _shared_job(case: Case) -> _Job | None:
    experiment, settings = case.experiment, case.experiment.kind.shared_settings(case.settings)
    if settings is None:
        return None
    task = Task(Step.SHARED, experiment.target, settings, {}, f"the test set of {case.description()}")
    return _Job(experiment.name, case_key(experiment.name, settings), task)


class _Runner:
    def __init__(self, store: Store, code: CodeFingerprint, pool: Pool, tally: Tally) -> None:
        self._store, self._code, self._pool, self._tally = store, code, pool, tally
        self._verified: dict[Any, CodeRecord] = {}

    def compute(self, work: Sequence[tuple[Case, TrialId]]) -> None:
        shared = self._shared_results({case.key: case for case, _ in work})
        jobs, ready = [], []
        for case, unit in work:
            common = shared.get(case.key)
            if isinstance(common, Outcome):
                self._tally.failures.append(Failure(case, unit, common._replace(cause=f"{common.cause} (test set)")))
                continue
            label = f"{trial_name(unit)} of {case.description()}"
            task = Task(Step.TRIAL, case.experiment.target, case.settings, unit, label, common)
            jobs.append(_Job(case.experiment.name, case.key, task))
            ready.append((case, unit))
        failed = self._run(jobs, "trials")
        self._tally.computed = len(jobs) - len(failed)
        self._tally.failures += [Failure(*ready[position], outcome) for position, outcome in sorted(failed.items())]

    def _shared_results(self, cases: dict[str, Case]) -> dict[str, Any]:
        """For each case that has shared work, its result, or the `Outcome` of its failure."""
        needs = {key: job for key, case in cases.items() if (job := _shared_job(case))}
        distinct = {job.key: job for job in needs.values()}
        outdated, lacking = {}, []
        for key, job in distinct.items():
            codes = {code for _, code in self._store.index(job.experiment, key, repair=True)}
            outdated[key] = stale_reasons(
                job.experiment, job.task.kind, job.task.settings, codes, self._store, self._code
            )
            if codes <= outdated[key].keys():
                lacking.append(job)
        results: dict[str, Any] = {lacking[i].key: outcome for i, outcome in self._run(lacking, "test sets").items()}
        for key, job in distinct.items():
            if key not in results:
                columns = self._store.read(job.experiment, key, outdated[key])[SHARED]
                results[key] = {name: np.array(values) for name, values in columns.items()}
        return {key: results[job.key] for key, job in needs.items()}

    def _run(self, jobs: Sequence[_Job], label: str) -> dict[int, Outcome]:
        """Return the failures by position."""
        failed: dict[int, Outcome] = {}
        if not jobs:
            return failed
        with Progress(label, len(jobs)) as progress:
            for position, outcome in self._pool.outcomes([job.task for job in jobs], progress.notice):
                experiment, key, task = jobs[position]
                if outcome.record is None:
                    failed[position] = outcome
                else:
                    self._store.append(
                        experiment, key, trial_name(task.unit), self._code_of(task, outcome), outcome.record
                    )
                self._tally.trial_seconds += outcome.seconds
                progress.finished(outcome)
        self._store.sync()
        for message in sorted(progress.warnings)[:_WARNINGS_SHOWN]:
            warnings.warn(message, stacklevel=1)
        return failed

    def _code_of(self, task: Task, outcome: Outcome) -> CodeRecord:
        identity = outcome.code, task.kind, *users_targets(task.settings)
        if identity not in self._verified:
            self._verified[identity] = self._code.verified(outcome.code, task.kind, task.settings)
        return self._verified[identity]
