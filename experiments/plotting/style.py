"""Colours, names and saving. The colours, after Okabe and Ito and after Tol, suit colour-blind readers."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import matplotlib.style
import pandas as pd
from matplotlib.figure import Figure

from csa.atomic_write import replacing

_METHOD_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7")
PALETTE = ("#332288", "#DDAA33", "#88CCEE", "#882255", "#999933", "#000000", "#888888")  # For all that is no method.
MARKERS = ("o", "s", "^", "D", "v", "P", "X", "*")
DASHES = ("-", "--", "-.", ":")
WIDTH = 7.2  # Inches: two columns of a journal.

_INPUTS = {"uniform": "Uniform", "normal": "Normal", "beta": "Beta(2, 5)", "exponential": "Exponential"}
POLYNOMIALS = {"uniform": "Legendre", "normal": "Hermite", "beta": "Jacobi", "exponential": "Laguerre"}


class LineStyle(NamedTuple):
    label: str
    colour: str
    marker: str
    dashes: str = "-"

    def line(self) -> dict[str, Any]:
        return {"label": self.label, "color": self.colour, "marker": self.marker, "linestyle": self.dashes}


METHODS = {
    name: LineStyle(label, _METHOD_COLOURS[position], MARKERS[position])
    for position, (name, label) in enumerate(
        {"csa": "CSA", "mc": "MC", "asymptotic": "Asymptotic", "induced": "Induced"}.items()
    )
}

CHALLENGER = LineStyle("", "#000000", "P")

_NO_STAMP: Any = {"pdf": {"CreationDate": None}, "png": {"Software": None}, "svg": {"Date": None}}
_STYLE: Any = {
    "font.size": 8.5,
    "axes.titlesize": 8.5,
    "legend.fontsize": 7.5,
    "legend.frameon": False,
    "axes.linewidth": 0.6,
    "lines.linewidth": 1.3,
    "lines.markersize": 3.2,
    "grid.linewidth": 0.4,
    "grid.color": "#DDDDDD",
    "axes.axisbelow": True,
    "pdf.fonttype": 42,
    "savefig.dpi": 200,
}


def nth_look(position: int, label: str) -> LineStyle:
    return LineStyle(label, PALETTE[position % len(PALETTE)], MARKERS[position % len(MARKERS)])


def plain(text: object) -> str:
    """A user's text, kept from being read as mathematics, or hidden from a legend by a leading underscore."""
    escaped = str(text).replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped


def inputs_name(distribution: str) -> str:
    return _INPUTS.get(distribution, plain(distribution))


def size_label(summary: pd.DataFrame) -> str:
    return f"$d$ = {summary['dimension'].iloc[0]}, degree {summary['degree'].iloc[0]}"


def trial_count(summary: pd.DataFrame) -> str:
    low, high = summary["trials"].min(), summary["trials"].max()
    if low < high:
        return f"{low} to {high} trials"
    return "1 trial" if low == 1 else f"{low} trials"


@contextmanager
def drawing(stem: Path, formats: Sequence[str] = ("png", "pdf")) -> Iterator[Figure]:
    """Yield an empty figure in our style, then save it."""
    stem.parent.mkdir(parents=True, exist_ok=True)
    with matplotlib.style.context(["default", _STYLE]):
        figure = Figure(layout="constrained")
        yield figure
        for suffix in formats:
            with replacing(stem.with_suffix(f".{suffix}")) as temporary:
                figure.savefig(temporary, metadata=_NO_STAMP[suffix])
            figure.set_layout_engine("none")  # The first format settled the layout.
