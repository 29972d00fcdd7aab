"""The role of each column of a trials table, and how far its values may move."""

from collections.abc import Collection
from fnmatch import fnmatchcase

import numpy as np
import pandas as pd

from csa.validation import Array

from ..config.experiment import Checks
from ..storage.tables import COST_COLUMNS
from .findings import Cause

RTOL = 1e-7  # For what involves no solve. Quadratures and searches are good to about 1e-9.
FRAGILE = 1e-5  # With a larger `rounding`, a solve's success and its certificate could go either way.
LOOSE = 1e-2  # With a larger one, comparing its errors one by one says little.
_DESIGN_ATOL = 1e-9
_EXACT_FIT, _NEARLY_EXACT = 1e-12, 1e-4
_UNKNOWN_ROUNDING = 1e-8  # For tables of version 0.1, which had no such column.
_ROLES = ("ignored", "fixed", "design", "relative", "absolute", "residuals", "outcomes", "bookkeeping")
_CAUSES = {"fixed": Cause.FIXED, "design": Cause.DESIGN}


def roles_of(rows: pd.DataFrame, checks: Checks, identity: Collection[str]) -> dict[str, str]:
    """Each compared column's role, which is a field of `Checks` or "other"."""
    roles = {}
    for name in rows.columns[rows.notna().any()]:
        listed = (role for role in _ROLES if any(fnmatchcase(name, pattern) for pattern in getattr(checks, role)))
        role = next(listed, "other")
        if role != "ignored" and name not in (*identity, *COST_COLUMNS, "rounding"):
            roles[name] = role
    return roles


def cause_of(role: str) -> Cause:
    return _CAUSES.get(role, Cause.RESULT)


def numbers(column: pd.Series) -> Array:
    return column.to_numpy(float, na_value=np.nan)


def rounding_of(rows: pd.DataFrame) -> Array:
    if "rounding" in rows:
        return numbers(rows["rounding"])
    uncertified = numbers(rows["converged"]) == 0 if "converged" in rows else np.zeros(len(rows), bool)
    return np.where(uncertified, np.inf, _UNKNOWN_ROUNDING)


def tolerance(rows: pd.DataFrame, name: str, role: str, rounding: Array) -> Array:
    """How far each of the baseline's values may move."""
    size = np.abs(numbers(rows[name]))
    if role == "relative":
        return RTOL * size + rounding
    if role == "residuals":  # However ill-conditioned a problem is, a solver that fitted it will nearly do so again.
        return RTOL * size + np.where(size < _EXACT_FIT, np.minimum(rounding, _NEARLY_EXACT), rounding)
    if role == "absolute":
        norms = numbers(rows["coefficient_norm"]) if "coefficient_norm" in rows else np.ones(len(rows))
        return RTOL * size + rounding * np.fmax(norms, np.finfo(float).tiny)
    if role == "design" or name == "basis_probe":  # A logarithm, which may be zero.
        return RTOL * size + _DESIGN_ATOL
    return RTOL * size + 1e-14 * np.nanmax(size, initial=0.0)
