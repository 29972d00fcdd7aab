"""What the runner asks of a kind of trial. docs/development.md shows how to add one."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from . import plugins
from .settings import Columns, Settings, TrialId, pick

if TYPE_CHECKING:
    import pandas as pd


@dataclass
class NoOptions:
    pass


class Rehearsal(NamedTuple):
    """A cheaper trial, by which a dry run times the real one."""

    settings: Settings
    shared: Any = None  # Stands in for the shared work.
    factor: float = 1.0  # How many times longer the real trial takes.


class Kind(ABC):
    Options: ClassVar[type] = NoOptions  # A dataclass of the configuration keys that this kind brings.
    keys: tuple[str, ...]  # The keys that decide a trial's result.
    scope_keys: tuple[str, ...] = ("trials", "only_trial")  # Those that decide only which trials are wanted.

    def to_inspect(self, config: Settings) -> Settings | None:
        """If a case's sizes depend on its plug-ins: the settings that `inspect` needs."""
        return None

    def inspect(self, settings: Settings) -> Any:
        """What the plug-ins tell, as plain data. The user's are built in a worker."""
        raise NotImplementedError

    def completed(self, config: Settings, found: Any, given: Collection[str]) -> Settings:
        """The configuration with what `inspect` found. The user has set the keys in `given`."""
        return config

    def settings(self, config: Settings) -> Settings:
        return pick(config, self.keys)

    def scope(self, config: Settings) -> dict[str, list[int]]:
        """The values that each part of a unit takes."""
        return {"trial": list(range(config["trials"])) if config["only_trial"] is None else [config["only_trial"]]}

    def check(self, settings: Settings, largest: TrialId) -> int:
        """Raise a ValueError if the case cannot run; else return the bytes that its largest trial needs."""
        return 0

    def warm_up(self, settings: Settings) -> None:  # noqa: B027 - most kinds need none.
        """Load and compile what trials need. A worker does this before it starts a trial's clock."""

    def shared_settings(self, settings: Settings) -> Settings | None:
        """The settings of any work that trials have in common, which `shared` does once."""
        return None

    def shared(self, settings: Settings) -> Columns:
        raise NotImplementedError

    @abstractmethod
    def trial(self, settings: Settings, unit: TrialId, shared: Any) -> Columns:
        """The rows of one trial."""

    def rehearsal(self, settings: Settings) -> Rehearsal:
        return Rehearsal(settings)

    def summarise(self, trials: "pd.DataFrame") -> "pd.DataFrame":
        """The summary of many cases' trials. Both tables have the column `case`, which numbers them."""
        return trials


@cache
def load_kind(target: str) -> Kind:
    found = plugins.locate(target.replace("csa_experiments.kinds.", "csa_experiments.trials."))
    if not (isinstance(found, type) and issubclass(found, Kind)):
        raise ValueError(f"an experiment's _target_ must be a subclass of Kind, and {target} is not")
    return found()
