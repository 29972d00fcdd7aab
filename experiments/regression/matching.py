"""Pair the cases of two folders by their settings, apart from the seed and any keys that are to be ignored."""

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from csa.validation import choice

from ..config.study import Case, flatten
from ..storage.folder import ResultFolder
from ..storage.tables import swept_keys
from ..trials.settings import digest

_MAX_NAMING_KEYS = 6  # A name made of more is harder to read than the case's own overrides.


@dataclass(frozen=True)
class CaseTrials:
    """A case, with its trials at every seed."""

    case: Case
    rows: pd.DataFrame  # Without the settings.


def validate_ignored_keys(ignored: Sequence[str], *folders: ResultFolder) -> None:
    """Refuse a key that no case of these folders has."""
    cases = [case for folder in folders for name in folder.experiments() for case in folder.cases(name)]
    known = sorted({key for case in cases for key in flatten(case.settings)})
    for key in ignored:
        choice("key to ignore", key, dict.fromkeys(known))


def trials_by_case(
    results: ResultFolder, experiment: str, trials: pd.DataFrame, ignored: Sequence[str]
) -> dict[str, CaseTrials]:
    """An experiment's cases, under a digest of the settings by which they are matched."""
    cases = results.cases(experiment) if experiment in results.experiments() else []
    identities = {case.key: digest(_matched_settings(case, ignored)) for case in cases}
    distinct = {(identities[case.key], case.settings.get("seed")) for case in cases}
    if len(distinct) < len(identities):
        raise ValueError(
            f"{results.path} has cases that differ only in ignored keys, or in no key, so they cannot be matched"
        )
    rows = {}
    if len(trials):
        settings = {key for case in cases for key in flatten(case.settings)} - {"seed"}
        measured = trials.drop(columns=["case", "label", *settings], errors="ignore")
        rows = dict(list(measured.groupby(trials["case"].map(identities), sort=False)))
    return {identities[case.key]: CaseTrials(case, rows.get(identities[case.key], pd.DataFrame())) for case in cases}


def _matched_settings(case: Case, ignored: Sequence[str]) -> dict[str, Any]:
    settings = flatten(_defaults(case) | case.settings)
    left_out = {"seed", *ignored}
    return {key: value for key, value in settings.items() if left_out.isdisjoint([key, key.split(".")[0]])}


def _defaults(case: Case) -> dict[str, Any]:
    """A case that was stored before a key existed ran with that key's default."""
    try:
        fields = dataclasses.fields(case.experiment.kind.Options)
    except ValueError:  # The kind is the user's own, and cannot be imported here.
        return {}
    return {field.name: field.default for field in fields if field.default is not dataclasses.MISSING}


def case_names(cases: Sequence[Case]) -> dict[str, str]:
    """For each case's key, a name made of the settings that tell the cases apart."""
    keys = [key for key in swept_keys(cases) if key != "seed"]
    common = set.intersection(*(set(case.overrides) for case in cases))
    names = {}
    for case in cases:
        if len(keys) > _MAX_NAMING_KEYS:
            words = [text for text in case.overrides if text not in common]
        else:
            settings = flatten(case.settings)
            words = [f"{key}={settings[key]}" for key in keys if key in settings]
        names[case.key] = " ".join([case.experiment.name, *words])
    return names


def nearest_case_hint(case: Case, others: Sequence[Case], ignored: Sequence[str]) -> str:
    """How the most similar of `others` differs, as the end of a sentence."""
    own = _matched_settings(case, ignored)
    differences = []
    for other in others:
        theirs = _matched_settings(other, ignored)
        keys = [key for key in own | theirs if own.get(key) != theirs.get(key)]
        differences.append([f"{key}={theirs.get(key)} for {own.get(key)}" for key in keys])
    fewest = min(differences, key=len, default=[])
    return f"; the nearest case has {', '.join(fewest)}" if fewest else ""
