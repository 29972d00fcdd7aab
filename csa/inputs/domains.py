"""The ball and the simplex with uniform density, and their orthonormal polynomials.

Both domains are nested: given z₁ … zⱼ₋₁, the coordinate zⱼ ranges over an interval of size h. The polynomial of
a multi-index is a product over j of h^k·pₖ(zⱼ/h). Here k is the index's entry j, and pₖ is a Jacobi polynomial whose
parameters depend on the sum m of the later entries. Running the recurrence on h^k·pₖ avoids dividing by h.

References
----------
C. F. Dunkl and Y. Xu, "Orthogonal Polynomials of Several Variables", 2nd edition, Cambridge University Press, 2014.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from ..validation import Array, columns_by_name, default_names, integer
from .classical import Jacobi
from .measures import BallMeasure, Measure, SimplexMeasure


@dataclass(frozen=True)
class Domain:
    """Dependent inputs, uniform on a region."""

    dimension: int

    def __post_init__(self) -> None:
        object.__setattr__(self, "dimension", integer(f"{type(self).__name__}'s dimension", self.dimension, 1))


class Ball(Domain):
    """The uniform distribution on the unit ball, |z| ≤ 1. Give it to `Basis` in place of a list of inputs.

    Parameters
    ----------
    dimension : int
        The number of inputs.

    Raises
    ------
    ValueError
        If `dimension` is no positive integer.
    """


class Simplex(Domain):
    """The uniform distribution on the unit simplex, z ≥ 0 and Σz ≤ 1. Give it to `Basis` in place of a list of inputs.

    Parameters
    ----------
    dimension : int
        The number of inputs.

    Raises
    ------
    ValueError
        If `dimension` is no positive integer.
    """


class Geometry(ABC):
    """A domain's measures and polynomials. It also does for a basis what `Inputs` does for separate inputs."""

    marginals = ()
    has_orthonormal_basis = True

    def __init__(self, domain: Domain) -> None:
        self.domain = domain
        self.dimension = domain.dimension
        self.names = default_names(self.dimension)
        self.max_degrees = np.full(self.dimension, np.inf)
        self.constants: dict[str, float] = {}

    def distributions(self) -> Domain:
        return self.domain

    def ordered_columns(self, points: Any) -> Any:
        return columns_by_name(points, self.names)

    def to_standard(self, points: Array) -> Array:
        return points

    def from_standard(self, standard: Array) -> Array:
        return standard

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        return self.measure(0.0).draw(n_samples, rng)

    def batches(self, size: int, rng: np.random.Generator) -> Iterator[Array]:
        while True:
            yield self.draw(size, rng)

    def quantiles(self, probabilities: Array) -> Array:
        raise ValueError("a ball or simplex has no quantiles, as its inputs are dependent; sample it with mc or csa")

    standard_quantiles = quantiles

    @abstractmethod
    def measure(self, exponent: float) -> Measure:
        """The density that goes as this power of the distance to the boundary: 0 for the inputs' own, −½ for CSA's."""

    @abstractmethod
    def _section(self, points: Array, axis: int) -> tuple[Array, Array, Array]:
        """With t in [−1, 1] the position along the axis: h·t, h (or 0 if the recurrence never uses it) and h²."""

    @abstractmethod
    def _family(self, later_axes: int, later_degree: int) -> tuple[Jacobi, float]:
        """The Jacobi family, and the log of the mean square that later factors contribute along this axis."""

    def factors(self, points: Array, axis: int, later_degree: int, degree: int) -> Array:
        """The factors for k = 0 … degree, shape (degree + 1, samples)."""
        position, size, square = self._section(points, axis)
        family, log_mean_square = self._family(self.dimension - 1 - axis, later_degree)
        a, b = family.recurrence(degree)
        values = np.zeros((degree + 2, len(points)), points.dtype)
        values[1] = np.exp(-log_mean_square / 2)
        for k in range(degree):
            values[k + 2] = ((position - a[k] * size) * values[k + 1] - b[k] * square * values[k]) / b[k + 1]
        return values[1:]


class _BallGeometry(Geometry):
    def measure(self, exponent: float) -> Measure:
        return BallMeasure(self.dimension, exponent)

    def _section(self, points: Array, axis: int) -> tuple[Array, Array, Array]:
        return points[:, axis], np.zeros(len(points)), 1 - np.sum(points[:, :axis] ** 2, axis=1)

    def _family(self, later_axes: int, later_degree: int) -> tuple[Jacobi, float]:
        base = later_axes / 2
        power = base + later_degree
        return Jacobi(power, power), special.betaln(0.5, power + 1) - special.betaln(0.5, base + 1)


class _SimplexGeometry(Geometry):
    def measure(self, exponent: float) -> Measure:
        return SimplexMeasure(self.dimension, exponent + 1, exponent + 1)

    def _section(self, points: Array, axis: int) -> tuple[Array, Array, Array]:
        size = 1 - np.sum(points[:, :axis], axis=1)
        return 2 * points[:, axis] - size, size, size**2

    def _family(self, later_axes: int, later_degree: int) -> tuple[Jacobi, float]:
        power = later_axes + 2 * later_degree
        return Jacobi(float(power), 0.0), np.log((later_axes + 1) / (power + 1))


def geometry_of(domain: Domain) -> Geometry:
    """The measures and polynomials of a ball or simplex."""
    if isinstance(domain, Ball):
        return _BallGeometry(domain)
    if isinstance(domain, Simplex):
        return _SimplexGeometry(domain)
    raise ValueError(f"a domain must be a csa.Ball or a csa.Simplex, not {domain!r}")
