"""Kriging: a Gaussian process with a correlation length for each input, and the polynomial expansion of its mean.

It suits peaks and fronts, whose coefficients decay too slowly to be told apart. Its kernel is a product over the
inputs, so its mean Σ αᵢ·∏ⱼ kⱼ(tⱼ, tᵢⱼ) can be projected onto the polynomials of one input at a time.

References
----------
Rasmussen and Williams, "Gaussian Processes for Machine Learning", MIT Press (2006), chapters 2, 4 and 5.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg, optimize

from ..inputs.joint import as_inputs
from ..inputs.marginal import Family
from ..validation import Array, point_array
from .limits import check_support
from .runs import MAX_DEGREE, Runs, standardise

_LENGTH_BOUNDS = (0.1, 300.0)  # In standard deviations of an input. No polynomial of ours could follow a shorter one.
_NUGGET_BOUNDS = (1e-8, 10.0)  # The noise's variance, over the process's.
_INITIAL_NUGGET = 1e-3
_SEARCH_OPTIONS = {"maxfun": 40, "ftol": 1e-3}  # The tolerance is a gain in nats for each run.
_MAX_LIKELIHOOD_RUNS = 200
_QUADRATURE_NODES = 100  # Of the Gauss rule that projects.
_MAX_TERMS = 4000


def fit_kriging(inputs: Any, points: ArrayLike, values: ArrayLike) -> Callable[[ArrayLike], Array]:
    """Kriging alone, for a finite value at each point. It returns the mean, as a function in the user's units."""
    inputs = as_inputs(inputs)
    points = point_array(points, len(inputs))
    check_support(inputs, points)
    runs, scaling = standardise(inputs, points, np.reshape(values, (-1, 1)), np.ones(len(points)), MAX_DEGREE)
    process = GaussianProcess(runs, fit_kernel(runs))

    def predict(new_points: ArrayLike) -> Array:
        varying = point_array(new_points, len(inputs))[:, inputs.varies]
        standardised = process.predict(runs.inputs.to_standard(varying))[:, 0, 0]
        return scaling.centre[0] + scaling.scale[0] * standardised

    return predict


class Kernel(NamedTuple):
    """A product of one correlation function for each input."""

    is_gaussian: bool  # Or else Matérn's with smoothness 5/2.
    log_parameters: Array  # Each input's length, and last the nugget.

    @property
    def nugget(self) -> float:
        return np.exp(self.log_parameters[-1])

    def univariate(self, distances: Array) -> Array:
        """The correlations at these distances along one input, in its lengths."""
        if self.is_gaussian:
            return np.exp(-(distances**2) / 2)
        r = np.sqrt(5) * np.abs(distances)
        return (1 + r + r * r / 3) * np.exp(-r)

    def correlations_and_slopes(self, distances: Array) -> tuple[Array, Array]:
        """For distances of shape (inputs, pairs): the correlations, and ∂ log correlation / ∂ log length."""
        scaled = distances * np.exp(-self.log_parameters[:-1, None])
        if self.is_gaussian:
            squares = scaled * scaled
            return np.exp(-squares.sum(axis=0) / 2), squares
        r = np.sqrt(5) * scaled
        quadratic = r * r / 3
        polynomial = 1 + r + quadratic
        return np.exp(-r.sum(axis=0)) * polynomial.prod(axis=0), quadratic * (1 + r) / polynomial


def _input_stds(runs: Runs) -> Array:
    """In standard coordinates, where it is the recurrence coefficient b₁."""
    return np.array([marginal.family.recurrence(1)[1][1] for marginal in runs.inputs.values()])


class _ProfileLikelihood:
    """The likelihood of the runs, with the process's variance at its best value."""

    def __init__(self, points: Array, values: Array) -> None:
        self._pairs = np.tril_indices(len(points), -1)
        self._distances = np.abs(points.T[:, self._pairs[0]] - points.T[:, self._pairs[1]])
        self._values = values

    def __call__(self, log_parameters: Array, is_gaussian: bool) -> tuple[float, Array]:
        """Minus its logarithm for each run, and the gradient of that."""
        n_runs = len(self._values)
        kernel = Kernel(is_gaussian, log_parameters)
        correlations, slopes = kernel.correlations_and_slopes(self._distances)
        matrix = np.diag(np.full(n_runs, 1 + kernel.nugget))
        matrix[self._pairs] = correlations
        factor = linalg.cholesky(matrix, lower=True, check_finite=False)
        alpha = linalg.cho_solve((factor, True), self._values, check_finite=False)
        variance = max(self._values @ alpha / n_runs, 1e-300)
        # The derivative by a parameter θ is tr((K⁻¹ − α·αᵀ/variance)·∂K/∂θ)/2.
        by_matrix = linalg.lapack.dpotri(factor, lower=True)[0] - np.outer(alpha, alpha) / variance
        by_lengths = slopes @ (by_matrix[self._pairs] * correlations)
        by_nugget = kernel.nugget * np.trace(by_matrix) / 2
        return np.log(variance) / 2 + np.log(np.diag(factor)).mean(), np.append(by_lengths, by_nugget) / n_runs


