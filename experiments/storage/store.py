"""Finished trials, one file for each case and one line for each trial, appended as they arrive.

A line is `checksum <tab> unit <tab> JSON`. The checksum covers the case's key too, so a line counts only when it is
whole and in its own file; that makes an append atomic in effect, wherever it is cut short.
"""

import json
import os
import time
import warnings
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from csa._files import replacing

_SYNC_SECONDS = 5.0


def _checksum(key: str, body: bytes) -> bytes:
    return b"%08x" % zlib.crc32(body, zlib.crc32(key.encode()))


class Store:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._unsynced: set[Path] = set()
        self._synced_at = time.monotonic()

    def path(self, experiment: str, key: str) -> Path:
        return self._folder / experiment / "pieces" / f"{key}.jsonl"

    def _lines(self, experiment: str, key: str) -> Iterator[tuple[bytes, bool]]:
        """Each line, and whether it is sound."""
        if self.path(experiment, key).exists():
            with self.path(experiment, key).open("rb") as file:
                for line in file:
                    yield line, line.endswith(b"\n") and line[:9] == _checksum(key, line[9:]) + b"\t"

    def finished(self, experiment: str, key: str, *, repair: bool) -> set[str]:
        """The names of a case's stored units. Damaged lines are named and, with `repair`, removed."""
        path, names, damaged = self.path(experiment, key), set(), []
        for number, (line, sound) in enumerate(self._lines(experiment, key), start=1):
            if sound:
                names.add(line.split(b"\t", 2)[1].decode())
            else:
                damaged.append(number)
        if damaged:
            where = f"line {damaged[0]}" + f" and {len(damaged) - 1} more" * (len(damaged) > 1)
            warnings.warn(f"{path} is damaged at {where}; what is missing will be recomputed", stacklevel=1)
        if damaged and repair:
            with replacing(path) as temporary, temporary.open("wb") as file:
                file.writelines(line for line, sound in self._lines(experiment, key) if sound)
        return names

    def read(self, experiment: str, key: str) -> dict[str, Any]:
        """The sound records of a case, by the name of their unit."""
        parts = (line.split(b"\t", 2) for line, sound in self._lines(experiment, key) if sound)
        return {name.decode(): json.loads(record) for _, name, record in parts}

    def append(self, experiment: str, key: str, name: str, record: bytes) -> None:
        path, body = self.path(experiment, key), b"%s\t%s\n" % (name.encode(), record)
        try:
            if path not in self._unsynced:
                path.parent.mkdir(parents=True, exist_ok=True)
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
