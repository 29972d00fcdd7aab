"""Sparse Bayesian learning: which terms matter, and how large to expect each of them.

Each coefficient has a normal prior of variance τ. Its logarithm is the prediction of a decay model, which all terms
share, plus an offset of the term's own. The model, the offsets and the noise maximise the evidence (the marginal
likelihood), and between updates the basis grows around its strongest terms.

References
----------
MacKay, "Bayesian interpolation", Neural Comput. 4 (1992).
Tipping, "Sparse Bayesian learning and the relevance vector machine", J. Mach. Learn. Res. 1 (2001).
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..basis import Basis, sub_basis
from ..basis.indices import capped_total_degree
from ..validation import Array
from .decay import DecayModel, feature_matrix
from .posterior import Posterior, posterior, streamed_mean
from .runs import Runs

StepCallback = Callable[[], object]  # It is called after each update, to show progress.


class _Stage(NamedTuple):
    """One adaptation of the basis, followed by updates of the prior."""

    n_updates: int
    offset_std: float  # How far a term's log τ may stray from the decay model. 0 suits smooth models, more sparse ones.


_SMOOTH_STAGES = (_Stage(4, 0.0), _Stage(3, 0.0), _Stage(3, 0.0), _Stage(3, 0.0))
_SPARSE_STAGES = (_Stage(3, 1.0), _Stage(3, 2.0), _Stage(3, 3.0), _Stage(3, 5.0), _Stage(4, 8.0))
# With many runs, learning starts from its result on a subsample, and needs fewer stages.
_WARM_SMOOTH_STAGES = (_Stage(2, 0.0), _Stage(2, 0.0), _Stage(2, 0.0))
_WARM_SPARSE_STAGES = (_Stage(2, 2.0), _Stage(2, 5.0), _Stage(2, 8.0))
_MAX_COLD_START_RUNS = 360
_SUBSAMPLE_RATIO = 2.0
MAX_LEARNING_RUNS = 4000  # Further runs still enter the coefficients, but no longer the choice of terms.

_TERMS_PER_RUN, _MIN_TERMS, _MAX_TERMS = 5, 200, 2000
_INITIAL_SURPLUS = 2.4  # The first basis is a whole total degree, and may have so many times the usual number of terms.
# A basis grows from at least so many of its strongest terms, along its strongest inputs, within a bound on memory.
_MIN_PARENTS, _MAX_GROWING_INPUTS, _MAX_POOL_ENTRIES = 150, 24, 2_000_000
_LOG_VARIANCE_RANGE = (-90, 12)  # From far below rounding to far above the data.

_MIN_PRUNED_TERMS = 12
_TAIL_EVIDENCE = 6.0  # In nats; about what the free parameters of a tail of small terms gain by chance.
_NOISE_EVIDENCE_PER_RUN = 0.4  # In nats; what a prior that is free to pick single terms gains from noise alone.

_INITIAL_NOISE, _INITIAL_UNIFORM_SHARE = 1e-2, 0.5
_MIN_NOISE = 1e-30
_MIN_SHARE = 1e-6  # Of either part of the noise; a part that reached 0 could never return.
_MIN_NOISE_RATIO = 1e-4  # From one update to the next, so that the noise cannot outrun the decay model.
_NOISE_UPDATES = 4


class Noise(NamedTuple):
    """A run of weight w has the noise variance `variance`·(`uniform_share` + (1 − `uniform_share`)/w).

    The uniform part is what a simulator adds everywhere. The rest suits terms missing from the basis, which grow just
    where the weights fall.
    """

    variance: float
    uniform_share: float

    def whitening(self, weights: Array) -> Array:
        """The factor for each row of the weighted system after which all rows have the same noise."""
        return (self.uniform_share * weights + 1 - self.uniform_share) ** -0.5

    def updated(self, fit: Posterior, weights: Array) -> "Noise":
        """MacKay's update of each of the two parts."""
        misfits = np.mean(fit.residuals**2, axis=1)

        def estimate(row_shares: Array) -> float:
            variance = float(misfits @ row_shares / (fit.one_minus_leverage @ row_shares))
            return max(variance, _MIN_NOISE, self.variance * _MIN_NOISE_RATIO)

        uniform_in_rows = self.uniform_share * weights * self.whitening(weights) ** 2
        uniform = self.uniform_share * estimate(uniform_in_rows)
        variance = uniform + (1 - self.uniform_share) * estimate(1 - uniform_in_rows)
        return Noise(variance, float(np.clip(uniform / variance, _MIN_SHARE, 1 - _MIN_SHARE)))


