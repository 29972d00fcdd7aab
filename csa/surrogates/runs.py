"""The data of a fit, in the standardised form that every step uses."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..basis import Basis, space_of
from ..inputs.joint import Inputs
from ..validation import Array

MAX_DEGREE = 60


@dataclass(frozen=True)
class Runs:
    """Distinct runs of a model, without its constant inputs."""

    inputs: Inputs
    points: Array  # In standard coordinates.
    values: Array  # (runs, outputs), each with mean 0 and variance 1.
    weights: Array  # With mean 1.
    degree_limit: int  # Of the total degree.

    def __len__(self) -> int:
        return len(self.points)

    @cached_property
    def max_degrees(self) -> Array:
        """For each input. One that takes k values determines no degree above k − 1."""
        determined = [min(len(np.unique(column)) - 1, MAX_DEGREE) for column in self.points.T]
        return np.minimum(determined, self.inputs.max_degrees)

    @property
    def unseen_mass(self) -> Array:
        """For each input, the probability of a value that no run has."""
        pairs = zip(self.inputs.values(), self.points.T, strict=True)
        return np.array([marginal.family.unseen(column) for marginal, column in pairs])

    @property
    def weighted_values(self) -> Array:
        """√W·y."""
        return np.sqrt(self.weights)[:, None] * self.values

    def matrix(self, basis: Basis) -> Array:
        """√W·Φ."""
        return space_of(basis).matrix(self.points, np.log(self.weights))

    def admissible(self, indices: Array) -> Array:
        """Those multi-indices that are within the limits on each degree and on the total degree."""
        within_each = np.all((indices >= 0) & (indices <= self.max_degrees), axis=1)
        within_total = indices.sum(axis=1) <= self.degree_limit
        return indices[within_each & within_total]

    def select_rows(self, rows: Array) -> "Runs":
        """Only these runs."""
        return replace(self, points=self.points[rows], values=self.values[rows], weights=self.weights[rows])

    def select_outputs(self, outputs: Array) -> "Runs":
        """The same runs with only these outputs."""
        return replace(self, values=self.values[:, outputs])

    def subsample(self, max_runs: int) -> "Runs":
        """At most so many of the runs, at random."""
        if len(self) <= max_runs:
            return self
        order = np.random.default_rng(0).permutation(len(self))
        return self.select_rows(np.sort(order[:max_runs]))
