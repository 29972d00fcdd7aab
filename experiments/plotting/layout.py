"""Which key a sweep's plot puts on the x axis, which it colours by, and which become panels."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from csa.validation import choice

from ..analysis.sweep import CONTESTANTS, Sweep

_MAX_COLOURS = 10


@dataclass(frozen=True)
class PlotLayout:
    x: str | None
    measures: tuple[str, ...]
    colour: str | None
    rows: tuple[str, ...]
    columns: tuple[str, ...]

    def variables(self) -> list[str]:
        return list(dict.fromkeys(key for key in (self.x, self.colour, *self.columns, *self.rows) if key))


def _listed(value: Any) -> tuple[Any, ...]:
    return () if value is None else tuple(value) if isinstance(value, list) else (value,)


def assign_roles(sweep: Sweep, figure: Mapping[str, Any]) -> PlotLayout:
    """What `figure` leaves open is chosen here. Every key that varies gets a role, so that no curve hides two cases."""
    experiment = sweep.experiment
    measures = _listed(figure.get("y")) or experiment.plot.y or tuple(experiment.metrics)[:1]
    for name in measures:
        choice("figure.y", name, experiment.metrics)
    x, colour, rows, columns = (
        figure.get("x"),
        figure.get("colour"),
        *map(_listed, map(figure.get, ("rows", "columns"))),
    )
    within = [key for name in measures for key in experiment.metrics[name].over]
    for role, keys in {"x": _listed(x), "colour": _listed(colour), "rows": rows, "columns": columns}.items():
        for key in keys:
            choice(f"figure.{role}", key, dict.fromkeys([*sweep.keys, *(within if role == "x" else ())]))
    if isinstance(x, list) or isinstance(colour, list):
        raise ValueError("figure.x and figure.colour take one key each")
    free = sweep.independent([key for key in (x, colour, *rows, *columns) if key])
    if x is None and (x := _default_x(sweep, free)):
        free.remove(x)
    if colour is None and (colour := _default_colour(sweep, free, x)):
        free.remove(colour)
    if x is None:  # Nothing numeric varies, so the cases stand side by side.
        x = colour
    # The key with the most values runs across, and the others down.
    free.sort(key=lambda key: len(sweep.values(key)), reverse=True)
    if not columns:
        columns, free = tuple(free[:1]), free[1:]
    return PlotLayout(x, measures, colour, (*rows, *free), columns)


def _default_x(sweep: Sweep, free: list[str]) -> str | None:
    plot, numeric = sweep.experiment.plot, [key for key in free if sweep.is_numeric(key)]
    swept = [key for key in numeric if key not in sweep.units]
    if plot.x in free and (plot.keep_x or not swept):
        return plot.x
    if swept or numeric:
        return max(swept or numeric, key=lambda key: len(sweep.values(key)))
    others = [key for key in free if key not in CONTESTANTS]
    return max(others, key=lambda key: len(sweep.values(key))) if others and len(free) > 1 else None


def _default_colour(sweep: Sweep, free: list[str], x: str | None) -> str | None:
    few = [key for key in free if x is None or len(sweep.values(key)) <= _MAX_COLOURS]
    named = [key for key in few if not sweep.is_numeric(key)]
    return next(iter([key for key in CONTESTANTS if key in free] + named + few), None)
