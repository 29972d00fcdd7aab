"""The measurements of an empirical input, from a table's column."""

import re
import warnings
from pathlib import Path

import numpy as np

from ..validation import Array, list_rows
from .columns import Columns
from .tables import read_table, without_summaries


def read_measurements(
    path: Path, name: str, sheet: str | None = None, decimal: str | None = None, encoding: str | None = None
) -> Array:
    if decimal not in (None, ".", ","):
        raise ValueError(f'decimal must be "." or ",", not {decimal!r}')
    try:
        columns = Columns(without_summaries(read_table(path, [name], encoding, sheet)), [name], decimal)
        values = columns.column(columns.input_columns[0])
    except OSError as error:
        raise ValueError(f"{path}: {error.strerror}") from None
    except ValueError as error:  # Here these are keys of the input, and no options of the command.
        message = str(error).replace("--decimal . or --decimal ,", 'decimal: "." or decimal: ","')
        raise ValueError(re.sub(r"--(sheet|encoding)", r"the key `\1`", message)) from None
    present = np.isfinite(values)
    # A column may end before its neighbours do, so only the gaps within it are worth a word.
    if len(gaps := np.flatnonzero(~present[: np.flatnonzero(present).max(initial=0)])):
        rows = list_rows(columns.row_numbers[gaps])
        warnings.warn(f"{path}: column {name} has no measurement in rows {rows}", stacklevel=1)
    measured = values[present]
    if len(measured) > 3 and np.isclose(measured[-1], measured[:-1].sum(), rtol=1e-4, atol=0):
        warnings.warn(
            f"{path}: the last value of {name} is the sum of the others; remove it if it is a total", stacklevel=1
        )
    return measured
