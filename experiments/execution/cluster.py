"""Tasks on a Dask cluster. Dask's workers import this module, so it loads no numerical library.

A Dask worker only supervises: each trial runs in a child process that belongs to one run. So a model that crashes or
hangs costs the cluster no worker, and a later run loads the code anew.
"""

import itertools
import logging
import pickle
import threading
import time
import uuid
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from types import ModuleType
from typing import Any

from .task import Outcome, SlowCallback, Task
from .worker import Supervisor

_TASKS_PER_THREAD = 4  # Submitting few at a time leaves work for the workers that join late.
_POLL_SECONDS = 1.0  # Between counts of the cluster's threads.
_IDLE_SECONDS = 120.0  # A run that was killed cannot say that it has ended, so its idle processes end after this.
_RESUME_HINT = "Finished trials are kept; the same command resumes"


@dataclass(frozen=True)
class Run:
    """What a Dask worker must know of the command that sent a task."""

    import_path: tuple[str, ...]
    trial_timeout: float | None
    name: str = field(default_factory=lambda: f"csa-{uuid.uuid4().hex}")


def _distributed() -> ModuleType:
    try:
        import distributed
    except ImportError:
        raise ValueError('backend=dask needs the dask extra: in the checkout, run pip install ".[dask]"') from None
    return distributed


@contextmanager
def local_cluster(n_workers: int) -> Iterator[str]:
    """Start a cluster on loopback, and give its scheduler's address."""
    with _distributed().LocalCluster(
        n_workers=n_workers,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
        silence_logs=logging.CRITICAL,
    ) as cluster:
        yield cluster.scheduler_address


@contextmanager
def connect(address: str, run: Run, timeout: float) -> Iterator["ClusterPool"]:
    """The pool of the scheduler at `address`. It may be without a worker for `timeout` seconds."""
    with ExitStack() as stack:
        try:
            client = stack.enter_context(_distributed().Client(address, timeout=timeout))
            client.wait_for_workers(1, timeout=timeout)
        except (OSError, TimeoutError):
            raise ValueError(f"no Dask scheduler with a worker answered at {address} within {timeout:g} s") from None
        pool = ClusterPool(client, run, timeout)
        stack.callback(pool.close)
        try:
            yield pool
        except Exception:
            if client.status == "running":
                raise
            raise ValueError(f"the Dask scheduler went away. {_RESUME_HINT}") from None


class ClusterPool:
    """Runs tasks as futures of a Dask client."""

    def __init__(self, client: Any, run: Run, timeout: float) -> None:
        self._client = client
        self._run = run
        self._timeout = timeout
        self._on_slow: SlowCallback = lambda label, seconds: None
        self._threads = 0
        self._counted_at = -_POLL_SECONDS
        self._had_workers_at = time.monotonic()
        client.subscribe_topic(run.name, lambda event: self._on_slow(*event[1]))

    def run(self, tasks: Sequence[Task], on_slow: SlowCallback) -> Iterator[tuple[int, Outcome]]:
        self._on_slow = on_slow
        self._had_workers_at = time.monotonic()
        unsubmitted = enumerate(tasks)
        indices: dict[Any, int] = {}
        for _ in tasks:
            while not (done := [future for future in indices if future.done()]):
                room = _TASKS_PER_THREAD * self._count_threads() - len(indices)
                for index, task in itertools.islice(unsubmitted, max(room, 0)):
                    indices[self._submit(task)] = index
                with suppress(TimeoutError, CancelledError):
                    _distributed().wait(list(indices), timeout=_POLL_SECONDS, return_when="FIRST_COMPLETED")
            yield indices.pop(done[0]), self._outcome(done[0])

    def close(self) -> None:
        """End the run's processes on the cluster."""
        with suppress(Exception):  # The cluster may be gone, and its workers' processes with it.
            self._client.run(_end_run, self._run.name, on_error="ignore", callback_timeout=10)

    def _submit(self, task: Task) -> Any:
        # As bytes, the task is not searched for keys, or unpickled by the scheduler.
        message = pickle.dumps((self._run, task))
        return self._client.submit(_run_task, message, pure=False)

    def _count_threads(self) -> int:
        now = time.monotonic()
        if now - self._counted_at >= _POLL_SECONDS:
            self._threads = sum(self._client.nthreads().values())
            self._counted_at = now
        if self._threads:
            self._had_workers_at = now
        elif now - self._had_workers_at > self._timeout:
            raise ValueError(
                f"the Dask cluster has had no worker for backend.timeout={self._timeout:g} s. {_RESUME_HINT}"
            )
        return max(self._threads, 1)

    def _outcome(self, future: Any) -> Outcome:
        try:
            return pickle.loads(future.result(timeout=self._timeout))
        except _distributed().KilledWorker:
            return Outcome(None, cause="its Dask worker died every time that it ran")
        except Exception as error:
            raise ValueError(
                f"Dask could not run a trial ({type(error).__name__}: {error}). The scheduler and the workers need "
                f"this version of christoffel-csa. {_RESUME_HINT}"
            ) from None


# The rest runs in a Dask worker. Each of these is keyed by a run's name.
_supervisors: dict[str, Supervisor] = {}
_running_tasks: Counter[str] = Counter()
_idle_timers: dict[str, threading.Timer] = {}
_lock = threading.RLock()


def _run_task(message: bytes) -> bytes:
    run, task = pickle.loads(message)
    dask_worker = _distributed().get_worker()
    key = dask_worker.get_current_task()

    def on_slow(label: str, seconds: float) -> None:
        dask_worker.log_event(run.name, (label, seconds))

    def is_cancelled() -> bool:
        """The scheduler cancels the tasks of a client that has gone, but Dask cannot stop one that is running."""
        dask_task = dask_worker.state.tasks.get(key)
        return dask_task is not None and dask_task.state == "cancelled"

    with _supervisor_of(run) as supervisor:
        outcome = supervisor.run(task, run.trial_timeout, on_slow, is_cancelled)
    return pickle.dumps(outcome)


@contextmanager
def _supervisor_of(run: Run) -> Iterator[Supervisor]:
    with _lock:
        supervisor = _supervisors.setdefault(run.name, Supervisor(run.import_path))
        _running_tasks[run.name] += 1
        if run.name in _idle_timers:
            _idle_timers.pop(run.name).cancel()
    try:
        yield supervisor
    finally:
        with _lock:
            _running_tasks[run.name] -= 1
            if not _running_tasks[run.name]:
                timer = threading.Timer(_IDLE_SECONDS, _end_if_idle, [run.name])
                timer.daemon = True
                timer.start()
                _idle_timers[run.name] = timer


def _end_if_idle(name: str) -> None:
    with _lock:
        if not _running_tasks[name]:
            _end_run(name)
            _supervisors.pop(name, None)


def _end_run(name: str) -> None:
    """The closed supervisor stays listed for now, so that a task that is still queued starts no process."""
    with _lock:
        if name in _supervisors:
            _supervisors[name].close()
