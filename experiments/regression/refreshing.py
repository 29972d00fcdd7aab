"""Replace a folder's results by those of a fresh run."""

import shutil
from pathlib import Path

from csa.atomic_write import replacing

from ..storage.folder import TABLES, ResultFolder

_KEPT_FILES = ("config.yaml", "provenance.json", *TABLES.values())
_DERIVED_FILES = ("failures.json", "comparison.csv", "plot.png", "plot.pdf")


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    with replacing(target) as temporary:
        shutil.copyfile(source, temporary)


def _add_to_store(target: ResultFolder, fresh: ResultFolder, experiment: str) -> None:
    """The older trials stay in the store, as outdated ones."""
    plan, run, outdated = fresh.case_list(experiment), fresh.provenance(experiment)["runs"][-1], {}
    for key in fresh.store.keys(experiment):
        stored = target.store.index(experiment, key, repair=True)
        entries = list(fresh.store.entries(experiment, key))
        outdated[key] = sorted({code for _, code in stored} - {entry.code for entry in entries})
        known = {(entry.unit, entry.code): entry.record for entry in target.store.entries(experiment, key)}
        for unit, code, record in entries:
            if known.get((unit, code)) != record:
                target.store.append(experiment, key, unit, fresh.store.code(experiment, code) or (), record.rstrip())
    target.store.sync()
    target.begin(plan.cases, {key: codes for key, codes in outdated.items() if codes}, plan.view, run)
    target.finish(experiment, {}, [])


def refresh(target: ResultFolder, fresh: ResultFolder) -> None:
    """In a folder that the caller holds. One that keeps no store of trials gets only the tables, and so stays small."""
    for experiment in fresh.experiments():
        if target.has_store(experiment):
            _add_to_store(target, fresh, experiment)
            continue
        for name in _DERIVED_FILES:
            (target.path / experiment / name).unlink(missing_ok=True)
        for name in _KEPT_FILES:
            _copy(fresh.path / experiment / name, target.path / experiment / name)
    if "reproduce" in fresh.manifest():
        target.note(reproduce=fresh.manifest()["reproduce"])
