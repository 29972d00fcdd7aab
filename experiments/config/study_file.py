"""Read a study file. docs/sweeps.md describes it."""

import dataclasses
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml
from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from csa.text_files import decode, read_bytes
from csa.validation import choice, integer

from .overrides import SYNONYMS, Axis, Options, parse, refuse_hydra_key, split_prefix
from .request import Request
from .schema import GROUPS, NODES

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
    with base.naming_its_file():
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
