"""The life of a worker process, seen from inside. worker.py starts and supervises it."""

import multiprocessing
import os
import pickle
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from .startup import loading_libraries

LOADED = "loaded"  # The message that a new worker can take a task.
STARTED = "started"  # The message that a trial's clock may start.
_IS_POSIX = hasattr(os, "killpg")
_SET_BY_US = "csa"  # Any text turns PYTHONSAFEPATH on. This tells our setting from the user's.


@contextmanager
def working_folder_hidden() -> Iterator[None]:
    """A Python that starts meanwhile does not search the working folder, where a `queue.py` would hide the library's.

    The variable is set in this process, since loky also starts resource trackers, and passes them no environment.
    """
    if not os.environ.get("PYTHONSAFEPATH"):
        os.environ["PYTHONSAFEPATH"] = _SET_BY_US
    try:
        yield
    finally:
        _unset_safe_path()


def _unset_safe_path() -> None:
    if os.environ.get("PYTHONSAFEPATH") == _SET_BY_US:
        del os.environ["PYTHONSAFEPATH"]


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
    _unset_safe_path()
    multiprocessing.current_process().daemon = False
    multiprocessing.set_start_method(None, force=True)  # loky has put its own in place of the platform's.
    if _IS_POSIX:
        os.setsid()  # This also keeps a terminal's Ctrl-C away; the run stops its workers itself.
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # This drops one that came while we were starting.
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])
        signal.signal(signal.SIGINT, signal.default_int_handler)
    else:
        signal.signal(signal.SIGINT, signal.SIG_IGN)


def serve(connection: Any, import_path: Sequence[str]) -> None:
    """Run tasks until None arrives."""
    _reset_process_state()
    # The libraries load without the user's folders in view: numba would take one named `coverage` for that package.
    while sys.path[-1] in import_path:
        sys.path.pop()
    try:
        with loading_libraries():
            from .run_task import TaskRunner, failure
    except Exception as error:  # No task could succeed, so this ends the run.
        connection.send(ValueError(f"a worker cannot load its libraries: {type(error).__name__}: {error}"))
        connection.recv()
        return
    runner = None
    pid = os.getpid()
    with suppress(EOFError, ConnectionError):
        connection.send(LOADED)
        while (message := connection.recv()) is not None:
            import_path, task = message
            try:
                runner = runner or TaskRunner(import_path, in_worker=True)
                outcome = runner.perform(pickle.loads(task), lambda: connection.send(STARTED))
            except BaseException as error:
                outcome = failure(error)
            if os.getpid() != pid:  # The model forked, and this is the copy. Only one of us may answer.
                os._exit(0)
            with suppress(OSError, ValueError, AttributeError):
                sys.stdout.flush()
            connection.send(outcome)
