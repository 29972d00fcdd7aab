"""The figure of one experiment of a user's study: a heading, a section for each metric, and a legend."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import matplotlib
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from csa.validation import Array, check_choice

from ..analysis.boundary import half_success_line_with_band
from ..analysis.formatting import format_trial_count
from ..analysis.intervals import CONFIDENCE, estimate
from ..analysis.labels import ABSENT, count_combinations, setting_in_words, value_name
from ..analysis.palette import PALETTE
from ..analysis.sweep import Sweep, groups, is_number, select
from ..trials.approximators import DEFAULT_APPROXIMATOR
from ..trials.metric import Metric
from . import curves, style, transitions
from .curves import Curve
from .drawn_numbers import note_numbers
from .layout import PanelGrid, PanelSettings, PlotLayout, Section
from .options import FigureOptions
from .style import LineStyle, line_styles
from .text import axis_label, escape_mathtext, scaled, text_height, text_width, typeset, value_label, wrap

_PLOT_STYLES = ("curves", "rates", "transition")
_ALWAYS_NAMED = ("distribution", "dimension", "degree", "method", "solver", "n_samples")
_BOUNDARY_TITLE = "Where half the trials succeed; higher is better"
_MAX_MAPS = 4
_MAX_MODELS_ON_ONE_SCALE = 4  # Among more, some have errors so small that they would flatten the others' curves.
_MAX_SENTENCE = 300  # Characters.
_MAX_VARIATION = 160  # Characters under a title, on the settings that follow others. The page has them all.
_MAX_LEVEL_TICKS = 22  # Characters of all tick labels together; more are slanted.
_SLANT = 30  # Degrees.
_ASPECT = 0.72  # A panel's height over its width, if the figure's width is given.
_TITLE_SIZE, _DESCRIPTION_SIZE = 10.5, 8.0  # Points.
_DODGE = 0.6  # The share of the space between two names over which their points are spread.

# In inches.
_LEAST_WIDTH = 5.0
_HEADING_MARGIN = 0.2
_LEGEND_COLUMN = 1.1
_LONGEST_TICK = 1.2
_SLANTED_TICK = 0.25

Series = Sequence[tuple[PanelSettings, LineStyle]]  # The settings and the style of each curve.


@dataclass(frozen=True)
class SweepPlotData:
    """All that a sweep's figure is made from."""

    trials: pd.DataFrame
    layout: PlotLayout
    missing_reason: str  # Why trials are missing: they "failed", or "have not run".

    @property
    def sweep(self) -> Sweep:
        return self.layout.sweep

    @cached_property
    def counts(self) -> pd.DataFrame:
        return self.sweep.trial_counts(self.trials)

    def counts_of(self, where: PanelSettings) -> pd.DataFrame:
        """Those of a panel, in which a trial that spans several cells counts once."""
        keys = [key for key in self.sweep.size_keys if key not in self.sweep.experiment.row_keys]
        return select(self.counts, where).drop_duplicates(["case", *keys])

    def trials_of(self, cells: pd.DataFrame) -> pd.DataFrame:
        return self.trials[self.trials["case"].isin(cells["case"])]


def title(sweep: Sweep) -> str:
    """The model's name, if there is one model, and otherwise the experiment's."""
    models = sweep.values("model") if "model" in sweep.cells else []
    if len(models) == 1 and models[0] != sweep.experiment.name:
        return str(models[0])
    return sweep.experiment.name.capitalize()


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


def _averaging(plot: SweepPlotData) -> str:
    sweep = plot.sweep
    keys = [key for key in plot.layout.shown_keys if key in sweep.cells]
    counts = {cells["done"].sum() for _, cells in groups(plot.counts, keys)} - {0}
    centres = "Medians" if next(iter(plot.layout.metrics.values())).log else "Means"
    pooled = f" from {len(sweep.values('seed'))} seeds" if sweep.varies("seed") and "seed" not in keys else ""
    return f"{centres} of {format_trial_count(counts)}{pooled}, with {CONFIDENCE:.0%} bootstrap intervals"


