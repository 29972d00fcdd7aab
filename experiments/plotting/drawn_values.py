"""A digest of the numbers that a figure draws, by which `check` sees that a figure has changed.

Pixels would not do, since they differ with the fonts and with matplotlib's version.
"""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import QuadMesh
from matplotlib.figure import Figure

from csa.validation import Array

_COLUMNS = ["panel", "element", "points", "mean_x", "mean_y", "mean_xy", "geometric_mean_y"]


def values_path(image: Path) -> Path:
    """The file beside a figure that holds its `drawn_values`."""
    return image.with_suffix(".values.csv")


def drawn_values(figure: Figure) -> pd.DataFrame:
    """A row for each line, band and colour mesh: the number of its points, and means of their absolute values."""
    rows = []
    panels = [axes for axes in figure.axes if axes.get_label() != "<colorbar>"]
    for panel, axes in enumerate(panels, start=1):
        for element, points in _elements(axes):
            x, y = np.abs(points[np.isfinite(points).all(axis=1)]).T
            if len(x):
                geometric_mean = np.exp(np.log(y[y > 0]).mean()) if y.any() else 0.0
                rows.append((panel, element, len(x), x.mean(), y.mean(), (x * y).mean(), geometric_mean))
    return pd.DataFrame(rows, columns=_COLUMNS)


def _elements(axes: Axes) -> Iterator[tuple[str, Array]]:
    """Each with its points, of shape (points, 2). Those of a mesh are each cell's position and value."""
    for line in axes.lines:
        yield "line", np.asarray(line.get_xydata(), float)
    for collection in axes.collections:
        if isinstance(collection, QuadMesh):
            values: np.ndarray = np.ma.array(collection.get_array(), float).filled(np.nan).ravel()
            yield "mesh", np.column_stack([np.arange(len(values)), values])
        elif vertices := [np.asarray(path.vertices, float) for path in collection.get_paths()]:
            yield "band", np.unique(np.vstack(vertices), axis=0)  # How a polygon is closed is matplotlib's affair.
