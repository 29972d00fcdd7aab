"""Read the sheets of an xlsx workbook, and write one."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ..text_files import MAX_BYTES
from .cells import UnsavedFormula

Row = tuple[int, list[Any]]  # Its number as an editor or spreadsheet shows it, and its cells.

_STRICT_NAMESPACE = b"purl.oclc.org/ooxml/spreadsheetml"
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")


class Workbook:
    """An xlsx file that is open for reading."""

    def __init__(self, data: bytes, path: Path) -> None:
        self._data = data
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
            if sum(member.file_size for member in self._archive.infolist()) > 2 * MAX_BYTES:
                raise ValueError(f"it unpacks to more than {2 * MAX_BYTES // 10**6} MB")
            self._settings = b"".join(self._members(r"workbook\.xml"))
            if _STRICT_NAMESPACE in self._settings:
                raise ValueError(
                    "it is a Strict Open XML Spreadsheet; in Save As, choose the type Excel Workbook (.xlsx), or CSV"
                )
            self._values = self._load(saved_values=True)
            self.titles: list[str] = [sheet.title for sheet in self._values.worksheets]
            if not self.titles:
                raise ValueError("it has no worksheet; save the table again as an Excel Workbook (.xlsx), or CSV")
        except Exception as error:
            raise ValueError(f"{path} cannot be read as an xlsx workbook: {error}") from None

    def _members(self, ending: str) -> Iterator[bytes]:
        return (self._archive.read(name) for name in self._archive.namelist() if re.search(f"{ending}$", name))

    def _load(self, saved_values: bool) -> Any:
        import openpyxl

        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which we do not read.
            return openpyxl.load_workbook(io.BytesIO(self._data), read_only=True, data_only=saved_values)

    def rows(self, title: str) -> Iterator[Row]:
        """A sheet's values as they were saved."""
        return enumerate(map(list, _sheet_rows(self._values[title], values_only=True)), start=1)

    def checked_rows(self, title: str) -> Iterator[Row]:
        """Like `rows`, but a formula that was never calculated is told apart from an empty cell. This is slower."""
        unsaved = self._unsaved_formulas(title)
        for number, cells in self.rows(title):
            yield number, [UnsavedFormula() if (number, i) in unsaved else cell for i, cell in enumerate(cells)]

    def _unsaved_formulas(self, title: str) -> set[tuple[int, int]]:
        try:
            if not any(map(_FORMULA.search, self._members(r"worksheets/[^/]+\.xml"))):
                return set()
            formulas = self._load(saved_values=False)[title]
        except Exception as error:
            raise ValueError(f"the workbook is damaged: {error}") from None
        results = {}
        for number, pair in enumerate(zip(_sheet_rows(formulas), _sheet_rows(self._values[title]), strict=True), 1):
            for column, (formula, saved) in enumerate(zip(*pair, strict=True)):
                if formula.data_type == "f":
                    gave_empty_text = saved.value is None and saved.data_type == "str"
                    results[number, column] = "" if gave_empty_text else saved.value
        # XlsxWriter saves 0 for every formula, and asks the spreadsheet to calculate when it opens the file.
        if _NEVER_CALCULATED.search(self._settings) and all(value in (0, None) for value in results.values()):
            return set(results)
        return {place for place, value in results.items() if value is None}


def _sheet_rows(sheet: Any, values_only: bool = False) -> Iterator[Any]:
    sheet.reset_dimensions()  # Some programs record a wrong size.
    try:
        yield from sheet.iter_rows(values_only=values_only)
    except Exception as error:
        raise ValueError(f"sheet {sheet.title} is damaged: {error}") from None


def write_workbook(path: Path, rows: Sequence[Sequence[Any]]) -> None:
    """Write the rows as one sheet, in which text stays text."""
    import openpyxl
    from openpyxl.cell import WriteOnlyCell

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("runs")

    def cell(value: Any) -> Any:
        if isinstance(value, UnsavedFormula):
            return None
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", "", value))
        text.data_type = "s"  # Or else a leading = would make it a formula.
        return text

    for row in rows:
        sheet.append([cell(value) for value in row])
    book.save(path)
