"""All that is made from a result folder's tables: comparisons, verdicts, figures and the page."""

import warnings
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from csa.validation import choice

from ..analysis.comparisons import ComparisonText
from ..analysis.formatting import text_table
from ..analysis.runs_to_target import validate_target
from ..config.paper_file import MAIN_FOLDER, built_in_paper
from ..config.schema import AXES_KEYS, FIGURE_DEFAULTS, LAYOUT_KEYS, PRINT_KEYS, check_keys
from ..config.study_file import folders_of
from ..execution.fingerprint import describe_changes
from ..execution.inventory import Inventory
from ..storage import study_record
from ..storage.digests import file_digest
from ..storage.files import write_csv, write_text
from ..storage.folder import ResultFolder
from ..storage.stamps import Stamps
from ..trials.settings import pick
from .options import style_folders, validate_figure_keys
from .page import ReportFigure, save_figures, write_page
from .paper_report import Findings, StoredPaper, extension_of
from .sweep_report import SweepReport

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Echo = Callable[[str], object]
_PAGE = "report.html"
_ROWS_PRINTED = 10  # Of all tables together.
_REMARK = "Some cases are at the settings of the CSA paper; verdicts.md judges its claims by them."


def silent(line: str) -> None:
    """The `echo` that shows nothing."""


class FolderReport:
    """The report of a folder's sweeps and of its paper.

    `overrides` are the keys of `report`. After a run, `only` names its experiments; others are shown as they last were.
    """

    def __init__(
        self, folder: ResultFolder, overrides: Mapping[str, Any] | None = None, only: Collection[str] | None = None
    ) -> None:
        folder.manifest()
        self._shown_path = folder.path
        # A user's panel or statistic may change the working folder.
        self.folder = folder if folder.path.is_absolute() else ResultFolder(folder.path.absolute())
        self._overrides = overrides or {}
        self._is_after_run = only is not None
        self.paper = StoredPaper(self.folder)
        names = [name for name in self.folder.experiments() if not self.folder.is_reproduction(name)]
        self._asked = {name: self._overrides for name in names if only is None or name in only}
        self.sweeps = {name: SweepReport(self.folder, name, self._asked.get(name)) for name in names}
        self._validate_overrides()

    @classmethod
    def as_last_shown(cls, folder: ResultFolder) -> "FolderReport":
        """The one that the folder's files came from."""
        return cls(folder, only=())

    def _validate_overrides(self) -> None:
        figure = self._overrides.get("figure", {})
        check_keys(figure, FIGURE_DEFAULTS, "figure.")
        is_about_sweeps = self._overrides.get("reference") or any(map(figure.get, (*LAYOUT_KEYS, *AXES_KEYS)))
        if is_about_sweeps and not self.sweeps:
            keys = ", ".join(f"figure.{key}" for key in PRINT_KEYS)
            raise ValueError(f"{self._shown_path} holds a paper's figures, whose layout is fixed; they take {keys}")
        if self._overrides.get("target_error") is not None:
            validate_target(self._overrides["target_error"], [each.sweep for each in self.sweeps.values()])

    @cached_property
    def studies(self) -> dict[str, "FolderReport"]:
        """The reports of a paper's studies that have a folder of their own."""
        folders = {name: self.folder.subfolder(name) for name in self.folder.study_folders()}
        overrides = pick(dict(self._overrides), ["figure"])
        begun = {name: each for name, each in folders.items() if each.exists()}
        return {name: FolderReport(each, overrides, each.experiments()) for name, each in begun.items()}

    @cached_property
    def findings(self) -> Findings:
        """The paper's. A study without claims of its own is held against those of the CSA paper, if it can test any."""
        if self.paper.extension.claims or not self.folder.experiments():
            return self.paper.findings()
        found = extension_of(built_in_paper()).findings(self.folder)
        if found.tables["verdicts.csv"]["value"].notna().any():
            return Findings(found.tables, found.texts, values={"remark": _REMARK})
        is_wanted = not self._is_after_run or (self.folder.path / "verdicts.csv").exists()  # `report` writes them.
        return Findings(found.tables, found.texts) if is_wanted else Findings()

    def tables(self) -> dict[str, pd.DataFrame]:
        """The comparisons and verdicts, by the paths of their files."""
        tables = {f"{name}/{file}": table for name in self.sweeps for file, table in self.sweeps[name].tables.items()}
        return tables | self.findings.tables

    @cached_property
    def _figures(self) -> dict[str, list[ReportFigure]]:
        """Those of each sweep; and under MAIN_FOLDER, those of the paper."""
        figures = {name: sweep.figures() for name, sweep in self.sweeps.items()}
        return figures | {MAIN_FOLDER: self.paper.figures(self._overrides.get("figure", {}))}

    def _by_name(self, owners: Iterable[str]) -> dict[str, ReportFigure]:
        return {figure.name: figure for owner in owners for figure in self._figures[owner]}

    def figure(self, name: str | None) -> "Figure":
        """Draw one figure, and write no file. A folder with one needs no name."""
        figures = self._by_name(self._figures)
        if not figures:
            cause = f"plot one of its studies, {', '.join(self.studies)}" if self.studies else "no trial is kept"
            raise ValueError(f"{self.folder.path} has nothing to draw: {cause}")
        if name is None and sum("/" not in each for each in figures) > 1:
            raise ValueError(f"{self.folder.path} has several figures; name one of {', '.join(figures)}")
        if len(self.sweeps) == 1 and (full_name := f"{next(iter(self.sweeps))}/{name}") in figures:
            name = full_name
        return choice("figure", name or next(iter(figures)), figures).build().lay_out()

    def figure_values(self, only: Collection[str] | None = None) -> dict[str, pd.DataFrame]:
        """The `drawn_values` of the figures as today's code builds them, by the paths of their files."""
        from ..plotting.drawn_numbers import drawn_values

        # A baseline keeps no style files, and they change no value.
        figures = self.paper.figures({"style": None})
        figures += [figure for sweep in self.sweeps.values() for figure in sweep.figures(style=None)]
        paths = [each.path.relative_to(self.folder.path).with_suffix(".values.csv") for each in figures]
        by_path = {path.as_posix(): each for path, each in zip(paths, figures, strict=True)}
        return {path: drawn_values(each.build()) for path, each in by_path.items() if only is None or path in only}

    def write(self, *, draw: bool = True, echo: Echo = silent) -> None:
        """Write the comparisons and verdicts and, with `draw`, the figures and the page."""
        for report in (self, *self.studies.values()) if draw else ():  # Before any file has changed.
            for each in map(report.sweeps.__getitem__, report._asked):  # noqa: SLF001
                validate_figure_keys(each.figure, each.sweep, each.trials, style_folders(report.folder.path))
        wanted = self._wanted_figures() if draw else []
        for study in self.studies.values():
            study.write(draw=draw)
        for name in self._asked:
            self.sweeps[name].write_tables()
        if self._is_after_run:  # `report` changes no table.
            self.paper.remove_outdated_figures()
        try:
            if draw:
                figures = [each for own in self._figures.values() for each in own]
                save_figures(self.folder, [each for each in figures if each in wanted or not each.path.exists()])
            self._write_findings()
        except ValueError:  # A user's panel or statistic failed.
            if self._is_after_run:
                self.folder.remove_report()
            raise
        self._renew_page(draw=draw)
        printed = {f"{name}/{file}": text for name in self._asked for file, text in self.sweeps[name].texts.items()}
        _print_tables(self.findings.printed | printed, self._shown_path, echo)
        if len(wanted) == 1:
            echo(str(self._shown_path / wanted[0].path.relative_to(self.folder.path)))
        if draw:
            echo(f"{len(self._by_name(self._figures))} figure(s), and the report: {self._shown_path / _PAGE}")

    def _write_findings(self) -> None:
        for name, table in self.findings.tables.items():
            write_csv(self.folder.path / name, table)
        for name, text in self.findings.texts.items():
            write_text(self.folder.path / name, text())
        self.folder.remove_report(but=[_PAGE, *self.findings.tables, *self.findings.texts])

    def _wanted_figures(self) -> list[ReportFigure]:
        """Those that must be current. Any other is drawn only if it has no file."""
        wanted = self._by_name([*self._asked, MAIN_FOLDER])
        only = self._overrides.get("only_figure")
        return list(wanted.values()) if only is None else [choice("only_figure", only, wanted)]

    def _renew_page(self, *, draw: bool) -> None:
        """A page that is not current is written again or, without `draw`, removed."""
        page, stamps = self.folder.path / _PAGE, Stamps(self.folder.path)
        shown = [*self.folder.path.glob("**/*.png"), self.folder.path / "verdicts.csv", self.folder.path / "study.yaml"]
        inputs = [self.folder.all_table_digests(), sorted(map(file_digest, shown))]
        if stamps.are_current([page], inputs):
            return
        page.unlink(missing_ok=True)
        if draw:
            sections = self._sections("")
            sections += [each for name, study in self.studies.items() for each in study._sections(f"{name}: ")]  # noqa: SLF001
            plots = [each["figures"][0].title for each in sections if each["figures"]]
            title = self.paper.extension.paper.title or f"Results: {', '.join(plots) or 'none yet'}"
            values: dict[str, Any] = {"title": title, "figures": self._figures[MAIN_FOLDER], "sections": sections}
            write_page(self.folder, self.findings.template, **values, **self.findings.values)
            stamps.record([page], inputs)

    def _sections(self, prefix: str) -> list[dict[str, Any]]:
        """What the page shows of each sweep."""
        return [
            {"heading": prefix + name.capitalize(), "texts": sweep.texts, "figures": self._figures[name]}
            for name, sweep in self.sweeps.items()
        ]


