"""The paper's figures and our supplements, assembled from panels."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..analysis.boundary import donoho_tanner, half_line
from ..plotting import panels
from ..plotting.style import (
    CHALLENGER,
    DASHES,
    MARKERS,
    METHODS,
    POLYNOMIALS,
    WIDTH,
    drawing,
    inputs_name,
    nth_look,
    plain,
    size_label,
    trial_count,
)
from ..trials.settings import pick
from . import figures as paper
from .claims.statistics import IDLE_SHARE

_SOLVERS = {"homotopy": r"Plain $\ell_1$", "reweighted": r"Reweighted $\ell_1$"}


def rows_of(summary: pd.DataFrame, changes: dict[str, Any]) -> pd.DataFrame:
    """The rows of one case."""
    wanted = {key: value for key, value in changes.items() if key != "experiment"}
    if not set(wanted) <= set(summary):
        return summary.iloc[:0]
    return summary[(summary[list(wanted)] == pd.Series(wanted)).all(axis=1)]


class Challenger(NamedTuple):
    label: str
    summary: pd.DataFrame


@dataclass(frozen=True)
class Data:
    """All that a figure shows, and the curves of each of its panels."""

    spec: paper.Figure
    summary: pd.DataFrame
    sizes: dict[str, Any]
    rival: Challenger | None = None
    scaled: pd.DataFrame | None = None  # The same cases with scaled columns.
    reading: str = ""  # The solver's label, unless it is the study's own.

    def thin_lines(self, panel: paper.Panel) -> panels.Curves:
        curves = [] if self.scaled is None else replace(self, summary=self.scaled).curves(panel)
        return [(look._replace(label=f"{look.label}, columns scaled"), rows) for look, rows in curves]

    def challenger(self, panel: paper.Panel) -> panels.Curves:
        """Its curve in this panel's setting, if there is one."""
        if self.rival is None:
            return []
        setting = pick(panel.changes(self.spec.experiment, self.sizes)[0], ("distribution", "dimension"))
        rows = rows_of(self.rival.summary, setting)
        return [(CHALLENGER._replace(label=plain(self.rival.label)), rows)] if len(rows) else []

    def curves(self, panel: paper.Panel) -> panels.Curves:
        looks = [METHODS[method] for method in panel.methods]
        looks += [nth_look(position, rf"$\alpha$ = {alpha:g}") for position, alpha in enumerate(panel.alphas)]
        looks += [nth_look(3 * position, _SOLVERS[solver]) for position, solver in enumerate(panel.solvers)]
        looks = looks or [nth_look(self.spec.panels().index(panel) - 1, POLYNOMIALS[panel.distribution])]
        found = [rows_of(self.summary, changes) for changes in panel.changes(self.spec.experiment, self.sizes)]
        return [(look, rows) for look, rows in zip(looks, found, strict=True) if len(rows)]

    def grid(self, figure: Figure, width: float, height: float) -> Iterator[tuple[Axes, paper.Panel, panels.Curves]]:
        figure.set_size_inches(width, height)
        grid = figure.subplots(len(self.spec.rows), len(self.spec.rows[0]), squeeze=False)
        for axes, panel in zip(grid.flat, self.spec.panels(), strict=True):
            if curves := self.curves(panel):
                yield axes, panel, curves
            else:
                panels.not_run(axes)


def transition_grid(figure: Figure, data: Data) -> None:
    overlays = []
    for axes, panel, ((look, rows),) in data.grid(figure, 2.07 * len(data.spec.rows[0]) + 1, 5.1):
        panels.transition(axes, rows, look)
        overlays += [panels.overlay(axes, theirs, style) for style, theirs in data.challenger(panel)]
        axes.set_title(f"{look.label}, {size_label(rows)}")
        axes.label_outer()
    solver = f", with the {data.reading}" if data.reading else ""
    figure.suptitle(f"{inputs_name(data.spec.panels()[0].distribution)} inputs{solver}", fontsize=10)
    panels.transition_key(figure, list(figure.axes), overlays[:1])


def boundary_grid(figure: Figure, data: Data) -> None:
    for axes, panel, curves in data.grid(figure, WIDTH, 4.5):
        panels.boundaries(axes, curves)
        axes.set_title(f"{inputs_name(panel.distribution)}\n{size_label(curves[0][1])}")
        axes.label_outer()
    panels.shared_legend(figure)


def success_grid(figure: Figure, data: Data) -> None:
    for axes, panel, curves in data.grid(figure, WIDTH, 4.3):
        for position, (look, rows) in enumerate(curves):
            axes.plot(rows["sparsity"] / rows["n_samples"], rows["success_rate"], **look.line(), markersize=2.2)
            (share,), (height,) = half_line(rows)
            x, side = (0.04, "left") if position == 0 else (0.96, "right")
            axes.text(x, 0.5, f"{height:.2f}", ha=side, va="center", color=look.colour)
        axes.axvline(float(donoho_tanner(share)), color="black", linestyle="--", linewidth=0.8, label="Donoho-Tanner")
        axes.set(xlim=(0, 1), ylim=(-0.03, 1.03), xlabel="Sparsity, $s/M$", ylabel="Share of trials recovered")
        axes.set_xticks([0, 0.25, 0.5, 0.75, 1], ["0", "", "0.5", "", "1"])
        axes.set_title(f"{inputs_name(panel.distribution)}\n{size_label(rows)}")
        axes.grid(True)
        axes.label_outer()
    figure.suptitle(f"Induced sampling at $M/N$ = 0.5, {trial_count(rows)}", fontsize=9)
    panels.shared_legend(figure)


