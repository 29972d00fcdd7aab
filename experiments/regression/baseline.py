"""Baselines: the one that comes with the package, and replacing one by a fresh run."""

import contextlib
import io
import shutil
from importlib import resources
from pathlib import Path

from csa.atomic_write import replacing

from .. import reporting
from ..storage import study_record
from ..storage.folder import TABLES, ResultFolder

_KEPT_FILES = ("config.yaml", "provenance.json", *TABLES.values())
_DERIVED_FILES = ("failures.json", "comparison.csv", "comparison.tex", "plot.png", "plot.pdf")


def packaged_baseline() -> ResultFolder:
    """The baseline of our own results."""
    return ResultFolder(str(resources.files("csa_experiments.baseline")))


def replace_results(baseline: ResultFolder, fresh: ResultFolder) -> None:
    """Give the baseline the results and the study of `fresh`, and redraw its report if it has one."""
    with baseline.writing(fresh.experiments()):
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
        if (baseline.path / "report.html").exists():
            only = None if "reproduce" in baseline.manifest() else fresh.experiments()
            with contextlib.redirect_stdout(io.StringIO()):
                reporting.present(ResultFolder(baseline.path), n_jobs=1, only=only)


def _copy_tables(target: ResultFolder, fresh: ResultFolder, experiment: str) -> None:
    """A baseline that keeps no store of trials gets only the tables, and so stays small."""
    for name in _DERIVED_FILES:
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
        entries = list(fresh.store.trials(experiment, key))
        if codes := {code for _, code in stored} - {entry.fingerprint_id for entry in entries}:
            outdated[key] = sorted(codes)
        known = {(entry.name, entry.fingerprint_id): entry.record for entry in target.store.trials(experiment, key)}
        for unit, code, record in entries:
            if known.get((unit, code)) != record:
                target.store.append(
                    experiment, key, unit, fresh.store.fingerprint(experiment, code) or (), record.rstrip()
                )
    target.store.sync()
    case_list = fresh.case_list(experiment)
    target.begin(case_list.cases, outdated, case_list.view, fresh.provenance(experiment)["runs"][-1])
    target.finish(experiment, {}, [])
