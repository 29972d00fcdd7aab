"""The backends: which pool runs a study's tasks."""

import pickle
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager
from functools import partial

import joblib

from csa.validation import choice, number

from ..config.study import ExecutionOptions
from ..trials import plugins
from . import cluster, slurm
from .run_task import TaskRunner, failure
from .task import Outcome, Outcomes, Pool, SlowCallback, Task
from .worker import Supervisor, take_supervisor

_OPTIONS: dict[str, tuple[str, ...]] = {"local": (), "dask": ("address", "timeout"), "slurm": slurm.KEYS, "debug": ()}


def worker_count(execution: ExecutionOptions) -> int:
    """The number of workers on this machine."""
    return joblib.cpu_count() if execution.n_jobs == -1 else execution.n_jobs


def trial_slots(execution: ExecutionOptions) -> int:
    """How many trials run at once. A cluster at `backend.address` is taken to be as large as this machine."""
    if execution.backend["name"] == "slurm":
        options = slurm.read_options(execution.backend)
        return options["jobs"] * options["cores"]
    return worker_count(execution)


def is_remote(execution: ExecutionOptions) -> bool:
    """Whether trials run elsewhere, so that this machine's cores and memory do not limit them."""
    return execution.backend.get("address") is not None or execution.backend.get("name") == "slurm"


def _run_in_workers(
    supervisor: Supervisor, execution: ExecutionOptions, tasks: Sequence[Task], on_slow: SlowCallback
) -> Outcomes:
    """joblib hands the tasks to threads, each of which waits for one worker process on this machine."""
    abandoned = threading.Event()

    def run_one(index: int, task: Task) -> tuple[int, Outcome]:
        report_slow = partial(on_slow, task.label)
        return index, supervisor.run(pickle.dumps(task), execution.trial_timeout, report_slow, abandoned.is_set)

    # One task to a batch: a batch would hold finished trials back from the store.
    parallel = joblib.Parallel(worker_count(execution), "threading", return_as="generator_unordered", batch_size=1)
    results = parallel(joblib.delayed(run_one)(index, task) for index, task in enumerate(tasks))
    try:
        for result in results:  # noqa: UP028 - `yield from` would close it before we silence its warning.
            yield result
    finally:
        abandoned.set()
        with warnings.catch_warnings(action="ignore"):
            results.close()


def _run_here(runner: TaskRunner, tasks: Sequence[Task], on_slow: SlowCallback) -> Outcomes:
    """An exception ends the command with its traceback, for a debugger to pick up."""
    for index, task in enumerate(tasks):
        try:
            outcome = runner.perform(task)
        except (ValueError, OverflowError, OSError, MemoryError, SystemExit) as error:
            if not task.only_loads:  # The command would take these for bad input.
                raise RuntimeError(f"{task.label} failed") from error
            outcome = failure(error)
        yield index, outcome


def _open_cluster(execution: ExecutionOptions) -> AbstractContextManager[cluster.ClusterPool]:
    session = cluster.ClusterSession(execution.import_path, execution.trial_timeout)
    if execution.backend["name"] == "slurm":
        return slurm.open_pool(slurm.read_options(execution.backend), session)
    timeout = number("backend.timeout", execution.backend.get("timeout", 60), above=0)
    return cluster.open_pool(execution.backend.get("address"), worker_count(execution), timeout, session)


def validate_backend(execution: ExecutionOptions) -> None:
    """Refuse the options that the chosen backend cannot honour."""
    name = execution.backend["name"]
    options = choice("backend", name, _OPTIONS)
    for key in plugins.options(execution.backend):
        if key not in options:
            raise ValueError(f"backend {name} has no option {key}; it has {', '.join(options) or 'none'}")
    if name == "slurm":
        slurm.read_options(execution.backend)
    if name == "debug" and execution.trial_timeout is not None:
        raise ValueError("backend=debug runs trials in this process, where trial_timeout cannot stop them")
    if is_remote(execution) and execution.n_jobs != -1:
        warnings.warn("n_jobs does not limit a cluster; all its workers are used", stacklevel=1)


class Pools:
    """A command's pools. Its workers, and its cluster, are started once and serve all its steps."""

    def __init__(self, supervisor: Supervisor, clusters: ExitStack) -> None:
        self.failed_tasks = 0  # Trials and test sets, over all the steps.
        self._supervisor = supervisor
        self._clusters = clusters
        self._cluster: Pool | None = None

    def local(self, execution: ExecutionOptions) -> Pool:
        """The pool on this machine. Validation and the dry run use it whatever the backend."""
        if execution.backend["name"] == "debug":
            return partial(_run_here, TaskRunner(execution.import_path, in_worker=False))
        return partial(_run_in_workers, self._supervisor, execution)

    def for_trials(self, execution: ExecutionOptions) -> Pool:
        """The backend's own pool. A cluster starts when it is first asked for."""
        if execution.backend["name"] in ("local", "debug"):
            return self.local(execution)
        self._cluster = self._cluster or self._clusters.enter_context(_open_cluster(execution)).run
        return self._cluster

    def release_cluster(self) -> None:
        """Give back any cluster, once no more trials are to come."""
        self._clusters.close()
        self._cluster = None


@contextmanager
def open_pools(import_path: Sequence[str]) -> Iterator[Pools]:
    """The pools of one command. Their worker processes end on leaving."""
    supervisor = take_supervisor()
    supervisor.import_path = import_path
    with closing(supervisor), ExitStack() as clusters:
        yield Pools(supervisor, clusters)
