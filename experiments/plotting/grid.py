"""Rows of panels: how they are arranged in a given width, and the figure that they make."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from . import style, transitions
from .options import FigureOptions
from .text import scaled, typeset, wrap

Item = TypeVar("Item")

_ASPECT = 0.72  # A panel's height over its width, unless it is narrow or sets its own.
_TITLE_SIZE = 10  # Points.

# In inches.
_USUAL_COLUMN = 3.6
_SQUARE_PANEL = 1.6  # A narrower panel is as high as it is wide.
_PAGE_HEIGHT = 9.0  # In a given width, the panels are flattened so that the figure fits on a page.
_ROW_GAP = 0.1
_AMPLE_ROW = 3.5  # Any row fits in this, so the layout can be measured.


@dataclass(frozen=True, eq=False)
class Panel:
    """What one place of a grid shows."""

    draw: Callable[[Axes], None]
    shares_y_with: "Panel | None" = None


def break_row(row: Sequence[Item], most: int) -> list[list[Item | None]]:
    """The fewest rows of one length, which is at most `most`. None fills the last."""
    n_rows = math.ceil(len(row) / most)
    n_columns = math.ceil(len(row) / n_rows)
    filled = [*row, *[None] * (n_rows * n_columns - len(row))]
    return [filled[start : start + n_columns] for start in range(0, len(filled), n_columns)]


def arrange(rows: Sequence[Sequence[Item]], most: int) -> list[list[Item | None]]:
    """Rows of at most `most` panels. A wider grid is turned, so that its rows become columns, or else broken."""
    if len({len(row) for row in rows}) == 1 and 1 < len(rows) <= most < len(rows[0]):
        return [list(column) for column in zip(*rows, strict=True)]
    return [part for row in rows for part in break_row(row, most)]


def build_grid(rows: Sequence[Sequence[Panel]], options: FigureOptions, *, are_square: bool = False) -> Figure:
    """The panels under a title, with one legend, and a colour bar if there are maps."""
    panels = [panel for row in rows for panel in row]
    with style.new_figure(style.WIDTH, style.WIDTH, options.rc_params) as figure:
        width = options.width or scaled(min(style.WIDTH, _USUAL_COLUMN * max(map(len, rows))))
        places = arrange(rows, style.columns_that_fit(len(panels), width, are_square=are_square))
        figure.set_size_inches(width, scaled(_AMPLE_ROW) * (len(places) + 1))
        figure.options = options
        cells = _cells(figure, places)
        axes_of: dict[Panel | None, Axes] = {}
        for panel in panels:
            axes_of[panel] = figure.add_subplot(cells[panel], sharey=axes_of.get(panel.shares_y_with))
        for panel in panels:
            panel.draw(axes_of[panel])
        grid = [[axes_of[panel] for panel in row if panel] for row in places]

        _drop_repeated_labels(grid)
        if options.title:
            size = scaled(_TITLE_SIZE)
            figure.suptitle(wrap(typeset(options.title), size, width - 0.1), fontsize=size)
        legend_height = style.add_legend(figure, _shared_legend(figure), FigureOptions(width=width))
        figure.set_figheight(figure.get_figheight() + legend_height)
        _add_colour_bar(figure, list(axes_of.values()))
        with style.refusing_collapse(figure):
            _fit_height(figure, grid, options)
        style.finish_layout(figure, options, always_fit=True)
    return figure


def _cells(figure: Figure, places: Sequence[Sequence[Panel | None]]) -> dict[Panel | None, Any]:
    """Rows of one length share their columns. Otherwise each row divides the width by itself."""
    if len({len(row) for row in places}) == 1:
        whole = figure.add_gridspec(len(places), len(places[0]))
        return {panel: whole[down, across] for down, row in enumerate(places) for across, panel in enumerate(row)}
    whole = figure.add_gridspec(len(places), 1)
    parts = [whole[down].subgridspec(1, len(row)) for down, row in enumerate(places)]
    return {panel: part[across] for part, row in zip(parts, places, strict=True) for across, panel in enumerate(row)}


def _drop_repeated_labels(grid: Sequence[Sequence[Any]]) -> None:
    """A panel leaves out what its neighbour on the left, or the one below it, says already."""
    for row in grid:
        for left, axes in reversed(list(pairwise(row))):
            if axes.get_ylabel() == left.get_ylabel():
                axes.set_ylabel("")
                if _are_alike(axes.yaxis, left.yaxis):
                    axes.tick_params(which="both", labelleft=False)
    for upper, lower in pairwise(grid):
        for axes, below in zip(upper, lower, strict=False):
            is_adjacent = axes.get_gridspec() is below.get_gridspec() and axes.get_legend() is None
            if is_adjacent and axes.get_xlabel() == below.get_xlabel() and _are_alike(axes.xaxis, below.xaxis):
                axes.set_xlabel("")
                axes.tick_params(which="both", labelbottom=False)


def _are_alike(first: Any, second: Any) -> bool:
    """Whether two axes have the same limits, scale and ticks."""

    def look(axis: Any) -> list[Any]:
        axis.axes.viewLim  # noqa: B018  # Reading it brings the automatic limits up to date.
        ticks = list(axis.get_majorticklocs())
        return [*axis.get_view_interval(), axis.get_scale(), ticks, axis.get_major_formatter().format_ticks(ticks)]

    return look(first) == look(second)


def _shared_legend(figure: Figure) -> dict[str, Any]:
    """A handle for each label, from the first panel that has it. A panel with a legend of its own adds none."""
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        if axes.get_legend() is None:
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
                entries.setdefault(typeset(label), handle)
    return entries | transitions.contour_entry(figure.axes)


def _add_colour_bar(figure: Figure, panels: Sequence[Axes]) -> None:
    maps = [axes for axes in panels if transitions.has_map(axes)]
    if len(maps) == len(panels) or (maps and transitions.colour_bar_height(figure.get_figwidth())):
        last_grid = [axes for axes in panels if axes.get_gridspec() is panels[-1].get_gridspec()]
        transitions.add_colour_bar(figure, figure.get_figwidth(), last_grid)
    elif maps:
        transitions.add_colour_bar(figure, None, maps[-1:], shrink=1.0)


def _fit_height(figure: Any, grid: Sequence[Sequence[Any]], options: FigureOptions) -> None:
    """Lay the figure out once, to learn each panel's width and the room that the text takes. The heights follow."""
    aspects = {axes: axes.get_box_aspect() for row in grid for axes in row}
    for axes in aspects:
        axes.set_box_aspect(None)
    figure.get_layout_engine().execute(figure)
    sizes = {axes: axes.get_position(original=True).size * figure.get_size_inches() for axes in aspects}
    around = figure.get_figheight() - sum(sizes[row[0]][1] for row in grid)
    heights = np.array([max(_panel_height(sizes[axes][0], aspects[axes]) for axes in row) for row in grid])
    if options.width is not None and around + heights.sum() > _PAGE_HEIGHT:
        flattened = heights * (_PAGE_HEIGHT - around) / heights.sum()
        heights = np.maximum(flattened, np.minimum(heights, scaled(style.SHORTEST_PANEL)))
    whole = grid[0][0].get_subplotspec().get_topmost_subplotspec().get_gridspec()
    if whole is grid[0][0].get_gridspec():
        whole.set_height_ratios(heights)
    else:  # A row with its own columns has its text inside its share of the height. Now all shares are equal.
        share = max(axes.get_tightbbox().height for axes in aspects) / figure.dpi + _ROW_GAP
        whole.set_height_ratios(heights + share - [sizes[row[0]][1] for row in grid])
    figure.set_figheight(around + heights.sum())
    for axes, aspect in aspects.items():
        axes.set_box_aspect(aspect)


def _panel_height(width: float, aspect: float | None) -> float:
    height = aspect * width if aspect else max(_ASPECT * width, min(width, scaled(_SQUARE_PANEL)))
    return min(height, scaled(style.TALLEST_PANEL))
