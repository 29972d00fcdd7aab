"""An orthonormal polynomial basis."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..checks import Array, by_name, finite_array, point_array
from ..inputs.convert import as_marginal, is_distribution
from ..inputs.domains import Domain
from ..inputs.marginal import Marginal
from .indices import checked_indices, total_degree
from .spaces import DomainSpace, ProductSpace, Space


def named_marginals(inputs: Any) -> dict[str, Marginal]:
    """One distribution, a list of them or a mapping from names to them, as marginals by name."""
    if isinstance(inputs, Domain):
        raise ValueError("this needs independent inputs; on a ball or simplex, use csa.Basis and csa.approximate")
    if is_distribution(inputs):
        inputs = [inputs]
    if not isinstance(inputs, Mapping):
        if isinstance(inputs, str) or not np.iterable(inputs):
            raise ValueError(f"inputs must be a list or a dict of distributions, not {inputs!r}")
        inputs = {f"x{position + 1}": distribution for position, distribution in enumerate(inputs)}
    if not inputs:
        raise ValueError("inputs must hold at least one distribution")
    marginals: dict[str, Marginal] = {}
    converted: dict[int, Marginal] = {}
    for name, distribution in inputs.items():
        try:
            if id(distribution) not in converted:
                converted[id(distribution)] = as_marginal(distribution)
        except ValueError as error:
            raise ValueError(f"input {name}: {error}") from None
        marginals[str(name)] = converted[id(distribution)]
    return marginals


class Basis:
    """Polynomials orthonormal under the distribution of the inputs.

    Parameters
    ----------
    inputs
        Independent inputs, as a list or a dict by name of frozen scipy distributions, `Freud` or `HalfFreud`;
        or a `Ball` or `Simplex`.
    degree
        The basis holds every polynomial up to this total degree.
    indices
        In place of `degree`: distinct multi-indices, shape (terms, dimension). Their order is kept.

    Examples
    --------
    >>> from scipy import stats
    >>> basis = Basis([stats.uniform(-1, 2), stats.norm(10, 0.1)], degree=1)
    >>> basis([[1.0, 10.2]]).round(3)
    array([[1.   , 1.732, 2.   ]])
    """

    def __init__(self, inputs: Any, degree: int | None = None, *, indices: ArrayLike | None = None) -> None:
        if (degree is None) == (indices is None):
            raise ValueError("give either degree or indices, not both or neither")
        inputs = inputs if isinstance(inputs, Domain) else named_marginals(inputs)
        if isinstance(inputs, Domain):
            self.names = tuple(f"x{position + 1}" for position in range(inputs.dimension))
        else:
            self.names = tuple(inputs)
        if indices is None:
            self.indices = total_degree(self.dimension, degree)  # type: ignore[arg-type]
        else:
            self.indices = checked_indices(indices, self.dimension)
        self.indices.flags.writeable = False
        self._space: Space
        if isinstance(inputs, Domain):
            self._space = DomainSpace(inputs, self.indices)
        else:
            self._space = ProductSpace(list(inputs.values()), self.indices)

    @property
    def dimension(self) -> int:
        """The number of inputs."""
        return len(self.names)

    @property
    def degree(self) -> int:
        """The largest total degree of a term."""
        return int(self.indices.sum(axis=1).max())

    def __len__(self) -> int:
        return len(self.indices)

    def __repr__(self) -> str:
        return f"Basis(dimension={self.dimension}, degree={self.degree}, terms={len(self)})"

    def __call__(self, points: ArrayLike) -> Array:
        """The matrix Φ, shape (samples, terms), at points of shape (samples, dimension)."""
        standard = standard_points(self, points)
        return self._space.matrix(standard, np.zeros(len(standard)))

    def weighted(self, points: ArrayLike, log_weights: ArrayLike | None = None) -> Array:
        """The matrix √W·Φ, accurate even where W underflows and Φ overflows. By default W = Nλ, as in CSA."""
        standard = standard_points(self, points)
        if log_weights is None:
            return self._space.matrix(standard, self._space.log_weights(standard))
        log_weights = finite_array("log_weights", log_weights)
        if log_weights.shape != (len(standard),):
            raise ValueError(f"log_weights must have shape ({len(standard)},), not {log_weights.shape}")
        return self._space.matrix(standard, log_weights)

    def christoffel(self, points: ArrayLike) -> Array:
        """The Christoffel function λ = 1/Σφᵢ², shape (samples,)."""
        return np.exp(self._space.log_weights(standard_points(self, points))) / len(self)


def space_of(basis: Basis) -> Space:
    """The object that does a basis's work, in standard coordinates. It is no part of the public interface."""
    return basis._space  # noqa: SLF001  # The one way in, so Basis needs no public attribute.


def inputs_of(basis: Basis) -> Domain | dict[str, Marginal]:
    """The ball or simplex, or else the marginals by name."""
    space = space_of(basis)
    if isinstance(space, DomainSpace):
        return space.domain
    assert isinstance(space, ProductSpace)
    return dict(zip(basis.names, space.marginals, strict=True))


def standard_points(basis: Basis, points: ArrayLike) -> Array:
    """A caller's points, which may be a table with named columns, checked and in standard coordinates."""
    return space_of(basis).to_standard(point_array(by_name(points, basis.names), basis.dimension))


def sub_basis(basis: Basis, terms: Array) -> Basis:
    """The basis of these terms alone, given as a mask or as positions."""
    return Basis(inputs_of(basis), indices=basis.indices[terms])
