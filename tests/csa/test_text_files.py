from pathlib import Path

import numpy as np
import pytest

from csa.text_files import decode

PATH = Path("runs.csv")
TITLES = [
    "Größe",
    "T (°C)",
    "d (µm)",
    "µ",
    "E (N/mm²)",
    "débit",
    "año",
    "Maß (€)",
    "Å",
    "±x",
    "a – “b”",
    "pressão",
    "y",
]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_tables_come_back_as_they_were_saved(encoding):
    rng = np.random.default_rng(0)
    for _ in range(100):
        titles = rng.choice(TITLES, rng.integers(1, 5), replace=False)
        numbers = rng.normal(size=(rng.choice([1, 3, 30, 300]), len(titles))).round(rng.integers(1, 8))
        delimiter = str(rng.choice([",", ";", "\t"]))
        text = "".join(delimiter.join(row) + "\n" for row in [titles, *numbers.astype(str)])
        assert decode(text.replace("\n", "\r\n").encode(encoding), PATH, None) == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_one_accent_late_in_a_long_file_is_read(encoding):
    text = "x,note\n" + "1.5,\n" * 20_000 + "2,20 °C\n" + "1.5,\n" * 777
    assert decode(text.encode(encoding), PATH, None) == text


@pytest.mark.parametrize("encoding", ["cp1251", "cp932", "gbk", "mac-roman"])
def test_numbers_survive_a_comment_in_another_code_page(encoding):
    comment = "# Сила、温度 Åçè".encode(encoding, "ignore")
    for padding in ("", " "):  # An even length could also be UTF-16.
        rows = padding + "\nx,y\n1,2\n"
        assert decode(comment + rows.encode(), PATH, None).endswith(rows)


@pytest.mark.parametrize("name", ["Δp", "σ_y", "α", "Ω", "ℓ₁", "温"])
def test_valid_utf8_is_utf8(name):
    for rows in 1, 8, 20:
        text = f"{name},b,y\n" + "7,7,6\n" * rows
        assert decode(text.encode(), PATH, None) == text


def test_a_key_named_encoding_does_not_decide():
    text = "größe: {file: a.csv, encoding: cp1252}\n"
    assert decode(text.encode(), PATH, None) == text


@pytest.mark.parametrize(("encoding", "message"), [("utf-9", "unknown encoding"), ("utf-8", "cannot be decoded")])
def test_a_wrong_encoding_is_named(encoding, message):
    with pytest.raises(ValueError, match=message):
        decode("größe".encode("cp1252"), PATH, encoding)
