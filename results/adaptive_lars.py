"""Hybrid LARS with its degree and q-norm chosen by corrected leave-one-out error: an approximator for benchmark.yaml.

References
----------
G. Blatman and B. Sudret, "Adaptive sparse polynomial chaos expansion based on least angle regression", J. Comput. Phys.
    230(6), 2011.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

import csa

Q_NORMS = (0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
MAX_DEGREE = 30  # As for the benchmark's fixed bases.
MAX_TERMS = 10_000  # Over 60 candidates for each run. It bounds the time with many inputs.
PATIENCE = 2  # The search ends when this many degrees in a row have not lowered the error.


@dataclass(frozen=True)
class Fit:
    """A sparse expansion, and its corrected leave-one-out error."""

    expansion: csa.Expansion
    error: float


def leave_one_out_error(matrix: np.ndarray, values: np.ndarray) -> float:
    """The mean squared leave-one-out residual of least squares, times M/(M − terms)·(1 + tr((AᵀA)⁻¹))."""
    n_runs, n_terms = matrix.shape
    left, singular_values, _ = np.linalg.svd(matrix, full_matrices=False)
    residuals = values - left @ (left.T @ values)
    leverages = np.sum(left**2, axis=1)
    correction = n_runs / (n_runs - n_terms) * (1 + np.sum(singular_values**-2.0))
    return float(np.mean((residuals / (1 - leverages)) ** 2) * correction)


def hybrid_lars(inputs: Any, indices: np.ndarray, points: np.ndarray, values: np.ndarray) -> Fit:
    """The fit from one set of candidate terms."""
    basis = csa.Basis(inputs, indices=indices)
    matrix = basis(points)
    coefficients = csa.basis_pursuit(matrix, values, solver="hybrid_lars").coefficients
    return Fit(csa.Expansion(basis, coefficients), leave_one_out_error(matrix[:, coefficients != 0], values))


def candidate_sets(dimension: int, degree: int) -> Iterator[np.ndarray]:
    """The different q-norm index sets of one degree, from the smallest, up to MAX_TERMS terms."""
    n_terms = 0
    for q in Q_NORMS:
        indices = csa.q_norm(dimension, degree, q)
        if len(indices) > MAX_TERMS:
            return
        if len(indices) > n_terms:
            yield indices
        n_terms = len(indices)


def adaptive_lars(
    model: Callable[[np.ndarray], np.ndarray], inputs: Any, n_samples: int, rng: np.random.Generator, design: csa.Design
) -> csa.Expansion:
    """Raise the degree from 1, try every q-norm at each, and keep the fit of least error."""
    values = model(design.points)
    best = None
    best_degree = 0
    for degree in range(1, MAX_DEGREE + 1):
        for indices in candidate_sets(len(inputs), degree):
            fit = hybrid_lars(inputs, indices, design.points, values)
            if best is None or fit.error < best.error:
                best, best_degree = fit, degree
        if degree - best_degree >= PATIENCE:
            break
    return best.expansion
