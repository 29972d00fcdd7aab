"""A table's columns as numbers, with the decimal mark that the whole file shows."""

import re
import warnings
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..validation import Array, list_rows
from .cells import decimal_marks, is_blank, parse_number, typed_column
from .tables import Table, simplified

# The titles of columns that hold neither inputs nor outputs.
LABELS = re.compile(
    r"(run|case|sample|job|row)?_?(id|no\.?|nr\.?|number|index|#)?|unnamed:_\d+|notes?|comments?|status|.+_predicted"
    r"|d\(.+\)/d\(.+\)"
    r"|(eval|evaluation|trial|sim|simulation|experiment)_?(id|no\.?|nr\.?|number|index|#)|interface_id"
)


class Columns:
    """A table, and the positions of the inputs' columns in it."""

    def __init__(self, table: Table, names: Sequence[str], decimal: str | None) -> None:
        self.table = table
        self._decimal = decimal
        self.columns_of_inputs = [table.find(name) for name in names]  # A constant need not have one.
        self.input_columns = [column for column in self.columns_of_inputs if column is not None]
        if len(set(self.input_columns)) < len(self.input_columns):
            raise ValueError(f"{table.path}: two inputs differ only in case or spacing, and share one column")
        self.row_numbers = np.array([number for number, _ in table.rows], dtype=int)
        for number, cells in table.units:
            units = list_rows([cell for cell in cells if not is_blank(cell)])
            warnings.warn(f"{table.path}: skipped row {number}, which looks like units: {units}", stacklevel=1)

    @cached_property
    def marks(self) -> set[str]:
        """The decimal marks that the file uses."""
        if self._decimal is not None:
            return {self._decimal}
        columns = [
            i
            for i, title in enumerate(self.table.header)
            if i in self.input_columns or not LABELS.fullmatch(simplified(title))
        ]
        proven = decimal_marks(cells[i] for _, cells in self.table.rows for i in columns)
        if proven:
            return proven
        # Only where semicolons or a workbook point to another locale can 1.234 mean a thousand and more.
        if self.table.delimiter in (",", " ", "\t", "|") and not self._has_commas(columns):
            return {"."}
        return set()

    def _has_commas(self, columns: Sequence[int]) -> bool:
        return any(re.search(r"\d,\d", str(cells[i])) for _, cells in self.table.rows for i in columns)

    def _where(self, row: int, column: int) -> str:
        return f"{self.table.path}: row {self.row_numbers[row]}, column {self.table.header[column] or column + 1}"

    def _cells(self, column: int) -> tuple[list[Any], set[str]]:
        """A column's cells, and the decimal marks that hold for them."""
        cells = [row[column] for _, row in self.table.rows]
        return cells, self.marks if len(self.marks) < 2 else decimal_marks(cells)

    def cells_for(self, workbook: bool) -> list[list[Any]]:
        """The rows, to be written again. A workbook tells numbers from text, which a text file leaves open."""
        if not workbook or self.table.delimiter is None:
            return [list(cells) for _, cells in self.table.rows]
        columns = [
            self.column(i).tolist() if i in self.input_columns else typed_column(*self._cells(i))
            for i in range(len(self.table.header))
        ]
        return [list(cells) for cells in zip(*columns, strict=True)]

    def column(self, column: int, parse: Callable[[Any, set[str]], float] = parse_number) -> Array:
        """A column's numbers. An error names the cell."""
        cells, marks = self._cells(column)
        values = np.empty(len(cells))
        for row, cell in enumerate(cells):
            try:
                values[row] = parse(cell, marks)
            except ValueError as error:
                raise ValueError(f"{self._where(row, column)}: {error}") from None
        return values
