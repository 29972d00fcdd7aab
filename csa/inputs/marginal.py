"""One scalar input: a family of orthonormal polynomials in a standard variable, and the map to the user's units.

References
----------
W. Gautschi, "Orthogonal Polynomials: Computation and Approximation", Oxford University Press, 2004.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, ClassVar

import numpy as np
from scipy import special

from ..validation import Array
from .measures import Measure

AsymptoticSample = tuple[Array, Array]  # Standard points (samples, dimension) and the logarithm of W.

MAX_TABULATED_DEGREE = 100  # Of a recurrence that is computed once from a discretised density.
_ANY_DEGREE = 10**9
_RESCALE_ABOVE = 1e40  # Its square is still far from overflow.


@dataclass(frozen=True)
class Family(ABC):
    """A standard variable t and its orthonormal polynomials, b[k+1]·φₖ₊₁ = (t − a[k])·φₖ − b[k]·φₖ₋₁."""

    @abstractmethod
    def _make_law(self) -> Any:
        """The frozen scipy distribution of t."""

    @abstractmethod
    def _recurrence(self, degree: int) -> tuple[Array, Array]:
        """The coefficients a and b, with b[0] = 0. They may go beyond this degree, or end early if no more exist."""

    def equilibrium(self, degree: int) -> Measure:
        """The measure that CSA samples for this variable alone."""
        return self.joint_equilibrium(1, degree)

    # Families are small immutable values, and equal ones are meant to share these two bounded caches.
    @property
    @lru_cache(maxsize=1024)  # noqa: B019
    def law(self) -> Any:
        """The frozen scipy distribution of t."""
        return self._make_law()

    @lru_cache(maxsize=4096)  # noqa: B019
    def recurrence(self, degree: int) -> tuple[Array, Array]:
        """The coefficients a and b, each of length degree + 1."""
        a, b = self._recurrence(degree)
        if degree >= len(a):
            raise ValueError(f"{self} inputs support degrees up to {len(a) - 1}, not {degree}")
        return a[: degree + 1], b[: degree + 1]

    def quantiles(self, levels: Array) -> Array:
        """The values of t at these probability levels."""
        return self.law.ppf(levels)

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        """Independent values of t."""
        return self.quantiles(rng.random(n_samples))

    @property
    def max_degree(self) -> int:
        """The highest degree that exists. A variable with k values has none above k − 1."""
        return _ANY_DEGREE

    @property
    def tame_degree(self) -> int:
        """Above this degree the polynomials oscillate between the `atoms`, so they are interpolated linearly there."""
        return _ANY_DEGREE

    @property
    def atoms(self) -> tuple[Array, Array] | None:
        """The increasing values of t and their probabilities, if it has finitely many."""
        return None

    def mass(self, standard: Array) -> Array:
        """The probability of exactly each of these values."""
        return np.zeros(np.shape(standard))

    def unseen(self, standard: Array) -> float:
        """The probability of a value that is not among these."""
        return max(1 - float(self.mass(np.unique(standard)).sum()), 0.0)

    def induced_masses(self, degree: int) -> Array:
        """For a variable with `atoms`, their probabilities times φₖ², shape (degree + 1, atoms)."""
        raise NotImplementedError

    @property
    def jumps(self) -> Array:
        """The points inside the support at which the density is known to jump. No quadrature cell may span one."""
        return np.empty(0)

    @property
    def joint_recipe(self) -> str | None:
        """The name of a joint measure. Variables that share it are sampled jointly; see `joint_equilibrium`."""
        return None

    def joint_equilibrium(self, dimension: int, degree: int) -> Measure:
        """The measure that CSA samples for `dimension` variables with this `joint_recipe`."""
        raise NotImplementedError

    def asymptotic(self, dimension: int, degree: int, n_samples: int, rng: np.random.Generator) -> AsymptoticSample:
        """Draw from the asymptotic scheme for `dimension` variables like this one."""
        raise ValueError(
            f"asymptotic sampling exists only for uniform, beta and normal inputs, not for {self}; "
            "choose from mc, csa, induced"
        )

    @property
    def coherence_exponent(self) -> float | None:
        """The p in the paper's bound L(n) ≤ C·nᵖ, where it proves one."""
        return None

    def caveat(self, degree: int) -> str | None:
        """Why the equilibrium measure suits this variable badly at this degree, if it does."""
        return None


def stieltjes(nodes: Array, log_weights: Array, degree: int, symmetric: bool = False) -> tuple[Array, Array]:
    """Recurrence coefficients of the measure Σ wᵢδ(tᵢ), or with `symmetric` of it plus its mirror image.

    Each node carries φₖ√w as a value of modest size times its own scale, because in a tail w underflows and φₖ
    overflows while their product matters. The procedure is stable while the nodes far outnumber the degree.
    """
    a, b = np.zeros(degree + 1), np.zeros(degree + 1)
    log_scale = log_weights - special.logsumexp(log_weights)
    previous, current = np.zeros_like(nodes), np.ones_like(nodes)
    scale = np.exp(log_scale)
    for k in range(degree + 1):
        if not symmetric:
            mass = current**2 * scale
            a[k] = np.sum(nodes * mass) / np.sum(mass)
        if k == degree:
            break
        next_values = (nodes - a[k]) * current - b[k] * previous
        b[k + 1] = np.sqrt(np.sum(next_values**2 * scale))
        previous, current = current, next_values / b[k + 1]
        if np.abs(current).max() > _RESCALE_ABOVE:
            size = np.hypot(previous, current)
            previous = previous / size
            current = current / size
            log_scale = log_scale + 2 * np.log(size)
            scale = np.exp(log_scale)
    return a, b


def polynomials(t: Array, a: Array, b: Array, size: Array | float = 1.0, square: Array | float = 1.0) -> Array:
    """φₖ(t), shape (degrees, points). Given a size h and its square, h^k·φₖ(t/h), without dividing by h."""
    table = np.zeros((len(a) + 1, len(t)), t.dtype)
    table[1] = 1
    for k in range(len(a) - 1):
        table[k + 2] = ((t - a[k] * size) * table[k + 1] - b[k] * square * table[k]) / b[k + 1]
    return table[1:]


@dataclass(frozen=True, eq=False)
class Marginal:
    """An input in the user's units, z = shift + scale·t, with the description that rebuilds it."""

    family: Family
    shift: float
    scale: float
    support: tuple[float, float]
    description: dict[str, Any] | None
    is_continuous: ClassVar[bool] = True  # Whether any value within the support can be run.

    def to_standard(self, values: Array) -> Array:
        """From z to t."""
        return (values - self.shift) / self.scale

    def from_standard(self, standard: Array) -> Array:
        """From t to z, within the support."""
        return np.clip(self.shift + self.scale * standard, *self.support)

    def derivatives(self, values: Array) -> Array:
        """The derivative of `to_standard`."""
        return np.full(len(values), 1 / self.scale)

    def nearest(self, values: Array) -> Array:
        """The nearest values that the input can have."""
        return np.clip(values, *self.support)

    @property
    def resolution(self) -> float:
        """The input's length scale, against which a difference counts as rounding or not."""
        return min(self.scale, self.support[1] - self.support[0])

    def allows(self, values: Array) -> Array:
        """Whether the input can have each value, but for rounding."""
        return np.abs(values - self.nearest(values)) <= 1e-12 * self.scale + 4 * np.spacing(np.abs(values))

    @property
    def rejection_reason(self) -> str:
        """What is wrong with a value that is not allowed."""
        return "lies outside its support [{:g}, {:g}]".format(*self.support)
