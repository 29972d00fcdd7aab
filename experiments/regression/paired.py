"""The findings on trials that drew the same random numbers. A single one that moves is a failure."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from csa.validation import Array

from ..analysis.agreement import Agreement, allowed_change, are_numeric, as_floats, rounding_of
from .findings import Cause, Finding, missing


def paired_findings(label: str, rows: Agreement) -> Iterator[Finding]:
    """A finding for each column that is compared, and that both tables have."""
    if len(rows.unpaired_rows):
        yield missing(label, f"{len(rows.unpaired_rows)} cells are in only one of the two")
    for name, used in rows.tolerance_used.items():
        cause = Cause.of(rows.roles[name])
        if not (used > 1).any():
            yield Finding(label, name, cause, tolerance_used=float(used.max(initial=0.0)))
        elif not are_numeric(rows.old[name], rows.new[name]):
            yield Finding(label, name, cause, _describe_change(rows, name, used), moved=True)
        else:
            detail, values = _describe_change(rows, name, used), _values_to_plot(rows, name, used)
            needed = _rtol_needed(rows, name, used > 1)
            yield Finding(label, name, cause, detail, moved=True, values=values, rtol_needed=needed)


def _rtol_needed(rows: Agreement, name: str, moved: Array) -> float:
    """The largest change, over what `--rtol 1` would allow."""
    with np.errstate(divide="ignore", invalid="ignore"):
        change = np.abs(as_floats(rows.new[name]) - as_floats(rows.old[name]))
        needed = change / allowed_change(rows.old, name, rows.roles, rounding_of(rows.old), 1.0, rows.new)
    return float(np.where(np.isnan(needed), np.inf, needed)[moved].max())


def _describe_change(rows: Agreement, name: str, used: Array) -> str:
    """How many trials moved, and the worst row. A change of two numbers is shown in preference to an empty cell."""
    moved = used > 1
    measurable = moved & np.isfinite(used)
    worst = int(np.argmax(np.where(measurable, used, 0.0) if measurable.any() else moved))
    change = f"{_shown(rows.old[name].iloc[worst])} -> {_shown(rows.new[name].iloc[worst])}"
    keys = zip(rows.old.index.names[:-1], rows.old.index[worst], strict=False)
    where = " ".join(f"{key}={value}" for key, value in keys)
    return f"in {rows.count_trials(moved)} of {rows.count_trials()} trials; {change} at {where}"


def _shown(value: object) -> str:
    return f"{value:.9g}" if isinstance(value, float) else str(value)


def _values_to_plot(rows: Agreement, name: str, used: Array) -> pd.DataFrame:
    """For each trial, the row that moved most, or for an outcome the mean over its rows."""
    table = pd.DataFrame({"baseline": as_floats(rows.old[name]), "candidate": as_floats(rows.new[name])})
    if pd.api.types.is_bool_dtype(rows.old[name]):
        return table.groupby(rows.trial_of).mean()
    rank = pd.Series(np.where(table.notna().all(axis=1), used, -1.0))
    return table.loc[rank.groupby(rows.trial_of).idxmax()].reset_index(drop=True)
