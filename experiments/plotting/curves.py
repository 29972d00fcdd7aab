"""A measure against a swept key: a curve for each colour, with its interval, in a grid of panels."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes

from ..analysis.intervals import estimate
from ..analysis.sweep import Sweep, is_number, shown
from ..config.experiment import Metric
from .grid import Grid, Where, select
from .layout import PlotLayout
from .looks import looks_for
from .panels import UNCONVERGED_RING
from .style import LineStyle, plain

_LOG_FROM = 10  # An axis can be logarithmic only if its values span this factor.
_MAX_TICKS = 8
_DODGE = 0.6  # The share of the space between two names over which their points are spread.
_RED = "#B2182B"

Decoration = Callable[[Axes, pd.DataFrame, LineStyle], None]  # Adds to one curve, given the rows of its trials.


class Section(NamedTuple):
    """A part of a figure, with the inches that it needs."""

    width: float
    height: float
    draw: Callable[[Any], None]
    omitted: int = 0  # Panels beyond the limit.


def note_troubles(axes: Axes, cells: pd.DataFrame, missing_means: str) -> None:
    """Say under the title how many of a panel's trials are not in it."""
    if missing := cells["missing"].sum():
        text = f"{missing:,} of {cells['wanted'].sum():,} trials {missing_means}"
        box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}
        axes.text(0.5, 0.98, text, transform=axes.transAxes, ha="center", va="top", color=_RED, size=7.5, bbox=box)


def _spreads_better_as_logs(values: Sequence[float]) -> bool:
    """Whether the two closest of these rising, positive values then lie further apart."""
    if values[-1] < _LOG_FROM * values[0]:
        return False
    linear, logarithmic = (np.diff(each).min() / np.ptp(each) for each in (np.array(values), np.log(values)))
    return bool(len(values) == 2 or logarithmic > linear)


def _scale_x(axes: Axes, values: Sequence[Any], *, log: bool) -> None:
    if not all(map(is_number, values)):
        labels = [plain(shown(value)) for value in values]
        slanted: Any = {"rotation": 30, "ha": "right", "rotation_mode": "anchor"} if len("".join(labels)) > 22 else {}
        axes.set_xticks(range(len(values)), labels, **slanted)
        axes.set_xlim(-0.6, len(values) - 0.4)
        return
    positive = [value for value in values if value > 0]
    if positive and min(values) >= 0 and (log or _spreads_better_as_logs(positive)):
        if min(values) > 0:
            axes.set_xscale("log")
        else:  # Zero stands one step to the left of the least value.
            step = np.log10(max(positive) / min(positive)) / max(len(positive) - 1, 1)
            axes.set_xscale("symlog", linthresh=min(positive), linscale=max(step, 0.3))
    if len(values) <= _MAX_TICKS:
        axes.set_xticks(values, [f"{value:.3g}" if isinstance(value, float) else str(value) for value in values])
        axes.xaxis.set_minor_locator(ticker.NullLocator())


