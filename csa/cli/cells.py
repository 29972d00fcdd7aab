"""What text in a table stands for, where the table does not say: a unit, an identifier or a number."""

import math
import re
from collections.abc import Sequence
from typing import Any

from . import numbers

_QUANTITY = re.compile(r"[+-]?\.?\d(?![/^]|0\^)")  # It starts as a number does, which 1/s and 10^3 do not.
# Leading zeros, more digits than a spreadsheet keeps, digits joined as in 1_001, or a wrapper that asks for text.
_IDENTIFIER = re.compile(r"""0\d+|\d{16,}|\d+(_\d+)+|'.*|=".*""")


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def _is_unit(cell: Any) -> bool:
    if not isinstance(cell, str) or is_blank(cell) or _QUANTITY.match(numbers.tidy(cell)):
        return False
    try:
        numbers.parse(cell, {"."})
    except ValueError:
        return True
    return numbers.tidy(cell) in ("-", "--")  # Other marks of a missing value are no units.


def are_units(cells: Sequence[Any], input_columns: Sequence[int]) -> bool:
    """Whether a row holds units and no data. A quantity without a unit may have a dash, a 1 or nothing."""
    inputs = [cells[column] for column in input_columns if column < len(cells)]
    if not any(map(_is_unit, inputs)):
        return all(map(is_blank, inputs)) and _only_units(cells, ())
    return _only_units(cells, ("1", "none", "n/a", "na", "#"))


def _only_units(cells: Sequence[Any], unitless: Sequence[str]) -> bool:
    return all(is_blank(cell) or _is_unit(cell) or str(cell).strip().lower() in unitless for cell in cells)


def typed_column(cells: Sequence[Any], marks: set[str]) -> list[Any]:
    """A text file's column with its numbers as numbers, unless it is one of identifiers or mostly of words."""
    if any(isinstance(cell, str) and _IDENTIFIER.fullmatch(cell.strip()) for cell in cells):
        return list(cells)
    typed, n_numbers, n_words = [], 0, 0
    for cell in cells:
        try:
            value = numbers.parse(cell, marks)
        except ValueError:
            value, n_words = math.nan, n_words + 1
        if math.isfinite(value):
            n_numbers += 1
        typed.append(value if math.isfinite(value) else cell or None)
    return typed if n_numbers >= n_words else list(cells)
