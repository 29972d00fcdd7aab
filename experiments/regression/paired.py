"""Compare trials that drew the same random numbers, one by one. A single one that moves is a failure."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from csa.validation import Array

from .findings import Cause, Finding, missing, missing_column
from .tolerances import OUTCOME_SENSITIVE, allowed_change, are_numeric, as_floats, rounding_of, rtol_scale


class PairedRows:
    """The rows of the trials that both tables have, in one order.

    The columns `trial_keys` name a trial, and `row_keys` one of its rows.
    """

    def __init__(
        self, old: pd.DataFrame, new: pd.DataFrame, trial_keys: Sequence[str], row_keys: Sequence[str]
    ) -> None:
        old_trials = pd.MultiIndex.from_frame(old[list(trial_keys)])
        new_trials = pd.MultiIndex.from_frame(new[list(trial_keys)])
        old = _indexed(old[old_trials.isin(new_trials)], [*trial_keys, *row_keys])
        new = _indexed(new[new_trials.isin(old_trials)], [*trial_keys, *row_keys])
        self.n_unpaired_rows = len(old.index.symmetric_difference(new.index))
        self.old, self.new = old.align(new, join="inner", axis=0)
        self.trial_of = self.old.groupby(level=list(trial_keys)).ngroup().to_numpy()
        self.n_trials = len(set(self.trial_of))
        # A fault may make a solve look ill-conditioned, so the candidate's own bound counts only if there is no other.
        only_new_has_bound = "rounding" in new and "rounding" not in old
        self.rounding = rounding_of(self.new if only_new_has_bound else self.old)

    def count_trials_above(self, rounding: float) -> int:
        """The number of trials with a row whose `rounding` is larger."""
        return len(set(self.trial_of[self.rounding > rounding]))

    def in_sensitive_trials(self) -> Array:
        """For each row, whether rounding can decide an outcome anywhere in its trial."""
        return np.isin(self.trial_of, self.trial_of[self.rounding > OUTCOME_SENSITIVE])

    def norm_moved(self) -> Array | bool:
        """For each row, whether the norm of its coefficients differs at all."""
        if "coefficient_norm" not in self.old or "coefficient_norm" not in self.new:
            return True
        return as_floats(self.old["coefficient_norm"]) != as_floats(self.new["coefficient_norm"])

    def row_name(self, position: int) -> str:
        """Such as `seed=0 trial=3`."""
        pairs = zip(self.old.index.names[:-1], self.old.index[position], strict=False)
        return " ".join(f"{name}={value}" for name, value in pairs)


def _indexed(table: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """Rows that share all their keys are told apart by their order."""
    return table.assign(row=table.groupby(keys).cumcount()).set_index([*keys, "row"])


def compare_paired(label: str, rows: PairedRows, roles: dict[str, str], rtol: float | None) -> Iterator[Finding]:
    """A finding for each column in `roles`."""
    if rows.n_unpaired_rows:
        yield missing(label, f"{rows.n_unpaired_rows} cells are in only one of the two")
    for name, role in roles.items():
        if name not in rows.new:
            yield missing_column(label, name)
            continue
        used = _tolerance_used(rows, name, role, rtol)
        if (used > 1).any():
            detail = _describe_change(rows, name, used)
            values = _values_to_plot(rows, name, used)
            needed = _rtol_needed(rows, name, role, used > 1)
            yield Finding(label, name, Cause.of(role), detail, moved=True, values=values, rtol_needed=needed)
        else:
            yield Finding(label, name, Cause.of(role), tolerance_used=float(used.max(initial=0.0)))


def _tolerance_used(rows: PairedRows, name: str, role: str, rtol: float | None) -> Array:
    """For each row, its change over its tolerance; 0 where it cannot be compared."""
    old, new = rows.old[name], rows.new[name]
    if not are_numeric(old, new):
        return np.where(old.astype(str).to_numpy() == new.astype(str).to_numpy(), 0.0, np.inf)
    before, after = as_floats(old), as_floats(new)
    with np.errstate(divide="ignore", invalid="ignore"):
        used = np.abs(after - before) / allowed_change(rows.old, name, role, rows.rounding, rtol, rows.norm_moved())
    used[np.isnan(used)] = 0.0
    is_sensitive = rows.in_sensitive_trials()
    empty_on_one_side = np.isnan(before) != np.isnan(after)
    used[empty_on_one_side & ~is_sensitive] = np.inf  # A walk that rounding sends another way solves other cells.
    if role == "outcomes":
        used[rows.rounding > OUTCOME_SENSITIVE] = 0.0
    if role == "bookkeeping":
        used[is_sensitive] = 0.0
    return used


def _rtol_needed(rows: PairedRows, name: str, role: str, moved: Array) -> float:
    if not are_numeric(rows.old[name], rows.new[name]):
        return np.inf
    with np.errstate(divide="ignore", invalid="ignore"):
        change = np.abs(as_floats(rows.new[name]) - as_floats(rows.old[name]))
        needed = change / rtol_scale(rows.old, name, role, rows.norm_moved())
    return float(np.where(np.isnan(needed), np.inf, needed)[moved].max())


def _describe_change(rows: PairedRows, name: str, used: Array) -> str:
    """How many trials moved, and the worst row. A change of two numbers is shown in preference to an empty cell."""
    moved = used > 1
    measurable = moved & np.isfinite(used)
    worst = int(np.argmax(np.where(measurable, used, 0.0) if measurable.any() else moved))
    change = f"{_shown(rows.old[name].iloc[worst])} -> {_shown(rows.new[name].iloc[worst])}"
    return f"in {len(set(rows.trial_of[moved]))} of {rows.n_trials} trials; {change} at {rows.row_name(worst)}"


def _shown(value: object) -> str:
    return f"{value:.9g}" if isinstance(value, float) else str(value)


def _values_to_plot(rows: PairedRows, name: str, used: Array) -> pd.DataFrame | None:
    """For each trial, the row that moved most, or for an outcome the mean over its rows."""
    old, new = rows.old[name], rows.new[name]
    if not are_numeric(old, new):
        return None
    table = pd.DataFrame({"baseline": as_floats(old), "candidate": as_floats(new)})
    if pd.api.types.is_bool_dtype(old):
        return table.groupby(rows.trial_of).mean()
    rank = pd.Series(np.where(table.notna().all(axis=1), used, -1.0))
    return table.loc[rank.groupby(rows.trial_of).idxmax()].reset_index(drop=True)
