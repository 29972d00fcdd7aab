"""Text in files: decode it, and keep a spreadsheet from running it as a formula."""

import io
import math
from collections.abc import Sequence
from encodings.aliases import aliases
from pathlib import Path

import charset_normalizer

MAX_BYTES = 500_000_000
# A table of numbers has too few letters to tell code pages apart: given them all, the library reads "°C" as Chinese.
_USUAL = ["utf_8", "cp1252", "latin_1"]
_WIDE = ["utf_16", "utf_16_le", "utf_16_be", "utf_32"]  # Digits and separators have zero bytes in these.
_CODE_PAGES = sorted({name for name in aliases.values() if name.startswith(("cp", "gbk", "mac_roman"))})


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    """A file's content, or a ValueError if it is larger than `limit`."""
    with path.open("rb") as file:
        data = b"" if path.stat().st_size > limit else file.read(limit + 1)
    if max(len(data), path.stat().st_size) > limit:
        raise ValueError(f"{path} is larger than the limit of {limit // 10**6} MB")
    return data


def decode(data: bytes, path: Path, encoding: str | None, names: Sequence[str] = ()) -> str:
    """The text, with \\n for line ends. Without `encoding`, it is Unicode or Western, or spells more of `names`."""
    try:
        text = data.decode(encoding) if encoding else _detected_text(data, path, names)
    except LookupError:
        raise ValueError(f"unknown encoding {encoding!r}; examples are utf-8, utf-16 and cp1251") from None
    except UnicodeError as error:
        raise ValueError(f"{path} cannot be decoded ({error}); name its encoding with --encoding") from None
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise ValueError(f"{path} is not a text file; save it as CSV, TSV or xlsx")
    return io.StringIO(text.replace("\ufeff", ""), newline=None).read()


def _detected_text(data: bytes, path: Path, names: Sequence[str]) -> str:
    allowed = _WIDE if b"\0" in data.rstrip(b"\0")[:100_000] else _USUAL
    names = [name for name in names if not name.isascii()]
    if names and allowed is _USUAL:  # They are known letters, which the library lacks.
        heads = {page: data[:100_000].decode(page, errors="replace").casefold() for page in _USUAL + _CODE_PAGES}
        best = max(heads, key=lambda page: sum(name.casefold() in heads[page] for name in names))
        allowed = _USUAL if best in _USUAL else [best]
    # The threshold admits text that is mostly symbols. A key named `encoding` in the text is no declaration.
    readings = charset_normalizer.from_bytes(data, cp_isolation=allowed, threshold=math.inf, preemptive_behaviour=False)
    if not readings:
        raise ValueError(f"{path} is not a text file in a known encoding; save it as UTF-8")
    return str(max(readings, key=lambda reading: reading.encoding == "utf_8"))  # No text is valid UTF-8 by chance.


def escape_formula(cell: object) -> object:
    """Put an apostrophe before text that a spreadsheet would run as a formula. `unescape_formula` undoes it."""
    return f"'{cell}" if isinstance(cell, str) and _looks_like_formula(cell) else cell


def unescape_formula(cell: object) -> object:
    """The cell as it was before `escape_formula`."""
    return cell[1:] if isinstance(cell, str) and cell.startswith("'") and _looks_like_formula(cell) else cell


def _looks_like_formula(text: str) -> bool:
    return text.lstrip("' \t\r\n").startswith(("=", "+", "-", "@"))
