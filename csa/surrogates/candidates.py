"""The fits among which cross-validation chooses."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg

from ..basis import Basis, space_of, sub_basis
from ..basis.indices import total_degree
from ..checks import Array
from ..solvers.homotopy import default_steps
from ..solvers.path import follow_path
from .learning import Prior, largest_degree
from .runs import Runs

MAX_L1_RUNS = 600  # Beyond this the data determine the leading terms anyway, and ℓ1 paths grow long.
_TOLERANCES = np.append(np.geomspace(0.5, 1e-8, 32), [1e-10, 1e-12, 1e-14])  # Relative to the data.
_NOTICEABLE_NOISE = 1e-4
_NOISES = (1e-8, 1e-4, 1e-2, 1.0)


@dataclass(frozen=True)
class Candidate:
    """A basis, and coefficients of shape (terms, outputs, levels): one fit for each level of tolerance."""

    basis: Basis
    coefficients: Array

    @classmethod
    def pruned(cls, basis: Basis, coefficients: Array) -> "Candidate":
        used = np.count_nonzero(coefficients.reshape(len(basis), -1), axis=1) > 0
        used[0] = True
        return cls(sub_basis(basis, used), coefficients[used])

    def predict(self, points: Array) -> Array:
        flat = space_of(self.basis).combine(points, self.coefficients.reshape(len(self.basis), -1))
        return flat.reshape(len(points), *self.coefficients.shape[1:])


def _posterior_means(runs: Runs, prior: Prior) -> Candidate:
    """Outputs that share a prior need not share its noise, so they get other levels to choose from."""
    noises = (prior.noise, *(_NOISES if runs.values.shape[1] > 1 else ()))
    means = np.stack([replace(prior, noise=noise).given(runs).mean for noise in noises], axis=-1)
    return Candidate(prior.basis, prior.sizes[:, None, None] * means)


def _weighted_l1(runs: Runs, basis: Basis, sizes: Array) -> tuple[Candidate, Candidate]:
    """Minimise Σ|c|/size at each tolerance; and least squares on the best of the supports that this passes."""
    matrix, y = runs.matrix(basis), runs.weighted_values[:, 0]
    matrix *= sizes
    tolerances = _TOLERANCES * max(float(np.linalg.norm(y)), 1e-30)
    path = follow_path(matrix, y, tolerances, default_steps(matrix))[0][:-1]
    best, least = np.zeros(len(basis)), np.inf
    for support in dict.fromkeys(tuple(np.flatnonzero(point)) for point in path):
        if 0 < len(support) < 0.9 * len(y):
            coefficients, error = _least_squares(matrix[:, support] / sizes[list(support)], y)
            if error < least:
                best, least = np.zeros(len(basis)), error
                best[list(support)] = coefficients
    return Candidate.pruned(basis, (path * sizes).T[:, None]), Candidate.pruned(basis, best[:, None, None])


def _least_squares(matrix: Array, y: Array) -> tuple[Array, float]:
    """The fit, and its leave-one-out error with the usual correction for few runs."""
    q, r = linalg.qr(matrix, mode="economic", check_finite=False)
    inverse, freedom = linalg.lapack.dtrtri(r)[0], np.maximum(1 - np.einsum("ij,ij->i", q, q), 1e-12)
    correction = (1 + np.sum(inverse**2)) / (1 - matrix.shape[1] / len(y))
    return inverse @ (q.T @ y), float(np.mean(((y - q @ (q.T @ y)) / freedom) ** 2) * correction)


def wide_basis(runs: Runs) -> Basis | None:
    """A large total-degree basis, where ℓ1 can find terms that the decay model gives no hint of; None to skip ℓ1."""
    n_runs, dimension = runs.points.shape
    if runs.values.shape[1] > 1 or n_runs > MAX_L1_RUNS:
        return None
    n_terms = min(30_000, n_runs * max(20, dimension))
    return Basis(runs.marginals, indices=runs.allowed(total_degree(dimension, largest_degree(runs, n_terms))))


def candidates(runs: Runs, priors: tuple[Prior, Prior], wide: Basis | None) -> list[Candidate]:
    """The posterior mean under each prior comes first."""
    found = [_posterior_means(runs, prior) for prior in priors]
    if wide is not None:
        runs = priors[0].equalised(runs) if priors[0].noise > _NOTICEABLE_NOISE else runs
        # ℓ1 wants gentler weights than the sizes themselves, so that it can overrule them.
        found += _weighted_l1(runs, priors[0].basis, priors[0].sizes ** 0.35)
        found += _weighted_l1(
            runs, wide, np.exp(-np.log(2 * wide.indices + 1, dtype=np.float32).sum(axis=1, dtype=float) / 2)
        )
    return found
