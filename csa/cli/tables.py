"""Find the table in a CSV, TSV or xlsx file, read its columns as numbers, and write one."""

import csv
import io
import itertools
import re
import sys
import unicodedata
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np

from ..atomic_write import replacing
from ..surrogates.limits import MAX_CELLS
from ..text_files import decode, escape_formula, read_bytes, unescape_formula
from ..validation import Array, list_items
from .cells import UnsavedFormula, are_units, decimal_marks, is_blank, parse_number, typed_column
from .workbooks import Row, Workbook, write_workbook

WEIGHT = "csa_weight"
WEIGHT_UNIT = 1_000_000  # Weights are written as whole millionths, which rounding in a spreadsheet leaves alone.
_MAX_ROWS = 1_000_000
_END = "\ufffe"  # No character. If it ends up inside a cell, a quotation mark was never closed.
_MAX_HEADER_ROW = 100
_MAX_UNIT_ROWS = 2  # Units, and perhaps descriptions.
_MAX_SUMMARIES = 8
_DELIMITERS = (",", ";", "\t", "|", " ")
_UNIT = re.compile(r"_?(\([^()]*\)|\[[^\[\]]*\])$")  # At the end of a normalised title.
_SUMMARY = re.compile(
    r"((sub|grand_)?totals?|sum|mean|average|avg|median|std(_?dev)?|stdev|standard_deviation|variance"
    r"|minimum|maximum|count)[.:]?"
)
_NUMBER_OR_DASHES = re.compile(r"\s*[+-]?[\d.,]+([edED]?[+-]?\d+)?\s*|-+")  # No formula, whatever its first sign.
# The titles of columns that hold neither inputs nor outputs.
NON_DATA_TITLES = re.compile(
    r"(run|case|sample|job|row)?_?(id|no\.?|nr\.?|number|index|#)?|unnamed:_\d+|notes?|comments?|status|.+_predicted"
    r"|d\(.+\)/d\(.+\)"
    r"|(eval|evaluation|trial|sim|simulation|experiment)_?(id|no\.?|nr\.?|number|index|#)|interface_id"
)


@dataclass(frozen=True)
class Table:
    """The cells of a file's table, as they were written."""

    path: Path
    header: list[str]
    rows: list[Row]  # Each as long as the header.
    delimiter: str | None  # None for xlsx.
    preamble: list[list[Any]]  # What stands above the header.
    units: list[Row] = field(default_factory=list)  # What stands between the header and the data.

    def find(self, name: str) -> int | None:
        """The column with this name. Letter case, spacing and a unit in brackets count only to tell columns apart."""
        found = [i for i, title in enumerate(self.header) if title == name]
        if not found:
            wanted = normalised_name(name)
            titles = list(map(normalised_name, self.header))
            found = [i for i, title in enumerate(titles) if title == wanted]
            found = found or [i for i, title in enumerate(titles) if _UNIT.sub("", title) == wanted]
        if len(found) > 1:
            raise ValueError(f"{self.path}: columns {found[0] + 1} and {found[1] + 1} are both named {name}")
        return found[0] if found else None


def normalised_name(name: str) -> str:
    """A name in the form in which names are compared: lower case, with underscores for spaces."""
    return re.sub(r"[\s_\u200b-\u200f\u2060]+", "_", unicodedata.normalize("NFKC", name).casefold()).strip("_")


def without_summaries(table: Table) -> Table:
    """The table less its rows that are labelled as totals or averages."""
    labelled = [
        number
        for number, cells in table.rows
        if any(
            isinstance(cell, str) and cell[:1].isalpha() and _SUMMARY.fullmatch(normalised_name(cell)) for cell in cells
        )
    ]
    # A word that labels many rows is a setting of the runs, such as the kind of filter.
    if not 0 < len(labelled) <= min(_MAX_SUMMARIES, len(table.rows) / 2):
        return table
    warnings.warn(
        f"{table.path}: skipped rows {list_items(labelled)}, which look like totals or averages", stacklevel=1
    )
    return replace(table, rows=[row for row in table.rows if row[0] not in labelled])


def _title(cell: Any) -> str:
    return "" if cell is None else str(unescape_formula(str(cell).strip()))


