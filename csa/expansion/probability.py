"""The probability that an output lies between two thresholds, with an interval that allows for the fit's error."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.stats import qmc
from tqdm import tqdm

from ..basis import Space
from ..basis.spaces import ProductSpace
from ..inputs.general import LAST_PROBABILITY
from ..inputs.joint import Inputs, levels_of
from ..validation import Array, finite_array
from .rare_events import Estimate, from_count, subset_simulation

_POINTS_AT_ONCE = 2**12
_MOST_SCORES = 20_000_000  # In a subset simulation's population: 160 MB.
_FEWEST_HITS = 1000  # With fewer, counting is less accurate than subset simulation.
_BOUND_SHARE = 4  # An end of the interval needs less accuracy than the value, and gets so many times fewer points.
_SCOUT_SHARE = 16  # An event that was never hit may be impossible, so a small simulation looks for it first.
_SURELY_SEEN, _CLIFF = 10, 1000  # An expected count of a level, and how many times likelier its neighbour is.
_AT_EXTREMES = 0.25  # Times the squared standard score. Chosen on the surrogate benchmark's tuning models.
_QUIET_SECONDS = 5.0
_TIE = 1e-9  # Of the deviation. So close to a threshold, a value is taken to equal it.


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


def thresholds(above: ArrayLike | None, below: ArrayLike | None, n_outputs: int, transform: str) -> Array:
    """Both for each output, in the units of the expansion's sum. One that is not given lies at infinity."""
    if above is None and below is None:
        raise ValueError("give a threshold, as in probability(below=0.0) or probability(above=100.0)")
    limits = np.array([[-np.inf] * n_outputs, [np.inf] * n_outputs])
    for row, (name, given) in enumerate({"above": above, "below": below}.items()):
        if given is not None:
            if (array := finite_array(name, given)).shape not in ((), (n_outputs,)):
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


@dataclass(frozen=True)
class Event:
    """above < Φ·coefficients < below. Every array's last axis runs over the outputs."""

    space: Space
    coefficients: Array
    above: Array
    below: Array
    slack: Array  # How far off the expansion may be, at a point where its terms have their usual size.

    def _margins(self, standard: Array, output: int | slice) -> tuple[Array, Array]:
        """Negative where the event occurs; and how far off that may be.

        An error grows as the terms do. It also grows at the output's extremes, since a fit flattens peaks.
        """
        found = []
        for block in self.space.blocks(len(standard)):
            matrix = self.space.matrix(standard[block], np.zeros(len(standard[block])))
            growth = np.sqrt(np.einsum("ij,ij->i", matrix, matrix) / self.space.n_terms)
            found.append((matrix @ self.coefficients[:, output], growth))
        values, growth = (np.concatenate(each) for each in zip(*found, strict=True))
        margins = np.maximum(values - self.below[output], self.above[output] - values)
        centre, spread = self._centre[output], self._spread[output]
        extremes = _AT_EXTREMES * ((values - centre) / np.where(spread > 0, spread, np.inf)) ** 2
        return margins + self._ties[output], (growth + extremes.T).T * self.slack[output]

    @cached_property
    def _centre(self) -> Array:
        return self.coefficients[np.diff(self.space.starts) == 0].sum(axis=0)

    @cached_property
    def _spread(self) -> Array:
        return np.hypot.reduce(self.coefficients[np.diff(self.space.starts) > 0], axis=0, initial=0.0)

    @cached_property
    def _ties(self) -> Array:
        """With discrete inputs the output may equal a threshold, and rounding must not decide that case."""
        return _TIE * self._spread + 16 * np.spacing(np.abs(self._centre))

    def _margin(self, scores: Array, output: int, sign: int) -> Array:
        """With `sign` 1 the event is made as small as the error allows, and with −1 as large."""
        assert isinstance(self.space, ProductSpace)
        margins, errors = self._margins(self.space.inputs.at_levels(levels_of(scores)), output)
        return margins + sign * errors

    def _points(self, n_points: int, rng: np.random.Generator) -> Iterator[Array]:
        if not isinstance(self.space, ProductSpace):
            yield from (self.space.draw(_POINTS_AT_ONCE, rng) for _ in range(0, n_points, _POINTS_AT_ONCE))
            return
        sequence = qmc.Sobol(len(self.space.inputs), seed=rng)
        for _ in range(0, n_points, _POINTS_AT_ONCE):
            yield self.space.inputs.at_levels(sequence.random(_POINTS_AT_ONCE).clip(LAST_PROBABILITY))

    def probabilities(self, n_points: int, level: float, rng: np.random.Generator) -> Array:
        """The value, low and high; shape (3, outputs)."""
        hits, count = np.zeros((3, len(self.slack)), np.int64), 0
        for standard in self._points(n_points, rng):
            margins, errors = self._margins(standard, slice(None))
            hits += [np.sum(margins + sign * errors < 0, axis=0) for sign in (0, 1, -1)]
            count += len(standard)
        found = np.empty(hits.shape)
        layout = "probabilities: {n} of {total} outputs in {elapsed}"
        for output in tqdm(range(len(self.slack)), bar_format=layout, delay=_QUIET_SECONDS, mininterval=1, leave=False):
            found[:, output] = self._of_output(output, hits[:, output].tolist(), count, level, rng)
        if isinstance(self.space, ProductSpace):
            found[2] = np.minimum(found[2] + _out_of_reach(self.space.inputs, count), 1)
        return found

    def _of_output(self, output: int, hits: list[int], count: int, level: float, rng: np.random.Generator) -> Estimate:
        """`hits` are those among `count` points: of the event, and of its smallest and its largest form."""
        if self.above[output] >= self.below[output]:  # As when a positive output is to be negative.
            return Estimate(0.0, 0.0, 0.0)

        def estimate(own_hits: int, sign: int, n_points: int) -> Estimate:
            if own_hits >= _FEWEST_HITS or not isinstance(self.space, ProductSpace):
                return from_count(own_hits, count, level)
            dimension, margin = len(self.space.inputs), partial(self._margin, output=output, sign=sign)
            return subset_simulation(margin, dimension, min(n_points, _MOST_SCORES // dimension), level, rng)

        own, least, most = hits
        if not most and not (scouted := estimate(0, -1, max(count // _SCOUT_SHARE, _POINTS_AT_ONCE))).value:
            return scouted
        value, low, high = estimate(own, 0, count)
        if self.slack[output] > self._ties[output]:
            low = low and min(low, estimate(least, 1, count // _BOUND_SHARE).low)
            high = max(high, estimate(most, -1, count // _BOUND_SHARE).high)
        return Estimate(value, low, high)


def _out_of_reach(inputs: Inputs, n_points: int) -> float:
    """The probability of the levels that so many points are likely to miss, and to which no chain would cross."""
    total = 0.0
    for marginal in inputs.values():
        if marginal.family.atoms:
            masses = np.pad(marginal.family.atoms[1], 1)
            own, neighbour = masses[1:-1], np.maximum(masses[:-2], masses[2:])
            total += own[(own * n_points < _SURELY_SEEN) & (neighbour > _CLIFF * own)].sum()
    return total
