"""A result folder's study.yaml: the studies that made its tables, in the order in which they ran."""

import warnings
from collections.abc import Collection
from typing import Any

from ..studies.study_file import STUDY_FILE, documents
from .files import write_text, yaml_text
from .results import Results

_HEADER = (
    "# Written by csa-experiments, and replaced by the next run here. `csa-experiments run` on it reruns the study.\n"
)


def is_recorded(results: Results) -> bool:
    """A file of the same name may be the user's own."""
    path = results.path / STUDY_FILE
    return path.is_file() and path.read_bytes().startswith(_HEADER[:28].encode())


def recorded(results: Results) -> list[tuple[dict[str, Any], list[str]]]:
    """Each study, with the experiments whose tables it made."""
    covers = results.manifest().get("studies", [])
    try:
        found = documents(results.path / STUDY_FILE) if is_recorded(results) else []
    except ValueError:
        return []
    return list(zip(found, covers, strict=True)) if len(found) == len(covers) else []


def record(results: Results, document: dict[str, Any], experiments: Collection[str]) -> None:
    """Add a study, and drop those whose tables have now all been replaced."""
    path = results.path / STUDY_FILE
    if path.exists() and not is_recorded(results):
        warnings.warn(f"{path} is yours, so it is left as it is, without this command's overrides", stacklevel=1)
        return
    earlier = [(each, [name for name in names if name not in experiments]) for each, names in recorded(results)]
    studies = [*(each for each in earlier if each[1]), (document, list(experiments))]
    write_text(path, _HEADER + "---\n".join(yaml_text(each, block=True) for each, _ in studies))
    results.note(studies=[names for _, names in studies])