def _text_rows(text: str, delimiter: str) -> Iterator[Row]:
    lines: Iterable[str] = io.StringIO(f"{text}\n{_END}")
    reader = csv.reader(
        (line.strip().replace("\t", " ") for line in lines) if delimiter == " " else lines,
        delimiter=delimiter,
        skipinitialspace=True,
    )
    number = 1
    try:
        for cells in reader:
            if cells and cells[-1].endswith(_END):
                if cells != [_END]:
                    raise csv.Error("the file ends inside a cell")
                return
            yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        raise ValueError(f"row {number}: {error}; is a quotation mark left open?") from None


class _HeaderMatch(NamedTuple):
    n_names: int  # How many of the wanted names the row holds.
    n_cells: int
    position: int


def _header_match(rows: Iterator[Row], names: Sequence[str]) -> _HeaderMatch:
    """The likeliest header among the first rows."""
    wanted = set(map(normalised_name, names))
    matches = [_HeaderMatch(0, 0, 0)]
    with suppress(ValueError):  # With a wrong delimiter, quotes need not balance.
        for position, (_, cells) in enumerate(itertools.islice(rows, _MAX_HEADER_ROW)):
            titles = [normalised_name(_title(cell)) for cell in cells if not is_blank(cell)]
            if titles and titles[0] not in wanted:
                titles[0] = titles[0].lstrip("#%_")
            held = wanted.intersection([*titles, *(_UNIT.sub("", title) for title in titles)])
            matches.append(_HeaderMatch(len(held), len(titles), position))
    # A title may mention the inputs too, so of two equal matches the wider one wins.
    return max(matches, key=lambda match: (match.n_names, match.n_cells))


