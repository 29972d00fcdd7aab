"""The studies that `reproduce` runs: the user's keys, with those that each figure sets."""

import dataclasses
from collections.abc import Iterable
from typing import Any

from csa.checks import choice

from ..storage.results import Results
from ..studies.case import Case
from ..studies.overrides import Override
from ..studies.planning import Planned, Planner, Request
from ..studies.settings import digest
from ..studies.study import Study
from .claims import judge
from .claims.evidence import Evidence
from .figures import FIGURES

_SET_BY_FIGURES = ("experiment", "distribution", "method", "dimension", "degree", "n_samples", "sigma")
_MORE_CHEAP_TRIALS = 4  # Diffusion errors at d = 2 are cheap and scatter widely, so their reruns get more trials.


def with_default_profile(request: Request) -> Request:
    if any(text.lstrip("+").startswith("profile=") for text in request.overrides):
        return request
    return dataclasses.replace(request, overrides=["profile=quick", *request.overrides])


class Plans:
    def __init__(self, planner: Planner) -> None:
        self._planner = planner
        self._point, *others = planner.composer.points(planner.axes)
        if others:
            raise ValueError("`reproduce` takes one value for each key; sweep with `run -m`")
        for override in self._point:
            if override.root in _SET_BY_FIGURES:
                raise ValueError(f"`reproduce` sets {override.key} for each figure; to choose it yourself, use `run`")
        self._config = planner.composer.resolve(self._point)

    def _varied(self, changes: Iterable[dict[str, Any]]) -> list[Planned]:
        """A case for each distinct set of changes. A change of a group drops the user's keys within it."""
        points = []
        for each in {digest(each): each for each in changes}.values():
            kept = [override for override in self._point if override.key not in each and override.root not in each]
            points.append([*kept, *(Override(key, value) for key, value in each.items())])
        return self._planner.plan(points)

    def figures(self) -> Study:
        figures, only = FIGURES, self._config["only_figure"]
        if only is not None:
            figures = (choice("only_figure", only, {figure.name: figure for figure in figures}),)
        planned = self._varied(each for figure in figures for each in figure.changes(self._config["sizes"]))
        study, *others = self._planner.studies(planned, "reproduce", f"outputs/{self._config['profile']}")
        if others:
            raise ValueError("`reproduce` writes one folder, so output cannot refer to a key that the figures set")
        return study

    def variants(self, results: Results) -> list[Case]:
        """The tolerance sweep and, if wanted, the reruns of the claims that fail in `results`."""
        if not self._config["variant_trials"] or self._config["only_figure"] is not None:
            return []
        changes = judge.tolerance_sweep()
        if self._config["explain"]:
            changes += judge.reruns(Evidence.of(results))
        return [each.case for each in self._varied(map(self._smaller, changes))]

    def _smaller(self, changes: dict[str, Any]) -> dict[str, Any]:
        config, trials = self._config, self._config["variant_trials"]
        if (changes["experiment"], changes["dimension"]) == ("diffusion", 2):
            trials *= _MORE_CHEAP_TRIALS
        return changes | {"trials": min(trials, config["trials"]), "grid": min(config["variant_grid"], config["grid"])}
