"""From a request to the studies that can run. Nothing is written."""

import dataclasses
import warnings
from pathlib import Path

from .. import reporting
from ..config.schema import unknown_key
from ..config.study import Request, Study
from ..config.study_file import STUDY_FILE, folders_of, read_study
from ..config.validation import refuse_key_collisions, warn_about_keys
from ..execution.backends import Pools, open_pools
from ..execution.fingerprint import describe_changes
from ..execution.inventory import Inventory
from ..execution.preflight import dry_run_report, fit_to_memory, validate_cases
from ..paper.reproduction import with_default_profile
from ..planning import planner_for
from ..reporting import Echo
from ..storage import study_record
from ..storage.files import yaml_text
from ..storage.folder import ResultFolder
from .compute import by_experiment


def silent(line: str) -> None:
    """The `echo` that shows nothing."""


def expand_study_file(request: Request) -> list[Request]:
    """The request itself or, if it names a study file or a result folder, a request for each study in that."""
    files = [text for text in request.overrides if isinstance(text, str) and _is_study_file(text)]
    if not files:
        return [request]
    if len(files) > 1:
        raise ValueError(f"give one study file, not {' and '.join(files)}")
    keys = [text for text in request.overrides if text not in files]
    return read_study_or_folder(Path(files[0]), dataclasses.replace(request, overrides=keys))


def read_study_or_folder(path: Path, given: Request) -> list[Request]:
    """A request for each study in a study file, or in a result folder's own."""
    if path.is_dir():
        path /= STUDY_FILE
    folder = ResultFolder(path.parent)
    is_folders_own = path.name == STUDY_FILE and folder.exists() and study_record.has_study_file(folder)
    default_output = folder.path if is_folders_own else Path("outputs", path.stem)
    return read_study(path, given, str(default_output))


def _is_study_file(text: str) -> bool:
    if "=" in text or text.startswith("~"):
        return text.endswith((".yaml", ".yml")) and Path(text).is_file()
    return text.lower().endswith((".yaml", ".yml")) or Path(text).exists()


def configuration_text(request: Request, key: str | None, *, resolved: bool) -> str:
    """The configuration of each point of a study, or one key of it, as YAML."""
    if request.command == "reproduce":
        request = with_default_profile(request)
    with request.file_in_errors(), open_pools(request.import_path) as pools, planner_for(request, pools) as planner:
        compose = planner.composer.resolve if resolved else planner.composer.compose
        configs = [compose(point) for point in planner.points()]
    if key is not None and not all(key in config for config in configs):
        raise unknown_key(key, sorted(configs[0]))
    return "---\n".join(yaml_text(config if key is None else config[key]) for config in configs)


def plan_studies(request: Request, pools: Pools, echo: Echo = silent) -> list[Study]:
    """The studies of a `run` request. Whatever can be refused before a trial runs is refused here."""
    with request.file_in_errors():
        with planner_for(request, pools) as planner:
            planned = planner.resolve(planner.points())
            studies = planner.studies(planned)
        for key in ("only_figure", "challenger"):
            if any(override.root == key for each in planned for override in each.point):
                raise ValueError(f"{key} belongs to `reproduce`")
        warn_about_keys(planned)
        studies = [validated(study, pools, echo, skip=study.config["skip_impossible"]) for study in studies]
        for study in studies:
            for name, cases in by_experiment(study.cases).items():
                refuse_key_collisions([*ResultFolder(study.output).known_cases(name).values(), *cases])
                reporting.validate_report_options(study, cases)
    return studies


def validated(study: Study, pools: Pools, echo: Echo, *, skip: bool = False) -> Study:
    """The study, fitted to this machine. A case that cannot run is an error or, with `skip`, is listed and left out."""
    validation = validate_cases(study.cases, study.execution, pools)
    runnable, refused = validation.runnable, validation.refused
    if refused and not runnable:
        raise ValueError(refused[0][1])
    if refused and not skip:
        case, reason = refused[0]
        raise ValueError(
            f"{case.description()}: {reason}. skip_impossible=true leaves out the {len(refused)} such case(s)"
        )
    for case, reason in refused:
        echo(f"skipped {case.description()}: {reason}")
    execution = fit_to_memory(study.execution, validation.trial_bytes)
    return dataclasses.replace(study, cases=runnable, execution=execution, trial_bytes=validation.trial_bytes)


def warn_if_outdated(results: ResultFolder) -> None:
    """Warn if the user's code or data, as far as they can be found from here, are not those behind the tables."""
    folders = [folder for study, _ in study_record.read_studies(results) for folder in folders_of(study, results.path)]
    inventory = Inventory(results.store, [*folders, str(results.path.resolve())])
    changed = set()
    for name in filter(results.has_store, results.experiments()):
        for case in results.cases(name):
            changed |= inventory.users_changes(case, results.case_list(name).outdated.get(case.key, ()))
    if changed:
        since = f"since the trials in {results.path} were computed, {describe_changes(changed)}"
        warnings.warn(f"{since}; run the study again to renew them", stacklevel=3)


def dry_run_text(study: Study, pools: Pools) -> str:
    """What a dry run says."""
    pending = Inventory(ResultFolder(study.output).store, study.execution.import_path).pending(study.cases)
    return dry_run_report(study.cases, pending, study.execution, pools.local(study.execution), study.trial_bytes)
