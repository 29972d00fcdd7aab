"""What moved, before and after."""

import textwrap
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from ..plotting.grid import Block, break_row, build_grid, save_figure
from ..plotting.options import FigureOptions
from ..plotting.style import METHODS
from ..plotting.text import escape_mathtext
from .findings import CheckResult, Finding
from .output import headline, varied_examples

_PANELS, _COLUMNS = 12, 3
_COLUMN_WIDTH = 3.0  # Inches.
_VISIBLE = 0.05  # Of the values' range. A smaller change is drawn as a difference.
_LOG_RANGE = 30  # Values that span a larger factor get a logarithmic axis.
_BEFORE, _AFTER = METHODS["csa"].colour, METHODS["mc"].colour


def _panel(axes: Axes, finding: Finding, values: pd.DataFrame) -> None:
    trials = np.arange(len(values))
    label = finding.quantity
    if finding.p_value is None:  # The same trial stands on both sides.
        change = (values["candidate"] - values["baseline"]).abs().max()
        if change < _VISIBLE * (values.max().max() - values.min().min()):
            values = values.sub(values["baseline"], axis=0)
            label = f"change in {label}"
        axes.vlines(trials, values["baseline"], values["candidate"], color="#AAAAAA", linewidth=0.8)
    axes.plot(trials, values["baseline"], "o", color=_BEFORE, fillstyle="none", markersize=5, label="Baseline")
    axes.plot(trials, values["candidate"], ".", color=_AFTER, markersize=5, label="Now")
    low, high = values.min().min(), values.max().max()
    scale = "log" if 0 < _LOG_RANGE * low < high else "linear"
    axes.set(xlabel="Trials of each size, in order", ylabel=escape_mathtext(label), yscale=scale)
    title = escape_mathtext(textwrap.fill(finding.subject, 45, max_lines=3))
    axes.set_title(title, fontsize=7.5, pad=14)  # Above the axis's exponent.
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))


def plot_changes(result: CheckResult, path: Path) -> None:
    """Draw a panel for each of a few quantities that moved."""
    moved = [each for each in result.moved if each.values is not None]
    shown = varied_examples(moved, _PANELS)
    remark = f" {len(shown)} of them are shown." if len(shown) < len(moved) else ""

    def draw(panels: dict[Axes, Any]) -> None:
        for axes, finding in panels.items():
            if shown:
                _panel(axes, finding, finding.values)
            else:
                axes.set_axis_off()

    rows = break_row(shown or ["only the headline"], _COLUMNS)
    block = Block(rows, draw, _COLUMN_WIDTH * max(len(rows[0]), 2))
    options = FigureOptions(height=None if shown else 1.5)
    figure = build_grid([block], options, escape_mathtext(headline(result) + remark))
    save_figure(figure, path, [path.suffix[1:]])
