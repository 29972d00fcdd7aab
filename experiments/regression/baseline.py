"""A baseline: the one that comes with the package, the study that reruns one, and replacing it by a fresh run."""

import shutil
import warnings
from collections.abc import Collection
from importlib import resources
from pathlib import Path

from csa.atomic_write import replacing

from ..config.study import Request
from ..config.study_file import STUDY_FILE, expand_study_file, read_study
from ..legacy import folders as legacy
from ..merging import copy_trials
from ..reporting.folder_report import FolderReport
from ..storage import study_record
from ..storage.files import write_csv
from ..storage.folder import TABLES, ResultFolder
from ..storage.locks import locked
from ..trials.settings import pick
from .derived import stored_names

_KEPT_FILES = ("config.yaml", "provenance.json", *TABLES.values())


def packaged_baseline() -> ResultFolder:
    """The baseline of our own results."""
    return ResultFolder(str(resources.files("csa_experiments.baseline")))


def replace_results(baseline: ResultFolder, fresh: ResultFolder) -> None:
    """Give the baseline the results and the study of `fresh`."""
    with baseline.writing(fresh.experiments(), seed_rule=fresh.seed_rule()):
        for experiment in fresh.experiments():
            if baseline.has_store(experiment):
                _add_to_store(baseline, fresh, experiment)
            else:
                _copy_tables(baseline, fresh, experiment)
        baseline.note(**pick(fresh.manifest(), ("reproduce", "study_folders")))
        for document, experiments in study_record.read_studies(fresh):
            study_record.add_study(baseline, document, experiments)
        for subfolder in fresh.subfolders():
            replace_results(baseline.subfolder(subfolder.path.name), subfolder)


def replace_derived_files(results: ResultFolder, figures: Collection[str] | None = None, *, draw: bool) -> None:
    """Derive the comparisons, the verdicts and the figures' values again and, with `draw`, the figures and the page.

    `figures` names the files of values to keep, if not all.
    """
    results = ResultFolder(results.path)  # Its case lists may have been replaced since they were read.
    with locked(results.path):
        has_summaries = all((results.path / name / TABLES["summary"]).exists() for name in results.experiments())
        if draw:
            FolderReport(results).write()
            return
        report = FolderReport.as_last_shown(results)
        tables = report.tables() | (report.figure_values(figures) if has_summaries else {})
        for name in set(stored_names(results)) - set(tables):
            (results.path / name).unlink()
        for name, table in tables.items():
            write_csv(results.path / name, table)
    for name in results.study_folders():
        replace_derived_files(results.subfolder(name), draw=False)


def _copy_tables(target: ResultFolder, fresh: ResultFolder, experiment: str) -> None:
    """A baseline that keeps no store of trials gets only the tables, and so stays small."""
    target.remove_derived_files(experiment)
    (target.path / experiment).mkdir(exist_ok=True)
    for name in _KEPT_FILES:
        with replacing(target.path / experiment / name) as temporary:
            shutil.copyfile(fresh.path / experiment / name, temporary)


def _add_to_store(target: ResultFolder, fresh: ResultFolder, experiment: str) -> None:
    """The older trials stay in the store, as outdated ones."""
    outdated = copy_trials([fresh], target, experiment)
    case_list = fresh.case_list(experiment)
    target.begin(case_list.cases, outdated, case_list.view, fresh.provenance(experiment)["runs"][-1])
    target.finish(experiment, {}, [])


def recorded_requests(baseline: ResultFolder, given: Request) -> list[Request]:
    """The requests that made the baseline, with the overrides and options of `given`."""
    requests = [each for logged in legacy.logged_requests(baseline, given) for each in expand_study_file(logged)]
    if study_record.read_studies(baseline):
        requests += read_study(baseline.path / STUDY_FILE, given)
    return requests


def replace_source(baseline: ResultFolder, fresh: ResultFolder, study: str | Request | None) -> None:
    """Record the file that updates the baseline. If its own copy does, the file that it came from stays on record."""
    with baseline.writing(fresh.experiments()):
        if isinstance(study, str):
            study_record.note_source(baseline, Path(study))
        elif name := legacy.unwatched_study_file(baseline):
            baseline.note(study_file=name)
        elif study_record.SOURCE not in baseline.manifest():
            study_record.note_source(baseline, None)


def source_changes(baseline: ResultFolder) -> list[str]:
    """A sentence if the file that the baseline was made from has been edited since."""
    advice = "To check the file, name it after the folder, with any keys that you typed then"
    if name := legacy.unwatched_study_file(baseline):
        warnings.warn(
            f"an earlier release made {baseline.path} from {name}, so an edit of that file goes unnoticed. {advice}",
            stacklevel=1,
        )
    if (file := study_record.edited_source(baseline)) is None:
        return []
    shown = file.relative_to(Path.cwd()) if file.is_relative_to(Path.cwd()) else file
    return [f"{shown} has changed since the baseline was made from it, and its own copy ran. {advice}"]
