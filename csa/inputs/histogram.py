"""An input whose density is constant within each bin, as scipy's rv_histogram is."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats

from ..validation import Array, finite_array, number
from .general import MAX_DEGREE, leading_coefficients
from .marginal import Family, Marginal
from .measures import IntervalMeasure, Measure
from .quadrature import panel_rule, stieltjes

_ORDER = 2 * MAX_DEGREE  # Half as many nodes in a bin would be exact; the rest keep the Stieltjes procedure stable.


@dataclass(frozen=True)
class Histogram(Family):
    """Polynomials orthonormal to a histogram on [−1, 1]."""

    edges: tuple[float, ...]
    densities: tuple[float, ...]  # Up to a common factor.

    def __str__(self) -> str:
        return "histogram"

    def _make_law(self) -> Any:
        return stats.rv_histogram((np.array(self.densities), np.array(self.edges)), density=True)()

    @property
    def jumps(self) -> Array:
        return np.array(self.edges[1:-1])

    @cached_property
    def _coefficients(self) -> tuple[Array, Array]:
        nodes, weights = panel_rule(np.array(self.edges), _ORDER)
        weights = weights * np.repeat(self.densities, _ORDER)
        return stieltjes(nodes[weights > 0], np.log(weights[weights > 0]), MAX_DEGREE)

    def _recurrence(self, degree: int) -> tuple[Array, Array]:
        return leading_coefficients(self, self._coefficients, degree)

    def equilibrium(self, degree: int) -> Measure:
        return IntervalMeasure(-1.0, 1.0)


def histogram_marginal(edges: ArrayLike, densities: ArrayLike, loc: float = 0.0, scale: float = 1.0) -> Marginal:
    """The input loc + scale·x, where x has these densities between these edges."""
    edges, densities = finite_array("a histogram's edges", edges), finite_array("a histogram's heights", densities)
    loc, scale = number("a histogram's loc", loc), number("a histogram's scale", scale, above=0)
    if densities.ndim != 1 or edges.shape != (len(densities) + 1,) or np.any(np.diff(edges) <= 0):
        raise ValueError("a histogram's edges must increase, and number one more than its bins")
    if np.any(densities < 0) or not densities.any():
        raise ValueError("a histogram's heights must not be negative, nor all zero")
    # Empty bins at the ends belong to the support that the user declared, but no scheme should sample them.
    first, last = np.flatnonzero(densities)[[0, -1]]
    used = edges[first : last + 2]
    half_width = float(used[-1] - used[0]) / 2
    standard = (used - used[0]) / half_width - 1
    family = Histogram(tuple(standard.tolist()), tuple(densities[first : last + 1].tolist()))
    low, high, centre = (loc + scale * float(x) for x in (edges[0], edges[-1], used[0] + half_width))
    parameters = {"edges": edges.tolist(), "densities": densities.tolist(), "loc": loc, "scale": scale}
    return Marginal(family, centre, scale * half_width, (low, high), {"distribution": "histogram", **parameters})


def bins_of(histogram: Any) -> tuple[Array, Array] | None:
    """The edges and densities of an rv_histogram. scipy has no public attribute for the edges, so this may be None."""
    attributes = vars(histogram)
    edges = attributes.get("_hbins")
    if edges is None:
        edges = attributes.get("_histogram", (None, None))[1]
    if edges is None:
        return None
    edges = np.asarray(edges, dtype=float)
    return edges, histogram.pdf(edges[:-1] + np.diff(edges) / 2)
