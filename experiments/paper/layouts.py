"""The paper's figures and our supplements, assembled from panels."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..report import panels
from ..report.style import (
    DASHES,
    MARKERS,
    METHODS,
    POLYNOMIALS,
    WIDTH,
    drawing,
    inputs_name,
    nth_look,
    size_label,
    trial_count,
)
from . import figures as paper


def rows_of(summary: pd.DataFrame, changes: dict[str, Any]) -> pd.DataFrame:
    """The rows of one case."""
    wanted = {key: value for key, value in changes.items() if key != "experiment"}
    if not set(wanted) <= set(summary):
        return summary.iloc[:0]
    return summary[(summary[list(wanted)] == pd.Series(wanted)).all(axis=1)]


class _Data:
    """Finds the curves of a figure's panels."""

    def __init__(self, spec: paper.Figure, summary: pd.DataFrame, sizes: dict[str, Any]) -> None:
        self.spec, self._summary, self._sizes = spec, summary, sizes

    def curves(self, panel: paper.Panel) -> panels.Curves:
        looks = [METHODS[method] for method in panel.methods]
        looks += [nth_look(position, rf"$\alpha$ = {alpha:g}") for position, alpha in enumerate(panel.alphas)]
        looks = looks or [nth_look(self.spec.panels().index(panel) - 1, POLYNOMIALS[panel.distribution])]
        found = [rows_of(self._summary, changes) for changes in panel.changes(self.spec.experiment, self._sizes)]
        return [(look, rows) for look, rows in zip(looks, found, strict=True) if len(rows)]

    def grid(self, figure: Figure, width: float, height: float) -> Iterator[tuple[Axes, paper.Panel, panels.Curves]]:
        figure.set_size_inches(width, height)
        grid = figure.subplots(len(self.spec.rows), len(self.spec.rows[0]), squeeze=False)
        for axes, panel in zip(grid.flat, self.spec.panels(), strict=True):
            if curves := self.curves(panel):
                yield axes, panel, curves
            else:
                panels.not_run(axes)


def transition_grid(figure: Figure, data: _Data) -> None:
    for axes, _, ((look, rows),) in data.grid(figure, 2.07 * len(data.spec.rows[0]) + 1, 5.1):
        panels.transition(axes, rows, look)
        axes.set_title(f"{look.label}, {size_label(rows)}")
        axes.label_outer()
    figure.suptitle(f"{inputs_name(data.spec.panels()[0].distribution)} inputs", fontsize=10)
    panels.transition_key(figure, list(figure.axes))


def boundary_grid(figure: Figure, data: _Data) -> None:
    for axes, panel, curves in data.grid(figure, WIDTH, 4.5):
        panels.boundaries(axes, curves)
        axes.set_title(f"{inputs_name(panel.distribution)}\n{size_label(curves[0][1])}")
        axes.label_outer()
    panels.shared_legend(figure)


def error_grid(figure: Figure, data: _Data) -> None:
    for axes, panel, curves in data.grid(figure, WIDTH, 0.9 + 2.1 * len(data.spec.rows)):
        panels.errors(axes, curves)
        axes.set_title(f"{POLYNOMIALS[panel.distribution]}, {size_label(curves[0][1])}")
    panels.shared_legend(figure)


def _gramian(figure: Figure, data: _Data, column: str, label: str) -> None:
    figure.set_size_inches(WIDTH, 3.1)
    jacobi, *unbounded = data.spec.panels()
    sides = {
        r"Jacobi, $\alpha = \beta$": data.curves(jacobi),
        "Hermite and Laguerre": [curve for panel in unbounded for curve in data.curves(panel)],
    }
    for axes, (title, curves) in zip(figure.subplots(1, 2), sides.items(), strict=True):
        axes.set_title(title)
        if curves:
            panels.by_degree(axes, curves, column, label)
            axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.2), ncols=3)
        else:
            panels.not_run(axes)


def gramian_norms(figure: Figure, data: _Data) -> None:
    _gramian(figure, data, "norm", panels.NORM)


def gramian_eigenvalues(figure: Figure, data: _Data) -> None:
    _gramian(figure, data, "min_eigenvalue", panels.EIGENVALUE)


def coherence_classes(figure: Figure, data: _Data) -> None:
    titles = {
        "jacobi": r"Interval, $(1 - z^2)^\alpha$",
        "freud": r"Line, $\exp(-|z|^\alpha)$",
        "half_freud": r"Half line, $\exp(-z^\alpha)$",
    }
    for axes, panel, curves in data.grid(figure, WIDTH, 3.4):
        panels.coherence(axes, curves)
        axes.set_title(titles[panel.distribution])
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.22))


def tolerances(summary: pd.DataFrame, stem: Path, formats: tuple[str, ...]) -> None:
    """The sweep behind claim C9; `summary` has one row for each case, with its area."""
    with drawing(stem, formats) as figure:
        figure.set_size_inches(WIDTH, 3.0)
        kinds = {"epsilon": r"Absolute tolerance, $\varepsilon$", "solver.rtol": "Relative tolerance"}
        for axes, (key, label) in zip(figure.subplots(1, 2, sharey=True), kinds.items(), strict=True):
            for position, (_, rows) in enumerate(summary[summary[key] > 0].groupby("dimension")):
                look = METHODS["asymptotic"]._replace(
                    label=size_label(rows), marker=MARKERS[position], dashes=DASHES[position]
                )
                axes.plot(rows[key], rows["area"], **look.line())
            axes.set(xscale="log", xlabel=label, ylabel="Share of the plot recovered")
            axes.grid(True)
            axes.label_outer()
        figure.suptitle(f"Chebyshev sampling of Legendre polynomials, {trial_count(summary)}", fontsize=9)
        panels.shared_legend(figure)


_LAYOUTS = {
    "transition_grid": transition_grid,
    "boundary_grid": boundary_grid,
    "error_grid": error_grid,
    "gramian_norms": gramian_norms,
    "gramian_eigenvalues": gramian_eigenvalues,
    "coherence_classes": coherence_classes,
}


def draw(
    spec: paper.Figure, summary: pd.DataFrame, sizes: dict[str, Any], stem: Path, formats: tuple[str, ...]
) -> None:
    with drawing(stem, formats) as figure:
        _LAYOUTS[spec.layout](figure, _Data(spec, summary, sizes))
