"""Single panels, from the summary rows of one case or a few."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import patheffects, ticker
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from csa.validation import Array

from ..analysis.boundary import donoho_tanner, half_line
from .style import LineStyle, trial_count

Curves = Sequence[tuple[LineStyle, pd.DataFrame]]

_COLOURS = "cividis"
_HALO: Any = [patheffects.withStroke(linewidth=2.8, foreground="white")]
UNCONVERGED_RING: Any = {
    "label": "Most solves unconverged",
    "color": "black",
    "markersize": 6.5,
    "fillstyle": "none",
    "markeredgewidth": 0.6,
}
NORM, EIGENVALUE, COHERENCE = r"$\Vert R^{-1/2}\Vert_1$", r"$\lambda_{\min}(R)$", "Coherence $L(n)$"


def not_run(axes: Axes) -> None:
    axes.text(0.5, 0.5, "not run", transform=axes.transAxes, ha="center", va="center", color="grey")


def _edges(centres: Array) -> Array:
    return np.concatenate([[0], (centres[1:] + centres[:-1]) / 2, [1]])


def unit_square(axes: Axes, **style: Any) -> None:
    x = np.linspace(0.002, 1, 300)
    axes.plot(x, donoho_tanner(x), "k--", linewidth=1.0, label="Donoho-Tanner", **style)
    ticks, labels = [0, 0.25, 0.5, 0.75, 1], ["0", "", "0.5", "", "1"]
    axes.set(xlim=(0, 1), ylim=(0, 1), xlabel="Samples per term, $M/N$", ylabel="Sparsity, $s/M$")
    axes.set_xticks(ticks, labels)
    axes.set_yticks(ticks, labels)
    axes.set_box_aspect(1)


def _corner_note(axes: Axes, text: str, colour: str = "#444444") -> None:
    axes.text(0.04, 0.96, text, transform=axes.transAxes, va="top", color=colour, fontsize=7.5)


def transition(axes: Axes, summary: pd.DataFrame, look: LineStyle) -> None:
    """The success rate of every cell, with its 50% contour."""
    columns = list(summary.sort_values("sparsity").groupby("n_samples"))
    x = _edges(np.array([n_samples / column["n_terms"].iloc[0] for n_samples, column in columns]))
    # Small M has fewer distinct sparsities than the grid has rows, so each column has its own cell edges.
    edges = [_edges(column["sparsity"].to_numpy() / n_samples) for n_samples, column in columns]
    y = np.unique(np.concatenate(edges))
    rates = [
        column["success_rate"].to_numpy()[np.searchsorted(own, y[:-1], side="right") - 1]
        for own, (_, column) in zip(edges, columns, strict=True)
    ]
    axes.pcolormesh(x, y, np.transpose(rates), cmap=_COLOURS, vmin=0, vmax=1, rasterized=True)
    unit_square(axes, path_effects=_HALO)
    axes.plot(
        *half_line(summary),
        label="50% contour",
        color=look.colour,
        linewidth=1.5,
        path_effects=_HALO,
        clip_on=False,
        zorder=3,
        marker="o" if len(columns) == 1 else "",
    )
    unconverged = summary["unconverged"].sum() / summary["solved"].sum()
    doubt = f"\n{unconverged:.0%} of solves\nunconverged" if unconverged >= 0.01 else ""
    _corner_note(axes, trial_count(summary) + doubt, "white")


def colour_bar(figure: Figure, axes: Any) -> None:
    figure.colorbar(
        ScalarMappable(Normalize(0, 1), _COLOURS), ax=axes, label="Share of trials recovered", shrink=0.7, aspect=28
    )


def transition_key(figure: Figure, axes: Any, further: Sequence[Line2D] = ()) -> None:
    """The colour bar and legend that a figure's transition panels share."""
    colour_bar(figure, axes)
    handles = [
        Line2D([], [], color="#555555", linewidth=1.5, label="50% contour (in colour)"),
        Line2D([], [], color="black", linewidth=1.0, linestyle="--", label="Donoho-Tanner curve"),
        *further,
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=len(handles))


def overlay(axes: Axes, summary: pd.DataFrame, look: LineStyle) -> Line2D:
    """Another case's 50% contour, on top of a map."""
    return axes.plot(*half_line(summary), **look.line(), markersize=2.2, linewidth=1.1, path_effects=_HALO, zorder=4)[0]


def boundaries(axes: Axes, curves: Curves) -> None:
    for look, summary in curves:
        axes.plot(*half_line(summary), **look.line(), markersize=2.2, linewidth=1.1, clip_on=False)
    unit_square(axes)
    axes.grid(True)
    _corner_note(axes, trial_count(pd.concat([summary for _, summary in curves])))


