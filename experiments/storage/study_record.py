"""A result folder's study.yaml: the studies that made its tables, in the order in which they ran."""

import os
import re
import warnings
from collections.abc import Collection
from pathlib import Path
from typing import Any

from ..config.schema import UNRECORDED_KEYS
from ..config.study_file import STUDY_FILE, documents, relative_folder
from ..trials.objects import PREFIX
from ..trials.settings import digest
from .files import write_text, yaml_text
from .folder import ResultFolder

SOURCE = "source"  # The manifest's entry for the user's study file: its path from the folder, and its digest.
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


def study_of(results: ResultFolder, experiment: str) -> dict[str, Any] | None:
    """The study that made an experiment's tables, if it is recorded."""
    return next((document for document, names in read_studies(results) if experiment in names), None)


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


def note_source(results: ResultFolder, file: Path | None) -> None:
    """Record the user's file that a locked folder is now made from, if any. A rerun of its own copy changes nothing."""
    if file is None or file.resolve().drive != results.path.resolve().drive:
        results.note(**{SOURCE: None})
    elif file.resolve() != results.path.resolve() / STUDY_FILE:
        results.note(**{SOURCE: {"path": relative_folder(file, results.path), "digest": _entries_digest(file)}})


def edited_source(results: ResultFolder) -> Path | None:
    """The user's file that the folder was made from, if it is still there and its entries have changed."""
    source = results.manifest().get(SOURCE)
    if source is None:
        return None
    file = (results.path.resolve() / source["path"]).resolve()
    return file if file.is_file() and _entries_digest(file) != source["digest"] else None


def _entries_digest(file: Path) -> str | None:
    """Comments and keys such as `n_jobs` do not enter. None if the file is no valid YAML."""
    try:
        studies = documents(file)
    except ValueError:
        return None
    entries = [{str(key): _with_environment(repr(value)) for key, value in study.items()} for study in studies]
    return digest(
        [{key: each[key] for key in each if key.partition(".")[0] not in UNRECORDED_KEYS} for each in entries]
    )


def _with_environment(text: str) -> str:
    """The folder's own copy of a study has the values that ${oc.env:NAME} had, so a new value counts as an edit."""
    values = [os.environ.get(name, "") for name in re.findall(r"oc\.env:\s*(\w+)", text)]
    return "\n".join([text, *(value.replace(str(Path.cwd()), ".") for value in values)])
