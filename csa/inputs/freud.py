"""General exponential weights on the line and the half line.

References
----------
E. Levin and D. S. Lubinsky, "Orthogonal Polynomials for Exponential Weights", Springer, 2001. (The line.)
E. Levin and D. S. Lubinsky, "Orthogonal polynomials for exponential weights x^(2ρ)·exp(−2Q(x)) on [0, d)", Journal of
    Approximation Theory 134(2), 2005. (The half line.)
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special, stats

from ..validation import Array, Seed, generator, integer, number
from .classical import Hermite, Laguerre, half_line_caveat
from .marginal import AsymptoticSample, Family, stieltjes
from .measures import BallMeasure, Measure, UllmanMeasure, panel_rule, ullman_density

MAX_DEGREE = 1024
_AGREEMENT = 1e-12


def _mrs_number(alpha: float, degree: float, half_line: bool) -> float:
    if half_line:  # Substituting z = x² turns the half line into the line, with exponent and degree doubled.
        return _mrs_number(2 * alpha, 2 * degree, False) ** 2
    return float((degree * math.sqrt(math.pi) / special.poch(alpha / 2, 0.5)) ** (1 / alpha))


def _discretise(alpha: float, mu: float, degree: int, half_line: bool, order: int) -> tuple[Array, Array]:
    """Nodes and log-weights on z > 0 that integrate z^mu·exp(−z^alpha) times polynomials of twice the degree."""
    edge = _mrs_number(alpha, degree + max(mu, 0) / 2 + 1, half_line)
    last = 2 * edge**alpha + 200
    oscillation = edge * np.sin(np.linspace(0, np.pi / 2, degree + 8)) ** (2 if half_line else 1)
    decay = np.concatenate([2.0 ** np.arange(-50, 2), np.arange(4, last, 4)]) ** (1 / alpha)
    cusp = edge * 0.5 ** np.arange(1, 130)
    edges = np.unique(np.concatenate([oscillation[1:], decay, cusp]))
    nodes, weights = panel_rule(edges, order)
    log_weights = np.log(weights) + mu * np.log(nodes) - nodes**alpha
    # One node carries the exact mass of z^mu below the first edge.
    return np.append(nodes, edges[0] / 2), np.append(log_weights, (mu + 1) * np.log(edges[0]) - np.log(mu + 1))


@lru_cache(maxsize=64)
def _coefficients(alpha: float, mu: float, degree: int, half_line: bool) -> tuple[Array, Array]:
    """The recurrence, confirmed by a second discretisation."""

    def with_order(order: int) -> Array:
        nodes, log_weights = _discretise(alpha, mu, degree, half_line, order)
        return np.array(stieltjes(nodes, log_weights, degree, symmetric=not half_line))

    coarse, fine = with_order(14), with_order(20)
    if not np.allclose(coarse, fine, rtol=_AGREEMENT, atol=0):
        raise ValueError(
            f"the recurrence for alpha={alpha:g}, mu={mu:g} cannot be computed to {_AGREEMENT:g}; "
            "the range known to work is alpha <= 1000, mu <= 1000"
        )
    return fine[0], fine[1]


@dataclass(frozen=True)
class _ExponentialWeight(Family):
    """What both weights share, including the common methods of a frozen scipy distribution."""

    alpha: float
    _half_line = False

    def mrs_number(self, degree: int) -> float:
        """The Mhaskar-Rakhmanov-Saff number aₙ of √w, where the support of CSA's samples ends at this degree."""
        return _mrs_number(self.alpha, integer("degree", degree, 1), self._half_line)

    def _recurrence(self, degree: int) -> tuple[Array, Array]:
        if degree > MAX_DEGREE:
            raise ValueError(f"{self} supports degrees up to {MAX_DEGREE}, not {degree}")
        table_degree = max(32, 1 << (degree - 1).bit_length())  # A power of two, so that degrees share a table.
        return _coefficients(self.alpha, getattr(self, "mu", 0.0), table_degree, self._half_line)

    def pdf(self, values: ArrayLike) -> Array:
        """The density at these values, with their shape."""
        return self.law.pdf(values)

    def cdf(self, values: ArrayLike) -> Array:
        """The probability below each value."""
        return self.law.cdf(values)

    def sf(self, values: ArrayLike) -> Array:
        """The probability above each value."""
        return self.law.sf(values)

    def ppf(self, probabilities: ArrayLike) -> Array:
        """The quantile of each probability."""
        return self.law.ppf(probabilities)

    def rvs(self, size: int | tuple[int, ...] | None = None, random_state: Seed = None) -> Array:
        """Random values, of shape `size`."""
        return self.law.rvs(size=size, random_state=generator(random_state))

    def mean(self) -> float:
        """The mean."""
        return float(self.law.mean())

    def median(self) -> float:
        """The median."""
        return float(self.law.median())

    def interval(self, confidence: float) -> tuple[float, float]:
        """The central range that has this probability."""
        return self.law.interval(confidence)

    def var(self) -> float:
        """The variance."""
        return float(self.law.var())

    def std(self) -> float:
        """The standard deviation."""
        return float(self.law.std())

    def support(self) -> tuple[float, float]:
        """The least and the greatest value."""
        return self.law.support()


