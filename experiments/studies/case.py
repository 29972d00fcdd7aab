"""A case is one point of a sweep: the settings that decide its results, and the trials that are wanted of it."""

import hashlib
import itertools
import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache, wraps
from typing import Any, TypeVar

import numpy as np

import csa

from .plugins import source_digests

Settings = dict[str, Any]
Unit = dict[str, int]  # Which trial of a case: its number, and for example its sample count.
Columns = dict[str, list[Any]]  # What a trial returns.
Built = TypeVar("Built")

# Raise this with any change that alters a trial's result, so that stored trials are not reused.
ALGORITHM_VERSION = 1

_PROBLEM = ("distribution", "dimension", "degree", "index_set", "method")


def code_version() -> str:
    return f"{csa.__version__}/{ALGORITHM_VERSION}"


def _normal(value: Any) -> Any:
    """2 and 2.0 are one setting."""
    if isinstance(value, dict):
        return {key: _normal(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_normal(inner) for inner in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(_normal(value), sort_keys=True).encode()).hexdigest()[:20]


def storage_key(experiment: str, settings: Settings) -> str:
    return digest([experiment, settings, code_version(), source_digests(settings)])


def pick(settings: Settings, keys: Iterable[str]) -> Settings:
    return {key: settings[key] for key in keys if key in settings}


def cached_on(*keys: str) -> Callable[[Callable[[Settings], Built]], Callable[[Settings], Built]]:
    """Remember a function of settings, which is shown only these keys."""

    def decorate(function: Callable[[Settings], Built]) -> Callable[[Settings], Built]:
        remembered = lru_cache(maxsize=64)(lambda text: function(json.loads(text)))
        return wraps(function)(lambda settings: remembered(json.dumps(pick(settings, keys))))

    return decorate


def streams(experiment: str, settings: Settings, unit: Unit, count: int) -> list[np.random.Generator]:
    """A trial's generators. Solver options do not enter, so that solvers are compared on the same problems."""
    identity = int(digest([experiment, pick(settings, _PROBLEM), unit]), 16)
    return np.random.default_rng([settings["seed"], identity]).spawn(count)


@dataclass(frozen=True)
class Case:
    experiment: str
    key: str
    settings: Settings
    scope: dict[str, list[int]]  # The wanted units are all combinations of these.
    overrides: list[str]  # Those that give this case alone.

    def units(self) -> Iterator[Unit]:
        return (dict(zip(self.scope, values, strict=True)) for values in itertools.product(*self.scope.values()))


def unit_name(unit: Unit) -> str:
    return ",".join(f"{key}={unit[key]}" for key in sorted(unit)) or "shared"


def merged(cases: Iterable[Case]) -> list[tuple[Case, list[Unit]]]:
    """Each distinct case once, with all the units that are wanted of it."""
    found: dict[str, tuple[Case, dict[str, Unit]]] = {}
    for case in cases:
        found.setdefault(case.key, (case, {}))[1].update({unit_name(unit): unit for unit in case.units()})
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
