"""What the runner asks of a kind of trial. docs/development.md shows how to add one."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from . import plugins
from .approximators import is_default_approximator
from .built_in_metrics import METRICS
from .fit import validate_fit, warm_up_fit, weight_setting
from .metric import FittedTrial, Metric, evaluate_metrics, summarise, users_metrics, validate_users_metrics
from .settings import Columns, Settings, TrialId, pick

if TYPE_CHECKING:
    import pandas as pd

# Result folders and study files of release 0.2 name the kinds by these modules.
_MOVED_MODULES = {
    "coherence": "theory",
    "compressible": "theory",
    "convergence": "accuracy",
    "diffusion": "accuracy",
    "gramian": "theory",
    "library": "library_coverage",
    "sampling": "theory",
    "surrogate": "surrogate_methods",
    "transition": "transition",
}


@dataclass
class NoOptions:
    pass


class DryRunTrial(NamedTuple):
    """A cheaper trial, by which a dry run times the real one."""

    settings: Settings
    shared: Any = None  # Stands in for the shared work.
    factor: float = 1.0  # How many times longer the real trial takes.


Rehearsal = DryRunTrial  # Its name in release 0.2.


class Kind(ABC):
    """A kind of trial. Only `keys` and `trial` are required."""

    Options: ClassVar[type] = NoOptions  # A dataclass of the configuration keys that this kind brings.
    name = ""  # Of a built-in kind: it selects its metrics, and seeds its random numbers.
    keys: tuple[str, ...]  # The keys that decide a trial's result.
    scope_keys: tuple[str, ...] = ("trials", "only_trial")  # Those that decide only which trials are wanted.
    row_keys: tuple[str, ...] = ()  # The columns that tell the rows of one trial apart.
    summary_keys: tuple[str, ...] = ()  # The summary has a row for each value of these. Without any, it is the trials.
    replaceable_metrics: tuple[str, ...] = ()  # A user's metric may take the name and the place of these.
    advice = ""  # It follows the warning that `method` is not read.

    @property
    def metrics(self) -> list[Metric]:
        return METRICS.get(self.name, [])

    def to_inspect(self, config: Settings) -> Settings | None:
        """If a case's settings depend on what its plug-ins are like: the settings that `inspect` needs."""
        return None

    def inspect(self, settings: Settings) -> Any:
        """What the plug-ins are like, as plain data. The user's are built in a worker."""
        raise NotImplementedError

    def completed(self, config: Settings, found: Any, given: Collection[str]) -> Settings:
        """Fill in the keys that follow from what `inspect` found. The user has set those in `given`, which stay."""
        return config

    def settings(self, config: Settings) -> Settings:
        """The part of the configuration that decides a trial's result."""
        return pick(config, self.keys)

    def scope(self, config: Settings) -> dict[str, list[int]]:
        """The values that each part of a trial's id takes."""
        only = config["only_trial"]
        return {"trial": list(range(config["trials"])) if only is None else [only]}

    def validate(self, settings: Settings, largest: TrialId) -> None:  # noqa: B027 - a kind may accept every case.
        """Raise a ValueError if the case cannot run."""

    def row_ids(self, settings: Settings) -> list[TrialId]:
        """The values of `row_keys` in each row of a trial, if they are known before it runs."""
        return []

    def memory_estimate(self, settings: Settings, largest: TrialId) -> int:
        """The bytes that the case's largest trial needs."""
        return 0

    def warm_up(self, settings: Settings) -> None:  # noqa: B027 - most kinds need none.
        """Load, compile and build what trials need. A worker then seeds the plug-ins, and starts a trial's clock."""

    def shared_settings(self, settings: Settings) -> Settings | None:
        """The settings of any work that trials have in common, which `shared` does once."""
        return None

    def shared(self, settings: Settings) -> Columns:
        """The result of that common work, such as a test set. Each trial is handed it."""
        raise NotImplementedError

    @abstractmethod
    def trial(self, settings: Settings, trial_id: TrialId, shared: Any) -> Columns:
        """The rows of one trial."""

    def dry_run_trial(self, settings: Settings) -> DryRunTrial:
        return DryRunTrial(settings)

    def summarise(self, trials: "pd.DataFrame") -> "pd.DataFrame":
        """The summary of many cases' trials. Both tables have the column `case`, which numbers them."""
        return summarise(trials, self.summary_keys, self.metrics) if self.summary_keys else trials


class SingleFitKind(Kind):
    """A kind whose trials each make one fit from `n_samples` points, which the metrics turn into one row."""

    scope_keys = ("trials", "only_trial", "n_samples")
    summary_keys: tuple[str, ...] = ("n_terms", "n_samples")

    def scope(self, config: Settings) -> dict[str, list[int]]:
        return {"n_samples": sample_counts(config)} | super().scope(config)

    @abstractmethod
    def fit(self, settings: Settings, trial_id: TrialId, shared: Any) -> FittedTrial:
        """Make the trial's fit."""

    def trial(self, settings: Settings, trial_id: TrialId, shared: Any) -> Columns:
        row = evaluate_metrics(self.fit(settings, trial_id, shared), [*self.metrics, *users_metrics(settings)])
        return {name: [value] for name, value in row.items()}


class RecoveryKind(Kind):
    """A kind whose trials recover a known vector of coefficients, which only a sampler with a solver gives."""

    def settings(self, config: Settings) -> Settings:
        if not is_default_approximator(config):
            raise ValueError(
                f"experiment={self.name} recovers a vector of coefficients, so it takes a method and a solver, but no "
                f"approximator; use experiment=convergence for {config['approximator']['name']}"
            )
        return super().settings(config) | weight_setting(config) | metrics_setting(config)

    def validate(self, settings: Settings, largest: TrialId) -> None:
        validate_fit(settings)
        validate_users_metrics(settings, has_true_coefficients=True)

    def warm_up(self, settings: Settings) -> None:
        warm_up_fit(settings)
        users_metrics(settings)


def sample_counts(config: Settings) -> list[int]:
    """`n_samples` as a rising list."""
    counts = config["n_samples"]
    return sorted(set(counts)) if isinstance(counts, list) else [counts]


def metrics_setting(config: Settings) -> Settings:
    """The user's metrics without the keys that only say how to show them. If there are none, no setting."""
    nodes = {}
    for name, node in config["metrics"].items():
        if not isinstance(node, dict) or not node.get("_target_"):
            raise ValueError(f"metrics.{name} needs a _target_, as in {{{name}: {{_target_: my_module.{name}}}}}")
        nodes[name] = plugins.without(node, plugins.METRIC_DISPLAY_KEYS)
    return {"metrics": nodes} if nodes else {}


def current_target(target: str) -> str:
    """The present name of a kind that release 0.2 had elsewhere."""
    package, _, rest = target.partition(".kinds.")
    module, _, name = rest.partition(".")
    if package == "csa_experiments" and module in _MOVED_MODULES:
        return f"csa_experiments.trials.{_MOVED_MODULES[module]}.{name}"
    return target


@cache
def load_kind(target: str) -> Kind:
    """The one instance of the kind that an experiment's `_target_` names."""
    found = plugins.locate(current_target(target))
    if not (isinstance(found, type) and issubclass(found, Kind)):
        raise ValueError(f"an experiment's _target_ must be a subclass of Kind, and {target} is not")
    return found()
