"""For the packaged baseline alone: the library's public functions that no experiment calls, each as one number."""

import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import stats

import csa
from csa.validation import Array

from .kind import Kind
from .settings import Columns, Settings, TrialId, streams

NamedValues = Iterator[tuple[str, Any]]

_FIT_RTOL = 1e-6  # Of the fits, whose errors are far larger.


def _checksum(values: Any) -> float:
    """It moves if any entry does, or if two change places."""
    flat = np.ravel(np.asarray(values, float))
    return float((np.abs(flat) + flat / 2) @ (2 + np.cos(np.arange(len(flat)))))


def _model(points: Array) -> Array:
    return np.exp(points[:, 0] / 3) / (2 + np.sin(points[:, 1]))


def _bases(rng: np.random.Generator) -> NamedValues:
    basis = csa.Basis([stats.gamma(3, 1, 0.5), stats.beta(2, 3)], 3)
    points = csa.sample(basis, 9, "mc", rng).points
    yield "basis", [basis(points), basis.weighted(points), csa.Design(points, points[:, 1]).matrix(basis)]
    yield "christoffel", basis.christoffel(points)
    yield "sampled_gramian", csa.gramian(basis, n_samples=50, rng=rng)
    yield "norms_of_many_inputs", csa.gramian_norms(csa.Basis([stats.norm()] * 4, 1))
    for name, family in ("freud", csa.Freud(2.5)), ("half_freud", csa.HalfFreud(1.3, 0.4)):
        levels = rng.random(5)
        yield name, [family.equilibrium_pdf(2 * levels - 0.2, 6), family.cdf(levels), family.ppf(levels)]
    inputs = [stats.exponnorm(1.5), stats.cosine(), stats.truncnorm(-1, 2), stats.weibull_min(0.8), stats.pareto(3)]
    yield "other_inputs", csa.sample(csa.Basis(inputs, 2), 9, "induced", rng).points


def _solvers(rng: np.random.Generator) -> NamedValues:
    # A long path, on which the homotopy changes over to the tableau; and rows far from unit length.
    matrix, y = rng.standard_normal((300, 500)), rng.standard_normal(300)
    short = matrix[:8, :20] * np.geomspace(1e-60, 1, 8)[:, None]
    solutions = {
        "long_path": csa.basis_pursuit(matrix, y),
        "uneven_rows": csa.basis_pursuit(short, short[:, 3] - short[:, 5]),
        "huge_entries": csa.basis_pursuit(1e90 * matrix[:8, :20], 1e90 * y[:8], 1e89),
        "own_solver": csa.basis_pursuit(matrix[:8, :20], y[:8], 0.1, solver=csa.basis_pursuit, scale_columns=True),
    }
    for name, solution in solutions.items():
        yield name, [*solution.coefficients, solution.converged]
    basis = csa.Basis([stats.norm(), stats.uniform()], 5)
    for objective in "plain", "gramian":
        pce = csa.approximate(_model, basis, 14, rng=rng, tolerance=1e-3, objective=objective)
        yield f"approximate_{objective}", [*pce.coefficients, pce.converged]


def _fits(rng: np.random.Generator) -> NamedValues:
    inputs = [stats.norm(), stats.uniform(0, 3)]
    design = csa.design(inputs, 6, rng, extend=csa.design(inputs, 14, rng))
    yield "design", [*design.points.T, design.weights]
    points, weights = np.vstack([design.points, design.points[:2]]), np.append(design.weights, [0.5, 2.0])
    # Enough outputs that they are fitted in groups, some of them noisy; and two runs are repeated.
    values = (points[:, :1] + np.linspace(0.5, 1.5, 10)) * points[:, 1:]
    values += rng.standard_normal(values.shape) * np.tile([1e-3, 1.0], 5)
    pce = csa.fit(inputs, points, values, weights)
    yield "fit_moments", [pce.mean, pce.std, pce.error_estimate, *pce.quantiles([0.2, 0.7], n_samples=200)]
    yield "fit_indices", [*pce.sobol_first, *pce.sobol_total, *pce.sobol_second[0]]
    yield "fit_validation", pce.validation
    grid = np.mgrid[-2:2:6j, 0:3:3j].reshape(2, -1).T  # Runs that share their levels.
    pce = csa.fit(inputs, grid, _model(2 * grid) + 0.01 * rng.random(len(grid)), transform="log")
    errors = [pce.error_estimate, pce.sampling_error("std"), pce.sampling_error("quantiles", 0.5)]
    yield "fit_logarithm", [pce.mean, pce.std, *errors, *pce.sobol_first, *pce.sobol_total, pce.sobol_index(0, 1)]
    # The logarithm is worth choosing for the first of these, and not for the second.
    x1, x2 = design.points.T
    for name, exact in ("exponential", np.exp(x1 + x2 - x1**2 / 4)), ("polynomial", 1 + x1**2 * x2):
        pce = csa.fit(inputs, design.points, exact * (1 + 0.01 * rng.random(len(exact))), transform="auto")
        yield f"fit_auto_{name}", [pce.transform == "log", pce.mean, pce.variance, pce.error_estimate]


