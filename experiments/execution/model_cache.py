"""The runs of models that have `_cache_: true`, shared by all workers, commands and result folders.

Each version of a model has an SQLite file, named by its settings, its code and where that lies. A run is stored with
the fingerprint of the data that the model had read, and is used only while that holds. A process claims the points that
it is about to run, so that others wait for them; a claim lasts as long as its owner holds a lock.
"""

import json
import os
import sqlite3
import struct
import sys
import time
import uuid
import zlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import numpy as np

from csa.validation import Array

from ..storage.files import holding_lock, is_locked
from ..trials.plugins import DEPENDS
from ..trials.problem import Model, run_model
from ..trials.settings import Settings, digest
from .fingerprint import PROGRAM, has_changed, merge_entries, traced_entries
from .tracing import Tracer

FORMAT_VERSION = 1  # Each version has a folder of its own, so releases never read each other's files wrongly.
_BATCH = 256  # The most points in one call of the model, and so the most runs that a crash can lose.
_POLL_SECONDS = 0.05
_BUSY_SECONDS = 600.0
_TABLES = (
    "CREATE TABLE IF NOT EXISTS fingerprints (id TEXT PRIMARY KEY, entries TEXT)",
    "CREATE TABLE IF NOT EXISTS runs (point BLOB, fingerprint TEXT, value BLOB, PRIMARY KEY (point, fingerprint))",
    "CREATE TABLE IF NOT EXISTS claims (point BLOB PRIMARY KEY, owner TEXT)",
)


def cache_folder() -> Path:
    """The folder that holds all cached runs. Deleting it clears the cache."""
    if chosen := os.environ.get("CSA_CACHE_DIR"):
        return Path(chosen).expanduser().absolute() / f"model-runs-v{FORMAT_VERSION}"
    variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"
    return Path(os.environ.get(variable) or Path.home() / ".cache", "christoffel-csa", f"model-runs-v{FORMAT_VERSION}")


def _packed(point: bytes, value: float) -> bytes:
    """The value with a checksum, since SQLite notices no damage inside a row."""
    return struct.pack("<dI", value, zlib.crc32(point + struct.pack("<d", value)))


