"""Which key a sweep's plot puts on the x axis, which it colours by, and the grid of panels that the others make."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import pandas as pd
from matplotlib.colors import is_color_like

from csa.validation import check_choice

from ..analysis.labels import key_as_heading, setting_in_words
from ..analysis.sweep import RIVAL_KEYS, Sweep, metric_names, select
from ..trials.metric import Metric
from ..trials.plugins import as_list
from .text import escape_mathtext, value_label

PanelSettings = dict[str, Any]  # The values that one panel is for.

SUCCESS_LABEL = "Share of trials recovered"
_PARTS = ("metrics", "boundaries", "maps")
_MAX_COLOURS = 10  # A key with more values makes panels, unless it names the rivals.


@dataclass(frozen=True)
class SweepPlot:
    """What a sweep's plot shows, and the role of each key in it."""

    sweep: Sweep  # The cells that are shown,
    trials: Any  # and the table of their trials. It is None before a run.
    x: str | None  # The key that a curve runs along.
    metrics: dict[str, Metric]  # Each gets a grid of panels.
    colour: str | None
    rows: Sequence[str]
    columns: Sequence[str]
    x_metric: Metric | None  # If given, this places a curve's points on the x axis.
    parts: tuple[str, ...]  # Those of a transition's figure that were asked for.
    missing_reason: str = "failed"  # Why trials are missing. Otherwise they "have not run".

    @property
    def shown_keys(self) -> list[str]:
        """All the keys that have a role."""
        return list(dict.fromkeys(key for key in (self.x, self.colour, *self.columns, *self.rows) if key))

    @property
    def swept_keys(self) -> list[str]:
        """Those that tell a transition's cases apart."""
        return [key for key in self.shown_keys if self.sweep.varies(key) and key not in self.sweep.size_keys]

    @cached_property
    def counts(self) -> pd.DataFrame:
        return self.sweep.trial_counts(self.trials)

    def counts_of(self, where: PanelSettings) -> pd.DataFrame:
        """Those of a panel, in which a trial that spans several cells counts once."""
        keys = [key for key in self.sweep.size_keys if key not in self.sweep.experiment.row_keys]
        return select(self.counts, where).drop_duplicates(["case", *keys])

    def trials_of(self, cells: pd.DataFrame) -> pd.DataFrame:
        return self.trials[self.trials["case"].isin(cells["case"])]


def _keys_for(role: str, sweep: Sweep, figure: Mapping[str, Any]) -> list[str]:
    keys = as_list(figure.get(role))
    for key in keys:
        if role == "colour" and key not in sweep.keys and is_color_like(key):
            raise ValueError(
                f"figure.colour names the key that tells curves apart; did you mean figure.colours=[{key}]?"
            )
        check_choice(f"figure.{role}", key, sweep.keys)
    return keys


def _parts(sweep: Sweep, figure: Mapping[str, Any]) -> tuple[str, ...]:
    parts = as_list(figure.get("parts") or None)
    if parts and sweep.experiment.plot.style != "transition":
        raise ValueError(f"figure.parts is for transition plots, and {sweep.experiment.name} has none")
    for part in parts:
        check_choice("figure.parts", part, _PARTS)
    return tuple(parts)


def _shown_cells(sweep: Sweep, figure: Mapping[str, Any], trials: pd.DataFrame | None) -> Sweep:
    """Those that `where` leaves. A key that varies within a trial, if it is named, tells cells apart too."""
    where = figure.get("where") or {}
    named = [*where, *(key for role in ("colour", "rows", "columns") for key in as_list(figure.get(role)))]
    if not any(figure.get("x") in metric.over for metric in sweep.experiment.metrics.values()):
        named.append(figure.get("x"))
    return sweep.split(named, trials).narrowed(where)


def _as_shown(metric: Metric, sweep: Sweep) -> Metric:
    """A transition's metrics are labelled for whole trials, and mean something else in single cells."""
    if sweep.experiment.plot.style != "transition":
        return metric
    if "sparsity" not in sweep.size_keys:
        return replace(metric, label="Success, over all sparsities") if metric.name == "success" else metric
    if metric.column == "success":
        return replace(metric, label=SUCCESS_LABEL)
    return replace(metric, label=key_as_heading(metric.column)) if metric.at_least else metric


