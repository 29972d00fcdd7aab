"""Regression with a Gaussian prior: y = B·u + noise, with u standard normal and B = √W·Φ·diag(√τ).

References
----------
Hutchinson, "A stochastic estimator of the trace of the influence matrix for Laplacian smoothing splines", Commun.
Stat. Simul. Comput. 18 (1989).
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from scipy import linalg
from scipy.linalg import blas, lapack

from ..validation import Array

_MIN_CHOLESKY_NOISE = 1e-13  # With less noise than this share of the signal, forming B·Bᵀ would lose it.
_MIN_INVERSE_NOISE = 1e-25  # And with less than this, multiplying by R⁻¹ would no longer give Q to three digits.
_MIN_SIGNAL_TO_NOISE = 1e-3  # A term whose whole column is so much weaker than one run's noise cannot be told from it.
_LAPACK_BLOCK = 64
_TRACE_PROBES = 32


class Posterior(NamedTuple):
    """What the updates of a prior need from a fit."""

    mean: Array  # Of u, shape (terms, outputs).
    gamma: Array  # For each term, the share of its prior variance that the data removed: MacKay's γ.
    residuals: Array  # (runs, outputs)
    one_minus_leverage: Array  # For each run, 1 − leverage.
    log_evidence: float  # For each output on average, up to a constant.


class _RegularisedQR:
    """[√noise·I; tall] = QR. Of Q, only the block that belongs to `tall` is used."""

    def __init__(self, tall: Array, noise: float) -> None:
        size = tall.shape[1]
        self._tall = tall
        self._reflections = None
        self._relative_noise = noise / max(np.einsum("ij,ij->", tall, tall), 1e-300)
        if self._relative_noise > _MIN_CHOLESKY_NOISE:
            self.r = linalg.cholesky(tall.T @ tall + noise * np.eye(size), check_finite=False)
        else:
            self.r, *self._reflections, _ = lapack.dtpqrt(
                0, min(size, _LAPACK_BLOCK), np.sqrt(noise) * np.eye(size), tall
            )
        self.inverse = lapack.dtrtri(self.r)[0]

    def times(self, vectors: Array) -> Array:
        """Q·vectors."""
        if self._reflections is None:
            return self._tall @ linalg.solve_triangular(self.r, vectors, check_finite=False)
        return lapack.dtpmqrt(0, *self._reflections, vectors, np.zeros((len(self._tall), vectors.shape[1])))[1]

    def transposed_times(self, vectors: Array) -> Array:
        if self._reflections is None:
            return linalg.solve_triangular(self.r, self._tall.T @ vectors, trans="T", check_finite=False)
        return lapack.dtpmqrt(0, *self._reflections, np.zeros((len(self.r), vectors.shape[1])), vectors, trans="T")[0]

    def row_squares(self) -> Array:
        if self._relative_noise > _MIN_INVERSE_NOISE:
            q = blas.dtrmm(1.0, self.inverse, self._tall, side=1)
        else:
            q = self.times(np.eye(len(self.r)))
        return np.einsum("ij,ij->i", q, q)


def posterior(matrix: Array, values: Array, noise: float) -> Posterior:
    """The posterior for this noise variance. The work is cubic in the smaller of the runs and the active terms."""
    signal_to_noise = np.einsum("ij,ij->j", matrix, matrix) / noise
    is_active = signal_to_noise >= min(_MIN_SIGNAL_TO_NOISE, signal_to_noise.max())
    if is_active.all():
        return _exact_posterior(matrix, values, noise)
    # The others change nothing, and to first order each answers only to the residual.
    fit = _exact_posterior(matrix[:, is_active], values, noise)
    mean = matrix.T @ fit.residuals / noise
    mean[is_active] = fit.mean
    gamma = signal_to_noise * fit.one_minus_leverage.mean()
    gamma[is_active] = fit.gamma
    return fit._replace(mean=mean, gamma=gamma)


def _exact_posterior(matrix: Array, values: Array, noise: float) -> Posterior:
    is_tall = len(matrix) > matrix.shape[1]
    factors = _RegularisedQR(matrix if is_tall else matrix.T, noise)
    r = factors.r
    # The squared norms of the rows of Q, in each of its two blocks.
    matrix_rows = factors.row_squares()
    noise_rows = noise * np.einsum("ij,ij->i", factors.inverse, factors.inverse)
    # Multiplying by R⁻¹ in place of these solves would cap the accuracy near 1e-9.
    if is_tall:
        projected = factors.transposed_times(values)
        mean = linalg.solve_triangular(r, projected, check_finite=False)
        residuals = values - factors.times(projected)
        gamma = np.maximum(1 - noise_rows, 0)
        one_minus_leverage = np.maximum(1 - matrix_rows, 1e-12)
    else:
        whitened = linalg.solve_triangular(r, values, trans="T", check_finite=False)
        mean = factors.times(whitened)
        residuals = noise * linalg.solve_triangular(r, whitened, check_finite=False)
        gamma = matrix_rows
        one_minus_leverage = noise_rows
    misfit = (np.sum(mean**2) + np.sum(residuals**2) / noise) / values.shape[1]
    log_determinant = 2 * np.sum(np.log(np.abs(np.diag(r)))) + (len(matrix) - len(r)) * np.log(noise)
    return Posterior(mean, gamma, residuals, one_minus_leverage, -float(misfit + log_determinant) / 2)


def streamed_mean(blocks: Iterable[tuple[Array, Array]], n_terms: int, n_outputs: int, noise: float) -> Array:
    """The posterior mean from blocks of rows and their values, of which only one is held at a time."""
    r = np.sqrt(noise) * np.eye(n_terms, order="F")
    projected = np.zeros((n_terms, n_outputs))
    for matrix, values in blocks:
        r, *reflections, _ = lapack.dtpqrt(0, min(n_terms, _LAPACK_BLOCK), r, matrix, overwrite_a=True)
        projected = lapack.dtpmqrt(0, *reflections, projected, values, trans="T")[0]
    return linalg.solve_triangular(r, projected, check_finite=False)


def posterior_variance(matrix: Array, scales: Array, noise: float) -> float:
    """The summed posterior variance of the coefficients scales·u, which is the expected squared error of the fit.

    It is summed from squares: Σ scales²·(1 − γ) would cancel to nothing for a good fit. With many terms that
    sum is estimated from a few random combinations of them, as in Hutchinson's estimate of a trace.
    """
    if len(matrix) > matrix.shape[1]:
        return noise * float(np.sum((scales[:, None] * _RegularisedQR(matrix, noise).inverse) ** 2))
    draws = np.eye(len(scales))
    if len(scales) > _TRACE_PROBES:
        draws = np.random.default_rng(0).choice([-1.0, 1.0], (len(scales), _TRACE_PROBES)) / np.sqrt(_TRACE_PROBES)
    stacked = np.vstack([matrix.T, np.sqrt(noise) * np.eye(len(matrix))])
    factored, blocks, _ = lapack.dgeqrt(min(len(matrix), _LAPACK_BLOCK), stacked)
    probes = np.vstack([scales[:, None] * draws, np.zeros((len(matrix), draws.shape[1]))])
    return float(np.sum(lapack.dgemqrt(factored, blocks, probes, trans="T")[0][len(matrix) :] ** 2))
