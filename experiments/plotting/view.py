"""How one experiment of a user's study is shown: its comparison table and its plot."""

from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import pandas as pd

from ..analysis.comparisons import compare_cases, reference_of
from ..analysis.sweep import Sweep
from ..config.overrides import Override, apply, parse
from ..config.schema import FIGURE_KEYS
from ..config.study import Case
from ..storage.folder import ResultFolder
from .layout import assign_roles

if TYPE_CHECKING:
    from .gallery import Picture


def check_view(cases: Sequence[Case], view: Mapping[str, Any]) -> None:
    """Refuse a `figure` or `reference` that these cases do not have."""
    if any(view["figure"].values()) or view["reference"]:
        sweep = Sweep(cases)
        assign_roles(sweep, view["figure"])
        reference_of(sweep, view["reference"])


def read_view(overrides: Sequence[str]) -> dict[str, Any]:
    """The `figure` and `reference` that overrides give, on their own."""
    view: dict[str, Any] = {"figure": dict.fromkeys(FIGURE_KEYS), "reference": {}}
    for text in overrides:
        axis = parse(text, lambda group: [])
        if axis.root not in view or axis.swept:
            raise ValueError(f"`report` takes one value for figure.* and reference.* keys, and no others; not {text}")
        apply(view, Override(axis.key, axis.values[0], "++" if axis.root == "reference" else ""))
        if not isinstance(view[axis.root], dict):
            raise ValueError(f"{axis.root} takes inner keys, as in figure.x=degree or reference.method=mc")
    return view if overrides else {}


class View:
    def __init__(self, results: ResultFolder, experiment: str, changes: Mapping[str, Any] | None = None) -> None:
        """`changes` overrule the `figure` and `reference` that the study gave."""
        self._results, self.name, changes = results, experiment, changes or {}
        stored, self._sweep = results.case_list(experiment).view, Sweep(results.cases(experiment))
        asked = {key: value for key, value in changes.get("figure", {}).items() if value is not None}
        kept = {key: value for key, value in stored.get("figure", {}).items() if value not in asked.values()}
        self._roles = assign_roles(self._sweep, kept | asked)
        self._reference = changes.get("reference") or stored.get("reference", {})
        reference_of(self._sweep, self._reference)
        self._trials = results.table(experiment, "trials") if results.has_trials(experiment) else pd.DataFrame()

    @cached_property
    def comparison(self) -> pd.DataFrame | None:
        """By the plot's measure, or else by the experiment's first."""
        measures = self._sweep.experiment.metrics
        ranking = [name for name in (*self._roles.measures, *list(measures)[:1]) if measures[name].better]
        if not (ranking and self._sweep.is_random and len(self._trials)):
            return None
        return compare_cases(self._sweep, self._trials, ranking[0], self._reference)

    def side_effects(self) -> list[str]:
        return self._sweep.side_effects([*self._sweep.independent(), *self._sweep.units])

    def picture(self) -> "Picture | None":
        from . import gallery, plot  # matplotlib takes half a second to load.

        results, sweep = self._results, self._sweep
        if not len(self._trials) or not self._roles.measures:
            return None
        missing_means = "failed" if results.provenance(self.name)["tables_current"] else "have not run"
        return gallery.Picture(
            plot.subject(sweep),
            results.path / self.name / "plot.png",
            ". ".join(plot.description(sweep, self._trials, self._roles)) + ".",
            gallery.shown_data(results, self.name, results.table(self.name, "summary")),
            results.last_command(self.name),
            partial(plot.draw, sweep, self._trials, self._roles, missing_means),
        )
