"""Join result folders into one. The inputs are only read, and the output appears whole or not at all."""

import dataclasses
import json
import os
import tempfile
from collections.abc import Sequence
from itertools import combinations, permutations, product
from pathlib import Path
from typing import Any

from .analysis.agreement import compare_rows
from .config.overrides import Axis, merge_axes
from .config.paper_file import PAPER_KEYS
from .config.schema import GROUPS, RECORDED_RUN_KEYS
from .config.study import Case, Request, command_line, trial_name
from .config.study_file import axes_of, cases_of, entries_of, named_folders, study_document
from .config.validation import refuse_key_collisions
from .execution.calls import agree_to_rounding, test_set_settings
from .execution.fingerprint import DECLARED, OUR_CODE, PROBE, describe_changes
from .legacy import folders as legacy
from .storage import provenance, study_record
from .storage.folder import ResultFolder
from .storage.store import UNRECORDED, StoredTrial
from .storage.tables import rows_of, with_nullable_flags
from .trials import plugins
from .trials.settings import digest

_TRIALS_SHOWN = 5

# The digests that each entry has in a folder's trials, and for each digest a trial that has it.
_Entries = dict[tuple[str, str], dict[str, str]]


def merge(paths: Sequence[str | os.PathLike[str]], output: str | os.PathLike[str]) -> ResultFolder:
    """Write a new folder with the cases and trials of all these. A ValueError names those that cannot be joined."""
    folders = [ResultFolder(path) for path in paths]
    output = Path(output)
    if len(folders) < 2:
        raise ValueError("merge needs two or more result folders")
    for folder in folders:
        if folder.manifest().get("study_folders"):
            raise ValueError(f"{folder.path} holds a paper; merge the folders of its studies one by one")
        if not folder.experiments():
            raise ValueError(f"{folder.path} holds no experiment yet")
        if output.resolve().is_relative_to(folder.path.resolve()):
            raise ValueError(f"the output {output} is or lies in {folder.path}, which is never changed; choose another")
    if output.exists() and (not output.is_dir() or any(output.iterdir())):
        raise ValueError(f"the output {output} exists already; choose a new folder")
    plugins.allow_imports([str(Path.cwd())])

    command = command_line("merge", [folder.path.resolve().name for folder in folders], None)
    final = output.resolve()
    with tempfile.TemporaryDirectory(prefix=".merging-", dir=next(filter(Path.exists, final.parents))) as temporary:
        merged = ResultFolder(Path(temporary, "merged"))
        _join(folders, merged, command)
        studies = {name: _joined_study(holders, name, output) for name, holders in _by_experiment(folders).items()}
        for document in studies.values():  # One `reproduce` makes several experiments.
            study_record.add_study(merged, document, [name for name in studies if studies[name] == document])
        final.mkdir(parents=True, exist_ok=True)
        final.rmdir()  # Windows renames nothing onto a folder, even an empty one.
        merged.path.rename(final)
    return ResultFolder(output)


def _join(folders: Sequence[ResultFolder], merged: ResultFolder, command: str) -> None:
    _refuse_conflicts(folders)
    reproductions = [folder.manifest()["reproduce"] for folder in folders if "reproduce" in folder.manifest()]
    notes = {"reproduce": reproductions[-1]} if reproductions else {}
    if any(each != reproductions[0] for each in reproductions):  # They are of different figures.
        notes["reproduce"] = reproductions[0] | {"only_figure": None}
    with merged.writing(seed_rule=folders[0].seed_rule(), **notes):
        for experiment, holders in _by_experiment(folders).items():
            _write_experiment(holders, merged, experiment, command)
    subfolders = [subfolder for folder in folders for subfolder in folder.subfolders()]
    for name in sorted({each.path.name for each in subfolders}):
        _join([each for each in subfolders if each.path.name == name], merged.subfolder(name), command)