def _print_tables(texts: Mapping[str, ComparisonText], folder: Path, echo: Echo) -> None:
    """The first table is the answer, and is cut to fit. Each other shows its rows only if all of them still fit."""
    room = _ROWS_PRINTED
    for name, text in texts.items():
        if not text.headline:
            continue
        rows = text.rows.head(room if room == _ROWS_PRINTED or len(text.rows) <= room else 0)
        if len(rows):
            echo("\n" + text_table(rows))
            room = max(room - len(rows) - 2, 0)  # The next table's heading takes room too.
        rest = f" for all {len(text.rows):,} rows" if len(rows) < len(text.rows) else ""
        echo(f"{text.headline} See {folder / name}{rest}")


def warn_if_outdated(results: ResultFolder) -> None:
    """Warn if the user's code or data, as far as they can be found from here, are not those behind the tables."""
    folders = [folder for study, _ in study_record.read_studies(results) for folder in folders_of(study, results.path)]
    changed = set()
    for folder in (results, *results.subfolders()):
        inventory = Inventory(folder.store, [*folders, str(results.path.resolve())])
        for name in filter(folder.has_store, folder.experiments()):
            for case in folder.cases(name):
                changed |= inventory.users_changes(case, folder.case_list(name).outdated.get(case.key, ()))
    if changed:
        since = f"since the trials in {results.path} were computed, {describe_changes(changed)}"
        warnings.warn(f"{since}; run the study again to renew them", stacklevel=3)
