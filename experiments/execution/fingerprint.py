"""A fingerprint: the digest of each thing that decides a result. A stored trial is reused only while all of them hold.

Some entries follow from the settings alone: the modules that the kind and the plug-ins import, the libraries' versions,
environment variables, and the paths under `_depends_`. A worker adds each `Dependency` that it saw the task use.
"""

import hashlib
import importlib
import os
import platform
import re
import sys
import uuid
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from fnmatch import fnmatchcase
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np

from ..config.study import Case
from ..storage.store import Fingerprint
from ..trials.kind import current_target
from ..trials.objects import references_in, snapshots_in
from ..trials.plugins import DEPENDS, IGNORE
from ..trials.settings import Settings, digest
from .sources import NUMERICAL_LIBRARIES, Finder, is_ours

MISSING = "missing"  # The digest of a file that does not exist.
_NAMES_SHOWN = 4
_VARIABLE = "the variable "
_DECLARED = "the path "
_ON_A_WORKER = "a file on a worker"
# Variables that say where or as whom a job runs. They differ between workers, or must leave no trace in a folder.
_UNRECORDED_VARIABLES = re.compile(
    r"(SLURM|PBS|LSB|SGE|DASK|NUMBA|CSA|XDG|PYTEST|SSH)_.*|.*(_THREADS|TOKEN|SECRET|PASSWORD|_KEY)"
    r"|(LD_LIBRARY_|PYTHON)?PATH|HOME|PWD|USER|LOGNAME|HOSTNAME|TMPDIR|TMP|TEMP|TERM|DISPLAY|CUDA_VISIBLE_DEVICES|_"
)

# A model whose first value is off is run this often in all. It has changed if it is off by many times its own scatter.
_PROBE_RUNS = 4
_SCATTER_FACTOR = 30.0


class Use(StrEnum):
    """How a task used a thing."""

    CODE = "code"  # It ran a file that no import statement names.
    FILE = "file"  # It read a file.
    LISTING = "listing"  # It listed a folder. The path ends in a pattern such as *.csv.
    CWD_ALIAS = "twin"  # It read a file by an absolute path, which it may have built from the working folder.
    PROGRAM = "program"  # It ran a program or compiled code, whose own reading cannot be seen.
    PROBE = "probe"  # It was scored on a test set. The digest is the model's value at the probe point.


@dataclass(frozen=True)
class Dependency:
    """Names a used file in a way that stays true when the project is moved or copied."""

    use: Use
    root: str = ""  # The path starts beside "module NAME", beside the file of "setting KEY", or in the working folder.
    path: str = ""

    def __str__(self) -> str:
        return f"{self.use}|{self.root}|{self.path}"

    @classmethod
    def parse(cls, text: str) -> "Dependency | None":
        """None for an entry that follows from the settings."""
        parts = text.split("|", 2)
        return cls(Use(parts[0]), *parts[1:]) if len(parts) == 3 and parts[0] in tuple(Use) else None


PROGRAM = str(Dependency(Use.PROGRAM))
PROBE = str(Dependency(Use.PROBE))


def traced_entries(fingerprint: Fingerprint) -> dict[str, str]:
    """The entries that a worker added."""
    return {name: value for name, value in fingerprint if Dependency.parse(name)}


def merge_entries(first: dict[str, str], second: dict[str, str]) -> dict[str, str]:
    """The entries of both. One on which they disagree gets a digest that never holds."""
    return first | {name: value if first.get(name, value) == value else "varies" for name, value in second.items()}


def strings_of(value: Any, key: str = "") -> Iterator[tuple[str, str]]:
    """Each string in nested settings, with its dotted key."""
    if isinstance(value, str):
        yield key, value
    elif isinstance(value, dict | list):
        for name, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from strings_of(inner, f"{key}.{name}" if key else str(name))


def strings_under(reserved: str, settings: Settings) -> list[str]:
    """The strings under every key of this name."""
    return [text for key, text in strings_of(settings) if reserved in key.split(".")]


def file_digest(path: Path) -> str:
    """Of a regular file's bytes."""
    try:
        if not path.is_file():
            return MISSING
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()[:16]
    except OSError:
        return MISSING


def listing_digest(pattern: Path) -> str:
    """Of the names of the files that match."""
    return digest(sorted(path.name for path in pattern.parent.glob(pattern.name) if not path.name.startswith(".")))


def agree_to_rounding(first: float, second: float) -> bool:
    """Whether two values of a model differ by no more than another CPU's rounding, in the precision that they have."""
    with np.errstate(over="ignore"):
        is_single = all(float(np.float32(value)) == value for value in (first, second))
    return bool(np.isclose(first, second, rtol=1e-5 if is_single else 1e-10, atol=0))


