"""Continuous distributions without classical polynomials: tabulated densities, histograms, and maps to a normal.

References
----------
O. G. Ernst, A. Mugler, H.-J. Starkloff and E. Ullmann, "On the convergence of generalized polynomial chaos
    expansions", ESAIM Math. Model. Numer. Anal. 46(2), 2012. (Why heavy tails are mapped to a normal.)
"""

import contextlib
import math
import warnings
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import lru_cache
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special, stats
from scipy.stats import sampling

from ..validation import Array, finite_array, number
from .classical import Hermite
from .marginal import MAX_TABULATED_DEGREE, Family, Marginal, stieltjes
from .measures import ArcsineMeasure, Measure, panel_rule

_ORDER = 12  # Gauss points in each panel of a tabulated density.
MIN_PROBABILITY = 1e-16  # About the least p for which 1 − p differs from 1, so both tails end alike.
_LOG_NEGLIGIBLE = -1500  # A log-density that no polynomial of ours can lift above rounding.
_PANEL_ERROR = 1e-15  # The probability by which a panel's rule may differ from that of its halves.
_MAX_HALVINGS = 45  # By then a panel is as narrow as rounding allows.
# Half as many nodes in a bin would be exact; the rest keep the Stieltjes procedure stable.
_BIN_ORDER = 2 * MAX_TABULATED_DEGREE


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
        return _coefficients(self)

    def quantiles(self, levels: Array) -> Array:
        return (_numerical_ppf(self) or self.law.ppf)(levels)

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return super().draw(n_samples, rng) if _numerical_ppf(self) else self.law.rvs(size=n_samples, random_state=rng)

    def equilibrium(self, degree: int) -> Measure:
        low, high = self.law.support()
        if math.isinf(high - low):
            raise ValueError(f"the paper has no equilibrium measure for {self} inputs; choose from mc, induced")
        return ArcsineMeasure(low, high)

    def is_usable(self) -> bool:
        """Tails that fall at least exponentially give all moments and a complete basis; and the numerics must work."""
        try:
            return _has_light_tails(self.law) and bool(_coefficients(self))
        except (ValueError, ArithmeticError, RuntimeError):
            return False


def log_density(law: Any, values: Array) -> Array:
    """Far out in a tail some of scipy's formulas give NaN, where the density has long since vanished."""
    with np.errstate(all="ignore"):
        return np.nan_to_num(law.logpdf(values), nan=-np.inf, neginf=-np.inf, posinf=-np.inf)


def _has_light_tails(law: Any) -> bool:
    """Whether the log-density falls about linearly or faster, between 50 and 500 interquartile ranges out."""
    lower_quartile, median, upper_quartile = law.ppf([0.25, 0.5, 0.75])
    distances = (upper_quartile - lower_quartile) * np.array([50.0, 500.0])
    for end, sign in zip(law.support(), (-1, 1), strict=True):
        if math.isinf(end):
            near, far = -log_density(law, median + sign * distances)
            if not far > max(8 * near, 200) and not math.isinf(far):
                return False
    return True


def _panel_edges(law: Any) -> Array:
    """Panels that follow the mass, the zeros of the polynomials, and any singular end."""
    quantiles = law.ppf(special.expit(np.linspace(-9, 9, 19)))
    median = quantiles[9]
    spread = quantiles[10] - quantiles[8]
    outermost = []
    edges = [quantiles]
    for end, sign, start in zip(law.support(), (-1, 1), quantiles[[0, -1]], strict=True):
        tail = start + sign * spread * 1.1 ** np.arange(-30, 100)
        tail = tail[sign * (end - tail) > 0]
        edges.append(tail)
        vanished = np.flatnonzero(log_density(law, tail) < _LOG_NEGLIGIBLE)
        if len(vanished):
            outermost.append(tail[vanished[0]])
        elif math.isinf(end):
            outermost.append(tail[-1])
        else:  # The density may be singular at this end, so approach it geometrically.
            gap = max(1e-15 * spread, 1e-12 * abs(end))
            outermost.append(end - sign * gap)
            edges.append(end - sign * np.geomspace(gap, abs(end - median), 50))
    low, high = outermost
    chebyshev_fractions = np.sin(np.linspace(0, np.pi / 2, 4 * MAX_TABULATED_DEGREE)) ** 2
    edges.append(low + (high - low) * chebyshev_fractions)
    return np.unique(np.clip(np.concatenate(edges), low, high))


def _panel_masses(law: Any, low: Array, high: Array) -> Array:
    """The probability of each panel."""
    nodes, weights = panel_rule(np.array([0.0, 1.0]), _ORDER)
    points = low[:, None] + np.outer(high - low, nodes)
    return (high - low) * (np.exp(log_density(law, points)) @ weights)


def _refine_panels(law: Any, edges: Array) -> Array:
    """Halve the panels that hold a kink or a jump. Where rough panels multiply instead, the density is noisy."""
    low, high = edges[:-1], edges[1:]
    masses = _panel_masses(law, low, high)
    for halving in range(_MAX_HALVINGS):
        middle = (low + high) / 2
        left = _panel_masses(law, low, middle)
        right = _panel_masses(law, middle, high)
        rough = np.abs(left + right - masses) > _PANEL_ERROR
        is_noisy = halving > 0 and rough.sum() > max(0.6 * len(rough), 100)
        if is_noisy or not rough.any():
            break
        edges = np.union1d(edges, middle[rough])
        low = np.append(low[rough], middle[rough])
        high = np.append(middle[rough], high[rough])
        masses = np.append(left[rough], right[rough])
    return edges


