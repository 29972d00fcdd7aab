"""A worker process, and the supervision of it that turns a crash or a hang into a failed task.

Both backends run their tasks through this. Each run starts its own processes, so they load the code as it is now.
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

from .task import Outcome, SlowNotice, Task
from .worker_main import POLL_SECONDS, STARTED, interrupts_held, kill_with_descendants, serve

SLOW_SECONDS = 20.0  # A task is first reported after this long, and again each time that it has run twice as long.
_LOADING_SECONDS = 120.0  # For a worker to import and compile, which does not count as a trial's time.
_EXIT_SECONDS = 10.0  # For an idle worker to close its files and run its exit handlers.
_THREAD_VARIABLES = ("OMP", "OPENBLAS", "MKL", "BLIS", "NUMBA", "NUMEXPR")
_ONE_THREAD = {f"{name}_NUM_THREADS": "1" for name in _THREAD_VARIABLES} | {"VECLIB_MAXIMUM_THREADS": "1"}
_starting = threading.Lock()


def _never() -> bool:
    return False


class _Ended(Exception):
    """The process ended without an answer."""


class Worker:
    """Runs one task at a time. The process starts when it is first needed, and again after it has ended."""

    def __init__(self, import_path: Sequence[str]) -> None:
        self._import_path = import_path
        self._process: Any = None
        self._connection: Any = None
        self._closed = False
        self._abandoned: Callable[[], bool] = _never

    def run(self, task: Task, timeout: float | None, notice: SlowNotice, abandoned: Callable[[], bool]) -> Outcome:
        """`abandoned` is asked now and then whether the answer is no longer wanted."""
        self._abandoned, status = abandoned, 0
        for _ in range(2):
            try:
                return self._attempt(task, timeout, notice)
            except _Ended:
                status = self._stop()
            if status >= 0:  # The model chose to exit. A signal may have come from outside, so it gets a second try.
                return Outcome(None, cause=f"its worker died: the code ended the process, with exit status {status}")
        name = signal.strsignal(-status) or f"signal {-status}"
        return Outcome(None, cause=f"its worker died twice ({name}), from lack of memory or a crash in compiled code")

    def dismiss(self) -> None:
        """Ask an idle worker to end in an orderly way."""
        if self._process is not None:
            with suppress(OSError):
                self._connection.send(None)

    def close(self, patience: float) -> None:
        """Any thread may call this. A task that is running fails."""
        with _starting:
            self._closed = True
        process, deadline = self._process, time.monotonic() + patience
        if process is None:
            return
        try:
            while process.is_alive() and time.monotonic() < deadline:
                time.sleep(0.01)
        finally:
            kill_with_descendants(process.pid)
            process.join()
            self._process = None

    def _attempt(self, task: Task, timeout: float | None, notice: SlowNotice) -> Outcome:
        if self._process is None or not self._process.is_alive():
            self._start()
        try:
            self._connection.send(task)
            answer = self._answer(
                task, None if timeout is None else timeout + _LOADING_SECONDS, _LOADING_SECONDS, notice
            )
            if answer == STARTED:
                answer = self._answer(task, timeout, SLOW_SECONDS, notice)
        except (EOFError, OSError):
            raise _Ended from None
        if isinstance(answer, ValueError):
            raise answer
        if answer is None:
            self._stop()
            if self._abandoned():
                return Outcome(None, cause="the run has ended")
            return Outcome(None, cause=f"it timed out, with trial_timeout={timeout:g} seconds")
        return answer

    def _answer(self, task: Task, limit: float | None, next_notice: float, notice: SlowNotice) -> Any:
        """The process's next message, or None once the limit has passed or the task is abandoned."""
        process, started = self._process, time.monotonic()
        while not self._connection.poll(POLL_SECONDS if limit is None else min(POLL_SECONDS, limit)):
            elapsed = time.monotonic() - started
            # The pipe alone cannot tell: a process that the model forked keeps it open.
            if process is None or not (process.is_alive() or self._connection.poll()):
                raise _Ended
            if (limit is not None and elapsed >= limit) or self._abandoned():
                return None
            if elapsed >= next_notice:
                notice(task.label, elapsed)
                next_notice *= 2
        return self._connection.recv()

    def _start(self) -> None:
        context, me = get_context("loky"), multiprocessing.current_process()
        with _starting:
            if self._closed:
                raise _Ended
            self._connection, theirs = context.Pipe()
            threads = {name: value for name, value in _ONE_THREAD.items() if name not in os.environ}
            arguments = theirs, os.getpid(), self._import_path
            process = context.Process(target=serve, args=arguments, daemon=True, env=threads)
            # Dask's workers are daemons, which may have no children lest they be orphaned. Ours end with their parent.
            was_daemon, me.daemon = me.daemon, False
            try:
                with interrupts_held():
                    process.start()
            finally:
                me.daemon = was_daemon
                theirs.close()
            self._process = process

    def _stop(self) -> int:
        """End the process, and return its exit status."""
        process, self._process = self._process, None
        if process is None:
            return 0
        kill_with_descendants(process.pid)
        process.join()
        self._connection.close()
        return process.exitcode if process.exitcode is not None else -signal.SIGTERM


class Workers:
    """As many workers as there are threads that call `run` at once."""

    def __init__(self, import_path: Sequence[str]) -> None:
        self._import_path = import_path
        self._lock = threading.Lock()
        self._all: list[Worker] = []
        self._idle: list[Worker] = []
        self._closed = False

    def run(
        self, task: Task, timeout: float | None, notice: SlowNotice, abandoned: Callable[[], bool] = _never
    ) -> Outcome:
        with self._lock:
            if self._closed:
                return Outcome(None, cause="the run has ended")
            if not self._idle:
                self._all.append(Worker(self._import_path))
                self._idle.append(self._all[-1])
            worker = self._idle.pop()
        outcome = worker.run(task, timeout, notice, abandoned)
        with self._lock:
            self._idle.append(worker)
        return outcome

    def close(self) -> None:
        with self._lock:
            self._closed, idle = True, list(self._idle)
        for worker in idle:
            worker.dismiss()
        for worker in sorted(self._all, key=lambda each: each in idle):
            worker.close(_EXIT_SECONDS if worker in idle else 0.0)
