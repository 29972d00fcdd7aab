"""An input that is known only from measurements."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..validation import Array, finite_array
from .discrete import CATEGORIES, MAX_VALUES, Discrete, FiniteMarginal
from .marginal import Marginal

_DIGITS = 14  # Of the range. Measurements that agree to so many digits count as one value.


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Empirical:
    """An input whose distribution is that of its measurements: each is equally likely, and no shape is assumed.

    Designs hold only measured values. Your own runs, and points to predict at, may lie anywhere between the least and
    the greatest, though predictions are rough within a wide gap between measurements. The tails end with the data, so
    for a rare event fit a distribution to the measurements instead.

    Parameters
    ----------
    measurements : array_like of shape (measurements,)
        Up to a million numbers, of which at least two differ.

    Attributes
    ----------
    measurements : ndarray of shape (measurements,)
        A copy of those that were given.

    Raises
    ------
    ValueError
        If a measurement is missing or is no number, or if all are equal.

    Examples
    --------
    >>> import csa
    >>> pce = csa.surrogate(lambda x: x[:, 0] ** 2, {"k": Empirical([1, 2, 2, 3])}, 6, rng=0)
    >>> round(pce.mean, 9)
    4.5
    """

    measurements: Array

    def __init__(self, measurements: ArrayLike) -> None:
        if any(isinstance(value, str) for value in np.asarray(measurements, dtype=object).flat):
            raise ValueError(f"measurements must be numbers: {CATEGORIES}")
        array = finite_array("the measurements", measurements).copy()
        if array.ndim == 2 and array.shape[1] == 1:
            array = array[:, 0]
        if array.ndim != 1 or len(array) > MAX_VALUES:
            raise ValueError(f"the measurements must be one column of up to {MAX_VALUES:,}, not of shape {array.shape}")
        if len(np.unique(array)) < 2:
            raise ValueError("the measurements must hold at least two different values; give a constant as a number")
        array.flags.writeable = False
        object.__setattr__(self, "measurements", array)

    def __repr__(self) -> str:
        return f"Empirical({len(self.measurements):,} measurements)"


class _Measured(Discrete):
    @property
    def max_degree(self) -> int:
        """Far above the tame degree, a fit could give each outlier a value of its own, which no other run supports."""
        return min(super().max_degree, 2 * self.tame_degree)


class _MeasuredMarginal(FiniteMarginal):
    family_type = _Measured


def empirical_marginal(empirical: Empirical) -> Marginal:
    measured = np.sort(empirical.measurements)
    rounded = np.round((measured - measured[0]) / np.ptp(measured), _DIGITS)
    _, firsts, counts = np.unique(rounded, return_index=True, return_counts=True)
    description = {"distribution": "empirical", "measurements": measured.tolist()}
    return _MeasuredMarginal.of(measured[firsts], counts, description)
