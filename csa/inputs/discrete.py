"""Inputs with finitely many values: scipy's discrete distributions, listed levels, constants and measurements.

References
----------
S. Oladyshkin and W. Nowak, "Data-driven uncertainty quantification using the arbitrary polynomial chaos expansion",
    Reliab. Eng. Syst. Saf. 106, 2012.
"""

import hashlib
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..validation import Array, finite_array, list_items
from .marginal import MAX_TABULATED_DEGREE, Family, Marginal, polynomials, stieltjes
from .measures import Measure

MAX_VALUES = 1_000_000
CATEGORIES = (
    "text categories have no order and no distances, so they have no polynomials. Number them instead, as the levels "
    "[0, 1, 2], and look the category up in your model; or fit one surrogate for each category"
)
_NEGLIGIBLE = 1e-100  # An endless tail is cut at this probability, far below what a polynomial of ours magnifies.
_ORTHONORMALITY_ATOL = 1e-8
_VALUES_AT_ONCE = 20_000
_MAX_OVERSHOOT = 2.0  # How many times larger the polynomials may be within a gap than at its ends.
_SUM_TOLERANCE = 2e-3  # So that three probabilities of 0.333 will do.
_SINGLE_PRECISION = 2e-7
_DIGITS = 14  # Of the range. Measurements that agree to so many digits count as one value.


@dataclass(frozen=True, eq=False)
class FiniteLaw:
    """Increasing points and their probabilities. It serves as a scipy distribution does, and as a `Measure`."""

    points: Array
    masses: Array

    @cached_property
    def _cumulative(self) -> Array:
        return np.concatenate([[0], np.cumsum(self.masses)])

    def cdf(self, t: Array) -> Array:
        return self._cumulative[np.searchsorted(self.points, t, side="right")]

    def sf(self, t: Array) -> Array:
        above = np.append(np.cumsum(self.masses[::-1])[::-1], 0)
        return above[np.searchsorted(self.points, t, side="right")]

    def ppf(self, levels: Array) -> Array:
        return self.points[np.searchsorted(self._cumulative[1:-1], levels)]

    def support(self) -> tuple[float, float]:
        return float(self.points[0]), float(self.points[-1])

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return self.from_cube(rng.random((n_samples, 1)))

    def from_cube(self, cube: Array) -> Array:
        return self.ppf(cube)

    def axis_rules(self, n_panels: int) -> list[tuple[Array, Array]]:
        return [(self._cumulative[:-1] + self.masses / 2, self.masses)]


def _nearest(points: Array, values: Array) -> Array:
    """For each value, the position of the nearest of the increasing `points`."""
    return np.searchsorted(points[:-1] + np.diff(points) / 2, values)


def _count_leading(flags: Array) -> int:
    """How many are true before the first that is false."""
    return int(np.cumprod(flags).sum())


def _blocks(count: int) -> list[slice]:
    return [slice(first, first + _VALUES_AT_ONCE) for first in range(0, count, _VALUES_AT_ONCE)]


