"""What a table's cell stands for: a number as people, spreadsheets and Fortran write it, a unit, or an identifier."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

_MISSING = {"", "na", "n/a", "null", "none", "-", "--", "failed", "fail", "error", "<na>", "missing", "?"}
_NON_FINITE = ("inf", "infinity", "∞", "nan", "nan(ind)")
_FLOAT_PATTERN = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+))(?:[edq]([+-]?\d+)|([+-]\d{3}))?")
_GROUPED = r"[+-]?[1-9]\d{0,2}(?:%s\d{3})+(?:%s\d*)?"
_SPACES = re.compile(r"(?<=\d)[ '’_](?=\d{3}(?!\d))")
_OTHER_MARK = {".": ",", ",": "."}
_QUANTITY = re.compile(r"[+-]?\.?\d(?![/^]|0\^)")  # It starts as a number does, which 1/s and 10^3 do not.
# Leading zeros, more digits than a spreadsheet keeps, digits joined as in 1_001, or a wrapper that asks for text.
_IDENTIFIER = re.compile(r"""0\d+|\d{16,}|\d+(_\d+)+|'.*|=".*""")


class UnsavedFormula:
    """A workbook's cell whose formula has no saved result."""

    def __str__(self) -> str:
        return "(a formula with no saved value)"


def normalised_cell(cell: str) -> str:
    """Without padding, typographic signs, and the wrappers that make a spreadsheet keep a number as text."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", re.sub(r"[²³¹⁰-⁹½¼¾]", "^", cell))
        cell = cell.translate(
            {0x2212: "-", 0x2013: "-", 0x2014: "-", 0x200B: None, 0x200E: None, 0x200F: None, 0x2060: None}
        )
    cell = cell.strip().lower().removeprefix("'")
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def _value_with_mark(text: str, mark: str) -> float | None:
    """The value of a `normalised_cell` if `mark` is the decimal mark, or None if it then makes no sense."""
    text = _SPACES.sub("", text)
    if _OTHER_MARK[mark] in text:
        if not re.fullmatch(_GROUPED % (re.escape(_OTHER_MARK[mark]), re.escape(mark)), text):
            return None
        text = text.replace(_OTHER_MARK[mark], "")
    match = _FLOAT_PATTERN.fullmatch(text.replace(mark, "."))
    if not match:
        return None
    mantissa, exponent, bare_exponent = match.groups()  # Fortran drops the letter before three-digit exponents.
    if bare_exponent and "." not in mantissa:
        return None
    return float(f"{mantissa}e{exponent or bare_exponent or 0}")


def decimal_marks(cells: Iterable[Any]) -> set[str]:
    """The decimal marks that some cell proves to be in use. A cell like 1,234 proves neither."""
    proven: set[str] = set()
    for cell in cells:
        if isinstance(cell, str) and any(mark in cell and mark not in proven for mark in ".,"):
            possible = [mark for mark in ".," if _value_with_mark(normalised_cell(cell), mark) is not None]
            if len(possible) == 1:
                proven.add(possible[0])
    return proven


def parse_number(cell: Any, marks: set[str]) -> float:
    """A cell's value, or NaN where a run has failed. `marks` are the decimal marks known to be in use."""
    if cell is None:
        return math.nan
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return float(cell)
    if isinstance(cell, UnsavedFormula):
        raise ValueError(
            "its formula has no saved value, as when a script wrote the workbook; "
            "open the file in Excel or LibreOffice, recalculate, and save it again"
        )
    if not isinstance(cell, str):
        raise ValueError(f"{cell} is a {type(cell).__name__}, not a number")
    if marks == {"."} and "_" not in cell:
        try:
            return float(cell)
        except ValueError:
            pass
    text = normalised_cell(cell)
    # Spreadsheets mark errors with #, and Fortran fills a field that overflowed with stars.
    is_error = text.startswith("#") or set(text) == {"*"}
    if is_error or text in _MISSING or text.lstrip("+-") in _NON_FINITE:
        return math.nan
    readings = {mark: value for mark in ".," if (value := _value_with_mark(text, mark)) is not None}
    if len(set(readings.values())) == 2:
        if len(marks) != 1:
            raise ValueError(
                f"{cell!r} could be {readings['.']:g} or {readings[',']:g}; say which with --decimal . or --decimal ,"
            )
        return readings[next(iter(marks))]
    if not readings:
        raise ValueError(f"{cell!r} is not a number")
    return next(iter(readings.values()))


def number_or_none(cell: Any, marks: set[str]) -> float | None:
    """As `parse_number`, with None for a cell that it refuses."""
    try:
        return parse_number(cell, marks)
    except ValueError:
        return None


def is_blank(cell: Any) -> bool:
    """Whether a cell is empty, or holds only spaces."""
    return cell is None or (isinstance(cell, str) and not cell.strip())


def _is_unit(cell: Any) -> bool:
    if not isinstance(cell, str) or is_blank(cell) or _QUANTITY.match(normalised_cell(cell)):
        return False
    # Of the marks of a missing value, only a dash is a unit too.
    return number_or_none(cell, {"."}) is None or normalised_cell(cell) in ("-", "--")


def are_units(cells: Sequence[Any], input_columns: Sequence[int]) -> bool:
    """Whether a row holds units and no data. A quantity without a unit may have a dash, a 1 or nothing."""
    inputs = [cells[column] for column in input_columns if column < len(cells)]
    has_unit = any(map(_is_unit, inputs))
    if not has_unit and not all(map(is_blank, inputs)):
        return False
    unitless = ("1", "none", "n/a", "na", "#") if has_unit else ()
    return all(is_blank(cell) or _is_unit(cell) or str(cell).strip().lower() in unitless for cell in cells)


def typed_column(cells: Sequence[Any], marks: set[str]) -> list[Any]:
    """A text file's column with its numbers as numbers, unless it is one of identifiers or mostly of words."""
    if any(isinstance(cell, str) and _IDENTIFIER.fullmatch(cell.strip()) for cell in cells):
        return list(cells)
    values = [number_or_none(cell, marks) for cell in cells]
    is_number = [value is not None and math.isfinite(value) for value in values]
    if sum(is_number) < values.count(None):
        return list(cells)
    return [value if typed else cell or None for cell, value, typed in zip(cells, values, is_number, strict=True)]