def choose_layout(sweep: Sweep, figure: Mapping[str, Any], trials: pd.DataFrame | None = None) -> SweepPlot:
    """What `figure` leaves open is chosen here. Every key that varies gets a role, so that no curve hides two cases."""
    sweep = _shown_cells(sweep, figure, trials)
    metrics = {name: _as_shown(sweep.metric(name, trials), sweep) for name in metric_names(sweep, figure)}
    x, colour = figure.get("x"), figure.get("colour")
    if isinstance(x, list) or isinstance(colour, list):
        raise ValueError("figure.x and figure.colour take one key each")
    _keys_for("colour", sweep, figure)
    rows = _keys_for("rows", sweep, figure)
    columns = _keys_for("columns", sweep, figure)
    x_metric = None
    within_trials = [key for metric in metrics.values() for key in metric.over]
    if x is not None and x not in (*sweep.keys, *within_trials):
        x_metric = sweep.metric(x, trials, "figure.x")
        x = None

    chosen = [key for key in (x, colour, *rows, *columns) if key]
    if colour is None and sweep.varies("label") and "label" not in (*rows, *columns):
        colour = "label"
        chosen.append(colour)
    free = sweep.independent_keys(chosen)
    free += [key for key in sweep.experiment.row_keys if key in sweep.size_keys and sweep.varies(key)]
    free = [key for key in dict.fromkeys(free) if key not in chosen]
    if x is None and (x := _default_x(sweep, free, is_coloured_by_label=colour == "label")):
        free.remove(x)
    if colour is None and (colour := _default_colour(sweep, free, x)):
        free.remove(colour)
    if colour is None and "label" in sweep.keys and not sweep.varies("label"):
        colour = "label"
    if x is None:  # Nothing numeric varies, so the cases stand side by side.
        x = colour

    # The key with the most values runs across, and the others down.
    free.sort(key=lambda key: len(sweep.values(key)), reverse=True)
    if free and not columns:
        columns.append(free.pop(0))
    if trials is not None and len(trials):
        trials = trials.merge(sweep.cells[["case", *sweep.size_keys]])
    return SweepPlot(sweep, trials, x, metrics, colour, rows + free, columns, x_metric, _parts(sweep, figure))


def _default_x(sweep: Sweep, free: list[str], *, is_coloured_by_label: bool) -> str | None:
    plot = sweep.experiment.plot
    numeric = [key for key in free if sweep.is_numeric(key)]
    swept = [key for key in numeric if key not in sweep.size_keys]
    if plot.x in free and (plot.keep_x or not swept):
        return plot.x
    named = [key for key in free if key not in RIVAL_KEYS and len(free) > 1 and not is_coloured_by_label]
    return max(swept or numeric or named, key=lambda key: len(sweep.values(key)), default=None)


def _default_colour(sweep: Sweep, free: list[str], x: str | None) -> str | None:
    rivals = [key for key in RIVAL_KEYS if key in free]
    is_within_trials = x in sweep.experiment.row_keys and x in sweep.size_keys
    few = [key for key in free if x is None or is_within_trials or len(sweep.values(key)) <= _MAX_COLOURS]
    named = [key for key in few if not sweep.is_numeric(key)]
    return next(iter(rivals + named + few), None)


def combinations(sweep: Sweep, keys: Sequence[str]) -> list[PanelSettings]:
    """Those that occur, in the order of each key's values."""
    if not keys:
        return [{}]
    found = sweep.cells[list(keys)].drop_duplicates().to_dict("records")
    orders = {key: sweep.values(key) for key in keys}
    return sorted(found, key=lambda where: [orders[key].index(where[key]) for key in keys])


def panel_title(sweep: Sweep, where: PanelSettings) -> str:
    """A line for each of its settings."""

    def line(key: str, value: Any) -> str:
        if key == "label":
            return value_label(sweep, key, value)
        words = setting_in_words(key, value)
        if key == "model":
            words = key_as_heading(str(value)) if str(value).isidentifier() else str(value)
        return escape_mathtext(words)

    return "\n".join(line(*each) for each in where.items())
