"""The files of the configuration groups, ours and the user's, and what Hydra composes of them."""

import copy
import datetime
import re
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

import hydra
import yaml
from hydra.core.config_store import ConfigStore
from hydra.core.global_hydra import GlobalHydra
from hydra.core.singleton import Singleton
from hydra.core.utils import JobRuntime
from hydra.errors import HydraException, MissingConfigException
from hydra.types import RunMode
from hydra.version import VersionBase
from omegaconf import OmegaConf
from omegaconf.basecontainer import BaseContainer
from omegaconf.errors import OmegaConfBaseException

from ..trials.objects import leaves
from ..trials.plugins import escape_interpolations, without
from ..trials.settings import Settings, pick
from .overrides import as_text, refuse_hydra_key
from .schema import GROUPS

_PACKAGE = "csa_experiments.conf"
_PRIMARY = "csa_study"
_HYDRA_STATE: tuple[type, ...] = (GlobalHydra, JobRuntime, VersionBase)
_OTHER_DEFAULTS = {"distribution": "ball", "method": "asymptotic"}
_NESTABLE = [group for group in GROUPS if group != "experiment"]
# We read the first two, and Hydra fills in the others itself.
_ALLOWED_HYDRA_KEYS = re.compile(r"hydra\.(sweeper\.params|mode|runtime|overrides|searchpath|job\.override_dirname)")

# Figures, verdicts and baselines find their cases by these names, so a user's file may not take one of them. Under
# any other name the user's file comes first: a choice that we add never displaces it.
_RESERVED = {
    "experiment": "coherence diffusion gramian transition",
    "distribution": "ball beta exponential freud gamma half_freud jacobi mixed normal simplex uniform",
    "index_set": "hyperbolic_cross q_norm tensor_product total_degree",
    "method": "asymptotic csa induced mc",
    "solver": "highs homotopy lars",
    "approximator": "pce",
    "model": "diffusion",
    "backend": "dask local",
    "profile": "ci paper quick",
}


@dataclass(frozen=True)
class Composition:
    """What Hydra makes of one choice for each group."""

    config: Settings  # With its interpolations still open.
    choices: dict[str, str]
    sweep: dict[str, Any]  # From hydra.sweeper.params.
    multirun: bool  # From hydra.mode.


_built_in_compositions: dict[Any, Settings] = {}  # These hold for every study.


def _names(folder: Path) -> list[str]:
    return sorted(path.stem for path in folder.glob("*.yaml"))


@cache
def built_in_names(group: str) -> list[str]:
    """The choices that we ship for a group."""
    return _names(Path(str(resources.files(_PACKAGE))) / group)


@cache
def _built_in(group: str, name: str) -> Any:
    text = (resources.files(_PACKAGE) / group / f"{name}.yaml").read_text(encoding="utf-8")
    return OmegaConf.to_container(OmegaConf.create(text))


def built_in(group: str, name: str) -> Settings:
    """One of our nodes. They are plain files, with nothing to compose."""
    return copy.deepcopy(_built_in(group, name))


def _refuse_hydra_interpolation(path: str) -> None:
    raise ValueError(f"${{hydra:{path}}} has no value here; a group's choice is, for example, ${{method.name}}")


@contextmanager
def _isolated_hydra() -> Iterator[None]:
    """Hydra is a singleton, and the tests or the program that call us may have set it up for themselves."""
    # Hydra's public `set_state` would search for its plug-ins again, and OmegaConf cannot give back a resolver.
    singletons = Singleton._instances  # noqa: SLF001
    resolvers = BaseContainer._resolvers  # noqa: SLF001
    their_resolvers = dict(resolvers)
    theirs = {each: singletons.pop(each) for each in _HYDRA_STATE if each in singletons}
    try:
        yield
    finally:
        for each in _HYDRA_STATE:
            singletons.pop(each, None)
        singletons.update(theirs)
        ConfigStore.instance().repo.pop(f"{_PRIMARY}.yaml", None)
        resolvers.clear()
        resolvers.update(their_resolvers)


