"""The life of a worker process, seen from inside. worker.py starts and supervises it."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

import psutil

from .startup import loading_libraries

STARTED = "started"  # The message that a trial's clock may start.
POLL_SECONDS = 0.2
_IS_POSIX = hasattr(os, "killpg")


def kill_process_tree(pid: int) -> None:
    """A model may have started a simulator. The worker's process group holds that even after the worker has died."""
    with suppress(psutil.Error):
        for descendant in psutil.Process(pid).children(recursive=True):
            with suppress(psutil.Error):
                descendant.kill()
    if _IS_POSIX:
        with suppress(OSError):
            os.killpg(pid, signal.SIGKILL)
    with suppress(psutil.Error):
        psutil.Process(pid).kill()


def _exit_with_parent(parent: int) -> None:
    """Without this, a worker would outlive a killed run for as long as its trial takes."""
    with suppress(psutil.Error):
        supervisor = psutil.Process(parent)
        while supervisor.is_running() and supervisor.status() != psutil.STATUS_ZOMBIE:
            time.sleep(POLL_SECONDS)
    kill_process_tree(os.getpid())


@contextmanager
def interrupts_blocked() -> Iterator[None]:
    """A process that this thread starts meanwhile gets no Ctrl-C while it is still importing."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT]) if _IS_POSIX else None
    try:
        yield
    finally:
        if before is not None:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _reset_process_state() -> None:
    """A model may start processes of its own, and they should behave as they do under a script."""
    multiprocessing.current_process().daemon = False
    multiprocessing.set_start_method(None, force=True)  # loky has put its own in place of the platform's.
    if _IS_POSIX:
        os.setsid()  # This also keeps a terminal's Ctrl-C away; the run stops its workers itself.
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # This drops one that came while we were starting.
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])
        signal.signal(signal.SIGINT, signal.default_int_handler)
    else:
        signal.signal(signal.SIGINT, signal.SIG_IGN)


def serve(connection: Any, parent: int, import_path: Sequence[str]) -> None:
    """Run tasks until None arrives."""
    _reset_process_state()
    threading.Thread(target=_exit_with_parent, args=(parent,), daemon=True).start()
    # The libraries load without the user's folders in view: numba would take one named `coverage` for that package.
    while sys.path[-1] in import_path:
        sys.path.pop()
    try:
        with loading_libraries():
            from .run_task import TaskRunner, failure
    except Exception as error:  # No task could succeed, so this ends the run.
        connection.recv()
        connection.send(ValueError(f"a worker cannot load its libraries: {type(error).__name__}: {error}"))
        return
    runner = TaskRunner(import_path, in_worker=True)
    pid = os.getpid()
    with suppress(EOFError, ConnectionError):
        while (task := connection.recv()) is not None:
            try:
                outcome = runner.perform(task, lambda: connection.send(STARTED))
            except BaseException as error:
                outcome = failure(error)
            if os.getpid() != pid:  # The model forked, and this is the copy. Only one of us may answer.
                os._exit(0)
            with suppress(OSError, ValueError, AttributeError):
                sys.stdout.flush()
            connection.send(outcome)
