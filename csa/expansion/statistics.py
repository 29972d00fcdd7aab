"""An expansion's moments and Sobol indices: from its coefficients or, where those do not give them, by sampling.

Every result has a last axis that runs over the outputs.
"""

import itertools
import warnings
from collections.abc import Callable, Sequence

import numpy as np
from scipy.stats import qmc

from ..basis import Basis, space_of
from ..basis.spaces import ProductSpace
from ..validation import AccuracyWarning, Array

Group = tuple[int, ...]  # Positions of inputs.

REPLICATES = 8  # Independent scramblings of a Sobol' sequence. Their scatter gives the sampling error.
_POINTS = 2**13  # In each.
_TAIL = 1e-6  # As in a design. Beyond that the exponential of a polynomial may have no mean at all.
_UNSEEN_TAIL = 2.0  # The tail beyond all points may count as much as so many copies of the furthest.
_UNSETTLED = 0.1  # A variance with a larger sampling error rests on a few points, and is likely to be far too low.
_MOST_PAIRED = 8  # Inputs whose pairs a summary looks at, when each pair costs a sample.


class Exact:
    def __init__(self, basis: Basis, coefficients: Array) -> None:
        varying = basis.indices.any(axis=1)
        self.mean = coefficients[~varying].sum(axis=0)
        self._varying = coefficients[varying]
        self.std = np.hypot.reduce(coefficients[varying], axis=0, initial=0.0)
        self._involved = basis.indices[varying] > 0
        self._shares = (coefficients[varying] / np.where(self.std > 0, self.std, 1.0)) ** 2

    @property
    def variance(self) -> Array:
        return np.sum(self._varying**2, axis=0)

    def indices(self, groups: Sequence[Group]) -> Array:
        """The closed index of each group, and its total one; shape (2, groups, outputs)."""
        inside = np.column_stack([self._involved[:, list(group)].sum(axis=1) for group in groups]).T
        closed = inside == self._involved.sum(axis=1)
        return np.array([closed @ self._shares, (inside > 0) @ self._shares])

    def index_errors(self, groups: Sequence[Group]) -> Array:
        return np.zeros((2, len(groups), len(self.std)))

    def interaction(self, group: Sequence[int]) -> Array:
        wanted = np.isin(np.arange(self._involved.shape[1]), group)
        return self._shares[np.all(self._involved == wanted, axis=1)].sum(axis=0)

    def pairs(self, among: Sequence[int], *, every: bool) -> tuple[Array, Array]:
        """The pairs among these inputs that some term couples, shape (pairs, 2), and their shares of the variance."""
        double = (self._involved.sum(axis=1) == 2) & (self._involved[:, list(among)].sum(axis=1) == 2)
        pairs, group = np.unique(np.nonzero(self._involved[double])[1].reshape(-1, 2), axis=0, return_inverse=True)
        totals = np.zeros((len(pairs), self._shares.shape[1]))
        np.add.at(totals, group.ravel(), self._shares[double])
        return pairs, totals

    def sampling_error(self, name: str) -> Array:
        return np.zeros_like(getattr(self, name))


