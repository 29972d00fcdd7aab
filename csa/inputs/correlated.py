"""Inputs that a Gaussian copula ties together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg, sparse

from ..validation import Array, column_names, finite_array, list_items
from .convert import marginals_by_name
from .marginal import Marginal

_CORRELATION_ATOL = 1e-9


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Correlated:
    """Inputs with these marginal distributions, joined by a Gaussian copula.

    Each input increases with one standard normal variable, and those have the given correlations. For normal
    inputs these are the inputs' own correlations, and for lognormal ones those of their logarithms. A rank
    (Spearman) correlation r corresponds to 2·sin(πr/6).

    Parameters
    ----------
    inputs : dict or list
        As for independent inputs. A discrete input or a constant must be uncorrelated with all the others.
    correlation : array_like of shape (dimension, dimension)
        In the order of `inputs`. A DataFrame is read by its labels, and may leave out the independent inputs.

    Attributes
    ----------
    names : tuple of str
        The inputs' names.
    correlation : ndarray of shape (dimension, dimension)
        In the order of `names`.

    Raises
    ------
    ValueError
        If the matrix is no correlation matrix. The message names the inputs at fault.

    References
    ----------
    R. Lebrun and A. Dutfoy, "An innovating analysis of the Nataf transformation from the copula viewpoint", Probab.
        Eng. Mech. 24(3), 2009.

    Examples
    --------
    >>> import csa
    >>> from scipy import stats
    >>> inputs = Correlated({"a": stats.norm(), "b": stats.norm()}, [[1, -0.7], [-0.7, 1]])
    >>> round(csa.surrogate(lambda x: x.sum(axis=1), inputs, 10, rng=0).std, 4)
    0.7746
    """

    names: tuple[str, ...]
    correlation: Array
    _marginals: dict[str, Marginal]

    def __init__(self, inputs: Any, correlation: ArrayLike) -> None:
        marginals = marginals_by_name(inputs)
        matrix = _ordered_matrix(correlation, list(marginals))
        matrix = _checked_correlation(matrix, list(marginals))
        for (name, marginal), row in zip(marginals.items(), matrix, strict=True):
            if np.count_nonzero(row) > 1 and not marginal.is_continuous:
                raise ValueError(f"{name} is discrete or constant, and only continuous inputs can be correlated")
        matrix.flags.writeable = False
        self.__dict__.update(names=tuple(marginals), correlation=matrix, _marginals=marginals)

    def __repr__(self) -> str:
        return f"Correlated({list_items(self.names)})"


def _ordered_matrix(correlation: Any, names: list[str]) -> Array:
    if isinstance(correlation, Mapping):
        raise ValueError("correlation must be a matrix, such as [[1, 0.6], [0.6, 1]], or a DataFrame, and no dict")
    matrix = finite_array("the correlation matrix", correlation)
    labels = column_names(correlation)
    default_labels = [str(position) for position in range(len(labels or ()))]
    if labels is None or labels == default_labels:
        return matrix
    rows = [str(label) for label in getattr(correlation, "index", labels)]
    if rows == default_labels:
        rows = labels
    if sorted(rows) != sorted(set(labels)) or not set(labels) <= set(names) or len(matrix) != len(labels):
        raise ValueError(
            f"the correlation table's rows ({list_items(rows)}) and columns ({list_items(labels)}) must name the same "
            f"inputs, out of {list_items(names)}"
        )
    whole = np.eye(len(names))
    whole[np.ix_([names.index(row) for row in rows], [names.index(label) for label in labels])] = matrix
    return whole


def _checked_correlation(matrix: Array, names: Sequence[str]) -> Array:
    if matrix.shape != (len(names),) * 2:
        raise ValueError(
            f"the correlation matrix of {len(names)} inputs must have shape {(len(names),) * 2}, not {matrix.shape}"
        )
    for i in np.flatnonzero(np.abs(np.diag(matrix) - 1) > _CORRELATION_ATOL).tolist():
        raise ValueError(
            f"the correlation matrix must have 1 on its diagonal, but has {matrix[i, i]:g} for {names[i]}. If it is a "
            "covariance matrix, divide each entry by the two standard deviations"
        )
    for i, j in np.argwhere(np.abs(matrix - matrix.T) > _CORRELATION_ATOL):
        raise ValueError(
            f"the correlation matrix must be symmetric, but has {matrix[i, j]:g} and {matrix[j, i]:g} for "
            f"{names[i]} and {names[j]}"
        )
    above = np.triu(matrix + matrix.T, 1) / 2
    for i, j in np.argwhere(np.abs(above) > 1 - _CORRELATION_ATOL):
        found = f"the correlation of {names[i]} and {names[j]} is {above[i, j]:g}"
        if abs(above[i, j]) > 1 + _CORRELATION_ATOL:
            raise ValueError(f"{found}, but must lie between -1 and 1")
        raise ValueError(f"{found}, so the matrix is singular. Keep one input, and compute the other in your model")
    matrix = above + above.T + np.eye(len(names))
    _check_definite(matrix, names)
    return matrix


def _check_definite(matrix: Array, names: Sequence[str]) -> None:
    values, vectors = linalg.eigh(matrix, subset_by_index=[0, 0])
    if values[0] > _CORRELATION_ATOL:
        return
    # The inputs with the largest components in the impossible direction, and as few of them as show the fault.
    order = np.argsort(-np.abs(vectors[:, 0]), kind="stable")
    failed_at = linalg.lapack.dpotrf(matrix[np.ix_(order, order)] - 2 * _CORRELATION_ATOL * np.eye(len(order)))[1]
    at_fault = list_items([names[i] for i in sorted(order[: failed_at or None])])
    cause = "contradict each other" if values[0] < -_CORRELATION_ATOL else "make one of them a function of the others"
    raise ValueError(
        f"the correlation matrix is not positive definite (least eigenvalue {values[0]:.2g}): the correlations among "
        f"{at_fault} {cause}. Check their signs, or weaken them"
    )


@dataclass(frozen=True, eq=False)
class Copula:
    """Turns independent normal scores into correlated ones and back. The inputs run along the second axis."""

    correlation: Array

    @cached_property
    def dependent(self) -> Array:
        """The positions of the inputs that are correlated with another."""
        return np.flatnonzero(np.count_nonzero(self.correlation, axis=1) > 1)

    @cached_property
    def groups(self) -> list[tuple[int, ...]]:
        """The smallest sets of inputs that are independent of all the others."""
        count, labels = sparse.csgraph.connected_components(self.correlation != 0, directed=False)
        return [tuple(np.flatnonzero(labels == label).tolist()) for label in range(count)]

    @cached_property
    def cholesky(self) -> Array:
        """Correlated scores of the `dependent` inputs are this matrix times independent ones."""
        return linalg.cholesky(self.correlation[np.ix_(self.dependent, self.dependent)], lower=True)

    @cached_property
    def inverse_cholesky(self) -> Array:
        """The inverse of `cholesky`."""
        return linalg.solve_triangular(self.cholesky, np.eye(len(self.dependent)), lower=True)

    def transform(self, matrix: Array, array: Array) -> Array:
        """A copy of `array`, with `matrix` applied to its dependent inputs."""
        result = array.copy()
        result[:, self.dependent] = np.einsum("ij,mj...->mi...", matrix, array[:, self.dependent])
        return result
