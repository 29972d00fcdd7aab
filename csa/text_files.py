"""Text in files: decode it, whatever saved it, and keep a spreadsheet from running it as a formula."""

import codecs
import io
from pathlib import Path

MAX_BYTES = 500_000_000
# A tie goes to the first, the Western one.
_CODE_PAGES = (
    "cp1252",
    "cp1250",
    "cp1251",
    "cp1253",
    "cp1254",
    "cp1257",
    "cp932",
    "gbk",
    "cp949",
    "cp850",
    "mac-roman",
)
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    """A file's content, or a ValueError if it is larger than `limit`."""
    with path.open("rb") as file:
        data = b"" if path.stat().st_size > limit else file.read(limit + 1)
    if max(len(data), path.stat().st_size) > limit:
        raise ValueError(f"{path} is larger than the limit of {limit // 10**6} MB")
    return data


def _detect_encoding(data: bytes) -> str | None:
    """An encoding that the bytes themselves show."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:4000:2].count(0), data[1:4000:2].count(0)
    if max(even, odd) > len(data[:4000]) / 5:  # Digits and separators leave every other byte zero.
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def decode(data: bytes, path: Path, encoding: str | None, names: tuple[str, ...] = ()) -> str:
    """The text, with \\n for line ends.

    A Windows code page does not announce itself. We take the one in which most of `names` appear, or else the Western
    one. Numbers are the same in all of them, so a wrong guess can only misspell a name.
    """
    try:
        if chosen := encoding or _detect_encoding(data):
            text = data.decode(chosen)
        else:
            heads = {page: data[:100_000].decode(page, errors="replace").casefold() for page in _CODE_PAGES}
            page = max(_CODE_PAGES, key=lambda page: sum(name.casefold() in heads[page] for name in names))
            text = data.decode(page, errors="replace")
    except LookupError:
        raise ValueError(f"unknown encoding {encoding!r}; examples are utf-8, utf-16 and cp1251") from None
    except UnicodeError as error:
        raise ValueError(f"{path} cannot be decoded ({error}); name its encoding with --encoding") from None
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise ValueError(f"{path} is not a text file; save it as CSV, TSV or xlsx")
    return io.StringIO(text.replace("\ufeff", ""), newline=None).read()


def escape_formula(cell: object) -> object:
    """Put an apostrophe before text that a spreadsheet would run as a formula. `unescape_formula` undoes it."""
    return f"'{cell}" if isinstance(cell, str) and _looks_like_formula(cell) else cell


def unescape_formula(cell: object) -> object:
    """The cell as it was before `escape_formula`."""
    return cell[1:] if isinstance(cell, str) and cell.startswith("'") and _looks_like_formula(cell) else cell


def _looks_like_formula(text: str) -> bool:
    return text.lstrip("' \t\r\n").startswith(("=", "+", "-", "@"))
