"""What the kinds of trial have in common: a case's inputs and basis.

`jacobi` stays in this module, because stored cases name it and the name seeds their random numbers.
"""

import functools
import itertools
from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy import stats

import csa
from csa.basis import space_of, standard_points
from csa.basis.indices import checked_indices
from csa.basis.spaces import ProductSpace
from csa.inputs.domains import Domain
from csa.inputs.joint import as_inputs
from csa.validation import Array, number

from . import plugins
from .settings import Settings, cached_on

BASIS_KEYS = ("distribution", "dimension", "degree", "index_set")
MODEL_OF_INPUTS = "_model_"  # A distribution node with this key stands for that model's own inputs.


def jacobi(alpha: float, beta: float) -> Any:
    """The distribution with density ∝ (1 − z)^alpha·(1 + z)^beta on [−1, 1]."""
    return stats.beta(number("beta", beta, above=-1) + 1, number("alpha", alpha, above=-1) + 1, loc=-1, scale=2)


def own_inputs(model: Settings) -> list[Any] | None:
    """The distributions in a model's attribute `inputs`, which is a list or a dict."""
    built = plugins.build_function("model", model) if model.get("_target_") else None
    inputs = getattr(built.func if isinstance(built, functools.partial) else built, "inputs", None)
    if inputs is not None and not isinstance(inputs, Mapping | list | tuple):
        raise ValueError(f"the inputs of model {model['name']} must be a list or a dict of distributions")
    return None if inputs is None else list(inputs.values() if isinstance(inputs, Mapping) else inputs)


@cached_on("distribution", "dimension")
def inputs_of(settings: Settings) -> Any:
    node, dimension = settings["distribution"], settings["dimension"]
    if MODEL_OF_INPUTS in node:
        return own_inputs(node[MODEL_OF_INPUTS])
    if "_target_" in node:
        built = plugins.build("distribution", node)
    elif isinstance(node.get("inputs"), list) and list(plugins.options(node)) == ["inputs"]:
        built = [plugins.build("distribution", each) for each in node["inputs"]]
    else:
        raise ValueError("a distribution needs a _target_, or else a list of inputs and no other key")
    if isinstance(built, Domain):
        return built
    built = built if isinstance(built, list) else [built]
    if len(built) > dimension:
        raise ValueError(f"the distribution lists {len(built)} inputs, but dimension={dimension}; raise the dimension")
    return list(itertools.islice(itertools.cycle(built), dimension))


@cached_on(*BASIS_KEYS)
def basis_of(settings: Settings) -> csa.Basis:
    size = {"dimension": settings["dimension"], "degree": settings["degree"]}
    for key in size:
        if settings["index_set"].get(key, size[key]) != size[key]:
            raise ValueError(f"index_set.{key} would be overruled by {key}={size[key]}; set {key} itself")
    inputs, indices = inputs_of(settings), plugins.build("index_set", settings["index_set"] | size)
    if not isinstance(inputs, Domain):
        inputs = as_inputs(inputs)
        indices = checked_indices(indices, len(inputs))
        indices = indices[np.all(indices <= inputs.max_degrees, axis=1)]  # A discrete input lacks the high degrees.
    return csa.Basis(inputs, indices=indices)


@cached_on(*BASIS_KEYS)
def probe(settings: Settings) -> tuple[Array, float]:
    """A fixed, ordinary point and the log of the basis's norm there: a fingerprint that needs no random numbers."""
    basis = basis_of(settings)
    space, levels = space_of(basis), np.linspace(0.7, 0.4, basis.dimension)
    if isinstance(space, ProductSpace):
        point = space.inputs.quantiles(levels[None])
    else:
        point = space.equilibrium().from_cube(levels[None])
    return point, float(np.log(len(basis)) - space.log_weights(standard_points(basis, point))[0]) / 2
