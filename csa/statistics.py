"""An expansion's moments and Sobol indices: from its coefficients or, if it is that of a logarithm, by sampling.

Every result has a last axis that runs over the outputs.
"""

import itertools
import warnings
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
from scipy.stats import qmc

from .basis import Basis, space_of
from .basis.spaces import ProductSpace
from .checks import AccuracyWarning, Array

REPLICATES = 8  # Independent scramblings of a Sobol' sequence. Their scatter gives the sampling error.
_POINTS = 2**13  # In each.
_TAIL = 1e-6  # As in a design. Beyond that the exponential of a polynomial may have no mean at all.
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

    @property
    def sobol_first(self) -> Array:
        alone = self._involved.sum(axis=1) == 1
        return self._involved[alone].T @ self._shares[alone]

    @property
    def sobol_total(self) -> Array:
        return self._involved.T @ self._shares

    def interaction(self, group: Sequence[int]) -> Array:
        wanted = np.isin(np.arange(self._involved.shape[1]), group)
        return self._shares[np.all(self._involved == wanted, axis=1)].sum(axis=0)

    def pairs(self, *, every: bool) -> tuple[Array, Array]:
        """The pairs of inputs that some term couples, shape (pairs, 2), and their shares of the variance."""
        double = self._involved.sum(axis=1) == 2
        pairs, group = np.unique(np.nonzero(self._involved[double])[1].reshape(-1, 2), axis=0, return_inverse=True)
        totals = np.zeros((len(pairs), self._shares.shape[1]))
        np.add.at(totals, group.ravel(), self._shares[double])
        return pairs, totals

    def sampling_error(self, name: str) -> Array:
        return np.zeros_like(getattr(self, name))


class Sampled:
    """Of exp(expansion), by the pick-and-freeze estimators of Saltelli (closed indices) and Jansen (total ones)."""

    def __init__(self, basis: Basis, coefficients: Array) -> None:
        space = space_of(basis)
        assert isinstance(space, ProductSpace)
        self._space, self._dimension = space, basis.dimension
        constant = basis.indices.sum(axis=1) == 0
        self._unit = np.exp(coefficients[constant].sum(axis=0))  # Taken out, so that squares cannot overflow.
        self._coefficients = np.where(constant[:, None], 0.0, coefficients)
        self._swapped: dict[tuple[int, ...], Array] = {}
        self._moments = np.array(self._for_each_replicate(lambda a, b, f_a, f_b: _mean_and_square(f_a, f_b)))
        self._centre = self._moments[:, 0].mean(axis=0)
        self._variances = np.maximum(self._moments[:, 1] - (2 * self._moments[:, 0] - self._centre) * self._centre, 0)
        if np.any(self._variances.std(axis=0) > _UNSETTLED * np.sqrt(REPLICATES - 1) * self._variances.mean(axis=0)):
            message = "the output's tail is too heavy to sample: moments and indices may be off by far more than their"
            warnings.warn(f"{message} sampling error. Quantiles are not affected", AccuracyWarning, stacklevel=2)

    def _values(self, points: Array) -> Array:
        """The output over its unit, less 1. That keeps its digits if it hardly varies."""
        return np.expm1(self._space.combine(points, self._coefficients))

    def _for_each_replicate(self, function: Callable[[Array, Array, Array, Array], Array]) -> list[Array]:
        found = []
        for seed in range(REPLICATES):
            cube = qmc.Sobol(2 * self._dimension, seed=seed).random(_POINTS).clip(_TAIL, 1 - _TAIL)
            families = [marginal.family for marginal in self._space.marginals] * 2
            points = np.column_stack([each.quantiles(levels) for each, levels in zip(families, cube.T, strict=True)])
            a, b = np.hsplit(points, 2)
            found.append(function(a, b, self._values(a), self._values(b)))
        return found

    def _effects(self, groups: Sequence[tuple[int, ...]]) -> Array:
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
            return self._unit * (1 + self._moments[:, 0])
        if name == "variance":
            return self._unit**2 * self._variances
        if name == "std":  # To first order, so that their mean is the root of the mean variance.
            root = np.sqrt(self._variances.mean(axis=0))
            return self._unit * (root + self._variances / np.where(root > 0, root, 1.0)) / 2
        effects = self._effects([(position,) for position in range(self._dimension)])[:, :, int(name == "sobol_total")]
        # The variance's own error, which moves with that of the indices' numerators.
        variance = self._variances.mean(axis=0)
        excess = self._variances / np.where(variance > 0, variance, 1.0) - (variance > 0)
        return effects - effects.mean(axis=0) * excess[:, None]

    @property
    def mean(self) -> Array:
        return self._replicates("mean").mean(axis=0)

    @property
    def variance(self) -> Array:
        return self._replicates("variance").mean(axis=0)

    @property
    def std(self) -> Array:
        return self._replicates("std").mean(axis=0)

    @cached_property
    def sobol_total(self) -> Array:
        return self._replicates("sobol_total").mean(axis=0).clip(0, 1)

    @property
    def sobol_first(self) -> Array:
        return self._replicates("sobol_first").mean(axis=0).clip(0, self.sobol_total)

    def interaction(self, group: Sequence[int]) -> Array:
        """From the closed indices of the group's subsets, by inclusion and exclusion."""
        members = sorted(set(group))
        subsets = [each for size in range(len(members)) for each in itertools.combinations(members, size + 1)]
        if not subsets:
            return np.zeros(len(self._unit))
        signs = np.array([(-1) ** (len(members) - len(each)) for each in subsets])
        return (signs @ self._effects(subsets)[:, :, 0].mean(axis=0)).clip(0, 1)

    def pairs(self, *, every: bool) -> tuple[Array, Array]:
        """Unless `every` pair is wanted, only those of the inputs that interact most."""
        ranked = np.argsort(-(self.sobol_total - self.sobol_first).max(axis=1), kind="stable")
        pairs = list(itertools.combinations(sorted(ranked[: None if every else _MOST_PAIRED].tolist()), 2))
        if pairs:
            self._effects(pairs)  # In one pass over the points.
        shares = np.array([self.interaction(pair) for pair in pairs]).reshape(len(pairs), len(self._unit))
        return np.array(pairs, np.int64).reshape(-1, 2), shares

    def sampling_error(self, name: str) -> Array:
        replicates = self._replicates(name)
        return np.hypot.reduce(replicates - replicates.mean(axis=0), axis=0) / np.sqrt(REPLICATES * (REPLICATES - 1))


def _mean_and_square(*samples: Array) -> Array:
    values = np.vstack(samples)
    return np.array([values.mean(axis=0), np.mean(values**2, axis=0)])