def errors(axes: Axes, curves: Curves, thin: Curves = ()) -> None:
    """Medians with quartile bands, and the model's own error where the curves come near it. Thin ones get no band."""
    for look, summary in thin:
        medians = summary.set_index("n_samples")["median"].sort_index()
        axes.plot(medians, **look._replace(dashes="--").line(), linewidth=0.7, markersize=2.2, fillstyle="none")
    for look, summary in curves:
        summary = summary.sort_values("n_samples")
        axes.plot(summary["n_samples"], summary["median"], **look.line())
        band = summary["n_samples"], summary["q25"], summary["q75"]
        if len(summary) > 1:
            axes.fill_between(*band, color=look.colour, alpha=0.2, linewidth=0)
        else:
            axes.vlines(*band, color=look.colour, alpha=0.2, linewidth=8)
    rows = pd.concat([summary for _, summary in curves])
    if len(doubtful := rows[rows["unconverged"] > rows["trials"] / 2]):
        axes.plot(doubtful["n_samples"], doubtful["median"], "o", **UNCONVERGED_RING)
    if rows["n_samples"].nunique() == 1:
        axes.set_xticks(rows["n_samples"].unique())
    if rows["model_floor"].max() > 0 and rows["q25"].min() < 100 * rows["model_floor"].max():
        axes.axhline(rows["model_floor"].max(), color="#555555", linestyle=":", linewidth=1, label="Model's own error")
    axes.set(xlabel="Samples, $M$", ylabel=r"$\ell_2$ error", yscale="log" if rows["q75"].max() > 0 else "linear")
    axes.yaxis.set_minor_locator(
        ticker.NullLocator() if rows["q75"].max() > 1e3 * rows["q25"].min() else axes.yaxis.get_minor_locator()
    )
    axes.grid(True)
    low, high = axes.get_ylim()
    if low > 0:  # Room for the note above every curve.
        axes.set_ylim(low, high * (high / low) ** 0.09)
    axes.text(0.97, 0.97, trial_count(rows), transform=axes.transAxes, ha="right", va="top", color="#444444", size=7.5)


def by_degree(axes: Axes, curves: Curves, column: str, label: str) -> None:
    for look, summary in curves:
        summary = summary.sort_values("degree")
        axes.plot(summary["degree"], summary[column], **look.line())
    axes.set(xlabel="Degree, $n$", ylabel=label)
    axes.ticklabel_format(axis="y", useOffset=False)
    low, high = axes.get_ylim()
    if high - low < 0.02:  # A constant should look like one, not like its rounding errors.
        axes.set_ylim(low - 0.05, high + 0.05)
    axes.grid(True)


def coherence(axes: Axes, curves: Curves) -> None:
    """L(n), and through each curve's last point the proven rate."""
    labelled = []
    for look, summary in curves:
        summary = summary[summary["degree"] > 0].sort_values("degree")
        if "proven_exponent" in summary and summary["proven_exponent"].notna().any():
            last, degrees = summary.iloc[-1], summary["degree"].to_numpy()
            rate = last["coherence"] * (degrees / last["degree"]) ** last["proven_exponent"]
            axes.plot(degrees, rate, color=look.colour, linestyle="--", linewidth=0.8)
            proven = f"$n^{{{last['proven_exponent']:.2f}}}$" if last["proven_exponent"] else "bounded"
            look = look._replace(label=f"{look.label} (dashed: {proven})".strip())
        labelled.append((look, summary))
    by_degree(axes, labelled, "coherence", COHERENCE)
    axes.set(xscale="log", yscale="log")
    wide = axes.get_ylim()[1] > 30 * axes.get_ylim()[0]
    axes.yaxis.set_major_locator(ticker.LogLocator(subs=(1,) if wide else (1, 2, 5)))
    axes.xaxis.set_major_locator(ticker.LogLocator(subs=(1,) if axes.get_xlim()[1] > 100 else (1, 2, 5)))
    for axis in axes.xaxis, axes.yaxis:
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(ticker.NullFormatter())


def shared_legend(figure: Figure, n_columns: int = 5, title: str | None = None, first: Sequence[str] = ()) -> int:
    """The labels in `first` lead. Return the number of lines that it takes."""
    entries = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries.update(dict(zip(labels, handles, strict=True)))
    entries = {label: entries[label] for label in (*first, *entries) if label in entries}
    if entries:
        figure.legend(list(entries.values()), list(entries), loc="outside lower center", ncols=n_columns, title=title)
    return math.ceil(len(entries) / n_columns) + (1 if title else 0)
