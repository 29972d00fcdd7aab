"""Index sets. Each is an integer array (terms, dimension), sorted by total degree, with the constant first.

References
----------
G. Blatman and B. Sudret, "Adaptive sparse polynomial chaos expansion based on least angle regression", J. Comput. Phys.
    230(6), 2011. (The q-norm.)
"""

import math
from collections.abc import Callable
from decimal import Decimal

import numpy as np
from numpy.typing import ArrayLike

from ..validation import Array, finite_array, integer, number

MAX_TERMS = 2_000_000
MAX_INDEX_ENTRIES = 200_000_000
MAX_DEGREE = 100_000


def total_degree(dimension: int, degree: int, weights: ArrayLike | None = None) -> Array:
    """All indices i with Σ wⱼ·iⱼ ≤ degree.

    Parameters
    ----------
    dimension : int
        The number of inputs.
    degree : int
        The highest degree, at least 0.
    weights : array_like of shape (dimension,), optional
        The wⱼ, all positive and by default 1. A larger one gives that input lower degrees.

    Returns
    -------
    integer ndarray of shape (terms, dimension)
        Sorted by total degree, for `Basis(inputs, indices=...)`.

    Raises
    ------
    ValueError
        For a bad argument, or for over two million terms or 200 million entries.

    Examples
    --------
    >>> total_degree(2, 2).tolist()
    [[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2]]
    """
    dimension = integer("dimension", dimension, 1)
    degree = integer("degree", degree, 0)
    if weights is None and degree <= MAX_DEGREE:
        _check_size(math.comb(dimension + degree, degree), dimension, degree)
    return _bounded_sum(dimension, degree, weights, lambda weighted: weighted)


def capped_total_degree(caps: Array, degree: int) -> Array:
    """The `total_degree` indices with iⱼ ≤ caps[j]."""
    if integer("degree", degree, 0) <= caps.min():
        return total_degree(len(caps), degree)
    return _bounded_sum(len(caps), degree, None, lambda weighted: weighted, caps)


def largest_degree(caps: Array, n_terms: float, limit: int) -> int:
    """The highest degree, from 1 up to `limit`, whose `capped_total_degree` has at most so many terms."""
    by_degree = np.ones(1)  # How many terms have each total degree.
    for cap in caps:
        by_degree = np.convolve(by_degree, np.ones(min(cap, limit) + 1))[: limit + 1]
    counts = np.cumsum(np.pad(by_degree, (0, limit + 1 - len(by_degree))))
    return max(int(np.sum(counts <= n_terms)) - 1, 1)


def q_norm(dimension: int, degree: int, q: float, weights: ArrayLike | None = None) -> Array:
    """All indices i with (Σ (wⱼ·iⱼ)^q)^(1/q) ≤ degree.

    Parameters
    ----------
    dimension : int
        The number of inputs.
    degree : int
        The highest degree, at least 0.
    q : float
        Positive. Below 1 it leaves out high interactions.
    weights : array_like of shape (dimension,), optional
        The wⱼ, all positive and by default 1. A larger one gives that input lower degrees.

    Returns
    -------
    integer ndarray of shape (terms, dimension)
        Sorted by total degree, for `Basis(inputs, indices=...)`.

    Raises
    ------
    ValueError
        For a bad argument, or for over two million terms or 200 million entries.

    Examples
    --------
    >>> len(q_norm(2, 4, q=0.5))
    10
    """
    q = number("q", q, above=0)
    degree = integer("degree", degree, 0)
    return _bounded_sum(dimension, degree, weights, lambda weighted: (weighted / max(degree, 1)) ** q)


def hyperbolic_cross(dimension: int, degree: int, weights: ArrayLike | None = None) -> Array:
    """All indices i with ∏(wⱼ·iⱼ + 1) ≤ degree + 1.

    Parameters
    ----------
    dimension : int
        The number of inputs.
    degree : int
        The highest degree, at least 0.
    weights : array_like of shape (dimension,), optional
        The wⱼ, all positive and by default 1. A larger one gives that input lower degrees.

    Returns
    -------
    integer ndarray of shape (terms, dimension)
        Sorted by total degree, for `Basis(inputs, indices=...)`.

    Raises
    ------
    ValueError
        For a bad argument, or for over two million terms or 200 million entries.

    Examples
    --------
    >>> hyperbolic_cross(2, 3).tolist()
    [[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2], [3, 0], [0, 3]]
    """
    return _bounded_sum(dimension, degree, weights, np.log1p)


