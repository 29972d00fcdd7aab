"""What a file in conf/experiment declares: the kind of trial, its default plot and sizes, and any further metrics.

A built-in kind brings its own metrics. A user's kind describes its columns under `measures` and `checks`.
"""

import dataclasses
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

from csa.validation import check_choice, number

from ..trials import plugins
from ..trials.kind import Kind, current_target, load_kind
from ..trials.metric import CHECK_ROLES, Metric, summarise
from ..trials.settings import Settings, pick
from .groups import built_in, built_in_names
from .schema import check_keys

if TYPE_CHECKING:
    import pandas as pd

_NODE_KEYS = ("name", "_target_", "measures", "plot", "checks", "sizes")
_METRIC_FIELDS = ("label", "column", "over", "at_least", "better", "log", "floor", "limit", "check", "summary")
_DEFAULT_DISPLAY = {"better": "lower", "log": True, "check": "like_error"}  # Of a study's own metric.
_COLUMNS_OF_EVERY_TABLE = ("case", "trial", "trials", "label", "code", "n_samples", "sparsity", "rounding", "columns")
# In every kind of trial, a user's too, these differ between two runs of the same trial or between CPUs.
_NOT_REPEATABLE = ("solve_seconds", "solve_steps", "fit_seconds", "rounding")


@dataclass(frozen=True)
class DefaultPlot:
    """An experiment's default plot."""

    style: str = "curves"
    x: str | None = None  # The axis to use when no swept key is a better one.
    keep_x: bool = False  # Use it even then.
    y: tuple[str, ...] = ()  # The metrics to draw; by default the first.


@dataclass(frozen=True)
class Experiment:
    name: str
    target: str
    metric_fields: dict[str, dict[str, Any]] = field(default_factory=dict)  # For a metric's name, fields of `Metric`.
    plot: DefaultPlot = DefaultPlot()
    # For each of CHECK_ROLES, columns, in which * is a wildcard. Under "rows", what tells one trial's rows apart.
    checks: dict[str, list[str]] = field(default_factory=dict)
    sizes: list[dict[str, Any]] = field(default_factory=list)  # For a profile that has none for this experiment.

    @property
    def kind(self) -> Kind:
        return load_kind(self.target)

    @property
    def _is_built_in_kind(self) -> bool:
        """A folder must be drawn and checked without the user's code, so only our kinds are asked."""
        return not plugins.is_user_target(self.target)

    @cached_property
    def _all_metrics(self) -> dict[str, Metric]:
        metrics = {each.name: each for each in self.kind.metrics} if self._is_built_in_kind else {}
        for name, fields in self.metric_fields.items():
            metric = metrics.get(name) or Metric(name=name, column=name)
            metrics[name] = replace(metric, **_with_tuples({"label": metric.label or name} | fields))
        return metrics

    @cached_property
    def metrics(self) -> dict[str, Metric]:
        """The metrics that are offered for plots and comparisons. The first is the default."""
        return {name: metric for name, metric in self._all_metrics.items() if metric.label}

    @property
    def row_keys(self) -> tuple[str, ...]:
        """The columns that tell the rows of one trial apart."""
        return tuple(self.checks.get("rows", self.kind.row_keys if self._is_built_in_kind else ()))

    def check_role(self, column: str) -> str:
        """How `check` compares a column of the trials table: one of CHECK_ROLES."""
        patterns = [(pattern, role) for role in CHECK_ROLES for pattern in self.checks.get(role, ())]
        patterns += [(metric.column, metric.check) for metric in self._all_metrics.values()]
        return next((role for pattern, role in patterns if fnmatchcase(column, pattern)), "other")

    def is_compared(self, column: str) -> bool:
        """Whether two runs of a trial must agree in this column, for `check`, `merge` and `Results.rerun` alike."""
        return column not in _NOT_REPEATABLE and self.check_role(column) != "ignored"

    def summarise(self, trials: "pd.DataFrame") -> "pd.DataFrame":
        """The kind's summary, with the statistics of the study's own metrics."""
        summary = self.kind.summarise(trials)
        own = [self._all_metrics[name] for name, fields in self.metric_fields.items() if fields.get("summary")]
        if not own:
            return summary
        added = summarise(trials, self.kind.summary_keys, own).drop(columns="trials")
        return summary.merge(added, how="left")

    def with_metrics(self, config: Settings) -> "Experiment":
        """The experiment with the study's own `metrics` among its metrics."""
        if not config["metrics"]:
            return self
        taken = {
            *config,
            *_COLUMNS_OF_EVERY_TABLE,
            *(name for each in self.kind.metrics for name in (each.name, each.column)),
        }
        taken -= set(self.kind.replaceable_metrics)
        metric_fields = dict(self.metric_fields)
        for name, node in config["metrics"].items():
            if not re.fullmatch(r"[^\W\d]\w*", str(name)) or any(fnmatchcase(name, each) for each in taken):
                raise ValueError(f"metrics.{name}: a metric needs a name of one word that no key or column has")
            fields = _DEFAULT_DISPLAY | pick(node, plugins.METRIC_DISPLAY_KEYS)
            if name in self.kind.replaceable_metrics:
                fields.setdefault("label", name)
            fields["summary"] = {f"median_{name}": "median"}
            fields["over"] = list(self.row_keys[:-1])  # A transition's columns count equally, as for its area.
            metric_fields[name] = _validated_fields(fields, f"metrics.{name}")
        return replace(self, metric_fields=metric_fields)

    def as_node(self) -> dict[str, Any]:
        """The inverse of `declared_experiment`."""
        node = dataclasses.asdict(self)
        node = {("measures" if key == "metric_fields" else key): value for key, value in node.items()}
        return {"_target_": node.pop("target")} | node


