"""Trials that are copies of one another, although every interval takes them to be independent."""

import warnings
from collections.abc import Sequence

import pandas as pd

from ..config.study import Case
from ..trials.plugins import is_user_target


def has_user_sampler(case: Case) -> bool:
    """Whether code of the user's chooses the case's points."""
    node = case.settings.get("method") or case.settings.get("approximator", {})
    return is_user_target(node.get("_target_"))


def warn_of_repeated_designs(cases: Sequence[Case], trials: pd.DataFrame) -> None:
    """Name each of these cases in which several trials drew the same points."""
    for case in cases if len(trials) else ():
        rows = trials[trials["case"] == case.key]
        # Centred Latin hypercubes share the points' moments, but neither their matrix nor their error.
        distinguishing = "log_row_norm" if rows.filter(["log_row_norm"]).notna().any(axis=None) else "error"
        if not {"point_mean", "point_rms", distinguishing} <= set(rows):
            continue
        designs = rows.filter(["n_samples", "point_mean", "point_rms", distinguishing])
        n_trials = rows["trial"].groupby([designs[column] for column in designs]).nunique().max()
        if n_trials > 1:
            warnings.warn(
                f"{case.label or case.description()}: {n_trials} trials drew the same points, but intervals and "
                "verdicts count them as independent. Unless the design is meant to be fixed, draw from `rng`",
                stacklevel=1,
            )
