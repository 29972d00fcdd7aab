"""A result folder as Python sees it: its tables, its figures and its single trials."""

import os
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from .config.overrides import respelled
from .config.python_study import PythonObjects
from .reporting.folder_report import FolderReport, warn_if_outdated
from .rerun import rerun_trial
from .storage.files import read_csv
from .storage.folder import TABLES, ResultFolder
from .storage.tables import joined
from .trials.replay import TrialArrays

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_VERDICTS = "verdicts.csv"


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
    studies : dict of Results
        Those of a paper's studies, by name. A paper's own tables join theirs, with the column `study`.

    Raises
    ------
    ValueError
        If it is no result folder.

    Warns
    -----
    UserWarning
        If your code or data have changed since the trials were computed.
    """

    _verdicts: pd.DataFrame | None = None

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        ResultFolder(folder).manifest()
        self._open(ResultFolder(Path(folder).absolute()))
        for each in (self._folder, *(study._folder for study in self.studies.values())):  # noqa: SLF001
            for name in each.experiments():
                for table in TABLES if each.has_trials(name) else ["summary"]:
                    each.table(name, table)
                each.case_list(name)
        if (self.path / _VERDICTS).exists():
            self._verdicts = read_csv(self.path / _VERDICTS, ["claim", "case"])
        warn_if_outdated(self._folder)

    def _open(self, folder: ResultFolder) -> None:
        self.path = folder.path.absolute()
        self._folder = folder
        self.studies = {name: results_in(folder.subfolder(name)) for name in folder.study_folders()}
        self._objects = PythonObjects()  # Those of the study, if the results come from `run`.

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
        if self.studies:
            return joined({name: getattr(each, table) for name, each in self.studies.items()}, "study")
        return joined({name: self._folder.table(name, table) for name in self._folder.experiments()})

    @cached_property
    def _report(self) -> FolderReport:
        with self._objects.in_use():
            return FolderReport.as_last_shown(self._folder)

    @property
    def verdicts(self) -> pd.DataFrame:
        """A row for each claim, as in verdicts.csv. It is empty if there are no claims."""
        if self._verdicts is None:
            with self._objects.in_use():
                self._verdicts = self._report.findings.tables.get(_VERDICTS, pd.DataFrame())
        return self._verdicts.copy()

    @property
    def styles(self) -> dict[str, dict[str, Any]]:
        """Each method's color, marker and linestyle, by its label: `ax.plot(x, y, **results.styles[label])`."""
        views = [self._folder.case_list(name).view.get("figure", {}) for name in self._folder.experiments()]
        own = [view.get("styles") or {} for view in views] + [each.styles for each in self.studies.values()]
        return {label: dict(style) for styles in own for label, style in styles.items()}

    @property
    def comparison(self) -> pd.DataFrame:
        """Each case against the reference, as in comparison.csv. It is empty if there is nothing to compare."""
        if any(map(self._folder.is_reproduction, self._folder.experiments())) and not self._report.sweeps:
            return self._report.findings.tables.get("challenger/comparison.csv", pd.DataFrame()).copy()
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
        if self.studies:
            return joined({name: each._derived(file) for name, each in self.studies.items()}, "study")  # noqa: SLF001
        found = {name: sweep.tables[file] for name, sweep in self._report.sweeps.items() if file in sweep.tables}
        if len(found) <= 1:
            return next(iter(found.values()), pd.DataFrame()).copy()
        return joined(found)

    def plot(self, name: str | None = None, *, ax: Any = None, **keys: Any) -> "Figure":
        """Draw a figure. Without `ax`, it belongs to no pyplot window; save it with its `savefig`.

        Parameters
        ----------
        name : str, optional
            An experiment, or one of a paper's figures such as "figure_06". A folder with one figure needs none.
        ax : matplotlib.axes.Axes, optional
            Draw one panel and its legend there, and return its figure. Its size and style stay the caller's.
        **keys
            The `figure.*` keys, such as `x="n_samples"`, `width=3.3` or `style="journal.mplstyle"`. With `ax`, those
            of one panel, and `where`, such as `where={"n_samples": 30}`.

        Returns
        -------
        matplotlib.figure.Figure
        """
        from .plotting.panel import add_panel_legend, draw_panel  # Only this needs matplotlib.

        keys = {key: os.fspath(value) if isinstance(value, os.PathLike) else value for key, value in keys.items()}
        with self._objects.in_use():
            if ax is None:
                is_sweep = name in self._folder.experiments() and not self._folder.is_reproduction(str(name))
                only = [str(name)] if is_sweep else None
                return FolderReport(self._folder, {"figure": respelled(keys)}, only).figure(name)
            if self.studies:
                raise ValueError(f"a panel shows one study; call `plot` of one of `studies`: {', '.join(self.studies)}")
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
        if self.studies:
            raise ValueError(
                f"a trial belongs to one study; call `rerun` of one of `studies`: {', '.join(self.studies)}"
            )
        with self._objects.in_use():
            return rerun_trial(self._folder, self.trials, selection)


def results_in(folder: ResultFolder) -> Results:
    """For a paper's plug-ins. Its tables are read only when they are asked for."""
    results = Results.__new__(Results)
    results._open(folder)  # noqa: SLF001
    return results


def folder_of(results: Results) -> ResultFolder:
    """The inverse of `results_in`."""
    return results._folder  # noqa: SLF001


def results_of_run(folder: Path, found: PythonObjects) -> Results:
    """Results whose `rerun` uses the study's objects as they were in the run."""
    results = Results(folder)
    for each in (results, *results.studies.values()):
        each._objects = found  # noqa: SLF001
    return results
