"""A study as Python gives it: a file or a dict, and keywords, in which objects may stand for `_target_` nodes."""

import ast
import dataclasses
import functools
import inspect
import os
import re
import reprlib
import sys
import sysconfig
import threading
import warnings
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from omegaconf import OmegaConf
from scipy import stats

from ..trials import objects
from ..trials.objects import Snapshot
from ..trials.plugins import METRIC_DISPLAY_KEYS, allow_imports, escape_interpolations, is_user_target
from ..trials.settings import clear_caches
from .groups import built_in_names
from .overrides import split_prefix
from .schema import NODE_GROUPS
from .snapshots import closure_values, dotted_name, take_snapshot
from .study import Request
from .study_file import axes_of, request_of

_ROLES = [group for group in NODE_GROUPS if group not in ("backend", "experiment")]  # An object may stand for these.
_SCIPY_FAMILIES = (stats.rv_continuous, stats.rv_discrete)
_MAX_NAME_LENGTH = 60
_CHANGES_IN_PLACE = re.compile(
    r"add|append|clear|discard|extend|insert|pop\w*|remove|reverse|setdefault|sort|\w*update"
)
_lock = threading.RLock()  # Hydra and the references to Python objects are global, so threads take turns.


@dataclass
class PythonObjects:
    """Turns a study's values into plain data, and keeps the objects that it replaces by references."""

    snapshots: dict[str, Snapshot] = field(default_factory=dict)
    originals: dict[str, Any] = field(default_factory=dict)
    folders: list[Path] = field(default_factory=list)  # Those of the user's modules that objects came from.

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """A block in which a study can use the references. It leaves the caller's process as it found it."""
        with _lock, warnings.catch_warnings(), objects.available(self.snapshots, self.originals):
            path = list(sys.path)
            try:
                yield
            finally:
                sys.path[:] = path
                allow_imports(())
                clear_caches()

    def to_config(self, study: Mapping[str, Any]) -> dict[str, Any]:
        """The entries of a study, or of one of its `cases`, as a study file would have them."""
        config: dict[str, Any] = {}
        for key, value in _items(study):
            if key == "cases" and _is_sequence(value):
                config[key] = [self.to_config(each) if isinstance(each, Mapping) else each for each in value]
            elif key in ("studies", "methods") and isinstance(value, Mapping):
                config[key] = {name: self._of_study_or_method(each) for name, each in _items(value)}
            elif key in ("figures", "claims", "style"):
                config[key] = self._with_targets((key,), value)
            elif key == "sweep" and isinstance(value, Mapping):
                config[key] = {name: self._swept(_path(name), values) for name, values in _items(value)}
            else:
                config[key] = self._config_value(_path(key), value)
        return config

    def _of_study_or_method(self, entry: Any) -> Any:
        if isinstance(entry, os.PathLike):
            return os.fspath(entry)
        return self.to_config(entry) if isinstance(entry, Mapping) else entry

    def _with_targets(self, path: tuple[str, ...], value: Any) -> Any:
        """A part of a figure or claim, in which a function may stand for a panel, a statistic or their `_target_`."""
        if isinstance(value, Mapping):
            return {key: self._with_targets((*path, str(key)), each) for key, each in value.items()}
        if _is_sequence(value):
            return [self._with_targets(path, each) for each in value]
        if callable(value):
            return self._target(path, value) if path[-1] == "_target_" else {"_target_": self._target(path, value)}
        return os.fspath(value) if isinstance(value, os.PathLike) else self._config_value(path[:1], value)

    def _swept(self, path: tuple[str, ...], values: Any) -> Any:
        if _is_sequence(values):
            return [self._config_value(path, each) for each in values]
        if isinstance(values, Mapping) and not {"_target_", "name"} & values.keys():
            return {name: self._swept((*path, *_path(name)), inner) for name, inner in _items(values)}
        return self._config_value(path, values)

    def _config_value(self, path: tuple[str, ...], value: Any, name: Any = None) -> Any:
        """`path` is the value's place in the configuration, and `name` is that of the node which holds it."""
        if isinstance(value, np.generic):
            value = value.item()
        if isinstance(value, os.PathLike):
            return os.fspath(value) if path == ("output",) else escape_interpolations(os.fspath(value))
        if value is None or type(value) in (bool, int, float, str):
            return value
        if OmegaConf.is_config(value):
            return self._config_value(path, OmegaConf.to_container(value, resolve=True))
        role, inner_path = _role_of(path)
        if role == "distribution" and not inner_path and _lists_inputs(value):
            inputs = list(value.values() if isinstance(value, Mapping) else value)
            return {"name": "mixed", "inputs": self._config_value((*path, "inputs"), inputs)}
        if isinstance(value, Mapping) and (not inner_path or _has_serialisable_keys(value)):
            return {
                key: self._config_value((*path, *_path(key)), each, value.get("name")) for key, each in value.items()
            }
        if type(value) in (list, tuple, range) or (_is_sequence(value) and not inner_path):
            return [self._config_value(path, each) for each in value]
        if role is None:
            raise ValueError(
                f"{'.'.join(path)} cannot be a {type(value).__name__}. An object may stand for a metric, for one of "
                f"{', '.join(_ROLES)}, or for an argument of these"
            )
        if not inner_path or (role, inner_path) == ("distribution", ("inputs",)):
            return self._node(path, value)
        if inner_path[-1] == "_target_":
            return self._target(path[:-1], value, name)
        return self._reference(path, value)

    def _node(self, path: tuple[str, ...], value: Any) -> dict[str, Any]:
        """The node for an object that stands in place of one."""
        if _is_serialisable_distribution(value):
            keywords = {key: self._config_value((*path, key), each) for key, each in value.kwds.items()}
            positional = {"_args_": self._config_value((*path, "_args_"), value.args)} if value.args else {}
            return {"_target_": f"scipy.stats.{value.dist.name}", "name": _name(value), **positional, **keywords}
        arguments = {}
        if _is_serialisable_partial(value):  # Its arguments become columns, as they would from a file.
            arguments = escape_interpolations(value.keywords)
            value = value.func
        if path[0] not in ("distribution", "index_set") and _looks_like_a_factory(value, arguments):
            arguments["_partial_"] = True
        return {"_target_": self._target(path, value), **arguments}

    def _target(self, path: tuple[str, ...], value: Any, name: Any = None) -> str:
        """A dotted name if a worker can import the object, so that the folder can be rerun; otherwise a reference."""
        if isinstance(value, _SCIPY_FAMILIES) and getattr(stats, family := value.name, None) is value:
            return f"scipy.stats.{family}"
        dotted = dotted_name(value) if inspect.isfunction(value) or inspect.isclass(value) else None
        if dotted is None:
            return self._reference(path, value, name)
        self._note_folder(dotted)
        _warn_if_reassigned(value.__module__)
        return dotted

    def _reference(self, path: tuple[str, ...], value: Any, name: Any = None) -> str:
        """Objects that would share a name are numbered in the order in which the study has them."""
        try:
            snapshot = take_snapshot(value)
        except Exception as error:
            raise ValueError(
                f"{'.'.join(path)}: {_name(value)} cannot be sent to a worker ({error}). If it uses a global such as "
                "an open file, a lock or a connection, create that inside the function"
            ) from None
        first = f"{objects.PREFIX}{':'.join(path)}.{_name(value) if name is None else name}"
        reference = first
        number = 1
        while self.snapshots.setdefault(reference, snapshot).digest != snapshot.digest:
            number += 1
            reference = f"{first} {number}"
        self.originals[reference] = value
        for module in snapshot.imports | {name.rpartition(".")[0] for name in snapshot.imports}:
            _warn_if_reassigned(module)
        return reference

    def _note_folder(self, dotted: str) -> None:
        package = sys.modules[dotted.partition(".")[0]]
        place = next(iter(getattr(package, "__path__", ())), None) or getattr(package, "__file__", None)
        if is_user_target(dotted) and place and not Path(place).is_relative_to(sys.base_prefix):
            folder = Path(place).parent
            if folder.name not in ("site-packages", "dist-packages"):
                self.folders.append(folder)


