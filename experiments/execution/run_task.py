"""What runs in a worker. It reads and writes no result files, so workers need no shared disk."""

import json
import os
import pickle
import re
import time
import traceback
import warnings
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np
from threadpoolctl import ThreadpoolController

from ..trials import objects, plugins, problem
from ..trials.kind import Kind, load_kind, validate_and_estimate
from ..trials.replay import replay
from ..trials.settings import Settings, clear_caches, digest, seed_settings
from .fingerprint import PROBE, has_changed, merge_entries
from .isolation import UserModules, numba_cache_keyed_by
from .model_cache import CachedModel, cache_folder
from .task import THREAD_VARIABLES, Outcome, Step, Task
from .tracing import Tracer


class TaskRunner:
    """Runs the tasks of one command in this process."""

    def __init__(self, import_path: Sequence[str], *, in_worker: bool) -> None:
        plugins.allow_imports(import_path)
        clear_caches()  # What this process has built already was not traced.
        self._tracer = Tracer(import_path, cache_folder())
        self._modules = UserModules(in_worker=in_worker)
        self._load_kind = cache(load_kind.__wrapped__)
        pools = ThreadpoolController()
        chosen = {library for library, variable in THREAD_VARIABLES.items() if os.environ.get(variable)}
        self._thread_pools = pools.select(internal_api=list({pool["internal_api"] for pool in pools.info()} - chosen))
        self._warmed_up: set[str] = set()

    def perform(self, task: Task, start_clock: Callable[[], object] = lambda: None) -> Outcome:
        """Run a task. `start_clock` is called once the libraries and plug-ins are loaded."""
        objects.receive(task.snapshots)
        context = self._tracer.context(task.kind_target, task.settings)
        cached_models: list[CachedModel] = []
        with ExitStack() as stack:
            stack.enter_context(self._thread_pools.limit(limits=1))
            caught = stack.enter_context(warnings.catch_warnings(record=True))
            warnings.simplefilter("always", UserWarning)
            if context.is_traced:
                stack.enter_context(self._modules.in_use(context.modules))
                stack.enter_context(numba_cache_keyed_by(lambda: digest(self._tracer.fingerprint(context))))
                stack.enter_context(problem.caching_with(partial(self._cached_model, task, cached_models)))
                stack.enter_context(self._tracer.tracing(context))
            kind = self._load_kind(task.kind_target)
            self._warm_up(kind, task)
            if context.is_traced:
                trial_id = plugins.without(task.trial_id, kind.row_keys) if task.step is Step.REPLAY else task.trial_id
                seed = int(digest([task.settings.get("seed"), seed_settings(task.settings), trial_id]), 16)
                stack.enter_context(plugins.seeded_globals(seed))
                self._modules.reseed_generators(seed, objects.generators_in(task.settings))
            if task.step not in (Step.INSPECT, Step.VALIDATE):
                start_clock()
            started = time.perf_counter()
            result = _result(kind, task)
            seconds = time.perf_counter() - started

        entries = dict(self._tracer.fingerprint(context))
        for model in cached_models:
            entries = merge_entries(entries, model.used)
        if task.step is Step.SHARED and _has_users_model(task) and "probe" in result:
            entries[PROBE] = repr(float(result["probe"][0]))
        messages = tuple({str(warning.message) for warning in caught})
        payload = pickle.dumps(result) if task.step is Step.REPLAY else _as_json(result)
        return Outcome(payload, tuple(sorted(entries.items())), seconds, messages)

    def _cached_model(self, task: Task, made: list[CachedModel], settings: Settings) -> CachedModel:
        """A test set or its probe comes before all trials, so that is when the cache is verified."""
        verify = task.step in (Step.SHARED, Step.PROBE)
        made.append(CachedModel(problem.model_of(settings), settings, self._tracer, verify=verify))
        return made[-1]

    def _warm_up(self, kind: Kind, task: Task) -> None:
        if task.step in (Step.SHARED, Step.PROBE) and _has_users_model(task):
            plugins.locate(task.settings["model"]["_target_"])  # Its module's generators are then there to be seeded.
        identity = digest([task.kind_target, task.settings])
        if task.step in (Step.TRIAL, Step.REPLAY) and identity not in self._warmed_up:
            kind.warm_up(task.settings)
            self._warmed_up.add(identity)


def _has_users_model(task: Task) -> bool:
    node = task.settings.get("model")
    return isinstance(node, dict) and plugins.is_user_target(node.get("_target_"))


def _result(kind: Kind, task: Task) -> Any:
    if task.step is Step.INSPECT:
        return kind.inspect(task.settings)
    if task.step is Step.VALIDATE:
        return validate_and_estimate(kind, task.settings, task.trial_id)
    if task.step is Step.SHARED:
        return kind.shared(task.settings)
    if task.step is Step.PROBE:
        model = problem.runnable_model(task.settings)
        point = problem.probe_point(task.settings)
        with suppress(Exception):  # Some models refuse a single point.
            return has_changed(lambda: float(problem.run_model(model, point)[0]), task.shared)
        return False
    if task.step is Step.REPLAY:
        return replay(kind, task.settings, task.trial_id, task.shared)
    columns = kind.trial(task.settings, task.trial_id, task.shared)
    if len({len(values) for values in columns.values()}) != 1:
        raise ValueError("a trial must return columns, all of one length")
    return columns


def _as_json(result: Any) -> bytes:
    def to_builtin(value: Any) -> Any:
        if isinstance(value, np.ndarray | np.generic):
            return value.tolist()
        raise TypeError(f"a trial's result cannot hold a {type(value).__name__}")

    def is_finite(value: Any) -> bool:
        return not re.search("NaN|Infinity", json.dumps(value, default=to_builtin))

    try:
        return json.dumps(result, allow_nan=False, separators=(",", ":"), default=to_builtin).encode()
    except ValueError:
        names = [name for name, values in result.items() if not is_finite(values)] if isinstance(result, dict) else []
        raise ValueError(f"the result holds NaN or infinity, in {', '.join(names) or 'its values'}") from None


def failure(error: BaseException) -> Outcome:
    """The outcome of a task that raised this error."""
    frames = traceback.extract_tb(error.__traceback__)[1:]
    where = tuple(f"{Path(frame.filename).name}:{frame.lineno} in {frame.name}" for frame in frames)
    return Outcome(None, cause=f"{type(error).__name__}: {error}", frames=where)
