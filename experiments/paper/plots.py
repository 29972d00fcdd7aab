"""The paper's figures and our supplements, drawn from summary tables."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ..analysis.boundary import donoho_tanner, half_line
from ..analysis.sweep import select
from ..analysis.tables import format_trial_count
from ..plotting import transitions
from ..plotting.curves import Curve, draw_curve, draw_curves, draw_model_error, draw_proven_rate
from ..plotting.style import (
    DASHES,
    GREY,
    MARKERS,
    METHODS,
    WIDTH,
    LineStyle,
    add_legend,
    axis_label,
    draw_note,
    legend_entries,
    new_figure,
    nth_style,
    plain,
)
from ..trials.settings import pick
from .challenge import SETTING_KEYS
from .claims.statistics import IDLE_SHARE
from .figures import FigureSpec, PanelSpec

_INPUTS = {"uniform": "Uniform", "normal": "Normal", "beta": "Beta(2, 5)", "exponential": "Exponential"}
_POLYNOMIALS = {"uniform": "Legendre", "normal": "Hermite", "beta": "Jacobi", "exponential": "Laguerre"}
_SOLVERS = {"homotopy": r"Plain $\ell_1$", "reweighted": r"Reweighted $\ell_1$"}
_WEIGHTS = {
    "jacobi": r"Interval, $(1 - z^2)^\alpha$",
    "freud": r"Line, $\exp(-|z|^\alpha)$",
    "half_freud": r"Half line, $\exp(-z^\alpha)$",
}


class StyledCase(NamedTuple):
    """One case's rows of the summary, and how its curve looks."""

    style: LineStyle
    rows: pd.DataFrame


@dataclass(frozen=True)
class FigureData:
    """All that a figure shows."""

    spec: FigureSpec
    summary: pd.DataFrame
    sizes: dict[str, Any]
    challenger: pd.DataFrame | None = None  # Its summary.
    challenger_name: str = ""
    scaled: pd.DataFrame | None = None  # The summary of the same cases with scaled columns.
    reading: str = ""  # The solver's label, unless it is the study's own.

    def cases(self, panel: PanelSpec) -> list[StyledCase]:
        """Those of a panel's cases that have results."""
        styles = [METHODS[method] for method in panel.methods]
        styles += [nth_style(position, rf"$\alpha$ = {alpha:g}") for position, alpha in enumerate(panel.alphas)]
        styles += [nth_style(3 * position, _SOLVERS[solver]) for position, solver in enumerate(panel.solvers)]
        if not styles:
            styles = [nth_style(self.spec.panels().index(panel) - 1, _POLYNOMIALS[panel.distribution])]
        found = [rows_of_case(self.summary, changes) for changes in panel.changes(self.spec.experiment, self.sizes)]
        return [StyledCase(style, rows) for style, rows in zip(styles, found, strict=True) if len(rows)]

    def scaled_cases(self, panel: PanelSpec) -> list[StyledCase]:
        if self.scaled is None:
            return []
        return [
            StyledCase(replace(style, label=f"{style.label}, columns scaled", dashes="--"), rows)
            for style, rows in replace(self, summary=self.scaled).cases(panel)
        ]

    def challenger_cases(self, panel: PanelSpec) -> list[StyledCase]:
        """The challenger in this panel's setting, if it has results there."""
        if self.challenger is None:
            return []
        rows = select(self.challenger, pick(panel.changes(self.spec.experiment, self.sizes)[0], SETTING_KEYS))
        return [StyledCase(LineStyle(plain(self.challenger_name), "#000000", "P"), rows)] if len(rows) else []


def rows_of_case(summary: pd.DataFrame, changes: dict[str, Any]) -> pd.DataFrame:
    """The rows that a case's configuration keys give. A list of sample counts tells no case from another."""
    settings = {key: value for key, value in changes.items() if key != "experiment" and not isinstance(value, list)}
    return select(summary, settings)


def _size_label(rows: pd.DataFrame) -> str:
    return f"$d$ = {rows['dimension'].iloc[0]}, degree {rows['degree'].iloc[0]}"


def _say_not_run(axes: Axes) -> None:
    axes.text(0.5, 0.5, "not run", transform=axes.transAxes, ha="center", va="center", color="grey")


