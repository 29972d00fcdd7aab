"""Compute the test sets and trials that a store lacks, and store each as it arrives."""

import warnings
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import cached_property
from typing import Any

from ..config.overrides import split_prefix
from ..config.study import Case, Study, command_line
from ..trials.settings import SEED_RULE, TrialId
from .backends import Pools
from .calls import probe_task, test_set_task, trial_task
from .inventory import Inventory, test_set_key
from .progress import run_tasks, show
from .task import Outcome, Pool, Task

_WARNINGS_SHOWN = 20  # A model that warns with new numbers in every trial must not flood the terminal.


class Runner:
    """Runs tasks until `max_failures` is reached. A cluster starts only if there are any."""

    def __init__(self, study: Study, inventory: Inventory, pools: Pools) -> None:
        self.computed = 0
        self.trial_seconds = 0.0  # Summed over the workers.
        self.failures: dict[str, list[dict[str, Any]]] = defaultdict(list)  # For each experiment's failures.json.
        self._study = study
        self._inventory = inventory
        self._pools = pools
        self._failed_test_sets: dict[str | None, Outcome] = {}

    @cached_property
    def _pool(self) -> Pool:
        return self._pools.for_trials(self._study.execution)

    def renew_test_sets(self, cases: Sequence[Case], work: Sequence[tuple[Case, TrialId]]) -> bool:
        """Compute those that these trials lack, and those of models that have changed. True if there were any."""
        with_work = {case.key: case for case, _ in work}
        wanted = {test_set_key(case): case for case in with_work.values() if self._inventory.test_set(case) is None}
        wanted = {key: case for key, case in wanted.items() if key is not None and key not in self._failed_test_sets}
        changed = self._changed_models(cases, with_work)
        renewed = list((wanted | changed).values())
        for index, outcome in self._run("test sets", [test_set_task(case) for case in renewed]):
            case = renewed[index]
            if not outcome.cause:
                self._inventory.add_test_set(case, outcome)
            elif test_set_key(case) in changed:
                raise ValueError(f"the model has changed, and {test_set_task(case).label} now fails: {outcome.cause}")
            else:
                self._failed_test_sets[test_set_key(case)] = replace(outcome, cause=f"{outcome.cause} (test set)")
        return bool(renewed)

    def _changed_models(self, cases: Sequence[Case], with_work: Collection[str]) -> dict[str | None, Case]:
        """Run the probes, and return a case for each stored test set that its model no longer gives."""
        probes = {}
        for case in cases:
            if (value := self._inventory.probe_value(case, has_work=case.key in with_work)) is not None:
                probes[test_set_key(case)] = case, probe_task(case, value)
        if not probes:
            return {}
        probed, tasks = zip(*probes.values(), strict=True)
        outcomes = run_tasks("probing", self._pool, tasks)
        return {test_set_key(probed[index]): probed[index] for index, outcome in outcomes if outcome.result}

    def run_trials(self, work: Sequence[tuple[Case, TrialId]]) -> None:
        """Compute and store these trials, whose test sets have been renewed."""
        cases = {case.key: case for case, _ in work}
        blocked = {key: self._failed_test_sets.get(test_set_key(case)) for key, case in cases.items()}
        test_sets = {key: self._inventory.test_set(case) for key, case in cases.items()}
        runnable, tasks = [], []
        for case, trial_id in work:
            if failed_test_set := blocked[case.key]:
                self._record_failure(case, trial_id, failed_test_set)
            else:
                test_set = test_sets[case.key]
                runnable.append((case, trial_id))
                tasks.append(trial_task(case, trial_id, test_set and test_set.columns))
        failed, not_run = {}, len(tasks)
        for index, outcome in self._run("trials", tasks):
            not_run -= 1
            if outcome.cause:
                failed[index] = outcome
            else:
                self._inventory.add_trial(*runnable[index], outcome)
                self.computed += 1
        for index in sorted(failed):
            self._record_failure(*runnable[index], failed[index])
        if not_run:
            show(f"stopped at max_failures={self._study.execution.max_failures}; {not_run:,} trial(s) were not run")

    def _record_failure(self, case: Case, trial_id: TrialId, outcome: Outcome) -> None:
        rerun = _rerun_command(case, trial_id, self._study)
        record = {"case": case.key, "unit": trial_id, "cause": outcome.cause, "where": outcome.frames, "rerun": rerun}
        self.failures[case.experiment.name].append(record)

    def _run(self, label: str, tasks: Sequence[Task]) -> Iterator[tuple[int, Outcome]]:
        if not tasks or self._must_stop():
            return
        warned: Counter[str] = Counter()
        with closing(run_tasks(label, self._pool, tasks, delayed=False)) as outcomes:
            for index, outcome in outcomes:
                self.trial_seconds += outcome.seconds
                warned.update(outcome.warnings)
                yield index, outcome
                if outcome.cause:
                    self._count_failure(tasks[index], outcome)
                if self._must_stop():
                    break
        self._inventory.store.sync()
        for message, count in sorted(warned.items())[:_WARNINGS_SHOWN]:
            warnings.warn(f"{message} (in {count:,} of {len(tasks):,} {label})", stacklevel=1)

    def _count_failure(self, task: Task, outcome: Outcome) -> None:
        """The command's first failure is shown at once, since the rest of the run may take hours."""
        if not self._pools.failed_tasks:
            place = f" ({outcome.frames[-1]})" if outcome.frames else ""
            show(f"failed: {task.label}: {outcome.cause}{place}")
            if self._study.execution.max_failures is None:
                show("the other trials go on; max_failures=N would stop the run")
        self._pools.failed_tasks += 1

    def _must_stop(self) -> bool:
        limit = self._study.execution.max_failures
        return limit is not None and self._pools.failed_tasks >= limit


def _rerun_command(case: Case, trial_id: TrialId, study: Study) -> str:
    """The command that reruns one trial alone."""
    seed_rule = [] if study.config["seed_rule"] == SEED_RULE else [f"seed_rule={study.config['seed_rule']}"]
    trial_keys = {("only_trial" if key == "trial" else key): value for key, value in trial_id.items()}
    trial_keys = {key: value for key, value in trial_keys.items() if key in case.experiment.kind.scope_keys}
    overrides = [text for text in case.overrides if split_prefix(text.partition("=")[0])[1] not in trial_keys]
    overrides += [f"{key}={value}" for key, value in trial_keys.items()]
    return command_line("run", [*overrides, *seed_rule, "n_jobs=1", "output=outputs/rerun"], study.config_dir)
