"""A result folder as Python sees it: its tables, its figures and its single trials."""

import os
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from .config.python_study import PythonObjects
from .config.study import Request
from .config.study_file import STUDY_FILE, read_study
from .paper import challenge
from .pipeline import warn_if_outdated
from .process_state import isolated
from .reporting import SweepReport, figure_of, reports_as_last_shown
from .reporting.panels import add_panel_legend, draw_panel
from .rerun import rerun_trial
from .storage import study_record
from .storage.folder import TABLES, ResultFolder
from .storage.opened_folder import OpenedFolder
from .trials.replay import TrialArrays

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _joined(tables: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """The tables of several experiments as one, with the column `experiment`."""
    if not tables:
        return pd.DataFrame()
    return pd.concat(tables, names=["experiment"]).reset_index(level=0).reset_index(drop=True)


class Results:
    """The results in a folder. The tables are those that it had when it was opened. Nothing here changes a file.

    It may stand wherever the folder's path may, as in `assert_unchanged(results)`.

    Parameters
    ----------
    folder : str or path
        What `output` named.

    Attributes
    ----------
    path : pathlib.Path
        The folder, as an absolute path.

    Raises
    ------
    ValueError
        If it is no result folder.

    Warns
    -----
    UserWarning
        If your code or data have changed since the trials were computed.
    """

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        ResultFolder(folder).manifest()
        self._open(OpenedFolder(ResultFolder(folder)))
        for name in self._folder.experiments():
            for table in TABLES if self._folder.has_trials(name) else ["summary"]:
                self._folder.table(name, table)
            self._folder.case_list(name)
        warn_if_outdated(self._folder)

    def _open(self, folder: OpenedFolder) -> None:
        self.path = folder.path
        self._folder = folder
        self._requests: Sequence[Request] = ()  # These two are known if the results come from `run`.
        self._objects = PythonObjects()

    def __repr__(self) -> str:
        is_near = self.path.is_relative_to(Path.cwd())
        return f"Results({str(self.path.relative_to(Path.cwd()) if is_near else self.path)!r})"

    def __fspath__(self) -> str:
        return str(self.path)

    @property
    def trials(self) -> pd.DataFrame:
        """A row for each trial, or for each cell of a transition plot's trial. Every setting is a column."""
        return self._table("trials")

    @property
    def summary(self) -> pd.DataFrame:
        """The statistics of the trials, as in summary.csv."""
        return self._table("summary")

    def _table(self, table: str) -> pd.DataFrame:
        return _joined({name: self._folder.table(name, table) for name in self._folder.experiments()})

    @cached_property
    def _reports(self) -> list[SweepReport]:
        return reports_as_last_shown(self._folder)

    @property
    def comparison(self) -> pd.DataFrame:
        """Each case against the reference, as in comparison.csv. It is empty if there is nothing to compare."""
        if not self._reports and challenge.can_compare(self._folder):
            return challenge.comparison(self._folder)
        return self._derived("comparison.csv")

    @property
    def ranking(self) -> pd.DataFrame:
        """The rivals over all problems, as in ranking.csv. It is empty if there is nothing to rank."""
        return self._derived("ranking.csv")

    @property
    def runs_to_target(self) -> pd.DataFrame:
        """The runs that each case needs, as in runs_to_target.csv. It is empty without a `target_error`."""
        return self._derived("runs_to_target.csv")

    def _derived(self, file: str) -> pd.DataFrame:
        """With several experiments, the column `experiment` tells them apart."""
        tables = {each.experiment: each.tables().get(file) for each in self._reports}
        found = {name: table for name, table in tables.items() if table is not None}
        if len(found) <= 1:
            return next(iter(found.values()), pd.DataFrame()).copy()
        return _joined(found)

    def plot(self, name: str | None = None, *, ax: Any = None, **keys: Any) -> "Figure":
        """Draw a figure. Without `ax`, it belongs to no pyplot window; save it with its `savefig`.

        Parameters
        ----------
        name : str, optional
            An experiment, or one of the paper's figures such as "figure_06". A folder with one figure needs none.
        ax : matplotlib.axes.Axes, optional
            Draw one panel and its legend there, and return its figure. Its size and style stay the caller's.
        **keys
            The `figure.*` keys, such as `x="n_samples"`, `width=3.3` or `style="journal.mplstyle"`. With `ax`, those
            of one panel, and `where`, such as `where={"n_samples": 30}`.

        Returns
        -------
        matplotlib.figure.Figure
        """
        keys = {key: os.fspath(value) if isinstance(value, os.PathLike) else value for key, value in keys.items()}
        with isolated(PythonObjects()):
            if ax is None:
                return figure_of(self._folder, name, **keys)
            if name is not None:
                keys["where"] = {"experiment": name, **(keys.get("where") or {})}
            draw_panel(ax, self._folder, keys)
        add_panel_legend(ax)
        return ax.figure

    def rerun(self, **selection: Any) -> TrialArrays:
        """Compute one trial again, and give the arrays that the tables leave out.

        Parameters
        ----------
        **selection
            Values of columns of `trials` that leave one row, such as `trial=3, method="csa", n_samples=60`. A
            transition plot also needs `sparsity`. Write a dotted key as `**{"solver.alpha": 0.1}`.

        Returns
        -------
        TrialArrays
            With `design`, `matrix`, `y` and `coefficients`.

        Raises
        ------
        ValueError
            If no row or several match, or if the trial no longer gives its stored row. If it does, though the code has
            changed, that is a UserWarning.
        """
        requests = self._requests
        if not requests and study_record.read_studies(self._folder):
            requests = read_study(self.path / STUDY_FILE, Request([]), str(self.path))
        with isolated(self._objects):
            return rerun_trial(self._folder, self.trials, selection, requests)


def results_in(folder: OpenedFolder) -> Results:
    """For a paper's plug-ins. Its tables are read only when they are asked for."""
    results = Results.__new__(Results)
    results._open(folder)  # noqa: SLF001
    return results


def folder_of(results: Results) -> OpenedFolder:
    """The inverse of `results_in`."""
    return results._folder  # noqa: SLF001


def results_of_run(folder: Path, requests: Sequence[Request], found: PythonObjects) -> Results:
    """Results whose `rerun` uses the study's objects as they were in the run."""
    results = Results(folder)
    results._requests = requests  # noqa: SLF001
    results._objects = found  # noqa: SLF001
    return results
