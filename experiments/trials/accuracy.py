"""Accuracy studies: the error of an approximation to a model, against the number of model runs."""

import math
import warnings
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

import csa
from csa.models.benchmarks import Benchmark
from csa.plugins import requested_extras
from csa.validation import check_matrix_size

from . import plugins
from .approximators import fit_problem, is_default_approximator, takes_design
from .fit import FIT_KEYS, FitOptions, Streams, validate_fit, warm_up_fit, weight_setting
from .kind import DryRunTrial, SingleFitKind, metrics_setting
from .metric import FittedTrial, validate_users_metrics
from .options import REQUIRED, one_of, option, whole
from .problem import (
    BASIS_KEYS,
    FIELD_KEYS,
    MODEL,
    TEST_POINT_KEYS,
    Problem,
    RunTable,
    TestSet,
    basis_of,
    error_scale_of,
    highest_degree,
    model_inputs,
    model_of,
    probe_point,
    problem_of,
    root_mean_square,
    run_model,
    runnable_model,
    test_points_of,
)
from .samplers import validate_sampler
from .settings import MODEL_OF_INPUTS, Columns, Settings, TrialId, pick, streams
from .solvers import SOLVER_KEYS, solve_memory, warn_if_no_fit_exists

_DRY_RUN_TEST_POINTS = 200
_MIN_TEST_ROWS = 2  # Of a table. The relative error divides by their standard deviation.
_APPROXIMATOR_MEMORY = 500_000_000  # A guess, for a method whose arrays we do not see.
_KRIGING = "csa_experiments.trials.surrogate_methods.kriging"

_MAX_TERMS = 1300  # The default degree keeps the basis this small, so that a trial takes a fraction of a second.
_SAMPLE_COUNTS = (25, 50, 100, 200, 400)
_SAMPLE_SHARES = (0.2, 0.4, 0.6, 0.8)  # Of the terms or a table's rows, as sample counts where those are too few.


@dataclass
class AccuracyOptions(FitOptions):
    sigma: float | None = None
    correlation_length: float = 0.1
    field_mean: float = 0.1
    mode_sign: str = option("positive", one_of("positive", "negative"))
    test_points: int = option(REQUIRED, whole(1))
    test_seed: int = option(0, whole(0))


