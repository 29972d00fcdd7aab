"""The bound of the paper's Theorem 1 on the error of the recovered coefficients.

With R the Gramian and σₛ the ℓ1 norm of all but the s largest entries, the theorem has

    ‖c − c*‖₂ ≤ (C₁·σₛ(R^(1/2)c)/√s + C₂·ε) / √λ_min(R),    if M ≥ L(n)·‖R^(−1/2)‖₁²·s·log³(s)·log(N).

The paper gives no constants, so both are taken as 1.
"""

import math

import numpy as np

import csa
from csa.theory import gramian_spectrum, sparsity_factor
from csa.validation import Array

from .problem import BASIS_KEYS, basis_of
from .settings import Settings, cached_on


@cached_on(*BASIS_KEYS)
def required_samples(settings: Settings) -> Array:
    """The M that the theorem asks for, at s = 1, 2, …, N."""
    basis = basis_of(settings)
    factors = np.array([sparsity_factor(sparsity) for sparsity in range(1, len(basis) + 1)])
    return csa.sample_count(basis, 1) * factors


def error_bound(basis: csa.Basis, coefficients: Array, sparsity: int, tolerance: float) -> float:
    """The bound for the true `coefficients`, at s = `sparsity` but at least 1, and ε = `tolerance`."""
    inverse_root, least_eigenvalue = gramian_spectrum(basis)
    sparsity = max(sparsity, 1)
    sizes = np.sort(np.abs(np.linalg.solve(inverse_root, coefficients)))
    tail = sizes[:-sparsity].sum()
    return float(tail / math.sqrt(sparsity) + tolerance) / math.sqrt(least_eigenvalue)
