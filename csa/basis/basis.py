"""An orthonormal polynomial basis."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._checks import Array, by_name, finite_array, matrix_fits, point_array
from ..inputs.convert import as_marginal, is_distribution
from ..inputs.domains import Domain
from ..inputs.marginal import Marginal
from . import kernels
from .indices import checked_indices, total_degree
from .spaces import DomainSpace, ProductSpace, Space

_BLOCK_ENTRIES = 2**21
_SAFE_LOG = 600.0  # Within exp(±600) a square or a weight is far from overflow and underflow.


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
        self._inputs: Domain | dict[str, Marginal] = inputs if isinstance(inputs, Domain) else named_marginals(inputs)
        if isinstance(self._inputs, Domain):
            self.names = tuple(f"x{position + 1}" for position in range(self._inputs.dimension))
        else:
            self.names = tuple(self._inputs)
        if indices is None:
            self.indices = total_degree(self.dimension, degree)  # type: ignore[arg-type]
        else:
            self.indices = checked_indices(indices, self.dimension)
        self.indices.flags.writeable = False
        self._space: Space
        if isinstance(self._inputs, Domain):
            self._space = DomainSpace(self._inputs, self.indices)
        else:
            self._space = ProductSpace(list(self._inputs.values()), self.indices)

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
        standard = self._standard(points)
        return self._matrix(standard, np.zeros(len(standard)))

    def weighted(self, points: ArrayLike, log_weights: ArrayLike | None = None) -> Array:
        """The matrix √W·Φ, accurate even where W underflows and Φ overflows. By default W = Nλ, as in CSA."""
        standard = self._standard(points)
        log_weights = self._log_weights(standard) if log_weights is None else finite_array("log_weights", log_weights)
        if log_weights.shape != (len(standard),):
            raise ValueError(f"log_weights must have shape ({len(standard)},), not {log_weights.shape}")
        return self._matrix(standard, log_weights)

    def christoffel(self, points: ArrayLike) -> Array:
        """The Christoffel function λ = 1/Σφᵢ², shape (samples,)."""
        return np.exp(self._log_weights(self._standard(points))) / len(self)

    def _standard(self, points: ArrayLike) -> Array:
        return self._space.to_standard(point_array(by_name(points, self.names), self.dimension))

    def _subset(self, terms: Array) -> "Basis":
        return Basis(self._inputs, indices=self.indices[terms])

    def _blocks(self, n_points: int) -> Iterator[slice]:
        """Runs of points whose rows take little memory."""
        size = int(np.clip(_BLOCK_ENTRIES // len(self), 16, 2048))
        return (slice(first, first + size) for first in range(0, n_points, size))

    def _log_weights(self, standard: Array) -> Array:
        """log(Nλ) at standard points."""
        space, squares = self._space, np.empty(len(standard))
        for first in range(0, len(standard), 256):
            table = space.table(standard[first : first + 256])
            squares[first : first + 256] = kernels.sum_of_squares(table, space.starts, space.factors)
        if np.any(squares == 0):
            raise ValueError("every term vanishes at a point, so λ is infinite there; add the constant to the indices")
        logs = np.log(squares)
        for row in np.flatnonzero(~(logs < _SAFE_LOG)):
            values, exponent = space.scaled_row(standard[row])
            logs[row] = np.log(values @ values) + 2 * exponent * np.log(2)
        return np.log(len(self)) - logs

    def _matrix(self, standard: Array, log_weights: Array) -> Array:
        matrix_fits(len(standard), len(self))
        space, out = self._space, np.empty((len(self), len(standard)))
        table = space.table(standard)
        scale = np.exp(np.clip(log_weights, -_SAFE_LOG, _SAFE_LOG) / 2)
        kernels.multiply_factors(table, space.starts, space.factors, scale, out)
        # Bound each row by its largest factor, which is far cheaper than searching the result for overflow.
        log_bound = np.diff(space.starts).max() * np.log(np.abs(table).max(axis=0, initial=1.0))
        for row in np.flatnonzero(~(log_bound + np.abs(log_weights) < _SAFE_LOG)):
            if abs(log_weights[row]) >= _SAFE_LOG or not np.isfinite(out[:, row]).all():
                out[:, row] = self._extreme_row(standard[row], log_weights[row])
        return out.T

    def _combine(self, standard: Array, coefficients: Array) -> Array:
        """Φ·coefficients, without holding all of Φ."""
        values = np.empty((len(standard), *coefficients.shape[1:]))
        for block in self._blocks(len(standard)):
            values[block] = self._matrix(standard[block], np.zeros(len(standard[block]))) @ coefficients
        return values

    def _extreme_row(self, point: Array, log_weight: float) -> Array:
        values, exponent = self._space.scaled_row(point)
        whole, fraction = divmod(log_weight / np.log(4), 1)
        with np.errstate(over="ignore"):
            row = np.ldexp(values * 2**fraction, exponent + int(whole))
        if not np.isfinite(row).all():
            where = self._space.from_standard(point[None])[0].tolist()
            raise OverflowError(f"the basis exceeds the range of floats at {where}; Basis.weighted stays finite there")
        return row
