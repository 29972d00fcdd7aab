"""Digests of files and of our own code. Workers need these, so this module loads no pandas."""

import hashlib
from contextlib import suppress
from pathlib import Path

import csa

MISSING = "missing"  # The digest of a file that does not exist.


def file_digest(path: Path) -> str:
    """Of a regular file's bytes."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()[:16]
    return MISSING


def code_digest(*patterns: str) -> str:
    """Of the files of `csa`, and of those in this package that the patterns match. Line endings do not enter."""
    paths = sorted(Path(csa.__file__).parent.rglob("*.py"))
    paths += [path for pattern in patterns for path in sorted(Path(__file__).parents[1].glob(pattern))]
    return hashlib.sha256(b"\0".join(path.read_bytes().replace(b"\r", b"") for path in paths)).hexdigest()[:16]
