"""From what the user asked for to a study's cases."""

import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from ..config.composing import Composer, interpolated_keys
from ..config.experiment import declared_experiment
from ..config.groups import Groups, open_groups
from ..config.overrides import MAX_POINTS, Axis, as_text, merge_axes, overlap, parse, replaces, value_at
from ..config.schema import RUN_KEYS, UNRECORDED_KEYS
from ..config.study import Case, ExecutionOptions, Request, ResolvedPoint, Study, case_key, command_line
from ..config.study_file import STUDY_FILE, axes_of, cases_of, entries_of, study_document
from ..execution.backends import Pools
from ..execution.preflight import inspect_plugins
from ..execution.progress import progress_bar
from ..storage import study_record
from ..storage.folder import ResultFolder
from ..trials import objects, plugins
from ..trials.problem import is_table
from ..trials.settings import SEED_RULE, Settings, clear_caches, digest


@contextmanager
def planner_for(request: Request, pools: Pools) -> Iterator["Planner"]:
    """A planner that loads plug-ins in these pools. Hydra is set up for it until the block ends."""
    with open_groups(request.config_dir) as groups:
        yield Planner(request, groups, pools)


class Planner:
    """The command line overrules an entry of the file's `cases`, which overrules the file's other keys."""

    def __init__(self, request: Request, groups: Groups, pools: Pools) -> None:
        self.request = request
        self.composer = Composer(groups)
        self._pools = pools
        self._stored_seed_rule = cache(lambda path: ResultFolder(path).seed_rule())
        self._inspected: dict[str, Any] = {}
        self._import_path = request.import_path
        plugins.allow_imports(self._import_path)
        clear_caches()  # A table or a plug-in may have changed since this process ran another study.
        typed = [each if isinstance(each, Axis) else parse(each, groups.choices) for each in request.overrides]
        self.axes_of_file = axes_of(request.keys, groups.choices)
        of_cases = cases_of(request.keys, groups.choices)
        from_file, of_cases = _with_inherited(request.inherited, self.axes_of_file, of_cases)
        self.common_axes, self._axes_of_cases = _with_command_line(from_file, of_cases, typed)
        swept = next((axis for axis in typed if axis.swept), None)
        if swept and not request.multirun and not self.composer.asks_for_multirun(self.common_axes):
            takes_list = swept.key.endswith(("n_samples", ".weights", ".inputs"))
            advice = f", or write a list as {Axis(swept.key, (list(swept.values),))}" if takes_list else ""
            raise ValueError(f"{swept.key} is given several values; sweep with `run -m`{advice}")

    def points(self) -> list[list[Axis]]:
        """The overrides of each point of the sweep."""
        points = [
            point for axes in self._axes_of_cases for point in self.composer.points(merge_axes(self.common_axes, axes))
        ]
        if len(points) > MAX_POINTS:
            raise ValueError(f"a study may have at most {MAX_POINTS:,} points, not {len(points):,}")
        return points

    def resolve(self, points: Sequence[Sequence[Axis]]) -> list[ResolvedPoint]:
        """The configuration and the case of each point."""
        with progress_bar("planning", points, len(points)) as counted:
            return [self._resolve_point(point) for point in counted]

    def _execution_options(self, config: Settings) -> ExecutionOptions:
        return ExecutionOptions(
            config["backend"], config["n_jobs"], config["trial_timeout"], self._import_path, config["max_failures"]
        )

    def _resolve_point(self, point: Sequence[Axis]) -> ResolvedPoint:
        config = self.composer.compose(point)
        objects.require(config)
        interpolated = interpolated_keys(config)
        config = before_inspection = self.composer.resolve(config)
        config["seed_rule"] = config["seed_rule"] or self._default_seed_rule(config)
        experiment = declared_experiment(config["experiment"])
        kind = experiment.kind
        if (to_inspect := kind.to_inspect(config)) is not None:
            identity = digest([experiment.target, to_inspect])
            if identity not in self._inspected:
                execution = self._execution_options(config)
                self._inspected[identity] = inspect_plugins(self._pools, experiment, to_inspect, execution)
            config = kind.completed(config, self._inspected[identity], self.composer.keys_given(point))
        settings = kind.settings(config)
        _validate_interpolations(interpolated, before_inspection, settings)
        if "metrics" in settings:
            experiment = experiment.with_metrics(config)
        overrides = [str(each) for each in point if each.root not in (*RUN_KEYS, "label")]
        key = case_key(experiment.name, settings)
        case = Case(experiment, key, settings, kind.scope(config), overrides, config["label"] or None)
        return ResolvedPoint(point, config, case)

    def _output(self, config: Settings) -> Path:
        if config["output"] == "":
            raise ValueError("output must name a folder")
        if named := config["output"] or self.request.final_output:
            return Path(named)
        file = self.request.file
        if file is None:
            return Path("outputs", config["profile"] if self.request.command == "reproduce" else "run")
        folder = ResultFolder(file.parent)
        is_folders_own = file.name == STUDY_FILE and folder.exists() and study_record.has_study_file(folder)
        return folder.path if is_folders_own else Path("outputs", file.stem)

    def _default_seed_rule(self, config: Settings) -> int:
        """That of the folder which is extended or checked, or else of the one whose study file is run."""
        request = self.request
        folders = [request.final_output or self._output(config)]
        if request.file is not None and request.file.name == STUDY_FILE:
            folders.append(request.file.parent)
        return next(filter(None, map(self._stored_seed_rule, folders)), SEED_RULE)

    def studies(self, resolved: Sequence[ResolvedPoint]) -> list[Study]:
        """One study for each output. There are several only if `output` refers to a swept key."""
        for key in RUN_KEYS:
            if key != "output" and any(each.config[key] != resolved[0].config[key] for each in resolved):
                raise ValueError(f"{key} says how to run and changes no result, so it cannot be swept")
        by_folder: dict[str, list[ResolvedPoint]] = {}  # `out/a` and `out/./a` are one folder.
        for each in resolved:
            by_folder.setdefault(os.path.realpath(self._output(each.config)), []).append(each)
        if len(set(map(str.casefold, by_folder))) < len(by_folder):
            message = "some outputs differ only in upper and lower case, which macOS and Windows take for one folder"
            warnings.warn(message, stacklevel=1)
        return [self._study(own, is_whole=len(by_folder) == 1) for own in by_folder.values()]

    def _study(self, resolved: Sequence[ResolvedPoint], *, is_whole: bool) -> Study:
        request = self.request
        config = resolved[0].config
        output = self._output(config)
        cases = _with_all_metrics([each.case for each in resolved])
        common, listed = self.common_axes, self._axes_of_cases
        if not is_whole:
            common = []
            listed = [list(each.point) for each in resolved]
        configs = [each.config for each in resolved]
        entries = entries_of(common, configs)
        if config["seed_rule"] != SEED_RULE:
            entries.setdefault("seed_rule", config["seed_rule"])
        if any(listed):
            entries["cases"] = [entries_of(axes, configs) for axes in listed]
        has_plugins = bool(plugins.user_targets(configs))
        has_plugins |= any(is_table(each["model"]) for each in configs)  # Its files are looked for as modules are.
        document = study_document(request, entries, request.final_output or output, has_plugins=has_plugins)
        # A study file's own folder serves as the configuration folder of a command that reruns one of its trials.
        beside = str(request.file.parent) if has_plugins and request.file else None
        execution = self._execution_options(config)
        return Study(
            cases,
            output,
            config,
            execution,
            request.config_dir or beside,
            _command(request, self.common_axes),
            document,
        )


