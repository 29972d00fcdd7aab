"""Regression with a Gaussian prior: y = B·u + noise, with u standard normal and B = √W·Φ·diag(√τ)."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from scipy import linalg

from ..checks import Array

_CHOLESKY_ABOVE = 1e-13  # With less noise than this share of the signal, forming B·Bᵀ would lose it.


class Posterior(NamedTuple):
    mean: Array  # Of u, shape (terms, outputs).
    determined: Array  # For each term, the share of its prior variance that the data removed.
    residuals: Array  # (runs, outputs)
    freedom: Array  # For each run, 1 − leverage.
    log_evidence: float  # For each output on average, up to a constant.


def posterior(matrix: Array, values: Array, noise: float) -> Posterior:
    """`noise` is a variance. The work is cubic in the smaller of runs and terms."""
    tall = len(matrix) > matrix.shape[1]
    q, r = _factorise(matrix if tall else matrix.T, noise)
    squares = np.einsum("ij,ij->i", q, q)
    rest = noise * np.sum(linalg.lapack.dtrtri(r)[0] ** 2, axis=1)
    # Multiplying by R⁻¹ in place of these solves would cap the accuracy near 1e-9.
    if tall:
        projected = q.T @ values
        mean, residuals = linalg.solve_triangular(r, projected, check_finite=False), values - q @ projected
        determined, freedom = np.maximum(1 - rest, 0), np.maximum(1 - squares, 1e-12)
    else:
        whitened = linalg.solve_triangular(r, values, trans="T", check_finite=False)
        mean, residuals = q @ whitened, noise * linalg.solve_triangular(r, whitened, check_finite=False)
        determined, freedom = squares, rest
    misfit = (np.sum(mean**2) + np.sum(residuals**2) / noise) / values.shape[1]
    log_determinant = 2 * np.sum(np.log(np.abs(np.diag(r)))) + (len(matrix) - len(r)) * np.log(noise)
    return Posterior(mean, determined, residuals, freedom, -float(misfit + log_determinant) / 2)


def streamed_mean(blocks: Iterable[tuple[Array, Array]], n_terms: int, noise: float) -> Array:
    """The posterior mean from blocks of rows and their values, of which only one is held at a time."""
    r, projected = np.sqrt(noise) * np.eye(n_terms, order="F"), None
    for matrix, values in blocks:
        projected = np.zeros((n_terms, values.shape[1])) if projected is None else projected
        r, reflectors, factors, _ = linalg.lapack.dtpqrt(0, min(n_terms, 64), r, matrix, overwrite_a=True)
        projected = linalg.lapack.dtpmqrt(0, reflectors, factors, projected, values, trans="T")[0]
    return linalg.solve_triangular(r, projected, check_finite=False)


def remaining_variance(matrix: Array, sizes: Array, noise: float) -> float:
    """The summed posterior variance of the coefficients sizes·u, which is the expected squared error of the fit.

    It is summed from squares: Σ sizes²·(1 − determined) would cancel to nothing for a good fit.
    """
    if len(matrix) > matrix.shape[1]:
        return noise * float(np.sum((sizes[:, None] * linalg.lapack.dtrtri(_factorise(matrix, noise)[1])[0]) ** 2))
    stacked = np.vstack([matrix.T, np.sqrt(noise) * np.eye(len(matrix))])
    factored, blocks, _ = linalg.lapack.dgeqrt(min(len(matrix), 64), stacked)
    rotated = linalg.lapack.dgemqrt(factored, blocks, np.eye(len(stacked), len(sizes)) * sizes, trans="T")[0]
    return float(np.sum(rotated[len(matrix) :] ** 2))


def _factorise(tall: Array, noise: float) -> tuple[Array, Array]:
    """The upper block of Q, and R, in [tall; √noise·I] = QR."""
    size = tall.shape[1]
    if noise > _CHOLESKY_ABOVE * np.einsum("ij,ij->", tall, tall):
        r = linalg.cholesky(tall.T @ tall + noise * np.eye(size), check_finite=False)
        return tall @ linalg.lapack.dtrtri(r)[0], r
    stacked = np.vstack([tall, np.sqrt(noise) * np.eye(size)])
    factored, blocks, _ = linalg.lapack.dgeqrt(min(size, 64), stacked, overwrite_a=True)
    q = linalg.lapack.dgemqrt(factored, blocks, np.eye(len(stacked), size, order="F"), overwrite_c=True)[0]
    return q[: len(tall)], np.triu(factored[:size])
