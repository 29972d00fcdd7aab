"""From command-line overrides to plain, checked configurations, by Hydra's compose API.

Hydra's own argument parser is not used: it fails on Python 3.14, and it would run each point of a sweep as a
separate job where we want one table.
"""

import copy
import dataclasses
import difflib
import math
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib import resources
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import Any

import yaml
from hydra import compose, initialize_config_module
from hydra._internal.core_plugins.basic_sweeper import BasicSweeper
from hydra.core.config_store import ConfigStore
from hydra.core.global_hydra import GlobalHydra
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException, MissingConfigException
from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from .schema import GROUPS, Config, check_ranges

Settings = dict[str, Any]

_KEYS = sorted({field.name for field in dataclasses.fields(Config)} | set(GROUPS))
_MAX_SWEEP = 10_000


def key_of(override: str) -> str:
    return override.partition("=")[0].lstrip("+~")


def expand_sweep(overrides: Sequence[str], multirun: bool) -> list[list[str]]:
    """One list of overrides for each point of the sweep."""
    parser, parsed = OverridesParser.create(), []
    for override in overrides:
        key, _, value = override.partition("=")
        if key == "output":  # A path is taken as typed, whatever Hydra's grammar would make of it.
            continue
        try:
            parsed.append(parser.parse_override(override))
        except HydraException:
            raise ValueError(f"cannot read {override!r}; write key=value, quoting a value as key='\"a b\"'") from None
        if parsed[-1].is_sweep_override() and not multirun:
            hint = f", or write a list as {key}=[{value}]" * key.endswith(("n_samples", ".weights", ".inputs"))
            raise ValueError(f"{override} lists several values; sweep with `run -m`{hint}")
        if key_of(override) in GROUPS and value.startswith(("[", "{")):
            raise ValueError(f"{key} takes one name, not {value}; sweep with `run -m {key}=a,b`")
        if parsed[-1].is_sweep_override() and not parsed[-1].is_discrete_sweep():
            raise ValueError(f"{override} is not a finite sweep; list the values, or use range(start,stop,step)")
    sizes = [
        sum(1 for _ in zip(range(_MAX_SWEEP + 1), each.sweep_string_iterator(), strict=False))
        for each in parsed
        if each.is_sweep_override()
    ]
    if not 0 < math.prod(sizes) <= _MAX_SWEEP:
        raise ValueError(f"a sweep must have between 1 and {_MAX_SWEEP:,} points")
    return BasicSweeper.split_arguments(parsed, None)[0]


@contextmanager
def composer(config_dir: str | None) -> Iterator["Composer"]:
    """Users' groups in `config_dir` join ours, and their modules there or in the working folder can be imported."""
    search = []
    if config_dir is not None:
        folder = Path(config_dir).resolve()
        if not folder.is_dir():
            raise ValueError(f"--config-dir {config_dir} is not a folder")
        search = [f"hydra.searchpath=['file://{folder.as_posix()}']"]
        sys.path.append(str(folder))
    sys.path.append(str(Path.cwd()))
    ConfigStore.instance().store("csa_schema", Config)
    with initialize_config_module("csa_experiments.conf", version_base="1.3"):
        yield Composer(search)


