"""The backends, and what each can do."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from typing import NamedTuple

from csa.validation import choice

from ..config.study import ExecutionOptions
from ..trials import plugins
from .cluster import cluster_pool
from .local import DebugPool, LocalPool
from .task import Pool
from .worker import Workers


class Backend(NamedTuple):
    open_cluster: Callable[[ExecutionOptions], AbstractContextManager[Pool]] | None = None
    options: tuple[str, ...] = ()
    in_process: bool = False


_BACKENDS = {
    "local": Backend(),
    "dask": Backend(cluster_pool, options=("address", "timeout")),
    "debug": Backend(in_process=True),
}


def is_remote(execution: ExecutionOptions) -> bool:
    return execution.backend.get("address") is not None


def backend_of(execution: ExecutionOptions) -> Backend:
    name = execution.backend["name"]
    backend = choice("backend", name, _BACKENDS)
    for key in plugins.options(execution.backend):
        if key not in backend.options:
            raise ValueError(f"backend {name} has no option {key}; it has {', '.join(backend.options) or 'none'}")
    if backend.in_process and execution.trial_timeout is not None:
        raise ValueError(f"backend={name} runs trials in this process, where trial_timeout cannot stop them")
    if is_remote(execution) and execution.n_jobs != -1:
        warnings.warn("n_jobs does not limit a cluster at backend.address; all its workers are used", stacklevel=1)
    return backend


class Pools:
    """A command's pools. The workers on this machine are started once, and serve all its steps."""

    def __init__(self, workers: Workers) -> None:
        self._workers = workers

    def here(self, execution: ExecutionOptions) -> Pool:
        """For the checks and the dry run, which need no cluster."""
        return DebugPool(execution) if backend_of(execution).in_process else LocalPool(self._workers, execution)

    def for_trials(self, execution: ExecutionOptions) -> AbstractContextManager[Pool]:
        cluster = backend_of(execution).open_cluster
        return nullcontext(self.here(execution)) if cluster is None else cluster(execution)


@contextmanager
def open_pools(import_path: Sequence[str]) -> Iterator[Pools]:
    with closing(Workers(import_path)) as workers:
        yield Pools(workers)
