"""The life of a worker process, seen from inside. worker.py starts and supervises it."""

import multiprocessing
import os
import pickle
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from .startup import loading_libraries

LOADED = "loaded"  # The message that a new worker can take a task.
STARTED = "started"  # The message that a trial's clock may start.
_IS_POSIX = hasattr(os, "killpg")
_SET_BY_US = "csa"  # Any text turns PYTHONSAFEPATH on. This tells our setting from the user's.


@contextmanager
def starting_worker() -> Iterator[None]:
    """Put this process, for a moment, in the state that a new worker must inherit."""
    with ExitStack() as undo:
        # A `queue.py` in the working folder would hide the library's. The variable is set in this process, since loky
        # also starts resource trackers, and passes them no environment.
        if not os.environ.get("PYTHONSAFEPATH"):
            os.environ["PYTHONSAFEPATH"] = _SET_BY_US
            undo.callback(os.environ.pop, "PYTHONSAFEPATH", None)
        if _IS_POSIX:  # The worker gets no Ctrl-C while it is still importing.
            mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
            undo.callback(signal.pthread_sigmask, signal.SIG_SETMASK, mask)
        # Dask's workers are daemons, which may have no children lest they be orphaned. Ours end with their parent.
        current = multiprocessing.current_process()
        undo.callback(setattr, current, "daemon", current.daemon)
        current.daemon = False
        yield


def _reset_process_state() -> None:
    """A model may start processes of its own, and they should behave as they do under a script."""
    if os.environ.get("PYTHONSAFEPATH") == _SET_BY_US:
        del os.environ["PYTHONSAFEPATH"]
    multiprocessing.current_process().daemon = False
    multiprocessing.set_start_method(None, force=True)  # loky has put its own in place of the platform's.
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The run stops its workers itself.
    if _IS_POSIX:  # A session of its own keeps a terminal's Ctrl-C away, so the signal need not stay ignored.
        os.setsid()
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])  # This drops one that came while we were starting.
        signal.signal(signal.SIGINT, signal.default_int_handler)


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