def _by_experiment(folders: Sequence[ResultFolder]) -> dict[str, list[ResultFolder]]:
    names = dict.fromkeys(name for folder in folders for name in folder.experiments())
    return {name: [folder for folder in folders if name in folder.experiments()] for name in names}


def _current_trials(folder: ResultFolder, experiment: str, key: str) -> dict[str, StoredTrial]:
    """The stored trials of a case that the folder's tables may draw on, by name."""
    if all(case.key != key for case in folder.cases(experiment)):
        return {}
    outdated = folder.case_list(experiment).outdated.get(key, ())
    return {trial.name: trial for trial in folder.store.trials(experiment, key, outdated)}


def _refuse_conflicts(folders: Sequence[ResultFolder]) -> None:
    entries = {folder: {name: _entries(folder, name) for name in folder.experiments()} for folder in folders}
    for first, second in combinations(folders, 2):
        both = f"{first.path} and {second.path}"
        if first.seed_rule() != second.seed_rule():
            raise ValueError(f"{both} draw their random numbers by different seed rules; rerun one with the other's")
        if _reproduction(first) and _reproduction(second) and _reproduction(first) != _reproduction(second):
            raise ValueError(f"{both} reproduce the paper with different profiles, sizes or challengers")
        for experiment, theirs in entries[second].items():
            for ours in [entries[first][experiment]] if experiment in entries[first] else entries[first].values():
                _refuse_other_code(ours, theirs, both)
            if experiment in entries[first]:
                _refuse_other_results(first, second, experiment)


def _reproduction(folder: ResultFolder) -> dict[str, Any]:
    return {key: value for key, value in folder.manifest().get("reproduce", {}).items() if key != "only_figure"}


def _entries(folder: ResultFolder, experiment: str) -> _Entries:
    """What the trials in an experiment's tables depended on."""
    if not folder.has_store(experiment) and len(folder.table(experiment, "summary")):
        raise ValueError(
            f"{folder.path / experiment} keeps only its tables, as a baseline does, and so no record of its code; "
            "run its study into a new folder, and merge that"
        )
    entries: _Entries = {}
    for case in folder.cases(experiment):
        folder.store.checked_trials(experiment, case.key, repair=False)  # It names any damage.
        examples = {each.fingerprint_id: each.name for each in _current_trials(folder, experiment, case.key).values()}
        for fingerprint_id, name in examples.items():
            example = f"{name} of {case.description()} in {folder.path}"
            fingerprint = folder.store.fingerprint(experiment, fingerprint_id)
            if fingerprint_id == UNRECORDED:
                fingerprint = legacy.release_fingerprint(folder, experiment)
            elif not fingerprint:
                raise ValueError(f"the record of the code behind {example} is lost; run that folder's study again")
            for entry, value in ({OUR_CODE: "before 0.4", "the release": ""} | fingerprint).items():
                entries.setdefault((entry, _meaning(entry, case)), {}).setdefault(value, example)
    return entries


def _meaning(entry: str, case: Case) -> str:
    """Two cases may have an entry of one name for different things. This tells those apart."""
    if entry == PROBE:
        return digest(test_set_settings(case))
    if entry.startswith(DECLARED):
        return digest(plugins.strings_under(plugins.DEPENDS, case.settings))
    return case.key if legacy.is_entry_of_one_case(entry) else ""


def _refuse_other_code(ours: _Entries, theirs: _Entries, both: str) -> None:
    names = []
    examples: dict[str, None] = {}
    for name, meaning in sorted(ours.keys() & theirs.keys()):
        for old, new in product(ours[name, meaning], theirs[name, meaning]):
            if old != new and not (name == PROBE and agree_to_rounding(float(old), float(new))):
                names.append(name)
                examples |= dict.fromkeys((ours[name, meaning][old], theirs[name, meaning][new]))
    if names:
        raise ValueError(
            f"{both} come from different code or data: between them, {describe_changes(names)}. Run the older study "
            f"again, and then merge. Among the trials concerned:{_listed(list(examples))}"
        )


