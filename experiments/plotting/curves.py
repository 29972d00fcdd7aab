"""Curves with their bands and marks, in one panel. Sweeps and the paper's figures are both drawn with these."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes

from csa.validation import Array

from .drawn_numbers import note_numbers
from .options import FigureOptions
from .style import GREY, RED, LineStyle, draw_note
from .text import typeset

UNCONVERGED = "Most solves unconverged"
LOG_SPAN = 10  # Unless it is declared logarithmic, an axis is so only if its values span this factor.
_BAND_OPACITY = 0.2
_NEAR_MODEL_ERROR = 100  # The model's own error is drawn if a curve comes within this factor of it.
_MAX_TICKS = 8
_MAX_FULL_BANDS = 4  # More are fainter, lest they hide the lines.
_MARGIN = 0.05  # The share of an axis that is left free at each end.
_RUNAWAY = 1e16
_NOTE_BOX = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}


@dataclass(frozen=True)
class Curve:
    """The points of one curve. Every array has an entry for each."""

    style: LineStyle
    x: Array
    y: Array
    y_interval: tuple[Array, Array] | None = None
    x_interval: tuple[Array, Array] | None = None
    joined: bool = True  # If not, the points stand alone, with bars for their intervals.
    is_doubtful: Any = None  # A mask of the points that are in doubt, as when most solves are unconverged,
    is_incomplete: Any = None  # and one of those that lack some trials.
    x_names: Sequence[str] | None = None  # If the x axis has names, and `x` only their places.


def draw_curve(axes: Axes, curve: Curve, band_opacity: float = _BAND_OPACITY, **keywords: Any) -> None:
    """One curve with its intervals. The keywords are those of `Axes.plot`."""
    style = curve.style
    if curve.x_interval is not None:
        axes.hlines(curve.y, *curve.x_interval, color=style.colour, linewidth=0.8)
    if curve.y_interval is not None:
        if not curve.joined or len(curve.x) == 1 or curve.x_interval is not None:
            axes.vlines(curve.x, *curve.y_interval, color=style.colour, linewidth=1.3)
        else:
            axes.fill_between(curve.x, *curve.y_interval, color=style.colour, alpha=band_opacity, linewidth=0)
    if not curve.joined:
        style = replace(style, dashes="none")
        keywords = {"markersize": 4.5} | keywords
    [line] = axes.plot(curve.x, curve.y, **style.keywords(), **keywords)
    low, high = curve.y_interval or (np.nan, np.nan)
    note_numbers(line, x=curve.x_names or curve.x, low=low, high=high)


def draw_curves(
    axes: Axes, curves: Sequence[Curve], *, ring_label: str = UNCONVERGED, cross_label: str = "", **keywords: Any
) -> None:
    """Some curves on a grid, and then the marks on their points."""
    for curve in curves:
        draw_curve(axes, curve, _BAND_OPACITY * min(1, _MAX_FULL_BANDS / len(curves)), **keywords)
    ring: Any = {"label": ring_label, "color": "black", "markersize": 6.5, "fillstyle": "none", "markeredgewidth": 0.6}
    cross: Any = {"label": cross_label, "color": RED, "markersize": 7, "markeredgewidth": 0.8}
    for curve in curves:
        for mask, marker, look in (curve.is_doubtful, "o", ring), (curve.is_incomplete, "x", cross):
            if np.any(mask):
                [marks] = axes.plot(curve.x[mask], curve.y[mask], marker, **look)
                note_numbers(marks, x=np.nan)  # They only repeat the curve's points.
    axes.grid(True)


def is_runaway(values: Array) -> Array:
    """A mask of the values that are so far beyond 1, and beyond the least value, that they would flatten the rest."""
    return np.abs(values) / _RUNAWAY > max(np.abs(values).min(), 1)


def mark_runaways(panels: Mapping[Axes, Sequence[Curve]]) -> None:
    """Fit the y axis that these panels share to the other values, and write the runaways' at its edge."""
    drawn = [np.ravel([curve.y, *(curve.y_interval or ())]) for curves in panels.values() for curve in curves]
    values = np.concatenate([[], *drawn])
    values = values[np.isfinite(values)]
    if not len(values) or not is_runaway(values).any():
        return
    ordinary = values[~is_runaway(values)]
    for axes, curves in panels.items():
        scaling = axes.yaxis.get_transform()
        low, high = scaling.transform([ordinary.min(), ordinary.max()])
        margin = _MARGIN * (high - low) or 1.0
        marked = [curve for curve in curves if np.abs(curve.y).max() > np.abs(ordinary).max()]
        axes.set_ylim(*scaling.inverted().transform([low - margin, high + (3 + 2 * len(marked)) * margin]))
        for line, curve in enumerate(marked):
            farthest = curve.y[np.argmax(np.abs(curve.y))]
            text = f"{curve.style.label} reaches {farthest:.0e}".strip()
            draw_note(axes, 0.03, 0.92 - 0.08 * line, text, curve.style.colour, bbox=_NOTE_BOX)
            for x in curve.x[curve.y > ordinary.max()]:
                arrow = {"arrowstyle": "-|>", "color": curve.style.colour, "shrinkB": 0}
                place: Any = {"xycoords": ("data", "axes fraction"), "textcoords": "offset points"}
                axes.annotate("", (x, 1), (0, -6), arrowprops=arrow, **place)


