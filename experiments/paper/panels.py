"""The panels of the CSA paper's figures and of our supplements, drawn from summary tables.

Each is a function `(axes, results, **keys)`. `size` is "few" or "many" inputs: the first or the second of the profile's
`sizes`. `where` holds settings, and a list among them gives a curve for each of its values.
"""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes

from ..analysis.boundary import donoho_tanner, half_success_line, mean_areas
from ..analysis.formatting import format_trial_count
from ..analysis.per_trial import has_evidence, read_per_trial
from ..analysis.sweep import select
from ..plotting import transitions
from ..plotting.curves import Curve, draw_curve, draw_curves, draw_model_error, draw_proven_rate
from ..plotting.style import DASHES, MARKERS, METHODS, LineStyle, draw_note, nth_style
from ..plotting.text import axis_label, escape_mathtext, scaled
from ..results import Results, folder_of
from ..storage.folder import ResultFolder
from . import challenge
from .statistics import ZERO_SOLUTION_SHARE

Where = Mapping[str, Any]

_SIZES = ("few", "many")
_HEADROOM = 0.16  # The share of an axis that is added above the curves, for the note.
_LEGEND_DROP = 4.3  # In font sizes, from a panel down to its own legend.
_ROOM_FOR_THREE_COLUMNS = 3.2  # Inches.
_INPUTS = {"uniform": "Uniform", "normal": "Normal", "beta": "Beta(2, 5)", "exponential": "Exponential"}
_POLYNOMIALS = {"uniform": "Legendre", "normal": "Hermite", "beta": "Jacobi", "exponential": "Laguerre"}
_SOLVERS = {"homotopy": r"Plain $\ell_1$", "reweighted": r"Reweighted $\ell_1$"}


def cases(folder: ResultFolder, experiment: str, where: Where, size: str | None = None) -> dict[int, pd.DataFrame]:
    """The summary's rows for each curve that has results, by the curve's position."""
    if experiment not in folder.experiments():
        return {}
    summary = folder.table(experiment, "summary")
    if size is not None:
        sizes = folder.root.manifest()["reproduce"]["sizes"][experiment]
        summary = select(summary, {"dimension": sizes[min(_SIZES.index(size), len(sizes) - 1)]["dimension"]})
    values = [value if isinstance(value, list) else [value] for value in where.values()]
    found = [select(summary, dict(zip(where, each, strict=True))) for each in itertools.product(*values)]
    return {position: rows for position, rows in enumerate(found) if len(rows)}


def thin_cases(folder: ResultFolder, thin_lines: str | None, where: Where, size: str) -> dict[int, pd.DataFrame]:
    """The same curves of errors with one change: "columns scaled" or "no weights"."""
    if thin_lines == "no weights":
        return cases(folder.root, "diffusion", {key: where[key] for key in ("distribution", "method")}, size)
    scaled_columns = {**where, "scale_columns": True}
    if thin_lines == "columns scaled" and not cases(folder, "diffusion", scaled_columns, size):
        return cases(folder.root.subfolder("supplements"), "diffusion", scaled_columns, size)
    return {}


def size_label(rows: pd.DataFrame) -> str:
    return f"$d$ = {rows['dimension'].iloc[0]}, degree {rows['degree'].iloc[0]}"


def _recoloured(axes: Any, style: LineStyle, *other_names: str) -> LineStyle:
    """The style in the figure's `colours`."""
    whole = axes.figure.figure  # The panel lies in a subfigure.
    return replace(style, colour=whole.colours.of([style.label, *other_names], style.colour))


def _method_style(axes: Axes, rows: pd.DataFrame) -> LineStyle:
    return _recoloured(axes, METHODS[rows["method"].iloc[0]])


def _challenger(axes: Axes, results: Results, experiment: str, where: Where, size: str) -> list[Any]:
    """Its style and its rows, if it has results in this panel's setting."""
    challenger = challenge.Challenger(folder_of(results).root)
    found = cases(challenger.folder, experiment, {"distribution": where["distribution"]}, size)
    style = LineStyle(escape_mathtext(challenger.name), "#000000", "P")
    return [(_recoloured(axes, style, challenge.SUBFOLDER), rows) for rows in found.values()]


def _say_not_run(axes: Axes) -> None:
    axes.text(0.5, 0.5, "not run", transform=axes.transAxes, ha="center", va="center", color="grey")
    axes.set(xticks=[], yticks=[])


def _curve(style: LineStyle, rows: pd.DataFrame, x: str, y: str) -> Curve:
    rows = rows.sort_values(x)
    return Curve(style, rows[x].to_numpy(), rows[y].to_numpy())


