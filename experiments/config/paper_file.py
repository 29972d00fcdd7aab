"""A paper: named methods, studies, figures and claims. A plain study file is a paper with one study, named ""."""

import dataclasses
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

import yaml

from csa.validation import check_choice, choice

from ..trials.plugins import as_list, without
from .study import Request
from .study_file import as_entries, documents, request_of

Entries = dict[str, dict[str, Any]]  # The methods, studies, figures or claims of a paper, by name.

MAIN_FOLDER = "."
PAPER_KEYS = ("title", "methods", "studies", "figures", "claims", "extension")
_NAME = re.compile(r"\w[\w-]*")  # A study's or figure's name is that of its folder or file.
_RESERVED_NAMES = ("figures", "styles")
_OF_THE_WHOLE_PAPER = ("output", "backend", "dry_run", "only_figure", "title")  # A study's own are not read.


@dataclass(frozen=True)
class Paper:
    """The parts of a paper. The other keys of its file hold for all its studies."""

    title: str = ""
    methods: Entries = field(default_factory=dict)
    studies: Entries = field(default_factory=lambda: {"": {}})
    figures: Entries = field(default_factory=dict)
    claims: Entries = field(default_factory=dict)
    extension: str | None = None  # The `_target_` of a subclass of `Extension`.

    @property
    def is_one_study(self) -> bool:
        """Whether it comes from a plain study file."""
        return list(self.studies) == [""]

    def folder(self, study: str) -> str:
        """Where a study's trials lie. Only a paper with an extension may put several studies into one folder."""
        return str(self.studies[study].get("folder") or study or MAIN_FOLDER)

    def own_folders(self) -> list[str]:
        """The studies that have an ordinary result folder to themselves."""
        return [name for name, entry in self.studies.items() if name and "folder" not in entry]


@contextmanager
def naming(entry: str) -> Iterator[None]:
    """Put the name of a paper's entry, such as `figures.main`, before a refusal."""
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{entry}: {error}") from None


def check_study(name: str, studies: Collection[str]) -> None:
    """Refuse the `study` of a panel or a claim, unless the paper has it."""
    if name not in studies and list(studies) == [""]:
        raise ValueError(f"there is no study {name!r}; leave out `study`, since the file has no `studies`")
    if name not in studies and not name:
        raise ValueError(f"name its `study`: one of {', '.join(studies)}")
    check_choice("study", name, dict.fromkeys(studies))


@cache
def built_in_paper() -> Paper:
    """The CSA paper, which `reproduce` runs."""
    path = Path(str(resources.files("csa_experiments.conf") / "paper.yaml"))
    return read_paper(yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)), path.parent)


def read_paper(document: Mapping[str, Any], folder: Path) -> Paper:
    """The paper in a document. A study that is given as a file's name is read from `folder`."""
    studies = document.get("studies")
    if isinstance(studies, Mapping):
        studies = {name: _study_entry(name, entry, folder) for name, entry in studies.items()}
    methods = _entries("methods", document.get("methods"))
    labels = {name: method_label(name, method) for name, method in methods.items()}
    if len(set(labels.values())) < len(labels):
        raise ValueError(f"methods: each needs a label of its own, and they have {', '.join(labels.values())}")
    claims = _entries("claims", document.get("claims"))
    for name, claim in claims.items():
        with naming(f"claims.{name}"):
            claims[name] = _with_labels(claim, labels)
    paper = Paper(
        title=str(document.get("title") or ""),
        methods=methods,
        studies=_entries("studies", studies) if "studies" in document else {"": {}},
        figures=_entries("figures", document.get("figures")),
        claims=claims,
        extension=document.get("extension"),
    )
    if not paper.studies:
        raise ValueError("studies names no study")
    for name, entry in paper.studies.items():
        if "folder" in entry and paper.extension is None:
            raise ValueError(f"studies.{name}: a study's folder has the study's name, so it takes no `folder`")
    return paper


def _with_labels(claim: Any, labels: Mapping[str, str]) -> Any:
    """In `of` and `over`, a method's name stands for its label."""
    if not isinstance(claim, Mapping):
        return claim
    sides = [key for key in ("of", "over") if labels and isinstance(claim.get(key), str)]
    named: dict[str, Any] = {key: {"label": choice("method", claim[key], labels)} for key in sides}
    if isinstance(claim.get("cases"), Mapping):
        named["cases"] = {name: _with_labels(case, labels) for name, case in claim["cases"].items()}
    return {**claim, **named}


def _study_entry(name: Any, entry: Any, folder: Path) -> Any:
    with naming(f"studies.{name}"):
        if isinstance(entry, str):
            if not (folder / entry).is_file():
                raise ValueError(f"there is no study file {folder / entry}")
            beside = str(Path(entry).parent)
            entry, *others = documents(folder / entry)
            if others:
                raise ValueError("its file holds several studies; give each a file or an entry of its own")
            entry["modules"] = [beside, *(f"{beside}/{each}" for each in as_list(entry.get("modules")))]
            if "config_dir" in entry:
                entry["config_dir"] = f"{beside}/{entry['config_dir']}"
        if isinstance(entry, Mapping) and (own := [key for key in ("studies", "figures", "claims") if key in entry]):
            raise ValueError(f"{own[0]} belong to the paper, and not to one of its studies")
    return entry


def _entries(key: str, value: Any) -> Entries:
    if not isinstance(value or {}, Mapping):
        raise ValueError(f"{key} must be written as `name: {{key: value, ...}}` entries, not as {value!r}")
    entries: Entries = {}
    for name, entry in (value or {}).items():
        if key in ("studies", "figures"):
            if not _NAME.fullmatch(str(name)) or (key == "studies" and name in _RESERVED_NAMES):
                raise ValueError(f"{key}.{name}: this cannot be the name of a file or folder here; choose another word")
            if str(name).casefold() in map(str.casefold, entries):
                raise ValueError(f"{key}.{name}: some systems cannot tell names apart that differ only in their case")
        entries[str(name)] = dict(as_entries(entry, f"{key}.{name}"))
    return entries


def method_label(name: str, method: Mapping[str, Any]) -> str:
    """What a method is called in figures and tables."""
    return str(method.get("label", name))


def study_request(request: Request, name: str, entry: Mapping[str, Any], methods: Entries, beside: Path) -> Request:
    """The request for one study, with a case for each of its methods. `beside` is the paper's own folder."""
    keys = without(entry, ("folder", "optional", "methods", *(_OF_THE_WHOLE_PAPER if name else ())))
    chosen = entry.get("methods", list(methods))
    if isinstance(chosen, Mapping):
        methods = _entries("methods", chosen)
    elif not isinstance(chosen, list):
        raise ValueError(f"methods must list some of the paper's methods, as in [{chosen}]")
    for each in chosen:
        check_choice("method", each, methods)
    if chosen:
        cases = keys.get("cases") or [{}]
        if not isinstance(cases, list) or not all(isinstance(case, Mapping) for case in cases):
            raise ValueError("cases must be one list, of `key: value` entries")
        keys["cases"] = [_with_method(case, each, methods[each]) for case in cases for each in chosen]
    if not name:
        return dataclasses.replace(request, keys=keys)
    return request_of(keys, dataclasses.replace(request, multirun=True), beside)


def _with_method(case: Mapping[str, Any], name: str, method: Mapping[str, Any]) -> dict[str, Any]:
    keys = without(method, ["style"]) | {"label": method_label(name, method)}
    if shared := sorted(keys.keys() & case.keys()):
        raise ValueError(
            f"both a case and the method {name} set {shared[0]}; with `methods: []` a study has only its own cases"
        )
    return {**case, **keys}
