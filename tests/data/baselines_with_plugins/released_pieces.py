"""A model, a sampler and a solver of your own. The docs on sweeps run them."""

import numpy as np
from scipy.stats import qmc

import csa


def ridge(points: np.ndarray, steepness: float) -> np.ndarray:
    """A model: (samples, dimension) to (samples,)."""
    return np.tanh(steepness * points.mean(axis=1))


def chebyshev_halton(basis: csa.Basis, n_samples: int, rng: np.random.Generator) -> csa.Design:
    """A sampler for inputs on [-1, 1]: quasi-random Chebyshev points with Christoffel weights."""
    points = np.cos(np.pi * qmc.Halton(basis.dimension, seed=rng).random(n_samples))
    return csa.Design(points, len(basis) * basis.christoffel(points))


def least_norm(matrix: np.ndarray, y: np.ndarray, tolerance: float) -> csa.Solution:
    """A solver: the smallest coefficients in the 2-norm, to see what the 1-norm buys."""
    coefficients = np.linalg.lstsq(matrix, y)[0]
    residual = float(np.linalg.norm(matrix @ coefficients - y))
    return csa.Solution(coefficients, residual, converged=bool(residual <= tolerance + 1e-9 * np.linalg.norm(y)))
