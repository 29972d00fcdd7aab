"""The settings of cases as the columns of a table, such that different settings never get the same entry."""

import json
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import pandas as pd

from ..config.study import Case, dotted_settings, is_hidden
from ..trials.approximators import DEFAULT_APPROXIMATOR
from .provenance import PATH_ELLIPSIS, with_distinct_short_paths

Row = dict[str, Any]
_KEY_DIGITS = 6


def settings_table(cases: Sequence[Case]) -> pd.DataFrame:
    """One row for each case: its key in the column `case`, then any label, then its settings."""
    settings = with_distinct_short_paths([case.settings for case in cases])
    by_key = {case.key: dotted_settings(each) for case, each in zip(cases, settings, strict=True)}
    if any("approximator" in row for row in by_key.values()):
        for row in by_key.values():  # The default one is no setting, but needs a name beside others.
            row.setdefault("approximator", DEFAULT_APPROXIMATOR)
    rows = _disambiguated(by_key)
    ordered = [{"label": case.label or None} | rows[case.key] for case in cases]

    with_values = [name for row in ordered for name in row if row[name] is not None]
    names = dict.fromkeys(["label", *with_values, *(name for row in ordered for name in row)])
    columns = {name: _column(name, ordered) for name in names}
    filled = {name: column for name, column in columns.items() if column is not None}
    return pd.DataFrame({"case": [case.key for case in cases]} | filled)


def _equal_rows(rows: dict[str, Row]) -> list[list[str]]:
    """The keys of each set of rows that look alike."""
    keys_of = defaultdict(list)
    for key, row in rows.items():
        keys_of[repr(sorted(row.items()))].append(key)
    return [keys for keys in keys_of.values() if len(keys) > 1]


def _disambiguated(full_rows: dict[str, Row]) -> dict[str, Row]:
    """The rows by their case's key, with a key such as `model._args_` only if nothing else tells two cases apart."""
    hidden = {name for row in full_rows.values() for name in row if is_hidden(name)}

    def visible() -> dict[str, Row]:
        return {key: {name: row[name] for name in row if name not in hidden} for key, row in full_rows.items()}

    for keys in _equal_rows(visible()):
        hidden -= {name for name in hidden if len({repr(full_rows[key].get(name)) for key in keys}) > 1}
    rows = visible()

    # The paths of an earlier command's cases are stored cut, so that nothing but their keys may differ.
    for keys in _equal_rows(rows):
        for key in keys:
            paths = {name: value for name, value in rows[key].items() if PATH_ELLIPSIS in str(value)}
            rows[key] |= {name: f"{_text(value)} ({key[:_KEY_DIGITS]})" for name, value in paths.items()}
    return rows


def _text(value: Any) -> str:
    return json.dumps(value) if value is None or isinstance(value, list | dict) else str(value)


def _column(name: str, rows: Sequence[Row]) -> pd.Series | None:
    """Numbers or flags where these can be held exactly, and otherwise text. None if no case has a value."""
    group = name.partition(".")[0]
    choices_without = {row.get(group) for row in rows if name not in row} if group != name else set()
    # A null is an empty entry, unless the same choice also appears without the key and so with its own default.
    given = {
        position: row[name]
        for position, row in enumerate(rows)
        if name in row and (row[name] is not None or row.get(group) in choices_without)
    }
    if not given:
        return None

    types = {type(value) for value in given.values()}
    if types <= {int, float} or types == {bool}:
        column = pd.Series([given.get(position, float("nan")) for position in range(len(rows))])
        held = column.tolist()
        # An integer may exceed 64 bits or be rounded to a float, and NaN would pass for a gap.
        if types == {bool} or (column.dtype != object and all(held[at] == value for at, value in given.items())):
            return column

    # Text goes in quotes where it would read as another value, as "1" would beside 1.
    taken = {_text(value) for value in given.values() if not isinstance(value, str)}
    if len(given) < len(rows):
        taken.add("")
    texts = {value: value for value in given.values() if isinstance(value, str)}
    for text in sorted(texts, key=len):
        if text in taken:
            texts[text] = json.dumps(text, ensure_ascii=False)
            taken.add(texts[text])
    entries = {position: texts[value] if isinstance(value, str) else _text(value) for position, value in given.items()}
    return pd.Series([entries.get(position, float("nan")) for position in range(len(rows))])
