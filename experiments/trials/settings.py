"""The settings that decide a trial's result, and the random numbers that follow from them."""

import copy
import hashlib
import json
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, TypeVar

import numpy as np

from .plugins import NAME_ARGUMENT, STORAGE_KEYS, without

Settings = dict[str, Any]
TrialId = dict[str, int]  # Which trial of a case: its number, and for example its sample count.
Columns = dict[str, list[Any]]  # What a trial returns.
Built = TypeVar("Built")
_Builder = Callable[[Settings], Built]

_SEED_KEYS = ("distribution", "dimension", "degree", "index_set", "method")

# Result formats 1 and 2 have seed rule 1: a model's own inputs bring all its arguments into the seed, and a plug-in
# sampler is taken to be nested. A case's settings show their rule, so the two never share a stored trial wrongly.
SEED_RULE = 2
# For each rule, the key under which a distribution's node holds the model whose own inputs it stands for.
MODEL_OF_INPUTS = {1: "_model_", 2: "_inputs_of_"}
_NOT_IN_SEEDS = (NAME_ARGUMENT, MODEL_OF_INPUTS[2])


def _canonical(value: Any) -> Any:
    """2 and 2.0 are one setting, and the keys that only concern storage are none."""
    if isinstance(value, dict):
        value = without(value, STORAGE_KEYS)
        if len({isinstance(key, str) for key in value}) > 1:  # Text and numbers cannot be sorted together.
            return {repr(key): _canonical(inner) for key, inner in value.items()}
        return {key: _canonical(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_canonical(inner) for inner in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(_canonical(value), sort_keys=True).encode()).hexdigest()[:20]


def pick(settings: Settings, keys: Iterable[str]) -> Settings:
    return {key: settings[key] for key in keys if key in settings}


_MAX_BUILT = 256  # A sweep may have thousands of bases.
_of_the_problem: dict[tuple[Any, str], Any] = {}
plug_ins_of_trial: dict[tuple[Any, str], Any] = {}  # By the function that built each, and its settings.


def clear_caches() -> None:
    """Forget all that `cached_on` remembers."""
    _of_the_problem.clear()
    plug_ins_of_trial.clear()


def cached_on(*keys: str, for_one_trial: bool = False) -> Callable[[_Builder[Built]], _Builder[Built]]:
    """Remember a function of settings, which is shown only these keys. The runner ends what is `for_one_trial`."""
    built = plug_ins_of_trial if for_one_trial else _of_the_problem

    def decorate(function: _Builder[Built]) -> _Builder[Built]:
        @wraps(function)
        def cached(settings: Settings) -> Built:
            picked = pick(settings, keys)
            identity = function, repr(picked)
            # What was used last goes to the end, so that the first entry is the one to drop.
            built[identity] = built.pop(identity) if identity in built else function(copy.deepcopy(picked))
            if len(built) > _MAX_BUILT:
                del built[next(iter(built))]
            return built[identity]

        return cached

    return decorate


def _for_seed(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _for_seed(inner) for key, inner in value.items() if key not in _NOT_IN_SEEDS}
    return [_for_seed(inner) for inner in value] if isinstance(value, list) else value


def seed_settings(settings: Settings) -> Settings:
    """Cases that agree in this draw the same random numbers for the same seed and trial id."""
    return _for_seed(pick(settings, _SEED_KEYS))


def depends_on_seed_rule(settings: Settings) -> bool:
    """Whether a case that was planned under rule 1 may draw other numbers under rule 2."""
    method = settings.get("method", {})
    is_taken_for_nested = "grid" in settings and bool(method.get("_target_")) and "_nested_" not in method
    return is_taken_for_nested or MODEL_OF_INPUTS[1] in settings.get("distribution", {})


def streams(experiment: str, settings: Settings, trial_id: TrialId, count: int) -> list[np.random.Generator]:
    """A trial's generators. Solver options do not enter, so that solvers are compared on the same problems."""
    identity = int(digest([experiment, seed_settings(settings), trial_id]), 16)
    return np.random.default_rng([settings["seed"], identity]).spawn(count)