@dataclass(frozen=True)
class Freud(_ExponentialWeight):
    """The input with density ∝ exp(−|z|^alpha) on the line. It has the usual methods of a frozen scipy distribution.

    Parameters
    ----------
    alpha : float
        Above 1.

    Raises
    ------
    ValueError
        If `alpha` is out of range.

    Examples
    --------
    >>> round(Freud(2).mrs_number(8), 12)
    4.0
    """

    def __post_init__(self) -> None:
        object.__setattr__(self, "alpha", number("Freud's alpha", self.alpha, above=1))

    def _make_law(self) -> Any:
        return stats.gennorm(self.alpha)

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        # Gamma(1/α) underflows for large α; Gamma(1 + 1/α)·U^α has the same law and does not.
        return rng.standard_gamma(1 + 1 / self.alpha, n_samples) ** (1 / self.alpha) * rng.uniform(-1, 1, n_samples)

    def equilibrium(self, degree: int) -> Measure:
        return UllmanMeasure(self.alpha, self.mrs_number(degree))

    @property
    def coherence_exponent(self) -> float | None:
        return max(2 / 3, 1 / self.alpha)

    @property
    def joint_recipe(self) -> str | None:
        return "gaussian with variance 1/2" if self.alpha == 2 else None

    def joint_equilibrium(self, dimension: int, degree: int) -> Measure:
        return BallMeasure(dimension, dimension / 2, self.mrs_number(degree))

    def asymptotic(self, dimension: int, degree: int, n_samples: int, rng: np.random.Generator) -> AsymptoticSample:
        if self.alpha != 2:
            return super().asymptotic(dimension, degree, n_samples, rng)
        points, log_weights = Hermite().asymptotic(dimension, degree, n_samples, rng)
        return points / np.sqrt(2), log_weights

    def equilibrium_pdf(self, values: ArrayLike, degree: int) -> Array:
        """The density vₙ that CSA samples at this degree."""
        radius = self.mrs_number(degree)
        return ullman_density(np.asarray(values, dtype=float) / radius, self.alpha) / radius


@dataclass(frozen=True)
class HalfFreud(_ExponentialWeight):
    """The input with density ∝ z^mu·exp(−z^alpha) on the half line. It has the same methods as `Freud`.

    Parameters
    ----------
    alpha : float
        Above ½.
    mu : float
        At least −½.

    Raises
    ------
    ValueError
        If a parameter is out of range.

    Examples
    --------
    >>> round(HalfFreud(1).mrs_number(8), 12)
    32.0
    """

    mu: float = 0.0
    _half_line = True

    def __post_init__(self) -> None:
        object.__setattr__(self, "alpha", number("HalfFreud's alpha", self.alpha, above=0.5))
        object.__setattr__(self, "mu", number("HalfFreud's mu", self.mu, minimum=-0.5))

    def _make_law(self) -> Any:
        return stats.gengamma((self.mu + 1) / self.alpha, self.alpha)

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        envelope = rng.standard_gamma(1 + (self.mu + 1) / self.alpha, n_samples) ** (1 / self.alpha)
        return envelope * rng.random(n_samples) ** (1 / (self.mu + 1))

    def equilibrium(self, degree: int) -> Measure:
        return UllmanMeasure(2 * self.alpha, self.mrs_number(degree), squared=True)

    @property
    def joint_recipe(self) -> str | None:
        return Laguerre().joint_recipe if self.alpha == 1 else None

    def joint_equilibrium(self, dimension: int, degree: int) -> Measure:
        return Laguerre().joint_equilibrium(dimension, degree)

    def equilibrium_pdf(self, values: ArrayLike, degree: int) -> Array:
        """The density vₙ that CSA samples at this degree."""
        radius = self.mrs_number(degree)
        z = np.asarray(values, dtype=float)
        root = np.sqrt(np.abs(z) / radius)
        with np.errstate(divide="ignore"):
            return np.where(z < 0, 0.0, ullman_density(root, 2 * self.alpha) / (radius * root))

    @property
    def coherence_exponent(self) -> float | None:
        return max(2 / 3, 1 / (2 * self.alpha))

    def caveat(self, degree: int) -> str | None:
        return half_line_caveat(self, self.mu, degree)
