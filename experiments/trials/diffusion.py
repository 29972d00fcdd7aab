"""The error of a model's expansion against the number of samples. The model is the paper's, unless a user's own."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

import csa
from csa.basis import space_of
from csa.basis.spaces import ProductSpace
from csa.models.benchmarks import Model
from csa.validation import Array, matrix_fits

from . import conditioning, fitting, plugins, problem
from .by_sample_count import BySampleCount, error_quartiles
from .kind import Rehearsal
from .options import REQUIRED, one_of, option, whole
from .settings import Columns, Settings, TrialId, cached_on, pick, streams

if TYPE_CHECKING:
    import pandas as pd

FIELD_KEYS = ("sigma", "correlation_length", "field_mean", "mode_sign")
_POINT_KEYS = ("distribution", "dimension", "test_points", "test_seed")
_REHEARSED_TEST_POINTS = 200


@cached_on("model", "dimension", *FIELD_KEYS)
def model_of(settings: Settings) -> Callable[[Array], Any]:
    if settings["model"].get("_target_") or settings["model"]["name"] != "diffusion":
        return plugins.build_function("model", settings["model"])
    if options := plugins.options(settings["model"]):
        raise ValueError(f"model diffusion has no {', '.join(options)}; its keys are {', '.join(FIELD_KEYS)}")
    return csa.models.Diffusion(settings["dimension"], *(settings[key] for key in FIELD_KEYS))


def _constant_basis(settings: Settings) -> Settings:
    """These inputs with a basis of one term, for work that does not depend on the basis."""
    return settings | {"degree": 0, "index_set": {"_target_": "csa.total_degree"}}


@cached_on(*_POINT_KEYS)
def test_points_of(settings: Settings) -> Array:
    """The same for every `seed`: one far test point moves the errors of all trials together, which `check` would flag.

    Quantiles of uniform numbers are used because numpy may change its other generators between versions.
    """
    space, rng = space_of(problem.basis_of(_constant_basis(settings))), np.random.default_rng(settings["test_seed"])
    if not isinstance(space, ProductSpace):
        return space.draw(settings["test_points"], rng)
    return space.inputs.quantiles(rng.random((settings["test_points"], settings["dimension"])).clip(1e-17))


def root_mean_square(values: Array) -> float:
    peak = np.abs(values).max()
    return float(peak * np.sqrt(np.mean((values / peak) ** 2))) if peak else 0.0


def check_model(settings: Settings) -> None:
    model = model_of(settings)
    if isinstance(model, Model) and len(model.inputs) != settings["dimension"]:
        name, count = settings["model"]["name"], len(model.inputs)
        raise ValueError(f"model {name} has {count} inputs; set dimension={count}, or use experiment=convergence")
    matrix_fits(settings["test_points"], settings["dimension"])


class Diffusion(BySampleCount):
    @dataclass
    class Options(fitting.FitOptions):
        sigma: float | None = None
        correlation_length: float = 0.1
        field_mean: float = 0.1
        mode_sign: str = option("positive", one_of("positive", "negative"))
        test_points: int = option(REQUIRED, whole(1))
        test_seed: int = option(0, whole(0))

    keys: tuple[str, ...] = (*problem.BASIS_KEYS, *fitting.FIT_KEYS, "model", *FIELD_KEYS, "test_points", "test_seed")
    stream = "diffusion"  # It seeds the random numbers.

    def settings(self, config: Settings) -> Settings:
        unused = FIELD_KEYS if config["model"].get("_target_") else ()
        return pick(config, [key for key in self.keys if key not in unused]) | fitting.weight_setting(config)

    def check(self, settings: Settings, largest: TrialId) -> int:
        fitting.check(settings)
        fitting.warn_if_no_fit_exists(settings, largest["n_samples"])
        check_model(settings)
        test_set = 8 * 4 * settings["test_points"] * (settings["dimension"] + 4)
        return fitting.solve_memory(settings, largest["n_samples"]) + test_set

    def warm_up(self, settings: Settings) -> None:
        fitting.warm_up(settings)
        model_of(settings)
        test_points_of(settings)

    def rehearsal(self, settings: Settings) -> Rehearsal:
        count = min(settings["test_points"], _REHEARSED_TEST_POINTS)
        return Rehearsal(settings | {"test_points": count}, {"values": np.ones(count), "floor": [0.0], "probe": [0.0]})

    def shared_settings(self, settings: Settings) -> Settings:
        return pick(settings, ("model", *FIELD_KEYS, *_POINT_KEYS))

    def shared(self, settings: Settings) -> Columns:
        """The model on the test set, its own error there if it can tell, and its value at the probe."""
        model, points = model_of(settings), test_points_of(settings)
        probe = problem.probe(_constant_basis(settings))[0]
        values = csa.Design(np.vstack([points, probe])).weigh(model(np.vstack([points, probe])))
        floor = root_mean_square(model.error_estimate(points)) if isinstance(model, csa.models.Diffusion) else 0.0
        return {"values": values[:-1].tolist(), "floor": [floor], "probe": [float(values[-1])]}

    def fit(self, settings: Settings, unit: TrialId, shared: Any) -> tuple[csa.Expansion, dict[str, Any]]:
        """The expansion, and its row of the table."""
        design_rng, noise_rng = streams(self.stream, settings, unit, 2)
        basis = problem.basis_of(settings)
        design = fitting.draw_design(settings, unit["n_samples"], design_rng)
        matrix, y = design.matrix(basis), design.weigh(model_of(settings)(design.points.copy()))
        noise = design.weigh(settings["noise"] * noise_rng.standard_normal(len(design)))
        coefficients, solve = fitting.solve(settings, matrix, y, noise)
        pce = csa.Expansion(basis, coefficients)
        return pce, {
            "n_terms": len(basis),
            "error": root_mean_square(pce(test_points_of(settings)) - shared["values"]),
            **solve,
            "rounding": conditioning.of_fit(matrix, coefficients).rounding(settings),
            "model_floor": float(shared["floor"][0]),
            "model_probe": float(shared["probe"][0]),
            **fitting.describe_design(settings, design, matrix),
        }

    def trial(self, settings: Settings, unit: TrialId, shared: Any) -> Columns:
        return {name: [value] for name, value in self.fit(settings, unit, shared)[1].items()}

    def summarise(self, trials: "pd.DataFrame") -> "pd.DataFrame":
        groups = trials.assign(unconverged=~trials["converged"].astype(bool)).groupby(["case", "n_terms", "n_samples"])
        summary = error_quartiles(groups)
        return summary.assign(
            unconverged=groups["unconverged"].sum(), model_floor=groups["model_floor"].max()
        ).reset_index()
