"""The progress bar of a batch of tasks, which also names those that are slow."""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from contextvars import ContextVar
from typing import Self, TextIO

from tqdm import tqdm

from .task import Outcomes, Pool, Task

_DELAY_SECONDS = 4.0  # A delayed bar appears only if its tasks take long enough for the user to wonder.
_SLOW_FACTOR = 3.0  # A task is named only once it has run this many times longer than any that has finished.
_is_hidden = ContextVar("is_hidden", default=False)


@contextmanager
def hidden(is_hidden: bool) -> Iterator[None]:
    """A block in which, if so asked, no bar or line is shown."""
    token = _is_hidden.set(is_hidden)
    try:
        yield
    finally:
        _is_hidden.reset(token)


def _in_notebook() -> bool:
    return type(sys.stdout).__module__.startswith("ipykernel.")


def _stream() -> TextIO:
    """A notebook would show standard error in red."""
    return sys.stdout if _in_notebook() else sys.stderr


class Progress:
    """A context manager that shows the bar, and collects the warnings of the tasks that it runs."""

    def __init__(self, label: str, total: int, *, delayed: bool = False) -> None:
        self.warnings: Counter[str] = Counter()  # How many tasks gave each.
        self._longest = 0.0
        self._bar = tqdm(
            total=total,
            desc=label,
            unit="",
            smoothing=0.0,
            file=_stream(),
            mininterval=0.2 if _in_notebook() or sys.stderr.isatty() else 15.0,  # A log file gets a line now and then.
            miniters=1,
            delay=_DELAY_SECONDS if delayed else 0.0,
            disable=not total or _is_hidden.get(),
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._bar.close()

    def advance(self) -> None:
        """Count one finished task."""
        self._bar.update()

    def run(self, pool: Pool, tasks: Sequence[Task]) -> Outcomes:
        """Run tasks in the pool, and yield each one's index and outcome as it finishes."""
        with closing(pool.run(tasks, self._report_slow)) as outcomes:
            for index, outcome in outcomes:
                self._longest = max(self._longest, outcome.seconds)
                self.warnings.update(outcome.warnings)
                self.advance()
                yield index, outcome

    def _report_slow(self, label: str, seconds: float) -> None:
        if seconds > _SLOW_FACTOR * self._longest:
            show(f"slow: {label} has run for {seconds:.0f} s; trial_timeout=SECONDS sets a limit")


def show(message: str) -> None:
    """Print a line above any progress bar."""
    if not _is_hidden.get():
        tqdm.write(message, _stream())
