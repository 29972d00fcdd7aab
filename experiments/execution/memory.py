"""How much memory this process may use, and how many workers fit in it."""

import os
import warnings
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import psutil

from ..config.study import ExecutionOptions
from .backends import is_remote
from .local import worker_count

PROCESS_BYTES = 300e6  # Python with numpy, scipy and numba loaded.


def _cgroup_limits(root: Path) -> Iterator[float]:
    """The limits of our control groups and of those above them, in both versions of the interface."""
    try:
        memberships = [line.split(":", 2) for line in (root / "proc/self/cgroup").read_text().splitlines()]
    except OSError:
        return
    for _, controllers, group in memberships:
        if controllers and "memory" not in controllers.split(","):
            continue
        mount, name = ("memory", "memory.limit_in_bytes") if controllers else ("", "memory.max")
        for folder in (Path(group.lstrip("/")), *Path(group.lstrip("/")).parents):
            try:
                yield float((root / "sys/fs/cgroup" / mount / folder / name).read_text())
            except (OSError, ValueError):  # It is absent, or says "max".
                continue


def _slurm_limits() -> Iterator[float]:
    def variable(name: str) -> int:
        text = os.environ.get(name, "")
        return int(text) if text.isdigit() else 0

    megabytes = variable("SLURM_MEM_PER_NODE") or variable("SLURM_MEM_PER_CPU") * variable("SLURM_CPUS_ON_NODE")
    if megabytes:
        yield megabytes * 2.0**20


def memory_limit(root: Path = Path("/")) -> float:
    return min([float(psutil.virtual_memory().total), *_cgroup_limits(root), *_slurm_limits()])


def fitted_to_memory(execution: ExecutionOptions, trial_bytes: float) -> ExecutionOptions:
    """Refuse a trial whose arrays alone exceed the limit. The rest is an estimate, which can only cost workers."""
    if is_remote(execution):
        return execution
    limit, needed = memory_limit(), PROCESS_BYTES + trial_bytes
    if trial_bytes > limit:
        raise ValueError(
            f"a trial needs about {needed / 1e9:,.1f} GB of memory, and the limit here is {limit / 1e9:.1f} GB; "
            "lower the degree or n_samples, or use index_set=hyperbolic_cross"
        )
    fitting = max(int(limit / needed), 1)
    if worker_count(execution) <= fitting:
        return execution
    cause = f"a worker needs about {needed / 1e9:.1f} GB of memory, and the limit here is {limit / 1e9:.1f} GB"
    if execution.n_jobs != -1:
        warnings.warn(f"{cause}; if workers die, set n_jobs={fitting}", stacklevel=1)
        return execution
    warnings.warn(f"{cause}, so {fitting} of {worker_count(execution)} cores are used", stacklevel=1)
    return replace(execution, n_jobs=fitting)
