"""Compute the pending trials, and store each as it arrives."""

import time
import warnings
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..config.study import SHARED, Case, ExecutionOptions, case_key, trial_name
from ..storage.store import Store
from ..trials.plugins import users_targets
from ..trials.settings import TrialId
from .backends import Pools
from .fingerprint import CodeFingerprint
from .pending import PendingTrials, stale_reasons
from .progress import Progress, show
from .task import CodeRecord, Outcome, Pool, Step, Task

_WARNINGS_SHOWN = 20  # A model that warns with new numbers in every trial must not flood the terminal.


@dataclass(frozen=True)
class Failure:
    """A trial that gave no result."""

    case: Case
    unit: TrialId
    outcome: Outcome


@dataclass
class RunStats:
    """What a run has computed, and how long that took."""

    computed: int = 0
    trial_seconds: float = 0.0  # Summed over the workers.
    seconds: float = 0.0
    failures: list[Failure] = field(default_factory=list)


@dataclass(frozen=True)
class _StoredTask:
    """A task, and where its result is stored."""

    experiment: str
    key: str
    task: Task


def run_trials(
    pending: PendingTrials, store: Store, code: CodeFingerprint, pools: Pools, execution: ExecutionOptions
) -> RunStats:
    """Compute and store the pending trials, until `max_failures` is reached. A cluster starts only if there are any."""
    started = time.perf_counter()
    stats = RunStats()
    if pending.work and not _has_reached_max_failures(pools, execution):
        with pools.for_trials(execution) as pool:
            _Runner(store, code, pools, pool, execution, stats).run_trials(pending.work)
    stats.seconds = time.perf_counter() - started
    not_run = len(pending.work) - stats.computed - len(stats.failures)
    if not_run:
        show(f"stopped at max_failures={execution.max_failures}; {not_run:,} trial(s) were not run")
    return stats


def _has_reached_max_failures(pools: Pools, execution: ExecutionOptions) -> bool:
    return execution.max_failures is not None and pools.failed_tasks >= execution.max_failures


def _shared_task(case: Case) -> _StoredTask | None:
    experiment = case.experiment
    settings = experiment.kind.shared_settings(case.settings)
    if settings is None:
        return None
    task = Task(Step.SHARED, experiment.target, settings, {}, f"the test set of {case.description()}")
    return _StoredTask(experiment.name, case_key(experiment.name, settings), task)


class _Runner:
    def __init__(
        self,
        store: Store,
        code: CodeFingerprint,
        pools: Pools,
        pool: Pool,
        execution: ExecutionOptions,
        stats: RunStats,
    ) -> None:
        self._store = store
        self._code = code
        self._pools = pools
        self._pool = pool
        self._execution = execution
        self._stats = stats
        self._verified: dict[Any, CodeRecord] = {}

    def run_trials(self, work: Sequence[tuple[Case, TrialId]]) -> None:
        shared_results = self._shared_results({case.key: case for case, _ in work})
        tasks, trials = [], []
        for case, trial in work:
            shared = shared_results.get(case.key)
            if isinstance(shared, Outcome):
                self._stats.failures.append(Failure(case, trial, replace(shared, cause=f"{shared.cause} (test set)")))
                continue
            label = f"{trial_name(trial)} of {case.description()}"
            task = Task(Step.TRIAL, case.experiment.target, case.settings, trial, label, shared)
            tasks.append(_StoredTask(case.experiment.name, case.key, task))
            trials.append((case, trial))
        failed = self._run_and_store(tasks, "trials")
        for index in sorted(failed):
            case, trial = trials[index]
            self._stats.failures.append(Failure(case, trial, failed[index]))

    def _shared_results(self, cases: dict[str, Case]) -> dict[str, Any]:
        """For each case that has shared work, its result, or the `Outcome` of its failure."""
        by_case = {key: shared for key, case in cases.items() if (shared := _shared_task(case))}
        distinct = {shared.key: shared for shared in by_case.values()}
        stale, missing = {}, []
        for key, shared in distinct.items():
            codes = {code for _, code in self._store.index(shared.experiment, key, repair=True)}
            task = shared.task
            stale[key] = stale_reasons(shared.experiment, task.kind, task.settings, codes, self._store, self._code)
            if codes <= stale[key].keys():
                missing.append(shared)
        failed = self._run_and_store(missing, "test sets")
        results: dict[str, Any] = {missing[index].key: outcome for index, outcome in failed.items()}
        if self._must_stop():  # No trial will run, and some test sets may be missing.
            return {key: results.get(shared.key) for key, shared in by_case.items()}
        for key, shared in distinct.items():
            if key not in results:
                columns = self._store.read(shared.experiment, key, stale[key])[SHARED]
                results[key] = {name: np.array(values) for name, values in columns.items()}
        return {key: results[shared.key] for key, shared in by_case.items()}

    def _run_and_store(self, tasks: Sequence[_StoredTask], label: str) -> dict[int, Outcome]:
        """Return the failures by index."""
        failed: dict[int, Outcome] = {}
        if not tasks or self._must_stop():
            return failed
        progress = Progress(label, len(tasks))
        with progress, closing(progress.run(self._pool, [each.task for each in tasks])) as outcomes:
            for index, outcome in outcomes:
                self._stats.trial_seconds += outcome.seconds
                if outcome.record is None:
                    failed[index] = outcome
                    self._count_failure(tasks[index].task, outcome)
                    if self._must_stop():
                        break
                    continue
                stored = tasks[index]
                code = self._verified_code(stored.task, outcome)
                self._store.append(stored.experiment, stored.key, trial_name(stored.task.unit), code, outcome.record)
                if stored.task.step is Step.TRIAL:
                    self._stats.computed += 1
        self._store.sync()
        for message in sorted(progress.warnings)[:_WARNINGS_SHOWN]:
            warnings.warn(message, stacklevel=1)
        return failed

    def _count_failure(self, task: Task, outcome: Outcome) -> None:
        """The command's first failure is shown at once, since the rest of the run may take hours."""
        if not self._pools.failed_tasks:
            place = f" ({outcome.frames[-1]})" if outcome.frames else ""
            show(f"failed: {task.label}: {outcome.cause}{place}")
            if self._execution.max_failures is None:
                show("the other trials go on; max_failures=N would stop the run")
        self._pools.failed_tasks += 1

    def _must_stop(self) -> bool:
        return _has_reached_max_failures(self._pools, self._execution)

    def _verified_code(self, task: Task, outcome: Outcome) -> CodeRecord:
        key = outcome.code, task.kind, *users_targets(task.settings)
        if key not in self._verified:
            self._verified[key] = self._code.verified(outcome.code, task.kind, task.settings)
        return self._verified[key]
