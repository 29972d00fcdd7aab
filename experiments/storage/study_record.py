"""A result folder's study.yaml: the studies that made its tables, in the order in which they ran."""

import shlex
import warnings
from collections.abc import Collection
from typing import Any

from ..config.study_file import STUDY_FILE, documents
from ..trials.objects import PREFIX
from .files import write_text, yaml_text
from .folder import ResultFolder

_SIGNATURE = "# Written by csa-experiments"
_HEADER = f"{_SIGNATURE}, and replaced by the next run here. `csa-experiments run` on it reruns the study.\n"
_HEADER_WITH_OBJECTS = (
    f"{_SIGNATURE}, and replaced by the next run here. The study cannot be rerun from this file:\n"
    f"# each name that starts with `{PREFIX}` was an object in a notebook or script.\n"
)


def has_study_file(results: ResultFolder) -> bool:
    """Whether the folder has a study.yaml of ours. A file of that name may be the user's own."""
    path = results.path / STUDY_FILE
    return path.is_file() and path.read_bytes().startswith(_SIGNATURE.encode())


def read_studies(results: ResultFolder) -> list[tuple[dict[str, Any], list[str]]]:
    """Each study, with the experiments whose tables it made."""
    experiments = results.manifest().get("studies", [])
    try:
        studies = documents(results.path / STUDY_FILE) if has_study_file(results) else []
    except ValueError:
        return []
    return list(zip(studies, experiments, strict=True)) if len(studies) == len(experiments) else []


def commands_without_a_study(results: ResultFolder) -> list[list[str]]:
    """The arguments of the commands, oldest first, that made tables which study.yaml does not account for."""
    covered = {name for _, names in read_studies(results) for name in names}
    runs = [results.provenance(name)["runs"] for name in results.experiments() if name not in covered]
    if not all(runs):
        raise ValueError(f"{results.path} has no record of the study that made it; name a study file after the folder")
    latest_runs = sorted((each[-1] for each in runs), key=lambda run: run["date"])
    commands = dict.fromkeys(run["command"] for run in latest_runs)
    return [shlex.split(command)[1:] for command in commands]


def study_of(results: ResultFolder, experiment: str) -> dict[str, Any]:
    """The study that made an experiment's tables. Where none is recorded, the command or the cases stand in."""
    for document, experiments in read_studies(results):
        if experiment in experiments:
            return document
    if results.is_reproduction(experiment):
        words = shlex.split(results.last_command(experiment))
        return {"command": "reproduce", "overrides": [word for word in words if "=" in word]}
    return {"cases": [{"overrides": case.overrides} for case in results.cases(experiment)]}


def add_study(results: ResultFolder, document: dict[str, Any], experiments: Collection[str]) -> None:
    """Add a study, and drop those whose tables have now all been replaced."""
    path = results.path / STUDY_FILE
    if path.exists() and not has_study_file(results):
        warnings.warn(f"{path} is yours, so it is left as it is, without this command's overrides", stacklevel=1)
        return
    studies = []
    for earlier, names in read_studies(results):
        if remaining := [name for name in names if name not in experiments]:
            studies.append((earlier, remaining))
    studies.append((document, list(experiments)))
    text = "---\n".join(yaml_text(each, block=True) for each, _ in studies)
    write_text(path, (_HEADER_WITH_OBJECTS if PREFIX in text else _HEADER) + text)
    results.note(studies=[names for _, names in studies])
