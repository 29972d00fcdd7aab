"""One panel of a sweep, in anyone's axes. What would make further panels of the sweep's plot makes further curves."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import QuadMesh

from ..analysis.palette import DASHES
from ..analysis.sweep import RIVAL_KEYS, Sweep, cases_of_experiment
from ..config.overrides import respelled
from ..config.schema import AXES_KEYS, check_keys
from ..config.study import Case
from ..storage.folder import ResultFolder
from ..trials.plugins import without
from . import curves, sweep_plot
from .layout import SUCCESS_LABEL, SweepPlot, choose_layout, combinations
from .options import FigureOptions, figure_options
from .style import Colours, line_styles, with_variants

PANEL_KEYS = ("x", "y", "colour", "parts", "where", "colours", "styles", "title", "xlabel", "ylabel", *AXES_KEYS)
_MAX_VARIANTS = 12  # Curves of one colour.


def _own_keys(keys: Mapping[str, Any], cases: Sequence[Case]) -> tuple[Sweep, dict[str, Any]]:
    """The sweep of the experiment that the panel shows, and the panel's other keys."""
    own = respelled(keys)
    check_keys(own, PANEL_KEYS)
    if not isinstance(where := own.get("where") or {}, Mapping):
        raise ValueError(f"where takes keys with their values, such as {{n_samples: 30}}, not {where!r}")
    return Sweep(cases_of_experiment(cases, where)), own | {"where": without(where, ["experiment"])}


def _with_defaults(own: Mapping[str, Any], figure: Mapping[str, Any]) -> dict[str, Any]:
    """The study's `figure` fills in, except where it speaks of an axis or a key that the panel uses otherwise."""
    defaults = {key: value for key, value in figure.items() if key in PANEL_KEYS and value is not None}
    for key in "y", "parts":
        if isinstance(defaults.get(key), list):
            defaults[key] = next(iter(defaults[key]), None)
    changed = {key for key in ("x", "y", "parts") if own.get(key) not in (None, defaults.get(key))}
    dropped = {role for role in ("x", "colour") if defaults.get(role) in (own.get("x"), own.get("colour"))}
    if changed:
        dropped.add("parts")
    if "parts" in changed and own["parts"] not in ("metrics", ["metrics"]):
        changed |= {"x", "y"}
        dropped |= {"x", "y"}
    dropped |= {axis + ending for axis in changed for ending in ("label", "lim", "scale")}
    return {key: value for key, value in defaults.items() if key not in dropped} | dict(own)


def _layout(sweep: Sweep, keys: Mapping[str, Any], trials: pd.DataFrame | None = None) -> SweepPlot:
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
        part = "boundaries" if layout.swept_keys else "maps"
    if part != "metrics":
        if set(sweep.experiment.row_keys[1:]) & set(shown.size_keys) or colour in shown.size_keys:
            raise ValueError(f"parts: {part} shows every sample count and sparsity; choose among those with `metrics`")
        swept = layout.swept_keys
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
    return replace(layout, metrics=metrics, colour=colour, rows=others, columns=(), parts=(part,))


def _draw(axes: Axes, whole: Sweep, plot: SweepPlot, options: FigureOptions, colours: Colours) -> None:
    """Draw the part that `_layout` chose. The styles are those of the `whole` sweep, so `where` changes none."""
    sweep = plot.sweep
    has_lines = plot.parts != ("metrics",) or plot.x not in sweep.keys or sweep.is_numeric(str(plot.x))
    step = 1 if has_lines else len(DASHES)  # Lone points can differ only in their markers.
    series = line_styles(whole if plot.colour in whole.keys else sweep, plot.colour, options, colours)
    series = with_variants(series, sweep, plot.rows, step)
    if not len(plot.trials):
        curves.note_missing_trials(axes, plot.counts_of({}), plot.missing_reason)
    elif plot.parts == ("maps",):
        sweep_plot.draw_maps(plot, series[0][1].colour, {axes: {}})
    elif plot.parts == ("boundaries",):
        sweep_plot.draw_boundaries(plot, series, {axes: {}})
    else:
        [metric] = plot.metrics.values()
        sweep_plot.MetricPanels(plot, metric, options, series).draw({axes: {}})
    curves.apply_options(axes, options)


def validate_panel(cases: Sequence[Case], keys: Mapping[str, Any], figure: Mapping[str, Any] | None = None) -> None:
    """Before any trial, refuse what `draw_panel` would. `figure` is the study's own."""
    sweep, own = _own_keys(keys, cases)
    own = _with_defaults(own, figure or {})
    figure_options(own, [])
    _layout(sweep, own)


def draw_panel(axes: Axes, folder: ResultFolder, keys: Mapping[str, Any], shared: Colours | None = None) -> None:
    """Draw one panel with these of `PANEL_KEYS`, and no legend. A figure's `shared` colours replace its own."""
    sweep, own = _own_keys(keys, folder.all_cases())
    name = sweep.experiment.name
    own = _with_defaults(own, folder.case_list(name).view.get("figure", {}))
    options = figure_options(own, [])
    reason = "failed" if folder.provenance(name)["tables_current"] else "have not run"
    plot = replace(_layout(sweep, own, folder.table(name, "trials")), missing_reason=reason)
    colours = shared or Colours(options)
    _draw(axes, sweep, plot, options, colours)
    if not shared:
        colours.warn_of_unused()


def add_panel_legend(axes: Axes) -> None:
    """For a panel that stands alone. A map gets its colour bar too."""
    maps = [each for each in axes.collections if isinstance(each, QuadMesh)]
    if maps:
        axes.figure.colorbar(maps[-1], ax=axes, label=SUCCESS_LABEL)
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="lower right" if maps else None)
