"""Tasks on a Dask cluster. Dask's workers import this module, so it loads no numerical library.

A Dask worker only supervises: each trial runs in a child process that belongs to one run. So a model that crashes or
hangs costs the cluster no worker, and a later run loads the code anew.
"""

import logging
import pickle
import time
import uuid
from collections import deque
from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import ExitStack, closing, contextmanager, nullcontext, suppress
from dataclasses import dataclass, field
from types import ModuleType
from typing import Any

from .task import Outcome, Outcomes, SlowCallback, Task
from .worker import Supervisor

RESUME_HINT = "Finished trials are kept; the same command resumes"
_TASKS_PER_THREAD = 4  # Submitting few at a time leaves work for the workers that join late.
_POLL_SECONDS = 1.0  # Between looks at the cluster's workers.
_IDLE_SECONDS = 120.0  # A run that was killed cannot say that it has ended, so its idle processes end after this.
_SIGNAL_SECONDS = 0.25  # For a signal to reach all the processes of a job.
_MAX_LOSSES = 3  # A task fails once a poll finds that this many Dask workers have ended while they ran it.

Monitor = Callable[[Collection[str]], None]  # Is called regularly with the workers' addresses, and may end the run.


@dataclass(frozen=True)
class ClusterSession:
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
def open_pool(address: Any, n_workers: int, timeout: float, session: ClusterSession) -> Iterator["ClusterPool"]:
    """On the scheduler at `address` or, if that is None, on a new cluster on this machine."""
    with (
        local_cluster(n_workers) if address is None else nullcontext(str(address)) as scheduler,
        connect(scheduler, timeout) as client,
        closing(ClusterPool(client, session, _WorkerTimeout(timeout))) as pool,
    ):
        yield pool


@contextmanager
def local_cluster(n_workers: int) -> Iterator[str]:
    """Start a cluster on loopback, and give its scheduler's address."""
    cluster = _distributed().LocalCluster(
        n_workers=n_workers,
        threads_per_worker=1,
        processes=False,  # Its workers only supervise, so threads of this process will do.
        memory_limit=None,
        protocol="tcp",
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
        silence_logs=logging.CRITICAL,
    )
    with cluster:
        yield cluster.scheduler_address


@contextmanager
def connect(address: str, timeout: float, security: Any = None) -> Iterator[Any]:
    """A client of the scheduler at `address`. It waits for no worker: an adaptive cluster has none before a task."""
    with ExitStack() as stack:
        log = logging.getLogger("tornado.application")  # It prints a traceback if a run ends while a result is fetched.
        stack.callback(log.setLevel, log.level)
        log.setLevel(logging.CRITICAL)
        try:
            client = stack.enter_context(_distributed().Client(address, timeout=timeout, security=security))
        except (OSError, TimeoutError):
            raise ValueError(f"no Dask scheduler answered at {address} within {timeout:g} s") from None
        try:
            yield client
        except Exception:
            if client.status == "running":
                raise
            raise ValueError(f"the Dask scheduler went away. {RESUME_HINT}") from None


class _WorkerTimeout:
    """A `Monitor` that ends the run once the cluster has had no worker for so many seconds."""

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._empty_since: float | None = None

    def __call__(self, workers: Collection[str]) -> None:
        if workers:
            self._empty_since = None
        elif self._empty_since is None:
            self._empty_since = time.monotonic()
        elif time.monotonic() - self._empty_since > self._seconds:
            raise ValueError(
                f"the Dask cluster has had no worker for backend.timeout={self._seconds:g} s. {RESUME_HINT}"
            )


