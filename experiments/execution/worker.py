"""A worker process, and the supervision of it that turns a crash or a hang into a failed task.

Every backend but `debug` runs its tasks through this. Each run starts its own processes, so they load the code as it
is now. A task travels as a pickle, since only the worker process need import what it calls.
"""

import os
import queue
import signal
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

from joblib.externals.loky.backend import get_context

from .task import THREAD_VARIABLES, Outcome
from .watchdog import Watchdog, kill_process_tree
from .worker_main import LOADED, STARTED, serve, starting_worker

SLOW_SECONDS = 20.0  # A task is first reported after this long, and again each time that it has run twice as long.
_LOADING_SECONDS = 120.0  # For a worker to import and compile, which does not count as a trial's time.
_EXIT_SECONDS = 10.0  # For an idle worker to close its files and run its exit handlers.
_POLL_SECONDS = 0.05
_WINDOWS_CRASHES = range(0xC0000000, 0xD0000000)  # The NTSTATUS errors, such as an access violation.
_ENDED = Outcome(cause="the run has ended")
_start_lock = threading.Lock()
_early: list["Supervisor"] = []


@dataclass(frozen=True)
class _Request:
    task: bytes
    import_path: Sequence[str]
    timeout: float | None
    on_slow: Callable[[float], None]  # Takes the seconds for which the task has run.
    is_cancelled: Callable[[], bool]  # It is polled while the task runs, and stops it by returning True.
    outcome: Future[Outcome] = field(default_factory=Future)


def _crash_name(status: int) -> str | None:
    """The signal or the Windows exception that an exit status stands for, or None if the process chose to exit."""
    if status < 0:
        return signal.strsignal(-status) or f"signal {-status}"
    if status in _WINDOWS_CRASHES:
        return f"exception 0x{status:08X}"
    return None


class Worker:
    """Runs one task at a time, for one thread. Its process starts again after it has ended."""

    def __init__(self, watchdog: Watchdog) -> None:
        self._watchdog = watchdog
        self._process: Any = None
        self._connection: Any = None

    def load(self, import_path: Sequence[str], closed: threading.Event) -> None:
        """Start the process, and wait until it has loaded the libraries. If that fails, its first task says why."""
        deadline = time.monotonic() + _LOADING_SECONDS
        with suppress(Exception):
            self._start(import_path)
            while not self._connection.poll(_POLL_SECONDS) and time.monotonic() < deadline:
                if closed.is_set():
                    self._stop()
                    return

    def run(self, request: _Request) -> Outcome:
        """Run a task."""
        for _ in range(2):  # A crash gets a second try, since its cause may lie outside.
            if request.is_cancelled():
                return _ENDED
            if self._process is None or not self._process.is_alive():
                self._stop()
                self._start(request.import_path)
            try:
                return self._attempt(request)
            except (EOFError, OSError):  # The process ended without an answer.
                status = self._stop()
            crash = _crash_name(status)
            if crash is None:
                return Outcome(cause=f"its worker died: the code ended the process, with exit status {status}")
        return Outcome(cause=f"its worker died twice ({crash}), from lack of memory or a crash in compiled code")

    def close(self) -> None:
        """Let an idle process end in an orderly way."""
        if self._process is not None:
            with suppress(OSError):
                self._connection.send(None)
            deadline = time.monotonic() + _EXIT_SECONDS
            while self._process.is_alive() and time.monotonic() < deadline:
                time.sleep(0.01)
        self._stop()

    def _attempt(self, request: _Request) -> Outcome:
        self._connection.send((request.import_path, request.task))
        loading_limit = None if request.timeout is None else request.timeout + _LOADING_SECONDS
        answer: Any = LOADED
        while answer == LOADED:
            answer = self._receive(request, loading_limit, _LOADING_SECONDS)
        if answer == STARTED:
            answer = self._receive(request, request.timeout, SLOW_SECONDS)
        if isinstance(answer, ValueError):
            raise answer
        if answer is None:
            self._stop()
            if request.is_cancelled():
                return _ENDED
            return Outcome(cause=f"it timed out, with trial_timeout={request.timeout:g} seconds")
        return answer

    def _receive(self, request: _Request, limit: float | None, next_report: float) -> Any:
        """The process's next message, or None once the limit has passed or the task is cancelled."""
        started = time.monotonic()
        interval = _POLL_SECONDS if limit is None else min(_POLL_SECONDS, limit)
        while not self._connection.poll(interval):
            elapsed = time.monotonic() - started
            # The pipe alone cannot tell: a process that the model forked keeps it open.
            if not (self._process.is_alive() or self._connection.poll()):
                raise EOFError
            if (limit is not None and elapsed >= limit) or request.is_cancelled():
                return None
            if elapsed >= next_report:
                request.on_slow(elapsed)
                next_report *= 2
        return self._connection.recv()

    def _start(self, import_path: Sequence[str]) -> None:
        context = get_context("loky")
        with _start_lock:
            self._connection, worker_end = context.Pipe()
            threads = {name: "1" for name in THREAD_VARIABLES.values() if not os.environ.get(name)}
            process = context.Process(target=serve, args=(worker_end, import_path), daemon=True, env=threads)
            with worker_end, starting_worker():
                process.start()
            self._watchdog.watch(process.pid)
            self._process = process

    def _stop(self) -> int:
        """End the process, and return its exit status."""
        process, self._process = self._process, None
        if process is None:
            return 0
        kill_process_tree(process.pid)
        self._watchdog.forget(process.pid)
        process.join()
        self._connection.close()
        return process.exitcode if process.exitcode is not None else -signal.SIGTERM


