"""The numbers that a figure draws: in full for its readers, and as a digest by which `check` sees a change.

Pixels would not do for that, since they differ with the fonts and with matplotlib's version.
"""

from collections.abc import Iterator
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection, QuadMesh
from matplotlib.container import BarContainer, ErrorbarContainer
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from csa.validation import Array

_COLUMNS = ["panel", "curve", "x", "y", "low", "high"]
_DIGEST_COLUMNS = ["panel", "element", "points", "mean_x", "mean_y", "mean_xy", "geometric_mean_y"]
_NOTED: WeakKeyDictionary[Artist, dict[str, Any]] = WeakKeyDictionary()


def note_numbers(artist: Artist, **columns: Any) -> None:
    """Keep the columns that cannot be read from the artist, such as a line's interval."""
    _NOTED[artist] = columns


def drawn_numbers(figure: Figure) -> pd.DataFrame:
    """A row for each point. A map's cell has its value under `low` and `high`. Twin axes are one panel."""
    panels: dict[Any, list[Axes]] = {}
    for axes in figure.axes:
        if axes.get_label() != "<colorbar>":
            panels.setdefault(axes.get_subplotspec() or axes, []).append(axes)
    rows = []
    for panel, twins in enumerate(panels.values(), start=1):
        found = [each for axes in twins for each in _curves(axes)]
        for position, (label, columns) in enumerate(found, start=1):
            is_named = label and not label.startswith("_")
            name = label.replace(r"\$", "$").strip() if is_named else f"curve {position}"
            points = pd.DataFrame(columns).dropna(subset=["x", "y"])
            rows += points.assign(panel=panel, curve=name).to_dict("records")
    return pd.DataFrame(rows, columns=_COLUMNS)


def _curves(axes: Axes) -> Iterator[tuple[Any, dict[str, Any]]]:
    """The label and the columns of each."""
    contained = {part for container in axes.containers for part in container.get_children()}
    for artist in axes.get_children():
        if artist not in contained and (columns := _points(axes, artist) | _NOTED.get(artist, {})):
            yield "map" if isinstance(artist, QuadMesh) else artist.get_label(), columns
    for container in axes.containers:
        if isinstance(container, BarContainer):
            is_upright = container.orientation == "vertical"
            places = [bar.get_center()[0 if is_upright else 1] for bar in container]
            x, y = (places, container.datavalues) if is_upright else (container.datavalues, places)
            yield container.get_label(), {"x": x, "y": y}
        elif container[0] is not None:
            columns = _points(axes, container[0])
            if isinstance(container, ErrorbarContainer) and container.has_yerr:
                ends = [bar[:, 1] if len(bar) else [np.nan] * 2 for bar in container[2][-1].get_segments()]
                if len(ends) == len(columns["x"]):  # With `errorevery`, only some points have a bar.
                    columns["low"], columns["high"] = np.reshape(ends, (-1, 2)).T
            yield container.get_label(), columns


def _points(axes: Axes, artist: Artist) -> dict[str, Any]:
    if isinstance(artist, Line2D) and artist.get_transform() == axes.transData:
        points = artist.get_xydata()
    elif isinstance(artist, PathCollection):
        points = artist.get_offsets()
    else:
        return {}
    unmasked: np.ndarray = np.ma.array(points, float).filled(np.nan)
    x, y = unmasked.reshape(-1, 2).T
    return {"x": x, "y": y}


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
    return pd.DataFrame(rows, columns=_DIGEST_COLUMNS)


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