def _error_curve(style: LineStyle, rows: pd.DataFrame, x: str = "n_samples") -> Curve:
    """The median error, with a band between the quartiles."""
    rows = rows.sort_values(x)
    quartiles = rows["q25"].to_numpy(), rows["q75"].to_numpy()
    is_unconverged = 2 * rows.get("unconverged", 0) > rows["trials"]
    return replace(_curve(style, rows, x, "median"), y_interval=quartiles, is_doubtful=is_unconverged.to_numpy())


def success_map(axes: Axes, results: Results, size: str, where: Where, challenger: bool = False) -> None:
    """Figures 2 to 5: one method's success rates."""
    if not (found := cases(folder_of(results), "transition", where, size)):
        return _say_not_run(axes)
    for method in "mc", "csa", "asymptotic":  # They take their places in a list of colours before the challenger.
        _recoloured(axes, METHODS[method])
    style = _method_style(axes, found[0])
    transitions.draw_map(axes, found[0], style.colour)
    for own_style, rows in _challenger(axes, results, "transition", where, size) if challenger else []:
        on_top = {"path_effects": transitions.HALO, "zorder": 4}
        draw_curve(axes, Curve(own_style, *half_success_line(rows)), **transitions.BOUNDARY_LINE, **on_top)
    axes.set_title(f"{style.label}, {size_label(found[0])}")


def boundaries(axes: Axes, results: Results, size: str, where: Where) -> None:
    """The 50% line of each method."""
    if not (found := list(cases(folder_of(results), "transition", where, size).values())):
        return _say_not_run(axes)
    transitions.draw_boundaries(axes, [Curve(_method_style(axes, rows), *half_success_line(rows)) for rows in found])
    draw_note(axes, 0.04, 0.96, format_trial_count(pd.concat(found)["trials"]))
    axes.set_title(f"{_INPUTS[where['distribution']]}\n{size_label(found[0])}")


def success_rates(axes: Axes, results: Results, size: str, where: Where) -> None:
    """Success against sparsity at one sample count, for each solver."""
    if not (found := cases(folder_of(results), "transition", where, size)):
        return _say_not_run(axes)
    for position, rows in found.items():
        style = _recoloured(axes, nth_style(3 * position, _SOLVERS[rows["solver"].iloc[0]]))
        ratios = (rows["sparsity"] / rows["n_samples"]).to_numpy()
        draw_curves(axes, [Curve(style, ratios, rows["success_rate"].to_numpy())], markersize=2.2)
        (undersampling,), (height,) = half_success_line(rows)
        x, side = (0.04, "left") if position == 0 else (0.96, "right")
        axes.text(x, 0.5, f"{height:.2f}", ha=side, va="center", color=style.colour)
    limit = float(donoho_tanner(undersampling))
    axes.axvline(limit, color="black", linestyle="--", linewidth=0.8, label="Donoho-Tanner")
    axes.set(xlim=(0, 1), ylim=(-0.03, 1.03), xlabel=transitions.SPARSITY_LABEL, ylabel=transitions.SUCCESS_LABEL)
    axes.set_xticks(*transitions.UNIT_TICKS)
    axes.set_title(f"{_INPUTS[where['distribution']]}\n{size_label(rows)}")


def errors(
    axes: Axes, results: Results, size: str, where: Where, thin_lines: str | None = None, challenger: bool = False
) -> None:
    """Figures 6 to 10: each method's error against the sample count."""
    folder = folder_of(results)
    found = [(_method_style(axes, rows), rows) for rows in cases(folder, "diffusion", where, size).values()]
    if not found:
        return _say_not_run(axes)
    if challenger:
        found += _challenger(axes, results, "diffusion", where, size)
    for rows in thin_cases(folder, thin_lines, where, size).values():
        style = _method_style(axes, rows)
        style = replace(style, label=f"{style.label}, {thin_lines}", dashes="--")
        draw_curve(axes, _curve(style, rows, "n_samples", "median"), linewidth=0.7, markersize=2.2, fillstyle="none")
    draw_curves(axes, [_error_curve(style, rows) for style, rows in found])
    rows = pd.concat([rows for _, rows in found])
    least, greatest = rows["q25"].min(), rows["q75"].max()
    draw_model_error(axes, rows["model_floor"].max(), least)
    if rows["n_samples"].nunique() == 1:
        axes.set_xticks(rows["n_samples"].unique())
    axes.set(xlabel=axis_label("n_samples"), ylabel=r"$\ell_2$ error", yscale="log" if greatest > 0 else "linear")
    if greatest > 1e3 * least:
        axes.yaxis.set_minor_locator(ticker.NullLocator())
    low, high = axes.get_ylim()
    if low > 0:
        axes.set_ylim(low, high * (high / low) ** _HEADROOM)
    draw_note(axes, 0.97, 0.97, format_trial_count(rows["trials"]), ha="right")
    axes.set_title(f"{_POLYNOMIALS[where['distribution']]}, {size_label(rows)}")


