"""Values, counts and tables as text: for a terminal, for Markdown and for the page."""

import re
import traceback
from collections.abc import Collection
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd


def format_setting(value: Any) -> str:
    """A setting's value as it was typed. One with twelve digits or more was computed, and is rounded to six."""
    if not isinstance(value, float | np.floating):
        return str(value)
    exact = (f"{value:.{digits}g}" for digits in range(6, 12))
    return next((text for text in exact if float(text) == value), f"{value:.6g}")


def format_result(value: Any) -> str:
    """A measured value to three digits, or nothing if it is missing."""
    if pd.isna(value):
        return ""
    return f"{value:.3g}" if isinstance(value, float) else str(value)


def format_interval(value: Any, low: Any, high: Any) -> str:
    """Such as "0.5 (0.4 to 0.7)"."""
    if pd.isna(value) or low == high:
        return format_result(value)
    return f"{format_result(value)} ({format_result(low)} to {format_result(high)})"


def format_trial_count(counts: Collection[int]) -> str:
    """Such as "20 trials", or "18 to 20 trials" if the counts differ."""
    least, most = min(counts), max(counts)
    if least < most:
        return f"{least} to {most} trials"
    return "1 trial" if least == 1 else f"{least} trials"


def count_unconverged(summary: pd.DataFrame) -> tuple[int, int]:
    """How many of a summary's solves are unconverged, and how many there are."""
    if "solver" in summary:  # Other approximators than the default one solve nothing.
        summary = summary[summary["solver"].notna()]
    solves = summary["solved" if "solved" in summary else "trials"]
    return int(summary["unconverged"].sum()), int(solves.sum())


def text_table(table: pd.DataFrame) -> str:
    """The table in aligned columns, for a terminal."""
    rows = [[" ".join(str(value).split()) for value in row] for row in (table.columns, *table.to_numpy())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return "\n".join(lines)


def escaped(text: Any) -> str:
    """A user's text on one line, kept from being read as Markdown."""
    return re.sub(r"([\\`*_\[\]<>|&$~])", r"\\\1", " ".join(str(text).split()))


def markdown_table(table: pd.DataFrame) -> str:
    """The table in Markdown, with every cell escaped."""

    def line(cells: Any) -> str:
        return f"| {' | '.join(map(escaped, cells))} |"

    rule = "|---" * len(table.columns) + "|"
    return "\n".join([line(table.columns), rule, *map(line, table.to_numpy())])


def raised(error: BaseException) -> str:
    """What a user's function raised into its caller, with the innermost line of its own file."""
    frames = traceback.extract_tb(error.__traceback__)[1:]
    own = [frame for frame in frames if frame.filename == frames[0].filename]
    place = f" ({Path(own[-1].filename).name}, line {own[-1].lineno})" if own else ""
    return f"raised {type(error).__name__}: {error}{place}"
