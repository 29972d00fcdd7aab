"""Read a study file, and write the one that reruns a study. docs/sweeps.md describes the format."""

import dataclasses
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml
from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from csa.text_files import decode, read_bytes
from csa.validation import choice, integer

from ..trials.settings import Settings
from .overrides import SYNONYMS, Axis, Options, as_text, parse, read_value, refuse_hydra_key, split_prefix
from .schema import GROUPS, HOW_TO_SHOW, NODES, RUN_KEYS
from .study import Request

STUDY_FILE = "study.yaml"
FORMAT_VERSION = 1
_MAX_BYTES = 20_000_000


def documents(path: Path) -> list[dict[str, Any]]:
    """The file's studies. Numbers such as 1e-3 are read as Hydra reads them, and a repeated key is an error."""
    text = decode(read_bytes(path, _MAX_BYTES), path, None).replace("\xa0", " ").expandtabs(4)
    try:
        nodes = [node for node in yaml.compose_all(text, yaml.SafeLoader) if node.tag != "tag:yaml.org,2002:null"]
        if not nodes or not all(isinstance(node, yaml.MappingNode) for node in nodes):
            raise ValueError("a study must be written as `key: value` entries, such as `experiment: diffusion`")
        found: Any = [OmegaConf.to_container(OmegaConf.create(yaml.serialize(node))) for node in nodes]
    except yaml.constructor.ConstructorError as error:
        raise ValueError(f"{path}: {error.problem}") from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        raise ValueError(f"{path}: line {line} is not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, OmegaConfBaseException, ValueError, RecursionError) as error:
        raise ValueError(f"{path}: {' '.join(str(error).split())}") from None
    return found


def read_study(path: Path, given: Request, default_output: str) -> list[Request]:
    """A request for each study in the file, with the overrides and options of `given`."""
    base = dataclasses.replace(given, file=path, multirun=True, default_output=default_output)
    found = documents(path)
    with base.file_in_errors():
        return [_request(document, base, path.parent) for document in found]


def _request(document: dict[str, Any], base: Request, folder: Path) -> Request:
    version = integer("format_version", document.pop("format_version", FORMAT_VERSION), 1)
    if version > FORMAT_VERSION:
        raise ValueError(f"it has format version {version}, newer than {FORMAT_VERSION}; upgrade christoffel-csa")
    command = choice("command", document.pop("command", "run"), {"run": "run", "reproduce": "reproduce"})
    modules, listed = document.pop("modules", None) or [], document.pop("config_dir", None)
    config_dir = base.config_dir
    if config_dir is None and listed is not None:
        config_dir = str(_folder(listed, folder))
        if not Path(config_dir).is_dir():
            raise ValueError(f"config_dir {listed} is not a folder; --config-dir names another")
    folders = tuple(_folder(each, folder) for each in (modules if isinstance(modules, list) else [modules]))
    return dataclasses.replace(base, command=command, config_dir=config_dir, modules=folders, keys=document)


def _folder(name: Any, beside: Path) -> Path:
    """Relative to the file. A result folder may have been moved, so the working folder is tried next."""
    from_here = Path(*(part for part in Path(str(name)).parts if part != ".."))
    return beside / str(name) if (beside / str(name)).is_dir() or not from_here.is_dir() else from_here


def _mapping(value: Any, what: str) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise ValueError(f"{what} must be written as `key: value` entries, not as {value!r}")
    return value


def _dotted(entries: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """`solver: {rtol: …}` as `solver.rtol`. A whole node, which has a name or a target, stays as it is."""
    for key, value in entries.items():
        is_node = isinstance(value, Mapping) and ("_target_" in value or "name" in value)
        if isinstance(value, Mapping) and not is_node and (not prefix or key in NODES):
            yield from _dotted(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}".strip(), value


def _axis(name: str, value: Any, options: Options, *, swept: bool) -> Axis:
    prefix, key = split_prefix(SYNONYMS.get(name, name))
    refuse_hydra_key(key)
    if not key:
        raise ValueError("a key is empty")
    if swept and isinstance(value, list):
        return Axis(key, tuple(value), prefix, swept=True)
    if isinstance(value, list) and key in GROUPS:
        raise ValueError(f"{key} takes one name; to run several, put `{key}: {value}` under `sweep:`")
    # Text is read as on the command line, except in a plug-in's own arguments and in paths.
    if isinstance(value, str) and value and (swept or ("." not in key and key != "output")):
        return parse(f"{prefix}{key}={value}", options)
    return Axis(key, (value,), prefix)


def axes_of(entries: Mapping[str, Any], options: Options) -> list[Axis]:
    """The keys of a study or of one of its `cases`, with those under `sweep`."""
    fixed = dict(_dotted({key: value for key, value in entries.items() if key not in ("sweep", "cases")}))
    swept = dict(_dotted(_mapping(entries.get("sweep") or {}, "sweep")))
    return [
        *(_axis(name, value, options, swept=False) for name, value in fixed.items()),
        *(_axis(name, value, options, swept=True) for name, value in swept.items()),
    ]


def cases_of(entries: Mapping[str, Any], options: Options) -> list[list[Axis]]:
    listed = entries.get("cases") or [{}]
    if not isinstance(listed, list) or any("cases" in _mapping(each, "each of the cases") for each in listed):
        raise ValueError("cases must be one list, of `key: value` entries")
    return [axes_of(each, options) for each in listed]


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


def study_document(request: Request, entries: dict[str, Any], output: Path, *, has_plug_ins: bool) -> dict[str, Any]:
    header: dict[str, Any] = {"format_version": FORMAT_VERSION}
    if request.command != "run":
        header["command"] = request.command
    if request.config_dir is not None:
        header["config_dir"] = _relative(request.config_dir, output)
    if has_plug_ins:
        folders = [_relative(folder, output) for folder in request.import_path]
        header["modules"] = [folder for folder in folders if folder not in (".", header.get("config_dir"))]
    return header | entries
