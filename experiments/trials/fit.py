"""The steps of `csa.approximate`, called one at a time, so that trials can add noise, reuse rows and time a solve."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

import csa
from csa.approximation import OBJECTIVES, bind_solver, warn_if_csa_misses
from csa.solvers import WarmSolver, check_options
from csa.validation import Array, number

from .options import not_negative, one_of, option
from .problem import Problem, basis_of, probe_point
from .samplers import built_in_scheme, draw_design, sampler_of, validate_sampler
from .settings import Settings
from .solvers import built_in_solver, compile_solver, solver_of, tolerance_of

FIT_KEYS = ("method", "solver", "noise", "epsilon", "scale_columns", "objective", "gaussian_radius", "seed")


def _validate_epsilon(key: str, value: Any) -> None:
    if value not in ("cv", "noise"):
        number(f"{key} (unless cv or noise)", value, minimum=0)


@dataclass
class FitOptions:
    """The configuration keys of a fit, beside its `method` and `solver`."""

    noise: float = option(0.0, not_negative())
    epsilon: Any = option(0.0, _validate_epsilon)
    scale_columns: bool = False
    objective: str = option("plain", one_of(*OBJECTIVES))
    gaussian_radius: str = option("converted", one_of("converted", "printed"))
    chebyshev_weight: str = option("auto", one_of("auto", "density", "printed"))


@dataclass(frozen=True)
class Streams:
    """A fit's generators. They are separate, so that two solvers meet the same design and the same noise."""

    design: np.random.Generator
    noise: np.random.Generator
    solver: np.random.Generator


@dataclass(frozen=True)
class System:
    """The left side of √W·Φ·c = √W·f, and the noise on its right side."""

    design: csa.Design
    matrix: Array  # √W·Φ
    weighted_noise: Array

    def first_rows(self, count: int) -> "System":
        design = csa.Design(self.design.points[:count], log_weights=self.design.log_weights[:count])
        return System(design, self.matrix[:count], self.weighted_noise[:count])


@dataclass(frozen=True)
class Fit:
    """What an approximator made. A method that solves no linear system of ours has only a predictor and a design."""

    design: csa.Design  # The points at which the model ran, with their weights.
    predictor: Callable[[Array], Any] | None = None  # None if it is the expansion with the solution's coefficients.
    matrix: Array | None = None
    y: Array | None = None  # The weighted values that the solver was given, with their noise.
    noise_norm: float = 0.0  # Of the noise in `y`.
    solution: csa.Solution | None = None
    relative_residual: float | None = None
    solve_seconds: float | None = None
    fit_seconds: float | None = None  # For the whole fit, without the model's own time.


def weight_setting(config: Settings) -> Settings:
    """`auto` is the printed weight for a solver to which its constant matters. Otherwise it adds no setting."""
    if config["chebyshev_weight"] != "auto":
        return {"chebyshev_weight": config["chebyshev_weight"]}
    scheme, solver = built_in_scheme(config), built_in_solver(config)
    constant_matters = scheme and scheme.chebyshev_weights and solver and solver.absolute_thresholds
    return {"chebyshev_weight": "printed"} if constant_matters else {}


def validate_fit(settings: Settings) -> None:
    """Raise now what every trial's sampler or solver would raise."""
    validate_sampler(settings, basis_of(settings))
    solver, options = solver_of(settings)
    check_options(solver, tolerance_of(settings), **options)


def warm_up_fit(settings: Settings) -> None:
    """Build the plug-ins, and load the kernels of the basis and the solver."""
    validate_fit(settings)
    basis_of(settings)(probe_point(settings))
    if built_in_solver(settings):
        compile_solver(settings["solver"]["name"], "cv" if settings["epsilon"] == "cv" else 0.0)


def design_of(settings: Settings, problem: Problem, n_samples: int, rng: np.random.Generator) -> csa.Design:
    """The sampler's design, unless the problem has a fixed one."""
    if problem.fixed_design is not None:
        return problem.fixed_design
    return draw_design(settings, problem.basis, n_samples, rng)


def draw_system(settings: Settings, problem: Problem, n_samples: int, streams: Streams) -> System:
    """Draw the points and the noise, and evaluate the weighted basis."""
    design = design_of(settings, problem, n_samples, streams.design)
    if problem.fixed_design is None and sampler_of(settings) == "csa":
        warn_if_csa_misses(problem.basis)
    noise = problem.noise * streams.noise.standard_normal(n_samples)
    return System(design, design.matrix(problem.basis), design.weigh(noise))


def solve_system(
    settings: Settings,
    problem: Problem,
    system: System,
    exact_y: Array,
    rng: np.random.Generator,
    warm_solver: WarmSolver | None = None,
) -> Fit:
    """Add the noise to the weighted values `exact_y`, and solve for the coefficients."""
    y = exact_y + system.weighted_noise
    noise_norm = float(np.linalg.norm(system.weighted_noise))
    tolerance = noise_norm if settings["epsilon"] == "noise" else settings["epsilon"]
    solver, options = solver_of(settings)
    options = {"scale_columns": settings["scale_columns"], **options}
    solve = bind_solver(solver, tolerance, problem.basis, system.design, rng, settings["objective"], **options)

    started = time.perf_counter()
    solution = None if warm_solver is None else warm_solver(y)
    if solution is None:
        solution = solve(system.matrix, y)
    seconds = time.perf_counter() - started

    relative_residual = float(solution.residual) / max(float(np.hypot.reduce(exact_y)), 1e-300)
    return Fit(
        system.design,
        matrix=system.matrix,
        y=y,
        noise_norm=noise_norm,
        solution=solution,
        relative_residual=relative_residual,
        solve_seconds=seconds,
    )
