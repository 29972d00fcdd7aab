"""A case is one point of a study: the settings that decide its results, and the trials that are wanted of it."""

import itertools
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from ..trials.settings import Settings, TrialId, digest
from .experiment import Experiment

_KEY_SALT: Any = ("0.1.0/1", [])  # Never to change: it keeps a case's key the same in every release.
SHARED = "shared"  # The name of the empty unit, which is the work that a case's trials share.


def case_key(experiment: str, settings: Settings) -> str:
    return digest([experiment, settings, *_KEY_SALT])


@dataclass(frozen=True)
class Case:
    experiment: Experiment
    key: str
    settings: Settings
    scope: dict[str, list[int]]  # The wanted units are all combinations of these.
    overrides: list[str]  # Those that give this case alone.

    def trial_ids(self) -> Iterator[TrialId]:
        return (dict(zip(self.scope, values, strict=True)) for values in itertools.product(*self.scope.values()))

    def description(self) -> str:
        return " ".join(self.overrides) or self.experiment.name

    def largest_trial(self) -> TrialId:
        return {name: max(values) for name, values in self.scope.items()}


def trial_name(unit: TrialId) -> str:
    return ",".join(f"{key}={unit[key]}" for key in sorted(unit)) or SHARED


def parse_trial_name(name: str) -> TrialId:
    return {key: int(value) for key, value in (part.split("=") for part in name.split(","))}


def distinct_cases(cases: Iterable[Case]) -> list[tuple[Case, list[TrialId]]]:
    """Each distinct case once, with all the units that are wanted of it."""
    found: dict[str, tuple[Case, dict[str, TrialId]]] = {}
    for case in cases:
        found.setdefault(case.key, (case, {}))[1].update({trial_name(unit): unit for unit in case.trial_ids()})
    return [(case, sorted(units.values(), key=lambda unit: sorted(unit.items()))) for case, units in found.values()]


def flatten(settings: Settings) -> dict[str, Any]:
    """Settings as table columns, named as on the command line."""
    columns = {}
    for key, value in settings.items():
        if isinstance(value, dict):
            columns[key] = value["name"]
            columns |= {f"{key}.{inner}": value[inner] for inner in value if inner != "name" and inner[0] != "_"}
        else:
            columns[key] = value
    return {
        key: json.dumps(value) if isinstance(value, list | dict) else value
        for key, value in columns.items()
        if value is not None
    }
