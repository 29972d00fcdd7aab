"""`fit` and `surrogate`: check the data, choose the transform, and say what is in doubt."""

import warnings
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from tqdm import tqdm

from ..basis import Basis
from ..expansion.expansion import Expansion
from ..inputs.joint import Inputs, as_inputs
from ..validation import AccuracyWarning, Array, Seed, choice, column_names, finite_array, integer, list_rows, point_array, real_array
from .assembly import Fitted, fit_outputs, in_output_units
from .diagnostics import check_support, far_points, gaps
from .limits import check_size
from .design import design

POOR_FIT = 0.1
TRANSFORMS = dict.fromkeys(("none", "log", "auto"))
_WORTH_THE_LOGARITHM = 0.8  # With less gain than this factor, exact moments and indices are worth more.
_CLEARLY_BETTER = 0.5
_EXACT = 1e-12
_UNRESOLVED_ABOVE = 1e-3
_QUIET_SECONDS = 5.0


def surrogate(
    model: Callable[[Array], ArrayLike],
    inputs: Any,
    n_samples: int,
    rng: Seed = None,
    *,
    degree: int | None = None,
    transform: str | None = None,
    vectorized: bool = True,
) -> Expansion:
    """Run a model at the points of a `design`, and `fit` the results. This is our own recipe, and not the paper's.

    To keep or extend the runs, call `design` and `fit` yourself.

    Parameters
    ----------
    model : callable
        It maps points of shape (samples, dimension) to values of shape (samples,) or (samples, outputs).
    inputs : dict, list or Correlated
        By name or in order: scipy distributions, lists of levels, constants or `Empirical` inputs.
    n_samples : int
        The number of model runs, at least 2.
    rng : int or numpy.random.Generator, optional
        The seed.
    degree : int, optional
        An upper limit on the total degree.
    transform : str, optional
        "none", "log" or "auto", as for `fit`.
    vectorized : bool
        With False, the model is called once for each run, with shape (dimension,).

    Returns
    -------
    Expansion
        The polynomial, with its statistics.

    Raises
    ------
    ValueError
        For a bad input or option, before the model runs; or if the model's values have the wrong shape.

    Warns
    -----
    AccuracyWarning
        If runs failed, if they do not cover the inputs, or if the estimated error exceeds 0.1.

    Examples
    --------
    >>> from scipy import stats
    >>> pce = surrogate(lambda x: x[:, 0] * x[:, 1], {"a": stats.norm(10, 0.1), "b": stats.uniform()}, 20, rng=0)
    >>> round(pce.mean, 8), pce.error_estimate < 1e-8
    (5.0, True)
    """
    marginals = as_inputs(inputs)
    _degree_limit(degree)  # Bad options are refused before the model, which may be costly, runs.
    _checked_transform(transform)
    planned = design(marginals, integer("n_samples", n_samples, 2), rng)
    points = planned.points.copy()
    values: Any = _run_at_once(model, points) if vectorized else [model(point) for point in points]
    if transform == "log" and np.any(real_array("the values", values) <= 0):
        message = "the model returned values that are not positive, so the fit does not take the logarithm"
        warnings.warn(message, AccuracyWarning, stacklevel=2)  # A refusal would throw the runs away.
        transform = None
    return fit(marginals, planned.points, values, planned.weights, degree=degree, transform=transform)


def _run_at_once(model: Callable[[Array], ArrayLike], points: Array) -> ArrayLike:
    hint = (
        f"The model was given all runs at once, with shape {points.shape}. If it takes one run at a time, pass "
        "vectorized=False"
    )
    try:
        values = model(points)
    except (TypeError, ValueError, IndexError) as error:
        error.args = (f"{error}. {hint}",)  # It keeps its class, which the caller may catch.
        raise
    if real_array("the values", values).shape[:1] != (len(points),):
        raise ValueError(f"the model's values have shape {np.shape(values)}, and not one row for each run. {hint}")
    return values


