"""The dry run: count the trials, and time a few to estimate the rest. Nothing is written."""

import datetime
from collections.abc import Sequence

import numpy as np

from ..config.study import Case, ExecutionOptions, trial_name
from ..trials.settings import TrialId, digest
from .local import worker_count
from .memory import PROCESS_BYTES
from .pending import PendingTrials
from .progress import Progress
from .task import Pool, Step, Task


def _size(unit: TrialId) -> int:
    """A trial's time is taken to grow with the square of this."""
    return max((value for name, value in unit.items() if name != "trial"), default=0)


def _seconds(work: Sequence[tuple[Case, TrialId]], pool: Pool) -> float:
    """Time the smallest and the largest trial of each case, at one of its seeds, and interpolate."""
    alike: dict[str, tuple[Case, list[TrialId]]] = {}
    for case, unit in work:
        alike.setdefault(digest([case.experiment.name, case.settings | {"seed": 0}]), (case, []))[1].append(unit)
    tasks, owners = [], []
    for identity, (case, units) in alike.items():
        settings, shared, factor = case.experiment.kind.rehearsal(case.settings)
        for size, unit in {_size(unit): unit for unit in (min(units, key=_size), max(units, key=_size))}.items():
            label = f"{trial_name(unit)} of {case.description()}"
            tasks.append(Task(Step.TRIAL, case.experiment.target, settings, unit, label, shared))
            owners.append((identity, size, factor))
    timings: dict[str, list[tuple[int, float]]] = {identity: [] for identity in alike}
    with Progress("timing", len(tasks), quiet_at_first=True) as progress:
        for position, outcome in pool.outcomes(tasks, progress.notice):
            if outcome.record is None:
                raise ValueError(f"{tasks[position].label} failed: {outcome.cause}")
            identity, size, factor = owners[position]
            timings[identity].append((size**2, factor * outcome.seconds))
            progress.finished(outcome)
    return sum(
        np.interp([_size(unit) ** 2 for unit in units], *np.transpose(sorted(timings[identity]))).sum()
        for identity, (_, units) in alike.items()
    )


def describe(
    cases: Sequence[Case], pending: PendingTrials, execution: ExecutionOptions, pool: Pool, trial_bytes: float
) -> str:
    workers, to_compute = worker_count(execution), len(pending.work)
    seconds = _seconds(pending.work, pool) / workers if to_compute else 0.0
    lines = [
        f"{to_compute + pending.reused:,} trials in {len({case.key for case in cases})} cases: "
        f"{pending.reused:,} stored, {to_compute:,} to compute",
        *pending.reasons(),
        f"estimated time: {datetime.timedelta(seconds=int(seconds) + 1)} with {workers} worker(s)",
        f"estimated memory: {(PROCESS_BYTES + trial_bytes) / 1e9:.2f} GB for each worker",
    ]
    return "\n".join(lines)