def _other_inputs(rng: np.random.Generator) -> NamedValues:
    measured = csa.Empirical(rng.lognormal(0, 0.7, 30))
    finite = {"n": stats.poisson(2), "k": measured, "d": {1: 0.7, 2: 0.2, 5: 0.1}, "g": 2.0}
    basis = csa.Basis(finite, 9)
    points = np.vstack([csa.sample(basis, 5, method, rng).points for method in ("mc", "csa", "induced")])
    yield "finite_basis", [*points.ravel(), *basis.christoffel(points + np.array([0.5, 0.1, 0.5, 0]))]
    few = csa.surrogate(_model, [range(5), stats.binom(3, 0.4)], 14, rng)
    yield "few_combinations", [few.mean, few.std, few.error_estimate]
    correlation = np.eye(3) + 0.6 * np.eye(3)[::-1] * [1, 0, 1]
    for name, law in ("normal", stats.lognorm(0.3)), ("uniform", stats.uniform()):
        pce = csa.surrogate(_model, csa.Correlated([stats.norm(), measured, law], correlation), 24, rng)
        yield f"correlated_{name}", [pce.mean, *pce.interval("std"), *pce.sobol_table().to_numpy().ravel()]
        yield f"gradient_{name}", pce.gradient([0.3, 1.1, 0.8])
    like_a_fit: dict[str, Any] = {"error_estimate": 0.01, "n_runs": 20, "observed_std": 2.0}
    exact = csa.Expansion(csa.Basis([stats.norm(), stats.uniform()], 1), [1, 2, 1], **like_a_fit)
    yield "probability", np.log([exact.probability(above=limit, n_samples=4096, rng=rng) for limit in (2, 10)])


def _sensitivities(rng: np.random.Generator) -> NamedValues:
    histogram = stats.rv_histogram(([1, 3, 2], [0.0, 0.5, 2.0, 3.0]), density=False)
    basis = csa.Basis([stats.norm(1, 2), histogram, stats.uniform()], 2)
    coefficients = rng.standard_normal((len(basis), 2)) / 10
    exact = csa.Expansion(basis, coefficients)
    yield "histogram_input", csa.sample(basis, 5, "induced", rng).points
    yield "gradient", exact.gradient([0.3, 1.1, 0.8])
    yield "group_indices", exact.sobol_group(0, 2)
    yield "indices_of_all_outputs", exact.sobol_weighted
    # The indices of an exponential have no closed form, and are sampled.
    yield "sampled_pair_indices", csa.Expansion(basis, coefficients[:, 0], transform="log").sobol_second


def _own_solvers(rng: np.random.Generator) -> NamedValues:
    from sklearn.linear_model import Ridge

    basis = csa.Basis([stats.norm(), stats.uniform()], 3)
    yield "regressor", csa.approximate(_model, basis, 14, rng=rng, solver=Ridge(0.1)).coefficients
    matrix = rng.standard_normal((15, 6))
    y = matrix[:, 0] + 0.1 * rng.standard_normal(15)
    solution = csa.basis_pursuit(matrix, y, "cv", solver=csa.basis_pursuit)
    yield "own_solver_cross_validated", [*solution.coefficients, solution.tolerance]


class Library(Kind):
    keys = ("seed",)

    def trial(self, settings: Settings, trial_id: TrialId, shared: Any) -> Columns:
        functions = _bases, _solvers, _fits, _other_inputs, _sensitivities, _own_solvers
        parts = zip(functions, streams("library", settings, trial_id, len(functions)), strict=True)
        with warnings.catch_warnings(action="ignore", category=csa.AccuracyWarning):
            row = {name: [_checksum(values)] for part, rng in parts for name, values in part(rng)}
        return row | {"rounding": [_FIT_RTOL]}
