"""The one loop from a request to a result folder: plan, compute each study, draw what is ready, and report.

Nothing here prints. Bad input raises a ValueError, and lines for the user go to the caller's `echo`.
"""

import dataclasses
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from typing import TYPE_CHECKING

from ..config.paper_file import MAIN_FOLDER
from ..config.study import Case, Request, Study, by_experiment
from ..config.study_file import STUDY_FILE
from ..execution.backends import Pools, open_pools
from ..execution.inventory import Inventory
from ..execution.preflight import dry_run_report
from ..reporting.folder_report import Echo, FolderReport, silent
from ..reporting.options import keep_style_files
from ..reporting.stored_paper import StoredPaper, studies_of
from ..storage import study_record
from ..storage.folder import ResultFolder
from ..storage.opened_folder import OpenedFolder
from ..trials.settings import SEED_RULE, depends_on_seed_rule
from .compute import ExperimentResult, FolderRun, is_single_trial
from .plan import Plan, make_plans, merged

if TYPE_CHECKING:
    from ..plotting.page import ReportFigure

_OLD_SEED_RULE = (
    "This study keeps the seeds of release 0.2: a model's arguments seed its design, and your samplers are taken to "
    f"be nested. To move to today's rule, run it once with seed_rule={SEED_RULE}; the cases that change are recomputed."
)


@dataclasses.dataclass(frozen=True)
class Selection:
    """A part of the trials of the paper that made the folder `earlier`."""

    earlier: ResultFolder
    select: Callable[[str, list[Case]], list[Case]]  # It is given a subfolder's name, or "", and all its cases.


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
        self._undrawn = {name: set(studies_of(entry)) for name, entry in self._paper.figures.items()}

    def _folder(self, name: str) -> ResultFolder:
        return self._root if name == MAIN_FOLDER else self._root.subfolder(name)

    def _by_folder(self, studies: Mapping[str, Study]) -> dict[str, Study]:
        groups: dict[str, list[Study]] = {}
        for name, study in studies.items():
            groups.setdefault(self._paper.folder(name), []).append(study)
        folders = {folder: merged(own) for folder, own in groups.items()}
        if self._selection is not None:
            for folder, study in folders.items():
                cases = self._selection.select("" if folder == MAIN_FOLDER else folder, study.cases)
                folders[folder] = dataclasses.replace(study, cases=cases)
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
        if single := {name: study for name, study in folders.items() if is_single_trial(study, self._folder(name))}:
            return [result for name, study in single.items() for result in self._store_only(name, study)]

        with self._locks:
            self._begin_paper(folders)
            finished = self._compute(draw=with_reports and config["plot"])
            self._pools.release_cluster()
            if with_reports:
                only = by_experiment(folders[MAIN_FOLDER].cases) if MAIN_FOLDER in folders else ()
                FolderReport(ResultFolder(self._root.path), only=only).write(draw=config["plot"], echo=self._echo)
        return finished

    def _estimate(self, folders: Mapping[str, Study]) -> None:
        for name, study in folders.items():
            pending = Inventory(self._folder(name).store, study.execution.import_path).pending(study.cases)
            pool = self._pools.local(study.execution)
            heading = "" if name == MAIN_FOLDER else f"{name}:\n"
            self._echo(heading + dry_run_report(study.cases, pending, study.execution, pool, study.trial_bytes))

    def _store_only(self, name: str, study: Study) -> list[ExperimentResult]:
        with self._folder(name).writing(by_experiment(study.cases)):
            return FolderRun(study, self._folder(name), self._pools, self._echo).store_only()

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
            StoredPaper(OpenedFolder(root)).remove_outdated_figures()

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
        folder, experiments = self._folder(name), list(by_experiment(study.cases))
        if name != MAIN_FOLDER:
            self._locks.enter_context(folder.writing(experiments, seed_rule=study.config["seed_rule"]))
            folder.forget_experiments(but=experiments)
            if name in self._paper.own_folders():
                self._record_study(folder, study, experiments)
        self._runs[name] = FolderRun(study, folder, self._pools, self._echo)
        self._runs[name].begin()

    def _compute(self, *, draw: bool) -> list[ExperimentResult]:
        """Run the studies, those of the first figure first. A folder's tables are written after its last study."""
        studies = self._plan.studies
        in_order = [*(name for needed in self._paper.figures.values() for name in studies_of(needed)), *studies]
        remaining = [
            name for name in dict.fromkeys(in_order) if name in studies and self._paper.folder(name) in self._runs
        ]
        finished = []
        while remaining:
            run = self._runs[self._paper.folder(remaining[0])]
            if draw and not self._paper.is_one_study and run.has_work(studies[remaining[0]].cases):
                self._show_progress([*remaining, *self._plan.later])
            run.compute(studies[remaining.pop(0)].cases)
            if run not in (self._runs[self._paper.folder(name)] for name in remaining):
                finished += run.finish()

        results = self._selection.earlier if self._selection else self._root
        later = {name: plan_study(ResultFolder(results.path)) for name, plan_study in self._plan.later.items()}
        for name, study in self._by_folder(later).items():
            self._begin(name, study)
            if draw and self._runs[name].has_work(study.cases):
                self._show_progress(list(later))
            self._runs[name].compute(study.cases)
            finished += self._runs[name].finish()

        shared_folders = {self._paper.folder(name) for name in self._paper.studies} - set(self._paper.own_folders())
        for name in shared_folders - {MAIN_FOLDER, *self._runs}:
            self._folder(name).forget_experiments()
        cases = {name: study.cases for name, study in (studies | later).items()}
        self._root.note(**self._plan.extension.notes(self._plan.main.config, cases))
        return finished

    def _show_progress(self, running: list[str]) -> None:
        """Draw the figures whose studies are done, and write a page that names the others."""
        ready = [name for name, needed in self._undrawn.items() if needed.isdisjoint(running)]
        self._undrawn = {name: needed for name, needed in self._undrawn.items() if name not in ready}
        n_shown = len(self._shown)
        StoredPaper(OpenedFolder(self._root)).show_progress(self._shown, ready, running)
        if self._shown and not n_shown:
            self._echo(f"{self._root.path / 'report.html'} shows each figure as soon as its studies are done")
