"""The figure of one experiment of a user's study: a block of panels for each metric or part."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from csa.validation import Array, check_choice

from ..analysis.boundary import half_success_line_with_band
from ..analysis.formatting import format_trial_count
from ..analysis.intervals import CONFIDENCE, estimate, interval_holds
from ..analysis.labels import ABSENT, count_combinations, setting_in_words, value_name
from ..analysis.palette import PALETTE
from ..analysis.sweep import Sweep, groups, is_number, select
from ..trials.approximators import DEFAULT_APPROXIMATOR
from ..trials.metric import Metric
from . import curves, style, transitions
from .curves import Curve
from .drawn_numbers import note_numbers
from .grid import WIDTH, Block, GridFigure, break_row, build_grid
from .layout import PanelSettings, SweepPlot, combinations, panel_title
from .options import FigureOptions
from .style import Colours, LineStyle, Series, line_styles
from .text import SLANTED_TICK, axis_label, escape_mathtext, set_named_ticks, typeset, value_label

_PLOT_STYLES = ("curves", "rates", "transition")
_ALWAYS_NAMED = ("distribution", "dimension", "degree", "method", "solver", "n_samples")
_BOUNDARY_TITLE = "\nWhere half the trials succeed; higher is better"  # After a blank line, as a margin.
_MAX_MAPS = 4
_MAX_PANELS = 100
_PANELS_IN_A_ROW = 4
_MAX_MODELS_ON_ONE_SCALE = 4  # Among more, some have errors so small that they would flatten the others' curves.
_MAX_SENTENCE = 300  # Characters.
_MAX_VARIATION = 160  # Characters under a title, on the settings that follow others. The page has them all.
_DODGE = 0.6  # The share of the space between two names over which their points are spread.
_LONE_PANEL, _COLUMN = 5.0, 2.4  # Inches.


def _fixed_settings(sweep: Sweep) -> str:
    typed = sweep.user_keys - {"model", "label"}
    keys = [key for key in sweep.keys if (key in _ALWAYS_NAMED or key in typed) and not sweep.varies(key)]
    fixed = {key: sweep.values(key)[0] for key in keys}
    phrases = [setting_in_words(*each) for each in fixed.items() if each[1] not in (ABSENT, DEFAULT_APPROXIMATOR)]
    return ", ".join(phrases)


def _lacks_exact_fits(trials: pd.DataFrame) -> bool:
    if not {"n_samples", "n_terms", "tolerance", "converged"} <= set(trials):
        return False
    is_overdetermined = trials["n_samples"] > trials["n_terms"].astype(float)
    return bool((is_overdetermined & (trials["tolerance"] == 0) & (trials["converged"].astype(float) == 0)).any())


def _averaging(plot: SweepPlot) -> str:
    sweep = plot.sweep
    keys = [key for key in plot.shown_keys if key in sweep.cells]
    counts = {cells["done"].sum() for _, cells in groups(plot.counts, keys)} - {0}
    metrics = list(plot.metrics.values())
    centres = "Medians" if metrics[0].log else "Means"
    pooled = f" from {len(sweep.values('seed'))} seeds" if sweep.varies("seed") and "seed" not in keys else ""
    bands = f"with {CONFIDENCE:.0%} bootstrap intervals"
    if not all(interval_holds(count, metric) for count in counts for metric in metrics):
        bands = f"too few for the bands to be true {CONFIDENCE:.0%} intervals"
    return f"{centres} of {format_trial_count(counts)}{pooled}, {bands}"


def description(plot: SweepPlot, *, is_brief: bool = False) -> list[str]:
    """Sentences on all that the axes, the legend and the panels' titles do not say. Brief ones have no long lists."""
    sweep = plot.sweep
    variation = sweep.hidden_variation(plot.shown_keys)
    if is_brief and len("".join(variation)) > _MAX_VARIATION:
        variation = ["; ".join(sentence.partition(":")[0] for sentence in variation)]
    sentences = [_fixed_settings(sweep), *variation]
    if _lacks_exact_fits(plot.trials):
        sentences.append("With more samples than terms and epsilon=0, no exact fit exists")
    if sweep.is_random:
        sentences.append(_averaging(plot))
        done = plot.counts["done"].sum()
        for metric in filter(None, [*plot.metrics.values(), plot.x_metric]):
            if lacking := done - len(sweep.metric_values(plot.trials, metric)):
                sentences.append(f"{lacking:,} of {done:,} trials have no finite value of {metric.column}")
    return [textwrap.shorten(sentence, _MAX_SENTENCE) for sentence in sentences if sentence]


