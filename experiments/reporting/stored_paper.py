"""The paper that a result folder belongs to: its claims, and the figures that it composes of panels."""

from collections.abc import Collection, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..config.paper_file import PAPER_KEYS, Entries, Paper, built_in_paper, naming, read_paper
from ..config.study_file import folders_of
from ..execution.fingerprint import Project
from ..storage import study_record
from ..storage.folder import ResultFolder, figure_files
from ..storage.stamps import Stamps
from ..trials import objects, plugins
from . import composed
from .extension import Findings, as_now_written, extension_of, results_in
from .options import style_digests, style_folders
from .page import ReportFigure, save_figures, write_page

if TYPE_CHECKING:
    from ..plotting.grid import GridFigure

_FIGURES = "figures"


def studies_of(figure: Mapping[str, Any]) -> list[str]:
    """Those that a figure's panels draw on."""
    return list(dict.fromkeys(panel["study"] for panel in composed.panels_of(figure)))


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
        results = {study: results_in(self._folder_of(study)) for study in studies_of(entry)}
        with naming(f"figures.{name}"), as_now_written(entry):
            return composed.build_figure(entry, results, overrides, self._style_folders)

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

    def show_progress(self, shown: list[ReportFigure], ready: Collection[str], running: Collection[str]) -> None:
        """While some studies are `running`, draw the figures that are now `ready`, and add them to those `shown`."""
        figures = self.figures({}, ready)
        save_figures(self._folder, figures)
        shown += figures
        title = self._paper.title or "Results"
        write_page(self._folder, "reporting/page.html", running, title=title, figures=shown, sections=[])
