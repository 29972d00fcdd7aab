"""Intervals for moments and Sobol indices, from the size of a fit's error and the number of its runs.

The model is the fit plus an error e, of which only the root mean square ε is known. A Sobol index is a²/(a² + b²),
where a and b are the norms of two orthogonal parts of the model, and e can change a norm in two ways:

1. Along the part itself. n runs pin down one direction to about ε/√n, as they do a regression's coefficient.
2. At right angles to it. These are terms that the fit lacks, and all of their ε² may belong to either part.

The two factors below were chosen on the surrogate benchmark's tuning models. They also allow for ε being an estimate.
"""

from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..validation import Array, number
from .statistics import Statistics

_ALONG = 2.5  # The standard error along one direction, in units of ε/√n.
_ACROSS = 0.6  # The missing terms' norm, in units of ε, for each standard error that the level asks for.
_ROUNDING = 1e-14  # No fit is taken to be better than this share of the output's deviation.


def check_level(level: float) -> None:
    if not 0 < number("level", level) < 1:
        raise ValueError(f"level must lie between 0 and 1, such as 0.95, not {level!r}")


@dataclass(frozen=True)
class Doubt:
    """What a fit leaves open at one level. Every array's last axis runs over the outputs."""

    error: Array  # ε, in the outputs' units.
    n_runs: int
    level: float

    @property
    def standard_errors(self) -> float:
        return float(stats.t.ppf((1 + self.level) / 2, max(self.n_runs - 1, 1)))

    def _margins(self, std: Array) -> tuple[Array, Array]:
        """How far a norm may be off along its part, and the norm of the terms that may be missing."""
        reach = self.standard_errors * np.maximum(self.error, _ROUNDING * std)
        return reach * _ALONG / np.sqrt(self.n_runs), reach * _ACROSS

    def moment(self, name: str, statistics: Statistics) -> Array:
        """The ends for "mean", "std" or "variance"."""
        along, across = self._margins(statistics.std)
        along = np.hypot(along, self.standard_errors * statistics.sampling_error("mean" if name == "mean" else "std"))
        if name == "mean":
            along += _ROUNDING * np.abs(statistics.mean) * (statistics.std > 0)
            return np.array([statistics.mean - along, statistics.mean + along])
        ends = np.array([np.maximum(statistics.std - along, 0), np.hypot(statistics.std + along, across)])
        return ends if name == "std" else ends**2

    def index(self, index: Array, std: Array, sampling_error: Array) -> tuple[Array, Array]:
        along, across = self._margins(std)
        step = along / np.sqrt(2)  # The one direction that matters raises one part, and lowers the other.

        def largest_share(part: Array, rest: Array) -> Array:
            most, least = np.hypot(part + step, across), np.maximum(rest - step, 0)
            return np.sin(np.arctan2(most, least)) ** 2

        part, rest = std * np.sqrt(index.clip(0, 1)), std * np.sqrt(1 - index.clip(0, 1))
        sampled = self.standard_errors * sampling_error
        low, high = 1 - largest_share(rest, part) - sampled, largest_share(part, rest) + sampled
        return np.minimum(low.clip(0, 1), index), np.maximum(high.clip(0, 1), index)
