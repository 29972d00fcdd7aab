"""A case's problem: its inputs, basis, model, noise and test set. Each part is built once in a process."""

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

import csa
from csa.basis import space_of, standard_points
from csa.basis.indices import checked_indices
from csa.basis.spaces import ProductSpace
from csa.inputs.domains import Domain
from csa.inputs.joint import as_inputs
from csa.plugins import Interface, plugin_error
from csa.theory import sparsity_factor
from csa.validation import Array

from . import plugins
from .settings import MODEL_OF_INPUTS, Settings, cached_on, pick

Model = Callable[[Array], Any]
MODEL = Interface(
    role="model", arguments=("points",), returns="one number for each row; points[:, 0] is the first input"
)

BASIS_KEYS = ("distribution", "dimension", "degree", "index_set")
FIELD_KEYS = ("sigma", "correlation_length", "field_mean", "mode_sign")  # Of the paper's diffusion model.
TEST_POINT_KEYS = ("distribution", "dimension", "test_points", "test_seed")
_MAX_DEFAULT_DEGREE = 30  # The paper's highest, in more than one dimension.
_CONSTANT_BASIS: Settings = {"degree": 0, "index_set": {"_target_": "csa.total_degree"}}

_model_caches: list[Callable[[Settings], Model]] = []


@dataclass(frozen=True)
class TestSet:
    """The points at which a fit is judged, and the model's values there."""

    points: Array
    values: Array
    model_floor: float = 0.0  # The model's own error at these points, if it can tell.
    model_probe: float = 0.0  # Its value at `probe_point`, by which `check` sees a changed model.


@dataclass(frozen=True)
class Problem:
    """What is to be approximated. A trial that recovers a known vector has no model and no test set."""

    basis: csa.Basis
    noise: float = 0.0  # The standard deviation of the Gaussian noise that is added to each value.
    model: Model | None = None
    test_set: TestSet | None = None
    fixed_design: csa.Design | None = None  # The only points to train on, if the model is a table of runs.


@dataclass(frozen=True, eq=False)
class RunTable:
    """A model that is known only at its rows. Each trial trains on some of them, and tests on the others."""

    inputs: Any
    points: Array
    values: Array
    weights: Array

    @property
    def n_distinct(self) -> int:
        """The number of points, with repeated runs counted once."""
        return len(set(self._point_ids))

    @functools.cached_property
    def _point_ids(self) -> Array:
        return np.unique(self.points, axis=0, return_inverse=True)[1].ravel()

    @functools.cached_property
    def _value_at(self) -> dict[tuple[float, ...], float]:
        return dict(zip(map(tuple, self.points), self.values, strict=True))

    def __call__(self, points: Array) -> Array:
        if np.array_equal(points, self.points):  # Repeated runs keep their own values.
            return self.values.copy()
        try:
            return np.array([self._value_at[tuple(point)] for point in points])
        except KeyError:
            raise ValueError("a table cannot be run at new points; use the points of `design`") from None

    def rows(self, positions: Array) -> "RunTable":
        return RunTable(self.inputs, self.points[positions], self.values[positions], self.weights[positions])

    def split(self, problem: Problem, n_samples: int, rng: np.random.Generator) -> Problem:
        """The problem of predicting the other points from `n_samples` random rows. Only those can be run."""
        order = rng.permutation(len(self.values))
        chosen, others = order[:n_samples], order[n_samples:]
        training = self.rows(chosen)
        is_repeat = np.isin(self._point_ids[others], self._point_ids[chosen])  # These would flatter the fit.
        test = self.rows(others[~is_repeat])
        return replace(
            problem,
            model=training,
            fixed_design=csa.Design(training.points, training.weights),
            test_set=TestSet(test.points, test.values, model_probe=float(self.values.mean())),
        )


def is_table(model: Settings) -> bool:
    """Whether a model's node is that of a `RunTable`."""
    return model.get("_target_") == "csa_experiments.trials.table_model.read_table"


def problem_of(settings: Settings) -> Problem:
    """The problem without a model."""
    return Problem(basis_of(settings), settings.get("noise", 0.0))


@cached_on("model", "dimension", *FIELD_KEYS)
def model_of(settings: Settings) -> Model:
    """The model. The paper's takes its parameters from the study's own keys, and any other from its node."""
    node = settings["model"]
    if node.get("_target_") or node["name"] != "diffusion":
        return plugins.build_function("model", node)
    if options := plugins.options(node):
        raise ValueError(f"model diffusion has no {', '.join(options)}; its keys are {', '.join(FIELD_KEYS)}")
    return csa.models.Diffusion(settings["dimension"], *(settings[key] for key in FIELD_KEYS))


@contextmanager
def caching_with(cached_model: Callable[[Settings], Model]) -> Iterator[None]:
    """Meanwhile, this function of a model's settings supplies each model that has `_cache_: true`."""
    _model_caches.append(cached_model)
    try:
        yield
    finally:
        _model_caches.pop()


def runnable_model(settings: Settings) -> Model:
    """The model to call: `model_of`, behind the cache of runs if it asks for that."""
    if _model_caches and settings["model"].get(plugins.CACHE):
        return _model_caches[-1](pick(settings, ("model", "dimension", *FIELD_KEYS)))
    return model_of(settings)


