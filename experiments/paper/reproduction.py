"""What conf/paper.yaml cannot say: the profile's sizes, the readings, the reruns of failed claims, the challenger."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import pandas as pd

from csa.validation import choice

from ..analysis.comparisons import ComparisonText
from ..analysis.labels import RIVAL_GROUPS
from ..analysis.latex import readable_latex
from ..config.overrides import combinations, merge_axes
from ..config.paper_file import MAIN_FOLDER, Entries
from ..config.schema import AXES_KEYS, FIGURE_DEFAULTS, LAYOUT_KEYS, PRINT_KEYS
from ..config.study import Study
from ..config.study_file import axes_of, cases_of
from ..reporting.composed import studies_of
from ..reporting.paper_report import Extension, Findings
from ..storage.folder import ResultFolder
from ..trials.approximators import DEFAULT_APPROXIMATOR
from ..trials.plugins import without
from ..trials.settings import Settings, digest, pick
from . import challenge, verdicts, verdicts_text
from .evidence import Evidence

Changes = dict[str, Any]  # The keys that give one case.

_SET_BY_FIGURES = ("experiment", "distribution", "method", "approximator", "dimension", "degree", "n_samples", "sigma")
_FOR_SWEEPS = ("reference", "target_error", "skip_impossible", "label")
_SIZES = ("few", "many")  # In the order of a profile's `sizes`.
_MORE_CHEAP_TRIALS = 4  # Diffusion errors at d = 2 are cheap and scatter widely, so their reruns get more trials.


class Reproduction(Extension):
    """The extension of the CSA paper."""

    def studies(self, config: Settings, given: Collection[str]) -> Entries:
        studies = self.paper.studies
        if config["only_figure"] is not None:
            studies = pick(studies, studies_of(choice("only_figure", config["only_figure"], self.paper.figures)))
        _refuse_keys(config, given)
        cases = {name: list(_cases(entry, config["sizes"])) for name, entry in studies.items() if "experiment" in entry}
        main = [name for name in cases if studies[name]["folder"] == MAIN_FOLDER]
        if not main:
            raise ValueError(f"only_figure={config['only_figure']} needs the other figures' trials too; leave it out")
        solved = [each for name in main if name.startswith("figure") for each in cases[name] if "method" in each]

        if not config["scale_columns"]:
            many_inputs = _size(config["sizes"], "diffusion", "many")["dimension"] if _of_errors(solved) else None
            scaled = [each for each in _of_errors(solved) if each["dimension"] == many_inputs]
            cases["scaled_columns"] = [each | {"scale_columns": True} for each in scaled]
        trials = min(config["supplement_trials"], config["trials"])
        for name in cases.keys() - main:
            cases[name] = [each | {"trials": trials} for each in cases[name] if trials]

        cases["challenger"] = _challenger_cases(solved, config)
        trials = min(config["reading_trials"], config["trials"])
        # The other solvers walk too, and their audits show how safely.
        walk = {"transition": {"strategy": "walk"}, "diffusion": {}}
        cases["readings"] = _under_readings(
            [each | walk[each["experiment"]] | {"trials": trials} for each in solved], config
        )
        entries: Entries = {name: {"cases": _distinct(own)} for name, own in cases.items() if own}
        if config["variant_trials"] and config["only_figure"] is None:
            entries["variants"] = {"cases": partial(self._variants, config)}
            if of_readings := _under_readings([_smaller(each, config) for each in verdicts.tolerance_sweep()], config):
                entries["reading_variants"] = {"cases": of_readings}
        for name in entries.keys() - main:  # A key may rule some cases out: HiGHS takes no ε.
            entries[name]["skip_impossible" if name == "challenger" else "optional"] = True
        return entries

    def _variants(self, config: Settings, results: ResultFolder) -> list[Changes]:
        """The tolerance sweep and, if wanted, the reruns of the claims that fail in `results`."""
        cases = verdicts.tolerance_sweep()
        if config["explain"]:
            cases += verdicts.reruns(self.claims, Evidence.of(results))
        return _distinct([_smaller(each, config) for each in cases])

    def notes(self, config: Settings, finished: Mapping[str, Study]) -> dict[str, Any]:
        notes = pick(config, ("profile", "sizes", "only_figure"))
        if "challenger" in finished and (cases := finished["challenger"].cases):
            names = [cases[0].settings[group]["name"] for group in RIVAL_GROUPS if group in _challenger(config)]
            experiments = list(dict.fromkeys(case.experiment.name for case in cases))
            notes[challenge.SUBFOLDER] = {"label": " with ".join(names), "experiments": experiments}
        return {"reproduce": notes}

    def validate(self, main: Study, studies: Mapping[str, Study]) -> None:
        for case in studies["challenger"].cases[:1] if "challenger" in studies else ():
            if unused := [group for group in _challenger(main.config) if group not in case.settings]:
                name = case.settings["approximator"]["name"]
                raise ValueError(f"the approximator {name} uses no {unused[0]}; leave out challenger.{unused[0]}")

    def figures(self, figures: Entries, folder: ResultFolder) -> Entries:
        from .figures import figures as of_folder

        views = [folder.case_list(name).view for name in folder.experiments() if folder.is_reproduction(name)]
        given = pick(views[0].get("figure", {}), PRINT_KEYS) if views else {}
        for_print = {key: value for key, value in given.items() if value != FIGURE_DEFAULTS[key]}
        return {name: entry | for_print for name, entry in of_folder(figures, folder).items()}

    def findings(self, folder: ResultFolder) -> Findings:
        found = verdicts.Verdicts.of(self.claims, folder)
        tables = found.tables()
        texts = {"verdicts.md": partial(verdicts_text.markdown, found)}
        printed = {"verdicts.md": ComparisonText(verdicts_text.headline(found.cases), pd.DataFrame())}
        values = {"text": verdicts_text, "verdicts": found, "claims": self.claims, "challenger": None}
        if (challenger := challenge.Challenger(folder)).can_compare():
            name = f"{challenge.SUBFOLDER}/comparison"
            table = tables[f"{name}.csv"] = challenger.comparison()
            text = values["challenger"] = challenger.comparison_text(table)
            texts[f"{name}.tex"] = partial(readable_latex, text.rows, note=text.headline)
            printed = {f"{name}.csv": text} | printed
        return Findings(tables, texts, printed, "paper/report.html", values)


def _refuse_keys(config: Settings, given: Collection[str]) -> None:
    for key in given:
        root = key.partition(".")[0]
        if root in _SET_BY_FIGURES:
            raise ValueError(f"`reproduce` sets {key} for each figure; to choose it yourself, use `run`")
        if root in _FOR_SWEEPS:
            raise ValueError(f"{root} belongs to `run`")
    for key in (*LAYOUT_KEYS, *AXES_KEYS):
        if config["figure"][key] is not None:
            raise ValueError(f"figure.{key} belongs to `run`, since the paper's figures have a fixed layout")


def _size(sizes: Settings, experiment: str, which: str) -> Settings:
    listed = sizes[experiment]
    return listed[min(_SIZES.index(which), len(listed) - 1)]


def _cases(entry: Mapping[str, Any], sizes: Settings) -> Iterator[Changes]:
    """Those of a study of the file, at the profile's sizes."""
    common = axes_of(without(entry, ["folder"]), lambda group: [])
    for own in cases_of(entry, lambda group: []):
        for point in combinations(merge_axes(common, own)):
            case = {each.key: each.value for each in point}
            if case["dimension"] in _SIZES:
                size = _size(sizes, case["experiment"], case["dimension"])
                case["dimension"] = size["dimension"]
                if case.get("n_samples") == "half":
                    case["n_samples"] = math.comb(size["dimension"] + size["degree"], size["degree"]) // 2
            yield case