def with_keywords(request: Request, keywords: Mapping[str, Any], found: PythonObjects) -> Request:
    """The request with keywords that overrule its study, as the keys of a command line do."""
    config = found.to_config(keywords)
    typed = axes_of(config, built_in_names)
    keys = {**request.keys, "cases": config["cases"]} if "cases" in config else request.keys
    modules = (*request.modules, *found.folders)
    return dataclasses.replace(request, overrides=[*request.overrides, *typed], keys=keys, modules=modules)


def request_from_dict(study: Mapping[str, Any], given: Request, found: PythonObjects) -> Request:
    """The request for a study that has the entries of a study file. Its folders are relative to the working one."""
    if OmegaConf.is_config(study):
        study = OmegaConf.to_container(study)  # type: ignore[assignment]
    request = request_of(found.to_config(study), dataclasses.replace(given, multirun=True), Path())
    return dataclasses.replace(request, modules=(*request.modules, *found.folders))


def _warn_if_reassigned(module_name: str) -> None:
    """Workers import a module from its file. A constant that has another value here would be silently ignored."""
    module = sys.modules.get(module_name)
    file = str(getattr(module, "__file__", None))
    is_installed = "site-packages" in file or file.startswith(sysconfig.get_path("stdlib"))
    if is_installed or not is_user_target(f"{module_name}.") or not file.endswith(".py"):
        return
    try:
        tree = ast.parse(Path(file).read_bytes())
    except (OSError, SyntaxError):  # The workers will say so.
        return
    for name, written in _constants(tree).items():
        here = vars(module).get(name, written)
        if repr(here) != repr(written):
            values = f"is {reprlib.repr(here)} here, but workers read {reprlib.repr(written)} from its file"
            warnings.warn(f"{module_name}.{name} {values}; pass the value as an argument instead", stacklevel=1)


