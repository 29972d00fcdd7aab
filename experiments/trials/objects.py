"""Functions and other objects that a study was given in Python, and that no module's file holds.

Settings are plain data, so they name such an object by a reference like "python:solver.ridge". As with a function in
a module, the name enters the case's key and seed, and the code enters the fingerprint.
"""

import copy
import functools
import inspect
import pickle
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

PREFIX = "python:"


@dataclass(frozen=True)
class Snapshot:
    """An object as it was when its study began."""

    digest: str  # Of its code and of all the values that it refers to.
    pickled: bytes = field(repr=False)  # Of the object, and then of the list of the random generators in it.
    imports: frozenset[str] = frozenset()  # The modules that it uses, and the names that it may take from them.
    variables: frozenset[str] = frozenset()  # The environment variables that it may read.


_snapshots: dict[str, Snapshot] = {}
_originals: dict[str, Any] = {}
_objects: dict[str, Any] = {}
_generators: dict[str, list[Any]] = {}


@contextmanager
def available(snapshots: Mapping[str, Snapshot], originals: Mapping[str, Any]) -> Iterator[None]:
    """Let references name these objects until the block ends.

    The caller's process copies the originals, since unpickling a class there would overwrite the caller's own.
    """
    receive(snapshots)
    _originals.update(originals)
    try:
        yield
    finally:
        for registry in (_snapshots, _originals, _objects, _generators):
            registry.clear()


def receive(snapshots: Mapping[str, Snapshot]) -> None:
    """Let references name these objects for the rest of a worker's life."""
    _snapshots.update(snapshots)


def is_reference(value: Any) -> bool:
    """Whether a setting names a Python object."""
    return isinstance(value, str) and value.startswith(PREFIX) and "." in value


def name_of(target: str) -> str:
    """What tables call a target: a reference's last part, and any other in full."""
    return target.partition(".")[2] if is_reference(target) else target


def leaves(value: Any, key: str = "") -> Iterator[tuple[str, Any]]:
    """Each value that is no list or mapping in a nested one, with its dotted key. `key` is that of the whole."""
    if isinstance(value, dict | list | tuple):
        for name, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(inner, f"{key}.{name}" if key else str(name))
    else:
        yield key, value


def strings_of(value: Any) -> list[tuple[str, str]]:
    """Those of the `leaves` that are text."""
    return [(key, leaf) for key, leaf in leaves(value) if isinstance(leaf, str)]


def references_in(value: Any) -> list[str]:
    """The references anywhere in a nested value."""
    return [text for _, text in strings_of(value) if is_reference(text)]


def snapshots_in(value: Any) -> dict[str, Snapshot]:
    """The snapshots that this process has of the objects in a nested value."""
    return {each: _snapshots[each] for each in references_in(value) if each in _snapshots} if _snapshots else {}


def require(value: Any) -> None:
    """Raise a ValueError if a nested value names objects that this process was not given."""
    missing = [name_of(each) for each in dict.fromkeys(references_in(value)) if each not in _snapshots]
    if missing:
        raise ValueError(
            f"this study cannot be rerun from a file or a folder, since it took {', '.join(missing)} from a notebook "
            "or script. There, pass it to csa_experiments.run again, which reuses the stored trials, or to "
            "assert_unchanged as `study`. Or move that code to a module"
        )


def load(reference: str) -> Any:
    """The object that a reference names."""
    if reference in _originals and reference not in _objects:
        _objects[reference] = copy.deepcopy(_originals[reference])
    if reference not in _objects:
        require(reference)
        try:
            _objects[reference], _generators[reference] = pickle.loads(_snapshots[reference].pickled)
        except Exception as error:
            raise ValueError(f"a worker cannot load {reference}: {type(error).__name__}: {error}") from None
    return _objects[reference]


def forget(value: Any) -> None:
    """Let the objects in a nested value start afresh, as they were given, when they are next loaded."""
    for reference in references_in(value):
        _objects.pop(reference, None)


def generators_in(value: Any) -> list[Any]:
    """The random generators that a worker's copies of the objects in a nested value hold."""
    references = sorted(snapshots_in(value))
    for reference in references:
        load(reference)
    return [generator for reference in references for generator in _generators.get(reference, ())]


def call(reference: str, is_partial: bool, /, *positional: Any, **keywords: Any) -> Any:
    """Build a node whose `_target_` is a reference. An instance is the plug-in itself, and not its factory."""
    target = load(reference)
    if not is_partial and (inspect.isclass(target) or inspect.isfunction(target)):
        return target(*positional, **keywords)
    if not positional and not keywords:
        return target
    if callable(target):
        return functools.partial(target, *positional, **keywords)
    if positional or not hasattr(target, "set_params"):
        raise ValueError(f"a {type(target).__name__} is already built, and takes no arguments")
    from sklearn.base import clone

    return clone(target).set_params(**keywords)


def for_hydra(value: Any) -> Any:
    """A node in which each reference is a call that Hydra can make."""
    if isinstance(value, list):
        return [for_hydra(inner) for inner in value]
    if not isinstance(value, dict):
        return {"_target_": f"{__name__}.load", "_args_": [value]} if is_reference(value) else value
    node = {key: inner if key == "_target_" else for_hydra(inner) for key, inner in value.items()}
    if is_reference(node.get("_target_")):
        arguments = [node["_target_"], bool(node.pop("_partial_", False)), *node.get("_args_", [])]
        node |= {"_target_": f"{__name__}.call", "_args_": arguments}
    return node
