"""Tables for LaTeX, in the style of the booktabs package. A user's text stays text in them."""

import re
import unicodedata
from typing import Any

import pandas as pd

from .tables import format_result

_LONG_CELL = 36  # Characters. A column with longer cells is set as paragraphs,
_PARAGRAPH = r"p{0.3\linewidth}"  # of this width.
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


class Latex(str):
    """Text that is LaTeX already."""


def latex_text(text: Any) -> Latex:
    """Any value as LaTeX that prints it as it is written, on one line."""
    if isinstance(text, Latex):
        return text
    one_line = re.sub(r"[\s\x00-\x1f\x7f]+", " ", str(text))
    escaped = "".join(_COMMANDS.get(character, character) for character in one_line)
    return Latex(re.sub(r"([-,'])(?=\1)", r"\1{}", escaped))  # Two of these would be joined into another sign.


def latex_with_math(label: str) -> Latex:
    """The same, but keeping the formulas between dollar signs. The caller must know that those are well formed."""
    parts = []
    for position, part in enumerate(_FORMULA.split(label)):
        is_formula = position % 2 == 1 and not _UNSAFE_IN_FORMULAS.search(part)
        parts.append(part if is_formula else latex_text(part.replace(r"\$", "$")))
    return Latex("".join(parts))


def latex_numbers(text: str) -> Latex:
    """Text of our own, such as "2e-05 (1e-05 to 0.1)", with its numbers set as mathematics."""

    def as_math(match: re.Match[str]) -> str:
        sign, digits, exponent = match.groups()
        power = "" if exponent is None else rf"{{\cdot}}10^{{{int(exponent)}}}"
        return "$" + sign + digits.replace("inf", r"\infty") + power + "$"

    return Latex(_NUMBER.sub(as_math, latex_text(text)))


def _cell(value: Any) -> Latex:
    if isinstance(value, float):
        return latex_numbers(format_result(value))
    return latex_text(value if isinstance(value, str) else format_result(value))


def _alignment(column: pd.Series) -> str:
    if pd.to_numeric(column, errors="coerce").notna().sum() == column.notna().sum():
        return "r"
    longest = max(len(re.sub(r"\\[a-zA-Z]+|[{}$^]", "", _cell(value))) for value in column)
    return _PARAGRAPH if longest > _LONG_CELL else "l"


def latex_table(table: pd.DataFrame) -> str:
    r"""A `tabular` to `\input`. Floats get three digits, and every cell but one of type `Latex` is escaped."""
    columns = [column for _, column in table.items()]
    rows = [" & ".join(map(_cell, row)) + r" \\" for row in zip(*columns, strict=True)]
    lines = [
        r"% Needs \usepackage{booktabs}.",
        rf"\begin{{tabular}}{{{''.join(map(_alignment, columns))}}}",
        r"\toprule",
        " & ".join(map(latex_text, table.columns)) + r" \\",
        r"\midrule",
        *rows,
        r"\bottomrule",
        r"\end{tabular}",
    ]
    return "\n".join(lines) + "\n"
