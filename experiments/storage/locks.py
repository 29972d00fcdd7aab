"""Locks that end with their process: on a result folder, and on a batch of points in the cache of model runs."""

import errno
import sys
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_LOCK_IS_HELD = (errno.EAGAIN, errno.EWOULDBLOCK, errno.EACCES, errno.EDEADLK)
_POLL_SECONDS = 0.05


def _acquire_lock(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def holding_lock(path: Path) -> Iterator[None]:
    """Wait until nobody holds this file's lock, and then hold it. The file stays, since others may be waiting on it."""
    path.parent.mkdir(exist_ok=True)
    with path.open("ab") as file:
        while True:
            try:
                _acquire_lock(file.fileno())
                break
            except OSError as error:
                if error.errno not in _LOCK_IS_HELD:
                    raise
                time.sleep(_POLL_SECONDS)
        yield


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keep other runs out of a folder.

    The lock is the system's own, so it ends with its process and holds no names. Locking libraries fall back to a
    marker file where the system has no locks, and a killed run then leaves one that blocks its own resume.
    """
    path = folder / ".lock"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        file = path.open("wb")
    except OSError as error:
        raise ValueError(f"cannot write to {path}: {error.strerror}; choose another output") from None
    with file:
        try:
            _acquire_lock(file.fileno())
        except OSError as error:
            if error.errno in _LOCK_IS_HELD:
                raise ValueError(
                    f"another run is using {folder} and holds {path}; wait for it, or choose another output"
                ) from None
            message = f"cannot lock {path} ({error.strerror}); going on, so start no second run in this folder"
            warnings.warn(message, stacklevel=1)
        yield
