"""A polynomial chaos expansion, with its moments and Sobol indices."""

import math
import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import model_file
from .basis import Basis, inputs_of, space_of, standard_points, sub_basis
from .checks import AccuracyWarning, Array, Seed, choice, finite_array, generator, integer, position_of
from .inputs.domains import Domain
from .statistics import REPLICATES, Exact, Sampled

_OUTPUTS_AT_ONCE = 100  # This bounds the memory that quantiles take.
_FEWEST_IN_A_TAIL = 10  # Of the random points. A quantile further out rests on too few.
_STATISTICS: dict[str, type[Exact] | type[Sampled]] = {"none": Exact, "log": Sampled}
_WITH_ERRORS = dict.fromkeys(("mean", "variance", "std", "sobol_first", "sobol_total", "quantiles"))


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Expansion:
    """Σ cᵢ·φᵢ. With several outputs, the coefficients and every result gain a last axis that runs over them.

    Attributes
    ----------
    basis
    coefficients : shape (terms,) or (terms, outputs)
    converged : False if the solve that gave the coefficients could not prove its answer or, from `fit`, if the
        estimated error exceeds a tenth of the standard deviation.
    output_names
    error_estimate : from `fit`, the expected root-mean-square error on a new run, noise included, over the output's
        standard deviation; otherwise None.
    validation : from `fit`, observed values and their predictions by fits that had not seen them, shape (2, runs).
    transform : "none", or "log" if the coefficients are those of the output's logarithm. Values, moments, quantiles and
        indices are always those of the output itself; with "log" they are sampled, and have a `sampling_error`.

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
    transform: str = "none"

    def __init__(
        self,
        basis: Basis,
        coefficients: ArrayLike,
        *,
        converged: bool = True,
        output_names: Sequence[str] | None = None,
        error_estimate: ArrayLike | None = None,
        validation: ArrayLike | None = None,
        transform: str = "none",
    ) -> None:
        if choice("transform", transform, _STATISTICS) is Sampled and isinstance(inputs_of(basis), Domain):
            raise ValueError("a transform needs independent inputs")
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
            transform=transform,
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
        return self._untransformed(space_of(basis).combine(standard_points(basis, points), coefficients))

    def _untransformed(self, values: Array) -> Array:
        if self.transform == "none":
            return values
        if np.any(values > np.log(np.finfo(float).max)):
            raise OverflowError("the expansion of the logarithm is too large there; is a point far from the runs?")
        return np.exp(values)

    @cached_property
    def _statistics(self) -> Exact | Sampled:
        basis, coefficients = self._sparse
        return _STATISTICS[self.transform](basis, coefficients.reshape(len(basis), -1))

    @property
    def _indices(self) -> Exact | Sampled:
        if isinstance(inputs_of(self.basis), Domain):
            raise ValueError(
                "Sobol indices need independent inputs, and the coordinates of a ball or simplex are dependent"
            )
        return self._statistics

    def _shaped(self, values: Array) -> Any:
        """A copy, without the axis of the outputs if there is none."""
        return _plain(np.array(values[..., 0] if self.coefficients.ndim == 1 else values))

    @property
    def mean(self) -> Any:
        return self._shaped(self._statistics.mean)

    @property
    def variance(self) -> Any:
        return self._shaped(self._statistics.variance)

    @property
    def std(self) -> Any:
        return self._shaped(self._statistics.std)

    @property
    def sobol_first(self) -> Array:
        """The share of the variance due to each input alone, shape (dimension,)."""
        return self._shaped(self._indices.sobol_first)

    @property
    def sobol_total(self) -> Array:
        """The share of the variance in which each input takes part, shape (dimension,)."""
        return self._shaped(self._indices.sobol_total)

    @property
    def sobol_second(self) -> Array:
        """The share of the variance due to each pair of inputs together, shape (dimension, dimension), symmetric."""
        pairs, shares = self._indices.pairs(every=True)
        first, second = pairs.T
        table = np.zeros((self.basis.dimension, self.basis.dimension, shares.shape[1]))
        table[first, second] = table[second, first] = shares
        return self._shaped(table)

    def sobol_index(self, *inputs: str | int) -> Any:
        """The share of the variance due to the interaction of exactly these inputs, given by name or position."""
        return self._shaped(
            self._indices.interaction([position_of("input", each, self.basis.names) for each in inputs])
        )

    def quantiles(self, probabilities: ArrayLike, *, n_samples: int = 100_000, rng: Seed = 0) -> Any:
        """Quantiles of the output, from its values at `n_samples` random points. It warns if those are too few."""
        levels, n_samples = finite_array("probabilities", probabilities), integer("n_samples", n_samples, 1)
        if np.any((levels < 0) | (levels > 1)):
            raise ValueError(f"probabilities must lie between 0 and 1, not {levels.tolist()}")
        if (tail := np.minimum(levels, 1 - levels).min(initial=0.5)) * n_samples < _FEWEST_IN_A_TAIL * (1 - 1e-9):
            remedy = f"; n_samples={_FEWEST_IN_A_TAIL / tail:.0f} or more would" if tail else ""
            message = f"{n_samples:,} random points do not reach a tail of probability {tail:.2g}{remedy}"
            warnings.warn(message, AccuracyWarning, stacklevel=2)
        return _plain(self._quantiles(levels, n_samples, generator(rng)))

    def _quantiles(self, levels: Array, n_samples: int, rng: np.random.Generator) -> Array:
        basis, coefficients = self._sparse
        space, table = space_of(basis), coefficients.reshape(len(basis), -1)
        standard, groups = space.draw(n_samples, rng), math.ceil(table.shape[1] / _OUTPUTS_AT_ONCE)
        found = [
            np.quantile(space.combine(standard, each), levels, axis=0) for each in np.array_split(table, groups, 1)
        ]
        return self._shaped(self._untransformed(np.concatenate(found, axis=-1)))

    def sampling_error(self, name: str, probabilities: ArrayLike | None = None) -> Any:
        """The standard error that sampling adds to a result, with that result's shape. It is 0 for an exact one.

        `name` is "mean", "variance", "std", "sobol_first", "sobol_total", or "quantiles" with its `probabilities` and
        its default number of points. The error of the fit itself is not included.
        """
        choice("result", name, _WITH_ERRORS)
        if (name == "quantiles") != (probabilities is not None):
            raise ValueError('give probabilities with "quantiles", and with nothing else')
        if probabilities is None:
            return self._shaped((self._indices if name.startswith("sobol") else self._statistics).sampling_error(name))
        levels, rng = finite_array("probabilities", probabilities), generator(1)
        replicates = np.array([self._quantiles(levels, 100_000 // REPLICATES, rng) for _ in range(REPLICATES)])
        scatter = np.hypot.reduce(replicates - replicates.mean(axis=0), axis=0)
        return _plain(scatter / np.sqrt(REPLICATES * (REPLICATES - 1)))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the expansion to exactly this path, as a versioned .npz archive without pickles."""
        arrays = {name: getattr(self, name) for name in ("coefficients", "error_estimate", "validation")}
        present = {name: np.asarray(array) for name, array in arrays.items() if array is not None}
        model_file.write(
            path,
            self.basis,
            present,
            {"converged": self.converged, "output_names": self.output_names, "transform": self.transform},
        )


def load(path: str | os.PathLike[str]) -> Expansion:
    """Read an expansion that `Expansion.save` wrote."""
    return model_file.read(path, Expansion)


def _used_terms(coefficients: Array) -> Array:
    """A mask of the terms that some output uses, or else of the first term, since no basis is empty."""
    used = np.count_nonzero(coefficients.reshape(len(coefficients), -1), axis=1) > 0
    if not used.any():
        used[0] = True
    return used


def pair_shares(pce: Expansion) -> tuple[Array, Array]:
    """The pairs of inputs that may interact, shape (pairs, 2), and their shares of the variance, (pairs, outputs)."""
    return pce._indices.pairs(every=False)  # noqa: SLF001  # For the summary, and no part of the public interface.


def _plain(values: Any) -> Any:
    return float(values) if np.ndim(values) == 0 else values
