"""The parts of a transition sweep's plot: the 50% lines with their bands, and the maps of a few cases."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from ..analysis.boundary import half_line_with_band
from ..analysis.sweep import Sweep
from . import panels
from .curves import Section, note_troubles
from .grid import Grid, select
from .layout import PlotLayout
from .looks import looks_for
from .style import PALETTE, LineStyle

_MAX_MAPS = 4


def _rows_of(trials: pd.DataFrame, cells: pd.DataFrame) -> pd.DataFrame:
    return trials[trials["case"].isin(cells["case"])]


def _lines(sweep: Sweep, trials: pd.DataFrame, roles: PlotLayout, keys: list[str], missing_means: str) -> Section:
    colour = roles.colour or keys[0]
    others = [key for key in keys if key != colour]
    grid, looks, health = Grid(sweep, others[1:], others[:1]), looks_for(sweep, colour), sweep.health(trials)

    def draw(figure: Any) -> None:
        for axes, where in grid.panels(figure, sharex=True, sharey=True):
            for value, look in looks.items():
                if len(rows := _rows_of(trials, select(sweep.cells, where | {colour: value}))):
                    x, line, low, high = half_line_with_band(rows)
                    axes.fill_between(x, low, high, color=look.colour, alpha=0.2, linewidth=0 if len(x) > 1 else 4)
                    axes.plot(x, line, **look.line(), markersize=2.5, linewidth=1.1, clip_on=False)
            panels.unit_square(axes)
            axes.grid(True)
            note_troubles(axes, select(health, where), missing_means)
        figure.suptitle("Where half the trials succeed; higher is better", fontsize=8.5)

    side = 3.2 if len(grid.places) == 1 else 2.1
    return Section(side * grid.n_columns + 0.6, (side + 0.15 * len(others)) * grid.n_rows + 0.6, draw, grid.omitted)


def _maps(sweep: Sweep, trials: pd.DataFrame, keys: list[str], missing_means: str) -> Section:
    grid, health = Grid(sweep, (), keys), sweep.health(trials)

    def draw(figure: Any) -> None:
        for axes, where in grid.panels(figure, sharex=True, sharey=True):
            cells = select(health, where)
            if len(rows := _rows_of(trials, cells)):
                pooled = sweep.experiment.summarise(rows.assign(case=0))
                panels.transition(axes, pooled, LineStyle("50% contour", PALETTE[3], "o"))
                x, _, low, high = half_line_with_band(rows)
                axes.fill_between(x, low, high, color="white", alpha=0.35, linewidth=0)
            if not keys:
                note_troubles(axes, cells, missing_means)
        panels.colour_bar(figure, list(figure.axes))

    side = 3.6 if len(grid.places) == 1 else 1.9
    return Section(side * grid.n_columns + 1.4, side + 0.6 + 0.3 * len(keys), draw)


def transition_sections(sweep: Sweep, trials: pd.DataFrame, roles: PlotLayout, missing_means: str) -> Iterator[Section]:
    keys = [key for key in roles.variables() if key in sweep.cells and len(sweep.values(key)) > 1]
    if keys:
        yield _lines(sweep, trials, roles, keys, missing_means)
    if len(Grid(sweep, (), keys).places) <= _MAX_MAPS:
        yield _maps(sweep, trials, keys, missing_means)
