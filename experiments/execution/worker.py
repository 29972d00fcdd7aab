"""A worker process, and the supervision of it that turns a crash or a hang into a failed task.

Every backend but `debug` runs its tasks through this. Each run starts its own processes, so they load the code as it
is now.
"""

import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from joblib.externals.loky.backend import get_context

from .task import Outcome, SlowCallback, Task
from .worker_main import POLL_SECONDS, STARTED, interrupts_blocked, kill_process_tree, serve

SLOW_SECONDS = 20.0  # A task is first reported after this long, and again each time that it has run twice as long.
_LOADING_SECONDS = 120.0  # For a worker to import and compile, which does not count as a trial's time.
_EXIT_SECONDS = 10.0  # For an idle worker to close its files and run its exit handlers.
_THREAD_VARIABLES = ("OMP", "OPENBLAS", "MKL", "BLIS", "NUMBA", "NUMEXPR")
_ONE_THREAD = {f"{name}_NUM_THREADS": "1" for name in _THREAD_VARIABLES} | {"VECLIB_MAXIMUM_THREADS": "1"}
_start_lock = threading.Lock()


def _never() -> bool:
    return False


class _WorkerDied(Exception):
    """The process ended without an answer."""


class Worker:
    """Runs one task at a time. The process starts when it is first needed, and again after it has ended."""

    def __init__(self, import_path: Sequence[str]) -> None:
        self._import_path = import_path
        self._process: Any = None
        self._connection: Any = None
        self._closed = False
        self._is_cancelled: Callable[[], bool] = _never

    def run(
        self, task: Task, timeout: float | None, on_slow: SlowCallback, is_cancelled: Callable[[], bool]
    ) -> Outcome:
        """Run a task. `is_cancelled` is polled meanwhile, and stops it by returning True."""
        self._is_cancelled = is_cancelled
        status = 0
        for _ in range(2):
            try:
                return self._attempt(task, timeout, on_slow)
            except _WorkerDied:
                status = self._stop()
            if status >= 0:  # The model chose to exit. A signal may have come from outside, so it gets a second try.
                return Outcome(None, cause=f"its worker died: the code ended the process, with exit status {status}")
        name = signal.strsignal(-status) or f"signal {-status}"
        return Outcome(None, cause=f"its worker died twice ({name}), from lack of memory or a crash in compiled code")

    def request_exit(self) -> None:
        """Ask an idle worker to end in an orderly way."""
        if self._process is not None:
            with suppress(OSError):
                self._connection.send(None)

    def close(self, grace_seconds: float) -> None:
        """Any thread may call this. A task that is running fails."""
        with _start_lock:
            self._closed = True
        process = self._process
        deadline = time.monotonic() + grace_seconds
        if process is None:
            return
        try:
            while process.is_alive() and time.monotonic() < deadline:
                time.sleep(0.01)
        finally:
            kill_process_tree(process.pid)
            process.join()
            self._process = None

    def _attempt(self, task: Task, timeout: float | None, on_slow: SlowCallback) -> Outcome:
        if self._process is None or not self._process.is_alive():
            self._start()
        try:
            self._connection.send(task)
            loading_limit = None if timeout is None else timeout + _LOADING_SECONDS
            answer = self._receive(task, loading_limit, _LOADING_SECONDS, on_slow)
            if answer == STARTED:
                answer = self._receive(task, timeout, SLOW_SECONDS, on_slow)
        except (EOFError, OSError):
            raise _WorkerDied from None
        if isinstance(answer, ValueError):
            raise answer
        if answer is None:
            self._stop()
            if self._is_cancelled():
                return Outcome(None, cause="the run has ended")
            return Outcome(None, cause=f"it timed out, with trial_timeout={timeout:g} seconds")
        return answer

    def _receive(self, task: Task, limit: float | None, next_report: float, on_slow: SlowCallback) -> Any:
        """The process's next message, or None once the limit has passed or the task is cancelled."""
        process = self._process
        started = time.monotonic()
        interval = POLL_SECONDS if limit is None else min(POLL_SECONDS, limit)
        while not self._connection.poll(interval):
            elapsed = time.monotonic() - started
            # The pipe alone cannot tell: a process that the model forked keeps it open.
            if process is None or not (process.is_alive() or self._connection.poll()):
                raise _WorkerDied
            if (limit is not None and elapsed >= limit) or self._is_cancelled():
                return None
            if elapsed >= next_report:
                on_slow(task.label, elapsed)
                next_report *= 2
        return self._connection.recv()

    def _start(self) -> None:
        context = get_context("loky")
        current = multiprocessing.current_process()
        with _start_lock:
            if self._closed:
                raise _WorkerDied
            self._connection, worker_end = context.Pipe()
            threads = {name: value for name, value in _ONE_THREAD.items() if name not in os.environ}
            arguments = worker_end, os.getpid(), self._import_path
            process = context.Process(target=serve, args=arguments, daemon=True, env=threads)
            # Dask's workers are daemons, which may have no children lest they be orphaned. Ours end with their parent.
            was_daemon = current.daemon
            current.daemon = False
            try:
                with interrupts_blocked():
                    process.start()
            finally:
                current.daemon = was_daemon
                worker_end.close()
            self._process = process

    def _stop(self) -> int:
        """End the process, and return its exit status."""
        process, self._process = self._process, None
        if process is None:
            return 0
        kill_process_tree(process.pid)
        process.join()
        self._connection.close()
        return process.exitcode if process.exitcode is not None else -signal.SIGTERM


class Supervisor:
    """Keeps as many workers as there are threads that call `run` at once."""

    def __init__(self, import_path: Sequence[str]) -> None:
        self._import_path = import_path
        self._lock = threading.Lock()
        self._all: list[Worker] = []
        self._idle: list[Worker] = []
        self._closed = False

    def run(
        self, task: Task, timeout: float | None, on_slow: SlowCallback, is_cancelled: Callable[[], bool] = _never
    ) -> Outcome:
        """Run a task in an idle worker, or in a new one."""
        with self._lock:
            if self._closed:
                return Outcome(None, cause="the run has ended")
            if not self._idle:
                self._all.append(Worker(self._import_path))
                self._idle.append(self._all[-1])
            worker = self._idle.pop()
        outcome = worker.run(task, timeout, on_slow, is_cancelled)
        with self._lock:
            self._idle.append(worker)
        return outcome

    def close(self) -> None:
        """Kill the busy workers, and let the idle ones exit."""
        with self._lock:
            self._closed = True
            idle = list(self._idle)
        for worker in idle:
            worker.request_exit()
        for worker in self._all:
            if worker not in idle:
                worker.close(grace_seconds=0.0)
        for worker in idle:
            worker.close(_EXIT_SECONDS)
