"""Markdown, in which a user's text stays text."""

import re
from typing import Any

import pandas as pd


def escaped(text: Any) -> str:
    return re.sub(r"([\\`*_\[\]<>|&$~])", r"\\\1", " ".join(str(text).split()))


def markdown_table(table: pd.DataFrame) -> str:
    def line(cells: Any) -> str:
        return f"| {' | '.join(map(escaped, cells))} |"

    return "\n".join([line(table.columns), "|---" * table.shape[1] + "|", *map(line, table.to_numpy())])
