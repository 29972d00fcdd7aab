"""Colours, legends, sizes, and the figure that carries our style. The colours suit colour-blind readers."""

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_hex
from matplotlib.figure import Figure

from csa.atomic_write import replacing
from csa.plots import ShowableFigure

from ..analysis.labels import METHOD_NAMES
from ..analysis.palette import DASHES, MARKERS, METHOD_COLOURS, PALETTE, default_styles
from ..analysis.sweep import Sweep
from .options import FigureOptions
from .text import FONT_SIZE, fit_text, scaled, typeset, value_label, wrap

GREY, RED = "#555555", "#B2182B"
WIDTH = 7.2  # Inches: two columns of a journal.
_NOTE_SIZE = _LEGEND_SIZE = 7.5  # Points.
_LEGEND_GROWTH = 1.04  # It is measured on a coarser grid of pixels than it is saved on.

# In inches.
_LEGEND_MARGIN = 0.15
_LEGEND_HANDLE = 0.55  # With the margins.
_ROOMY_PANEL = 2.1
_NARROW_PANEL = 1.45  # Two fit in one column of a journal.
SHORTEST_PANEL, TALLEST_PANEL = 1.15, 3.2

_NO_TIMESTAMP: Any = {"pdf": {"CreationDate": None}, "png": {"Software": None}, "svg": {"Date": None}}
_RC_PARAMS: Any = {
    "font.size": FONT_SIZE,
    "axes.titlesize": "medium",
    "legend.frameon": False,
    "axes.linewidth": 0.6,
    "lines.linewidth": 1.3,
    "lines.markersize": 3.2,
    "grid.linewidth": 0.4,
    "grid.color": "#DDDDDD",
    "axes.axisbelow": True,
    "pdf.fonttype": 42,
    "savefig.dpi": 200,
}


@dataclass(frozen=True)
class LineStyle:
    """How one curve looks, and its entry in the legend."""

    label: str
    colour: str
    marker: str
    dashes: str = "-"

    def keywords(self) -> dict[str, Any]:
        """For `Axes.plot`."""
        return {"label": self.label, "color": self.colour, "marker": self.marker, "linestyle": self.dashes}


METHODS = {
    name: LineStyle(label, METHOD_COLOURS[position], MARKERS[position])
    for position, (name, label) in enumerate(METHOD_NAMES.items())
}


def nth_style(position: int, label: str) -> LineStyle:
    """The palette's styles, in turn."""
    return LineStyle(label, PALETTE[position % len(PALETTE)], MARKERS[position % len(MARKERS)])


def variant_of(style: LineStyle, position: int) -> LineStyle:
    """The style itself, and then the same colour with other dashes and, once those run out, other markers."""
    markers = list(dict.fromkeys([style.marker, *MARKERS]))
    dashes = list(dict.fromkeys([style.dashes, *DASHES]))
    turn, step = divmod(position, len(dashes))
    return replace(style, marker=markers[turn % len(markers)], dashes=dashes[step])


def line_styles(sweep: Sweep, key: str | None, options: FigureOptions) -> dict[Any, LineStyle]:
    """A style for each value of the key that a sweep is coloured by. No two are alike, unless the user says so."""
    if key is None:
        return {None: LineStyle("", options.colour(0, [], PALETTE[0]), MARKERS[0])}
    values = sweep.values(key)
    usual = default_styles({value: value if key == "method" else None for value in values})
    styles = {}
    taken: list[str | None] = []
    for position, value in enumerate(values):
        own, names = usual[value], sweep.names(key, value)
        if sweep.is_numeric(key) and len(values) > 3:
            own["color"] = to_hex(matplotlib.colormaps["viridis"](0.9 * position / (len(values) - 1)))
        own["color"] = options.colour(position, [], own["color"])
        name = next((name for name in names if name in options.styles), None)
        own |= options.styles[name] if name else {}
        colour = options.named_colour(names) or own["color"]
        line_style = LineStyle(value_label(sweep, key, value), colour, own["marker"], own["linestyle"])
        styles[value] = variant_of(line_style, taken.count(name) if name else 0)  # A label may cover several curves.
        taken.append(name)
    return styles


def recoloured(axes: Axes, style: LineStyle, *other_names: str) -> LineStyle:
    """The style in the figure's `colours`. A list of them goes by the order in which its curves first appear."""
    figure = axes.figure
    if not isinstance(figure, StyledFigure):
        return style
    names = (style.label, *other_names)
    figure.curve_names += (names,)
    position = list(dict.fromkeys(label for label, *_ in figure.curve_names)).index(style.label)
    return replace(style, colour=figure.options.colour(position, names, style.colour))


def names_of_curves(figure: Any) -> list[str]:
    """All that `colours` may call the curves of a figure of rows of panels."""
    return [name for names in figure.curve_names for name in names]


def draw_note(axes: Axes, x: float, y: float, text: str, colour: str = "#444444", **keywords: Any) -> None:
    """Small text that hangs from a point of the panel, given as shares of its width and height."""
    axes.text(x, y, text, transform=axes.transAxes, va="top", color=colour, size=scaled(_NOTE_SIZE), **keywords)


def legend_entries(figure: Figure, first: Sequence[str] = ()) -> dict[str, Any]:
    """A handle for each label in any of the panels. The labels in `first` lead."""
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries.update(zip(labels, handles, strict=True))
    return {label: entries[label] for label in (*first, *entries) if label in entries}


