"""A result folder's study.yaml: the studies that made its tables, in the order in which they ran."""

import shlex
import warnings
from collections.abc import Collection
from typing import Any

from ..config.study_file import STUDY_FILE, documents
from .files import write_text, yaml_text
from .folder import ResultFolder

_HEADER = (
    "# Written by csa-experiments, and replaced by the next run here. `csa-experiments run` on it reruns the study.\n"
)


def is_recorded(results: ResultFolder) -> bool:
    """A file of the same name may be the user's own."""
    path = results.path / STUDY_FILE
    return path.is_file() and path.read_bytes().startswith(_HEADER[:28].encode())


def recorded(results: ResultFolder) -> list[tuple[dict[str, Any], list[str]]]:
    """Each study, with the experiments whose tables it made."""
    covers = results.manifest().get("studies", [])
    try:
        found = documents(results.path / STUDY_FILE) if is_recorded(results) else []
    except ValueError:
        return []
    return list(zip(found, covers, strict=True)) if len(found) == len(covers) else []


def commands_without_a_study(results: ResultFolder) -> list[list[str]]:
    """The arguments of the commands, oldest first, that made tables which study.yaml does not account for."""
    covered = {name for _, names in recorded(results) for name in names}
    runs = [results.provenance(name)["runs"] for name in results.experiments() if name not in covered]
    if not all(runs):
        raise ValueError(f"{results.path} has no record of the study that made it; name a study file after the folder")
    commands = dict.fromkeys(run["command"] for run in sorted((each[-1] for each in runs), key=lambda run: run["date"]))
    return [shlex.split(command)[1:] for command in commands]


def record(results: ResultFolder, document: dict[str, Any], experiments: Collection[str]) -> None:
    """Add a study, and drop those whose tables have now all been replaced."""
    path = results.path / STUDY_FILE
    if path.exists() and not is_recorded(results):
        warnings.warn(f"{path} is yours, so it is left as it is, without this command's overrides", stacklevel=1)
        return
    earlier = [(each, [name for name in names if name not in experiments]) for each, names in recorded(results)]
    studies = [*(each for each in earlier if each[1]), (document, list(experiments))]
    write_text(path, _HEADER + "---\n".join(yaml_text(each, block=True) for each, _ in studies))
    results.note(studies=[names for _, names in studies])