def has_changed(run_model: Callable[[], float], stored: float) -> bool:
    """Whether a model no longer gives a stored value, and not merely because it is random."""
    first = run_model()
    if agree_to_rounding(first, stored):
        return False
    values = [first, *(run_model() for _ in range(_PROBE_RUNS - 1))]
    return bool(abs(first - stored) > _SCATTER_FACTOR * np.ptp(values))


def describe_changes(names: Sequence[str]) -> str:
    """These entries, in a few words for the user."""
    shown = []
    only_code = True
    for name in set(names) - {PROBE} or names:  # New test values go without saying, if there is another cause.
        dependency = Dependency.parse(name)
        only_code &= dependency.use is Use.CODE if dependency else not name.startswith((_VARIABLE, _DECLARED))
        if dependency is None:
            shown.append(name)
        elif dependency.use is Use.PROBE:
            shown.append("the model's test values")
        else:
            shown.append(f"./{dependency.path}" if dependency.use is Use.CODE else dependency.path)
    shown = sorted(set(shown))
    more = f" and {len(shown) - _NAMES_SHOWN} more" if len(shown) > _NAMES_SHOWN else ""
    return f"{'the code has' if only_code else 'the data have'} changed ({', '.join(shown[:_NAMES_SHOWN])}{more})"


def comparable_entries(fingerprint: Fingerprint, case: Case) -> dict[tuple[str, str], str]:
    """The entries of a trial, each qualified so that it means the same in all cases of any result folder."""
    entries = {}
    for name, value in fingerprint:
        dependency = Dependency.parse(name) or Dependency(Use.CODE)
        if dependency.use is Use.CWD_ALIAS or name == _ON_A_WORKER:
            continue
        meaning: Any = None
        if dependency.use is Use.PROBE:
            meaning = case.experiment.kind.shared_settings(case.settings)
        elif dependency.root.startswith("setting "):
            meaning = dict(strings_of(case.settings)).get(dependency.root.removeprefix("setting "))
        elif name.startswith(_DECLARED):
            meaning = strings_under(DEPENDS, case.settings)
        entries[name, digest(meaning)] = value
    return entries


def entries_agree(name: str, first: str, second: str) -> bool:
    """Whether two digests of one entry stand for the same thing."""
    return agree_to_rounding(float(first), float(second)) if name == PROBE else first == second


