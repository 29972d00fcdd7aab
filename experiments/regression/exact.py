"""Compare trials that drew the same random numbers, one by one. A single one that moves is a failure."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from csa.validation import Array

from .columns import FRAGILE, cause_of, numbers, rounding_of, tolerance
from .findings import Cause, Finding


class Aligned:
    """The rows of the trials that both tables have, in one order. `units` name a trial, and `cells` its rows."""

    def __init__(self, old: pd.DataFrame, new: pd.DataFrame, units: Sequence[str], cells: Sequence[str]) -> None:
        self._units = list(units)
        old, new = (self._indexed(table, cells) for table in (old, new))
        trials = [pd.MultiIndex.from_frame(table.index.to_frame()[self._units]) for table in (old, new)]
        self.n_unmatched = len(trials[0].unique().difference(trials[1]))
        old, new = old[trials[0].isin(trials[1])], new[trials[1].isin(trials[0])]
        self.lost_rows = len(old.index.symmetric_difference(new.index))
        self.old, self.new = old.align(new, join="inner", axis=0)
        self.trial_of = self.old.groupby(level=self._units).ngroup().to_numpy()
        self.n_trials = len(set(self.trial_of))
        # A fault may make a solve look ill-conditioned, so the candidate's own bound counts only if there is no other.
        self.rounding = rounding_of(self.old if "rounding" in old or "rounding" not in new else self.new)

    def _indexed(self, table: pd.DataFrame, cells: Sequence[str]) -> pd.DataFrame:
        keys = [*self._units, *cells]
        return table.assign(row=table.groupby(keys).cumcount()).set_index([*keys, "row"])

    def count_above(self, rounding: float) -> int:
        return len(set(self.trial_of[self.rounding > rounding]))

    def in_fragile_trials(self) -> Array:
        return np.isin(self.trial_of, self.trial_of[self.rounding > FRAGILE])

    def place(self, position: int) -> str:
        pairs = zip(self.old.index.names[:-1], self.old.index[position], strict=False)
        return " ".join(f"{name}={value}" for name, value in pairs)


def _shares(rows: Aligned, name: str, role: str) -> Array:
    """For each row, its change over its tolerance; 0 where it cannot be compared."""
    old, new = rows.old[name], rows.new[name]
    if not (pd.api.types.is_numeric_dtype(old) and pd.api.types.is_numeric_dtype(new)):
        return np.where(old.astype(str).to_numpy() == new.astype(str).to_numpy(), 0.0, np.inf)
    before, after = numbers(old), numbers(new)
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = np.where(before == after, 0.0, np.abs(after - before) / tolerance(rows.old, name, role, rows.rounding))
    # A walk that rounding sends another way solves other cells.
    one_sided = (np.isnan(before) != np.isnan(after)) & ~rows.in_fragile_trials()
    shares = np.where(one_sided, np.inf, np.nan_to_num(shares, nan=0.0, posinf=np.inf))
    if role == "outcomes":
        shares[rows.rounding > FRAGILE] = 0.0
    if role == "bookkeeping":
        shares[rows.in_fragile_trials()] = 0.0
    return shares


def _shown(value: object) -> str:
    return f"{value:.9g}" if isinstance(value, float) else str(value)


def compare_exactly(label: str, rows: Aligned, roles: dict[str, str]) -> Iterator[Finding]:
    if rows.lost_rows:
        yield Finding(label, "presence", Cause.MISSING, f"{rows.lost_rows} cells are in only one of the two", True)
    for name, role in roles.items():
        if name not in rows.new:
            yield Finding(label, name, Cause.MISSING, "the column is missing", True)
            continue
        shares = _shares(rows, name, role)
        if not (moved := shares > 1).any():
            yield Finding(label, name, cause_of(role), share=float(shares.max(initial=0.0)))
            continue
        worst = int(np.argmax(np.where(np.isinf(shares) & np.isfinite(shares[moved]).any(), 1.0, shares)))
        change = f"{_shown(rows.old[name].iloc[worst])} -> {_shown(rows.new[name].iloc[worst])}"
        detail = f"in {len(set(rows.trial_of[moved]))} of {rows.n_trials} trials; {change} at {rows.place(worst)}"
        yield Finding(label, name, cause_of(role), detail, True, _values(rows, name, shares))


def _values(rows: Aligned, name: str, shares: Array) -> pd.DataFrame | None:
    """For each trial, the row that moved most, or for an outcome the mean over its rows."""
    if not (pd.api.types.is_numeric_dtype(rows.old[name]) and pd.api.types.is_numeric_dtype(rows.new[name])):
        return None
    table = pd.DataFrame({"baseline": numbers(rows.old[name]), "candidate": numbers(rows.new[name])})
    if pd.api.types.is_bool_dtype(rows.old[name]):
        return table.groupby(rows.trial_of).mean()
    comparable = pd.Series(np.where(table.notna().all(axis=1), shares, -1.0))
    return table.loc[comparable.groupby(rows.trial_of).idxmax()].reset_index(drop=True)