@dataclass(frozen=True)
class Discrete(Family):
    """Polynomials orthonormal on a finite set of points."""

    key: bytes  # Equal keys mean equal laws.
    finite: FiniteLaw = field(compare=False, repr=False)

    def __str__(self) -> str:
        return "discrete"

    def _make_law(self) -> Any:
        return self.finite

    @property
    def atoms(self) -> tuple[Array, Array]:
        return self.finite.points, self.finite.masses

    def mass(self, standard: Array) -> Array:
        positions = _nearest(self.finite.points, standard)
        return np.where(self.finite.points[positions] == standard, self.finite.masses[positions], 0.0)

    @cached_property
    def _coefficients(self) -> tuple[Array, Array]:
        """k points have k polynomials, but the recurrence loses its digits at a degree that singles one point out.

        So the coefficients end where the polynomials, as they are evaluated, stop being orthonormal.
        """
        points, masses = self.atoms
        with np.errstate(all="ignore"):
            a, b = stieltjes(points, np.log(masses), min(len(points) - 1, MAX_TABULATED_DEGREE))
            gramian = np.zeros((len(a), len(a)))
            for block in _blocks(len(points)):
                table = polynomials(points[block], a, b) * np.sqrt(masses[block])
                gramian += table @ table.T
            defects = np.abs(gramian - np.eye(len(a)))
        count = _count_leading(np.tril(defects).max(axis=1) < _ORTHONORMALITY_ATOL)
        return a[:count], b[:count]

    @property
    def max_degree(self) -> int:
        return len(self._coefficients[0]) - 1

    @cached_property
    def tame_degree(self) -> int:
        def norms(t: Array) -> Array:
            """√Σφₖ² up to each degree."""
            return np.hypot.accumulate(polynomials(t, *self._coefficients), axis=0)

        starts, ends = self.finite.points[:-1], self.finite.points[1:]
        is_tame = np.ones(len(self._coefficients[0]), bool)
        for block in _blocks(len(starts)):
            at_ends = np.maximum(norms(starts[block]), norms(ends[block]))
            at_middles = norms((starts[block] + ends[block]) / 2)
            is_tame &= np.all(at_middles <= _MAX_OVERSHOOT * at_ends, axis=1)
        return max(_count_leading(is_tame) - 1, 2)  # A parabola cannot oscillate.

    def _recurrence(self, degree: int) -> tuple[Array, Array]:
        return self._coefficients

    def induced_masses(self, degree: int) -> Array:
        points, masses = self.atoms
        return masses * polynomials(points, *self.recurrence(degree)) ** 2

    def equilibrium(self, degree: int) -> Measure:
        """The paper has none. In its continuous cases it is the limit of the induced measure, so that stands in."""
        masses = self.induced_masses(min(degree, self.max_degree)).sum(axis=0)
        return FiniteLaw(self.finite.points, masses / masses.sum())


@dataclass(frozen=True, eq=False)
class FiniteMarginal(Marginal):
    """An input that designs place only at its `values`, exactly."""

    values: Array

    @classmethod
    def of(cls, kind: type[Discrete], values: Array, masses: Array, description: dict[str, Any]) -> "FiniteMarginal":
        """From increasing values, and positive masses of any sum."""
        masses = masses / masses.sum()
        shift = float(values[0] + masses @ (values - values[0]))
        deviation = float(np.hypot.reduce(np.sqrt(masses) * (values - shift), initial=0.0))
        scale = deviation or abs(shift) or 1.0  # A constant has no deviation.
        points = (values - shift) / scale
        if np.any(np.diff(points) <= 0):
            raise ValueError("some of its values differ by less than rounding, beside the range of the others")
        key = hashlib.sha256(points.tobytes() + masses.tobytes()).digest()
        family = kind(key, FiniteLaw(points, masses))
        return cls(family, shift, scale, (float(values[0]), float(values[-1])), description, values)

    def from_standard(self, standard: Array) -> Array:
        return self.values[_nearest(self.to_standard(self.values), standard)]


@dataclass(frozen=True, eq=False)
class DiscreteMarginal(FiniteMarginal):
    """An input that can have no other values."""

    is_continuous = False

    def nearest(self, values: Array) -> Array:
        return self.values[_nearest(self.values, values)]

    @property
    def resolution(self) -> float:
        return float(np.diff(self.values).min(initial=self.scale))

    def allows(self, values: Array) -> Array:
        slack = np.minimum(_SINGLE_PRECISION * np.abs(values), 1e-3 * self.resolution) + 1e-12 * self.resolution
        return np.abs(values - self.nearest(values)) <= slack

    @property
    def rejection_reason(self) -> str:
        if len(self.values) == 1:
            return f"differs from its constant value, {self.values[0]:.12g}"
        listed = [f"{value:.12g}" for value in self.values[:8]]
        ending = f", …, {self.values[-1]:.12g}" if len(self.values) > len(listed) else ""
        return f"is none of its values ({', '.join(listed)}{ending})"


