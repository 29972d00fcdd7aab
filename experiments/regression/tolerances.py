"""How far each value of a trials table may move before it counts as changed."""

from collections.abc import Collection

import numpy as np
import pandas as pd

from csa.validation import Array

from ..config.experiment import Experiment

RTOL = 1e-7  # For what involves no solve. Quadratures and searches are good to about 1e-9.
OUTCOME_SENSITIVE = 1e-5  # With a larger `rounding`, a solve's success and its certificate could go either way.
ILL_CONDITIONED = 1e-2  # With a larger one, comparing its errors one by one says little.
_DESIGN_ATOL = 1e-9  # For means and logarithms of order one, which may be zero.
_COLUMN_ATOL = 1e-14  # Of a column's largest value: what cancellation leaves of a zero.
# A residual below the first must stay below the second, however ill-conditioned the problem.
_EXACT_FIT = 1e-12
_NEARLY_EXACT = 1e-4
# An error is a difference of nearly equal numbers, and inherits their noise. So `--rtol` is relative to the answer's
# size where the answer has moved at all. Elsewhere only the noise of the test values enters, and this share suffices.
_SHARE_IF_UNMOVED = 1e-3
_UNKNOWN_ROUNDING = 1e-8  # For tables of version 0.1, which had no such column.


def column_roles(rows: pd.DataFrame, experiment: Experiment, keys: Collection[str]) -> dict[str, str]:
    """The role of each column that is compared. `keys` are the columns that name a row."""
    filled = rows.columns[rows.notna().any()]
    return {name: experiment.check_role(name) for name in filled if name not in keys and experiment.is_compared(name)}


def as_floats(column: pd.Series) -> Array:
    """A column of numbers or flags, with NaN where it is empty."""
    return column.to_numpy(float, na_value=np.nan)


def are_numeric(*columns: pd.Series) -> bool:
    """Whether all hold numbers or flags."""
    return all(pd.api.types.is_numeric_dtype(column) for column in columns)


def rounding_of(rows: pd.DataFrame) -> Array:
    """For each row, the relative change that rounding alone could make in its solve."""
    if "rounding" in rows:
        return as_floats(rows["rounding"])
    uncertified = as_floats(rows["converged"]) == 0 if "converged" in rows else np.zeros(len(rows), bool)
    return np.where(uncertified, np.inf, _UNKNOWN_ROUNDING)


def allowed_change(
    rows: pd.DataFrame, name: str, role: str, rounding: Array, rtol: float | None, norm_moved: Array | bool = True
) -> Array:
    """How far each of the baseline's values may move, by default or with the user's `rtol`."""
    size = np.abs(as_floats(rows[name]))
    atol: Array | float
    if role == "residuals":
        atol = np.where(size < _EXACT_FIT, np.minimum(rounding, _NEARLY_EXACT), rounding)
    elif role in ("relative", "absolute"):
        atol = rounding * _solution_norm(rows, role)
    elif role == "like_error":
        atol = _change_like_error(rows, size, rounding)
    elif role == "design" or name == "basis_probe":
        atol = _DESIGN_ATOL
    else:
        atol = _COLUMN_ATOL * np.nanmax(size, initial=0.0)
    return atol + (RTOL * size if rtol is None else rtol * rtol_scale(rows, name, role, norm_moved))


def rtol_scale(rows: pd.DataFrame, name: str, role: str, norm_moved: Array | bool = True) -> Array:
    """What the user's `rtol` is relative to. Flags and counts are exact, whatever it is."""
    if not pd.api.types.is_float_dtype(rows[name]):
        return np.zeros(len(rows))
    size = np.abs(as_floats(rows[name]))
    if role in ("relative", "absolute", "like_error", "residuals", "design"):
        return size + np.where(norm_moved, 1.0, _SHARE_IF_UNMOVED) * _solution_norm(rows, role)
    return size


def _solution_norm(rows: pd.DataFrame, role: str) -> Array:
    """The norm of the coefficients for a value in the model's units, and 1 for one without units."""
    if role in ("absolute", "like_error") and "coefficient_norm" in rows:
        return np.fmax(as_floats(rows["coefficient_norm"]), np.finfo(float).tiny)
    return np.ones(len(rows))


def _change_like_error(rows: pd.DataFrame, size: Array, rounding: Array) -> Array:
    """The share of itself by which `error` may move. An exact fit's error may move by any factor, hence the cap."""
    error = as_floats(rows["absolute_error" if "absolute_error" in rows else "error"])
    norms = as_floats(rows["coefficient_norm"])
    if not np.isnan(size).all():  # A signed metric may be near zero by chance.
        size = np.fmax(size, np.nanmedian(size))
    with np.errstate(divide="ignore", invalid="ignore"):
        proportional = np.where(error > 0, size * rounding * norms / error, np.inf)
    return np.fmin(proportional, rounding * np.fmax(np.fmax(size, norms), 1.0))
