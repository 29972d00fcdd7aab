"""The ball and the simplex with uniform density, and their orthonormal polynomials.

Both domains are nested: given z₁ … zⱼ₋₁, the coordinate zⱼ ranges over an interval of size h. The polynomial of
a multi-index is a product over j of h^k·pₖ(zⱼ/h). Here k is the index's entry j, and pₖ is a Jacobi polynomial whose
parameters depend on the sum m of the later entries. Running the recurrence on h^k·pₖ avoids dividing by h.

References
----------
C. F. Dunkl and Y. Xu, "Orthogonal Polynomials of Several Variables", 2nd edition, Cambridge University Press, 2014.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from ..validation import Array, columns_by_name, default_names, integer
from .classical import Jacobi
from .marginal import polynomials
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


class Geometry:
    """A domain's measures and polynomials. It also does for a basis what `Inputs` does for separate inputs."""

    marginals = ()
    has_orthonormal_basis = True

    def __init__(self, domain: Domain) -> None:
        if not isinstance(domain, Ball | Simplex):
            raise ValueError(f"a domain must be a csa.Ball or a csa.Simplex, not {domain!r}")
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

    def measure(self, exponent: float) -> Measure:
        """The density that goes as this power of the distance to the boundary: 0 for the inputs' own, −½ for CSA's."""
        if isinstance(self.domain, Ball):
            return BallMeasure(self.dimension, exponent)
        return SimplexMeasure(self.dimension, exponent + 1, exponent + 1)

    def factors(self, points: Array, axis: int, later_degree: int, degree: int) -> Array:
        """The factors for k = 0 … degree, shape (degree + 1, samples).

        With t in [−1, 1] the place along the axis, `position` is h·t, `size` is h and `square` is h². The later factors
        contribute a mean square along this axis, which these divide out.
        """
        later_axes = self.dimension - 1 - axis
        if isinstance(self.domain, Ball):
            size = np.zeros(len(points))  # The family is symmetric, so its recurrence never uses h.
            position, square = points[:, axis], 1 - np.sum(points[:, :axis] ** 2, axis=1)
            power = later_axes / 2 + later_degree
            family = Jacobi(power, power)
            log_mean_square = special.betaln(0.5, power + 1) - special.betaln(0.5, later_axes / 2 + 1)
        else:
            size = 1 - np.sum(points[:, :axis], axis=1)
            position, square = 2 * points[:, axis] - size, size**2
            power = later_axes + 2.0 * later_degree
            family = Jacobi(power, 0.0)
            log_mean_square = np.log((later_axes + 1) / (power + 1))
        return np.exp(-log_mean_square / 2) * polynomials(position, *family.recurrence(degree), size, square)
