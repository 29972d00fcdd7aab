"""`csa.surrogate` on a model: its error, its own estimate of that, and its moments and Sobol indices."""

import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

import csa
from csa.validation import Array

from . import fitting, problem
from .convergence import Convergence, describe_expansion, spread_of
from .diffusion import FIELD_KEYS, check_model, model_of, root_mean_square, test_points_of
from .settings import Columns, Settings, TrialId, streams

if TYPE_CHECKING:
    import pandas as pd

_SAMPLE_COUNTS = [25, 50, 100]
_QUANTILE_POINTS = 2000
_MEMORY = 500_000_000
# The recipe chooses terms and tolerances by comparing numbers, so rounding can tip a choice. The fit then moves by a
# share of its own error.
_ROUNDING_SHARE, _LEAST_ROUNDING = 1e-3, 1e-11


class Surrogate(Convergence):
    keys = ("distribution", "dimension", "model", *FIELD_KEYS, "noise", "seed", "test_points", "test_seed")

    def completed(self, config: Settings, found: Any, given: Any) -> Settings:
        return super().completed(config | {"n_samples": config["n_samples"] or _SAMPLE_COUNTS}, found, given)

    def check(self, settings: Settings, largest: TrialId) -> int:
        check_model(settings)
        csa.design(problem.inputs_of(settings), largest["n_samples"], rng=0)
        return _MEMORY

    def warm_up(self, settings: Settings) -> None:
        model_of(settings)
        fitting.compile_solver("homotopy", 0.0)

    def trial(self, settings: Settings, unit: TrialId, shared: Any) -> Columns:
        design_rng, noise_rng = streams("surrogate", settings, unit, 2)

        def observed(points: Array) -> Array:
            values = csa.Design(points).weigh(model_of(settings)(points))
            return values + settings["noise"] * noise_rng.standard_normal(len(points))

        with warnings.catch_warnings(action="ignore", category=csa.AccuracyWarning):  # The table shows a poor fit.
            pce = csa.surrogate(observed, problem.inputs_of(settings), unit["n_samples"], design_rng)
        error = root_mean_square(pce(test_points_of(settings)) - shared["values"]) / spread_of(shared["values"])
        row = describe_expansion(pce) | {
            "error": error,
            "error_estimate": pce.error_estimate,
            "upper_decile": pce.quantiles(0.9, n_samples=_QUANTILE_POINTS),
            "coefficient_norm": np.linalg.norm(pce.coefficients),
            "rounding": float(f"{max(_ROUNDING_SHARE * max(error, pce.error_estimate), _LEAST_ROUNDING):.1e}"),
            "model_probe": shared["probe"][0],
        }
        return {name: [value] for name, value in row.items()}

    def summarise(self, trials: "pd.DataFrame") -> "pd.DataFrame":
        groups = trials.groupby(["case", "n_samples"])
        medians = {"median": groups["error"].median(), "median_estimate": groups["error_estimate"].median()}
        return groups.size().to_frame("trials").assign(**medians).reset_index()
