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

from .task import THREAD_VARIABLES, Outcome, SlowCallback, Task
from .watchdog import Watchdog, kill_process_tree
from .worker_main import STARTED, interrupts_blocked, serve, working_folder_hidden

SLOW_SECONDS = 20.0  # A task is first reported after this long, and again each time that it has run twice as long.
_LOADING_SECONDS = 120.0  # For a worker to import and compile, which does not count as a trial's time.
_EXIT_SECONDS = 10.0  # For an idle worker to close its files and run its exit handlers.
_POLL_SECONDS = 0.2
_WINDOWS_CRASHES = range(0xC0000000, 0xD0000000)  # The NTSTATUS errors, such as an access violation.
_start_lock = threading.Lock()


def _never() -> bool:
    return False


def _crash_name(status: int) -> str | None:
    """The signal or the Windows exception that an exit status stands for, or None if the process chose to exit."""
    if status < 0:
        return signal.strsignal(-status) or f"signal {-status}"
    if status in _WINDOWS_CRASHES:
        return f"exception 0x{status:08X}"
    return None


class _WorkerDied(Exception):
    """The process ended without an answer."""


class Worker:
    """Runs one task at a time. The process starts when it is first needed, and again after it has ended."""

    def __init__(self, import_path: Sequence[str], watchdog: Watchdog) -> None:
        self._import_path = import_path
        self._watchdog = watchdog
        self._process: Any = None
        self._connection: Any = None
        self._closed = False
        self._is_cancelled: Callable[[], bool] = _never

    def run(
        self, task: Task, timeout: float | None, on_slow: SlowCallback, is_cancelled: Callable[[], bool]
    ) -> Outcome:
        """Run a task. `is_cancelled` is polled meanwhile, and stops it by returning True."""
        self._is_cancelled = is_cancelled
        for _ in range(2):  # A crash gets a second try, since its cause may lie outside.
            try:
                return self._attempt(task, timeout, on_slow)
            except _WorkerDied:
                status = self._stop()
            crash = _crash_name(status)
            if crash is None:
                return Outcome(None, cause=f"its worker died: the code ended the process, with exit status {status}")
        return Outcome(None, cause=f"its worker died twice ({crash}), from lack of memory or a crash in compiled code")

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
            self._kill(process)
            self._process = None

    def _attempt(self, task: Task, timeout: float | None, on_slow: SlowCallback) -> Outcome:
        if self._process is None or not self._process.is_alive():
            self._stop()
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
        interval = _POLL_SECONDS if limit is None else min(_POLL_SECONDS, limit)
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
            threads = {name: "1" for name in THREAD_VARIABLES.values() if not os.environ.get(name)}
            arguments = worker_end, self._import_path
            process = context.Process(target=serve, args=arguments, daemon=True, env=threads)
            # Dask's workers are daemons, which may have no children lest they be orphaned. Ours end with their parent.
            was_daemon = current.daemon
            current.daemon = False
            try:
                with interrupts_blocked(), working_folder_hidden():
                    process.start()
            finally:
                current.daemon = was_daemon
                worker_end.close()
            self._watchdog.watch(process.pid)
            self._process = process

    def _stop(self) -> int:
        """End the process, and return its exit status."""
        process, self._process = self._process, None
        if process is None:
            return 0
        self._kill(process)
        self._connection.close()
        return process.exitcode if process.exitcode is not None else -signal.SIGTERM

    def _kill(self, process: Any) -> None:
        kill_process_tree(process.pid)
        self._watchdog.forget(process.pid)
        process.join()


class Supervisor:
    """Keeps as many workers as there are threads that call `run` at once."""

    def __init__(self, import_path: Sequence[str]) -> None:
        self._import_path = import_path
        self._lock = threading.Lock()
        self._all: list[Worker] = []
        self._idle: list[Worker] = []
        self._watchdog: Watchdog | None = None
        self._closed = False

    def run(
        self, task: Task, timeout: float | None, on_slow: SlowCallback, is_cancelled: Callable[[], bool] = _never
    ) -> Outcome:
        """Run a task in an idle worker, or in a new one."""
        with self._lock:
            if self._closed:
                return Outcome(None, cause="the run has ended")
            if self._watchdog is None:
                self._watchdog = Watchdog()
            if not self._idle:
                self._all.append(Worker(self._import_path, self._watchdog))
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
        if self._watchdog is not None:
            self._watchdog.close()
