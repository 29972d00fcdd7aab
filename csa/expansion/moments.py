"""An expansion's moments and Sobol indices: from its coefficients or, where those do not give them, by sampling.

Every result has a last axis that runs over the outputs. A group's closed index is the share of the variance due to its
inputs alone, with their interactions among themselves. For one input it is the first-order index.
"""

import itertools
import warnings
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.stats import qmc

from ..basis import Basis, product_space
from ..validation import AccuracyWarning, Array

Group = tuple[int, ...]  # Positions of inputs.

REPLICATES = 8  # Independent scramblings of a Sobol' sequence. Their scatter gives the sampling error.
_POINTS_PER_REPLICATE = 2**13
_TAIL_PROBABILITY = 1e-6  # As in a design. Beyond that the exponential of a polynomial may have no mean at all.
_TAIL_WEIGHT = 2.0  # The tail beyond all points may count as much as so many copies of the furthest.
_MAX_VARIANCE_ERROR = 0.1  # With a larger relative error, a variance rests on a few points and is likely far too low.
_MAX_PAIRED_INPUTS = 8  # Inputs whose pairs a summary looks at, when each pair costs a sample.


class ExactStatistics:
    """From the coefficients of an orthonormal basis.

    References
    ----------
    Sudret, "Global sensitivity analysis using polynomial chaos expansions", Reliab. Eng. Syst. Saf. 93 (2008).
    """

    def __init__(self, basis: Basis, coefficients: Array) -> None:
        is_varying = basis.indices.any(axis=1)
        self._varying_coefficients = coefficients[is_varying]
        self.mean = coefficients[~is_varying].sum(axis=0)
        self.std = np.hypot.reduce(self._varying_coefficients, axis=0, initial=0.0)
        self._involves = basis.indices[is_varying] > 0  # Shape (terms, inputs).
        self._variance_shares = (self._varying_coefficients / np.where(self.std > 0, self.std, 1.0)) ** 2

    @property
    def variance(self) -> Array:
        return np.sum(self._varying_coefficients**2, axis=0)

    def sobol_indices(self, groups: Sequence[Group]) -> tuple[Array, Array]:
        """The closed index of each group, and its total one; shape (2, groups, outputs). And their sampling errors."""
        n_in_group = np.column_stack([self._involves[:, list(group)].sum(axis=1) for group in groups]).T
        only_group = n_in_group == self._involves.sum(axis=1)
        touches_group = n_in_group > 0
        indices = np.array([only_group @ self._variance_shares, touches_group @ self._variance_shares])
        return indices, np.zeros_like(indices)

    def interaction_index(self, group: Sequence[int]) -> Array:
        """The share of the variance due to the interaction of exactly these inputs."""
        in_group = np.isin(np.arange(self._involves.shape[1]), group)
        return self._variance_shares[np.all(self._involves == in_group, axis=1)].sum(axis=0)

    def pair_indices(self, among: Sequence[int], *, all_pairs: bool) -> tuple[Array, Array]:
        """The pairs among these inputs that some term couples, shape (pairs, 2), and their second-order indices."""
        is_pair = (self._involves.sum(axis=1) == 2) & (self._involves[:, list(among)].sum(axis=1) == 2)
        inputs_of_terms = np.nonzero(self._involves[is_pair])[1].reshape(-1, 2)
        pairs, pair_of_term = np.unique(inputs_of_terms, axis=0, return_inverse=True)
        totals = np.zeros((len(pairs), self._variance_shares.shape[1]))
        np.add.at(totals, pair_of_term.ravel(), self._variance_shares[is_pair])
        return pairs, totals

    def sampling_error(self, name: str) -> Array:
        """Zeros, in the shape of the "mean", "variance" or "std"."""
        return np.zeros_like(getattr(self, name))


