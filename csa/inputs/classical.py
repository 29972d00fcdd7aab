"""The Jacobi, Hermite and Laguerre families.

References
----------
G. Szegő, "Orthogonal Polynomials", 4th edition, American Mathematical Society, 1975.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special, stats

from ..validation import Array
from .marginal import AsymptoticSample, Family
from .measures import BallMeasure, Measure, SimplexMeasure


@dataclass(frozen=True)
class Jacobi(Family):
    """Density ∝ (1 − t)^alpha·(1 + t)^beta on [−1, 1]. Beta(p, q) has alpha = q − 1 and beta = p − 1."""

    alpha: float = 0.0
    beta: float = 0.0

    def _make_law(self) -> Any:
        return stats.beta(self.beta + 1, self.alpha + 1, loc=-1, scale=2)

    def _recurrence(self, degree: int) -> tuple[Array, Array]:
        alpha, beta, total = self.alpha, self.beta, self.alpha + self.beta
        k = np.arange(degree + 2.0)
        s = 2 * k + total
        a = np.zeros(degree + 2)
        squares = np.zeros(degree + 2)
        # The general formulas are 0/0 at their first index when alpha + beta is 0 or −1.
        a[0] = (beta - alpha) / (total + 2)
        a[1:] = (beta - alpha) * total / (s[1:] * (s[1:] + 2))
        squares[1] = 4 * (alpha + 1) * (beta + 1) / ((total + 2) ** 2 * (total + 3))
        k, s = k[2:], s[2:]
        squares[2:] = 4 * k * (k + alpha) * (k + beta) * (k + total) / (s**2 * (s**2 - 1))
        return a, np.sqrt(squares)

    def quantiles(self, levels: Array) -> Array:
        is_uniform = self.alpha == self.beta == 0  # scipy would invert the incomplete beta function for that too.
        return 2 * np.asarray(levels) - 1 if is_uniform else super().quantiles(levels)

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return 2 * rng.beta(self.beta + 1, self.alpha + 1, n_samples) - 1

    @property
    def coherence_exponent(self) -> float | None:
        return 0.0 if min(self.alpha, self.beta) >= -0.5 else None

    def equilibrium(self, degree: int) -> Measure:
        return BallMeasure(1, -0.5)

    @property
    def log_mass(self) -> float:
        """Of (1 − t)^alpha·(1 + t)^beta, which the density divides by."""
        return (self.alpha + self.beta + 1) * np.log(2) + special.betaln(self.alpha + 1, self.beta + 1)

    def asymptotic(self, dimension: int, degree: int, n_samples: int, rng: np.random.Generator) -> AsymptoticSample:
        angle = np.pi * (1 - rng.random((n_samples, dimension)))
        # W = √(1 − t²)·w(t). Half angles keep 1 ∓ t accurate, and non-zero, at the ends.
        log_weights = (2 * self.alpha + 1) * np.log(np.sin(angle / 2)) + (2 * self.beta + 1) * np.log(np.cos(angle / 2))
        return np.cos(angle), np.sum(log_weights - special.betaln(self.alpha + 1, self.beta + 1), axis=1)


@dataclass(frozen=True)
class Hermite(Family):
    """The standard normal. The paper's radii assume variance ½, so ours are √2 times the printed ones."""

    coherence_exponent = 2 / 3
    joint_recipe = "gaussian"

    def _make_law(self) -> Any:
        return stats.norm()

    def _recurrence(self, degree: int) -> tuple[Array, Array]:
        return np.zeros(degree + 1), np.sqrt(np.arange(degree + 1.0))

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return rng.standard_normal(n_samples)

    def joint_equilibrium(self, dimension: int, degree: int) -> Measure:
        return BallMeasure(dimension, dimension / 2, 2 * np.sqrt(degree))

    def asymptotic(self, dimension: int, degree: int, n_samples: int, rng: np.random.Generator) -> AsymptoticSample:
        points = BallMeasure(dimension, 0.0, np.sqrt(4 * degree + 2)).draw(n_samples, rng)
        return points, -np.sum(points**2, axis=1) / 2


@dataclass(frozen=True)
class Laguerre(Family):
    """Density ∝ t^mu·exp(−t) on the half line."""

    mu: float = 0.0
    joint_recipe = "exponential"

    def _make_law(self) -> Any:
        return stats.gamma(self.mu + 1)

    def _recurrence(self, degree: int) -> tuple[Array, Array]:
        k = np.arange(degree + 1.0)
        return 2 * k + self.mu + 1, np.sqrt(k * (k + self.mu)) + 0.0

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return rng.standard_gamma(self.mu + 1, n_samples)

    def joint_equilibrium(self, dimension: int, degree: int) -> Measure:
        return SimplexMeasure(dimension, 0.5, dimension / 2 + 1, 4.0 * degree)

    @property
    def coherence_exponent(self) -> float | None:
        return 2 / 3 if self.mu >= -0.5 else None

    def caveat(self, degree: int) -> str | None:
        return half_line_caveat(self, self.mu, degree)


def half_line_caveat(family: Family, mu: float, degree: int) -> str | None:
    """The paper's measure is the limit for degrees far above mu, where the factor t^mu no longer moves the mass."""
    if mu <= 1 + degree / 4:
        return None
    return f"at degree {degree}, CSA puts its samples too near zero for {family}; use method='induced'"
