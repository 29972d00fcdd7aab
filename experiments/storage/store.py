"""Finished trials, one file for each case and one line for each trial, appended as they arrive.

A line is `checksum <tab> trial's name <tab> fingerprint's id <tab> JSON`. The checksum covers the case's key too, so
a line counts only when it is whole and in its own file; that makes an append atomic in effect, wherever it is cut
short. A fingerprint lists what the trial depended on, and is stored once, in a file named by its id. Format 1 had none.
"""

import io
import json
import os
import time
import warnings
import zlib
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from csa.atomic_write import replacing

from ..trials.settings import digest
from .files import write_text

UNRECORDED = "unrecorded"  # The fingerprint's id for a line of format 1.
_SYNC_SECONDS = 5.0  # Flushing to disk takes longer than many a trial, so it is done only this often.

Fingerprint = dict[str, str]  # A fingerprint: for the name of each thing that a trial depended on, its digest.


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
        self._fingerprints: dict[tuple[str, str], Fingerprint] = {}  # Those known to be on disk, by experiment and id.

    def folder(self, experiment: str) -> Path:
        """Where an experiment's trials are stored."""
        return self._root / experiment / "pieces"

    def path(self, experiment: str, key: str) -> Path:
        """The file of one case."""
        return self.folder(experiment) / f"{key}.jsonl"

    def keys(self, experiment: str) -> list[str]:
        """The keys of all cases that have a file."""
        return sorted(path.stem for path in self.folder(experiment).glob("*.jsonl"))

    def _lines(self, experiment: str, key: str) -> list[bytes]:
        path = self.path(experiment, key)
        return io.BytesIO(path.read_bytes()).readlines() if path.exists() else []

    def trials(self, experiment: str, key: str, outdated: Collection[str] = ()) -> list[StoredTrial]:
        """A case's intact lines, oldest first, without those whose fingerprint's id is outdated."""
        intact = (_parse(line) for line in self._lines(experiment, key) if _is_intact(key, line))
        return [trial for trial in intact if trial.fingerprint_id not in outdated]

    def checked_trials(self, experiment: str, key: str, *, repair: bool) -> list[StoredTrial]:
        """As `trials`, but damaged lines are named and, with `repair`, removed."""
        path, lines = self.path(experiment, key), self._lines(experiment, key)
        intact = {number: line for number, line in enumerate(lines) if _is_intact(key, line)}
        if damaged := [number + 1 for number in range(len(lines)) if number not in intact]:
            more = f" and {len(damaged) - 1} more" if len(damaged) > 1 else ""
            message = f"{path} is damaged at line {damaged[0]}{more}; what is lost will be recomputed"
            warnings.warn(message, stacklevel=1)
            if repair:
                with replacing(path) as temporary:
                    temporary.write_bytes(b"".join(intact.values()))
        return list(map(_parse, intact.values()))

    def _fingerprint_path(self, experiment: str, fingerprint_id: str) -> Path:
        return self.folder(experiment) / "code" / f"{fingerprint_id}.json"

    def fingerprint(self, experiment: str, fingerprint_id: str) -> Fingerprint:
        """The fingerprint with this id. It is empty if its file is missing or damaged."""
        if (experiment, fingerprint_id) not in self._fingerprints:
            with suppress(OSError, ValueError, AttributeError):
                entries = json.loads(self._fingerprint_path(experiment, fingerprint_id).read_bytes())
                if digest(list(entries.items())) == fingerprint_id:
                    self._fingerprints[experiment, fingerprint_id] = entries
        return self._fingerprints.get((experiment, fingerprint_id), {})

    def append(self, experiment: str, key: str, name: str, fingerprint: Fingerprint, payload: bytes) -> str:
        """Store a finished trial, and return its fingerprint's id."""
        entries = sorted(fingerprint.items())
        trial = StoredTrial(name, digest(entries), payload)
        try:
            self.add(experiment, key, trial, dict(entries))
        except OSError as error:
            cause = f"{error.strerror}. Finished trials are kept; the same command resumes"
            raise OSError(error.errno, cause, str(self.path(experiment, key))) from None
        if time.monotonic() - self._synced_at > _SYNC_SECONDS:
            self.sync()
        return trial.fingerprint_id

    def add(self, experiment: str, key: str, trial: StoredTrial, fingerprint: Fingerprint) -> None:
        """Store a line as it is, with the fingerprint that it names. That may be empty, if the line is a copy."""
        if not fingerprint:
            self.folder(experiment).mkdir(parents=True, exist_ok=True)
        elif not self.fingerprint(experiment, trial.fingerprint_id):
            text = json.dumps(fingerprint, indent=0) + "\n"
            write_text(self._fingerprint_path(experiment, trial.fingerprint_id), text)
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
