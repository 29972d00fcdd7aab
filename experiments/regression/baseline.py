"""A baseline: the one that comes with the package, the study that reruns one, and replacing it by a fresh run."""

import dataclasses
import os
import shlex
import shutil
from collections.abc import Collection, Sequence
from importlib import resources
from pathlib import Path

from csa.atomic_write import replacing

from .. import reporting
from ..config.planning import open_planner
from ..config.schema import RECORDED_RUN_KEYS, RUN_KEYS
from ..config.study import Request
from ..config.study_file import STUDY_FILE, read_study
from ..pipeline import expand_study_file, silent
from ..storage import study_record
from ..storage.files import locked, write_csv
from ..storage.folder import DERIVED_FILES, TABLES, ResultFolder
from ..storage.provenance import PATH_ELLIPSIS, with_short_paths
from ..trials.settings import digest
from .derived import stored_names

_KEPT_FILES = ("config.yaml", "provenance.json", *TABLES.values())
_SOURCE = "study_file"  # The manifest's entry for the user's file, relative to the folder.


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
        for document, experiments in study_record.read_studies(fresh):
            study_record.add_study(baseline, document, experiments)
        for subfolder in fresh.subfolders():
            replace_results(baseline.subfolder(subfolder.path.name), subfolder)


def replace_derived_files(results: ResultFolder, figures: Collection[str] | None = None) -> None:
    """Derive the comparisons, the verdicts and the figures' values again, and redraw the report if there is one.

    `figures` names the files of values to keep, if not all.
    """
    results = ResultFolder(results.path)  # Its case lists may have been replaced since they were read.
    with locked(results.path):
        has_summaries = all((results.path / name / TABLES["summary"]).exists() for name in results.experiments())
        if (results.path / "report.html").exists():
            reporting.write_reports(results, n_jobs=1, echo=silent)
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
        known = {(trial.name, trial.fingerprint_id): trial.payload for trial in target.store.trials(experiment, key)}
        for name, fingerprint_id, payload in trials:
            if known.get((name, fingerprint_id)) != payload:
                fingerprint = fresh.store.fingerprint(experiment, fingerprint_id) or ()
                target.store.append(experiment, key, name, fingerprint, payload.rstrip())
    target.store.sync()
    case_list = fresh.case_list(experiment)
    target.begin(case_list.cases, outdated, case_list.view, fresh.provenance(experiment)["runs"][-1])
    target.finish(experiment, {}, [])


def redirected(request: Request, baseline: ResultFolder, output: Path) -> Request:
    """The request that computes the baseline's trials in another folder."""
    overrides = [*request.overrides, "plot=false", "dry_run=false", f"output={output}"]
    return dataclasses.replace(request, overrides=overrides, final_output=baseline.path)


def recorded_requests(baseline: ResultFolder, given: Request) -> list[Request]:
    """The requests that made the baseline, with the overrides and options of `given`."""
    requests = []
    for words in study_record.commands_without_a_study(baseline):
        requests += expand_study_file(_request_of_command([*words, *_old_defaults(baseline, words)], given))
    if study_record.read_studies(baseline):
        requests += read_study(baseline.path / STUDY_FILE, given, str(baseline.path))
    return requests


def _old_defaults(baseline: ResultFolder, words: Sequence[str]) -> list[str]:
    """Version 0.1 walked along the boundary with any solver, where today only an exact one does so unasked."""
    is_old_sweep = baseline.manifest()["format_version"] == 1 and "transition" in baseline.experiments()
    if not is_old_sweep or shlex.split(baseline.last_command("transition"))[1:] != list(words):
        return []
    walked = all(case.settings["strategy"] == "walk" for case in baseline.cases("transition"))
    return ["strategy=walk"] if walked and not any(word.startswith("strategy=") for word in words) else []


def _request_of_command(words: Sequence[str], given: Request) -> Request:
    """`words` are a command as the provenance has it, without the program's name."""
    command, *words = words
    config_dir = given.config_dir
    if "--config-dir" in words:
        position = words.index("--config-dir")
        config_dir = config_dir or words[position + 1]
        del words[position : position + 2]
    overrides = [*(word for word in words if word != "-m"), *given.overrides]
    return Request(overrides, config_dir, multirun=command == "run", command=command)


def _last_request(baseline: ResultFolder) -> Request | None:
    """That of the latest command that ran here."""
    runs = [run for name in baseline.experiments() for run in baseline.provenance(name)["runs"]]
    if not runs:
        return None
    command = max(reversed(runs), key=lambda run: run["date"])["command"]  # The later of two in one second.
    return _request_of_command(shlex.split(command)[1:], Request([]))


def source_file(baseline: ResultFolder) -> Path | None:
    """The study file that the baseline was made from, if there was one and it can still be found."""
    if not baseline.exists():
        return None
    folder = baseline.path.resolve()
    if _SOURCE in baseline.manifest():
        places = [folder / baseline.manifest()[_SOURCE]]
    else:  # The command names it relative to a working folder, which the result folder most likely lies in.
        request = _last_request(baseline)
        names = (
            [word.removeprefix(PATH_ELLIPSIS) for word in request.overrides[:1] if "=" not in word] if request else []
        )
        places = [parent / name for name in names for parent in folder.parents]
    found = next((place.resolve() for place in places if place.is_file()), None)
    return None if found == folder / STUDY_FILE else found


def note_source(baseline: ResultFolder, source: Path | None) -> None:
    """Record the file that the baseline was made from. Its own copy, and a file on another drive, are not recorded."""
    folder = baseline.path.resolve()
    if source is not None and source.resolve() != folder / STUDY_FILE and source.resolve().drive == folder.drive:
        with baseline.writing(**{_SOURCE: Path(os.path.relpath(source.resolve(), folder)).as_posix()}):
            pass


def source_changes(baseline: ResultFolder, config_dir: str | None) -> list[str]:
    """A sentence if the file that the baseline was made from now asks for another study than the baseline's copy."""
    source, last = source_file(baseline), _last_request(baseline)
    if source is None or last is None or not study_record.read_studies(baseline):
        return []
    typed = [word for word in last.overrides if "=" in word or word.startswith("~")]
    stored = _configurations(read_study(baseline.path / STUDY_FILE, Request([], config_dir), ""))
    if config_dir is None:  # It may have been typed, and is then only in the baseline's copy.
        config_dir = read_study(baseline.path / STUDY_FILE, Request([]), "")[-1].config_dir
    try:
        current = _configurations(read_study(source, Request(typed, config_dir), ""))
    except ValueError:
        current = {}
    if current and all(stored.get(experiment) == configs for experiment, configs in current.items()):
        return []
    name = os.path.relpath(source) if source.is_relative_to(Path.cwd()) else source
    return [
        f"{name} has changed since the baseline was made from it, and this check ran the baseline's own copy. "
        f"To check the file, run: csa-experiments check {shlex.join([str(baseline.path), str(name), *typed])}"
    ]


def _configurations(requests: Sequence[Request]) -> dict[str, set[str]]:
    """For each experiment, a digest of each case's configuration. A comment or the order of keys does not enter."""
    how_to_run = {"seed_rule", *RUN_KEYS} - set(RECORDED_RUN_KEYS)
    found: dict[str, set[str]] = {}
    for request in requests:
        digests: dict[str, set[str]] = {}
        with open_planner(request) as planner:
            for point in planner.points():
                config = planner.composer.resolve(point)
                kept = {key: value for key, value in config.items() if key not in how_to_run}
                digests.setdefault(config["experiment"]["name"], set()).add(digest(with_short_paths(kept)))
        found |= digests
    return found
