"""One value for each trial: all that a published folder keeps of its trials."""

import pandas as pd

from ..storage.files import naming_damaged_file
from ..storage.folder import ResultFolder
from .boundary import areas

PER_TRIAL = "per_trial.parquet"


def per_trial(trials: pd.DataFrame) -> pd.DataFrame:
    """The settings, and for each trial its error, or its `area` and the share of its solves that were `idle`.

    A solve is idle if its tolerance is so large that zero is the answer.
    """
    if not {"trial", "n_samples"} <= set(trials) or not {"success", "error"} & set(trials):
        return trials
    settings = trials.columns[: trials.columns.get_loc("trial")]
    if "success" not in trials:
        return trials[list(dict.fromkeys([*settings, "n_samples", "trial", "error"]))]
    keys = ["case", "seed", "trial"]
    norms = trials.get("coefficient_norm", pd.Series(1.0, trials.index))
    zero_share = (norms == 0).astype(float).where(norms.notna()).groupby([trials[key] for key in keys]).mean()
    table = trials.drop_duplicates(keys)[[*settings.drop("n_samples", errors="ignore"), "trial"]]
    return table.join(areas(trials).rename("area"), on=keys).join(zero_share.rename("idle"), on=keys)


def has_evidence(results: ResultFolder) -> bool:
    """Whether the folder keeps its trials, or at least their values."""
    return all(results.has_trials(name) or (results.path / name / PER_TRIAL).exists() for name in results.experiments())


def read_per_trial(results: ResultFolder, experiment: str) -> pd.DataFrame:
    """The folder's table of `per_trial`."""
    if results.has_trials(experiment):
        return per_trial(results.table(experiment, "trials"))
    with naming_damaged_file(path := results.path / experiment / PER_TRIAL):
        return pd.read_parquet(path)