def _panels(figure: Figure, data: FigureData) -> Iterator[tuple[Axes, PanelSpec, list[StyledCase]]]:
    """Each panel that has results."""
    grid = figure.subplots(len(data.spec.rows), len(data.spec.rows[0]), squeeze=False)
    for axes, panel in zip(grid.flat, data.spec.panels(), strict=True):
        if cases := data.cases(panel):
            yield axes, panel, cases
        else:
            _say_not_run(axes)


def _curve(case: StyledCase, x: str, y: str) -> Curve:
    rows = case.rows.sort_values(x)
    return Curve(case.style, rows[x].to_numpy(), rows[y].to_numpy())


def _error_curve(case: StyledCase, x: str = "n_samples") -> Curve:
    """The median error, with a band between the quartiles."""
    rows = case.rows.sort_values(x)
    quartiles = rows["q25"].to_numpy(), rows["q75"].to_numpy()
    is_unconverged = 2 * rows.get("unconverged", 0) > rows["trials"]
    return replace(_curve(case, x, "median"), y_interval=quartiles, ringed=is_unconverged.to_numpy())


def _transition_grid(figure: Figure, data: FigureData) -> None:
    figure.set_size_inches(2.07 * len(data.spec.rows[0]) + 1, 5.1)
    legend = {
        "50% contour (in colour)": Line2D([], [], color=GREY, linewidth=1.5),
        "Donoho-Tanner curve": Line2D([], [], color="black", linewidth=1.0, linestyle="--"),
    }
    for axes, panel, (case,) in _panels(figure, data):
        transitions.draw_map(axes, case.rows, case.style.colour)
        for style, rows in data.challenger_cases(panel):
            on_top = {"path_effects": transitions.HALO, "zorder": 4}
            draw_curve(axes, Curve(style, *half_line(rows)), **transitions.BOUNDARY_LINE, **on_top)
            legend[style.label] = axes.lines[-1]
        axes.set_title(f"{case.style.label}, {_size_label(case.rows)}")
        axes.label_outer()
    solver = f", with the {data.reading}" if data.reading else ""
    figure.suptitle(f"{_INPUTS[data.spec.panels()[0].distribution]} inputs{solver}", fontsize=10)
    transitions.add_colour_bar(figure)
    add_legend(figure, legend)


def _boundary_grid(figure: Figure, data: FigureData) -> None:
    figure.set_figheight(4.5)
    for axes, panel, cases in _panels(figure, data):
        transitions.draw_boundaries(axes, [Curve(style, *half_line(rows)) for style, rows in cases])
        draw_note(axes, 0.04, 0.96, format_trial_count(pd.concat([case.rows["trials"] for case in cases])))
        axes.set_title(f"{_INPUTS[panel.distribution]}\n{_size_label(cases[0].rows)}")
        axes.label_outer()
    add_legend(figure, legend_entries(figure))


def _success_grid(figure: Figure, data: FigureData) -> None:
    figure.set_figheight(4.3)
    for axes, panel, cases in _panels(figure, data):
        for position, (style, rows) in enumerate(cases):
            ratios = (rows["sparsity"] / rows["n_samples"]).to_numpy()
            draw_curves(axes, [Curve(style, ratios, rows["success_rate"].to_numpy())], markersize=2.2)
            (undersampling,), (height,) = half_line(rows)
            x, side = (0.04, "left") if position == 0 else (0.96, "right")
            axes.text(x, 0.5, f"{height:.2f}", ha=side, va="center", color=style.colour)
        limit = float(donoho_tanner(undersampling))
        axes.axvline(limit, color="black", linestyle="--", linewidth=0.8, label="Donoho-Tanner")
        axes.set(xlim=(0, 1), ylim=(-0.03, 1.03), xlabel=transitions.SPARSITY_LABEL, ylabel=transitions.SUCCESS_LABEL)
        axes.set_xticks(*transitions.UNIT_TICKS)
        axes.set_title(f"{_INPUTS[panel.distribution]}\n{_size_label(rows)}")
        axes.label_outer()
    figure.suptitle(f"Induced sampling at $M/N$ = 0.5, {format_trial_count(data.summary['trials'])}", fontsize=9)
    add_legend(figure, legend_entries(figure))


