"""Learn from the runs which terms matter, and how large to expect each of them."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..basis import Basis, sub_basis
from ..basis.indices import total_degree
from ..checks import Array
from .decay import Decay, features
from .posterior import Posterior, posterior
from .runs import MAX_DEGREE, Runs

# Each stage regrows the basis, then updates the decay model this many times, letting single terms stray this far
# from it (a standard deviation of log τ). Smooth models suit the middle stage, and sparse ones the last.
_STAGES = ((4, 0.0), (3, 0.0), (3, 0.0), (3, 0.0), (3, 1.0), (3, 2.0), (3, 3.0), (3, 5.0), (4, 8.0))
_SMOOTH_STAGE = 3
_TERMS_PER_RUN = 5
_FEWEST_TERMS = 12
_EVIDENCE_FOR_A_TAIL = 6.0  # In nats; about what its free parameters gain by chance.
_LEAST_NOISE = 1e-30
_LEAST_SHARE = 1e-6  # Of either part of the noise; a part that reached 0 could never return.
_PARENTS = 150


@dataclass(frozen=True)
class Prior:
    """A basis, the expected size √τ of each coefficient, and the noise.

    A run of weight w has the noise variance noise·(even + (1 − even)/w). The even part is what a simulator adds
    everywhere; the rest suits terms missing from the basis, which grow just where the weights fall.
    """

    basis: Basis
    sizes: Array
    noise: float
    even: float

    def equalised(self, runs: Runs) -> Runs:
        """The runs with the weights under which the noise is the same in every row."""
        return replace(runs, weights=runs.weights * _equalising_scale(runs.weights, self.even) ** 2)

    def system(self, runs: Runs) -> tuple[Array, Array]:
        """The matrix and values for which the prior is standard normal."""
        equalised = self.equalised(runs)
        return equalised.matrix(self.basis) * self.sizes, equalised.weighted_values

    def given(self, runs: Runs) -> Posterior:
        return posterior(*self.system(runs), self.noise)


def _equalising_scale(weights: Array, even: float) -> Array:
    return (even * weights + 1 - even) ** -0.5


def _updated_noise(fit: Posterior, weights: Array, noise: float, even: float) -> tuple[float, float]:
    """MacKay's step for each of the two parts of the noise."""
    share, misfit = even * weights * _equalising_scale(weights, even) ** 2, np.mean(fit.residuals**2, axis=1)
    parts = [
        amount * max(float(misfit @ part / (fit.freedom @ part)), _LEAST_NOISE, noise * 1e-4)
        for amount, part in ((even, share), (1 - even, 1 - share))
    ]
    return sum(parts), float(np.clip(parts[0] / sum(parts), _LEAST_SHARE, 1 - _LEAST_SHARE))


def _fit(matrix: Array, values: Array, weights: Array, noise: float, even: float) -> Posterior:
    rows = _equalising_scale(weights, even)[:, None]
    fit = posterior(matrix * rows, values * rows, noise)
    return fit._replace(log_evidence=fit.log_evidence + np.log(rows).sum())


def _settled_noise(
    matrix: Array, values: Array, weights: Array, noise: float, even: float
) -> tuple[float, float, float]:
    """The log-evidence, the noise and its even share, after a few updates from this start."""
    for _ in range(4):
        fit = _fit(matrix, values, weights, noise, even)
        noise, even = _updated_noise(fit, weights, noise, even)
    return fit.log_evidence, noise, even


def _denoised(runs: Runs, values: Array, prior: Prior, margin: float) -> Prior:
    """The prior's fewest leading terms that, with more noise, come within `margin` of its log-evidence.

    A long flat tail of coefficients can pass for noise, and would then interpolate it.
    """
    matrix, order, best = runs.matrix(prior.basis) * prior.sizes, np.argsort(-prior.sizes), prior
    needed = _fit(matrix, values, runs.weights, prior.noise, prior.even).log_evidence - margin
    for count in (len(values) >> halvings for halvings in range(1, 15)):
        if not _FEWEST_TERMS <= count < len(order):
            continue
        kept, level = np.union1d(order[:count], [0]), prior.noise + float(np.sum(prior.sizes[order[count:]] ** 2))
        # The even share creeps towards 1, so purely even noise gets a start of its own.
        tries = [_settled_noise(matrix[:, kept], values, runs.weights, level, even) for even in (0.5, 1 - _LEAST_SHARE)]
        evidence, *noise = max(tries)
        if evidence < needed:
            break
        best = Prior(sub_basis(prior.basis, kept), prior.sizes[kept], *noise)
    return best


