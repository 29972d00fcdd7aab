"""In a worker: keep track of the user's code that is really run."""

import json
import os
import sys
import tempfile
from collections.abc import Sequence
from importlib.machinery import ExtensionFileLoader, ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import IO, Any

import numba

from ..trials.plugins import is_users, users_targets
from ..trials.settings import Settings, digest
from .fingerprint import CodeFingerprint
from .sources import OUR_PACKAGES, is_ours, library_folders, read_source
from .task import CodeRecord

_DYNAMIC_IMPORTS = (b"importlib", b"__import__", b"runpy", b"exec(")


class _SourceOnly(SourceFileLoader):
    """Python takes cached bytecode for current if the source has kept its size and its time, to the second."""

    def get_code(self, fullname: str) -> CodeType:
        return self.source_to_code(self.get_data(self.path), self.path)


class CodeTracer(CodeFingerprint):
    def __init__(self, import_path: Sequence[str], *, in_worker: bool) -> None:
        """The hooks into the import system cannot be removed, so they are for worker processes only."""
        super().__init__(import_path)
        ours = [str(Path(str(sys.modules[name].__file__)).parent / "_")[:-1] for name in OUR_PACKAGES]
        self._elsewhere = (*library_folders(), *ours, "<")
        self._ran: dict[Path, str] = {}  # The digest that each of the user's files had when it was run.
        self._explained: set[Path] = set()  # Those that an import statement of some plug-in names.
        self._written: set[str] = set()  # Code that a model generates follows from the model's own code.
        self._in_worker, self._pid = in_worker, os.getpid()
        self._from_forks: IO[bytes] | None = None  # Where copies of this process note what they run.
        self._read_so_far = 0

    def expect(self, kind: str, settings: Settings) -> None:
        """Read a task's files before any of them is run."""
        record = self.record(kind, settings)
        self._explained.update(self.modules(kind, settings).values())
        if not self._in_worker or not (is_users(kind) or users_targets(settings)):
            return
        # numba checks a cached function against its own file alone, and not against the helpers that it has inlined.
        cache = self._anchor(kind, settings) / "__pycache__" / f"numba-{digest(record)}"
        numba.config.CACHE_DIR = str(cache)  # type: ignore[attr-defined]
        if self._from_forks is None:
            self._from_forks = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115 - it lasts as long as we do.
            sys.meta_path.insert(sys.meta_path.index(PathFinder), self)
            sys.addaudithook(self._audit)

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path, target)
        if spec is not None and spec.origin is not None and not spec.origin.startswith(self._elsewhere):
            if isinstance(spec.loader, SourceFileLoader):
                spec.loader = _SourceOnly(name, spec.origin)
            elif isinstance(spec.loader, ExtensionFileLoader):
                self._note(spec.origin)
        return spec

    def _audit(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "exec":
            self._note(getattr(arguments[0], "co_filename", "<"))
        elif event == "ctypes.dlopen" and arguments[0]:
            self._note(os.fsdecode(arguments[0]))
        elif event == "open" and not isinstance(arguments[0], int) and arguments[2] & (os.O_WRONLY | os.O_RDWR):
            self._written.add(os.path.abspath(os.fsdecode(arguments[0])))

    def _note(self, filename: str) -> None:
        path = Path(filename).absolute()
        if filename.startswith(self._elsewhere) or not path.is_file() or os.path.abspath(path) in self._written:
            return
        self._ran[path] = read_source(path.read_bytes()).digest
        if os.getpid() != self._pid and self._from_forks is not None:
            self._from_forks.write(json.dumps([str(path), self._ran[path]]).encode() + b"\n")

    def _hear_from_forks(self) -> None:
        if self._from_forks is not None:
            self._from_forks.seek(self._read_so_far)
            notes = self._from_forks.read()
            self._read_so_far += len(notes)
            self._ran |= {Path(name): found for name, found in map(json.loads, notes.splitlines())}

    def ran(self, kind: str, settings: Settings) -> CodeRecord:
        """The record of a task that has just finished."""
        self._hear_from_forks()
        record, modules = self.record(kind, settings), self.modules(kind, settings)
        users = {name: path for name, path in modules.items() if not is_ours(name)}
        record |= {name: self._ran[path] for name, path in users.items() if path in self._ran}
        others = self._ran.keys() - users.values() if users else set()
        # What another plug-in imports is not this one's concern, unless this one can import by a computed name.
        if others & self._explained and not any(map(_imports_dynamically, users.values())):
            others -= self._explained
        record |= {self.path_label(path, kind, settings): self._ran[path] for path in others}
        return tuple(sorted(record.items()))


def _imports_dynamically(path: Path) -> bool:
    return path.is_file() and any(word in path.read_bytes() for word in _DYNAMIC_IMPORTS)
