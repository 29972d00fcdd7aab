"""From the overrides of one point of a sweep to its plain, validated configuration."""

import copy
import math
from collections.abc import Iterator, Sequence
from typing import Any

from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from ..trials import plugins
from ..trials.options import REQUIRED
from ..trials.settings import Settings
from .experiment import Experiment, built_in_experiment, declared_experiment
from .groups import Composed, Groups, built_in_names
from .overrides import Axis, Override, apply, as_text, combinations, parse, read_value, with_later
from .schema import GROUPS, NODES, Schema


class Composer:
    def __init__(self, groups: Groups) -> None:
        self._groups = groups
        self._schemas: dict[str, Schema] = {}

    def parse(self, text: str) -> Axis:
        return parse(text, self._groups.options)

    def points(self, axes: Sequence[Axis]) -> list[list[Override]]:
        """Every combination of the axes, and of those that the chosen files add as hydra.sweeper.params."""
        points = []
        for point in combinations(axes):
            sweep = self._choose(point).sweep
            if sweep:
                texts = {key: value if isinstance(value, str) else as_text(value) for key, value in sweep.items()}
                added = [self.parse(f"{key}={text}") for key, text in texts.items()]
                given = [each.as_axis() for each in point]
                points += combinations(with_later(added, given))
            else:
                points.append(point)
        return points

    def asks_for_multirun(self, axes: Sequence[Axis]) -> bool:
        return self._choose([axis.overrides()[0] for axis in axes if not axis.swept]).multirun

    def compose(self, point: Sequence[Override]) -> Settings:
        """The configuration with its interpolations still open. Each group's node gets a `name`."""
        config, choices, _, _ = self._choose(point)
        for group in NODES:
            if not isinstance(config.get(group), dict):
                raise ValueError(f"{group} must name one of: {', '.join(self._groups.options(group))}")
        for group in NODES:
            given = [each for each in point if each.root == group]
            config[group] = self._node(group, choices[group], config[group], given)
        schema = self.schema(declared_experiment(config["experiment"]))
        for key in (*config, *(each.root for each in point)):
            schema.check_key(key)
        config, composed = copy.deepcopy(schema.defaults), config
        for key, value in composed.items():
            if isinstance(config.get(key), dict):  # A profile may set some of the inner keys.
                apply(config, _permitted(Override(key, value)))
            else:
                config[key] = value
        for override in point:
            if override.root not in NODES and override.key != "profile":
                apply(config, _permitted(override))
        return config | {"profile": choices["profile"]}

    def resolve(self, point: Sequence[Override]) -> Settings:
        """The configuration with its sizes filled in, its interpolations resolved and its values checked."""
        config = self.compose(point)
        inputs = config["distribution"].get("inputs")
        if isinstance(inputs, list) and "_target_" not in config["distribution"]:
            config["distribution"]["inputs"] = [self._listed_input(each) for each in inputs]
        experiment = declared_experiment(config["experiment"])
        return resolve(config, self.schema(experiment), experiment)

    def schema(self, experiment: Experiment) -> Schema:
        """The keys of our kinds are always known, so that one command can sweep over experiments."""
        if experiment.target not in self._schemas:
            ours = [built_in_experiment(name) for name in built_in_names("experiment")]
            self._schemas[experiment.target] = Schema(each.kind.Options for each in (*ours, experiment))
        return self._schemas[experiment.target]

    def _choose(self, point: Sequence[Override]) -> Composed:
        choices = {}
        for override in point:
            if override.key in GROUPS and (name := self._chosen_name(override)) is not None:
                choices[override.key] = name
        return self._groups.compose(choices)

    def _chosen_name(self, override: Override) -> str | None:
        """The file that an override of a group chooses. A node that is written out in place needs none."""
        group, value = override.key, override.value
        if isinstance(value, dict) and group in NODES:
            return None if value.get("_target_") or "name" not in value else str(value["name"])
        if isinstance(value, list | dict):
            raise ValueError(f"{group} takes one name, not {as_text(value)}; sweep with `run -m {group}=a,b`")
        if override.prefix == "~" or value is None:
            raise ValueError(f"{group} must name one of: {', '.join(self._groups.options(group))}")
        return str(value)

    def _node(self, group: str, choice: str, node: Settings, overrides: Sequence[Override]) -> Settings:
        in_place = next((each.value for each in overrides if each.key == group and isinstance(each.value, dict)), {})
        inner = [each for each in overrides if each.key != group]
        if in_place.get("_target_"):
            node, choice = copy.deepcopy(in_place), in_place["_target_"]
        else:
            inner = [Override(f"{group}.{key}", in_place[key]) for key in in_place if key != "name"] + inner
        typed = {each.key.split(".")[1] for each in inner}
        for override in inner:
            apply({group: node}, _permitted(override))
        if "_target_" in typed and not in_place.get("_target_") and self._groups.is_built_in(group, choice):
            # A built-in choice whose _target_ was overridden must not lend it its name or its arguments.
            node, choice = {key: node[key] for key in node if key in typed}, node.get("_target_", choice)
        return plugins.named(node, choice)

    def _listed_input(self, entry: Any) -> Any:
        if isinstance(entry, str):
            return plugins.named(self._groups.compose({"distribution": entry}).config["distribution"], entry)
        return plugins.named(entry, "") if isinstance(entry, dict) and "name" in entry else entry


