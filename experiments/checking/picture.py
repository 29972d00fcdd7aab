"""What moved, before and after."""

import math
import textwrap
from pathlib import Path

import numpy as np

from ..report.style import METHODS, drawing, plain
from .findings import Comparison
from .telling import examples, headline

_PANELS, _COLUMNS = 12, 3


def draw(comparison: Comparison, path: Path) -> None:
    shown = examples([each for each in comparison.moved if each.values is not None], _PANELS)
    n_columns = min(max(len(shown), 2), _COLUMNS)
    n_rows = math.ceil(len(shown) / n_columns)
    with drawing(path, [path.suffix[1:]]) as figure:
        figure.set_size_inches(3.0 * n_columns, 0.7 + 2.3 * n_rows)
        figure.suptitle(headline(comparison), fontsize=10)
        for position, finding in enumerate(shown, start=1):
            axes, values = figure.add_subplot(n_rows, n_columns, position), finding.values
            assert values is not None
            trials = np.arange(len(values))
            if finding.p_value is None:  # The same trial on both sides.
                axes.vlines(trials, values["baseline"], values["candidate"], color="#AAAAAA", linewidth=0.8)
            axes.plot(
                trials,
                values["baseline"],
                "o",
                color=METHODS["csa"].colour,
                fillstyle="none",
                markersize=5,
                label="Baseline",
            )
            axes.plot(trials, values["candidate"], ".", color=METHODS["mc"].colour, markersize=5, label="Now")
            low, high = values.min().min(), values.max().max()
            axes.set(
                xlabel="Trials, in order",
                ylabel=plain(finding.quantity),
                yscale="log" if 0 < 30 * low < high else "linear",
            )
            axes.set_title(plain(textwrap.fill(finding.case, 45, max_lines=3)), fontsize=7.5)
            axes.xaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
        if shown:
            figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
