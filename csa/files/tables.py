"""Find the table in a CSV, TSV or xlsx file, and write one."""

import csv
import io
import itertools
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, NamedTuple

from ..surrogates.limits import MAX_CELLS
from ..writing import as_text, from_text, replacing
from .text import MAX_BYTES, decode, read_bytes

MAX_ROWS = 1_000_000
_END = "\ufffe"  # No character. If it ends up inside a cell, a quotation mark was never closed.
_HEADER_WITHIN = 100
_DELIMITERS = (",", ";", "\t", "|", " ")
_NUMBER_OR_DASHES = re.compile(r"\s*[+-]?[\d.,]+([edED]?[+-]?\d+)?\s*|-+")  # No formula, whatever its first sign.
Row = tuple[int, list[Any]]  # Its number as an editor or spreadsheet shows it, and its cells.


@dataclass(frozen=True)
class Table:
    path: Path
    header: list[str]
    rows: list[Row]  # Each as long as the header.
    delimiter: str | None  # None for xlsx.
    preamble: list[list[Any]]  # What stands above the header.

    def find(self, name: str) -> int | None:
        """The column with this name; letter case and spacing matter only where they tell columns apart."""
        found = [i for i, title in enumerate(self.header) if title == name]
        found = found or [i for i, title in enumerate(self.header) if simplified(title) == simplified(name)]
        if len(found) > 1:
            raise ValueError(f"{self.path}: columns {found[0] + 1} and {found[1] + 1} are both named {name}")
        return found[0] if found else None


def simplified(name: str) -> str:
    return re.sub(r"[\s_\u200b-\u200f\u2060]+", "_", unicodedata.normalize("NFKC", name).casefold()).strip("_")


def _title(cell: Any) -> str:
    return "" if cell is None else str(from_text(str(cell).strip()))


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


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


def _sheets(data: bytes, path: Path) -> list[Any]:
    """For each sheet, a function that gives its rows."""
    import openpyxl

    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()) > 2 * MAX_BYTES:
            raise ValueError(f"it unpacks to more than {2 * MAX_BYTES // 10**6} MB")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which we do not read.
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    except Exception as error:
        raise ValueError(f"{path} cannot be read as an xlsx workbook: {error}") from None

    def rows(sheet: Any) -> Iterator[Row]:
        sheet.reset_dimensions()  # Some programs record a wrong size.
        try:
            yield from enumerate(map(list, sheet.iter_rows(values_only=True)), start=1)
        except Exception as error:
            raise ValueError(f"sheet {sheet.title} is damaged: {error}") from None

    return [(sheet.title, lambda sheet=sheet: rows(sheet)) for sheet in book.worksheets]


class _HeaderMatch(NamedTuple):
    n_names: int  # How many of the wanted names the row holds.
    n_cells: int
    position: int


def _header_match(rows: Iterator[Row], names: Sequence[str]) -> _HeaderMatch:
    """The likeliest header among the first rows."""
    wanted, best = set(map(simplified, names)), _HeaderMatch(0, 0, 0)
    try:
        for position, (_, cells) in enumerate(itertools.islice(rows, _HEADER_WITHIN)):
            titles = [simplified(_title(cell)) for cell in cells if not is_blank(cell)]
            if titles and titles[0] not in wanted:
                titles[0] = titles[0].lstrip("#%_")
            # A title may mention the inputs too, so of two equal matches the wider one wins.
            match = _HeaderMatch(len(wanted.intersection(titles)), len(titles), position)
            if (match.n_names, match.n_cells) > (best.n_names, best.n_cells):
                best = match
    except ValueError:
        pass  # With a wrong delimiter, quotes need not balance.
    return best


