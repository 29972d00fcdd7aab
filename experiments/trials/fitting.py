"""What the kinds that fit an expansion share: their keys, the design, and the timed solve."""

import time
import warnings
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import numpy as np

import csa
from csa.approximation import OBJECTIVES, solve_transformed
from csa.basis import space_of, standard_points
from csa.basis.spaces import ProductSpace, Space
from csa.inputs.classical import Hermite, Jacobi
from csa.sampling import SCHEMES, Scheme
from csa.solvers import SOLVERS
from csa.solvers.solver import WarmSolver
from csa.validation import Array, choice, number

from . import plugins
from .options import not_negative, one_of, option
from .problem import basis_of, probe
from .settings import Settings, cached_on

FIT_KEYS = ("method", "solver", "noise", "epsilon", "scale_columns", "objective", "gaussian_radius", "seed")


def _check_epsilon(key: str, value: Any) -> None:
    if value not in ("cv", "noise"):
        number(f"{key} (unless cv or noise)", value, minimum=0)


@dataclass
class FitOptions:
    noise: float = option(0.0, not_negative())
    epsilon: Any = option(0.0, _check_epsilon)
    scale_columns: bool = False
    objective: str = option("plain", one_of(*OBJECTIVES))
    gaussian_radius: str = option("converted", one_of("converted", "printed"))
    chebyshev_weight: str = option("auto", one_of("auto", "density", "printed"))


def weight_setting(config: Settings) -> Settings:
    """`auto` is the printed weight for a solver to which its constant matters. Otherwise it adds no setting."""
    scheme, solver, chosen = built_in_scheme(config), config["solver"], config["chebyshev_weight"]
    if chosen != "auto":
        return {"chebyshev_weight": chosen}
    absolute = not solver.get("_target_") and choice("solver", solver["name"], SOLVERS).absolute
    return {"chebyshev_weight": "printed"} if absolute and scheme and scheme.chebyshev_weights else {}


def sample_counts(config: Settings) -> list[int]:
    counts = config["n_samples"]
    return sorted(set(counts)) if isinstance(counts, list) else [counts]


def built_in_scheme(settings: Settings) -> Scheme | None:
    node = settings["method"]
    return None if node.get("_target_") else choice("method", node["name"], SCHEMES)


def minimises_l1(settings: Settings) -> bool:
    """A user's solver says so by `_exact_: true`."""
    node = settings["solver"]
    if node.get("_target_"):
        return node.get("_exact_") is True
    return choice("solver", node["name"], SOLVERS).minimises_l1


def is_nested(settings: Settings) -> bool:
    """Whether the first rows of a design are a design. A user's sampler denies it by `_nested_: false`."""
    scheme = built_in_scheme(settings)
    return settings["method"].get("_nested_") is not False if scheme is None else scheme.nested


def is_exact(settings: Settings) -> bool:
    """Whether ε is 0."""
    return settings["epsilon"] == 0 or (settings["epsilon"] == "noise" and not settings["noise"])


def warn_if_no_fit_exists(settings: Settings, n_samples: int) -> None:
    node, n_terms = settings["solver"], len(basis_of(settings))
    needs_fit = not node.get("_target_") and SOLVERS[node["name"]].needs_fit
    if needs_fit and is_exact(settings) and n_samples > n_terms:
        warnings.warn(
            "some cases have more samples than terms. With epsilon=0 no exact fit exists there, so their solves count "
            "as unconverged; use solver=least_squares, epsilon=cv or a higher degree",
            stacklevel=1,
        )


@cached_on("method")
def _sampler(settings: Settings) -> Any:
    node = settings["method"]
    if node.get("_target_"):
        return plugins.build_function("method", node)
    if plugins.options(node):
        raise ValueError(f"method {node['name']} takes no options, but was given {', '.join(plugins.options(node))}")
    return node["name"]


@cached_on("solver", "scale_columns")
def _solver(settings: Settings) -> Callable[..., csa.Solution]:
    node, pursue = settings["solver"], partial(csa.basis_pursuit, scale_columns=settings["scale_columns"])
    if node.get("_target_"):
        return partial(pursue, solver=plugins.build_function("solver", node))
    options = plugins.options(node)
    if not set(options) <= {"rtol", "max_steps"}:
        raise ValueError(f"solver {node['name']} takes only rtol and max_steps, not {', '.join(options)}")
    return partial(pursue, solver=node["name"], **options)


def check_sampler(settings: Settings) -> None:
    basis, sampler = basis_of(settings), _sampler(settings)
    if built_in_scheme(settings):
        csa.sample(basis, 1, sampler, rng=0)


def check(settings: Settings) -> None:
    """Raise now what every trial would raise. Users' plug-ins are built but not run."""
    check_sampler(settings)
    solver = _solver(settings)
    if not settings["solver"].get("_target_"):
        tolerance = settings["noise"] if settings["epsilon"] == "noise" else settings["epsilon"]
        solver(np.ones((1, 1)), np.zeros(1), tolerance)


