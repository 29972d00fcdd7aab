"""Every built-in metric. To add one, write a function of a `FittedTrial` under `@metric`.

A kind's columns are in the order of this file, and its first metric with a label is its default one.
"""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from csa.basis import space_of, standard_points
from csa.basis.spaces import ProductSpace
from csa.theory import error_bound
from csa.validation import Array, check_choice, choice

from . import conditioning
from .metric import CHECK_ROLES, Aggregator, FittedTrial, Metric
from .problem import error_scale_of, log_basis_norm, required_samples, root_mean_square

if TYPE_CHECKING:
    import pandas as pd

Compute = Callable[[FittedTrial], Any]

_ACCURACY = ("diffusion", "convergence")
# Kinds of trial that solve a linear system, that draw a design, and that report moments.
_SOLVING = (*_ACCURACY, "compressible", "transition")
_SAMPLING = (*_SOLVING, "sampling")
_WITH_MOMENTS = ("convergence", "surrogate")

# By the name of the kind of trial.
METRICS: dict[str, list[Metric]] = {kind: [] for kind in (*_SAMPLING, "surrogate", "gramian", "coherence")}

# Fields that several metrics have in common.
_LOWER_ON_LOG_AXIS: dict[str, Any] = {"better": "lower", "log": True}
_RELATIVE_ERROR: dict[str, Any] = _LOWER_ON_LOG_AXIS | {"floor": 1e-14, "check": "relative"}
_ABSOLUTE_ERROR: dict[str, Any] = _LOWER_ON_LOG_AXIS | {"floor": 1e-15, "check": "absolute"}
_ERROR_IN_MODELS_UNITS: dict[str, Any] = _ABSOLUTE_ERROR | {"floor_unit": "model_probe"}

_MAX_SOBOL_INDICES = 20
_QUANTILE_POINTS = 2000
_TAIL_PROBABILITY = 0.002
_SAMPLES_PER_NONZERO = 5  # What ℓ1 needs for each non-zero term in the transition plots, for M/N of a fifth or more.


def declare(name: str, *kinds: str, **fields: Any) -> None:
    """Give these kinds a metric with these fields of `Metric`. Without `compute`, they fill its column themselves."""
    fields.setdefault("column", name)
    declared = Metric(name=name, **fields)
    check_choice(f"direction for the metric {name}", declared.better or "lower", ("lower", "higher"))
    check_choice(f"role for the metric {name}", declared.check, CHECK_ROLES)
    for kind in kinds:
        others = choice(f"kind of trial for the metric {name}", kind, METRICS)
        if any(other.name == name or other.summary.keys() & declared.summary.keys() for other in others):
            raise ValueError(f"in {kind}, another metric has the name {name}, or one of its summary's columns")
        others.append(declared)


def metric(*kinds: str, name: str | None = None, **fields: Any) -> Callable[[Compute], Compute]:
    """Declare the function below as a metric of these kinds, under its own name unless another is given."""

    def register(compute: Compute) -> Compute:
        declare(name or compute.__name__, *kinds, compute=compute, **fields)
        return compute

    return register


# Statistics for the summary, beside pandas' own.


def _error_quantile(level: float) -> Aggregator:
    return lambda trials, group: trials["error"].groupby(group).quantile(level)


def _count_false(column: str) -> Aggregator:
    return lambda trials, group: trials[column].eq(False).fillna(False).astype(int).groupby(group).sum()


def _count_above_bound(trials: "pd.DataFrame", group: "pd.Series") -> "pd.Series":
    return (trials["error"] > trials["bound"]).groupby(group).sum()


def _median_error_unless_walked(trials: "pd.DataFrame", group: "pd.Series") -> "pd.Series":
    """The cells that a walk solves are no fair sample of errors."""
    is_walked = trials["inferred"].groupby(trials["case"]).transform("any")
    return trials["error"].astype(float).mask(is_walked).groupby(group).median()


_QUARTILES = {"q25": _error_quantile(0.25), "median": _error_quantile(0.5), "q75": _error_quantile(0.75)}


# Errors of the predictions.


@metric(*_SAMPLING, check="fixed")
def n_terms(trial: FittedTrial) -> int | None:
    return None if trial.fit.matrix is None else trial.fit.matrix.shape[1]


@metric("surrogate", label="Relative error", **_RELATIVE_ERROR, summary=_QUARTILES)
@metric("convergence", label="Relative error", **_RELATIVE_ERROR, limit="model_floor", summary=_QUARTILES)
@metric("diffusion", label="Root-mean-square error", **_ERROR_IN_MODELS_UNITS, limit="model_floor", summary=_QUARTILES)
def error(trial: FittedTrial) -> float:
    return absolute_error(trial) / trial.error_scale


