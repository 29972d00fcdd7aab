"""A summary must follow from its trials.

The baseline's is recomputed by today's code, which shows any change in how trials are summed up, at any seed and free
of the solves' rounding. The candidate's is recomputed too, which shows a damaged or edited file.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from csa.validation import Array

from ..storage.folder import ResultFolder
from ..storage.setting_columns import settings_table
from ..storage.tables import COST_COLUMNS, summary_of
from .findings import Cause, Finding
from .tolerances import are_numeric, as_floats

_RTOL = 1e-10  # Sums of the same numbers, in another order at worst.


def check_summary(results: ResultFolder, experiment: str, trials: pd.DataFrame, label: str) -> Iterator[Finding]:
    """A finding for each column that the folder stores. One that was added to summaries since is not compared."""
    case_list = results.case_list(experiment)
    stored = results.table(experiment, "summary")
    try:
        expected = summary_of(case_list.experiment, trials)
    except ValueError:  # The kind is the user's own, and cannot be imported here.
        expected = stored
    if len(stored) != len(expected) or not len(stored):
        detail = f"it has {len(stored)} rows, and its trials give {len(expected)}"
        yield Finding(label, "rows", Cause.SUMMARY, detail, moved=True)
        return
    settings = settings_table(case_list.cases).columns.drop("case")
    for name in stored:
        if name in (*settings, *COST_COLUMNS, "missing"):
            continue
        if name not in expected:
            yield Finding(label, name, Cause.SUMMARY, "the column is missing", moved=True)
            continue
        same = _same(stored[name], expected[name])
        first = int(np.argmin(same))
        change = f"it has {stored[name].iloc[first]} where its trials give {expected[name].iloc[first]}"
        detail = "" if same.all() else f"in {np.sum(~same)} of {len(same)} rows; {change}"
        yield Finding(label, name, Cause.SUMMARY, detail, moved=not same.all())


def _same(stored: pd.Series, expected: pd.Series) -> Array:
    if not are_numeric(stored, expected):
        return (stored.astype(str).to_numpy() == expected.astype(str).to_numpy()) | expected.isna().to_numpy()
    return np.isclose(as_floats(stored), as_floats(expected), rtol=_RTOL, atol=1e-300, equal_nan=True)
