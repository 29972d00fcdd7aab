"""What one experiment of a study varies, and the value that each of its trials gave."""

import copy
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from csa.validation import check_choice, choice

from ..config.schema import NODE_GROUPS
from ..config.study import Case, by_experiment, distinct_cases
from ..storage.setting_columns import settings_table
from ..trials.metric import Metric
from ..trials.plugins import as_list
from ..trials.problem import FIELD_KEYS, TEST_POINT_KEYS
from . import labels
from .formatting import format_setting
from .labels import ABSENT, count_combinations

RIVAL_KEYS = ("label", *labels.RIVAL_GROUPS)  # The first of these that varies colours the curves.
# These say what is to be solved, and how it is judged. A rival that has other values has an easier or a harder task.
_TASK_KEYS = (*TEST_POINT_KEYS, *FIELD_KEYS, "model", "noise", "decay", "metrics", "success_threshold")


def is_number(value: Any) -> bool:
    """Whether it can go on a numeric axis."""
    return isinstance(value, int | float | np.integer | np.floating) and not isinstance(value, bool)


def same_value(stored: Any, wanted: Any) -> bool:
    """Equality for a table's entry. A column that mixes words and numbers is stored as text."""
    if pd.isna(stored) or wanted is None:
        return wanted is None and bool(pd.isna(stored))
    try:
        return float(stored) == float(wanted)
    except (TypeError, ValueError):
        return str(stored) == str(wanted)


def select(table: pd.DataFrame, where: Mapping[str, Any]) -> pd.DataFrame:
    """The rows that have all these values. There are none if the table lacks one of the columns."""
    for key, value in where.items():
        table = table[table[key] == value] if key in table else table.iloc[:0]
    return table


def groups(table: pd.DataFrame, keys: Sequence[str]) -> Iterator[tuple[tuple[Any, ...], pd.DataFrame]]:
    """The rows for each combination of the keys' values, in order of appearance. No keys give one group."""
    if len(table) and keys:
        yield from table.groupby(list(keys), sort=False)
    elif len(table):
        yield (), table


def cases_of_experiment(cases: Sequence[Case], where: Mapping[str, Any]) -> list[Case]:
    """Those of the experiment that a panel's or a claim's `where` names. A study's only one needs no naming."""
    experiments = by_experiment(cases)
    if not (names := list(experiments)):
        raise ValueError("the study has no cases")
    if len(names) > 1 and "experiment" not in where:
        raise ValueError(f"the study has the experiments {', '.join(names)}; add where: {{experiment: {names[0]}}}")
    name = where.get("experiment", names[0])
    return choice("where.experiment", name[0] if isinstance(name, list) and len(name) == 1 else name, experiments)


def _user_keys(cases: Sequence[Case]) -> set[str]:
    """The keys that the user set, and their groups."""
    keys = {text.partition("=")[0].lstrip("+~") for case in cases for text in case.overrides}
    return keys | {key.partition(".")[0] for key in keys}


