"""What a worker is given and what it returns. A Dask worker imports this, so it needs no numerical library."""

from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..trials.objects import Snapshot, snapshots_in

SlowCallback = Callable[[str, float], None]  # Takes a task's label, and the seconds for which it has run.

# The variable that sets each library's threads, by threadpoolctl's name for it. A trial gets one unless that is set.
THREAD_VARIABLES = {
    "openmp": "OMP_NUM_THREADS",
    "openblas": "OPENBLAS_NUM_THREADS",
    "mkl": "MKL_NUM_THREADS",
    "blis": "BLIS_NUM_THREADS",
    "accelerate": "VECLIB_MAXIMUM_THREADS",
    "numba": "NUMBA_NUM_THREADS",
    "numexpr": "NUMEXPR_NUM_THREADS",
}


@dataclass(frozen=True)
class Task:
    """The call `function(kind, settings, *arguments)`, to be made in a worker."""

    label: str  # Names the task in messages.
    function: Callable[..., Any]
    kind_target: str  # The `_target_` of the kind of trial.
    settings: dict[str, Any]
    arguments: tuple[Any, ...] = ()
    trial_id: dict[str, int] = field(default_factory=dict)  # If it is a trial. This seeds the plug-ins' generators.
    only_loads: bool = False  # It builds the plug-ins and runs no model, so an error in it is bad input.
    snapshots: dict[str, Snapshot] = field(init=False)  # Of the Python objects that the settings name.

    def __post_init__(self) -> None:
        object.__setattr__(self, "snapshots", snapshots_in(self.settings))


@dataclass(frozen=True)
class Outcome:
    """A task's result, or the cause of its failure."""

    result: Any = None
    fingerprint: dict[str, str] = field(default_factory=dict)  # The digest of each thing that decided the result.
    seconds: float = 0.0
    warnings: tuple[str, ...] = ()
    cause: str = ""  # Empty unless the task failed.
    frames: tuple[str, ...] = ()  # The failure's traceback, outermost call first.


Outcomes = Generator[tuple[int, Outcome], None, None]
# Runs tasks in this process, in worker processes, or on a cluster. It yields every task's index and outcome, once, as
# it finishes. Closing the generator stops the rest.
Pool = Callable[[Sequence[Task], SlowCallback], Outcomes]
