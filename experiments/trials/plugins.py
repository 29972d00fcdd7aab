"""Build the objects that configuration nodes name by `_target_`."""

import importlib
import inspect
import os
import re
import sys
import warnings
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from csa.validation import check_choice

from . import objects
from .generators import seeded_globals

_NOT_THE_USERS = ("csa.", "csa_experiments.", "scipy.", "numpy.")
_FOR_HYDRA = ("_args_", "_convert_", "_recursive_")
# `name` labels a node in tables. Where the user wrote it, this key holds it too, as an argument for the target.
NAME_ARGUMENT = "_name_"
DEFAULT_METHOD = "_method_"  # In an approximator's node: the `method` that it takes unless one is given.
METRIC_DISPLAY_KEYS = ("label", "better", "log", "floor", "check")  # In a metric's node, these are no arguments.
CACHE = "_cache_"  # In a model's node: keep its runs.
DEPENDS = "_depends_"  # In any plug-in's node: files and folders that it reads unseen,
IGNORE = "_ignore_"  # and files and variables that it reads, but that decide no result.
STORAGE_KEYS = (CACHE, DEPENDS, IGNORE)  # These enter no case's key and no seed.
_NO_OPTIONS = ("name", "_target_", *STORAGE_KEYS)
_RESERVED = (*_NO_OPTIONS, DEFAULT_METHOD, "_partial_", NAME_ARGUMENT, "_exact_", "_nested_", *_FOR_HYDRA)


_study_folders: list[str] = []


def allow_imports(folders: Sequence[str]) -> None:
    """Look for the user's modules and tables in these folders too."""
    sys.path.extend(folder for folder in folders if folder not in sys.path)
    _study_folders[:] = folders


def find_file(name: str, folders: Sequence[str] = _study_folders) -> Path:
    """A relative name is looked for beside the study first, as modules are, and then in the working folder."""
    places = [Path(os.path.abspath(Path(folder, os.path.expanduser(name)))) for folder in (*folders, ".")]
    return next(filter(os.path.exists, places), places[-1])


def strings_under(reserved: str, settings: Any) -> list[str]:
    """The strings under every key of this name."""
    return [text for key, text in objects.strings_of(settings) if reserved in key.split(".")]


def targets_in(node: Any) -> tuple[str, ...]:
    """The `_target_`s and Python objects that a nested value names."""
    strings = objects.strings_of(node)
    return tuple(text for key, text in strings if key.endswith("_target_") or objects.is_reference(text))


def is_user_target(target: Any) -> bool:
    return isinstance(target, str) and not target.startswith(_NOT_THE_USERS)


def user_targets(settings: Any) -> list[str]:
    """Those of the `targets_in` a nested value that name code of the user's."""
    return list(filter(is_user_target, targets_in(settings)))


def named(node: dict[str, Any], default: str) -> dict[str, Any]:
    """The node with its label: its own `name`, or else the default."""
    argument = {NAME_ARGUMENT: node["name"]} if "name" in node and is_user_target(node.get("_target_")) else {}
    label = objects.name_of(default) if node.get("name") is None else node["name"]
    return node | argument | {"name": str(label)}


