"""How a worker makes a task's call. It reads and writes no result files, so workers need no shared disk."""

import os
import time
import traceback
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path

from threadpoolctl import ThreadpoolController

from ..trials import generators, metric, objects, plugins, problem
from ..trials.kind import load_kind
from ..trials.plugins import targets_in
from ..trials.settings import Settings, cached_on, clear_caches, digest, plug_ins_of_trial, seed_settings
from .fingerprint import Entries, Project, has_key, merge_entries
from .isolation import UserModules, numba_cache_keyed_by
from .model_cache import CachedModel, cache_folder
from .reads import Reads
from .task import THREAD_VARIABLES, Outcome, Task


class TaskRunner:
    """Runs the tasks of one command in this process."""

    def __init__(self, import_path: Sequence[str], *, in_worker: bool) -> None:
        plugins.allow_imports(import_path)
        clear_caches()  # What this process has built already was not watched.
        self._project = Project(import_path)
        self._reads = Reads(self._project, cache_folder())
        self._modules = UserModules(self._project.finder, in_worker=in_worker)
        self._load_kind = cache(load_kind.__wrapped__)
        pools = ThreadpoolController()
        chosen = {library for library, variable in THREAD_VARIABLES.items() if os.environ.get(variable)}
        self._thread_pools = pools.select(internal_api=list({pool["internal_api"] for pool in pools.info()} - chosen))
        self._warmed_up: set[str] = set()

    def perform(self, task: Task, start_clock: Callable[[], object] = lambda: None) -> Outcome:
        """Run a task. `start_clock` is called once the libraries and plug-ins are loaded."""
        objects.receive(task.snapshots)
        fingerprint = self._project.expected(task.kind_target, task.settings)
        is_built_in = self._is_built_in(task)
        with ExitStack() as stack:
            stack.enter_context(self._thread_pools.limit(limits=1))
            caught = stack.enter_context(warnings.catch_warnings(record=True))
            warnings.simplefilter("always", UserWarning)
            if not is_built_in:
                stack.enter_context(self._users_code(task, fingerprint))
            kind = self._load_kind(task.kind_target)
            if task.trial_id and (identity := digest([task.kind_target, task.settings])) not in self._warmed_up:
                kind.warm_up(task.settings)
                if is_built_in:  # The user's plug-ins are built again for each trial.
                    self._warmed_up.add(identity)
            if not is_built_in and not task.only_loads:
                stack.enter_context(self._seeded(task))
                model = self._project.finder.code_of(targets_in(task.settings.get("model")))
                code = self._project.code(task.kind_target, task.settings)
                stack.enter_context(self._modules.discarding_changes(code, model))
            if not task.only_loads:
                start_clock()
            started = time.perf_counter()
            result = task.function(kind, task.settings, *task.arguments)
            seconds = time.perf_counter() - started
        return Outcome(result, fingerprint, seconds, tuple({str(warning.message) for warning in caught}))

    def _is_built_in(self, task: Task) -> bool:
        """Whether the task has no code of the user's, no file among its settings, and no cache."""
        has_code = any(map(plugins.is_user_target, (task.kind_target, *targets_in(task.settings))))
        has_file = any(os.path.isfile(plugins.find_file(text)) for _, text in objects.strings_of(task.settings))
        return not (has_code or has_file or has_key(plugins.CACHE, task.settings))

    @contextmanager
    def _users_code(self, task: Task, fingerprint: Entries) -> Iterator[None]:
        """A block in which all plug-ins but the model start afresh. What they read is added to `fingerprint`."""
        code = self._project.code(task.kind_target, task.settings)
        cached_models: list[CachedModel] = []

        def cached_model(settings: Settings) -> CachedModel:
            # A test set, or its probe, comes before all trials. So that is when the cache is verified.
            model = CachedModel(settings, self._project, self._reads, verify=not task.trial_id)
            cached_models.append(model)
            return model

        def so_far() -> Entries:
            return fingerprint | self._reads.entries(task.kind_target, task.settings)

        with (
            self._modules.in_use(code),
            numba_cache_keyed_by(lambda: digest(so_far())),
            problem.caching_with(cached_model),
            self._reads.recording(code, task.settings),
        ):
            model_targets = targets_in(task.settings.get("model"))
            objects.forget([each for each in targets_in(task.settings) if each not in model_targets])
            plug_ins_of_trial.clear()
            yield
        fingerprint |= so_far()
        for model in cached_models:
            fingerprint |= merge_entries(fingerprint, model.used)

    @contextmanager
    def _seeded(self, task: Task) -> Iterator[None]:
        """A block in which every generator that a plug-in may use has the task's own seed."""
        seed = int(digest([task.settings.get("seed"), seed_settings(task.settings), task.trial_id]), 16)
        if targets_in(task.settings.get("model")):
            with suppress(ValueError):  # A task that needs the model raises this again.
                generators.reseed_named(_generators_of_model(task.settings), seed, "model")
        for (builder, _), plug_in in plug_ins_of_trial.items():
            if builder.__module__ != metric.__name__:  # A metric with a fixed seed judges all trials by the same draws.
                generators.reseed_named(generators.generators_in(plug_in), seed, builder.__name__)
        for position, generator in enumerate(objects.generators_in(task.settings)):
            generators.reseed(generator, seed, position)
        self._modules.reseed_generators(seed)
        generators.seed_compiled_code(seed % 2**31)
        with generators.seeded_globals(seed):
            yield


@cached_on("model", "distribution", "dimension", *problem.FIELD_KEYS)
def _generators_of_model(settings: Settings) -> list[object]:
    model = problem.model_of(settings)
    found = generators.generators_in(model)
    if found:  # What the model draws on its first call, such as coefficients, must be the same in every worker.
        problem.run_model(model, problem.probe_point(settings))
    return found


def failure(error: BaseException) -> Outcome:
    """The outcome of a task that raised this error."""
    frames = traceback.extract_tb(error.__traceback__)[1:]
    where = tuple(f"{Path(frame.filename).name}:{frame.lineno} in {frame.name}" for frame in frames)
    return Outcome(cause=f"{type(error).__name__}: {error}", frames=where)