def read_table(path: Path, names: Sequence[str], encoding: str | None = None, sheet: str | None = None) -> Table:
    """The table whose header holds `names`. That header also tells the delimiter, the sheet and the code page."""
    data = read_bytes(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(f"{path} is an old or encrypted Excel file; save it as xlsx or CSV")
    if data.startswith(b"PK\x03\x04"):
        workbook = Workbook(data, path)
        sheets = [title for title in workbook.titles if sheet in (None, title)]
        if not sheets:
            raise ValueError(f"{path} has no sheet {sheet!r}")
        matches = {title: _header_match(workbook.rows(title), names) for title in sheets}
        complete = [title for title in sheets if matches[title].n_names == len(names)]
        if len(complete) > 1:
            raise ValueError(f"{path}: the sheets {', '.join(complete)} all hold the inputs; choose one with --sheet")
        best = max(sheets, key=lambda title: (matches[title].n_names, matches[title].n_cells))
        rows, delimiter = workbook.checked_rows(best), None
    else:
        text = decode(data, path, encoding, names)
        matches = {each: _header_match(_text_rows(text, each), names) for each in _DELIMITERS}
        # Splitting at spaces makes a header of any sentence, so it must match strictly better than the others.
        best = max(_DELIMITERS, key=lambda each: (matches[each].n_names, each != " ", matches[each].n_cells))
        if matches[best].n_cells == 1 and re.search(r"^[+-]?[\d.]+,\d\S*$", text, re.MULTILINE):
            best = ";"  # With a single column, a comma can only be part of a number.
        rows, delimiter = _text_rows(text, best), best
    try:
        return _build_table(path, rows, matches[best].position, delimiter, names)
    except ValueError as error:
        raise ValueError(f"{path}: {str(error).removeprefix(f'{path}: ')}") from None


def _uncommented(header: list[str], delimiter: str | None) -> list[str]:
    """A header without the mark that made a comment of it."""
    first, *others = header
    numbers_the_rows = first == "#" and delimiter != " "  # Between real delimiters, a lone # is a column's title.
    if numbers_the_rows or not first.startswith(("#", "%")):
        return header
    title = first.lstrip("#% ")
    return [title, *others] if title else others


def _build_table(path: Path, rows: Iterator[Row], header_at: int, delimiter: str | None, names: Sequence[str]) -> Table:
    *preamble, first = [cells for _, cells in itertools.islice(rows, header_at + 1)] or [[]]
    header = [_title(cell) for cell in first]
    if header and header[0] not in names:
        header = _uncommented(header, delimiter)
    table = Table(path, header, [], delimiter, preamble)
    if missing := [name for name in names if table.find(name) is None]:
        found = ", ".join(title[:30] for title in header[:20]) or "none"
        if delimiter and not "".join([found, *missing]).isascii():
            found += " (if letters are garbled, give --encoding)"
        raise ValueError(f"no column is named {', '.join(missing[:20])}; the likeliest header has: {found}")
    input_columns = [column for name in names if (column := table.find(name)) is not None]
    for number, cells in rows:
        filled = [cell for cell in cells if not is_blank(cell)]
        if not filled:
            continue
        is_comment = len(filled) <= len(names) and re.match(r"\s*#(\s|$)", str(cells[0]))
        repeats_header = isinstance(filled[0], str) and [_title(cell) for cell in cells] == header
        if is_comment or repeats_header:
            continue
        padded = [*cells[: len(header)], *[None] * (len(header) - len(cells))]
        if not table.rows and len(table.units) < _MAX_UNIT_ROWS and are_units(cells, input_columns):
            table.units.append((number, padded))
            continue
        if not all(map(is_blank, cells[len(header) :])):
            hint = "; decimal commas need semicolons between the columns" if delimiter == "," else ""
            raise ValueError(f"row {number} has {len(cells)} cells, but the header has {len(header)}{hint}")
        table.rows.append((number, padded))
        if len(table.rows) > _MAX_ROWS or len(table.rows) * len(header) > MAX_CELLS:
            raise ValueError(f"it exceeds the limit of {_MAX_ROWS:,} rows or {MAX_CELLS:,} cells")
    return table


def _write_rows(file: IO[str], rows: Iterable[Sequence[Any]], delimiter: str, decimal: str) -> None:
    """Write delimited text, in which no cell can pass for a formula."""

    def text(cell: Any) -> Any:
        if isinstance(cell, UnsavedFormula):
            return None
        if isinstance(cell, float):
            return repr(cell).replace(".", decimal)
        if isinstance(cell, str) and _NUMBER_OR_DASHES.fullmatch(cell):
            return cell
        return escape_formula(cell)

    csv.writer(file, delimiter=delimiter, lineterminator="\n").writerows([text(cell) for cell in row] for row in rows)


def is_workbook(path: Path | None) -> bool:
    """Whether a table is written to this path as xlsx."""
    return path is not None and path.suffix.lower() == ".xlsx"


def write_table(path: Path | None, rows: Sequence[Sequence[Any]], delimiter: str | None, decimal: str) -> None:
    """By the path's suffix: xlsx, TSV or CSV; without a path, to standard output. Text stays text in each."""
    if delimiter == " " or (path and path.suffix.lower() == ".tsv"):  # Spaces cannot mark an empty cell.
        delimiter = "\t"
    elif delimiter is None or delimiter == ",":
        delimiter = ";" if decimal == "," else ","
    if path is None:
        return _write_rows(sys.stdout, rows, delimiter, decimal)
    with replacing(path) as temporary:
        if is_workbook(path):
            write_workbook(temporary, rows)
        else:
            # Excel needs the byte-order mark to see UTF-8; other programs are better off without it.
            is_ascii = all(cell.isascii() for row in rows for cell in row if isinstance(cell, str))
            with temporary.open("w", encoding="utf-8" if is_ascii else "utf-8-sig", newline="") as file:
                _write_rows(file, rows, delimiter, decimal)


class InputColumns:
    """A table, and the positions of the inputs' columns in it."""

    def __init__(self, table: Table, names: Sequence[str], decimal: str | None) -> None:
        self.table = table
        self._decimal = decimal
        self.column_of_each_input = [table.find(name) for name in names]  # A constant need not have one.
        self.input_columns = [column for column in self.column_of_each_input if column is not None]
        if len(set(self.input_columns)) < len(self.input_columns):
            raise ValueError(f"{table.path}: two inputs differ only in case or spacing, and share one column")
        self.row_numbers = np.array([number for number, _ in table.rows], dtype=int)
        for number, cells in table.units:
            units = list_items([cell for cell in cells if not is_blank(cell)])
            warnings.warn(f"{table.path}: skipped row {number}, which looks like units: {units}", stacklevel=1)

    @cached_property
    def marks(self) -> set[str]:
        """The decimal marks that the file uses."""
        if self._decimal is not None:
            return {self._decimal}
        columns = [
            i
            for i, title in enumerate(self.table.header)
            if i in self.input_columns or not NON_DATA_TITLES.fullmatch(normalised_name(title))
        ]
        cells = [row[i] for _, row in self.table.rows for i in columns]
        if proven := decimal_marks(cells):
            return proven
        # Only where semicolons or a workbook point to another locale can 1.234 mean a thousand and more.
        if self.table.delimiter in (";", None) or any(re.search(r"\d,\d", str(cell)) for cell in cells):
            return set()
        return {"."}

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