def read_table(path: Path, names: Sequence[str], encoding: str | None = None, sheet: str | None = None) -> Table:
    """The table whose header holds `names`. That header also tells the delimiter, the sheet and the code page."""
    data = read_bytes(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(f"{path} is an old or encrypted Excel file; save it as xlsx or CSV")
    workbook = data.startswith(b"PK\x03\x04")
    if workbook:
        sources = _sheets(data, path)
        if sheet is not None and not (sources := [each for each in sources if each[0] == sheet]):
            raise ValueError(f"{path} has no sheet {sheet!r}")
    else:
        text = decode(data, path, encoding, tuple(names))
        sources = [(each, lambda each=each: _text_rows(text, each)) for each in _DELIMITERS]
    labels = [label for label, _ in sources]  # The sheets' titles, or else the delimiters.
    matches = [_header_match(rows(), names) for _, rows in sources]
    complete = [label for label, match in zip(labels, matches, strict=True) if match.n_names == len(names)]
    if workbook and len(complete) > 1:
        raise ValueError(f"{path}: the sheets {', '.join(complete)} all hold the inputs; choose one with --sheet")
    # Splitting at spaces makes a header of any sentence, so it must match strictly better than the others.
    best = max(
        range(len(sources)), key=lambda i: (matches[i].n_names, workbook or labels[i] != " ", matches[i].n_cells)
    )
    label, rows = sources[best]
    try:
        return _table(path, rows(), matches[best].position, None if workbook else label, names)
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


def _table(path: Path, rows: Iterator[Row], header_at: int, delimiter: str | None, names: Sequence[str]) -> Table:
    *preamble, first = [cells for _, cells in itertools.islice(rows, header_at + 1)] or [[]]
    header = [_title(cell) for cell in first]
    if header and header[0] not in names:
        header = _uncommented(header, delimiter)
    table = Table(path, header, [], delimiter, preamble)
    if missing := [name for name in names if table.find(name) is None]:
        found = ", ".join(title[:30] for title in header[:20]) or "none"
        raise ValueError(f"no column is named {', '.join(missing[:20])}; the likeliest header has: {found}")
    for number, cells in rows:
        filled = [cell for cell in cells if not is_blank(cell)]
        comment = len(filled) < len(names) + 1 and filled and re.match(r"\s*#(\s|$)", str(cells[0]))
        if not filled or comment or (isinstance(filled[0], str) and [_title(cell) for cell in cells] == header):
            continue
        if not all(map(is_blank, cells[len(header) :])):
            hint = "; decimal commas need semicolons between the columns" if delimiter == "," else ""
            raise ValueError(f"row {number} has {len(cells)} cells, but the header has {len(header)}{hint}")
        table.rows.append((number, [*cells[: len(header)], *[None] * (len(header) - len(cells))]))
        if len(table.rows) > MAX_ROWS or len(table.rows) * len(header) > MAX_CELLS:
            raise ValueError(f"it exceeds the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells")
    return table


def write_rows(file: IO[str], rows: Iterable[Sequence[Any]], delimiter: str = ",", decimal: str = ".") -> None:
    def text(cell: Any) -> Any:
        if isinstance(cell, float):
            return repr(cell).replace(".", decimal)
        if isinstance(cell, str) and _NUMBER_OR_DASHES.fullmatch(cell):
            return cell
        return as_text(cell)

    csv.writer(file, delimiter=delimiter, lineterminator="\n").writerows([text(cell) for cell in row] for row in rows)


def write_table(path: Path, rows: Sequence[Sequence[Any]], delimiter: str | None = None, decimal: str = ".") -> None:
    """By the path's suffix: xlsx, TSV or CSV. Text stays text in each."""
    with replacing(path) as temporary:
        if path.suffix.lower() == ".xlsx":
            _write_workbook(temporary, rows)
        else:
            # Excel needs the byte-order mark to see UTF-8; other programs are better off without it.
            plain = all(cell.isascii() for row in rows for cell in row if isinstance(cell, str))
            with temporary.open("w", encoding="utf-8" if plain else "utf-8-sig", newline="") as file:
                write_rows(file, rows, "\t" if path.suffix.lower() == ".tsv" else delimiter or ",", decimal)


def _write_workbook(path: Path, rows: Sequence[Sequence[Any]]) -> None:
    import openpyxl
    from openpyxl.cell import WriteOnlyCell

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("runs")

    def cell(value: Any) -> Any:
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", "", value))
        text.data_type = "s"  # Or else a leading = would make it a formula.
        return text

    for row in rows:
        sheet.append([cell(value) for value in row])
    book.save(path)
