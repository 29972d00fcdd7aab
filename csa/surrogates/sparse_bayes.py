"""Learn from the runs which terms matter, and how large to expect each of them."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..basis import Basis, sub_basis
from ..basis.indices import capped_total_degree, count_terms
from ..validation import Array
from .decay import Decay, features
from .posterior import Posterior, posterior, streamed_mean
from .runs import MAX_DEGREE, Runs

# Each stage regrows the basis, then updates the decay model this many times, letting single terms stray this far
# from it (a standard deviation of log τ). The first stages suit smooth models, and the later ones sparse models.
Stages = tuple[tuple[int, float], ...]
_SMOOTH_STAGES: Stages = ((4, 0.0), (3, 0.0), (3, 0.0), (3, 0.0))
_SPARSE_STAGES: Stages = ((3, 1.0), (3, 2.0), (3, 3.0), (3, 5.0), (4, 8.0))
# With more runs, learning goes on from where it stood with fewer.
_SMOOTH_AGAIN: Stages = ((2, 0.0), (2, 0.0), (2, 0.0))
_SPARSE_AGAIN: Stages = ((2, 2.0), (2, 5.0), (2, 8.0))
_FROM_SCRATCH_UP_TO, _GROWTH = 360, 2.0  # Runs, and the factor from one rung of that ladder to the next.
MOST_LEARNING_RUNS = 4000  # Further runs still enter the coefficients, but no longer the choice of terms.
_TERMS_PER_RUN, _MOST_TERMS = 5, 2000
_FEWEST_TERMS = 12
_EVIDENCE_FOR_A_TAIL = 6.0  # In nats; about what its free parameters gain by chance.
_EVIDENCE_FROM_NOISE = 0.4  # In nats for each run.
_LEAST_NOISE = 1e-30
_LEAST_SHARE = 1e-6  # Of either part of the noise; a part that reached 0 could never return.
_FIRST_NOISE, _FIRST_SHARE = 1e-2, 0.5
_FASTEST_FALL = 1e-4  # Of the noise in one step, so that it cannot outrun the decay model.
_NOISE_STEPS = 4
_LOG_VARIANCES = (-90, 12)  # From far below rounding to far above the data.
_FEWEST_IN_A_BASIS = 200
_FIRST_SURPLUS = 2.4  # The first basis is a whole total degree, and may exceed the usual number of terms so many times.
# A basis regrows from at least so many of its strongest terms, along its strongest inputs, within a bound on memory.
_PARENTS, _GROWING_INPUTS, _MOST_POOL_ENTRIES = 150, 24, 2_000_000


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

    def mean(self, runs: Runs) -> Array:
        """The posterior mean alone, for any number of runs."""
        if len(runs.points) <= MOST_LEARNING_RUNS:
            return self.given(runs).mean
        blocks = np.array_split(np.arange(len(runs.points)), math.ceil(len(runs.points) / MOST_LEARNING_RUNS))
        return streamed_mean((self.system(runs.rows(rows)) for rows in blocks), len(self.sizes), self.noise)


def _equalising_scale(weights: Array, even: float) -> Array:
    return (even * weights + 1 - even) ** -0.5


def _updated_noise(fit: Posterior, weights: Array, noise: float, even: float) -> tuple[float, float]:
    """MacKay's step for each of the two parts of the noise."""
    share, misfit = even * weights * _equalising_scale(weights, even) ** 2, np.mean(fit.residuals**2, axis=1)
    parts = [
        amount * max(float(misfit @ part / (fit.freedom @ part)), _LEAST_NOISE, noise * _FASTEST_FALL)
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
    for _ in range(_NOISE_STEPS):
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
        tries = [
            _settled_noise(matrix[:, kept], values, runs.weights, level, even)
            for even in (_FIRST_SHARE, 1 - _LEAST_SHARE)
        ]
        evidence, *noise = max(tries)
        if evidence < needed:
            break
        best = Prior(sub_basis(prior.basis, kept), prior.sizes[kept], *noise)
    return best


def _n_terms(n_runs: int, dimension: int) -> int:
    return max(min(max(_TERMS_PER_RUN * n_runs, _FEWEST_IN_A_BASIS), _MOST_TERMS), 2 * dimension + 1)


def index_keys(indices: Array) -> Array:
    """A 64-bit hash of each index."""
    return indices @ np.random.default_rng(0).integers(-(2**62), 2**62, indices.shape[1])


def largest_degree(runs: Runs, n_terms: float) -> int:
    """The highest total degree, at least 1, whose basis has at most so many terms."""
    caps, degree = runs.marginals.max_degrees, 1
    while degree < min(runs.degree_limit, MAX_DEGREE) and count_terms(caps, degree + 1) <= n_terms:
        degree += 1
    return degree


def _first_indices(runs: Runs, n_terms: int) -> Array:
    dimension, degree = runs.points.shape[1], largest_degree(runs, _FIRST_SURPLUS * n_terms)
    axes = np.eye(dimension, dtype=np.int64)
    pure = [k * axes for k in range(degree + 1, degree + 1 + min(2, n_terms // (2 * dimension)))]
    return runs.allowed(np.vstack([capped_total_degree(runs.marginals.max_degrees, degree), *pure]))


def _regrown(runs: Runs, indices: Array, decay: Decay, own: Array, energy: Array, n_terms: int) -> tuple[Array, Array]:
    """The most promising among these terms and the neighbours of the strongest, with their own deviations."""
    parents = indices[np.argsort(-energy)[: max(_PARENTS, n_terms // 5)]]
    axes = np.argsort(-(energy @ (indices > 0)))[:_GROWING_INPUTS]
    steps = np.eye(indices.shape[1], dtype=np.int64)[axes]
    # Steps of two find the next term of an even or odd function, and those of four a gap in the spectrum.
    steps = np.vstack([steps, 2 * steps, 4 * steps[:3], -steps])
    parents = parents[: max(10, _MOST_POOL_ENTRIES // steps.size)]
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
    return np.exp(np.clip(log_variances, *_LOG_VARIANCES) / 2)


@dataclass(frozen=True)
class _State:
    """Where learning stands."""

    indices: Array
    decay: Decay
    own: Array  # Each term's deviation from the decay model.
    noise: float
    even: float
    energy: Array | None = None  # The mean square of each coefficient, once there has been a fit.

    def advanced(self, runs: Runs, values: Array, stages: Stages, advance: Callable[[], object]) -> "_State":
        indices, decay, own, noise, even, energy = (
            self.indices,
            self.decay,
            self.own,
            self.noise,
            self.even,
            self.energy,
        )
        for steps, spread in stages:
            if energy is not None:
                indices, own = _regrown(runs, indices, decay, own, energy, _n_terms(*runs.points.shape))
            matrix, table = runs.matrix(Basis(runs.marginals, indices=indices)), features(indices)
            for _ in range(steps):
                sizes = _sizes(table @ decay.effects + own)
                fit = _fit(matrix * sizes, values, runs.weights, noise, even)
                squares = np.mean(fit.mean**2, axis=1)
                energy = squares * sizes**2
                decay, own = decay.updated(table, own, spread, squares, fit.determined)
                noise, even = _updated_noise(fit, runs.weights, noise, even)
                advance()
        return _State(indices, decay, own, noise, even, energy)

    def prior(self, runs: Runs) -> Prior:
        sizes = _sizes(features(self.indices) @ self.decay.effects + self.own)
        return Prior(Basis(runs.marginals, indices=self.indices), sizes, self.noise, self.even)


class Priors(NamedTuple):
    """Two priors that maximise the evidence, shared by all outputs: one for a smooth decay, one for a sparse one."""

    smooth: Prior
    sparse: Prior


def _values(runs: Runs) -> Array:
    """The evidence depends on the outputs only through Y·Yᵀ."""
    values = runs.weighted_values
    if values.shape[1] <= len(values):
        return values
    return np.transpose(np.linalg.qr(values.T, mode="r")) * np.sqrt(len(values) / values.shape[1])


def _smooth_state(runs: Runs, advance: Callable[[], object]) -> _State:
    n_runs, dimension = runs.points.shape
    if n_runs > max(_FROM_SCRATCH_UP_TO, _GROWTH * dimension):
        earlier = _smooth_state(runs.thinned(math.ceil(n_runs / _GROWTH)), advance)
        return earlier.advanced(runs, _values(runs), _SMOOTH_AGAIN, advance)
    indices = _first_indices(runs, _n_terms(n_runs, dimension))
    first = _State(indices, Decay.initial(dimension), np.zeros(len(indices)), _FIRST_NOISE, _FIRST_SHARE)
    return first.advanced(runs, _values(runs), _SMOOTH_STAGES, advance)


def learn(runs: Runs, advance: Callable[[], object] = lambda: None) -> Priors:
    values, smooth = _values(runs), _smooth_state(runs, advance)
    stages = _SPARSE_STAGES if len(values) <= _FROM_SCRATCH_UP_TO else _SPARSE_AGAIN
    sparse, whole = smooth.advanced(runs, values, stages, advance), smooth.prior(runs)
    denoised = _denoised(runs, values, whole, _EVIDENCE_FOR_A_TAIL)
    if denoised is whole:
        return Priors(whole, sparse.prior(runs))
    # The data looks noisy, and a prior free to pick single terms gains this much from noise alone.
    margin = _EVIDENCE_FOR_A_TAIL + _EVIDENCE_FROM_NOISE * len(values)
    return Priors(denoised, _denoised(runs, values, sparse.prior(runs), margin))
