"""From what the user asked for to a study's cases."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from . import plugins
from .case import Case, case_key
from .composing import Composer
from .experiment import declared_experiment
from .groups import open_groups
from .overrides import Axis, Override, with_later
from .schema import RUN_KEYS
from .settings import Settings
from .study import Running, Study, command_line

_QUIET_SECONDS = 1.5  # Planning shows its progress only if it takes longer.


@dataclass(frozen=True)
class Request:
    """A command as the user gave it."""

    overrides: Sequence[str]
    config_dir: str | None = None
    multirun: bool = False


class Planned(NamedTuple):
    config: Settings
    case: Case


@contextmanager
def planner_for(request: Request) -> Iterator["Planner"]:
    with open_groups(request.config_dir) as groups:
        yield Planner(request, Composer(groups))


class Planner:
    def __init__(self, request: Request, composer: Composer) -> None:
        self.request, self.composer = request, composer
        folders = [Path.cwd()] if request.config_dir is None else [Path(request.config_dir).resolve(), Path.cwd()]
        self._import_path = tuple(map(str, folders))
        plugins.allow_imports(self._import_path)
        self.axes = with_later([], [composer.parse(text) for text in request.overrides])
        swept = next((axis for axis in self.axes if axis.swept), None)
        if swept and not request.multirun and not composer.asks_for_multirun(self.axes):
            raise ValueError(_needs_multirun(swept))

    def plan(self, points: Sequence[Sequence[Override]]) -> list[Planned]:
        progress = tqdm(points, desc="planning", unit="", delay=_QUIET_SECONDS, mininterval=1.0, leave=False)
        return [self._plan(point) for point in progress]

    def _plan(self, point: Sequence[Override]) -> Planned:
        config = self.composer.resolve(point)
        experiment = declared_experiment(config["experiment"])
        settings, scope = experiment.kind.settings(config), experiment.kind.scope(config)
        own = [str(override) for override in point if override.root not in RUN_KEYS]
        return Planned(config, Case(experiment, case_key(experiment.name, settings), settings, scope, own))

    def studies(self, planned: Sequence[Planned], command: str, default_output: str) -> list[Study]:
        """One study for each output. There are several only if `output` refers to a swept key."""
        for key in RUN_KEYS:
            if key != "output" and any(each.config[key] != planned[0].config[key] for each in planned):
                raise ValueError(f"{key} says how to run and changes no result, so it cannot be swept")
        by_output: dict[str, list[Planned]] = {}
        for each in planned:
            output = default_output if each.config["output"] is None else each.config["output"]
            if not output:
                raise ValueError("output must name a folder")
            by_output.setdefault(output, []).append(each)
        return [self._study(members, Path(output), command) for output, members in by_output.items()]

    def _study(self, planned: Sequence[Planned], output: Path, command: str) -> Study:
        config, config_dir = planned[0].config, self.request.config_dir
        running = Running(config["backend"], config["n_jobs"], config["trial_timeout"], self._import_path)
        # The keys that say how to run are not recorded, since they may hold a path or a host's name.
        recorded = [text for text in self.request.overrides if self.composer.parse(text).root not in RUN_KEYS]
        line = command_line(command, recorded, config_dir)
        return Study([each.case for each in planned], output, config, running, config_dir, line)


def _needs_multirun(axis: Axis) -> str:
    message = f"{axis.key} is given several values; sweep with `run -m`"
    if axis.key.endswith(("n_samples", ".weights", ".inputs")):
        message += f", or write a list as {Override(axis.key, list(axis.values))}"
    return message


def warn_of_unused_keys(axes: Sequence[Axis], cases: Sequence[Case]) -> None:
    used = {"experiment", "profile", "sizes", *RUN_KEYS}
    for case in cases:
        used |= {*case.settings, *case.experiment.kind.scope_keys}
    if unused := {axis.root for axis in axes} - used:
        warnings.warn(f"this experiment does not read {', '.join(sorted(unused))}", stacklevel=1)
