"""What one experiment of a study varies, and the value that each trial gave."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ..config.experiment import Metric
from ..config.schema import NODES
from ..config.study import Case, distinct_cases
from ..storage.tables import settings_table

CONTESTANTS = ("method", "solver")
POOLED = "seed"  # Cases that differ only in this are one sample, unless a figure asks for it.
ABSENT = "default"  # Stands for a setting that a case does not have.


def shown(value: Any) -> str:
    return f"{value:.6g}" if isinstance(value, float | np.floating) else str(value)


def is_number(value: Any) -> bool:
    return isinstance(value, int | float | np.integer | np.floating) and not isinstance(value, bool)


def _with_full_names(settings: pd.DataFrame, group: str, cases: Sequence[Case]) -> pd.DataFrame:
    """A sampler that is tried with two values of its own key is two samplers, and so are two that share a name."""
    names = settings[group]
    targets = pd.Series([case.settings[group].get("_target_") or "built in" for case in cases], settings.index)
    full = names.where(targets.groupby(names).transform("nunique") == 1, names + " (" + targets + ")")
    for key in [key for key in settings if key.startswith(f"{group}.")]:
        values = settings[key].map(shown)
        if len({frozenset(own) for _, own in values.groupby(full)}) > 1:  # It is not swept for all choices alike.
            varies = (values.groupby(full).transform("nunique") > 1) & (values != ABSENT)
            full = full.where(~varies, full + f" {key.partition('.')[2]}=" + values)
    return settings.assign(**{group: full})


class Sweep:
    """`cells` has a row for each case and, say, sample count: its settings, and how many trials are `wanted` of it."""

    def __init__(self, cases: Sequence[Case]) -> None:
        distinct = distinct_cases(cases)
        self.experiment, self.cases = cases[0].experiment, {case.key: case for case, _ in distinct}
        self.units = [key for key in cases[0].scope if key != "trial"]
        self.is_random = "trial" in cases[0].scope
        wanted = pd.DataFrame([{"case": case.key} | unit for case, units in distinct for unit in units])
        counts = wanted.groupby(["case", *self.units], sort=False).size().rename("wanted").reset_index()
        settings = settings_table(list(self.cases.values())).astype(object).drop(columns=self.units, errors="ignore")
        settings = settings.where(settings.notna(), ABSENT)
        for group in NODES:
            if group in settings:
                settings = _with_full_names(settings, group, list(self.cases.values()))
        self.cells = settings.merge(counts, on="case")
        typed = dict.fromkeys(text.partition("=")[0].lstrip("+~") for case in cases for text in case.overrides)
        own = sorted(settings.columns.drop("case"), key=lambda key: (key not in typed, "." in key))
        self.keys: list[str] = [*own, *self.units]  # Those that the user set come first: the others may follow them.

    def values(self, key: str) -> list[Any]:
        found = list(dict.fromkeys(self.cells[key]))
        return sorted(found) if all(map(is_number, found)) else found

    def is_numeric(self, key: str) -> bool:
        return all(map(is_number, self.values(key)))

    def _count(self, keys: Sequence[str]) -> int:
        return len(self.cells[list(dict.fromkeys(keys))].drop_duplicates()) if keys else 1

    def independent(self, first: Sequence[str] = ()) -> list[str]:
        """The keys that, after `first`, it takes to tell the cells apart. Seeds are left out."""
        varying = [key for key in self.keys if key != POOLED and key not in first and len(self.values(key)) > 1]
        first = [key for key in first if key in self.cells]
        found: list[str] = []
        for key in varying:
            if self._count([*first, *found, key]) > self._count([*first, *found]):
                found.append(key)
        seed = [POOLED] if POOLED in self.cells else []
        if self._count([*first, *found, *seed]) < len(self.cells):  # They differ only in keys such as `_args_`.
            found.append("case")
        return found

    def side_effects(self, shown_keys: Sequence[str]) -> list[str]:
        """A sentence on each setting that varies without being one of `shown_keys`."""
        sentences, leaders = [], [key for key in shown_keys if key in self.cells]
        for key in self.keys:
            if key in (*shown_keys, POOLED) or len(self.values(key)) == 1:
                continue
            group, _, inner = key.partition(".")
            if inner in self.cells and self.cells[key].equals(self.cells[inner]):
                continue  # Such as model.dimension, which only repeats the dimension.
            if group != key and self._count([group, key]) == self._count([group]):
                continue  # The choice's name says it.
            leader = next((each for each in leaders if self._count([each, key]) == self._count([each])), None)
            if leader is None:
                sentences.append(f"{key} varies too: {', '.join(map(shown, self.values(key)))}")
            else:
                groups = self.cells.groupby(key, sort=False)[leader].unique()
                parts = (f"{shown(value)} at {', '.join(map(shown, where))}" for value, where in groups.items())
                sentences.append(f"{key} changes with {leader}: {'; '.join(parts)}")
        return sentences

    def observed(self, trials: pd.DataFrame, measure: Metric, apart: Sequence[str] = ()) -> pd.DataFrame:
        """The `value` of each trial, with its cell's settings. Columns in `apart` are not averaged over."""
        identity = ["case", *self.units, *(["trial"] if self.is_random else [])]
        identity += [key for key in measure.over if key in apart]
        if measure.column not in trials:
            return self.cells.iloc[:0].assign(**{key: [] for key in (*identity, "value")})
        parts = [*identity, *(key for key in measure.over if key not in identity)]
        rows = trials[list(dict.fromkeys(filter(None, [*parts, measure.at_least])))]
        rows = rows.assign(value=trials[measure.column].astype(float))
        if measure.at_least:
            rows = rows[rows[measure.at_least] == rows.groupby(parts)[measure.at_least].transform("min")]
        values = rows.groupby(parts)["value"].mean().groupby(identity).mean().dropna()
        if measure.floor:
            values = values.clip(lower=measure.floor)
        return self.cells.merge(values.reset_index(), on=["case", *self.units])

    def health(self, trials: pd.DataFrame) -> pd.DataFrame:
        """The cells, with their counts of `missing` trials, of `solves`, and of those that are `unconverged`."""
        keys = ["case", *self.units]
        done = trials[[*keys, "trial"] if self.is_random else keys].drop_duplicates().groupby(keys).size()
        converged = trials["converged"].astype(float) if "converged" in trials else np.nan
        solves = trials[keys].assign(converged=converged).groupby(keys)["converged"]
        counts = pd.DataFrame({"done": done, "solves": solves.count(), "unconverged": solves.count() - solves.sum()})
        cells = self.cells.merge(counts.reset_index(), on=keys, how="left")
        cells[list(counts)] = cells[list(counts)].fillna(0).astype(int)
        return cells.assign(missing=cells["wanted"] - cells["done"])