def fit_kernel(runs: Runs, start: Kernel | None = None) -> Kernel:
    """The lengths and the nugget by maximum likelihood; without a `start`, for the likelier of the two kernels."""
    dimension = len(runs.inputs)
    stride = math.ceil(len(runs) / _MAX_LIKELIHOOD_RUNS)
    likelihood = _ProfileLikelihood((runs.points / _input_stds(runs))[::stride], runs.values[::stride, 0])
    bounds = np.log([_LENGTH_BOUNDS] * dimension + [_NUGGET_BOUNDS])
    initial = np.log([np.sqrt(dimension)] * dimension + [_INITIAL_NUGGET])
    starts = [Kernel(False, initial), Kernel(True, initial)] if start is None else [start]
    optima = []
    for is_gaussian, guess in starts:
        result = optimize.minimize(
            likelihood, guess, (is_gaussian,), jac=True, method="L-BFGS-B", bounds=bounds, options=_SEARCH_OPTIONS
        )
        optima.append((result.fun, Kernel(is_gaussian, result.x)))
    return min(optima, key=lambda optimum: optimum[0])[1]


@dataclass(frozen=True)
class GaussianProcess:
    """A process of mean zero, conditioned on the first output of the runs."""

    runs: Runs
    kernel: Kernel

    def _lengths(self) -> Array:
        return np.exp(self.kernel.log_parameters[:-1]) * _input_stds(self.runs)

    def _correlations(self, points: Array) -> Array:
        product = np.ones((len(points), len(self.runs)))
        for column, centres, length in zip(points.T, self.runs.points.T, self._lengths(), strict=True):
            product *= self.kernel.univariate((column[:, None] - centres) / length)
        return product

    @cached_property
    def _alpha(self) -> Array:
        matrix = self._correlations(self.runs.points) + self.kernel.nugget * np.eye(len(self.runs))
        return linalg.cho_solve(linalg.cho_factor(matrix, check_finite=False), self.runs.values[:, 0])

    def predict(self, points: Array) -> Array:
        """The mean at standard points, with the shape (points, 1, 1) of a candidate's predictions."""
        return (self._correlations(points) @ self._alpha)[:, None, None]

    def _projection(self, family: Family, centres: Array, length: float) -> Array:
        """The coefficients of each run's kernel in this input, shape (degrees, runs)."""
        a, b = family.recurrence(min(_QUADRATURE_NODES - 1, family.max_degree))
        nodes, vectors = linalg.eigh_tridiagonal(a, b[1:])  # Row k holds φₖ times the root of the Gauss weight.
        return (vectors[: MAX_DEGREE + 1] * vectors[0]) @ self.kernel.univariate((nodes[:, None] - centres) / length)

    def to_polynomial(self, error: float) -> tuple[Array, Array]:
        """The mean's indices and coefficients, without the terms that together matter far less than `error`."""
        families = [marginal.family for marginal in self.runs.inputs.values()]
        projections = list(map(self._projection, families, self.runs.points.T, self._lengths()))
        grams = [np.ones((len(self.runs), len(self.runs)))]  # For each input, the Gram matrix of all later ones.
        for projection in reversed(projections[1:]):
            grams.insert(0, grams[0] * (projection.T @ projection))
        min_energy = (error / 10) ** 2 / _MAX_TERMS
        branches = _PartialProjection(np.zeros((1, 0), np.int64), self._alpha[None], np.array([np.inf]))
        for projection, gram in zip(projections, grams, strict=True):
            branches = branches.split(projection, gram, min_energy)
        return branches.indices, branches.alphas.sum(axis=1)


class _PartialProjection(NamedTuple):
    """The degrees in the first inputs, each with the α of what is left of the mean, and its mean square."""

    indices: Array
    alphas: Array
    energies: Array

    def split(self, projection: Array, gram: Array, min_energy: float) -> "_PartialProjection":
        """By the degree in the next input. A branch's parts are orthogonal, so it is done once they add up to it."""
        parts = []
        remaining = self.energies.copy()
        active = np.arange(len(self.indices))
        for degree, row in enumerate(projection):
            alphas = self.alphas[active] * row
            energies = np.einsum("ij,ij->i", alphas @ gram, alphas)
            indices = np.column_stack([self.indices[active], np.full(len(active), degree)])
            kept = (energies > min_energy) | ~indices.any(axis=1)
            parts.append((indices[kept], alphas[kept], energies[kept]))
            remaining[active] -= energies
            active = active[remaining[active] > 10 * min_energy]
            if not len(active):
                break
        indices, alphas, energies = (np.concatenate(field) for field in zip(*parts, strict=True))
        largest = np.union1d(np.argsort(-energies)[:_MAX_TERMS], [0])
        return _PartialProjection(indices[largest], alphas[largest], energies[largest])
