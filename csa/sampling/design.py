"""Points with their weights, and the weighted linear system that they give."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..basis import Basis, space_of
from ..validation import Array, finite_array


@dataclass(frozen=True, init=False, eq=False)
class Design:
    """Points at which to run a model, with their weights W. A fit multiplies row m by √W[m].

    Parameters
    ----------
    points : array_like of shape (samples, dimension)
        In the inputs' own units.
    weights : array_like of shape (samples,), optional
        Positive; by default all are 1.
    log_weights : array_like of shape (samples,), optional
        Their logarithms, in place of `weights`.

    Attributes
    ----------
    points : ndarray of shape (samples, dimension)
        In the inputs' own units.
    log_weights : ndarray of shape (samples,)
        These stay accurate where `weights` underflow, as they do in the tails at degrees in the hundreds.

    Raises
    ------
    ValueError
        If the shapes do not match, a number is not finite, or a weight is not positive.
    """

    points: Array
    log_weights: Array

    def __init__(self, points: ArrayLike, weights: ArrayLike | None = None, *, log_weights: ArrayLike | None = None):
        points = finite_array("points", points)
        if points.ndim != 2:
            raise ValueError(f"points must have shape (samples, dimension), not {points.shape}")
        if weights is not None:
            weights = finite_array("weights", weights)
            if log_weights is not None or np.any(weights <= 0):
                raise ValueError("give either positive weights or log_weights")
            log_weights = np.log(weights)
        log_weights = np.zeros(len(points)) if log_weights is None else finite_array("log_weights", log_weights)
        if log_weights.shape != (len(points),):
            raise ValueError(f"{len(points)} points need {len(points)} weights, not shape {log_weights.shape}")
        object.__setattr__(self, "points", points)
        object.__setattr__(self, "log_weights", log_weights)

    @property
    def weights(self) -> Array:
        """W, shape (samples,)."""
        return np.exp(self.log_weights)

    def __len__(self) -> int:
        return len(self.points)

    def matrix(self, basis: Basis) -> Array:
        """The weighted matrix √W·Φ of this basis, shape (samples, terms)."""
        return basis.weighted(self.points, self.log_weights)

    def weigh(self, values: ArrayLike) -> Array:
        """The weighted values √W·y, from the model's finite values. Both have the shape (samples,)."""
        values = finite_array("the model's values", values)
        if values.shape not in {(len(self),), (len(self), 1)}:
            raise ValueError(f"the model must return shape ({len(self)},) for {len(self)} points, not {values.shape}")
        root = np.exp(self.log_weights / 4)  # In two halves: √W alone can underflow where √W·y does not.
        return values.ravel() * root * root


def christoffel_design(basis: Basis, standard: Array) -> Design:
    """Standard points in the user's units, with W = N·λ(z) = N/Σφᵢ(z)² at the points as they are after rounding."""
    space = space_of(basis)
    points = space.inputs.from_standard(standard)
    return Design(points, log_weights=space.log_weights(space.inputs.to_standard(points)))
