"""The studies that `reproduce` runs: the user's keys, with those that each figure sets."""

import dataclasses
from collections.abc import Iterable
from typing import Any

from csa.validation import choice

from ..analysis.labels import RIVAL_GROUPS
from ..config.overrides import Override
from ..config.schema import AXES_KEYS, LAYOUT_KEYS
from ..config.study import Case, Request, ResolvedPoint, Study
from ..planning import Planner
from ..storage.folder import ResultFolder
from ..trials.approximators import DEFAULT_APPROXIMATOR
from ..trials.settings import digest
from . import challenge
from .claims import verdicts
from .claims.evidence import Evidence
from .figure_specs import BOUND, FIGURES, FURTHER_READINGS, REWEIGHTED, WEIGHTED

_SET_BY_FIGURES = ("experiment", "distribution", "method", "approximator", "dimension", "degree", "n_samples", "sigma")
_FOR_SWEEPS = ("reference", "target_error", "skip_impossible", "label")
_MORE_CHEAP_TRIALS = 4  # Diffusion errors at d = 2 are cheap and scatter widely, so their reruns get more trials.


def with_default_profile(request: Request) -> Request:
    """`reproduce` uses the quick profile unless another is named."""
    if "profile" in request.keys or any(str(text).lstrip("+").startswith("profile=") for text in request.overrides):
        return request
    return dataclasses.replace(request, overrides=["profile=quick", *request.overrides])


class PaperStudies:
    """The cases of one `reproduce` command: those of the figures, and those of each subfolder."""

    def __init__(self, planner: Planner) -> None:
        self._planner = planner
        self._point, *others = planner.points()
        if others:
            raise ValueError("`reproduce` takes one value for each key; sweep with `run -m`")
        for override in self._point:
            if override.root in _SET_BY_FIGURES:
                raise ValueError(f"`reproduce` sets {override.key} for each figure; to choose it yourself, use `run`")
            if override.root in _FOR_SWEEPS:
                raise ValueError(f"{override.root} belongs to `run`")
        self._config = planner.composer.resolve(self._point)
        for key in (*LAYOUT_KEYS, *AXES_KEYS):
            if self._config["figure"][key] is not None:
                raise ValueError(f"figure.{key} belongs to `run`, since the paper's figures have a fixed layout")
        self._figures = FIGURES
        self._only = self._config["only_figure"]
        if self._only is not None:
            self._figures = (choice("only_figure", self._only, {figure.name: figure for figure in FIGURES}),)

    def _varied(self, overrides: Iterable[dict[str, Any]]) -> list[ResolvedPoint]:
        """A case for each distinct set of changes. A change of a group drops the user's keys within it."""
        points = []
        for each in {digest(each): each for each in overrides}.values():
            dropped = {*each, challenge.SUBFOLDER}
            kept = [override for override in self._point if not dropped & {override.key, override.root}]
            points.append([*kept, *(Override(key, value) for key, value in each.items())])
        return self._planner.resolve(points)

    def _cases(self, overrides: Iterable[dict[str, Any]]) -> list[Case]:
        return [each.case for each in self._varied(overrides)]

    def figures(self) -> Study:
        """The main study."""
        planned = self._varied(
            each for figure in self._figures for each in figure.case_overrides(self._config["sizes"])
        )
        planned = [
            each._replace(config=each.config | {challenge.SUBFOLDER: self._config[challenge.SUBFOLDER]})
            for each in planned
        ]
        study, *others = self._planner.studies(planned)
        if others:
            raise ValueError("`reproduce` writes one folder, so output cannot refer to a key that the figures set")
        return study

    def challenger(self) -> tuple[str, list[Case]]:
        """Its name, and its cases."""
        chosen = {group: value for group, value in self._config[challenge.SUBFOLDER].items() if value is not None}
        if chosen.get("approximator") == DEFAULT_APPROXIMATOR:
            del chosen["approximator"]
        if not chosen:
            return "", []
        overrides = challenge.settings_to_challenge(self._figures, self._config["sizes"], chosen)
        if not overrides:
            first = "figure_06" if "approximator" in chosen else "figure_02"
            raise ValueError(f"{self._only} cannot show this challenger; choose one of {first} to figure_10")
        cases = self._cases(overrides)
        settings = cases[0].settings
        if unused := [group for group in chosen if group not in settings]:
            name = settings["approximator"]["name"]
            raise ValueError(f"the approximator {name} uses no {unused[0]}; leave out challenger.{unused[0]}")
        return " with ".join(settings[group]["name"] for group in RIVAL_GROUPS if group in chosen), cases

    def supplements(self) -> list[Case]:
        """The cases of our own figures that the main study lacks."""
        trials = min(self._config["supplement_trials"], self._config["trials"])
        sizes = self._config["sizes"]
        further_figures = () if self._only else (REWEIGHTED, BOUND, WEIGHTED)
        overrides = [each for figure in further_figures for each in figure.case_overrides(sizes)]
        if not self._config["scale_columns"]:
            overrides += [each for figure in self._figures for each in figure.scaled_case_overrides(sizes)]
        return self._cases(each | {"trials": trials} for each in overrides) if trials else []

    def _under_readings(self, overrides: list[dict[str, Any]]) -> list[Case]:
        wanted = self._config["reading_trials"]
        return self._cases(each | reading.keys for reading in FURTHER_READINGS for each in overrides) if wanted else []

    def readings(self) -> list[Case]:
        """The paper's random figures with each further solver. These walk too, and their audits show how safely."""
        trials = min(self._config["reading_trials"], self._config["trials"])
        overrides = []
        for figure in self._figures:
            if figure.uses_solver:
                walk = {"strategy": "walk"} if figure.experiment == "transition" else {}
                overrides += [each | walk | {"trials": trials} for each in figure.case_overrides(self._config["sizes"])]
        return self._under_readings(overrides)

    def variants_of_readings(self) -> list[Case]:
        """The tolerance sweep with each further solver."""
        if not self._config["variant_trials"] or self._only is not None:
            return []
        return self._under_readings([self._smaller(each) for each in verdicts.tolerance_sweep()])

    def variants(self, results: ResultFolder) -> list[Case]:
        """The tolerance sweep and, if wanted, the reruns of the claims that fail in `results`."""
        if not self._config["variant_trials"] or self._only is not None:
            return []
        overrides = verdicts.tolerance_sweep()
        if self._config["explain"]:
            overrides += verdicts.reruns(Evidence.of(results))
        return self._cases(map(self._smaller, overrides))

    def _smaller(self, overrides: dict[str, Any]) -> dict[str, Any]:
        config = self._config
        trials = config["variant_trials"]
        if (overrides["experiment"], overrides["dimension"]) == ("diffusion", 2):
            trials *= _MORE_CHEAP_TRIALS
        return overrides | {
            "trials": min(trials, config["trials"]),
            "grid": min(config["variant_grid"], config["grid"]),
        }