@cache
def compile_solver(name: str, tolerance: Any) -> None:
    """A small and a large matrix take different kernels."""
    rng = np.random.default_rng(0)
    for n_terms in (20, 4000):
        matrix = rng.standard_normal((10, n_terms))
        with suppress(ValueError):  # A solver that takes no ε may be given one that is 0.
            csa.basis_pursuit(matrix, matrix[:, 0] + matrix[:, 1], tolerance, solver=name)


def warm_up(settings: Settings) -> None:
    check(settings)
    basis_of(settings)(probe(settings)[0])
    if not settings["solver"].get("_target_"):
        compile_solver(settings["solver"]["name"], "cv" if settings["epsilon"] == "cv" else 0.0)


def _warn_if_outside(method: str, points: Array, space: ProductSpace) -> None:
    for position, (marginal, column) in enumerate(zip(space.marginals, points.T, strict=True), start=1):
        (low, high), slack = marginal.support, 1e-9 * marginal.scale
        if column.min() < low - slack or column.max() > high + slack:
            message = f"method {method} put points outside [{low:g}, {high:g}], the range of input {position}"
            warnings.warn(f"{message}; a sampler returns points in the inputs' own units", stacklevel=1)
            return


def _log_constant(space: Space) -> float:
    families = [each.family for each in space.marginals] if isinstance(space, ProductSpace) else []
    return sum(family.log_mass for family in families if isinstance(family, Jacobi))


def draw_design(settings: Settings, n_samples: int, rng: np.random.Generator) -> csa.Design:
    basis, scheme = basis_of(settings), built_in_scheme(settings)
    design, space = csa.sample(basis, n_samples, _sampler(settings), rng), space_of(basis)
    if scheme is None and isinstance(space, ProductSpace):
        _warn_if_outside(settings["method"]["name"], design.points, space)
    if settings.get("chebyshev_weight") == "printed" and scheme and scheme.chebyshev_weights:
        design = csa.Design(design.points, log_weights=design.log_weights + _log_constant(space))
    if settings["gaussian_radius"] == "converted" or scheme is None or not scheme.gaussian_radius:
        return design
    # The paper's formulas for variance ½, applied to a standard normal as they stand: every radius is √2 too short.
    normal = isinstance(space, ProductSpace) and [isinstance(each.family, Hermite) for each in space.marginals]
    points = space.from_standard(space.to_standard(design.points) / np.where(normal, np.sqrt(2), 1))
    if scheme.christoffel_weights:
        return csa.Design(points, log_weights=space.log_weights(standard_points(basis, points)))
    return csa.Design(points, log_weights=design.log_weights)


def warm_start(settings: Settings, matrix: Array) -> WarmSolver | None:
    """For many solves with this matrix's leading rows, if the solver can carry its work from one to the next."""
    node = settings["solver"]
    plain = is_exact(settings) and settings["objective"] == "plain" and not settings["scale_columns"]
    if node.get("_target_") or plugins.options(node) or not plain:
        return None
    start = SOLVERS[node["name"]].warm_start
    return None if start is None else start(matrix)


def solve(
    settings: Settings, matrix: Array, y: Array, weighted_noise: Array, series: WarmSolver | None = None
) -> tuple[Array, dict[str, Any]]:
    """The coefficients, and the solve's columns of the trials table."""
    tolerance = float(np.linalg.norm(weighted_noise)) if settings["epsilon"] == "noise" else settings["epsilon"]
    solver, transform = _solver(settings), OBJECTIVES[settings["objective"]](basis_of(settings))
    started = time.perf_counter()
    solution = None if series is None else series(y + weighted_noise)
    if solution is None:
        solution = solve_transformed(solver, matrix, y + weighted_noise, tolerance, transform)
    return solution.coefficients, {
        "residual": float(solution.residual) / max(float(np.hypot.reduce(y)), 1e-300),
        "tolerance": float(solution.tolerance),
        "converged": bool(solution.converged),
        "coefficient_norm": float(np.hypot.reduce(solution.coefficients)),
        "solve_seconds": round(time.perf_counter() - started, 6),
        "solve_steps": int(solution.steps),
    }


def describe_design(settings: Settings, design: csa.Design, matrix: Array) -> dict[str, float]:
    """Numbers by which `check` sees a changed sampler or weights. With ε = 0 the solution ignores the weights."""
    standard = standard_points(basis_of(settings), design.points)
    squares = np.einsum("ij,ij->i", matrix, matrix) / matrix.shape[1]
    return {
        "point_mean": float(standard.mean()),
        "point_rms": float(np.sqrt(np.mean(standard**2))),
        "log_row_norm": float(np.mean(np.log10(np.clip(squares, 1e-300, 1e300))) / 2),
        "basis_probe": probe(settings)[1],
    }


def solve_memory(settings: Settings, n_rows: int) -> int:
    """Bytes for the matrix, its working copies, the QR factors, and R if the objective needs it."""
    n_terms = len(basis_of(settings))
    gramian = 0 if settings["objective"] == "plain" else 5 * n_terms**2
    return 8 * (4 * n_rows * n_terms + 2 * n_rows * min(n_rows, n_terms) + gramian)
