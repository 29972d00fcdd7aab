"""A polynomial chaos expansion, with its moments and Sobol indices."""

import os
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _model_file
from ._checks import Array, finite_array
from .basis import Basis
from .inputs.domains import Domain


@dataclass(frozen=True, init=False, eq=False)
class Expansion:
    """Σ cᵢ·φᵢ.

    Attributes
    ----------
    basis
    coefficients : shape (terms,)
    converged : False if the solve that gave the coefficients could not prove its answer.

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

    def __init__(self, basis: Basis, coefficients: ArrayLike, *, converged: bool = True) -> None:
        coefficients = finite_array("coefficients", coefficients).copy()
        if coefficients.shape != (len(basis),):
            raise ValueError(f"coefficients must have shape ({len(basis)},), not {coefficients.shape}")
        coefficients.flags.writeable = False
        self.__dict__.update(basis=basis, coefficients=coefficients, converged=bool(converged))

    @cached_property
    def _sparse(self) -> tuple[Basis, Array]:
        """The terms that are in use, and their coefficients."""
        used = np.count_nonzero(self.coefficients.reshape(len(self.basis), -1), axis=1) > 0
        used[0] |= not used.any()
        return self.basis._subset(used), self.coefficients[used]

    def __call__(self, points: ArrayLike) -> Array:
        """The values at points of shape (samples, dimension)."""
        basis, coefficients = self._sparse
        standard = basis._standard(points)
        values = np.empty((len(standard), *coefficients.shape[1:]))
        for block in basis._blocks(len(standard)):
            values[block] = basis._matrix(standard[block], np.zeros(len(standard[block]))) @ coefficients
        return values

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
        """Which inputs each varying term involves, and its share of the variance (0 if there is none)."""
        if isinstance(self.basis._inputs, Domain):
            raise ValueError(
                "Sobol indices need independent inputs, and the coordinates of a ball or simplex are dependent"
            )
        basis, coefficients = self._sparse
        varying = basis.indices.any(axis=1)
        return basis.indices[varying] > 0, (coefficients[varying] / np.where(self.std > 0, self.std, 1.0)) ** 2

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

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the expansion to exactly this path, as a versioned .npz archive without pickles."""
        _model_file.write(path, self.basis, {"coefficients": self.coefficients}, {"converged": self.converged})


def load(path: str | os.PathLike[str]) -> Expansion:
    """Read an expansion that `Expansion.save` wrote."""
    return _model_file.read(path, Expansion)


def _plain(values: Any) -> Any:
    return float(values) if np.ndim(values) == 0 else values
