"""What runs in a worker. It reads and writes no result files, so workers need no shared disk."""

import gc
import json
import os
import threading
import time
import traceback
import warnings
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from threadpoolctl import ThreadpoolController

from ..kinds import kind_of
from ..studies.case import Settings, Unit, code_version


class Task(NamedTuple):
    """A trial, or with an empty unit the work that trials share.

    Being a tuple keeps joblib from scattering it on Dask, where scattered data dies with its worker.
    """

    experiment: str
    key: str
    settings: Settings
    unit: Unit
    shared: Any
    version: str


class Outcome(NamedTuple):
    record: bytes | None  # JSON for the store, or None if the task failed.
    seconds: float = 0.0
    warnings: tuple[str, ...] = ()
    cause: str = ""
    frames: tuple[str, ...] = ()


@cache
def _thread_pools() -> ThreadpoolController:
    return ThreadpoolController()


@cache
def _end_with(parent: int | None) -> None:
    """A pool's workers would outlive a killed run by minutes, and keep its terminal open."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@cache
def _freeze_after_first(experiment: str, is_trial: bool) -> None:
    """Without psutil, joblib's workers collect garbage every second. Spare them the libraries that a task loaded."""
    gc.collect()
    gc.freeze()


def perform(position: int, task: Task, parent: int | None = None) -> tuple[int, Outcome]:
    """Run a task on one BLAS thread. `parent` is the run's process, if this worker is its child."""
    is_child = parent not in (None, os.getpid())
    if is_child and os.name == "posix":
        _end_with(parent)
    started = time.perf_counter()
    try:
        if task.version != code_version():
            raise RuntimeError(f"this worker has christoffel-csa {code_version()}, but the run has {task.version}")
        kind = kind_of(task.experiment)
        with _thread_pools().limit(limits=1), warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            columns = kind.trial(task.settings, task.unit, task.shared) if task.unit else kind.shared(task.settings)
        seconds = time.perf_counter() - started
        record = json.dumps(columns, allow_nan=False, separators=(",", ":")).encode()
        if is_child:
            _freeze_after_first(task.experiment, bool(task.unit))
        return position, Outcome(record, seconds, tuple({str(warning.message) for warning in caught}))
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)[1:]
        where = tuple(f"{Path(frame.filename).name}:{frame.lineno} in {frame.name}" for frame in frames)
        return position, Outcome(None, cause=f"{type(error).__name__}: {error}", frames=where)