def fit(
    inputs: Any,
    points: ArrayLike,
    values: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    degree: int | None = None,
    output_names: Sequence[str] | None = None,
    transform: str | None = None,
) -> Expansion:
    """Fit an expansion to existing runs. Cross-validation chooses its terms, and estimates its error.

    Parameters
    ----------
    inputs : dict, list or Correlated
        By name or in order: scipy distributions, lists of levels, constants or `Empirical` inputs.
    points : array_like or table of shape (runs, dimension)
        A table is read by the inputs' names.
    values : array_like or table of shape (runs,) or (runs, outputs)
        A NaN or infinity marks a failed run, which is left out with a warning.
    weights : array_like of shape (runs,), optional
        Those of the `design`. Leave them out for points drawn from the inputs' own distribution.
    degree : int, optional
        An upper limit on the total degree.
    output_names : list of str, optional
        By default a table's column names, or else y1, y2 and so on.
    transform : str, optional
        "log" expands the logarithm of the outputs, which must be positive. That suits products and heavy tails. "auto"
        fits both ways, and takes the logarithm if it does clearly better. Either way, predictions and statistics are
        those of the outputs themselves.

    Returns
    -------
    Expansion
        The polynomial, with its statistics.

    Raises
    ------
    ValueError
        If the shapes do not match, a point is one that its input cannot have, or fewer than 2 distinct runs are left.

    Warns
    -----
    AccuracyWarning
        If runs failed, if they do not cover the inputs, or if the estimated error exceeds 0.1.
    """
    marginals = as_inputs(inputs)
    points = point_array(marginals.completed(points), len(marginals))
    check_support(marginals, points)
    if output_names is None:
        output_names = column_names(values)
    values, weights = _checked_values(values, len(points)), _checked_weights(weights, len(points))
    failed = ~np.isfinite(values.reshape(len(points), -1)).all(axis=1)
    if not np.any(~failed & (weights > 0)):
        raise ValueError("no run is left to fit: each has failed or has zero weight")
    if failed.any():
        message = f"left out {failed.sum()} failed run(s), at rows {list_rows(np.flatnonzero(failed))} (from 0)"
        warnings.warn(message, AccuracyWarning, stacklevel=2)
    kept = np.flatnonzero(~failed & (weights > 0))
    runs = points[kept], values[kept], weights[kept]
    return fit_checked(marginals, *runs, rows=kept, degree=degree, output_names=output_names, transform=transform)


def fit_checked(
    marginals: Inputs,
    points: Array,
    values: Array,
    weights: Array,
    *,
    rows: Array,
    degree: int | None,
    output_names: Sequence[str] | None,
    transform: str | None = None,
) -> Expansion:
    """Fit runs that are all usable. `rows` has the numbers by which the user knows them."""
    table = values.reshape(len(points), -1)
    check_size(len(points), len(marginals), table.shape[1])
    transform, positive = _checked_transform(transform), np.all(table > 0, axis=1)
    if transform == "log" and not positive.all():
        raise ValueError(f"the log transform needs positive outputs, unlike those of rows {list_rows(rows[~positive])}")
    layout = "fitting: {n} steps in {elapsed}"
    with tqdm(bar_format=layout, delay=_QUIET_SECONDS, mininterval=1.0, leave=False) as progress:
        fit_to = partial(fit_outputs, marginals, points, degree_limit=_degree_limit(degree), advance=progress.update)
        fits = {} if transform == "log" else {"none": fit_to(table, weights)}
        # Without "auto", the logarithm is tried only so that the warning of a poor fit can recommend it.
        in_doubt = not fits or fits["none"].error.max() > (_EXACT if transform == "auto" else POOR_FIT)
        if positive.all() and in_doubt:
            fits["log"] = in_output_units(marginals, fit_to(np.log(table), weights), table, weights)
    gain = _gain(fits)
    if transform == "auto":
        transform = "log" if gain < _WORTH_THE_LOGARITHM else "none"
    pce = _expansion(marginals, fits[transform], transform, output_names, is_flat=values.ndim == 1)
    influential = np.flatnonzero(weights > 1e-4 * weights.mean())  # A scheme may go far out, with tiny weights.
    doubts = (
        far_points(marginals, points[influential], rows[influential]),
        gaps(marginals, points, weights),
        _too_few_levels(fits[transform]),
        _poor_fit(pce, fits["log"] if transform == "none" and gain < _CLEARLY_BETTER else None),
    )
    for doubt in filter(None, doubts):
        warnings.warn(doubt, AccuracyWarning, stacklevel=3)
    return pce


