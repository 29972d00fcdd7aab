"""The pictures of a result folder, and drawing them."""

import signal
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import joblib
import pandas as pd

from ..storage.folder import ResultFolder
from ..storage.tables import settings_table, swept_keys

_WORTH_WORKERS = 5  # For fewer pictures, starting processes takes longer than it saves.


@dataclass(frozen=True)
class Picture:
    title: str
    path: Path
    caption: str
    data: pd.DataFrame
    command: str
    draw: Callable[[Path, tuple[str, ...]], None]
    reading: bool = False  # It shows another picture's cases with another solver.


def shown_data(results: ResultFolder, experiment: str, rows: pd.DataFrame) -> pd.DataFrame:
    """Summary rows, with only the settings that name them."""
    cases = results.cases(experiment)
    settings = settings_table(cases).columns
    naming = ["distribution", "dimension", "method", *swept_keys(cases), "degree"]
    columns = dict.fromkeys([*naming, *(name for name in rows if name not in settings)])
    return rows[[name for name in columns if name in rows and rows[name].notna().any()]]


def draw(results: ResultFolder, pictures: Sequence[Picture], n_jobs: int) -> None:
    formats = ("png", "pdf") if all(map(results.has_trials, results.experiments())) else ("png",)
    # A terminal sends Ctrl-C to the workers too; the command itself stops them.
    with joblib.parallel_config("loky", initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)):
        parallel = joblib.Parallel(n_jobs if len(pictures) >= _WORTH_WORKERS else 1, pre_dispatch="n_jobs")
        parallel(joblib.delayed(each.draw)(each.path.with_suffix(""), formats) for each in pictures)
