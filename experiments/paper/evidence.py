"""Find the stored trials of the paper's cases."""

import copy
from collections.abc import Mapping
from typing import Any

import pandas as pd

from ..analysis.claims import Unavailable
from ..analysis.per_trial import per_trial, read_per_trial
from ..analysis.sweep import same_value
from ..storage.folder import ResultFolder

CaseFilter = Mapping[str, Any]  # Columns and their values; "experiment" names the table.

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
_PARAMETERS: dict[str, dict[str, float]] = {
    "uniform": {"loc": -1, "scale": 2},
    "normal": {"loc": 0, "scale": 1},
    "beta": {"a": 2, "b": 5, "loc": -1, "scale": 2},
    "exponential": {"loc": 0, "scale": 1},
}
_FIXED_SETTINGS: dict[tuple[str, int], dict[str, Any]] = {
    ("transition", 2): {"degree": 30, "noise": 0, "success_threshold": 0.01},
    ("transition", 30): {"degree": 2, "noise": 0, "success_threshold": 0.01},
    ("diffusion", 2): {"degree": 30, "sigma": 1.0},
    ("diffusion", 20): {"degree": 4, "sigma": 0.017},
}
_DIFFUSION = {"model": "diffusion", "correlation_length": 0.1, "field_mean": 0.1, "noise": 0}


def at_papers_settings(experiment: str, *filters: CaseFilter) -> dict[str, Any]:
    """The case that these filters name, with all else as the paper has it. A claim is judged by no other."""
    wanted: dict[str, Any] = {"experiment": experiment, "dimension": 1, "index_set": "total_degree"}
    wanted["index_set.weights"] = None
    for each in filters:
        wanted |= each
    wanted |= {f"distribution.{key}": value for key, value in _PARAMETERS.get(str(wanted["distribution"]), {}).items()}
    wanted |= _DIFFUSION if experiment == "diffusion" else {}
    return wanted | _FIXED_SETTINGS.get((experiment, wanted["dimension"]), {})


def _matches(row: Mapping[str, Any], wanted: CaseFilter) -> bool:
    return all(same_value(row.get(key), value) for key, value in wanted.items() if key != "experiment")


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
