"""Pair the cases of two folders by their settings, apart from the seed and any keys that are to be ignored."""

import dataclasses
from collections.abc import Sequence
from typing import Any, NamedTuple

import pandas as pd

from ..config.study import Case, flatten
from ..storage.folder import ResultFolder
from ..storage.tables import swept_keys
from ..trials.settings import digest

_MAX_NAMING_KEYS = 6


class Group(NamedTuple):
    """The cases that differ only by seed."""

    case: Case
    rows: pd.DataFrame  # Their trials, without the settings.


def _defaults(case: Case) -> dict[str, Any]:
    """A case that was stored before a key existed ran with that key's default."""
    try:
        fields = dataclasses.fields(case.experiment.kind.Options)
    except ValueError:  # The kind is the user's own, and cannot be imported here.
        return {}
    return {field.name: field.default for field in fields if field.default is not dataclasses.MISSING}


def _compared_settings(case: Case, ignored: Sequence[str]) -> dict[str, Any]:
    flat = flatten(_defaults(case) | case.settings)
    return {key: value for key, value in flat.items() if not {key, key.split(".")[0]} & {"seed", *ignored}}


def groups_of(results: ResultFolder, experiment: str, trials: pd.DataFrame, ignored: Sequence[str]) -> dict[str, Group]:
    cases = results.cases(experiment) if experiment in results.experiments() else []
    identities = {case.key: digest(_compared_settings(case, ignored)) for case in cases}
    if len({(identities[case.key], case.settings.get("seed")) for case in cases}) < len(identities):
        raise ValueError(
            f"{results.path} has cases that differ only in ignored keys, or in no key, so they cannot be matched"
        )
    groups = {identities[case.key]: Group(case, pd.DataFrame()) for case in cases}
    if len(trials):
        settings = {key for case in cases for key in flatten(case.settings)} - {"seed"}
        own = trials.drop(columns=["case", *settings], errors="ignore")
        for identity, rows in own.groupby(trials["case"].map(identities), sort=False):
            groups[identity] = groups[identity]._replace(rows=rows)
    return groups


def labels_of(cases: Sequence[Case]) -> dict[str, str]:
    """By the keys that tell the cases apart or, if there are very many of those, by each case's own overrides."""
    keys = [key for key in swept_keys(cases) if key != "seed"]
    common = set.intersection(*(set(case.overrides) for case in cases))
    labels = {}
    for case in cases:
        settings = flatten(case.settings)
        words = [f"{key}={settings[key]}" for key in keys if key in settings]
        if len(keys) > _MAX_NAMING_KEYS:
            words = [text for text in case.overrides if text not in common]
        labels[case.key] = " ".join([case.experiment.name, *words])
    return labels


def nearest(case: Case, others: Sequence[Case], ignored: Sequence[str]) -> str:
    """How the most similar of `others` differs."""
    own, differences = _compared_settings(case, ignored), []
    for theirs in (_compared_settings(other, ignored) for other in others):
        keys = [key for key in own | theirs if own.get(key) != theirs.get(key)]
        differences.append([f"{key}={theirs.get(key)} for {own.get(key)}" for key in keys])
    fewest = min(differences, key=len, default=[])
    return f"; the nearest case has {', '.join(fewest)}" if fewest else ""
