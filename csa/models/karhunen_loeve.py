"""Eigenpairs of the covariance exp(−(x − x')²/l²) on [0, 1], by Nyström's method on Gauss points."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import linalg, special

from ..validation import Array

MIN_CORRELATION_LENGTH = 0.005
_RESOLVED = 1e-14  # Smaller eigenvalues, relative to the first, are rounding noise.


@dataclass(frozen=True, eq=False)
class KarhunenLoeve:
    """The eigenvalues that rounding leaves meaningful, and the eigenfunctions at the Gauss points."""

    eigenvalues: Array
    nodes: Array
    barycentric_weights: Array
    values: Array

    def modes(self, x: Array) -> Array:
        """The eigenfunctions at x, shape (len(x), modes), by interpolation, which does not amplify rounding."""
        distances = x[:, None] - self.nodes
        ratios = self.barycentric_weights / np.where(distances == 0, 1e-200, distances)
        return (ratios / ratios.sum(axis=1, keepdims=True)) @ self.values


@lru_cache(maxsize=16)
def karhunen_loeve(correlation_length: float) -> KarhunenLoeve:
    """The expansion, with each eigenfunction positive at x = 0."""
    roots, weights = special.roots_legendre(32 + int(7 / correlation_length))
    nodes, root_weights = (roots + 1) / 2, np.sqrt(weights / 2)
    covariance = np.exp(-(((nodes[:, None] - nodes) / correlation_length) ** 2))
    eigenvalues, vectors = linalg.eigh(root_weights[:, None] * covariance * root_weights)
    kept = np.flatnonzero(eigenvalues > _RESOLVED * eigenvalues[-1])[::-1]
    barycentric_weights = (-1.0) ** np.arange(len(roots)) * np.sqrt((1 - roots**2) * weights)
    values = vectors[:, kept] / root_weights[:, None]
    signs = np.sign(KarhunenLoeve(eigenvalues[kept], nodes, barycentric_weights, values).modes(np.zeros(1)))
    return KarhunenLoeve(eigenvalues[kept], nodes, barycentric_weights, values * signs)
