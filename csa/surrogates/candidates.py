"""The fits among which cross-validation chooses, and the rule that blends them.

References
----------
Rauhut and Ward, "Interpolation via weighted ℓ1 minimization", Appl. Comput. Harmon. Anal. 40 (2016).
"""

from dataclasses import dataclass, replace

import numpy as np

from ..basis import Basis, space_of, sub_basis
from ..basis.indices import capped_total_degree
from ..solvers.homotopy import l1_path
from ..validation import Array
from .runs import Runs
from .sparse_bayes import Prior

_TOLERANCES = np.append(np.geomspace(0.5, 1e-8, 32), [1e-10, 1e-12, 1e-14])  # Relative to the data.
_NOISE_VARIANCES = (1e-8, 1e-4, 1e-2, 1.0)
_MIN_WHITENED_NOISE = 1e-4
_WEIGHT_EXPONENT = 0.35  # ℓ1 wants gentler weights than the prior's scales themselves, so that it can overrule them.
_WIDE_TERMS_PER_RUN, _MAX_WIDE_TERMS = 20, 30_000

_SHARE_EXPONENT = 4  # A candidate's share in the blend is proportional to (mean squared error)^(−exponent).
_MIN_SHARE = 0.01
_ERROR_MARGIN = 10  # A candidate's real error may be this many times what cross-validation saw.
_OUTER_FOLDS = 8


@dataclass(frozen=True)
class Candidate:
    """A basis, and coefficients of shape (terms, outputs, levels): one fit for each level of tolerance."""

    basis: Basis
    coefficients: Array

    def predict(self, points: Array) -> Array:
        """The values at standard points, shape (points, outputs, levels)."""
        flat = space_of(self.basis).evaluate(points, self.coefficients.reshape(len(self.basis), -1))
        return flat.reshape(len(points), *self.coefficients.shape[1:])


def posterior_means(runs: Runs, prior: Prior) -> Candidate:
    """The Bayesian fit. Outputs that share a prior need not share its noise, so they get other levels of that too."""
    noises = [prior.noise]
    if runs.values.shape[1] > 1:
        noises += [prior.noise._replace(variance=variance) for variance in _NOISE_VARIANCES]
    means = np.stack([replace(prior, noise=noise).posterior_mean(runs) for noise in noises], axis=-1)
    return Candidate(prior.basis, prior.scales[:, None, None] * means)


def _weighted_l1_path(runs: Runs, smooth: Prior, basis: Basis, scales: Array) -> Candidate:
    """Minimise Σ|c|/scale at each tolerance."""
    if smooth.noise.variance > _MIN_WHITENED_NOISE:
        runs = smooth.whitened(runs)
    matrix = runs.matrix(basis)
    matrix *= scales
    y = runs.weighted_values[:, 0]
    tolerances = _TOLERANCES * max(float(np.linalg.norm(y)), 1e-30)
    path = l1_path(matrix, y, tolerances)
    used = np.count_nonzero(path, axis=0) > 0
    used[0] = True
    return Candidate(sub_basis(basis, used), (path * scales).T[used, None])


def l1_by_decay(runs: Runs, smooth: Prior) -> Candidate:
    """Weighted ℓ1 minimisation on the prior's basis, with weights from its scales."""
    return _weighted_l1_path(runs, smooth, smooth.basis, smooth.scales**_WEIGHT_EXPONENT)


def wide_basis(runs: Runs) -> Basis:
    """A large total-degree basis, where ℓ1 can find terms that the decay model gives no hint of."""
    n_runs, dimension = runs.points.shape
    n_terms = min(_MAX_WIDE_TERMS, n_runs * max(_WIDE_TERMS_PER_RUN, dimension))
    indices = capped_total_degree(runs.inputs.max_degrees, runs.largest_degree(n_terms))
    return Basis(runs.inputs, indices=runs.admissible(indices))


def l1_on_wide_basis(runs: Runs, smooth: Prior, basis: Basis) -> Candidate:
    """Weighted ℓ1 minimisation, in which a term's weight is the sup norm of its Legendre polynomial."""
    log_squared_norms = np.log(2 * basis.indices + 1, dtype=np.float32).sum(axis=1, dtype=float)
    return _weighted_l1_path(runs, smooth, basis, np.exp(-log_squared_norms / 2))


def mean_squares(residuals: Array, weights: Array) -> Array:
    """The weighted mean square, from shape (rows, outputs, levels) to (outputs, levels)."""
    return np.einsum("m,mkl->kl", weights / weights.sum(), residuals**2)


def blend_shares(squares: list[Array], predictions: list[Array], weights: Array) -> list[Array]:
    """Each candidate's shares in the blend, from its mean squared errors; both have the shape (outputs, levels).

    `predictions` are those at some unseen points with these `weights`, up to a shift that all candidates share.
    """
    best_levels = [np.eye(each.shape[1])[each.argmin(axis=1)] for each in squares]  # 1 at the best, and 0 elsewhere.
    least = np.array([each.min(axis=1) for each in squares]) + 1e-300
    if len(squares) > 2:
        best = np.array([np.sum(each * level, axis=2) for each, level in zip(predictions, best_levels, strict=True)])
        least = np.maximum(least, _disagreement(best, np.sqrt(least), weights) ** 2)
    shares = (least.min(axis=0) / least) ** _SHARE_EXPONENT
    shares[shares < _MIN_SHARE] = 0
    shares /= shares.sum(axis=0)
    return [share[:, None] * level for share, level in zip(shares, best_levels, strict=True)]


def _disagreement(predictions: Array, errors: Array, weights: Array) -> Array:
    """The error that most of the others prove against each candidate, which exposes one that has gone astray.

    Two fits differ by at most the sum of their errors, so this needs no true values.
    """
    distances = np.sqrt(np.average((predictions[:, None] - predictions) ** 2, axis=2, weights=weights))
    lower_bounds = np.maximum(distances - _ERROR_MARGIN * errors, 0)
    return np.sort(lower_bounds, axis=1)[:, len(errors) // 2]


def nested_cv_residuals(cv_residuals: list[Array], weights: Array) -> Array:
    """The blend's residuals, shape (rows, outputs). For each group of rows, the blend is chosen from the others."""
    all_rows = np.arange(len(weights))
    blended = np.empty(cv_residuals[0].shape[:2])
    for rows in np.array_split(all_rows, min(_OUTER_FOLDS, len(all_rows))):
        others = np.setdiff1d(all_rows, rows)
        squares = [mean_squares(each[others], weights[others]) for each in cv_residuals]
        held_out = [each[rows] for each in cv_residuals]
        shares = blend_shares(squares, held_out, weights[rows])
        blended[rows] = sum(np.sum(each * share, axis=2) for each, share in zip(held_out, shares, strict=True))
    return blended