def _estimates(rows: pd.DataFrame, key: str, metric: Metric) -> dict[Any, tuple[float, ...]]:
    """For each value of the key, the centre of its rows' values and the ends of the interval."""
    return {value: estimate(own.to_numpy(), metric)[:3] for value, own in rows.groupby(key, sort=False)["value"]}


class MetricPanels:
    """One metric against a swept key, or against another metric: in each panel, a curve for each of the series."""

    def __init__(self, plot: SweepPlot, metric: Metric, options: FigureOptions, series: Series) -> None:
        sweep = plot.sweep
        self._plot = plot
        self._metric = metric
        self._options = options
        self._shows_rates = sweep.experiment.plot.style == "rates" and metric.name in list(sweep.experiment.metrics)[:1]
        self._series = series
        self._values = sweep.metric_values(plot.trials, metric, plot.shown_keys)
        self._x_values = plot.x_metric and sweep.metric_values(plot.trials, plot.x_metric)
        self._key = plot.x or "case"
        self._steps = sweep.values(self._key) if self._key in sweep.cells else sorted(set(self._values[self._key]))
        self._is_numeric = all(map(is_number, self._steps))
        has_names = plot.x and not self._is_numeric and not plot.x_metric
        self.tick_names = [value_label(sweep, self._key, step) for step in self._steps] if has_names else []

    def draw(self, panels: dict[Axes, PanelSettings]) -> None:
        """Draw them all, and then fit each shared y axis to its curves."""
        drawn = {axes: self._draw_panel(axes, where) for axes, where in panels.items()}
        for axes in drawn:
            sharing = [each for each in drawn if axes.get_shared_y_axes().joined(axes, each) or each is axes]
            if axes is sharing[0] and "y" not in self._options.limits:
                curves.mark_runaways({each: drawn[each] for each in sharing})
            low, high = axes.get_ylim()
            if axes.get_yscale() == "linear" and high - low < 1e-6 * abs(high):  # A constant, not its rounding errors.
                axes.set_ylim(low - 0.05 * abs(low), high + 0.05 * abs(high))

    @np.errstate(over="ignore")  # In the margin above a runaway.
    def _draw_panel(self, axes: Axes, where: PanelSettings) -> list[Curve]:
        plot, metric = self._plot, self._metric
        found = []
        for position, (settings, line_style) in enumerate(self._series):
            own = settings | where
            if not settings.items() <= own.items():
                continue
            shift = 0.0 if list(settings) == [self._key] else _DODGE * ((position + 0.5) / len(self._series) - 0.5)
            if curve := self._curve(own, line_style, shift):
                found.append(curve)
                if self._shows_rates and self._key == plot.sweep.experiment.plot.x and self._x_values is None:
                    self._draw_rate(axes, own, line_style)
        curves.draw_curves(axes, found, cross_label=f"Some trials {plot.missing_reason}")

        counts = plot.counts_of(where)
        if metric.limit in plot.trials and found:
            model_error = plot.trials_of(counts)[metric.limit].astype(float).max()
            if model_error > metric.floor:
                curves.draw_model_error(axes, model_error, select(self._values, where)["value"].min())
        axes.set(ylabel=typeset(metric.label), yscale=self._scale(metric, self._values))
        self._label_x(axes)
        curves.note_missing_trials(axes, counts, plot.missing_reason)
        return found

    def _curve(self, where: PanelSettings, line_style: LineStyle, shift: float) -> Curve | None:
        x_metric = self._plot.x_metric
        heights = _estimates(select(self._values, where), self._key, self._metric)
        places = _estimates(select(self._x_values, where), self._key, x_metric) if x_metric else heights
        steps = [step for step in self._steps if step in heights and step in places]
        if not steps:
            return None
        y, low, high = np.transpose([heights[step] for step in steps])
        x: Array = np.array(steps if self._is_numeric else [self._steps.index(step) + shift for step in steps])
        x_interval = None
        if x_metric:
            x, left, right = np.transpose([places[step] for step in steps])
            x_interval = left, right
        is_doubtful = is_incomplete = None
        if self._key in self._plot.counts:
            counts = select(self._plot.counts, where).groupby(self._key, sort=False)
            totals = counts[["missing", "solves", "unconverged"]].sum().reindex(steps)
            is_doubtful = (2 * totals["unconverged"] > totals["solves"]).to_numpy()
            is_incomplete = (totals["missing"] > 0).to_numpy()
        joined = self._is_numeric and len(steps) > 1
        names = [value_name(self._key, step) for step in steps] if self.tick_names else None
        return Curve(line_style, x, y, (low, high), x_interval, joined, is_doubtful, is_incomplete, names)

    def _draw_rate(self, axes: Axes, where: PanelSettings, line_style: LineStyle) -> None:
        rows = self._plot.trials_of(select(self._values, where))
        if curves.draw_proven_rate(axes, rows, line_style.colour) is not None:
            axes.plot([], [], color=style.GREY, linestyle="--", linewidth=0.8, label="Proven rate")

    def _scale(self, metric: Metric, rows: pd.DataFrame) -> str:
        """A declaration decides it, and otherwise the range of the values."""
        experiment, values = self._plot.sweep.experiment, rows["value"]
        spans_decades = metric.name in experiment.metrics or values.max() >= curves.LOG_SPAN * values.min()
        return "log" if metric.log and spans_decades and values.min() > 0 else "linear"

    def _label_x(self, axes: Axes) -> None:
        plot = self._plot
        if plot.x_metric:
            axes.set(xlabel=typeset(plot.x_metric.label), xscale=self._scale(plot.x_metric, self._x_values))
            return
        axes.set_xlabel(axis_label(plot.x or ""))
        if self._is_numeric:
            usual = "log" if self._shows_rates else None
            curves.scale_numeric_x(axes, self._steps, self._options.scales.get("x", usual))
        else:
            set_named_ticks(axes, self.tick_names)


