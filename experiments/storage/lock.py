"""The lock that keeps two runs out of one folder.

It is the system's own, so it ends with its process and holds no names. Locking libraries fall back to a marker file
where the system has no locks, and a killed run then leaves one that blocks its own resume.
"""

import errno
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_HELD = (errno.EAGAIN, errno.EWOULDBLOCK, errno.EACCES, errno.EDEADLK)


def _acquire(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    path = folder / ".lock"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        file = path.open("wb")
    except OSError as error:
        raise ValueError(f"cannot write to {path}: {error.strerror}; choose another output") from None
    with file:
        try:
            _acquire(file.fileno())
        except OSError as error:
            if error.errno in _HELD:
                raise ValueError(
                    f"another run is using {folder} and holds {path}; wait for it, or choose another output"
                ) from None
            message = f"cannot lock {path} ({error.strerror}); going on, so start no second run in this folder"
            warnings.warn(message, stacklevel=1)
        yield
