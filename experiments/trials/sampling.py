"""A scheme's points and weights, by their statistics. Nothing is solved, so a trial can afford thousands of points."""

from typing import TYPE_CHECKING, Any

import numpy as np

from csa.basis import standard_points

from . import fitting, problem
from .by_sample_count import BySampleCount
from .settings import Columns, Settings, TrialId, streams

if TYPE_CHECKING:
    import pandas as pd

_TAIL = 0.002


class Sampling(BySampleCount):
    Options = fitting.FitOptions
    keys = (*problem.BASIS_KEYS, "method", "gaussian_radius", "seed")

    def check(self, settings: Settings, largest: TrialId) -> int:
        fitting.check_sampler(settings)
        return 8 * 3 * largest["n_samples"] * len(problem.basis_of(settings))

    def warm_up(self, settings: Settings) -> None:
        fitting.check_sampler(settings)

    def trial(self, settings: Settings, unit: TrialId, shared: Any) -> Columns:
        (rng,), basis = streams("sampling", settings, unit, 1), problem.basis_of(settings)
        design = fitting.draw_design(settings, unit["n_samples"], rng)
        standard, matrix = standard_points(basis, design.points), design.matrix(basis)
        low, high = np.quantile(standard, [_TAIL, 1 - _TAIL])
        ranks = np.argsort(np.argsort(np.abs(standard[:, [0, -1]]), axis=0), axis=0) / len(design) - 0.5
        row = fitting.describe_design(settings, design, matrix) | {
            "n_terms": len(basis),
            "point_low": low,
            "point_high": high,
            "point_size": np.mean(np.arcsinh(design.points) ** 2),  # In the user's units, whatever their scale.
            "point_dependence": 12 * np.mean(ranks.prod(axis=1)),  # Spearman's, of the first and last inputs' sizes.
            "log_weight": np.mean(design.log_weights),
        }
        return {name: [value] for name, value in row.items()}

    def summarise(self, trials: "pd.DataFrame") -> "pd.DataFrame":
        groups = trials.groupby(["case", "n_terms", "n_samples"])
        means = groups[[name for name in trials if name.startswith(("point_", "log_"))]].mean()
        return means.assign(trials=groups.size()).reset_index()
