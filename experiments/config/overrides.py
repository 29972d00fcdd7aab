"""Overrides and sweeps in Hydra's grammar, and what an override does to a plain configuration.

Hydra parses an override and OmegaConf applies it. `hydra.compose` would do both, but at many times the cost of
planning a case, so it composes only the choices of groups. A property test compares the two.
"""

import dataclasses
import itertools
import math
import random
import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from hydra.core.override_parser import types
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException
from omegaconf import OmegaConf
from omegaconf.errors import ConfigAttributeError, ConfigKeyError, OmegaConfBaseException

from ..trials.settings import Settings
from .schema import GROUPS, NODE_GROUPS, unknown_key

MAX_POINTS = 10_000  # A larger sweep is almost surely a slip, and would take minutes to refuse later.
SYNONYMS = {"figure.color": "figure.colour", "figure.colors": "figure.colours"}
_RANGE_END_ATOL = 1e-9  # A value of a range that is this many steps from its stop is the stop itself.
_TEXT_ENTRY = re.compile(r"backend\.((queue|account|interface|address)=.*|walltime=.*:.*)")
_PARSER = OverridesParser.create()
GroupChoices = Callable[[str], list[str]]  # The names that a group offers.


@dataclass(frozen=True)
class Axis:
    """An override: a key with one value or, if it is swept, any number. At a point of a sweep, each has one."""

    key: str
    values: tuple[Any, ...]
    prefix: str = ""  # "+" adds a key, "++" adds or sets it, and "~" deletes it.
    swept: bool = False

    @property
    def value(self) -> Any:
        """The only one."""
        [value] = self.values
        return value

    @property
    def root(self) -> str:
        return self.key.partition(".")[0]

    @property
    def is_choice(self) -> bool:
        """Whether it says which solver, say, to use. `solver={rtol:1e-3}` only edits the one that is chosen."""
        nodes = [value for value in self.values if self.key in NODE_GROUPS and isinstance(value, dict)]
        return self.key in GROUPS and all("name" in node or node.get("_target_") for node in nodes)

    def split(self) -> list["Axis"]:
        """An override for each of its values."""
        return [Axis(self.key, (value,), self.prefix) for value in self.values]

    def __str__(self) -> str:
        if self.prefix == "~" and self.values == (None,):
            return f"~{self.key}"
        texts = map(str if self.key == "output" else as_text, self.values)
        return f"{self.prefix}{self.key}={','.join(texts)}"