class SampledStatistics:
    """By randomised quasi-Monte Carlo, with the pick-freeze estimators of Saltelli (closed) and Jansen (total).

    It is used for the exponential of an expansion, and for a basis that is not orthonormal under the joint
    distribution. Its methods are those of `ExactStatistics`.

    References
    ----------
    Saltelli et al., "Variance based sensitivity analysis of model output", Comput. Phys. Commun. 181 (2010).
    Jansen, "Analysis of variance designs for model output", Comput. Phys. Commun. 117 (1999).
    """

    def __init__(self, basis: Basis, coefficients: Array, *, exponential: bool) -> None:
        self._space = product_space(basis)
        self._dimension = basis.dimension
        self._exponential = exponential
        self._estimates_by_group: dict[Group, Array] = {}

        # The output is offset + scale·value. With both taken out, squares cannot overflow or lose their digits.
        is_constant = basis.indices.sum(axis=1) == 0
        self._offset = coefficients[is_constant].sum(axis=0)
        self._coefficients = coefficients * ~is_constant[:, None]
        if exponential:
            self._offset = self._scale = np.exp(self._offset)
        else:
            self._scale = np.abs(self._coefficients).max(axis=0)
            self._coefficients /= np.where(self._scale > 0, self._scale, 1.0)

        # Each of these has a row for each replicate.
        summaries = np.array([self._summarise(a, b) for a, b in self._sample_pairs()])
        self._means, mean_squares, self._max_deviations = summaries.swapaxes(0, 1)
        self._pooled_mean = self._means.mean(axis=0)
        self._variances = np.maximum(mean_squares - (2 * self._means - self._pooled_mean) * self._pooled_mean, 0)
        self._pooled_variance = self._variances.mean(axis=0)
        self.mean = self._moment_replicates("mean").mean(axis=0)
        self.std = self._moment_replicates("std").mean(axis=0)
        if np.any(self._variances.std(axis=0) > _MAX_VARIANCE_ERROR * np.sqrt(REPLICATES - 1) * self._pooled_variance):
            message = "the output's tail is too heavy to sample: moments and indices may be off by far more than their"
            warnings.warn(f"{message} sampling error. Quantiles are not affected", AccuracyWarning, stacklevel=2)

    def _values(self, points: Array) -> Array:
        values = self._space.evaluate(points, self._coefficients)
        return np.expm1(values) if self._exponential else values

    def _sample_pairs(self) -> Iterator[list[Array]]:
        """For each replicate, the two independent samples A and B of the pick-freeze method."""
        for seed in range(REPLICATES):
            cube = qmc.Sobol(2 * self._dimension, seed=seed).random(_POINTS_PER_REPLICATE)
            cube = cube.clip(_TAIL_PROBABILITY, 1 - _TAIL_PROBABILITY)
            yield [self._space.inputs.standard_quantiles(half) for half in np.hsplit(cube, 2)]

    def _summarise(self, a: Array, b: Array) -> Array:
        """The values' mean, their mean square, and their largest distance from the mean."""
        values = np.vstack([self._values(a), self._values(b)])
        mean = values.mean(axis=0)
        return np.array([mean, np.mean(values**2, axis=0), np.abs(values - mean).max(axis=0)])

    def _partial_variances(self, a: Array, b: Array, groups: Sequence[Group]) -> Array:
        """The numerators of each group's closed and total index, from one replicate."""
        f_a, f_b = self._values(a), self._values(b)
        rows = []
        for group in groups:
            in_group = np.isin(np.arange(self._dimension), group)
            change = self._values(np.where(in_group, b, a)) - f_a
            closed = np.mean((f_b - self._pooled_mean) * change, axis=0)
            total = np.mean(change**2, axis=0) / 2
            rows.append([closed, total])
        return np.array(rows)

    def _pick_freeze(self, groups: Sequence[Group]) -> Array:
        """The closed and the total index of each group; shape (replicates, groups, 2, outputs)."""
        new_groups = [group for group in dict.fromkeys(groups) if group not in self._estimates_by_group]
        if new_groups:
            numerators = np.array([self._partial_variances(a, b, new_groups) for a, b in self._sample_pairs()])
            estimates = numerators / np.where(self._pooled_variance > 0, self._pooled_variance, np.inf)
            self._estimates_by_group |= dict(zip(new_groups, np.moveaxis(estimates, 1, 0), strict=True))
        return np.stack([self._estimates_by_group[group] for group in groups], axis=1)

    def _moment_replicates(self, name: str) -> Array:
        if name == "mean":
            return self._offset + self._scale * self._means
        if name == "variance":
            return self._scale**2 * self._variances
        std = np.sqrt(self._pooled_variance)  # The roots are linearised, so that the replicates' mean is this.
        return self._scale * (std + self._variances / np.where(std > 0, std, 1.0)) / 2

    @property
    def variance(self) -> Array:
        return self._moment_replicates("variance").mean(axis=0)

    def sobol_indices(self, groups: Sequence[Group]) -> tuple[Array, Array]:
        """The closed index of each group, and its total one; shape (2, groups, outputs). And their sampling errors."""
        estimates = self._pick_freeze(groups).swapaxes(1, 2)
        # The variance's own relative error, which is correlated with that of the indices' numerators.
        is_varying = self._pooled_variance > 0
        variance_errors = self._variances / np.where(is_varying, self._pooled_variance, 1.0) - is_varying
        replicates = estimates - estimates.mean(axis=0) * variance_errors[:, None, None]
        closed, total = replicates.mean(axis=0).clip(0, 1)
        indices = np.array([np.minimum(closed, total), total])
        varying_inputs = set(np.flatnonzero(self._space.inputs.varies).tolist())
        explains_all = [varying_inputs <= set(group) for group in groups]
        indices[:, explains_all] = self.std > 0
        return indices, standard_error(replicates)

    def interaction_index(self, group: Sequence[int]) -> Array:
        """From the closed indices of the group's subsets, by inclusion and exclusion."""
        members = sorted(set(group))
        subsets = [subset for size in range(len(members)) for subset in itertools.combinations(members, size + 1)]
        if not subsets:
            return np.zeros(len(self._scale))
        signs = np.array([(-1) ** (len(members) - len(subset)) for subset in subsets])
        closed = self._pick_freeze(subsets)[:, :, 0].mean(axis=0)
        return (signs @ closed).clip(0, 1)

    def pair_indices(self, among: Sequence[int], *, all_pairs: bool) -> tuple[Array, Array]:
        """Pairs and their second-order indices. Without `all_pairs`, only among the inputs that interact most."""
        inputs = np.array(among, np.int64)
        if len(among) > _MAX_PAIRED_INPUTS and not all_pairs:
            (first, total), _ = self.sobol_indices([(position,) for position in among])
            interactions = (total - first).max(axis=1)
            inputs = inputs[np.argsort(-interactions, kind="stable")[:_MAX_PAIRED_INPUTS]]
        pairs = list(itertools.combinations(sorted(inputs.tolist()), 2))
        if pairs:
            self._pick_freeze(pairs)  # This caches them all in one pass over the points.
        indices = np.array([self.interaction_index(pair) for pair in pairs])
        return np.array(pairs, np.int64).reshape(-1, 2), indices.reshape(len(pairs), len(self._scale))

    def sampling_error(self, name: str) -> Array:
        """The replicates' scatter misses the tail that none of them reached, so the furthest point stands in for it."""
        furthest = self._max_deviations.max(axis=0)
        std = np.sqrt(np.where(self._pooled_variance > 0, self._pooled_variance, np.inf))
        weight = _TAIL_WEIGHT / (2 * REPLICATES * _POINTS_PER_REPLICATE)
        tail_errors = {
            "mean": weight * furthest,
            "variance": weight * furthest**2 * self._scale,
            "std": weight * furthest**2 / (2 * std),
        }
        return np.hypot(standard_error(self._moment_replicates(name)), self._scale * tail_errors[name])


Statistics = ExactStatistics | SampledStatistics


def standard_error(replicates: Array) -> Array:
    """The standard error of the replicates' mean along the first axis."""
    count = len(replicates)
    return np.hypot.reduce(replicates - replicates.mean(axis=0), axis=0) / np.sqrt(count * (count - 1))