def _permitted(override: Override) -> Override:
    """Some inner keys need no +: a node's name and target, those of the reference case, and a challenger's own."""
    root, *inner = override.key.split(".")
    of_node = root in NODES and inner in (["name"], ["_target_"], ["_exact_"], ["_nested_"])
    of_challenger = root == "challenger" and len(inner) > 1
    if override.prefix or not (of_node or of_challenger or root == "reference"):
        return override
    return Override(override.key, override.value, "++")


_HIGHEST_BORROWED_DEGREE = 30


def _open_strings(value: Any) -> Iterator[str]:
    """The interpolations in a nested value, and the marks of required values."""
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _open_strings(inner)
    elif isinstance(value, str) and ("${" in value or value == REQUIRED):
        yield value


class _Resolver:
    """Settles one key at a time. Whatever refers to a settled key then sees its typed value."""

    def __init__(self, config: Settings, schema: Schema) -> None:
        self.config, self._schema = config, schema
        self._open = {key: " ".join(_open_strings(value)) for key, value in config.items()}
        self._tree: Any = None

    def set(self, key: str, value: Any) -> None:
        self.config[key], self._open[key] = value, ""
        if self._tree is not None and key in self._tree and key not in NODES:
            self._tree[key] = value

    def settle(self, key: str) -> Any:
        value = self.config[key]
        if self._open[key] and value != REQUIRED:
            value = self._interpolate(key)
            if key in self._schema.defaults and self._schema.is_untyped(key) and isinstance(value, str):
                value = read_value(value)  # An environment variable is always text.
        if key == "output" and value is not None:
            value = str(value)
        elif key in self._schema.defaults:
            value = self._schema.convert(key, value)
        self.set(key, value)
        return value

    def _interpolate(self, key: str) -> Any:
        try:
            if self._tree is None:  # OmegaConf is slow to build, so it gets only the keys that are involved.
                mentioned = " ".join(self._open.values())
                involved = [name for name in self.config if self._open[name] or name in mentioned]
                self._tree = OmegaConf.create({name: self.config[name] for name in involved})
            value = self._tree[key]
            if OmegaConf.is_config(value):
                return OmegaConf.to_container(value, resolve=True, throw_on_missing=True)
            return value
        except OmegaConfBaseException as error:
            raise ValueError(f"{error.full_key or key}: {str(error).splitlines()[0]}") from None


def resolve(config: Settings, schema: Schema, experiment: Experiment) -> Settings:
    resolver, asked = _Resolver(config, schema), config["dimension"]
    dimension = resolver.settle("dimension")
    if dimension is None and isinstance(asked, str) and not asked.startswith("${oc."):
        raise ValueError(f"dimension={asked} has no value: the other sizes follow from the dimension, unless set")
    for key, value in _sizes(resolver.settle("sizes"), experiment, dimension).items():
        schema.check_key(key)
        if resolver.settle(key) is None:
            resolver.set(key, value)
    # Plain keys come first, then the groups that refer to them, and last the folder, which may be named after both.
    for key in sorted(config, key=lambda key: (key == "output", key in NODES)):
        resolver.settle(key)
    return config


def _sizes(by_experiment: Any, experiment: Experiment, dimension: int | None) -> Settings:
    """The profile's sizes for this dimension, or else the experiment's own.

    An unlisted dimension borrows from the next listed one, or the last, with the degree that keeps its basis no larger.
    """
    try:
        listed = (by_experiment or {}).get(experiment.name, experiment.sizes)
        if not listed:
            return {}
        if dimension is None:
            return dict(listed[0])
        size = dict(next((size for size in listed if size["dimension"] >= dimension), listed[-1]))
        if dimension != size["dimension"]:
            limit = math.comb(size["dimension"] + size["degree"], size["degree"])
            degrees = range(1, _HIGHEST_BORROWED_DEGREE + 1)
            size["degree"] = max((n for n in degrees if math.comb(dimension + n, n) <= limit), default=1)
        return size
    except (LookupError, TypeError, AttributeError, ValueError) as error:
        raise ValueError(f"sizes must list a dimension and degree for this experiment ({error!r})") from None