def as_text(value: Any) -> str:
    """A value in Hydra's grammar."""
    if isinstance(value, list | tuple):
        return f"[{','.join(map(as_text, value))}]"
    if isinstance(value, dict):
        return "{" + ",".join(f"{_key_as_text(key)}:{as_text(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, str):
        is_word = re.fullmatch(r"[A-Za-z_][\w./-]*", value, re.ASCII)
        if is_word and value.lower() not in ("null", "true", "false", "inf", "nan"):
            return value
        return types.QuotedString(value, types.Quote.double).with_quotes()
    return "null" if value is None else str(value).lower()


def _key_as_text(key: Any) -> str:
    """The grammar has no quoted keys, only escaped characters."""
    return re.sub(r"[\\()\[\]{}:=, \t]", r"\\\g<0>", key) if isinstance(key, str) else as_text(key)


@lru_cache(maxsize=1024)
def _parse(text: str) -> types.Override:
    """Hydra's `shuffle` uses the global generator. Seeding it makes one command give one study."""
    state = random.getstate()
    random.seed(0)
    try:
        return _PARSER.parse_override(text)
    except HydraException:
        raise ValueError(f"cannot read {text!r}; write key=value, quoting a value as key='\"a b\"'") from None
    finally:
        random.setstate(state)


def read_value(text: str) -> Any:
    """What `text` means on the right of an override; itself if it is no single value."""
    try:
        parsed = _parse(f"key={text}")
    except ValueError:
        return text
    return text if parsed.is_sweep_override() else parsed.value()


def split_prefix(name: str) -> tuple[str, str]:
    """`+model.k` as `+` and `model.k`."""
    key = name.lstrip("+~")
    return name.removesuffix(key), key


def is_text(key: str, written: str) -> bool:
    """Whether a value stays as it is written, though it may look like a number: account 007, or walltime 1:00:00."""
    return _TEXT_ENTRY.fullmatch(f"{key}={written}") is not None


def refuse_hydra_key(key: str) -> None:
    """Raise a ValueError if the key configures Hydra itself."""
    if re.match(r"hydra\b", key):
        raise ValueError(
            f"{key} does not apply, since all the points of a sweep run as one job. Choose the workers with n_jobs and "
            "backend, the folder with output, and your own groups with --config-dir"
        )


def parse(text: str, group_choices: GroupChoices) -> Axis:
    """One argument of the command line."""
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
    if parsed.is_range_sweep() and "sort" in value:
        # Hydra sorts a range by swapping its ends, which is wrong unless the step divides their distance.
        parsed = _parse(re.sub(r"range\s*\([^()]*\)", _range_as_choice, text))
    if parsed.package is not None:
        raise ValueError(f"{key}: a group cannot be moved to another package with @")
    if not parsed.is_sweep_override():
        keeps_spelling = isinstance(parsed.value(), int | float) and is_text(key, value)
        return Axis(key, (value.strip() if keeps_spelling else parsed.value(),), prefix)
    return Axis(key, _swept_values(parsed, text, key, group_choices), prefix, swept=True)


def _log_spaced(text: str, function: str, arguments: str) -> tuple[Any, ...]:
    """As in numpy. Between whole numbers, `geomspace` gives whole numbers."""
    try:
        start, stop, count = read_value(f"[{arguments}]")
        if function == "logspace":
            if start > 0 and stop > 0 and min(start, stop) < 1:
                warnings.warn(f"{text} takes exponents of 10; geomspace takes the ends themselves", stacklevel=1)
            start, stop = 10.0**start, 10.0**stop
        if not (start > 0 and stop > 0 and count > 0):
            raise ValueError
        values = np.geomspace(start, stop, min(count, MAX_POINTS)).tolist()
    except (ValueError, TypeError, OverflowError):
        raise ValueError(
            f"cannot read {text}; write geomspace(1e-6,1e-2,5) with positive ends, or logspace(-6,-2,5) with exponents"
        ) from None
    if count > MAX_POINTS:
        raise ValueError(f"{text}: a sweep must have between 1 and {MAX_POINTS:,} points")
    if isinstance(start, int) and isinstance(stop, int):
        return tuple(dict.fromkeys(map(round, values)))
    return tuple(float(f"{value:.12g}") for value in values)  # So that 1e-3 is the same case wherever it is asked for.


def _swept_values(parsed: types.Override, text: str, key: str, group_choices: GroupChoices) -> tuple[Any, ...]:
    if not parsed.is_discrete_sweep():
        raise ValueError(
            f"{text} is not a finite sweep; list values, or use range(start,stop,step), geomspace(a,b,count)"
        )
    sweep: Any = parsed.value()
    if isinstance(sweep, types.Glob):
        if key not in GROUPS:
            raise ValueError(f"{text}: glob chooses among the files of a group, and {key} is none; list the values")
        return tuple(sweep.filter(group_choices(key)))
    if isinstance(sweep, types.RangeSweep):
        values = _range_values(sweep, text)
    else:
        values = [read_value(types.Transformer.str(each)) for each in sweep.list]
    if sweep.shuffle:
        random.Random(0).shuffle(values)
    return tuple(values)


def _range_as_choice(call: re.Match[str]) -> str:
    sweep: Any = _parse(f"key={call[0]}").value()
    return f"choice({','.join(map(as_text, _range_values(sweep, call.string)))})"


def _range_values(sweep: Any, text: str) -> list[Any]:
    """Hydra's values, but never the stop: it ends range(0,0.9,0.3) with 0.8999999999999999."""
    if sweep.step == 0 or not all(map(math.isfinite, (sweep.start, sweep.stop, sweep.step))):
        raise ValueError(f"{text}: a range needs finite ends, and a step that is not 0")
    values = list(itertools.islice(sweep.range(), MAX_POINTS + 1))
    if not 0 < len(values) <= MAX_POINTS:
        raise ValueError(f"{text}: a sweep must have between 1 and {MAX_POINTS:,} points")
    if isinstance(values[-1], float) and abs(values[-1] - sweep.stop) < _RANGE_END_ATOL * abs(sweep.step):
        values.pop()
    return values


def replaces(later: Axis, earlier: Axis) -> bool:
    """Whether `later` leaves nothing of `earlier`. A mapping does not: it is merged into what is there."""
    if later.key != earlier.key or "~" in (later.prefix, earlier.prefix):
        return False
    if later.key in GROUPS:
        return later.is_choice and any(each.is_choice for each in earlier.split())
    return not any(isinstance(value, dict) for value in later.values)


def overlap(first: Axis, second: Axis) -> bool:
    """Whether their order can matter: one key is the other or lies within it. A choice always precedes its edits."""
    if first.is_choice or second.is_choice:
        return False
    shorter, longer = sorted((f"{first.key}.", f"{second.key}."), key=len)
    return longer.startswith(shorter)


def merge_axes(*layers: Sequence[Axis]) -> list[Axis]:
    """All these lists in order, without the axes that a later one replaces."""
    kept: list[Axis] = []
    for axis in itertools.chain(*layers):
        for position in reversed(range(len(kept))):
            earlier = kept[position]
            if replaces(axis, earlier):
                del kept[position]
                if axis.prefix != earlier.prefix:  # The key may or may not exist without the earlier one.
                    axis = dataclasses.replace(axis, prefix="++")
            elif overlap(axis, earlier):  # It may build on those before it.
                break
        kept.append(axis)
    return kept


def combinations(axes: Sequence[Axis]) -> list[list[Axis]]:
    """One list of overrides for each point of the sweep."""
    count = 1
    for axis in axes:
        count *= len(axis.values)
        if not 0 < count <= MAX_POINTS:
            raise ValueError(f"a sweep must have between 1 and {MAX_POINTS:,} points; see the values of {axis.key}")
    return [list(point) for point in itertools.product(*(axis.split() for axis in axes))]


def apply(config: Settings, override: Axis) -> None:
    """Set, add or delete a value in place."""
    if override.prefix == "~":
        _delete(config, override)
        return
    is_container = isinstance(override.value, list | dict)
    if override.prefix == "+" and not is_container and value_at(config, override.key) is not None:
        raise ValueError(f"{override.key} exists already; to set it, leave out the +")
    try:
        tree = OmegaConf.create({override.root: config[override.root]}, flags={"struct": True})
        OmegaConf.update(tree, override.key, override.value, force_add=bool(override.prefix))
    except (ConfigAttributeError, ConfigKeyError) as error:
        parent = str(error.full_key).removesuffix(str(error.key))
        if any(str(key) == error.key for key in error.parent_node):
            example = f"{parent.removesuffix('.')}={{{error.key}:...}}"
            raise ValueError(f"{override.key}: the key {error.key} is not text; set it with {example}") from None
        unknown = unknown_key(str(error.key), [str(key) for key in error.parent_node], parent)
        # Plug-ins take any key, but the other nodes have only those that they list.
        raise ValueError(
            f"{unknown}. A + before a key adds it" if override.root in NODE_GROUPS else str(unknown)
        ) from None
    except (OmegaConfBaseException, TypeError, ValueError) as error:
        raise ValueError(f"cannot set {override}: {str(error).splitlines()[0]}") from None
    changed: Any = OmegaConf.to_container(tree)
    config.update(changed)


def value_at(config: Any, key: str) -> Any:
    """The value at a dotted key, or None. Unlike `OmegaConf.select`, it follows no interpolation."""
    try:
        for part in re.findall(r"[^.\[\]]+", key):
            config = config[int(part) if isinstance(config, list) else part]
    except (LookupError, TypeError, ValueError):
        return None
    return config


def _delete(config: Settings, override: Axis) -> None:
    path, _, last = override.key.replace("[", ".").replace("]", "").rpartition(".")
    if not path:
        raise ValueError(f"{override} deletes a key that every study needs; leave it out to have the default")
    parent = value_at(config, path)
    try:
        deleted = parent.pop(int(last) if isinstance(parent, list) else last)
    except (LookupError, AttributeError, ValueError):
        raise ValueError(f"cannot delete '{override.key}', since there is no such key") from None
    if override.value is not None and override.value != deleted:
        raise ValueError(f"cannot delete {override}, since its value is {as_text(deleted)}")


def respelled(figure: Mapping[str, Any]) -> dict[str, Any]:
    """The keys of a `figure` as we spell them, with lists for its tuples."""
    spelt = {SYNONYMS.get(f"figure.{key}", str(key)).removeprefix("figure."): value for key, value in figure.items()}
    return {key: list(value) if isinstance(value, tuple) else value for key, value in spelt.items()}
