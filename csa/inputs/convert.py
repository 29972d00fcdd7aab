"""From the distributions that users give to marginals, and to and from plain descriptions."""

import dataclasses
import math
import numbers
from collections.abc import Callable, Mapping
from typing import Any

from scipy import stats

from ..checks import number
from .classical import Hermite, Jacobi, Laguerre
from .freud import Freud, HalfFreud
from .general import MappedMarginal, Tabulated
from .histogram import bins_of, histogram_marginal
from .marginal import Family, Marginal
from .new_style import as_classic, is_new_style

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
# Their polynomials exist but are not complete, however narrow they look.
_INCOMPLETE = ("lognorm", "gibrat", "johnsonsu", "powerlognorm")


def is_distribution(candidate: Any) -> bool:
    return isinstance(candidate, Marginal) or hasattr(candidate, "cdf")


def shape_names(generator: Any) -> list[str]:
    return generator.shapes.replace(",", " ").split() if generator.shapes else []


def as_marginal(distribution: Any, mapped: bool | None = None) -> Marginal:
    """Check a user's distribution and pair it with its polynomial family. `mapped` repeats an earlier choice."""
    if isinstance(distribution, Marginal):
        return distribution
    if isinstance(distribution, Family):
        name = type(distribution).__name__.lower()
        description = {"distribution": name, **dataclasses.asdict(distribution)}
        return Marginal(distribution, 0.0, 1.0, distribution.law.support(), description)
    if is_new_style(distribution):
        distribution = as_classic(distribution)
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
    return _from_scipy(distribution, mapped)


def _from_scipy(distribution: Any, mapped: bool | None) -> Marginal:
    generator = distribution.dist
    name, shapes = generator.name, shape_names(generator)
    given = dict(zip([*shapes, "loc", "scale"], distribution.args, strict=False)) | distribution.kwds
    if type(generator) is stats.rv_histogram:
        return histogram_marginal(*bins_of(generator), given.get("loc", 0.0), given.get("scale", 1.0))
    loc = number(f"{name}'s loc", given.get("loc", 0.0))
    scale = number(f"{name}'s scale", given.get("scale", 1.0), above=0)
    if not all(isinstance(given[shape], numbers.Real) for shape in shapes):
        raise ValueError(f"the parameters of {name} must be single numbers")
    values = {shape: float(given[shape]) for shape in shapes}  # Some may be infinite, as for truncnorm.
    support = float(distribution.support()[0]), float(distribution.support()[1])
    if math.isnan(support[0]) or not support[0] < support[1]:
        raise ValueError(f"{name} does not accept {', '.join(f'{key}={value:g}' for key, value in values.items())}")
    named = type(generator) is type(getattr(stats, name, None))
    description = {"distribution": name, **values, "loc": loc, "scale": scale} if named else None
    if named and name in _CLASSICAL:
        family, shift, stretch = _CLASSICAL[name](**{key: number(f"{name}'s {key}", v) for key, v in values.items()})
        return Marginal(family, loc + scale * shift, scale * stretch, support, description)
    standard = generator(**values)
    tabulated = Tabulated((name, *values.values()) if named else standard, standard)
    if mapped is None:
        mapped = (named and name in _INCOMPLETE) or not tabulated.is_usable()
    if mapped:
        return MappedMarginal(Hermite(), loc, scale, support, description, standard)
    return Marginal(tabulated, loc, scale, support, description)


def from_description(description: Mapping[str, Any]) -> Any:
    """Rebuild a distribution from its name and parameters."""
    parameters = dict(description)
    name = parameters.pop("distribution")
    if name == "histogram":
        return histogram_marginal(**parameters)
    maker = _OWN_FAMILIES.get(name) or getattr(stats, name, None)
    if name not in _OWN_FAMILIES and not isinstance(maker, stats.rv_continuous):
        raise ValueError(f"{name!r} is not a continuous scipy distribution")
    return maker(**parameters)  # type: ignore[misc]
