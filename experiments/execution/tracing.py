"""Where a task runs: record the code and the data files that its plug-ins really use.

Python's audit events report each file that is opened or run, and each program that is started. A plug-in may read a
file once and keep its content, so a read counts for all later tasks that use a module which was then on the stack.
"""

import json
import os
import re
import shutil
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from typing import IO, Any

from ..storage.store import Fingerprint
from ..trials.objects import references_in
from ..trials.plugins import CACHE, is_user_target
from ..trials.settings import Settings
from .fingerprint import (
    MISSING,
    PROGRAM,
    CodeFingerprint,
    Dependency,
    Use,
    file_digest,
    listing_digest,
    merge_entries,
    strings_of,
    strings_under,
    without_ignored,
)
from .sources import OUR_PACKAGES, is_ours, library_folders, read_source

_DYNAMIC_IMPORTS = re.compile(rb"importlib|__import__|runpy|exec\(")
# Compiled libraries open such files unseen, so one counts as read if the settings or a plug-in's source name it.
_NATIVE_SUFFIXES = (".h5", ".hdf5", ".nc", ".parquet", ".feather", ".arrow", ".onnx", ".pt", ".vtk", ".vtu", ".msh")
# What these libraries read, in compiled code or in processes of their own, raises no event here.
_READING_UNSEEN = re.compile(rb"multiprocessing|ProcessPool|joblib|dask|mpi4py|h5py|netCDF4|xarray|pyarrow|cffi")
_NOT_DATA = re.compile(r"__pycache__|\.(egg|dist)-info|\.(pyc|nbi|nbc)$")
_SYSTEM_FOLDERS = ("/proc/", "/sys/", "/dev/", "/etc/", "/bin/", "/lib/", "/usr/bin/", "/usr/lib", "/usr/share/")
_CLOCK_TICK = 0.01  # Seconds. A file's times come from a coarser clock than ours.
_PROGRAM_EVENTS = ("subprocess.Popen", "os.system", "os.posix_spawn", "os.spawn", "os.exec")
_OTHER_EVENTS = ("open", "exec", "import", "os.listdir", "os.scandir", "os.mkdir", "os.rename", "os.symlink")
_EVENTS = frozenset((*_PROGRAM_EVENTS, *_OTHER_EVENTS, "ctypes.dlopen", "sqlite3.connect", "socket.connect"))

_active: list["Tracer"] = []


@cache
def _install_audit_hook() -> None:
    """A hook cannot be removed, so there is one for the process, which is idle between tasks."""

    def hook(event: str, arguments: tuple[Any, ...]) -> None:
        if event in _EVENTS and _active:
            _active[-1].audit(event, arguments)

    sys.addaudithook(hook)


@cache
def installed_folders() -> tuple[str, ...]:
    """Where the libraries and our own packages lie."""
    ours = [str(Path(str(sys.modules[name].__file__)).parent / "_")[:-1] for name in OUR_PACKAGES]
    return (*library_folders(), *ours)


def _changed_at(path: str) -> float | None:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime if sys.platform == "win32" else status.st_ctime


@dataclass
class _Read:
    """One use of a data file, a folder or a program."""

    use: str
    path: str  # Absolute.
    digest: str = ""
    readers: list[str] = field(default_factory=list)  # The user's files on the stack, innermost first.
    is_relative: bool = False  # It was named relative to the working folder.
    is_guess: bool = False  # It may be an output instead, such as an argument of a program.
    keys: list[str] = field(default_factory=list)  # The settings that named it.


@dataclass(frozen=True)
class _TaskContext:
    """What a task's settings say about its dependencies."""

    settings: Settings
    expected: dict[str, str]
    modules: dict[str, str]  # The name of each module of the user's, by its file.
    paths: dict[str, str]  # By its key, each text in the settings as an absolute path.
    reads_unseen: bool
    imports_dynamically: bool
    is_traced: bool  # Built-in choices with no file among their settings need no tracing.


