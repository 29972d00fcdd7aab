"""What a worker is given and what it returns. A Dask worker imports this, so it needs no numerical library."""

from collections.abc import Callable, Iterator, Sequence
from enum import Enum
from typing import Any, NamedTuple, Protocol

CodeRecord = tuple[tuple[str, str], ...]  # The name and digest of every piece of code that decides a result.
SlowNotice = Callable[[str, float], None]  # Is told a task's label, and for how many seconds it has run.


class Step(Enum):
    INSPECT = "inspect"  # Ask the plug-ins what planning needs to know.
    CHECK = "check"  # Build the case's plug-ins, and run nothing.
    SHARED = "shared"
    TRIAL = "trial"


class Task(NamedTuple):
    step: Step
    kind: str  # Its _target_.
    settings: dict[str, Any]
    unit: dict[str, int]
    label: str = ""
    shared: Any = None


class Outcome(NamedTuple):
    record: bytes | None  # JSON for the store, or None if the task failed.
    code: CodeRecord = ()
    seconds: float = 0.0
    warnings: tuple[str, ...] = ()
    cause: str = ""
    frames: tuple[str, ...] = ()


class Pool(Protocol):
    def outcomes(self, tasks: Sequence[Task], notice: SlowNotice) -> Iterator[tuple[int, Outcome]]:
        """Every task's position and outcome, once, as it finishes."""