class Sweep:
    """The cases of one experiment, as a table of cells. A cell is a case at one sample count, say.

    Cases that differ only in their seed are pooled, unless a figure asks for that key.

    Attributes:
        cells: Each cell's settings, and how many trials are `wanted` of it.
        size_keys: What tells the cells of one case apart, such as n_samples.
        keys: The settings and the size keys. Where two vary together, the earlier one is taken for the cause.
        given_labels: For each value of the key `label`, the part of it that the user wrote.
    """

    def __init__(self, cases: Sequence[Case]) -> None:
        distinct = distinct_cases(cases)
        self.experiment = cases[0].experiment
        self.cases = {case.key: case for case, _ in distinct}
        self.size_keys = [key for key in cases[0].scope if key != "trial"]
        self.is_random = "trial" in cases[0].scope
        self.user_keys = _user_keys(cases)
        self.given_labels: dict[str, str] = {}

        settings = self._settings()
        keys = sorted(settings.columns.drop("case"), key=self._precedence)
        settings, keys = self._with_labels(settings, keys)
        self.keys: list[str] = [*keys, *self.size_keys]

        wanted = pd.DataFrame([{"case": case.key} | trial for case, trials in distinct for trial in trials])
        counts = wanted.groupby(["case", *self.size_keys], sort=False).size()
        self.cells = settings.merge(counts.rename("wanted").reset_index(), on="case")

    def _settings(self) -> pd.DataFrame:
        cases = list(self.cases.values())
        settings = settings_table(cases).astype(object).drop(columns=[*self.size_keys, "label"], errors="ignore")
        settings = settings.where(settings.notna(), ABSENT)
        for key in settings:
            values = set(settings[key])
            if len(set(map(format_setting, values))) < len(values):
                settings[key] = settings[key].map(str)  # Floats this close are shown with all their digits.
        for group in NODE_GROUPS:
            if group in settings:
                settings[group] = labels.choice_names(settings, group, cases, self.user_keys)
        return settings

    def _precedence(self, key: str) -> tuple[bool, ...]:
        """The approximator decides which other keys a case has, and defaults may follow what the user set."""
        return key != "approximator", key not in self.user_keys, "." in key

    def _with_labels(self, settings: pd.DataFrame, keys: list[str]) -> tuple[pd.DataFrame, list[str]]:
        """Add the key `label` if the user gave one, or if no other key can name the rivals."""
        given = pd.Series([case.label or "" for case in self.cases.values()], settings.index)
        is_labelled = (given != "").any()
        has_approximators = "approximator" in settings and settings["approximator"].nunique() > 1
        if not is_labelled and not has_approximators:
            return settings, keys
        candidates = [key for key in keys if key != "seed"]
        crossed = labels.crossed_keys(settings, candidates, given if is_labelled else settings["approximator"])
        keys = list(dict.fromkeys([*crossed, *keys]))
        if not is_labelled and not labels.distinguishing_keys(settings, candidates, ["approximator", *crossed]):
            return settings, keys
        full = labels.curve_labels(settings, candidates, crossed, given)
        self.given_labels = dict(zip(full, given, strict=True))
        return settings.assign(label=full), ["label", *keys]

    def split(self, named: Sequence[Any], trials: pd.DataFrame | None) -> "Sweep":
        """The sweep with a cell for each value of the named keys that vary within a trial, such as the sparsity."""
        row_keys = self.experiment.row_keys
        depth = max((position for position, key in enumerate(row_keys, start=1) if key in named), default=0)
        if not (row_keys := row_keys[:depth]):
            return self
        columns = ["case", *row_keys]
        rows = trials[columns].drop_duplicates().to_dict("records") if trials is not None and len(trials) else []
        if "rows" not in self.experiment.checks:  # A user's kind names its rows there, and is not imported.
            seen = {row["case"] for row in rows}
            for case in [case for key, case in self.cases.items() if key not in seen]:
                rows += [{"case": case.key} | row for row in self.experiment.kind.row_ids(case.settings)]
        rows = rows or [dict.fromkeys(row_keys, ABSENT) | {"case": key} for key in self.cases]
        split = copy.copy(self)
        found = pd.DataFrame(rows)[columns].drop_duplicates()
        split.cells = self.cells.drop(columns=list(row_keys), errors="ignore").merge(found, on="case")
        split.size_keys = [*self.size_keys, *row_keys]
        split.keys = list(dict.fromkeys([*self.keys, *row_keys]))
        return split

    def title(self) -> str:
        """The model's name, if there is one model, and otherwise the experiment's."""
        models = self.values("model") if "model" in self.cells else []
        if len(models) == 1 and models[0] != self.experiment.name:
            return str(models[0])
        return self.experiment.name.capitalize()

    def names(self, key: str, value: Any) -> list[str]:
        """What a user may call a value: its entry in a legend, or the label or value that the study gave."""
        return [labels.value_name(key, value), self.given_labels[value] if key == "label" else str(value)]

    def matches(self, key: str, wanted: Any, asked_by: str) -> list[Any]:
        """The values of a key that a user means by `wanted`, in their key `asked_by`. Capitals count only if needed."""
        check_choice(f"key in {asked_by}", key, self.keys)
        present = self.values(key)
        stored = ABSENT if wanted is None else wanted
        found = [each for each in present if same_value(each, stored) or wanted in self.names(key, each)]
        found = found or [each for each in present if str(each).lower() == str(wanted).lower()]
        if not found:
            raise ValueError(f"no cell has {key} = {wanted}, as `{asked_by}` asks; choose from {_listed(present)}")
        return found

    def narrowed(self, where: Mapping[str, Any], asked_by: str = "where") -> "Sweep":
        """The sweep with only the cells that have, for each key, its value or one from its list."""
        narrowed = copy.copy(self)
        for key, asked in where.items():
            if key in self.size_keys and narrowed.values(key) == [ABSENT]:  # Only its trials will tell.
                continue
            kept = [value for each in as_list(asked) or [asked] for value in narrowed.matches(key, each, asked_by)]
            narrowed.cells = narrowed.cells[narrowed.cells[key].isin(kept)]
        return narrowed

    def values(self, key: str) -> list[Any]:
        """A key's values: numbers in rising order, and anything else in the study's order."""
        found = list(dict.fromkeys(self.cells[key]))
        return sorted(found) if all(map(is_number, found)) else found

    def is_numeric(self, key: str) -> bool:
        return all(map(is_number, self.values(key)))

    def varies(self, key: str) -> bool:
        return key in self.cells and len(self.values(key)) > 1

    def determines(self, cause: str, key: str) -> bool:
        """Whether all cells with the same `cause` have the same `key`."""
        return cause in self.cells and count_combinations(self.cells, [cause, key]) == len(self.values(cause))

    def independent_keys(self, given: Sequence[str] = ()) -> list[str]:
        """The keys that it takes, beside those `given`, to tell the cells apart. Seeds are left out."""
        given = [key for key in given if key in self.cells]
        found = labels.distinguishing_keys(self.cells, [key for key in self.keys if key != "seed"], given)
        seed = ["seed"] if "seed" in self.cells else []
        if count_combinations(self.cells, [*given, *found, *seed]) < len(self.cells):
            found.append("case")  # They differ only in keys such as `_args_`.
        return found

    def cell_keys(self, rival_keys: Sequence[str]) -> list[str]:
        """The keys that tell the cells of one rival apart, if `rival_keys` name a rival."""
        keys = dict.fromkeys([*self.independent_keys(rival_keys), *self.size_keys])
        return [key for key in keys if key not in rival_keys]

    def hidden_variation(self, shown_keys: Sequence[str]) -> list[str]:
        """A sentence on each setting that varies, although neither `shown_keys` nor a case's name says so."""
        sentences = []
        for key in self.keys:
            if key in (*shown_keys, "seed", "label") or not self.varies(key) or self._is_implied(key):
                continue
            cause = next((each for each in shown_keys if self.determines(each, key)), None)
            if cause is None:
                sentences.append(f"{key} varies too: {_listed(self.values(key))}")
            else:
                cells = self.cells[self.cells[key] != ABSENT] if key in labels.RIVAL_GROUPS else self.cells
                places = cells.groupby(key, sort=False)[cause].unique()
                phrases = [f"{format_setting(value)} at {_listed(where)}" for value, where in places.items()]
                sentences.append(f"{key} changes with {cause}: {'; '.join(phrases)}")
        return sentences

    def _is_implied(self, key: str) -> bool:
        group, _, inner = key.partition(".")
        present = self.cells[self.cells[key] != ABSENT]
        if inner in self.cells and present[key].equals(present[inner]):
            return True  # Such as model.dimension, which only repeats the dimension.
        if inner and self.determines(group, key):
            return True
        if present[key].nunique() == 1 and (self.determines("approximator", key) or self.determines("model", key)):
            return True  # Only some approximators or models have this setting.
        return key not in self.size_keys and group not in _TASK_KEYS and self.determines("label", key)

    def unequal_tasks(self, cases: Collection[str], cell_keys: Sequence[str], named: Sequence[str]) -> str:
        """A note if those of the `cases` that share a cell have different tasks, in keys that are not `named`."""
        keys = [key for key in self.keys if key.partition(".")[0] in _TASK_KEYS and key not in (*cell_keys, *named)]
        cells = [cell for _, cell in groups(self.cells[self.cells["case"].isin(list(cases))], cell_keys)]
        differing = [key for key in keys if any(len(set(cell[key]) - {ABSENT}) > 1 for cell in cells)]
        return f"the rivals differ in {', '.join(differing)}" if differing else ""

    def metric(self, name: str, trials: pd.DataFrame | None, option: str = "figure.y") -> Metric:
        """A declared metric, or else one made of a numeric column of the trials. `option` is the key that named it.

        Before there are trials, the columns are those that the experiment declares for `check`.
        """
        declared = self.experiment.metrics
        if not isinstance(name, str):
            raise ValueError(f"{option} takes the name of a column, not {name!r}")
        if name in declared:
            return declared[name]
        if trials is not None and len(trials):
            columns = trials.select_dtypes(["number", "bool", "boolean"]).columns
            check_choice(option, name, [*declared, *(self.keys if option == "figure.x" else ()), *columns])
        elif name not in self.keys and self.experiment.check_role(name) == "other":
            known = [*declared, *(self.keys if option == "figure.x" else ())]
            raise ValueError(
                f"unknown {option} {name!r}; choose from {', '.join(known)}. "
                "After the run, `report` takes any numeric column of the trials"
            )
        is_flag = trials is not None and name in trials and pd.api.types.is_bool_dtype(trials[name])
        over = next((metric.over for metric in declared.values()), ())
        return Metric(name=name, label=labels.key_as_heading(name), column=name, over=over, log=not is_flag)

    def metric_values(self, trials: pd.DataFrame, metric: Metric, apart: Sequence[str] = ()) -> pd.DataFrame:
        """The finite `value` of each trial, with its cell's settings. Columns in `apart` are not averaged over."""
        identity = ["case", *self.size_keys, *(["trial"] if self.is_random else [])]
        identity += [key for key in metric.over if key in apart and key not in identity]
        if metric.column not in trials:
            return self.cells.iloc[:0].assign(**{key: [] for key in (*identity, "value")})
        group_keys = [*identity, *(key for key in metric.over if key not in identity)]
        rows = trials[group_keys].assign(value=trials[metric.column].astype(float), floor=metric.floors(trials))
        if metric.at_least:
            least = trials.groupby(group_keys)[metric.at_least].transform("min")
            rows = rows[trials[metric.at_least] == least]
        means = rows.groupby(group_keys)[["value", "floor"]].mean().groupby(identity).mean()
        means = means[np.isfinite(means["value"])]
        values = means["value"].clip(lower=means["floor"]) if metric.floor else means["value"]
        return self.cells.merge(values.reset_index(), on=["case", *self.size_keys])

    def trial_counts(self, trials: pd.DataFrame) -> pd.DataFrame:
        """The cells, with their counts of trials `done` and `missing`, of `solves`, and of `unconverged` solves."""
        if not len(trials):
            return self.cells.assign(done=0, solves=0, unconverged=0, missing=self.cells["wanted"])
        keys = ["case", *self.size_keys]
        identity = [*keys, "trial"] if self.is_random else keys
        done = trials[identity].drop_duplicates().groupby(keys).size()
        converged = trials["converged"].astype(float) if "converged" in trials else np.nan
        solves = trials[keys].assign(converged=converged).groupby(keys)["converged"]
        counts = pd.DataFrame({"done": done, "solves": solves.count(), "unconverged": solves.count() - solves.sum()})
        cells = self.cells.merge(counts.reset_index(), on=keys, how="left")
        cells[list(counts)] = cells[list(counts)].fillna(0).astype(int)
        return cells.assign(missing=cells["wanted"] - cells["done"])


def _listed(values: Any) -> str:
    return ", ".join(map(format_setting, values))


def metric_names(sweep: Sweep, figure: Mapping[str, Any]) -> list[str]:
    """The metrics that a study shows: those of `figure.y`, or else the experiment's usual ones."""
    return as_list(figure.get("y") or None) or list(sweep.experiment.plot.y) or list(sweep.experiment.metrics)[:1]
