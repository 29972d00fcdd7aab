"""The one loop from a request to a result folder: plan, compute each study, draw what is ready, and report.

Nothing here prints. Bad input raises a ValueError, and lines for the user go to the caller's `echo`.
"""

import dataclasses
from collections.abc import Callable, Mapping
from contextlib import ExitStack

from ..config.paper_file import MAIN_FOLDER
from ..config.study import Case, Request, Study, by_experiment
from ..config.study_file import STUDY_FILE
from ..execution.backends import Pools, open_pools
from ..execution.estimates import dry_run_report
from ..execution.inventory import Inventory
from ..reporting.composed import studies_of
from ..reporting.folder_report import Echo, FolderReport, silent
from ..reporting.options import keep_style_files
from ..reporting.page import ReportFigure, save_figures, write_page
from ..reporting.paper_report import StoredPaper
from ..storage import study_record
from ..storage.folder import ResultFolder
from ..trials.settings import SEED_RULE, depends_on_seed_rule
from .compute import ExperimentResult, FolderRun, is_single_trial
from .plan import Plan, make_plans, merged

_OLD_SEED_RULE = (
    "This study keeps the seeds of release 0.2: a model's arguments seed its design, and your samplers are taken to "
    f"be nested. To move to today's rule, run it once with seed_rule={SEED_RULE}; the cases that change are recomputed."
)


@dataclasses.dataclass(frozen=True)
class Selection:
    """A part of the trials of the paper that made the folder `earlier`."""

    earlier: ResultFolder
    select: Callable[[str, list[Case]], list[Case]]  # It is given a subfolder's name and all its cases.


def run_study(
    request: Request, *, with_reports: bool = True, echo: Echo = silent, selection: Selection | None = None
) -> list[ExperimentResult]:
    """Compute the trials that the request's result folders lack, and write their tables.

    With `with_reports`, the comparisons, verdicts, figures and page follow. A trial that fails is returned, not raised.
    """
    with open_pools(request.import_path) as pools:
        runs = [_PaperRun(plan, pools, echo, selection) for plan in make_plans(request, pools, echo)]
        return [result for run in runs for result in run.run(with_reports)]


