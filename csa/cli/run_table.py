"""A table of runs: its points, weights and outputs, and which of its runs have failed."""

import math
import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..inputs.joint import Inputs
from ..inputs.marginal import Marginal
from ..surrogates.limits import check_support
from ..validation import Array, list_items
from .cells import UnsavedFormula, normalised_cell, number_or_none, parse_number
from .inputs_file import read_inputs
from .tables import NON_DATA_TITLES, WEIGHT, InputColumns, Table, normalised_name, read_table, without_summaries

_SUSPECT_RATIO = 3  # A value may mark failed runs if it is this many times as common as an ordinary one.
_MAX_SUSPECTS = 2  # In one output. Where more values repeat, the output is rounded or discrete.


@dataclass(frozen=True)
class CompleteRuns:
    """The runs of a table that did not fail."""

    inputs: Inputs
    points: Array
    values: Array  # Shape (runs,) for one output, and otherwise (runs, outputs).
    weights: Array
    row_numbers: Array
    output_names: list[str]


def read_runs(
    path: str | os.PathLike[str],
    inputs_file: str | os.PathLike[str],
    chosen: Sequence[str] = (),
    *,
    failed: Sequence[str] = (),
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> CompleteRuns:
    """The runs that have all `chosen` outputs, or else all outputs. A warning names the rows that are left out."""
    inputs = read_inputs(Path(inputs_file))
    table = read_table(Path(path), list(inputs.without_constants()), encoding, sheet)
    runs = RunColumns(without_summaries(table), inputs, decimal)
    points = runs.points()
    weights = runs.weights()
    outputs = runs.outputs(chosen, failed)
    values = np.column_stack(list(outputs.values()))
    good = np.isfinite(values).all(axis=1)
    if not good.all():
        kinds = "empty, non-finite or --failed" if failed else "empty or non-finite"
        message = f"left out {np.sum(~good)} failed run(s), with an {kinds} output, at rows "
        message += list_items(runs.row_numbers[~good])
        lacking = [name for name, column in outputs.items() if not np.isfinite(column).all()]
        if len(lacking) < len(outputs):
            message += f". They lack only {list_items(lacking)}; --column fits the other outputs to all runs"
        warnings.warn(message, stacklevel=1)
    if good.sum() < 2:
        raise ValueError(f"{table.path} has {good.sum()} complete run(s), and a fit needs at least 2")
    if hint := _failure_mark_hint(points[good], {name: column[good] for name, column in outputs.items()}):
        warnings.warn(hint, stacklevel=1)
    values = values[good, 0] if len(outputs) == 1 else values[good]
    return CompleteRuns(inputs, points[good], values, weights[good], runs.row_numbers[good], list(outputs))


class RunColumns(InputColumns):
    """A table with a column for each input that varies."""

    def __init__(self, table: Table, inputs: Mapping[str, Marginal], decimal: str | None) -> None:
        super().__init__(table, list(inputs), decimal)
        self._inputs = inputs

    def points(self) -> Array:
        """Shape (rows, inputs). Each value is one that its input can have."""
        if not self.table.rows:
            raise ValueError(f"{self.table.path} has a header but no rows")
        columns = []
        for column, marginal in zip(self.column_of_each_input, self._inputs.values(), strict=True):
            if column is None:
                columns.append(np.full(len(self.table.rows), marginal.support[0]))
                continue
            values = self.column(column)
            bad = np.flatnonzero(~np.isfinite(values))
            if len(bad):
                raise ValueError(f"{self._where(bad[0], column)}: an input must have a finite value")
            columns.append(_unrounded(values, marginal))
        try:
            check_support(self._inputs, np.column_stack(columns), self.row_numbers.tolist())
        except ValueError as error:
            raise ValueError(f"{self.table.path}: {error}") from None
        return np.column_stack(columns)

    def weights(self) -> Array:
        """The design's weights, or ones if the table has none."""
        column = self.table.find(WEIGHT)
        if column is None:
            return np.ones(len(self.table.rows))
        weights = self.column(column)
        bad = np.flatnonzero((weights <= 0) | np.isinf(weights))
        if len(bad):
            raise ValueError(f"{self._where(bad[0], column)}: a weight must be positive, or empty")
        blank = np.isnan(weights)
        if blank.any():
            warnings.warn(
                f"rows without a {WEIGHT} get the average one: {list_items(self.row_numbers[blank])}", stacklevel=1
            )
        return np.where(blank, 1.0 if blank.all() else weights[~blank].mean(), weights)

    def outputs(self, chosen: Sequence[str], failed: Sequence[str] = ()) -> dict[str, Array]:
        """The chosen columns, or else all that hold numbers and are neither inputs, weights, labels nor constants.

        A cell that holds one of `failed` becomes NaN.
        """
        numbers = {number_or_none(mark, {"."}) for mark in failed}
        parse = partial(_parse_output, failed={*map(normalised_cell, failed), *numbers})
        header = self.table.header
        taken = {*self.input_columns, self.table.find(WEIGHT)}
        others = [i for i in range(len(header)) if i not in taken]
        if chosen:
            columns = [self.table.find(name) for name in chosen]
            for name, column in zip(chosen, columns, strict=True):
                if column not in others:
                    available = ", ".join(filter(None, (header[i] for i in others))) or "none"
                    raise ValueError(f"{self.table.path} has no output column {name!r}; it has: {available}")
            return {header[column]: self.column(column, parse) for column in columns if column is not None}
        return self._detect_outputs(others, parse)

    def _detect_outputs(self, others: list[int], parse: Callable[[Any, set[str]], float]) -> dict[str, Array]:
        header = self.table.header
        numeric = [
            i for i in others if not NON_DATA_TITLES.fullmatch(normalised_name(header[i])) and self._holds_numbers(i)
        ]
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
            value = number_or_none(cells[column], {"."})
            if isinstance(cells[column], UnsavedFormula) or (value is not None and math.isfinite(value)):
                return True
        return False


def _unrounded(values: Array, marginal: Marginal) -> Array:
    """Move back a value that is merely an end of the support rounded outwards, as 3.142 is π, or a rounded level."""
    values = values.copy()
    nearest = marginal.nearest(values)
    is_near = (values != nearest) & (np.abs(values - nearest) < 0.01 * marginal.resolution)
    for allowed in np.unique(nearest[is_near]):
        roundings = [float(f"{allowed:.{digits}e}") for digits in range(17)]
        values[is_near & (nearest == allowed) & np.isin(values, roundings)] = allowed
    return values


def _parse_output(cell: Any, marks: set[str], failed: set[Any]) -> float:
    """Like `parse_number`, with NaN for a cell that holds one of the numbers or words in `failed`."""
    try:
        value = parse_number(cell, marks)
    except ValueError as error:
        if isinstance(cell, str) and normalised_cell(cell) in failed:
            return math.nan
        if isinstance(cell, str) and cell.strip()[:1].isalpha():
            raise ValueError(f"{error}. If it marks a failed run, pass --failed {cell.strip()!r}") from None
        raise
    return math.nan if value in failed else value


def _failure_mark_hint(points: Array, outputs: Mapping[str, Array]) -> str | None:
    """A hint if many runs give exactly one value, as a continuous output would not."""
    distinct = np.unique(points, axis=0, return_index=True)[1]  # Repeats of one run rightly agree.
    suspects: dict[float, list[str]] = {}
    for name, column in outputs.items():
        values, counts = np.unique(column[distinct], return_counts=True)
        if len(values) > _MAX_SUSPECTS:
            ordinary = np.sort(counts)[-_MAX_SUSPECTS - 1]
            for value in values[counts >= _SUSPECT_RATIO * ordinary].tolist():
                suspects.setdefault(value, []).append(name)
    if not suspects:
        return None
    value = max(suspects, key=lambda value: len(suspects[value]))
    n_runs = np.any([outputs[name] == value for name in suspects[value]], axis=0).sum()
    written = repr(value).removesuffix(".0")
    return (
        f"{n_runs} of {len(points)} runs give exactly {written} for {list_items(suspects[value])}. "
        f"If that marks a failed run, pass --failed {written}"
    )
