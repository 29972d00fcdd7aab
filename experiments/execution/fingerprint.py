"""A fingerprint: the digest of each thing that decides a result. A stored trial is reused only while all of them hold.

Most entries follow from the settings: our code, the user's code, the libraries' versions, environment variables, and
the paths under `_depends_`. A worker adds the files that it saw the plug-ins read.
"""

import importlib
import os
import platform
import re
import sys
from collections.abc import Collection, Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from functools import cache, partial
from importlib import metadata
from pathlib import Path
from typing import Any

from ..storage.digests import MISSING, code_digest, file_digest
from ..trials.objects import snapshots_in
from ..trials.plugins import DEPENDS, IGNORE, find_file, strings_under, targets_in
from ..trials.settings import Settings, digest
from .sources import NUMERICAL_LIBRARIES, Code, Finder

Entries = dict[str, str]  # A fingerprint: for the name of each thing, its digest.

OUR_CODE = "christoffel-csa"
VERSION = "the version of "
VARIABLE = "the variable "
DECLARED = "the path "
# The entries that a worker adds start with one of these.
FILE = "file||"  # A file that was read.
LISTING = "listing||"  # A folder that was listed. The name ends in a pattern such as *.csv.
UNSEEN = "unseen||"  # A file that may be an input, but whose reading cannot be followed.
OUTPUT = "output||"  # A file that turned out to be none.
PROGRAM = "program||"  # The key of a plug-in that ran a program or compiled code.
PROBE = "probe||"  # The model's value at the probe point, in the test set that a trial was scored on.

_NAMES_SHOWN = 4
_READS_ENVIRONMENT = {"environ", "getenv", "expandvars"}
_OF_THE_MACHINE = re.compile(r".*_THREADS|(LD_LIBRARY_|PYTHON)?PATH|HOME|PWD|TMPDIR|TMP|TEMP|TERM|DISPLAY|_")
# These may decide a result, but they differ between the workers of a run, or must leave no trace in a folder.
_NOT_RECORDED = re.compile(
    r"(SLURM|PBS|LSB|SGE|DASK|NUMBA|XDG|SSH)_.*|.*(TOKEN|SECRET|PASSWORD|_KEY)|USER|LOGNAME|HOSTNAME|CUDA_VISIBLE_DEVICES"
)


def traced_entries(entries: Entries) -> Entries:
    """Those that a worker added."""
    return {name: value for name, value in entries.items() if "||" in name}


def merge_entries(first: Entries, second: Entries) -> Entries:
    """The entries of both. One on which they disagree gets a digest that never holds."""
    return first | {name: value if first.get(name, value) == value else "varies" for name, value in second.items()}


def has_key(reserved: str, node: Any) -> bool:
    """Whether a key such as `_depends_` has a value, even an empty list, anywhere in nested settings."""
    if not isinstance(node, dict):
        return False
    return node.get(reserved) not in (None, False) or any(has_key(reserved, inner) for inner in node.values())


def without_ignored(entries: Entries, settings: Settings) -> Entries:
    """The entries without the files and variables that a pattern under `_ignore_` matches."""
    patterns = strings_under(IGNORE, settings)
    tails = [f"*/{pattern.removeprefix('./')}" for pattern in patterns]

    def is_ignored(name: str) -> bool:
        if name.startswith((FILE, LISTING, UNSEEN)):
            return any(fnmatchcase(f"/{name.partition('||')[2]}", tail) for tail in tails)
        return any(fnmatchcase(name, VARIABLE + pattern) for pattern in patterns)

    return {name: value for name, value in entries.items() if not is_ignored(name)} if patterns else entries


def blind_spots(entries: Entries, settings: Settings) -> Iterator[str]:
    """What a result may depend on, though its fingerprint does not follow it."""
    for name in without_ignored(entries, settings):
        subject = name.partition("||")[2]
        if name.startswith(PROGRAM) and not has_key(DEPENDS, settings.get(subject, settings)):
            yield f"what the {subject}'s programs or compiled code read"
        elif name.startswith(UNSEEN) and FILE + subject not in entries and OUTPUT + subject not in entries:
            yield subject


