"""The runs of models that have `_cache_: true`, shared by all workers, commands and result folders.

A model has an SQLite file that is named by its settings, its code and where that lies. A run is stored with the
fingerprint of the data that the model had read, and is used only while that holds. No run is ever deleted: a model that
changes unseen gets a new version within its file. A process locks the batch of points that it is running, so that
others with the same batch wait for its values.
"""

import json
import os
import sqlite3
import struct
import sys
import zlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from functools import cache, partial
from pathlib import Path

import numpy as np

from csa.validation import Array

from ..legacy.model_runs import runs_of_format_1
from ..storage.locks import holding_lock
from ..trials.plugins import DEPENDS, is_user_target
from ..trials.problem import model_of, run_model
from ..trials.settings import Settings, digest
from .calls import model_changed
from .fingerprint import Entries, Project, merge_entries
from .reads import Reads

FORMAT_VERSION = 2  # Each version has a folder of its own, so releases never read each other's files wrongly.
_DIFFUSION = "csa.models.diffusion"  # The target of a model that names none.
_BATCH = 256  # The most points in one call of the model, and so the most runs that a crash can lose.
_BUSY_SECONDS = 600.0
_LOCK_DIGITS = 3  # So there are at most 4,096 lock files, and two batches rarely wait for each other needlessly.
_TABLES = (
    "CREATE TABLE IF NOT EXISTS fingerprints (id TEXT PRIMARY KEY, entries TEXT, version INTEGER)",
    "CREATE TABLE IF NOT EXISTS runs (point BLOB, fingerprint TEXT, value BLOB, PRIMARY KEY (point, fingerprint))",
)


def cache_folder() -> Path:
    """The folder that holds all cached runs. Deleting it clears the cache."""
    if chosen := os.environ.get("CSA_CACHE_DIR"):
        return Path(chosen).expanduser().absolute()
    variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"
    return Path(os.environ.get(variable) or Path.home() / ".cache", "christoffel-csa")


def _packed(point: bytes, value: float) -> bytes:
    """The value with a checksum, since SQLite notices no damage inside a row."""
    return struct.pack("<dI", value, zlib.crc32(point + struct.pack("<d", value)))


def _current_version(database: sqlite3.Connection) -> int:
    return database.execute("PRAGMA user_version").fetchone()[0]


def _insert(database: sqlite3.Connection, entries: Entries, packed_values: dict[bytes, bytes]) -> None:
    """Store runs under the current version."""
    text, version = json.dumps(entries, sort_keys=True), _current_version(database)
    identity = digest([text, version])
    database.execute("INSERT OR REPLACE INTO fingerprints VALUES (?, ?, ?)", [identity, text, version])
    rows = [(point, identity, packed) for point, packed in packed_values.items()]
    database.executemany("INSERT OR REPLACE INTO runs VALUES (?, ?, ?)", rows)


