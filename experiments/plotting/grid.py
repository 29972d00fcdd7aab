"""The one way in which a figure is made: blocks of panels under a title, with a legend, sized by measuring them."""

import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.lines import Line2D

from csa.atomic_write import replacing
from csa.plots import ShowableFigure

from . import transitions
from .options import FigureOptions
from .style import Colours, Series, style_context
from .text import scaled, thin_tick_labels, typeset, wrap, wrap_panel_text

Rows = Sequence[Sequence[Any]]

_ASPECT = 0.72  # A panel's height over its width, unless it is narrow or sets its own.
_TITLE_SIZE, _HEADING_SIZE = 10, 8  # Points.
_WRAPPING_ROUNDS = 2  # Wrapped text changes the panels' sizes, so it is fitted once more.
_NO_TIMESTAMP: Any = {"pdf": {"CreationDate": None}, "png": {"Software": None}, "svg": {"Date": None}}

# In inches.
WIDTH = 7.2  # Two columns of a journal.
_MARGIN = 0.15  # On both sides together.
_LEGEND_COLUMN, _LEGEND_HANDLE = 1.1, 0.55
_ROOMY_PANEL = 2.1
_NARROW_PANEL = 1.45  # Two fit in one column of a journal.
_SQUARE_PANEL = 1.6  # A narrower panel is as high as it is wide.
_SHORTEST_PANEL, _TALLEST_PANEL = 1.15, 3.2
_PAGE_HEIGHT = 9.0  # In a given width, the panels are flattened if the figure then fits on a page.
_AMPLE_ROW = 3.5  # Any row fits in this, so the layout can be measured.


@dataclass(frozen=True)
class Block:
    """Rows of panels that are drawn together."""

    rows: Rows  # For each panel, whatever tells `draw` what to show. None leaves its place empty.
    draw: Callable[[dict[Axes, Any]], None]
    width: float = WIDTH  # The inches that it needs, unless the user gives a width.
    heading: str = ""
    shares_x: bool = False  # Among all its panels.
    shares_y: bool = False  # Within each of its rows.
    are_square: bool = False


def break_row(row: Sequence[Any], most: int) -> list[list[Any]]:
    """The fewest rows of one length, which is at most `most`. None fills the last."""
    n_rows = math.ceil(len(row) / most)
    n_columns = math.ceil(len(row) / n_rows)
    filled = [*row, *[None] * (n_rows * n_columns - len(row))]
    return [filled[start : start + n_columns] for start in range(0, len(filled), n_columns)]


def arrange(rows: Rows, most: int) -> list[list[Any]]:
    """Rows of at most `most` panels. A wider grid is turned, so that its rows become columns, or else broken."""
    if len({len(row) for row in rows}) == 1 and 1 < len(rows) <= most < len(rows[0]):
        return [list(column) for column in zip(*rows, strict=True)]
    return [part for row in rows for part in break_row(row, most)]


def _bands(block: Block, width: float) -> list[Rows]:
    """The block's places in this width, as (row, column) or None. Each band has rows of one length."""
    places = [
        [None if item is None else (down, across) for across, item in enumerate(row)]
        for down, row in enumerate(block.rows)
    ]
    are_few = sum(map(len, places)) <= 3 and not block.are_square
    most = max(int(width / scaled(_ROOMY_PANEL if are_few else _NARROW_PANEL)), 1)
    return [list(rows) for _, rows in groupby(filter(any, arrange(places, most)), len)]