def error_grid(figure: Figure, data: Data) -> None:
    for axes, panel, curves in data.grid(figure, WIDTH, 0.9 + 2.1 * len(data.spec.rows)):
        panels.errors(axes, [*curves, *data.challenger(panel)], data.thin_lines(panel))
        axes.set_title(f"{POLYNOMIALS[panel.distribution]}, {size_label(curves[0][1])}")
    if data.reading:
        figure.suptitle(f"With the {data.reading}", fontsize=10)
    panels.shared_legend(figure)


def bound_grid(figure: Figure, data: Data) -> None:
    figure.set_size_inches(WIDTH, 4.6)
    grid = figure.subplots(len(data.spec.rows), len(data.spec.rows[0]), sharey="row", sharex="row")
    for axes, panel in zip(grid.flat, data.spec.panels(), strict=True):
        table, by_noise = data.summary[data.summary["distribution"] == panel.distribution], len(panel.runs) > 1
        key = "n_samples" if by_noise else "noise"  # The one that is held.
        rows = table[table[key].isin(np.ravel(panel.runs[0][key]))].drop_duplicates(["noise", "n_samples"])
        x = rows.sort_values(["noise", "n_samples"]).set_index("noise" if by_noise else "n_samples")
        axes.plot(x["bound"], color="black", label="Bound as printed")
        axes.plot(x["sharp_bound"], color="black", linestyle="--", linewidth=1.0, label="Sharpened bound")
        axes.plot(x["median"], **METHODS["csa"]._replace(label="CSA's error: median and quartiles").line())
        axes.fill_between(x.index, x["q25"], x["q75"], color=METHODS["csa"].colour, alpha=0.2, linewidth=0)
        axes.set(yscale="log", xscale="log" if by_noise else "linear", xlabel="Noise" if by_noise else "Samples, $M$")
        held = f"$M$ = {panel.runs[0][key][0]}" if by_noise else f"noise {panel.runs[0][key]:g}"
        axes.set_title(f"{POLYNOMIALS[panel.distribution]}, {held}")
        axes.grid(True)
    for axes in grid[:, 0]:
        axes.set_ylabel("Error of the coefficients")
    figure.suptitle(f"Theorem 1: {size_label(data.summary)}, {trial_count(data.summary)}", fontsize=9)
    panels.shared_legend(figure)


def _gramian(figure: Figure, data: Data, column: str, label: str) -> None:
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


def gramian_norms(figure: Figure, data: Data) -> None:
    _gramian(figure, data, "norm", panels.NORM)


def gramian_eigenvalues(figure: Figure, data: Data) -> None:
    _gramian(figure, data, "min_eigenvalue", panels.EIGENVALUE)


def coherence_classes(figure: Figure, data: Data) -> None:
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
        weight = ", with the printed weight" if "chebyshev_weight" in summary else ""
        kinds = {"epsilon": r"Absolute tolerance, $\varepsilon$", "solver.rtol": "Relative tolerance"}
        for axes, (key, label) in zip(figure.subplots(1, 2, sharey=True), kinds.items(), strict=True):
            for position, (_, rows) in enumerate(summary[summary[key] > 0].sort_values(key).groupby("dimension")):
                look = METHODS["asymptotic"]._replace(
                    label=size_label(rows), marker=MARKERS[position], dashes=DASHES[position]
                )
                axes.plot(rows[key], rows["area"], **look.line())
                if len(idle := rows[rows["idle"] >= IDLE_SHARE]):
                    ring = panels.UNCONVERGED_RING | {"label": "The tolerance exceeds the data in most solves"}
                    axes.plot(idle[key], idle["area"], "o", **ring)
            axes.set(xscale="log", xlabel=label, ylabel="Share of the plot recovered")
            axes.grid(True)
            axes.label_outer()
        figure.suptitle(f"Chebyshev sampling of Legendre polynomials{weight}, {trial_count(summary)}", fontsize=9)
        panels.shared_legend(figure)


_LAYOUTS = {
    "transition_grid": transition_grid,
    "boundary_grid": boundary_grid,
    "success_grid": success_grid,
    "error_grid": error_grid,
    "bound_grid": bound_grid,
    "gramian_norms": gramian_norms,
    "gramian_eigenvalues": gramian_eigenvalues,
    "coherence_classes": coherence_classes,
}


def draw(data: Data, stem: Path, formats: tuple[str, ...]) -> None:
    with drawing(stem, formats) as figure:
        _LAYOUTS[data.spec.layout](figure, data)
