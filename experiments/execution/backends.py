"""The backends, and what each can do."""

import warnings
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import NamedTuple

from csa.checks import choice

from ..studies import plugins
from ..studies.study import Running
from .cluster import cluster_pool
from .local import debug_pool, local_pool
from .task import Pool


class Backend(NamedTuple):
    open: Callable[[Running], AbstractContextManager[Pool]]
    options: tuple[str, ...] = ()
    in_process: bool = False


_BACKENDS = {
    "local": Backend(local_pool),
    "dask": Backend(cluster_pool, options=("address", "timeout")),
    "debug": Backend(debug_pool, in_process=True),
}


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


def is_remote(running: Running) -> bool:
    return running.backend.get("address") is not None


def pool_here(running: Running) -> AbstractContextManager[Pool]:
    """For the checks and the dry run, which need no cluster."""
    return debug_pool(running) if backend_of(running).in_process else local_pool(running)
