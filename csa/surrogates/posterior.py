"""Regression with a Gaussian prior: y = B·u + noise, with u standard normal and B = √W·Φ·diag(√τ)."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from scipy import linalg
from scipy.linalg import blas, lapack

from ..validation import Array

_CHOLESKY_ABOVE = 1e-13  # With less noise than this share of the signal, forming B·Bᵀ would lose it.
_INVERSE_ABOVE = 1e-25  # And with less than this, multiplying by R⁻¹ would no longer give Q to three digits.
_UNHEARD = 1e-3  # A term whose whole column is so much weaker than one run's noise cannot be told from it.
_BLOCK = 64
_DRAWS = 32


class Posterior(NamedTuple):
    mean: Array  # Of u, shape (terms, outputs).
    determined: Array  # For each term, the share of its prior variance that the data removed.
    residuals: Array  # (runs, outputs)
    freedom: Array  # For each run, 1 − leverage.
    log_evidence: float  # For each output on average, up to a constant.


class _Factors:
    """[√noise·I; tall] = QR. Of Q, only the block that belongs to `tall` is used."""

    def __init__(self, tall: Array, noise: float) -> None:
        self._tall, size, self._reflections = tall, tall.shape[1], None
        self._clearness = noise / max(np.einsum("ij,ij->", tall, tall), 1e-300)
        if self._clearness > _CHOLESKY_ABOVE:
            self.r = linalg.cholesky(tall.T @ tall + noise * np.eye(size), check_finite=False)
        else:
            self.r, *self._reflections, _ = lapack.dtpqrt(0, min(size, _BLOCK), np.sqrt(noise) * np.eye(size), tall)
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
        if self._clearness > _INVERSE_ABOVE:
            q = blas.dtrmm(1.0, self.inverse, self._tall, side=1)
        else:
            q = self.times(np.eye(len(self.r)))
        return np.einsum("ij,ij->i", q, q)


def posterior(matrix: Array, values: Array, noise: float) -> Posterior:
    """`noise` is a variance. The work is cubic in the smaller of the runs and the terms that can be heard."""
    strengths = np.einsum("ij,ij->j", matrix, matrix) / noise
    heard = strengths >= min(_UNHEARD, strengths.max())
    if heard.all():
        return _posterior(matrix, values, noise)
    # The others change nothing, and to first order each answers only to the residual.
    fit = _posterior(matrix[:, heard], values, noise)
    mean, determined = matrix.T @ fit.residuals / noise, strengths * fit.freedom.mean()
    mean[heard], determined[heard] = fit.mean, fit.determined
    return fit._replace(mean=mean, determined=determined)


def _posterior(matrix: Array, values: Array, noise: float) -> Posterior:
    tall = len(matrix) > matrix.shape[1]
    factors = _Factors(matrix if tall else matrix.T, noise)
    r, squares, rest = factors.r, factors.row_squares(), noise * np.einsum("ij,ij->i", *[factors.inverse] * 2)
    # Multiplying by R⁻¹ in place of these solves would cap the accuracy near 1e-9.
    if tall:
        projected = factors.transposed_times(values)
        mean, residuals = linalg.solve_triangular(r, projected, check_finite=False), values - factors.times(projected)
        determined, freedom = np.maximum(1 - rest, 0), np.maximum(1 - squares, 1e-12)
    else:
        whitened = linalg.solve_triangular(r, values, trans="T", check_finite=False)
        mean, residuals = factors.times(whitened), noise * linalg.solve_triangular(r, whitened, check_finite=False)
        determined, freedom = squares, rest
    misfit = (np.sum(mean**2) + np.sum(residuals**2) / noise) / values.shape[1]
    log_determinant = 2 * np.sum(np.log(np.abs(np.diag(r)))) + (len(matrix) - len(r)) * np.log(noise)
    return Posterior(mean, determined, residuals, freedom, -float(misfit + log_determinant) / 2)


def streamed_mean(blocks: Iterable[tuple[Array, Array]], n_terms: int, noise: float) -> Array:
    """The posterior mean from blocks of rows and their values, of which only one is held at a time."""
    r, projected = np.sqrt(noise) * np.eye(n_terms, order="F"), None
    for matrix, values in blocks:
        projected = np.zeros((n_terms, values.shape[1])) if projected is None else projected
        r, *reflections, _ = lapack.dtpqrt(0, min(n_terms, _BLOCK), r, matrix, overwrite_a=True)
        projected = lapack.dtpmqrt(0, *reflections, projected, values, trans="T")[0]
    return linalg.solve_triangular(r, projected, check_finite=False)


def remaining_variance(matrix: Array, sizes: Array, noise: float) -> float:
    """The summed posterior variance of the coefficients sizes·u, which is the expected squared error of the fit.

    It is summed from squares: Σ sizes²·(1 − determined) would cancel to nothing for a good fit. With many terms that
    sum is estimated from a few random combinations of them, as in Hutchinson's estimate of a trace.
    """
    if len(matrix) > matrix.shape[1]:
        return noise * float(np.sum((sizes[:, None] * _Factors(matrix, noise).inverse) ** 2))
    draws = np.eye(len(sizes))
    if len(sizes) > _DRAWS:
        draws = np.random.default_rng(0).choice([-1.0, 1.0], (len(sizes), _DRAWS)) / np.sqrt(_DRAWS)
    stacked = np.vstack([matrix.T, np.sqrt(noise) * np.eye(len(matrix))])
    factored, blocks, _ = lapack.dgeqrt(min(len(matrix), _BLOCK), stacked)
    probes = np.vstack([sizes[:, None] * draws, np.zeros((len(matrix), draws.shape[1]))])
    return float(np.sum(lapack.dgemqrt(factored, blocks, probes, trans="T")[0][len(matrix) :] ** 2))