def _gain(fits: dict[str, Fitted]) -> float:
    """The error with the logarithm over that without, as a geometric mean over the outputs; 1 if any suffers."""
    if len(fits) < 2:
        return 1.0
    ratios = (fits["log"].error + _EXACT) / (fits["none"].error + _EXACT)
    return 1.0 if ratios.max() > 1 / _WORTH_THE_LOGARITHM else float(np.exp(np.mean(np.log(ratios))))


def _expansion(
    marginals: Inputs, fitted: Fitted, transform: str, names: Sequence[str] | None, *, is_flat: bool
) -> Expansion:
    arrays = fitted.coefficients, fitted.error, fitted.validation, fitted.spread
    coefficients, error, validation, spread = (array[..., 0] if is_flat else array for array in arrays)
    return Expansion(
        Basis(marginals, indices=fitted.indices),
        coefficients,
        converged=bool(fitted.error.max() <= POOR_FIT),
        output_names=names,
        error_estimate=error,
        validation=validation,
        transform=transform,
        n_runs=fitted.n_runs,
        observed_std=spread,
    )


def _checked_transform(transform: str | None) -> str:
    choice("transform", "none" if transform is None else transform, TRANSFORMS)
    return transform or "none"


def _degree_limit(degree: int | None) -> int:
    return 10**6 if degree is None else integer("degree", degree, 1)


def _checked_values(values: ArrayLike, n_runs: int) -> Array:
    array = real_array("the values", values)
    if array.shape[:1] != (n_runs,) or array.ndim > 2 or not array.size:
        raise ValueError(f"the values must have shape ({n_runs},) or ({n_runs}, outputs), not {array.shape}")
    return array


def _checked_weights(weights: ArrayLike | None, n_runs: int) -> Array:
    array = np.ones(n_runs) if weights is None else finite_array("weights", weights)
    if array.shape != (n_runs,) or np.any(array < 0):
        raise ValueError(f"the weights must be {n_runs} numbers, none of them negative")
    return array


def _too_few_levels(fitted: Fitted) -> str | None:
    if not fitted.unresolved or fitted.error.max() < _UNRESOLVED_ABOVE:
        return None
    return (
        f"the runs have too few different values of {list_rows(fitted.unresolved)} to show what the model does between "
        "them. The error estimate allows for that only roughly; add runs from a design"
    )


def _poor_fit(pce: Expansion, of_logarithm: Fitted | None) -> str | None:
    errors = np.atleast_1d(pce.error_estimate)
    if not len(poor := np.flatnonzero(errors > POOR_FIT)):
        return None
    size = f"{errors.max():.0%} of" if errors.max() < 10 else f"{errors.max():.1e} times"
    advice = "The model may be noisy or not smooth; more runs may help"
    if pce.transform == "log":
        advice = 'The logarithm may not suit this model, or may stray beyond the runs; try transform="auto"'
    if of_logarithm is not None:
        advice = f'With transform="log" (--transform log) it would be about {of_logarithm.error.max():.1e}'
    return (
        f"poor fit for {list_rows([pce.output_names[k] for k in poor])}: the estimated error is up to "
        f"{size} the standard deviation. {advice}"
    )
