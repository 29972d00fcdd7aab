"""Writing files so that an interruption leaves either the old content or the new."""

import errno
import os
import shutil
import stat
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_OWNER_ONLY = 0o600


def is_stream(path: str | os.PathLike[str]) -> bool:
    """Whether this is a named pipe or a device, which takes data but is no file to replace."""
    return os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)


@contextmanager
def replacing(path: str | os.PathLike[str], *, like: Path | None = None) -> Iterator[Path]:
    """Yield a temporary path, and move what was written there onto `path` once it is whole.

    The result has the permissions of the file that it replaces, or those of `like`. A pipe or device is written to.
    """
    try:
        with _streaming(path) if is_stream(path) else _renaming(Path(os.path.realpath(path)), like) as temporary:
            yield temporary
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), os.fspath(path)) from None


@contextmanager
def _streaming(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Archives are written with seeks, which a pipe does not allow, so the content is made in a file first."""
    with tempfile.TemporaryDirectory() as folder:
        temporary = Path(folder, f"whole{Path(path).suffix}")
        yield temporary
        with open(temporary, "rb") as source, open(path, "wb") as stream:
            shutil.copyfileobj(source, stream)


@contextmanager
def _renaming(target: Path, like: Path | None) -> Iterator[Path]:
    temporary = target.with_name(f".{uuid.uuid4().hex[:8]}.partial{target.suffix}")
    try:
        original = (like or target).stat()
    except FileNotFoundError:
        original = None
    try:
        if original is not None:
            temporary.touch(_OWNER_ONLY)  # What is private must not be readable while it is being written.
        yield temporary
        with open(temporary, "rb+") as written:
            os.fsync(written.fileno())
        if original is not None:
            _copy_permissions(original, temporary)
        _rename(temporary, target)
    finally:
        if temporary.exists():
            with suppress(OSError):
                temporary.chmod(_OWNER_ONLY)  # Windows deletes no read-only file.
            temporary.unlink()


def _copy_permissions(original: os.stat_result, path: Path) -> None:
    """As far as we may: some file systems have no permissions, and only root can give a file away."""
    if hasattr(os, "chown"):
        with suppress(OSError):
            os.chown(path, -1, original.st_gid)
            os.chown(path, original.st_uid, -1)
    with suppress(OSError):
        path.chmod(stat.S_IMODE(original.st_mode))


def _rename(temporary: Path, target: Path) -> None:
    try:
        os.replace(temporary, target)
    except OSError as error:
        # The folder took the temporary file, so the target itself is in the way. Windows reports a lock as EACCES.
        if error.errno not in (errno.EACCES, errno.EBUSY, errno.ETXTBSY):
            raise
        hint = "if it is open in Excel or another program, close the file and try again"
        raise OSError(error.errno, f"{error.strerror}; {hint}") from None