class Composer:
    def __init__(self, search: list[str]) -> None:
        self._search = search
        self._options: dict[tuple[str, str], Settings] = {}

    def compose(self, overrides: Sequence[str]) -> Settings:
        """The configuration with its interpolations still open. Each group's node gets a `name`."""
        for override in overrides:
            self._check_key(key_of(override).split(".")[0])
        try:
            composed = compose("config", [*self._search, *overrides], return_hydra_config=True)
        except MissingConfigException as error:
            group, _, name = str(error.missing_cfg_file).rpartition("/")
            raise ValueError(f"unknown {group} {name!r}; choose from {', '.join(error.options or [])}") from None
        except (HydraException, OmegaConfBaseException, yaml.YAMLError) as error:
            raise ValueError(self._explain(error, overrides)) from None
        choices = composed.hydra.runtime.choices
        config: Any = OmegaConf.to_container(
            OmegaConf.masked_copy(composed, [str(k) for k in composed if k != "hydra"])
        )
        for key in config:
            self._check_key(key)
        for group in GROUPS[:-1]:
            if not isinstance(config.get(group), dict):
                raise ValueError(f"{group} must name one of: {', '.join(self._choices(group))}")
            node, typed = config[group], set(map(key_of, overrides))
            # A built-in choice whose _target_ was overridden must not lend it its name or its arguments.
            if f"{group}._target_" in typed and _built_in(group, choices[group]).is_file():
                node = {"name": node["_target_"]} | {key: node[key] for key in node if f"{group}.{key}" in typed}
            config[group] = node | {"name": str(node.get("name", choices[group]))}
        return config | {"profile": choices["profile"]}

    def vary(self, config: Settings, changes: Mapping[str, Any]) -> Settings:
        """`config` with some keys changed. This is far quicker than composing anew."""
        config = copy.deepcopy(config)
        for key, value in changes.items():
            group, _, inner = key.partition(".")
            if inner:
                config[group][inner] = value
            else:
                config[key] = self._option(key, value) if key in GROUPS else value
        return config

    def resolve(self, config: Settings) -> Settings:
        """Fill in the sizes, resolve interpolations, and check the ranges."""
        config = copy.deepcopy(config)
        inputs = config["distribution"].get("inputs")
        if isinstance(inputs, list):
            options = [self._option("distribution", each) if isinstance(each, str) else each for each in inputs]
            config["distribution"]["inputs"] = options
        try:
            _fill_sizes(config)
            resolved: Any = OmegaConf.to_container(OmegaConf.create(config), resolve=True, throw_on_missing=True)
        except OmegaConfBaseException as error:
            raise ValueError(f"{error.full_key}: {str(error).splitlines()[0]}") from None
        except (LookupError, TypeError, AttributeError) as error:
            raise ValueError(f"sizes must list a dimension and degree for this experiment ({error!r})") from None
        check_ranges(resolved)
        return resolved

    def _option(self, group: str, name: str) -> Settings:
        ours = _built_in(group, name)
        if (group, name) not in self._options and ours.is_file():  # Ours are plain files, with nothing to compose.
            self._options[group, name] = {"name": name} | yaml.safe_load(ours.read_bytes())
        elif (group, name) not in self._options:
            self._options[group, name] = self.compose([f"{group}={name}"])[group]
        return copy.deepcopy(self._options[group, name])

    def _choices(self, group: str) -> list[str]:
        return GlobalHydra.instance().config_loader().get_group_options(group, overrides=self._search)

    @staticmethod
    def _check_key(key: str) -> None:
        if key not in _KEYS:
            close = difflib.get_close_matches(key, _KEYS, 1)
            hint = f" (did you mean {close[0]}?)" if close else ""
            raise ValueError(f"unknown key {key!r}{hint}; choose from {', '.join(_KEYS)}")

    def _explain(self, error: Exception, overrides: Sequence[str]) -> str:
        for key in map(key_of, overrides):
            group, _, inner = key.partition(".")
            if inner and group in GROUPS and f"Could not override '{key}'" in str(error):
                known = self.compose([each for each in overrides if key_of(each) == group])[group]
                return f"unknown key {key!r}; this {group} has {', '.join(known)}"
        lines = str(error).splitlines()[:1] + str(error.__cause__ or "").splitlines()[:1]
        return " ".join(str(error).split()) if isinstance(error, yaml.YAMLError) else ": ".join(filter(None, lines))


def _built_in(group: str, name: str) -> Traversable:
    return resources.files("csa_experiments.conf") / group / f"{name}.yaml"


def _fill_sizes(config: Settings) -> None:
    """Give keys that are None the profile's values for this dimension.

    An unlisted dimension borrows from the next listed one, or the last, with the degree that keeps its basis no larger.
    """
    sizes = config["sizes"][config["experiment"]["name"]]
    if config["dimension"] is None:
        config["dimension"] = sizes[0]["dimension"]
    dimension = config["dimension"]
    size = dict(next((size for size in sizes if size["dimension"] >= dimension), sizes[-1]))
    if dimension > 0 and dimension != size["dimension"]:
        limit = math.comb(size["dimension"] + size["degree"], size["degree"])
        size["degree"] = max([1] + [n for n in range(1, 31) if math.comb(dimension + n, n) <= limit])
    for key, value in size.items():
        if config[key] is None:
            config[key] = value
