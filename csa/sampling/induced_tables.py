"""Quantile functions of the densities φₖ²·w of one variable.

The support is cut into cells. Each cell has its mass by quadrature, and within it the density is taken as linear.
Cells are halved until that model is within `TOLERANCE` of every distribution function.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import linalg

from ..inputs.continuous import log_density
from ..inputs.marginal import Family
from ..inputs.measures import panel_rule
from ..jit import kernel
from ..validation import Array

TOLERANCE = 1e-6
MAX_DEGREE = 1024
_END_CELL = 1e-10  # Width, in standard deviations, of the cell that holds a possibly singular end of the support.
_ORDER = 4
_UNTABULATED = (
    "cannot tabulate the induced distributions of {} to {:g}: the density is too rough or too peaked. Describe the "
    "input by a smoother distribution or an rv_histogram, or draw the points at random"
)


@dataclass(frozen=True, eq=False)
class InducedTable:
    """Piecewise quadratic distribution functions, one for each degree."""

    edges: Array  # (cells + 1,)
    cumulative: Array  # (degree + 1, cells + 1): the distribution functions at the edges
    slopes: Array  # (degree + 1, cells): s in the density 1 + s·(2x − 1), for x in [0, 1] across the cell
    guide: Array  # (degree + 1, n): the cell that holds probability i/n, where a search starts

    def quantiles(self, degrees: Array, probabilities: Array) -> Array:
        """The quantile of φₖ²·w for each pair of a degree k and a probability."""
        flat = _invert(self.edges, self.cumulative, self.slopes, self.guide, degrees.ravel(), probabilities.ravel())
        return flat.reshape(degrees.shape)


@kernel
def _invert(
    edges: Array, cumulative: Array, slopes: Array, guide: Array, degrees: Array, probabilities: Array
) -> Array:
    out = np.empty(len(probabilities))
    for i in range(len(probabilities)):
        k, probability = degrees[i], probabilities[i]
        cell = guide[k, int(probability * guide.shape[1])]
        while cumulative[k, cell + 1] <= probability:
            cell += 1
        fraction = (probability - cumulative[k, cell]) / (cumulative[k, cell + 1] - cumulative[k, cell])
        left_density = 1 - slopes[k, cell]
        root = math.sqrt(left_density * left_density + 4 * slopes[k, cell] * fraction)
        x = 2 * fraction / (left_density + root + 1e-300)  # It solves s·x² + (1 − s)·x = fraction.
        out[i] = edges[cell] + x * (edges[cell + 1] - edges[cell])
    return out


@kernel
def _weighted_squares(nodes: Array, log_weights: Array, a: Array, b: Array, group: int) -> Array:
    """Σ weight·φₖ² over each run of `group` nodes, shape (degree + 1, runs), safe from overflow."""
    out = np.zeros((len(nodes) // group, len(a)))
    for i in range(len(nodes)):
        previous = 0.0
        current = 1.0
        log_scale = log_weights[i]
        scale = math.exp(log_scale)
        for k in range(len(a)):
            out[i // group, k] += scale * current * current
            if k + 1 < len(a):
                previous, current = current, ((nodes[i] - a[k]) * current - b[k] * previous) / b[k + 1]
            if abs(current) > 1e50:
                previous = previous * 1e-50
                current = current * 1e-50
                log_scale = log_scale + math.log(1e100)
                scale = math.exp(log_scale)
    return out.T


def _masses(family: Family, degree: int, edges: Array) -> Array:
    nodes, weights = panel_rule(edges, _ORDER)
    with np.errstate(divide="ignore"):
        log_weights = np.log(weights) + log_density(family.law, nodes)
    return _weighted_squares(nodes, log_weights, *family.recurrence(degree), _ORDER)


def _initial_edges(family: Family, degree: int) -> Array:
    """Edges at the zeros of φₙ₊₁, then out into each tail until nothing is left, or up to an end's own cell."""
    a, b = family.recurrence(max(degree, 8))
    zeros = linalg.eigvalsh_tridiagonal(a, b[1:])
    pieces = [zeros, family.jumps]
    for start, end, sign in zip(zeros[[0, -1]], family.law.support(), (-1, 1), strict=True):
        steps = start + sign * b[1] * 1.25 ** np.arange(-10, 120)
        if math.isinf(end):
            density = _weighted_squares(steps, log_density(family.law, steps), a, b, 1).max(axis=0)
            pieces.append(steps[: np.argmax(density * np.abs(steps - start) < 1e-14) + 1])
        else:
            gap = max(min(_END_CELL * b[1], abs(end - start) / 2), 1e-12 * abs(end))
            pieces += [steps[sign * (end - steps) > gap], end - sign * np.geomspace(gap, abs(end - start), 80)[:-1]]
    return np.unique(np.concatenate(pieces))