class ClusterPool:
    """Runs tasks through a Dask client. Dask restarts a task whose worker has ended, and we limit how often."""

    def __init__(
        self,
        client: Any,
        session: ClusterSession,
        monitor: Monitor,
        loss_cause: str = "its Dask worker ended every time that it ran",
    ) -> None:
        self._client = client
        # Its futures hold their results here, where the end of a worker cannot lose them. They can also be waited for
        # with a timeout, whereas each `distributed.wait` that times out leaves a coroutine behind for every future.
        self._executor = client.get_executor(pure=False)
        self._session = session
        self._monitor = monitor
        self._loss = Outcome(cause=loss_cause)
        self._on_slow: SlowCallback = lambda label, seconds: None
        self._starts: dict[str, list[str]] = {}  # For the key of each submitted task, the workers that began it.
        client.subscribe_topic(session.name, self._on_event)

    def run(self, tasks: Sequence[Task], on_slow: SlowCallback) -> Outcomes:
        self._on_slow = on_slow
        unsubmitted = deque(range(len(tasks)))
        submitted: dict[Future[bytes], tuple[int, str]] = {}  # Each one's index and key.
        resubmitted: set[int] = set()
        next_poll = 0.0
        try:
            while unsubmitted or submitted:
                if time.monotonic() >= next_poll:
                    threads, lost = self._poll()
                    next_poll = time.monotonic() + _POLL_SECONDS
                while unsubmitted and len(submitted) < _TASKS_PER_THREAD * max(threads, 1):
                    index, key = unsubmitted.popleft(), uuid.uuid4().hex
                    submitted[self._submit(tasks[index], key)] = index, key
                wait(submitted, _POLL_SECONDS, FIRST_COMPLETED)
                for future, (index, key) in list(submitted.items()):
                    if future.done() or key in lost:
                        del submitted[future], self._starts[key]
                        if _has_dropped_result(future) and index not in resubmitted:
                            resubmitted.add(index)
                            unsubmitted.appendleft(index)
                        else:
                            yield index, self._outcome(future)
        finally:
            with suppress(Exception):  # The scheduler may be gone.
                for future in submitted:
                    future.cancel()

    def close(self) -> None:
        """End the run's processes on the cluster."""
        if self._client.status != "running":
            return
        with suppress(Exception):  # The cluster may be gone, and its workers' processes with it.
            self._client.run(_end_run, self._session.name, on_error="ignore", callback_timeout=10)

    def _submit(self, task: Task, key: str) -> "Future[bytes]":
        self._starts[key] = []
        # As bytes, the task is not searched for keys, or unpickled by the scheduler.
        return self._executor.submit(_run_task, pickle.dumps((self._session, task.label, pickle.dumps(task), key)))

    def _on_event(self, event: tuple[float, Any]) -> None:
        match event[1]:
            case ["started", key, worker]:
                self._starts.get(key, []).append(worker)
            case ["slow", label, seconds]:
                self._on_slow(label, seconds)

    def _poll(self) -> tuple[int, set[str]]:
        """The cluster's number of threads, and the tasks that have lost too many workers.

        Dask's own count would not do: it blames the tasks that were only queued on a worker, and none if that left in
        good order.
        """
        # Copied first, so that a worker that joins meanwhile is not taken for one that has ended.
        starts = {key: list(workers) for key, workers in self._starts.items() if workers}
        threads = self._client.nthreads()
        self._monitor(threads)
        lost = set()
        for key, workers in starts.items():
            losses = len(workers) - 1 if workers[-1] in threads else len(workers)
            if losses >= _MAX_LOSSES:
                lost.add(key)
        return sum(threads.values()), lost

    def _outcome(self, future: "Future[bytes]") -> Outcome:
        if not future.done() and future.cancel():
            return self._loss
        try:
            return pickle.loads(future.result())
        except _distributed().KilledWorker:
            return self._loss
        except Exception as error:
            raise ValueError(
                f"Dask could not run a trial ({type(error).__name__}: {error}). The scheduler and the workers need "
                f"this version of christoffel-csa. {RESUME_HINT}"
            ) from None


def _has_dropped_result(future: "Future[bytes]") -> bool:
    """If a worker ends just as its result is fetched, Dask's executor loses the result and raises a ValueError."""
    return future.done() and not future.cancelled() and isinstance(future.exception(), ValueError)


# The rest runs in a Dask worker.
_supervisors: dict[str, Supervisor] = {}  # By the run's name.


def _run_task(message: bytes) -> bytes:
    session, label, task, key = pickle.loads(message)
    dask_worker = _distributed().get_worker()
    dask_key = dask_worker.get_current_task()  # `key` is our own name for the task.
    dask_worker.log_event(session.name, ("started", key, dask_worker.address))

    def on_slow(seconds: float) -> None:
        dask_worker.log_event(session.name, ("slow", label, seconds))

    def is_closing() -> bool:
        """Whether the Dask worker is shutting down, as when its job ends. It would wait for the trial in vain."""
        return dask_worker.status.name in ("closing", "closed")

    def is_cancelled() -> bool:
        """Dask cannot stop a running task. So we do, if its worker is closing or its client has gone."""
        dask_task = dask_worker.state.tasks.get(dask_key)
        return is_closing() or (dask_task is not None and dask_task.state == "cancelled")

    supervisor = _supervisors.setdefault(session.name, Supervisor(session.import_path, _IDLE_SECONDS))
    outcome = supervisor.run(task, session.trial_timeout, on_slow, is_cancelled)
    if outcome.cause:  # The end of a job may reach a simulator just before it reaches Dask, and is no failure.
        time.sleep(_SIGNAL_SECONDS)
    if is_closing():
        raise _distributed().Reschedule
    return pickle.dumps(outcome)


def _end_run(name: str) -> None:
    """The closed supervisor stays listed, so that a task that is still queued starts no process."""
    _supervisors.setdefault(name, Supervisor()).close()
