"""What moved, before and after."""

import math
import textwrap
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from ..plotting.style import METHODS, new_figure, save_figure
from ..plotting.text import escape_mathtext
from .findings import CheckResult, Finding
from .output import headline, varied_examples

_PANELS, _COLUMNS = 12, 3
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
    n_columns = min(max(len(shown), 2), _COLUMNS)
    n_rows = math.ceil(len(shown) / n_columns)
    with new_figure(3.0 * n_columns, 0.7 + 2.3 * n_rows) as figure:
        figure.suptitle(textwrap.fill(headline(result) + remark, 35 * n_columns), fontsize=10)
        for position, finding in enumerate(shown, start=1):
            _panel(figure.add_subplot(n_rows, n_columns, position), finding, finding.values)
        if shown:
            figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    save_figure(figure, path, [path.suffix[1:]])
