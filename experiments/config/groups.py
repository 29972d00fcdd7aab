"""The files of the configuration groups, ours and the user's, and what Hydra composes of them."""

import copy
import datetime
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any, NamedTuple

import hydra
import yaml
from hydra.core.config_store import ConfigStore
from hydra.core.global_hydra import GlobalHydra
from hydra.core.utils import setup_globals
from hydra.errors import HydraException, MissingConfigException
from hydra.types import RunMode
from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from ..trials.settings import Settings
from .overrides import as_text, refuse_hydra_key
from .schema import GROUPS

_PACKAGE = "csa_experiments.conf"
_PRIMARY = "csa_study"

# Figures, verdicts and baselines find their cases by these names, so a user's file may not take one of them. Under
# any other name the user's file comes first: a choice that we add never displaces it.
_RESERVED = {
    "experiment": "coherence diffusion gramian transition",
    "distribution": "ball beta exponential freud gamma half_freud jacobi mixed normal simplex uniform",
    "index_set": "hyperbolic_cross q_norm tensor_product total_degree",
    "method": "asymptotic csa induced mc",
    "solver": "highs homotopy lars",
    "model": "diffusion",
    "backend": "dask local",
    "profile": "ci paper quick",
}


class Composed(NamedTuple):
    config: Settings  # With its interpolations still open.
    choices: dict[str, str]
    sweep: dict[str, Any]  # From hydra.sweeper.params.
    multirun: bool  # From hydra.mode.


def _names(folder: Path) -> list[str]:
    return sorted(path.stem for path in folder.glob("*.yaml"))


@cache
def built_in_names(group: str) -> list[str]:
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
def _callers_hydra_set_aside() -> Iterator[None]:
    """Hydra is a singleton, and the tests or the program that call us may have set it up for themselves."""
    theirs = GlobalHydra.instance().hydra
    GlobalHydra.instance().clear()
    try:
        yield
    finally:
        if theirs is not None:
            GlobalHydra.instance().initialize(theirs)
        setup_globals()


@contextmanager
def open_groups(config_dir: str | None) -> Iterator["Groups"]:
    """Our groups, joined by the user's in `config_dir`."""
    if config_dir is not None and not Path(config_dir).is_dir():
        raise ValueError(f"--config-dir {config_dir} is not a folder")
    defaults = ["_self_", *({group: name} for group, name in GROUPS.items())]
    ConfigStore.instance().store(_PRIMARY, {"defaults": defaults})
    with _callers_hydra_set_aside(), hydra.initialize(config_path=None, version_base="1.3"):
        started = datetime.datetime.now()  # One time for the whole sweep, so that output=${now:...} is one folder.
        OmegaConf.register_new_resolver("now", started.strftime, replace=True)
        OmegaConf.register_new_resolver("hydra", _refuse_hydra_interpolation, replace=True)
        yield Groups(None if config_dir is None else Path(config_dir))


class Groups:
    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._own = {group: _names(folder / group) if folder else [] for group in GROUPS}
        self._composed: dict[tuple[tuple[str, str], ...], Composed] = {}
        self._plain_hydra: dict[str, Any] | None = None
        if folder is not None and (folder / "config.yaml").exists():
            warnings.warn(f"{folder / 'config.yaml'} is not read; only the groups' folders beside it are", stacklevel=1)

    def options(self, group: str) -> list[str]:
        return sorted({*built_in_names(group), *self._own[group]})

    def is_built_in(self, group: str, name: str) -> bool:
        if name not in self._own[group]:
            return name in built_in_names(group)
        if name in _RESERVED[group].split():
            path = Path(str(self._folder), group, f"{name}.yaml")
            raise ValueError(f"{path} has the name of a built-in {group}, which it cannot replace; rename your file")
        return False

    def compose(self, choices: Mapping[str, str]) -> Composed:
        """The configuration that these choices give. The caller may change it."""
        swapped = {}
        if all(self.is_built_in(group, name) for group, name in (GROUPS | dict(choices)).items()):
            swapped = {group: name for group, name in choices.items() if group != "profile"}
        rest = tuple(sorted((group, name) for group, name in choices.items() if group not in swapped))
        if rest not in self._composed:
            self._composed[rest] = self._compose(dict(rest))
        composed = self._composed[rest]
        nodes = {group: built_in(group, name) for group, name in swapped.items()}
        kept = copy.deepcopy({key: value for key, value in composed.config.items() if key not in nodes})
        return composed._replace(config=kept | nodes, choices=composed.choices | swapped)

    def _compose(self, choices: Mapping[str, str]) -> Composed:
        config = self._ask_hydra(choices)
        settings = config.pop("hydra")
        chosen = {group: settings["runtime"]["choices"].get(group) for group in GROUPS}
        sweep: dict[str, Any] = {}
        multirun = False
        if not all([self.is_built_in(group, name) for group, name in chosen.items()]):
            if self._plain_hydra is None:
                self._plain_hydra = _leaves(self._ask_hydra({})["hydra"], "hydra")
            sweep, multirun = settings["sweeper"].get("params") or {}, settings["mode"] == RunMode.MULTIRUN
            honoured = ("hydra.runtime.", "hydra.overrides.", "hydra.job.override_dirname", "hydra.sweeper.params")
            for key, value in _leaves(settings, "hydra").items():
                if value != self._plain_hydra.get(key) and not key.startswith((*honoured, "hydra.mode")):
                    refuse_hydra_key(key)
        return Composed(config, chosen, sweep, multirun)

    def _ask_hydra(self, choices: Mapping[str, str]) -> Any:
        search = [f"pkg://{_PACKAGE}"]
        if self._folder is not None:
            search.insert(0, f"file://{self._folder.resolve().as_posix()}".replace("${", r"\${"))
        overrides = [f"{key}={as_text(value)}" for key, value in {"hydra.searchpath": search, **choices}.items()]
        try:
            return OmegaConf.to_container(hydra.compose(_PRIMARY, overrides, return_hydra_config=True))
        except MissingConfigException as error:
            group, _, name = str(error.missing_cfg_file).rpartition("/")
            refuse_hydra_key(group)
            options = self.options(group) if group in GROUPS else error.options or []
            raise ValueError(f"unknown {group} {name!r}; choose from {', '.join(options)}") from None
        except (HydraException, OmegaConfBaseException, yaml.YAMLError, UnicodeError) as error:
            own = [f"{group}/{name}.yaml" for group, name in choices.items() if name in self._own[group]]
            cause = " ".join(f"{error} {error.__cause__ or ''}".split())
            raise ValueError(f"cannot compose {', '.join(own) or 'the configuration'}: {cause}") from None


def _leaves(node: Any, path: str) -> dict[str, Any]:
    if not isinstance(node, dict):
        return {path: node}
    return {key: leaf for name, inner in node.items() for key, leaf in _leaves(inner, f"{path}.{name}").items()}
