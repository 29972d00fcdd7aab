"""An experiment's config.yaml: the cases that were asked for."""

from dataclasses import dataclass, field
from typing import Any

from ..config.experiment import Experiment, built_in_experiment, declared_experiment
from ..config.groups import built_in_names
from ..config.study import Case
from .provenance import with_distinct_short_paths, with_short_paths

FORMAT_VERSION = 3


@dataclass(frozen=True)
class CaseList:
    """The cases of one experiment in one result folder."""

    experiment: Experiment
    cases: list[Case]  # Those of the latest command.
    earlier: list[Case] = field(default_factory=list)  # Those that only earlier commands wanted.
    outdated: dict[str, list[str]] = field(default_factory=dict)  # Each case's stale fingerprints, by id.
    view: dict[str, Any] = field(default_factory=dict)  # The study's `figure`, `reference` and `target_error`.
    format_version: int = FORMAT_VERSION  # Of the release that computed the tables.

    def as_document(self) -> dict[str, Any]:
        """The file's content, without absolute paths."""

        def entries(cases: list[Case]) -> Any:
            return with_distinct_short_paths([vars(case) | {"experiment": case.experiment.name} for case in cases])

        document = {
            "cases": entries(self.cases),
            "earlier": entries(self.earlier),
            "outdated": self.outdated,
            "view": self.view,
        }
        name = self.experiment.name
        header: dict[str, Any] = {"format_version": self.format_version}
        # A later release reads a built-in experiment with its own declaration.
        if name not in built_in_names("experiment") or self.experiment != built_in_experiment(name):
            header["experiment"] = with_short_paths(self.experiment.as_node())
        return header | document

    @classmethod
    def from_document(cls, name: str, document: dict[str, Any], folder_format: int) -> "CaseList":
        """The inverse of `as_document`. The format is at most the folder's, where alone 0.3's `merge` noted it."""
        experiment = declared_experiment(document.get("experiment", {"name": name}))

        def cases(entries: list[dict[str, Any]]) -> list[Case]:
            return [
                Case(experiment, each["key"], each["settings"], each["scope"], each["overrides"], each.get("label"))
                for each in entries
            ]

        return cls(
            experiment,
            cases(document["cases"]),
            cases(document.get("earlier", [])),
            document.get("outdated", {}),
            document.get("view", {}),
            min(document.get("format_version", 1), folder_format),
        )