def add_legend(
    figure: Figure, entries: Mapping[str, Any], options: FigureOptions, max_columns: int = 5, title: str | None = None
) -> float:
    """Put a legend under the panels, in as many columns as fit, and return its height in inches.

    If a single column does not fit, the figure is widened or, if its width is given, the labels are wrapped.
    """
    if not entries:
        return 0.0
    labels = list(entries)
    if options.width is not None:
        size = matplotlib.rcParams["legend.fontsize"]
        labels = [wrap(label, size, options.width - scaled(_LEGEND_HANDLE)) for label in labels]
        title = title and wrap(title, "medium", options.width - _LEGEND_MARGIN)
    n_columns = max(min(max_columns, len(entries)), 1)
    while True:
        legend = figure.legend(list(entries.values()), labels, loc="outside lower center", ncols=n_columns, title=title)
        box = legend.get_window_extent()
        width = _LEGEND_GROWTH * box.width / figure.dpi + _LEGEND_MARGIN
        if width <= figure.get_figwidth() or n_columns == 1:
            figure.set_figwidth(options.width or max(figure.get_figwidth(), width))
            return box.height / figure.dpi
        legend.remove()
        n_columns -= 1


def columns_that_fit(n_panels: int, width: float | None, *, are_square: bool = False) -> int:
    """How many panels of a grid may stand side by side. A few get more room, unless that makes them tall."""
    if width is None:
        return n_panels
    least = _ROOMY_PANEL if n_panels <= 3 and not are_square else _NARROW_PANEL
    return max(int(width / scaled(least)), 1)


def row_height(width: float, n_columns: int, aspect: float) -> float:
    """The inches for a row of panels of this height over width, with a line each for titles, ticks and labels."""
    panel_width = (width - scaled(0.5)) / n_columns - 0.1
    panel_height = max(aspect * panel_width, scaled(SHORTEST_PANEL))
    return min(panel_height, scaled(TALLEST_PANEL)) + scaled(0.5)


def label_axes(panels: Iterable[Axes], options: FigureOptions) -> None:
    """Put the user's axis labels in place of ours, on the panels that have them."""
    for axes in panels:
        if options.xlabel is not None and axes.get_xlabel():
            axes.set_xlabel(typeset(options.xlabel))
        if options.ylabel is not None and axes.get_ylabel():
            axes.set_ylabel(typeset(options.ylabel))


@contextmanager
def refusing_collapse(figure: Figure) -> Iterator[None]:
    """matplotlib only warns if the text leaves no room for the panels."""
    with warnings.catch_warnings():
        warnings.filterwarnings("error", "constrained_layout not applied")
        try:
            yield
        except UserWarning:
            size = "{:.3g} by {:.3g} inches".format(*figure.get_size_inches())
            raise ValueError(f"{size} leave no room for the panels; raise figure.width or figure.height") from None


def finish_layout(figure: Figure, options: FigureOptions, *, always_fit: bool = False) -> None:
    """A sweep's own sizes suit its own text. Any other must be fitted."""
    if options.height is not None:
        figure.set_figheight(options.height)
    if always_fit or not options.is_default:
        with refusing_collapse(figure):
            fit_text(figure, may_grow=options.height is None)


def _style_context(rc_params: Mapping[str, Any]) -> AbstractContextManager[None]:
    """Our style, overruled by these settings. The caller's own settings have no say, and come back afterwards."""
    legend_size = _LEGEND_SIZE * rc_params.get("font.size", FONT_SIZE) / FONT_SIZE
    return matplotlib.style.context(["default", _RC_PARAMS | {"legend.fontsize": legend_size} | dict(rc_params)])


class StyledFigure(ShowableFigure):
    """matplotlib reads some of its settings only when it renders, so this figure brings its style along."""

    rc_params: Mapping[str, Any] = {}
    options = FigureOptions()  # Those of a figure of rows of panels, whose functions are given only their axes.
    curve_names: tuple[tuple[str, ...], ...] = ()  # The names of each curve that `recoloured` has seen, label first.

    def draw(self, renderer: Any) -> None:
        with _style_context(self.rc_params):
            super().draw(renderer)

    def savefig(self, *args: Any, **kwargs: Any) -> None:
        with _style_context(self.rc_params):
            super().savefig(*args, **kwargs)


@contextmanager
def new_figure(width: float, height: float, rc_params: Mapping[str, Any] | None = None) -> Iterator[StyledFigure]:
    """An empty figure, sized in inches. The style holds inside the block, and the figure can be used after it."""
    with _style_context(rc_params or {}):
        figure = StyledFigure(figsize=(width, height), layout="constrained")
        figure.rc_params = rc_params or {}
        FigureCanvasAgg(figure)  # It measures the text.
        yield figure


def save_figure(figure: Figure, stem: Path, formats: Sequence[str] = ("png", "pdf")) -> None:
    """Write each file whole or not at all, and with no timestamp, so that equal figures give equal files."""
    stem.parent.mkdir(parents=True, exist_ok=True)
    for suffix in formats:
        with replacing(stem.with_suffix(f".{suffix}")) as temporary:
            figure.savefig(temporary, metadata=_NO_TIMESTAMP[suffix])
        figure.set_layout_engine("none")  # The first format settled the layout.
