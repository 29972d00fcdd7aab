"""How curves look, and the matplotlib style of our figures."""

import warnings
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.colors import to_hex

from ..analysis.labels import METHOD_NAMES, RIVAL_GROUPS, setting_in_words
from ..analysis.palette import DASHES, MARKERS, METHOD_COLOURS, PALETTE, default_styles
from ..analysis.sweep import Sweep, select
from .layout import PanelSettings, combinations
from .options import FigureOptions
from .text import FONT_SIZE, escape_mathtext, scaled, value_label

GREY, RED = "#555555", "#B2182B"
_NOTE_SIZE = _LEGEND_SIZE = 7.5  # Points.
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
    "text.hinting": "no_hinting",  # Text then has one size at any resolution, and is measured only once.
    "figure.constrained_layout.hspace": 0,  # It would grow with the figure's height, which is found by measuring.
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


Series = Sequence[tuple[PanelSettings, LineStyle]]  # The settings and the style of each curve.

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


class Colours:
    """Gives the curves of one figure the user's `colours`. A list goes by the order in which they first appear."""

    def __init__(self, options: FigureOptions) -> None:
        self._options = options
        self._names: dict[str, Sequence[str]] = {}  # All those of each curve so far, by the first.

    def of(self, names: Sequence[str], default: str, styled: str | None = None) -> str:
        """The colour of the curve with these names. `styled` is the one that `figure.styles` gives it."""
        options = self._options
        self._names.setdefault(names[0], names)
        position = list(self._names).index(names[0])
        named = [options.named_colours.get(name.lower()) for name in names]
        listed, cycled = (
            each[position % len(each)] if each else None for each in (options.palette, options.style_cycle)
        )
        return next(filter(None, [*named, listed, styled and to_hex(styled), cycled]), default)

    def warn_of_unused(self, other_names: Sequence[str] = ()) -> None:
        """A folder's other figures may have other curves, so this is no error."""
        names = [*(name for own in self._names.values() for name in own if name), *other_names]
        if unused := sorted(set(self._options.named_colours) - {name.lower() for name in names}):
            known = ", ".join(map(repr, dict.fromkeys(names)))
            advice = f"the curves are {known}" if known else "give a list, as in figure.colours=[black]"
            warnings.warn(f"figure.colours names no curve {unused[0]!r}; {advice}", stacklevel=1)


def line_styles(sweep: Sweep, key: str | None, options: FigureOptions, colours: Colours) -> Series:
    """A curve for each value of the key that a sweep is coloured by. No two are alike, unless the user says so."""
    if key is None:
        return [({}, LineStyle("", colours.of([""], PALETTE[0]), MARKERS[0]))]
    values = sweep.values(key)
    usual = default_styles({value: value if key == "method" else None for value in values})
    series = []
    taken: list[str | None] = []
    for position, value in enumerate(values):
        own, names = usual[value], sweep.names(key, value)
        if sweep.is_numeric(key) and len(values) > 3:
            own["color"] = to_hex(matplotlib.colormaps["viridis"](0.9 * position / (len(values) - 1)))
        name = next((name for name in names if name in options.styles), None)
        given = options.styles[name] if name else {}
        colour = colours.of(names, own["color"], given.get("color"))
        own |= given
        style = LineStyle(value_label(sweep, key, value), colour, own["marker"], own["linestyle"])
        series.append(({key: value}, variant_of(style, taken.count(name) if name else 0)))  # A label may cover several.
        taken.append(name)
    return series


def with_variants(series: Series, sweep: Sweep, keys: Sequence[str], step: int = 1) -> Series:
    """Each curve once for each combination of further keys that the sweep has, with a label that names them all."""

    def in_words(key: str, value: Any) -> str:
        is_name = key in ("label", *RIVAL_GROUPS)
        return value_label(sweep, key, value) if is_name else escape_mathtext(setting_in_words(key, value))

    found = []
    for settings, style in series:
        for position, variant in enumerate(combinations(sweep, keys)):
            if len(select(sweep.cells, where := settings | variant)):
                label = ", ".join(in_words(*each) for each in where.items())
                found.append((where, replace(variant_of(style, step * position), label=label)))
    return found


def draw_note(axes: Axes, x: float, y: float, text: str, colour: str = "#444444", **keywords: Any) -> None:
    """Small text that hangs from a point of the panel, given as shares of its width and height."""
    axes.text(x, y, text, transform=axes.transAxes, va="top", color=colour, size=scaled(_NOTE_SIZE), **keywords)


def style_context(rc_params: Mapping[str, Any]) -> AbstractContextManager[None]:
    """Our style, overruled by these settings. The caller's own settings have no say, and come back afterwards."""
    legend_size = _LEGEND_SIZE * rc_params.get("font.size", FONT_SIZE) / FONT_SIZE
    return matplotlib.style.context(["default", _RC_PARAMS | {"legend.fontsize": legend_size} | dict(rc_params)])