@metric("convergence", label="Root-mean-square error", **_LOWER_ON_LOG_AXIS, check="absolute")
def absolute_error(trial: FittedTrial) -> float:
    return root_mean_square(trial.test_errors)


def _error_metric(label: str) -> Callable[[Compute], Compute]:
    """Declare a metric of the accuracy studies that is relative where `error` is."""

    def register(compute: Compute) -> Compute:
        summary = {f"median_{compute.__name__}": "median"}
        metric("diffusion", label=label, **_ERROR_IN_MODELS_UNITS, summary=summary)(compute)
        metric(*_WITH_MOMENTS, label=f"{label}, relative", **_RELATIVE_ERROR, summary=summary)(compute)
        return compute

    return register


# Both moments are taken at the same test points for the fit and the model, so that their sampling errors cancel.
@_error_metric("Error of the mean")
def mean_error(trial: FittedTrial) -> float:
    return abs(float(trial.test_errors.mean())) / trial.error_scale


@_error_metric("Error of the standard deviation")
def std_error(trial: FittedTrial) -> float:
    return abs(_deviation(trial.predictions) - _deviation(trial.test_set.values)) / trial.error_scale


@_error_metric("Largest error at a test point")
def max_error(trial: FittedTrial) -> float:
    return float(np.abs(trial.test_errors).max()) / trial.error_scale


def _deviation(values: Array) -> float:
    return root_mean_square(values - values.mean())


@metric(
    "surrogate", label="Estimated relative error", log=True, check="relative", summary={"median_estimate": "median"}
)
def error_estimate(trial: FittedTrial) -> float | None:
    return None if trial.expansion is None else trial.expansion.error_estimate


# Errors of recovered coefficients.

declare(
    "area",
    "transition",
    column="success",
    label="Share of the plot recovered",
    better="higher",
    over=("n_samples",),
    check="outcomes",
    summary={"success_rate": "mean"},
)
declare("inferred", "transition", check="bookkeeping", summary={"solved": _count_false("inferred")})
declare("audited", "transition", check="bookkeeping", summary={"audited": "sum"})
declare("disagreed", "transition", check="bookkeeping", summary={"disagreed": "sum"})


@metric("compressible", name="error", label="Error of the coefficients", **_ABSOLUTE_ERROR, summary=_QUARTILES)
@metric(
    "transition",
    name="error",
    label="Error at the lowest sparsity",
    **_LOWER_ON_LOG_AXIS,
    floor=1e-15,
    over=("n_samples",),
    at_least="sparsity",
    check="relative",
    summary={"median_error": _median_error_unless_walked},
)
def coefficient_error(trial: FittedTrial) -> float:
    return coefficient_distance(trial) / trial.error_scale


@metric("transition", name="absolute_error", check="absolute")
def coefficient_distance(trial: FittedTrial) -> float:
    assert trial.coefficients is not None and trial.true_coefficients is not None
    return float(np.linalg.norm(trial.coefficients - trial.true_coefficients))


@metric(
    "compressible",
    label="Bound of Theorem 1",
    log=True,
    check="absolute",
    summary={"bound": "median", "above_bound": _count_above_bound},
)
def bound(trial: FittedTrial) -> float:
    """At the largest sparsity for which the trial has the samples that the theorem asks for."""
    sparsity = int(np.sum(required_samples(trial.settings) <= len(trial.fit.design)))
    return _error_bound(trial, sparsity, row_scale=1.0)


