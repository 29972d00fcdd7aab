"""The configuration's keys, with their types, defaults and ranges."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from omegaconf import MISSING

from csa._checks import choice, integer, number
from csa.approximation import OBJECTIVES

GROUPS = ("experiment", "distribution", "index_set", "method", "solver", "model", "backend", "profile")


@dataclass
class Config:
    experiment: Any = MISSING
    distribution: Any = MISSING
    index_set: Any = MISSING
    method: Any = MISSING
    solver: Any = MISSING
    model: Any = MISSING
    backend: Any = MISSING

    # Set by the profile. A key that is None takes its value from `sizes`.
    trials: int = MISSING
    grid: int = MISSING
    test_points: int = MISSING
    variant_trials: int = MISSING
    variant_grid: int = MISSING
    explain: bool = MISSING
    sizes: Any = MISSING
    dimension: int | None = None
    degree: int | None = None
    n_samples: Any = None
    sigma: float | None = None

    seed: int = 0
    test_seed: int = 0
    noise: float = 0.0
    epsilon: Any = 0.0
    scale_columns: bool = False
    objective: str = "plain"
    gaussian_radius: str = "converted"

    strategy: str = "auto"
    audit: float = 0.02
    success_threshold: float = 0.01

    correlation_length: float = 0.1
    field_mean: float = 0.1
    mode_sign: str = "positive"

    sparsity: int | None = None

    # How to run. None of these changes a result.
    output: str | None = None
    n_jobs: int = -1
    only_trial: int | None = None
    only_figure: str | None = None
    dry_run: bool = False
    plot: bool = True


_MINIMA = {
    "trials": 1,
    "grid": 1,
    "variant_trials": 0,
    "variant_grid": 1,
    "test_points": 1,
    "dimension": 1,
    "degree": 0,
    "seed": 0,
    "test_seed": 0,
    "sparsity": 1,
    "only_trial": 0,
}
_MAXIMA = {"trials": 1_000_000, "grid": 1000, "dimension": 10_000, "audit": 1}
_CHOICES = {
    "objective": tuple(OBJECTIVES),
    "gaussian_radius": ("converted", "printed"),
    "strategy": ("auto", "walk", "exhaustive"),
}


def check_ranges(config: Mapping[str, Any]) -> None:
    """What types alone cannot say."""
    for key, minimum in _MINIMA.items():
        if config[key] is not None:
            integer(key, config[key], minimum)
    for key in ("noise", "audit", "success_threshold"):
        number(key, config[key], minimum=0)
    for key, maximum in _MAXIMA.items():
        if config[key] is not None and config[key] > maximum:
            raise ValueError(f"{key} must be at most {maximum:,}, not {config[key]}")
    for key, choices in _CHOICES.items():
        choice(key, config[key], dict.fromkeys(choices))
    if config["epsilon"] not in ("cv", "noise"):
        number("epsilon (unless cv or noise)", config["epsilon"], minimum=0)
    if config["n_jobs"] != -1:
        integer("n_jobs (unless -1, for all cores)", config["n_jobs"], 1)
    if config["n_samples"] is not None:
        counts = config["n_samples"] if isinstance(config["n_samples"], list) else [config["n_samples"]]
        for count in counts or [counts]:
            integer("n_samples", count, 1)