@dataclass(frozen=True)
class Prior:
    """A basis, the prior standard deviation √τ of each coefficient, and the noise."""

    basis: Basis
    scales: Array
    noise: Noise

    def whitened(self, runs: Runs) -> Runs:
        """The runs with the weights under which the noise is the same in every row."""
        return replace(runs, weights=runs.weights * self.noise.whitening(runs.weights) ** 2)

    def system(self, runs: Runs) -> tuple[Array, Array]:
        """The matrix and values for which the prior is standard normal."""
        whitened = self.whitened(runs)
        return whitened.matrix(self.basis) * self.scales, whitened.weighted_values

    def posterior(self, runs: Runs) -> Posterior:
        """The posterior of the coefficients over their `scales`."""
        return posterior(*self.system(runs), self.noise.variance)

    def posterior_mean(self, runs: Runs) -> Array:
        """The mean of `posterior` alone, for any number of runs."""
        if len(runs) <= MAX_LEARNING_RUNS:
            return self.posterior(runs).mean
        blocks = np.array_split(np.arange(len(runs)), math.ceil(len(runs) / MAX_LEARNING_RUNS))
        systems = (self.system(runs.select_rows(rows)) for rows in blocks)
        return streamed_mean(systems, len(self.scales), runs.values.shape[1], self.noise.variance)


class Priors(NamedTuple):
    """Two priors that maximise the evidence, shared by all outputs: one for a smooth decay, one for a sparse one."""

    smooth: Prior
    sparse: Prior


def learn_priors(runs: Runs, on_step: StepCallback = lambda: None) -> Priors:
    """Learn the smooth prior, and from there the sparse one."""
    smooth_state = _learn_smooth(runs, on_step)
    stages = _SPARSE_STAGES if len(runs) <= _MAX_COLD_START_RUNS else _WARM_SPARSE_STAGES
    sparse_state = _run_stages(smooth_state, runs, stages, on_step)
    smooth = smooth_state.prior(runs)
    sparse = sparse_state.prior(runs)
    pruned = _pruned(smooth, runs, _TAIL_EVIDENCE)
    if pruned is smooth:
        return Priors(smooth, sparse)
    margin = _TAIL_EVIDENCE + _NOISE_EVIDENCE_PER_RUN * len(runs)  # The data looks noisy.
    return Priors(pruned, _pruned(sparse, runs, margin))


@dataclass(frozen=True)
class _LearningState:
    indices: Array
    decay: DecayModel
    offsets: Array  # Of each term's log τ from the decay model.
    noise: Noise
    energies: Array | None = None  # The mean square of each coefficient, once there has been a fit.

    def prior(self, runs: Runs) -> Prior:
        scales = _scales(feature_matrix(self.indices) @ self.decay.effects + self.offsets)
        return Prior(Basis(runs.inputs, indices=self.indices), scales, self.noise)


def _scales(log_variances: Array) -> Array:
    return np.exp(np.clip(log_variances, *_LOG_VARIANCE_RANGE) / 2)


def _learn_smooth(runs: Runs, on_step: StepCallback) -> _LearningState:
    n_runs, dimension = runs.points.shape
    if n_runs > max(_MAX_COLD_START_RUNS, _SUBSAMPLE_RATIO * dimension):
        start = _learn_smooth(runs.subsample(math.ceil(n_runs / _SUBSAMPLE_RATIO)), on_step)
        return _run_stages(start, runs, _WARM_SMOOTH_STAGES, on_step)
    indices = _initial_indices(runs)
    noise = Noise(_INITIAL_NOISE, _INITIAL_UNIFORM_SHARE)
    start = _LearningState(indices, DecayModel.initial(dimension), np.zeros(len(indices)), noise)
    return _run_stages(start, runs, _SMOOTH_STAGES, on_step)


def _run_stages(state: _LearningState, runs: Runs, stages: Sequence[_Stage], on_step: StepCallback) -> _LearningState:
    for stage in stages:
        state = _adapt_basis(state, runs)
        matrix = runs.matrix(Basis(runs.inputs, indices=state.indices))
        features = feature_matrix(state.indices)
        for _ in range(stage.n_updates):
            scales = _scales(features @ state.decay.effects + state.offsets)
            fit = _whitened_posterior(matrix * scales, runs, state.noise)
            squares = np.mean(fit.mean**2, axis=1)
            decay, offsets = state.decay.updated(features, state.offsets, stage.offset_std, squares, fit.gamma)
            noise = state.noise.updated(fit, runs.weights)
            state = _LearningState(state.indices, decay, offsets, noise, energies=squares * scales**2)
            on_step()
    return state