@metric("compressible", label="Sharpened bound", log=True, check="absolute", summary={"sharp_bound": "median"})
def sharp_bound(trial: FittedTrial) -> float:
    """Errors do not grow with M, as ε does: the usual statement of such bounds divides the rows by √M."""
    n_samples = len(trial.fit.design)
    return _error_bound(trial, n_samples // _SAMPLES_PER_NONZERO, row_scale=math.sqrt(n_samples))


def _error_bound(trial: FittedTrial, sparsity: int, row_scale: float) -> float:
    fit = trial.fit
    assert fit.solution is not None and trial.true_coefficients is not None
    epsilon = max(fit.solution.tolerance, fit.noise_norm)
    return error_bound(trial.problem.basis, trial.true_coefficients, sparsity, epsilon / row_scale)


# The solve.


@metric(*_ACCURACY, label="Relative residual", log=True, floor=1e-17, check="residuals")
@metric("compressible", "transition", check="residuals")
def residual(trial: FittedTrial) -> float | None:
    return trial.fit.relative_residual


@metric(*_SOLVING, check="absolute")
def tolerance(trial: FittedTrial) -> float | None:
    return None if trial.fit.solution is None else float(trial.fit.solution.tolerance)


@metric(*_SOLVING, check="outcomes", summary={"unconverged": _count_false("converged")})
def converged(trial: FittedTrial) -> bool | None:
    """An approximator's own expansion may say that its solve failed. For one from `csa.fit` that means a poor fit."""
    if trial.fit.solution is not None:
        return bool(trial.fit.solution.converged)
    if trial.expansion is None or trial.expansion.error_estimate is not None:
        return None
    return bool(trial.expansion.converged)


@metric(*_SOLVING, "surrogate", check="absolute")
def coefficient_norm(trial: FittedTrial) -> float:
    """In an orthonormal basis this is the function's root mean square, which serves for other predictors."""
    if trial.coefficients is None:
        return root_mean_square(trial.predictions)
    return float(np.hypot.reduce(trial.coefficients))


@metric("diffusion", "compressible", "surrogate")
def rounding(trial: FittedTrial) -> float:
    """How far another CPU may move the result, as `check` uses it. A transition has its own way to this."""
    fit = trial.fit
    if fit.matrix is not None and fit.solution is not None:
        return conditioning.of_fit(trial.settings, fit.matrix, fit.solution.coefficients)
    relative_error = absolute_error(trial) / error_scale_of(trial.test_set.values)
    return conditioning.of_approximator(trial.settings, max(relative_error, error_estimate(trial) or 0.0))


@metric("convergence", name="rounding")
def rounding_of_relative_error(trial: FittedTrial) -> float:
    """Rounding goes with the function's size, and the relative error with its spread."""
    return rounding(trial) * max(coefficient_norm(trial) / trial.error_scale, 1.0)


# Costs. Those of time and steps differ between CPUs, so `check` ignores them.


@metric(*_ACCURACY, label="Seconds for the solve", **_LOWER_ON_LOG_AXIS, check="ignored")
@metric("transition", label="Seconds for a solve", **_LOWER_ON_LOG_AXIS, check="ignored")
@metric("compressible", check="ignored")
def solve_seconds(trial: FittedTrial) -> float | None:
    return None if trial.fit.solve_seconds is None else round(trial.fit.solve_seconds, 6)


@metric(*_ACCURACY, label="Steps of the solve", better="lower", check="ignored")
@metric("transition", label="Steps of a solve", better="lower", check="ignored")
@metric("compressible", check="ignored")
def solve_steps(trial: FittedTrial) -> int | None:
    return None if trial.fit.solution is None else int(trial.fit.solution.steps)


@metric(*_ACCURACY, "surrogate", label="Seconds for the whole fit", **_LOWER_ON_LOG_AXIS, check="ignored")
def fit_seconds(trial: FittedTrial) -> float | None:
    return None if trial.fit.fit_seconds is None else round(trial.fit.fit_seconds, 6)


@metric(*_ACCURACY, label="Model runs", better="lower")
def model_runs(trial: FittedTrial) -> int:
    return len(trial.fit.design)


# The model and the basis, by numbers in which `check` sees a change of either.


@metric(*_ACCURACY, check="ignored", summary={"model_floor": "max"})
def model_floor(trial: FittedTrial) -> float:
    return trial.test_set.model_floor / trial.error_scale


@metric(*_ACCURACY, "surrogate", check="fixed")
def model_probe(trial: FittedTrial) -> float:
    return trial.test_set.model_probe


@metric(*_SAMPLING, check="fixed")
def basis_probe(trial: FittedTrial) -> float:
    return log_basis_norm(trial.settings)


# The design, by numbers in which `check` sees a changed sampler or weights. With ε = 0 a solution ignores the weights.


def _design_metric(label: str = "", *, in_every_kind: bool = False) -> Callable[[Compute], Compute]:
    """Declare a statistic of the design. Only `experiment=sampling` shows it, and has its mean in the summary."""

    def register(compute: Compute) -> Compute:
        metric("sampling", label=label, check="design", summary={compute.__name__: "mean"})(compute)
        if in_every_kind:
            metric(*_SOLVING, check="design")(compute)
        return compute

    return register


def _standard_points(trial: FittedTrial) -> Array:
    return standard_points(trial.problem.basis, trial.fit.design.points)


@_design_metric("Root mean square of the standardised points", in_every_kind=True)
def point_rms(trial: FittedTrial) -> float:
    return float(np.sqrt(np.mean(_standard_points(trial) ** 2)))


@_design_metric("Mean of the standardised points", in_every_kind=True)
def point_mean(trial: FittedTrial) -> float:
    return float(_standard_points(trial).mean())


@_design_metric(in_every_kind=True)
def log_row_norm(trial: FittedTrial) -> float | None:
    """The mean over the matrix's rows of log₁₀ of their root mean square."""
    matrix = trial.fit.matrix
    if matrix is None:
        return None
    mean_squares = np.einsum("ij,ij->i", matrix, matrix) / matrix.shape[1]
    return float(np.mean(np.log10(np.clip(mean_squares, 1e-300, 1e300))) / 2)


@_design_metric()
def point_low(trial: FittedTrial) -> float:
    return float(np.quantile(_standard_points(trial), _TAIL_PROBABILITY))


@_design_metric()
def point_high(trial: FittedTrial) -> float:
    return float(np.quantile(_standard_points(trial), 1 - _TAIL_PROBABILITY))


@_design_metric()
def point_size(trial: FittedTrial) -> float:
    """Of the points in the user's units, whatever their scale."""
    return float(np.mean(np.arcsinh(trial.fit.design.points) ** 2))


@metric("sampling", label="Coherence", **_LOWER_ON_LOG_AXIS, summary={"median_coherence": "median"})
def coherence(trial: FittedTrial) -> float:
    """The largest squared entry of √W·Φ. For CSA it rises to L(n) with the number of samples."""
    assert trial.fit.matrix is not None
    return float(np.abs(trial.fit.matrix).max() ** 2)


# Rounding moves it by a share that grows with itself, so `check` leaves the matrix to the numbers above.
@metric(
    "sampling",
    label="Condition number",
    **_LOWER_ON_LOG_AXIS,
    check="ignored",
    summary={"median_condition_number": "median"},
)
def condition_number(trial: FittedTrial) -> float:
    """The largest singular value of √W·Φ over the least of its min(M, N)."""
    assert trial.fit.matrix is not None
    return float(np.linalg.cond(trial.fit.matrix)) if np.isfinite(trial.fit.matrix).all() else math.inf


@_design_metric()
def point_dependence(trial: FittedTrial) -> float:
    """Spearman's correlation of the first and the last input's sizes."""
    sizes = np.abs(_standard_points(trial)[:, [0, -1]])
    centred_ranks = np.argsort(np.argsort(sizes, axis=0), axis=0) / len(sizes) - 0.5
    return float(12 * np.mean(centred_ranks.prod(axis=1)))


@_design_metric("Mean logarithm of the weights")
def log_weight(trial: FittedTrial) -> float:
    return float(np.mean(trial.fit.design.log_weights))


# Statistics of the predictor. An expansion's are exact, and those of any other are taken at the test points.


@metric(*_WITH_MOMENTS, check="absolute")
def mean(trial: FittedTrial) -> float:
    return float(trial.predictions.mean() if trial.expansion is None else trial.expansion.mean)


@metric(*_WITH_MOMENTS, check="absolute")
def std(trial: FittedTrial) -> float:
    if trial.expansion is None:
        return _deviation(trial.predictions)
    return math.sqrt(trial.expansion.variance)  # Its `std` enters the indices, so both are guarded.


@metric(*_WITH_MOMENTS, column="sobol_*", check="relative")
def sobol_indices(trial: FittedTrial) -> dict[str, float] | None:
    """Of the first few inputs, which count from 1, if they are independent."""
    expansion = trial.expansion
    if expansion is None or not isinstance(space := space_of(expansion.basis), ProductSpace) or space.inputs.copula:
        return None
    row: dict[str, float] = {}
    for name, indices in ("sobol_first", expansion.sobol_first), ("sobol_total", expansion.sobol_total):
        row |= {f"{name}_{j}": index for j, index in enumerate(indices[:_MAX_SOBOL_INDICES], start=1)}
    if expansion.basis.dimension > 1:
        row["sobol_pairs"] = expansion.sobol_second.sum() / 2
        row["sobol_pair_1_2"] = expansion.sobol_index(0, 1)
    return row


@metric("surrogate", check="absolute")
def upper_decile(trial: FittedTrial) -> Any:
    return None if trial.expansion is None else trial.expansion.quantiles(0.9, n_samples=_QUANTILE_POINTS)


# The paper's theory, which needs no fit.

declare("n_terms", "gramian", "coherence", check="fixed")
declare("norm", "gramian", label=r"$\Vert R^{-1/2}\Vert_1$", check="fixed")
declare("min_eigenvalue", "gramian", label=r"$\lambda_{\min}(R)$", check="fixed")
declare("coherence", "coherence", label="Coherence $L(n)$ of CSA", log=True, check="fixed")
declare("sample_count", "coherence", label="Samples that Theorem 1 asks for", log=True, check="fixed")
declare("proven_exponent", "coherence", check="fixed")
