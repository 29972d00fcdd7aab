"""The tasks of a case, and the functions that they call in a worker."""

import json
import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np

from ..config.study import Case, trial_name
from ..trials import problem
from ..trials.kind import Kind
from ..trials.settings import Settings, TrialId
from .task import Task

# A model whose first value is off is run this often in all. It has changed if it is off by many times its own scatter.
_PROBE_RUNS = 4
_SCATTER_FACTOR = 30.0


def trial_task(case: Case, trial_id: TrialId, test_set: Any) -> Task:
    """Its result is the trial's columns, as JSON."""
    label = f"{trial_name(trial_id)} of {case.description()}"
    return Task(label, _trial, case.experiment.target, case.settings, (trial_id, test_set), trial_id)


def test_set_task(case: Case) -> Task:
    """Its result is the work that the case's trials share, as JSON."""
    return Task(f"the test set of {case.description()}", _test_set, case.experiment.target, test_set_settings(case))


def probe_task(case: Case, stored_value: float) -> Task:
    """Its result says whether the model's value at the probe point has changed."""
    label = f"the probe of {case.description()}"
    return Task(label, _probe, case.experiment.target, test_set_settings(case), (stored_value,))


def test_set_settings(case: Case) -> Settings:
    """The settings that decide the case's test set. They are empty if it has none."""
    return case.experiment.kind.shared_settings(case.settings) or {}


def _trial(kind: Kind, settings: Settings, trial_id: TrialId, test_set: Any) -> bytes:
    columns = kind.trial(settings, trial_id, test_set)
    if len({len(values) for values in columns.values()}) != 1:
        raise ValueError("a trial must return columns, all of one length")
    return _as_json(columns)


def _test_set(kind: Kind, settings: Settings) -> bytes:
    return _as_json(kind.shared(settings))


def _probe(kind: Kind, settings: Settings, stored_value: float) -> bool:
    model, point = problem.runnable_model(settings), problem.probe_point(settings)
    return model_changed(lambda attempt: float(problem.run_model(model, point)[0]), stored_value)


def model_changed(run_model: Callable[[int], float], stored_value: float) -> bool:
    """Whether a model no longer gives a stored value, and not merely because it is random.

    `run_model` is given the number of the attempt.
    """
    with suppress(Exception):  # Some models refuse a single point, and some cannot run on this machine.
        values = [run_model(0)]
        if not agree_to_rounding(values[0], stored_value):
            values += map(run_model, range(1, _PROBE_RUNS))
            return bool(abs(values[0] - stored_value) > _SCATTER_FACTOR * np.ptp(values))
    return False


def agree_to_rounding(first: float, second: float) -> bool:
    """Whether two values of a model differ by no more than another CPU's rounding, in the precision that they have."""
    with np.errstate(over="ignore"):
        is_single = all(float(np.float32(value)) == value for value in (first, second))
    return bool(np.isclose(first, second, rtol=1e-5 if is_single else 1e-10, atol=0))


def _as_json(columns: dict[str, Any]) -> bytes:
    def to_builtin(value: Any) -> Any:
        if isinstance(value, np.ndarray | np.generic):
            return value.tolist()
        raise TypeError(f"a trial's result cannot hold a {type(value).__name__}")

    try:
        return json.dumps(columns, allow_nan=False, separators=(",", ":"), default=to_builtin).encode()
    except ValueError:
        names = [name for name in columns if re.search("NaN|Infinity", json.dumps(columns[name], default=to_builtin))]
        raise ValueError(f"the result holds NaN or infinity, in {', '.join(names)}") from None