class Curves:
    def __init__(
        self, sweep: Sweep, trials: pd.DataFrame, roles: PlotLayout, measure: Metric, missing_means: str
    ) -> None:
        self._trials, self._roles, self._measure, self._missing_means = trials, roles, measure, missing_means
        self._sweep, self._cells = sweep, sweep.health(trials)
        self._observed = sweep.observed(trials, measure, roles.variables())
        self._looks, self._grid = looks_for(sweep, roles.colour), Grid(sweep, roles.rows, roles.columns)
        self._x = roles.x or "case"
        self._xs = sweep.values(self._x) if self._x in sweep.cells else sorted(set(self._observed[self._x]))
        self._named = not all(map(is_number, self._xs))

    def section(self, decorate: Decoration | None = None) -> Section:
        def draw(figure: Any) -> None:
            for axes, where in self._grid.panels(figure, sharex=True, sharey="row"):
                self._panel(axes, where, decorate)
            low, high = axes.get_ylim()
            if not self._measure.log and high - low < 1e-6 * abs(high):  # Show a constant, not its rounding errors.
                axes.set_ylim(0.95 * low, 1.05 * high)

        alone = len(self._grid.places) == 1
        return Section(
            2.3 * self._grid.n_columns + 0.6, 3.2 if alone else 2.1 * self._grid.n_rows + 0.5, draw, self._grid.omitted
        )

    def _panel(self, axes: Axes, where: Where, decorate: Decoration | None) -> None:
        measure, colour = self._measure, self._roles.colour
        observed, cells = select(self._observed, where), select(self._cells, where)
        for position, (value, look) in enumerate(self._looks.items()):
            own = {} if colour is None else {colour: value}
            if len(rows := select(observed, own)):
                shift = 0.0 if colour == self._x else _DODGE * ((position + 0.5) / len(self._looks) - 0.5)
                self._curve(axes, rows, select(cells, own), look, shift)
                if decorate and self._x == self._sweep.experiment.plot.x:
                    decorate(axes, self._trials[self._trials["case"].isin(rows["case"])], look)
        if measure.limit is not None and len(observed):
            limit = self._trials.loc[self._trials["case"].isin(cells["case"]), measure.limit].max()
            if limit > measure.floor and observed["value"].min() < 100 * limit:
                axes.axhline(limit, color="#555555", linestyle=":", linewidth=1, label="Model's own error")
        if measure.log and len(self._observed) and self._observed["value"].min() > 0:
            axes.set_yscale("log")
        _scale_x(axes, self._xs, log=decorate is not None)
        if self._roles.x is None:
            axes.set_xticks([])
        axes.set(xlabel=plain(self._roles.x or ""), ylabel=measure.label)
        axes.grid(True)
        note_troubles(axes, cells, self._missing_means)

    def _curve(self, axes: Axes, rows: pd.DataFrame, cells: pd.DataFrame, look: LineStyle, shift: float) -> None:
        samples = {value: group.to_numpy() for value, group in rows.groupby(self._x, sort=False)["value"]}
        at = [value for value in self._xs if value in samples]
        x = np.array([self._xs.index(value) + shift for value in at] if self._named else at)
        centre, low, high = np.array([estimate(samples[value], self._measure)[:3] for value in at]).T
        if self._named or len(at) == 1:
            axes.vlines(x, low, high, color=look.colour, linewidth=1.3)
            axes.plot(x, centre, **look._replace(dashes="none").line(), markersize=4.5)
        else:
            axes.fill_between(x, low, high, color=look.colour, alpha=0.2, linewidth=0)
            axes.plot(x, centre, **look.line())
        if self._x in cells:
            counts = cells.groupby(self._x)[["missing", "solves", "unconverged"]].sum().loc[at]
            if (doubtful := (2 * counts["unconverged"] > counts["solves"]).to_numpy()).any():
                axes.plot(x[doubtful], centre[doubtful], "o", **UNCONVERGED_RING)
            if (partial := (counts["missing"] > 0).to_numpy()).any():
                label = f"Some trials {self._missing_means}"
                axes.plot(x[partial], centre[partial], "x", color=_RED, markersize=7, markeredgewidth=0.8, label=label)


def proven_rate(axes: Axes, rows: pd.DataFrame, look: LineStyle) -> None:
    """Through a curve of L(n)'s last point, the rate that the paper proves."""
    rows = rows[rows["degree"] > 0].sort_values("degree")
    if "proven_exponent" in rows and rows["proven_exponent"].notna().any():
        last = rows.iloc[-1]
        rate = last["coherence"] * (rows["degree"] / last["degree"]) ** last["proven_exponent"]
        axes.plot(rows["degree"], rate, color=look.colour, linestyle="--", linewidth=0.8)
        axes.plot([], [], color="#555555", linestyle="--", linewidth=0.8, label="Proven rate")
