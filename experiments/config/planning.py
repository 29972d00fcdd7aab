"""From what the user asked for to a study's cases."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from tqdm import tqdm

from ..trials import plugins
from ..trials.settings import Settings, digest
from .composing import Composer
from .experiment import Experiment, declared_experiment
from .groups import Groups, open_groups
from .overrides import MAX_POINTS, Axis, Override, with_later
from .schema import RUN_KEYS
from .study import Case, ExecutionOptions, Request, Study, case_key, command_line
from .study_file import axes_of, cases_of, entries_of, study_document

_QUIET_SECONDS = 1.5  # Planning shows its progress only if it takes longer.
_SIZES = ("degree", "sigma", "n_samples")
_VALUES_SHOWN = 4

Inspect = Callable[
    [Experiment, Settings, ExecutionOptions], Any
]  # Calls the kind's `inspect` where that can do no harm.


class ResolvedPoint(NamedTuple):
    point: Sequence[Override]
    config: Settings
    case: Case


def _inspect_here(experiment: Experiment, settings: Settings, execution: ExecutionOptions) -> Any:
    return experiment.kind.inspect(settings)


@contextmanager
def open_planner(request: Request, inspect: Inspect = _inspect_here) -> Iterator["Planner"]:
    with open_groups(request.config_dir) as groups:
        yield Planner(request, groups, inspect)


class Planner:
    """The command line overrules an entry of the file's `cases`, which overrules the file's other keys."""

    def __init__(self, request: Request, groups: Groups, inspect: Inspect) -> None:
        self.request, self.composer, self._inspect = request, Composer(groups), inspect
        self._inspected: dict[str, Any] = {}
        self._import_path = request.import_path
        plugins.allow_imports(self._import_path)
        self._typed = [self.composer.parse(text) for text in request.overrides]
        self._common = with_later(axes_of(request.keys, groups.options), self._typed)
        typed_keys = {axis.key for axis in self._typed}
        listed = cases_of(request.keys, groups.options)
        self._listed = [[axis for axis in axes if axis.key not in typed_keys] for axes in listed]
        swept = next((axis for axis in self._typed if axis.swept), None)
        if swept and not request.multirun and not self.composer.asks_for_multirun(self._common):
            raise ValueError(_needs_multirun(swept))

    def points(self) -> list[list[Override]]:
        points = [point for axes in self._listed for point in self.composer.points(with_later(self._common, axes))]
        if len(points) > MAX_POINTS:
            raise ValueError(f"a study may have at most {MAX_POINTS:,} points, not {len(points):,}")
        return points

    def resolve(self, points: Sequence[Sequence[Override]]) -> list[ResolvedPoint]:
        progress = tqdm(points, desc="planning", unit="", delay=_QUIET_SECONDS, mininterval=1.0, leave=False)
        return [self._resolve_point(point) for point in progress]

    def _running(self, config: Settings) -> ExecutionOptions:
        return ExecutionOptions(config["backend"], config["n_jobs"], config["trial_timeout"], self._import_path)

    def _resolve_point(self, point: Sequence[Override]) -> ResolvedPoint:
        config = self.composer.resolve(point)
        experiment = declared_experiment(config["experiment"])
        kind = experiment.kind
        if (question := kind.to_inspect(config)) is not None:
            identity = digest([experiment.target, question])
            if identity not in self._inspected:
                self._inspected[identity] = self._inspect(experiment, question, self._running(config))
            config = kind.completed(config, self._inspected[identity], {override.root for override in point})
        settings, own = kind.settings(config), [str(each) for each in point if each.root not in RUN_KEYS]
        case = Case(experiment, case_key(experiment.name, settings), settings, kind.scope(config), own)
        return ResolvedPoint(point, config, case)

    def studies(self, planned: Sequence[ResolvedPoint], default_output: str) -> list[Study]:
        """One study for each output. There are several only if `output` refers to a swept key."""
        for key in RUN_KEYS:
            if key != "output" and any(each.config[key] != planned[0].config[key] for each in planned):
                raise ValueError(f"{key} says how to run and changes no result, so it cannot be swept")
        by_output: dict[str, list[ResolvedPoint]] = {}
        for each in planned:
            output = default_output if each.config["output"] is None else each.config["output"]
            if not output:
                raise ValueError("output must name a folder")
            by_output.setdefault(output, []).append(each)
        return [self._study(each, Path(output), is_whole=len(by_output) == 1) for output, each in by_output.items()]

    def _study(self, planned: Sequence[ResolvedPoint], output: Path, *, is_whole: bool) -> Study:
        request, config, cases = self.request, planned[0].config, [each.case for each in planned]
        common, listed = self._common, self._listed
        if not is_whole:
            common, listed = [], [[each.as_axis() for each in member.point] for member in planned]
        configs = [each.config for each in planned]
        entries = entries_of(common, configs)
        if any(listed):
            entries["cases"] = [entries_of(axes, configs) for axes in listed]
        has_plug_ins = any(plugins.users_targets([each["experiment"], each["challenger"]]) for each in configs)
        has_plug_ins |= any(plugins.users_targets(case.settings) for case in cases)
        document = study_document(request, entries, request.home or output, has_plug_ins=has_plug_ins)
        # A study file's own folder serves as the configuration folder of a command that reruns one of its trials.
        beside = str(request.file.parent) if has_plug_ins and request.file else None
        return Study(
            cases, output, config, self._running(config), request.config_dir or beside, self._command(), document
        )

    def _command(self) -> str:
        """The keys that say how to run are not recorded, since they may hold a path or a host's name."""
        request = self.request
        texts = [text for text, axis in zip(request.overrides, self._typed, strict=True) if axis.root not in RUN_KEYS]
        if request.file is None:
            return command_line(request.command + (" -m" if request.multirun else ""), texts, request.config_dir)
        if request.command == "run":
            return command_line("run", texts, request.config_dir, request.file)
        texts = [str(axis.overrides()[0]) for axis in self._common if axis.root not in RUN_KEYS]
        return command_line(request.command, texts, request.config_dir)


def _needs_multirun(axis: Axis) -> str:
    message = f"{axis.key} is given several values; sweep with `run -m`"
    if axis.key.endswith(("n_samples", ".weights", ".inputs")):
        message += f", or write a list as {Override(axis.key, list(axis.values))}"
    return message


def warn_about_keys(planned: Sequence[ResolvedPoint]) -> None:
    """Keys that were given and have no effect, and sizes that were not given and vary all the same."""
    given = {override.root for each in planned for override in each.point}
    read: dict[str, set[str]] = {}
    for _, _, case in planned:
        read.setdefault(case.experiment.name, set()).update(case.settings, case.experiment.kind.scope_keys)
    if unused := given.difference(("experiment", "profile", "sizes"), RUN_KEYS, *read.values()):
        warnings.warn(f"this experiment does not read {', '.join(sorted(unused))}", stacklevel=1)
    for name, keys in read.items():
        for key in sorted(keys.intersection(_SIZES) - given):
            values = list({str(each.config[key]): None for each in planned if each.case.experiment.name == name})
            if len(values) > 1:
                shown = ", ".join(values[:_VALUES_SHOWN]) + (", ..." if len(values) > _VALUES_SHOWN else "")
                message = (
                    f"{key} is not swept, yet its default differs between the cases ({shown}); set {key} to hold it"
                )
                warnings.warn(message, stacklevel=1)
