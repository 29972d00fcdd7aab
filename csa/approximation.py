"""The paper's Algorithm 1.

References
----------
J. D. Jakeman, A. Narayan and T. Zhou, "A generalized sampling and preconditioning scheme for sparse approximation of
    polynomial chaos expansions", SIAM J. Sci. Comput. 39(3), 2017.
"""

import warnings
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg

from .basis import Basis, space_of
from .expansion.expansion import Expansion
from .sampling import Design, Sampler, sample
from .solvers import Solution, SolverChoice, Tolerance, check_options, is_regressor, make_solver
from .solvers.certificate import is_feasible
from .theory import gramian_spectrum
from .validation import AccuracyWarning, Array, ConvergenceWarning, Seed, choice, generator

Model = Callable[[Array], ArrayLike]

# For each objective, the matrix T such that it is ‖T⁻¹c‖₁; None stands for the identity.
OBJECTIVES: dict[str, Callable[[Basis], Array | None]] = {
    "plain": lambda basis: None,
    "gramian": lambda basis: gramian_spectrum(basis)[0],
}

# Ideally the mean weight is 1. With two of the paper's inputs it falls to 0.38, for Beta(2, 5) at degree 2.
# scripts/measure_csa_warning.py shows what other limits would catch.
MIN_MEAN_WEIGHT = 0.25
_MEAN_WEIGHT_POINTS = 2048  # A few large weights carry the mean, so a design's own points are often too few.


def approximate(
    model: Model,
    basis: Basis,
    n_samples: int,
    method: str | Sampler = "csa",
    rng: Seed = None,
    *,
    tolerance: Tolerance = 0.0,
    objective: str = "plain",
    solver: SolverChoice = "homotopy",
    scale_columns: bool = False,
    rtol: float | None = None,
    max_steps: int | None = None,
) -> Expansion:
    """Run a model at a scheme's points, and recover a sparse expansion of it. By default this is CSA.

    It is the paper's Algorithm 1: draw points from the equilibrium measure, run the model, weight the rows by the
    Christoffel function λ, and solve basis pursuit.

    Parameters
    ----------
    model : callable
        It maps points of shape (samples, dimension) to values of shape (samples,).
    basis : Basis
        The polynomials, and with them the inputs.
    n_samples : int
        The number of model runs.
    method : str or callable
        The sampling scheme, as for `sample`.
    rng : int or numpy.random.Generator, optional
        The seed.
    tolerance : float or str
        ε, or "cv" to cross-validate it. This and the next four are as for `basis_pursuit`.
    solver : str, callable or scikit-learn regressor
        The solver. A function is also given `basis`, `design` or `rng`, if it has such a parameter without a default.
    scale_columns : bool
        Whether to scale the columns to unit length.
    rtol : float, optional
        The relative residual at which the solver may stop.
    max_steps : int, optional
        A cap on the solver's iterations.
    objective : str
        "plain" minimises ‖c‖₁, and "gramian" the ‖R^(1/2)c‖₁ of the paper's Theorem 1.

    Returns
    -------
    Expansion
        The polynomial, with its statistics.

    Raises
    ------
    ValueError
        For a bad option, before the model runs; or if the model's values have the wrong shape or are not finite.

    Warns
    -----
    AccuracyWarning
        If CSA's points seldom fall where the inputs do. This comes before the model runs. It misses about a quarter
        of such failures, so silence is no guarantee.
    ConvergenceWarning
        If the solve cannot prove its answer.

    Examples
    --------
    >>> from scipy import stats
    >>> basis = Basis([stats.uniform(-1, 2)] * 2, degree=10)
    >>> pce = approximate(lambda z: 1 + z[:, 0] * z[:, 1], basis, 30, rng=0)
    >>> round(pce.mean, 9), round(9 * pce.variance, 9)
    (1.0, 1.0)
    """
    # The numbers are the lines of Algorithm 1. Whatever can be refused is refused before the costly model runs.
    # The paper misprints line 4 as N/λ and line 5 with W for √W; we follow its text and its theorems.
    rng = generator(rng)
    check_options(solver, tolerance, rtol, max_steps)
    design = sample(basis, n_samples, method, rng)  # 1. z ~ the equilibrium measure; 4. W = N·λ(z)
    options: dict[str, Any] = {"scale_columns": scale_columns, "rtol": rtol, "max_steps": max_steps}
    solve = bind_solver(solver, tolerance, basis, design, rng, objective, **options)
    matrix = design.matrix(basis)  # 3. Φ, as A = √W·Φ
    if method == "csa":
        warn_if_csa_misses(basis)
    y = design.weigh(model(design.points.copy()))  # 2. f, as y = √W·f
    solution = solve(matrix, y)  # 5. min ‖c‖₁ subject to ‖Ac − y‖₂ ≤ ε

    if not solution.converged:
        warnings.warn(_why_unconverged(solution, y, solver, tolerance, rtol), ConvergenceWarning, stacklevel=2)
    return Expansion(basis, solution.coefficients, converged=solution.converged)


def bind_solver(
    solver: SolverChoice,
    tolerance: Tolerance,
    basis: Basis,
    design: Design,
    rng: np.random.Generator,
    objective: str,
    **options: Any,
) -> Callable[[Array, Array], Solution]:
    """Line 5 of Algorithm 1, as a function of A and y. The options are those of `make_solver`."""
    transform = choice("objective", objective, OBJECTIVES)(basis)
    return partial(make_solver(solver, tolerance, **options), transform=transform, basis=basis, design=design, rng=rng)


@lru_cache(maxsize=4)  # A study asks in every trial.
def mean_weight(basis: Basis) -> float:
    """The mean of W under the equilibrium measure, which is the mean square of the constant's column in √W·Φ."""
    space = space_of(basis)
    standard = space.equilibrium().draw(_MEAN_WEIGHT_POINTS, np.random.default_rng(0))
    return float(np.exp(space.log_weights(standard)).mean())


def warn_if_csa_misses(basis: Basis) -> None:
    """Warn if the constant's column is so short that ℓ1 minimisation will build the mean from other terms."""
    has_constant = not basis.indices.any(axis=1).all()
    if has_constant and mean_weight(basis) < MIN_MEAN_WEIGHT:
        remedy = "induced" if space_of(basis).inputs.marginals else "mc"
        message = f"CSA's points seldom fall where the inputs do (their mean weight is below {MIN_MEAN_WEIGHT})"
        warnings.warn(f'{message}, so the fit may be far off; use method="{remedy}"', AccuracyWarning, stacklevel=3)


def _why_unconverged(
    solution: Solution, y: Array, solver: SolverChoice, tolerance: Tolerance, rtol: float | None
) -> str:
    """The likely cause of a solve that did not converge, and the way out."""
    residual, n_terms = solution.residual, len(solution.coefficients)
    if rtol and is_feasible(residual, y, rtol * linalg.norm(y)) and not is_feasible(residual, y, solution.tolerance):
        message = f"the solve stopped as asked, at rtol={rtol:g} (residual {residual:.1e})"
        return f"{message}; leave rtol out for a certified answer"
    if is_regressor(solver):
        cause = "the regressor gave a ConvergenceWarning; allow it more iterations, or a larger penalty"
    elif len(y) > n_terms and tolerance == 0:
        cause = f"{n_terms} terms have no exact fit to {len(y)} samples; use solver='least_squares', or tolerance='cv'"
    else:
        cause = "the matrix is nearly singular, the solver stopped early, or no expansion fits this closely"
        cause += "; try tolerance='cv'"
    return f"the solve did not converge (residual {residual:.1e}, tolerance {solution.tolerance:.1e}): {cause}"
