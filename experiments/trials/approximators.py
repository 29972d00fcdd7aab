"""Whole methods: from a model and a budget of runs to a predictor. The default one is a sampler with a solver."""

import copy
import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

import csa
from csa.basis import checked_points
from csa.plugins import Interface, plugin_error, requested_extras
from csa.solvers import is_regressor
from csa.solvers.sklearn_regressor import seeded_clone
from csa.validation import Array

from . import plugins
from .fit import Fit, Streams, design_of, draw_system, solve_system
from .problem import Problem, run_model
from .settings import Settings, cached_on

DEFAULT_APPROXIMATOR = "pce"
APPROXIMATOR = Interface(
    role="approximator",
    arguments=("model", "inputs", "n_samples", "rng"),
    extras=("basis", "design"),
    returns="a function that maps points of shape (n, inputs) to n values",
)


class OverBudgetError(ValueError):
    """An approximator has run the model more often than `n_samples` allows."""


class CountedModel:
    """The model as an approximator sees it: with the problem's noise, and only for `budget` runs."""

    def __init__(self, problem: Problem, budget: int, noise_rng: np.random.Generator) -> None:
        self.fixed_design = problem.fixed_design
        self.points: list[Array] = []
        self.seconds = 0.0
        self._problem = problem
        self._budget = budget
        self._noise_rng = noise_rng
        self._n_asked = 0
        self._is_closed = False

    def __call__(self, points: Any) -> Array:
        values = self.without_noise(checked_points(self._problem.basis, points))
        return values + self._problem.noise * self._noise_rng.standard_normal(len(values))

    def __deepcopy__(self, memo: Any) -> "CountedModel":
        return self  # Runs of a copy would not be counted.

    def __reduce__(self) -> Any:
        raise TypeError("an approximator's model cannot go to another process, where its runs would not be counted")

    def without_noise(self, points: Array) -> Array:
        if self._is_closed:
            raise OverBudgetError("the predictor ran the model; only the approximator itself may")
        self._n_asked += len(points)
        self._enforce_budget()
        if not len(points):
            return np.empty(0)
        assert self._problem.model is not None
        started = time.perf_counter()
        values = run_model(self._problem.model, points)
        self.seconds += time.perf_counter() - started
        self.points.append(points.copy())
        return values

    def close(self) -> None:
        """Allow no further run. An approximator that caught the error for going over its budget fails here."""
        self._is_closed = True
        self._enforce_budget()

    def _enforce_budget(self) -> None:
        if self._n_asked > self._budget:
            raise OverBudgetError(
                f"the approximator asked for {self._n_asked} model runs, which is over its budget of "
                f"n_samples={self._budget}"
            )


def is_default_approximator(config: Settings) -> bool:
    """Whether the fit is `method`'s design with `solver`'s solve. That choice adds no setting."""
    node = config["approximator"]
    if node.get("_target_"):
        return False
    if node["name"] != DEFAULT_APPROXIMATOR or plugins.options(node):
        raise ValueError("an approximator needs a _target_, but for pce, whose options are `method` and `solver`")
    return True


@cached_on("approximator", for_one_trial=True)
def approximator_of(settings: Settings) -> Callable[..., Any]:
    """The function that the case's `approximator` names. A scikit-learn regressor is wrapped in one."""
    built = plugins.build_function("approximator", settings["approximator"], or_else=is_regressor)
    return _regressor_as_approximator(built) if is_regressor(built) else built


def _regressor_as_approximator(regressor: Any) -> Callable[..., Any]:
    def fit_regressor(model: Any, inputs: Any, n_samples: int, rng: np.random.Generator, design: csa.Design) -> Any:
        return seeded_clone(regressor, rng).fit(design.points, model(design.points))

    return fit_regressor


def takes_design(settings: Settings) -> bool:
    """Whether the case's `approximator` uses the points of `method`. A wrong signature raises a ValueError."""
    return "design" in requested_extras(approximator_of(settings), APPROXIMATOR)


def fit_problem(settings: Settings, problem: Problem, n_samples: int, streams: Streams) -> Fit:
    """Fit the problem's model from at most `n_samples` runs, by the case's approximator."""
    model = CountedModel(problem, n_samples, streams.noise)
    method = _call_approximator if "approximator" in settings else _sample_and_solve
    started = time.perf_counter()
    fit = method(settings, problem, model, n_samples, streams)
    seconds = time.perf_counter() - started - model.seconds
    model.close()
    return replace(fit, fit_seconds=seconds)


def _sample_and_solve(
    settings: Settings, problem: Problem, model: CountedModel, n_samples: int, streams: Streams
) -> Fit:
    system = draw_system(settings, problem, n_samples, streams)
    exact_y = system.design.weigh(model.without_noise(system.design.points))
    return solve_system(settings, problem, system, exact_y, streams.solver)


def _call_approximator(
    settings: Settings, problem: Problem, model: CountedModel, n_samples: int, streams: Streams
) -> Fit:
    function = approximator_of(settings)
    requested = requested_extras(function, APPROXIMATOR)
    extras: dict[str, Any] = {"basis": problem.basis} if "basis" in requested else {}
    design = None
    rng = streams.design
    if "design" in requested:
        design = design_of(settings, problem, n_samples, streams.design)
        extras["design"] = copy.deepcopy(design)  # The approximator may change it.
        rng = streams.solver

    returned = function(model, problem.basis.inputs, n_samples, rng, **extras)
    model.close()

    predictor = returned if callable(returned) else getattr(returned, "predict", None)
    if predictor is None:
        raise plugin_error(function, APPROXIMATOR, f"returned a {type(returned).__name__}, which cannot predict")
    if not model.points:
        raise plugin_error(function, APPROXIMATOR, "never ran the model")
    points = np.vstack(model.points)
    if design is None or not np.array_equal(points, design.points):
        design = csa.Design(points)
    if isinstance(predictor, csa.Expansion) and predictor.coefficients.ndim == 1:
        return Fit(design, predictor)
    return Fit(design, _checked_predictor(predictor, function))


def _checked_predictor(predictor: Callable[[Array], Any], approximator: Any) -> Callable[[Array], Array]:
    def predict(points: Array) -> Array:
        returned = predictor(np.array(points, dtype=float))
        if isinstance(returned, tuple | Mapping):
            raise plugin_error(approximator, APPROXIMATOR, f"has a predictor that returns a {type(returned).__name__}")
        try:
            return csa.Design(points).weigh(returned)
        except ValueError as error:
            raise plugin_error(approximator, APPROXIMATOR, f"has a predictor with bad values: {error}") from None

    return predict