def tensor_product(dimension: int, degree: int, weights: ArrayLike | None = None) -> Array:
    """All indices i with wⱼ·iⱼ ≤ degree for every j.

    Parameters
    ----------
    dimension : int
        The number of inputs.
    degree : int
        The highest degree, at least 0.
    weights : array_like of shape (dimension,), optional
        The wⱼ, all positive and by default 1. A larger one gives that input lower degrees.

    Returns
    -------
    integer ndarray of shape (terms, dimension)
        Sorted by total degree, for `Basis(inputs, indices=...)`.

    Raises
    ------
    ValueError
        For a bad argument, or for over two million terms or 200 million entries.

    Examples
    --------
    >>> len(tensor_product(2, 4, weights=[1, 2]))
    15
    """
    return _bounded_sum(dimension, degree, weights, np.zeros_like)


def _check_size(n_terms: int, dimension: int, degree: int) -> None:
    limit = min(MAX_TERMS, MAX_INDEX_ENTRIES // dimension)
    if n_terms > limit:
        raise ValueError(
            f"degree={degree} with {dimension} inputs gives at least {Decimal(n_terms):.1e} terms, too many for memory "
            f"(limit {limit:,}); lower the degree or use a sparser index set"
        )


def _bounded_sum(
    dimension: int, degree: int, weights: ArrayLike | None, cost: Callable[[Array], Array], caps: Array | None = None
) -> Array:
    """All indices with wⱼ·iⱼ ≤ degree and Σ cost(wⱼ·iⱼ) ≤ cost(degree), for an increasing cost with cost(0) = 0.

    The set grows one input at a time. Each stage is a subset of the result, and is counted before it is built.
    """
    dimension = integer("dimension", dimension, 1)
    degree = integer("degree", degree, 0)
    weights = np.ones(dimension) if weights is None else finite_array("weights", weights)
    if weights.shape != (dimension,) or np.any(weights <= 0):
        raise ValueError(f"weights must be {dimension} positive numbers, one for each input, not {weights.tolist()}")
    if degree > MAX_DEGREE * weights.min():
        raise ValueError(f"degree={degree} is above the limit of {MAX_DEGREE:,} for one input")
    slack = 1 + 1e-12  # Indices exactly on the boundary belong to the set, whatever the rounding.
    budgets = slack * cost(np.array([float(degree)]))  # The cost that each index so far may still add.
    stages = []
    if caps is None:
        caps = np.full(dimension, MAX_DEGREE)
    for weight, cap in zip(weights, caps, strict=True):
        highest = min(int(slack * degree / weight), cap)
        costs = cost(weight * np.arange(highest + 1))
        counts = np.searchsorted(costs, budgets, side="right")
        _check_size(int(counts.sum()), dimension, degree)
        parents = np.repeat(np.arange(len(budgets), dtype=np.int32), counts)
        first_children = np.cumsum(counts) - counts
        entries = (np.arange(len(parents)) - first_children[parents]).astype(np.int32)
        budgets = budgets[parents] - costs[entries]
        stages.append((parents, entries))
    rows: Array = np.arange(len(budgets))[::-1]
    indices = np.empty((len(budgets), dimension), dtype=np.int64)
    for axis in reversed(range(dimension)):
        parents, entries = stages.pop()
        indices[:, axis] = entries[rows]
        rows = parents[rows]
    return indices[np.argsort(indices.sum(axis=1), kind="stable")]


def checked_indices(indices: ArrayLike, dimension: int) -> Array:
    """A caller's index set as a new integer array, in the caller's order."""
    array = np.asarray(indices)
    if array.dtype.kind not in "iu":
        array = finite_array("indices", indices)
    if array.ndim == 1 and dimension == 1:
        array = array[:, None]
    if array.ndim != 2 or array.shape[1] != dimension or not len(array):
        raise ValueError(f"indices must have shape (terms, {dimension}) with at least one term, not {array.shape}")
    if array.min() < 0 or array.max() > MAX_DEGREE or (array.dtype.kind == "f" and np.any(array % 1)):
        raise ValueError(f"indices must be non-negative integers, at most {MAX_DEGREE:,}")
    array = np.array(array, dtype=np.int64, order="C")
    compact = array.astype(np.min_scalar_type(array.max()))
    firsts = np.unique(compact.view(f"V{compact[0].nbytes}"), return_index=True)[1]
    if len(firsts) < len(array):
        repeated = array[np.setdiff1d(np.arange(len(array)), firsts)[0]]
        raise ValueError(f"indices must be distinct, but {repeated.tolist()} is repeated")
    return array
