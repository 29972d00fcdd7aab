"""What is found out before any trial: which cases cannot run, and the memory and time that the others need."""

import datetime
import os
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import psutil

from ..config.experiment import Experiment
from ..config.study import Case, ExecutionOptions
from ..trials.kind import Kind, load_kind
from ..trials.plugins import DEPENDS, TargetError, find_file, strings_under, user_targets
from ..trials.settings import Settings, TrialId, digest
from .backends import Pools, is_remote, trial_slots, validate_backend, worker_count
from .calls import trial_task
from .inventory import PendingTrials
from .progress import progress_bar, run_tasks
from .task import Pool, Task

_PROCESS_BYTES = 300e6  # Python with numpy, scipy and numba loaded.


@dataclass(frozen=True)
class Validation:
    """A study's cases, divided into those that can run and those that cannot."""

    runnable: list[Case]
    refused: list[tuple[Case, str]]  # Each with the reason.
    trial_bytes: int  # Of the largest trial that can run.


def inspect_plugins(pools: Pools, experiment: Experiment, settings: Settings, execution: ExecutionOptions) -> Any:
    """What the kind's `inspect` finds."""
    task = Task("loading the plug-ins", _inspect, experiment.target, settings, only_loads=True)
    [found] = _load("loading", [task], execution, pools)
    if isinstance(found, str):
        raise ValueError(found)
    return found


def _inspect(kind: Kind, settings: Settings) -> Any:
    return kind.inspect(settings)


def validate_cases(cases: Sequence[Case], execution: ExecutionOptions, pools: Pools) -> Validation:
    """Find the cases that cannot run, and the memory that the others need."""
    validate_backend(execution)
    for text in {text for case in cases for text in strings_under(DEPENDS, case.settings)}:
        if not find_file(text, execution.import_path).exists():
            raise ValueError(f"{DEPENDS} names {text}, which does not exist")
    # No seed makes a case impossible, so a sweep over seeds is validated once.
    keys = [digest([_seedless_key(case), case.largest_trial()]) for case in cases]
    tasks = {key: _validation_task(case) for key, case in zip(keys, cases, strict=True)}
    answers = dict(zip(tasks, _load("validating", list(tasks.values()), execution, pools), strict=True))
    judged = [(case, answers[key]) for case, key in zip(cases, keys, strict=True)]
    return Validation(
        runnable=[case for case, answer in judged if not isinstance(answer, str)],
        refused=[(case, answer) for case, answer in judged if isinstance(answer, str)],
        trial_bytes=max((answer for answer in answers.values() if not isinstance(answer, str)), default=0),
    )


def _seedless_key(case: Case) -> str:
    return digest([case.experiment.name, case.experiment.target, case.settings | {"seed": 0}])


def _validation_task(case: Case) -> Task:
    call = _bytes_or_refusal, case.experiment.target, case.settings, (case.largest_trial(),)
    return Task(f"loading {case.description()}", *call, only_loads=True)


def _bytes_or_refusal(kind: Kind, settings: Settings, largest: TrialId) -> int | str:
    """The bytes that a case's largest trial needs, or the reason why it cannot run."""
    try:
        if hasattr(kind, "check"):  # A kind written for release 0.2 does both in one method.
            return int(kind.check(settings, largest))
        kind.validate(settings, largest)
        return int(kind.memory_estimate(settings, largest))
    except TargetError:  # No study may skip such a case.
        raise
    except ValueError as error:
        return str(error)


def _load(label: str, tasks: Sequence[Task], execution: ExecutionOptions, pools: Pools) -> list[Any]:
    """For each task that builds plug-ins, its result, or a text that says why they crashed.

    The user's need workers: loading them may end the process, or hang.
    """
    if not any(user_targets(task.settings) for task in tasks):
        with progress_bar(label, tasks, len(tasks)) as counted:
            return [task.function(load_kind(task.kind_target), task.settings, *task.arguments) for task in counted]
    outcomes = [outcome for _, outcome in sorted(run_tasks(label, pools.local(execution), tasks))]
    for message in sorted({message for outcome in outcomes for message in outcome.warnings}):
        warnings.warn(message, stacklevel=1)
    results = []
    for task, outcome in zip(tasks, outcomes, strict=True):
        if outcome.cause.startswith(("ValueError: ", "TargetError: ")):
            raise ValueError(outcome.cause.partition(": ")[2])
        crash = f"cannot load {', '.join(user_targets(task.settings)) or 'a case'}: {outcome.cause}"
        results.append(crash if outcome.cause else outcome.result)
    return results