class Accuracy(SingleFitKind):
    """Any model, by any approximator."""

    Options = AccuracyOptions
    keys: tuple[str, ...] = (*BASIS_KEYS, *FIT_KEYS, "model", *FIELD_KEYS, "test_points", "test_seed")
    relative_errors: bool  # Whether errors are divided by the model's standard deviation.

    def to_inspect(self, config: Settings) -> Settings:
        return {} if is_default_approximator(config) else pick(config, ["approximator"])

    def inspect(self, settings: Settings) -> dict[str, Any]:
        found: dict[str, Any] = {}
        if "model" in settings:
            inputs = model_inputs(settings["model"])
            model = model_of(settings)
            found["n_inputs"] = None if inputs is None else len(inputs)
            found["n_rows"] = model.n_distinct if isinstance(model, RunTable) else None
        if "approximator" in settings:
            found["takes_design"] = takes_design(settings)
        return found

    def completed(self, config: Settings, found: Any, given: Collection[str]) -> Settings:
        """`method` becomes None if no design is drawn. Unless it is given, a table or an approximator may choose it."""
        is_table = found.get("n_rows") is not None
        if not is_table and not found.get("takes_design", True):
            return config | {"method": None}
        preferred = "mc" if is_table else config["approximator"].get(plugins.DEFAULT_METHOD)
        if preferred and "method" not in given and config["method"]["name"] == "csa":
            return config | {"method": {"name": preferred, "_target_": None}}
        return config

    def settings(self, config: Settings) -> Settings:
        unused = set(FIELD_KEYS) if config["model"].get("_target_") else set()
        if is_default_approximator(config):
            added = weight_setting(config)
        else:
            unused.update(SOLVER_KEYS)
            if not config["method"]:
                unused.update(["method", "gaussian_radius"])
            added = {"approximator": plugins.without(config["approximator"], [plugins.DEFAULT_METHOD])}
        return pick(config, [key for key in self.keys if key not in unused]) | added | metrics_setting(config)

    def validate(self, settings: Settings, largest: TrialId) -> None:
        model = model_of(settings)
        requested_extras(model, MODEL)  # It refuses a wrong signature.
        if isinstance(model, Benchmark) and len(model.inputs) != settings["dimension"]:
            name = settings["model"]["name"]
            count = len(model.inputs)
            raise ValueError(f"model {name} has {count} inputs; set dimension={count}, or use experiment=convergence")
        if isinstance(model, RunTable):
            _validate_table(settings, model, largest["n_samples"])
        check_matrix_size(settings["test_points"], settings["dimension"])
        validate_users_metrics(settings, has_true_coefficients=False)
        if "solver" in settings:
            validate_fit(settings)
            warn_if_no_fit_exists(settings, largest["n_samples"], len(basis_of(settings)))
        elif "method" in settings:
            validate_sampler(settings, basis_of(settings))

    def memory_estimate(self, settings: Settings, largest: TrialId) -> int:
        n_terms = len(basis_of(settings))
        test_set = 8 * 4 * settings["test_points"] * (settings["dimension"] + 4)
        if "solver" not in settings:
            return _APPROXIMATOR_MEMORY + _kriging_memory(settings, largest["n_samples"]) + test_set
        return solve_memory(largest["n_samples"], n_terms, with_gramian=settings["objective"] != "plain") + test_set

    def warm_up(self, settings: Settings) -> None:
        if "solver" in settings:
            warm_up_fit(settings)
        if "approximator" in settings:
            takes_design(settings)
        validate_users_metrics(settings, has_true_coefficients=False)
        model_of(settings)
        test_points_of(settings)

    def dry_run_trial(self, settings: Settings) -> DryRunTrial:
        count = min(settings["test_points"], _DRY_RUN_TEST_POINTS)
        stand_in = {"values": np.ones(count), "floor": [0.0], "probe": [0.0]}
        return DryRunTrial(settings | {"test_points": count}, stand_in)

    def shared_settings(self, settings: Settings) -> Settings:
        return pick(settings, ("model", *FIELD_KEYS, *TEST_POINT_KEYS))

    def shared(self, settings: Settings) -> Columns:
        """The model on the test set, its own error there if it can tell, and its value at the probe point."""
        model = model_of(settings)
        if isinstance(model, RunTable):  # Each trial has a test set of its own.
            return {}
        points = test_points_of(settings)
        values = run_model(runnable_model(settings), np.vstack([points, probe_point(settings)]))
        floor = root_mean_square(model.error_estimate(points)) if isinstance(model, csa.models.Diffusion) else 0.0
        return {"values": values[:-1].tolist(), "floor": [floor], "probe": [float(values[-1])]}

    def fit(self, settings: Settings, trial_id: TrialId, shared: Any) -> FittedTrial:
        n_samples = trial_id["n_samples"]
        rngs = Streams(*streams(self.name, settings, trial_id, 3))
        problem = _problem(settings, shared, n_samples, rngs.design)
        fit = fit_problem(settings, problem, n_samples, rngs)
        assert problem.test_set is not None
        error_scale = error_scale_of(problem.test_set.values) if self.relative_errors else 1.0
        return FittedTrial(settings, problem, fit, error_scale=error_scale)


class Diffusion(Accuracy):
    """As in the paper: absolute errors, and inputs and sizes from the study and its profile."""

    name = "diffusion"
    relative_errors = False

    def validate(self, settings: Settings, largest: TrialId) -> None:
        if isinstance(model_of(settings), RunTable):
            raise ValueError("a table of runs has inputs of its own; use experiment=convergence")
        super().validate(settings, largest)


