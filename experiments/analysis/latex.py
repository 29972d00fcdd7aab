"""Tables for LaTeX, in the style of the booktabs package. A user's text stays text in them."""

import html
import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import Any

import pandas as pd

from .comparisons import SAME
from .labels import key_as_heading

Columns = dict[str, list[str]]  # The cells as LaTeX, by their heading.

_INTERVAL = " (interval)"  # The end of a heading.
_LONG_CELL = 36  # Characters. A column with longer cells is set as paragraphs,
_PARAGRAPH = r"p{0.27\linewidth}"  # of this width,
_PARAGRAPH_LENGTH = 23  # which holds this many small characters.
# The line of a plain `article` is 345 pt. A character of these tables takes about 4.7 pt, or 4 pt in small type.
_LINE_WIDTH = 345
_NORMAL_WIDTHS = (4.7, 12)  # Of a character, and of the space around a column.
_SMALL_WIDTHS = (4.0, 6)
_SMALL_TYPE = r"\footnotesize\setlength{\tabcolsep}{3pt}"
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
    "−": "$-$",
    "∞": r"$\infty$",
    "√": r"$\surd$",
    "∂": r"$\partial$",
    "⋅": r"$\cdot$",
    "′": "$'$",
}
# HTML knows these symbols of plain LaTeX by the same names.
_SYMBOLS = """
    alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega
    Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell ne le ge ll gg approx sim simeq equiv propto mp
    in notin subset subseteq cap cup sum prod int nabla parallel perp otimes oplus langle rangle Rightarrow
"""
_COMMANDS |= {html.unescape(f"&{name};"): f"$\\{name}$" for name in _SYMBOLS.split()}
_SCRIPTS = {"<sub>": r"\textsubscript", "<super>": r"\textsuperscript", "<font>": "", "<compat>": ""}
# pdflatex stops at a character that the document has not set up, or that its font lacks. These print a stand-in.
_IF_UNKNOWN = r"\ifcsname {0}\endcsname\else\expandafter\def\csname {0}\endcsname{{{{[U+{1:04X}]}}}}\fi"
_IF_NOT_IN_FONT = r"\def\TextSymbolUnavailable#1{?}"
_FORMULA = re.compile(r"((?<!\\)\$(?:\\.|[^$\\])+\$)")
_UNSAFE_IN_FORMULAS = re.compile(r"(?<!\\)[&%#]|\^\^|\\\\|[^ -~]")  # They would end the cell or the row, or stop TeX.
_NUMBER = re.compile(r"(?<![\w.])(-?)(inf|\d+(?:\.\d+)?)(?:e([+-]\d+))?")


def _character(character: str) -> str:
    """A variant of other characters, such as a subscript, is made of those."""
    variant = unicodedata.decomposition(character).partition(" ")[0]
    if character in _COMMANDS or variant not in _SCRIPTS:
        return _COMMANDS.get(character, character)
    return f"{_SCRIPTS[variant]}{{{latex_text(unicodedata.normalize('NFKC', character))}}}"


def latex_text(text: Any) -> str:
    """Any value as LaTeX that prints it as it is written, on one line."""
    one_line = re.sub(r"[\s\x00-\x1f\x7f-\x9f]+", " ", unicodedata.normalize("NFC", str(text)))
    escaped = "".join(map(_character, one_line))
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


def _length(cells: Sequence[str]) -> int:
    """The number of characters that the longest cell prints."""
    return max(len(re.sub(r"\\[a-zA-Z]+|[{}$^]", "", cell)) for cell in cells)


def _alignment(cells: Sequence[str]) -> str:
    if all(_NUMBER.fullmatch(cell) for cell in cells if cell):
        return "r"
    return _PARAGRAPH if _length(cells) > _LONG_CELL else "l"


def _fits(columns: Columns, widths: tuple[float, float]) -> bool:
    """Whether these columns fit on a line, by an estimate from their characters."""
    character, space = widths
    lengths = [_length([heading, *cells]) for heading, cells in columns.items()]
    n_characters = sum(_PARAGRAPH_LENGTH if length > _LONG_CELL else length for length in lengths)
    return character * n_characters + space * len(columns) <= _LINE_WIDTH


def _tabular(columns: Columns, note: str) -> str:
    """The `note` is set below the table, in one box with it, so that the file fits wherever a bare `tabular` does."""
    rows = [map(latex_text, columns), *zip(*columns.values(), strict=True)]
    heading, *body = (" & ".join(row) + r" \\" for row in rows)
    lines = [
        r"\sbox0{%",
        rf"\begin{{tabular}}{{{''.join(map(_alignment, columns.values()))}}}",
        *(r"\toprule", heading, r"\midrule", *body, r"\bottomrule"),
        r"\end{tabular}}%",
        rf"\parbox{{\wd0}}{{\usebox0\par\smallskip\footnotesize\raggedright {latex_text(note)}\par}}}}",
    ]
    setup = [] if _fits(columns, _NORMAL_WIDTHS) else [_SMALL_TYPE]
    if others := sorted({each for each in "".join(lines) if not each.isascii()}):
        setup += [_IF_NOT_IN_FONT, *(_IF_UNKNOWN.format(rf"u8:\detokenize{{{each}}}", ord(each)) for each in others)]
    return "\n".join([r"% Needs \usepackage{booktabs}.", "{%", *(line + "%" for line in setup), *lines]) + "\n"


def readable_latex(rows: pd.DataFrame, format_label: Callable[[str], str] = latex_text, note: str = "") -> str:
    r"""A readable table as a `tabular` to `\input`, in small type if it is wide.

    A page is narrow, so the rows' notes and a count that all rows share join the `note`, and the remark "paired" is
    left out. If even small type is too wide, the values lose their intervals, and then the longest verdict is cut.
    """
    shared = [name for name in ("n_samples", "trials") if name in rows and len(rows) > 1 and rows[name].nunique() == 1]
    notes = [note, *(f"{key_as_heading(name)} in every row: {rows[name].iloc[0]}." for name in shared)]
    rows = rows.drop(columns=shared).rename(columns=key_as_heading)
    if "Note" in rows:
        marks = {text: f"({number})" for number, text in enumerate(filter(None, rows["Note"].unique()), start=1)}
        notes += [f"{mark} {text}." for text, mark in marks.items()]
        rows["Note"] = rows["Note"].replace(marks)
    columns = {}
    for name, cells in rows.items():
        if name.endswith(_INTERVAL) or name.startswith("Against "):  # Our own results, and none of the user's text.
            columns[name] = [latex_numbers(cell.removesuffix(", paired")) for cell in cells]
        else:
            columns[name] = list(map(format_label if name == "Label" else latex_text, cells))
    values, *ratios = [name for name in columns if name.endswith(_INTERVAL)] or [""]
    if ratios and not _fits(columns, _SMALL_WIDTHS):
        columns[values] = [cell.partition(" (")[0] for cell in columns[values]]
        heading = values.removesuffix(_INTERVAL)
        heading += " (value)" if heading in columns else ""
        columns = {heading if name == values else name: cells for name, cells in columns.items()}
        notes.append("The values' own intervals are left to the CSV file.")
    if rows.isin([SAME]).any(axis=None) and not _fits(columns, _SMALL_WIDTHS):
        columns = {name: ["n.d." if cell == SAME else cell for cell in cells] for name, cells in columns.items()}
        notes.append(f"n.d.: {SAME}.")
    return _tabular(columns, " ".join(notes).strip())
