"""Failed runs that a simulator marks with a value of its own, such as −1."""

import contextlib
import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..validation import Array, list_rows
from . import numbers

_STANDS_OUT = 3  # A value is suspect if it is this many times as common as an ordinary one.
_MAX_SUSPECTS = 2  # In one output. Where more values repeat, the output is rounded or discrete.


class FailureMarks:
    """The numbers and words given with --failed."""

    def __init__(self, marks: Sequence[str] = ()) -> None:
        self._words = {numbers.tidy(mark) for mark in marks}
        self._values: list[float] = []
        for mark in marks:
            with contextlib.suppress(ValueError):
                self._values.append(numbers.parse(mark, {"."}))

    def parse(self, cell: Any, decimal_marks: set[str]) -> float:
        """Like `numbers.parse`, with NaN for a marked cell."""
        try:
            value = numbers.parse(cell, decimal_marks)
        except ValueError as error:
            if isinstance(cell, str) and numbers.tidy(cell) in self._words:
                return math.nan
            if isinstance(cell, str) and cell.strip()[:1].isalpha():
                raise ValueError(f"{error}. If it marks a failed run, pass --failed {cell.strip()!r}") from None
            raise
        return math.nan if value in self._values else value


def shared_values(points: Array, outputs: Mapping[str, Array]) -> str | None:
    """A hint if many runs give exactly one value, as a continuous output would not."""
    distinct = np.unique(points, axis=0, return_index=True)[1]  # Repeats of one run rightly agree.
    suspects: dict[float, list[str]] = {}
    for name, column in outputs.items():
        values, counts = np.unique(column[distinct], return_counts=True)
        if len(values) > _MAX_SUSPECTS:
            ordinary = np.sort(counts)[-_MAX_SUSPECTS - 1]
            for value in values[counts >= _STANDS_OUT * ordinary].tolist():
                suspects.setdefault(value, []).append(name)
    if not suspects:
        return None
    value = max(suspects, key=lambda value: len(suspects[value]))
    n_runs = np.any([outputs[name] == value for name in suspects[value]], axis=0).sum()
    written = repr(value).removesuffix(".0")
    return (
        f"{n_runs} of {len(points)} runs give exactly {written} for {list_rows(suspects[value])}. "
        f"If that marks a failed run, pass --failed {written}"
    )
