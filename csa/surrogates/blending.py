"""Choose each candidate's tolerance and its share in the blend, from its misses at held-out runs."""

import numpy as np

from ..validation import Array

_SHARPNESS = 4  # A candidate's share goes as its mean squared error to the minus this.
_LEAST_SHARE = 0.01
_ERROR_MARGIN = 10  # A candidate's real error may be this many times what cross-validation saw.
_GROUPS = 8


def mean_squares(misses: Array, weights: Array) -> Array:
    """From shape (rows, outputs, levels) to (outputs, levels)."""
    return np.einsum("m,mkl->kl", weights / weights.sum(), misses**2)


def blend(squares: list[Array], predictions: list[Array], weights: Array) -> list[Array]:
    """Each candidate's shares in the blend, from its mean squared errors; both have the shape (outputs, levels).

    `predictions` are those at some unseen points with these `weights`, up to a shift that all candidates share.
    """
    levels = [np.eye(each.shape[1])[each.argmin(axis=1)] for each in squares]
    least = np.array([each.min(axis=1) for each in squares]) + 1e-300
    if len(squares) > 2:
        best = np.array([np.sum(each * level, axis=2) for each, level in zip(predictions, levels, strict=True)])
        least = np.maximum(least, _disagreement(best, np.sqrt(least), weights) ** 2)
    shares = (least.min(axis=0) / least) ** _SHARPNESS
    shares[shares < _LEAST_SHARE] = 0
    shares /= shares.sum(axis=0)
    return [share[:, None] * level for share, level in zip(shares, levels, strict=True)]


def _disagreement(predictions: Array, errors: Array, weights: Array) -> Array:
    """The error that most of the others prove against each candidate, which exposes one that has gone astray.

    Two fits differ by at most the sum of their errors, so this needs no true values.
    """
    distances = np.sqrt(np.average((predictions[:, None] - predictions) ** 2, axis=2, weights=weights))
    proven = np.maximum(distances - _ERROR_MARGIN * errors, 0)
    return np.sort(proven, axis=1)[:, len(errors) // 2]


def nested_misses(misses: list[Array], weights: Array) -> Array:
    """The blend's misses, shape (rows, outputs). For each group of rows, the blend is chosen from the others."""
    blended = np.empty(misses[0].shape[:2])
    for rows in np.array_split(np.arange(len(weights)), min(_GROUPS, len(weights))):
        others, own = np.setdiff1d(np.arange(len(weights)), rows), [each[rows] for each in misses]
        shares = blend([mean_squares(each[others], weights[others]) for each in misses], own, weights[rows])
        blended[rows] = sum(np.sum(each * share, axis=2) for each, share in zip(own, shares, strict=True))
    return blended