def draw_boundaries(plot: SweepPlot, series: Series, panels: dict[Axes, PanelSettings]) -> None:
    """A transition's 50% lines."""
    for axes, where in panels.items():
        found = []
        for settings, line_style in series:
            if len(rows := plot.trials_of(select(plot.counts, where | settings))):
                x, y, low, high = half_success_line_with_band(rows)
                found.append(Curve(line_style, x, y, (low, high)))
        transitions.draw_boundaries(axes, found)
        curves.note_missing_trials(axes, plot.counts_of(where), plot.missing_reason)


def draw_maps(plot: SweepPlot, colour: str, panels: dict[Axes, PanelSettings]) -> None:
    """In each panel one case's success rates, with its 50% line in this colour."""
    for axes, where in panels.items():
        if len(rows := plot.trials_of(select(plot.counts, where))):
            transitions.draw_map(axes, plot.sweep.experiment.summarise(rows.assign(case=0)), colour)
            x, _, low, high = half_success_line_with_band(rows)
            axes.fill_between(x, low, high, color="white", alpha=0.35, linewidth=0)
            note_numbers(axes.lines[-1], low=low, high=high)
        if not where:
            curves.note_missing_trials(axes, plot.counts_of(where), plot.missing_reason)


def _parts(plot: SweepPlot) -> list[str]:
    """Those that were asked for. Otherwise a transition with one case has only its map, and one with many no maps."""
    keys, kind = plot.swept_keys, plot.sweep.experiment.plot.style
    check_choice("experiment.plot.style", kind, _PLOT_STYLES)
    if plot.parts:
        return list(plot.parts)
    if kind != "transition" or plot.sweep.size_keys:  # The latter if cells within the trials were asked for.
        return ["metrics"]
    shows_only_area = list(plot.metrics) == list(plot.sweep.experiment.metrics)[:1] and not plot.x_metric
    parts = [] if shows_only_area and not plot.shown_keys else ["metrics"]
    if keys:
        parts.append("boundaries")
    if count_combinations(plot.sweep.cells, keys) <= _MAX_MAPS:
        parts.append("maps")
    return parts