def model_inputs(node: Settings) -> Any:
    """The attribute `inputs` of the model with this node: a list or a dict of distributions, or None."""
    if not node.get("_target_"):
        return None
    model = model_of({"model": node})
    inputs = getattr(model.func if isinstance(model, functools.partial) else model, "inputs", None)
    if inputs is not None and not isinstance(inputs, Mapping | list | tuple):
        raise ValueError(f"the inputs of model {node['name']} must be a list or a dict of distributions")
    return inputs


@cached_on("distribution", "dimension")
def distributions_of(settings: Settings) -> Any:
    """The inputs' distributions, or their ball or simplex. A short list is repeated up to the dimension."""
    node = settings["distribution"]
    dimension = settings["dimension"]
    for key in MODEL_OF_INPUTS.values():
        if key in node:
            return model_inputs(node[key])
    if "_target_" in node:
        built = plugins.build("distribution", node)
    elif isinstance(node.get("inputs"), list) and list(plugins.options(node)) == ["inputs"]:
        built = [plugins.build("distribution", each) for each in node["inputs"]]
    else:
        raise ValueError("a distribution needs a _target_, or else a list of inputs and no other key")
    if isinstance(built, Domain):
        return built
    listed = built if isinstance(built, list) else [built]
    if len(listed) > dimension:
        raise ValueError(f"the distribution lists {len(listed)} inputs, but dimension={dimension}; raise the dimension")
    return list(itertools.islice(itertools.cycle(listed), dimension))


@cached_on(*BASIS_KEYS)
def basis_of(settings: Settings) -> csa.Basis:
    """The basis. A kind of trial that has no `degree` gets the constant alone."""
    settings = _CONSTANT_BASIS | settings
    size = {"dimension": settings["dimension"], "degree": settings["degree"]}
    for key in size:
        if size[key] is None:
            raise ValueError(f"{key} has no value, since no `sizes` are listed for this experiment; set {key}")
        if settings["index_set"].get(key, size[key]) != size[key]:
            raise ValueError(f"index_set.{key} would be overruled by {key}={size[key]}; set {key} itself")
    inputs = distributions_of(settings)
    indices = plugins.build("index_set", settings["index_set"] | size)
    if not isinstance(inputs, Domain):
        inputs = as_inputs(inputs)
        indices = checked_indices(indices, len(inputs))
        indices = indices[np.all(indices <= inputs.max_degrees, axis=1)]  # A discrete input lacks the high degrees.
    return csa.Basis(inputs, indices=indices)


def highest_degree(dimension: int, max_terms: int) -> int:
    """The highest total degree whose basis has at most so many terms, but at least 1."""
    degrees = range(1, _MAX_DEFAULT_DEGREE + 1)
    return max((n for n in degrees if math.comb(dimension + n, n) <= max_terms), default=1)


@cached_on(*TEST_POINT_KEYS)
def test_points_of(settings: Settings) -> Array:
    """The same for every `seed`: one far test point moves the errors of all trials together, which `check` would flag.

    Quantiles of uniform numbers are used because numpy may change its other generators between versions.
    """
    space = space_of(basis_of(settings))
    rng = np.random.default_rng(settings["test_seed"])
    if not isinstance(space, ProductSpace):
        return space.inputs.draw(settings["test_points"], rng)
    levels = rng.random((settings["test_points"], settings["dimension"]))
    return space.inputs.quantiles(levels.clip(1e-17))


@cached_on("distribution", "dimension")
def probe_point(settings: Settings) -> Array:
    """One fixed, ordinary point, of shape (1, dimension). It needs no random numbers."""
    basis = basis_of(settings)
    space = space_of(basis)
    levels = np.linspace(0.7, 0.4, basis.dimension)[None]
    return space.inputs.quantiles(levels) if isinstance(space, ProductSpace) else space.equilibrium().from_cube(levels)


@cached_on(*BASIS_KEYS)
def log_basis_norm(settings: Settings) -> float:
    """log ‖φ(z)‖₂ at the probe point."""
    basis = basis_of(settings)
    log_weight = space_of(basis).log_weights(standard_points(basis, probe_point(settings)))[0]
    return float(np.log(len(basis)) - log_weight) / 2


@cached_on(*BASIS_KEYS)
def required_samples(settings: Settings) -> Array:
    """The M that Theorem 1 asks for, at s = 1, 2, …, N."""
    basis = basis_of(settings)
    factors = np.array([sparsity_factor(sparsity) for sparsity in range(1, len(basis) + 1)])
    return csa.sample_count(basis, 1) * factors


def run_model(model: Model, points: Array) -> Array:
    """The model's values, checked to be one finite number for each point. The model gets a copy of the points."""
    design = csa.Design(points)
    values = model(points.copy())
    try:
        return design.weigh(values)
    except ValueError as error:
        raise plugin_error(model, MODEL, f"returned bad values: {error}") from None


def root_mean_square(values: Array) -> float:
    """It neither overflows nor underflows."""
    largest = np.abs(values).max()
    return float(largest * np.sqrt(np.mean((values / largest) ** 2))) if largest else 0.0


def error_scale_of(values: Array) -> float:
    """What relative errors are relative to: the standard deviation of a model's values or, for a constant, its size."""
    deviations = values - values.mean() if np.ptp(values) else values
    return root_mean_square(deviations) or 1.0
