"""Any other continuous distribution: its own orthonormal polynomials, or a map to a standard normal."""

import contextlib
import math
import warnings
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import lru_cache
from types import SimpleNamespace
from typing import Any

import numpy as np
from scipy import special, stats
from scipy.stats import sampling

from ..validation import Array
from .classical import Hermite
from .marginal import Family, Marginal
from .measures import IntervalMeasure, Measure
from .quadrature import panel_rule, stieltjes

MAX_DEGREE = 100
_ORDER = 12
LAST_PROBABILITY = 1e-16


@dataclass(frozen=True)
class Tabulated(Family):
    """Polynomials orthonormal to a scipy density, by the Stieltjes procedure on an adaptive discretisation."""

    key: Hashable  # Equal keys mean equal distributions.
    distribution: Any = field(compare=False, repr=False)

    def _make_law(self) -> Any:
        return self.distribution

    def __str__(self) -> str:
        return str(self.distribution.dist.name)

    def _recurrence(self, degree: int) -> tuple[Array, Array]:
        return leading_coefficients(self, _coefficients(self), degree)

    def quantiles(self, levels: Array) -> Array:
        return (_inverse(self) or self.law.ppf)(levels)

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        inverse = _inverse(self)
        return inverse(rng.random(n_samples)) if inverse else super().draw(n_samples, rng)

    def equilibrium(self, degree: int) -> Measure:
        low, high = self.law.support()
        if math.isinf(high - low):
            raise ValueError(f"the paper has no equilibrium measure for {self} inputs; choose from mc, induced")
        return IntervalMeasure(low, high)

    def is_usable(self) -> bool:
        """Tails that fall at least exponentially give all moments and a complete basis; and the numerics must work."""
        try:
            return _has_light_tails(self.law) and bool(_coefficients(self))
        except (ValueError, ArithmeticError, RuntimeError):
            return False


def leading_coefficients(family: Family, coefficients: tuple[Array, Array], degree: int) -> tuple[Array, Array]:
    """The recurrence up to `degree`, out of a table that was computed once."""
    a, b = coefficients
    if degree >= len(a):
        raise ValueError(f"{family} inputs support degrees up to {len(a) - 1}, not {degree}")
    return a[: degree + 1], b[: degree + 1]


def log_density(law: Any, values: Array) -> Array:
    """Far out in a tail some of scipy's formulas give NaN, where the density has long since vanished."""
    with np.errstate(all="ignore"):
        return np.nan_to_num(law.logpdf(values), nan=-np.inf, neginf=-np.inf, posinf=-np.inf)


def _has_light_tails(law: Any) -> bool:
    first, median, third = law.ppf([0.25, 0.5, 0.75])
    for end, sign in zip(law.support(), (-1, 1), strict=True):
        if math.isinf(end):
            near, far = -log_density(law, median + sign * (third - first) * np.array([50.0, 500.0]))
            if not far > max(8 * near, 200) and not math.isinf(far):
                return False
    return True


def _edges(law: Any) -> Array:
    """Panels that follow the mass, the zeros of the polynomials, and any singular end."""
    quantiles = law.ppf(special.expit(np.linspace(-9, 9, 19)))
    spread, ends, pieces = quantiles[10] - quantiles[8], [], [quantiles]
    for end, sign, start in zip(law.support(), (-1, 1), quantiles[[0, -1]], strict=True):
        steps = start + sign * spread * 1.1 ** np.arange(-30, 100)
        steps = steps[sign * (end - steps) > 0]
        vanished = np.flatnonzero(log_density(law, steps) < -1500)
        if len(vanished) or math.isinf(end):
            ends.append(steps[vanished[0] if len(vanished) else -1])
        else:
            gap = max(1e-15 * spread, 1e-12 * abs(end))
            ends.append(end - sign * gap)
            pieces.append(end - sign * np.geomspace(gap, abs(end - quantiles[9]), 50))
        pieces.append(steps)
    pieces.append(ends[0] + (ends[1] - ends[0]) * np.sin(np.linspace(0, np.pi / 2, 4 * MAX_DEGREE)) ** 2)
    return np.unique(np.clip(np.concatenate(pieces), *ends))


def _masses(law: Any, low: Array, high: Array) -> Array:
    nodes, weights = panel_rule(np.array([0.0, 1.0]), _ORDER)
    return (high - low) * (np.exp(log_density(law, low[:, None] + np.outer(high - low, nodes))) @ weights)


