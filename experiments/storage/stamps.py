"""What each table, figure and page of a result folder was made from, so that it is made again only if that differs."""

import json
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from ..trials.settings import digest
from .digests import code_digest, file_digest
from .files import write_json
from .provenance import library_versions

_FILE = ".stamps.json"  # Only the code that wrote it can match its digests, and deleting it costs only time.


@cache
def _loaded_code() -> list[Any]:
    """This process makes its files with the code that it has loaded, whatever is edited later."""
    return [code_digest("**/*.py", "**/*.html"), library_versions()]


class Stamps:
    """A file's stamp is the digest of its inputs, of our code, and of its own content."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._stamps: dict[str, str] = {}
        with suppress(OSError, ValueError, TypeError):
            self._stamps = dict(json.loads((folder / _FILE).read_bytes()))

    def _of(self, paths: Sequence[Path], inputs: Any) -> dict[str, str]:
        names = [path.relative_to(self._folder).as_posix() for path in paths]
        return {name: digest([inputs, _loaded_code(), file_digest(self._folder / name)]) for name in names}

    def are_current(self, paths: Sequence[Path], inputs: Any) -> bool:
        """Whether today's code made these files from these inputs, and nobody has changed them since."""
        return self._of(paths, inputs).items() <= self._stamps.items()

    def paths(self) -> list[Path]:
        """The files that have a stamp."""
        return [self._folder / name for name in self._stamps if ".." not in Path(name).parts]

    def record(self, paths: Sequence[Path], inputs: Any) -> None:
        """Note that these files have just been made from these inputs."""
        self._stamps |= self._of(paths, inputs)
        write_json(self._folder / _FILE, self._stamps)