class CachedModel:
    """A model that is run only at points that the cache lacks. It lasts for one task."""

    def __init__(self, model: Model, settings: Settings, tracer: Tracer, *, verify: bool) -> None:
        """`settings` are the model's own. With `verify`, a model whose reading is unseen repeats one cached run."""
        self.used: dict[str, str] = {}  # What the values that it took from the cache depend on.
        self._model = model
        self._tracer = tracer
        node = settings["model"]
        self._must_verify = verify and node.get(DEPENDS) is None
        with tracer.paused():
            self._context = tracer.context(node.get("_target_") or "csa.models.diffusion", {"model": node})
        unlabelled = settings | {"model": node | {"name": None}}
        identity = digest([unlabelled, self._context.expected, sorted(self._context.modules)])
        self._path = cache_folder() / f"{identity}.sqlite"

    def __getattr__(self, name: str) -> object:
        return getattr(vars(self).get("_model"), name)

    def __call__(self, points: Array) -> Array:
        rows = np.asarray(points, dtype="<f8") + 0.0  # Adding zero turns -0.0 into 0.0.
        keys = [row.tobytes() for row in rows]
        distinct = list(dict.fromkeys(keys))
        if self._must_verify and keys:
            self._must_verify = False
            self._verify(keys[-1])
        values: dict[bytes, float] = {}
        for start in range(0, len(distinct), _BATCH):
            values |= self._values(distinct[start : start + _BATCH])
        return np.array([values[key] for key in keys])

    def _run(self, points: Sequence[bytes]) -> list[float]:
        return run_model(self._model, np.array([np.frombuffer(point, "<f8") for point in points])).tolist()

    def _values(self, points: Sequence[bytes]) -> dict[bytes, float]:
        values: dict[bytes, float] = {}
        while missing := [point for point in points if point not in values]:
            owner = self._path.with_name(f"{uuid.uuid4().hex}.lock")
            with ExitStack() as stack:
                with self._transaction() as database:
                    stack.enter_context(holding_lock(owner))
                    values |= self._look_up(database, missing, self._valid_fingerprints(database))
                    claimed = self._claim(database, [point for point in missing if point not in values], owner.name)
                if claimed:
                    values |= self._run_and_store(claimed, owner.name)
                elif len(values) < len(points):
                    time.sleep(_POLL_SECONDS)
        return values

    def _valid_fingerprints(self, database: sqlite3.Connection) -> dict[str, dict[str, str]]:
        valid = {}
        for identity, text in database.execute("SELECT id, entries FROM fingerprints"):
            if digest(text) == identity:
                entries = json.loads(text)
                if all(self._tracer.code.holds(name, entries[name], self._context.settings) for name in entries):
                    valid[identity] = entries
        return valid

    def _look_up(
        self, database: sqlite3.Connection, points: Sequence[bytes], valid: dict[str, dict[str, str]]
    ) -> dict[bytes, float]:
        values = {}
        marks = ",".join("?" * len(points))
        for point, identity, packed in database.execute(f"SELECT * FROM runs WHERE point IN ({marks})", points):
            value = struct.unpack_from("<d", packed)[0]
            if identity in valid and packed == _packed(point, value):
                values[point] = value
                self.used = merge_entries(self.used, valid[identity])
        return values

    def _claim(self, database: sqlite3.Connection, points: Sequence[bytes], owner: str) -> list[bytes]:
        """Those of the points that no living process is running."""
        for (other,) in database.execute("SELECT DISTINCT owner FROM claims").fetchall():
            lock = self._path.with_name(other)
            if not is_locked(lock):
                database.execute("DELETE FROM claims WHERE owner = ?", [other])
                lock.unlink(missing_ok=True)
        claim = "INSERT OR IGNORE INTO claims VALUES (?, ?)"
        return [point for point in points if database.execute(claim, [point, owner]).rowcount]

    def _run_and_store(self, points: Sequence[bytes], owner: str) -> dict[bytes, float]:
        values = dict(zip(points, self._run(points), strict=True))
        fingerprint = self._tracer.fingerprint(self._context)
        entries = traced_entries(fingerprint)
        if dict(fingerprint) != self._context.expected | entries:  # The code was edited while it was being loaded.
            return values
        text = json.dumps(entries)
        rows = [(point, digest(text), _packed(point, value)) for point, value in values.items()]
        with self._transaction() as database:
            database.execute("INSERT OR REPLACE INTO fingerprints VALUES (?, ?)", [digest(text), text])
            database.executemany("INSERT OR REPLACE INTO runs VALUES (?, ?, ?)", rows)
            database.execute("DELETE FROM claims WHERE owner = ?", [owner])
        return values

    def _verify(self, preferred: bytes) -> None:
        """Forget the runs of a model that starts a program, if it no longer gives one of them."""
        with self._transaction() as database:
            valid = self._valid_fingerprints(database)
            unseen = {identity: entries for identity, entries in valid.items() if PROGRAM in entries}
            any_point = "SELECT point FROM runs WHERE fingerprint = ? LIMIT 1"
            others = [point for identity in unseen for (point,) in database.execute(any_point, [identity])]
            cached = self._look_up(database, [preferred], unseen) or self._look_up(database, others[:1], unseen)
        for point, value in cached.items():
            if has_changed(lambda point=point: self._run([point])[0], value):  # type: ignore[misc]
                with self._transaction() as database:
                    database.executemany("DELETE FROM runs WHERE fingerprint = ?", [[identity] for identity in valid])

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        """A connection of its own, so that threads and forked processes share none."""
        with self._tracer.paused():
            try:
                self._path.parent.mkdir(parents=True, exist_ok=True)
                with closing(sqlite3.connect(self._path, _BUSY_SECONDS, isolation_level=None)) as database, database:
                    database.execute("BEGIN IMMEDIATE")
                    for statement in _TABLES:
                        database.execute(statement)
                    yield database
            except (OSError, sqlite3.Error, struct.error) as error:
                raise ValueError(
                    f"cannot use the cache of model runs, {self._path}: {error}. If that file is damaged, delete it; "
                    "CSA_CACHE_DIR names another folder"
                ) from None
