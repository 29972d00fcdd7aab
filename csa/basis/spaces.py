"""The two kinds of polynomial space: products of the inputs' own polynomials, and those of a ball or simplex."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

import numpy as np

from ..inputs.domains import Geometry
from ..inputs.joint import Inputs
from ..inputs.measures import Measure, ProductMeasure
from ..validation import Array, check_matrix_size
from . import kernels

_BLOCK_ENTRIES = 2**21  # Of the part of Φ that is held at one time: 16 MB.
_CACHED_POINTS = 256  # So few that their table of factors stays in cache.
_IMAGINARY_STEP = 1e-30  # Of the complex-step derivative, which has no cancellation.
_SAFE_LOG = 600.0  # Within exp(±600) a square or a weight is far from overflow and underflow.


class Space(ABC):
    """Polynomials in standard coordinates, each written as a product of rows of a table of factors."""

    starts: Array
    factors: Array
    inputs: Inputs | Geometry

    @abstractmethod
    def table(self, standard: Array) -> Array:
        """The factors at the points, shape (factors, samples)."""

    @abstractmethod
    def equilibrium(self) -> Measure:
        """The measure that CSA samples."""

    @abstractmethod
    def gradient(self, points: Array, coefficients: Array) -> Array:
        """Of Φ·coefficients in the user's units, as `points` are; shape (samples, dimension, outputs)."""

    def scaled_row(self, point: Array) -> tuple[Array, int]:
        """All terms at one standard point as (values, e), meaning values·2^e."""
        raise OverflowError(f"the basis overflows at {point.tolist()}; lower the degree")

    def caveats(self) -> list[str]:
        """Reasons why the equilibrium measure suits this space badly."""
        return []

    @property
    def n_terms(self) -> int:
        return len(self.starts) - 1

    def blocks(self, n_points: int) -> Iterator[slice]:
        """Runs of points whose rows take little memory."""
        size = int(np.clip(_BLOCK_ENTRIES // self.n_terms, 16, 2048))
        return (slice(first, first + size) for first in range(0, n_points, size))

    def log_weights(self, standard: Array) -> Array:
        """log(Nλ) at standard points."""
        squares = np.empty(len(standard))
        for first in range(0, len(standard), _CACHED_POINTS):
            table = self.table(standard[first : first + _CACHED_POINTS])
            squares[first : first + _CACHED_POINTS] = kernels.sum_of_squares(table, self.starts, self.factors)
        if np.any(squares == 0):
            raise ValueError("every term vanishes at a point, so λ is infinite there; add the constant to the indices")
        logs = np.log(squares)
        for row in np.flatnonzero(~(logs < _SAFE_LOG)):
            values, exponent = self.scaled_row(standard[row])
            logs[row] = np.log(values @ values) + 2 * exponent * np.log(2)
        return np.log(self.n_terms) - logs

    def matrix(self, standard: Array, log_weights: Array | None = None) -> Array:
        """√W·Φ at standard points, shape (samples, terms). By default W = Nλ."""
        check_matrix_size(len(standard), self.n_terms)
        log_weights = self.log_weights(standard) if log_weights is None else log_weights
        out = np.empty((self.n_terms, len(standard)))
        table = self.table(standard)
        scale = np.exp(np.clip(log_weights, -_SAFE_LOG, _SAFE_LOG) / 2)
        kernels.multiply_factors(table, self.starts, self.factors, scale, out)
        # Bound each row by its largest factor, which is far cheaper than searching the result for overflow.
        log_bound = np.diff(self.starts).max() * np.log(np.abs(table).max(axis=0, initial=1.0))
        for row in np.flatnonzero(~(log_bound + np.abs(log_weights) < _SAFE_LOG)):
            if abs(log_weights[row]) >= _SAFE_LOG or not np.isfinite(out[:, row]).all():
                out[:, row] = self._extreme_row(standard[row], log_weights[row])
        return out.T

    def evaluate(self, standard: Array, coefficients: Array) -> Array:
        """Φ·coefficients, without holding all of Φ."""
        values = np.empty((len(standard), *coefficients.shape[1:]))
        for block in self.blocks(len(standard)):
            values[block] = self.matrix(standard[block], np.zeros(len(standard[block]))) @ coefficients
        return values

    def _extreme_row(self, point: Array, log_weight: float) -> Array:
        values, exponent = self.scaled_row(point)
        whole, fraction = divmod(log_weight / np.log(4), 1)
        with np.errstate(over="ignore"):
            row = np.ldexp(values * 2**fraction, exponent + int(whole))
        if not np.isfinite(row).all():
            where = self.inputs.from_standard(point[None])[0].tolist()
            raise OverflowError(f"the basis exceeds the range of floats at {where}; Basis.weighted stays finite there")
        return row


class ProductSpace(Space):
    """Products of one polynomial for each input."""

    inputs: Inputs

    def __init__(self, inputs: Inputs, indices: Array) -> None:
        self.inputs = inputs
        self.marginals = inputs.marginals
        self.degrees: list[int] = indices.max(axis=0).tolist()
        self.total_degree = int(indices.sum(axis=1).max())
        self._offsets = np.concatenate([[0], np.cumsum(self.degrees)])
        pairs = [marginal.family.recurrence(n) for marginal, n in zip(self.marginals, self.degrees, strict=True)]
        self._a = np.concatenate([a[:-1] for a, _ in pairs])
        self._b = np.concatenate([b[1:] for _, b in pairs])
        terms, axes = np.nonzero(indices)
        self.starts = np.searchsorted(terms, np.arange(len(indices) + 1))
        self.factors = self._offsets[axes] + indices[terms, axes] - 1

    def _linear_interpolants(self, standard: Array) -> Iterator[tuple[slice, Array, Array]]:
        """For each input's degrees above `tame_degree`: their rows of the table, values and slopes."""
        for axis, (marginal, degree) in enumerate(zip(self.marginals, self.degrees, strict=True)):
            family = marginal.family
            if not family.atoms or degree <= family.tame_degree:
                continue
            atoms = family.atoms[0]
            gaps = np.searchsorted(atoms[1:-1], standard[:, axis], side="right")
            left, right = atoms[gaps], atoms[gaps + 1]
            rows = slice(self._offsets[axis], self._offsets[axis + 1])
            recurrence = self._a[rows], self._b[rows], np.array([0, degree])
            at_left = kernels.recurrence_table(left[None], *recurrence)[family.tame_degree :]
            at_right = kernels.recurrence_table(right[None], *recurrence)[family.tame_degree :]
            fraction = (standard[:, axis] - left) / (right - left)
            values = (1 - fraction) * at_left + fraction * at_right
            slopes = (at_right - at_left) / (right - left)
            yield slice(rows.start + family.tame_degree, rows.stop), values, slopes

    def table(self, standard: Array) -> Array:
        table = kernels.recurrence_table(np.ascontiguousarray(standard.T), self._a, self._b, self._offsets)
        for rows, values, _ in self._linear_interpolants(standard):
            table[rows] = values
        return table

    def scaled_row(self, point: Array) -> tuple[Array, int]:
        return kernels.scaled_row(point.copy(), self._a, self._b, self._offsets, self.starts, self.factors)

    def gradient(self, points: Array, coefficients: Array) -> Array:
        standard = self.inputs.to_standard(points)
        axes = np.searchsorted(self._offsets, self.factors, side="right") - 1
        gradient = np.zeros((*standard.shape, coefficients.shape[1]))
        for block in self.blocks(len(standard)):
            columns = np.ascontiguousarray(standard[block].T)
            table = self.table(standard[block])
            derivatives = kernels.derivative_table(columns, table, self._a, self._b, self._offsets)
            for rows, _, slopes in self._linear_interpolants(standard[block]):
                derivatives[rows] = slopes
            terms = self.starts, self.factors, axes, np.array(coefficients, order="C")
            gradient[block] = kernels.product_rule(table, derivatives, *terms, len(columns)).transpose(2, 0, 1)
        return self.inputs.gradient_in_units(points, gradient)

    @property
    def has_joint_recipe(self) -> bool:
        """Whether the paper samples these inputs jointly, and not one by one."""
        names = {marginal.family.joint_recipe for marginal in self.marginals}
        return len(names) == 1 and None not in names

    def equilibrium(self) -> Measure:
        # At degree 0 the unbounded measures would shrink to a point.
        if self.has_joint_recipe:
            return self.marginals[0].family.joint_equilibrium(len(self.marginals), max(self.total_degree, 1))
        pairs = zip(self.marginals, self.degrees, strict=True)
        return ProductMeasure([marginal.family.equilibrium(max(degree, 1)) for marginal, degree in pairs])

    def caveats(self) -> list[str]:
        degrees = [self.total_degree] * len(self.degrees) if self.has_joint_recipe else self.degrees
        pairs = zip(self.marginals, degrees, strict=True)
        messages = {marginal.family.caveat(max(degree, 1)) for marginal, degree in pairs}
        return sorted(message for message in messages if message)


class DomainSpace(Space):
    """The orthonormal polynomials of a ball or simplex; see `csa.inputs.domains`."""

    inputs: Geometry

    def __init__(self, inputs: Geometry, indices: Array) -> None:
        self.inputs = inputs
        later = np.cumsum(indices[:, ::-1], axis=1)[:, ::-1] - indices
        terms, axes = np.nonzero(indices + later)
        entries = indices[terms, axes]
        self._groups, group = np.unique(np.column_stack([axes, later[terms, axes]]), axis=0, return_inverse=True)
        self._degrees = np.zeros(len(self._groups), dtype=np.int64)
        np.maximum.at(self._degrees, group.ravel(), entries)
        self.starts = np.searchsorted(terms, np.arange(len(indices) + 1))
        self.factors = np.concatenate([[0], np.cumsum(self._degrees + 1)])[group.ravel()] + entries

    def table(self, standard: Array) -> Array:
        groups = zip(self._groups.tolist(), self._degrees.tolist(), strict=True)
        blocks = [self.inputs.factors(standard, axis, later, degree) for (axis, later), degree in groups]
        return np.vstack([np.empty((0, len(standard))), *blocks])

    def gradient(self, points: Array, coefficients: Array) -> Array:
        """A factor depends on several coordinates. Its slope is the imaginary part after a tiny imaginary step."""
        gradient = np.zeros((*points.shape, coefficients.shape[1]))
        terms = self.starts, self.factors, np.zeros_like(self.factors), np.array(coefficients, order="C")
        for block in self.blocks(len(points)):
            table = self.table(points[block])
            for axis, step in enumerate(_IMAGINARY_STEP * np.eye(points.shape[1])):
                derivatives = self.table(points[block] + 1j * step).imag / _IMAGINARY_STEP
                gradient[block, axis] = kernels.product_rule(table, derivatives, *terms, 1)[0].T
        return gradient

    def equilibrium(self) -> Measure:
        return self.inputs.measure(-0.5)
