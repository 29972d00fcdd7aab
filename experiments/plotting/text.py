"""Text in a figure: keeping a user's text from being read as mathematics, and making text fit its space."""

import re
import warnings
from bisect import bisect
from collections.abc import Sequence
from functools import cache
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.cbook import is_math_text
from matplotlib.font_manager import FontProperties
from matplotlib.mathtext import MathTextParser
from matplotlib.textpath import text_to_path

from ..analysis.labels import key_as_heading, value_name
from ..analysis.sweep import Sweep

FONT_SIZE = 8.5  # Points. All other sizes of text, and the room for them, grow with a style's font.size.
_POINTS_PER_INCH = 72
_TICK_GAP = 0.3  # In font sizes: the least space between two labels on the x axis.
_OVERHANG = 0.08  # Inches by which a title or an axis label may be longer than its panel.
_LONGEST_TICK = 1.2  # Inches of a name that stands on end.
SLANTED_TICK = 0.25  # Inches along the axis that a slanted name needs.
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
    return typeset(str(text).replace("$", r"\$"))


@cache
def can_typeset(label: str) -> bool:
    """Whether its dollar signs come in pairs, with valid mathtext between them."""
    for line in label.splitlines():
        try:
            if is_math_text(line):
                MathTextParser("path").parse(line)
            elif "$" in line.replace(r"\$", ""):
                return False
        except (ValueError, RecursionError):
            warnings.warn(f"matplotlib cannot typeset the label {label}, so it is shown as written", stacklevel=1)
            return False
    return True


def typeset(label: str) -> str:
    """A label, in which what stands between dollar signs is mathtext. If that is faulty, all of it stays text."""
    shown = label if can_typeset(label) else label.replace("$", r"\$")
    return f" {shown}" if shown.startswith("_") else shown  # A legend leaves out what starts with an underscore.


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
        is_math = is_math_text(line)
        shown = line if is_math else line.replace(r"\$", "$")
        widths.append(text_to_path.get_text_width_height_descent(shown, font, is_math)[0])
    return max(widths) / _POINTS_PER_INCH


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
    """After the last comma that fits, or else the last space, punctuation or character."""
    for separators in (", ",), (" ",), tuple("._,/=-"), ("",):
        ends = [end for end in range(1, len(atoms)) if "".join(atoms[:end]).lstrip().endswith(separators)]
        if n_fitting := bisect(ends, width, key=lambda end: text_width("".join(atoms[:end]).rstrip(), size)):
            return ends[n_fitting - 1]
    return 1


def wrap_panel_text(axes: Axes, width: float, height: float) -> bool:
    """Wrap the title, labels and notes to a panel of these inches. Return whether any has changed."""
    room: dict[Any, float] = dict.fromkeys(axes.texts, width - _OVERHANG)
    room |= {axes.title: width + _OVERHANG, axes.xaxis.label: width + _OVERHANG, axes.yaxis.label: height + _OVERHANG}
    before = [text.get_text() for text in room]
    for text, inches in room.items():
        text.set_text(wrap(text.get_text(), text.get_fontsize(), inches))
    return before != [text.get_text() for text in room]


def set_named_ticks(axes: Axes, names: Sequence[str]) -> None:
    """Put names on the x axis: level if their words fit, or else slanted, or on end if that would reach too far."""
    size = matplotlib.rcParams["xtick.labelsize"]
    room = axes.bbox.width / axes.figure.dpi / (len(names) + 0.2)
    level = [wrap(name, size, room - scaled(0.05)) for name in names]
    if " ".join(level).split() == " ".join(names).split() and text_width("\n".join(level), size) < room:
        axes.set_xticks(range(len(names)), level)
    elif room > max(text_width("\n".join(names), size) / 2, scaled(SLANTED_TICK)):
        axes.set_xticks(range(len(names)), names, rotation=30, ha="right", rotation_mode="anchor")
    else:
        fits_lines = room > 2 * scaled(SLANTED_TICK)
        on_end = [wrap(name, size, scaled(_LONGEST_TICK)) if fits_lines else name for name in names]
        axes.set_xticks(range(len(names)), on_end, rotation=90)
    axes.set_xlim(-0.6, len(names) - 0.4)


def thin_tick_labels(axes: Axes) -> None:
    """Hide the level ones that would run into others. Those of major ticks come first, and the ends before the rest."""
    for axis, gap in (axes.xaxis, _TICK_GAP), (axes.yaxis, 0.0):
        axis.get_majorticklabels()  # Reading them brings all ticks up to date.
        low, high = sorted(axis.get_view_interval())
        kept: list[Any] = []
        for ticks in axis.get_major_ticks(), axis.get_minor_ticks():
            labels = [tick.label1 for tick in ticks if low <= tick.get_loc() <= high]
            labels = [
                label for label in labels if label.get_visible() and label.get_text() and not label.get_rotation()
            ]
            for label in labels[-1:] + labels[:-1]:
                pixels = gap * float(label.get_fontsize()) * axes.figure.dpi / _POINTS_PER_INCH
                box = label.get_window_extent()
                if box.padded(pixels).count_overlaps(kept):
                    label.set_visible(False)
                else:
                    kept.append(box)
