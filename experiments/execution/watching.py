"""In a worker: keep track of the user's code that is really run."""

import sys
from collections.abc import Sequence
from importlib.machinery import ExtensionFileLoader, ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any

from ..studies.plugins import is_users, users_targets
from ..studies.settings import Settings
from .code import Code
from .sources import OUR_PACKAGES, is_ours, library_folders, read_source
from .task import CodeRecord

_DYNAMIC_IMPORTS = (b"importlib", b"__import__", b"runpy", b"exec(")


class _SourceOnly(SourceFileLoader):
    """Python takes cached bytecode for current if the source has kept its size and its time, to the second."""

    def get_code(self, fullname: str) -> CodeType:
        return self.source_to_code(self.get_data(self.path), self.path)


class Watcher(Code):
    def __init__(self, import_path: Sequence[str], *, may_hook: bool) -> None:
        """The hooks into the import system cannot be removed, so they are for worker processes only."""
        super().__init__(import_path)
        ours = [str(Path(str(sys.modules[name].__file__)).parent / "_")[:-1] for name in OUR_PACKAGES]
        self._elsewhere = (*library_folders(), *ours, "<")
        self._ran: dict[Path, str] = {}  # The digest that each of the user's files had when it was run.
        self._explained: set[Path] = set()  # Those that an import statement of some plug-in names.
        self._may_hook = may_hook

    def expect(self, kind: str, settings: Settings) -> None:
        """Read a task's files before any of them is run."""
        self.record(kind, settings)
        self._explained.update(self.modules(kind, settings).values())
        if self._may_hook and (is_users(kind) or users_targets(settings)):
            sys.meta_path.insert(sys.meta_path.index(PathFinder), self)
            sys.addaudithook(self._audit)
            self._may_hook = False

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

    def _note(self, filename: str) -> None:
        if not filename.startswith(self._elsewhere) and Path(filename).is_file():
            self._ran[Path(filename).absolute()] = read_source(Path(filename).read_bytes()).digest

    def ran(self, kind: str, settings: Settings) -> CodeRecord:
        """The record of a task that has just finished."""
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
