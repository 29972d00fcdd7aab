"""The probability that an output lies between two thresholds, with an interval that allows for the fit's error.

As in reliability analysis, a limit-state function is negative where the event occurs. A likely event is counted among
quasi-random points, and a rare one is reached by subset simulation.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats

from ..basis import Basis, space_of
from ..console import progress_bar
from ..inputs.joint import clipped_normal_cdf
from ..inputs.marginal import Marginal
from ..validation import Array, finite_array
from .moments import ExactStatistics

_BATCH_SIZE = 2**12
_MIN_HITS = 1000  # With fewer, counting is less accurate than subset simulation.
_BOUND_DIVISOR = 4  # An end of the interval needs less accuracy than the value, and gets so many times fewer points.
_PILOT_DIVISOR = 16  # An event that was never hit may be impossible, so a small pilot simulation looks for it first.
_MIN_EXPECTED_COUNT = 10  # A discrete level that is expected fewer times may be missed.
_ISOLATION_RATIO = 1000  # No Markov chain moves to a level from a neighbour that is so many times likelier.
_ERROR_AT_EXTREMES = 0.25  # Times the squared standard score. Chosen on the surrogate benchmark's tuning models.
_TIE_TOLERANCE = 1e-9  # Of the standard deviation. So close to a threshold, a value is taken to equal it.

# The multiple of the fit's error that is added to the limit state: none, or to make the event smaller or larger.
_NOMINAL, _SHRUNK, _ENLARGED = 0, 1, -1

# Subset simulation.
_MAX_POPULATION_ENTRIES = 20_000_000  # 160 MB.
_CHAIN_LENGTH = 10  # One point in so many seeds a chain of the next stage.
_LINEAGES = 32  # The first points are dealt into so many sets. The scatter of their descendants gives the interval.
_MIN_PROBABILITY = 1e-13  # Normal variables reach the inputs through probabilities, which round to 1 soon after this.
_MAX_STAGES = 60  # Discrete inputs may take many small steps.
_INITIAL_STEP, _TARGET_ACCEPTANCE = 0.6, 0.44  # Of the proposal, as Papaioannou et al. recommend.

LimitState = Callable[[Array], Array]


class Probability(NamedTuple):
    """An estimated probability and its interval. With several outputs, each field is an array over them.

    Attributes
    ----------
    value : float or ndarray
        The probability for the expansion.
    low : float or ndarray
        The lower end of an interval for the model's probability, which allows for sampling and for the fit's error.
    high : float or ndarray
        Its upper end.
    """

    value: Any
    low: Any
    high: Any


def threshold_array(above: ArrayLike | None, below: ArrayLike | None, n_outputs: int, transform: str) -> Array:
    """The lower and upper threshold of each output, after the transform. One that is not given lies at infinity."""
    if above is None and below is None:
        raise ValueError("give a threshold, as in probability(below=0.0) or probability(above=100.0)")
    limits = np.array([[-np.inf] * n_outputs, [np.inf] * n_outputs])
    for row, (name, given) in enumerate({"above": above, "below": below}.items()):
        if given is not None:
            array = finite_array(name, given)
            if array.shape not in ((), (n_outputs,)):
                raise ValueError(f"{name} must be one number, or one for each of the {n_outputs} output(s)")
            limits[row] = array
    if np.any(limits[0] >= limits[1]):
        raise ValueError(
            "with both thresholds the event lies between them, so `above` must be the smaller. For the outside of a "
            "range, add the probabilities of its two sides"
        )
    if transform == "log":
        with np.errstate(divide="ignore"):
            return np.log(np.maximum(limits, 0))
    return limits


class ThresholdEvent:
    """The event lower < Φ·coefficients < upper. Every array's last axis runs over the outputs.

    `error_bound` is how far off the expansion may be, at a point where its terms have their usual size.
    """

    def __init__(self, basis: Basis, coefficients: Array, thresholds: Array, error_bound: Array) -> None:
        self._space = space_of(basis)
        self._coefficients = coefficients
        self._lower, self._upper = thresholds
        self._error_bound = error_bound
        self._moments = ExactStatistics(basis, coefficients)
        # With discrete inputs the output may equal a threshold, and rounding must not decide that case.
        self._tie_tolerance = _TIE_TOLERANCE * self._moments.std + 16 * np.spacing(np.abs(self._moments.mean))

    def _limit_state(self, standard: Array, output: int | slice) -> tuple[Array, Array]:
        """The limit-state function at standard points, and a bound on its error there.

        An error grows as the terms do. It also grows at the output's extremes, since a fit flattens peaks.
        """
        value_blocks, size_blocks = [], []
        for block in self._space.blocks(len(standard)):
            matrix = self._space.matrix(standard[block], np.zeros(len(standard[block])))
            value_blocks.append(matrix @ self._coefficients[:, output])
            size_blocks.append(np.sqrt(np.einsum("ij,ij->i", matrix, matrix) / self._space.n_terms))
        values = np.concatenate(value_blocks)
        term_sizes = np.concatenate(size_blocks)
        limit_state = np.maximum(values - self._upper[output], self._lower[output] - values)
        mean, std = self._moments.mean[output], self._moments.std[output]
        standard_scores = (values - mean) / np.where(std > 0, std, np.inf)
        error_growth = (term_sizes + _ERROR_AT_EXTREMES * standard_scores.T**2).T
        return limit_state + self._tie_tolerance[output], error_growth * self._error_bound[output]

    def _limit_state_of_normals(self, normals: Array, output: int, shift: int) -> Array:
        """As a function of independent standard normal variables, with `shift` times its error added."""
        standard = self._space.inputs.standard_quantiles(clipped_normal_cdf(normals))
        limit_state, errors = self._limit_state(standard, output)
        return limit_state + shift * errors

    def probabilities(self, n_points: int, level: float, rng: np.random.Generator) -> Array:
        """The value, low and high; shape (3, outputs)."""
        n_outputs = self._coefficients.shape[1]
        hits = np.zeros((3, n_outputs), np.int64)
        n_drawn = 0
        for standard in islice(self._space.inputs.batches(_BATCH_SIZE, rng), math.ceil(n_points / _BATCH_SIZE)):
            limit_state, errors = self._limit_state(standard, slice(None))
            hits += [np.sum(limit_state + shift * errors < 0, axis=0) for shift in (_NOMINAL, _SHRUNK, _ENLARGED)]
            n_drawn += len(standard)
        result = np.empty(hits.shape)
        for output in progress_bar("probabilities: {n} of {total} outputs in {elapsed}", range(n_outputs)):
            result[:, output] = self._probability(output, hits[:, output].tolist(), n_drawn, level, rng)
        result[2] = np.minimum(result[2] + _unreachable_mass(self._space.inputs.marginals, n_drawn), 1)
        return result

    def _probability(
        self, output: int, hits: list[int], n_drawn: int, level: float, rng: np.random.Generator
    ) -> Probability:
        """For one output. `hits` are those of the nominal, the shrunk and the enlarged event."""
        if self._lower[output] >= self._upper[output]:  # As when a positive output is to be negative.
            return Probability(0.0, 0.0, 0.0)

        def estimate(n_hits: int, shift: int, n_points: int) -> Probability:
            dimension = len(self._space.inputs.marginals)  # A ball or simplex has none, so its hits are only counted.
            if n_hits >= _MIN_HITS or not dimension:
                return _binomial_estimate(n_hits, n_drawn, level)
            limit_state = partial(self._limit_state_of_normals, output=output, shift=shift)
            n_points = min(n_points, _MAX_POPULATION_ENTRIES // dimension)
            return _subset_simulation(limit_state, dimension, n_points, level, rng)

        nominal_hits, shrunk_hits, enlarged_hits = hits
        if enlarged_hits == 0:
            pilot = estimate(0, _ENLARGED, max(n_drawn // _PILOT_DIVISOR, _BATCH_SIZE))
            if pilot.value == 0:
                return pilot
        value, low, high = estimate(nominal_hits, _NOMINAL, n_drawn)
        if self._error_bound[output] > self._tie_tolerance[output]:
            if low > 0:
                low = min(low, estimate(shrunk_hits, _SHRUNK, n_drawn // _BOUND_DIVISOR).low)
            high = max(high, estimate(enlarged_hits, _ENLARGED, n_drawn // _BOUND_DIVISOR).high)
        return Probability(value, low, high)


def _unreachable_mass(marginals: Sequence[Marginal], n_points: int) -> float:
    """The probability of the discrete levels that so many points are likely to miss, and that no chain would reach."""
    total = 0.0
    for marginal in marginals:
        if marginal.family.atoms:
            masses = marginal.family.atoms[1]
            padded = np.pad(masses, 1)
            is_rare = masses * n_points < _MIN_EXPECTED_COUNT
            is_isolated = np.maximum(padded[:-2], padded[2:]) > _ISOLATION_RATIO * masses
            total += masses[is_rare & is_isolated].sum()
    return total


def _binomial_estimate(hits: int, n_points: int, level: float) -> Probability:
    """The share of hits, with the Clopper-Pearson interval."""
    interval = stats.binomtest(hits, n_points).proportion_ci(level)
    return Probability(hits / n_points, float(interval.low), float(interval.high))


class _Population(NamedTuple):
    normals: Array  # The points, as independent standard normal variables.
    values: Array  # Of the limit-state function.
    lineages: Array  # The set of first points from which each descends.


def _subset_simulation(
    limit_state: LimitState, dimension: int, n_points: int, level: float, rng: np.random.Generator
) -> Probability:
    """The probability that the limit state is negative, as a product of conditional probabilities.

    The points with the lowest values seed Markov chains, which fill the region below that intermediate threshold.

    References
    ----------
    Au and Beck, "Estimation of small failure probabilities in high dimensions by subset simulation", Probab. Eng.
    Mech. 16 (2001).
    Papaioannou, Betz, Zwirglmaier and Straub, "MCMC algorithms for subset simulation", Probab. Eng. Mech. 41 (2015).
    """
    normals = rng.standard_normal((n_points, dimension))
    population = _Population(normals, limit_state(normals), np.arange(n_points) % _LINEAGES)
    n_chains = n_points // _CHAIN_LENGTH
    region_probability = 1.0
    step = _INITIAL_STEP
    for _ in range(_MAX_STAGES):
        values = population.values
        threshold = np.partition(values, n_chains - 1)[n_chains - 1]
        if threshold == values.max():  # A plateau, so only the points below it make progress.
            threshold = values[values < threshold].max(initial=-np.inf)
        if threshold < 0 or region_probability < _MIN_PROBABILITY:
            break
        survivors = np.flatnonzero(values <= threshold)
        region_probability *= len(survivors) / len(values)
        positions = (np.arange(n_chains) + rng.random()) * len(survivors) / n_chains  # Systematic resampling.
        rows = survivors[positions.astype(int)]
        seeds = _Population(*(field[rows] for field in population))
        population, step = _run_chains(seeds, limit_state, threshold, step, rng)
    return _final_stage_estimate(population, region_probability, level)


def _run_chains(
    state: _Population, limit_state: LimitState, threshold: float, step: float, rng: np.random.Generator
) -> tuple[_Population, float]:
    """The states of Markov chains that stay at or below the threshold, and the adapted step size.

    The proposal √(1 − s²)·u + s·noise preserves the normal distribution, so it needs no Metropolis correction.
    """
    states = []
    for _ in range(_CHAIN_LENGTH):
        proposed = np.sqrt(1 - step**2) * state.normals + step * rng.standard_normal(state.normals.shape)
        values = limit_state(proposed)
        accepted = values <= threshold
        normals = np.where(accepted[:, None], proposed, state.normals)
        state = _Population(normals, np.where(accepted, values, state.values), state.lineages)
        states.append(state)
        step = min(step * np.exp(accepted.mean() - _TARGET_ACCEPTANCE), 1.0)
    return _Population(*(np.concatenate(field) for field in zip(*states, strict=True))), step


def _final_stage_estimate(population: _Population, region_probability: float, level: float) -> Probability:
    """From the population's share of hits, and the probability of the region that it fills."""
    is_hit = population.values < 0
    if not is_hit.any():
        n_chains = len(is_hit) // _CHAIN_LENGTH  # The states of one chain are correlated, so it counts as one point.
        return Probability(0.0, 0.0, region_probability * _binomial_estimate(0, n_chains, level).high)
    value = region_probability * float(is_hit.mean())
    counts = np.bincount(population.lineages[is_hit], minlength=_LINEAGES)
    relative_error = counts.std(ddof=1) / counts.mean() / np.sqrt(_LINEAGES)
    factor = float(np.exp(stats.t.ppf((1 + level) / 2, _LINEAGES - 1) * relative_error))
    return Probability(value, value / factor, min(value * factor, 1.0))
