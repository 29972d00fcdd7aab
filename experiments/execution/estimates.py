"""The memory and the time that a study needs, and the workers that this machine has room for."""

import datetime
import os
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
import psutil

from ..config.study import Case, ExecutionOptions, Study, distinct_cases
from ..trials.settings import TrialId
from .backends import is_remote, trial_slots, worker_count
from .calls import trial_task
from .inventory import PendingTrials
from .preflight import seedless_key
from .progress import run_tasks
from .task import Pool

_PROCESS_BYTES = 300e6  # Python with numpy, scipy and numba loaded.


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
            with suppress(OSError, ValueError):  # It is absent, or says "max".
                yield float((mount / folder / name).read_text())


def _slurm_limits() -> Iterator[float]:
    def variable(name: str) -> int:
        text = os.environ.get(name, "")
        return int(text) if text.isdigit() else 0

    megabytes = variable("SLURM_MEM_PER_NODE") or variable("SLURM_MEM_PER_CPU") * variable("SLURM_CPUS_ON_NODE")
    if megabytes:
        yield megabytes * 2.0**20


def dry_run_report(study: Study, pending: PendingTrials, pool: Pool) -> str:
    """Count the trials, and time a few to estimate the rest. Nothing is written."""
    workers = trial_slots(study.execution)
    wanted = {case.key: len(trials) for case, trials in distinct_cases(study.cases)}
    total, to_compute = sum(wanted.values()), len(pending.work)
    seconds = _estimate_seconds(pending.work, pool) / workers if to_compute else 0.0
    lines = [
        f"{total:,} trials in {len(wanted)} cases: {total - to_compute:,} stored, {to_compute:,} to compute",
        *pending.reasons(wanted),
        f"estimated time: {datetime.timedelta(seconds=int(seconds) + 1)} with {workers} worker(s)",
        f"estimated memory: {(_PROCESS_BYTES + study.trial_bytes) / 1e9:.2f} GB for each worker",
    ]
    return "\n".join(lines)


def _estimate_seconds(work: Sequence[tuple[Case, TrialId]], pool: Pool) -> float:
    """Time the smallest and the largest trial of each case, at one of its seeds, and interpolate."""
    groups = defaultdict(list)
    for case, trial in work:
        groups[seedless_key(case)].append((case, trial))

    tasks, weights = [], []  # The interpolation is linear, so the total is a weighted sum of the timings.
    for group in groups.values():
        (case, *_), trials = zip(*group, strict=True)
        settings, shared, factor = case.experiment.kind.dry_run_trial(case.settings)
        extremes = {_cost(trial): trial for trial in (min(trials, key=_cost), max(trials, key=_cost))}
        for trial, unit in zip(extremes.values(), np.eye(len(extremes)), strict=True):
            tasks.append(trial_task(replace(case, settings=settings), trial, shared))
            weights.append(factor * np.interp(list(map(_cost, trials)), list(extremes), unit).sum())

    total = 0.0
    for index, outcome in run_tasks("timing", pool, tasks):
        if outcome.cause:
            raise ValueError(f"{tasks[index].label} failed: {outcome.cause}")
        total += weights[index] * outcome.seconds
    return total


def _cost(trial: TrialId) -> int:
    """A trial's time is taken to grow with the square of its sample count or degree."""
    size = max((value for name, value in trial.items() if name != "trial"), default=0)
    return size**2
