"""The interface between an experiment and the runner."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, Any

from ..problem import basis_of
from ..studies.case import Columns, Settings, Unit, pick

if TYPE_CHECKING:
    import pandas as pd


class Kind(ABC):
    keys: tuple[str, ...]  # The configuration keys that decide a trial's result.
    scope_keys: tuple[str, ...]  # Those that decide only which trials are wanted.
    cell: tuple[str, ...]  # The columns that tell a case's summary rows apart.

    def settings(self, config: Settings) -> Settings:
        return pick(config, self.keys)

    @abstractmethod
    def scope(self, config: Settings) -> dict[str, list[int]]:
        """The values that each part of a unit takes."""

    @abstractmethod
    def check(self, settings: Settings, largest: Unit) -> int:
        """Raise a ValueError if the case cannot run; else return the bytes that its largest trial needs."""

    def shared_settings(self, settings: Settings) -> Settings | None:
        """The settings of any work that trials have in common, which `shared` does once."""
        return None

    def shared(self, settings: Settings) -> Columns:
        raise NotImplementedError

    @abstractmethod
    def trial(self, settings: Settings, unit: Unit, shared: Any) -> Columns:
        """The rows of one trial."""

    def summarise(self, trials: "pd.DataFrame") -> "pd.DataFrame":
        """One row for each `cell` of one case."""
        return trials


def trial_numbers(config: Settings) -> list[int]:
    return list(range(config["trials"])) if config["only_trial"] is None else [config["only_trial"]]


def sample_counts(config: Settings) -> list[int]:
    counts = config["n_samples"]
    return sorted(set(counts)) if isinstance(counts, list) else [counts]


class ByDegree(Kind):
    """An experiment without random numbers, whose units are degrees up to the configured one."""

    keys: tuple[str, ...] = ("distribution", "dimension", "index_set")
    scope_keys = cell = ("degree",)
    _LADDER = (1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500, 700, 1000)

    def scope(self, config: Settings) -> dict[str, list[int]]:
        return {"degree": [degree for degree in self._LADDER if degree < config["degree"]] + [config["degree"]]}

    def check(self, settings: Settings, largest: Unit) -> int:
        return 8 * 5 * len(basis_of(settings | largest)) ** 2