def _error_panel(axes: Axes, cases: Sequence[StyledCase], thin_cases: Sequence[StyledCase]) -> None:
    for case in thin_cases:
        draw_curve(axes, _curve(case, "n_samples", "median"), linewidth=0.7, markersize=2.2, fillstyle="none")
    draw_curves(axes, [_error_curve(case) for case in cases])
    rows = pd.concat([case.rows for case in cases])
    least, greatest = rows["q25"].min(), rows["q75"].max()
    draw_model_error(axes, rows["model_floor"].max(), least)
    if rows["n_samples"].nunique() == 1:
        axes.set_xticks(rows["n_samples"].unique())
    axes.set(xlabel=axis_label("n_samples"), ylabel=r"$\ell_2$ error", yscale="log" if greatest > 0 else "linear")
    if greatest > 1e3 * least:
        axes.yaxis.set_minor_locator(ticker.NullLocator())
    low, high = axes.get_ylim()
    if low > 0:  # Room for the note above every curve.
        axes.set_ylim(low, high * (high / low) ** 0.09)
    draw_note(axes, 0.97, 0.97, format_trial_count(rows["trials"]), ha="right")


def _error_grid(figure: Figure, data: FigureData) -> None:
    figure.set_figheight(0.9 + 2.1 * len(data.spec.rows))
    for axes, panel, cases in _panels(figure, data):
        _error_panel(axes, [*cases, *data.challenger_cases(panel)], data.scaled_cases(panel))
        axes.set_title(f"{_POLYNOMIALS[panel.distribution]}, {_size_label(cases[0].rows)}")
    if data.reading:
        figure.suptitle(f"With the {data.reading}", fontsize=10)
    add_legend(figure, legend_entries(figure))


def _bound_panel(axes: Axes, panel: PanelSpec, summary: pd.DataFrame) -> None:
    """The bound against the noise if the panel has several runs, and otherwise against the sample count."""
    first_run = panel.runs[0]
    if len(panel.runs) > 1:
        x, held = "noise", {"n_samples": first_run["n_samples"][0]}
        held_text = f"$M$ = {held['n_samples']}"
    else:
        x, held = "n_samples", {"noise": first_run["noise"]}
        held_text = f"noise {held['noise']:g}"
    rows = select(summary, held | {"distribution": panel.distribution}).drop_duplicates(x).sort_values(x)
    axes.plot(rows[x], rows["bound"], color="black", label="Bound as printed")
    axes.plot(rows[x], rows["sharp_bound"], color="black", linestyle="--", linewidth=1.0, label="Sharpened bound")
    style = replace(METHODS["csa"], label="CSA's error: median and quartiles")
    draw_curves(axes, [_error_curve(StyledCase(style, rows), x)])
    axes.set(yscale="log", xscale="log" if x == "noise" else "linear", xlabel=axis_label(x))
    axes.set_title(f"{_POLYNOMIALS[panel.distribution]}, {held_text}")


def _bound_grid(figure: Figure, data: FigureData) -> None:
    figure.set_figheight(4.6)
    grid = figure.subplots(len(data.spec.rows), len(data.spec.rows[0]), sharey="row", sharex="row")
    for axes, panel in zip(grid.flat, data.spec.panels(), strict=True):
        _bound_panel(axes, panel, data.summary)
    for axes in grid[:, 0]:
        axes.set_ylabel("Error of the coefficients")
    figure.suptitle(f"Theorem 1: {_size_label(data.summary)}, {format_trial_count(data.summary['trials'])}", fontsize=9)
    add_legend(figure, legend_entries(figure))


def _degree_panel(axes: Axes, cases: Sequence[StyledCase], column: str, label: str) -> None:
    draw_curves(axes, [_curve(case, "degree", column) for case in cases])
    axes.set(xlabel=axis_label("degree"), ylabel=label)
    axes.ticklabel_format(axis="y", useOffset=False)
    low, high = axes.get_ylim()
    if high - low < 0.02:  # A constant should look like one, not like its rounding errors.
        axes.set_ylim(low - 0.05, high + 0.05)


