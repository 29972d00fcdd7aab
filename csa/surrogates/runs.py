"""The data of a fit, in the standardised form that every step uses."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..basis import Basis, space_of
from ..basis.indices import largest_degree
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

    @cached_property
    def compressed_values(self) -> Array:
        """The weighted values Y in no more columns than rows. The evidence depends on them only through Y·Yᵀ."""
        n_runs, n_outputs = self.values.shape
        if n_outputs <= n_runs:
            return self.weighted_values
        return np.transpose(np.linalg.qr(self.weighted_values.T, mode="r")) * np.sqrt(n_runs / n_outputs)

    def matrix(self, basis: Basis) -> Array:
        """√W·Φ."""
        return space_of(basis).matrix(self.points, np.log(self.weights))

    def largest_degree(self, n_terms: float) -> int:
        """The highest total degree, at least 1, whose basis has at most so many terms."""
        return largest_degree(self.inputs.max_degrees, n_terms, min(self.degree_limit, MAX_DEGREE))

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


@dataclass(frozen=True)
class OutputScaling:
    """How the outputs were standardised: merged_values = centre + scale·runs.values."""

    merged_values: Array  # (distinct runs, outputs), in the user's units.
    centre: Array
    scale: Array  # 1 for an output that does not vary.
    is_varying: Array
    scatter: Array  # The root mean square of the repeats about their averages.


def standardise(
    inputs: Inputs, points: Array, values: Array, weights: Array, degree_limit: int
) -> tuple[Runs, OutputScaling]:
    """Drop the constant inputs, merge repeated runs, and scale finite values of shape (runs, outputs)."""
    points = inputs.nearest(points)[:, inputs.varies]
    points, values, weights, scatter = _merge_repeats(points, values, weights)
    if len(points) < 2:
        raise ValueError("a fit needs at least 2 distinct runs, and this is 1 sample")
    is_varying = np.ptp(values, axis=0) > 8 * np.spacing(np.abs(values).max(axis=0))
    centre = weighted_mean(values, weights)
    scale = np.ones(values.shape[1])
    scale[is_varying] = root_mean_square((values - centre)[:, is_varying], weights)
    varying_inputs = inputs.without_constants()
    runs = Runs(varying_inputs, varying_inputs.to_standard(points), (values - centre) / scale, weights, degree_limit)
    return runs, OutputScaling(values, centre, scale, is_varying, scatter)


def _merge_repeats(points: Array, values: Array, weights: Array) -> tuple[Array, Array, Array, Array]:
    """Points, values and weights, and the root-mean-square scatter of the repeats about their averages.

    The runs are sorted, so that their order does not matter. Repeats are averaged, lest they vouch for each other.
    """
    distinct, first_rows, group = np.unique(points, axis=0, return_index=True, return_inverse=True)
    group = group.ravel()
    totals = np.bincount(group, weights)
    offsets = values - values[first_rows][group]
    mean_offsets = np.zeros((len(distinct), values.shape[1]))
    np.add.at(mean_offsets, group, (weights / totals[group])[:, None] * offsets)
    scatter = root_mean_square(offsets - mean_offsets[group], weights)
    return distinct, values[first_rows] + mean_offsets, np.maximum(totals / totals.mean(), 1e-30), scatter


def weighted_mean(values: Array, weights: Array) -> Array:
    """For each column. It is taken about the first row, so that it is exact for a constant."""
    return values[0] + np.average(values - values[0], axis=0, weights=weights)


def root_mean_square(values: Array, weights: Array) -> Array:
    """For each column, weighted, and without overflow."""
    return np.hypot.reduce(values * np.sqrt(weights / weights.sum())[:, None], axis=0, initial=0.0)
