"""The joint law of named inputs, and the map between the user's units and a basis's standard coordinates."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from scipy import special
from scipy.stats import qmc

from ..validation import Array, column_names, columns_by_name, point_array
from .classical import Hermite
from .continuous import MIN_PROBABILITY, mapped_to_normal
from .convert import distribution_of, marginals_by_name
from .correlated import Copula, Correlated
from .marginal import Marginal

_MAX_SCORE = -float(special.ndtri(MIN_PROBABILITY))


class CorrelatedMarginals(dict[str, Any]):
    """Distributions by name that remember their correlation, so that a fit to them does not lose it."""

    correlation: Array


class Inputs(Mapping[str, Marginal]):
    """Marginals by name, and perhaps a copula.

    If every correlated input has a normal standard variable, a linear map makes those independent and keeps
    polynomials polynomials. Otherwise the standard variables stay dependent. A smooth model is then still smooth in
    them, but products of their polynomials are not orthonormal, so moments have to be sampled.
    """

    def __init__(self, marginals: Mapping[str, Marginal], correlation: Array | None = None) -> None:
        self._by_name = dict(marginals)
        self.marginals = tuple(marginals.values())
        self.copula = None
        if correlation is not None and np.count_nonzero(correlation) > len(correlation):
            self.copula = Copula(correlation)

    @cached_property
    def _removed_copula(self) -> Copula | None:
        """The copula, if a linear map takes it out of the standard coordinates."""
        if self.copula and all(isinstance(self.marginals[j].family, Hermite) for j in self.copula.dependent):
            return self.copula
        return None

    @property
    def _remaining_copula(self) -> Copula | None:
        """The copula, if the standard coordinates still follow it."""
        return None if self._removed_copula else self.copula

    def __getitem__(self, name: str) -> Marginal:
        return self._by_name[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_name)

    def __len__(self) -> int:
        return len(self.marginals)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self)

    @property
    def has_orthonormal_basis(self) -> bool:
        """Whether the standard coordinates are independent, so that products of their polynomials are orthonormal."""
        return self._remaining_copula is None

    @property
    def groups(self) -> list[tuple[int, ...]]:
        """The positions of the smallest sets of inputs that are independent of all the others."""
        return self.copula.groups if self.copula else [(position,) for position in range(len(self))]

    @cached_property
    def max_degrees(self) -> Array:
        """The highest degree that each input has polynomials for."""
        return np.array([marginal.family.max_degree for marginal in self.marginals])

    @property
    def varies(self) -> Array:
        """For each input, whether it is no constant."""
        return self.max_degrees > 0

    @property
    def constants(self) -> dict[str, float]:
        """The value of each input that has only one."""
        return {name: marginal.support[0] for name, marginal in self.items() if not marginal.family.max_degree}

    def distributions(self) -> dict[str, Any]:
        """Each name's distribution, as a user would give it."""
        distributions = {name: distribution_of(marginal) for name, marginal in self.items()}
        if self.copula is None:
            return distributions
        correlated = CorrelatedMarginals(distributions)
        correlated.correlation = self.copula.correlation
        return correlated

    def without_constants(self) -> "Inputs":
        """The inputs that vary."""
        marginals = {name: marginal for name, marginal in self.items() if marginal.family.max_degree}
        return Inputs(marginals, self.copula.correlation[np.ix_(self.varies, self.varies)] if self.copula else None)

    def with_constants(self, points: Array) -> Array:
        """Points of the inputs that vary, with a column for each constant in its place."""
        whole = np.empty((len(points), len(self)))
        whole[:, self.varies], whole[:, ~self.varies] = points, list(self.constants.values())
        return whole

    def as_product(self) -> "Inputs":
        """The same law with independent standard coordinates: each correlated input is mapped to its normal score."""
        if self._remaining_copula is None:
            return self
        marginals = dict(self)
        for name in np.array(list(self))[self._remaining_copula.dependent].tolist():
            if marginals[name].family.atoms:
                raise ValueError(f"{name} is empirical and correlated, so it has no orthonormal basis; use csa.fit")
            marginals[name] = mapped_to_normal(marginals[name])
        return Inputs(marginals, self._remaining_copula.correlation)

    def ordered_columns(self, points: Any) -> Any:
        """A table's columns in the inputs' order. It may lack those of the constants."""
        columns = column_names(points)
        if columns is None or set(self.constants) <= set(columns) or not set(self) & set(columns):
            return columns_by_name(points, list(self))
        present = [name for name in self if name in columns or name not in self.constants]
        given = dict(zip(present, point_array(columns_by_name(points, present), len(present)).T, strict=True))
        import pandas as pd  # Most programs need not wait for it.

        return pd.DataFrame(self.constants | given)[list(self)]

    def _map_columns(self, method: str, array: Array) -> Array:
        """Apply this method of each marginal to its column."""
        pairs = zip(self.marginals, array.T, strict=True)
        return np.array([getattr(marginal, method)(column) for marginal, column in pairs]).T

    def nearest(self, points: Array) -> Array:
        """The nearest points that the inputs allow."""
        return self._map_columns("nearest", points)

    def to_standard(self, points: Array) -> Array:
        """From the user's units to standard coordinates."""
        standard = self._map_columns("to_standard", points)
        copula = self._removed_copula
        return copula.transform(copula.inverse_cholesky, standard) if copula else standard

    def marginal_coordinates(self, standard: Array) -> Array:
        """Each input's own standard variable at these standard points."""
        copula = self._removed_copula
        return copula.transform(copula.cholesky, standard) if copula else standard

    def from_standard(self, standard: Array) -> Array:
        """From standard coordinates to the user's units."""
        return np.ascontiguousarray(self._map_columns("from_standard", self.marginal_coordinates(standard)))

    def gradient_in_units(self, points: Array, gradient: Array) -> Array:
        """By the chain rule, from a gradient in standard coordinates of shape (samples, dimension, outputs)."""
        if self._removed_copula:
            gradient = self._removed_copula.transform(self._removed_copula.inverse_cholesky.T, gradient)
        return gradient * self._map_columns("derivatives", points)[..., None]

    def standard_quantiles(self, probabilities: Array) -> Array:
        """Standard points that follow the joint law if `probabilities` are uniform on the unit cube."""
        if copula := self._remaining_copula:
            probabilities = _transform_probabilities(copula, copula.cholesky, probabilities)
        pairs = zip(self.marginals, probabilities.T, strict=True)
        return np.column_stack([marginal.family.quantiles(column) for marginal, column in pairs])

    def quantiles(self, probabilities: Array) -> Array:
        """Points in the user's units that follow the joint law if `probabilities` are uniform on the unit cube."""
        for (name, marginal), column in zip(self.items(), probabilities.T, strict=True):
            outside = column[(column < 0) | (column > 1)]
            if len(outside):
                raise ValueError(f"quantiles need points in the unit cube, but one has {outside[0]:g} for {name}")
            for probability, end in enumerate(marginal.support):
                if np.isinf(end) and probability in column:
                    raise ValueError(
                        f"{name} is unbounded, so its quantile at {probability} is infinite; stay inside (0, 1)"
                    )
        standard = self.standard_quantiles(probabilities)
        # A bounded input may have a normal standard variable, which is infinite at the ends.
        standard = np.nan_to_num(standard, nan=np.nan, neginf=-_MAX_SCORE, posinf=_MAX_SCORE)
        return self.from_standard(standard)

    def draw(self, n_samples: int, rng: np.random.Generator) -> Array:
        """Standard points from the joint law."""
        if self._remaining_copula:
            return self.standard_quantiles(rng.random((n_samples, len(self))).clip(MIN_PROBABILITY))
        return np.column_stack([marginal.family.draw(n_samples, rng) for marginal in self.marginals])

    def batches(self, size: int, rng: np.random.Generator) -> Iterator[Array]:
        """Standard points from the joint law without end, as even as a scrambled Sobol' sequence makes them."""
        sequence = qmc.Sobol(len(self), seed=rng)
        while True:
            yield self.standard_quantiles(sequence.random(size).clip(MIN_PROBABILITY))

    def _cdfs(self, coordinates: Array, positions: Sequence[int] | Array, jump_fractions: Array | float) -> Array:
        """These inputs' distribution functions, less a fraction of any jump there; and ½ for the other inputs."""
        probabilities = np.full(coordinates.shape, 0.5)
        jump_fractions = np.broadcast_to(jump_fractions, coordinates.shape)
        for j in positions:
            family = self.marginals[j].family
            jumps = family.mass(coordinates[:, j])
            probabilities[:, j] = family.law.cdf(coordinates[:, j]) - jump_fractions[:, j] * jumps
        return probabilities

    def correlate(self, standard: Array, rng: np.random.Generator) -> Array:
        """Carry standard points, and so their weights, from the product of the marginals to the joint law."""
        if self._remaining_copula is None:
            return standard
        dependent = self._remaining_copula.dependent
        probabilities = self._cdfs(standard, dependent, rng.random(standard.shape))
        result = standard.copy()
        result[:, dependent] = self.standard_quantiles(probabilities)[:, dependent]
        return result

    def decorrelate(self, points: Array) -> Array:
        """Columns that are independent if the points follow the joint law."""
        if self.copula is None:
            return points
        dependent = self.copula.dependent
        coordinates = self._map_columns("to_standard", self.nearest(points))
        probabilities = self._cdfs(coordinates, dependent, 0.5)
        independent = _transform_probabilities(self.copula, self.copula.inverse_cholesky, probabilities)
        result = points.copy()
        result[:, dependent] = independent[:, dependent]
        return result


def _transform_probabilities(copula: Copula, matrix: Array, probabilities: Array) -> Array:
    scores = copula.transform(matrix, special.ndtri(probabilities.clip(MIN_PROBABILITY, 1 - MIN_PROBABILITY)))
    return clipped_normal_cdf(scores)


def clipped_normal_cdf(scores: Array) -> Array:
    """The normal distribution function, kept so far from 0 and 1 that every quantile is finite."""
    return special.ndtr(scores).clip(MIN_PROBABILITY, 1 - MIN_PROBABILITY)


def as_inputs(inputs: Any) -> Inputs:
    """Whatever a user may give as the inputs of a fit."""
    if isinstance(inputs, Inputs):
        return inputs
    if isinstance(inputs, CorrelatedMarginals):
        inputs = Correlated(inputs, inputs.correlation)
    if isinstance(inputs, Correlated):
        return Inputs(inputs._marginals, inputs.correlation)  # noqa: SLF001  # So Correlated needs no public attribute.
    return Inputs(marginals_by_name(inputs))
