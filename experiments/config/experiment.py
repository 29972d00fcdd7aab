"""What a file in conf/experiment declares: the kind of trial, and how its results are judged, checked and drawn.

None of this decides a result, so it stands apart from the kind's module, and an edit to it recomputes nothing.
"""

import dataclasses
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

from csa.validation import choice

from ..trials.kind import Kind, load_kind
from ..trials.plugins import NAME_ARGUMENT
from .groups import built_in, built_in_names
from .schema import unknown_key


@dataclass(frozen=True)
class Metric:
    """A number that each trial yields."""

    label: str
    column: str
    over: tuple[str, ...] = ()  # If a trial has many rows: the columns to average over first, outermost first.
    at_least: str | None = None  # Of the rows that are averaged last, take only the one where this column is least.
    better: str | None = None  # "lower" or "higher"; None if cases are not ranked by it.
    log: bool = False  # It spans decades: take medians, and draw it on a logarithmic axis.
    floor: float = 0.0  # Values below this are rounding, and count as equal.
    limit: str | None = None  # A column with the least value that can be measured, which is drawn where it matters.


@dataclass(frozen=True)
class Plot:
    style: str = "curves"
    x: str | None = None  # The axis to use when no swept key is a better one.
    keep_x: bool = False  # Use it even then.
    y: tuple[str, ...] = ()  # The measures to draw; by default the first.


@dataclass(frozen=True)
class Checks:
    """How `check` compares each column of the trials table. A name may hold a *.

    A column that is not listed must be the same but for its last digits, in trials with the same random numbers.
    """

    fixed: tuple[str, ...] = ()  # No random number enters these, so they are compared across seeds too.
    design: tuple[str, ...] = ()  # These describe the points and weights, and are of order one.
    relative: tuple[str, ...] = ()  # These may move by the row's `rounding`,
    absolute: tuple[str, ...] = ()  # and these by that times its `coefficient_norm`.
    residuals: tuple[str, ...] = ()  # As `relative`, but an exact fit must stay close to one.
    outcomes: tuple[str, ...] = ()  # True or false; the same unless `rounding` could tip them.
    bookkeeping: tuple[str, ...] = ()  # The same unless `rounding` could tip an outcome anywhere in the trial.
    ignored: tuple[str, ...] = ()
    rows: tuple[str, ...] = ()  # What tells the rows of one trial apart.


@dataclass(frozen=True)
class Experiment:
    name: str
    target: str
    measures: dict[str, Metric] = field(default_factory=dict)  # The first is the default.
    plot: Plot = Plot()
    checks: Checks = Checks()
    sizes: list[dict[str, Any]] = field(default_factory=list)  # For a profile that has none for this experiment.

    @property
    def kind(self) -> Kind:
        return load_kind(self.target)

    @property
    def metrics(self) -> dict[str, Metric]:
        return self.measures

    @property
    def row_keys(self) -> tuple[str, ...]:
        return self.checks.rows

    def check_role(self, column: str) -> str:
        roles = ("ignored", "fixed", "design", "relative", "absolute", "residuals", "outcomes", "bookkeeping")
        return next((r for r in roles if any(fnmatchcase(column, p) for p in getattr(self.checks, r))), "other")

    def summarise(self, trials: Any) -> Any:
        return self.kind.summarise(trials)

    def as_node(self) -> dict[str, Any]:
        """The inverse of `declared_experiment`."""
        node = dataclasses.asdict(self)
        return {"_target_": node.pop("target")} | node


def _filled(cls: type, values: Any, where: str) -> Any:
    known = [each.name for each in dataclasses.fields(cls)]
    if not isinstance(values, Mapping):
        raise ValueError(f"{where} must be a mapping with keys from {', '.join(known)}")
    for key in values:
        if key not in known:
            raise unknown_key(key, known, f"{where}.")
    return cls(**{key: tuple(value) if isinstance(value, list) else value for key, value in values.items()})


def _from_node(node: Mapping[str, Any]) -> Experiment:
    known = ["name", "_target_", "measures", "plot", "checks", "sizes"]
    for key in node:
        if key not in (*known, NAME_ARGUMENT):
            raise unknown_key(key, known, "experiment.")
    if not re.fullmatch(r"\w[\w.-]*", node["name"]) or node["name"] in ("figures", "variants"):
        raise ValueError(f"an experiment's name is that of its folder, and {node['name']!r} cannot be one")
    measures = {
        name: _filled(Metric, {"label": name, "column": name} | (values or {}), f"experiment.measures.{name}")
        for name, values in node.get("measures", {}).items()
    }
    for measure in measures.values():
        choice("direction", measure.better or "lower", dict.fromkeys(("lower", "higher")))
    plot = _filled(Plot, node.get("plot", {}), "experiment.plot")
    checks = _filled(Checks, node.get("checks", {}), "experiment.checks")
    return Experiment(node["name"], node["_target_"], measures, plot, checks, node.get("sizes", []))


@cache
def built_in_experiment(name: str) -> Experiment:
    choice("experiment", name, dict.fromkeys(built_in_names("experiment")))
    return _from_node(built_in("experiment", name))


def declared_experiment(node: Mapping[str, Any]) -> Experiment:
    """A node without a `_target_` of its own stands for the built-in experiment that it names."""
    if node.get("_target_"):
        return _from_node(node)
    given = {key: value for key, value in node.items() if value is not None}
    return _from_node(built_in_experiment(node["name"]).as_node() | given)