def _whitened_posterior(matrix: Array, runs: Runs, noise: Noise) -> Posterior:
    factors = noise.whitening(runs.weights)[:, None]
    fit = posterior(matrix * factors, runs.compressed_values * factors, noise.variance)
    return fit._replace(log_evidence=fit.log_evidence + np.log(factors).sum())


def _basis_size(runs: Runs) -> int:
    usual = min(max(_TERMS_PER_RUN * len(runs), _MIN_TERMS), _MAX_TERMS)
    return max(usual, 2 * len(runs.inputs) + 1)


def index_hashes(indices: Array) -> Array:
    """A 64-bit hash of each multi-index."""
    return indices @ np.random.default_rng(0).integers(-(2**62), 2**62, indices.shape[1])


def _initial_indices(runs: Runs) -> Array:
    """A total-degree set, and up to two more degrees in each input alone."""
    dimension = len(runs.inputs)
    n_terms = _basis_size(runs)
    degree = runs.largest_degree(_INITIAL_SURPLUS * n_terms)
    n_extra = min(2, n_terms // (2 * dimension))
    univariate = [(degree + 1 + k) * np.eye(dimension, dtype=np.int64) for k in range(n_extra)]
    return runs.admissible(np.vstack([capped_total_degree(runs.inputs.max_degrees, degree), *univariate]))


def _adapt_basis(state: _LearningState, runs: Runs) -> _LearningState:
    """Keep the most promising among the present terms and the neighbours of the strongest."""
    if state.energies is None:
        return state
    n_terms = _basis_size(runs)
    n_present = len(state.indices)
    pool = np.vstack([state.indices, _neighbours(state.indices, state.energies, n_terms)])
    _, first_rows = np.unique(index_hashes(pool), return_index=True)
    pool = runs.admissible(pool[np.sort(first_rows)])
    offsets = np.pad(state.offsets, (0, len(pool) - n_present))
    scores = feature_matrix(pool) @ state.decay.effects + offsets
    # A term that the runs have shown to matter stays, whatever the decay model makes of untried ones.
    scores[:n_present] = np.maximum(scores[:n_present], np.log(state.energies + 1e-300))
    scores[pool.sum(axis=1) <= 1] = np.inf
    kept = np.sort(np.argsort(-scores, kind="stable")[:n_terms])
    return _LearningState(pool[kept], state.decay, offsets[kept], state.noise)


def _neighbours(indices: Array, energies: Array, n_terms: int) -> Array:
    dimension = indices.shape[1]
    input_energies = energies @ (indices > 0)
    strongest_inputs = np.argsort(-input_energies)[:_MAX_GROWING_INPUTS]
    units = np.eye(dimension, dtype=np.int64)[strongest_inputs]
    # Steps of two find the next term of an even or odd function, and those of four a gap in the spectrum.
    steps = np.vstack([units, 2 * units, 4 * units[:3], -units])
    n_wanted = max(_MIN_PARENTS, n_terms // 5)
    n_affordable = max(10, _MAX_POOL_ENTRIES // steps.size)
    parents = indices[np.argsort(-energies)[: min(n_wanted, n_affordable)]]
    return (parents[:, None] + steps).reshape(-1, dimension)


def _pruned(prior: Prior, runs: Runs, margin: float) -> Prior:
    """The prior's fewest leading terms that, with more noise, come within `margin` of its log-evidence.

    A long flat tail of coefficients can pass for noise, and would then interpolate it.
    """
    matrix = runs.matrix(prior.basis) * prior.scales
    order = np.argsort(-prior.scales)
    needed_evidence = _whitened_posterior(matrix, runs, prior.noise).log_evidence - margin
    best = prior
    for n_kept in (len(runs) >> halvings for halvings in range(1, 15)):
        if not _MIN_PRUNED_TERMS <= n_kept < len(order):
            continue
        kept = np.union1d(order[:n_kept], [0])
        variance = prior.noise.variance + float(np.sum(prior.scales[order[n_kept:]] ** 2))
        # The uniform share creeps towards 1, so purely uniform noise gets a start of its own.
        starts = [Noise(variance, _INITIAL_UNIFORM_SHARE), Noise(variance, 1 - _MIN_SHARE)]
        evidence, noise = max(_fit_noise(matrix[:, kept], runs, start) for start in starts)
        if evidence < needed_evidence:
            break
        best = Prior(sub_basis(prior.basis, kept), prior.scales[kept], noise)
    return best


def _fit_noise(matrix: Array, runs: Runs, noise: Noise) -> tuple[float, Noise]:
    """The log-evidence and the noise, after a few updates from this start."""
    for _ in range(_NOISE_UPDATES):
        fit = _whitened_posterior(matrix, runs, noise)
        noise = noise.updated(fit, runs.weights)
    return fit.log_evidence, noise
