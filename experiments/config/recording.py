"""Write a study down as the document that reruns it."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..trials.settings import Settings
from .overrides import Axis, as_text, read_value
from .request import Request
from .schema import HOW_TO_SHOW, RUN_KEYS
from .study_file import FORMAT_VERSION

_FROM_OUTSIDE = re.compile(r"\$\{[\w.]+:")  # An interpolation such as ${oc.env:N}, which a rerun may not find again.


def _pinned(key: str, value: Any, configs: Sequence[Settings]) -> Any:
    """The value that the environment gave, if all cases agree on it."""
    if not _FROM_OUTSIDE.search(str(value)):
        return value
    found: list[Any] = list(configs)
    for part in key.split("."):
        found = [each.get(part) if isinstance(each, dict) else None for each in found]
    return found[0] if found[0] is not None and all(each == found[0] for each in found) else value


def entries_of(axes: Sequence[Axis], configs: Sequence[Settings]) -> dict[str, Any]:
    """The inverse of `axes_of`. Keys that say how to run are left out, since they may hold a host's name."""
    fixed, swept = {}, {}
    for axis in axes:
        if axis.root in RUN_KEYS and axis.root not in HOW_TO_SHOW:
            continue
        if len(axis.values) > 1:
            swept[axis.prefix + axis.key] = list(axis.values)
            continue
        value = _pinned(axis.key, axis.values[0], configs)
        if isinstance(value, str) and "." not in axis.key and read_value(value) != value:
            value = as_text(value)
        fixed[axis.prefix + axis.key] = value
    return fixed | {"sweep": swept} if swept else fixed


def _relative(folder: str, output: Path) -> str:
    try:
        return Path(os.path.relpath(Path(folder).resolve(), output.resolve())).as_posix()
    except ValueError:  # It lies on another drive.
        return Path(folder).resolve().as_posix()


def document(request: Request, entries: dict[str, Any], output: Path, *, has_plug_ins: bool) -> dict[str, Any]:
    header: dict[str, Any] = {"format_version": FORMAT_VERSION}
    if request.command != "run":
        header["command"] = request.command
    if request.config_dir is not None:
        header["config_dir"] = _relative(request.config_dir, output)
    if has_plug_ins:
        folders = [_relative(folder, output) for folder in request.import_path]
        header["modules"] = [folder for folder in folders if folder not in (".", header.get("config_dir"))]
    return header | entries
