"""Read a study file, and write the one that reruns a study. docs/sweeps.md describes the format."""

import dataclasses
import os
import re
import warnings
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml
from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from csa.text_files import decode, read_bytes
from csa.validation import choice, integer

from ..trials.plugins import as_list, escape_interpolations
from ..trials.settings import Settings
from .overrides import (
    SYNONYMS,
    Axis,
    GroupChoices,
    is_text,
    overlap,
    parse,
    refuse_hydra_key,
    split_prefix,
    value_at,
)
from .schema import GROUPS, NODE_GROUPS, UNRECORDED_KEYS
from .study import Request

STUDY_FILE = "study.yaml"
FORMAT_VERSION = 1
_MAX_BYTES = 20_000_000
_PLAIN_TEXT = ("output", "label")  # Commas and brackets mean nothing in these.
_FROM_OUTSIDE = re.compile(r"\$\{[\w.]+:")  # An interpolation such as ${oc.env:N}, which a rerun may not find again.


def documents(path: Path) -> list[dict[str, Any]]:
    """The file's studies. Numbers such as 1e-3 are read as Hydra reads them, and a repeated key is an error."""
    text = decode(read_bytes(path, _MAX_BYTES), path, None).replace("\xa0", " ").expandtabs(4)
    try:
        nodes = [node for node in yaml.compose_all(text, yaml.SafeLoader) if node.tag != "tag:yaml.org,2002:null"]
        if not nodes or not all(isinstance(node, yaml.MappingNode) for node in nodes):
            raise ValueError("a study must be written as `key: value` entries, such as `experiment: diffusion`")
        for node in nodes:
            _prepare(node, "", set())
        found: Any = [OmegaConf.to_container(OmegaConf.create(yaml.serialize(node))) for node in nodes]
    except yaml.constructor.ConstructorError as error:
        raise ValueError(f"{path}: {error.problem}") from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        raise ValueError(f"{path}: line {line} is not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, OmegaConfBaseException, ValueError, RecursionError) as error:
        raise ValueError(f"{path}: {' '.join(str(error).split())}") from None
    return found


def _prepare(node: yaml.Node, parent: str, seen: set[yaml.Node]) -> None:
    """Keep OmegaConf from misreading a node, which stands under the key `parent`."""
    if isinstance(node, yaml.ScalarNode) or node in seen:
        return
    seen.add(node)
    if isinstance(node, yaml.SequenceNode):
        for child in node.value:
            _prepare(child, parent, seen)
        return
    # It notices only the repeated keys that are text. To Python, 1, 1.0 and true are one key.
    numbers = [key for key, _ in node.value if key.tag.endswith((":int", ":float", ":bool"))]
    if len({yaml.safe_load(yaml.serialize(key)) for key in numbers}) < len(numbers):
        raise ValueError(f"found a duplicate key among {', '.join(key.value for key in numbers)}")
    for position, (key, value) in enumerate(node.value):
        name = split_prefix(str(key.value))[1]
        is_scalar = isinstance(value, yaml.ScalarNode) and not value.tag.endswith(":null")
        if is_scalar and is_text(name if "." in name else f"{parent}.{name}", value.value):  # Or 007 would be 7.
            node.value[position] = key, yaml.ScalarNode("tag:yaml.org,2002:str", value.value, style='"')
        _prepare(value, name, seen)


def expand_study_file(request: Request) -> list[Request]:
    """The request itself or, if it names a study file or a result folder, a request for each study in that."""
    files = [text for text in request.overrides if isinstance(text, str) and _is_study_file(text)]
    if not files:
        return [request]
    if len(files) > 1:
        raise ValueError(f"give one study file, not {' and '.join(files)}")
    keys = [text for text in request.overrides if text not in files]
    return read_study(Path(files[0]), dataclasses.replace(request, overrides=keys))


def _is_study_file(text: str) -> bool:
    if "=" in text or text.startswith("~"):
        return text.endswith((".yaml", ".yml")) and Path(text).is_file()
    return text.lower().endswith((".yaml", ".yml")) or Path(text).exists()


def read_study(path: Path, given: Request) -> list[Request]:
    """A request for each study in a file, or in a result folder's own, with the overrides and options of `given`."""
    if path.is_dir():
        path /= STUDY_FILE
    base = dataclasses.replace(given, file=path, multirun=True)
    found = documents(path)
    with base.file_in_errors():
        return [request_of(document, base, path.parent) for document in found]


def request_of(document: dict[str, Any], base: Request, folder: Path) -> Request:
    """The request for one study, whose folders are relative to `folder`."""
    version = integer("format_version", document.pop("format_version", FORMAT_VERSION), 1)
    if version > FORMAT_VERSION:
        raise ValueError(f"it has format version {version}, newer than {FORMAT_VERSION}; upgrade christoffel-csa")
    command = choice("command", document.pop("command", "run"), {"run": "run", "reproduce": "reproduce"})
    modules = (*named_folders(document.pop("modules", None), folder), *base.modules)
    listed = document.pop("config_dir", None)
    config_dir = base.config_dir
    if config_dir is None and listed is not None:
        config_dir = str(_folder(listed, folder))
        if not Path(config_dir).is_dir():
            raise ValueError(f"config_dir {listed} is not a folder; --config-dir names another")
    return dataclasses.replace(base, command=command, config_dir=config_dir, modules=modules, keys=document)


def folders_of(document: Mapping[str, Any], beside: Path) -> list[str]:
    """The folders with the user's groups and modules that a study names, as far as they exist."""
    folders = [folder for key in ("config_dir", "modules") for folder in named_folders(document.get(key), beside)]
    return [str(folder.resolve()) for folder in folders if folder.is_dir()]


def named_folders(names: Any, beside: Path) -> list[Path]:
    """Those of a file's `config_dir` or `modules`, which is a name, a list of names or None."""
    return [_folder(name, beside) for name in as_list(names) if name]


def _folder(name: Any, beside: Path) -> Path:
    """Relative to the file. A result folder may have been moved, so the working folder is tried next."""
    from_here = Path(*(part for part in Path(str(name)).parts if part != ".."))
    from_file = beside / str(name)
    return from_here if from_here.is_dir() and not from_file.is_dir() else from_file


def as_entries(value: Any, what: str) -> Mapping[str, Any]:
    """`value`, if it is a mapping."""
    if not isinstance(value, Mapping):
        raise ValueError(f"{what} must be written as `key: value` entries, not as {value!r}")
    return value


def _dotted(entries: Mapping[str, Any], prefix: str = "", *, swept: bool = False) -> Iterator[tuple[str, Any]]:
    """`solver: {rtol: …}` as `solver.rtol`.

    A whole node, which has a name or a target, stays as it is. So does a node's argument, unless it is under `sweep`.
    """
    for key, value in entries.items():
        name = f"{prefix}{key}".strip()
        has_inner_keys = isinstance(value, Mapping) and len(value) > 0
        is_whole_node = has_inner_keys and ("_target_" in value or "name" in value)
        holds_keys = (not prefix or key in NODE_GROUPS) if swept else re.fullmatch(r"[^.]+|\+*challenger\.\w+", name)
        if has_inner_keys and holds_keys and not is_whole_node:
            yield from _dotted(value, f"{name}.", swept=swept)
        else:
            yield name, value


def _axis(name: str, value: Any, group_choices: GroupChoices, *, swept: bool) -> Axis:
    prefix, key = split_prefix(SYNONYMS.get(name, name))
    refuse_hydra_key(key)
    if not key:
        raise ValueError("a key is empty")
    if swept and isinstance(value, list):
        return Axis(key, tuple(value), prefix, swept=True)
    if isinstance(value, list) and key in GROUPS:
        raise ValueError(f"{key} takes one name; to run several, put `{key}: {value}` under `sweep:`")
    # Text is read as on the command line, except in a plug-in's own arguments.
    if isinstance(value, str) and value and (swept or ("." not in key and key not in _PLAIN_TEXT)):
        return parse(f"{prefix}{key}={value}", group_choices)
    return Axis(key, (value,), prefix)


def axes_of(entries: Mapping[str, Any], group_choices: GroupChoices) -> list[Axis]:
    """The keys of a study or of one of its `cases`, then those under `sweep`, then its `overrides`."""
    own_keys = {key: value for key, value in entries.items() if key not in ("sweep", "cases", "overrides")}
    fixed = list(_dotted(own_keys))
    swept = list(_dotted(as_entries(entries.get("sweep") or {}, "sweep"), swept=True))
    for name, count in Counter(name for name, _ in (*fixed, *swept)).items():
        if count > 1:
            which = "under `sweep`" if name in dict(swept) else "last"
            warnings.warn(f"the study file gives {name} twice; what it gives {which} overrules the other", stacklevel=1)
    texts = entries.get("overrides") or []
    if not isinstance(texts, list) or not all(isinstance(text, str) for text in texts):
        raise ValueError("overrides must be a list of `key=value` texts, as on the command line")
    return [
        *(_axis(name, value, group_choices, swept=False) for name, value in dict(fixed).items()),
        *(_axis(name, value, group_choices, swept=True) for name, value in dict(swept).items()),
        *(parse(text, group_choices) for text in texts),
    ]


def cases_of(entries: Mapping[str, Any], group_choices: GroupChoices) -> list[list[Axis]]:
    """The axes of each entry of `cases`. A study without that key has one empty entry."""
    listed = entries.get("cases") or [{}]
    if not isinstance(listed, list) or any("cases" in as_entries(each, "each of the cases") for each in listed):
        raise ValueError("cases must be one list, of `key: value` entries")
    return [axes_of(each, group_choices) for each in listed]


def entries_of(axes: Sequence[Axis], configs: Sequence[Settings] = ()) -> dict[str, Any]:
    """The inverse of `axes_of`, for the keys that are recorded. `configs` are what the axes resolved to."""
    recorded = [axis for axis in axes if axis.root not in UNRECORDED_KEYS]
    fixed, sweep = {}, {}
    in_order: list[str] = []
    for position, axis in enumerate(_with_environment_values(each, configs) for each in recorded):
        is_swept = len(axis.values) > 1
        # A mapping cannot repeat a key, and it keeps no order between the swept keys and the others.
        follows = any(axis.key == each.key or overlap(axis, each) for each in recorded[:position])
        would_be_reordered = is_swept and bool(in_order)
        would_be_misread = not is_swept and not _round_trips(axis)
        if follows or would_be_reordered or would_be_misread:
            in_order.append(str(axis))
        elif is_swept:
            sweep[axis.prefix + axis.key] = list(axis.values)
        else:
            fixed[axis.prefix + axis.key] = axis.value
    return fixed | {key: value for key, value in {"sweep": sweep, "overrides": in_order}.items() if value}


def _round_trips(axis: Axis) -> bool:
    """Whether `key: value` is read back as this axis. The text "a,b", for one, would be read as a sweep."""
    try:
        read_back = axes_of({axis.prefix + axis.key: axis.value}, lambda group: [])
    except ValueError:
        return False
    return [str(each) for each in read_back] == [str(axis)]


def _with_environment_values(axis: Axis, configs: Sequence[Settings]) -> Axis:
    """The axis with the values that the environment gave, where all cases agree on them."""

    def pinned(key: str, value: Any) -> Any:
        if not configs or not _FROM_OUTSIDE.search(str(value)):
            return value
        if isinstance(value, dict):
            return {name: pinned(f"{key}.{name}", inner) for name, inner in value.items()}
        resolved = [value_at(config, key) for config in configs]
        agreed = resolved[0] is not None and all(each == resolved[0] for each in resolved)
        is_in_working_folder = f"{Path.cwd()}{os.sep}" in str(resolved[0])  # It must follow a copy of that folder.
        return escape_interpolations(resolved[0]) if agreed and not is_in_working_folder else value

    return dataclasses.replace(axis, values=tuple(pinned(axis.key, value) for value in axis.values))


def relative_folder(folder: str | Path, output: Path) -> str:
    """The path that leads from `output` to this folder or file."""
    try:
        return Path(os.path.relpath(Path(folder).resolve(), output.resolve())).as_posix()
    except ValueError:  # It lies on another drive.
        return Path(folder).resolve().as_posix()


def study_document(request: Request, entries: dict[str, Any], output: Path, *, has_plugins: bool) -> dict[str, Any]:
    """The study file for the folder `output`: these entries, and where the user's groups and modules lie."""
    header: dict[str, Any] = {"format_version": FORMAT_VERSION}
    if request.command != "run":
        header["command"] = request.command
    if request.config_dir is not None:
        header["config_dir"] = relative_folder(request.config_dir, output)
    if has_plugins:
        folders = [relative_folder(folder, output) for folder in request.import_path]
        header["modules"] = [folder for folder in folders if folder not in (".", header.get("config_dir"))]
    return header | entries
