"""Baselines: the one that comes with the package, and replacing one by a fresh run."""

import shutil
from collections.abc import Collection
from importlib import resources
from pathlib import Path

from csa.atomic_write import replacing

from .. import reporting
from ..pipeline import silent
from ..storage import study_record
from ..storage.files import locked, write_csv
from ..storage.folder import DERIVED_FILES, TABLES, ResultFolder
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
        if "reproduce" in fresh.manifest():
            baseline.note(reproduce=fresh.manifest()["reproduce"])
        for document, experiments in study_record.recorded(fresh):
            study_record.record(baseline, document, experiments)
        for part in fresh.parts():
            replace_results(baseline.part(part.path.name), part)


def replace_derived_files(results: ResultFolder, figures: Collection[str] | None = None) -> None:
    """Derive the comparisons, the verdicts and the figures' values again, and redraw the report if there is one.

    `figures` names the files of values to keep, if not all.
    """
    results = ResultFolder(results.path)  # Its case lists may have been replaced since they were read.
    with locked(results.path):
        has_summaries = all((results.path / name / TABLES["summary"]).exists() for name in results.experiments())
        if (results.path / "report.html").exists():
            reporting.present(results, n_jobs=1, echo=silent)
            return
        tables = reporting.derived_tables(results)
        if has_summaries:
            tables |= reporting.figure_values(results, only=figures)
        for name in set(stored_names(results)) - set(tables):
            (results.path / name).unlink()
        for name, table in tables.items():
            write_csv(results.path / name, table)


def _copy_tables(target: ResultFolder, fresh: ResultFolder, experiment: str) -> None:
    """A baseline that keeps no store of trials gets only the tables, and so stays small."""
    for name in DERIVED_FILES:
        (target.path / experiment / name).unlink(missing_ok=True)
    for name in _KEPT_FILES:
        _copy(fresh.path / experiment / name, target.path / experiment / name)


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    with replacing(target) as temporary:
        shutil.copyfile(source, temporary)


def _add_to_store(target: ResultFolder, fresh: ResultFolder, experiment: str) -> None:
    """The older trials stay in the store, as outdated ones."""
    outdated = {}
    for key in fresh.store.keys(experiment):
        stored = target.store.index(experiment, key, repair=True)
        trials = list(fresh.store.trials(experiment, key))
        if stale := {fingerprint_id for _, fingerprint_id in stored} - {trial.fingerprint_id for trial in trials}:
            outdated[key] = sorted(stale)
        known = {(trial.name, trial.fingerprint_id): trial.record for trial in target.store.trials(experiment, key)}
        for name, fingerprint_id, record in trials:
            if known.get((name, fingerprint_id)) != record:
                fingerprint = fresh.store.fingerprint(experiment, fingerprint_id) or ()
                target.store.append(experiment, key, name, fingerprint, record.rstrip())
    target.store.sync()
    case_list = fresh.case_list(experiment)
    target.begin(case_list.cases, outdated, case_list.view, fresh.provenance(experiment)["runs"][-1])
    target.finish(experiment, {}, [])
