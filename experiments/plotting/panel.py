"""One panel of a sweep, in anyone's axes. What would make further panels of the sweep's plot makes further curves."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import pandas as pd
from matplotlib.axes import Axes

from ..analysis.labels import RIVAL_GROUPS, setting_in_words, value_name
from ..analysis.palette import DASHES
from ..analysis.sweep import RIVAL_KEYS, Sweep, select
from . import curves, sweep_plot
from .layout import PlotLayout, choose_layout, combinations
from .options import FigureOptions
from .style import LineStyle, line_styles, variant_of
from .text import escape_mathtext, typeset

_MAX_VARIANTS = 12  # Curves of one colour.


def panel_layout(sweep: Sweep, keys: Mapping[str, Any], trials: pd.DataFrame | None = None) -> PlotLayout:
    """A layout with one part and one metric, whose `rows` are the keys that tell curves of one colour apart."""
    for key in "y", "parts":
        if isinstance(keys.get(key), list) and len(keys[key]) > 1:
            raise ValueError(f"a panel takes one value for {key}, not {keys[key]}")
    layout = choose_layout(sweep, keys, trials)
    shown = layout.sweep
    rival = next((key for key in RIVAL_KEYS if sweep.varies(key) or key == "label" in sweep.keys), None)
    if keys.get("colour") is None and rival not in (None, layout.colour):  # Even if it is alone.
        layout = choose_layout(sweep, {**keys, "colour": rival}, trials)
    colour = layout.colour or ("method" if "method" in shown.keys and not shown.varies("method") else None)
    others = [*layout.columns, *layout.rows]

    part = layout.parts[0] if layout.parts else "metrics"
    if not layout.parts and sweep.experiment.plot.style == "transition" and not (keys.get("x") or keys.get("y")):
        part = "boundaries" if sweep_plot.swept_keys(layout) else "maps"
    if part != "metrics":
        if set(sweep.experiment.row_keys[1:]) & set(shown.size_keys) or colour in shown.size_keys:
            raise ValueError(f"parts: {part} shows every sample count and sparsity; choose among those with `metrics`")
        swept = sweep_plot.swept_keys(layout)
        if swept and not rival and not keys.get("colour"):
            colour = swept[0]
        others = swept if part == "maps" else [key for key in swept if key != colour]
    elif not layout.metrics:
        raise ValueError(f"{sweep.experiment.name} has no metric of its own to draw; give the panel a y")
    elif keys.get("xscale") and not layout.x_metric and layout.x in shown.keys and not shown.is_numeric(layout.x):
        raise ValueError(f"xscale needs numbers on the x axis, and {layout.x} has names")

    found = combinations(shown, others)
    if len(found) > (1 if part == "maps" else _MAX_VARIANTS):
        problem = "a map shows one case" if part == "maps" else f"that makes {len(found)} curves of one colour"
        example = ", ".join(f"{key}: {value}" for key, value in found[0].items())
        raise ValueError(f"the panel varies {', '.join(others)}, and {problem}; add where: {{{example}}}")
    metrics = dict(list(layout.metrics.items())[:1])
    return replace(layout, metrics=metrics, colour=colour, rows=tuple(others), columns=(), parts=(part,))


def _in_words(sweep: Sweep, key: str, value: Any) -> str:
    """A panel's legend has no title, so each entry names its key."""
    given = sweep.given_labels[value] if key == "label" else ""
    words = value_name(key, value) if key in RIVAL_GROUPS else setting_in_words(key, value)
    return typeset(given) + escape_mathtext(words.removeprefix(given))


def _series(whole: Sweep, layout: PlotLayout, options: FigureOptions) -> sweep_plot.Series:
    """The styles are those of the whole sweep, so that `where` changes none."""
    sweep, colour = layout.sweep, layout.colour
    styles = line_styles(whole if colour in whole.keys else sweep, colour, options)
    options.warn_of_unused_colours([name for value in styles if colour for name in whole.names(colour, value)])
    has_lines = layout.parts != ("metrics",) or layout.x not in sweep.keys or sweep.is_numeric(str(layout.x))
    step = 1 if has_lines else len(DASHES)  # Lone points can differ only in their markers.
    series: list[tuple[dict[str, Any], LineStyle]] = []
    for value, line_style in styles.items():
        for position, variant in enumerate(combinations(sweep, layout.rows)):
            where = ({colour: value} if colour else {}) | variant
            if len(select(sweep.cells, where)):
                label = ", ".join(_in_words(sweep, *each) for each in where.items())
                series.append((where, replace(variant_of(line_style, step * position), label=label)))
    return series


def draw(axes: Axes, whole: Sweep, plot: sweep_plot.SweepPlotData, options: FigureOptions) -> None:
    """Draw the part that `panel_layout` chose. `whole` is the sweep that it was given."""
    layout = plot.layout
    series = _series(whole, layout, options)
    if not len(plot.trials):
        curves.note_missing_trials(axes, plot.counts_of({}), plot.missing_reason)
    elif layout.parts == ("maps",):
        sweep_plot.draw_map(axes, plot, {}, series[0][1].colour)
    elif layout.parts == ("boundaries",):
        sweep_plot.draw_boundaries(axes, plot, {}, series)
    else:
        [metric] = layout.metrics.values()
        drawn = sweep_plot.MetricPanels(plot, metric, options, series).draw_panel(axes, {})
        if "y" not in options.limits:
            curves.mark_runaways({axes: drawn})
    label_panel(axes, options)


def label_panel(axes: Axes, options: FigureOptions) -> None:
    """Give it the user's limits, scales, title and labels."""
    curves.set_limits_and_scales(axes, options)
    texts = {"title": options.title, "xlabel": options.xlabel, "ylabel": options.ylabel}
    axes.set(**{key: typeset(text) for key, text in texts.items() if text is not None})
