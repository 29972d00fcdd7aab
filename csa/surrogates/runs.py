"""The data of a fit, in the form that every step uses."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..basis import Basis, space_of
from ..inputs.joint import Inputs
from ..validation import Array

MAX_DEGREE = 60


@dataclass(frozen=True)
class Runs:
    marginals: Inputs
    points: Array  # In standard coordinates.
    values: Array  # (runs, outputs), each with mean 0 and variance 1.
    weights: Array  # With mean 1.
    degree_limit: int  # Of the total degree.

    @cached_property
    def max_degrees(self) -> Array:
        """An input that takes k values determines no degree above k − 1."""
        seen = [min(len(np.unique(column)) - 1, MAX_DEGREE) for column in self.points.T]
        return np.minimum(seen, self.marginals.max_degrees)

    @property
    def unseen(self) -> Array:
        """For each input, the probability of a value that no run has."""
        pairs = zip(self.marginals.values(), self.points.T, strict=True)
        return np.array([marginal.family.unseen(column) for marginal, column in pairs])

    def allowed(self, indices: Array) -> Array:
        return indices[
            np.all((indices >= 0) & (indices <= self.max_degrees), axis=1) & (indices.sum(axis=1) <= self.degree_limit)
        ]

    @property
    def weighted_values(self) -> Array:
        return np.sqrt(self.weights)[:, None] * self.values

    def matrix(self, basis: Basis) -> Array:
        return space_of(basis).matrix(self.points, np.log(self.weights))

    def rows(self, chosen: Array) -> "Runs":
        return replace(self, points=self.points[chosen], values=self.values[chosen], weights=self.weights[chosen])

    def thinned(self, most: int) -> "Runs":
        """At most so many of them, at random."""
        count = len(self.points)
        return self if count <= most else self.rows(np.sort(np.random.default_rng(0).permutation(count)[:most]))

    def outputs(self, chosen: Array) -> "Runs":
        return replace(self, values=self.values[:, chosen])
