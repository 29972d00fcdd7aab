"""From the overrides of one point of a sweep to its plain, validated configuration."""

import copy
import difflib
import math
import re
import warnings
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from ..trials import objects, plugins
from ..trials.options import REQUIRED
from ..trials.problem import highest_degree
from ..trials.settings import Settings, pick
from .experiment import Experiment, built_in_experiment, declared_experiment
from .groups import Groups, built_in_names
from .overrides import Axis, apply, as_text, combinations, merge_axes, parse, read_value
from .schema import NODE_GROUPS, Schema

_FLAGS = {"_exact_": "solver", "_nested_": "method", "_cache_": "model"}  # Each with the group that reads it.
_KEYS_OF_ANY_NODE = ("name", "_target_", *_FLAGS, *plugins.STORAGE_KEYS)  # They can be set without a +.


@cache
def _schema(options: type) -> Schema:
    """The keys of a kind. Those of our kinds are always known, so that one command can sweep over experiments."""
    return Schema([*(built_in_experiment(name).kind.Options for name in built_in_names("experiment")), options])


class Composer:
    """Composes the points of a sweep from the groups' files and the schema's defaults."""

    def __init__(self, groups: Groups) -> None:
        self._groups = groups

    def points(self, axes: Sequence[Axis]) -> list[list[Axis]]:
        """Every combination of the axes, and of those that the chosen files add as hydra.sweeper.params."""
        points = []
        for point in combinations(axes):
            sweep = self._groups.compose(self._chosen_names(point)).sweep
            texts = [f"{key}={value if isinstance(value, str) else as_text(value)}" for key, value in sweep.items()]
            added = [parse(text, self._groups.choices) for text in texts]
            points += combinations(merge_axes(added, point)) if added else [point]
        return points

    def asks_for_multirun(self, axes: Sequence[Axis]) -> bool:
        """Whether a chosen file sets hydra.mode to MULTIRUN."""
        point = [axis for axis in axes if not axis.swept]
        return self._groups.compose(self._chosen_names(point)).multirun

    def compose(self, point: Sequence[Axis]) -> Settings:
        """The configuration with its interpolations unresolved. Each group's node gets a `name`."""
        composition = self._groups.compose(self._chosen_names(point))
        from_files = composition.config
        for group in NODE_GROUPS:
            if not isinstance(from_files.get(group), dict):
                raise self._no_choice(group)
            given = [each for each in point if each.root == group]
            from_files[group] = self._node(group, composition.choices[group], from_files[group], given)
        schema = _schema(declared_experiment(from_files["experiment"]).kind.Options)
        for key in (*from_files, *(each.root for each in point)):
            schema.validate_key(key)
        config = copy.deepcopy(schema.defaults)
        for key, value in from_files.items():
            if isinstance(config.get(key), dict):  # A profile may set some of the inner keys.
                apply(config, _with_implied_plus(Axis(key, (value,))))
            else:
                config[key] = value
        for override in point:
            if override.root not in NODE_GROUPS and override.key != "profile":
                apply(config, _with_implied_plus(override))
        return config | {"profile": composition.choices["profile"]}

    def resolve(self, config: Settings) -> Settings:
        """Fill in the sizes of what `compose` gave, resolve its interpolations and validate its values, in place."""
        inputs = config["distribution"].get("inputs")
        if isinstance(inputs, list) and "_target_" not in config["distribution"]:
            config["distribution"]["inputs"] = [self._listed_input(each) for each in inputs]
        _resolve(config, declared_experiment(config["experiment"]))
        for group in NODE_GROUPS:
            _validate_flags(group, config[group])
        return config

    def keys_given(self, point: Sequence[Axis]) -> set[str]:
        """The keys that the user has set, and that a model or an approximator therefore may not choose."""
        return {override.root for override in point} | self._groups.set_by_files(self._chosen_names(point))

    def _chosen_names(self, point: Sequence[Axis]) -> dict[str, str]:
        """The file that is chosen for each group. A node that is written out in place needs none."""
        names: dict[str, str | None] = {}
        for choice in (each for each in point if each.is_choice):
            group, value = choice.key, choice.value
            if choice.prefix == "~" or value is None:
                raise self._no_choice(group)
            if isinstance(value, dict) and group in NODE_GROUPS:
                names[group] = None if value.get("_target_") else str(value["name"])
            elif isinstance(value, list | dict):
                raise ValueError(f"{group} takes one name, not {as_text(value)}; sweep with `run -m {group}=a,b`")
            else:
                names[group] = str(value)
        return {group: name for group, name in names.items() if name is not None}

    def _no_choice(self, group: str) -> ValueError:
        return ValueError(f"{group} must name one of: {', '.join(self._groups.choices(group))}")

    def _node(self, group: str, name: str, node: Settings, overrides: Sequence[Axis]) -> Settings:
        """The group's node after its overrides. `name` and `node` are those of the chosen file."""
        choices = [each for each in overrides if each.is_choice]
        edits = [each for each in overrides if not each.is_choice]
        written = choices[-1].value if choices and isinstance(choices[-1].value, dict) else {}
        if written.get("_target_"):
            node = copy.deepcopy(written)
            name = written["_target_"]
        elif written:
            inner = {key: value for key, value in written.items() if key != "name"}
            edits.insert(0, Axis(group, (inner,), choices[-1].prefix))

        config = {group: node}
        inner_edits = [each for edit in edits for each in _by_inner_key(edit)]
        edited_keys = {inner_key for inner_key, _ in inner_edits}
        # Only our files list all the keys of their targets. Any other target refuses an unknown key when it is built.
        is_open = "_target_" in {*written, *edited_keys} or plugins.is_user_target(node.get("_target_"))
        for inner_key, override in inner_edits:
            is_new_keyword = is_open and inner_key.isidentifier() and inner_key not in config[group]
            needs_no_plus = is_new_keyword or inner_key in _KEYS_OF_ANY_NODE
            apply(config, replace(override, prefix="++") if needs_no_plus and not override.prefix else override)
        node = config[group]

        if "_target_" in edited_keys and not written.get("_target_") and self._groups.is_built_in(group, name):
            # A built-in choice whose _target_ was overridden must not lend it its name or its arguments.
            name = node.get("_target_", name)
            node = {key: value for key, value in node.items() if key in edited_keys}
        elif "name" in edited_keys and node.get("_target_"):
            label = node.get("name")
            if label != name and label in self._groups.choices(group):
                message = f"{group}.name={label} only renames {name}; to choose {label}, write {group}={label}"
                warnings.warn(message, stacklevel=1)
        return plugins.named(node, name)

    def _listed_input(self, entry: Any) -> Any:
        if isinstance(entry, str):
            return plugins.named(self._groups.compose({"distribution": entry}).config["distribution"], entry)
        return plugins.named(entry, "") if isinstance(entry, dict) and "name" in entry else entry