def describe_changes(names: Collection[str]) -> str:
    """These entries, in a few words for the user."""
    names = set(names) - {PROBE} or names  # New test values go without saying, if there is another cause.
    is_data = any("|" in name or name.startswith((VARIABLE, DECLARED)) for name in names)
    shown = sorted({name.rpartition("|")[2] or "the model's test values" for name in names})
    more = f" and {len(shown) - _NAMES_SHOWN} more" if len(shown) > _NAMES_SHOWN else ""
    return f"{'the data have' if is_data else 'the code has'} changed ({', '.join(shown[:_NAMES_SHOWN])}{more})"


def listing_digest(pattern: Path) -> str:
    """Of the names of the files that match."""
    names = sorted(path.name for path in pattern.parent.glob(pattern.name) if not path.name.startswith("."))
    return digest(names) if names else MISSING


class Project:
    """The code and data as this process finds them. Each file is read once."""

    def __init__(self, import_path: Sequence[str]) -> None:
        importlib.invalidate_caches()
        self.finder = Finder([*sys.path, *import_path])
        self.working_folder = Path.cwd()
        self.environment = dict(os.environ)
        self.file_digest = cache(file_digest)
        self.find_file = partial(find_file, folders=import_path)
        self._our_code = code_digest("trials/*.py", "problem.py")
        self._listing_digest = cache(listing_digest)
        self._version = cache(metadata.version)
        self._folders = [*map(Path, import_path), self.working_folder]

    def code(self, kind_target: str, settings: Settings) -> Code:
        """The user's code behind a kind of trial and its plug-ins."""
        return self.finder.code_of((kind_target, *targets_in(settings)))

    def expected(self, kind_target: str, settings: Settings) -> Entries:
        """The entries of a trial that follow from its settings."""
        libraries = list(NUMERICAL_LIBRARIES.values())
        if any("uqtestfuns_models" in target for target in targets_in(settings)):
            libraries.append("uqtestfuns")
        ours = {OUR_CODE: self._our_code} | self.versions(libraries)
        return ours | self.users_entries(kind_target, settings)

    def users_entries(self, kind_target: str, settings: Settings) -> Entries:
        """Those that describe the user's code and data, with the libraries that this code imports."""
        code = self.code(kind_target, settings)
        entries = code.digests | self.versions(code.libraries)
        entries |= {reference: snapshot.digest for reference, snapshot in snapshots_in(settings).items()}
        for variable in self._variables(code, settings) & self.environment.keys():
            if not _NOT_RECORDED.fullmatch(variable):
                entries[VARIABLE + variable] = digest(self.environment[variable])
        return without_ignored(entries | self.declared_entries(settings), settings)

    def versions(self, libraries: Collection[str]) -> Entries:
        """The entries of Python and of these libraries."""
        python = ".".join(platform.python_version_tuple()[:2])
        return {VERSION + "Python": python} | {VERSION + name: self._version(name) for name in libraries}

    def _variables(self, code: Code, settings: Settings) -> set[str]:
        """The names in the code that may be those of environment variables."""
        names = {name for snapshot in snapshots_in(settings).values() for name in snapshot.variables}
        if code.words & _READS_ENVIRONMENT:
            names |= {*code.strings, *re.findall(r"\$\{?(\w+)", " ".join(code.strings))}
        return {name for name in names if name.isidentifier() and not _OF_THE_MACHINE.fullmatch(name)}

    def unrecorded_variables(self, kind_target: str, settings: Settings) -> list[str]:
        """The variables that the user's code names, that no entry follows, and that `_ignore_` does not list."""
        names = filter(_NOT_RECORDED.fullmatch, self._variables(self.code(kind_target, settings), settings))
        return sorted(without_ignored({VARIABLE + name: "" for name in names}, settings))

    def declared_entries(self, settings: Settings) -> Entries:
        """Those of the files and folders under `_depends_`."""
        entries: Entries = {}
        for text in dict.fromkeys(strings_under(DEPENDS, settings)):
            path = self.find_file(text)
            inside = [each.relative_to(path) for each in sorted(path.rglob("*")) if each.is_file()]
            kept = [each for each in inside if not any(part.startswith((".", "__pycache__")) for part in each.parts)]
            digests = [(each.as_posix(), self.file_digest(path / each)) for each in (Path(), *kept)]
            name = DECLARED + Path(text).name
            entries[name] = digest([entries.get(name), digests]) if path.exists() else MISSING
        return entries

    def folders(self, settings: Settings) -> list[Path]:
        """Those from which data files are named: the model's, the study's and the working folder."""
        model_files = list(self.finder.code_of(targets_in(settings.get("model"))).files.values())
        return list(dict.fromkeys([*(file.parent for file in model_files[:1]), *self._folders]))

    def name_of(self, path: Path, settings: Settings) -> str:
        """A name for a data file that stays true when the project is moved or copied."""
        folders = self.folders(settings)
        start = next((folder for folder in folders if path.is_relative_to(folder)), folders[0])
        return Path(os.path.relpath(path, start) if path.drive == start.drive else path).as_posix()

    def data_digest(self, entry: str, settings: Settings) -> str:
        """Of a FILE or a LISTING. If several of the `folders` have one of that name, all of them count."""
        digest_of = self.file_digest if entry.startswith(FILE) else self._listing_digest
        places = [Path(os.path.abspath(folder / entry.partition("||")[2])) for folder in self.folders(settings)]
        found = [each for each in dict.fromkeys(map(digest_of, places)) if each != MISSING]
        return "+".join(found) or MISSING

    def changed_data(self, entries: Entries, settings: Settings) -> Entries:
        """The present digest of each file and listing that no longer has the one in `entries`."""
        followed = [name for name in without_ignored(entries, settings) if name.startswith((FILE, LISTING))]
        present = {name: self.data_digest(name, settings) for name in followed}
        return {name: value for name, value in present.items() if value != entries[name]}

    def stale_entries(self, entries: Entries, kind_target: str, settings: Settings) -> list[str]:
        """The names of the entries that no longer hold."""
        then = without_ignored(entries, settings)
        now = self.expected(kind_target, settings)
        differing = [name for name in now if then.get(name, now[name]) != now[name]]
        # A module that only one side has was usually imported, or dropped, by another that differs.
        one_sided = (then.keys() - traced_entries(then).keys()) ^ now.keys()
        return [*differing, *self.changed_data(then, settings)] or list(one_sided)

    def verify(self, entries: Entries, kind_target: str, settings: Settings) -> None:
        """Refuse a result from other code or data than we have.

        A file that only the worker has, or that a program may have rewritten, is merely stale for the next run.
        """
        has_program = any(name.startswith(PROGRAM) for name in entries)
        changed_data = self.changed_data(entries, settings)
        excused = [name for name, present in changed_data.items() if present == MISSING or has_program]
        visible = {name: value for name, value in entries.items() if name not in excused}
        if changed := self.stale_entries(visible, kind_target, settings):
            raise ValueError(
                f"a worker has other code or data than this command: {describe_changes(changed)}. If that happened "
                "during the run, run again; on a cluster, give the workers the same files, versions and variables. "
                f"List a file or variable that decides no result under the plug-in's {IGNORE}"
            )

    def users_changes(self, fingerprints: Iterable[Entries], kind_target: str, settings: Settings) -> set[str]:
        """The user's modules, files and variables that are here, and differ from those in these fingerprints."""
        now = self.users_entries(kind_target, settings)
        # Before 0.4, a plug-in's own module counted as a whole.
        now |= self.finder.code_of((kind_target, *targets_in(settings)), whole_modules=True).digests
        changed: set[str] = set()
        for then in fingerprints:
            present = now | self.changed_data(then, settings)
            changed.update(entry for entry in then if present.get(entry, MISSING) not in (then[entry], MISSING))
        return {entry for entry in changed if not entry.startswith(VERSION)}
