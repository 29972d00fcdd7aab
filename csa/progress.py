"""The progress line of a long computation."""

from collections.abc import Iterable

from tqdm import tqdm

_DELAY_SECONDS = 5.0  # Shorter computations print nothing.


def progress_bar(layout: str, steps: Iterable[int] | None = None) -> tqdm:
    """A line in tqdm's `bar_format`, which appears only after a few seconds and is erased at the end."""
    return tqdm(steps, bar_format=layout, delay=_DELAY_SECONDS, mininterval=1.0, leave=False)
