"""From the distributions that users give to marginals, and to and from plain descriptions."""

import dataclasses
import math
import numbers
from collections.abc import Callable, Collection, Mapping
from functools import lru_cache
from typing import Any

import numpy as np
from scipy import stats

from ..validation import number
from .classical import Hermite, Jacobi, Laguerre
from .continuous import MappedMarginal, Tabulated, histogram_marginal
from .discrete import Empirical, empirical_marginal, levels_marginal, marginal_from_discrete, marginal_from_levels
from .domains import Domain
from .freud import Freud, HalfFreud
from .marginal import Family, Marginal
from .new_style import as_classic, is_new_style

# What rebuilds each description that does not name a scipy distribution.
_CONSTRUCTORS: dict[str, Callable[..., Any]] = {
    "freud": Freud,
    "halffreud": HalfFreud,
    "histogram": histogram_marginal,
    "levels": levels_marginal,
    "empirical": Empirical,
}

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


def marginals_by_name(inputs: Any) -> dict[str, Marginal]:
    """One distribution, a list of them or a mapping from names to them, as marginals by name."""
    if isinstance(inputs, Domain):
        raise ValueError("this needs independent inputs; on a ball or simplex, use csa.Basis and csa.approximate")
    if isinstance(inputs, Marginal | Empirical) or hasattr(inputs, "cdf"):
        inputs = [inputs]
    if not isinstance(inputs, Mapping):
        if isinstance(inputs, str) or not np.iterable(inputs) or getattr(inputs, "ndim", 1) > 1:
            shown = f"a table of shape {np.shape(inputs)}" if getattr(inputs, "ndim", 1) > 1 else repr(inputs)
            raise ValueError(f"inputs must be a list or a dict of distributions, not {shown}")
        inputs = {f"x{position + 1}": distribution for position, distribution in enumerate(inputs)}
    marginals: dict[str, Marginal] = {}
    converted: dict[int, Marginal] = {}
    # A mapping may make each value on demand. The list keeps them all alive, so that no two share an id.
    items = list(inputs.items())
    for name, distribution in items:
        try:
            if id(distribution) not in converted:
                converted[id(distribution)] = as_marginal(distribution)
        except ValueError as error:
            raise ValueError(f"input {name}: {error}") from None
        marginals[str(name)] = converted[id(distribution)]
    if not any(marginal.family.max_degree for marginal in marginals.values()):
        raise ValueError("inputs must hold at least one distribution" + (", not only constants" if marginals else ""))
    return marginals


def shape_names(generator: Any) -> list[str]:
    """The names of a scipy distribution's shape parameters."""
    return generator.shapes.replace(",", " ").split() if generator.shapes else []


def as_marginal(distribution: Any, mapped: bool | None = None) -> Marginal:
    """Check a user's distribution and pair it with its polynomial family. `mapped` repeats an earlier choice."""
    if isinstance(distribution, Marginal):
        return distribution
    if isinstance(distribution, Family):
        name = type(distribution).__name__.lower()
        description = {"distribution": name, **dataclasses.asdict(distribution)}
        return Marginal(distribution, 0.0, 1.0, distribution.law.support(), description)
    if isinstance(distribution, Empirical):
        return empirical_marginal(distribution)
    if isinstance(distribution, numbers.Real | Collection) and not isinstance(distribution, str | bytes):
        return marginal_from_levels(distribution)
    if is_new_style(distribution):
        distribution = as_classic(distribution)
    if isinstance(distribution, stats.rv_continuous | stats.rv_discrete):
        if distribution.shapes:
            raise ValueError(f"give {distribution.name} its parameters: {distribution.name}({distribution.shapes})")
        distribution = distribution()
    if isinstance(getattr(distribution, "dist", None), stats.rv_continuous):
        return _from_scipy(distribution, mapped)
    if hasattr(distribution, "pmf") and hasattr(distribution, "support") and not isinstance(distribution, type):
        return marginal_from_discrete(distribution)
    raise ValueError(
        "an input must be a frozen scipy distribution such as stats.norm(0, 1), a list of numeric levels, a number, "
        f"csa.Empirical, csa.Freud or csa.HalfFreud, not {distribution!r}"
    )


