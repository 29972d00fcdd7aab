"""Intervals for moments and Sobol indices, from the size of a fit's error and the number of its runs.

The model is the fit plus an error e, of which only the root mean square ε is known. A Sobol index is a²/(a² + b²),
where a and b are the norms of two orthogonal parts of the model, and e can change a norm in two ways:

1. Parallel to the part. n runs determine one direction to about ε/√n, as they do a regression's coefficient.
2. Orthogonal to it. These are terms that the fit lacks, and all of their ε² may belong to either part.

The two factors below were chosen on the surrogate benchmark's tuning models. They also allow for ε being an estimate.
"""

from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..validation import Array, number
from .moments import Statistics

_PARALLEL_FACTOR = 2.5  # The standard error along one direction, in units of ε/√n.
_ORTHOGONAL_FACTOR = 0.6  # The missing terms' norm, in units of ε, for each standard error that the level asks for.
_MIN_RELATIVE_ERROR = 1e-14  # No fit is taken to be better than this share of the output's deviation.


def check_level(level: float) -> None:
    """Refuse a confidence level that is not between 0 and 1."""
    if not 0 < number("level", level) < 1:
        raise ValueError(f"level must lie between 0 and 1, such as 0.95, not {level!r}")


@dataclass(frozen=True)
class FitUncertainty:
    """A fit's estimated error, at one confidence level. Every array's last axis runs over the outputs."""

    error: Array  # ε, in the outputs' units.
    n_runs: int
    level: float

    @property
    def t_quantile(self) -> float:
        """The half-width of an interval in standard errors, from Student's t distribution."""
        return float(stats.t.ppf((1 + self.level) / 2, max(self.n_runs - 1, 1)))

    def _norm_errors(self, std: Array) -> tuple[Array, Array]:
        """Bounds on the error parallel to a part of the model, and on the norm of the terms that may be missing."""
        bound = self.t_quantile * np.maximum(self.error, _MIN_RELATIVE_ERROR * std)
        return bound * _PARALLEL_FACTOR / np.sqrt(self.n_runs), bound * _ORTHOGONAL_FACTOR

    def moment_interval(self, name: str, statistics: Statistics) -> Array:
        """The lower and the upper end for "mean", "std" or "variance"."""
        parallel, orthogonal = self._norm_errors(statistics.std)
        sampling_error = statistics.sampling_error("mean" if name == "mean" else "std")
        parallel = np.hypot(parallel, self.t_quantile * sampling_error)
        if name == "mean":
            parallel += _MIN_RELATIVE_ERROR * np.abs(statistics.mean) * (statistics.std > 0)
            return np.array([statistics.mean - parallel, statistics.mean + parallel])
        ends = np.array([np.maximum(statistics.std - parallel, 0), np.hypot(statistics.std + parallel, orthogonal)])
        return ends if name == "std" else ends**2

    def sobol_interval(self, index: Array, std: Array, sampling_error: Array) -> tuple[Array, Array]:
        """The lower and the upper ends for Sobol indices of outputs with these standard deviations."""
        parallel, orthogonal = self._norm_errors(std)
        step = parallel / np.sqrt(2)  # The one direction that matters raises one part, and lowers the other.

        def largest_share(part: Array, other_part: Array) -> Array:
            largest = np.hypot(part + step, orthogonal)
            smallest_other = np.maximum(other_part - step, 0)
            return np.sin(np.arctan2(largest, smallest_other)) ** 2

        explained = std * np.sqrt(index.clip(0, 1))
        unexplained = std * np.sqrt(1 - index.clip(0, 1))
        sampling_bound = self.t_quantile * sampling_error
        low = 1 - largest_share(unexplained, explained) - sampling_bound
        high = largest_share(explained, unexplained) + sampling_bound
        return np.minimum(low.clip(0, 1), index), np.maximum(high.clip(0, 1), index)
