"""The progress bar of a batch of tasks, which also names those that are slow."""

import sys
from typing import Self

from tqdm import tqdm

from .task import Outcome

_QUIET_SECONDS = 4.0
_UNUSUAL = 3.0  # A task is named only once it has run this many times longer than any that has finished.


class Progress:
    def __init__(self, label: str, total: int, *, quiet_at_first: bool = False) -> None:
        self.warnings: set[str] = set()
        self._longest = 0.0
        self._bar = tqdm(
            total=total,
            desc=label,
            unit="",
            smoothing=0.0,
            mininterval=0.2 if sys.stderr.isatty() else 15.0,  # A log file gets a line now and then.
            miniters=1,
            delay=_QUIET_SECONDS if quiet_at_first else 0.0,
            disable=not total,
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._bar.close()

    def advance(self) -> None:
        self._bar.update()

    def finished(self, outcome: Outcome) -> None:
        self._longest = max(self._longest, outcome.seconds)
        self.warnings.update(outcome.warnings)
        self.advance()

    def notice(self, label: str, seconds: float) -> None:
        if seconds > _UNUSUAL * self._longest:
            tqdm.write(f"slow: {label} has run for {seconds:.0f} s; trial_timeout=SECONDS sets a limit", sys.stderr)
