"""Pair the cases of two folders by their settings, apart from the seed and any keys that are to be ignored."""

import dataclasses
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from csa.validation import check_choice

from ..config.study import Case, distinct_cases, dotted_settings, flatten
from ..legacy.folders import ignored_metrics
from ..storage.folder import ResultFolder
from ..storage.provenance import without_folders
from ..storage.tables import swept_keys
from ..trials.settings import digest

# These decide how trials are seeded, named or judged. A new or changed metric shows in its own column.
_UNMATCHED_KEYS = ("seed", "label", "metrics", "target_error")
_MAX_LISTED = 5
_MAX_NAMING_KEYS = 6  # A name made of more is harder to read than the case's own overrides.


@dataclass(frozen=True)
class CaseTrials:
    """A case, with its trials at every seed."""

    entries: list[Case]  # One for each seed, and for each time that the study asks for it.
    rows: pd.DataFrame  # Without the settings.

    @property
    def case(self) -> Case:
        return self.entries[-1]

    @property
    def wanted(self) -> dict[str, set[Any]]:
        """The seeds, metrics, trial numbers and sample counts or degrees that any entry asks for."""
        values: dict[str, set[Any]] = {"seed": set(), "metrics": set()}
        for case in self.entries:
            values["seed"].add(case.settings.get("seed"))
            values["metrics"].update(case.settings.get("metrics") or ())
            for key, wanted in case.scope.items():
                values.setdefault(key, set()).update(wanted)
        return values

    def without(self, columns: Sequence[str]) -> "CaseTrials":
        return CaseTrials(self.entries, self.rows.drop(columns=columns, errors="ignore"))


def cases_of(results: ResultFolder) -> list[Case]:
    """Those of the folder's study, or of its paper's studies."""
    folders = [results, *map(results.subfolder, results.study_folders())]
    return [case for folder in folders for case in folder.all_cases()]


def validate_ignored_keys(ignored: Sequence[str], *folders: ResultFolder) -> None:
    """Refuse a key that no case of these folders has."""
    cases = [case for folder in folders for case in cases_of(folder)]
    known = sorted({key for case in cases for key in flatten(case.settings)})
    for key in ignored:
        check_choice("key to ignore", key, known)


def trials_by_case(cases: Sequence[Case], trials: pd.DataFrame, ignored: Sequence[str]) -> dict[str, CaseTrials]:
    """An experiment's cases, by their `identity`."""
    identities = _identities(cases, ignored)
    distinct = {(identities[case.key], case.settings.get("seed")) for case in cases}
    if len(distinct) < len(identities):
        name = cases[0].experiment.name
        raise ValueError(f"{name} has cases that differ only in ignored keys, or in no key, so they cannot be matched")
    rows = {}
    if len(trials):
        settings = {key for case in cases for key in dotted_settings(case.settings)} - {"seed", *cases[0].scope}
        measured = trials.drop(columns=["case", "label", *settings], errors="ignore")
        rows = dict(list(measured.groupby(trials["case"].map(identities), sort=False)))
    groups: dict[str, CaseTrials] = {}
    for case in cases:
        own = identities[case.key]
        groups.setdefault(own, CaseTrials([], rows.get(own, pd.DataFrame()))).entries.append(case)
    return groups


def identity(case: Case, ignored: Sequence[str] = ()) -> str:
    """A digest of the settings by which a case is matched. A path counts by its last part, as old folders store it."""
    settings = _matched_settings(case, ignored)
    return digest({key: without_folders(value) for key, value in settings.items()})


def _identities(cases: Sequence[Case], ignored: Sequence[str]) -> dict[str, str]:
    """Each case's `identity`, by its key. Cases that share one at the same seed get a more detailed one."""
    identities = {case.key: identity(case, ignored) for case in cases}
    seeds = {case.key: case.settings.get("seed") for case in cases}
    counts = Counter((identities[key], seeds[key]) for key in identities)
    shared = {each for (each, _), count in counts.items() if count > 1}
    for case in cases:
        if identities[case.key] in shared:
            details = {
                key: value
                for key, value in dotted_settings(case.settings).items()
                if (value is None or key.endswith(("._args_", "._target_"))) and not _is_ignored(key, ignored)
            }
            identities[case.key] = digest(_matched_settings(case, ignored) | details)
    return identities


def _is_ignored(key: str, ignored: Sequence[str]) -> bool:
    return key in ignored or key.partition(".")[0] in ignored


