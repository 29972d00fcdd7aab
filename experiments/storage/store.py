"""Finished trials, one file for each case and one line for each trial, appended as they arrive.

A line is `checksum <tab> trial's name <tab> fingerprint's id <tab> JSON`. The checksum covers the case's key too, so
a line counts only when it is whole and in its own file; that makes an append atomic in effect, wherever it is cut
short. A fingerprint lists what the trial depended on, and is stored once, in a file named by its id. Format 1 had none.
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

UNRECORDED = "unrecorded"  # The fingerprint's id for a line of format 1.
_SYNC_SECONDS = 5.0  # Flushing to disk takes longer than many a trial, so it is done only this often.

Fingerprint = tuple[tuple[str, str], ...]  # The name and digest of each thing that a trial depended on.


class StoredTrial(NamedTuple):
    name: str
    fingerprint_id: str
    payload: bytes  # Its columns, as JSON.


def _checksum(key: str, body: bytes) -> bytes:
    return b"%08x" % zlib.crc32(body, zlib.crc32(key.encode()))


def _is_intact(key: str, line: bytes) -> bool:
    checksum, _, body = line.partition(b"\t")
    return body.endswith(b"\n") and checksum == _checksum(key, body)


def _parse(line: bytes) -> StoredTrial:
    _, name, rest = line.split(b"\t", 2)
    if rest.startswith(b"{"):
        return StoredTrial(name.decode(), UNRECORDED, rest)
    fingerprint_id, payload = rest.split(b"\t", 1)
    return StoredTrial(name.decode(), fingerprint_id.decode(), payload)


class Store:
    """The stored trials of one result folder. A case is addressed by its experiment's name and its key."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._unsynced: set[Path] = set()
        self._synced_at = time.monotonic()
        self._saved_ids: dict[tuple[str, Fingerprint], str] = {}
        self._loaded_fingerprints: dict[tuple[str, str], Fingerprint] = {}

    def folder(self, experiment: str) -> Path:
        """Where an experiment's trials are stored."""
        return self._root / experiment / "pieces"

    def path(self, experiment: str, key: str) -> Path:
        """The file of one case."""
        return self.folder(experiment) / f"{key}.jsonl"

    def keys(self, experiment: str) -> list[str]:
        """The keys of all cases that have a file."""
        return sorted(path.stem for path in self.folder(experiment).glob("*.jsonl"))

    def _lines(self, experiment: str, key: str) -> Iterator[bytes]:
        path = self.path(experiment, key)
        if path.exists():
            with path.open("rb") as file:
                yield from file

    def trials(self, experiment: str, key: str) -> Iterator[StoredTrial]:
        """A case's intact lines, oldest first."""
        return (_parse(line) for line in self._lines(experiment, key) if _is_intact(key, line))

    def index(self, experiment: str, key: str, *, repair: bool) -> list[tuple[str, str]]:
        """The name and fingerprint's id of a case's trials. Damaged lines are named and, with `repair`, removed."""
        found = []
        damaged = []
        for number, line in enumerate(self._lines(experiment, key), start=1):
            if _is_intact(key, line):
                trial = _parse(line)
                found.append((trial.name, trial.fingerprint_id))
            else:
                damaged.append(number)
        if damaged:
            path = self.path(experiment, key)
            more = f" and {len(damaged) - 1} more" if len(damaged) > 1 else ""
            message = f"{path} is damaged at line {damaged[0]}{more}; what is lost will be recomputed"
            warnings.warn(message, stacklevel=1)
            if repair:
                with replacing(path) as temporary, temporary.open("wb") as file:
                    file.writelines(line for line in self._lines(experiment, key) if _is_intact(key, line))
        return found

    def read(self, experiment: str, key: str, outdated: Collection[str]) -> dict[str, Any]:
        """The columns of a case's trials, by name, without the trials whose fingerprint's id is outdated."""
        current = (trial for trial in self.trials(experiment, key) if trial.fingerprint_id not in outdated)
        return {trial.name: json.loads(trial.payload) for trial in current}

    def _fingerprint_path(self, experiment: str, fingerprint_id: str) -> Path:
        return self.folder(experiment) / "code" / f"{fingerprint_id}.json"

    def fingerprint(self, experiment: str, fingerprint_id: str) -> Fingerprint | None:
        """The fingerprint with this id, or None if it is missing or damaged."""
        if (experiment, fingerprint_id) not in self._loaded_fingerprints:
            path = self._fingerprint_path(experiment, fingerprint_id)
            try:
                fingerprint = tuple(json.loads(path.read_bytes()).items())
            except (OSError, ValueError, AttributeError):
                return None
            if digest(fingerprint) != fingerprint_id:
                return None
            self._loaded_fingerprints[experiment, fingerprint_id] = fingerprint
        return self._loaded_fingerprints[experiment, fingerprint_id]

    def _save_fingerprint(self, experiment: str, fingerprint: Fingerprint) -> str:
        """Write it, unless this command already has, and return its id."""
        if (experiment, fingerprint) not in self._saved_ids:
            fingerprint_id = digest(fingerprint)
            text = json.dumps(dict(fingerprint), indent=0) + "\n"
            write_text(self._fingerprint_path(experiment, fingerprint_id), text)
            self._saved_ids[experiment, fingerprint] = fingerprint_id
        return self._saved_ids[experiment, fingerprint]

    def append(self, experiment: str, key: str, name: str, fingerprint: Fingerprint, payload: bytes) -> str:
        """Store a finished trial, and return its fingerprint's id."""
        try:
            fingerprint_id = self._save_fingerprint(experiment, fingerprint)
            self._append_line(experiment, key, StoredTrial(name, fingerprint_id, payload))
        except OSError as error:
            cause = f"{error.strerror}. Finished trials are kept; the same command resumes"
            raise OSError(error.errno, cause, str(self.path(experiment, key))) from None
        if time.monotonic() - self._synced_at > _SYNC_SECONDS:
            self.sync()
        return fingerprint_id

    def copy(self, source: "Store", experiment: str, key: str, trial: StoredTrial) -> None:
        """Store a trial of another store, with its fingerprint if that has one."""
        self.folder(experiment).mkdir(parents=True, exist_ok=True)
        if fingerprint := source.fingerprint(experiment, trial.fingerprint_id):
            self._save_fingerprint(experiment, fingerprint)
        self._append_line(experiment, key, trial)

    def _append_line(self, experiment: str, key: str, trial: StoredTrial) -> None:
        path = self.path(experiment, key)
        fields = [trial.name] if trial.fingerprint_id == UNRECORDED else [trial.name, trial.fingerprint_id]
        body = b"%s\t%s\n" % ("\t".join(fields).encode(), trial.payload.rstrip())
        with path.open("ab") as file:
            file.write(_checksum(key, body) + b"\t" + body)
        self._unsynced.add(path)

    def sync(self) -> None:
        """Flush to disk. A killed process loses nothing that was appended; this bounds what a power cut can take."""
        while self._unsynced:
            with self._unsynced.pop().open("ab") as file:
                os.fsync(file.fileno())
        self._synced_at = time.monotonic()
