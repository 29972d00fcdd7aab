"""What a fit or a design refuses, and the furthest that a design goes."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..inputs.joint import Inputs
from ..inputs.marginal import Family, Marginal
from ..validation import Array, check_choice, finite_array, integer

MAX_CELLS = 20_000_000  # Runs times inputs and outputs.
_MAX_COUNTS = {"inputs": 1000, "runs": 100_000, "outputs": 10_000, "values": MAX_CELLS}
_TAIL_PROBABILITY = 1e-6  # No input is placed further out: 4.75 standard deviations for a normal.
_MAX_UNTRUNCATED_LEVELS = 10  # Of so few levels each was meant, however rare it is.


def _design_range(family: Family) -> Array:
    if family.atoms and len(family.atoms[0]) <= _MAX_UNTRUNCATED_LEVELS:
        return family.atoms[0][[0, -1]]
    return family.quantiles(np.array([_TAIL_PROBABILITY, 1 - _TAIL_PROBABILITY]))


def within_tails(inputs: Inputs, standard: Array) -> Array:
    """For each point, whether every input's own standard variable lies within the range that a design may use."""
    families = [marginal.family for marginal in inputs.values()]
    limits = {family: _design_range(family) for family in set(families)}
    low, high = np.array([limits[family] for family in families]).T
    return np.all((standard >= low) & (standard <= high), axis=1)


def check_size(**counts: int) -> None:
    """Refuse too many `inputs`, `runs`, `outputs` or `values`."""
    for name, count in counts.items():
        if count > _MAX_COUNTS[name]:
            raise ValueError(f"at most {_MAX_COUNTS[name]:,} {name} are supported, not {count:,}")


def check_support(inputs: Mapping[str, Marginal], points: Array, row_numbers: Sequence[int] | None = None) -> None:
    """Refuse a point that its input cannot have, and name its row."""
    for (name, marginal), column in zip(inputs.items(), points.T, strict=True):
        outside = np.flatnonzero(~marginal.allows(column))
        if len(outside):
            row = outside[0] if row_numbers is None else row_numbers[outside[0]]
            others = f", and so in {len(outside) - 1} more rows" if len(outside) > 1 else ""
            raise ValueError(f"row {row}: {name} = {column[outside[0]]:.12g} {marginal.rejection_reason}{others}")


def check_options(degree: int | None, transform: str | None) -> None:
    """Refuse a bad option of a fit."""
    if degree is not None:
        integer("degree", degree, 1)
    if transform is not None:
        check_choice("transform", transform, ("none", "log", "auto"))


def checked_weights(name: str, weights: ArrayLike | None, n_runs: int) -> Array:
    """A weight for each run. None stands for equal ones."""
    array = np.ones(n_runs) if weights is None else finite_array(name, weights)
    if array.shape != (n_runs,):
        raise ValueError(f"{name} must have shape ({n_runs},), one weight for each run, not {array.shape}")
    if array.min() < 0:
        raise ValueError(f"Negative values in data passed to {name}, such as {array.min():g}")
    if not array.any():
        raise ValueError("no run is left to fit: every weight is zero")
    return array
