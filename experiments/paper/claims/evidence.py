"""Find the stored trials of the paper's cases."""

import copy
from collections.abc import Mapping
from typing import Any

import pandas as pd

from ...analysis.boundary import areas
from ...analysis.sweep import same_value
from ...storage.files import naming_damaged_file
from ...storage.folder import ResultFolder

CaseFilter = Mapping[str, Any]  # Columns and their values; "experiment" names the table.

PER_TRIAL = "per_trial.parquet"  # What a published folder keeps in place of its trials.

# The choices that the paper leaves unsaid. Of several stored cases, the one with these values is judged.
DEFAULTS: dict[str, Any] = {
    "solver": "homotopy",
    "solver.rtol": None,
    "solver.max_steps": None,
    "epsilon": 0,
    "scale_columns": False,
    "gaussian_radius": "converted",
    "chebyshev_weight": None,
    "objective": "plain",
    "mode_sign": "positive",
}


class Unavailable(Exception):
    """The folder does not hold what a claim needs."""


def _matches(row: Mapping[str, Any], wanted: CaseFilter) -> bool:
    return all(same_value(row.get(key), value) for key, value in wanted.items() if key != "experiment")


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
    return all(results.has_trials(name) or (results.path / name / PER_TRIAL).exists() for name in results.experiments())


def read_per_trial(results: ResultFolder, experiment: str) -> pd.DataFrame:
    """The folder's table of `per_trial`."""
    if results.has_trials(experiment):
        return per_trial(results.table(experiment, "trials"))
    with naming_damaged_file(path := results.path / experiment / PER_TRIAL):
        return pd.read_parquet(path)


class Evidence:
    """Tables by experiment. `variation` holds settings that every random case must have."""

    def __init__(self, tables: Mapping[str, pd.DataFrame], variants: "Evidence | None" = None) -> None:
        self._tables = {name: per_trial(table) for name, table in tables.items() if len(table)}
        self._cases = {name: table.drop_duplicates("case").to_dict("records") for name, table in self._tables.items()}
        self.variants = variants  # The smaller runs in the variants folder.
        self.variation: CaseFilter = {}
        self.non_defaults: set[str] = set()  # Settings off their default in the cases handed out so far.

    @classmethod
    def of(cls, results: ResultFolder, theory_from: "Evidence | None" = None) -> "Evidence":
        """No solver enters the theory, so a folder with another solver's trials can borrow that."""
        variants = results.subfolder("variants")
        borrowed = {} if theory_from is None else theory_from.theory()
        tables = {name: read_per_trial(results, name) for name in results.experiments()}
        return cls(borrowed | tables, cls.of(variants) if variants.exists() else None)

    def theory(self) -> dict[str, pd.DataFrame]:
        return {name: table for name, table in self._tables.items() if "trial" not in table}

    def with_settings(self, variation: CaseFilter) -> "Evidence":
        varied = copy.copy(self)
        varied.variation = variation
        varied.variants = self.variants and self.variants.with_settings(variation)
        return varied

    def rows(self, wanted: CaseFilter) -> pd.DataFrame:
        if wanted["experiment"] not in self.theory():
            wanted = {**wanted, **self.variation}
        found = [row for row in self._cases.get(wanted["experiment"], []) if _matches(row, wanted)]
        if len(found) > 1:
            defaults = {key: value for key, value in DEFAULTS.items() if key in found[0] and key not in wanted}
            found = [row for row in found if _matches(row, defaults)] or found
        if len(found) != 1:
            raise Unavailable("several stored cases fit" if found else "not run at the paper's settings")
        self.non_defaults |= {
            f"{key}={found[0][key]}"
            for key, value in DEFAULTS.items()
            if key in found[0] and key not in wanted and not same_value(found[0][key], value)
        }
        table = self._tables[wanted["experiment"]]
        return table[table["case"] == found[0]["case"]]