def description(plot: SweepPlotData, *, is_brief: bool = False) -> list[str]:
    """Sentences on all that the axes, the legend and the panels' titles do not say. Brief ones have no long lists."""
    sweep, layout = plot.sweep, plot.layout
    variation = sweep.hidden_variation(layout.shown_keys)
    if is_brief and len("".join(variation)) > _MAX_VARIATION:
        variation = ["; ".join(sentence.partition(":")[0] for sentence in variation)]
    sentences = [_fixed_settings(sweep), *variation]
    if _lacks_exact_fits(plot.trials):
        sentences.append("With more samples than terms and epsilon=0, no exact fit exists")
    if sweep.is_random:
        sentences.append(_averaging(plot))
        done = plot.counts["done"].sum()
        for metric in filter(None, [*layout.metrics.values(), layout.x_metric]):
            if lacking := done - len(sweep.metric_values(plot.trials, metric)):
                sentences.append(f"{lacking:,} of {done:,} trials have no finite value of {metric.column}")
    return [textwrap.shorten(sentence, _MAX_SENTENCE) for sentence in sentences if sentence]


def _estimates(rows: pd.DataFrame, key: str, metric: Metric) -> dict[Any, tuple[float, ...]]:
    """For each value of the key, the centre of its rows' values and the ends of the interval."""
    return {value: estimate(own.to_numpy(), metric)[:3] for value, own in rows.groupby(key, sort=False)["value"]}


def _grid_height(grid: PanelGrid, width: float, aspect: float) -> float:
    """The inches that the panels need in a given width."""
    further_title_lines = len(grid.places[0]) - 1
    return grid.n_rows * (style.row_height(width, grid.n_columns, aspect) + scaled(0.15) * further_title_lines)


def _series(sweep: Sweep, colour: str | None, options: FigureOptions) -> Series:
    return [({colour: value} if colour else {}, own) for value, own in line_styles(sweep, colour, options).items()]


