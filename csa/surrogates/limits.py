"""The largest problems that we take on, and the furthest that a design goes."""

import numpy as np

from ..inputs.joint import Inputs
from ..inputs.marginal import Family
from ..validation import Array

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
