"""Locks that end with their process: on a result folder, and on a claim in the cache of model runs."""

import errno
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_LOCK_IS_HELD = (errno.EAGAIN, errno.EWOULDBLOCK, errno.EACCES, errno.EDEADLK)


def _acquire_lock(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def holding_lock(path: Path) -> Iterator[None]:
    """A new file that is locked for as long as this lasts, or as its process does."""
    try:
        with path.open("wb") as file:
            _acquire_lock(file.fileno())
            yield
    finally:
        with suppress(OSError):
            path.unlink()


def is_locked(path: Path) -> bool:
    """Whether anyone holds the lock of `holding_lock`."""
    try:
        with path.open("r+b") as file:
            _acquire_lock(file.fileno())
    except OSError as error:
        return error.errno in _LOCK_IS_HELD
    return False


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
