"""The dry run: count the trials, and time a few to estimate the rest. Nothing is written."""

import datetime
from collections.abc import Sequence

import numpy as np

from ..storage.store import Store
from ..studies.case import Case, Settings, Unit, code_version
from .backends import worker_count
from .runner import missing_work
from .worker import Task, perform

_TEST_POINTS = 200
_PROBE_GRID = 4


def _seconds(case: Case, unit: Unit) -> float:
    """Time a trial, on a coarse grid and a small stand-in test set, and scale it up."""
    settings, factor = dict(case.settings), 1.0
    if "test_points" in settings:
        settings["test_points"] = min(settings["test_points"], _TEST_POINTS)
    if settings.get("grid", 0) > _PROBE_GRID:
        power = (settings["strategy"] == "exhaustive") + (settings["columns"] is None)
        settings["grid"], factor = _PROBE_GRID, (settings["grid"] / _PROBE_GRID) ** power
    shared = {"values": np.zeros(settings.get("test_points", 0)), "floor": [0.0], "probe": [0.0]}
    outcome = perform(0, Task(case.experiment, case.key, settings, unit, shared, code_version()))[1]
    if outcome.record is None:
        raise ValueError(f"a trial of {' '.join(case.overrides)} failed: {outcome.cause}")
    return factor * outcome.seconds


def describe(cases: Sequence[Case], store: Store, config: Settings, worker_bytes: float) -> str:
    work, reused = missing_work(cases, store, repair=False)
    by_case: dict[str, tuple[Case, list[Unit]]] = {}
    for case, unit in work:
        by_case.setdefault(case.key, (case, []))[1].append(unit)
    total, warm = 0.0, set()
    for case, units in by_case.values():
        sizes = [unit.get("n_samples", unit.get("degree", 0)) for unit in units]
        small, large = units[int(np.argmin(sizes))], units[int(np.argmax(sizes))]
        if case.experiment not in warm:  # The first call loads or compiles the kernels.
            warm.add(case.experiment)
            _seconds(case, small)
        first = _seconds(case, small)
        last = first if min(sizes) == max(sizes) else _seconds(case, large)
        total += np.interp(np.square(sizes), np.square([min(sizes), max(sizes)]), [first, last]).sum()
    workers = worker_count(config)
    return (
        f"{len(work) + reused:,} trials in {len({case.key for case in cases})} cases: "
        f"{reused:,} stored, {len(work):,} to compute\n"
        f"estimated time: {datetime.timedelta(seconds=int(total / workers) + 1)} with {workers} worker(s)\n"
        f"estimated memory: {worker_bytes / 1e9:.2f} GB for each worker"
    )
