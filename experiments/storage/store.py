"""Finished trials, one file for each case and one line for each trial, appended as they arrive.

A line is `checksum <tab> unit <tab> code <tab> JSON`. The checksum covers the case's key too, so a line counts only
when it is whole and in its own file; that makes an append atomic in effect, wherever it is cut short. `code` names
the record of the code that computed the trial. Format 1 had no such field.
"""

import json
import os
import time
import warnings
import zlib
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from csa.atomic_write import replacing

from ..trials.settings import digest
from .files import write_text

UNRECORDED = "unrecorded"  # The code of a line in format 1.
_SYNC_SECONDS = 5.0

CodeFingerprint = tuple[tuple[str, str], ...]


class Entry(NamedTuple):
    unit: str
    code: str
    record: bytes


def _checksum(key: str, body: bytes) -> bytes:
    return b"%08x" % zlib.crc32(body, zlib.crc32(key.encode()))


def _entry(line: bytes) -> Entry:
    _, unit, rest = line.split(b"\t", 2)
    if rest.startswith(b"{"):
        return Entry(unit.decode(), UNRECORDED, rest)
    code, record = rest.split(b"\t", 1)
    return Entry(unit.decode(), code.decode(), record)


class Store:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._unsynced: set[Path] = set()
        self._synced_at = time.monotonic()
        self._code_names: dict[tuple[str, CodeFingerprint], str] = {}
        self._codes: dict[tuple[str, str], CodeFingerprint] = {}

    def path(self, experiment: str, key: str) -> Path:
        return self._folder / experiment / "pieces" / f"{key}.jsonl"

    def keys(self, experiment: str) -> list[str]:
        return sorted(path.stem for path in (self._folder / experiment / "pieces").glob("*.jsonl"))

    def _lines(self, experiment: str, key: str) -> Iterator[tuple[bytes, bool]]:
        """Each line, and whether it is sound."""
        if self.path(experiment, key).exists():
            with self.path(experiment, key).open("rb") as file:
                for line in file:
                    yield line, line.endswith(b"\n") and line[:9] == _checksum(key, line[9:]) + b"\t"

    def entries(self, experiment: str, key: str) -> Iterator[Entry]:
        return (_entry(line) for line, sound in self._lines(experiment, key) if sound)

    def index(self, experiment: str, key: str, *, repair: bool) -> list[tuple[str, str]]:
        """The unit and code of each of a case's lines. Damaged lines are named and, with `repair`, removed."""
        path, found, damaged = self.path(experiment, key), [], []
        for number, (line, sound) in enumerate(self._lines(experiment, key), start=1):
            if sound:
                found.append(_entry(line)[:2])
            else:
                damaged.append(number)
        if damaged:
            more = f" and {len(damaged) - 1} more" if len(damaged) > 1 else ""
            warnings.warn(
                f"{path} is damaged at line {damaged[0]}{more}; what is lost will be recomputed", stacklevel=1
            )
        if damaged and repair:
            with replacing(path) as temporary, temporary.open("wb") as file:
                file.writelines(line for line, sound in self._lines(experiment, key) if sound)
        return found

    def read(self, experiment: str, key: str, outdated: Collection[str]) -> dict[str, Any]:
        """A case's records by the name of their unit, without those of the outdated codes."""
        entries = self.entries(experiment, key)
        return {entry.unit: json.loads(entry.record) for entry in entries if entry.code not in outdated}

    def _code_path(self, experiment: str, name: str) -> Path:
        return self._folder / experiment / "pieces" / "code" / f"{name}.json"

    def code(self, experiment: str, name: str) -> CodeFingerprint | None:
        """The record of this name, or None if it is missing or damaged."""
        if (experiment, name) not in self._codes:
            try:
                record = tuple(json.loads(self._code_path(experiment, name).read_bytes()).items())
            except (OSError, ValueError, AttributeError):
                return None
            if digest(record) != name:
                return None
            self._codes[experiment, name] = record
        return self._codes[experiment, name]

    def _code_name(self, experiment: str, code: CodeFingerprint) -> str:
        if (experiment, code) not in self._code_names:
            write_text(self._code_path(experiment, digest(code)), json.dumps(dict(code), indent=0) + "\n")
            self._code_names[experiment, code] = digest(code)
        return self._code_names[experiment, code]

    def append(self, experiment: str, key: str, unit: str, code: CodeFingerprint, record: bytes) -> None:
        path = self.path(experiment, key)
        try:
            body = b"%s\t%s\t%s\n" % (unit.encode(), self._code_name(experiment, code).encode(), record)
            with path.open("ab") as file:
                file.write(_checksum(key, body) + b"\t" + body)
        except OSError as error:
            cause = f"{error.strerror}. Finished trials are kept; the same command resumes"
            raise OSError(error.errno, cause, str(path)) from None
        self._unsynced.add(path)
        if time.monotonic() - self._synced_at > _SYNC_SECONDS:
            self.sync()

    def sync(self) -> None:
        """A killed process loses nothing that was appended; this bounds what a power cut can take."""
        while self._unsynced:
            with self._unsynced.pop().open("ab") as file:
                os.fsync(file.fileno())
        self._synced_at = time.monotonic()
