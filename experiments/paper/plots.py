"""The paper's figures and our supplements, drawn from summary tables."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ..analysis.boundary import donoho_tanner, half_success_line
from ..analysis.formatting import format_trial_count
from ..analysis.labels import METHOD_NAMES
from ..analysis.sweep import select
from ..plotting import transitions
from ..plotting.curves import Curve, draw_curve, draw_curves, draw_model_error, draw_proven_rate
from ..plotting.options import FigureOptions
from ..plotting.style import (
    DASHES,
    GREY,
    MARKERS,
    METHODS,
    WIDTH,
    LineStyle,
    add_legend,
    columns_that_fit,
    draw_note,
    finish_layout,
    label_axes,
    legend_entries,
    new_figure,
    nth_style,
    row_height,
)
from ..plotting.text import axis_label, escape_mathtext, scaled, text_height, typeset, wrap
from ..trials.settings import pick
from .challenge import SETTING_KEYS, SUBFOLDER
from .claims.statistics import ZERO_SOLUTION_SHARE
from .figure_specs import FigureSpec, PanelSpec

_ASPECT = 0.72  # A panel's height over its width, if the figure's width is given and the panel need not be square.
_LEGEND_DROP = 4.3  # In font sizes, from a panel down to its own legend.
_ERROR_LABEL = r"$\ell_2$ error"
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
    overlay: pd.DataFrame | None = None  # The summary of the same cases with one change, which are drawn as thin lines,
    overlay_name: str = ""  # and that change in the legend.
    reading: str = ""  # The solver's label, unless it is the study's own.
    options: FigureOptions = field(default_factory=FigureOptions)

    def _styles(self, panel: PanelSpec) -> list[LineStyle]:
        styles = [METHODS[method] for method in panel.methods]
        styles += [nth_style(position, rf"$\alpha$ = {alpha:g}") for position, alpha in enumerate(panel.alphas)]
        styles += [nth_style(3 * position, _SOLVERS[solver]) for position, solver in enumerate(panel.solvers)]
        if panel.extra_cases:
            return [METHODS["csa"]]
        return styles or [nth_style(self.spec.panels().index(panel) - 1, _POLYNOMIALS[panel.distribution])]

    def recoloured(self, style: LineStyle, *other_names: str) -> LineStyle:
        """The style in the user's colours. A list of them goes by the order in which the curves first appear."""
        labels = [each.label for panel in self.spec.panels() for each in self._styles(panel)]
        position = list(dict.fromkeys([*labels, style.label])).index(style.label)
        return replace(style, colour=self.options.colour(position, [style.label, *other_names], style.colour))

    def cases(self, panel: PanelSpec) -> list[StyledCase]:
        """Those of a panel's cases that have results."""
        styles = map(self.recoloured, self._styles(panel))
        found = [
            rows_of_case(self.summary, changes) for changes in panel.case_overrides(self.spec.experiment, self.sizes)
        ]
        return [StyledCase(style, rows) for style, rows in zip(styles, found, strict=True) if len(rows)]

    def overlay_cases(self, panel: PanelSpec) -> list[StyledCase]:
        if self.overlay is None:
            return []
        return [
            StyledCase(replace(style, label=f"{style.label}, {self.overlay_name}", dashes="--"), rows)
            for style, rows in replace(self, summary=self.overlay).cases(panel)
        ]

    def challenger_cases(self, panel: PanelSpec) -> list[StyledCase]:
        """The challenger in this panel's setting, if it has results there."""
        if self.challenger is None:
            return []
        rows = select(self.challenger, pick(panel.case_overrides(self.spec.experiment, self.sizes)[0], SETTING_KEYS))
        style = self.recoloured(LineStyle(escape_mathtext(self.challenger_name), "#000000", "P"), SUBFOLDER)
        return [StyledCase(style, rows)] if len(rows) else []


def rows_of_case(summary: pd.DataFrame, changes: dict[str, Any]) -> pd.DataFrame:
    """The rows that a case's configuration keys give. A list of sample counts tells no case from another."""
    settings = {key: value for key, value in changes.items() if key != "experiment" and not isinstance(value, list)}
    return select(summary, settings)


def _size_label(rows: pd.DataFrame) -> str:
    return f"$d$ = {rows['dimension'].iloc[0]}, degree {rows['degree'].iloc[0]}"


def _say_not_run(axes: Axes) -> None:
    axes.text(0.5, 0.5, "not run", transform=axes.transAxes, ha="center", va="center", color="grey")


