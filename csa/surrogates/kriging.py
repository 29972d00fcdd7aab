"""A Gaussian process with a length for each input, and the expansion of its mean.

It suits peaks and fronts, whose coefficients decay too slowly to be told apart. Its kernel is a product over the
inputs, so its mean Σ αᵢ·∏ⱼ kⱼ(tⱼ, tᵢⱼ) can be projected onto the polynomials of one input at a time.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import linalg, optimize

from ..inputs.marginal import Family
from ..validation import Array
from .runs import MAX_DEGREE, Runs

_LENGTHS = (0.1, 300.0)  # In standard deviations of an input. No polynomial of ours could follow a shorter one.
_NUGGETS = (1e-8, 10.0)  # The noise's variance, over the process's.
_FIRST_NUGGET = 1e-3
_MOST_STEPS, _SETTLED = 40, 1e-3  # Of the search for the lengths; the second is a gain in nats for each run.
_MOST_SEARCHED_RUNS = 200
_NODES = 100  # Of the Gauss rule that projects.
_MOST_TERMS = 4000


class Kernel(NamedTuple):
    is_gaussian: bool  # Or else Matérn's with smoothness 5/2, in each input.
    logs: Array  # Of the lengths, and of the nugget.

    def along(self, gaps: Array) -> Array:
        """The correlations across these gaps of one input, in its lengths."""
        if self.is_gaussian:
            return np.exp(-(gaps**2) / 2)
        r = np.sqrt(5) * np.abs(gaps)
        return (1 + r + r * r / 3) * np.exp(-r)

    def across(self, gaps: Array) -> tuple[Array, Array]:
        """For |gaps| of shape (inputs, pairs): the correlations, and the slopes of their logarithms in `logs`."""
        scaled = gaps * np.exp(-self.logs[:-1, None])
        if self.is_gaussian:
            squares = scaled * scaled
            return np.exp(-squares.sum(axis=0) / 2), squares
        r = np.sqrt(5) * scaled
        third = r * r / 3
        polynomial = 1 + r + third
        return np.exp(-r.sum(axis=0)) * polynomial.prod(axis=0), third * (1 + r) / polynomial


def _deviations(runs: Runs) -> Array:
    return np.array([marginal.family.recurrence(1)[1][1] for marginal in runs.marginals.values()])


class _Likelihood:
    """Of the runs, with the process's variance at its best value."""

    def __init__(self, points: Array, values: Array) -> None:
        self._pairs = np.tril_indices(len(points), -1)
        self._gaps = np.abs(points.T[:, self._pairs[0]] - points.T[:, self._pairs[1]])
        self._values = values

    def __call__(self, logs: Array, is_gaussian: bool) -> tuple[float, Array]:
        """Minus its logarithm for each run, and the gradient of that."""
        (correlations, slopes), n_runs = Kernel(is_gaussian, logs).across(self._gaps), len(self._values)
        matrix = np.diag(np.full(n_runs, 1 + np.exp(logs[-1])))
        matrix[self._pairs] = correlations
        factor = linalg.cholesky(matrix, lower=True, check_finite=False)
        weights = linalg.cho_solve((factor, True), self._values, check_finite=False)
        variance = max(self._values @ weights / n_runs, 1e-300)
        excess = linalg.lapack.dpotri(factor, lower=True)[0] - np.outer(weights, weights) / variance
        gradient = np.append(slopes @ (excess[self._pairs] * correlations), np.exp(logs[-1]) * np.trace(excess) / 2)
        return np.log(variance) / 2 + np.log(np.diag(factor)).mean(), gradient / n_runs


