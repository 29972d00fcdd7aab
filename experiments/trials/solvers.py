"""A case's solver, built in or the user's, and the keys that go with it."""

import warnings
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

import numpy as np

import csa
from csa.solvers import SOLVERS, Solver, WarmSolver, check_options, is_regressor
from csa.validation import Array, choice

from . import plugins
from .settings import Settings, cached_on

SOLVER_KEYS = ("solver", "epsilon", "scale_columns", "objective")
PLUGIN_PRECISION = 1e-7  # A plug-in may be iterative, and stop near this.


@dataclass(frozen=True)
class ConfiguredSolver:
    """What the trials need to know of a `solver`. A user's code is imported only when `function` is used.

    The attributes from `minimises_l1` on are as in `csa.solvers.Solver`.
    """

    node: Settings
    has_target: bool
    options: dict[str, Any] = field(default_factory=dict)  # For `csa.basis_pursuit`.
    minimises_l1: bool = False
    precision: float = PLUGIN_PRECISION
    forms_gram: bool = False
    fails_if_infeasible: bool = False
    absolute_thresholds: bool = False
    warm_start: Callable[[Array], WarmSolver | None] | None = None

    @cached_property
    def function(self) -> Any:
        """The `solver` for `csa.basis_pursuit`."""
        if self.has_target:
            return plugins.build_function("solver", self.node, or_else=is_regressor)
        if not set(self.options) <= {"rtol", "max_steps"}:
            raise ValueError(f"solver {self.node['name']} takes only rtol and max_steps, not {', '.join(self.options)}")
        return self.node["name"]


@cached_on("solver", for_one_trial=True)
def solver_of(settings: Settings) -> ConfiguredSolver:
    node = settings["solver"]
    if node.get("_target_"):
        return ConfiguredSolver(node, has_target=True, minimises_l1=node.get("_exact_") is True)
    built_in = choice(
        "solver", node["name"], {name: each for name, each in SOLVERS.items() if isinstance(each, Solver)}
    )
    options = plugins.options(node)
    return ConfiguredSolver(
        node,
        has_target=False,
        options=options,
        minimises_l1=built_in.minimises_l1,
        precision=built_in.precision,
        forms_gram=built_in.forms_gram,
        fails_if_infeasible=built_in.fails_if_infeasible,
        absolute_thresholds=built_in.absolute_thresholds,
        warm_start=None if options else built_in.warm_start,
    )


def has_zero_tolerance(settings: Settings) -> bool:
    """Whether ε is 0."""
    return settings["epsilon"] == 0 or (settings["epsilon"] == "noise" and not settings["noise"])


def validate_solver(settings: Settings) -> None:
    """Raise now what every solve would raise."""
    solver = solver_of(settings)
    tolerance = settings["noise"] if settings["epsilon"] == "noise" else settings["epsilon"]
    check_options(solver.function, tolerance, **solver.options)


def warn_if_no_fit_exists(settings: Settings, n_samples: int, n_terms: int) -> None:
    if solver_of(settings).fails_if_infeasible and has_zero_tolerance(settings) and n_samples > n_terms:
        warnings.warn(
            "some cases have more samples than terms. With epsilon=0 no exact fit exists there, so their solves count "
            "as unconverged; use solver=least_squares, epsilon=cv or a higher degree",
            stacklevel=1,
        )


def warm_solver(settings: Settings, matrix: Array) -> WarmSolver | None:
    """For many solves with this matrix's leading rows, if the solver can carry its work from one to the next."""
    start = solver_of(settings).warm_start
    is_exact_l1 = has_zero_tolerance(settings) and settings["objective"] == "plain" and not settings["scale_columns"]
    return start(matrix) if start is not None and is_exact_l1 else None


@cache
def compile_solver(name: str, tolerance: Any) -> None:
    """Load a built-in solver's kernels. A small and a large matrix take different ones."""
    rng = np.random.default_rng(0)
    for n_terms in (20, 4000):
        matrix = rng.standard_normal((10, n_terms))
        with suppress(ValueError):  # A solver that takes no ε may be given one that is 0.
            csa.basis_pursuit(matrix, matrix[:, 0] + matrix[:, 1], tolerance, solver=name)


def solve_memory(n_rows: int, n_terms: int, *, with_gramian: bool) -> int:
    """Bytes for the matrix, its working copies, the QR factors, and perhaps the Gramian R."""
    gramian = 5 * n_terms**2 if with_gramian else 0
    return 8 * (4 * n_rows * n_terms + 2 * n_rows * min(n_rows, n_terms) + gramian)
