"""The `figure` keys that prepare a figure for print: its size, matplotlib style, text, axes and curves."""

import difflib
import math
import tempfile
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import matplotlib
import matplotlib.style
from matplotlib.colors import to_hex
from matplotlib.lines import Line2D

from csa.validation import check_choice

from ..analysis.sweep import is_number
from ..trials.plugins import as_list

_INCHES = (2, 50)  # No axes fit in less, and more is surely in another unit.
# A style may not set these. They would change the width, load a backend, or change how the users' text is read.
_FIXED_PARAMS = ("savefig.bbox", "backend", "text.usetex", "text.parse_math")
_STYLE_KEYS = {"color": "color", "colour": "color", "marker": "marker", "linestyle": "linestyle", "dashes": "linestyle"}

Limits = tuple[float | None, float | None]


@dataclass(frozen=True)
class FigureOptions:
    """Whatever is None or empty is chosen by the plot."""

    width: float | None = None  # Inches.
    height: float | None = None
    rc_params: dict[str, Any] = field(default_factory=dict)  # They overrule our style.
    title: str | None = None  # An empty one leaves the heading out.
    xlabel: str | None = None
    ylabel: str | None = None
    palette: tuple[str, ...] = ()  # For the curves in turn.
    style_cycle: tuple[str, ...] = ()  # The same from a matplotlib style. It yields to `styles`.
    named_colours: dict[str, str] = field(default_factory=dict)  # By a curve's name, in lower case.
    styles: dict[str, dict[str, str]] = field(default_factory=dict)  # By label: color, marker and linestyle.
    limits: dict[str, Limits] = field(default_factory=dict)  # For "x" and "y",
    scales: dict[str, str] = field(default_factory=dict)  # as are these.


def figure_options(figure: Mapping[str, Any], style_folders: Sequence[Path]) -> FigureOptions:
    """The options that a study's `figure` gives. Bad values raise a ValueError."""
    rc_params = _read_style(figure.get("style"), style_folders)
    width = _inches("figure.width", figure.get("width"))
    if width is None and "figure.figsize" in rc_params:
        width = _inches("the width in the style's figure.figsize", rc_params["figure.figsize"][0])

    colours = figure.get("colours")
    named = colours if isinstance(colours, Mapping) else {}
    listed = [] if isinstance(colours, Mapping) else as_list(colours)
    cycle = rc_params.get("axes.prop_cycle")

    scales = {axis: figure[f"{axis}scale"] for axis in "xy" if figure.get(f"{axis}scale") is not None}
    for axis, scale in scales.items():
        check_choice(f"figure.{axis}scale", str(scale), ("linear", "log"))

    title = figure.get("title", True)
    if title is None or title is False or title in ("none", "None"):
        title = ""
    return FigureOptions(
        width=width,
        height=_inches("figure.height", figure.get("height"), least=1),
        rc_params=rc_params,
        title=None if title is True else _text("figure.title", title),
        xlabel=_text("figure.xlabel", figure.get("xlabel")),
        ylabel=_text("figure.ylabel", figure.get("ylabel")),
        palette=tuple(map(_colour, listed)),
        style_cycle=tuple(map(_colour, cycle.by_key().get("color", ()))) if cycle else (),
        named_colours={str(name).lower(): _colour(value) for name, value in named.items()},
        styles=curve_styles(figure.get("styles")),
        limits={axis: _limits(axis, figure) for axis in "xy" if figure.get(f"{axis}lim") is not None},
        scales=scales,
    )


def _limits(axis: str, figure: Mapping[str, Any]) -> Limits:
    ends = as_list(value := figure[f"{axis}lim"])
    given = [end for end in ends if end is not None]
    if len(ends) != 2 or not all(is_number(end) and math.isfinite(end) for end in given) or given != sorted(set(given)):
        raise ValueError(f"figure.{axis}lim takes two rising numbers, with null for an open end; not {value!r}")
    if figure.get(f"{axis}scale") == "log" and min(given, default=1) <= 0:
        raise ValueError(f"figure.{axis}lim must be positive on a logarithmic axis, not {value!r}")
    return ends[0], ends[1]


def curve_styles(styles: Any) -> dict[str, dict[str, str]]:
    """`figure.styles` in matplotlib's words. Bad values raise a ValueError."""
    styles = {} if styles is None else styles
    if not isinstance(styles, Mapping):
        raise ValueError(f"figure.styles gives each label a style, as in {{Ours: {{color: red}}}}; not {styles!r}")
    return {str(label): curve_style(str(label), own) for label, own in styles.items()}


