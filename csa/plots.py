"""Plots of an expansion. Each function returns a matplotlib figure, or draws on the `axes` that you pass."""

import io
import textwrap
import warnings
from typing import Any, cast

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backend_bases import FigureCanvasBase
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from .expansion.expansion import Expansion, select_output, sobol_indices
from .validation import finite_array, position_of

__all__ = ["coefficients", "predictions", "sobol"]

_BLUE, _ORANGE = "#0072B2", "#E69F00"
_MAX_BARS = 25
_LABEL_WIDTH = 28
_FILE_BACKENDS = ("agg", "cairo", "pdf", "pgf", "ps", "svg", "template")


class ShowableFigure(Figure):
    """A figure that can be shown, although pyplot does not keep it alive."""

    def _repr_png_(self) -> bytes:
        """What a notebook displays. Its own support for figures starts only once pyplot has drawn one."""
        image = io.BytesIO()
        self.savefig(image, format="png")
        return image.getvalue()

    def show(self, warn: bool = True) -> None:
        """Show the figure as `pyplot.show` does: in a script, this returns when the window is closed."""
        from matplotlib import pyplot  # Only showing needs a backend.

        backend = pyplot.get_backend()
        if backend.lower() in _FILE_BACKENDS:
            if warn:
                message = f"matplotlib's backend {backend} cannot open a window; use savefig, or set MPLBACKEND"
                warnings.warn(message, stacklevel=2)
            return
        manager = self.canvas.manager
        if manager is None or not pyplot.fignum_exists(manager.num):
            # Older versions of pyplot adopt no existing figure, but they call whatever stands in for its class.
            pyplot.figure(FigureClass=cast(Any, lambda *_, **__: self))
        try:
            pyplot.show()
        finally:
            if not pyplot.isinteractive():  # In a live session the window stays, and closing it frees the figure.
                pyplot.close(self)
                FigureCanvasBase(self)  # The window's canvas is gone, and savefig needs one.


def _prepare_axes(
    pce: Expansion, output: str | int, axes: Axes | None, title: str, height: float = 3.8
) -> tuple[Any, int]:
    """The axes to draw on, with their title and grid, and the position of the output."""
    position = position_of("output", output, pce.output_names)
    axes = axes or ShowableFigure((5.5, height), layout="constrained").subplots()
    axes.set_title(f"{pce.output_names[position]}: {title}", parse_math=False, fontsize=11)
    axes.set_axisbelow(True)
    axes.grid(color="#E4E4E4")
    return axes, position


def sobol(
    pce: Expansion, *, output: str | int = 0, axes: Axes | None = None, level: float = 0.95, weighted: bool = False
) -> Figure:
    """Bars for the first-order and total Sobol indices of the 25 most important inputs, with their intervals.

    Correlated inputs share one pair of bars.

    Parameters
    ----------
    pce : Expansion
        The fit.
    output : str or int
        By name or position.
    axes : matplotlib.axes.Axes, optional
        Where to draw; by default in a new figure.
    level : float
        Of the intervals, which only an expansion from `fit` has.
    weighted : bool
        Whether to average over all outputs by their variances, in place of one `output`.

    Returns
    -------
    matplotlib.figure.Figure
        The figure that holds the plot.
    """
    indices = sobol_indices(pce, level, weighted)
    intervals = indices.intervals()
    n_bars = min(len(indices.groups), _MAX_BARS)
    axes, position = _prepare_axes(pce, output, axes, "Sobol indices", 2.0 + 0.32 * n_bars)
    if weighted:
        position = 0
        axes.set_title("All outputs, weighted by variance: Sobol indices", fontsize=11)
    values = indices.values[..., position]
    order = np.argsort(-values[1], kind="stable")[:n_bars]
    rows = np.arange(n_bars)
    heights = np.array([rows - 0.19, rows + 0.19])
    axes.barh(heights[0], values[0, order], 0.38, color=_BLUE, label="First order")
    axes.barh(heights[1], values[1, order], 0.38, color=_ORANGE, label="Total")
    if intervals:
        centres, low, high = (array[:, order, position].ravel() for array in (indices.values, *intervals))
        style = {"fmt": "none", "ecolor": "black", "elinewidth": 0.9, "capsize": 2}
        label = f"{100 * level:g}% interval"
        axes.errorbar(centres, heights.ravel(), xerr=[centres - low, high - centres], label=label, **style)
    axes.set_yticks(rows, [textwrap.fill(indices.labels[i], _LABEL_WIDTH) for i in order], parse_math=False)
    axes.set(xlabel="Share of the variance", xlim=(0, None), ylim=(n_bars - 0.5, -0.5))
    axes.legend(loc="best", frameon=False)
    return axes.figure