class MetricPanels:
    """One metric against a swept key, or against another metric: a curve for each colour, in a grid of panels."""

    def __init__(self, plot: SweepPlotData, metric: Metric, options: FigureOptions, series: Series) -> None:
        sweep, layout = plot.sweep, plot.layout
        self._plot = plot
        self._metric = metric
        self._options = options
        self._shows_rates = sweep.experiment.plot.style == "rates" and metric.name in list(sweep.experiment.metrics)[:1]
        self._grid = PanelGrid(sweep, layout.rows, layout.columns, options.width)
        self._series = series
        self._values = sweep.metric_values(plot.trials, metric, layout.shown_keys)
        self._x_values = layout.x_metric and sweep.metric_values(plot.trials, layout.x_metric)
        self._key = layout.x or "case"
        self._steps = sweep.values(self._key) if self._key in sweep.cells else sorted(set(self._values[self._key]))
        self._is_numeric = all(map(is_number, self._steps))
        self._tick_labels = []
        if layout.x and not self._is_numeric and not layout.x_metric:
            self._tick_labels = [value_label(sweep, self._key, step) for step in self._steps]
        self._tick_angle = 0
        self._arrange_tick_labels()

    def _arrange_tick_labels(self) -> None:
        """Names on the x axis are slanted if they are long. In a given width they are wrapped, or else stand on end."""
        labels, width = self._tick_labels, self._options.width
        if width is None or not labels:
            self._tick_angle = _SLANT if len("".join(labels)) > _MAX_LEVEL_TICKS else 0
            return
        room = ((width - scaled(0.7)) / self._grid.n_columns - 0.1) / (len(labels) + 0.2)
        size = matplotlib.rcParams["xtick.labelsize"]
        wrapped = [wrap(label, size, room - scaled(0.05)) for label in labels]
        breaks_words = " ".join(wrapped).split() != " ".join(labels).split()
        if breaks_words or text_width("\n".join(wrapped), size) > room:
            self._tick_angle = 90
            wrapped = [wrap(label, size, scaled(_LONGEST_TICK)) for label in labels]
        self._tick_labels = (
            wrapped if self._tick_angle == 0 or text_height(max(wrapped, key=len), size) < room else labels
        )

    def section(self) -> Section:
        grid = self._grid
        width = max(2.3, _SLANTED_TICK * len(self._tick_labels)) * grid.n_columns + 0.6
        height = scaled(3.2 if len(grid.places) == 1 else 2.1 * grid.n_rows + 0.5)
        if self._options.width is not None:
            height = _grid_height(grid, self._options.width, _ASPECT)
        size = matplotlib.rcParams["xtick.labelsize"]
        longest = text_width("\n".join(self._tick_labels), size)
        if self._tick_angle:
            width += longest * np.cos(np.radians(self._tick_angle))
            height += longest * np.sin(np.radians(self._tick_angle))
        elif self._tick_labels:
            height += max(text_height(label, size) for label in self._tick_labels) - text_height("one line", size)
        return Section(width, height, self._draw, grid.omitted)

    def _draw(self, figure: Any) -> None:
        has_many_models = len({where.get("model") for where in self._grid.places}) > _MAX_MODELS_ON_ONE_SCALE
        panels = self._grid.panels(figure, sharex=True, sharey=False if has_many_models else "row")
        drawn = {axes: self.draw_panel(axes, where) for axes, where in panels}
        for axes in drawn:
            sharing = [each for each in drawn if axes.get_shared_y_axes().joined(axes, each) or each is axes]
            if axes is sharing[0] and "y" not in self._options.limits:
                curves.mark_runaways({each: drawn[each] for each in sharing})
        low, high = axes.get_ylim()
        if axes.get_yscale() == "linear" and high - low < 1e-6 * abs(high):  # A constant, not its rounding errors.
            axes.set_ylim(low - 0.05 * abs(low), high + 0.05 * abs(high))

    @np.errstate(over="ignore")  # In the margin above a runaway.
    def draw_panel(self, axes: Axes, where: PanelSettings) -> list[Curve]:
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
        x_metric = self._plot.layout.x_metric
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
        names = [value_name(self._key, step) for step in steps] if self._tick_labels else None
        return Curve(line_style, x, y, (low, high), x_interval, joined, is_doubtful, is_incomplete, names)

    def _draw_rate(self, axes: Axes, where: PanelSettings, line_style: LineStyle) -> None:
        rows = self._plot.trials_of(select(self._values, where))
        if curves.draw_proven_rate(axes, rows, line_style.colour) is not None:
            axes.plot([], [], color=style.GREY, linestyle="--", linewidth=0.8, label="Proven rate")

    def _scale(self, metric: Metric, rows: pd.DataFrame) -> str:
        """A declaration decides it, and otherwise the range of the values."""
        experiment, values = self._plot.sweep.experiment, rows["value"]
        if not values.min() > 0 or not metric.log:
            return "linear"
        if metric.name in experiment.metrics:
            return "log"
        return "log" if values.max() >= curves.LOG_SPAN * values.min() else "linear"

    def _label_x(self, axes: Axes) -> None:
        layout = self._plot.layout
        if layout.x_metric:
            axes.set(xlabel=typeset(layout.x_metric.label), xscale=self._scale(layout.x_metric, self._x_values))
            return
        axes.set_xlabel(axis_label(layout.x or ""))
        if self._is_numeric:
            usual = "log" if self._shows_rates else None
            curves.scale_numeric_x(axes, self._steps, self._options.scales.get("x", usual))
            return
        anchor: Any = {"ha": "right", "rotation_mode": "anchor"} if self._tick_angle == _SLANT else {}
        axes.set_xticks(range(len(self._tick_labels)), self._tick_labels, rotation=self._tick_angle, **anchor)
        axes.set_xlim(-0.6, len(self._steps) - 0.4)


