"""All that is made from a result folder's tables: comparisons, verdicts, figures and the page."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from csa.validation import choice

from ..analysis.comparisons import ComparisonText
from ..analysis.formatting import text_table
from ..config.overrides import SYNONYMS
from ..config.paper_file import MAIN_FOLDER, built_in_paper
from ..storage.digests import file_digest
from ..storage.files import write_csv, write_text
from ..storage.folder import ResultFolder
from ..storage.opened_folder import OpenedFolder
from ..storage.stamps import Stamps
from .extension import Findings, extension_of
from .options import save_report_overrides, style_folders
from .stored_paper import StoredPaper
from .sweep_report import SweepReport, reports_as_last_shown, sweep_reports

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..plotting.page import ReportFigure

Echo = Callable[[str], object]
_ROWS_PRINTED = 10  # Of all tables together.
_REMARK = "Some cases are at the settings of the CSA paper; verdicts.md judges its claims by them."


def silent(line: str) -> None:
    """The `echo` that shows nothing."""


@dataclass(frozen=True)
class Section:
    """What the page shows of one sweep."""

    heading: str
    texts: Mapping[str, ComparisonText]
    figures: Sequence["ReportFigure"]


class FolderReport:
    """The report of a folder's sweeps and of its paper.

    `overrides` are the keys of `report`. An experiment that is not in `only` is shown as it was last.
    """

    def __init__(
        self, folder: ResultFolder, overrides: Mapping[str, Any] | None = None, only: Collection[str] | None = None
    ) -> None:
        folder.manifest()
        self._shown_path = folder.path
        self.folder = folder if isinstance(folder, OpenedFolder) else OpenedFolder(folder)
        self._overrides = overrides or {}
        self._only = only
        self.paper = StoredPaper(self.folder)
        asked = [name for name in self.folder.experiments() if only is None or name in only]
        self._asked = sweep_reports(self.folder, asked, self._overrides)
        others = reports_as_last_shown(self.folder, but=asked)
        self.sweeps = sorted([*self._asked, *others], key=lambda each: each.experiment)

    @classmethod
    def as_last_shown(cls, folder: ResultFolder) -> "FolderReport":
        """The one that the folder's files came from."""
        return cls(folder, only=())

    @cached_property
    def studies(self) -> dict[str, "FolderReport"]:
        """The reports of a paper's studies that have a folder of their own."""
        folders = {name: self.folder.subfolder(name) for name in self.paper.own_folders()}
        overrides = {key: value for key, value in self._overrides.items() if key == "figure"}
        begun = {name: each for name, each in folders.items() if each.exists()}
        return {name: FolderReport(each, overrides, each.experiments()) for name, each in begun.items()}

    @cached_property
    def findings(self) -> Findings:
        """The paper's. A study without claims of its own is held against those of the CSA paper, if it can test any."""
        if self.paper.has_claims or not self.folder.experiments():
            return self.paper.findings()
        found = extension_of(built_in_paper()).findings(self.folder)
        if found.tables["verdicts.csv"]["value"].notna().any():
            return Findings(found.tables, found.texts, values={"remark": _REMARK})
        is_wanted = self._only is None or (self.folder.path / "verdicts.csv").exists()  # `report` always writes them.
        return Findings(found.tables, found.texts) if is_wanted else Findings()

    def tables(self) -> dict[str, pd.DataFrame]:
        """The comparisons and verdicts, by the paths of their files."""
        tables = {f"{each.experiment}/{file}": table for each in self.sweeps for file, table in each.tables().items()}
        return tables | self.findings.tables

    def _figures_of(self, sweep: SweepReport) -> list["ReportFigure"]:
        from ..plotting.options import figure_options

        options = figure_options(sweep.figure, style_folders(self.folder.path))
        return [replace(each, options=options) for each in sweep.figures()]

    @cached_property
    def _figures(self) -> dict[str, list["ReportFigure"]]:
        """Those of each sweep; and under MAIN_FOLDER, those of the paper."""
        figures = {each.experiment: self._figures_of(each) for each in self.sweeps}
        return figures | {MAIN_FOLDER: self.paper.figures(self._overrides.get("figure", {}))}

    def _name_of(self, figure: "ReportFigure") -> str:
        """Such as "diffusion", "diffusion/performance_profile", "figure_06" or "lars_2016/figure_06"."""
        folder, *rest = figure.path.relative_to(self.folder.path).with_suffix("").parts
        if folder == "figures":
            return "/".join(rest)
        return folder if rest == ["plot"] else "/".join([folder, *rest])

    def figure(self, name: str | None) -> "Figure":
        """Draw one figure, and write no file. A folder with one needs no name."""
        figures = {self._name_of(each): each for own in self._figures.values() for each in own}
        if not figures:
            cause = f"plot one of its studies, {', '.join(self.studies)}" if self.studies else "no trial is kept"
            raise ValueError(f"{self.folder.path} has nothing to draw: {cause}")
        if name is None and sum("/" not in each for each in figures) > 1:
            raise ValueError(f"{self.folder.path} has several figures; name one of {', '.join(figures)}")
        if len(self.sweeps) == 1 and f"{self.sweeps[0].experiment}/{name}" in figures:
            name = f"{self.sweeps[0].experiment}/{name}"
        figure = choice("figure", name or next(iter(figures)), figures)
        return figure.build(figure.options)

    def figure_values(self, only: Collection[str] | None = None) -> dict[str, pd.DataFrame]:
        """The `drawn_values` of the figures as today's code builds them, by the paths of their files."""
        from ..plotting.drawn_values import drawn_values, values_path

        # A baseline keeps no style files, and they change no value.
        figures = [*self.paper.figures({"style": None}), *(each for sweep in self.sweeps for each in sweep.figures())]
        by_name = {values_path(each.path).relative_to(self.folder.path).as_posix(): each for each in figures}
        wanted = {name: each for name, each in by_name.items() if only is None or name in only}
        return {name: drawn_values(each.build(each.options)) for name, each in wanted.items()}

    def write(self, *, draw: bool = True, echo: Echo = silent) -> None:
        """Write the comparisons and verdicts and, with `draw`, the figures and the page."""
        wanted = self._wanted_figures() if draw else []  # This refuses a faulty `figure` before any file has changed.
        for study in self.studies.values():
            study.write(draw=draw)
        printed: dict[str, ComparisonText] = {}
        for sweep in self._asked:
            printed |= self._write_comparisons(sweep)
        if self._only is not None:  # After a run; `report` changes no table.
            self.paper.remove_outdated_figures()
        try:
            if draw:
                self._draw(wanted)
            tables = self.findings.tables
        except ValueError:  # A user's panel or statistic failed.
            if self._only is not None:
                self.folder.remove_report()
            raise
        for name, table in tables.items():
            write_csv(self.folder.path / name, table)
        for name, text in self.findings.texts.items():
            write_text(self.folder.path / name, text)
        self.folder.remove_report(but=["report.html", *self.findings.tables, *self.findings.texts])
        if draw:
            self._write_page(wanted, echo)
        elif not Stamps(self.folder.path).are_current([self.folder.path / "report.html"], self._page_inputs()):
            (self.folder.path / "report.html").unlink(missing_ok=True)
        _print_tables(self.findings.printed | printed, self._shown_path, echo)

    def _write_comparisons(self, sweep: SweepReport) -> dict[str, ComparisonText]:
        """Return the readable tables, by the paths of their files."""
        if len(sweep.trials):  # A folder without trials could not make its files again.
            save_report_overrides(self.folder, sweep.experiment, self._overrides)
        folder = self.folder.path / sweep.experiment
        for file, table in sweep.tables().items():
            write_csv(folder / file, table)
        for file, text in sweep.texts.items():
            write_text((folder / file).with_suffix(".tex"), sweep.latex(text))
        return {f"{sweep.experiment}/{file}": text for file, text in sweep.texts.items()}

    def _wanted_figures(self) -> list["ReportFigure"]:
        """Those that must be current. Any other is drawn only if it has no file."""
        asked = [*(each.experiment for each in self._asked), MAIN_FOLDER]
        wanted = {self._name_of(each): each for name in asked for each in self._figures[name]}
        only = self._overrides.get("only_figure")
        return list(wanted.values()) if only is None else [choice("only_figure", only, wanted)]

    def _draw(self, wanted: Sequence["ReportFigure"]) -> None:
        from ..plotting.page import save_figures

        figures = [each for own in self._figures.values() for each in own]
        paths = [each.path for each in wanted]
        save_figures(self.folder, [each for each in figures if each.path in paths or not each.path.exists()])

    def _write_page(self, wanted: Sequence["ReportFigure"], echo: Echo) -> None:
        from ..plotting.page import render_page

        page = self.folder.path / "report.html"
        stamps = Stamps(self.folder.path)
        if not stamps.are_current([page], self._page_inputs()):
            sections = self._sections()
            sections += [each for name, study in self.studies.items() for each in study._sections(f"{name}: ")]  # noqa: SLF001
            plots = [each.figures[0].title for each in sections if each.figures]
            title = self.paper.title or f"Results: {', '.join(plots) or 'none yet'}"
            values = {"title": title, "figures": self._figures[MAIN_FOLDER], "sections": sections}
            folders = {"": self.folder} | {name: study.folder for name, study in self.studies.items()}
            write_text(page, render_page(self.findings.template, folders, **values, **self.findings.values))
            stamps.record([page], self._page_inputs())
        if self.findings.headline:
            echo(self.findings.headline)
        elif len(wanted) == 1:
            echo(str(self._shown(wanted[0].path)))
        echo(f"{sum(map(len, self._figures.values()))} figure(s), and the report: {self._shown(page)}")

    def _sections(self, prefix: str = "") -> list[Section]:
        headings = [prefix + each.experiment if prefix else each.experiment.capitalize() for each in self.sweeps]
        pairs = zip(headings, self.sweeps, strict=True)
        return [Section(heading, each.texts, self._figures[each.experiment]) for heading, each in pairs]

    def _page_inputs(self) -> list[Any]:
        shown = [*self.folder.path.glob("**/*.png"), self.folder.path / "verdicts.csv", self.folder.path / "study.yaml"]
        return [self.folder.all_table_digests(), sorted(map(file_digest, shown))]

    def _shown(self, path: Path) -> Path:
        """As the user named the folder."""
        return self._shown_path / path.relative_to(self.folder.path)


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


def figure_of(folder: OpenedFolder, name: str | None, keys: Mapping[str, Any]) -> "Figure":
    """One figure of a result folder, drawn with these `figure.*` keys."""
    asked = {SYNONYMS.get(f"figure.{key}", key).removeprefix("figure."): value for key, value in keys.items()}
    figure = {key: list(value) if isinstance(value, tuple) else value for key, value in asked.items()}
    is_sweep = name in folder.experiments() and not folder.is_reproduction(str(name))
    return FolderReport(folder, {"figure": figure}, [str(name)] if is_sweep else None).figure(name)
