"""Text in a figure: keeping a user's text from being read as mathematics, and making text fit its space."""

import re
import warnings
from collections import defaultdict
from functools import cache
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.mathtext import MathTextParser
from matplotlib.text import Text
from matplotlib.textpath import text_to_path

from ..analysis.labels import key_as_heading, value_name
from ..analysis.sweep import Sweep

FONT_SIZE = 8.5  # Points. All other sizes of text, and the room for them, grow with a style's font.size.
_POINTS_PER_INCH = 72
_HINTING = 1.04  # Text that is fitted to a grid of pixels can be this much wider than its outline.
_LINE_HEIGHT = 1.25  # In font sizes.
_TICK_GAP = 0.3  # In font sizes: the least space between two labels on the x axis.
_OVERHANG = 0.08  # Inches by which a title or an axis label may be longer than its panel.
_FITTING_ROUNDS = 2  # Wrapped text changes the panels' sizes, so it is fitted once more.
_ATOM = re.compile(r"\\\$|\$(?:\\.|[^$\\])*\$|.")  # An escaped dollar sign, a formula, or any character.

_AXIS_LABELS = {
    "n_samples": "Samples, $M$",
    "n_terms": "Terms, $N$",
    "degree": "Degree, $n$",
    "dimension": "Dimension, $d$",
    "epsilon": r"Tolerance, $\varepsilon$",
    "label": "",
}


def scaled(size: float) -> float:
    """A size of text, or a length that holds text, for the font size of the style in force."""
    return size * matplotlib.rcParams["font.size"] / FONT_SIZE


def escape_mathtext(text: object) -> str:
    """A user's text, kept from being read as mathematics."""
    return _visible_in_legends(str(text).replace("$", r"\$"))


def _visible_in_legends(text: str) -> str:
    return f" {text}" if text.startswith("_") else text


def _count_dollars(line: str) -> int:
    return len(re.findall(r"(?<!\\)\$", line))


@cache
def can_typeset(label: str) -> bool:
    """Whether its dollar signs come in pairs, with valid mathtext between them."""
    for line in label.splitlines():
        if _count_dollars(line) % 2:
            return False
        try:
            if _count_dollars(line):
                MathTextParser("path").parse(line)
        except (ValueError, RecursionError):
            warnings.warn(f"matplotlib cannot typeset the label {label}, so it is shown as written", stacklevel=1)
            return False
    return True


def typeset(label: str) -> str:
    """A label, in which what stands between dollar signs is mathtext. If that is faulty, all of it stays text."""
    return _visible_in_legends(label) if can_typeset(label) else escape_mathtext(label)


def typeset_labels(axes: Axes) -> None:
    """Apply `typeset` to the text that a user's function has put in a panel."""
    legend = axes.get_legend()
    for text in axes.title, axes.xaxis.label, axes.yaxis.label, *axes.texts, *(legend.get_texts() if legend else ()):
        text.set_text(typeset(text.get_text()))


def value_label(sweep: Sweep, key: str, value: Any) -> str:
    """A setting's value for a legend or a tick. Only what the user wrote as a `label` is typeset."""
    given = sweep.given_labels[value] if key == "label" else ""
    return typeset(given) + escape_mathtext(value_name(key, value).removeprefix(given))


def axis_label(key: str) -> str:
    """A key in words, for an axis or the title of a legend."""
    return _AXIS_LABELS.get(key, escape_mathtext(key_as_heading(key)))


def text_width(text: str, size: float | str) -> float:
    """The inches that the longest line takes, at this font size."""
    font = FontProperties(size=size)
    widths = [0.0]
    for line in text.splitlines():
        is_math = _count_dollars(line) > 0
        shown = line if is_math else line.replace(r"\$", "$")
        widths.append(text_to_path.get_text_width_height_descent(shown, font, is_math)[0])
    return _HINTING * max(widths) / _POINTS_PER_INCH