def _refine(family: Family, degree: int, edges: Array) -> tuple[Array, Array, Array]:
    """Halve cells until the linear model holds; return the edges, masses and slopes."""
    for _ in range(40):
        quarter_edges = np.interp(np.arange(4 * len(edges) - 3) / 4, np.arange(len(edges)), edges)
        partial = np.cumsum(_masses(family, degree, quarter_edges).reshape(degree + 1, -1, 4), axis=2)
        masses = partial[..., 3]
        slopes = np.clip(2 - 4 * partial[..., 1] / np.maximum(masses, 1e-300), -1, 1)
        x = np.array([0.25, 0.5, 0.75])
        misfit = np.abs(masses[..., None] * (x + slopes[..., None] * x * (x - 1)) - partial[..., :3])
        coarse = misfit.max(axis=(0, 2)) > TOLERANCE / 4
        if not coarse.any():
            return edges, masses, slopes
        edges = np.union1d(edges, quarter_edges[2::4][coarse])
    raise ValueError(_UNTABULATED.format(family, TOLERANCE))


@lru_cache(maxsize=256)
def induced_table(family: Family, degree: int) -> InducedTable:
    """The table of this family's induced distributions, for the degrees from 0 to `degree`."""
    if degree > MAX_DEGREE:
        raise ValueError(f"induced sampling supports degrees up to {MAX_DEGREE} in one input, not {degree}")
    if family.atoms:
        # Each value is a cell without width, and the cells between them have no mass.
        cumulative = np.pad(np.cumsum(family.induced_masses(degree), axis=1), ((0, 0), (1, 0)))
        edges = np.repeat(family.atoms[0], 2)
        return _table(edges, np.repeat(cumulative, 2, axis=1)[:, 1:-1], np.zeros((degree + 1, len(edges) - 1)))
    edges, masses, slopes = _refine(family, degree, _initial_edges(family, degree))
    # The end cells take their mass from the distribution function, which sees through a singular density.
    with np.errstate(divide="ignore", over="ignore"):
        log_tails = np.log(np.fmax([family.law.cdf(edges[0]), family.law.sf(edges[-1])], 0))
    # Where the density is bounded, a tiny value may be the rounding of 1 − cdf, which φₖ² would magnify.
    log_tails[np.isinf(family.law.support()) | (log_tails < math.log(1e-14))] = -np.inf
    tails = _weighted_squares(edges[[0, -1]], log_tails, *family.recurrence(degree), 1)
    low, high = np.where(np.isinf(family.law.support()), edges[[0, -1]], family.law.support())
    cumulative = np.cumsum(np.column_stack([np.zeros(degree + 1), tails[:, 0], masses, tails[:, 1]]), axis=1)
    if not np.all(np.abs(cumulative[:, -1] - 1) < TOLERANCE / 2):
        raise ValueError(_UNTABULATED.format(family, TOLERANCE))
    return _table(np.concatenate([[low], edges, [high]]), cumulative, np.pad(slopes, ((0, 0), (1, 1))))


def _table(edges: Array, cumulative: Array, slopes: Array) -> InducedTable:
    cumulative = np.ascontiguousarray(cumulative / cumulative[:, -1:])
    guide_size = 1 << len(edges).bit_length()
    probabilities = np.arange(guide_size) / guide_size
    guide = np.array([np.searchsorted(row, probabilities, side="right") - 1 for row in cumulative], dtype=np.int32)
    return InducedTable(edges, cumulative, np.ascontiguousarray(slopes), guide)
