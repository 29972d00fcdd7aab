"""What a fit or a design refuses, and the furthest that a design goes."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..inputs.joint import Inputs
from ..inputs.marginal import Family, Marginal
from ..validation import Array, check_choice, finite_array, integer, real_array

MAX_INPUTS = 1000
MAX_RUNS = 100_000
MAX_OUTPUTS = 10_000
MAX_CELLS = 20_000_000  # Runs times inputs and outputs.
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


def check_dimension(n_inputs: int) -> None:
    """Refuse too many inputs."""
    if n_inputs > MAX_INPUTS:
        raise ValueError(f"at most {MAX_INPUTS:,} inputs are supported, not {n_inputs:,}")


def check_size(n_runs: int, n_inputs: int, n_outputs: int) -> None:
    """Refuse a fit that is too large."""
    check_dimension(n_inputs)
    sizes = {
        "runs": (n_runs, MAX_RUNS),
        "outputs": (n_outputs, MAX_OUTPUTS),
        "values": (n_runs * (n_inputs + n_outputs), MAX_CELLS),
    }
    for name, (count, limit) in sizes.items():
        if count > limit:
            raise ValueError(f"at most {limit:,} {name} are supported, not {count:,}")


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


def checked_values(values: ArrayLike, n_runs: int) -> Array:
    """The runs' values as floats, with a row for each run. Those of failed runs are not finite."""
    array = real_array("the values", values)
    if array.shape[:1] != (n_runs,) or array.ndim > 2 or not array.size:
        raise ValueError(f"the values must have shape ({n_runs},) or ({n_runs}, outputs), not {array.shape}")
    return array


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