def _subplots(
    figure: Figure, options: FigureOptions, shape: tuple[int, int], height: float, aspect: float, **sharing: Any
) -> list[Axes]:
    """The panels of a grid, row by row, in a figure of this height.

    If the width is given, the panels' `aspect` decides the height instead, and a grid that is too wide is turned so
    that its rows become columns, or else broken into shorter rows.
    """
    n_rows, n_columns = shape
    n_panels = n_rows * n_columns
    fitting = columns_that_fit(n_panels, options.width)
    is_turned = n_rows <= fitting < n_columns
    if is_turned:
        n_rows, n_columns = n_columns, n_rows
        sharing = dict.fromkeys(sharing, "col")
    elif fitting < n_columns:
        n_rows, n_columns = n_panels, 1
        sharing = {}
    if options.width is None:
        figure.set_figheight(scaled(height))
    else:
        figure.set_figheight(n_rows * row_height(options.width, n_columns, aspect))
    grid = figure.subplots(n_rows, n_columns, squeeze=False, **sharing)
    return list(grid.T.flat if is_turned else grid.flat)


def _panels(
    figure: Figure, data: FigureData, height: float, aspect: float
) -> Iterator[tuple[Axes, PanelSpec, list[StyledCase]]]:
    """Each panel that has results."""
    grid = _subplots(figure, data.options, data.spec.shape, height, aspect)
    for axes, panel in zip(grid, data.spec.panels(), strict=True):
        if cases := data.cases(panel):
            yield axes, panel, cases
        else:
            _say_not_run(axes)


def _make_room(figure: Figure, options: FigureOptions, inches: float) -> None:
    """Our own heights leave room for all that surrounds the panels. Those that follow from a given width do not."""
    if options.width is not None:
        figure.set_figheight(figure.get_figheight() + inches)


def _finish(
    figure: Figure, options: FigureOptions, title: str, legend: Mapping[str, Any], title_size: float = 10
) -> None:
    """Add the title and the legend, and the user's own text in place of ours."""
    size = scaled(title_size)
    title = wrap(title if options.title is None else typeset(options.title), size, figure.get_figwidth() - 0.1)
    if title:
        figure.suptitle(title, fontsize=size)
    label_axes([axes for axes in figure.axes if axes.get_label() != "<colorbar>"], options)
    _make_room(figure, options, text_height(title, size) + add_legend(figure, legend, options))
    finish_layout(figure, options)


def _panel_legend(axes: Axes, options: FigureOptions, n_columns: int) -> None:
    """A legend under the panel's x label."""
    legend = axes.legend(loc="upper center", bbox_to_anchor=(0.5, 0), borderaxespad=_LEGEND_DROP, ncols=n_columns)
    figure: Any = axes.figure
    position: Any = axes.get_subplotspec()
    if position.is_first_col():
        _make_room(figure, options, legend.get_window_extent().height / figure.dpi)


def _label_first_column(grid: Sequence[Any], ylabel: str) -> None:
    for axes in grid:
        axes.set_ylabel(ylabel if axes.get_subplotspec().is_first_col() else "")


def _curve(case: StyledCase, x: str, y: str) -> Curve:
    rows = case.rows.sort_values(x)
    return Curve(case.style, rows[x].to_numpy(), rows[y].to_numpy())


def _error_curve(case: StyledCase, x: str = "n_samples") -> Curve:
    """The median error, with a band between the quartiles."""
    rows = case.rows.sort_values(x)
    quartiles = rows["q25"].to_numpy(), rows["q75"].to_numpy()
    is_unconverged = 2 * rows.get("unconverged", 0) > rows["trials"]
    return replace(_curve(case, x, "median"), y_interval=quartiles, is_doubtful=is_unconverged.to_numpy())


def _transition_grid(figure: Figure, data: FigureData) -> None:
    options = data.options
    figure.set_figwidth(options.width or scaled(2.07 * data.spec.shape[1] + 1))
    legend = {
        "50% contour (in colour)": Line2D([], [], color=GREY, linewidth=1.5),
        "Donoho-Tanner curve": Line2D([], [], color="black", linewidth=1.0, linestyle="--"),
    }
    for axes, panel, (case,) in _panels(figure, data, 5.1, 1.0):
        transitions.draw_map(axes, case.rows, case.style.colour)
        for style, rows in data.challenger_cases(panel):
            on_top = {"path_effects": transitions.HALO, "zorder": 4}
            draw_curve(axes, Curve(style, *half_success_line(rows)), **transitions.BOUNDARY_LINE, **on_top)
            legend[style.label] = axes.lines[-1]
        axes.set_title(f"{case.style.label}, {_size_label(case.rows)}")
        axes.label_outer()
    solver = f", with the {data.reading}" if data.reading else ""
    transitions.add_colour_bar(figure, options.width)
    _make_room(figure, options, transitions.colour_bar_height(options.width))
    _finish(figure, options, f"{_INPUTS[data.spec.panels()[0].distribution]} inputs{solver}", legend)


