"""From a table's cells to points, weights and outputs."""

import contextlib
import warnings
from collections.abc import Mapping, Sequence

import numpy as np

from ..inputs.marginal import Marginal
from ..surrogates.diagnostics import check_support
from ..validation import Array, list_rows
from . import numbers
from .cells import is_blank
from .columns import LABELS, Columns
from .failures import FailureMarks
from .tables import Table, simplified

WEIGHT = "csa_weight"
WEIGHT_UNIT = 1_000_000  # Weights are written as whole millionths, which rounding in a spreadsheet leaves alone.


class RunFile(Columns):
    def __init__(self, table: Table, marginals: Mapping[str, Marginal], decimal: str | None) -> None:
        super().__init__(table, list(marginals), decimal)
        self._marginals = marginals

    def points(self) -> Array:
        if not self.table.rows:
            raise ValueError(f"{self.table.path} has a header but no rows")
        columns = []
        for column, marginal in zip(self.columns_of_inputs, self._marginals.values(), strict=True):
            if column is None:
                columns.append(np.full(len(self.table.rows), marginal.support[0]))
                continue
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
        numeric = [i for i in others if not LABELS.fullmatch(simplified(header[i])) and self._holds_numbers(i)]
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
    """Move back a value that is merely an end of the support rounded outwards, as 3.142 is π, or a rounded level."""
    values, nearest = values.copy(), marginal.nearest(values)
    is_near = (values != nearest) & (np.abs(values - nearest) < 0.01 * marginal.resolution)
    for allowed in np.unique(nearest[is_near]):
        roundings = [float(f"{allowed:.{digits}e}") for digits in range(17)]
        values[is_near & (nearest == allowed) & np.isin(values, roundings)] = allowed
    return values