def fit_to_memory(execution: ExecutionOptions, trial_bytes: float) -> ExecutionOptions:
    """Refuse a trial whose arrays alone exceed the limit. The rest is an estimate, which can only cost workers."""
    if is_remote(execution):
        return execution
    limit = memory_limit()
    needed = _PROCESS_BYTES + trial_bytes
    if trial_bytes > limit:
        raise ValueError(
            f"a trial needs about {needed / 1e9:,.1f} GB of memory, and the limit here is {limit / 1e9:.1f} GB; "
            "lower the degree or n_samples, or use index_set=hyperbolic_cross"
        )
    max_workers = max(int(limit / needed), 1)
    if worker_count(execution) <= max_workers:
        return execution
    cause = f"a worker needs about {needed / 1e9:.1f} GB of memory, and the limit here is {limit / 1e9:.1f} GB"
    if execution.n_jobs != -1:
        warnings.warn(f"{cause}; if workers die, set n_jobs={max_workers}", stacklevel=1)
        return execution
    warnings.warn(f"{cause}, so {max_workers} of {worker_count(execution)} cores are used", stacklevel=1)
    return replace(execution, n_jobs=max_workers)


def memory_limit(root: Path = Path("/")) -> float:
    """The bytes that this process may use: the least of the machine's, its control groups' and its Slurm job's."""
    return min([float(psutil.virtual_memory().total), *_cgroup_limits(root), *_slurm_limits()])


def _cgroup_limits(root: Path) -> Iterator[float]:
    """The limits of our control groups and of those above them, in both versions of the interface."""
    try:
        memberships = (root / "proc/self/cgroup").read_text().splitlines()
    except OSError:
        return
    for membership in memberships:
        _, controllers, group = membership.split(":", 2)
        if not controllers:  # Version 2.
            mount, name = root / "sys/fs/cgroup", "memory.max"
        elif "memory" in controllers.split(","):
            mount, name = root / "sys/fs/cgroup/memory", "memory.limit_in_bytes"
        else:
            continue
        own = Path(group.lstrip("/"))
        for folder in (own, *own.parents):
            try:
                yield float((mount / folder / name).read_text())
            except (OSError, ValueError):  # It is absent, or says "max".
                continue


def _slurm_limits() -> Iterator[float]:
    def variable(name: str) -> int:
        text = os.environ.get(name, "")
        return int(text) if text.isdigit() else 0

    megabytes = variable("SLURM_MEM_PER_NODE") or variable("SLURM_MEM_PER_CPU") * variable("SLURM_CPUS_ON_NODE")
    if megabytes:
        yield megabytes * 2.0**20


def dry_run_report(
    cases: Sequence[Case], pending: PendingTrials, execution: ExecutionOptions, pool: Pool, trial_bytes: float
) -> str:
    """Count the trials, and time a few to estimate the rest. Nothing is written."""
    workers = trial_slots(execution)
    to_compute = len(pending.work)
    seconds = _estimate_seconds(pending.work, pool) / workers if to_compute else 0.0
    lines = [
        f"{to_compute + pending.reused:,} trials in {len({case.key for case in cases})} cases: "
        f"{pending.reused:,} stored, {to_compute:,} to compute",
        *pending.reasons({case.key for case in cases}),
        f"estimated time: {datetime.timedelta(seconds=int(seconds) + 1)} with {workers} worker(s)",
        f"estimated memory: {(_PROCESS_BYTES + trial_bytes) / 1e9:.2f} GB for each worker",
    ]
    return "\n".join(lines)


def _estimate_seconds(work: Sequence[tuple[Case, TrialId]], pool: Pool) -> float:
    """Time the smallest and the largest trial of each case, at one of its seeds, and interpolate."""
    cases: dict[str, Case] = {}
    trials: dict[str, list[TrialId]] = defaultdict(list)
    for case, trial in work:
        key = _seedless_key(case)
        cases.setdefault(key, case)
        trials[key].append(trial)

    tasks, origins = [], []
    for key, case in cases.items():
        settings, shared, factor = case.experiment.kind.dry_run_trial(case.settings)
        extremes = min(trials[key], key=_cost), max(trials[key], key=_cost)
        for cost, trial in {_cost(trial): trial for trial in extremes}.items():
            tasks.append(trial_task(replace(case, settings=settings), trial, shared))
            origins.append((key, cost, factor))

    seconds_by_cost: dict[str, dict[int, float]] = defaultdict(dict)
    for index, outcome in run_tasks("timing", pool, tasks):
        if outcome.cause:
            raise ValueError(f"{tasks[index].label} failed: {outcome.cause}")
        key, cost, factor = origins[index]
        seconds_by_cost[key][cost] = factor * outcome.seconds

    total = 0.0
    for key, timings in seconds_by_cost.items():
        costs, seconds = zip(*sorted(timings.items()), strict=True)
        total += np.interp([_cost(trial) for trial in trials[key]], costs, seconds).sum()
    return total


def _cost(trial: TrialId) -> int:
    """A trial's time is taken to grow with the square of its sample count or degree."""
    size = max((value for name, value in trial.items() if name != "trial"), default=0)
    return size**2
