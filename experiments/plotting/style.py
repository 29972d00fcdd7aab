"""Colours, text, legends, and the figure that carries our style. The colours suit colour-blind readers."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from matplotlib.mathtext import MathTextParser

from csa.atomic_write import replacing
from csa.plots import ShowableFigure

from ..analysis.labels import METHOD_NAMES, key_in_words, value_name
from ..analysis.sweep import Sweep

_METHOD_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7")  # After Okabe and Ito.
PALETTE = ("#332288", "#DDAA33", "#88CCEE", "#882255", "#999933", "#000000", "#888888")  # After Tol; for all else.
GREY, RED = "#555555", "#B2182B"
MARKERS = ("o", "s", "^", "D", "v", "P", "X", "*")
DASHES = ("-", "--", "-.", ":")
WIDTH = 7.2  # Inches: two columns of a journal.
NOTE_SIZE = 7.5  # Points.
_LEGEND_MARGIN = 0.15  # Inches.

_AXIS_LABELS = {
    "n_samples": "Samples, $M$",
    "n_terms": "Terms, $N$",
    "degree": "Degree, $n$",
    "dimension": "Dimension, $d$",
    "epsilon": r"Tolerance, $\varepsilon$",
    "label": "",
}
_NO_TIMESTAMP: Any = {"pdf": {"CreationDate": None}, "png": {"Software": None}, "svg": {"Date": None}}
_RC_PARAMS: Any = {
    "font.size": 8.5,
    "axes.titlesize": 8.5,
    "legend.fontsize": 7.5,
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
    name: LineStyle(label, _METHOD_COLOURS[position], MARKERS[position])
    for position, (name, label) in enumerate(METHOD_NAMES.items())
}


def nth_style(position: int, label: str) -> LineStyle:
    """The palette's styles, in turn."""
    return LineStyle(label, PALETTE[position % len(PALETTE)], MARKERS[position % len(MARKERS)])


def line_styles(sweep: Sweep, key: str | None) -> dict[Any, LineStyle]:
    """A style for each value of the key that a sweep is coloured by. No two are alike."""
    if key is None:
        return {None: nth_style(0, "")}
    values = sweep.values(key)
    styles = {value: METHODS[value] for value in values if key == "method" and value in METHODS}
    first_marker = len(METHODS) if styles else 0
    is_ordered = sweep.is_numeric(key) and len(values) > 3
    for position, value in enumerate([value for value in values if value not in styles]):
        colour = PALETTE[position % len(PALETTE)]
        if is_ordered:
            colour = to_hex(matplotlib.colormaps["viridis"](0.9 * position / (len(values) - 1)))
        marker = MARKERS[(first_marker + position) % len(MARKERS)]
        # Dashes let a curve show through one that it lies on. The palette's length shares no factor with the others.
        dashes = DASHES[(position + position // len(MARKERS)) % len(DASHES)]
        styles[value] = LineStyle("", colour, marker, dashes)
    return {value: replace(styles[value], label=value_label(sweep, key, value)) for value in values}


def plain(text: object) -> str:
    """A user's text, kept from being read as mathematics."""
    return _visible_in_legends(str(text).replace("$", r"\$"))


def _visible_in_legends(text: str) -> str:
    return f" {text}" if text.startswith("_") else text


def typeset(label: str) -> str:
    """A label, in which what stands between dollar signs is mathtext. If that is faulty, all of it stays text."""
    for line in label.splitlines():
        dollars = len(re.findall(r"(?<!\\)\$", line))
        if dollars % 2:
            return plain(label)
        try:
            if dollars:
                MathTextParser("path").parse(line)
        except (ValueError, RecursionError):
            warnings.warn(f"matplotlib cannot typeset the label {label}, so it is drawn as written", stacklevel=1)
            return plain(label)
    return _visible_in_legends(label)


def value_label(sweep: Sweep, key: str, value: Any) -> str:
    """A setting's value for a legend or a tick. Only what the user wrote as a `label` is typeset."""
    given = sweep.given_labels[value] if key == "label" else ""
    return typeset(given) + plain(value_name(key, value).removeprefix(given))


def axis_label(key: str) -> str:
    """A key in words, for an axis or the title of a legend."""
    words = key_in_words(key)
    return _AXIS_LABELS.get(key, plain(words[:1].upper() + words[1:]))


def draw_note(axes: Axes, x: float, y: float, text: str, colour: str = "#444444", **keywords: Any) -> None:
    """Small text that hangs from a point of the panel, given as shares of its width and height."""
    axes.text(x, y, text, transform=axes.transAxes, va="top", color=colour, size=NOTE_SIZE, **keywords)


def legend_entries(figure: Figure, first: Sequence[str] = ()) -> dict[str, Any]:
    """A handle for each label in any of the panels. The labels in `first` lead."""
    entries = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries.update(zip(labels, handles, strict=True))
    return {label: entries[label] for label in (*first, *entries) if label in entries}


def add_legend(figure: Figure, entries: Mapping[str, Any], max_columns: int = 5, title: str | None = None) -> float:
    """Put a legend under the panels, in as many columns as fit, and return its height in inches.

    The figure is widened if a single column does not fit.
    """
    if not entries:
        return 0.0
    n_columns = min(max_columns, len(entries))
    while True:
        legend = figure.legend(
            list(entries.values()), list(entries), loc="outside lower center", ncols=n_columns, title=title
        )
        width, height = legend.get_window_extent().size / figure.dpi
        width += _LEGEND_MARGIN
        if width <= figure.get_figwidth() or n_columns == 1:
            figure.set_figwidth(max(figure.get_figwidth(), width))
            return float(height)
        legend.remove()
        n_columns -= 1


def _our_style() -> AbstractContextManager[None]:
    return matplotlib.style.context(["default", _RC_PARAMS])


class StyledFigure(ShowableFigure):
    """matplotlib reads some of its settings only when it renders, so this figure brings ours along."""

    def draw(self, renderer: Any) -> None:
        with _our_style():
            super().draw(renderer)

    def savefig(self, *args: Any, **kwargs: Any) -> None:
        with _our_style():
            super().savefig(*args, **kwargs)


@contextmanager
def new_figure(width: float, height: float) -> Iterator[Figure]:
    """An empty figure, sized in inches. Our style holds inside the block, and the figure can be used after it."""
    with _our_style():
        figure = StyledFigure(figsize=(width, height), layout="constrained")
        FigureCanvasAgg(figure)  # It measures the text.
        yield figure


def save_figure(figure: Figure, stem: Path, formats: Sequence[str] = ("png", "pdf")) -> None:
    """Write each file whole or not at all, and with no timestamp, so that equal figures give equal files."""
    stem.parent.mkdir(parents=True, exist_ok=True)
    for suffix in formats:
        with replacing(stem.with_suffix(f".{suffix}")) as temporary:
            figure.savefig(temporary, metadata=_NO_TIMESTAMP[suffix])
        figure.set_layout_engine("none")  # The first format settled the layout.
