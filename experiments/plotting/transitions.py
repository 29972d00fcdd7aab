"""Transition plots in one panel: a case's map of success rates, and the 50% lines of several cases."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import patheffects
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.lines import Line2D

from csa.validation import Array

from ..analysis.boundary import donoho_tanner, half_success_line
from ..analysis.formatting import count_unconverged, format_trial_count
from .curves import Curve, draw_curves
from .drawn_numbers import note_numbers
from .layout import SUCCESS_LABEL
from .style import GREY, draw_note
from .text import scaled

SPARSITY_LABEL = "Sparsity, $s/M$"
UNIT_TICKS: Any = ([0, 0.25, 0.5, 0.75, 1], ["0", "", "0.5", "", "1"])
HALO: Any = [patheffects.withStroke(linewidth=2.8, foreground="white")]  # Sets a line off from a map.
BOUNDARY_LINE: Any = {"markersize": 2.2, "linewidth": 1.1}
_COLOUR_MAP = "cividis"
_CONTOUR = "50% contour"
_ROOM_FOR_COLOUR_BAR = 5.0  # Inches.
_NOTABLE_SHARE = 0.01  # Of unconverged solves.


def _draw_frame(axes: Axes, **keywords: Any) -> None:
    """The unit square, with the Donoho-Tanner curve."""
    x = np.linspace(0.002, 1, 300)
    axes.plot(x, donoho_tanner(x), "k--", linewidth=1.0, label="Donoho-Tanner", **keywords)
    axes.set(xlim=(0, 1), ylim=(0, 1), xlabel="Samples per term, $M/N$", ylabel=SPARSITY_LABEL)
    axes.set_xticks(*UNIT_TICKS)
    axes.set_yticks(*UNIT_TICKS)
    axes.set_box_aspect(1)


def _cell_edges(centres: Array) -> Array:
    return np.concatenate([[0], (centres[1:] + centres[:-1]) / 2, [1]])


def _success_rates(summary: pd.DataFrame) -> tuple[Array, Array, Array]:
    """The edges in M/N and in s/M, and the rate in each cell between them."""
    columns = list(summary.sort_values("sparsity").groupby("n_samples"))
    x = _cell_edges(np.array([n_samples / column["n_terms"].iloc[0] for n_samples, column in columns]))
    # Small M has fewer distinct sparsities than the grid has rows, so each column has its own cell edges.
    own_edges = [_cell_edges(column["sparsity"].to_numpy() / n_samples) for n_samples, column in columns]
    y = np.unique(np.concatenate(own_edges))
    rates = []
    for edges, (_, column) in zip(own_edges, columns, strict=True):
        cells = np.searchsorted(edges, y[:-1], side="right") - 1
        rates.append(column["success_rate"].to_numpy()[cells])
    return x, y, np.transpose(rates)


def draw_map(axes: Axes, summary: pd.DataFrame, colour: str) -> None:
    """The success rate in every cell of one case, with its 50% line in this colour."""
    mesh = axes.pcolormesh(*_success_rates(summary), cmap=_COLOUR_MAP, vmin=0, vmax=1, rasterized=True)
    counts, rates = summary["n_samples"], summary["success_rate"]
    note_numbers(mesh, x=counts / summary["n_terms"], y=summary["sparsity"] / counts, low=rates, high=rates)
    _draw_frame(axes, path_effects=HALO)
    x, y = half_success_line(summary)
    line: Any = {"linewidth": 1.5, "path_effects": HALO, "clip_on": False, "zorder": 3}
    axes.plot(x, y, label=_CONTOUR, color=colour, marker="o" if len(x) == 1 else "", **line)
    note = format_trial_count(summary["trials"])
    unconverged, solves = count_unconverged(summary)
    if unconverged and unconverged / solves >= _NOTABLE_SHARE:
        note += f"\n{unconverged / solves:.0%} of solves\nunconverged"
    draw_note(axes, 0.04, 0.96, note, "white")


def has_map(axes: Axes) -> bool:
    return any(line.get_label() == _CONTOUR for line in axes.lines)


def contour_entry(panels: Sequence[Axes]) -> dict[str, Line2D]:
    """A grey entry for the legend, if the maps' 50% lines differ in colour."""
    colours = {line.get_color() for axes in panels for line in axes.lines if line.get_label() == _CONTOUR}
    return {_CONTOUR: Line2D([], [], color=GREY, linewidth=1.5)} if len(colours) > 1 else {}


def add_colour_bar(panels: Sequence[Axes], width: float) -> None:
    """The scale of the maps among these panels: beside them or, in a figure of few inches, below them."""
    placing: Any = {"ax": list(panels), "shrink": 0.7, "pad": 0.02}
    if width < scaled(_ROOM_FOR_COLOUR_BAR):
        placing["location"] = "bottom"
    elif not all(map(has_map, panels)):
        placing = {"ax": list(filter(has_map, panels))[-1:]}
    scale = ScalarMappable(Normalize(0, 1), _COLOUR_MAP)
    panels[0].figure.colorbar(scale, label=SUCCESS_LABEL, aspect=28, **placing)


def draw_boundaries(axes: Axes, curves: Sequence[Curve]) -> None:
    """The 50% lines of several cases, beside the Donoho-Tanner curve."""
    draw_curves(axes, curves, clip_on=False, **BOUNDARY_LINE)
    _draw_frame(axes)
