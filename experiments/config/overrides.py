"""Overrides and sweeps in Hydra's grammar, and what an override does to a plain configuration.

Hydra takes a tenth of a second to compose a configuration, so it composes only the choices of groups. Values are
set here, by its rules; a test holds the two together.
"""

import copy
import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import numpy as np
from hydra.core.override_parser import types
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException

from ..trials.settings import Settings
from .schema import GROUPS, unknown_key

MAX_POINTS = 10_000
SYNONYMS = {"figure.color": "figure.colour"}
Options = Callable[[str], list[str]]  # The choices that a group has.


@dataclass(frozen=True)
class Override:
    key: str
    value: Any
    prefix: str = ""  # "+" adds a key, "++" adds or sets it, and "~" deletes it.

    @property
    def root(self) -> str:
        return self.key.partition(".")[0]

    def as_axis(self) -> "Axis":
        return Axis(self.key, (self.value,), self.prefix)

    def __str__(self) -> str:
        if self.prefix == "~" and self.value is None:
            return f"~{self.key}"
        return f"{self.prefix}{self.key}={self.value if self.key == 'output' else as_text(self.value)}"


@dataclass(frozen=True)
class Axis:
    """A key with the values that a study gives it: one, or if it is swept, any number."""

    key: str
    values: tuple[Any, ...]
    prefix: str = ""
    swept: bool = False

    @property
    def root(self) -> str:
        return self.key.partition(".")[0]

    def overrides(self) -> list[Override]:
        return [Override(self.key, value, self.prefix) for value in self.values]


