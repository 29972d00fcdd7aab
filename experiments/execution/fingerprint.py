"""The code that decides a case's results, as a record of digests. A stored trial is reused only if its record holds.

A record names each module that the kind and the user's plug-ins import, the numerical libraries, and Python. A worker
adds the user's files that it ran without an `import` statement naming them; those go by their path.
"""

import importlib
import os
import platform
import sys
import uuid
from collections.abc import Sequence
from functools import cache
from importlib import metadata
from pathlib import Path

from ..trials.plugins import users_targets
from ..trials.settings import Settings
from .sources import Finder, read_source
from .task import CodeRecord

_LIBRARIES = ("numpy", "scipy", "numba", "scikit-learn")


@cache
def _versions() -> dict[str, str]:
    versions = {f"the version of {name}": metadata.version(name) for name in _LIBRARIES}
    return versions | {"the version of Python": ".".join(platform.python_version_tuple()[:2])}


class CodeFingerprint:
    """The code as this process finds it. Each file is read once."""

    def __init__(self, import_path: Sequence[str]) -> None:
        importlib.invalidate_caches()
        self._finder = Finder([*sys.path, *import_path])
        self._closures: dict[str, dict[str, Path]] = {}
        self._digests: dict[Path, str | None] = {}
        self._token = uuid.uuid4().hex[:8]

    def closure(self, target: str) -> dict[str, Path]:
        if target not in self._closures:
            self._closures[target] = self._finder.closure(target)
        return self._closures[target]

    def digest(self, path: Path) -> str | None:
        if path not in self._digests:
            self._digests[path] = read_source(path.read_bytes()).digest if path.is_file() else None
        return self._digests[path]

    def modules(self, kind: str, settings: Settings) -> dict[str, Path]:
        targets = (kind, *users_targets(settings))
        return {name: path for target in targets for name, path in self.closure(target).items()}

    def record(self, kind: str, settings: Settings) -> dict[str, str]:
        return {name: str(self.digest(path)) for name, path in self.modules(kind, settings).items()} | _versions()

    def _anchor(self, kind: str, settings: Settings) -> Path:
        """The folder from which paths in a record start: that of one of the user's modules."""
        target = min(users_targets(settings), default=kind)
        files = [path for name, path in self.closure(target).items() if f"{target}.".startswith(f"{name}.")]
        return min(files).parent if files else Path.cwd()

    def path_label(self, path: Path, kind: str, settings: Settings) -> str:
        try:
            return f"./{Path(os.path.relpath(path, self._anchor(kind, settings))).as_posix()}"
        except ValueError:  # It lies on another drive.
            return f"./{path.name}"

    def changes(self, record: CodeRecord, kind: str, settings: Settings) -> list[str]:
        """The names of what differs from `record`."""
        then, now = dict(record), self.record(kind, settings)
        for label in then:
            if label.startswith("./"):
                now[label] = str(self.digest(self._anchor(kind, settings) / label))
        # A module that only one side has was imported, or dropped, by another that differs.
        differing = [name for name in then if name in now and then[name] != now[name]]
        return differing or sorted(then.keys() ^ now.keys())

    def verified(self, record: CodeRecord, kind: str, settings: Settings) -> CodeRecord:
        """A worker's record, for the store. It is an error if the worker ran other code than we have."""
        anchor = self._anchor(kind, settings)
        unseen = [label for label, _ in record if label.startswith("./") and self.digest(anchor / label) is None]
        if changed := self.changes(tuple(each for each in record if each[0] not in unseen), kind, settings):
            raise ValueError(
                f"a worker has other code than this command: {', '.join(changed[:5])}. If you edited it during the "
                "run, run again; on a cluster, give the workers the same files and versions"
            )
        # A file that only the worker has cannot be verified later, so this record holds for this run alone.
        return (*record, ("a file on a worker", self._token)) if unseen else record