def _boundary_grid(figure: Figure, data: FigureData) -> None:
    for axes, panel, cases in _panels(figure, data, 4.5, 1.0):
        transitions.draw_boundaries(axes, [Curve(style, *half_success_line(rows)) for style, rows in cases])
        draw_note(axes, 0.04, 0.96, format_trial_count(pd.concat([case.rows["trials"] for case in cases])))
        axes.set_title(f"{_INPUTS[panel.distribution]}\n{_size_label(cases[0].rows)}")
        axes.label_outer()
    _finish(figure, data.options, "", legend_entries(figure))


def _success_grid(figure: Figure, data: FigureData) -> None:
    for axes, panel, cases in _panels(figure, data, 4.3, 1.0):
        for position, (style, rows) in enumerate(cases):
            ratios = (rows["sparsity"] / rows["n_samples"]).to_numpy()
            draw_curves(axes, [Curve(style, ratios, rows["success_rate"].to_numpy())], markersize=2.2)
            (undersampling,), (height,) = half_success_line(rows)
            x, side = (0.04, "left") if position == 0 else (0.96, "right")
            axes.text(x, 0.5, f"{height:.2f}", ha=side, va="center", color=style.colour)
        limit = float(donoho_tanner(undersampling))
        axes.axvline(limit, color="black", linestyle="--", linewidth=0.8, label="Donoho-Tanner")
        axes.set(xlim=(0, 1), ylim=(-0.03, 1.03), xlabel=transitions.SPARSITY_LABEL, ylabel=transitions.SUCCESS_LABEL)
        axes.set_xticks(*transitions.UNIT_TICKS)
        axes.set_title(f"{_INPUTS[panel.distribution]}\n{_size_label(rows)}")
        axes.label_outer()
    title = f"Induced sampling at $M/N$ = 0.5, {format_trial_count(data.summary['trials'])}"
    _finish(figure, data.options, title, legend_entries(figure), title_size=9)


def _error_panel(axes: Axes, cases: Sequence[StyledCase], overlay_cases: Sequence[StyledCase], headroom: float) -> None:
    """`headroom` is the share of the axis that is added above the curves, for the note."""
    for case in overlay_cases:
        draw_curve(axes, _curve(case, "n_samples", "median"), linewidth=0.7, markersize=2.2, fillstyle="none")
    draw_curves(axes, [_error_curve(case) for case in cases])
    rows = pd.concat([case.rows for case in cases])
    least, greatest = rows["q25"].min(), rows["q75"].max()
    draw_model_error(axes, rows["model_floor"].max(), least)
    if rows["n_samples"].nunique() == 1:
        axes.set_xticks(rows["n_samples"].unique())
    axes.set(xlabel=axis_label("n_samples"), ylabel=_ERROR_LABEL, yscale="log" if greatest > 0 else "linear")
    if greatest > 1e3 * least:
        axes.yaxis.set_minor_locator(ticker.NullLocator())
    low, high = axes.get_ylim()
    if low > 0:
        axes.set_ylim(low, high * (high / low) ** headroom)
    draw_note(axes, 0.97, 0.97, format_trial_count(rows["trials"]), ha="right")


def _error_grid(figure: Figure, data: FigureData) -> None:
    headroom = 0.09 if data.options.width is None else 0.2
    for axes, panel, cases in _panels(figure, data, 0.9 + 2.1 * len(data.spec.rows), _ASPECT):
        _error_panel(axes, [*cases, *data.challenger_cases(panel)], data.overlay_cases(panel), headroom)
        axes.set_title(f"{_POLYNOMIALS[panel.distribution]}, {_size_label(cases[0].rows)}")
    if data.options.width is not None:
        _label_first_column(figure.axes, _ERROR_LABEL)
    _finish(
        figure, data.options, f"With the {data.reading}" if data.reading else data.spec.title, legend_entries(figure)
    )


def _bound_panel(axes: Axes, panel: PanelSpec, data: FigureData) -> None:
    """The bound against the noise if the panel has several runs, and otherwise against the sample count."""
    first_case = panel.extra_cases[0]
    if len(panel.extra_cases) > 1:
        x, held = "noise", {"n_samples": first_case["n_samples"][0]}
        held_text = f"$M$ = {held['n_samples']}"
    else:
        x, held = "n_samples", {"noise": first_case["noise"]}
        held_text = f"noise {held['noise']:g}"
    rows = select(data.summary, held | {"distribution": panel.distribution}).drop_duplicates(x).sort_values(x)
    axes.plot(rows[x], rows["bound"], color="black", label="Bound as printed")
    axes.plot(rows[x], rows["sharp_bound"], color="black", linestyle="--", linewidth=1.0, label="Sharpened bound")
    style = replace(data.recoloured(METHODS["csa"]), label="CSA's error: median and quartiles")
    draw_curves(axes, [_error_curve(StyledCase(style, rows), x)])
    axes.set(yscale="log", xscale="log" if x == "noise" else "linear", xlabel=axis_label(x))
    axes.set_title(f"{_POLYNOMIALS[panel.distribution]}, {held_text}")


