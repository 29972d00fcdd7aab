"""What a result folder remembers of its last run, so that a study with nothing new to compute ends quickly.

This is a cache. It is used only by the very code and libraries that wrote it, and deleting it costs only time.
"""

import hashlib
import json
import platform
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from importlib import resources
from pathlib import Path
from typing import Any

from ..storage.files import write_text
from ..storage.folder import ResultFolder
from ..storage.provenance import library_versions
from ..trials.settings import digest
from .fingerprint import PROGRAM, CodeFingerprint, file_digest
from .sources import OUR_PACKAGES, PARSED_SOURCES, Source
from .task import Outcome, Task

FILE = ".last-run.json"
_PACKAGE_SUFFIXES = (".py", ".html", ".yaml", ".mplstyle")


@dataclass
class LastRun:
    """The cache of one result folder."""

    results: ResultFolder
    code: CodeFingerprint  # As it is now, for all that this command asks about stored results.
    package: dict[str, str]  # The digest of each of our files.
    study: str = ""  # The digest of what was asked for,
    files: str = ""  # and of the files that it left.
    is_drawn: bool = False
    lines: list[str] = field(default_factory=list)  # What it said about them.
    inspections: dict[str, Any] = field(default_factory=dict)  # A fingerprint and a result, by the task's digest.

    @classmethod
    def read(cls, results: ResultFolder, code: CodeFingerprint) -> "LastRun":
        """It is empty if the file is missing, damaged or from other code. Reading it spares parsing our sources."""
        last = cls(results, code, dict(_package_digests()))
        with suppress(OSError, ValueError, LookupError, TypeError):
            stored = json.loads((results.path / FILE).read_bytes())
            if stored["checksum"] == last._checksum(stored["content"]):
                entries, sources = stored["content"]
                for key, (source_digest, imports) in sources.items():
                    PARSED_SOURCES.setdefault(key, Source(source_digest, tuple(map(tuple, imports))))
                return cls(results, code, last.package, **entries)
        return last

    def _checksum(self, content: Any) -> str:
        text = json.dumps([content, self.package, library_versions(), platform.python_version()])
        return hashlib.sha256(text.encode()).hexdigest()

    def save(self, study: str, is_drawn: bool, lines: list[str]) -> None:
        """Remember that the folder's files, as they are now, are what this study gives."""
        self.study = study
        self.files = _folder_digest(self.results)
        self.is_drawn = is_drawn
        self.lines = [line.replace(str(self.results.path), "\0") for line in lines]  # The folder holds no path.
        entries = {name: value for name, value in vars(self).items() if name not in ("results", "code", "package")}
        parsed = {key: PARSED_SOURCES[key] for key in self.package.values() if key in PARSED_SOURCES}
        content = [entries, {key: [source.digest, source.imports] for key, source in parsed.items()}]
        write_text(self.results.path / FILE, json.dumps({"checksum": self._checksum(content), "content": content}))

    def matches(self, study: str, must_be_drawn: bool) -> bool:
        """Whether the last run was of this study, and no file has changed since."""
        is_same = study == self.study and (self.is_drawn or not must_be_drawn)
        return is_same and self.files == _folder_digest(self.results)

    def output_lines(self) -> list[str]:
        return [line.replace("\0", str(self.results.path)) for line in self.lines]

    def inspection(self, task: Task) -> str | None:
        """The result of an earlier INSPECT task, as JSON, if its fingerprint holds."""
        fingerprint, payload = self.inspections.get(digest([task.kind_target, task.settings]), (None, None))
        is_current = fingerprint and not self.code.stale_entries(
            tuple(map(tuple, fingerprint)), task.kind_target, task.settings
        )
        return payload if is_current else None

    def add_inspection(self, task: Task, outcome: Outcome) -> None:
        """What a program reads cannot be seen, so a task that ran one is not remembered."""
        if outcome.payload is not None and PROGRAM not in dict(outcome.fingerprint):
            self.inspections[digest([task.kind_target, task.settings])] = outcome.fingerprint, outcome.payload.decode()


def _package_digests() -> Iterator[tuple[str, str]]:
    for package in (*OUR_PACKAGES, "csa_experiments.conf"):
        root = Path(str(resources.files(package)))
        for path in sorted(root.rglob("*")):
            if path.suffix in _PACKAGE_SUFFIXES:
                yield f"{package}/{path.relative_to(root).as_posix()}", hashlib.sha256(path.read_bytes()).hexdigest()


def _folder_digest(results: ResultFolder) -> str:
    """Every run adds to the provenance, so that is left out."""
    paths = [path for path in results.own_files() if path.name != "provenance.json" and not path.name.startswith(".")]
    return digest({path.relative_to(results.path).as_posix(): file_digest(path) for path in paths})