class Tracer:
    """The code and data that the tasks of one process have used."""

    def __init__(self, import_path: Sequence[str], ignored_folder: Path) -> None:
        self.code = CodeFingerprint(import_path)
        tools = [Path(prefix, name) for prefix in (sys.prefix, sys.base_prefix) for name in ("bin", "lib", "share")]
        ignored = [f"{folder}{os.sep}" for folder in (*tools, ignored_folder)]
        self._elsewhere = (*installed_folders(), *_SYSTEM_FOLDERS, *ignored)
        self._contexts: dict[str, _TaskContext] = {}
        self._imported: set[str] = set()  # The user's files that an import statement of some plug-in names.
        self._installed_plug_ins: set[str] = set()  # Their folders, if they lie among the libraries.
        self._ran: dict[str, str] = {}  # The digest that each of the user's files had when it was run.
        self._written: set[str] = set()  # Files and new folders. What a model writes follows from its own code.
        self._reads: dict[tuple[Any, ...], _Read] = {}
        self._new_reads: list[_Read] = []  # It is not yet known whether these were inputs or outputs.
        self._digests: dict[tuple[str, float | None], str] = {}
        self._paths: dict[str, str] = {}  # Of the running task.
        self._started = 0.0
        self._pid = os.getpid()
        self._fork_log: IO[bytes] | None = None  # Where forked copies of this process note what they use.
        self._fork_log_position = 0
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

    def context(self, kind_target: str, settings: Settings) -> _TaskContext:
        """Read a task's files, before any of them is run."""
        identity = repr((kind_target, settings))
        if identity not in self._contexts:
            modules = {
                str(path): name for name, path in self.code.modules(kind_target, settings).items() if not is_ours(name)
            }
            texts = {key: text for key, text in strings_of(settings) if not key.endswith((".name", "._target_"))}
            paths = {key: str(self.code.find_file(text)) for key, text in texts.items() if "\0" not in text}
            has_plug_ins = any(
                map(is_user_target, (kind_target, *strings_under("_target_", settings), *references_in(settings)))
            )
            is_traced = has_plug_ins or CACHE in identity or any(map(os.path.isfile, paths.values()))
            source = b"".join(Path(file).read_bytes() for file in modules)
            self._contexts[identity] = _TaskContext(
                settings,
                self.code.expected(kind_target, settings),
                modules,
                paths,
                reads_unseen=_READING_UNSEEN.search(source) is not None,
                imports_dynamically=_DYNAMIC_IMPORTS.search(source) is not None,
                is_traced=is_traced,
            )
            self._imported.update(modules)
            self._installed_plug_ins.update(file.removesuffix("__init__.py") for file in modules)
        return self._contexts[identity]

    @contextmanager
    def tracing(self, context: _TaskContext) -> Iterator[None]:
        """Record what is used while a task runs."""
        if self._fork_log is None:
            self._fork_log = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115 - it lasts as long as we do.
        self._paths = context.paths
        self._started = time.time() - _CLOCK_TICK
        self._guess_native_files(context)
        _install_audit_hook()
        _active.append(self)
        try:
            yield
        finally:
            _active.pop()
            self._settle()

    def _guess_native_files(self, context: _TaskContext) -> None:
        named: list[tuple[str, list[str]]] = [(text, []) for _, text in strings_of(context.settings)]
        named += [(text, [file]) for file in context.modules for text in self.code.finder.source(Path(file)).strings]
        for text, readers in named:
            if text.endswith(_NATIVE_SUFFIXES):
                for name in (text, *(Path(file).parent / text for file in readers)):
                    self._note_read(name, readers, is_guess=True)

    def audit(self, event: str, arguments: tuple[Any, ...]) -> None:
        """Take note of an audit event. It must never fail, since the call that raised the event would."""
        if not getattr(self._thread, "is_paused", False):
            with self.paused(), suppress(OSError, TypeError, ValueError):
                self._dispatch(event, arguments)

    def _dispatch(self, event: str, arguments: tuple[Any, ...]) -> None:
        first = arguments[0]
        if event == "exec":
            self._note_code(getattr(first, "co_filename", ""))
        elif event == "os.rename":
            self._note("written", os.path.abspath(os.fsdecode(arguments[1])))
        elif event == "os.mkdir":
            if not os.path.exists(first):
                self._note("written", os.path.abspath(os.fsdecode(first)))
        elif event == "open" and arguments[2] & (os.O_WRONLY | os.O_TRUNC | os.O_APPEND | os.O_EXCL):
            self._note("written", os.path.abspath(os.fsdecode(first)))
        elif event == "import":
            if str(arguments[1]).endswith(tuple(EXTENSION_SUFFIXES)):
                self._note_compiled(arguments[1])
        elif event == "ctypes.dlopen":
            self._note_compiled(os.fsdecode(first))
        elif (readers := self._readers()) is None:
            return
        elif event == "open":
            self._note_read(first, readers, is_guess=bool(arguments[2] & os.O_RDWR))
        elif event in ("sqlite3.connect", "os.symlink"):
            self._note_read(os.fsdecode(first).removeprefix("file:").partition("?")[0], readers, is_guess=True)
        elif event in ("os.listdir", "os.scandir"):
            self._note("read", vars(_Read(Use.LISTING, os.path.abspath(os.fsdecode(first or ".")), readers=readers)))
        else:
            self._note("read", vars(_Read(Use.PROGRAM, "", readers=readers)))
            if event in _PROGRAM_EVENTS:
                self._note_command(event, arguments, readers)

    def _readers(self) -> list[str] | None:
        """The user's files on the stack. None if Python is looking for a module, or a library is loading."""
        readers: list[str] = []
        frame: Any = sys._getframe()  # noqa: SLF001 - `inspect.stack` would read the source files.
        while frame is not None:
            file = frame.f_code.co_filename
            if file in self._imported or file in self._ran:
                readers.append(file)
                if frame.f_code.co_name == "<module>":
                    readers.append("")  # What is read on import does not follow from the settings.
            elif not readers and (file == "<frozen importlib._bootstrap>" or "importlib/metadata" in file):
                return None
            frame = frame.f_back
        return list(dict.fromkeys(readers))

    def _is_users(self, path: str) -> bool:
        return not path.startswith(self._elsewhere) or path.startswith(tuple(self._installed_plug_ins))

    def _is_written(self, path: str) -> bool:
        return path in self._written or any(str(folder) in self._written for folder in Path(path).parents)

    def _note_code(self, name: str) -> None:
        path = os.path.abspath(name)
        if not path.startswith(self._elsewhere) and os.path.isfile(path) and not self._is_written(path):
            self._note("ran", [path, read_source(Path(path).read_bytes()).digest])

    def _note_compiled(self, name: str) -> None:
        if os.path.isfile(name) and self._is_users(os.path.abspath(name)):
            self._note_code(name)
            self._note("read", vars(_Read(Use.PROGRAM, "", readers=self._readers() or [])))

    def _note_command(self, event: str, arguments: tuple[Any, ...], readers: list[str]) -> None:
        """The program itself and the files that its command line names."""
        folder = (arguments[2] if event == "subprocess.Popen" else None) or ""
        command = {"os.system": arguments[0], "os.spawn": arguments[-2:][0]}.get(event) or arguments[1]
        for word in map(os.fsdecode, command if isinstance(command, list | tuple) else [command]):
            for name in {word, *re.split(r"""[\s'"=<>|;&]+""", word)}:
                self._note_read(Path(folder, name), readers, is_guess=True)
                if program := shutil.which(name):
                    self._note_read(program, readers, is_guess=True)

    def _note_read(self, name: Any, readers: list[str], *, is_guess: bool) -> None:
        path = os.path.abspath(os.fsdecode(name))
        if not self._is_users(path) or _NOT_DATA.search(path) or self._is_written(path):
            return
        if not os.path.isfile(path) and (is_guess or os.path.exists(path)):
            return
        if path.endswith(".py") and not is_guess:
            if path not in self._ran and path not in self._imported:
                self._note_code(path)
            return
        version = (path, _changed_at(path))
        if version not in self._digests:
            self._digests[version] = file_digest(Path(path))
        is_relative = not os.path.isabs(name) and Path.cwd() == self.code.working_folder
        keys = [] if "" in readers else [key for key, named in self._paths.items() if named == path]
        self._note("read", vars(_Read(Use.FILE, path, self._digests[version], readers, is_relative, is_guess, keys)))

    def _note(self, what: str, value: Any) -> None:
        if os.getpid() != self._pid and self._fork_log is not None:
            self._fork_log.write(json.dumps([what, value]).encode() + b"\n")
        if what == "written":
            self._written.add(value)
        elif what == "ran":
            self._ran[value[0]] = value[1]
        else:
            self._new_reads.append(_Read(**value))

    def _settle(self) -> None:
        """Keep the new reads that were of inputs."""
        if self._fork_log is not None and os.getpid() == self._pid:
            self._fork_log.seek(self._fork_log_position)
            for line in self._fork_log.read().splitlines(keepends=True):
                if line.endswith(b"\n"):
                    self._fork_log_position += len(line)
                    self._note(*json.loads(line))
        new_reads, self._new_reads = self._new_reads, []
        runs_programs = any(read.use == Use.PROGRAM for read in (*new_reads, *self._reads.values()))
        for read in new_reads:
            identity = (read.use, read.path, read.is_relative, *read.readers, *read.keys)
            if known := self._reads.get(identity):
                known.digest = known.digest if known.digest == read.digest else "varies"
            elif read.use != Use.FILE or not self._is_output(read, runs_programs):
                self._reads[identity] = read

    def _is_output(self, read: _Read, runs_programs: bool) -> bool:
        """Whether the file has gone since, or was written during the task by something that we cannot see."""
        changed_at = _changed_at(read.path)
        if changed_at is None:
            return read.digest != MISSING
        return changed_at >= self._started and (read.is_guess or runs_programs)

    def fingerprint(self, context: _TaskContext) -> Fingerprint:
        """All that a task with this scope has depended on so far."""
        if not context.is_traced:
            return tuple(sorted(context.expected.items()))
        with self.paused():
            self._settle()
            as_run = {name: self._ran[file] for file, name in context.modules.items() if file in self._ran}
            entries = context.expected | as_run
            if context.reads_unseen:
                entries[PROGRAM] = ""
            unnamed = self._unnamed_code(context)
            entries |= {
                str(self._dependency(Use.CODE, _Read(Use.CODE, file), context)): self._ran[file] for file in unnamed
            }
            files = unnamed | context.modules.keys()
            reads = [read for read in self._reads.values() if self._concerns(read, files, context)]
            for read in reads:
                entries = merge_entries(entries, self._entries(read, reads, context))
        return tuple(sorted(without_ignored(entries, context.settings).items()))

    def _unnamed_code(self, context: _TaskContext) -> set[str]:
        """The files that were run, though no import statement of this task names them."""
        others = self._ran.keys() - context.modules.keys() if context.modules else set()
        # What another plug-in imports is not this one's concern, unless this one can import by a computed name.
        if not context.imports_dynamically:
            others -= self._imported
        return others

    def _concerns(self, read: _Read, files: set[str], context: _TaskContext) -> bool:
        is_other_cases = read.keys and all(context.paths.get(key, read.path) != read.path for key in read.keys)
        if is_other_cases or (read.path and self._is_written(read.path)):
            return False
        return not read.readers or not files.isdisjoint(read.readers)

    def _entries(self, read: _Read, reads: Sequence[_Read], context: _TaskContext) -> dict[str, str]:
        if read.use == Use.PROGRAM:
            return {PROGRAM: ""}
        if read.use == Use.FILE:
            dependency = self._dependency(Use.FILE, read, context)
            entries = {str(dependency): read.digest}
            if dependency.root.startswith("module") and Path(read.path).is_relative_to(self.code.working_folder):
                twin = Path(read.path).relative_to(self.code.working_folder)
                entries[str(Dependency(Use.CWD_ALIAS, "", twin.as_posix()))] = read.digest
            return entries
        # Of a listed folder, only files like those that were read count: logs and results may be written beside them.
        written = {Path(path).suffix for path in self._written if os.path.dirname(path) == read.path}
        entries = {}
        for inner in reads:
            suffix = Path(inner.path).suffix
            if inner.use == Use.FILE and os.path.dirname(inner.path) == read.path and suffix not in written:
                listing = replace(inner, path=os.path.join(read.path, f"*{suffix}"))
                if (listing.path, None) not in self._digests:
                    self._digests[listing.path, None] = listing_digest(Path(listing.path))
                entries[str(self._dependency(Use.LISTING, listing, context))] = self._digests[listing.path, None]
        return entries

    def _dependency(self, use: Use, read: _Read, context: _TaskContext) -> Dependency:
        """Name a file by what the plug-in most likely found it from."""
        path = Path(read.path)
        if read.is_relative:
            return Dependency(use, "", _relative(path, self.code.working_folder))
        absolute = {text for _, text in strings_of(context.settings) if os.path.isabs(text)}
        settings = [(f"setting {key}", Path(named)) for key, named in context.paths.items() if os.path.exists(named)]
        modules = {file: (f"module {name}", Path(file)) for file, name in sorted(context.modules.items())}
        containing = [root for root in settings if path.is_relative_to(root[1])]
        roots = [root for root in containing if root[1] in map(Path, absolute)]
        roots += [modules[file] for file in read.readers if file in modules]
        if use is not Use.CODE and not read.readers:
            roots += [*containing, *settings]
        roots += modules.values()
        for root, beside in [*roots, ("", self.code.working_folder / "_")]:
            if _are_related(path, beside.parent) or path.is_relative_to(beside):
                return Dependency(use, root, _relative(path, beside.parent))
        at_home = path.is_relative_to(Path.home())
        return Dependency(use, "", f"~/{_relative(path, Path.home())}" if at_home else path.as_posix())


def _are_related(path: Path, folder: Path) -> bool:
    """Whether they have more in common than the file system's root, and the way between them names no user."""
    if path.is_relative_to(Path.home()) and not folder.is_relative_to(Path.home()):
        return False
    return path.parts[:2] == folder.parts[:2] or path.parent == folder


def _relative(path: Path, folder: Path) -> str:
    return Path(os.path.relpath(path, folder)).as_posix()
