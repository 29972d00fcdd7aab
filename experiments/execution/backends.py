"""Where tasks run: joblib's process pool on this machine, or its Dask backend."""

import logging
import os
import signal
import threading
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from typing import Any

import joblib

from csa._checks import choice, number

from ..studies.case import Settings
from .worker import Outcome, Task, perform

_DIED = Outcome(None, cause="its worker died twice, perhaps from lack of memory or a crash in compiled code")


@dataclass(frozen=True)
class Pool:
    n_jobs: int
    ahead: int  # How many tasks are handed out before their results are in.
    deaths: tuple[type[BaseException], ...]  # What joblib raises when a worker dies.
    parent: int | None

    def _stream(self, tasks: Sequence[Task], positions: Sequence[int]) -> Iterator[tuple[int, Outcome]]:
        # One task to a batch: a batch would hold finished trials back from the store.
        parallel = joblib.Parallel(
            self.n_jobs, return_as="generator_unordered", batch_size=1, pre_dispatch=self.ahead, max_nbytes=None
        )
        results = parallel(joblib.delayed(perform)(position, tasks[position], self.parent) for position in positions)
        try:
            for result in results:  # noqa: UP028 - `yield from` would close it before we silence its warning.
                yield result
        finally:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                results.close()

    def outcomes(self, tasks: Sequence[Task]) -> Iterator[tuple[int, Outcome]]:
        """Every task's outcome, once, as it finishes. After a death the tasks that were running go alone."""
        pending = dict.fromkeys(range(len(tasks)))
        while pending:
            try:
                for position, outcome in self._stream(tasks, list(pending)):
                    del pending[position]
                    yield position, outcome
            except self.deaths:
                for position in list(pending)[: max(self.n_jobs, 2) + 1]:
                    del pending[position]
                    yield position, self._alone(tasks, position)

    def _alone(self, tasks: Sequence[Task], position: int) -> Outcome:
        for _ in range(2):
            try:
                return list(self._stream(tasks, [position]))[0][1]  # noqa: RUF015 - the pool must see the end.
            except self.deaths:
                continue
        return _DIED


def worker_count(config: Settings) -> int:
    return joblib.cpu_count() if config["n_jobs"] == -1 else config["n_jobs"]


@contextmanager
def local_pool(config: Settings) -> Iterator[Pool]:
    previous = threading.excepthook

    def hook(details: Any) -> None:
        # On Ctrl-C the pool's own thread trips over the work that it has just cancelled.
        if type(details.thread).__name__ != "_ExecutorManagerThread" or details.exc_type is not KeyError:
            previous(details)

    threading.excepthook = hook
    # A terminal sends Ctrl-C to the workers too; the run itself stops them.
    deaf = {"initializer": signal.signal, "initargs": (signal.SIGINT, signal.SIG_IGN)}
    try:
        with joblib.parallel_config("loky", inner_max_num_threads=1, **deaf):
            yield Pool(worker_count(config), 4 * worker_count(config), (BrokenExecutor,), os.getpid())
    finally:
        threading.excepthook = previous


@contextmanager
def _dask(config: Settings) -> Iterator[Pool]:
    try:
        import distributed
    except ImportError:
        raise ValueError('backend=dask needs the dask extra: in the checkout, run pip install ".[dask]"') from None
    address, timeout = config["backend"]["address"], number("backend.timeout", config["backend"]["timeout"], above=0)
    with ExitStack() as stack:
        if address is None:
            cluster = distributed.LocalCluster(
                n_workers=worker_count(config),
                threads_per_worker=1,
                host="127.0.0.1",
                dashboard_address=None,
                scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
                silence_logs=logging.CRITICAL,
            )
            address = stack.enter_context(cluster).scheduler_address
        try:
            client = stack.enter_context(distributed.Client(str(address), timeout=timeout))
            client.wait_for_workers(1, timeout=timeout)
        except (OSError, TimeoutError):
            raise ValueError(f"no Dask scheduler with a worker answered at {address} within {timeout:g} s") from None
        with joblib.parallel_config("dask", wait_for_workers_timeout=timeout):
            try:
                yield Pool(-1, 1024, (distributed.KilledWorker,), None)
            except Exception:
                if client.status == "running":
                    raise
                raise ValueError(
                    "the Dask scheduler went away. Finished trials are kept; the same command resumes"
                ) from None


_BACKENDS: dict[str, Callable[[Settings], AbstractContextManager[Pool]]] = {"local": local_pool, "dask": _dask}


def open_pool(config: Settings) -> AbstractContextManager[Pool]:
    return choice("backend", config["backend"]["name"], _BACKENDS)(config)