def text_height(text: str, size: float | str) -> float:
    """The inches that the lines take, at this font size."""
    return len(text.splitlines()) * _LINE_HEIGHT * FontProperties(size=size).get_size_in_points() / _POINTS_PER_INCH


def wrap(text: str, size: float | str, width: float) -> str:
    """The text in lines of at most `width` inches. A formula is never broken, and a word only if it must be."""
    lines = []
    for line in text.splitlines():
        atoms = _ATOM.findall(line)
        while len(atoms) > 1 and text_width("".join(atoms), size) > width:
            end = _break_position(atoms, size, width)
            lines.append("".join(atoms[:end]).rstrip())
            atoms = atoms[end:]
        lines.append("".join(atoms))
    return "\n".join(lines)


def _break_position(atoms: list[str], size: float | str, width: float) -> int:
    """After a comma, if two lines then do. Else after the last space that fits, the last punctuation or character."""
    for end in reversed(range(2, len(atoms))):
        halves = "".join(atoms[: end - 1]), "".join(atoms[end:])
        if atoms[end - 2 : end] == [",", " "] and text_width("\n".join(halves), size) <= width:
            return end
    for separators in (" ", "._,/=-", None):
        ends = [end for end in range(1, len(atoms)) if separators is None or atoms[end - 1] in separators]
        last = 0
        for end in ends:
            if text_width("".join(atoms[:end]).rstrip(), size) > width:
                break
            last = end
        if "".join(atoms[:last]).strip():
            return last
    return 1


def fit_text(figure: Figure, *, may_grow: bool) -> None:
    """Wrap each panel's titles, labels and notes to its size, and hide the tick labels that would run into others."""
    figure.draw_without_rendering()
    for _ in range(_FITTING_ROUNDS):
        before = [text.get_text() for text in figure.findobj(Text)]
        added_by_row: dict[int, float] = defaultdict(float)
        for axes in figure.axes:
            row = round(axes.bbox.y1)
            added_by_row[row] = max(added_by_row[row], _wrap_panel_text(axes, figure.dpi))
        if before == [text.get_text() for text in figure.findobj(Text)]:
            break
        if may_grow:
            figure.set_figheight(figure.get_figheight() + sum(added_by_row.values()))
        figure.draw_without_rendering()
    for axes in figure.axes:
        _thin_tick_labels(axes.xaxis, _TICK_GAP)
        _thin_tick_labels(axes.yaxis, 0.0)


def _wrap_panel_text(axes: Axes, dpi: float) -> float:
    """Return the inches of height that this adds."""
    width, height = axes.bbox.width / dpi, axes.bbox.height / dpi
    for note in axes.texts:
        _wrap_in_place(note, width - _OVERHANG)
    _wrap_in_place(axes.yaxis.label, height + _OVERHANG)
    return _wrap_in_place(axes.title, width + _OVERHANG) + _wrap_in_place(axes.xaxis.label, width + _OVERHANG)


def _wrap_in_place(artist: Text, width: float) -> float:
    before, size = artist.get_text(), artist.get_fontsize()
    artist.set_text(wrap(before, size, width))
    return text_height(artist.get_text(), size) - text_height(before, size)


def _thin_tick_labels(axis: Axis, gap: float) -> None:
    """The labels of major ticks come first, and among those the ones at the ends."""
    low, high = sorted(axis.get_view_interval())
    kept: list[Any] = []
    for ticks in axis.get_major_ticks(), axis.get_minor_ticks():
        labels = [tick.label1 for tick in ticks if low <= tick.get_loc() <= high]
        labels = [label for label in labels if label.get_visible() and label.get_text()]
        for label in labels[-1:] + labels[:-1]:
            pixels = gap * float(label.get_fontsize()) * label.figure.dpi / _POINTS_PER_INCH
            box = label.get_window_extent()
            if box.padded(pixels).count_overlaps(kept):
                label.set_visible(False)
            else:
                kept.append(box)
