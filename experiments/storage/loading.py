"""The public way to read a result folder."""

import os

import pandas as pd

from csa.validation import choice

from . import tables
from .folder import TABLES, ResultFolder


def load_results(
    folder: str | os.PathLike[str], experiment: str | None = None, table: str = "trials", *, cases: str = "latest"
) -> pd.DataFrame:
    """Read a table of a result folder. For a run that was interrupted, it holds the trials finished so far.

    Parameters
    ----------
    folder : str or path
        What `output=` named.
    experiment : str, optional
        One experiment's name, or None for all. The column `experiment` tells them apart.
    table : str
        "trials" or "summary".
    cases : str
        "latest" gives what each experiment's latest command asked for. "all" gives everything that is stored: the
        cases of earlier commands, and trials that older code computed. The column `code` then tells versions apart.

    Returns
    -------
    pandas.DataFrame
        A row for each trial, or for each point of the summary. Every setting is a column.

    Raises
    ------
    ValueError
        If the folder is no result folder, is damaged, or lacks the experiment or the table.
    """
    results = ResultFolder(folder)
    present = results.experiments()
    choice("table", table, TABLES)
    read = choice("value of cases", cases, {"latest": ResultFolder.table, "all": _everything})
    if not present:
        raise ValueError(f"{folder} holds no experiment yet")
    if experiment is not None:
        choice(f"experiment in {folder}:", experiment, dict.fromkeys(present))
    frames = {name: read(results, name, table) for name in (present if experiment is None else [experiment])}
    return pd.concat(frames, names=["experiment"]).reset_index(level=0).reset_index(drop=True)


def _everything(results: ResultFolder, experiment: str, table: str) -> pd.DataFrame:
    if not results.has_store(experiment):  # A baseline or a published folder keeps only its tables.
        return results.table(experiment, table)
    return tables.collect_all(results.case_list(experiment), results.store).table(table)
