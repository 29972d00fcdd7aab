"""From a request to the studies that can run. Whatever can be refused before a trial is, and nothing is written."""

import dataclasses
from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from csa.validation import choice

from ..analysis.palette import default_styles
from ..config.overrides import Axis
from ..config.paper_file import PAPER_KEYS, Paper, built_in_paper, method_label, naming, read_paper, study_request
from ..config.schema import RUN_KEYS, unknown_key
from ..config.study import Case, Request, Study, by_experiment
from ..config.study_file import relative_folder, study_document
from ..config.validation import refuse_key_collisions, warn_about_keys
from ..execution.backends import Pools, open_pools
from ..execution.estimates import fit_to_memory
from ..execution.inventory import Inventory
from ..execution.preflight import validate_cases
from ..reporting.composed import studies_of
from ..reporting.folder_report import Echo, silent
from ..reporting.options import validate_report_options
from ..reporting.paper_report import Extension, extension_of, figure_path
from ..storage.files import yaml_text
from ..storage.folder import ResultFolder
from ..trials.plugins import escape_interpolations, without
from ..trials.settings import Settings, pick
from .planner import planner_for

_FOR_ALL_FIGURES = ("width", "style", "colours")  # These keys of a paper's `figure` are defaults for its `figures`.


@dataclass(frozen=True)
class Plan:
    """What one command does in one result folder."""

    extension: Extension  # It holds the paper.
    main: Study  # Its output, configuration, command and document are those of the whole paper.
    studies: dict[str, Study]
    later: Mapping[str, Callable[[ResultFolder], Study]]  # The studies that follow from the results of the others.
    file: Path | None


def make_plans(request: Request, pools: Pools, echo: Echo = silent) -> list[Plan]:
    """One for each output. There are several only if a plain study's `output` refers to a swept key."""
    with request.file_in_errors():
        return PaperPlanner(request, pools, echo).plans()


def configuration_text(request: Request, key: str | None, *, resolved: bool) -> str:
    """The configuration of each point of a study, or one key of it, as YAML."""
    configs: list[Settings] = []
    with request.file_in_errors(), open_pools(request.import_path) as pools:
        for each in PaperPlanner(request, pools).requests():
            with planner_for(each, pools) as planner:
                composed = map(planner.composer.compose, planner.points())
                configs += map(planner.composer.resolve, composed) if resolved else composed
    if key is not None and not all(key in config for config in configs):
        raise unknown_key(key, sorted(configs[0]))
    return "---\n".join(yaml_text(config if key is None else config[key]) for config in configs)