def _command(request: Request, common: Sequence[Axis]) -> str:
    """The command as it is shown and recorded. A reproduction is known by it, even if a study file reruns it."""
    if request.command == "reproduce":
        return command_line(
            "reproduce", [str(axis) for axis in common if axis.root not in RUN_KEYS], request.config_dir
        )
    if request.file is None and request.keys:
        return "csa-experiments run (from Python)"
    roots = [key.partition(".")[0] for key in request.typed_keys]
    texts = [str(text) for text, root in zip(request.overrides, roots, strict=True) if root not in UNRECORDED_KEYS]
    verb = "run -m" if request.multirun and request.file is None else "run"
    return command_line(verb, texts, request.config_dir, request.file)


def _with_all_metrics(cases: list[Case]) -> list[Case]:
    """Cases may name different metrics of their own. The experiment that they share must know them all."""
    metric_fields: dict[str, dict[str, Any]] = {}
    for case in cases:
        metric_fields.setdefault(case.experiment.name, {}).update(case.experiment.metric_fields)
    return [
        replace(case, experiment=replace(case.experiment, metric_fields=metric_fields[case.experiment.name]))
        for case in cases
    ]


def _with_inherited(
    inherited: Sequence[Axis], own: list[Axis], listed: list[list[Axis]]
) -> tuple[list[Axis], list[list[Axis]]]:
    """A study's axes, and those of each of its cases, after the paper's. Choosing a solver drops its keys there."""

    def survives(axis: Axis, later: Sequence[Axis]) -> bool:
        return not any(each.root == axis.root and each.is_choice for each in later)

    kept = [axis for axis in inherited if survives(axis, own)]
    shared = [axis for axis in kept if all(survives(axis, axes) for axes in listed)]
    contested = [axis for axis in kept if axis not in shared]
    return [*shared, *own], [[*(axis for axis in contested if survives(axis, axes)), *axes] for axes in listed]


def _with_command_line(
    from_file: list[Axis], listed: list[list[Axis]], typed: list[Axis]
) -> tuple[list[Axis], list[list[Axis]]]:
    """The axes that all entries of `cases` share, and those of each entry, such that the typed ones overrule both."""
    listed = [[axis for axis in axes if not any(replaces(each, axis) for each in typed)] for axes in listed]
    contested = {each.root for each in typed for axes in listed for axis in axes if overlap(each, axis)}
    shared = [each for each in typed if each.root not in contested]
    last = [each for each in typed if each.root in contested]
    return merge_axes(from_file, shared), [merge_axes(axes, last) for axes in listed]


def _validate_interpolations(
    interpolated: dict[str, set[str]], before_inspection: Settings, settings: Settings
) -> None:
    """Interpolations are resolved before the model is asked for its inputs, and so miss what follows from those."""
    distribution = settings.get("distribution") or before_inspection["distribution"]
    for group, keys in interpolated.items():
        if not settings.get(group) or not plugins.is_user_target(settings[group].get("_target_")):
            continue
        if "distribution" in keys and not distribution.get("_target_"):
            raise ValueError(
                f"the {group} refers to ${{distribution}}, but the inputs do not share one; "
                "a sampler or solver finds each input's distribution in `basis.inputs`"
            )
        for key in sorted(keys):
            root = key.partition(".")[0]
            if root in settings and settings[root] != before_inspection[root]:
                message = f"${{{key}}} is {as_text(value_at(before_inspection, key))} in the {group}, since {root} is "
                warnings.warn(f"{message}taken from the model later; set {root}, or ask `basis`", stacklevel=1)
