"""A command as the user gave it: overrides, and perhaps a study file."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Request:
    overrides: Sequence[str]
    config_dir: str | None = None
    multirun: bool = False
    command: str = "run"
    file: Path | None = None
    keys: Mapping[str, Any] = field(default_factory=dict)  # From the file, with `sweep` and `cases`.
    modules: tuple[Path, ...] = ()  # Further folders with the user's modules.
    default_output: str | None = None
    home: Path | None = None  # The folder that the results are meant for, if they are computed in another.

    @property
    def import_path(self) -> tuple[str, ...]:
        folders = [self.config_dir, self.file and self.file.parent, *self.modules, Path.cwd()]
        return tuple(dict.fromkeys(str(Path(folder).resolve()) for folder in folders if folder is not None))

    @contextmanager
    def naming_its_file(self) -> Iterator[None]:
        """Put the file's name before a refusal, unless that is about a key of the command line."""
        try:
            yield
        except ValueError as error:
            typed = [text.partition("=")[0].lstrip("+~") for text in self.overrides]
            if self.file is None or any(f"'{key}'" in str(error) or str(error).startswith(key) for key in typed):
                raise
            raise ValueError(f"{self.file}: {error}") from None