class GridFigure(ShowableFigure):
    """A stack of subfigures, each with a grid of panels. Its height is provisional until `lay_out` is called.

    matplotlib reads some of its settings only when it renders, so this figure brings its style along.
    """

    options: FigureOptions
    colours: Colours  # For the panels' functions, which are given only their axes.
    stack: Any  # The grid of the subfigures.
    bands: dict[Any, list[list[Axes]]]  # The rows of panels in each subfigure.

    def draw(self, renderer: Any) -> None:
        with style_context(self.options.rc_params):
            super().draw(renderer)

    def savefig(self, *args: Any, **kwargs: Any) -> None:
        with style_context(self.options.rc_params):
            super().savefig(*args, **kwargs)

    def lay_out(self) -> "GridFigure":
        """Measure the room that the text takes, wrap it to the panels, and set the heights that follow."""
        aspects = {axes: axes.get_box_aspect() for rows in self.bands.values() for row in rows for axes in row}
        for axes in aspects:
            axes.set_box_aspect(None)
        with style_context(self.options.rc_params):
            heights = self._measure(aspects)
            for _ in range(_WRAPPING_ROUNDS):
                wrapped = [wrap_panel_text(axes, self._inches(axes)[0], heights[axes]) for axes in aspects]
                if any(wrapped):
                    heights = self._measure(aspects)
            self._resize(heights)
            self._measure(aspects)
            for axes, aspect in aspects.items():
                axes.set_box_aspect(aspect)
                axes.apply_aspect()
                thin_tick_labels(axes)
        if any(aspects.values()):  # matplotlib's layout would misjudge the margins of such panels.
            self.set_layout_engine("none")
        return self

    def _inches(self, part: Any) -> np.ndarray:
        return part.bbox.size / self.dpi

    def _measure(self, aspects: Mapping[Axes, float | None]) -> dict[Axes, float]:
        """Place the panels. Return the heights that suit their widths, and the figure's height or a page's."""
        size = f"{self.get_figwidth():.3g} by {self.options.height or self.get_figheight():.3g} inches"
        no_room = ValueError(f"{size} leave no room for the panels; raise figure.width or figure.height")
        with warnings.catch_warnings():
            warnings.filterwarnings("error", "constrained_layout not applied")
            try:
                self.get_layout_engine().execute(self)  # type: ignore[union-attr]
            except UserWarning:
                raise no_room from None
        rows = [row for band in self.bands.values() for row in band]
        heights = np.array([max(_panel_height(self._inches(axes)[0], aspects[axes]) for axes in row) for row in rows])
        around = self.get_figheight() - sum(self._inches(row[0])[1] for row in rows)
        fitted = heights * ((self.options.height or _PAGE_HEIGHT) - around) / heights.sum()
        if self.options.height and fitted.min() <= 0:
            raise no_room
        if self.options.height or (self.options.width and scaled(_SHORTEST_PANEL) <= fitted.min() < heights.min()):
            heights = fitted
        return {axes: height for row, height in zip(rows, heights, strict=True) for axes in row}

    def _resize(self, heights: Mapping[Axes, float]) -> None:
        """Give the panels these heights. The text keeps its room."""
        changes = {
            subfigure: sum(heights[row[0]] - self._inches(row[0])[1] for row in rows)
            for subfigure, rows in self.bands.items()
        }
        for rows in self.bands.values():
            grid: Any = rows[0][0].get_gridspec()
            grid.set_height_ratios([heights[row[0]] for row in rows])
        self.stack.set_height_ratios([self._inches(subfigure)[1] + change for subfigure, change in changes.items()])
        self.set_figheight(self.options.height or self.get_figheight() + sum(changes.values()))


def _panel_height(width: float, aspect: float | None) -> float:
    height = aspect * width if aspect else max(_ASPECT * width, min(width, scaled(_SQUARE_PANEL)))
    return min(height, scaled(_TALLEST_PANEL))


def build_grid(
    blocks: Sequence[Block],
    options: FigureOptions,
    title: str = "",
    legend_title: str = "",
    leading: Series = (),
) -> GridFigure:
    """The blocks from the top down, with a colour bar if there are maps. The `leading` curves head the legend."""
    with style_context(options.rc_params):
        width = options.width or scaled(max(block.width for block in blocks))
        bands = [_bands(block, width) for block in blocks]
        heights = [scaled(_AMPLE_ROW) * (len(rows) + 0.5) for own in bands for rows in own]
        figure = GridFigure(figsize=(width, sum(heights)), layout="constrained")
        FigureCanvasAgg(figure)  # It measures the text.
        figure.options, figure.colours, figure.bands = options, Colours(options), {}
        figure.stack = figure.add_gridspec(len(heights), 1, height_ratios=heights)
        for block, own in zip(blocks, bands, strict=True):
            _add_block(figure, block, own)
        if title:
            figure.suptitle(wrap(title, scaled(_TITLE_SIZE), width - _MARGIN), fontsize=scaled(_TITLE_SIZE))
        _add_legend(figure, legend_title, leading)
        for rows in reversed(figure.bands.values()):
            if any(transitions.has_map(axes) for row in rows for axes in row):
                transitions.add_colour_bar([axes for row in rows for axes in row], width)
                break
    return figure


