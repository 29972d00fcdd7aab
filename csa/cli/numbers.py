"""Numbers as people, spreadsheets and Fortran write them."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Any

_MISSING = {
    "",
    "nan",
    "na",
    "n/a",
    "null",
    "none",
    "-",
    "--",
    "failed",
    "fail",
    "error",
    "<na>",
    "missing",
    "?",
    "nan(ind)",
}
_PLAIN = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+))(?:[edq]([+-]?\d+)|([+-]\d{3}))?")
_GROUPED = r"[+-]?[1-9]\d{0,2}(?:%s\d{3})+(?:%s\d*)?"
_SPACES = re.compile(r"(?<=\d)[ '’_](?=\d{3}(?!\d))")
_OTHER = {".": ",", ",": "."}


class UnsavedFormula:
    """A workbook's cell whose formula has no saved result."""

    def __str__(self) -> str:
        return "(a formula with no saved value)"


def tidy(cell: str) -> str:
    """Without padding, typographic signs, and the wrappers that make a spreadsheet keep a number as text."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", re.sub(r"[²³¹⁰-⁹½¼¾]", "^", cell))
        cell = cell.translate(
            {0x2212: "-", 0x2013: "-", 0x2014: "-", 0x200B: None, 0x200E: None, 0x200F: None, 0x2060: None}
        )
    cell = cell.strip().lower().removeprefix("'")
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def _read(text: str, mark: str) -> float | None:
    """The value of a tidy text if `mark` is the decimal mark, or None if it then makes no sense."""
    text = _SPACES.sub("", text)
    if _OTHER[mark] in text:
        if not re.fullmatch(_GROUPED % (re.escape(_OTHER[mark]), re.escape(mark)), text):
            return None
        text = text.replace(_OTHER[mark], "")
    if found := _PLAIN.fullmatch(text.replace(mark, ".")):  # Fortran drops the letter before three-digit exponents.
        return None if found[3] and "." not in found[1] else float(f"{found[1]}e{found[2] or found[3] or 0}")
    return None


def decimal_marks(cells: Iterable[Any]) -> set[str]:
    """The decimal marks that some cell proves to be in use. A cell like 1,234 proves neither."""
    proven: set[str] = set()
    for cell in cells:
        if isinstance(cell, str) and any(mark in cell and mark not in proven for mark in ".,"):
            possible = [mark for mark in ".," if _read(tidy(cell), mark) is not None]
            if len(possible) == 1:
                proven.add(possible[0])
    return proven


def parse(cell: Any, marks: set[str]) -> float:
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
    text = tidy(cell)
    # Spreadsheets mark errors with #, and Fortran fills a field that overflowed with stars.
    if (
        text in _MISSING
        or text.lstrip("+-") in ("inf", "infinity", "∞", "nan", "nan(ind)")
        or text[0] == "#"
        or set(text) == {"*"}
    ):
        return math.nan
    readings = {mark: value for mark in ".," if (value := _read(text, mark)) is not None}
    if len(set(readings.values())) == 2:
        if len(marks) != 1:
            raise ValueError(
                f"{cell!r} could be {readings['.']:g} or {readings[',']:g}; say which with --decimal . or --decimal ,"
            )
        return readings[next(iter(marks))]
    if not readings:
        raise ValueError(f"{cell!r} is not a number")
    return next(iter(readings.values()))
