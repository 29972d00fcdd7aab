"""The parts that the experiments share: a case's basis, design and solver."""

import itertools
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy import stats

import csa
from csa._checks import Array, finite_array, number
from csa.approximation import OBJECTIVES, solve_transformed
from csa.basis.spaces import ProductSpace
from csa.inputs.classical import Hermite
from csa.inputs.domains import Domain

from .studies import plugins
from .studies.case import Settings, cached_on

BASIS_KEYS = ("distribution", "dimension", "degree", "index_set")
FIT_KEYS = ("method", "solver", "noise", "epsilon", "scale_columns", "objective", "gaussian_radius", "seed")


def jacobi(alpha: float, beta: float) -> Any:
    """The distribution with density ∝ (1 − z)^alpha·(1 + z)^beta on [−1, 1]."""
    return stats.beta(number("beta", beta, above=-1) + 1, number("alpha", alpha, above=-1) + 1, loc=-1, scale=2)


@cached_on("distribution", "dimension")
def inputs_of(settings: Settings) -> Any:
    node, dimension = settings["distribution"], settings["dimension"]
    if "_target_" in node:
        built = plugins.build("distribution", node)
    elif isinstance(node.get("inputs"), list):
        built = [plugins.build("distribution", each) for each in node["inputs"]]
    else:
        raise ValueError("a distribution needs a _target_, or a list of inputs")
    if isinstance(built, Domain):
        return built
    built = built if isinstance(built, list) else [built]
    if len(built) > dimension:
        raise ValueError(f"the distribution lists {len(built)} inputs, but dimension={dimension}; raise the dimension")
    return list(itertools.islice(itertools.cycle(built), dimension))


@cached_on(*BASIS_KEYS)
def basis_of(settings: Settings) -> csa.Basis:
    size = {"dimension": settings["dimension"], "degree": settings["degree"]}
    return csa.Basis(inputs_of(settings), indices=plugins.build("index_set", settings["index_set"] | size))


def quantiles(space: ProductSpace, levels: Array) -> Array:
    """The points at which the inputs' distribution functions take these values, shape (samples, dimension)."""
    columns = [marginal.family.quantiles(column) for marginal, column in zip(space.marginals, levels.T, strict=True)]
    return space.from_standard(np.column_stack(columns))


@cached_on(*BASIS_KEYS)
def probe(settings: Settings) -> tuple[Array, float]:
    """A fixed, ordinary point and the log of the basis's norm there: a fingerprint that needs no random numbers."""
    basis = basis_of(settings)
    space, levels = basis._space, np.linspace(0.7, 0.4, basis.dimension)
    if isinstance(space, ProductSpace):
        point = quantiles(space, levels[None])
    else:
        point = space.equilibrium().from_cube(levels[None])
    return point, float(np.log(len(basis)) - basis._log_weights(basis._standard(point))[0]) / 2


@cached_on("method")
def sampler_of(settings: Settings) -> Any:
    node = settings["method"]
    if node.get("_target_"):
        return callable_piece("method", node)
    if plugins.arguments(node):
        raise ValueError(f"method {node['name']} takes no options, but was given {', '.join(plugins.arguments(node))}")
    return node["name"]


@cached_on("solver", "scale_columns")
def solver_of(settings: Settings) -> Callable[..., csa.Solution]:
    node = settings["solver"]
    if not node.get("_target_"):
        options = plugins.arguments(node)
        if not set(options) <= {"rtol", "max_steps"}:
            raise ValueError(f"solver {node['name']} takes only rtol and max_steps, not {', '.join(options)}")
        return partial(csa.basis_pursuit, solver=node["name"], scale_columns=settings["scale_columns"], **options)
    if settings["scale_columns"]:
        raise ValueError("scale_columns works with the built-in solvers only")
    return partial(_checked_solution, callable_piece("solver", node))


def callable_piece(group: str, node: Settings) -> Callable[..., Any]:
    piece = plugins.build(group, node)
    if not callable(piece):
        raise ValueError(f"{group} {node['name']}: _target_ must give a function, not a {type(piece).__name__}")
    return piece


def _checked_solution(solver: Callable[..., Any], matrix: Array, y: Array, tolerance: Any) -> csa.Solution:
    solution = solver(matrix.copy(), y.copy(), tolerance)
    if not isinstance(solution, csa.Solution) or np.shape(solution.coefficients) != matrix.shape[1:]:
        raise ValueError(f"a solver must return a csa.Solution with {matrix.shape[1]} coefficients")
    finite_array("the solver's coefficients", solution.coefficients)
    return solution


def check_fit(settings: Settings) -> None:
    """Raise now what every trial would raise. Users' own pieces are built but not run."""
    basis, sampler, solver = basis_of(settings), sampler_of(settings), solver_of(settings)
    if isinstance(sampler, str):
        csa.sample(basis, 1, sampler, rng=0)
    if not settings["solver"].get("_target_"):
        solver(
            np.ones((1, 1)), np.zeros(1), settings["noise"] if settings["epsilon"] == "noise" else settings["epsilon"]
        )


def draw_design(settings: Settings, n_samples: int, rng: np.random.Generator) -> csa.Design:
    basis, sampler = basis_of(settings), sampler_of(settings)
    design, space = csa.sample(basis, n_samples, sampler, rng), basis._space
    if settings["gaussian_radius"] == "converted" or sampler not in ("csa", "asymptotic"):
        return design
    # The paper's formulas for variance ½, applied to a standard normal as they stand: every radius is √2 too short.
    normal = isinstance(space, ProductSpace) and [isinstance(each.family, Hermite) for each in space.marginals]
    points = space.from_standard(space.to_standard(design.points) / np.where(normal, np.sqrt(2), 1))
    return csa.Design(
        points, log_weights=basis._log_weights(basis._standard(points)) if sampler == "csa" else design.log_weights
    )


def solve(settings: Settings, matrix: Array, y: Array, weighted_noise: Array) -> csa.Solution:
    tolerance = float(np.linalg.norm(weighted_noise)) if settings["epsilon"] == "noise" else settings["epsilon"]
    transform = OBJECTIVES[settings["objective"]](basis_of(settings))
    return solve_transformed(solver_of(settings), matrix, y + weighted_noise, tolerance, transform)


def describe_design(settings: Settings, design: csa.Design, matrix: Array) -> dict[str, float]:
    """Numbers by which `check` sees a changed sampler or weights. With ε = 0 the solution ignores the weights."""
    standard = basis_of(settings)._standard(design.points)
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
