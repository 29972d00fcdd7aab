"""A study: the cases that one command wants in one result folder, and how to run them."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..trials.settings import Settings
from .case import Case


@dataclass(frozen=True)
class ExecutionOptions:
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
    execution: ExecutionOptions
    config_dir: str | None
    command: str  # As it is shown and recorded.
    document: dict[str, Any]  # The study file that reruns it.
    trial_bytes: int = 0  # What its largest trial needs, once that is known.


def _shown(path: str | Path) -> str:
    """An absolute path is made relative, or cut to its name."""
    full = Path(path).resolve()
    return str(full.relative_to(Path.cwd())) if full.is_relative_to(Path.cwd()) else f".../{full.name}"


def command_line(command: str, overrides: Sequence[str], config_dir: str | None, file: Path | None = None) -> str:
    """A command to show or record."""
    words = ["csa-experiments", *command.split()]
    if file is not None:
        words.append(_shown(file))
    if config_dir is not None:
        words += ["--config-dir", _shown(config_dir)]
    return shlex.join([*words, *overrides])