def _refined(law: Any, edges: Array) -> Array:
    """Halve the panels that hold a kink or a jump. Where rough panels multiply instead, the density is noisy."""
    low, high = edges[:-1], edges[1:]
    masses = _masses(law, low, high)
    for halving in range(45):
        middle = (low + high) / 2
        left, right = _masses(law, low, middle), _masses(law, middle, high)
        rough = np.abs(left + right - masses) > 1e-15
        if not rough.any() or (halving and rough.sum() > max(0.6 * len(rough), 100)):
            break
        edges = np.union1d(edges, middle[rough])
        low, high, masses = (np.append(a[rough], b[rough]) for a, b in ((low, middle), (middle, high), (left, right)))
    return edges


def _has_own_quantiles(law: Any) -> bool:
    """Whether the distribution overrides `_ppf`, the hook that scipy documents for subclasses."""
    return any("_ppf" in vars(base) for base in type(law.dist).__mro__ if base not in stats.rv_continuous.__mro__)


@lru_cache(maxsize=256)
def _inverse(family: Tabulated) -> Any:
    """A fast quantile function, if scipy has none but a search through integrals, which is slow and fails in tails."""
    law = family.law
    if not _has_own_quantiles(law):
        edges = _edges(law)
        # It fails on a density that is unbounded or has gaps.
        with contextlib.suppress(sampling.UNURANError), warnings.catch_warnings(action="ignore"):
            density = SimpleNamespace(pdf=lambda x: float(np.exp(log_density(law, x))))
            return sampling.NumericalInversePolynomial(density, center=law.median(), domain=edges[[0, -1]]).ppf
    return None


@lru_cache(maxsize=256)
def _coefficients(family: Tabulated) -> tuple[Array, Array]:
    law, edges = family.law, _refined(family.law, _edges(family.law))
    nodes, weights = panel_rule(edges, _ORDER)
    with np.errstate(all="ignore"):
        # What lies between a finite end and the first edge becomes one node.
        tails = np.where(np.isinf(law.support()), 0, np.nan_to_num([law.cdf(edges[0]), law.sf(edges[-1])]))
        tails[tails <= 1e-14] = 0  # So little may be the mere rounding of 1 − cdf.
        log_weights = np.concatenate([np.log(weights) + log_density(law, nodes), np.log(tails)])
    kept = np.isfinite(log_weights)
    if not abs(special.logsumexp(log_weights[kept])) < 1e-9:
        raise ValueError(f"the density of {family} does not integrate to 1")
    a, b = stieltjes(np.concatenate([nodes, edges[[0, -1]]])[kept], log_weights[kept], MAX_DEGREE)
    if not np.isfinite(a + b).all():
        raise ValueError(f"the recurrence of {family} overflows")
    return a, b


@dataclass(frozen=True, eq=False)
class MappedMarginal(Marginal):
    """An input whose standard variable is the normal with the same quantiles, so that its basis is Hermite's."""

    distribution: Any  # Of (z − shift)/scale.

    def to_standard(self, values: Array) -> Array:
        low, high = self.support
        if len(outside := values[(values < low) | (values > high)]):
            raise ValueError(f"{outside[0]:g} lies outside [{low:g}, {high:g}], the support of its input")
        x = super().to_standard(values)
        with np.errstate(all="ignore"):
            below, above = (
                np.maximum(p, LAST_PROBABILITY) for p in (self.distribution.cdf(x), self.distribution.sf(x))
            )
        return np.where(below < above, special.ndtri(below), -special.ndtri(above))

    def from_standard(self, standard: Array) -> Array:
        tail, upper = np.maximum(special.ndtr(-np.abs(standard)), LAST_PROBABILITY), standard > 0
        x = np.empty(len(standard))
        x[upper], x[~upper] = self.distribution.isf(tail[upper]), self.distribution.ppf(tail[~upper])
        return super().from_standard(x)

    def slopes(self, values: Array) -> Array:
        own = log_density(self.distribution, super().to_standard(values))
        return np.exp(own - stats.norm.logpdf(self.to_standard(values))) / self.scale


def mapped_to_normal(marginal: Marginal) -> Marginal:
    """The same input, with a normal standard variable."""
    if isinstance(marginal.family, Hermite):
        return marginal
    shift, scale, law = marginal.shift, marginal.scale, marginal.family.law
    return MappedMarginal(Hermite(), shift, scale, marginal.support, marginal.description, law)
