"""Fill in a configuration's sizes, resolve its interpolations, and give every value its key's type."""

import math
from collections.abc import Iterator
from typing import Any

from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from ..trials.options import REQUIRED
from ..trials.settings import Settings
from .experiment import Experiment
from .overrides import read_value
from .schema import NODES, Schema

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