class PaperPlanner:
    """Plans each study of a paper. A plain study file is a paper with one, and `reproduce` runs the built-in one."""

    def __init__(self, request: Request, pools: Pools, echo: Echo = silent) -> None:
        self._pools = pools
        self._echo = echo
        self._beside = request.file.parent if request.file else Path()
        self._is_built_in = request.command == "reproduce"
        if self._is_built_in:
            self._paper = built_in_paper()
            self._request = dataclasses.replace(request, inherited=[Axis("profile", ("quick",))])
        else:
            self._paper = read_paper(request.keys, self._beside)
            self._request = dataclasses.replace(request, keys=without(request.keys, PAPER_KEYS))

    @cached_property
    def _shared(self) -> tuple[Study, list[Axis]]:
        """What the paper's own keys and the typed ones make of the defaults; and the keys that its studies inherit."""
        request = dataclasses.replace(self._request, keys=without(self._request.keys, ["cases"]))
        with planner_for(request, self._pools) as planner:
            axes = [axis for axis in planner.common_axes if self._is_built_in or axis.root in RUN_KEYS]
            if swept := [axis.key for axis in axes if len(axis.values) != 1]:
                raise ValueError(f"{swept[0]} takes one value here, since a paper has one folder; sweep with `run -m`")
            [main] = planner.studies(planner.resolve([axes]))
        if not self._is_built_in:
            return main, planner.axes_of_file
        return main, [*axes, Axis("seed_rule", (main.config["seed_rule"],))]

    def _style_axes(self) -> list[Axis]:
        """The key that gives each method the same style in every study."""
        methods = {method_label(name, each): each for name, each in self._paper.methods.items()}
        names = {label: each["method"] for label, each in methods.items() if isinstance(each.get("method"), str)}
        styles = default_styles({label: names.get(label) for label in methods})
        for name, method in self._paper.methods.items():
            if method.get("style"):
                from ..plotting.options import curve_style

                with naming(f"methods.{name}.style"):
                    styles[method_label(name, method)] |= curve_style(name, method["style"])
        return [Axis("figure.styles", (styles,), "++")] if styles else []

    def _request_of(self, name: str, entry: Mapping[str, Any]) -> Request:
        """That of one study."""
        request, paper = self._request, self._paper
        if paper.is_one_study:
            own = study_request(request, name, request.keys, paper.methods, self._beside)
            return dataclasses.replace(own, inherited=self._style_axes())
        main, inherited = self._shared
        own = study_request(
            request, name, pick(dict(request.keys), ["cases"]) | dict(entry), paper.methods, self._beside
        )
        output = Axis("output", (escape_interpolations(str(main.output / paper.folder(name))),))
        return dataclasses.replace(
            own,
            # The built-in paper's studies overrule the typed keys, since they differ from those on purpose.
            overrides=[output] if self._is_built_in else [*request.overrides, output],
            inherited=[
                *self._style_axes(),
                *(axis for axis in inherited if axis.root != "challenger" or not self._is_built_in),
            ],
            final_output=request.final_output and request.final_output / paper.folder(name),
        )

    def requests(self) -> list[Request]:
        """One for each study, or for `reproduce` the one whose keys all its studies share."""
        if self._is_built_in:
            return [self._request]
        return [self._request_of(name, entry) for name, entry in self._paper.studies.items()]

    def plans(self) -> list[Plan]:
        if self._paper.is_one_study:
            return [self._plan(study, {"": study}, {}) for study in self._studies("", {})]
        main, inherited = self._shared
        studies, later = {}, {}
        for name, entry in extension_of(self._paper).studies(main.config, [axis.key for axis in inherited]).items():
            if callable(entry.get("cases")):
                later[name] = partial(self._later_study, name, entry)
            else:
                with nullcontext() if self._is_built_in else naming(f"studies.{name}"):
                    [studies[name]] = self._studies(name, entry)
        return [self._plan(main, studies, later)]

    def _later_study(self, name: str, entry: Mapping[str, Any], results: ResultFolder) -> Study:
        return self._studies(name, {**entry, "cases": entry["cases"](results)})[0]

    def _plan(self, main: Study, studies: dict[str, Study], later: dict[str, Any]) -> Plan:
        extension = extension_of(self._paper)
        extension.validate(main, studies)
        if not self._is_built_in:
            if main.config["only_figure"] is not None:
                extension = extension_of(_narrowed(extension, main.config["only_figure"], studies, main.output))
                studies = pick(studies, extension.paper.studies)
            main = dataclasses.replace(main, document=self._document(extension.paper, main, studies))
        return Plan(extension, main, studies, later, self._request.file)

    def _studies(self, name: str, entry: Mapping[str, Any]) -> list[Study]:
        """Those of one entry, fitted to this machine."""
        request = self._request_of(name, entry)
        with planner_for(request, self._pools) as planner:
            resolved = planner.resolve(planner.points())
            studies = planner.studies(resolved)
        if self._is_built_in:
            main = self._shared[0]
            studies = [dataclasses.replace(study, command=main.command) for study in studies]
        elif any(override.root == "challenger" for each in resolved for override in each.point):
            raise ValueError("challenger belongs to `reproduce`")
        else:
            typed = [key.partition(".")[0] for key in request.typed_keys]
            warn_about_keys(resolved, [*typed, *(axis.root for axis in request.inherited)] if name else [])
        studies = [self._validated(study, is_optional=entry.get("optional", False)) for study in studies]
        for study in studies:
            for experiment, cases in by_experiment(study.cases).items():
                refuse_key_collisions([*ResultFolder(study.output).known_cases(experiment).values(), *cases])
            validate_report_options(study)
        return studies

    def _validated(self, study: Study, *, is_optional: bool) -> Study:
        """A case that cannot run is an error. With `skip_impossible` it is listed and left out."""
        validation = validate_cases(study.cases, study.execution, self._pools)
        refused = [] if is_optional else validation.refused
        if refused and not validation.runnable:
            raise ValueError(refused[0][1])
        if refused and not study.config["skip_impossible"]:
            case, reason = refused[0]
            advice = "" if self._is_built_in else f". skip_impossible=true leaves out the {len(refused)} such case(s)"
            raise ValueError(f"{case.description()}: {reason}{advice}")
        for case, reason in refused:
            self._echo(f"skipped {case.description()}: {reason}")
        execution = fit_to_memory(study.execution, validation.trial_bytes)
        return dataclasses.replace(
            study, cases=validation.runnable, execution=execution, trial_bytes=validation.trial_bytes
        )

    def _document(self, paper: Paper, main: Study, studies: Mapping[str, Study]) -> dict[str, Any]:
        """The file that reruns the paper from its folder. Each study has all its keys, and its methods as cases."""
        root = self._request.final_output or main.output
        if paper.is_one_study:
            shown = _shown_parts(paper)
            return (study_document(self._request, shown, root, has_plugins=True) if shown else {}) | main.document
        modules = [Path(folder) for study in studies.values() for folder in study.execution.import_path]
        request = dataclasses.replace(self._request, modules=tuple(modules))
        entries = {}
        for name, study in studies.items():
            entries[name] = without(study.document, ("format_version", "modules", "config_dir", "only_figure"))
            if config_dir := study.document.get("config_dir"):
                entries[name]["config_dir"] = relative_folder(str(root / name / config_dir), root)
        for_print = {key: value for key, value in pick(main.config["figure"], _FOR_ALL_FIGURES).items() if value}
        paper = dataclasses.replace(paper, figures={name: for_print | each for name, each in paper.figures.items()})
        return study_document(request, {"studies": entries} | _shown_parts(paper), root, has_plugins=True)