def coefficients(pce: Expansion, *, output: str | int = 0, axes: Axes | None = None) -> Figure:
    """The size of each coefficient against its term's total degree. A steady fall shows a smooth model.

    Parameters
    ----------
    pce : Expansion
        The fit.
    output : str or int
        By name or position.
    axes : matplotlib.axes.Axes, optional
        Where to draw; by default in a new figure.

    Returns
    -------
    matplotlib.figure.Figure
        The figure that holds the plot.
    """
    owner = "the" if pce.transform == "none" else "the logarithm's"
    axes, position = _prepare_axes(pce, output, axes, f"decay of {owner} coefficients")
    pce = select_output(pce, position)
    sizes = np.abs(pce.coefficients)
    degrees = pce.basis.indices.sum(axis=1)
    axes.plot(degrees[sizes > 0], sizes[sizes > 0], "o", color=_BLUE, markersize=3.5, alpha=0.6)
    in_output_units = pce.error_estimate is not None and pce.transform == "none"
    error = pce.error_estimate * pce.std if in_output_units else 0
    if error > 0:
        axes.axhline(error, color=_ORANGE, linestyle="--", label="Estimated error of the fit")
        axes.legend(frameon=False)
    axes.set(xlabel="Total degree", ylabel="Size of the coefficient", yscale="log" if sizes.any() else "linear")
    axes.locator_params(axis="x", integer=True)
    return axes.figure


def predictions(
    pce: Expansion,
    points: ArrayLike | None = None,
    values: ArrayLike | None = None,
    *,
    output: str | int = 0,
    axes: Axes | None = None,
) -> Figure:
    """Predicted against observed values: for runs of yours, or by default for those that cross-validation held out.

    Parameters
    ----------
    pce : Expansion
        The fit.
    points : array_like of shape (runs, dimension), optional
        Runs of yours.
    values : array_like of shape (runs,) or (runs, outputs), optional
        The model's values there.
    output : str or int
        By name or position.
    axes : matplotlib.axes.Axes, optional
        Where to draw; by default in a new figure.

    Returns
    -------
    matplotlib.figure.Figure
        The figure that holds the plot.

    Raises
    ------
    ValueError
        If only one of `points` and `values` is given, or neither for an expansion that is not from `fit`.
    """
    if points is not None and values is not None:
        predicted = pce(points)
        pairs = np.array([finite_array("values", values).reshape(predicted.shape), predicted])
        title = "given runs"
    elif points is None and values is None and pce.validation is not None:
        pairs = pce.validation
        title = "runs held out in cross-validation"
    else:
        raise ValueError("give both points and values; only an expansion from `fit` brings held-out runs of its own")
    axes, position = _prepare_axes(pce, output, axes, title, 4.6)
    observed, predicted = pairs if pce.coefficients.ndim == 1 else pairs[..., position]
    axes.axline((observed[0], observed[0]), slope=1, color="#777777", linewidth=0.8)
    axes.plot(observed, predicted, "o", color=_BLUE, markersize=3.5, alpha=0.7)
    axes.set(xlabel="Observed", ylabel="Predicted")
    return axes.figure