def levels_marginal(values: ArrayLike, probabilities: ArrayLike | None = None) -> Marginal:
    """These values, with these probabilities or else equal ones."""
    if any(isinstance(value, str | bytes) for value in np.asarray(values, dtype=object).flat):
        raise ValueError(CATEGORIES)
    values = finite_array("its levels", values)
    if values.ndim != 1 or not 0 < len(values) <= MAX_VALUES:
        raise ValueError(f"its levels must be a flat list of 1 to {MAX_VALUES:,} numbers, not of shape {values.shape}")
    distinct, firsts, counts = np.unique(values, return_index=True, return_counts=True)
    if len(distinct) < len(values):
        raise ValueError(
            f"its levels repeat {list_items([f'{value:g}' for value in distinct[counts > 1]])}. Give each level once, "
            "with its probability; or, if these are measurements, use csa.Empirical (in YAML, distribution: empirical)"
        )
    masses = np.full(len(values), 1 / len(values))
    if probabilities is not None:
        masses = finite_array("its probabilities", probabilities)
    if masses.shape != values.shape:
        raise ValueError(f"its {len(values)} levels need as many probabilities, not {masses.size}")
    if masses.min() < 0:
        raise ValueError(f"a probability cannot be negative, as {masses.min():g} is")
    if abs(masses.sum() - 1) > _SUM_TOLERANCE:
        raise ValueError(f"its probabilities must add up to 1, not to {masses.sum():g}")
    kept = firsts[masses[firsts] > 0]
    description = {"distribution": "levels", "values": values[kept].tolist(), "probabilities": masses[kept].tolist()}
    return DiscreteMarginal.of(Discrete, values[kept], masses[kept], description)


def marginal_from_levels(listed: Any) -> Marginal:
    """From a number, from a collection of numbers, or from a mapping of numbers to their probabilities."""
    if isinstance(listed, Mapping):
        return levels_marginal(list(listed), list(listed.values()))
    if isinstance(listed, tuple) and len(listed) == 2 and not any(isinstance(each, str) for each in listed):
        raise ValueError(
            f"{listed} could be a range or two levels; write stats.uniform(low, high - low), or {list(listed)}"
        )
    return levels_marginal(list(listed) if np.iterable(listed) else [listed])


def marginal_from_discrete(law: Any) -> Marginal:
    """From one of scipy's discrete distributions, classic and frozen or of the newer kind."""
    generator = getattr(law, "dist", law)
    (low, high) = law.support()
    name = getattr(generator, "name", type(law).__name__)
    if np.ndim(low) or np.ndim(high):
        raise ValueError(f"the parameters of {name} must be single numbers")
    if not low <= high:
        raise ValueError(f"scipy does not accept the parameters of {name}")
    if hasattr(generator, "xk"):  # rv_discrete(values=...), perhaps shifted.
        return levels_marginal(generator.xk + (low - generator.xk[0]), generator.pk)
    with np.errstate(all="ignore"):
        values, masses = _enumerate_values(law, float(low), float(high), name)
    return levels_marginal(values, masses)


def _enumerate_values(law: Any, low: float, high: float, name: str) -> tuple[Array, Array]:
    """The values that are not negligible, from a window that widens until it holds them all."""
    centre = float(law.mean())
    origin = low if math.isfinite(low) else float(law.median())
    centre = origin + round(centre - origin) if math.isfinite(centre) else origin
    half_width = 64
    while half_width < 4 * MAX_VALUES:
        values = np.arange(max(centre - half_width, low), min(centre + half_width, high) + 0.5)
        masses = law.pmf(values)
        kept = masses > _NEGLIGIBLE
        is_cut = (values[0] > low and kept[0]) or (values[-1] < high and kept[-1])
        if kept.sum() > MAX_VALUES:
            break
        if not is_cut and abs(masses[kept].sum() - 1) < 1e-6:
            return values[kept], masses[kept]
        half_width *= 4
    raise ValueError(
        f"{name} has too many values, or too heavy a tail: over {MAX_VALUES:,} of them matter. List the levels that "
        "can occur, or use a continuous distribution and round in your model"
    )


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
        """At a far higher degree, a fit could give each outlier its own value, which no other run supports."""
        return min(super().max_degree, 2 * self.tame_degree)


def empirical_marginal(empirical: Empirical) -> Marginal:
    """The distinct measurements, each with its frequency."""
    measured = np.sort(empirical.measurements)
    rounded = np.round((measured - measured[0]) / np.ptp(measured), _DIGITS)
    _, firsts, counts = np.unique(rounded, return_index=True, return_counts=True)
    description = {"distribution": "empirical", "measurements": measured.tolist()}
    return FiniteMarginal.of(_Measured, measured[firsts], counts, description)
