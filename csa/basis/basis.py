"""An orthonormal polynomial basis, and the points that it accepts."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..inputs.domains import Domain, Geometry
from ..inputs.joint import Inputs, as_inputs
from ..validation import (
    Array,
    are_default_names,
    column_names,
    columns_by_name,
    finite_array,
    list_items,
    point_array,
)
from .indices import capped_total_degree, checked_indices
from .spaces import DomainSpace, ProductSpace, Space


class Basis:
    """Polynomials orthonormal under the distribution of the inputs. `len(basis)` is their number, N.

    Parameters
    ----------
    inputs : list, dict, Correlated, Ball or Simplex
        A list, or a dict by name, holds independent inputs: frozen scipy distributions, lists of levels, numbers,
        `Empirical`, `Freud` or `HalfFreud`. For `Correlated` inputs the polynomials are in independent normal scores.
    degree : int, optional
        The basis holds every polynomial up to this total degree, except those that a discrete input lacks.
    indices : integer array_like of shape (terms, dimension), optional
        In place of `degree`: each term's degree in each input. The rows must differ, and their order is kept.

    Attributes
    ----------
    names : tuple of str
        The inputs' names. Those of a list are x1, x2 and so on.
    indices : integer ndarray of shape (terms, dimension)
        Each term's degree in each input.

    Raises
    ------
    ValueError
        If an input is not valid, if not exactly one of `degree` and `indices` is given, or if there would be over two
        million terms. The methods raise it for points that have the wrong shape or are not finite.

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
        if isinstance(inputs, Domain):
            inputs = Geometry(inputs)
        elif not isinstance(inputs, Inputs | Geometry):  # A fit passes its own, which may have no orthonormal basis.
            inputs = as_inputs(inputs).as_product()
        self.names: tuple[str, ...] = inputs.names
        if indices is not None:
            self.indices = checked_indices(indices, self.dimension)
        else:
            self.indices = capped_total_degree(inputs.max_degrees, degree)  # type: ignore[arg-type]
        self.indices.flags.writeable = False
        for name, used, highest in zip(self.names, self.indices.max(axis=0), inputs.max_degrees, strict=True):
            if used > highest:
                raise ValueError(f"input {name} has polynomials only up to degree {highest}, not {used}")
        self._space: Space = (DomainSpace if isinstance(inputs, Geometry) else ProductSpace)(inputs, self.indices)

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        stored = vars(self._space)
        if "domain" in stored:  # As versions up to 0.3 pickled it.
            self._space.inputs = Geometry(stored["domain"])
        elif "inputs" not in stored:  # As version 0.1 did.
            self._space.inputs = Inputs(dict(zip(self.names, stored["marginals"], strict=True)))

    @property
    def inputs(self) -> Any:
        """A dict of each name's distribution, from which another basis or a surrogate can be made.

        Each is a frozen scipy distribution, except that an `Empirical`, `Freud` or `HalfFreud` stays what it is. For
        correlated inputs these are the marginals, and the dict has the attribute `correlation`. A `Ball` or `Simplex`
        has no separate inputs, and stands in place of the dict.
        """
        return self._space.inputs.distributions()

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
        """The matrix √W·Φ, accurate even where W underflows and Φ overflows.

        Parameters
        ----------
        points : array_like or table of shape (samples, dimension)
            In the inputs' own units.
        log_weights : array_like of shape (samples,), optional
            The logarithm of W. By default W = Nλ, as in CSA.

        Returns
        -------
        ndarray of shape (samples, terms)
            A row for each point.
        """
        standard = standard_points(self, points)
        if log_weights is not None:
            log_weights = finite_array("log_weights", log_weights)
            if log_weights.shape != (len(standard),):
                raise ValueError(f"log_weights must have shape ({len(standard)},), not {log_weights.shape}")
        return self._space.matrix(standard, log_weights)

    def quantiles(self, unit_cube_points: ArrayLike) -> Array:
        """Map points of the unit cube to the inputs, so that uniform points come to follow their distribution.

        Parameters
        ----------
        unit_cube_points : array_like of shape (samples, dimension)
            Probabilities, between 0 and 1.

        Returns
        -------
        ndarray of shape (samples, dimension)
            Each input's quantiles, in its own units. Those of a correlated input are conditional on the earlier inputs.

        Raises
        ------
        ValueError
            If a point lies outside the cube or has an infinite quantile, or if the inputs are a ball or simplex.

        Examples
        --------
        >>> from scipy import stats
        >>> Basis([stats.uniform(0, 8), stats.norm(10, 2)], degree=1).quantiles([[0.25, 0.5]])
        array([[ 2., 10.]])
        """
        return inputs_of(self).quantiles(point_array(columns_by_name(unit_cube_points, self.names), self.dimension))

    def christoffel(self, points: ArrayLike) -> Array:
        """The Christoffel function λ = 1/Σφᵢ², shape (samples,), at points of shape (samples, dimension)."""
        return np.exp(self._space.log_weights(standard_points(self, points))) / len(self)


