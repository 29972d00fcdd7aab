"""What runs in a worker. It reads and writes no result files, so workers need no shared disk."""

import json
import os
import time
import traceback
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from threadpoolctl import ThreadpoolController

from ..trials import plugins
from ..trials.kind import Kind, load_kind, preflight
from ..trials.settings import digest
from .task import THREAD_VARIABLES, Outcome, Step, Task
from .tracing import CodeTracer


class TaskRunner:
    def __init__(self, import_path: Sequence[str], *, in_worker: bool) -> None:
        plugins.allow_imports(import_path)
        self._tracer = CodeTracer(import_path, in_worker=in_worker)
        pools = ThreadpoolController()
        chosen = {library for library, variable in THREAD_VARIABLES.items() if os.environ.get(variable)}
        self._thread_pools = pools.select(internal_api=list({pool["internal_api"] for pool in pools.info()} - chosen))
        self._warmed_up: set[str] = set()

    def perform(self, task: Task, start_clock: Callable[[], object] = lambda: None) -> Outcome:
        """Run a task. `start_clock` is called once the libraries and plug-ins are loaded."""
        self._tracer.expect(task.kind, task.settings)
        with self._thread_pools.limit(limits=1), warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            kind = load_kind(task.kind)
            if task.step is Step.TRIAL:
                self._warm_up(kind, task)
            if task.step in (Step.SHARED, Step.TRIAL):
                start_clock()
            started = time.perf_counter()
            record = _as_json(_result(kind, task))
            seconds = time.perf_counter() - started
        messages = tuple({str(warning.message) for warning in caught})
        return Outcome(record, self._tracer.ran(task.kind, task.settings), seconds, messages)

    def _warm_up(self, kind: Kind, task: Task) -> None:
        identity = digest([task.kind, task.settings])
        if identity not in self._warmed_up:
            kind.warm_up(task.settings)
            self._warmed_up.add(identity)


def _result(kind: Kind, task: Task) -> Any:
    if task.step is Step.INSPECT:
        return kind.inspect(task.settings)
    if task.step is Step.VALIDATE:
        return preflight(kind, task.settings, task.unit)
    if task.step is Step.SHARED:
        return kind.shared(task.settings)
    columns = kind.trial(task.settings, task.unit, task.shared)
    if len({len(values) for values in columns.values()}) != 1:
        raise ValueError("a trial must return columns, all of one length")
    return columns


def _as_json(result: Any) -> bytes:
    def plain(value: Any) -> Any:
        if isinstance(value, np.ndarray | np.generic):
            return value.tolist()
        raise TypeError(f"a trial's result cannot hold a {type(value).__name__}")

    try:
        return json.dumps(result, allow_nan=False, separators=(",", ":"), default=plain).encode()
    except ValueError:
        raise ValueError("the result holds NaN or infinity") from None


def failure(error: BaseException) -> Outcome:
    frames = traceback.extract_tb(error.__traceback__)[1:]
    where = tuple(f"{Path(frame.filename).name}:{frame.lineno} in {frame.name}" for frame in frames)
    return Outcome(None, cause=f"{type(error).__name__}: {error}", frames=where)