def _by_inner_key(edit: Axis) -> list[tuple[str, Axis]]:
    """An edit of a node, as one override for each of the node's keys that it touches."""
    if edit.key != edit.root:
        return [(edit.key.split(".")[1], edit)]
    for key in edit.value:
        if not isinstance(key, str):
            raise ValueError(f"{edit}: the keys of a {edit.key} are names of arguments, and {key} is none")
    return [(key, replace(edit, values=({key: value},))) for key, value in edit.value.items()]


def _with_implied_plus(override: Axis) -> Axis:
    """The keys of the reference case, of metrics and of curves' styles, and a challenger's own, need no +."""
    of_challenger = override.root == "challenger" and override.key.count(".") > 1
    of_colours = override.key.startswith(("figure.colours", "figure.styles"))
    if not override.prefix and (of_challenger or of_colours or override.root in ("reference", "metrics")):
        return replace(override, prefix="++")
    return override


def _validate_flags(group: str, node: Settings) -> None:
    for key in (plugins.DEPENDS, plugins.IGNORE):
        if not all(isinstance(name, str) and name for name in plugins.as_list(node.get(key))):
            raise ValueError(f"{group}.{key} must be a name or a list of names, not {node[key]!r}")
    for flag, reader in _FLAGS.items():
        if node.get(flag) is None:
            continue
        if not isinstance(node[flag], bool):
            raise ValueError(f"{group}.{flag} must be true or false, not {node[flag]!r}")
        if group != reader:
            warnings.warn(f"{group}.{flag} has no effect; only a {reader} takes {flag}", stacklevel=1)


