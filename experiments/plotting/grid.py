"""A grid of panels, one for each combination of some keys' values."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd
from matplotlib.axes import Axes

from ..analysis.sweep import Sweep, shown
from .style import plain

Where = dict[str, Any]  # The values that one panel is for.
_WRAP_AT = 4
_MAX_PANELS = 100


def select(table: pd.DataFrame, where: Where) -> pd.DataFrame:
    for key, value in where.items():
        table = table[table[key] == value]
    return table


def _combinations(sweep: Sweep, keys: Sequence[str]) -> list[Where]:
    """Those that occur, in the order of each key's values."""
    if not keys:
        return [{}]
    found = sweep.cells[list(keys)].drop_duplicates().to_dict("records")
    orders = {key: sweep.values(key) for key in keys}
    return sorted(found, key=lambda where: [orders[key].index(where[key]) for key in keys])


class Grid:
    def __init__(self, sweep: Sweep, rows: Sequence[str], columns: Sequence[str]) -> None:
        down, across = _combinations(sweep, rows), _combinations(sweep, columns)
        self.places = [row | column for row in down for column in across]
        present = [where for where in self.places if len(select(sweep.cells, where))]
        self.n_columns = len(across)
        if 2 * len(present) <= len(self.places) or not rows:  # Mostly empty, or one long row.
            self.places = present
            self.n_columns = math.ceil(len(present) / math.ceil(len(present) / _WRAP_AT))
        self.omitted = max(len(self.places) - _MAX_PANELS, 0)
        self.places, self._present = self.places[:_MAX_PANELS], present
        self.n_rows = math.ceil(len(self.places) / self.n_columns)

    def panels(self, figure: Any, **sharing: Any) -> Iterator[tuple[Axes, Where]]:
        """Each panel that has cases, titled. Once all are drawn, only the outer ones keep their axis labels."""
        grid = figure.subplots(self.n_rows, self.n_columns, squeeze=False, **sharing)
        used = [position for position, where in enumerate(self.places) if where in self._present]
        for position, axes in enumerate(grid.flat):
            if position not in used:
                axes.remove()
                continue
            where = self.places[position]
            lines = (textwrap.fill(f"{key} = {shown(value)}", 30) for key, value in where.items())
            axes.set_title(plain("\n".join(lines)))
            yield axes, where
            if position + self.n_columns in used:
                axes.set_xlabel("")
            else:
                axes.tick_params(labelbottom=True)
            if position % self.n_columns and position - 1 in used:
                axes.set_ylabel("")
            else:
                axes.tick_params(labelleft=True)
