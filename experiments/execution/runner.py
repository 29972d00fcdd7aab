"""Compute the pending trials, and store each as it arrives."""

import json
import time
import warnings
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..config.study import Case, ExecutionOptions, trial_name
from ..storage.store import Fingerprint, Store
from ..trials.settings import TrialId
from .backends import Pools
from .fingerprint import CodeFingerprint, merge_entries, traced_entries
from .pending import PendingTrials, stored_shared_result, test_set_key
from .progress import Progress, show
from .task import Outcome, Pool, Step, Task

_WARNINGS_SHOWN = 20  # A model that warns with new numbers in every trial must not flood the terminal.


@dataclass(frozen=True)
class Failure:
    """A trial that gave no result."""

    case: Case
    trial_id: TrialId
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


def _shared_task(case: Case, key: str) -> _StoredTask:
    settings = case.experiment.kind.shared_settings(case.settings) or {}
    task = Task(Step.SHARED, case.experiment.target, settings, {}, f"the test set of {case.description()}")
    return _StoredTask(case.experiment.name, key, task)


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
        self._verified: dict[Any, Fingerprint] = {}
        self._inherited: dict[str, dict[str, str]] = {}  # By case: the entries of its shared work's fingerprint.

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
        keys = {case.key: key for case in cases.values() if (key := test_set_key(case))}
        distinct = {key: cases[case_key] for case_key, key in keys.items()}
        missing = []
        for key, case in distinct.items():
            self._store.index(case.experiment.name, key, repair=True)
            if stored_shared_result(case, self._store, self._code) is None:
                missing.append(_shared_task(case, key))
        failed = self._run_and_store(missing, "test sets")
        results: dict[str, Any] = {missing[index].key: outcome for index, outcome in failed.items()}
        inherited = {}
        for key, case in distinct.items():
            if shared := stored_shared_result(case, self._store, self._code):
                results[key] = {name: np.array(values) for name, values in json.loads(shared.payload).items()}
                inherited[key] = traced_entries(shared.fingerprint)
        self._inherited = {case_key: inherited.get(key, {}) for case_key, key in keys.items()}
        return {case_key: results.get(key) for case_key, key in keys.items()}

    def _run_and_store(self, tasks: Sequence[_StoredTask], label: str) -> dict[int, Outcome]:
        """Return the failures by index."""
        failed: dict[int, Outcome] = {}
        if not tasks or self._must_stop():
            return failed
        progress = Progress(label, len(tasks))
        with progress, closing(progress.run(self._pool, [each.task for each in tasks])) as outcomes:
            for index, outcome in outcomes:
                self._stats.trial_seconds += outcome.seconds
                if outcome.payload is None:
                    failed[index] = outcome
                    self._count_failure(tasks[index].task, outcome)
                    if self._must_stop():
                        break
                    continue
                stored = tasks[index]
                fingerprint = self._verified_fingerprint(stored, outcome)
                name = trial_name(stored.task.trial_id)
                self._store.append(stored.experiment, stored.key, name, fingerprint, outcome.payload)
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

    def _verified_fingerprint(self, stored: _StoredTask, outcome: Outcome) -> Fingerprint:
        """A trial depends on all that its test set did, though its own worker may have read none of that."""
        if (stored.key, outcome.fingerprint) not in self._verified:
            entries = merge_entries(dict(outcome.fingerprint), self._inherited.get(stored.key, {}))
            fingerprint = self._code.verified(
                tuple(sorted(entries.items())), stored.task.kind_target, stored.task.settings
            )
            self._verified[stored.key, outcome.fingerprint] = fingerprint
        return self._verified[stored.key, outcome.fingerprint]