def _gramian_grid(figure: Figure, data: FigureData, column: str, label: str) -> None:
    figure.set_figheight(3.1)
    jacobi, *unbounded = data.spec.panels()
    sides = {
        r"Jacobi, $\alpha = \beta$": data.cases(jacobi),
        "Hermite and Laguerre": [case for panel in unbounded for case in data.cases(panel)],
    }
    for axes, (title, cases) in zip(figure.subplots(1, 2), sides.items(), strict=True):
        axes.set_title(title)
        if cases:
            _degree_panel(axes, cases, column, label)
            axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.2), ncols=3)
        else:
            _say_not_run(axes)


def _gramian_norms(figure: Figure, data: FigureData) -> None:
    _gramian_grid(figure, data, "norm", r"$\Vert R^{-1/2}\Vert_1$")


def _gramian_eigenvalues(figure: Figure, data: FigureData) -> None:
    _gramian_grid(figure, data, "min_eigenvalue", r"$\lambda_{\min}(R)$")


def _coherence_panel(axes: Axes, cases: Sequence[StyledCase]) -> None:
    """L(n), and through each curve's last point the proven rate."""
    labelled = []
    for style, rows in cases:
        exponent = draw_proven_rate(axes, rows, style.colour)
        if exponent is not None:
            rate = f"$n^{{{exponent:.2f}}}$" if exponent else "bounded"
            style = replace(style, label=f"{style.label} (dashed: {rate})")
        labelled.append(StyledCase(style, rows[rows["degree"] > 0]))
    _degree_panel(axes, labelled, "coherence", "Coherence $L(n)$")
    axes.set(xscale="log", yscale="log")
    low, high = axes.get_ylim()
    axes.yaxis.set_major_locator(ticker.LogLocator(subs=(1,) if high > 30 * low else (1, 2, 5)))
    axes.xaxis.set_major_locator(ticker.LogLocator(subs=(1,) if axes.get_xlim()[1] > 100 else (1, 2, 5)))
    for axis in axes.xaxis, axes.yaxis:
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(ticker.NullFormatter())


def _coherence_classes(figure: Figure, data: FigureData) -> None:
    figure.set_figheight(3.4)
    for axes, panel, cases in _panels(figure, data):
        _coherence_panel(axes, cases)
        axes.set_title(_WEIGHTS[panel.distribution])
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.22))


_LAYOUTS: dict[str, Callable[[Figure, FigureData], None]] = {
    "transition_grid": _transition_grid,
    "boundary_grid": _boundary_grid,
    "success_grid": _success_grid,
    "error_grid": _error_grid,
    "bound_grid": _bound_grid,
    "gramian_norms": _gramian_norms,
    "gramian_eigenvalues": _gramian_eigenvalues,
    "coherence_classes": _coherence_classes,
}


def build_figure(data: FigureData) -> Figure:
    """One of the paper's figures, or a supplement."""
    with new_figure(WIDTH, WIDTH) as figure:
        _LAYOUTS[data.spec.layout](figure, data)
    return figure


def build_tolerance_figure(areas: pd.DataFrame) -> Figure:
    """The sweep behind claim C9. The table has one row for each case."""
    tolerances = {"epsilon": r"Absolute tolerance, $\varepsilon$", "solver.rtol": "Relative tolerance"}
    with new_figure(WIDTH, 3.0) as figure:
        for axes, (key, label) in zip(figure.subplots(1, 2, sharey=True), tolerances.items(), strict=True):
            curves = []
            for position, (_, rows) in enumerate(areas[areas[key] > 0].sort_values(key).groupby("dimension")):
                style = LineStyle(_size_label(rows), METHODS["asymptotic"].colour, MARKERS[position], DASHES[position])
                is_idle = (rows["idle"] >= IDLE_SHARE).to_numpy()
                curves.append(Curve(style, rows[key].to_numpy(), rows["area"].to_numpy(), ringed=is_idle))
            draw_curves(axes, curves, ring_label="The tolerance exceeds the data in most solves")
            axes.set(xscale="log", xlabel=label, ylabel="Share of the plot recovered")
            axes.label_outer()
        weight = ", with the printed weight" if "chebyshev_weight" in areas else ""
        trials = format_trial_count(areas["trials"])
        figure.suptitle(f"Chebyshev sampling of Legendre polynomials{weight}, {trials}", fontsize=9)
        add_legend(figure, legend_entries(figure))
    return figure
