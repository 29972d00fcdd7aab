"""The probability that a margin is negative, by subset simulation (Au and Beck).

A rare event is reached through a chain of likelier ones. The points with the smallest margins survive each stage, and
Markov chains multiply them within that region. The points are independent standard normal scores, for which the
proposal √(1 − s²)·u + s·noise needs no correction, in any dimension.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import stats

from ..validation import Array

Margin = Callable[[Array], Array]

_CHAIN_LENGTH = 10  # One point in so many survives a stage.
_LINEAGES = 32  # The first points are dealt into so many sets. The scatter of their descendants gives the interval.
_RAREST = 1e-13  # Normal scores reach the inputs through probabilities, which round to 1 soon after this.
_MOST_STAGES = 60  # Discrete inputs may take many small steps.
_FIRST_STEP, _ACCEPTANCE = 0.6, 0.44


class Estimate(NamedTuple):
    value: float
    low: float
    high: float


def from_count(hits: int, n_points: int, level: float) -> Estimate:
    """With the interval of Clopper and Pearson."""
    interval = stats.binomtest(hits, n_points).proportion_ci(level)
    return Estimate(hits / n_points, float(interval.low), float(interval.high))


class _Population(NamedTuple):
    scores: Array
    margins: Array
    lineages: Array

    def rows(self, chosen: Array) -> "_Population":
        return _Population(*(each[chosen] for each in self))


def subset_simulation(
    margin: Margin, dimension: int, n_points: int, level: float, rng: np.random.Generator
) -> Estimate:
    scores = rng.standard_normal((n_points, dimension))
    population = _Population(scores, margin(scores), np.arange(n_points) % _LINEAGES)
    probability, step, n_chains = 1.0, _FIRST_STEP, n_points // _CHAIN_LENGTH
    for _ in range(_MOST_STAGES):
        margins = population.margins
        bar = np.partition(margins, n_chains - 1)[n_chains - 1]
        if bar == margins.max():  # A plateau, so only the points below it make progress.
            bar = margins[margins < bar].max(initial=-np.inf)
        if bar < 0 or probability < _RAREST:
            break
        survivors = np.flatnonzero(margins <= bar)
        probability *= len(survivors) / len(margins)
        seeds = survivors[((np.arange(n_chains) + rng.random()) * len(survivors) / n_chains).astype(int)]
        population, step = _multiplied(population.rows(seeds), margin, bar, step, rng)
    return _estimate(population, probability, level)


def _multiplied(
    state: _Population, margin: Margin, bar: float, step: float, rng: np.random.Generator
) -> tuple[_Population, float]:
    """The states of chains that stay where the margin is at most `bar`, and the step that suits them."""
    states = []
    for _ in range(_CHAIN_LENGTH):
        proposed = np.sqrt(1 - step**2) * state.scores + step * rng.standard_normal(state.scores.shape)
        margins = margin(proposed)
        accepted = margins <= bar
        scores = np.where(accepted[:, None], proposed, state.scores)
        state = _Population(scores, np.where(accepted, margins, state.margins), state.lineages)
        states.append(state)
        step = min(step * np.exp(accepted.mean() - _ACCEPTANCE), 1.0)
    return _Population(*(np.concatenate(each) for each in zip(*states, strict=True))), step


def _estimate(population: _Population, probability: float, level: float) -> Estimate:
    """`probability` is that of the region that the population fills."""
    is_hit = population.margins < 0
    # The states of one chain are much alike, so each chain counts as one point.
    n_chains = len(is_hit) // _CHAIN_LENGTH
    if not is_hit.any():
        return Estimate(0.0, 0.0, probability * from_count(0, n_chains, level).high)
    value, counts = probability * float(is_hit.mean()), np.bincount(population.lineages[is_hit], minlength=_LINEAGES)
    relative_error = counts.std(ddof=1) / counts.mean() / np.sqrt(_LINEAGES)
    factor = float(np.exp(stats.t.ppf((1 + level) / 2, _LINEAGES - 1) * relative_error))
    return Estimate(value, value / factor, min(value * factor, 1.0))
