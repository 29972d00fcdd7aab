"""A metric is one declaration, which feeds a trial's row, the summary, the plots, the comparisons and the check."""

import copy
import math
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

import csa
from csa.plugins import Interface, plugin_error, requested_extras
from csa.validation import Array

from . import plugins
from .fit import Fit
from .problem import Problem, TestSet, test_points_of
from .settings import Settings, cached_on

if TYPE_CHECKING:
    import pandas as pd

# How `check` compares a column, in trials with the same random numbers.
CHECK_ROLES = (
    "ignored",
    "fixed",  # No random number enters it, so it is compared across seeds too.
    "design",  # It describes the points and weights, and is of order one.
    "relative",  # It may move by the row's `rounding`,
    "absolute",  # and this by that times the row's `coefficient_norm`.
    "like_error",  # It may move by the same share of itself as the row's `error`. This is for units unknown to us.
    "residuals",  # As `relative`, but an exact fit must stay close to one.
    "outcomes",  # True or false; the same unless `rounding` could tip it.
    "bookkeeping",  # The same unless `rounding` could tip an outcome anywhere in the trial.
    "other",  # The same but for its last digits.
)
# What a user's metric may ask for. Arrays are copies, so that one metric cannot change what the next one sees.
_ARGUMENTS: dict[str, Callable[["FittedTrial"], Any]] = {
    "predictor": lambda trial: trial.predictor,
    "test_points": lambda trial: trial.test_set.points.copy(),
    "test_values": lambda trial: trial.test_set.values.copy(),
    "model": lambda trial: trial.model,
    "basis": lambda trial: trial.problem.basis if trial.expansion is None else trial.expansion.basis,
    "design": lambda trial: copy.deepcopy(trial.fit.design),
    "coefficients": lambda trial: copy.copy(trial.coefficients),
    "true_coefficients": lambda trial: copy.copy(trial.true_coefficients),
}
USERS_METRIC = Interface(role="metric", arguments=(), extras=tuple(_ARGUMENTS), returns="one finite number")
_WITHOUT_A_FIT = {"basis", "design"}  # All that a trial has for a user's metric, if it fits nothing.
_RECOVERY_TEST_SET = {"test_points": 1000, "test_seed": 0}  # For a user's metric, where the study has no such keys.

# A column of the summary: the name of a pandas aggregation, or a function of the trials and each one's group number.
Aggregator = str | Callable[["pd.DataFrame", "pd.Series"], "pd.Series"]


@dataclass(frozen=True)
class FittedTrial:
    """A fit, with all that is needed to judge it."""

    settings: Settings
    problem: Problem
    fit: Fit
    true_coefficients: Array | None = None  # If the trial recovers a known vector.
    error_scale: float = 1.0  # What errors are divided by.

    @property
    def has_predictor(self) -> bool:
        """False if the trial only draws a design."""
        return self.fit.solution is not None or self.fit.predictor is not None

    @cached_property
    def predictor(self) -> Callable[[Array], Any]:
        if self.fit.predictor is not None:
            return self.fit.predictor
        assert self.fit.solution is not None
        return csa.Expansion(self.problem.basis, self.fit.solution.coefficients)

    @property
    def expansion(self) -> csa.Expansion | None:
        """The predictor, if it is a polynomial chaos expansion."""
        return self.predictor if self.has_predictor and isinstance(self.predictor, csa.Expansion) else None

    @property
    def coefficients(self) -> Array | None:
        if self.fit.solution is not None:
            return self.fit.solution.coefficients
        return None if self.expansion is None else self.expansion.coefficients

    @cached_property
    def model(self) -> Callable[[Array], Any]:
        """The function that was approximated, without noise."""
        if self.problem.model is not None:
            return self.problem.model
        assert self.true_coefficients is not None
        return csa.Expansion(self.problem.basis, self.true_coefficients)

    @cached_property
    def test_set(self) -> TestSet:
        if self.problem.test_set is not None:
            return self.problem.test_set
        points = test_points_of(self.settings | _RECOVERY_TEST_SET)
        return TestSet(points, self.model(points))

    @cached_property
    def predictions(self) -> Array:
        """At the test points."""
        return self.predictor(self.test_set.points)

    @property
    def test_errors(self) -> Array:
        """The predictions less the model's values, in the model's units."""
        return self.predictions - self.test_set.values