def _add_block(figure: GridFigure, block: Block, bands: Sequence[Rows]) -> None:
    """The panels are made in the order of the block's own rows, so a figure's stored values ignore its width."""
    subfigures = [figure.add_subfigure(figure.stack[len(figure.subfigs)]) for _ in bands]
    cells: dict[tuple[int, int], Any] = {}
    for subfigure, rows in zip(subfigures, bands, strict=True):
        grid = subfigure.add_gridspec(len(rows), len(rows[0]))
        for down, row in enumerate(rows):
            cells |= {place: (subfigure, grid[down, across]) for across, place in enumerate(row) if place}
    panels: dict[Any, Axes] = {}
    for place, (subfigure, cell) in sorted(cells.items()):
        sharex = next(iter(panels.values()), None) if block.shares_x else None
        sharey = next((panels[other] for other in panels if other[0] == place[0]), None) if block.shares_y else None
        panels[place] = subfigure.add_subplot(cell, sharex=sharex, sharey=sharey)
    block.draw({axes: block.rows[down][across] for (down, across), axes in panels.items()})

    for subfigure, rows in zip(subfigures, bands, strict=True):
        _drop_repeated_labels([[panels.get(place) for place in row] for row in rows])
        figure.bands[subfigure] = [[panels[place] for place in row if place] for row in rows]
    if block.heading:
        size = scaled(_HEADING_SIZE)
        subfigures[0].suptitle(wrap(block.heading, size, figure.get_figwidth() - _MARGIN), fontsize=size, alpha=0.8)


def _drop_repeated_labels(grid: Rows) -> None:
    """A panel leaves out what its neighbour on the left, or the one below it, says already."""
    for row in grid:
        for left, axes in filter(all, reversed(list(pairwise(row)))):
            if axes.get_ylabel() == left.get_ylabel():
                axes.set_ylabel("")
                if _look(axes.yaxis) == _look(left.yaxis):
                    axes.tick_params(which="both", labelleft=False)
    for column in zip(*grid, strict=True):
        for axes, below in filter(all, pairwise(column)):
            is_repeated = axes.get_xlabel() == below.get_xlabel() and _look(axes.xaxis) == _look(below.xaxis)
            if is_repeated and axes.get_legend() is None:
                axes.set_xlabel("")
                axes.tick_params(which="both", labelbottom=False)


def _look(axis: Any) -> list[Any]:
    """Its limits, scale and ticks."""
    ticks = list(axis.get_majorticklocs())
    return [*axis.get_view_interval(), axis.get_scale(), ticks, axis.get_major_formatter().format_ticks(ticks)]


def _add_legend(figure: GridFigure, title: str, leading: Series) -> None:
    """Under the panels, in as many columns as fit. A panel with a legend of its own adds nothing to it."""
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        if axes.get_legend() is None:
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
                entries.setdefault(typeset(label), handle)
    first = {own.label: Line2D([], [], **own.keywords()) for _, own in leading if own.label in entries}
    entries = first | {label: entries[label] for label in entries if label not in first}
    entries |= transitions.contour_entry(figure.axes)
    if not entries:
        return
    room = figure.get_figwidth() - _MARGIN
    labels = [wrap(label, matplotlib.rcParams["legend.fontsize"], room - scaled(_LEGEND_HANDLE)) for label in entries]
    keywords: Any = {"loc": "outside lower center", "title": wrap(title, "medium", room) or None}
    for n_columns in range(min(round(room / _LEGEND_COLUMN), len(labels)), 0, -1):
        legend = figure.legend(list(entries.values()), labels, ncols=n_columns, **keywords)
        width, height = np.divide(legend.get_window_extent().size, figure.dpi)
        if width <= room or n_columns == 1:
            break
        legend.remove()
    figure.set_figheight(figure.get_figheight() + height)


def save_figure(figure: GridFigure, stem: Path, formats: Sequence[str] = ("png", "pdf")) -> None:
    """Write each file whole or not at all, and with no timestamp, so that equal figures give equal files."""
    figure.lay_out().set_layout_engine("none")
    stem.parent.mkdir(parents=True, exist_ok=True)
    for suffix in formats:
        with replacing(stem.with_suffix(f".{suffix}")) as temporary:
            figure.savefig(temporary, metadata=_NO_TIMESTAMP[suffix])
