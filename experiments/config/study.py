"""A request is what the user typed. Planning turns it into a study, which is a list of cases and how to run them."""

import itertools
import json
import shlex
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..trials.settings import Settings, TrialId, digest
from .experiment import Experiment
from .overrides import Axis, split_prefix


@dataclass(frozen=True)
class Request:
    """A command as the user gave it: overrides, and perhaps a study file."""

    overrides: Sequence[str | Axis]  # Text from a command line, or keywords from Python.
    config_dir: str | None = None
    multirun: bool = False
    command: str = "run"
    file: Path | None = None
    keys: Mapping[str, Any] = field(default_factory=dict)  # From the file, with `sweep` and `cases`.
    inherited: Sequence[Axis] = ()  # The keys of a paper, which hold for its study unless that sets them.
    modules: tuple[Path, ...] = ()  # Further folders with the user's modules.
    final_output: Path | None = None  # The folder that the results are meant for, if they are computed in another.

    @property
    def import_path(self) -> tuple[str, ...]:
        """The folders that the user's modules may lie in."""
        folders = [self.config_dir, self.file and self.file.parent, *self.modules, Path.cwd()]
        return tuple(dict.fromkeys(str(Path(folder).resolve()) for folder in folders if folder is not None))

    @property
    def typed_keys(self) -> list[str]:
        return [split_prefix(str(each).partition("=")[0].strip())[1] for each in self.overrides]

    @contextmanager
    def file_in_errors(self) -> Iterator[None]:
        """Put the file's name before a refusal, unless that is about a key of the command line."""
        try:
            yield
        except ValueError as error:
            is_typed = any(f"'{key}'" in str(error) or str(error).startswith(key) for key in self.typed_keys)
            if self.file is None or is_typed:
                raise
            raise ValueError(f"{self.file}: {error}") from None


_KEY_SALT: Any = ("0.1.0/1", [])  # Never to change: it keeps a case's key the same in every release.
SHARED = "shared"  # The name of the empty trial id, which stands for the work that a case's trials share.


def case_key(experiment: str, settings: Settings) -> str:
    """The name under which a case's trials are stored."""
    return digest([experiment, settings, *_KEY_SALT])


@dataclass(frozen=True)
class Case:
    """One point of a study: the settings that decide its results, and the trials that are wanted of it."""

    experiment: Experiment
    key: str
    settings: Settings
    scope: dict[str, list[int]]  # The wanted trials' ids are all combinations of these.
    overrides: list[str]  # Those that give this case alone.
    label: str | None = None  # Its name in plots and tables. It enters no key, seed or check.

    def trial_ids(self) -> Iterator[TrialId]:
        return (dict(zip(self.scope, values, strict=True)) for values in itertools.product(*self.scope.values()))

    def description(self) -> str:
        """How messages name this case."""
        return " ".join(self.overrides) or self.experiment.name

    def largest_trial(self) -> TrialId:
        return {name: max(values) for name, values in self.scope.items()}


class ResolvedPoint(NamedTuple):
    """A point of a sweep, with the configuration and the case that its overrides give."""

    point: Sequence[Axis]
    config: Settings
    case: Case


def trial_name(trial_id: TrialId) -> str:
    """The name under which a trial is stored, such as `n_samples=50,trial=3`."""
    return ",".join(f"{key}={trial_id[key]}" for key in sorted(trial_id)) or SHARED


def parse_trial_name(name: str) -> TrialId:
    """The inverse of `trial_name`."""
    return {key: int(value) for key, value in (part.split("=") for part in name.split(","))}


def by_experiment(cases: Iterable[Case]) -> dict[str, list[Case]]:
    """The cases of each experiment, by its name."""
    groups: dict[str, list[Case]] = {}
    for case in cases:
        groups.setdefault(case.experiment.name, []).append(case)
    return groups


def distinct_cases(cases: Iterable[Case]) -> list[tuple[Case, list[TrialId]]]:
    """Each distinct case once, with all the trials that are wanted of it, in order."""
    first: dict[str, Case] = {}
    wanted: dict[str, dict[tuple[tuple[str, int], ...], TrialId]] = {}
    for case in cases:
        first.setdefault(case.key, case)
        trial_ids = wanted.setdefault(case.key, {})
        for trial_id in case.trial_ids():
            trial_ids[tuple(sorted(trial_id.items()))] = trial_id
    return [(first[key], [trial_ids[each] for each in sorted(trial_ids)]) for key, trial_ids in wanted.items()]


def dotted_settings(settings: Settings) -> dict[str, Any]:
    """Every setting, named as on the command line. A node's name stands under the key of its group."""
    dotted = {}
    for key, value in settings.items():
        if not isinstance(value, dict):
            dotted[key] = value
            continue
        if "name" in value:
            dotted[key] = value["name"]
        dotted |= {f"{key}.{inner}": value[inner] for inner in value if inner != "name"}
    return dotted


def is_hidden(name: str) -> bool:
    """Whether tables leave out this setting, as they do `model._target_`. Metrics have columns of their own."""
    root, _, inner = name.partition(".")
    return root == "metrics" or inner.startswith("_")


def flatten(settings: Settings) -> dict[str, Any]:
    """The settings that tables show, with lists and mappings as text."""
    return {
        name: json.dumps(value) if isinstance(value, list | dict) else value
        for name, value in dotted_settings(settings).items()
        if value is not None and not is_hidden(name)
    }


@dataclass(frozen=True)
class ExecutionOptions:
    """How to run. None of this changes a result."""

    backend: Settings
    n_jobs: int
    trial_timeout: float | None
    import_path: tuple[str, ...]  # The folders that the user's modules may lie in.
    max_failures: int | None = None


@dataclass(frozen=True)
class Study:
    """The cases that one command wants in one result folder, and how to run them."""

    cases: list[Case]
    output: Path
    config: Settings  # Of its first case. The keys that say how to run are the same in all.
    execution: ExecutionOptions
    config_dir: str | None
    command: str  # As it is shown and recorded.
    document: dict[str, Any]  # The study file that reruns it.
    trial_bytes: int = 0  # What its largest trial needs, once that is known.


def _short_path(path: str | Path) -> str:
    """An absolute path is made relative, or cut to its name."""
    full = Path(path).resolve()
    return str(full.relative_to(Path.cwd())) if full.is_relative_to(Path.cwd()) else f".../{full.name}"


def command_line(command: str, overrides: Sequence[str], config_dir: str | None, file: Path | None = None) -> str:
    """A command to show or record."""
    words = ["csa-experiments", *command.split()]
    if file is not None:
        words.append(_short_path(file))
    if config_dir is not None:
        words += ["--config-dir", _short_path(config_dir)]
    return shlex.join([*words, *overrides])