@contextmanager
def open_groups(config_dir: str | None) -> Iterator["Groups"]:
    """Our groups, joined by the user's in `config_dir`."""
    if config_dir is not None and not Path(config_dir).is_dir():
        raise ValueError(f"--config-dir {config_dir} is not a folder")
    # This folder has no YAML file. `hydra.initialize` would need none, but reads the source of the whole call stack.
    with _isolated_hydra(), hydra.initialize_config_dir(str(Path(__file__).parent), version_base="1.3"):
        started = datetime.datetime.now()  # One time for the whole sweep, so that output=${now:...} is one folder.
        OmegaConf.register_new_resolver("now", started.strftime, replace=True)
        OmegaConf.register_new_resolver("hydra", _refuse_hydra_interpolation, replace=True)
        yield Groups(None if config_dir is None else Path(config_dir))


class Groups:
    """The choices that each group offers, and their compositions. Hydra is slow, so each is composed once."""

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._users_names = {group: _names(folder / group) if folder else [] for group in GROUPS}
        self._compositions: dict[Any, Settings] = {}
        if folder is not None and (folder / "config.yaml").exists():
            warnings.warn(f"{folder / 'config.yaml'} is not read; only the groups' folders beside it are", stacklevel=1)
        for path in folder.glob("*/*.yml") if folder else ():
            if path.parent.name in GROUPS:
                warnings.warn(f"{path} is not read; Hydra wants the ending .yaml", stacklevel=1)

    def choices(self, group: str) -> list[str]:
        return sorted({*built_in_names(group), *self._users_names[group]})

    def is_built_in(self, group: str, name: str) -> bool:
        if name not in self._users_names[group]:
            return name in built_in_names(group)
        if name in _RESERVED[group].split():
            path = Path(str(self._folder), group, f"{name}.yaml")
            raise ValueError(f"{path} has the name of a built-in {group}, which it cannot replace; rename your file")
        return False

    def _are_built_in(self, choices: Mapping[str, str]) -> bool:
        return not [group for group, name in choices.items() if not self.is_built_in(group, name)]

    def compose(self, choices: Mapping[str, str]) -> Composition:
        """The configuration that these choices give. The caller may change it."""
        # Our nodes do not affect each other, so they can be put into one composition of the defaults.
        ours = without(choices, ["profile"]) if self._are_built_in(GROUPS | dict(choices)) else {}
        composed = self._composed(without(choices, ours))
        if nested := _nested_choices(composed):
            composed = self._composed(nested | dict(choices))
        if "_target_" in composed:
            raise ValueError(
                "a file with `# @package _global_` has a _target_ among its keys or its defaults; "
                "name the experiment to run as in `experiment: diffusion`"
            )
        hydra_node = composed["hydra"]
        chosen = {group: hydra_node["runtime"]["choices"].get(group) for group in GROUPS} | ours
        if not self._are_built_in(chosen):
            self._refuse_hydra_settings(hydra_node)
        config = copy.deepcopy(without(composed, ["hydra", *ours]))
        config |= {group: built_in(group, name) for group, name in ours.items()}
        # A file in Hydra's pattern for experiments sets other keys, and may only name the experiment to run.
        experiment = config.get("experiment") or GROUPS["experiment"]
        config["experiment"] = without(experiment, nested) if isinstance(experiment, dict) else {"name": experiment}
        sweep = hydra_node["sweeper"].get("params") or {}
        return Composition(config, chosen, sweep, multirun=hydra_node["mode"] == RunMode.MULTIRUN)

    def set_by_files(self, choices: dict[str, str]) -> set[str]:
        """Which of `distribution` and `method` the user's experiment or profile chooses or edits.

        A file may choose the default itself, so this composes it with other defaults and sees which are left.
        """
        files = pick(choices, ("experiment", "profile"))
        if self._are_built_in(files):
            return set()
        config = self._composed(files, GROUPS | _OTHER_DEFAULTS)
        changed = {group for group, name in _OTHER_DEFAULTS.items() if config[group] != built_in(group, name)}
        return changed | (_nested_choices(config).keys() & _OTHER_DEFAULTS)

    def _refuse_hydra_settings(self, hydra_node: Settings) -> None:
        unchanged = set(leaves(self._composed({})["hydra"], "hydra"))
        for key, value in leaves(hydra_node, "hydra"):
            if (key, value) not in unchanged and not _ALLOWED_HYDRA_KEYS.match(key):
                refuse_hydra_key(key)

    def _composed(self, choices: Mapping[str, str], defaults: Mapping[str, str] = GROUPS) -> Settings:
        """What Hydra gives for these choices. It is shared, so the caller may not change it."""
        known = _built_in_compositions if self._are_built_in({**defaults, **choices}) else self._compositions
        identity = frozenset(choices.items()), frozenset(defaults.items())
        if identity not in known:
            known[identity] = self._hydra_compose(choices, defaults)
        return known[identity]

    def _defaults_list(self, choices: Mapping[str, str], defaults: Mapping[str, str]) -> list[Any]:
        """A file can overrule only those before it. So the user's follow ours, and end with experiment and profile."""

        def position(group: str) -> tuple[bool, bool, bool]:
            is_from_user = choices.get(group, GROUPS[group]) in self._users_names[group]
            return is_from_user, group == "profile", group == "experiment"

        entries = [{group: defaults[group]} for group in sorted(GROUPS, key=position)]
        # Without `# @package _global_`, an experiment's `override /method: mc` looks for an entry of this form.
        is_users_experiment = choices.get("experiment") in self._users_names["experiment"]
        nested = [{_nested_key(group): None} for group in _NESTABLE if is_users_experiment]
        return ["_self_", *nested, *entries]

    def _hydra_compose(self, choices: Mapping[str, str], defaults: Mapping[str, str]) -> Any:
        ConfigStore.instance().store(_PRIMARY, {"defaults": self._defaults_list(choices, defaults)})
        search = [f"pkg://{_PACKAGE}"]
        if self._folder is not None:
            search.insert(0, f"file://{self._folder.resolve().as_posix()}")
        overrides = [
            f"{key}={as_text(value)}"
            for key, value in {"hydra.searchpath": escape_interpolations(search), **choices}.items()
        ]
        try:
            return OmegaConf.to_container(hydra.compose(_PRIMARY, overrides, return_hydra_config=True))
        except MissingConfigException as error:
            group, _, name = str(error.missing_cfg_file).rpartition("/")
            refuse_hydra_key(group)
            options = self.choices(group) if group in GROUPS else error.options or []
            elsewhere = [f"{other}={name}" for other in GROUPS if name in self.choices(other)]
            hint = f" (did you mean {' or '.join(elsewhere)}?)" if elsewhere else ""
            raise ValueError(f"unknown {group} {name!r}{hint}; choose from {', '.join(options)}") from None
        except (HydraException, OmegaConfBaseException, yaml.YAMLError, UnicodeError) as error:
            own = [f"{group}/{name}.yaml" for group, name in choices.items() if name in self._users_names[group]]
            cause = " ".join(f"{error} {error.__cause__ or ''}".split())
            raise ValueError(f"cannot compose {', '.join(own) or 'the configuration'}: {cause}") from None


def _nested_key(group: str) -> str:
    return f"{group}@experiment.{group}"


def _nested_choices(config: Settings) -> dict[str, str]:
    """The choices of an experiment's file that Hydra took to be for groups inside the experiment's node."""
    chosen = config["hydra"]["runtime"]["choices"]
    return {group: chosen[_nested_key(group)] for group in _NESTABLE if chosen.get(_nested_key(group))}