class Supervisor:
    """Keeps as many workers as there are threads that call `run` at once. A task goes to the first that is ready.

    With `idle_seconds`, a worker that has had no task for so long ends its process.
    """

    def __init__(self, import_path: Sequence[str] = (), idle_seconds: float | None = None) -> None:
        self.import_path = import_path
        self._idle_seconds = idle_seconds
        self._lock = threading.RLock()
        self._threads: list[threading.Thread] = []  # One for each worker.
        self._requests: queue.SimpleQueue[_Request | None] = queue.SimpleQueue()  # A None ends one thread.
        self._n_tasks = 0
        self._watchdog: Watchdog | None = None
        self._closed = threading.Event()

    def add_worker(self) -> None:
        """Start a worker, which loads the libraries in the background."""
        with self._lock:
            self._watchdog = self._watchdog or Watchdog()
            thread = threading.Thread(target=self._serve, args=[Worker(self._watchdog)], daemon=True)
            thread.start()
            self._threads.append(thread)

    def _serve(self, worker: Worker) -> None:
        with closing(worker):
            worker.load(self.import_path, self._closed)
            while request := self._next_request(worker):
                try:
                    request.outcome.set_result(worker.run(request))
                except Exception as error:
                    request.outcome.set_exception(error)

    def _next_request(self, worker: Worker) -> _Request | None:
        with suppress(queue.Empty):
            return self._requests.get(timeout=self._idle_seconds)
        worker.close()
        return self._requests.get()

    def run(
        self, task: bytes, timeout: float | None, on_slow: Callable[[float], None], is_cancelled: Callable[[], bool]
    ) -> Outcome:
        """Run a pickled task."""
        request = _Request(task, self.import_path, timeout, on_slow, lambda: self._closed.is_set() or is_cancelled())
        with self._lock:
            if self._closed.is_set():
                return _ENDED
            self._n_tasks += 1
            if self._n_tasks > len(self._threads):
                self.add_worker()
            self._requests.put(request)
        try:
            return request.outcome.result()
        finally:
            with self._lock:
                self._n_tasks -= 1

    def close(self) -> None:
        """Kill the workers that are busy or loading, and let the others exit."""
        with self._lock:
            self._closed.set()
        for _ in self._threads:
            self._requests.put(None)
        if self._watchdog is not None:
            with closing(self._watchdog):  # It kills what is left, if the wait is interrupted.
                for thread in self._threads:
                    thread.join()


@contextmanager
def early_worker() -> Iterator[None]:
    """Start a worker now, so that it imports the libraries while this process does."""
    with closing(Supervisor()) as supervisor:
        supervisor.add_worker()
        _early[:] = [supervisor]
        yield


def take_supervisor() -> Supervisor:
    """That of `early_worker` for the first who asks, and otherwise a new one."""
    return _early.pop() if _early else Supervisor()