def curve_style(label: str, style: Any) -> dict[str, str]:
    """One curve's style, as keywords of `Axes.plot`."""
    if not isinstance(style, Mapping):
        raise ValueError(f"the style of {label} is a mapping, such as {{color: red, marker: s}}; not {style!r}")
    for key in style:
        check_choice(f"key in the style of {label}", key, _STYLE_KEYS)
    own: dict[str, Any] = {_STYLE_KEYS[key]: "none" if value is None else value for key, value in style.items()}
    if "marker" in own:
        own["marker"] = str(own["marker"])  # YAML reads the octagon, 8, as a number.
    try:
        line = Line2D([], [], **own)
    except (ValueError, TypeError) as error:
        raise ValueError(f"the style of {label}: {error}") from None
    if "linestyle" in own:
        own["linestyle"] = line.get_linestyle()  # "dashed" becomes "--".
    return own


def _inches(key: str, value: Any, least: float = _INCHES[0]) -> float | None:
    if value is None:
        return None
    if not is_number(value) or not least <= value <= _INCHES[1]:
        raise ValueError(f"{key} must be a number of inches from {least} to {_INCHES[1]}, not {value!r}")
    return float(value)


def _text(key: str, value: Any) -> str | None:
    if value is None or value is False:
        return None if value is None else ""
    if not isinstance(value, str) and not is_number(value):
        raise ValueError(f"{key} takes text, not {value!r}; on the command line, quote it as {key}='\"a, b\"'")
    return str(value)


def _colour(value: Any) -> str:
    try:
        return to_hex(value)
    except (ValueError, TypeError):
        raise ValueError(f"figure.colours: {value!r} is no colour; write a name such as black, or '#0072B2'") from None


def _style_file(style: Any, folders: Sequence[Path]) -> Path | None:
    """None for a mapping or one of matplotlib's styles. The last folder holds copies, under their bare names."""
    if isinstance(style, Mapping) or style in ("default", *matplotlib.style.available):
        return None
    path = Path(str(style)).expanduser()
    for candidate in [*(folder / path for folder in folders[:-1]), folders[-1] / path.name]:
        if candidate.is_file():
            return candidate
    close = difflib.get_close_matches(str(style), matplotlib.style.available, 1)
    hint = f"did you mean {close[0]}?" if close else "figure.style=null gives the usual look"
    raise ValueError(f"figure.style: {style} is neither a file nor one of matplotlib's styles; {hint}")


def style_files(style: Any, folders: Sequence[Path]) -> list[Path]:
    """The files among the styles that `figure.style` names."""
    return [path for each in as_list(style) if (path := _style_file(each, folders))]


def _read_style(style: Any, folders: Sequence[Path]) -> dict[str, Any]:
    """The settings of a style: a name, a file, a mapping, or a list of those in which the later ones win."""
    params: dict[str, Any] = {}
    for each in as_list(style):
        params |= _read_one_style(each, folders)
    if params.get("text.usetex"):
        warnings.warn("figure.style: text.usetex is ignored; matplotlib typesets the mathematics", stacklevel=1)
        params.setdefault("mathtext.fontset", "cm")
    return {key: value for key, value in params.items() if key not in _FIXED_PARAMS}


def named_style(name: str) -> dict[Any, Any]:
    """The settings that matplotlib's library has under this name, if any. A user's `stylelib` folder adds to it."""
    return dict(matplotlib.style.library.get(name, {}))


def _read_one_style(style: Any, folders: Sequence[Path]) -> dict[Any, Any]:
    path = _style_file(style, folders)
    if path is None and isinstance(style, str):
        return named_style(style)
    try:
        params = _read_style_file(path) if path else matplotlib.RcParams(style)
    except (KeyError, ValueError) as error:
        raise ValueError(f"figure.style: cannot use {style}: {error}") from None
    if not params:
        raise ValueError(f"figure.style: {style} sets nothing; its lines should read like `font.size: 8`")
    return dict(params)


def _read_style_file(path: Path) -> Mapping[Any, Any]:
    """matplotlib would take the byte order mark that Windows writes for part of the first key, so it reads a copy."""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, path.name)
        copy.write_text(path.read_text("utf-8-sig"), "utf-8")
        return matplotlib.rc_params_from_file(copy, fail_on_error=True, use_default_template=False)
