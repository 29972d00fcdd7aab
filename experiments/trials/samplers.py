"""A case's sampler, built in or the user's, and the designs that it draws."""

import warnings
from typing import Any

import numpy as np

import csa
from csa.basis import space_of, standard_points
from csa.basis.spaces import Space
from csa.inputs.classical import Hermite, Jacobi
from csa.sampling import SCHEMES, Scheme, check_sampler
from csa.validation import Array, choice

from . import plugins
from .settings import Settings, cached_on


def built_in_scheme(settings: Settings) -> Scheme | None:
    """The library's record of the case's `method`, or None for a plug-in. No code of the user's is imported."""
    node = settings["method"]
    return None if node.get("_target_") else choice("method", node["name"], SCHEMES)


@cached_on("method", for_one_trial=True)
def sampler_of(settings: Settings) -> Any:
    """The `method` for `csa.sample`."""
    node = settings["method"]
    if built_in_scheme(settings) is None:
        return plugins.build_function("method", node)
    if options := plugins.options(node):
        raise ValueError(f"method {node['name']} takes no options, but was given {', '.join(options)}")
    return node["name"]


def validate_sampler(settings: Settings, basis: csa.Basis) -> None:
    """Raise now what every trial would raise. A plug-in is built, but not run."""
    check_sampler(sampler_of(settings))
    if built_in_scheme(settings):
        csa.sample(basis, 1, sampler_of(settings), rng=0)


def is_nested(settings: Settings) -> bool:
    """Whether the first rows of a design are a design."""
    scheme = built_in_scheme(settings)
    return scheme.nested if scheme else settings["method"].get("_nested_") is not False


def looks_nested(settings: Settings, basis: csa.Basis) -> bool:
    """Whether, from equal generators, the sampler's smaller designs are the start of its larger one."""
    n_terms = len(basis)
    try:
        with warnings.catch_warnings(action="ignore"):
            sizes = (n_terms, (n_terms + 1) // 2, (n_terms + 3) // 4)
            largest, *smaller = [csa.sample(basis, size, sampler_of(settings), rng=0) for size in sizes]
    except Exception:  # It may refuse these sizes. If it refuses the trials' too, they report it.
        return False
    return all(
        np.array_equal(design.points, largest.points[: len(design)])
        and np.allclose(design.log_weights, largest.log_weights[: len(design)], rtol=0, atol=1e-12)
        for design in smaller
    )


def draw_design(settings: Settings, basis: csa.Basis, n_samples: int, rng: np.random.Generator) -> csa.Design:
    """The sampler's design, under the case's reading of the paper's formulas."""
    design = csa.sample(basis, n_samples, sampler_of(settings), rng)
    scheme = built_in_scheme(settings)
    space = space_of(basis)
    if scheme is None:
        _warn_if_outside(settings["method"]["name"], design.points, space)
        return design
    if scheme.chebyshev_weights and settings.get("chebyshev_weight") == "printed":
        design = csa.Design(design.points, log_weights=design.log_weights + _log_jacobi_mass(space))
    if scheme.gaussian_radius and settings["gaussian_radius"] == "printed":
        design = _with_printed_radius(design, basis, scheme)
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


def _with_printed_radius(design: csa.Design, basis: csa.Basis, scheme: Scheme) -> csa.Design:
    """The paper's formulas for variance ½, applied to a standard normal as they stand: every radius is √2 too short."""
    space = space_of(basis)
    standard = space.inputs.to_standard(design.points)
    if is_normal := [isinstance(each.family, Hermite) for each in space.inputs.marginals]:
        standard = standard / np.where(is_normal, np.sqrt(2), 1)
    points = space.inputs.from_standard(standard)
    if scheme.christoffel_weights:
        return csa.Design(points, log_weights=space.log_weights(standard_points(basis, points)))
    return csa.Design(points, log_weights=design.log_weights)
