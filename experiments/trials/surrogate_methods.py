"""The built-in approximators beside the default one, and `experiment=surrogate`.

Each has the signature that a user's has. The paper's trials never import this module.
"""

import warnings
from collections.abc import Callable, Collection
from typing import Any

import numpy as np

import csa
from csa.surrogates.kriging import fit_kriging
from csa.validation import Array

from .accuracy import Convergence
from .approximators import CountedModel
from .metric import FittedTrial
from .plugins import without
from .problem import FIELD_KEYS, distributions_of
from .settings import Settings, TrialId
from .solvers import compile_solver

_SAMPLE_COUNTS = [25, 50, 100]
_SURROGATE = {"name": "surrogate", "_target_": f"{__name__}.surrogate"}


def surrogate(model: CountedModel, inputs: Any, n_samples: int, rng: np.random.Generator) -> csa.Expansion:
    """`csa.surrogate`, with its own design; or, for a table of runs, `csa.fit`."""
    with warnings.catch_warnings(action="ignore", category=csa.AccuracyWarning):  # The errors show a poor fit.
        if model.fixed_design is None:
            return csa.surrogate(model, inputs, n_samples, rng)
        points = model.fixed_design.points
        return csa.fit(inputs, points, model(points), model.fixed_design.weights)


def kriging(
    model: CountedModel, inputs: Any, n_samples: int, rng: np.random.Generator, design: csa.Design
) -> Callable[[Array], Array]:
    """A Gaussian process on the design's points, with parameters of maximum likelihood."""
    return fit_kriging(inputs, design.points, model(design.points))


class Surrogate(Convergence):
    """`csa.surrogate` alone, without a basis, and with its own estimate of its error among the metrics."""

    name = "surrogate"
    keys = ("distribution", "dimension", "model", *FIELD_KEYS, "noise", "seed", "test_points", "test_seed")
    summary_keys = ("n_samples",)

    def completed(self, config: Settings, found: Any, given: Collection[str]) -> Settings:
        return super().completed(config | {"n_samples": config["n_samples"] or _SAMPLE_COUNTS}, found, given)

    def settings(self, config: Settings) -> Settings:
        settings = without(super().settings(config | {"approximator": _SURROGATE}), ["approximator"])
        if config["chebyshev_weight"] != "auto":  # It has no effect, but is part of stored cases' keys.
            settings["chebyshev_weight"] = config["chebyshev_weight"]
        return settings

    def validate(self, settings: Settings, largest: TrialId) -> None:
        super().validate(settings, largest)
        csa.design(distributions_of(settings), largest["n_samples"], rng=0)

    def warm_up(self, settings: Settings) -> None:
        super().warm_up(settings)
        compile_solver("homotopy", 0.0)

    def fit(self, settings: Settings, trial_id: TrialId, shared: Any) -> FittedTrial:
        return super().fit(settings | {"approximator": _SURROGATE}, trial_id, shared)