def _n_terms(n_runs: int, dimension: int) -> int:
    """Several terms for each run, but fewer where that would take too long."""
    affordable = max(5e8 / n_runs**2, math.sqrt(5e8 / n_runs), 250)
    return int(max(min(max(_TERMS_PER_RUN * n_runs, 200), affordable), 2 * dimension + 1))


def index_keys(indices: Array) -> Array:
    """A 64-bit hash of each index."""
    return indices @ np.random.default_rng(0).integers(-(2**62), 2**62, indices.shape[1])


def largest_degree(runs: Runs, n_terms: float) -> int:
    """The highest total degree, at least 1, whose basis has at most so many terms."""
    dimension, degree = runs.points.shape[1], 1
    while degree < min(runs.degree_limit, MAX_DEGREE) and math.comb(dimension + degree + 1, dimension) <= n_terms:
        degree += 1
    return degree


def _first_indices(runs: Runs, n_terms: int) -> Array:
    dimension, degree = runs.points.shape[1], largest_degree(runs, 2.4 * n_terms)
    axes = np.eye(dimension, dtype=np.int64)
    pure = [k * axes for k in range(degree + 1, degree + 1 + min(2, n_terms // (2 * dimension)))]
    return runs.allowed(np.vstack([total_degree(dimension, degree), *pure]))


def _regrown(runs: Runs, indices: Array, decay: Decay, own: Array, energy: Array, n_terms: int) -> tuple[Array, Array]:
    """The most promising among these terms and the neighbours of the strongest, with their own deviations."""
    parents = indices[np.argsort(-energy)[: max(_PARENTS, n_terms // 5)]]
    axes = np.argsort(-(energy @ (indices > 0)))[:24]
    steps = np.eye(indices.shape[1], dtype=np.int64)[axes]
    steps = np.vstack([steps, 2 * steps, 4 * steps[:3], -steps])
    parents = parents[: max(10, 2_000_000 // steps.size)]
    pool = np.vstack([indices, (parents[:, None] + steps).reshape(-1, indices.shape[1])])
    pool = runs.allowed(pool[np.sort(np.unique(index_keys(pool), return_index=True)[1])])
    own = np.pad(own, (0, len(pool) - len(own)))
    scores = features(pool) @ decay.effects + own
    # A term that the runs have shown to matter stays, whatever the decay model makes of untried ones.
    scores[: len(indices)] = np.maximum(scores[: len(indices)], np.log(energy + 1e-300))
    scores[pool.sum(axis=1) <= 1] = np.inf
    kept = np.sort(np.argsort(-scores, kind="stable")[:n_terms])
    return pool[kept], own[kept]


def _sizes(log_variances: Array) -> Array:
    return np.exp(np.clip(log_variances, -90, 12) / 2)


def learn(runs: Runs) -> tuple[Prior, Prior]:
    """Two priors that maximise the evidence, shared by all outputs: one for a smooth decay, one for a sparse one."""
    n_runs, dimension = runs.points.shape
    n_terms, values = _n_terms(n_runs, dimension), runs.weighted_values
    if values.shape[1] > n_runs:  # The evidence depends on the outputs only through Y·Yᵀ.
        values = np.transpose(np.linalg.qr(values.T, mode="r")) * np.sqrt(n_runs / values.shape[1])
    indices = _first_indices(runs, n_terms)
    decay, own, noise, even = Decay.initial(dimension), np.zeros(len(indices)), 1e-2, 0.5
    priors, energy = [], None
    for steps, spread in _STAGES:
        if energy is not None:
            indices, own = _regrown(runs, indices, decay, own, energy, n_terms)
        basis = Basis(runs.marginals, indices=indices)
        matrix, table = runs.matrix(basis), features(indices)
        for _ in range(steps):
            sizes = _sizes(table @ decay.effects + own)
            fit = _fit(matrix * sizes, values, runs.weights, noise, even)
            squares = np.mean(fit.mean**2, axis=1)
            energy = squares * sizes**2
            decay, own = decay.updated(table, own, spread, squares, fit.determined)
            noise, even = _updated_noise(fit, runs.weights, noise, even)
        priors.append(Prior(basis, _sizes(table @ decay.effects + own), noise, even))
    smooth = _denoised(runs, values, priors[_SMOOTH_STAGE], _EVIDENCE_FOR_A_TAIL)
    if smooth is priors[_SMOOTH_STAGE]:
        return smooth, priors[-1]
    # The data looks noisy, and a prior free to pick single terms gains this much from noise alone.
    return smooth, _denoised(runs, values, priors[-1], _EVIDENCE_FOR_A_TAIL + 0.4 * n_runs)