def _has_own_quantiles(law: Any) -> bool:
    """Whether the distribution overrides `_ppf`, the hook that scipy documents for subclasses."""
    return any("_ppf" in vars(base) for base in type(law.dist).__mro__ if base not in stats.rv_continuous.__mro__)


@lru_cache(maxsize=256)
def _numerical_ppf(family: Tabulated) -> Any:
    """A fast quantile function, if scipy has none but a search through integrals, which is slow and fails in tails."""
    law = family.law
    if not _has_own_quantiles(law):
        edges = _panel_edges(law)
        # It fails on a density that is unbounded or has gaps.
        with contextlib.suppress(sampling.UNURANError), warnings.catch_warnings(action="ignore"):
            density = SimpleNamespace(pdf=lambda x: float(np.exp(log_density(law, x))))
            return sampling.NumericalInversePolynomial(density, center=law.median(), domain=edges[[0, -1]]).ppf
    return None


@lru_cache(maxsize=256)
def _coefficients(family: Tabulated) -> tuple[Array, Array]:
    law, edges = family.law, _refine_panels(family.law, _panel_edges(family.law))
    nodes, weights = panel_rule(edges, _ORDER)
    with np.errstate(all="ignore"):
        # What lies between a finite end and the first edge becomes one node.
        tails = np.where(np.isinf(law.support()), 0, np.nan_to_num([law.cdf(edges[0]), law.sf(edges[-1])]))
        tails[tails <= 1e-14] = 0  # So little may be the mere rounding of 1 − cdf.
        log_weights = np.concatenate([np.log(weights) + log_density(law, nodes), np.log(tails)])
    kept = np.isfinite(log_weights)
    if not abs(special.logsumexp(log_weights[kept])) < 1e-9:
        raise ValueError(f"the density of {family} does not integrate to 1")
    a, b = stieltjes(np.concatenate([nodes, edges[[0, -1]]])[kept], log_weights[kept], MAX_TABULATED_DEGREE)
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
            below = np.maximum(self.distribution.cdf(x), MIN_PROBABILITY)
            above = np.maximum(self.distribution.sf(x), MIN_PROBABILITY)
        return np.where(below < above, special.ndtri(below), -special.ndtri(above))

    def from_standard(self, standard: Array) -> Array:
        tail = np.maximum(special.ndtr(-np.abs(standard)), MIN_PROBABILITY)
        upper = standard > 0
        x = np.empty(len(standard))
        x[upper], x[~upper] = self.distribution.isf(tail[upper]), self.distribution.ppf(tail[~upper])
        return super().from_standard(x)

    def derivatives(self, values: Array) -> Array:
        own = log_density(self.distribution, super().to_standard(values))
        return np.exp(own - stats.norm.logpdf(self.to_standard(values))) / self.scale


def mapped_to_normal(marginal: Marginal) -> Marginal:
    """The same input, with a normal standard variable."""
    if isinstance(marginal.family, Hermite):
        return marginal
    law = marginal.family.law
    return MappedMarginal(Hermite(), marginal.shift, marginal.scale, marginal.support, marginal.description, law)


@dataclass(frozen=True)
class Histogram(Family):
    """Polynomials orthonormal to a histogram on [−1, 1]."""

    edges: tuple[float, ...]
    densities: tuple[float, ...]  # Up to a common factor.

    def __str__(self) -> str:
        return "histogram"

    def _make_law(self) -> Any:
        return stats.rv_histogram((np.array(self.densities), np.array(self.edges)), density=True)()

    @property
    def jumps(self) -> Array:
        return np.array(self.edges[1:-1])

    def _recurrence(self, degree: int) -> tuple[Array, Array]:
        nodes, weights = panel_rule(np.array(self.edges), _BIN_ORDER)
        weights = weights * np.repeat(self.densities, _BIN_ORDER)
        return stieltjes(nodes[weights > 0], np.log(weights[weights > 0]), min(degree, MAX_TABULATED_DEGREE))

    def equilibrium(self, degree: int) -> Measure:
        return ArcsineMeasure(-1.0, 1.0)


def histogram_marginal(edges: ArrayLike, densities: ArrayLike, loc: float = 0.0, scale: float = 1.0) -> Marginal:
    """The input loc + scale·x, where x has these densities between these edges."""
    edges = finite_array("a histogram's edges", edges)
    densities = finite_array("a histogram's heights", densities)
    loc = number("a histogram's loc", loc)
    scale = number("a histogram's scale", scale, above=0)
    if densities.ndim != 1 or edges.shape != (len(densities) + 1,) or np.any(np.diff(edges) <= 0):
        raise ValueError("a histogram's edges must increase, and number one more than its bins")
    if np.any(densities < 0) or not densities.any():
        raise ValueError("a histogram's heights must not be negative, nor all zero")
    # Empty bins at the ends belong to the support that the user declared, but no scheme should sample them.
    first, last = np.flatnonzero(densities)[[0, -1]]
    used = edges[first : last + 2]
    half_width = float(used[-1] - used[0]) / 2
    standard = (used - used[0]) / half_width - 1
    family = Histogram(tuple(standard.tolist()), tuple(densities[first : last + 1].tolist()))
    low, high = loc + scale * float(edges[0]), loc + scale * float(edges[-1])
    centre = loc + scale * float(used[0] + half_width)
    parameters = {"edges": edges.tolist(), "densities": densities.tolist(), "loc": loc, "scale": scale}
    return Marginal(family, centre, scale * half_width, (low, high), {"distribution": "histogram", **parameters})