def _with_tuples(values: Mapping[str, Any]) -> dict[str, Any]:
    return {key: tuple(value) if isinstance(value, list) else value for key, value in values.items()}


def _mapping(values: Any, known: tuple[str, ...], where: str) -> dict[str, Any]:
    """`values`, if it is a mapping with only these keys."""
    if not isinstance(values, Mapping):
        raise ValueError(f"{where} must be a mapping with keys from {', '.join(known)}")
    check_keys(values, known, f"{where}.")
    return dict(values)


def _validated_fields(values: Any, where: str) -> dict[str, Any]:
    fields = _mapping(values or {}, _METRIC_FIELDS, where)
    check_choice(f"direction for {where}.better", fields.get("better") or "lower", ("lower", "higher"))
    check_choice(f"role for {where}.check", fields.get("check", "other"), CHECK_ROLES)
    number(f"{where}.floor", fields.get("floor", 0.0), minimum=0)
    if not isinstance(fields.get("log", False), bool):
        raise ValueError(f"{where}.log must be true or false")
    return fields | ({"label": str(fields["label"])} if "label" in fields else {})


def _from_node(node: Mapping[str, Any]) -> Experiment:
    node = _mapping(plugins.without(node, [plugins.NAME_ARGUMENT]), _NODE_KEYS, "experiment")
    name = node["name"]
    if not re.fullmatch(r"\w[\w.-]*", name) or name in ("figures", "variants"):
        raise ValueError(f"an experiment's name is that of its folder, and {name!r} cannot be one")
    metric_fields = {
        metric: _validated_fields(values, f"experiment.measures.{metric}")
        for metric, values in node.get("measures", {}).items()
    }
    plot_keys = tuple(each.name for each in dataclasses.fields(DefaultPlot))
    plot = DefaultPlot(**_with_tuples(_mapping(node.get("plot", {}), plot_keys, "experiment.plot")))
    checks = _mapping(node.get("checks", {}), (*CHECK_ROLES, "rows"), "experiment.checks")
    return Experiment(name, current_target(node["_target_"]), metric_fields, plot, checks, node.get("sizes", []))


@cache
def built_in_experiment(name: str) -> Experiment:
    check_choice("experiment", name, built_in_names("experiment"))
    return _from_node(built_in("experiment", name))


def declared_experiment(node: Mapping[str, Any]) -> Experiment:
    """A node without a `_target_` of its own stands for the built-in experiment that it names."""
    if node.get("_target_"):
        return _from_node(node)
    given = {key: value for key, value in node.items() if value is not None}
    return _from_node(built_in_experiment(node["name"]).as_node() | given)