class CachedModel:
    """A model that is run only at points that the cache lacks. It lasts for one task."""

    def __init__(self, settings: Settings, project: Project, reads: Reads, *, verify: bool) -> None:
        """`settings` are the model's own. With `verify`, it first repeats one cached run, unless it has `_depends_`."""
        self.used: Entries = {}  # What the values that it took from the cache depend on.
        self._model = model_of(settings)
        self._project = project
        self._reads = reads
        node = settings["model"]
        self._must_verify = verify and node.get(DEPENDS) is None
        self._target = node.get("_target_") or _DIFFUSION
        self._settings = settings | {"model": node | {"name": None}}
        with reads.paused():  # Our own code is no part of a user's model, so that its runs outlast an upgrade.
            describe = project.users_entries if is_user_target(self._target) else project.expected
            location = sorted(project.code(self._target, self._settings).lines)
            identity = digest([self._settings, describe(self._target, self._settings), location])
        self._path = cache_folder() / f"model-runs-v{FORMAT_VERSION}" / f"{identity}.sqlite"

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
        """Rivals ask for the same points, and a larger test set begins with a smaller. So the first names the lock."""
        with ExitStack() as stack:
            lock = digest([self._path.name, points[0].hex()])[:_LOCK_DIGITS]
            with self._using_files():
                stack.enter_context(holding_lock(cache_folder() / "locks" / lock))
            with self._transaction() as database:
                values = self._look_up(database, points, _current_version(database))
            if missing := [point for point in points if point not in values]:
                values |= zip(missing, self._run(missing), strict=True)
                entries = self._reads.entries(self._target, self._settings)
                with self._transaction() as database:
                    _insert(database, entries, {point: _packed(point, values[point]) for point in missing})
        return values

    def _valid_fingerprints(self, database: sqlite3.Connection, version: int) -> dict[str, Entries]:
        stored = database.execute("SELECT id, entries FROM fingerprints WHERE version = ?", [version])
        intact = {identity: json.loads(text) for identity, text in stored if digest([text, version]) == identity}
        return {key: each for key, each in intact.items() if not self._project.changed_data(each, self._settings)}

    def _look_up(self, database: sqlite3.Connection, points: Sequence[bytes], version: int) -> dict[bytes, float]:
        valid = self._valid_fingerprints(database, version)
        values = {}
        marks = ",".join("?" * len(points))
        for point, identity, packed in database.execute(f"SELECT * FROM runs WHERE point IN ({marks})", points):
            value = struct.unpack_from("<d", packed)[0]
            if identity in valid and packed == _packed(point, value):
                values[point] = value
                self.used = merge_entries(self.used, valid[identity])
        return values

    def _verify(self, preferred: bytes) -> None:
        """Go on with the version whose run the model repeats, or else with a new one."""
        with self._transaction() as database:
            current = _current_version(database)
            versions = {current, *(each for (each,) in database.execute("SELECT version FROM fingerprints"))}
            witnesses = {each: self._one_run(database, preferred, each) for each in (current, *sorted(versions))}
        self.used = {}
        run_at = cache(lambda point, attempt: self._run([point])[0])  # The versions share these runs.
        agreeing = (
            version
            for version, witness in witnesses.items()
            if witness and not model_changed(partial(run_at, witness[0]), witness[1])
        )
        version = next(agreeing, max(versions) + 1 if witnesses[current] else current)
        with self._transaction() as database:
            database.execute(f"PRAGMA user_version = {version}")

    def _one_run(self, database: sqlite3.Connection, preferred: bytes, version: int) -> tuple[bytes, float] | None:
        first = "SELECT point FROM runs WHERE fingerprint = ? LIMIT 1"
        valid = self._valid_fingerprints(database, version)
        others = [point for identity in valid for (point,) in database.execute(first, [identity])]
        cached = self._look_up(database, [preferred], version) or self._look_up(database, others, version)
        return next(iter(cached.items()), None)

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        """A connection of its own, so that threads and forked processes share none."""
        with (
            self._using_files(),
            closing(sqlite3.connect(self._path, _BUSY_SECONDS, isolation_level=None)) as database,
            database,
        ):
            database.execute("BEGIN IMMEDIATE")
            for statement in _TABLES:
                database.execute(statement)
            if not database.execute("SELECT 1 FROM fingerprints").fetchone():
                for entries, runs in runs_of_format_1(cache_folder(), self._settings, self._project):
                    _insert(database, entries, runs)
            yield database

    @contextmanager
    def _using_files(self) -> Iterator[None]:
        try:
            with self._reads.paused():
                self._path.parent.mkdir(parents=True, exist_ok=True)
                yield
        except (OSError, sqlite3.Error, struct.error) as error:
            raise ValueError(
                f"cannot use the cache of model runs, {self._path}: {error}. If that file is damaged, delete it; "
                "CSA_CACHE_DIR names another folder"
            ) from None