@dataclass(frozen=True, kw_only=True)
class Metric:
    """A number that each trial yields."""

    name: str
    column: str  # Of the trials table. It holds a * if `compute` returns a dict of columns.
    label: str = ""  # For an axis. A metric without one is stored and checked, but drawn only on request.
    better: str | None = None  # "lower" or "higher"; None if cases are not ranked by it.
    log: bool = False  # It spans decades: take medians, and draw it on a logarithmic axis.
    floor: float = 0.0  # Values below this are rounding, and count as equal.
    floor_unit: str | None = None  # A column in the metric's units. The floor is times its next power of ten.
    limit: str | None = None  # A column with the least value that can be measured, which is drawn where it matters.
    over: tuple[str, ...] = ()  # If a trial has many rows: the columns to average over first, outermost first.
    at_least: str | None = None  # Of the rows that are averaged last, take only the one where this column is least.
    check: str = "other"  # One of CHECK_ROLES.
    summary: Mapping[str, Aggregator] = field(default_factory=dict, compare=False)  # The summary's columns, by name.
    # It returns None where the metric does not apply. If there is no function, the kind fills the column itself.
    compute: Callable[[FittedTrial], Any] | None = field(default=None, compare=False)

    def floors(self, trials: "pd.DataFrame") -> Array:
        """The floor in each row."""
        sizes = np.abs(np.asarray(trials.get(self.floor_unit, np.ones(len(trials))), float))
        with np.errstate(divide="ignore"):
            return self.floor * 10 ** np.ceil(np.log10(np.nan_to_num(sizes, nan=1.0)))


def evaluate_metrics(trial: FittedTrial, metrics: Iterable[Metric]) -> dict[str, Any]:
    """The trial's row of the table."""
    row: dict[str, Any] = {}
    for metric in metrics:
        value = None if metric.compute is None else metric.compute(trial)
        if isinstance(value, dict):
            row |= value
        elif value is not None:
            row[metric.column] = value
    return row


def summarise(trials: "pd.DataFrame", keys: Sequence[str], metrics: Iterable[Metric]) -> "pd.DataFrame":
    """A row for each case and each value of `keys`, with the number of trials and the metrics' statistics."""
    keys = ["case", *(key for key in keys if key in trials)]
    group = trials.groupby(keys, dropna=False).ngroup()
    groups = trials.groupby(group)
    summary = groups[keys].first().assign(trials=groups.size())
    for metric in metrics:
        if metric.column not in trials:  # It applies to no case, or the trials are older than the metric.
            continue
        for name, statistic in metric.summary.items():
            values = groups[metric.column].agg(statistic) if isinstance(statistic, str) else statistic(trials, group)
            if values.notna().any():
                summary[name] = values
    return summary.reset_index(drop=True)


@cached_on("metrics", for_one_trial=True)
def _users_functions(settings: Settings) -> dict[str, tuple[Callable[..., Any], tuple[str, ...]]]:
    """Each of the case's own metrics, with the arguments that it asks for."""
    nodes = settings.get("metrics", {})
    functions = {name: plugins.build_function("metric", node | {"name": name}) for name, node in nodes.items()}
    return {name: (function, requested_extras(function, USERS_METRIC)) for name, function in functions.items()}


def validate_users_metrics(settings: Settings, *, has_true_coefficients: bool) -> None:
    """Refuse a metric that cannot be imported, or that asks for what this kind of trial lacks."""
    for function, requested in _users_functions(settings).values():
        if not requested:
            raise plugin_error(function, USERS_METRIC, "asks for nothing to measure")
        if "true_coefficients" in requested and not has_true_coefficients:
            problem = "asks for true_coefficients, which only experiment=transition and compressible know"
            raise plugin_error(function, USERS_METRIC, problem)


def warn_of_metrics_that_need_a_fit(settings: Settings) -> None:
    """They may be meant for a study's other experiments, so this is no error."""
    for name, (_, requested) in _users_functions(settings).items():
        if not _WITHOUT_A_FIT.issuperset(requested):
            warnings.warn(f"metrics.{name} stays empty: this experiment has only `basis` and `design`", stacklevel=1)


def users_metrics(settings: Settings) -> list[Metric]:
    """The case's own `metrics`, as far as a trial needs them. The experiment knows how they are shown."""
    return [
        Metric(name=name, column=name, compute=partial(_call_users_metric, function, requested))
        for name, (function, requested) in _users_functions(settings).items()
    ]


def _call_users_metric(function: Callable[..., Any], requested: Sequence[str], trial: FittedTrial) -> float | None:
    if not trial.has_predictor and not _WITHOUT_A_FIT.issuperset(requested):
        return None
    if "coefficients" in requested and trial.coefficients is None:  # The approximator is no polynomial.
        return None
    value = function(**{name: _ARGUMENTS[name](trial) for name in requested})
    array = np.asarray(value)
    if array.size != 1 or array.dtype.kind not in "biuf":
        shown = f"an array of shape {array.shape}" if array.size != 1 else repr(value)
        raise plugin_error(function, USERS_METRIC, f"returned {shown}")
    if not math.isfinite(array.item()):
        raise plugin_error(function, USERS_METRIC, f"returned {array.item()}")
    return float(array.item())
