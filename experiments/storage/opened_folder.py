"""A result folder that is only read, so that each of its tables need be read only once."""

from collections.abc import Collection

import pandas as pd

from .folder import ResultFolder


class OpenedFolder(ResultFolder):
    """It keeps each table and list of cases as it was when it was first asked for, whatever a later run writes."""

    root: "OpenedFolder"

    def __init__(self, folder: ResultFolder, parent: "OpenedFolder | None" = None) -> None:
        super().__init__(folder.path.absolute(), parent)
        self._experiments = super().experiments() if self.exists() else []
        self._tables: dict[tuple[str, str], pd.DataFrame] = {}
        self._subfolders: dict[str, OpenedFolder] = {".": self}

    def experiments(self) -> list[str]:
        """There are none if the folder does not exist."""
        return list(self._experiments)

    def with_only(self, experiments: Collection[str]) -> "OpenedFolder":
        """The folder as if it had no other experiments."""
        view = OpenedFolder(self)
        view._experiments = [name for name in self._experiments if name in experiments]
        return view

    def subfolder(self, name: str) -> "OpenedFolder":
        if name not in self._subfolders:
            self._subfolders[name] = OpenedFolder(super().subfolder(name), self)
        return self._subfolders[name]

    def table(self, experiment: str, table: str) -> pd.DataFrame:
        if (experiment, table) not in self._tables:
            self._tables[experiment, table] = super().table(experiment, table)
        return self._tables[experiment, table].copy()