def _bound_grid(figure: Figure, data: FigureData) -> None:
    grid = _subplots(figure, data.options, data.spec.shape, 4.6, 1.0, sharey="row", sharex="row")
    for axes, panel in zip(grid, data.spec.panels(), strict=True):
        _bound_panel(axes, panel, data)
    _label_first_column(grid, "Error of the coefficients")
    title = f"Theorem 1: {_size_label(data.summary)}, {format_trial_count(data.summary['trials'])}"
    _finish(figure, data.options, title, legend_entries(figure), title_size=9)


def _degree_panel(axes: Axes, cases: Sequence[StyledCase], column: str, label: str) -> None:
    draw_curves(axes, [_curve(case, "degree", column) for case in cases])
    axes.set(xlabel=axis_label("degree"), ylabel=label)
    axes.ticklabel_format(axis="y", useOffset=False)
    low, high = axes.get_ylim()
    if high - low < 0.02:  # A constant should look like one, not like its rounding errors.
        axes.set_ylim(low - 0.05, high + 0.05)


def _gramian_grid(figure: Figure, data: FigureData, column: str, label: str) -> None:
    jacobi, *unbounded = data.spec.panels()
    sides = {
        r"Jacobi, $\alpha = \beta$": data.cases(jacobi),
        "Hermite and Laguerre": [case for panel in unbounded for case in data.cases(panel)],
    }
    grid = _subplots(figure, data.options, (1, 2), 3.1, _ASPECT)
    for axes, (title, cases) in zip(grid, sides.items(), strict=True):
        axes.set_title(title)
        if cases:
            _degree_panel(axes, cases, column, label)
            panel_width = figure.get_figwidth() / min(columns_that_fit(2, data.options.width), 2)
            _panel_legend(axes, data.options, 3 if panel_width > scaled(3.2) else 2)
        else:
            _say_not_run(axes)
    _finish(figure, data.options, "", {})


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
    for axes, panel, cases in _panels(figure, data, 3.4, 0.55):
        _coherence_panel(axes, cases)
        axes.set_title(_WEIGHTS[panel.distribution])
        _panel_legend(axes, data.options, 1)
    _finish(figure, data.options, "", {})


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


def build_figure(data: FigureData, options: FigureOptions) -> Figure:
    """One of the paper's figures, or a supplement."""
    options.warn_of_unused_colours([*METHOD_NAMES.values(), *_POLYNOMIALS.values(), SUBFOLDER, data.challenger_name])
    with new_figure(WIDTH, WIDTH, options.rc_params) as figure:
        figure.set_figwidth(options.width or scaled(WIDTH))
        _LAYOUTS[data.spec.layout](figure, replace(data, options=options))
    return figure


def build_tolerance_figure(areas: pd.DataFrame, options: FigureOptions) -> Figure:
    """The sweep behind claim C9. The table has one row for each case."""
    tolerances = {"epsilon": r"Absolute tolerance, $\varepsilon$", "solver.rtol": "Relative tolerance"}
    with new_figure(WIDTH, WIDTH, options.rc_params) as figure:
        figure.set_figwidth(options.width or scaled(WIDTH))
        grid = _subplots(figure, options, (1, 2), 3.0, _ASPECT, sharey=True)
        for axes, (key, label) in zip(grid, tolerances.items(), strict=True):
            curves = []
            for position, (_, rows) in enumerate(areas[areas[key] > 0].sort_values(key).groupby("dimension")):
                colour = options.colour(position, ["asymptotic"], METHODS["asymptotic"].colour)
                style = LineStyle(_size_label(rows), colour, MARKERS[position], DASHES[position])
                is_zero_solution = (rows["idle"] >= ZERO_SOLUTION_SHARE).to_numpy()
                curves.append(Curve(style, rows[key].to_numpy(), rows["area"].to_numpy(), is_doubtful=is_zero_solution))
            draw_curves(axes, curves, ring_label="The tolerance exceeds the data in most solves")
            axes.set(xscale="log", xlabel=label)
        _label_first_column(grid, "Share of the plot recovered")
        weight = ", with the printed weight" if "chebyshev_weight" in areas else ""
        title = f"Chebyshev sampling of Legendre polynomials{weight}, {format_trial_count(areas['trials'])}"
        _finish(figure, options, title, legend_entries(figure), title_size=9)
    return figure
