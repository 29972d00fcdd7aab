"""A comparison table as it is read on a page or in a terminal."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import pandas as pd

from .comparisons import BETTER, MIN_TRIALS, SAME, WITHHELD, WORSE
from .sweep import shown


class Compared(NamedTuple):
    headline: str
    rows: pd.DataFrame


def cell(value: Any) -> str:
    if pd.isna(value):
        return ""
    return f"{value:.3g}" if isinstance(value, float) else str(value)


def with_interval(value: Any, low: Any, high: Any) -> str:
    return cell(value) if pd.isna(value) or low == high else f"{cell(value)} ({cell(low)} to {cell(high)})"


def readable(table: pd.DataFrame) -> pd.DataFrame:
    *keys, name = table.columns[: table.columns.get_loc("low")]
    columns = {key: table[key].map(shown) for key in keys}
    columns[f"{name} (interval)"] = list(map(with_interval, table[name], table["low"], table["high"]))
    failed = [f", {count} failed" if count else "" for count in table["failed"]]
    columns["trials"] = [f"{count}{note}" for count, note in zip(table["trials"], failed, strict=True)]
    if table["verdict"].notna().any():
        ratios = map(with_interval, table["ratio"], table["ratio_low"], table["ratio_high"])
        notes = [", paired" if each is True else "" for each in table["paired"]]
        columns["ratio (interval)"] = [ratio + note for ratio, note in zip(ratios, notes, strict=True)]
        columns["verdict"] = table["verdict"].fillna("")
    return pd.DataFrame(columns)


def headline(table: pd.DataFrame, side_effects: Sequence[str]) -> str:
    counts = table["verdict"].value_counts()
    tally = ", ".join(f"{counts.get(verdict, 0)} {verdict}" for verdict in (BETTER, WORSE, SAME))
    if WITHHELD in counts:
        tally += f", {counts[WITHHELD]} {WITHHELD}"
    few = f" A verdict takes at least {MIN_TRIALS} trials." if table["trials"].max() < MIN_TRIALS else ""
    notes = "".join(f" Note that {sentence}." for sentence in side_effects)
    return f"Against {table['reference'].iloc[0]}: {tally}.{few}{notes}" if len(counts) else ""


def as_lines(table: pd.DataFrame) -> list[str]:
    widths = [max(len(str(each)) for each in (name, *table[name])) for name in table]
    rows = [table.columns, *table.to_numpy()]
    return ["  ".join(str(each).ljust(width) for each, width in zip(row, widths, strict=True)).rstrip() for row in rows]