def _places(sweep: Sweep, rows: Sequence[str], columns: Sequence[str], options: FigureOptions) -> list[list[Any]]:
    """Rows of the panels' settings, with None where no case is. In a mostly empty grid they follow each other."""
    grid = [[row | column for column in combinations(sweep, columns)] for row in combinations(sweep, rows)]
    occupied = [where for row in grid for where in row if len(select(sweep.cells, where))]
    if rows and sum(map(len, grid)) < 2 * len(occupied):
        return [[where if where in occupied else None for where in row] for row in grid]
    return [occupied] if options.width else break_row(occupied, _PANELS_IN_A_ROW)


def _block(places: list[list[Any]], draw: Callable[..., None], n_names: int = 0, **keys: Any) -> Block:
    """The first so many of the panels. `n_names` stand on each x axis."""
    shown = [row[:_MAX_PANELS] for row in places[: max(_MAX_PANELS // len(places[0]), 1)]]
    if omitted := sum(map(len, places)) - sum(map(len, shown)):
        keys["heading"] = f"{omitted:,} further panels are not drawn"
    width = max(_LONE_PANEL, len(shown[0]) * max(_COLUMN, SLANTED_TICK * n_names + 0.6))
    return replace(Block(shown, draw, width, shares_x=True, shares_y=True), **keys)


def _blocks(plot: SweepPlot, colour: str | None, options: FigureOptions, colours: Colours) -> list[Block]:
    sweep, keys, parts = plot.sweep, plot.swept_keys, _parts(plot)
    blocks = []
    for metric in plot.metrics.values() if "metrics" in parts else ():
        panels = MetricPanels(plot, metric, options, line_styles(sweep, plot.colour, options, colours))
        places = _places(sweep, plot.rows, plot.columns, options)
        n_models = len({where.get("model") for row in places for where in row if where})
        shares_y = n_models <= _MAX_MODELS_ON_ONE_SCALE
        blocks.append(_block(places, panels.draw, len(panels.tick_names), shares_y=shares_y))
    if "boundaries" in parts:
        colour = None if colour in sweep.size_keys else colour
        others = [key for key in keys if key != colour]
        draw = partial(draw_boundaries, plot, line_styles(sweep, colour, options, colours))
        places = _places(sweep, others[1:], others[:1], options)
        heading = _BOUNDARY_TITLE if options.title is None else ""
        blocks.append(_block(places, draw, heading=heading, are_square=True))
    if "maps" in parts:
        draw = partial(draw_maps, plot, PALETTE[3] if keys else colours.of([""], PALETTE[3]))
        blocks.append(_block(_places(sweep, (), keys, options), draw, are_square=True))
    return blocks


def build_figure(plot: SweepPlot, options: FigureOptions) -> GridFigure:
    """The whole figure. The user's labels, limits and scales are for its first block."""
    colour, colours = plot.colour, Colours(options)
    if colour is None and plot.sweep.experiment.plot.style == "transition":  # Its 50% lines have no axis for that key.
        colour = next(iter(plot.swept_keys), None)
    series = line_styles(plot.sweep, colour, options, colours)
    colours.warn_of_unused()
    first, *others = _blocks(plot, colour, options, colours)

    def draw(block: Block, panels: dict[Axes, PanelSettings]) -> None:
        block.draw(panels)
        for axes, where in panels.items():
            axes.set_title(panel_title(plot.sweep, where))
            if block is first:
                curves.apply_options(axes, replace(options, title=None))

    blocks = [replace(block, draw=partial(draw, block)) for block in (first, *others)]
    sentences = description(plot, is_brief=True) if options.title is None else []
    heading = escape_mathtext("\n".join([*sentences, first.heading]).strip())
    width = max(first.width, WIDTH) if others or plot.shown_keys else first.width
    blocks[0] = replace(blocks[0], heading=heading, width=width)
    text = escape_mathtext(plot.sweep.title()) if options.title is None else typeset(options.title)
    return build_grid(blocks, options, text, axis_label(colour or ""), series)
