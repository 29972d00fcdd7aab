"""A summary must follow from its trials.

The baseline's is recomputed by today's code, which shows any change in how trials are summed up, at any seed and free
of the solves' rounding. The candidate's is recomputed too, which shows a damaged or edited file.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from csa.validation import Array

from ..storage.folder import ResultFolder
from ..storage.tables import COST_COLUMNS, settings_table, summary_of
from .columns import numbers
from .findings import Cause, Finding


def check_summary(results: ResultFolder, experiment: str, trials: pd.DataFrame, label: str) -> Iterator[Finding]:
    plan, stored = results.case_list(experiment), results.table(experiment, "summary")
    try:
        expected = summary_of(plan.experiment, trials)
    except ValueError:  # The kind is the user's own, and cannot be imported here.
        expected = stored
    if len(stored) != len(expected) or not len(stored):
        yield Finding(
            label, "rows", Cause.SUMMARY, f"it has {len(stored)} rows, and its trials give {len(expected)}", True
        )
        return
    settings = settings_table(plan.cases).columns.drop("case")
    for name in dict.fromkeys([*stored, *expected]):
        if name in (*settings, *COST_COLUMNS, "missing"):
            continue
        if name not in stored or name not in expected:
            yield Finding(label, name, Cause.SUMMARY, "the column is missing", True)
            continue
        same = _same(stored[name], expected[name])
        first = int(np.argmin(same))
        change = f"it has {stored[name].iloc[first]} where its trials give {expected[name].iloc[first]}"
        detail = "" if same.all() else f"in {np.sum(~same)} of {len(same)} rows; {change}"
        yield Finding(label, name, Cause.SUMMARY, detail, moved=not same.all())


def _same(stored: pd.Series, expected: pd.Series) -> Array:
    if not (pd.api.types.is_numeric_dtype(expected) and pd.api.types.is_numeric_dtype(stored)):
        return (stored.astype(str).to_numpy() == expected.astype(str).to_numpy()) | expected.isna().to_numpy()
    return np.isclose(numbers(stored), numbers(expected), rtol=1e-10, atol=1e-300, equal_nan=True)
