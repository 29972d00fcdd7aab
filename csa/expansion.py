"""A polynomial chaos expansion, with its moments and Sobol indices."""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import model_file
from .basis import Basis, inputs_of, space_of, standard_points, sub_basis
from .checks import Array, Seed, finite_array, generator, integer, position_of
from .inputs.domains import Domain

_OUTPUTS_AT_ONCE = 100  # This bounds the memory that quantiles take.


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Expansion:
    """Σ cᵢ·φᵢ. With several outputs, the coefficients and every result gain a last axis that runs over them.

    Attributes
    ----------
    basis
    coefficients : shape (terms,) or (terms, outputs)
    converged : False if the solve that gave the coefficients could not prove its answer.
    output_names
    error_estimate : from `fit`, the expected root-mean-square error on a new run, noise included, over the output's
        standard deviation; otherwise None.
    validation : from `fit`, observed values and their predictions by fits that had not seen them, shape (2, runs).

    Examples
    --------
    >>> from scipy import stats
    >>> pce = Expansion(Basis([stats.norm()] * 2, degree=1), [5.0, 3.0, 4.0])
    >>> pce.mean, pce.variance, pce.sobol_first
    (5.0, 25.0, array([0.36, 0.64]))
    """

    basis: Basis
    coefficients: Array
    converged: bool
    output_names: tuple[str, ...]
    error_estimate: Any
    validation: Array | None

    def __init__(
        self,
        basis: Basis,
        coefficients: ArrayLike,
        *,
        converged: bool = True,
        output_names: Sequence[str] | None = None,
        error_estimate: ArrayLike | None = None,
        validation: ArrayLike | None = None,
    ) -> None:
        coefficients = finite_array("coefficients", coefficients).copy()
        if coefficients.shape[:1] != (len(basis),) or coefficients.ndim > 2 or not coefficients.size:
            raise ValueError(
                f"coefficients must have shape ({len(basis)},) or ({len(basis)}, outputs), not {coefficients.shape}"
            )
        coefficients.flags.writeable = False
        default_names = ["y"] if coefficients.ndim == 1 else [f"y{k + 1}" for k in range(coefficients.shape[1])]
        if output_names is not None and len(output_names) != len(default_names):
            raise ValueError(f"{len(default_names)} output(s) need as many names, not {len(output_names)}")
        self.__dict__.update(
            basis=basis,
            coefficients=coefficients,
            converged=bool(converged),
            output_names=tuple(map(str, default_names if output_names is None else output_names)),
            error_estimate=None if error_estimate is None else _plain(finite_array("error_estimate", error_estimate)),
            validation=None if validation is None else finite_array("validation", validation),
        )

    def __repr__(self) -> str:
        return f"Expansion({self.basis!r}, outputs={len(self.output_names)})"

    @cached_property
    def _sparse(self) -> tuple[Basis, Array]:
        """The terms that are in use, and their coefficients."""
        used = _used_terms(self.coefficients)
        return sub_basis(self.basis, used), self.coefficients[used]

    def __call__(self, points: ArrayLike) -> Array:
        """The values at points of shape (samples, dimension). Beyond the inputs' support, polynomials extrapolate."""
        basis, coefficients = self._sparse
        return space_of(basis).combine(standard_points(basis, points), coefficients)

    @property
    def mean(self) -> Any:
        return _plain(self.coefficients[~self.basis.indices.any(axis=1)].sum(axis=0))

    @property
    def variance(self) -> Any:
        return _plain(np.sum(self.coefficients[self.basis.indices.any(axis=1)] ** 2, axis=0))

    @property
    def std(self) -> Any:
        return _plain(np.hypot.reduce(self.coefficients[self.basis.indices.any(axis=1)], axis=0, initial=0.0))

    @cached_property
    def _shares(self) -> tuple[Array, Array]:
        return _variance_shares(self)

    @property
    def sobol_first(self) -> Array:
        """The share of the variance due to each input alone, shape (dimension,)."""
        involved, shares = self._shares
        alone = involved.sum(axis=1) == 1
        return involved[alone].T @ shares[alone]

    @property
    def sobol_total(self) -> Array:
        """The share of the variance in which each input takes part, shape (dimension,)."""
        involved, shares = self._shares
        return involved.T @ shares

    @property
    def sobol_second(self) -> Array:
        """The share of the variance due to each pair of inputs together, shape (dimension, dimension), symmetric."""
        pairs, shares = pair_shares(self)
        first, second = pairs.T
        table = np.zeros((self.basis.dimension, self.basis.dimension, *shares.shape[1:]))
        table[first, second] = table[second, first] = shares
        return table

    def sobol_index(self, *inputs: str | int) -> Any:
        """The share of the variance due to the interaction of exactly these inputs, given by name or position."""
        involved, shares = self._shares
        group = np.zeros(self.basis.dimension, bool)
        group[[position_of("input", each, self.basis.names) for each in inputs]] = True
        return _plain(shares[np.all(involved == group, axis=1)].sum(axis=0))

    def quantiles(self, probabilities: ArrayLike, *, n_samples: int = 100_000, rng: Seed = 0) -> Any:
        """Quantiles of the expansion, from its values at `n_samples` random points."""
        levels = finite_array("probabilities", probabilities)
        if np.any((levels < 0) | (levels > 1)):
            raise ValueError(f"probabilities must lie between 0 and 1, not {levels.tolist()}")
        basis, coefficients = self._sparse
        space = space_of(basis)
        standard = space.draw(integer("n_samples", n_samples, 1), generator(rng))
        if coefficients.ndim == 1:
            return _plain(np.quantile(space.combine(standard, coefficients), levels))
        groups = np.array_split(coefficients, math.ceil(coefficients.shape[1] / _OUTPUTS_AT_ONCE), axis=1)
        return np.concatenate([np.quantile(space.combine(standard, each), levels, axis=0) for each in groups], axis=-1)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the expansion to exactly this path, as a versioned .npz archive without pickles."""
        arrays = {name: getattr(self, name) for name in ("coefficients", "error_estimate", "validation")}
        present = {name: np.asarray(array) for name, array in arrays.items() if array is not None}
        model_file.write(path, self.basis, present, {"converged": self.converged, "output_names": self.output_names})


def load(path: str | os.PathLike[str]) -> Expansion:
    """Read an expansion that `Expansion.save` wrote."""
    return model_file.read(path, Expansion)


def _used_terms(coefficients: Array) -> Array:
    """A mask of the terms that some output uses, or else of the first term, since no basis is empty."""
    used = np.count_nonzero(coefficients.reshape(len(coefficients), -1), axis=1) > 0
    if not used.any():
        used[0] = True
    return used


def _variance_shares(pce: Expansion) -> tuple[Array, Array]:
    """Which inputs each varying term involves, and its share of the variance (0 if there is none)."""
    if isinstance(inputs_of(pce.basis), Domain):
        raise ValueError(
            "Sobol indices need independent inputs, and the coordinates of a ball or simplex are dependent"
        )
    varying = _used_terms(pce.coefficients) & pce.basis.indices.any(axis=1)
    return pce.basis.indices[varying] > 0, (pce.coefficients[varying] / np.where(pce.std > 0, pce.std, 1.0)) ** 2


def pair_shares(pce: Expansion) -> tuple[Array, Array]:
    """The pairs of inputs that some term couples, shape (pairs, 2), and their shares of the variance."""
    involved, shares = _variance_shares(pce)
    double = involved.sum(axis=1) == 2
    pairs, group = np.unique(np.nonzero(involved[double])[1].reshape(-1, 2), axis=0, return_inverse=True)
    totals = np.zeros((len(pairs), *shares.shape[1:]))
    np.add.at(totals, group.ravel(), shares[double])
    return pairs, totals


def _plain(values: Any) -> Any:
    return float(values) if np.ndim(values) == 0 else values
