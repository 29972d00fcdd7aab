"""What a paper makes of its studies: its figures and verdicts, and what its `extension` may change about them."""

import sys
from collections.abc import Callable, Collection, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from ..analysis import claims
from ..analysis.claims import FAILED, INCONCLUSIVE, MIN_TRIALS, REPRODUCED, Claim
from ..analysis.comparisons import ComparisonText
from ..analysis.formatting import format_interval
from ..analysis.intervals import CONFIDENCE, Estimate
from ..analysis.sweep import Sweep
from ..config.paper_file import PAPER_KEYS, Entries, Paper, built_in_paper, check_study, naming, read_paper
from ..config.study import Study
from ..config.study_file import folders_of
from ..execution.fingerprint import Project
from ..execution.isolation import UserModules
from ..execution.sources import Finder
from ..storage import study_record
from ..storage.folder import ResultFolder, figure_files
from ..storage.stamps import Stamps
from ..trials import objects, plugins
from ..trials.settings import Settings
from .composed import build_figure, studies_of, validate_figure
from .options import style_digests, style_folders
from .page import ReportFigure

if TYPE_CHECKING:
    from ..plotting.grid import GridFigure

_FIGURES = "figures"
_METHODOLOGY = (
    f"A claim is reproduced if its whole {CONFIDENCE:.0%} interval meets the threshold, and not reproduced if none of "
    f"it does. Otherwise it is inconclusive, as it is with failed trials or fewer than {MIN_TRIALS}. A metric that "
    "spans decades is summarised by each cell's median and their geometric mean, and any other by its mean. The "
    "bootstrap resamples whole trials."
)


@dataclass(frozen=True)
class Findings:
    """What a paper concludes. Files are named by their paths in its folder."""

    tables: dict[str, pd.DataFrame] = field(default_factory=dict)  # `check` guards each.
    texts: Mapping[str, Callable[[], str]] = field(default_factory=dict)  # Each is made only if it is written.
    printed: dict[str, ComparisonText] = field(default_factory=dict)  # Those of the tables that a command shows.
    template: str = "reporting/page.html"
    values: dict[str, Any] = field(default_factory=dict)  # For the template.


class Extension:
    """This is the behaviour of a paper without one."""

    def __init__(self, paper: Paper) -> None:
        self.paper = paper

    @cached_property
    def claims(self) -> list[Claim]:
        """Each case of each claim."""
        found = []
        for name, entry in self.paper.claims.items():
            with naming(f"claims.{name}"):
                for claim in claims.claims_of(name, entry):
                    check_study(claim.study, self.paper.studies)
                    found.append(claim)
        return found

    def studies(self, config: Settings, given: Collection[str]) -> Entries:
        """The entries to run. `config` is what the user's keys, `given`, make of the defaults.

        An entry's `cases` may be a function of the main folder, which is called once the other studies are done.
        With `optional`, its cases that cannot run are left out in silence.
        """
        return self.paper.studies

    def validate(self, main: Study, studies: Mapping[str, Study]) -> None:
        """Before any trial, refuse figures and claims that do not suit the cases of the studies that will run."""
        for name, entry in self.paper.figures.items():
            with naming(f"figures.{name}"), _as_now_written(entry):
                validate_figure(entry, studies, style_folders(main.output, main.execution.import_path))
        for claim in self.claims:
            with naming(f"claims.{claim.name}"), _as_now_written(claim.statistic):
                claims.validate_claim(claim, studies[claim.study].cases)

    def notes(self, config: Settings, finished: Mapping[str, Study]) -> dict[str, Any]:
        """Entries for the folder's manifest, given the studies that are finished."""
        return {}

    def figures(self, figures: Entries, folder: ResultFolder) -> Entries:
        """The entries to draw from this folder."""
        return figures

    def findings(self, folder: ResultFolder) -> Findings:
        """The verdicts."""
        if not self.claims:
            return Findings()
        rows = []
        for claim in self.claims:
            with naming(f"claims.{claim.name}"), _as_now_written(claim.statistic):
                rows.append(_judged(claim, folder.subfolder(self.paper.folder(claim.study))))
        table = claims.verdict_table(rows).assign(holds_with="")
        counts = [(table["verdict"] == verdict).sum() for verdict in (REPRODUCED, FAILED, INCONCLUSIVE)]
        tally = "Of {} claim(s), {} hold, {} do not, and {} are inconclusive.".format(len(table), *counts)
        readable = _readable(table)
        printed = ComparisonText(tally, readable.drop(columns=["says", "statistic", "trials"]))
        on_page = {"verdicts": ComparisonText(tally, readable, _METHODOLOGY)}
        return Findings({"verdicts.csv": table}, printed={"verdicts.csv": printed}, values=on_page)


def _judged(claim: Claim, folder: ResultFolder) -> dict[str, Any]:
    from ..results import results_in

    cases = folder.all_cases()

    def estimate(claim: Claim) -> tuple[Estimate, str]:
        if not cases:
            raise claims.Unavailable("its study has not run")
        if claim.statistic is not None:
            counts = [
                Sweep(folder.cases(name)).trial_counts(folder.table(name, "trials")) for name in folder.experiments()
            ]
            if missing := sum(each["missing"].sum() for each in counts):  # They may be the hard ones.
                raise claims.Unavailable(f"{missing} trial(s) of its study failed or have not run")
            return claims.own_estimate(claim, results_in(folder))
        return claims.metric_estimate(claim, cases, lambda name: folder.table(name, "trials"))

    return claims.judge(claims.with_metric(claim, cases) if cases else claim, estimate)