class Sampled:
    """By the pick-and-freeze estimators of Saltelli (closed indices) and Jansen (total ones).

    It serves for the exponential of an expansion, and for a basis that is not orthonormal under the joint law.
    """

    def __init__(self, basis: Basis, coefficients: Array, *, exponential: bool) -> None:
        space = space_of(basis)
        assert isinstance(space, ProductSpace)
        self._space, self._dimension, self._exponential = space, basis.dimension, exponential
        constant = basis.indices.sum(axis=1) == 0
        # The output is offset + unit·value. With both taken out, squares cannot overflow or lose their digits.
        self._offset, self._coefficients = coefficients[constant].sum(axis=0), coefficients * ~constant[:, None]
        if exponential:
            self._offset = self._unit = np.exp(self._offset)
        else:
            self._unit = np.abs(self._coefficients).max(axis=0)
            self._coefficients /= np.where(self._unit > 0, self._unit, 1.0)
        self._swapped: dict[Group, Array] = {}
        self._moments = np.array(self._for_each_replicate(lambda a, b, f_a, f_b: _mean_square_and_reach(f_a, f_b)))
        self._centre = self._moments[:, 0].mean(axis=0)
        self._variances = np.maximum(self._moments[:, 1] - (2 * self._moments[:, 0] - self._centre) * self._centre, 0)
        if np.any(self._variances.std(axis=0) > _UNSETTLED * np.sqrt(REPLICATES - 1) * self._variances.mean(axis=0)):
            message = "the output's tail is too heavy to sample: moments and indices may be off by far more than their"
            warnings.warn(f"{message} sampling error. Quantiles are not affected", AccuracyWarning, stacklevel=2)

    def _values(self, points: Array) -> Array:
        values = self._space.combine(points, self._coefficients)
        return np.expm1(values) if self._exponential else values

    def _for_each_replicate(self, function: Callable[[Array, Array, Array, Array], Array]) -> list[Array]:
        found = []
        for seed in range(REPLICATES):
            cube = qmc.Sobol(2 * self._dimension, seed=seed).random(_POINTS).clip(_TAIL, 1 - _TAIL)
            a, b = (self._space.inputs.at_levels(half) for half in np.hsplit(cube, 2))
            found.append(function(a, b, self._values(a), self._values(b)))
        return found

    def _effects(self, groups: Sequence[Group]) -> Array:
        """The closed and the total index of each group; shape (replicates, groups, 2, outputs)."""

        def estimates(a: Array, b: Array, f_a: Array, f_b: Array) -> Array:
            rows = []
            for group in lacking:
                change = self._values(np.where(np.isin(np.arange(self._dimension), group), b, a)) - f_a
                rows.append([np.mean((f_b - self._centre) * change, axis=0), np.mean(change**2, axis=0) / 2])
            return np.array(rows)

        if lacking := [group for group in dict.fromkeys(groups) if group not in self._swapped]:
            variance = self._variances.mean(axis=0)
            found = np.array(self._for_each_replicate(estimates)) / np.where(variance > 0, variance, np.inf)
            self._swapped |= dict(zip(lacking, np.moveaxis(found, 1, 0), strict=True))
        return np.stack([self._swapped[group] for group in groups], axis=1)

    def _replicates(self, name: str) -> Array:
        if name == "mean":
            return self._offset + self._unit * self._moments[:, 0]
        if name == "variance":
            return self._unit**2 * self._variances
        root = np.sqrt(self._variances.mean(axis=0))  # To first order, so that the replicates' mean is this root.
        return self._unit * (root + self._variances / np.where(root > 0, root, 1.0)) / 2

    def _index_replicates(self, groups: Sequence[Group]) -> Array:
        effects = self._effects(groups).swapaxes(1, 2)
        # The variance's own error, which moves with that of the indices' numerators.
        variance = self._variances.mean(axis=0)
        excess = self._variances / np.where(variance > 0, variance, 1.0) - (variance > 0)
        return effects - effects.mean(axis=0) * excess[:, None, None]

    @property
    def mean(self) -> Array:
        return self._replicates("mean").mean(axis=0)

    @property
    def variance(self) -> Array:
        return self._replicates("variance").mean(axis=0)

    @property
    def std(self) -> Array:
        return self._replicates("std").mean(axis=0)

    def indices(self, groups: Sequence[Group]) -> Array:
        closed, total = self._index_replicates(groups).mean(axis=0).clip(0, 1)
        found = np.array([np.minimum(closed, total), total])
        varying = set(np.flatnonzero(self._space.inputs.varies).tolist())
        found[:, [varying <= set(group) for group in groups]] = self.std > 0
        return found

    def index_errors(self, groups: Sequence[Group]) -> Array:
        return standard_error(self._index_replicates(groups))

    def interaction(self, group: Sequence[int]) -> Array:
        """From the closed indices of the group's subsets, by inclusion and exclusion."""
        members = sorted(set(group))
        subsets = [each for size in range(len(members)) for each in itertools.combinations(members, size + 1)]
        if not subsets:
            return np.zeros(len(self._unit))
        signs = np.array([(-1) ** (len(members) - len(each)) for each in subsets])
        return (signs @ self._effects(subsets)[:, :, 0].mean(axis=0)).clip(0, 1)

    def pairs(self, among: Sequence[int], *, every: bool) -> tuple[Array, Array]:
        """Unless `every` pair is wanted, only those of the inputs that interact most."""
        ranked = np.array(among, np.int64)
        if len(among) > _MOST_PAIRED and not every:
            first, total = self.indices([(position,) for position in among])
            ranked = ranked[np.argsort(-(total - first).max(axis=1), kind="stable")[:_MOST_PAIRED]]
        pairs = list(itertools.combinations(sorted(ranked.tolist()), 2))
        if pairs:
            self._effects(pairs)  # In one pass over the points.
        shares = np.array([self.interaction(pair) for pair in pairs]).reshape(len(pairs), len(self._unit))
        return np.array(pairs, np.int64).reshape(-1, 2), shares

    def sampling_error(self, name: str) -> Array:
        """The replicates' scatter misses the tail that none of them reached, so the furthest point stands in for it."""
        furthest, variance = self._moments[:, 2].max(axis=0), self._variances.mean(axis=0)
        weight = _UNSEEN_TAIL / (2 * REPLICATES * _POINTS)
        tails = {
            "mean": weight * furthest,
            "variance": weight * furthest**2 * self._unit,
            "std": weight * furthest**2 / (2 * np.sqrt(np.where(variance > 0, variance, np.inf))),
        }
        return np.hypot(standard_error(self._replicates(name)), self._unit * tails[name])


Statistics = Exact | Sampled


def statistics_of(basis: Basis, coefficients: Array, transform: str) -> Statistics:
    space = space_of(basis)
    if transform == "log" or (isinstance(space, ProductSpace) and not space.inputs.is_product):
        return Sampled(basis, coefficients, exponential=transform == "log")
    return Exact(basis, coefficients)


def standard_error(replicates: Array) -> Array:
    """Of their mean along the first axis."""
    count = len(replicates)
    return np.hypot.reduce(replicates - replicates.mean(axis=0), axis=0) / np.sqrt(count * (count - 1))


def _mean_square_and_reach(*samples: Array) -> Array:
    values = np.vstack(samples)
    return np.array([values.mean(axis=0), np.mean(values**2, axis=0), np.abs(values - values.mean(axis=0)).max(axis=0)])