def learn_kernel(runs: Runs, start: Kernel | None = None) -> Kernel:
    """The lengths and the nugget of greatest likelihood; without a `start`, for the likelier of the two kernels."""
    stride = -(-len(runs.points) // _MOST_SEARCHED_RUNS)
    likelihood = _Likelihood((runs.points / _deviations(runs))[::stride], runs.values[::stride, 0])
    dimension, found = runs.points.shape[1], []
    first = np.log([*[np.sqrt(dimension)] * dimension, _FIRST_NUGGET])
    search = {"jac": True, "method": "L-BFGS-B", "bounds": np.log([*[_LENGTHS] * dimension, _NUGGETS])}
    for kernel in [Kernel(False, first), Kernel(True, first)] if start is None else [start]:
        options = {"maxfun": _MOST_STEPS, "ftol": _SETTLED}
        result = optimize.minimize(likelihood, kernel.logs, (kernel.is_gaussian,), **search, options=options)
        found.append((result.fun, kernel._replace(logs=result.x)))
    return min(found, key=lambda each: each[0])[1]


@dataclass(frozen=True)
class Process:
    runs: Runs
    kernel: Kernel

    def _lengths(self) -> Array:
        return np.exp(self.kernel.logs[:-1]) * _deviations(self.runs)

    def _correlations(self, points: Array) -> Array:
        product = np.ones((len(points), len(self.runs.points)))
        for theirs, ours, length in zip(points.T, self.runs.points.T, self._lengths(), strict=True):
            product *= self.kernel.along((theirs[:, None] - ours) / length)
        return product

    def _weights(self) -> Array:
        matrix = self._correlations(self.runs.points) + np.exp(self.kernel.logs[-1]) * np.eye(len(self.runs.points))
        return linalg.cho_solve(linalg.cho_factor(matrix, check_finite=False), self.runs.values[:, 0])

    def predict(self, points: Array) -> Array:
        """Shaped as a candidate's predictions."""
        return (self._correlations(points) @ self._weights())[:, None, None]

    def _projection(self, family: Family, centres: Array, length: float) -> Array:
        """The coefficients of each run's kernel in this input, shape (degrees, runs)."""
        a, b = family.recurrence(min(_NODES - 1, family.max_degree))
        nodes, vectors = linalg.eigh_tridiagonal(a, b[1:])  # Row k holds φₖ times the root of the Gauss weight.
        return (vectors[: MAX_DEGREE + 1] * vectors[0]) @ self.kernel.along((nodes[:, None] - centres) / length)

    def expanded(self, error: float) -> tuple[Array, Array]:
        """Indices and coefficients, without the terms that together matter far less than `error`."""
        families = [marginal.family for marginal in self.runs.marginals.values()]
        tables = list(map(self._projection, families, self.runs.points.T, self._lengths()))
        grams = [np.ones((len(self.runs.points),) * 2)]  # For each input, the Gram matrix of all later ones.
        for table in tables[:0:-1]:
            grams.insert(0, grams[0] * (table.T @ table))
        least, weights = (error / 10) ** 2 / _MOST_TERMS, self._weights()
        branches = _Branches(np.zeros((1, 0), np.int64), weights[None], np.array([np.inf]))
        for table, gram in zip(tables, grams, strict=True):
            branches = branches.split(table, gram, least)
        return branches.indices, branches.weights.sum(axis=1)


class _Branches(NamedTuple):
    """The degrees in the first inputs, each with the weights of what is left of the mean, and its mean square."""

    indices: Array
    weights: Array
    energies: Array

    def split(self, table: Array, gram: Array, least: float) -> "_Branches":
        """By the degree in the next input. A branch's parts are orthogonal, so it is done once they add up to it."""
        parts, left, active = [], self.energies.copy(), np.arange(len(self.indices))
        for degree, row in enumerate(table):
            weights = self.weights[active] * row
            energies = np.einsum("ij,ij->i", weights @ gram, weights)
            indices = np.column_stack([self.indices[active], np.full(len(active), degree)])
            kept = (energies > least) | ~indices.any(axis=1)
            parts.append((indices[kept], weights[kept], energies[kept]))
            left[active] -= energies
            if not len(active := active[left[active] > 10 * least]):
                break
        found = [np.concatenate(each) for each in zip(*parts, strict=True)]
        largest = np.union1d(np.argsort(-found[2])[:_MOST_TERMS], [0])
        return _Branches(*(each[largest] for each in found))
