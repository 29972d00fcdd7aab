"""Whether two runs of the same trials agree: the one rule of `check`, `merge` and `Results.rerun`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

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
# The error and the norm show how far a fit has moved in just two directions. In another it may be this much further.
_UNSEEN_FACTOR = 1e3
_EPSILON = np.finfo(float).eps
_UNKNOWN_ROUNDING = 1e-8  # For a kind of trial that has no such column.
_BOUNDS = ("rounding", "coefficient_norm")  # The columns that a row's tolerances follow from.


@dataclass(frozen=True)
class Agreement:
    """The rows of the trials that two tables share, in one order, and how far each value has moved."""

    old: pd.DataFrame
    new: pd.DataFrame
    trial_of: Array  # For each row, a number for its trial.
    roles: dict[str, str]  # Of each column that is compared.
    tolerance_used: dict[str, Array]  # For each of those that `new` has, each row's change over its tolerance.
    unpaired_rows: pd.Index  # The rows of shared trials that only one table has.

    def count_trials(self, rows: Array | slice = slice(None)) -> int:
        """The number of trials that these rows belong to."""
        return len(set(self.trial_of[rows]))


def compare_rows(
    experiment: Experiment, old: pd.DataFrame, new: pd.DataFrame, trial_keys: Sequence[str], rtol: float | None = None
) -> Agreement:
    """Pair the rows of two tables of one case, whose columns `trial_keys` name a trial, and measure each change.

    Two values agree if `tolerance_used` is at most 1. The tolerances follow from `old`, since a fault may make a solve
    look ill-conditioned; those of `new` count only if `old` has no `rounding`.
    """
    keys = [*trial_keys, *(key for key in experiment.row_keys if key in old and key in new)]
    filled = old.columns[old.notna().any()]
    roles = {name: experiment.check_role(name) for name in filled if name not in keys and experiment.is_compared(name)}

    old_trials = pd.MultiIndex.from_frame(old[list(trial_keys)])
    new_trials = pd.MultiIndex.from_frame(new[list(trial_keys)])
    old = _indexed(old[old_trials.isin(new_trials)], keys)
    new = _indexed(new[new_trials.isin(old_trials)], keys)
    unpaired_rows = old.index.symmetric_difference(new.index)
    old, new = old.align(new, join="inner", axis=0)
    if "rounding" not in old:
        old = old.assign(**{name: new[name] for name in _BOUNDS if name in new and name not in old})

    trial_of = old.groupby(level=list(trial_keys)).ngroup().to_numpy()
    is_sensitive = np.isin(trial_of, trial_of[rounding_of(old) > OUTCOME_SENSITIVE])
    used = {name: _tolerance_used(old, new, name, roles, is_sensitive, rtol) for name in roles if name in new}
    return Agreement(old, new, trial_of, roles, used, unpaired_rows)


def _indexed(table: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """Rows that share all their keys are told apart by their order."""
    return table.assign(row=table.groupby(keys, dropna=False).cumcount()).set_index([*keys, "row"])


def _tolerance_used(
    old: pd.DataFrame, new: pd.DataFrame, name: str, roles: Mapping[str, str], is_sensitive: Array, rtol: float | None
) -> Array:
    """0 where a row cannot be compared. `is_sensitive` marks the trials in which rounding can decide an outcome."""
    if not are_numeric(old[name], new[name]):
        return np.where(old[name].astype(str).to_numpy() == new[name].astype(str).to_numpy(), 0.0, np.inf)
    before, after = as_floats(old[name]), as_floats(new[name])
    rounding = rounding_of(old)
    with np.errstate(divide="ignore", invalid="ignore"):
        used = np.abs(after - before) / allowed_change(old, name, roles, rounding, rtol, new)
    used[np.isnan(used)] = 0.0
    is_empty_or_infinite = ~np.isfinite(before) | np.isnan(after)
    differs = ~np.isclose(before, after, equal_nan=True)
    used[is_empty_or_infinite & differs & ~is_sensitive] = np.inf  # A walk that rounding diverts solves other cells.
    if roles[name] == "outcomes":
        used[rounding > OUTCOME_SENSITIVE] = 0.0
    if roles[name] == "bookkeeping":
        used[is_sensitive] = 0.0
    return used


def _column(rows: pd.DataFrame, name: str) -> Array:
    """All NaN if the kind of trial has no such column."""
    return as_floats(rows[name]) if name in rows else np.full(len(rows), np.nan)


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
    return np.where(_column(rows, "converged") == 0, np.inf, _UNKNOWN_ROUNDING)


def allowed_change(
    rows: pd.DataFrame,
    name: str,
    roles: Mapping[str, str],
    rounding: Array,
    rtol: float | None,
    new: pd.DataFrame | None = None,
) -> Array:
    """How far each of the baseline's values may move, by default or with the user's `rtol`. `new` are paired rows."""
    role, size = roles[name], np.abs(as_floats(rows[name]))
    answer_size = _answer_size(rows, name, roles, new)
    atol: Array | float
    if role == "residuals":
        atol = np.where(size < _EXACT_FIT, np.minimum(rounding, _NEARLY_EXACT), rounding)
    elif role in ("relative", "absolute", "like_error"):
        atol = rounding * answer_size
    elif role == "design" or name == "basis_probe":
        atol = _DESIGN_ATOL
    else:
        atol = _COLUMN_ATOL * np.max(size, where=np.isfinite(size), initial=0.0)
    if rtol is None:
        return atol + RTOL * size
    if not pd.api.types.is_float_dtype(rows[name]):  # Flags and counts are exact, whatever `rtol` is.
        return atol + np.zeros(len(rows))
    has_moved = new is None or _column(rows, "coefficient_norm") != _column(new, "coefficient_norm")
    return atol + rtol * (size + np.where(has_moved, 1.0, _SHARE_IF_UNMOVED) * answer_size)


def _answer_size(rows: pd.DataFrame, name: str, roles: Mapping[str, str], new: pd.DataFrame | None = None) -> Array:
    """The size of the whole fit in the units of this column, so that no tolerance depends on a choice of units.

    It is 0 for a column that inherits no noise from the fit.
    """
    if roles[name] == "like_error":
        return _answer_size_like_error(rows, name, roles, new)
    if roles[name] == "absolute" and "coefficient_norm" in rows:
        return np.fmax(as_floats(rows["coefficient_norm"]), np.finfo(float).tiny)
    return np.full(len(rows), 1.0 if roles[name] in ("relative", "absolute", "residuals", "design") else 0.0)


def _answer_size_like_error(rows: pd.DataFrame, name: str, roles: Mapping[str, str], new: pd.DataFrame | None) -> Array:
    """A metric of unknown units may be an error, and so as small a share of the fit as `error` is.

    It is taken for one only where the case's fits have moved enough to explain its change in that way.
    """
    size = np.abs(as_floats(rows[name]))
    if np.isfinite(size).any():  # A signed metric may be near zero by chance.
        size = np.fmax(size, np.median(size[np.isfinite(size)]))
    if roles.get("error") not in ("relative", "absolute"):
        return size
    unit = _answer_size(rows, "error", roles)
    share = np.fmin(np.maximum(_column(rows, "error") / unit, _EPSILON), 1.0)
    if new is None:
        return size / share
    change = np.abs(as_floats(new[name]) - as_floats(rows[name]))
    size = np.where(size > 0, size, change)  # Zeros have no units.
    with np.errstate(divide="ignore", invalid="ignore"):
        of_errors = (_column(new, "error") - _column(rows, "error")) / unit
        of_norms = _column(new, "coefficient_norm") / _column(rows, "coefficient_norm") - 1
    moved = np.nanmax(np.abs([0.0, *of_errors, *of_norms]))
    explained = _UNSEEN_FACTOR * max(moved, _EPSILON) if moved else 0.0
    return np.where(change * share <= explained * size, size / share, size)