def escape_interpolations(value: Any) -> Any:
    """A resolved value, written so that resolving it again changes nothing."""
    if isinstance(value, dict):
        return {key: escape_interpolations(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [escape_interpolations(inner) for inner in value]
    return re.sub(r"(\\*)\$\{", r"\1\1\\${", value) if isinstance(value, str) else value


def options(node: Mapping[str, Any]) -> dict[str, Any]:
    """The options that a built-in choice was given. A null value leaves the default in force."""
    return {key: value for key, value in node.items() if key not in _NO_OPTIONS and value is not None}


def without(node: Mapping[str, Any], keys: Collection[str]) -> dict[str, Any]:
    return {key: value for key, value in node.items() if key not in keys}


def as_list(value: Any) -> list[Any]:
    """The values of a key that takes one, a list of them, or null."""
    if value is None:
        return []
    return list(value) if isinstance(value, list | tuple) else [value]


class TargetError(ValueError):
    """A `_target_` cannot be imported, or does not take its node's keys. No study may skip such a case."""


def locate(target: str) -> Any:
    """The object that a `_target_` names."""
    if objects.is_reference(target):
        return objects.load(target)
    module, *names = target.split(".")
    try:
        found = importlib.import_module(module)
        for name in names:
            if hasattr(found, name):
                found = getattr(found, name)
            elif hasattr(found, "__path__"):  # A package may not have imported this module of its own.
                found = importlib.import_module(f"{found.__name__}.{name}")
            else:
                raise AttributeError(f"{getattr(found, '__file__', found)} has no {name!r}")
    except (Exception, SystemExit) as error:
        cause = f"{type(error).__name__}: {error}"
        if isinstance(error, ModuleNotFoundError) and error.name == module:
            places = ", ".join([*_study_folders, "the installed packages"])
            cause = f"there is no module {module} in {places}. A study's `modules` names further folders"
        raise TargetError(f"cannot import _target_ {target}: {cause}") from None
    return found


def _accepts(target: Callable[..., Any], key: str) -> bool:
    try:
        inspect.signature(target).bind_partial(**{key: None})
    except (TypeError, ValueError):
        return False
    return True


def _keywords(target: Callable[..., Any], node: Mapping[str, Any]) -> dict[str, Any]:
    keywords = {key: value for key, value in node.items() if key not in _RESERVED}
    if not is_user_target(node["_target_"]):  # For ours and scipy's, null stands for the default.
        return {key: value for key, value in keywords.items() if value is not None}
    for key in [key for key, value in keywords.items() if value is None and not _accepts(target, key)]:
        warnings.warn(f"{node['_target_']} has no argument {key}, so {key}: null is left out", stacklevel=1)
        del keywords[key]
    if NAME_ARGUMENT in node and _accepts(target, "name"):
        keywords["name"] = node[NAME_ARGUMENT]
    return keywords


def _without_labels(value: Any) -> Any:
    """An argument may be a whole node, as in `law: ${distribution}`. Its `name` goes only to a target that takes it."""
    if isinstance(value, list):
        return [_without_labels(inner) for inner in value]
    if not isinstance(value, dict):
        return value
    node = {key: _without_labels(inner) for key, inner in value.items() if key not in (NAME_ARGUMENT, *STORAGE_KEYS)}
    target = node.get("_target_")
    if isinstance(target, str) and not _takes_name(locate(target)):
        node.pop("name", None)
    return node


def _takes_name(target: Callable[..., Any]) -> bool:
    """scipy's distributions accept any keyword, and refuse this one later."""
    return _accepts(target, "name") and not type(target).__module__.startswith("scipy.")


def _needs_more(target: Callable[..., Any], positional: list[Any], keywords: Mapping[str, Any]) -> bool:
    """Whether `target` is a function that still lacks arguments, and so is the plug-in itself, not its factory."""
    if not inspect.isfunction(target):
        return False
    signature = inspect.signature(target)
    signature.bind_partial(*positional, **keywords)
    try:
        signature.bind(*positional, **keywords)
    except TypeError:
        return True
    return False


def build(group: str, node: Mapping[str, Any]) -> Any:
    """Instantiate a node as Hydra does. `_partial_` may be left out for a plain function."""
    from hydra.utils import instantiate

    if not isinstance(node, Mapping) or not isinstance(node.get("_target_"), str):
        raise ValueError(f"this {group} needs a _target_, such as my_module.my_function")
    target = locate(node["_target_"])
    for_hydra = {"_convert_": "all"} | {key: node[key] for key in _FOR_HYDRA if key in node}
    check_choice("_convert_", for_hydra["_convert_"], ("none", "partial", "object", "all"))
    try:
        keywords = _keywords(target, node)
        partial = _needs_more(target, node.get("_args_", []), keywords) or node.get("_partial_")
        if node.get("_recursive_") is not False:
            keywords = {key: _without_labels(value) for key, value in keywords.items()}
        # They are resolved, and Hydra resolves them twice more.
        arguments = escape_interpolations(escape_interpolations(for_hydra | keywords))
        call = objects.for_hydra({"_target_": node["_target_"], "_partial_": bool(partial), **arguments})
        with seeded_globals(0):  # What a factory draws is the same in every worker.
            return instantiate(call)
    except (Exception, SystemExit) as error:
        cause = error.__cause__ or error
        refusal = TargetError if isinstance(cause, TargetError | TypeError | ImportError) else ValueError
        raise refusal(f"{group} {node.get('name', node['_target_'])}: {cause}") from None


def build_function(group: str, node: Mapping[str, Any], or_else: Callable[[Any], bool] = callable) -> Any:
    """Build a node that must give a function, or else an object that `or_else` accepts."""
    built = build(group, node)
    if not (callable(built) or or_else(built)):
        raise ValueError(f"{group} {node['name']}: _target_ must give a function, not a {type(built).__name__}")
    return built