def as_text(value: Any) -> str:
    """A value in Hydra's grammar."""
    if isinstance(value, list | tuple):
        return f"[{','.join(map(as_text, value))}]"
    if isinstance(value, dict):
        return "{" + ",".join(f"{key}:{as_text(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, str):
        is_word = re.fullmatch(r"[A-Za-z_][\w./-]*", value, re.ASCII)
        if is_word and value.lower() not in ("null", "true", "false", "inf", "nan"):
            return value
        return types.QuotedString(value, types.Quote.double).with_quotes()
    return "null" if value is None else str(value).lower()


@cache
def _parser() -> OverridesParser:
    return OverridesParser.create()


@lru_cache(maxsize=1024)
def _parse(text: str) -> types.Override:
    try:
        return _parser().parse_override(text)
    except HydraException:
        raise ValueError(f"cannot read {text!r}; write key=value, quoting a value as key='\"a b\"'") from None


def read_value(text: str) -> Any:
    """What `text` means on the right of an override; itself if it is no single value."""
    try:
        parsed = _parse(f"key={text}")
    except ValueError:
        return text
    return text if parsed.is_sweep_override() else parsed.value()


def split_prefix(name: str) -> tuple[str, str]:
    key = name.lstrip("+~")
    return name.removesuffix(key), key


def refuse_hydra_key(key: str) -> None:
    if re.match(r"hydra\b", key):
        raise ValueError(
            f"{key} does not apply, since all the points of a sweep run as one job. Choose the workers with n_jobs and "
            "backend, the folder with output, and your own groups with --config-dir"
        )


def parse(text: str, options: Options) -> Axis:
    name, equals, value = text.partition("=")
    prefix, key = split_prefix(name.strip())
    key = SYNONYMS.get(key, key)
    refuse_hydra_key(key)
    if key == "output" and equals:  # A path is taken as typed, whatever Hydra's grammar would make of it.
        quoted = len(value) > 1 and value[0] == value[-1] and value[0] in "'\""
        return Axis(key, (value[1:-1] if quoted else value,))
    if spaced := re.fullmatch(r"\s*(geomspace|logspace)\((.*)\)\s*", value):
        return Axis(key, _log_spaced(text, *spaced.groups()), prefix, swept=True)
    parsed = _parse(text)
    if not parsed.is_sweep_override():
        return Axis(key, (parsed.value(),), prefix)
    return Axis(key, _swept_values(text, key, parsed, options), prefix, swept=True)


def _log_spaced(text: str, function: str, arguments: str) -> tuple[Any, ...]:
    """As in numpy. Between whole numbers, `geomspace` gives whole numbers."""
    try:
        start, stop, count = read_value(f"[{arguments}]")
        if function == "logspace" and (0 < start < 1 or 0 < stop < 1):
            raise ValueError
        first, last = (10.0**start, 10.0**stop) if function == "logspace" else (start, stop)
        if not (first > 0 and last > 0 and 0 < count <= MAX_POINTS):
            raise ValueError
        values = np.geomspace(first, last, count).tolist()
    except (ValueError, TypeError, OverflowError):
        raise ValueError(
            f"cannot read {text}; write geomspace(1e-6,1e-2,5) with positive ends, or logspace(-6,-2,5) with exponents"
        ) from None
    if isinstance(first, int) and isinstance(last, int):
        return tuple(dict.fromkeys(map(round, values)))
    return tuple(float(f"{value:.12g}") for value in values)  # So that 1e-3 is the same case wherever it is asked for.


def _swept_values(text: str, key: str, parsed: types.Override, options: Options) -> tuple[Any, ...]:
    if not parsed.is_discrete_sweep():
        raise ValueError(
            f"{text} is not a finite sweep; list values, or use range(start,stop,step), geomspace(a,b,count)"
        )
    if parsed.value_type == types.ValueType.GLOB_CHOICE_SWEEP:
        if key not in GROUPS:
            raise ValueError(f"{text}: glob chooses among the files of a group, and {key} is none; list the values")
        glob: Any = parsed.value()
        return tuple(glob.filter(options(key)))
    if parsed.is_range_sweep():
        return tuple(itertools.islice(parsed.sweep_iterator(), MAX_POINTS + 1))
    return tuple(read_value(str(each)) for each in parsed.sweep_iterator(types.Transformer.str))


def with_later(axes: Sequence[Axis], later: Sequence[Axis]) -> list[Axis]:
    """Both lists, where a key that is given again has only its last values."""
    combined: list[Axis] = []
    for axis in (*axes, *later):
        replaced = [each for each in combined if each.key == axis.key]
        if replaced and replaced[-1].prefix in ("+", "++") and not axis.prefix:  # The key still has to be added.
            axis = Axis(axis.key, axis.values, replaced[-1].prefix, axis.swept)
        combined = [*(each for each in combined if each.key != axis.key), axis]
    return combined


def combinations(axes: Sequence[Axis]) -> list[list[Override]]:
    """One list of overrides for each point of the sweep."""
    count = 1
    for axis in axes:
        count *= len(axis.values)
        if not 0 < count <= MAX_POINTS:
            raise ValueError(f"a sweep must have between 1 and {MAX_POINTS:,} points; see the values of {axis.key}")
    return [list(point) for point in itertools.product(*(axis.overrides() for axis in axes))]


def apply(config: Settings, override: Override) -> None:
    """Set, add or delete a value."""
    adding = override.prefix in ("+", "++")
    *path, last = re.findall(r"[^.\[\]]+", override.key)
    node: Any = config
    for depth, part in enumerate(path):
        if adding and isinstance(node, dict) and node.get(part) is None:
            node[part] = {}
        node = node[_slot(node, part, path[:depth], False)]
    slot = _slot(node, last, path, adding)
    present = node.get(slot) if isinstance(node, dict) else node[slot]
    if override.prefix == "~":
        if not path:
            raise ValueError(f"{override} deletes a key that every study needs; leave it out to have the default")
        if override.value is not None and override.value != present:
            raise ValueError(f"cannot delete {override.key}={override.value}, since its value is {present}")
        del node[slot]
    elif override.prefix == "+" and present is not None and not isinstance(override.value, list | dict):
        raise ValueError(f"{override.key} exists already; to set it, leave out the +")
    elif isinstance(present, dict) and isinstance(override.value, dict):
        for key, value in override.value.items():
            apply(config, Override(f"{override.key}.{key}", value, "++" if adding else ""))
    else:
        node[slot] = copy.deepcopy(override.value)


def _slot(node: Any, part: str, path: Sequence[str], may_be_new: bool) -> Any:
    """The key or position in `node` that `part` names."""
    where = ".".join(path)
    if isinstance(node, dict):
        if part in node or may_be_new:
            return part
        raise ValueError(f"{unknown_key(part, list(node), f'{where}.')}. A + before a key adds it")
    if isinstance(node, list) and part.isdigit() and int(part) < len(node):
        return int(part)
    raise ValueError(f"unknown key '{where}.{part}'; {where} is {as_text(node)}")
