"""The probability measures that the schemes sample, in standard coordinates, with quadrature rules for them.

References
----------
E. B. Saff and V. Totik, "Logarithmic Potentials with External Fields", Springer, 1997.
A. Narayan, J. D. Jakeman and T. Zhou, "A Christoffel function weighted least squares algorithm for collocation
    approximations", Math. Comp. 86, 2017.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, reduce
from typing import Protocol

import numpy as np
from scipy import special

from ..validation import Array

_PANEL_ORDER = 16
_gauss_legendre = cache(special.roots_legendre)


def panel_rule(edges: Array, order: int) -> tuple[Array, Array]:
    """Gauss-Legendre nodes and weights, `order` of them between each pair of neighbouring edges."""
    nodes, weights = _gauss_legendre(order)
    half_widths = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half_widths * (nodes + 1)).ravel(), (half_widths * weights).ravel()


class Measure(Protocol):
    """A measure on the image of the unit cube, whose cube coordinates are independent."""

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        """Independent points, shape (n_samples, dimension)."""

    def from_cube(self, cube: Array) -> Array:
        """Map the unit cube onto the support, crowding towards the boundary as polynomial zeros do."""

    def axis_rules(self, n_panels: int) -> list[tuple[Array, Array]]:
        """For each cube coordinate, the nodes and weights of a quadrature rule for its distribution."""


def tensor_rule(measure: Measure, n_panels: int) -> tuple[Array, Array]:
    """Quadrature points, shape (nodes, dimension), and weights for `measure`."""
    nodes, weights = zip(*measure.axis_rules(n_panels), strict=True)
    cube = np.stack(np.meshgrid(*nodes, indexing="ij"), axis=-1).reshape(-1, len(nodes))
    return measure.from_cube(cube), reduce(np.multiply.outer, weights).ravel()


def _angle_rule(n_panels: int, sine_power: float, cosine_power: float) -> tuple[Array, Array]:
    """A rule on [0, 1] for the density ∝ sin(πu/2)^sine_power · cos(πu/2)^cosine_power."""
    nodes, weights = panel_rule(np.linspace(0, 1, n_panels + 1), _PANEL_ORDER)
    weights = weights * np.sin(np.pi * nodes / 2) ** sine_power * np.cos(np.pi * nodes / 2) ** cosine_power
    return nodes, weights / weights.sum()


def _shifted_cumprod(factors: Array) -> Array:
    return np.cumprod(np.column_stack([np.ones(len(factors)), factors[:, :-1]]), axis=1)


@dataclass(frozen=True)
class BallMeasure:
    """Density ∝ (1 − |z/radius|²)^exponent. In one dimension, −½ is the arcsine law and ½ the semicircle."""

    dimension: int
    exponent: float
    radius: float = 1.0

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        direction = rng.standard_normal((n_samples, self.dimension))
        direction /= np.linalg.norm(direction, axis=1, keepdims=True)
        return self.radius * direction * np.sqrt(rng.beta(self.dimension / 2, self.exponent + 1, (n_samples, 1)))

    def from_cube(self, cube: Array) -> Array:
        return -self.radius * np.cos(np.pi * cube) * _shifted_cumprod(np.sin(np.pi * cube))

    def axis_rules(self, n_panels: int) -> list[tuple[Array, Array]]:
        powers = 2 * self.exponent + np.arange(self.dimension, 0, -1)
        return [_angle_rule(n_panels, power, power) for power in powers]


@dataclass(frozen=True)
class ArcsineMeasure:
    """The arcsine law on [low, high]."""

    low: float
    high: float

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return self.from_cube(rng.random((n_samples, 1)))

    def from_cube(self, cube: Array) -> Array:
        return self.low + (self.high - self.low) * np.sin(np.pi * cube / 2) ** 2

    def axis_rules(self, n_panels: int) -> list[tuple[Array, Array]]:
        return [_angle_rule(n_panels, 0, 0)]


@dataclass(frozen=True)
class SimplexMeasure:
    """`scale` times the first coordinates of a Dirichlet(inner, ..., inner, last) vector."""

    dimension: int
    inner: float
    last: float
    scale: float = 1.0

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return self.scale * rng.dirichlet([self.inner] * self.dimension + [self.last], n_samples)[:, :-1]

    def from_cube(self, cube: Array) -> Array:
        return self.scale * np.sin(np.pi * cube / 2) ** 2 * _shifted_cumprod(np.cos(np.pi * cube / 2) ** 2)

    def axis_rules(self, n_panels: int) -> list[tuple[Array, Array]]:
        rests = self.last + self.inner * np.arange(self.dimension - 1, -1, -1)
        return [_angle_rule(n_panels, 2 * self.inner - 1, 2 * rest - 1) for rest in rests]


def ullman_density(t: Array, alpha: float) -> Array:
    """Density of U^(1/α)·cos(πV) for uniform U and V: (α/π)∫ u^(α−1)/√(u² − t²) du over |t| < u < 1."""
    inside = np.clip(np.abs(t), 1e-300, 1.0)[..., None]
    # With u = |t|·cosh v the integrand is smooth; for large α it gathers at the upper end.
    nodes, weights = panel_rule(np.append(1 - 0.7 ** np.arange(40), 1.0), _PANEL_ORDER)
    end = np.arccosh(1 / inside)
    integral = np.sum(end * weights * (inside * np.cosh(end * nodes)) ** (alpha - 1), axis=-1)
    return alpha / np.pi * np.where(t == 0, 1 / (alpha - 1), integral)


@dataclass(frozen=True)
class UllmanMeasure:
    """The law of radius·T, or of radius·T² when `squared`, where T has `ullman_density`."""

    alpha: float
    radius: float
    squared: bool = False

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        u, v = rng.random((2, n_samples, 1))
        t = u ** (1 / self.alpha) * np.cos(np.pi * v)
        return self.radius * (t**2 if self.squared else t)

    def from_cube(self, cube: Array) -> Array:
        return self.radius * (np.sin(np.pi * cube / 2) ** 2 if self.squared else -np.cos(np.pi * cube))

    def axis_rules(self, n_panels: int) -> list[tuple[Array, Array]]:
        # The density has a cusp |t|^(α−1) at the origin, so the first panel is cut geometrically.
        edges = np.concatenate([[0], 0.25 ** np.arange(14, 0, -1), np.arange(1, n_panels + 1)]) / n_panels
        nodes, weights = panel_rule(edges, _PANEL_ORDER)
        weights = np.pi * weights * np.cos(np.pi * nodes / 2) * ullman_density(np.sin(np.pi * nodes / 2), self.alpha)
        if self.squared:
            return [(nodes, weights)]
        return [(np.concatenate([1 - nodes, 1 + nodes]) / 2, np.tile(weights, 2) / 2)]


@dataclass(frozen=True)
class ProductMeasure:
    """Independent one-dimensional measures."""

    factors: Sequence[Measure]

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return np.hstack([factor.draw(n_samples, rng) for factor in self.factors])

    def from_cube(self, cube: Array) -> Array:
        return np.hstack([factor.from_cube(cube[:, [j]]) for j, factor in enumerate(self.factors)])

    def axis_rules(self, n_panels: int) -> list[tuple[Array, Array]]:
        return [factor.axis_rules(n_panels)[0] for factor in self.factors]
