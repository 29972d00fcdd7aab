"""The progress bar of a batch of tasks, which also names those that are slow."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from contextvars import ContextVar
from typing import Any, TextIO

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


def _stream() -> TextIO:
    """Standard error, except in a notebook, which would show that in red."""
    return sys.stdout if type(sys.stdout).__module__.startswith("ipykernel.") else sys.stderr


def progress_bar(label: str, items: Iterable[Any], total: int, *, delayed: bool = True) -> Any:
    """A context manager that gives the items, and shows how many have been taken."""
    is_log_file = _stream() is sys.stderr and not sys.stderr.isatty()  # It gets a line only now and then.
    return tqdm(
        items,
        total=total,
        desc=label,
        unit="",
        smoothing=0.0,
        file=_stream(),
        mininterval=15.0 if is_log_file else 0.2,
        miniters=1,
        delay=_DELAY_SECONDS if delayed else 0.0,
        disable=not total or _is_hidden.get(),
    )


def run_tasks(label: str, pool: Pool, tasks: Sequence[Task], *, delayed: bool = True) -> Outcomes:
    """Run tasks in the pool, under a bar. Yield each one's index and outcome as it finishes."""
    longest = 0.0

    def report_slow(task_label: str, seconds: float) -> None:
        if seconds > _SLOW_FACTOR * longest:
            show(f"slow: {task_label} has run for {seconds:.0f} s; trial_timeout=SECONDS sets a limit")

    with (
        closing(pool(tasks, report_slow)) as outcomes,
        progress_bar(label, outcomes, len(tasks), delayed=delayed) as counted,
    ):
        for index, outcome in counted:
            longest = max(longest, outcome.seconds)
            yield index, outcome


def show(message: str) -> None:
    """Print a line above any progress bar."""
    if not _is_hidden.get():
        tqdm.write(message, _stream())
