"""Run tasks on a Dask cluster, by its own futures."""

import itertools
import logging
import pickle
import time
import uuid
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from csa.validation import number

from ..config.study import ExecutionOptions
from . import cluster_worker as cluster_side
from .local import worker_count
from .task import Outcome, SlowNotice, Task

_TASKS_FOR_EACH_THREAD = 4  # Handing out few at a time leaves work for the workers that join late.
_LOOK_SECONDS = 1.0
_KEPT = "Finished trials are kept; the same command resumes"


class ClusterPool:
    def __init__(self, client: Any, execution: ExecutionOptions, patience: float) -> None:
        self._client, self._patience = client, patience
        self._run = cluster_side.Run(f"csa-{uuid.uuid4().hex}", execution.import_path, execution.trial_timeout)
        self._notice: SlowNotice = lambda label, seconds: None
        self._threads, self._looked, self._last_staffed = 0, -_LOOK_SECONDS, time.monotonic()
        client.subscribe_topic(self._run.name, lambda event: self._notice(*event[1]))

    def outcomes(self, tasks: Sequence[Task], notice: SlowNotice) -> Iterator[tuple[int, Outcome]]:
        import distributed

        self._notice, self._last_staffed = notice, time.monotonic()
        waiting = enumerate(tasks)
        positions: dict[Any, int] = {}
        for _ in tasks:
            while not (done := [future for future in positions if future.done()]):
                room = _TASKS_FOR_EACH_THREAD * self._count_threads() - len(positions)
                for position, task in itertools.islice(waiting, max(room, 0)):
                    # As bytes, the task is not searched for keys, or unpickled by the scheduler.
                    order = pickle.dumps((self._run, task))
                    positions[self._client.submit(cluster_side.run_task, order, pure=False)] = position
                with suppress(TimeoutError, CancelledError):
                    distributed.wait(list(positions), timeout=_LOOK_SECONDS, return_when="FIRST_COMPLETED")
            yield positions.pop(done[0]), self._outcome(done[0])

    def _count_threads(self) -> int:
        now = time.monotonic()
        if now - self._looked >= _LOOK_SECONDS:
            self._threads, self._looked = sum(self._client.nthreads().values()), now
        if self._threads:
            self._last_staffed = now
        elif now - self._last_staffed > self._patience:
            raise ValueError(f"the Dask cluster has had no worker for backend.timeout={self._patience:g} s. {_KEPT}")
        return max(self._threads, 1)

    def _outcome(self, future: Any) -> Outcome:
        import distributed

        try:
            return pickle.loads(future.result(timeout=self._patience))
        except distributed.KilledWorker:
            return Outcome(None, cause="its Dask worker died every time that it ran")
        except Exception as error:
            raise ValueError(
                f"Dask could not run a trial ({type(error).__name__}: {error}). The scheduler and the workers need "
                f"this version of christoffel-csa. {_KEPT}"
            ) from None

    def close(self) -> None:
        with suppress(Exception):  # The cluster may be gone, and its workers' processes with it.
            self._client.run(cluster_side.end_run, self._run.name, on_error="ignore", callback_timeout=10)


@contextmanager
def cluster_pool(execution: ExecutionOptions) -> Iterator[ClusterPool]:
    try:
        import distributed
    except ImportError:
        raise ValueError('backend=dask needs the dask extra: in the checkout, run pip install ".[dask]"') from None
    address = execution.backend.get("address")
    patience = number("backend.timeout", execution.backend.get("timeout", 60), above=0)
    with ExitStack() as stack:
        if address is None:
            cluster = distributed.LocalCluster(
                n_workers=worker_count(execution),
                threads_per_worker=1,
                host="127.0.0.1",
                dashboard_address=None,
                scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
                silence_logs=logging.CRITICAL,
            )
            address = stack.enter_context(cluster).scheduler_address
        try:
            client = stack.enter_context(distributed.Client(str(address), timeout=patience))
            client.wait_for_workers(1, timeout=patience)
        except (OSError, TimeoutError):
            raise ValueError(f"no Dask scheduler with a worker answered at {address} within {patience:g} s") from None
        pool = ClusterPool(client, execution, patience)
        stack.callback(pool.close)
        try:
            yield pool
        except Exception:
            if client.status == "running":
                raise
            raise ValueError(f"the Dask scheduler went away. {_KEPT}") from None