def _refuse_other_results(first: ResultFolder, second: ResultFolder, experiment: str) -> None:
    refuse_key_collisions([*first.cases(experiment), *second.cases(experiment)])
    disagreements = []
    for key, case in {case.key: case for case in first.cases(experiment)}.items():
        ours, theirs = _current_trials(first, experiment, key), _current_trials(second, experiment, key)
        for name, columns in _differing_columns(case, ours, theirs).items():
            disagreements.append(f"{name} of {case.description()}: {', '.join(columns)}")
    if disagreements:
        raise ValueError(
            f"{len(disagreements):,} trial(s) disagree between {first.path} and {second.path}:{_listed(disagreements)}"
        )


def _differing_columns(case: Case, *sides: dict[str, StoredTrial]) -> dict[str, list[str]]:
    """For each trial of both sides that would fail a check of either against the other, the columns that differ."""
    names = [name for name in sides[0] if name in sides[1]]
    if not names:
        return {}
    frames = [rows_of(({"trial": name}, json.loads(side[name].payload)) for name in names) for side in sides]
    differing: dict[str, set[str]] = {}
    for old, new in permutations(map(with_nullable_flags, frames)):
        rows = compare_rows(case.experiment, old, new.reindex(columns=old.columns), ["trial"])
        moved = {column: rows.old.index[used > 1] for column, used in rows.tolerance_used.items()}
        for column, index in (moved | {"its rows": rows.unpaired_rows}).items():
            for name in index.unique("trial"):
                differing.setdefault(name, set()).add(column)
    return {name: sorted(differing[name]) for name in names if name in differing}


def _listed(lines: Sequence[str]) -> str:
    more = [f"and {len(lines) - _TRIALS_SHOWN:,} more"] if len(lines) > _TRIALS_SHOWN else []
    return "".join(f"\n  {line}" for line in (*lines[:_TRIALS_SHOWN], *more))


def _write_experiment(folders: Sequence[ResultFolder], merged: ResultFolder, experiment: str, command: str) -> None:
    case_lists = [folder.case_list(experiment) for folder in folders]
    metric_fields = {name: metric for each in case_lists for name, metric in each.experiment.metric_fields.items()}
    declared = dataclasses.replace(case_lists[0].experiment, metric_fields=metric_fields)
    cases = {repr((case.key, case.scope)): case for each in case_lists for case in each.cases}
    earlier = [case for each in case_lists for case in each.earlier]
    outdated = copy_trials(folders, merged, experiment)

    runs = [run for folder in folders for run in folder.provenance(experiment)["runs"]]
    if not runs:
        raise ValueError(f"{folders[0].path / experiment} has no provenance.json; run that folder's study again")
    if not runs[-1]["command"].startswith("csa-experiments reproduce"):  # A reproduction is known by its command.
        nothing_computed = {"computed": 0, "seconds": 0.0, "trial_seconds": 0.0}
        runs.append(runs[-1] | nothing_computed | {"command": command, "date": provenance.now()})
    wanted = [dataclasses.replace(case, experiment=declared) for case in cases.values()]
    oldest_format = min(each.format_version for each in case_lists)
    merged.begin(wanted, outdated, case_lists[0].view, *runs, format_version=oldest_format)
    merged.add_earlier(experiment, earlier)

    failures = {}
    for failure in (each for folder in folders for each in folder.failures(experiment)):
        name = trial_name(failure["unit"])
        if name not in _current_trials(merged, experiment, failure["case"]):
            failures[failure["case"], name] = failure
    merged.finish(experiment, {"failed": len(failures)}, list(failures.values()))


