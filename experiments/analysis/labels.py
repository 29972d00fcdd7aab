"""What the cases of a sweep are called: settings in words, and a name for each rival.

The functions take a table with a row for each case and a column for each setting.
"""

from collections.abc import Collection, Sequence
from typing import Any

import pandas as pd

from ..config.study import Case
from ..trials.approximators import DEFAULT_APPROXIMATOR
from .formatting import format_setting

ABSENT = "default"  # Stands for a setting that a case does not have.
METHOD_NAMES = {"csa": "CSA", "mc": "MC", "asymptotic": "Asymptotic", "induced": "Induced"}
RIVAL_GROUPS = ("approximator", "method", "solver")  # Cases that differ in these compete on one problem.
_PROBLEM_KEYS = ("model", "distribution", "dimension")

_PHRASES = {
    "approximator": "approximator {}",
    "degree": "degree {}",
    "dimension": "dimension {}",
    "distribution": "{} inputs",
    "label": "{}",
    "method": "{} sampling",
    "model": "model {}",
    "n_samples": "{} samples",
    "solver": "solver {}",
}
_WORDS = {"epsilon": "tolerance ε", "n_samples": "samples", "n_terms": "terms", "method": "sampler"}


def key_in_words(key: str) -> str:
    """Such as "model steepness" for model.steepness."""
    return _WORDS.get(key, key.replace("_", " ").replace(".", " "))


def key_as_heading(key: str) -> str:
    """The same with a capital, for an axis or a column."""
    words = key_in_words(key)
    return words[:1].upper() + words[1:]


def value_name(key: str, value: Any) -> str:
    """A setting's value as a legend gives it."""
    return METHOD_NAMES.get(value, str(value)) if key == "method" else format_setting(value)


def setting_in_words(key: str, value: Any) -> str:
    """Such as "uniform inputs" or "noise = 0.01"."""
    if (key, value) == ("distribution", "own"):
        return "the model's own inputs"
    if key in _PHRASES:
        return _PHRASES[key].format(value_name(key, value))
    return f"{key_in_words(key)} = {format_setting(value)}"


def count_combinations(table: pd.DataFrame, keys: Sequence[str]) -> int:
    """How many distinct rows these columns have."""
    columns = [table[key].tolist() for key in keys]  # On tables this small, pandas would take ten times as long.
    return len(set(zip(*columns, strict=True))) if keys else 1


def distinguishing_keys(table: pd.DataFrame, candidates: Sequence[str], given: Sequence[str] = ()) -> list[str]:
    """Each candidate that tells more rows apart than the `given` keys and the candidates before it do."""
    found: list[str] = []
    count = count_combinations(table, given)
    for key in candidates:
        if key in given or count_combinations(table, [key]) == 1:
            continue
        finer_count = count_combinations(table, [*given, *found, key])
        if finer_count > count:
            found.append(key)
            count = finer_count
    return found


def choice_names(settings: pd.DataFrame, group: str, cases: Sequence[Case], typed: Collection[str]) -> pd.Series:
    """The names of a group's choices, extended where one name would stand for two.

    A sampler that is tried with two values of its own key is two samplers, and so are two that share a name. A key
    that only follows one of the `typed` keys, as in `dimension: ${dimension}`, makes no new choice.
    """
    names = settings[group]
    targets = pd.Series([case.settings.get(group, {}).get("_target_") or "built in" for case in cases], names.index)
    if len(set(targets)) > 1:
        is_ambiguous = targets.groupby(names).transform("nunique") > 1
        names = names.mask(is_ambiguous, names + " (" + targets + ")")

    inner_keys = [key for key in settings if key.startswith(f"{group}.")]
    outside = [settings[key].map(str) for key in settings if key in typed and key not in (group, *inner_keys)]
    for key in [key for key in inner_keys if count_combinations(settings, [key]) > 1]:
        values = settings[key].map(format_setting)
        if len({frozenset(own) for _, own in values.groupby(names)}) == 1:
            continue  # It is swept for all choices alike, and so is a key like any other.
        varies_by_itself = values.groupby([names, *outside]).transform("nunique") > 1
        is_swept = varies_by_itself.groupby(names).transform("any") & (values != ABSENT)
        names = names.mask(is_swept, names + f" {key.partition('.')[2]}=" + values)
    return names


def crossed_keys(settings: pd.DataFrame, keys: Sequence[str], rivals: pd.Series) -> list[str]:
    """The keys that are swept across the rivals, and not for some of them only.

    A problem's key always counts, since a rival may have been impossible on some problems.
    """
    identical, others = [], []
    for key in keys:
        value_sets = {frozenset(own) for _, own in settings[key].groupby(rivals)}
        sizes = [len(values) for values in value_sets]
        if min(sizes) > 1 and len(value_sets) == 1:
            identical.append(key)
        elif min(sizes) > 1 or (max(sizes) > 1 and key.partition(".")[0] in _PROBLEM_KEYS):
            others.append(key)
    return distinguishing_keys(settings.assign(rival=rivals), [*identical, *others], ["rival"])


def _describe(row: pd.Series, keys: Sequence[str]) -> list[str]:
    present = [key for key in keys if row[key] not in (ABSENT, DEFAULT_APPROXIMATOR)]
    return [value_name(key, row[key]) if key in RIVAL_GROUPS else setting_in_words(key, row[key]) for key in present]


def curve_labels(settings: pd.DataFrame, keys: Sequence[str], crossed: Sequence[str], given: pd.Series) -> pd.Series:
    """A label for each case, such that the label and the `crossed` keys tell all cases apart.

    A `given` label is extended by the settings that are swept under it. An empty one is made from the settings.
    """
    keys = sorted(keys, key=lambda key: key not in RIVAL_GROUPS)
    telling_all_apart = distinguishing_keys(settings, keys, crossed)
    labels = given.copy()
    for label, rows in settings.groupby(given):
        naming = distinguishing_keys(rows, keys, crossed)
        if not label:
            naming = [key for key in keys if key in naming or (key in telling_all_apart and rows[key].nunique() == 1)]
        for index, row in rows.iterrows():
            if label:
                labels[index] = ", ".join([label, *_describe(row, naming)])
                continue
            automatic = ", ".join(_describe(row, naming)) or "default"
            labels[index] = f"{automatic} (unlabelled)" if automatic in given.array else automatic
    return labels