def draw_model_error(axes: Axes, model_error: float, least_value: float) -> None:
    """A line at the least error that can be measured, if the curves come near it."""
    if model_error > 0 and least_value < _NEAR_MODEL_ERROR * model_error:
        axes.axhline(model_error, color=GREY, linestyle=":", linewidth=1, label="Model's own error")


def draw_proven_rate(axes: Axes, rows: pd.DataFrame, colour: str) -> float | None:
    """Through the last point of a curve of L(n), the rate that the paper proves. Return its exponent, if it has one."""
    rows = rows[rows["degree"] > 0].sort_values("degree")
    if "proven_exponent" not in rows or rows["proven_exponent"].isna().all():
        return None
    last = rows.iloc[-1]
    rate = last["coherence"] * (rows["degree"] / last["degree"]) ** last["proven_exponent"]
    axes.plot(rows["degree"], rate, color=colour, linestyle="--", linewidth=0.8)
    return float(last["proven_exponent"])


def note_missing_trials(axes: Axes, counts: pd.DataFrame, reason: str) -> None:
    """Say under the title how many of a panel's trials are not in it. `counts` is from `Sweep.trial_counts`."""
    if missing := counts["missing"].sum():
        text = f"{missing:,} of {counts['wanted'].sum():,} trials {reason}"
        draw_note(axes, 0.5, 0.98, text, RED, ha="center", bbox=_NOTE_BOX)


def apply_options(axes: Axes, options: FigureOptions) -> None:
    """Give a panel the user's title, labels, scales and limits. Limits that reach zero make an axis linear."""
    texts = {"title": options.title, "xlabel": options.xlabel, "ylabel": options.ylabel}
    axes.set(**{key: typeset(text) for key, text in texts.items() if text is not None})
    for name, axis, least in ("x", axes.xaxis, axes.dataLim.x0), ("y", axes.yaxis, axes.dataLim.y0):
        scale, limits = options.scales.get(name), options.limits.get(name, ())
        if axis.get_scale() == "log" and any(end is not None and end <= 0 for end in limits):
            scale = "linear"
        if scale and not axis.get_scale().endswith(scale):  # "symlog" is logarithmic, with a place for zero.
            if scale == "log" and least <= 0:
                warnings.warn(f"{name}scale=log leaves out the values that are not positive", stacklevel=1)
            axes.set(**{f"{name}scale": scale})
        if limits:
            axes.set(**{f"{name}lim": limits})
            for line in axes.lines:
                line.set_clip_on(True)


def _spreads_better_as_logs(values: Sequence[float]) -> bool:
    """Whether the two closest of these rising, positive values then lie further apart."""
    if values[-1] < LOG_SPAN * values[0]:
        return False
    linear, logarithmic = (np.diff(each).min() / np.ptp(each) for each in (np.array(values), np.log(values)))
    return bool(len(values) == 2 or logarithmic > linear)


def scale_numeric_x(axes: Axes, values: Sequence[Any], scale: str | None) -> None:
    """Choose the scale and the ticks for the rising values of a swept number. `scale` is a wish."""
    positive = [value for value in values if value > 0]
    if positive and min(values) >= 0 and (scale == "log" if scale else _spreads_better_as_logs(positive)):
        if min(values) > 0:
            axes.set_xscale("log")
        else:  # Zero stands one step to the left of the least value.
            step = np.log10(max(positive) / min(positive)) / max(len(positive) - 1, 1)
            axes.set_xscale("symlog", linthresh=min(positive), linscale=max(step, 0.3))
            scaling = axes.xaxis.get_transform()  # matplotlib's own margin would reach far into negative numbers.
            span = scaling.transform([max(values)])[0]
            axes.set_xlim(*scaling.inverted().transform([-_MARGIN * span, (1 + _MARGIN) * span]))
    if len(values) <= _MAX_TICKS:
        axes.set_xticks(values, [f"{value:.3g}" if isinstance(value, float) else str(value) for value in values])
        axes.xaxis.set_minor_locator(ticker.NullLocator())
