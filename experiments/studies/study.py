"""A study: the cases that one command wants in one result folder, and how to run them."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .case import Case
from .settings import Settings


@dataclass(frozen=True)
class Running:
    """How to run. None of this changes a result."""

    backend: Settings
    n_jobs: int
    trial_timeout: float | None
    import_path: tuple[str, ...]  # The folders that the user's modules may lie in.


@dataclass(frozen=True)
class Study:
    cases: list[Case]
    output: Path
    config: Settings  # Of its first case. The keys that say how to run are the same in all.
    running: Running
    config_dir: str | None
    command: str  # As it is shown and recorded.
    trial_bytes: int = 0  # What its largest trial needs, once that is known.


def command_line(command: str, overrides: Sequence[str], config_dir: str | None) -> str:
    """A command to show or record. An absolute configuration folder is made relative, or cut to its name."""
    options = []
    if config_dir is not None:
        folder = Path(config_dir).resolve()
        inside = folder.is_relative_to(Path.cwd())
        options = ["--config-dir", str(folder.relative_to(Path.cwd())) if inside else f".../{folder.name}"]
    return shlex.join(["csa-experiments", *command.split(), *options, *overrides])
