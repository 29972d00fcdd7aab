"""The backends, and what each can do."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from typing import NamedTuple

from csa.validation import choice

from ..studies import plugins
from ..studies.study import Running
from .cluster import cluster_pool
from .local import DebugPool, LocalPool
from .task import Pool
from .worker import Workers


class Backend(NamedTuple):
    open_cluster: Callable[[Running], AbstractContextManager[Pool]] | None = None
    options: tuple[str, ...] = ()
    in_process: bool = False


_BACKENDS = {
    "local": Backend(),
    "dask": Backend(cluster_pool, options=("address", "timeout")),
    "debug": Backend(in_process=True),
}


def is_remote(running: Running) -> bool:
    return running.backend.get("address") is not None


def backend_of(running: Running) -> Backend:
    name = running.backend["name"]
    backend = choice("backend", name, _BACKENDS)
    for key in plugins.options(running.backend):
        if key not in backend.options:
            raise ValueError(f"backend {name} has no option {key}; it has {', '.join(backend.options) or 'none'}")
    if backend.in_process and running.trial_timeout is not None:
        raise ValueError(f"backend={name} runs trials in this process, where trial_timeout cannot stop them")
    if is_remote(running) and running.n_jobs != -1:
        warnings.warn("n_jobs does not limit a cluster at backend.address; all its workers are used", stacklevel=1)
    return backend


class Pools:
    """A command's pools. The workers on this machine are started once, and serve all its steps."""

    def __init__(self, workers: Workers) -> None:
        self._workers = workers

    def here(self, running: Running) -> Pool:
        """For the checks and the dry run, which need no cluster."""
        return DebugPool(running) if backend_of(running).in_process else LocalPool(self._workers, running)

    def for_trials(self, running: Running) -> AbstractContextManager[Pool]:
        cluster = backend_of(running).open_cluster
        return nullcontext(self.here(running)) if cluster is None else cluster(running)


@contextmanager
def open_pools(import_path: Sequence[str]) -> Iterator[Pools]:
    with closing(Workers(import_path)) as workers:
        yield Pools(workers)
