"""The paper's Algorithm 1.

References
----------
J. D. Jakeman, A. Narayan and T. Zhou, "A generalized sampling and preconditioning scheme for sparse approximation of
    polynomial chaos expansions", SIAM J. Sci. Comput. 39(3), 2017.
"""

import dataclasses
import warnings
from collections.abc import Callable
from functools import partial

from numpy.typing import ArrayLike

from .basis import Basis
from .expansion.expansion import Expansion
from .sampling import Sampler, sample
from .solvers import Solution, SolverChoice, Tolerance, basis_pursuit, check_options, is_regressor, with_extras
from .theory import gramian_spectrum
from .validation import Array, ConvergenceWarning, Seed, choice, generator

Model = Callable[[Array], ArrayLike]

# For each objective, the matrix T such that it is ‖T⁻¹c‖₁; None stands for the identity.
OBJECTIVES: dict[str, Callable[[Basis], Array | None]] = {
    "plain": lambda basis: None,
    "gramian": lambda basis: gramian_spectrum(basis)[0],
}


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

    It is the paper's Algorithm 1: `sample`, run the model, weight the rows, and call `basis_pursuit`.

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
    rng = generator(rng)
    design = sample(basis, n_samples, method=method, rng=rng)
    matrix = design.matrix(basis)
    # Whatever can be refused is refused before the model, which may be costly, runs.
    check_options(solver, tolerance, rtol, max_steps)
    transform = choice("objective", objective, OBJECTIVES)(basis)
    y = design.weigh(model(design.points.copy()))

    bound_solver = with_extras(solver, basis, design, rng, transform)
    solve = partial(basis_pursuit, solver=bound_solver, scale_columns=scale_columns, rtol=rtol, max_steps=max_steps)
    solution = solve_transformed(solve, matrix, y, tolerance, transform)
    if not solution.converged:
        advice = _advice(solver, n_samples, len(basis), tolerance)
        message = f"the solve did not converge (residual {solution.residual:.1e}, tolerance {solution.tolerance:.1e})"
        warnings.warn(f"{message}: {advice}", ConvergenceWarning, stacklevel=2)
    return Expansion(basis, solution.coefficients, converged=solution.converged)


def _advice(solver: SolverChoice, n_samples: int, n_terms: int, tolerance: Tolerance) -> str:
    """The likely cause of a solve that did not converge, and the way out."""
    if is_regressor(solver):
        return "the regressor gave a ConvergenceWarning; allow it more iterations, or a larger penalty"
    if n_samples > n_terms and tolerance == 0:
        return (
            f"{n_terms} terms have no exact fit to {n_samples} samples; use solver='least_squares', or tolerance='cv'"
        )
    return (
        "the matrix is nearly singular, the solver stopped early, or no expansion fits this closely; try tolerance='cv'"
    )


def solve_transformed(
    solve: Callable[[Array, Array, Tolerance], Solution],
    matrix: Array,
    y: Array,
    tolerance: Tolerance,
    transform: Array | None,
) -> Solution:
    """Minimise ‖T⁻¹c‖₁, by solving for T⁻¹c."""
    if transform is None:
        return solve(matrix, y, tolerance)
    solution = solve(matrix @ transform, y, tolerance)
    return dataclasses.replace(solution, coefficients=transform @ solution.coefficients)