class _PaperRun:
    def __init__(self, plan: Plan, pools: Pools, echo: Echo, selection: Selection | None) -> None:
        self._plan = plan
        self._paper = plan.extension.paper
        self._pools = pools
        self._echo = echo
        self._selection = selection
        self._root = ResultFolder(plan.main.output)
        self._runs: dict[str, FolderRun] = {}  # By folder.
        self._locks = ExitStack()
        self._shown: list[ReportFigure] = []

    def _by_folder(self, studies: Mapping[str, Study]) -> dict[str, Study]:
        groups: dict[str, list[Study]] = {}
        for name, study in studies.items():
            groups.setdefault(self._paper.folder(name), []).append(study)
        folders = {folder: merged(own) for folder, own in groups.items()}
        if self._selection is not None:
            for folder, study in folders.items():
                folders[folder] = dataclasses.replace(study, cases=self._selection.select(folder, study.cases))
        return {folder: study for folder, study in folders.items() if study.cases}

    def run(self, with_reports: bool) -> list[ExperimentResult]:
        config = self._plan.main.config
        folders = self._by_folder(self._plan.studies)
        if config["dry_run"]:
            self._estimate(folders)
            return []
        cases = [case for study in folders.values() for case in study.cases]
        if config["seed_rule"] != SEED_RULE and any(depends_on_seed_rule(case.settings) for case in cases):
            self._echo(_OLD_SEED_RULE)
        if single := [name for name, study in folders.items() if is_single_trial(study, self._root.subfolder(name))]:
            return [result for name in single for result in self._store_only(name, folders[name])]

        draw = with_reports and config["plot"]
        with self._locks:
            self._begin_paper(folders)
            finished = self._compute(self._plan.studies, draw=draw)
            later = self._begin_later_studies()
            finished += self._compute(later, draw=draw)
            self._end_paper(self._plan.studies | later)
            self._pools.release_cluster()
            if with_reports:
                only = by_experiment(folders[MAIN_FOLDER].cases) if MAIN_FOLDER in folders else ()
                FolderReport(ResultFolder(self._root.path), only=only).write(draw=draw, echo=self._echo)
        return finished

    def _estimate(self, folders: Mapping[str, Study]) -> None:
        for name, study in folders.items():
            pending = Inventory(self._root.subfolder(name).store, study.execution.import_path).pending(study.cases)
            pool = self._pools.local(study.execution)
            heading = "" if name == MAIN_FOLDER else f"{name}:\n"
            self._echo(heading + dry_run_report(study, pending, pool))

    def _store_only(self, name: str, study: Study) -> list[ExperimentResult]:
        with self._root.subfolder(name).writing(by_experiment(study.cases)):
            return FolderRun(study, self._root.subfolder(name), self._pools, self._echo).store_only()

    def _begin_paper(self, folders: Mapping[str, Study]) -> None:
        """Lock the folder, record the paper and all its cases, and remove what they outdate."""
        root, main = self._root, self._plan.main
        own_folders = [name for name in self._paper.own_folders() if name in folders]
        if root.seed_rule() is not None and (root.experiments() if own_folders else root.study_folders()):
            held = "a study" if own_folders else "a paper"
            raise ValueError(f"{root.path} holds {held} of another layout; choose another output")
        experiments = list(by_experiment(folders[MAIN_FOLDER].cases)) if MAIN_FOLDER in folders else []
        notes = self._plan.extension.notes(main.config, {}) | ({"study_folders": own_folders} if own_folders else {})
        self._locks.enter_context(
            root.writing([*experiments, *own_folders], seed_rule=main.config["seed_rule"], **notes)
        )
        self._record_study(root, main, experiments)
        study_record.note_source(root, self._plan.file)
        for name, study in folders.items():
            self._begin(name, study)
        if any(run.has_work(run.study.cases) for run in self._runs.values()):
            root.remove_report()
            StoredPaper(ResultFolder(root.path)).remove_outdated_figures()

    def _record_study(self, results: ResultFolder, study: Study, experiments: list[str]) -> None:
        earlier = study_record.read_studies(results)
        study_record.add_study(results, study.document, experiments)
        keep_style_files(study)
        is_replaced = any(document != study.document and set(names) & set(experiments) for document, names in earlier)
        if is_replaced and self._paper.is_one_study:
            self._echo(
                f"{results.path / STUDY_FILE} and the tables now describe this study; earlier trials stay stored"
            )

    def _begin(self, name: str, study: Study) -> None:
        folder, experiments = self._root.subfolder(name), list(by_experiment(study.cases))
        if name != MAIN_FOLDER:
            self._locks.enter_context(folder.writing(experiments, seed_rule=study.config["seed_rule"]))
            folder.forget_experiments(but=experiments)
            if name in self._paper.own_folders():
                self._record_study(folder, study, experiments)
        self._runs[name] = FolderRun(study, folder, self._pools, self._echo)
        self._runs[name].begin()

    def _compute(self, studies: Mapping[str, Study], *, draw: bool) -> list[ExperimentResult]:
        """Run the studies, those of the first figure first. A folder's tables are written after its last study."""
        in_order = [*(name for needed in self._paper.figures.values() for name in studies_of(needed)), *studies]
        runs = {name: self._runs.get(self._paper.folder(name)) for name in in_order if name in studies}
        remaining = {name: run for name, run in runs.items() if run}
        finished = []
        for name, run in list(remaining.items()):
            if draw and not self._paper.is_one_study and run.has_work(studies[name].cases):
                self._show_progress(list(dict.fromkeys([*remaining, *self._plan.later])))
            run.compute(studies[name].cases)
            del remaining[name]
            if run not in remaining.values():
                finished += run.finish()
        return finished

    def _begin_later_studies(self) -> dict[str, Study]:
        """Plan those that follow from the results of the others."""
        results = self._selection.earlier if self._selection else ResultFolder(self._root.path)
        later = {name: plan_study(results) for name, plan_study in self._plan.later.items()}
        for name, study in self._by_folder(later).items():
            self._begin(name, study)
        return later

    def _end_paper(self, studies: Mapping[str, Study]) -> None:
        """Note what ran, and forget the subfolders that only an earlier command wanted."""
        shared_folders = {self._paper.folder(name) for name in self._paper.studies} - set(self._paper.own_folders())
        for name in shared_folders - {MAIN_FOLDER, *self._runs}:
            self._root.subfolder(name).forget_experiments()
        self._root.note(**self._plan.extension.notes(self._plan.main.config, studies))

    def _show_progress(self, running: list[str]) -> None:
        """Draw the figures whose studies are done, and write a page that names the others."""
        root = ResultFolder(self._root.path.absolute())
        ready = {name for name, entry in self._paper.figures.items() if set(studies_of(entry)).isdisjoint(running)}
        figures = StoredPaper(root).figures({}, ready - {each.name for each in self._shown})
        save_figures(root, figures)
        if figures and not self._shown:
            self._echo(f"{self._root.path / 'report.html'} shows each figure as soon as its studies are done")
        self._shown += figures
        title = self._paper.title or "Results"
        write_page(root, "reporting/page.html", running, title=title, figures=self._shown, sections=[])