def draw_boundaries(axes: Axes, plot: SweepPlotData, where: PanelSettings, series: Series) -> None:
    """A transition's 50% lines in one panel."""
    found = []
    for settings, line_style in series:
        if len(rows := plot.trials_of(select(plot.counts, where | settings))):
            x, y, low, high = half_success_line_with_band(rows)
            found.append(Curve(line_style, x, y, (low, high)))
    transitions.draw_boundaries(axes, found)
    curves.note_missing_trials(axes, plot.counts_of(where), plot.missing_reason)


def draw_map(axes: Axes, plot: SweepPlotData, where: PanelSettings, colour: str) -> None:
    """One case's success rates, with its 50% line in this colour."""
    if len(rows := plot.trials_of(select(plot.counts, where))):
        transitions.draw_map(axes, plot.sweep.experiment.summarise(rows.assign(case=0)), colour)
        x, _, low, high = half_success_line_with_band(rows)
        axes.fill_between(x, low, high, color="white", alpha=0.35, linewidth=0)
        note_numbers(axes.lines[-1], low=low, high=high)
    if not where:
        curves.note_missing_trials(axes, plot.counts_of(where), plot.missing_reason)


def _boundary_section(plot: SweepPlotData, keys: Sequence[str], colour: str | None, options: FigureOptions) -> Section:
    others = [key for key in keys if key != colour]
    grid = PanelGrid(plot.sweep, others[1:], others[:1], options.width, are_square=True)

    def draw(figure: Any) -> None:
        for axes, where in grid.panels(figure, sharex=True, sharey=True):
            draw_boundaries(axes, plot, where, _series(plot.sweep, colour, options))
        if options.title is None:
            figure.suptitle(wrap(_BOUNDARY_TITLE, "medium", options.width or style.WIDTH), fontsize="medium")

    side = 3.2 if len(grid.places) == 1 else 2.1
    height = scaled((side + 0.15 * len(others)) * grid.n_rows + 0.6)
    if options.width is not None:
        height = _grid_height(grid, options.width, 1.0) + scaled(0.25)
    return Section(side * grid.n_columns + 0.6, height, draw, grid.omitted)


def _map_section(plot: SweepPlotData, keys: Sequence[str], options: FigureOptions) -> Section:
    grid = PanelGrid(plot.sweep, (), keys, options.width, are_square=True)

    def draw(figure: Any) -> None:
        for axes, where in grid.panels(figure, sharex=True, sharey=True):
            draw_map(axes, plot, where, PALETTE[3] if keys else options.colour(0, [], PALETTE[3]))
        transitions.add_colour_bar(figure, options.width)

    side = 3.6 if len(grid.places) == 1 else 1.9
    height = scaled((side + 0.3 * len(keys)) * grid.n_rows + 0.6)
    if options.width is not None:
        height = _grid_height(grid, options.width, 1.0) + transitions.colour_bar_height(options.width)
    return Section(side * grid.n_columns + 1.4, height, draw, grid.omitted)


def swept_keys(layout: PlotLayout) -> list[str]:
    """Those that tell a transition's cases apart."""
    return [key for key in layout.shown_keys if layout.sweep.varies(key) and key not in layout.sweep.size_keys]


def _colour_key(plot: SweepPlotData) -> str | None:
    """A transition's 50% lines have no axis for the swept key, so that key colours them if no other does."""
    if plot.layout.colour is None and plot.sweep.experiment.plot.style == "transition":
        return next(iter(swept_keys(plot.layout)), None)
    return plot.layout.colour


def _sections(plot: SweepPlotData, options: FigureOptions) -> Iterator[Section]:
    experiment, layout = plot.sweep.experiment, plot.layout
    check_choice("experiment.plot.style", experiment.plot.style, _PLOT_STYLES)
    parts = _transition_sections(plot) if experiment.plot.style == "transition" else ["metrics"]
    if "metrics" in parts:
        for metric in layout.metrics.values():
            yield MetricPanels(plot, metric, options, _series(plot.sweep, layout.colour, options)).section()
    keys = swept_keys(layout)
    if "boundaries" in parts:
        colour = None if layout.colour in plot.sweep.size_keys else _colour_key(plot)
        yield _boundary_section(plot, keys, colour, options)
    if "maps" in parts:
        yield _map_section(plot, keys, options)


