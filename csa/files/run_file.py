"""From a table's cells to points, weights and outputs."""

import contextlib
import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..checks import Array, list_rows
from ..inputs.marginal import Marginal
from ..surrogates.coverage import check_support
from . import numbers
from .cells import is_blank, typed_column
from .failures import FailureMarks
from .tables import Table, simplified

WEIGHT = "csa_weight"
WEIGHT_UNIT = 1_000_000  # Weights are written as whole millionths, which rounding in a spreadsheet leaves alone.
_LABELS = re.compile(
    r"(run|case|sample|job|row)?_?(id|no\.?|nr\.?|number|index|#)?|unnamed:_\d+|notes?|comments?|status|.+_predicted"
    r"|(eval|evaluation|trial|sim|simulation|experiment)_?(id|no\.?|nr\.?|number|index|#)|interface_id"
)


class RunFile:
    def __init__(self, table: Table, marginals: Mapping[str, Marginal], decimal: str | None) -> None:
        self.table, self._marginals, self._decimal = table, marginals, decimal
        self.input_columns = [column for name in marginals if (column := table.find(name)) is not None]
        if len(set(self.input_columns)) < len(marginals):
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
            if i in self.input_columns or not _LABELS.fullmatch(simplified(title))
        ]
        proven = numbers.decimal_marks(cells[i] for _, cells in self.table.rows for i in columns)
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
        return cells, self.marks if len(self.marks) < 2 else numbers.decimal_marks(cells)

    def cells_for(self, workbook: bool) -> list[list[Any]]:
        """The rows, to be written again. A workbook tells numbers from text, which a text file leaves open."""
        if not workbook or self.table.delimiter is None:
            return [list(cells) for _, cells in self.table.rows]
        columns = [
            self.column(i).tolist() if i in self.input_columns else typed_column(*self._cells(i))
            for i in range(len(self.table.header))
        ]
        return [list(cells) for cells in zip(*columns, strict=True)]

    def column(self, column: int, parse: Callable[[Any, set[str]], float] = numbers.parse) -> Array:
        cells, marks = self._cells(column)
        values = np.empty(len(cells))
        for row, cell in enumerate(cells):
            try:
                values[row] = parse(cell, marks)
            except ValueError as error:
                raise ValueError(f"{self._where(row, column)}: {error}") from None
        return values

    def points(self) -> Array:
        if not self.table.rows:
            raise ValueError(f"{self.table.path} has a header but no rows")
        columns = []
        for column, marginal in zip(self.input_columns, self._marginals.values(), strict=True):
            values = self.column(column)
            if len(bad := np.flatnonzero(~np.isfinite(values))):
                raise ValueError(f"{self._where(bad[0], column)}: an input must have a finite value")
            columns.append(_unrounded(values, marginal))
        try:
            check_support(self._marginals, np.column_stack(columns), self.row_numbers.tolist())
        except ValueError as error:
            raise ValueError(f"{self.table.path}: {error}") from None
        return np.column_stack(columns)

    def weights(self) -> Array:
        column = self.table.find(WEIGHT)
        if column is None:
            return np.ones(len(self.table.rows))
        weights = self.column(column)
        if len(bad := np.flatnonzero((weights <= 0) | np.isinf(weights))):
            raise ValueError(f"{self._where(bad[0], column)}: a weight must be positive, or empty")
        blank = np.isnan(weights)
        if blank.any():
            warnings.warn(
                f"rows without a {WEIGHT} get the average one: {list_rows(self.row_numbers[blank])}", stacklevel=1
            )
        return np.where(blank, 1.0 if blank.all() else weights[~blank].mean(), weights)

    def outputs(self, chosen: Sequence[str], failed: Sequence[str] = ()) -> dict[str, Array]:
        """The chosen columns, or else all that hold numbers and are neither inputs, weights, labels nor constants.

        A cell that holds one of `failed` becomes NaN.
        """
        parse = FailureMarks(failed).parse
        header, taken = self.table.header, {*self.input_columns, self.table.find(WEIGHT)}
        others = [i for i in range(len(header)) if i not in taken]
        if chosen:
            columns = [self.table.find(name) for name in chosen]
            for name, column in zip(chosen, columns, strict=True):
                if column not in others:
                    available = ", ".join(filter(None, (header[i] for i in others))) or "none"
                    raise ValueError(f"{self.table.path} has no output column {name!r}; it has: {available}")
            return {header[column]: self.column(column, parse) for column in columns if column is not None}
        numeric = [i for i in others if not _LABELS.fullmatch(simplified(header[i])) and self._holds_numbers(i)]
        values = {i: self.column(i, parse) for i in numeric}
        constant = {i for i in numeric if self._is_constant(i, values[i])}
        if len(constant) == len(numeric):  # Then they are the results, and no settings that were written beside them.
            constant = set()
        found = [i for i in numeric if i not in constant]
        ignored = [
            f"{header[i]} (constant)" if i in constant else header[i] or f"column {i + 1}"
            for i in others
            if i not in found and (header[i] or self._holds_numbers(i))
        ]
        if ignored:
            warnings.warn(f"not taken as outputs: {', '.join(ignored)}. --column chooses outputs by name", stacklevel=1)
        if not found:
            raise ValueError(f"{self.table.path} has no output yet: add a named column with each run's result")
        if len({header[i] for i in found}) < len(found):
            repeated = next(header[i] for i in found if header.count(header[i]) > 1)
            self.table.find(repeated)  # This raises the error that names both columns.
        return {header[i]: values[i] for i in found}

    def _is_constant(self, column: int, values: Array) -> bool:
        finite = values[np.isfinite(values)]
        if not len(finite):  # A setting may happen to equal the mark of a failed run.
            return len({cells[column] for _, cells in self.table.rows}) == 1
        return len(finite) > 1 and bool(np.all(finite == finite[0]))

    def _holds_numbers(self, column: int) -> bool:
        """One number is enough. The rest must then be numbers too, so that a typo is reported and not skipped."""
        for _, cells in self.table.rows:
            if isinstance(cells[column], numbers.UnsavedFormula):
                return True
            with contextlib.suppress(ValueError):
                if not is_blank(cells[column]) and np.isfinite(numbers.parse(cells[column], {"."})):
                    return True
        return False


def _unrounded(values: Array, marginal: Marginal) -> Array:
    """Move back onto an end of the support a value that is merely that end rounded outwards, as 3.142 is π."""
    low, high = marginal.support
    for end, outside in ((low, values < low), (high, values > high)):
        if outside.any():
            roundings = [float(f"{end:.{digits}e}") for digits in range(17)]
            near = np.abs(values - end) < 0.01 * min(marginal.scale, high - low)
            values = np.where(outside & near & np.isin(values, roundings), end, values)
    return values