def _matched_settings(case: Case, ignored: Sequence[str]) -> dict[str, Any]:
    settings = _defaults(case) | case.settings
    settings = flatten({key: value for key, value in settings.items() if key not in _UNMATCHED_KEYS})
    return {key: value for key, value in settings.items() if not _is_ignored(key, ignored)}


def _defaults(case: Case) -> dict[str, Any]:
    """A case that was stored before a key existed ran with that key's default."""
    try:
        fields = dataclasses.fields(case.experiment.kind.Options)
    except ValueError:  # The kind is the user's own, and cannot be imported here.
        return {}
    return {field.name: field.default for field in fields if field.default is not dataclasses.MISSING}


def case_names(cases: Sequence[Case]) -> dict[str, str]:
    """For each case's key, a name made of its label and the settings that tell the cases apart."""
    keys = [key for key in swept_keys(cases) if key not in _UNMATCHED_KEYS]
    common = set.intersection(*(set(case.overrides) for case in cases))
    names = {}
    for case in cases:
        if len(keys) > _MAX_NAMING_KEYS:
            words = [text for text in case.overrides if text not in common]
        else:
            settings = flatten(case.settings)
            words = [f"{key}={settings[key]}" for key in keys if key in settings]
        label = [f"label={case.label}"] if case.label else []
        names[case.key] = " ".join([case.experiment.name, *label, *words])
    return names


def coverage_gaps(old: Mapping[str, CaseTrials], new: Mapping[str, CaseTrials]) -> list[str]:
    """A sentence on each part of one experiment that only the baseline, or only the candidate, asks for.

    Cases and sample counts that the candidate lacks are left out, since those fail the check.
    """
    cases_with = Counter(each for key in new if key in old for each in _differences(old[key], new[key]))
    sentences = [f"in {count} case(s), {difference}" for difference, count in cases_with.items()]
    if extra := [each.case.key for key, each in new.items() if key not in old]:
        names = case_names([case for each in new.values() for case in each.entries])
        sentences.append(f"{len(extra)} case(s) are not in the baseline: {listed([names[key] for key in extra], '; ')}")
    return sentences


def _differences(before: CaseTrials, after: CaseTrials) -> Iterator[str]:
    """Between what two folders want of one case."""
    old, new = before.wanted, after.wanted
    if ignored_metrics(before.case):
        del new["metrics"]
    if not old["seed"] & new["seed"]:  # Statistics then use all the trials of both.
        del new["seed"]
        new.pop("trial", None)
    for key, values in new.items():
        if extra := sorted(values - old.get(key, set())):
            yield f"{key}={listed(extra, ',')} is not in the baseline"
    if "trial" in new and (left_out := sorted(old["trial"] - new["trial"])):
        yield f"trial={listed(left_out, ',')} of the baseline was not rerun"


def listed(values: Sequence[Any], separator: str) -> str:
    """The first few."""
    shown = [*values[:_MAX_LISTED], "..."] if len(values) > _MAX_LISTED else values
    return separator.join(map(str, shown))


def count_trials(results: ResultFolder) -> int:
    """How many trials the folder's study asks for."""
    return sum(len(trials) for _, trials in distinct_cases(cases_of(results)))


def old_labels(baseline: ResultFolder, candidate: ResultFolder) -> dict[str, str]:
    """For each label of the candidate's cases, the label that the same case has in the baseline."""
    old, new = _labels_by_identity(baseline), _labels_by_identity(candidate)
    return {new[key]: old[key] for key in old.keys() & new.keys() if old[key] and new[key]}


def _labels_by_identity(results: ResultFolder) -> dict[str, str]:
    groups = [trials_by_case(results.cases(name), pd.DataFrame(), ()) for name in results.experiments()]
    return {key: each.entries[0].label or "" for group in groups for key, each in group.items()}


def nearest_case_hint(case: Case, others: Sequence[Case], ignored: Sequence[str]) -> str:
    """How the most similar of `others` differs, as the end of a sentence."""
    own = _matched_settings(case, ignored)
    differences = []
    for other in others:
        theirs = _matched_settings(other, ignored)
        keys = [key for key in own | theirs if own.get(key) != theirs.get(key)]
        differences.append([f"{key}={theirs.get(key)} in place of {own.get(key)}" for key in keys])
    fewest = min(differences, key=len, default=[])
    return f"; the nearest case has {', '.join(fewest)}" if fewest else ""