def space_of(basis: Basis) -> Space:
    """The object that does a basis's work, in standard coordinates. It is no part of the public interface."""
    return basis._space  # noqa: SLF001  # The one way in, so Basis needs no public attribute.


def inputs_of(basis: Basis) -> Inputs | Geometry:
    """The marginals by name, or a ball or simplex. Both have names, constants and standard coordinates."""
    return space_of(basis).inputs


def product_space(basis: Basis, refusal: str = "this needs separate inputs, not a ball or simplex") -> ProductSpace:
    """The space of a basis whose inputs have marginals. For a ball or simplex, a ValueError that says `refusal`."""
    space = space_of(basis)
    if not isinstance(space, ProductSpace):
        raise ValueError(refusal)
    return space


def checked_points(basis: Basis, points: ArrayLike) -> Array:
    """A caller's points, which may be a table with named columns, as an array of shape (samples, dimension)."""
    return point_array(inputs_of(basis).ordered_columns(points), basis.dimension)


def standard_points(basis: Basis, points: ArrayLike) -> Array:
    """The `checked_points` in standard coordinates."""
    return inputs_of(basis).to_standard(checked_points(basis, points))


def sub_basis(basis: Basis, terms: Array) -> Basis:
    """The basis of these terms alone, given as a mask or as positions."""
    return Basis(inputs_of(basis), indices=basis.indices[terms])


def one_or_many_points(basis: Basis, points: Any) -> tuple[Array, bool]:
    """Points of shape (samples, dimension), and whether they were given as a single flat one."""
    if column_names(points) is not None:
        return checked_points(basis, points), False
    labels = list(points.keys()) if hasattr(points, "keys") else []  # Of a dict, or of a row of a DataFrame.
    if isinstance(points, Mapping) or (basis.dimension > 1 and _labels_are_names(labels, basis)):
        array = _stack_by_name(basis, {str(label): points[label] for label in labels})
        return checked_points(basis, np.atleast_2d(array)), array.ndim == 1
    array = finite_array("points", points)
    single_shape = (basis.dimension,) if basis.dimension > 1 else ()
    if array.shape == single_shape:
        return checked_points(basis, array.reshape(1, -1)), True
    return checked_points(basis, array), False


def _labels_are_names(labels: list[Any], basis: Basis) -> bool:
    """Inputs that were given no names take a row's values in their order, whatever its labels."""
    is_named = not are_default_names(basis.names)
    return set(basis.names) <= set(labels) or (is_named and any(isinstance(label, str) for label in labels))


def _stack_by_name(basis: Basis, given: dict[str, Any]) -> Array:
    given = inputs_of(basis).constants | given
    if missing := [name for name in basis.names if name not in given]:
        raise ValueError(f"the point has no value for {list_items(missing)}")
    columns = [finite_array(name, given[name]) for name in basis.names]
    return np.stack(np.broadcast_arrays(*columns), axis=-1)