def _distinct(cases: Sequence[Changes]) -> list[Changes]:
    return list({digest(each): each for each in cases}.values())


def _of_errors(cases: Sequence[Changes]) -> list[Changes]:
    return [each for each in cases if each["experiment"] == "diffusion"]


def _challenger(config: Settings) -> Changes:
    """The groups that the challenger chooses."""
    chosen = {group: value for group, value in config[challenge.SUBFOLDER].items() if value is not None}
    return without(chosen, ["approximator"]) if chosen.get("approximator") == DEFAULT_APPROXIMATOR else chosen


def _challenger_cases(solved: Sequence[Changes], config: Settings) -> list[Changes]:
    """The challenger in each panel's setting. An approximator has no coefficients for a transition plot to judge."""
    chosen = _challenger(config)
    panels = _of_errors(solved) if "approximator" in chosen else solved
    if chosen and not panels:
        first = "figure_06" if "approximator" in chosen else "figure_02"
        raise ValueError(f"{config['only_figure']} cannot show this challenger; choose one of {first} to figure_10")
    return [pick(each, ("experiment", *challenge.SETTING_KEYS)) | chosen for each in panels if chosen]


def _under_readings(cases: Sequence[Changes], config: Settings) -> list[Changes]:
    return [each | reading.keys for reading in verdicts.FURTHER_READINGS for each in cases if config["reading_trials"]]


def _smaller(case: Changes, config: Settings) -> Changes:
    trials = config["variant_trials"]
    if (case["experiment"], case["dimension"]) == ("diffusion", 2):
        trials *= _MORE_CHEAP_TRIALS
    return case | {"trials": min(trials, config["trials"]), "grid": min(config["variant_grid"], config["grid"])}
