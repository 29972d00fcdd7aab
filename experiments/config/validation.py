"""Settings that would be ignored, or be taken for one another, are named in a warning or refused."""

import textwrap
import warnings
from collections.abc import Collection, Sequence
from pprint import pformat
from typing import Any

from ..trials.plugins import without
from ..trials.settings import digest, pick
from .schema import RUN_KEYS
from .study import Case, ResolvedPoint, dotted_settings

_SIZES = ("degree", "sigma", "n_samples")


def refuse_key_collisions(cases: Sequence[Case]) -> None:
    """Raise a ValueError if two cases of one experiment would share their trials, although their results may differ.

    A case's key holds neither the `_target_` of its experiment, nor the order of a mapping, nor the types of its keys.
    """
    first: dict[tuple[str, str], Any] = {}
    for case in cases:
        if case.experiment.target != cases[0].experiment.target:
            raise ValueError(
                f"the experiments {cases[0].experiment.target} and {case.experiment.target} are both called "
                f"{case.experiment.name}, and so would share their trials; give one another name or another output"
            )
        for name, value in dotted_settings(case.settings).items():
            if not isinstance(value, dict | list):
                continue
            # Cases with an equal model share its test set. A stored case has its paths cut, and is known by its key.
            for identity in (digest(value), case.key):
                other = first.setdefault((name, identity), value)
                if _mapping_keys(other) != _mapping_keys(value):
                    raise ValueError(
                        f"{name}={other} and {name}={value} differ only in the order or types of their keys, "
                        "and so would share their trials; write them alike, or give one another output"
                    )


def _mapping_keys(value: Any) -> list[str]:
    """The keys of all mappings in a nested value, in order. That of a target's keyword arguments does not count."""
    if isinstance(value, list):
        return [key for inner in value for key in _mapping_keys(inner)]
    if not isinstance(value, dict):
        return []
    keys = sorted(value, key=str) if "_target_" in value else list(value)
    return [*map(repr, keys), *_mapping_keys([value[key] for key in keys])]


def warn_about_keys(resolved: Sequence[ResolvedPoint], shared: Collection[str] = ()) -> None:
    """Warn of keys and values that were given and have no effect, and of sizes that vary though they were not.

    The keys that are `shared` with a paper's other studies may be meant for those.
    """
    unread = _unread_keys(resolved) - set(shared)
    if unread:
        advice = {each.case.experiment.kind.advice for each in resolved if "method" in unread} - {""}
        warnings.warn("; ".join([f"this experiment does not read {', '.join(sorted(unread))}", *advice]), stacklevel=1)
    _warn_of_equal_cases(resolved)
    _warn_of_varying_sizes(resolved)
    _warn_of_unequal_metrics(resolved)


def _keys_read(case: Case) -> set[str]:
    default_approximator = ["approximator"] if "solver" in case.settings else []
    return {*case.settings, *case.experiment.kind.scope_keys, *default_approximator}


def _unread_keys(resolved: Sequence[ResolvedPoint]) -> set[str]:
    """The keys that no case to which they were given reads."""
    given, read = set(), {"experiment", "profile", "sizes", "label", "seed_rule", *RUN_KEYS}
    for each in resolved:
        roots = {override.root for override in each.point}
        given |= roots
        read |= roots & _keys_read(each.case)
    return given - read


def _warn_of_equal_cases(resolved: Sequence[ResolvedPoint]) -> None:
    """Such as those of model.k=1,1.0, which are one number, or of trials=5,10, whose trials are pooled."""
    first: dict[str, ResolvedPoint] = {}
    for each in resolved:
        other = first.setdefault(each.case.key, each)
        old, new = other.case, each.case
        have_same_cells = without(old.scope, ["trial"]) == without(new.scope, ["trial"])
        is_pooled = have_same_cells and other.config["trials"] != each.config["trials"]
        if is_pooled or old.label != new.label or (old is not new and pformat(old.settings) != pformat(new.settings)):
            both = " and ".join(case.label or case.description() for case in (old, new))
            outcome = "so they count as one case, which is named as the first and has all their trials"
            warnings.warn(f"{both} have the same settings, {outcome}", stacklevel=1)
            return


def _warn_of_varying_sizes(resolved: Sequence[ResolvedPoint]) -> None:
    given = {override.root for each in resolved for override in each.point}
    values_of: dict[tuple[str, str], dict[str, None]] = {}  # For an experiment and a size, its values in order.
    for each in resolved:
        for key in sorted(_keys_read(each.case).intersection(_SIZES) - given):
            values_of.setdefault((each.case.experiment.name, key), {})[str(each.config[key])] = None
    for (_, key), values in values_of.items():
        if len(values) > 1:
            shown = textwrap.shorten(", ".join(values), width=80, placeholder=" ...")
            message = f"{key} is not swept, yet its default differs between the cases ({shown}); set {key} to hold it"
            warnings.warn(message, stacklevel=1)


def _warn_of_unequal_metrics(resolved: Sequence[ResolvedPoint]) -> None:
    """Rivals are compared by a metric's name, so it must mean the same for all of them."""
    meanings: dict[tuple[str, str], dict[Any, set[str]]] = {}  # For an experiment and a metric, those of each rival.
    for each in resolved:
        settings = each.case.settings
        rival = each.case.label or digest(pick(settings, ("method", "solver", "approximator")))
        for name, node in settings.get("metrics", {}).items():
            meanings.setdefault((each.case.experiment.name, name), {}).setdefault(rival, set()).add(digest(node))
    for (_, name), by_rival in meanings.items():
        if not set.intersection(*by_rival.values()):
            message = f"metrics.{name} is defined differently for the cases that it compares; define it once for all"
            warnings.warn(message, stacklevel=1)