def _shown_parts(paper: Paper) -> dict[str, Any]:
    return {key: value for key in ("title", "figures", "claims") if (value := getattr(paper, key))}


def _narrowed(whole: Extension, only_figure: str, studies: Mapping[str, Study], output: Path) -> Paper:
    """The part of a paper that one figure needs, with whatever else the folder has and needs no new trial for."""
    paper = whole.paper
    if not paper.figures:
        raise ValueError("only_figure belongs to `reproduce`, and to a study file with `figures`")
    needed = studies_of(choice("only_figure", only_figure, paper.figures))
    kept = [name for name, study in studies.items() if name in needed or _is_stored(study)]
    figures = {
        name: entry
        for name, entry in paper.figures.items()
        if set(studies_of(entry)) <= set(kept) and (name == only_figure or figure_path(output, name).exists())
    }
    claims = without(paper.claims, [claim.name for claim in whole.claims if claim.study not in kept])
    return dataclasses.replace(paper, studies=pick(paper.studies, kept), figures=figures, claims=claims)


def _is_stored(study: Study) -> bool:
    return not Inventory(ResultFolder(study.output).store, study.execution.import_path).pending(study.cases).work


def merged(studies: Sequence[Study]) -> Study:
    """The studies of one folder as one, which runs as the largest of them must."""
    cases: dict[str, Case] = {}
    for case in (case for study in studies for case in study.cases):
        cases.setdefault(repr((case.key, case.scope)), case)
    largest = max(studies, key=lambda study: study.trial_bytes)
    return largest if len(studies) == 1 else dataclasses.replace(largest, cases=list(cases.values()))
