"""From the distributions that users give to marginals, and to and from plain descriptions."""

import dataclasses
import math
from collections.abc import Callable, Mapping
from typing import Any

from scipy import stats

from .._checks import number
from .classical import Hermite, Jacobi, Laguerre
from .freud import Freud, HalfFreud
from .marginal import Family, Marginal

_OWN_FAMILIES: dict[str, Any] = {"freud": Freud, "halffreud": HalfFreud}

# For scipy's standard form x of each distribution: the family of t, and (shift, scale) in x = shift + scale·t.
_CLASSICAL: dict[str, Callable[..., tuple[Family, float, float]]] = {
    "uniform": lambda: (Jacobi(), 0.5, 0.5),
    "beta": lambda a, b: (Jacobi(b - 1, a - 1), 0.5, 0.5),
    "arcsine": lambda: (Jacobi(-0.5, -0.5), 0.5, 0.5),
    "norm": lambda: (Hermite(), 0.0, 1.0),
    "expon": lambda: (Laguerre(), 0.0, 1.0),
    "gamma": lambda a: (Laguerre(a - 1), 0.0, 1.0),
    "chi2": lambda df: (Laguerre(df / 2 - 1), 0.0, 2.0),
}


def is_distribution(candidate: Any) -> bool:
    return isinstance(candidate, Family | Marginal | stats.rv_continuous | stats.rv_discrete) or hasattr(
        candidate, "dist"
    )


def shape_names(generator: Any) -> list[str]:
    return generator.shapes.replace(",", " ").split() if generator.shapes else []


def as_marginal(distribution: Any) -> Marginal:
    """Check a user's distribution and pair it with its polynomial family."""
    if isinstance(distribution, Marginal):
        return distribution
    if isinstance(distribution, Family):
        name = type(distribution).__name__.lower()
        description = {"distribution": name, **dataclasses.asdict(distribution)}
        return Marginal(distribution, 0.0, 1.0, distribution.law.support(), description)
    if isinstance(distribution, stats.rv_continuous):
        if distribution.shapes:
            raise ValueError(f"give {distribution.name} its parameters: {distribution.name}({distribution.shapes})")
        distribution = distribution()
    if not isinstance(getattr(distribution, "dist", None), stats.rv_continuous):
        found = getattr(getattr(distribution, "dist", None), "name", None) or repr(distribution)
        raise ValueError(
            f"an input must be a frozen continuous scipy distribution such as stats.norm(0, 1), "
            f"csa.Freud or csa.HalfFreud, not {found}"
        )
    return _from_scipy(distribution)


def _from_scipy(distribution: Any) -> Marginal:
    name, shapes = distribution.dist.name, shape_names(distribution.dist)
    given = dict(zip([*shapes, "loc", "scale"], distribution.args, strict=False)) | distribution.kwds
    loc = number(f"{name}'s loc", given.get("loc", 0.0))
    scale = number(f"{name}'s scale", given.get("scale", 1.0), above=0)
    if name not in _CLASSICAL:
        raise ValueError(f"no polynomials for {name} inputs; choose from {', '.join(_CLASSICAL)}")
    values = {shape: number(f"{name}'s {shape}", given[shape], above=0) for shape in shapes}
    family, shift, stretch = _CLASSICAL[name](**values)
    low, high = distribution.support()
    if math.isnan(low):
        raise ValueError(f"{name} has invalid parameters {values}")
    description = {"distribution": name, **values, "loc": loc, "scale": scale}
    return Marginal(family, loc + scale * shift, scale * stretch, (float(low), float(high)), description)


def from_description(description: Mapping[str, Any]) -> Any:
    """Rebuild a distribution from its name and parameters."""
    parameters = dict(description)
    name = parameters.pop("distribution")
    maker = _OWN_FAMILIES.get(name) or getattr(stats, name, None)
    if name not in _OWN_FAMILIES and not isinstance(maker, stats.rv_continuous):
        raise ValueError(f"{name!r} is not a continuous scipy distribution")
    return maker(**parameters)  # type: ignore[misc]
