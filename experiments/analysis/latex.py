"""Tables for LaTeX, in the style of the booktabs package. A user's text stays text in them."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import pandas as pd

from .tables import format_result

_LONG_CELL = 36  # Characters. A column with longer cells is set as paragraphs,
_PARAGRAPH = r"p{0.27\linewidth}"  # of this width.
_COMMANDS = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    # At the start of a row, the \\ before them would take these for its own options.
    **{character: f"{{{character}}}" for character in "[]*"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    '"': r'\texttt{"}',
    "ℓ": r"$\ell$",
    "≤": r"$\le$",
    "≥": r"$\ge$",
    "≈": r"$\approx$",
    "∞": r"$\infty$",
    "−": "$-$",
}
_GREEK = {
    letter: unicodedata.name(letter).split()[-1].replace("LAMDA", "LAMBDA").lower()
    for letter in "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
}
_COMMANDS |= {letter: f"$\\{name if letter.islower() else name.capitalize()}$" for letter, name in _GREEK.items()}
_FORMULA = re.compile(r"((?<!\\)\$(?:\\.|[^$\\])+\$)")
_UNSAFE_IN_FORMULAS = re.compile(r"(?<!\\)[&%#]|\^\^|\\\\|[^ -~]")  # They would end the cell or the row, or stop TeX.
_NUMBER = re.compile(r"(?<![\w.])(-?)(inf|\d+(?:\.\d+)?)(?:e([+-]\d+))?")


def latex_text(text: Any) -> str:
    """Any value as LaTeX that prints it as it is written, on one line."""
    one_line = re.sub(r"[\s\x00-\x1f\x7f]+", " ", str(text))
    escaped = "".join(_COMMANDS.get(character, character) for character in one_line)
    return re.sub(r"([-,'])(?=\1)", r"\1{}", escaped)  # Two of these would be joined into another sign.


def latex_with_math(label: str) -> str:
    """The same, but keeping the formulas between dollar signs. The caller must know that those are well formed."""
    parts = []
    for position, part in enumerate(_FORMULA.split(label)):
        is_formula = position % 2 == 1 and not _UNSAFE_IN_FORMULAS.search(part)
        parts.append(part if is_formula else latex_text(part.replace(r"\$", "$")))
    return "".join(parts)


def latex_numbers(text: str) -> str:
    """Text of our own, such as "2e-05 (1e-05 to 0.1)", with its numbers set as mathematics."""

    def as_math(match: re.Match[str]) -> str:
        sign, digits, exponent = match.groups()
        power = "" if exponent is None else rf"{{\cdot}}10^{{{int(exponent)}}}"
        return "$" + sign + digits.replace("inf", r"\infty") + power + "$"

    return _NUMBER.sub(as_math, latex_text(text))


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return latex_numbers(format_result(value))
    return latex_text(format_result(value))


def _alignment(column: pd.Series, cells: Sequence[str]) -> str:
    if pd.to_numeric(column, errors="coerce").notna().sum() == column.notna().sum():
        return "r"
    longest = max(len(re.sub(r"\\[a-zA-Z]+|[{}$^]", "", cell)) for cell in cells)
    return _PARAGRAPH if longest > _LONG_CELL else "l"


def latex_table(table: pd.DataFrame, formatters: Mapping[Any, Callable[[Any], str]] | None = None) -> str:
    r"""A `tabular` to `\input`. Floats get three digits, and text is escaped.

    `formatters` has, for some columns, the function that makes LaTeX of a cell instead.
    """
    formatters = formatters or {}
    columns, alignments = [], ""
    for name, column in table.items():
        columns.append(list(map(formatters.get(name, _cell), column)))
        alignments += _alignment(column, columns[-1])
    rows = [" & ".join(row) + r" \\" for row in zip(*columns, strict=True)]
    lines = [
        r"% Needs \usepackage{booktabs}.",
        rf"\begin{{tabular}}{{{alignments}}}",
        r"\toprule",
        " & ".join(map(latex_text, table.columns)) + r" \\",
        r"\midrule",
        *rows,
        r"\bottomrule",
        r"\end{tabular}",
    ]
    return "\n".join(lines) + "\n"