def _from_scipy(distribution: Any, mapped: bool | None) -> Marginal:
    generator = distribution.dist
    name = generator.name
    shapes = shape_names(generator)
    given = dict(zip([*shapes, "loc", "scale"], distribution.args, strict=False)) | distribution.kwds
    # scipy has no public attribute for a histogram's edges. Without this one, it is treated like any other density.
    if type(generator) is stats.rv_histogram and (edges := getattr(generator, "_hbins", None)) is not None:
        densities = generator.pdf(edges[:-1] + np.diff(edges) / 2)
        return histogram_marginal(edges, densities, given.get("loc", 0.0), given.get("scale", 1.0))
    loc = number(f"{name}'s loc", given.get("loc", 0.0))
    scale = number(f"{name}'s scale", given.get("scale", 1.0), above=0)
    if not all(isinstance(given[shape], numbers.Real) for shape in shapes):
        raise ValueError(f"the parameters of {name} must be single numbers")
    values = {shape: float(given[shape]) for shape in shapes}  # Some may be infinite, as for truncnorm.
    support = float(distribution.support()[0]), float(distribution.support()[1])
    if math.isnan(support[0]) or not support[0] < support[1]:
        raise ValueError(f"{name} does not accept {', '.join(f'{key}={value:g}' for key, value in values.items())}")
    is_built_in = type(generator) is type(getattr(stats, name, None))
    description = {"distribution": name, **values, "loc": loc, "scale": scale} if is_built_in else None
    if is_built_in and name in _CLASSICAL:
        finite_values = {key: number(f"{name}'s {key}", value) for key, value in values.items()}
        family, shift, stretch = _CLASSICAL[name](**finite_values)
        return Marginal(family, loc + scale * shift, scale * stretch, support, description)
    standard = generator(**values)
    key = (name, *values.values()) if is_built_in else standard
    tabulated = Tabulated(key, standard)
    if mapped is None:
        mapped = (is_built_in and name in _INCOMPLETE) or not tabulated.is_usable()
    if mapped:
        return MappedMarginal(Hermite(), loc, scale, support, description, standard)
    return Marginal(tabulated, loc, scale, support, description)


def from_description(description: Mapping[str, Any]) -> Any:
    """Rebuild a distribution from its name and parameters."""
    parameters = dict(description)
    name = parameters.pop("distribution")
    maker = _CONSTRUCTORS.get(name) or getattr(stats, name, None)
    if name not in _CONSTRUCTORS and not isinstance(maker, stats.rv_continuous | stats.rv_discrete):
        raise ValueError(f"{name!r} is not a scipy distribution")
    return maker(**parameters)  # type: ignore[misc]


@lru_cache(maxsize=1024)  # Freezing a scipy distribution takes longer than drawing a design.
def distribution_of(marginal: Marginal) -> Any:
    """The inverse of `as_marginal`: a frozen scipy distribution, or else an `Empirical`, `Freud` or `HalfFreud`."""
    description = marginal.description
    if description is None:
        law = marginal.distribution if isinstance(marginal, MappedMarginal) else marginal.family.law
        return law.dist(*law.args, **law.kwds, loc=marginal.shift, scale=marginal.scale)
    if description["distribution"] == "levels":
        probabilities = np.array(description["probabilities"])
        return stats.rv_discrete(values=(description["values"], probabilities / probabilities.sum()))()
    if description["distribution"] == "histogram":
        histogram = stats.rv_histogram((description["densities"], np.array(description["edges"])), density=True)
        return histogram(loc=description["loc"], scale=description["scale"])
    return from_description(description)
