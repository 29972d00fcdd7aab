"""The fits among which cross-validation chooses."""

from dataclasses import dataclass, replace

import numpy as np

from ..basis import Basis, space_of, sub_basis
from ..basis.indices import capped_total_degree
from ..solvers.homotopy import default_steps
from ..solvers.path import follow_path
from ..validation import Array
from .sparse_bayes import Prior, largest_degree
from .runs import Runs

_TOLERANCES = np.append(np.geomspace(0.5, 1e-8, 32), [1e-10, 1e-12, 1e-14])  # Relative to the data.
_NOISES = (1e-8, 1e-4, 1e-2, 1.0)
_NOTICEABLE_NOISE = 1e-4
_GENTLENESS = 0.35  # ℓ1 wants gentler weights than the expected sizes themselves, so that it can overrule them.
_WIDE_TERMS_PER_RUN, _MOST_WIDE_TERMS = 20, 30_000


@dataclass(frozen=True)
class Candidate:
    """A basis, and coefficients of shape (terms, outputs, levels): one fit for each level of tolerance."""

    basis: Basis
    coefficients: Array

    def predict(self, points: Array) -> Array:
        flat = space_of(self.basis).combine(points, self.coefficients.reshape(len(self.basis), -1))
        return flat.reshape(len(points), *self.coefficients.shape[1:])


def posterior_means(runs: Runs, prior: Prior) -> Candidate:
    """Outputs that share a prior need not share its noise, so they get other levels to choose from."""
    noises = (prior.noise, *(_NOISES if runs.values.shape[1] > 1 else ()))
    means = np.stack([replace(prior, noise=noise).mean(runs) for noise in noises], axis=-1)
    return Candidate(prior.basis, prior.sizes[:, None, None] * means)


def _l1_path(runs: Runs, smooth: Prior, basis: Basis, sizes: Array) -> Candidate:
    """Minimise Σ|c|/size at each tolerance."""
    runs = smooth.equalised(runs) if smooth.noise > _NOTICEABLE_NOISE else runs
    matrix, y = runs.matrix(basis), runs.weighted_values[:, 0]
    matrix *= sizes
    tolerances = _TOLERANCES * max(float(np.linalg.norm(y)), 1e-30)
    path = follow_path(matrix, y, tolerances, default_steps(matrix))[0][:-1]
    used = np.count_nonzero(path, axis=0) > 0
    used[0] = True
    return Candidate(sub_basis(basis, used), (path * sizes).T[used, None])


def l1_by_decay(runs: Runs, smooth: Prior) -> Candidate:
    return _l1_path(runs, smooth, smooth.basis, smooth.sizes**_GENTLENESS)


def wide_basis(runs: Runs) -> Basis:
    """A large total-degree basis, where ℓ1 can find terms that the decay model gives no hint of."""
    n_runs, dimension = runs.points.shape
    n_terms = min(_MOST_WIDE_TERMS, n_runs * max(_WIDE_TERMS_PER_RUN, dimension))
    indices = capped_total_degree(runs.marginals.max_degrees, largest_degree(runs, n_terms))
    return Basis(runs.marginals, indices=runs.allowed(indices))


def l1_on_wide(runs: Runs, smooth: Prior, wide: Basis) -> Candidate:
    """Each term is weighted by the peak of its Legendre polynomial."""
    logs = np.log(2 * wide.indices + 1, dtype=np.float32).sum(axis=1, dtype=float)
    return _l1_path(runs, smooth, wide, np.exp(-logs / 2))
