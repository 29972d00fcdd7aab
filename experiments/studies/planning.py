"""From configurations to cases, refusing before any trial whatever cannot run."""

import os
import warnings
from collections.abc import Sequence
from pathlib import Path

from ..execution.backends import worker_count
from ..kinds import kind_of
from .case import Case, Settings, storage_key
from .composing import key_of

# These keys say how to run, and must be the same throughout a sweep.
RUN_KEYS = ("output", "n_jobs", "backend", "dry_run", "plot", "only_figure")
PROCESS_BYTES = 300e6  # Python with numpy, scipy and numba loaded.


def make_case(config: Settings, overrides: Sequence[str]) -> Case:
    experiment = config["experiment"]["name"]
    kind = kind_of(experiment)
    settings = kind.settings(config)
    own = [override for override in overrides if key_of(override).split(".")[0] not in RUN_KEYS]
    return Case(experiment, storage_key(experiment, settings), settings, kind.scope(config), own)


def warn_of_unused_keys(cases: Sequence[Case]) -> None:
    used = {"experiment", "profile", "sizes"}
    for case in cases:
        used |= {*case.settings, *kind_of(case.experiment).scope_keys}
    unused = {key_of(override).split(".")[0] for case in cases for override in case.overrides} - used
    if unused:
        warnings.warn(f"this experiment does not read {', '.join(sorted(unused))}", stacklevel=1)


def _machine_memory() -> float:
    try:
        total = float(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    except (AttributeError, ValueError):
        return 16e9
    limit = Path("/sys/fs/cgroup/memory.max")  # A container or a queue's job may have less.
    text = limit.read_text().strip() if os.access(limit, os.R_OK) else ""
    return min(total, float(text)) if text.isdigit() else total


def _trial_bytes(case: Case) -> int:
    return kind_of(case.experiment).check(case.settings, {name: max(values) for name, values in case.scope.items()})


def can_run(case: Case) -> bool:
    """For runs of our own adding, which the user's keys may rule out: HiGHS takes no ε, for one."""
    try:
        return _trial_bytes(case) > 0
    except ValueError:
        return False


def check_cases(cases: Sequence[Case], config: Settings) -> float:
    """Return the bytes that a worker needs for the largest trial."""
    needed = PROCESS_BYTES + max(map(_trial_bytes, cases))
    local = config["backend"].get("address") is None
    if local and needed > _machine_memory():
        raise ValueError(
            f"a trial needs about {needed / 1e9:,.1f} GB of memory, and this machine has "
            f"{_machine_memory() / 1e9:.1f} GB; lower the degree or n_samples, or use index_set=hyperbolic_cross"
        )
    if local and needed * worker_count(config) > _machine_memory():
        raise ValueError(
            f"{worker_count(config)} workers need about {needed / 1e9:.1f} GB of memory each, and this machine has "
            f"{_machine_memory() / 1e9:.1f} GB; set n_jobs={int(_machine_memory() / needed)}"
        )
    return needed