def _transition_sections(plot: SweepPlotData) -> list[str]:
    """Those that were asked for. Otherwise a single case has only its map, and many cases have no maps."""
    layout, keys = plot.layout, swept_keys(plot.layout)
    if layout.parts:
        return list(layout.parts)
    if plot.sweep.size_keys:  # Cells within the trials were asked for.
        return ["metrics"]
    shows_only_area = list(layout.metrics) == list(plot.sweep.experiment.metrics)[:1] and not layout.x_metric
    parts = [] if shows_only_area and not layout.shown_keys else ["metrics"]
    if keys:
        parts.append("boundaries")
    if count_combinations(plot.sweep.cells, keys) <= _MAX_MAPS:
        parts.append("maps")
    return parts


def _heading(plot: SweepPlotData, options: FigureOptions, width: float, omitted_panels: int) -> list[Section]:
    """The title, and under ours the description. There is none if the title is empty."""
    if options.title == "" and not omitted_panels:
        return []
    title_size, size = scaled(_TITLE_SIZE), scaled(_DESCRIPTION_SIZE)
    sentences = description(plot, is_brief=True) if options.title is None else []
    if omitted_panels:
        sentences.append(f"{omitted_panels:,} further panels are not drawn")
    first = escape_mathtext(title(plot.sweep)) if options.title is None else typeset(options.title)
    first = wrap(first, title_size, width - _HEADING_MARGIN)
    rest = wrap(escape_mathtext("\n".join(sentences)), size, width - _HEADING_MARGIN)

    def draw(figure: Any) -> None:
        figure.text(0.5, 1 - _HEADING_MARGIN / 4 / height, first, ha="center", va="top", fontsize=title_size)
        figure.text(0.5, 0.0, rest, ha="center", va="bottom", alpha=0.8, fontsize=size)

    height = text_height(first, title_size) + text_height(rest, size) + _HEADING_MARGIN / 2
    return [Section(width, height, draw)]


def build_figure(plot: SweepPlotData, options: FigureOptions) -> Figure:
    """The whole figure. Nothing is saved, and no global setting is left changed."""
    sweep, colour = plot.sweep, _colour_key(plot)
    values = sweep.values(colour) if colour else []
    options.warn_of_unused_colours([name for value in values for name in sweep.names(str(colour), value)])
    with style.new_figure(style.WIDTH, style.WIDTH, options.rc_params) as figure:
        sections = list(_sections(plot, options))
        is_simple = len(sections) == 1 and not plot.layout.shown_keys
        least_width = _LEAST_WIDTH if is_simple else style.WIDTH
        width = options.width or scaled(max(least_width, *(section.width for section in sections)))
        heading = _heading(plot, options, width, max(section.omitted_panels for section in sections))
        heights = [section.height for section in (*heading, *sections)]
        figure.set_size_inches(width, sum(heights))

        parts = figure.subfigures(len(heights), 1, height_ratios=heights, squeeze=False).ravel()
        for section, part in zip([*heading, *sections], parts, strict=True):
            section.draw(part)
        style.label_axes(parts[len(heading)].axes, options)
        for axes in parts[len(heading)].axes:
            if axes.get_label() != "<colorbar>":
                curves.set_limits_and_scales(axes, options)
        entries = style.legend_entries(figure, [each.label for each in line_styles(sweep, colour, options).values()])
        legend_title = axis_label(colour or "") or None
        legend_height = style.add_legend(figure, entries, options, round(width / _LEGEND_COLUMN), legend_title)
        figure.set_figheight(sum(heights) + legend_height)
        style.finish_layout(figure, options)
    return figure
