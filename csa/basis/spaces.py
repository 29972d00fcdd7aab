"""The two kinds of polynomial space: products of independent inputs, and nested domains."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np

from .._checks import Array
from ..inputs.domains import Domain
from ..inputs.marginal import Marginal
from ..inputs.measures import Measure, ProductMeasure
from . import kernels


class Space(ABC):
    """Polynomials in standard coordinates, each written as a product of rows of a table of factors."""

    starts: Array
    factors: Array

    @abstractmethod
    def table(self, standard: Array) -> Array:
        """The factors at the points, shape (factors, samples)."""

    @abstractmethod
    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        """Standard points from the inputs' own distribution."""

    @abstractmethod
    def equilibrium(self) -> Measure:
        """The measure that CSA samples."""

    def scaled_row(self, point: Array) -> tuple[Array, int]:
        """All terms at one standard point as (values, e), meaning values·2^e."""
        raise OverflowError(f"the basis overflows at {point.tolist()}; lower the degree")

    def to_standard(self, points: Array) -> Array:
        return points

    def from_standard(self, standard: Array) -> Array:
        return standard

    def caveats(self) -> list[str]:
        """Reasons why the equilibrium measure suits this space badly."""
        return []


class ProductSpace(Space):
    def __init__(self, marginals: Sequence[Marginal], indices: Array) -> None:
        self.marginals = tuple(marginals)
        self.degrees: list[int] = indices.max(axis=0).tolist()
        self.total_degree = int(indices.sum(axis=1).max())
        self._offsets = np.concatenate([[0], np.cumsum(self.degrees)])
        pairs = [marginal.family.recurrence(n) for marginal, n in zip(marginals, self.degrees, strict=True)]
        self._a = np.concatenate([a[:-1] for a, _ in pairs])
        self._b = np.concatenate([b[1:] for _, b in pairs])
        terms, axes = np.nonzero(indices)
        self.starts = np.searchsorted(terms, np.arange(len(indices) + 1))
        self.factors = self._offsets[axes] + indices[terms, axes] - 1

    def table(self, standard: Array) -> Array:
        return kernels.recurrence_table(np.ascontiguousarray(standard.T), self._a, self._b, self._offsets)

    def scaled_row(self, point: Array) -> tuple[Array, int]:
        return kernels.scaled_row(point.copy(), self._a, self._b, self._offsets, self.starts, self.factors)

    def to_standard(self, points: Array) -> Array:
        return np.array([marginal.to_standard(points[:, j]) for j, marginal in enumerate(self.marginals)]).T

    def from_standard(self, standard: Array) -> Array:
        return np.column_stack([marginal.from_standard(standard[:, j]) for j, marginal in enumerate(self.marginals)])

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return np.column_stack([marginal.family.draw(n_samples, rng) for marginal in self.marginals])

    @property
    def has_joint_recipe(self) -> bool:
        recipes = {marginal.family.joint_recipe for marginal in self.marginals}
        return len(recipes) == 1 and None not in recipes

    def equilibrium(self) -> Measure:
        # At degree 0 the unbounded measures would shrink to a point.
        if self.has_joint_recipe:
            return self.marginals[0].family.joint_equilibrium(len(self.marginals), max(self.total_degree, 1))
        pairs = zip(self.marginals, self.degrees, strict=True)
        return ProductMeasure([marginal.family.equilibrium(max(degree, 1)) for marginal, degree in pairs])

    def caveats(self) -> list[str]:
        degrees = [self.total_degree] * len(self.degrees) if self.has_joint_recipe else self.degrees
        found = (marginal.family.caveat(max(n, 1)) for marginal, n in zip(self.marginals, degrees, strict=True))
        return sorted({caveat for caveat in found if caveat})


class DomainSpace(Space):
    def __init__(self, domain: Domain, indices: Array) -> None:
        self.domain = domain
        later = np.cumsum(indices[:, ::-1], axis=1)[:, ::-1] - indices
        terms, axes = np.nonzero(indices + later)
        entries = indices[terms, axes]
        self._groups, group = np.unique(np.column_stack([axes, later[terms, axes]]), axis=0, return_inverse=True)
        self._degrees = np.zeros(len(self._groups), dtype=np.int64)
        np.maximum.at(self._degrees, group.ravel(), entries)
        self.starts = np.searchsorted(terms, np.arange(len(indices) + 1))
        self.factors = np.concatenate([[0], np.cumsum(self._degrees + 1)])[group.ravel()] + entries

    def table(self, standard: Array) -> Array:
        groups = zip(self._groups.tolist(), self._degrees.tolist(), strict=True)
        blocks = [self.domain._factors(standard, axis, later, degree) for (axis, later), degree in groups]
        return np.vstack([np.empty((0, len(standard))), *blocks])

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return self.domain._uniform().draw(n_samples, rng)

    def equilibrium(self) -> Measure:
        return self.domain._equilibrium()
