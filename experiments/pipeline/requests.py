"""From a command's arguments, or from a result folder, to requests."""

import dataclasses
import warnings
from pathlib import Path

from ..config.schema import unknown_key
from ..config.study import Request
from ..config.study_file import STUDY_FILE, folders_of, read_study
from ..execution.backends import open_pools
from ..execution.fingerprint import describe_changes
from ..execution.inventory import Inventory
from ..storage import study_record
from ..storage.files import yaml_text
from ..storage.folder import ResultFolder
from ..trials.settings import Settings
from .plan import PaperPlanner, with_default_profile
from .planner import planner_for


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
    configs: list[Settings] = []
    with request.file_in_errors(), open_pools(request.import_path) as pools:
        is_built_in = request.command == "reproduce"
        for each in [with_default_profile(request)] if is_built_in else PaperPlanner(request, pools).requests():
            with planner_for(each, pools) as planner:
                composed = map(planner.composer.compose, planner.points())
                configs += map(planner.composer.resolve, composed) if resolved else composed
    if key is not None and not all(key in config for config in configs):
        raise unknown_key(key, sorted(configs[0]))
    return "---\n".join(yaml_text(config if key is None else config[key]) for config in configs)


def warn_if_outdated(results: ResultFolder) -> None:
    """Warn if the user's code or data, as far as they can be found from here, are not those behind the tables."""
    folders = [folder for study, _ in study_record.read_studies(results) for folder in folders_of(study, results.path)]
    changed = set()
    for folder in (results, *results.subfolders()):
        inventory = Inventory(folder.store, [*folders, str(results.path.resolve())])
        for name in filter(folder.has_store, folder.experiments()):
            for case in folder.cases(name):
                changed |= inventory.users_changes(case, folder.case_list(name).outdated.get(case.key, ()))
    if changed:
        since = f"since the trials in {results.path} were computed, {describe_changes(changed)}"
        warnings.warn(f"{since}; run the study again to renew them", stacklevel=3)