class CodeFingerprint:
    """The code and data as this process finds them. Each file is read once."""

    def __init__(self, import_path: Sequence[str]) -> None:
        importlib.invalidate_caches()
        self.finder = Finder([*sys.path, *import_path])
        self.working_folder = Path.cwd()
        self._import_path = import_path
        self._environment = dict(os.environ)
        self._digests: dict[tuple[Use, Path], str] = {}
        self._versions: dict[str, str] = {}
        self._of_targets: dict[tuple[str, ...], dict[str, str]] = {}
        self._token = uuid.uuid4().hex[:8]

    def modules(self, kind_target: str, settings: Settings) -> dict[str, Path]:
        """The modules, ours and the user's, that the kind and the settings' targets import."""
        closures = [self.finder.closure(target) for target in _targets(kind_target, settings)]
        return {name: path for closure in closures for name, path in closure.modules.items()}

    def expected(self, kind_target: str, settings: Settings) -> dict[str, str]:
        """The entries that follow from the settings."""
        targets = tuple(_targets(kind_target, settings))
        if targets not in self._of_targets:
            self._of_targets[targets] = self._code_entries(kind_target, settings)
        entries = dict(self._of_targets[targets])
        for text in dict.fromkeys(strings_under(DEPENDS, settings)):
            name = _DECLARED + Path(text).name
            entries[name] = digest([entries.get(name), self._declared_digest(text)])
        return without_ignored(entries, settings)

    def _code_entries(self, kind_target: str, settings: Settings) -> dict[str, str]:
        """Those that follow from the targets alone."""
        entries = {"the version of Python": ".".join(platform.python_version_tuple()[:2])}
        closures = [self.finder.closure(target) for target in _targets(kind_target, settings)]
        for library in set(NUMERICAL_LIBRARIES.values()).union(*(closure.libraries for closure in closures)):
            if library not in self._versions:
                self._versions[library] = metadata.version(library)
            entries[f"the version of {library}"] = self._versions[library]
        variables: set[str] = set()
        for reference, snapshot in snapshots_in(settings).items():
            entries[reference] = snapshot.digest
            variables.update(snapshot.variables)
        for name, path in self.modules(kind_target, settings).items():
            source = self.finder.source(path)
            entries[name] = source.digest
            variables.update(() if is_ours(name) else source.variables)
        for variable in variables & self._environment.keys():
            if not _UNRECORDED_VARIABLES.fullmatch(variable):
                entries[_VARIABLE + variable] = digest(self._environment[variable])
        return entries

    def find_file(self, text: str) -> Path:
        """The file that a setting names. A relative name is looked for wherever the user's modules are."""
        folders = [*self._import_path, str(self.working_folder)]
        places = [Path(os.path.abspath(Path(folder, text))) for folder in folders]
        return next(filter(os.path.exists, places), places[-1])

    def _declared_digest(self, text: str) -> list[Any]:
        path = self.find_file(os.path.expanduser(text))
        if not os.path.exists(path):
            raise ValueError(f"{DEPENDS} names {text}, which does not exist")
        inside = [each.relative_to(path) for each in sorted(path.rglob("*")) if each.is_file()]
        kept = [each for each in inside if not any(part.startswith((".", "__pycache__")) for part in each.parts)]
        return [(each.as_posix(), self._digest(Use.FILE, path / each)) for each in (Path(), *kept)]

    def _digest(self, use: Use, path: Path) -> str:
        if use is Use.CODE:
            return self.finder.source(path).digest if path.is_file() else MISSING
        if self._digests.get((use, path), MISSING) == MISSING:  # A model may since have made the file.
            self._digests[use, path] = listing_digest(path) if use is Use.LISTING else file_digest(path)
        return self._digests[use, path]

    def _present_digest(self, dependency: Dependency, settings: Settings) -> str:
        root_type, _, name = dependency.root.partition(" ")
        beside: Path | None = self.working_folder / "_"
        if root_type == "module":
            beside = self.finder.file(name)
        elif root_type == "setting":
            beside = next((self.find_file(text) for key, text in strings_of(settings) if key == name), None)
        if beside is None:
            return MISSING
        path = (
            Path(dependency.path).expanduser() if dependency.path.startswith("~/") else beside.parent / dependency.path
        )
        return self._digest(dependency.use, path)

    def holds(self, name: str, value: str, settings: Settings) -> bool:
        """Whether an entry that a worker added is still true, as far as files can tell."""
        dependency = Dependency.parse(name)
        if dependency is None or dependency.use in (Use.PROGRAM, Use.PROBE):
            return True
        present = self._present_digest(dependency, settings)
        return present == value or (dependency.use is Use.CWD_ALIAS and present == MISSING)

    def stale_entries(self, fingerprint: Fingerprint, kind_target: str, settings: Settings) -> list[str]:
        """The names of the entries that no longer hold."""
        then = without_ignored(dict(fingerprint), settings)
        now = self.expected(kind_target, settings)
        differing = [name for name in then if now.get(name, then[name]) != then[name]]
        if then.get(_ON_A_WORKER) != self._token:  # Else `verified` has seen it, in this very run.
            differing += [name for name in then if not self.holds(name, then[name], settings)]
        # A module that only one side has was usually imported, or dropped, by another that differs.
        one_sided = [name for name in then.keys() ^ now.keys() if not Dependency.parse(name)]
        return differing or [name for name in one_sided if then.get(name) != self._token]

    def verified(self, fingerprint: Fingerprint, kind_target: str, settings: Settings) -> Fingerprint:
        """A worker's fingerprint, for the store. It is an error if the worker had other code or data than we have."""
        unseen = set()
        for name, value in fingerprint:
            dependency = Dependency.parse(name)
            if dependency is None or self.holds(name, value, settings):
                continue
            if dependency.use is Use.LISTING or self._present_digest(dependency, settings) == MISSING:
                unseen.add(name)
        visible = tuple(each for each in fingerprint if each[0] not in unseen)
        if changed := self.stale_entries(visible, kind_target, settings):
            raise ValueError(
                f"a worker has other code or data than this command: {describe_changes(changed)}. If that happened "
                "during the run, run again; on a cluster, give the workers the same files, versions and variables. "
                f"List a file or variable that decides no result under the plug-in's {IGNORE}"
            )
        # A file that only the worker has cannot be verified later, so this fingerprint holds for this run alone.
        return (*fingerprint, (_ON_A_WORKER, self._token)) if unseen else fingerprint


def _targets(kind_target: str, settings: Settings) -> list[str]:
    return [current_target(kind_target), *strings_under("_target_", settings), *references_in(settings)]


def without_ignored(entries: dict[str, str], settings: Settings) -> dict[str, str]:
    """The entries without the files and variables that a pattern under `_ignore_` matches."""
    patterns = strings_under(IGNORE, settings)

    def is_ignored(name: str) -> bool:
        dependency = Dependency.parse(name)
        if dependency is not None:
            tails = [f"*/{pattern.removeprefix('./')}" for pattern in patterns]
            return any(fnmatchcase(f"/{dependency.path}", tail) for tail in tails)
        return any(fnmatchcase(name, _VARIABLE + pattern) for pattern in patterns)

    return {name: value for name, value in entries.items() if not is_ignored(name)} if patterns else entries
