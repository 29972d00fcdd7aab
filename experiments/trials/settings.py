"""The settings that decide a trial's result, and the random numbers that follow from them."""

import copy
import hashlib
import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache, wraps
from typing import Any, TypeVar

import numpy as np

from .plugins import NAME_ARGUMENT

Settings = dict[str, Any]
TrialId = dict[str, int]  # Which trial of a case: its number, and for example its sample count.
Columns = dict[str, list[Any]]  # What a trial returns.
Built = TypeVar("Built")

_PROBLEM = ("distribution", "dimension", "degree", "index_set", "method")


def _normal(value: Any) -> Any:
    """2 and 2.0 are one setting."""
    if isinstance(value, dict):
        if len({isinstance(key, str) for key in value}) > 1:  # Text and numbers cannot be sorted together.
            return {repr(key): _normal(inner) for key, inner in value.items()}
        return {key: _normal(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_normal(inner) for inner in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(_normal(value), sort_keys=True).encode()).hexdigest()[:20]


def pick(settings: Settings, keys: Iterable[str]) -> Settings:
    return {key: settings[key] for key in keys if key in settings}


@dataclass(frozen=True)
class _HashableSettings:
    text: str
    settings: Settings = field(compare=False)


def cached_on(*keys: str) -> Callable[[Callable[[Settings], Built]], Callable[[Settings], Built]]:
    """Remember a function of settings, which is shown only these keys."""

    def decorate(function: Callable[[Settings], Built]) -> Callable[[Settings], Built]:
        @lru_cache(maxsize=64)
        def remembered(hashable: _HashableSettings) -> Built:
            return function(copy.deepcopy(hashable.settings))

        @wraps(function)
        def cached(settings: Settings) -> Built:
            picked = pick(settings, keys)
            return remembered(_HashableSettings(repr(picked), picked))

        return cached

    return decorate


def _without_name_arguments(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_name_arguments(inner) for key, inner in value.items() if key != NAME_ARGUMENT}
    return [_without_name_arguments(inner) for inner in value] if isinstance(value, list) else value


def seed_settings(settings: Settings) -> Settings:
    """Cases that agree in this draw the same random numbers for the same seed and unit."""
    return _without_name_arguments(pick(settings, _PROBLEM))


def streams(experiment: str, settings: Settings, unit: TrialId, count: int) -> list[np.random.Generator]:
    """A trial's generators. Solver options do not enter, so that solvers are compared on the same problems."""
    identity = int(digest([experiment, seed_settings(settings), unit]), 16)
    return np.random.default_rng([settings["seed"], identity]).spawn(count)
