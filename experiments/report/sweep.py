"""One plot that compares the cases of a run."""

import math
import textwrap
from collections.abc import Sequence
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure

from ..storage.tables import swept_keys
from ..studies.case import Case
from ..studies.experiment import Experiment
from . import panels
from .style import DASHES, MARKERS, METHODS, WIDTH, Look, drawing, nth_look, plain

_MAX_CURVES = 48
_MAX_MAPS = 9


def _curves(summary: pd.DataFrame, keys: list[str]) -> panels.Curves:
    groups = [rows for _, rows in summary.groupby("case", sort=False)]
    by_method = ("method" in keys or len(groups) == 1) and set(summary.get("method", [None])) <= set(METHODS)
    curves, seen = [], dict.fromkeys(METHODS, 0)
    for position, rows in enumerate(groups):
        first = rows.iloc[0]
        values = {
            key: f"{first[key]:g}" if isinstance(first[key], float) else first[key]
            for key in keys
            if pd.notna(first[key])
        }
        label = plain(", ".join(f"{key}={value}" for key, value in values.items()))
        if by_method:
            method, count = METHODS[first["method"]], seen[first["method"]]
            seen[first["method"]] += 1
            look = Look(
                label or method.label, method.colour, MARKERS[count % len(MARKERS)], DASHES[count % len(DASHES)]
            )
        else:
            look = nth_look(position, label)
        curves.append((look, rows))
    return curves


def transition(figure: Figure, curves: panels.Curves, experiment: Experiment) -> None:
    maps = curves if len(curves) <= _MAX_MAPS else []
    lines = [panels.boundaries] * (len(curves) > 1)
    if all("median_error" in rows and rows["median_error"].notna().all() for _, rows in curves):
        lines.append(panels.sparsest_errors)
    n_rows = math.ceil(len(maps) / 3)
    heights = [3.2] * bool(lines) + [max(2.5 * n_rows + 0.5, 4.0 * (len(maps) == 1))] * bool(maps)
    figure.set_size_inches(WIDTH if lines else 4.8, sum(heights) + 0.08 * len(curves))
    parts = figure.subfigures(len(heights), 1, height_ratios=heights, squeeze=False).ravel()
    if lines:
        for axes, panel in zip(parts[0].subplots(1, len(lines), squeeze=False).flat, lines, strict=True):
            panel(axes, curves)
        if len(curves) > 1:
            parts[0].axes[0].set_title("Where half the trials succeed")
        panels.shared_legend(parts[0], 2)
    if maps:
        grid = [parts[-1].add_subplot(n_rows, math.ceil(len(maps) / n_rows), i + 1) for i in range(len(maps))]
        for axes, (look, rows) in zip(grid, maps, strict=True):
            panels.transition(axes, rows, look)
            axes.set_title(textwrap.fill(look.label, 30))
        panels.transition_key(parts[-1], grid)


def _lines(figure: Figure, curves: panels.Curves, n_panels: int) -> list:
    figure.set_size_inches(WIDTH, 3.8 + 0.08 * len(curves))
    return list(figure.subplots(1, n_panels, squeeze=False).flat)


def diffusion(figure: Figure, curves: panels.Curves, experiment: Experiment) -> None:
    panels.errors(_lines(figure, curves, 1)[0], curves)
    panels.shared_legend(figure, 2)


def curves(figure: Figure, curves: panels.Curves, experiment: Experiment) -> None:
    for axes, measure in zip(
        _lines(figure, curves, len(experiment.measures)), experiment.measures.values(), strict=True
    ):
        for look, rows in curves:
            axes.plot(rows.groupby(experiment.plot.x or "case")[measure.column].mean(), **look.line())
        axes.set(xlabel=experiment.plot.x, ylabel=measure.label, yscale="log" if measure.log else "linear")
    panels.shared_legend(figure, 2)


def coherence(figure: Figure, curves: panels.Curves, experiment: Experiment) -> None:
    panels.coherence(_lines(figure, curves, 1)[0], curves)
    panels.shared_legend(figure, 2)


_STYLES = {"transition": transition, "errors": diffusion, "coherence": coherence, "curves": curves}


def draw(cases: Sequence[Case], summary: pd.DataFrame, stem: Path, formats: tuple[str, ...]) -> None:
    experiment, keys = cases[0].experiment, [key for key in swept_keys(cases) if key in summary]
    curves = _curves(summary, keys)
    fixed = [
        f"{key}={summary[key].iloc[0]}"
        for key in ("distribution", "dimension", "degree", "method")
        if key in summary and summary[key].nunique() == 1
    ]
    shown = f" (the first {_MAX_CURVES} of {len(curves)} cases)" * (len(curves) > _MAX_CURVES)
    with drawing(stem, formats) as figure:
        _STYLES[experiment.plot.style](figure, curves[:_MAX_CURVES], experiment)
        figure.suptitle(textwrap.fill(plain(", ".join([experiment.name.capitalize(), *fixed]) + shown), 70), fontsize=9)