def interpolated_keys(composed: Settings) -> dict[str, set[str]]:
    """For each group, the keys that its node interpolates, such as `dimension` for `${dimension}`."""
    texts = {group: " ".join(_unresolved_strings(composed[group])) for group in NODE_GROUPS}
    return {group: set(re.findall(r"(?<!\\)\$\{\s*([\w.]+)\s*\}", text)) for group, text in texts.items()}


def _unresolved_strings(value: Any) -> list[str]:
    """The interpolations in a nested value, and the marks of required values."""
    return [text for _, text in objects.strings_of(value) if "${" in text or text == REQUIRED]


def _resolve(config: Settings, experiment: Experiment) -> None:
    """Resolve one key at a time, in place. Whatever refers to a resolved key then sees its typed value."""
    schema = _schema(experiment.kind.Options)
    resolved: set[str] = set()

    def resolve(key: str) -> Any:
        if key not in resolved:
            config[key] = _typed_value(config, key, schema, resolved)
            resolved.add(key)
        return config[key]

    asked = config["dimension"]
    dimension = resolve("dimension")
    if dimension is None and isinstance(asked, str) and not asked.startswith("${oc."):
        raise ValueError(f"dimension={asked} has no value: the other sizes follow from the dimension, unless set")
    for key, value in _sizes(resolve("sizes"), experiment, dimension).items():
        schema.validate_key(key)
        if resolve(key) is None:
            config[key] = schema.convert(key, value)
    # Plain keys come first, then the groups that refer to them, and last the folder, which may be named after both.
    for key in sorted(config, key=lambda key: (key == "output", key in NODE_GROUPS)):
        resolve(key)


def _typed_value(config: Settings, key: str, schema: Schema, resolved: set[str]) -> Any:
    value = config[key]
    if value != REQUIRED and _unresolved_strings(value):
        escaped = config | plugins.escape_interpolations(pick(config, resolved))
        mentioned = " ".join([key, *_unresolved_strings(escaped)])  # OmegaConf is slow, so it gets only these keys.
        try:
            value = OmegaConf.create({name: escaped[name] for name in escaped if name in mentioned})[key]
            if OmegaConf.is_config(value):
                value = OmegaConf.to_container(value, resolve=True, throw_on_missing=True)
        except OmegaConfBaseException as error:
            raise ValueError(f"{error.full_key or key}: {str(error).splitlines()[0]}") from None
        if key in schema.defaults and schema.is_untyped(key) and isinstance(value, str):
            value = read_value(value)  # An environment variable is always text.
    if key == "output" and value is not None:
        return str(value)
    return schema.convert(key, value) if key in schema.defaults else value


def _sizes(by_experiment: Any, experiment: Experiment, dimension: int | None) -> Settings:
    """The profile's sizes for this dimension, or else the experiment's own.

    An unlisted dimension borrows from the next listed one, or the last, with the degree that keeps its basis no larger.
    """
    try:
        by_experiment = by_experiment or {}
        if experiment.name not in by_experiment:
            unknown = [str(name) for name in by_experiment if name not in built_in_names("experiment")]
            for name in difflib.get_close_matches(experiment.name, unknown, 1, cutoff=0.8):
                warnings.warn(f"sizes.{name} is not read; did you mean sizes.{experiment.name}?", stacklevel=1)
        listed = by_experiment.get(experiment.name, experiment.sizes)
        if not listed:
            return {}
        if dimension is None:
            return dict(listed[0])
        large_enough = [size for size in listed if size["dimension"] >= dimension]
        size = dict(large_enough[0] if large_enough else listed[-1])
        if dimension != size["dimension"]:
            max_terms = math.comb(size["dimension"] + size["degree"], size["degree"])
            size["degree"] = highest_degree(dimension, max_terms)
        return size
    except (LookupError, TypeError, AttributeError, ValueError) as error:
        raise ValueError(f"sizes must list a dimension and degree for this experiment ({error!r})") from None