class Convergence(Accuracy):
    """Relative errors, and by default the model's own inputs, with sizes that suit their number."""

    name = "convergence"
    relative_errors = True

    def to_inspect(self, config: Settings) -> Settings:
        model = pick(config, ["model"]) if config["model"].get("_target_") else {}
        return super().to_inspect(config) | model

    def completed(self, config: Settings, found: Any, given: Collection[str]) -> Settings:
        config = super().completed(config, found, given)
        model = config["model"]
        n_inputs = found.get("n_inputs")
        if n_inputs is not None:
            if config["dimension"] not in (None, n_inputs):
                raise ValueError(f"model {model['name']} has {n_inputs} inputs, not dimension={config['dimension']}")
            if "distribution" not in given and config["distribution"]["name"] == "uniform":
                config = config | {"distribution": {"name": "own", MODEL_OF_INPUTS[config["seed_rule"]]: model}}
        if found.get("n_rows") and "test_points" in given:
            warnings.warn("test_points has no effect on a table, whose other rows are the test set", stacklevel=1)
        listed = config["distribution"].get("inputs")
        dimension = n_inputs or config["dimension"] or (len(listed) if isinstance(listed, list) else 2)
        sizes = _default_sizes(dimension, config["degree"], found.get("n_rows"))
        return config | {key: value for key, value in sizes.items() if config[key] is None}


def _kriging_memory(settings: Settings, n_samples: int) -> int:
    """Kriging holds a few matrices of correlations between the runs, and those between them and the test points."""
    is_kriging = settings.get("approximator", {}).get("_target_") == _KRIGING
    return 8 * 4 * n_samples * max(n_samples, settings["test_points"]) if is_kriging else 0


def _default_sizes(dimension: int, degree: int | None, n_rows: int | None) -> Settings:
    """Every sample count is below the number of terms, so that an exact fit exists, and below a table's rows."""
    if degree is None:
        degree = highest_degree(dimension, _MAX_TERMS)
    n_terms = math.comb(dimension + degree, degree)
    limit = min(n_terms, n_rows or n_terms)
    counts = [count for count in _SAMPLE_COUNTS if count <= _SAMPLE_SHARES[-1] * limit]
    if len(counts) < len(_SAMPLE_SHARES):
        counts = [max(round(share * limit), 1) for share in _SAMPLE_SHARES]
    return {"dimension": dimension, "degree": degree, "n_samples": counts, "sigma": 1.0}


def _problem(settings: Settings, shared: Any, n_samples: int, rng: np.random.Generator) -> Problem:
    problem = problem_of(settings)
    model = model_of(settings)
    if isinstance(model, RunTable):
        return model.split(problem, n_samples, rng)
    test_set = TestSet(test_points_of(settings), np.asarray(shared["values"]), shared["floor"][0], shared["probe"][0])
    return replace(problem, model=runnable_model(settings), test_set=test_set)


def _validate_table(settings: Settings, table: RunTable, n_samples: int) -> None:
    reason = "needs model runs at new points, and a table has only its rows"
    method = settings.get("method")
    if method is not None and (method["name"] != "mc" or method.get("_target_")):
        raise ValueError(f"method {method['name']} {reason}; leave `method` out, for a random choice of rows")
    approximator = settings.get("approximator", {})
    if plugins.is_user_target(approximator.get("_target_")) and not takes_design(settings):
        raise ValueError(
            f"approximator {approximator['name']} {reason}; to train on given rows, give it a parameter `design` and "
            "call model(design.points)"
        )
    if n_samples > table.n_distinct - _MIN_TEST_ROWS:
        raise ValueError(
            f"n_samples={n_samples} leaves fewer than {_MIN_TEST_ROWS} of the table's {table.n_distinct} distinct "
            "points to test on"
        )
