"""Where a task runs: record the files that its plug-ins read, and notice where that cannot be seen.

Python's audit events report each file that is opened or run, and each program that is started. A plug-in may read a
file once and keep its content. So a read counts, in all later tasks too, for each plug-in whose code was then running.
"""

import os
import re
import shutil
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from typing import Any

from ..storage.digests import MISSING, file_digest
from ..trials.objects import strings_of
from ..trials.plugins import DEPENDS, strings_under, targets_in
from ..trials.settings import Settings
from .fingerprint import FILE, LISTING, OUTPUT, PROGRAM, UNSEEN, Entries, Project, without_ignored
from .sources import NUMERICAL_LIBRARIES, Code, installed_folders

_NOT_DATA = re.compile(r"__pycache__|\.(egg|dist)-info|\.(pyc|nbi|nbc)$")
_SYSTEM_FOLDERS = ("/proc", "/sys", "/dev", "/etc", "/bin", "/lib", "/usr/bin", "/usr/lib", "/usr/lib64", "/usr/share")
_MAX_UNSEEN = 20  # A simulator may leave a new file in each run, and a few of them show the user what to ignore.
_WRITING = os.O_WRONLY | os.O_TRUNC | os.O_APPEND | os.O_EXCL
_COMMAND_POSITIONS = {"subprocess.Popen": 1, "os.system": 0, "os.posix_spawn": 1, "os.spawn": 2, "os.exec": 1}
_FILE_EVENTS = ("open", "exec", "import", "ctypes.dlopen", "sqlite3.connect", "pickle.find_class")
_FOLDER_EVENTS = ("os.listdir", "os.scandir", "os.mkdir", "os.rename", "os.symlink")
_EVENTS = frozenset((*_COMMAND_POSITIONS, *_FILE_EVENTS, *_FOLDER_EVENTS, "os.fork", "socket.connect"))
# These read a user's files through Python. They list folders and start programs only for their own housekeeping.
_TRANSPARENT = (*NUMERICAL_LIBRARIES, *NUMERICAL_LIBRARIES.values(), "pandas", "matplotlib", "joblib", "PyYAML")
_STARTING_PROCESSES = {"multiprocessing", "ProcessPoolExecutor", "Parallel", "dask"}

_active: list["Reads"] = []


@cache
def _install_audit_hook() -> None:
    """A hook cannot be removed, so there is one for the process, which is idle between tasks."""

    def hook(event: str, arguments: tuple[Any, ...]) -> None:
        if event in _EVENTS and _active:
            _active[-1].audit(event, arguments)

    sys.addaudithook(hook)


@cache
def _is_compiled(library: str) -> bool:
    return any(file.name.endswith(tuple(EXTENSION_SUFFIXES)) for file in metadata.files(library) or ())


def _uses_opaque_library(code: Code) -> bool:
    """Whether the code imports a library that may read files in compiled code, or in processes of its own."""
    names = code.words | {name.partition(".")[0] for name in code.imports}
    return bool(names & _STARTING_PROCESSES) or any(map(_is_compiled, code.libraries - set(_TRANSPARENT)))


@dataclass(frozen=True)
class _Use:
    """One use of a file, a folder or a program."""

    kind: str  # FILE, LISTING, UNSEEN or PROGRAM.
    path: Path
    callers: frozenset[tuple[str, int]]  # The files and lines of the user's that were running.
    keys: frozenset[str] = frozenset()  # The settings that named the file.
    may_be_output: bool = False