def bound(axes: Axes, results: Results, x: str, where: Where) -> None:
    """Theorem 1's bound and CSA's error, against the noise or the sample count."""
    if not (found := cases(folder_of(results), "compressible", where)):
        return _say_not_run(axes)
    rows = found[0].drop_duplicates(x).sort_values(x)
    axes.plot(rows[x], rows["bound"], color="black", label="Bound as printed")
    axes.plot(rows[x], rows["sharp_bound"], color="black", linestyle="--", linewidth=1.0, label="Sharpened bound")
    style = replace(_method_style(axes, rows), label="CSA's error: median and quartiles")
    draw_curves(axes, [_error_curve(style, rows, x)])
    axes.set(yscale="log", xscale="log" if x == "noise" else "linear", xlabel=axis_label(x))
    held = f"$M$ = {where['n_samples']}" if x == "noise" else f"noise {where['noise']:g}"
    axes.set_title(f"{_POLYNOMIALS[where['distribution']]}, {held}")


def tolerance(axes: Axes, results: Results, x: str, where: Where) -> None:
    """The share of a transition plot that is recovered, against a tolerance of the solver."""
    folder = folder_of(results)
    if not (found := cases(folder, "transition", where)) or x not in found[0]:
        return _say_not_run(axes)
    table = found[0].groupby("case", sort=False)[["dimension", "degree", x]].first()
    table[x] = pd.to_numeric(table[x], errors="coerce")
    table["area"] = mean_areas(found[0])
    table["idle"] = read_per_trial(folder, "transition").groupby("case")["idle"].mean() if has_evidence(folder) else 0.0
    curves = []
    for position, (_, rows) in enumerate(table[table[x] > 0].sort_values(x).groupby("dimension")):
        style = LineStyle(size_label(rows), METHODS["asymptotic"].colour, MARKERS[position], DASHES[position])
        curve = _curve(_recoloured(axes, style, "asymptotic"), rows, x, "area")
        curves.append(replace(curve, is_doubtful=(rows["idle"] >= ZERO_SOLUTION_SHARE).to_numpy()))
    draw_curves(axes, curves, ring_label="The tolerance exceeds the data in most solves")
    axes.set_xscale("log")


def _family_style(axes: Axes, position: int, rows: pd.DataFrame) -> LineStyle:
    first = rows.iloc[0]
    label = _POLYNOMIALS.get(first["distribution"]) or rf"$\alpha$ = {first['distribution.alpha']:g}"
    return _recoloured(axes, nth_style(position, label))


def _against_degree(axes: Axes, curves: Sequence[Curve], legend_columns: int) -> None:
    """The panels' curves differ, so each has its own legend, under its x label."""
    draw_curves(axes, curves)
    axes.set_xlabel(axis_label("degree"))
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, 0), borderaxespad=_LEGEND_DROP, ncols=legend_columns)
    axes.ticklabel_format(axis="y", useOffset=False)
    low, high = axes.get_ylim()
    if high - low < 0.02:  # A constant should look like one, not like its rounding errors.
        axes.set_ylim(low - 0.05, high + 0.05)


def gramian(axes: Axes, results: Results, y: str, where: Where) -> None:
    """Figure 1: a property of the Gramian R against the degree."""
    if not (found := cases(folder_of(results), "gramian", where, "few")):
        return _say_not_run(axes)
    curves = [_curve(_family_style(axes, position, rows), rows, "degree", y) for position, rows in found.items()]
    column_width = axes.figure.bbox.width / axes.figure.dpi / axes.get_gridspec().ncols  # type: ignore[union-attr]
    _against_degree(axes, curves, 3 if column_width > scaled(_ROOM_FOR_THREE_COLUMNS) else 2)


def coherence(axes: Axes, results: Results, where: Where) -> None:
    """L(n), and through each curve's last point the proven rate."""
    if not (found := cases(folder_of(results), "coherence", where, "few")):
        return _say_not_run(axes)
    curves = []
    for position, rows in found.items():
        style = _family_style(axes, position, rows)
        exponent = draw_proven_rate(axes, rows, style.colour)
        if exponent is not None:
            rate = f"$n^{{{exponent:.2f}}}$" if exponent else "bounded"
            style = replace(style, label=f"{style.label} (dashed: {rate})")
        curves.append(_curve(style, rows[rows["degree"] > 0], "degree", "coherence"))
    _against_degree(axes, curves, 1)
    axes.set(xscale="log", yscale="log", ylabel="Coherence $L(n)$")
    low, high = axes.get_ylim()
    axes.yaxis.set_major_locator(ticker.LogLocator(subs=(1,) if high > 30 * low else (1, 2, 5)))
    axes.xaxis.set_major_locator(ticker.LogLocator(subs=(1,) if axes.get_xlim()[1] > 100 else (1, 2, 5)))
    for axis in axes.xaxis, axes.yaxis:
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(ticker.NullFormatter())
