"""What runs in a Dask worker. It only supervises: each trial runs in a child process that belongs to one run.

So a model that crashes or hangs costs the cluster no worker, and a later run loads the code anew.
"""

import pickle
import threading
from collections import Counter
from typing import NamedTuple

from .worker import Workers

_IDLE_SECONDS = 120.0  # A run that was killed cannot say that it has ended.


class Run(NamedTuple):
    name: str
    import_path: tuple[str, ...]
    trial_timeout: float | None


_lock = threading.RLock()
_workers: dict[str, Workers] = {}
_busy: Counter[str] = Counter()
_timers: dict[str, threading.Timer] = {}


def run_task(order: bytes) -> bytes:
    from distributed import get_worker

    (run, task), dask_worker = pickle.loads(order), get_worker()
    key = dask_worker.get_current_task()

    def notice(label: str, seconds: float) -> None:
        dask_worker.log_event(run.name, (label, seconds))

    def abandoned() -> bool:
        """The scheduler cancels the tasks of a client that has gone, but Dask cannot stop one that is running."""
        return getattr(dask_worker.state.tasks.get(key), "state", None) == "cancelled"

    with _lock:
        workers = _workers.setdefault(run.name, Workers(run.import_path))
        _busy[run.name] += 1
        if run.name in _timers:
            _timers.pop(run.name).cancel()
    try:
        return pickle.dumps(workers.run(task, run.trial_timeout, notice, abandoned))
    finally:
        with _lock:
            _busy[run.name] -= 1
            if not _busy[run.name]:
                _timers[run.name] = timer = threading.Timer(_IDLE_SECONDS, _end_if_idle, [run.name])
                timer.daemon = True
                timer.start()


def _end_if_idle(name: str) -> None:
    with _lock:
        if not _busy[name]:
            end_run(name)
            _workers.pop(name, None)


def end_run(name: str) -> None:
    """The closed workers stay listed for now, so that a task that is still queued starts no process."""
    with _lock:
        if name in _workers:
            _workers[name].close()