def copy_trials(folders: Sequence[ResultFolder], merged: ResultFolder, experiment: str) -> dict[str, list[str]]:
    """Add all that the folders store to `merged`. Return for each case the fingerprints that no folder's tables use."""
    outdated = {}
    for key in sorted({key for folder in folders for key in folder.store.keys(experiment)}):
        current: dict[str, tuple[ResultFolder, StoredTrial]] = {}
        for folder in reversed(folders):
            current |= {name: (folder, trial) for name, trial in _current_trials(folder, experiment, key).items()}
        stored = [(folder, trial) for folder in folders for trial in folder.store.trials(experiment, key)]
        distinct: dict[tuple[str, str], tuple[ResultFolder, StoredTrial]] = {}
        for folder, trial in (*stored, *current.values()):  # The last line of a trial is the one that counts.
            distinct.pop((trial.name, trial.fingerprint_id), None)
            distinct[trial.name, trial.fingerprint_id] = (folder, trial)
        before = {trial.fingerprint_id for trial in merged.store.checked_trials(experiment, key, repair=True)}
        for folder, trial in distinct.values():
            merged.store.add(experiment, key, trial, folder.store.fingerprint(experiment, trial.fingerprint_id))
        in_use = {trial.fingerprint_id for _, trial in current.values()}
        if unused := (before | {trial.fingerprint_id for _, trial in stored}) - in_use:
            outdated[key] = sorted(unused)
    merged.store.sync()
    return outdated


def _joined_study(folders: Sequence[ResultFolder], experiment: str, output: Path) -> dict[str, Any]:
    """The study file for the folder `output` that has all these folders' cases of one experiment."""
    config_dirs, modules, bodies = [], [], []
    for folder in folders:
        document = study_record.study_of(folder, experiment) or legacy.unrecorded_study(folder, experiment)
        config_dirs += named_folders(document.get("config_dir"), folder.path)
        modules += named_folders(document.get("modules"), folder.path)
        bodies.append(plugins.without(document, ("format_version", "config_dir", "modules", *PAPER_KEYS)))
    if all(body.get("command") != "reproduce" for body in bodies):
        entries = _joined_cases(bodies, experiment)
    elif all(body == bodies[0] for body in bodies):
        entries = bodies[0]
    else:
        raise ValueError(f"{experiment} comes from `reproduce`, and can be joined only with the same command's results")
    config_dir = max(config_dirs, key=Path.is_dir, default=None)  # Some may exist only on another machine.
    request = Request([], str(config_dir) if config_dir else None, modules=(*config_dirs, *modules))
    return study_document(request, entries, output, has_plugins=bool(request.modules))


def _joined_cases(studies: Sequence[dict[str, Any]], experiment: str) -> dict[str, Any]:
    shown: dict[str, Axis] = {}  # A study has these keys once, for all its cases.
    cases = []
    for study in studies:
        for own in cases_of(study, lambda group: []):
            axes = _of_experiment(merge_axes(axes_of(study, lambda group: []), own), experiment)
            if axes is None:
                continue
            shown = {axis.key: axis for axis in axes if axis.root in RECORDED_RUN_KEYS} | shown
            entry = entries_of([axis for axis in axes if axis.root not in RECORDED_RUN_KEYS])
            if entry not in cases:
                cases.append(entry)
    return entries_of(list(shown.values())) | {"cases": cases}


def _of_experiment(axes: list[Axis], experiment: str) -> list[Axis] | None:
    """The axes without any other experiment, or None if they lack this one."""
    by_key = {axis.key: axis for axis in axes}
    choices = by_key.get("experiment.name") or by_key.get("experiment")
    if choices is None:
        return axes if experiment == GROUPS["experiment"] or "experiment._target_" in by_key else None
    names = [each.get("name", experiment) if isinstance(each, dict) else each for each in choices.values]
    values = tuple(value for value, name in zip(choices.values, names, strict=True) if name == experiment)
    kept = dataclasses.replace(choices, values=values)
    return [kept if axis is choices else axis for axis in axes] if values else None
