"""Find the stored trials of the paper's cases."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from ...storage.results import Results

Wanted = Mapping[str, Any]  # Columns and their values; "experiment" names the table.

# The choices that the paper leaves unsaid. Of several stored cases, the one with these values is judged.
DEFAULTS: dict[str, Any] = {
    "solver": "homotopy",
    "solver.rtol": None,
    "solver.max_steps": None,
    "epsilon": 0,
    "scale_columns": False,
    "gaussian_radius": "converted",
    "objective": "plain",
    "mode_sign": "positive",
}


class Unavailable(Exception):
    """The folder does not hold what a claim needs."""


def _same(stored: Any, wanted: Any) -> bool:
    if wanted is None or stored is None:
        return wanted is None and bool(pd.isna(stored))
    try:  # A column that mixes words and numbers is stored as text.
        return float(stored) == float(wanted)
    except ValueError:
        return str(stored) == str(wanted)


def _matches(row: Mapping[str, Any], wanted: Wanted) -> bool:
    return all(_same(row.get(key), value) for key, value in wanted.items() if key != "experiment")


class Evidence:
    """Trials tables by experiment. `variation` holds settings that every random case must have."""

    def __init__(self, tables: Mapping[str, pd.DataFrame], extra: "Evidence | None" = None) -> None:
        self._tables = {name: table for name, table in tables.items() if len(table)}
        self._cases = {name: table.drop_duplicates("case").to_dict("records") for name, table in self._tables.items()}
        self.extra = extra  # The smaller runs in the variants folder.
        self.variation: Wanted = {}
        self.departures: set[str] = set()  # Settings off their default in the cases handed out so far.

    @classmethod
    def of(cls, results: Results) -> "Evidence":
        variants = results.part("variants")
        tables = {name: results.table(name, "trials") for name in results.experiments()}
        return cls(tables, cls.of(variants) if variants.exists() else None)

    def rows(self, wanted: Wanted) -> pd.DataFrame:
        wanted = {**wanted, **self.variation}
        found = [row for row in self._cases.get(wanted["experiment"], []) if _matches(row, wanted)]
        if len(found) > 1:
            found = [
                row
                for row in found
                if _matches(row, {k: v for k, v in DEFAULTS.items() if k in row and k not in wanted})
            ] or found
        if len(found) != 1:
            raise Unavailable("several stored cases fit" if found else "not run at the paper's settings")
        self.departures |= {
            f"{key}={found[0][key]}"
            for key, value in DEFAULTS.items()
            if key in found[0] and key not in wanted and not _same(found[0][key], value)
        }
        table = self._tables[wanted["experiment"]]
        return table[table["case"] == found[0]["case"]]