def _readable(verdicts: pd.DataFrame) -> pd.DataFrame:
    names = [claims.full_name(row.claim, row.case) for row in verdicts.itertuples()]
    values = [format_interval(row.value, row.low, row.high) for row in verdicts.itertuples()]
    table = verdicts.assign(claim=names, **{"value (interval)": values}).rename(columns={"statement": "says"})
    return table[["claim", "says", "verdict", "statistic", "value (interval)", "needs", "trials", "note"]]


def _as_now_written(node: Any) -> AbstractContextManager[None]:
    """A block that has the modules of a node's targets as they are on disk. A notebook may hold older versions."""
    finder = Finder(sys.path)
    return UserModules(finder, in_worker=False).in_use(finder.code_of(plugins.targets_in(node)))


def extension_of(paper: Paper) -> Extension:
    """The paper's own, or else the plain one."""
    with naming("extension"):
        found = Extension if paper.extension is None else plugins.locate(str(paper.extension))
        if not (isinstance(found, type) and issubclass(found, Extension)):
            raise ValueError(f"{paper.extension} is no subclass of Extension")
    return found(paper)


def figure_path(folder: Path, name: str) -> Path:
    """The picture of one of a paper's figures. Its other files lie beside it."""
    return folder / _FIGURES / f"{name}.png"


class StoredPaper:
    """It is the latest in the folder's study.yaml, or for `reproduce` the CSA paper. Without any, it is empty."""

    def __init__(self, folder: ResultFolder) -> None:
        self._folder = folder
        self._paper = Paper()
        self._import_path = [str(Path.cwd())]
        self._only_figure = None
        documents = [each for each in study_record.read_studies(folder) if each[0].keys() & PAPER_KEYS]
        if any(map(folder.is_reproduction, folder.experiments())):
            self._paper = built_in_paper()
            self._only_figure = folder.manifest()["reproduce"].get("only_figure")
        elif documents:
            document, experiments = documents[-1]
            self._paper = read_paper(document, folder.path)
            self._import_path[:0] = [*folders_of(document, folder.path), str(folder.path.absolute())]
            plugins.allow_imports(self._import_path)
            if self._paper.is_one_study:  # Other studies may have run other experiments here.
                self._folder = folder.with_only(experiments)
        self._style_folders = style_folders(folder.path, self._import_path)
        self.extension = extension_of(self._paper)

    def findings(self) -> Findings:
        """The verdicts on its claims."""
        return self.extension.findings(self._folder)

    def _entries(self, names: Collection[str] | None = None) -> Entries:
        entries = {name: entry for name, entry in self._paper.figures.items() if names is None or name in names}
        return self.extension.figures(entries, self._folder)

    def _folder_of(self, study: str) -> ResultFolder:
        return self._folder.subfolder(self._paper.folder(study))

    def figures(self, overrides: Mapping[str, Any], names: Collection[str] | None = None) -> list[ReportFigure]:
        """Those whose studies have begun, or of them those that are named. `overrides` are `figure.*` keys."""
        figures = []
        for name, entry in self._entries(names).items():
            folders = list(map(self._folder_of, studies_of(entry)))
            if all(folder.experiments() for folder in folders):
                figure = ReportFigure(
                    name=name,
                    path=figure_path(self._folder.path, name),
                    title=str(entry.get("heading") or name),
                    caption=partial(str, entry.get("caption") or ""),
                    command=folders[0].last_command(folders[0].experiments()[0]),
                    build=partial(self._build, name, entry, overrides),
                    inputs=partial(self._inputs, entry, overrides),
                    study=self._paper.figures.get(name, entry).get("study"),
                )
                figures.append(figure)
        return figures

    def _build(self, name: str, entry: dict[str, Any], overrides: Mapping[str, Any]) -> "GridFigure":
        folders = {study: self._folder_of(study) for study in studies_of(entry)}
        with naming(f"figures.{name}"), _as_now_written(entry):
            return build_figure(entry, folders, overrides, self._style_folders)

    def _inputs(self, entry: dict[str, Any], overrides: Mapping[str, Any]) -> list[Any]:
        """All that a figure is made from. An extension's panels may read any table of the folder."""
        folders = [self._folder] if self._paper.extension else map(self._folder_of, studies_of(entry))
        tables = [each.all_table_digests() for each in folders if each.exists()]
        code = Project(self._import_path).finder.code_of(plugins.targets_in(entry)).digests
        code |= {reference: snapshot.digest for reference, snapshot in objects.snapshots_in(entry).items()}
        styles = style_digests((entry | dict(overrides)).get("style"), self._style_folders)
        return [repr(entry), repr(overrides), tables, code, styles]

    def remove_outdated_figures(self) -> None:
        """Remove those that are not current and, unless only one was asked for, those that the paper no longer has."""
        stamps = Stamps(self._folder.path)
        own, current = set(), set()
        for name, entry in self._entries().items():
            files = [path for path in figure_files(figure_path(self._folder.path, name)) if path.exists()]
            own.update(files)
            if files and stamps.are_current(files, self._inputs(entry, {})):
                current.update(files)
        if self._only_figure is None:
            own.update(path for path in stamps.paths() if path.is_relative_to(self._folder.path / _FIGURES))
        # `check` would take the values of any other figure for those of these tables.
        for path in {*own, *self._folder.path.glob(f"{_FIGURES}/**/*.values.csv")} - current:
            path.unlink(missing_ok=True)