def _constants(tree: ast.Module) -> dict[str, Any]:
    """The names that a module sets once, from literals and other constants, and that its own code never changes."""
    changes = Counter(_changed_names(tree))
    constants: dict[str, Any] = {}
    for node in tree.body:
        if not isinstance(node, ast.Assign | ast.AnnAssign) or node.value is None:
            continue
        if any(isinstance(each, ast.Call | ast.Lambda | ast.GeneratorExp) for each in ast.walk(node.value)):
            continue
        targets = node.targets if isinstance(node, ast.Assign) else [node.target]
        assignment = ast.Module([ast.copy_location(ast.Assign(list(targets), node.value), node)], [])
        names = {"__builtins__": {}, **constants}
        with suppress(Exception):  # It uses a name that is no constant.
            exec(compile(assignment, "<constants>", "exec"), names)
        constants = {name: value for name, value in names.items() if changes[name] == 1}
    return constants


def _changed_names(node: ast.AST, is_global: bool = True) -> Iterator[str]:
    """A module's name, each time that its code binds it or changes its value in place."""
    match node:
        case ast.Name(name, ast.Store()) if is_global:
            yield name
        case ast.alias(name, other_name) if is_global:
            yield other_name or name
        case ast.Global(names):
            yield from names
        case ast.Subscript(changed, _, ast.Store() | ast.Del()):
            yield re.split(r"\W", ast.unparse(changed))[0]
        case ast.Attribute(changed, method) if _CHANGES_IN_PLACE.fullmatch(method):
            yield re.split(r"\W", ast.unparse(changed))[0]
    for child in ast.iter_child_nodes(node):
        yield from _changed_names(child, is_global and not isinstance(node, ast.FunctionDef | ast.ClassDef))


