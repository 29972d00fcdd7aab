"""The pictures of a result folder, and drawing them."""

import signal
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import joblib
import pandas as pd

from ..storage.results import Results
from ..storage.tables import settings_table, swept_keys
from . import sweep

_WORTH_WORKERS = 5  # For fewer pictures, starting processes takes longer than it saves.


@dataclass(frozen=True)
class Picture:
    title: str
    path: Path
    caption: str
    data: pd.DataFrame
    command: str
    draw: Callable[[Path, tuple[str, ...]], None]


def last_command(results: Results, experiment: str) -> str:
    runs = results.provenance(experiment)["runs"]
    return runs[-1]["command"] if runs else ""


def shown_data(results: Results, experiment: str, rows: pd.DataFrame) -> pd.DataFrame:
    """Summary rows, with only the settings that name them."""
    cases = results.cases(experiment)
    settings = settings_table(cases).columns
    naming = ["distribution", "dimension", "method", *swept_keys(cases), "degree"]
    columns = dict.fromkeys([*naming, *(name for name in rows if name not in settings)])
    return rows[[name for name in columns if name in rows and rows[name].notna().any()]]


def sweep_pictures(results: Results, experiment: str) -> Iterator[Picture]:
    summary, cases = results.table(experiment, "summary"), results.cases(experiment)
    if len(summary) and cases[0].experiment.measures:
        keys = swept_keys(cases)
        caption = f"The {experiment} experiment" + (f", compared across {', '.join(keys)}." if keys else ".")
        path, data = results.path / experiment / "plot.png", shown_data(results, experiment, summary)
        command = last_command(results, experiment)
        yield Picture(experiment.capitalize(), path, caption, data, command, partial(sweep.draw, cases, summary))


def draw(results: Results, pictures: Sequence[Picture], n_jobs: int) -> None:
    formats = ("png", "pdf") if all(map(results.has_trials, results.experiments())) else ("png",)
    # A terminal sends Ctrl-C to the workers too; the command itself stops them.
    with joblib.parallel_config("loky", initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)):
        parallel = joblib.Parallel(n_jobs if len(pictures) >= _WORTH_WORKERS else 1, pre_dispatch="n_jobs")
        parallel(joblib.delayed(each.draw)(each.path.with_suffix(""), formats) for each in pictures)
