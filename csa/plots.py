"""Plots of an expansion. Each function returns a matplotlib figure, or draws on the `axes` that you pass."""

import textwrap
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from .expansion.expansion import Expansion, independent_indices
from .figure import ShowableFigure
from .validation import finite_array, position_of

__all__ = ["coefficients", "predictions", "sobol"]

_BLUE, _ORANGE = "#0072B2", "#E69F00"
_MAX_BARS = 25
_LABEL_WIDTH = 28


def _canvas(pce: Expansion, output: str | int, axes: Axes | None, title: str, height: float = 3.8) -> tuple[Any, int]:
    position = position_of("output", output, pce.output_names)
    axes = axes or ShowableFigure((5.5, height), layout="constrained").subplots()
    axes.set_title(f"{pce.output_names[position]}: {title}", parse_math=False, fontsize=11)
    axes.set_axisbelow(True)
    axes.grid(color="#E4E4E4")
    return axes, position


def _of(pce: Expansion, values: Any, position: int) -> Any:
    return values if pce.coefficients.ndim == 1 else values[..., position]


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
    indices = independent_indices(pce, level, weighted=weighted)
    count, intervals = min(len(indices.groups), _MAX_BARS), indices.intervals()
    axes, position = _canvas(pce, output, axes, "Sobol indices", 2.0 + 0.32 * count)
    if weighted:
        position = 0
        axes.set_title("All outputs, weighted by variance: Sobol indices", fontsize=11)
    values = indices.values[..., position]
    order, rows = np.argsort(-values[1], kind="stable")[:count], np.arange(count)
    heights = np.array([rows - 0.19, rows + 0.19])
    axes.barh(heights[0], values[0, order], 0.38, color=_BLUE, label="First order")
    axes.barh(heights[1], values[1, order], 0.38, color=_ORANGE, label="Total")
    if intervals:
        centres, low, high = (each[:, order, position].ravel() for each in (indices.values, *intervals))
        style = {"fmt": "none", "ecolor": "black", "elinewidth": 0.9, "capsize": 2}
        label = f"{100 * level:g}% interval"
        axes.errorbar(centres, heights.ravel(), xerr=[centres - low, high - centres], label=label, **style)
    axes.set_yticks(rows, [textwrap.fill(indices.labels[i], _LABEL_WIDTH) for i in order], parse_math=False)
    axes.set(xlabel="Share of the variance", xlim=(0, None), ylim=(count - 0.5, -0.5))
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
    whose = "the" if pce.transform == "none" else "the logarithm's"
    axes, position = _canvas(pce, output, axes, f"decay of {whose} coefficients")
    sizes, degrees = np.abs(_of(pce, pce.coefficients, position)), pce.basis.indices.sum(axis=1)
    axes.plot(degrees[sizes > 0], sizes[sizes > 0], "o", color=_BLUE, markersize=3.5, alpha=0.6)
    in_output_units = pce.error_estimate is not None and pce.transform == "none"
    error = _of(pce, pce.error_estimate * pce.std, position) if in_output_units else 0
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
        pairs, title = np.array([finite_array("values", values).reshape(predicted.shape), predicted]), "given runs"
    elif points is None and values is None and pce.validation is not None:
        pairs, title = pce.validation, "runs held out in cross-validation"
    else:
        raise ValueError("give both points and values; only an expansion from `fit` brings held-out runs of its own")
    axes, position = _canvas(pce, output, axes, title, 4.6)
    observed, predicted = _of(pce, pairs, position)
    axes.axline((observed[0], observed[0]), slope=1, color="#777777", linewidth=0.8)
    axes.plot(observed, predicted, "o", color=_BLUE, markersize=3.5, alpha=0.7)
    axes.set(xlabel="Observed", ylabel="Predicted")
    return axes.figure