def _items(entries: Mapping[Any, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in entries.items():
        if not isinstance(key, str):
            raise ValueError(f"the keys of a study are text, and {key!r} is not")
        yield key, value


def _path(key: Any) -> tuple[str, ...]:
    return tuple(split_prefix(str(key))[1].split("."))


def _role_of(path: tuple[str, ...]) -> tuple[str | None, tuple[str, ...]]:
    """The plug-in whose node this place is, or lies in; and the rest of the path."""
    if path[0] in ("metrics", "challenger") and len(path) > 1:
        return path[0], path[2:]
    return (path[0], path[1:]) if path[0] in _ROLES else (None, ())


def _is_sequence(value: Any) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim > 0
    return isinstance(value, Sequence | pd.Series | pd.Index) and not isinstance(value, str | bytes)


def _has_serialisable_keys(value: Mapping[Any, Any]) -> bool:
    return type(value) is dict and all(type(key) in (str, int) for key in value)


def _is_distribution(value: Any) -> bool:
    return hasattr(value, "ppf") or hasattr(value, "icdf")


def _lists_inputs(value: Any) -> bool:
    """Whether a `distribution` is a list or a dict with one for each input."""
    if type(value) is dict:
        return bool(value) and "_target_" not in value and all(map(_is_distribution, value.values()))
    return type(value) in (list, tuple) and any(map(_is_distribution, value))


def _is_scalar(value: Any) -> bool:
    return isinstance(value, bool | int | float | np.integer) or (isinstance(value, str) and value.isidentifier())


def _is_serialisable_distribution(value: Any) -> bool:
    family = getattr(value, "dist", None)
    if not isinstance(family, _SCIPY_FAMILIES) or type(getattr(stats, str(family.name), None)) is not type(family):
        return False
    return all(map(_is_scalar, (*value.args, *value.kwds.values())))


def _is_serialisable_partial(value: Any) -> bool:
    """Whether a node's keys can hold a partial's arguments, with nothing lost and none taken for a key of ours."""
    if type(value) is not functools.partial or value.args or vars(value) or not inspect.isfunction(value.func):
        return False
    is_reserved = any(key in ("name", *METRIC_DISPLAY_KEYS) or key.startswith("_") for key in value.keywords)
    return not is_reserved and all(type(each) in (bool, int, float, str) for each in value.keywords.values())


def _looks_like_a_factory(value: Any, arguments: Mapping[str, Any]) -> bool:
    """A function whose other parameters are all optional, such as a decorator's wrapper, would be called to build."""
    if not inspect.isfunction(value):
        return False
    others = [each for name, each in inspect.signature(value).parameters.items() if name not in arguments]
    variadic = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    return bool(others) and all(each.default is not each.empty or each.kind in variadic for each in others)


def _name(value: Any) -> str:
    """Such as "ridge", "lambda", "solve(alpha=0.1)" or "Lasso(alpha=0.1)". No edit of the code changes it."""
    positional: Sequence[Any] = ()
    keywords: Mapping[str, Any] = {}
    name = getattr(value, "__name__", None) or getattr(value, "name", None)
    if isinstance(value, functools.partial):
        name, positional, keywords = _name(value.func), value.args, value.keywords
    elif isinstance(getattr(value, "dist", None), _SCIPY_FAMILIES):
        name, positional, keywords = value.dist.name, value.args, value.kwds
    elif inspect.isfunction(value):
        keywords = closure_values(value) | (_defaults(value) if name == "<lambda>" else {})
    elif hasattr(value, "get_params") and not inspect.isclass(value):
        defaults = _defaults(type(value))
        given = {key: each for key, each in value.get_params(deep=False).items() if _is_scalar(each)}
        keywords = {key: each for key, each in given.items() if each != defaults.get(key)}
    name = re.sub(r"[<>$/\\]", "", name if isinstance(name, str) else type(value).__name__)
    shown = [str(each) for each in positional if _is_scalar(each)]
    shown += [f"{key}={each}" for key, each in keywords.items() if _is_scalar(each)]
    with_values = f"{name}({', '.join(shown)})"
    return with_values if shown and len(with_values) <= _MAX_NAME_LENGTH else name


def _defaults(function: Any) -> dict[str, Any]:
    parameters = inspect.signature(function).parameters.values()
    return {each.name: each.default for each in parameters if each.default is not each.empty}
