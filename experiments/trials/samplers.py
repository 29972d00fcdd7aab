"""A case's sampler, built in or the user's, and the designs that it draws."""

import warnings
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

import csa
from csa.basis import space_of, standard_points
from csa.basis.spaces import Space
from csa.inputs.classical import Hermite, Jacobi
from csa.sampling import SCHEMES, check_sampler
from csa.validation import Array, choice

from . import plugins
from .settings import Settings, cached_on


@dataclass(frozen=True)
class ConfiguredSampler:
    """What the trials need to know of a `method`. A user's code is imported only when `function` is used."""

    node: Settings
    has_target: bool
    nested: bool  # The first rows of a design are a design.
    chebyshev_weights: bool = False  # These three are as in `csa.sampling.Scheme`.
    christoffel_weights: bool = False
    gaussian_radius: bool = False

    @cached_property
    def function(self) -> Any:
        """The `method` for `csa.sample`."""
        if self.has_target:
            return plugins.build_function("method", self.node)
        if options := plugins.options(self.node):
            raise ValueError(f"method {self.node['name']} takes no options, but was given {', '.join(options)}")
        return self.node["name"]

    def validate(self, basis: csa.Basis) -> None:
        """Raise now what every trial would raise. A plug-in is built, but not run."""
        check_sampler(self.function)
        if not self.has_target:
            csa.sample(basis, 1, self.function, rng=0)


@cached_on("method", for_one_trial=True)
def sampler_of(settings: Settings) -> ConfiguredSampler:
    node = settings["method"]
    if node.get("_target_"):
        return ConfiguredSampler(node, has_target=True, nested=node.get("_nested_") is not False)
    scheme = choice("method", node["name"], SCHEMES)
    return ConfiguredSampler(
        node,
        has_target=False,
        nested=scheme.nested,
        chebyshev_weights=scheme.chebyshev_weights,
        christoffel_weights=scheme.christoffel_weights,
        gaussian_radius=scheme.gaussian_radius,
    )


def looks_nested(sampler: ConfiguredSampler, basis: csa.Basis) -> bool:
    """Whether, from equal generators, the sampler's smaller designs are the start of its larger one."""
    n_terms = len(basis)
    try:
        with warnings.catch_warnings(action="ignore"):
            sizes = (n_terms, (n_terms + 1) // 2, (n_terms + 3) // 4)
            largest, *smaller = [csa.sample(basis, size, sampler.function, rng=0) for size in sizes]
    except Exception:  # It may refuse these sizes. If it refuses the trials' too, they report it.
        return False
    return all(
        np.array_equal(design.points, largest.points[: len(design)])
        and np.allclose(design.log_weights, largest.log_weights[: len(design)], rtol=0, atol=1e-12)
        for design in smaller
    )


def draw_design(settings: Settings, basis: csa.Basis, n_samples: int, rng: np.random.Generator) -> csa.Design:
    """The sampler's design, under the case's reading of the paper's formulas."""
    sampler = sampler_of(settings)
    design = csa.sample(basis, n_samples, sampler.function, rng)
    space = space_of(basis)
    if sampler.has_target:
        _warn_if_outside(sampler.node["name"], design.points, space)
    if sampler.chebyshev_weights and settings.get("chebyshev_weight") == "printed":
        design = csa.Design(design.points, log_weights=design.log_weights + _log_jacobi_mass(space))
    if sampler.gaussian_radius and settings["gaussian_radius"] == "printed":
        design = _with_printed_radius(design, basis, sampler)
    return design


def _warn_if_outside(method: str, points: Array, space: Space) -> None:
    for position, (marginal, column) in enumerate(zip(space.inputs.marginals, points.T, strict=False), start=1):
        low, high = marginal.support
        slack = 1e-9 * marginal.scale
        if column.min() < low - slack or column.max() > high + slack:
            message = f"method {method} put points outside [{low:g}, {high:g}], the range of input {position}"
            warnings.warn(f"{message}; a sampler returns points in the inputs' own units", stacklevel=1)
            return


def _log_jacobi_mass(space: Space) -> float:
    """The paper prints the Chebyshev weight without the densities' normalising constants. This is their logarithm."""
    families = [each.family for each in space.inputs.marginals]
    return sum(family.log_mass for family in families if isinstance(family, Jacobi))


def _with_printed_radius(design: csa.Design, basis: csa.Basis, sampler: ConfiguredSampler) -> csa.Design:
    """The paper's formulas for variance ½, applied to a standard normal as they stand: every radius is √2 too short."""
    space = space_of(basis)
    standard = space.inputs.to_standard(design.points)
    if is_normal := [isinstance(each.family, Hermite) for each in space.inputs.marginals]:
        standard = standard / np.where(is_normal, np.sqrt(2), 1)
    points = space.inputs.from_standard(standard)
    if sampler.christoffel_weights:
        return csa.Design(points, log_weights=space.log_weights(standard_points(basis, points)))
    return csa.Design(points, log_weights=design.log_weights)
