"""What a worker is given and what it returns. A Dask worker imports this, so it needs no numerical library."""

from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Protocol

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


class Step(Enum):
    """What a task does with its case."""

    INSPECT = "inspect"  # Ask the plug-ins what planning needs to know.
    VALIDATE = "validate"  # Build the case's plug-ins, and run nothing.
    SHARED = "shared"  # Compute what the trials have in common, such as a test set.
    PROBE = "probe"  # Ask whether the model no longer has the value `shared` at the probe point.
    TRIAL = "trial"
    REPLAY = "replay"  # Repeat a trial for its arrays, which are returned as a pickle.


@dataclass(frozen=True)
class Task:
    """One step of one case, as plain data that can be sent to another process."""

    step: Step
    kind_target: str  # The `_target_` of its kind of trial.
    settings: dict[str, Any]
    trial_id: dict[str, int]
    label: str = ""  # Names the task in messages.
    shared: Any = None  # The result of the case's SHARED step.
    snapshots: dict[str, Snapshot] = field(init=False)  # Of the Python objects that the settings name.

    def __post_init__(self) -> None:
        object.__setattr__(self, "snapshots", snapshots_in(self.settings))


@dataclass(frozen=True)
class Outcome:
    """A task's result, or the cause of its failure."""

    payload: bytes | None  # JSON for the store, or None if the task failed.
    fingerprint: tuple[tuple[str, str], ...] = ()  # The name and digest of all that decided the result.
    seconds: float = 0.0
    warnings: tuple[str, ...] = ()
    cause: str = ""
    frames: tuple[str, ...] = ()  # The failure's traceback, outermost call first.


Outcomes = Generator[tuple[int, Outcome], None, None]


class Pool(Protocol):
    """Where tasks run: in this process, in worker processes, or on a cluster."""

    def run(self, tasks: Sequence[Task], on_slow: SlowCallback) -> Outcomes:
        """Yield every task's index and outcome, once, as it finishes. Closing the generator stops the rest."""
