"""A case's solver, built in or the user's, and the keys that go with it."""

import warnings
from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

import csa
from csa.solvers import SOLVERS, Solver, WarmSolver, is_regressor
from csa.validation import Array, choice

from . import plugins
from .settings import Settings, cached_on

SOLVER_KEYS = ("solver", "epsilon", "scale_columns", "objective")
_BUILT_IN = {name: each for name, each in SOLVERS.items() if isinstance(each, Solver)}


def built_in_solver(settings: Settings) -> Solver | None:
    """The library's record of the case's `solver`, or None for a plug-in. No code of the user's is imported."""
    node = settings["solver"]
    return None if node.get("_target_") else choice("solver", node["name"], _BUILT_IN)


@cached_on("solver", for_one_trial=True)
def solver_of(settings: Settings) -> tuple[Any, dict[str, Any]]:
    """The `solver` for `csa.basis_pursuit`, and the options that go with it."""
    node = settings["solver"]
    if built_in_solver(settings) is None:
        return plugins.build_function("solver", node, or_else=is_regressor), {}
    options = plugins.options(node)
    if not set(options) <= {"rtol", "max_steps"}:
        raise ValueError(f"solver {node['name']} takes only rtol and max_steps, not {', '.join(options)}")
    return node["name"], options


def tolerance_of(settings: Settings) -> Any:
    """ε as far as it is known before a trial: "cv" or a number. The noise's deviation stands in for its norm."""
    return settings["noise"] if settings["epsilon"] == "noise" else settings["epsilon"]


def warn_if_no_fit_exists(settings: Settings, n_samples: int, n_terms: int) -> None:
    solver = built_in_solver(settings)
    if solver and solver.fails_if_infeasible and tolerance_of(settings) == 0 and n_samples > n_terms:
        warnings.warn(
            "some cases have more samples than terms. With epsilon=0 no exact fit exists there, so their solves count "
            "as unconverged; use solver=least_squares, epsilon=cv or a higher degree",
            stacklevel=1,
        )


def warm_solver(settings: Settings, matrix: Array) -> WarmSolver | None:
    """For many solves with this matrix's leading rows, if the solver can carry its work from one to the next."""
    solver = built_in_solver(settings)
    start = solver.warm_start if solver and not plugins.options(settings["solver"]) else None
    is_exact_l1 = tolerance_of(settings) == 0 and settings["objective"] == "plain" and not settings["scale_columns"]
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
