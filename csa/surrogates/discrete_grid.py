"""Inputs that are all discrete, with so few combinations of values that the runs can hold much of them.

A design then repeats no combination before it has tried them all, and a fit need not guess at one that was run.
"""

import itertools
import math
from functools import reduce

import numpy as np

from ..basis import Basis, product_space, space_of
from ..inputs.joint import Inputs
from ..sampling import Design
from ..validation import Array
from .limits import within_tails
from .runs import Runs

_MAX_COMBINATIONS = 4096
_MIN_SEEN_MASS = 0.5  # The probability of the combinations that were run. Below it, the smooth fit stays as it is.


def _atoms(inputs: Inputs) -> list[tuple[Array, Array]]:
    return [marginal.family.atoms for marginal in inputs.values() if marginal.family.atoms]


def is_small_grid(inputs: Inputs) -> bool:
    """Whether the inputs are independent and discrete, with few combinations of values."""
    atoms = _atoms(inputs)
    count = math.prod(len(points) for points, _ in atoms)
    return len(atoms) == len(inputs) and inputs.copula is None and count <= _MAX_COMBINATIONS


def _combinations(inputs: Inputs) -> tuple[Array, Array]:
    """As standard points, and their probabilities."""
    points, masses = zip(*_atoms(inputs), strict=True)
    return np.array(list(itertools.product(*points))), reduce(np.multiply.outer, masses).ravel()


def _positions(combinations: Array, standard: Array) -> Array:
    """For each point its row among the combinations, or −1. An empirical input may be run between its values."""
    rows = {tuple(row): position for position, row in enumerate(combinations.tolist())}
    return np.array([rows.get(tuple(row), -1) for row in standard.tolist()], np.int64)


def draw(basis: Basis, n_samples: int, mc_fraction: float, earlier: Array, rng: np.random.Generator) -> Design:
    """Combinations that are not among the `earlier` points, by priority sampling.

    Each one's chance is proportional to the density of an ordinary design with this `mc_fraction`.

    References
    ----------
    Duffield, Lund and Thorup, "Priority sampling for estimation of arbitrary subset sums", J. ACM 54 (2007).
    """
    space = product_space(basis)
    inputs = space.inputs
    standard, masses = _combinations(inputs)
    inside = within_tails(inputs, standard)
    standard, masses = standard[inside], masses[inside]
    densities = masses * (mc_fraction + (1 - mc_fraction) * np.exp(-space.log_weights(standard)))
    priorities = densities / (1 - rng.random(len(masses)))
    earlier_rows = _positions(standard, inputs.to_standard(inputs.nearest(earlier)))
    is_new = ~np.isin(np.arange(len(masses)), earlier_rows)
    order = np.lexsort((-priorities, ~is_new))
    rows = np.resize(order, n_samples)
    # A weight is the combination's probability over the number of times that the whole design is expected to hold it.
    total = n_samples + len(earlier)
    if total < len(masses):
        expected = np.minimum(densities / np.sort(priorities)[-total - 1], 1)
    else:
        expected = np.bincount(rows, minlength=len(masses)) + ~is_new
    return Design(inputs.from_standard(standard[rows]), total * masses[rows] / expected[rows])


def interpolate(runs: Runs, indices: Array, coefficients: Array) -> tuple[Array, Array, float] | None:
    """The expansion with the runs' own values where there are runs, and this one's elsewhere; None for too few runs.

    It returns the indices, the coefficients, and the probability of the combinations that were not run.
    """
    inputs = runs.inputs
    if not is_small_grid(inputs) or runs.degree_limit < inputs.max_degrees.sum():
        return None
    if inputs.max_degrees.tolist() != [len(points) - 1 for points, _ in _atoms(inputs)]:
        return None
    standard, masses = _combinations(inputs)
    rows = _positions(standard, runs.points)
    if rows.min() < 0 or masses[rows].sum() < _MIN_SEEN_MASS:
        return None
    values = space_of(Basis(inputs, indices=indices)).evaluate(standard, coefficients)
    values[rows] = runs.values
    full_basis = Basis(inputs, int(inputs.max_degrees.sum()))
    projected = space_of(full_basis).matrix(standard, np.zeros(len(standard))).T @ (masses[:, None] * values)
    return full_basis.indices, projected, float(np.delete(masses, rows).sum())