class Reads:
    """What the tasks of one process have read."""

    def __init__(self, project: Project, cache_folder: Path) -> None:
        self._project = project
        tools = [Path(prefix, name) for prefix in (sys.prefix, sys.base_prefix) for name in ("bin", "lib", "share")]
        others = [*_SYSTEM_FOLDERS, *tools, cache_folder, Path.home() / ".cache" / "matplotlib"]
        self._elsewhere = (*installed_folders(), *(f"{folder}{os.sep}" for folder in others))
        self._modules: set[str] = set()  # The files of the user's modules.
        self._packages: set[str] = set()  # The folders of the user's packages, which may lie among the libraries.
        self._uses: set[_Use] = set()
        self._recent: set[_Use] = set()  # Those whose files have not yet been looked at again.
        self._written: set[Path] = set()  # Files and new folders. What a model writes follows from its own code.
        self._changed: set[Path] = set()  # Inputs whose content is no longer what was first read.
        self._named: dict[str, Path] = {}  # Each setting of the running task, as a path.
        self._declared: list[Path] = []  # Its `_depends_`.
        self._has_started_program = False
        self._files_named = cache(_files_named)
        self._thread = threading.local()

    @contextmanager
    def paused(self) -> Iterator[None]:
        """What this thread opens meanwhile is our own business."""
        before = getattr(self._thread, "is_paused", False)
        self._thread.is_paused = True
        try:
            yield
        finally:
            self._thread.is_paused = before

    @contextmanager
    def recording(self, code: Code, settings: Settings) -> Iterator[None]:
        """Record what is used while a task with this code runs."""
        self._modules.update(code.lines)
        self._packages.update(file.removesuffix("__init__.py") for file in code.lines)
        self._named = self._named_paths(settings)
        self._declared = [self._project.find_file(text) for text in strings_under(DEPENDS, settings)]
        self._has_started_program = False
        _install_audit_hook()
        _active.append(self)
        try:
            yield
        finally:
            _active.pop()

    def _named_paths(self, settings: Settings) -> dict[str, Path]:
        """Each text among the plug-ins' arguments, as the path that it would name."""
        texts = {key: text for key, text in strings_of(settings) if not re.search(r"\.(name$|_(?!args_))", key)}
        return {key: self._project.find_file(text) for key, text in texts.items() if "\0" not in text}

    def audit(self, event: str, arguments: tuple[Any, ...]) -> None:
        """Take note of an audit event. It must never fail, since the call that raised the event would."""
        if not getattr(self._thread, "is_paused", False):
            with self.paused(), suppress(OSError, TypeError, ValueError, LookupError, AttributeError):
                self._note_event(event, arguments)

    def _note_event(self, event: str, arguments: tuple[Any, ...]) -> None:
        match event, arguments:
            case "open", (name, _, flags) if flags & _WRITING:
                self._written.add(_absolute(name))
            case "os.rename", (_, name, *_):
                self._written.add(_absolute(name))
            case "os.mkdir", (name, *_):
                self._written.update([] if os.path.exists(name) else [_absolute(name)])
            case "open", (name, _, flags):
                is_late = self._has_started_program and os.fsdecode(name) not in self._modules
                self._note(UNSEEN if is_late else FILE, name, may_be_output=is_late or bool(flags & os.O_RDWR))
            case "exec", (code,):
                if os.path.isfile(code.co_filename):
                    self._note(FILE, code.co_filename)
            case "pickle.find_class", (module, _):  # A pickle may use any class of a module.
                self._note(FILE, sys.modules[module].__file__, may_be_output=True)
            case (("sqlite3.connect" | "os.symlink"), (name, *_)):
                self._note(FILE, os.fsdecode(name).removeprefix("file:").partition("?")[0], may_be_output=True)
            case ("import", (_, name, *_)) | ("ctypes.dlopen", (name,)):
                if os.path.isfile(name) and self._is_users(str(_absolute(name))):
                    self._note(FILE, name)
                    self._uses.add(_Use(PROGRAM, Path(), self._callers()))
            case _ if _is_housekeeping():
                pass
            case (("os.listdir" | "os.scandir"), (name,)):
                self._note(LISTING, name or ".")
            case _:
                self._uses.add(_Use(PROGRAM, Path(), self._callers()))
                self._has_started_program = True
                if event in _COMMAND_POSITIONS:
                    folder = arguments[2] if event == "subprocess.Popen" else None
                    self._note_command(arguments[_COMMAND_POSITIONS[event]], folder or "")

    def _note_command(self, command: Any, folder: Any) -> None:
        """The program itself, and the files that its command line names, but for a shell's `> output`."""
        for word in map(os.fsdecode, command if isinstance(command, list | tuple) else [command]):
            for name in {word, *re.split(r"""[\s'"=<|;&]+""", re.sub(r">+\s*\S+", "", word))}:
                self._note(FILE, shutil.which(name) or Path(folder, name), may_be_output=True)

    def _is_users(self, file: str) -> bool:
        return not file.startswith(self._elsewhere) or file.startswith(tuple(self._packages))

    def _callers(self) -> frozenset[tuple[str, int]]:
        frames = ((frame.f_code.co_filename, line) for frame, line in traceback.walk_stack(None))
        return frozenset((file, line) for file, line in frames if self._is_users(file))

    def _note(self, kind: str, name: Any, *, may_be_output: bool = False) -> None:
        path = _absolute(name)
        if not self._is_users(str(path)) or _NOT_DATA.search(str(path)) or self._is_written(path):
            return
        if kind == UNSEEN and sum(use.kind == UNSEEN for use in (*self._uses, *self._recent)) >= _MAX_UNSEEN:
            return
        callers = self._callers()
        is_our_import = str(path) in self._modules and self._modules.isdisjoint(file for file, _ in callers)
        if not is_our_import and not any(map(path.is_relative_to, self._declared)):
            self._project.file_digest(path)  # The project remembers the content as it is now.
            keys = frozenset(key for key, named in self._named.items() if named == path)
            self._recent.add(_Use(kind, path, callers, keys, may_be_output))

    def _is_written(self, path: Path) -> bool:
        return not self._written.isdisjoint((path, *path.parents))

    def _look_again(self) -> None:
        """Tell the recent files that were inputs from those that a program has written, or that have gone."""
        recent, self._recent = self._recent, set()
        present = {path: file_digest(path) for path in {use.path for use in recent if use.kind != LISTING}}
        for use in recent:
            if use.kind != LISTING and present[use.path] != self._project.file_digest(use.path):
                is_output = use.may_be_output or present[use.path] == MISSING
                (self._written if is_output else self._changed).add(use.path)
            if not use.may_be_output or present[use.path] != MISSING:
                self._uses.add(use)

    def entries(self, kind_target: str, settings: Settings) -> Entries:
        """What the plug-ins of the running task, or those among them that these settings have, have read so far."""
        with self.paused():
            self._look_again()
            self._uses = {use for use in self._uses if use.kind == UNSEEN or not self._is_written(use.path)}
            entries: Entries = {}
            for key, node in {"experiment": {"_target_": kind_target}, **settings}.items():
                if targets := targets_in(node):
                    entries |= self._entries_of(key, self._project.finder.code_of(targets), settings)
            return without_ignored(entries, settings)

    def _entries_of(self, key: str, code: Code, settings: Settings) -> Entries:
        """Those of the plug-in under one key."""
        uses = [use for use in self._uses if self._concerns(use, code)]
        runs_programs = any(use.kind == PROGRAM for use in uses) or (key == "model" and _uses_opaque_library(code))
        entries = {PROGRAM + key: ""} if runs_programs else {}

        read = {use.path for use in uses if use.kind == FILE and (use.may_be_output or str(use.path) not in code.lines)}
        doubtful = {use.path for use in uses if use.kind == UNSEEN}
        doubtful |= {path for setting, path in self._named.items() if setting.startswith(f"{key}.")}
        doubtful |= self._files_named(frozenset(code.strings), *self._project.folders(settings))
        if runs_programs:  # The program may have rewritten these.
            doubtful |= read & self._changed
            read -= self._changed

        # Of a listed folder, only files like those that were read count: logs and results may be written beside them.
        listed = {use.path for use in uses if use.kind == LISTING}
        patterns = {path.with_name(f"*{path.suffix}") for path in read if path.parent in listed}
        doubtful = set(filter(os.path.isfile, doubtful - read)) | (listed - {path.parent for path in patterns})
        patterns -= {path.with_name(f"*{path.suffix}") for path in self._written}
        for path in doubtful:
            if self._is_users(str(path)) and not any(map(path.is_relative_to, self._declared)):
                entries[(OUTPUT if self._is_written(path) else UNSEEN) + self._project.name_of(path, settings)] = ""
        for kind, paths in (FILE, read), (LISTING, patterns):
            for path in paths:
                name = kind + self._project.name_of(path, settings)
                entries[name] = "varies" if path in self._changed else self._project.data_digest(name, settings)
        return entries

    def _concerns(self, use: _Use, code: Code) -> bool:
        """Whether a use counts for this code. A file that a setting names is no concern of cases that name another."""
        if use.keys and all(self._named.get(key, use.path) != use.path for key in use.keys):
            return False
        callers = [(file, line) for file, line in use.callers if file in self._modules]
        return not callers or any(line in code.lines.get(file, ()) for file, line in callers)


def _files_named(texts: frozenset[str], *folders: Path) -> set[Path]:
    return {_absolute(folder / text) for folder in folders for text in texts if os.path.isfile(folder / text)}


def _absolute(name: Any) -> Path:
    return Path(os.path.abspath(os.fsdecode(name)))


def _is_housekeeping() -> bool:
    """Whether Python's import system, or a numerical library, is the nearest cause of the event."""
    packages = (str(frame.f_globals.get("__name__")).partition(".")[0] for frame, _ in traceback.walk_stack(None))
    bystanders = (sys.stdlib_module_names | {"csa_experiments"}) - {"importlib", "_frozen_importlib_external"}
    cause = next((package for package in packages if package not in bystanders), "")
    return "importlib" in cause or cause in _TRANSPARENT
