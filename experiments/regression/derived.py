"""Summaries, comparisons, verdicts and figures must follow from a folder's trials.

Today's code derives them again from the stored trials, which shows any change in that code, at any seed and free of the
solves' rounding. It shows a damaged or edited file too.
"""

import io
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from csa.validation import Array

from ..analysis.agreement import are_numeric, as_floats
from ..analysis.comparisons import REFERENCE
from ..config.study import flatten
from ..legacy import folders as legacy
from ..reporting.folder_report import FolderReport
from ..storage.files import csv_text, read_csv
from ..storage.folder import COMPARISON_TABLES, VERDICT_TABLES, ResultFolder
from ..storage.provenance import rng_digests
from ..storage.setting_columns import settings_table
from ..storage.tables import summary_of
from .findings import Cause, CheckResult, Finding
from .matching import listed

Tables = Mapping[str, pd.DataFrame]  # By the path of their file in the folder.

_FOLDER_FILES = (*VERDICT_TABLES, "challenger/comparison.csv", "figures/**/*.values.csv")
_EXPERIMENT_FILES = (*COMPARISON_TABLES, "*.values.csv")
_RTOL = 1e-9  # The same arithmetic on the same numbers, on another processor at worst.
_CLAIM_ATOL = 1e-12  # A claim's statistic is of order one, and may be a difference that is zero.
_NEARLY_ONE = 1e-6  # The p-value of a ratio this close to 1 is decided by the rounding of logarithms.
_CONCLUSIONS = ("verdict", "rank", "holds_with")
_WORDING = ("statement", "statistic", "note")
# With the cases' settings, these columns name a row.
_ROW_NAMES = (
    *("reading", "claim", "case", "variation", "experiment", "label"),
    *("reference", "metric", "target_error", "panel", "element"),
)
WHOLE_STUDY_TABLES = ("ranking.csv", "runs_to_target.csv")  # In a larger study, these answer another question.
_RESAMPLED = ("low", "high", "ratio_low", "ratio_high")


def derived_tables(results: ResultFolder) -> dict[str, pd.DataFrame]:
    """The folder's comparisons and verdicts as today's code derives them, by the paths of their files."""
    return FolderReport.as_last_shown(results).tables()


def check_summary(
    result: CheckResult, results: ResultFolder, experiment: str, trials: pd.DataFrame, label: str
) -> None:
    """Compare each column that the folder stores. One that was added to summaries since is no finding."""
    case_list = results.case_list(experiment)
    stored = results.table(experiment, "summary")
    try:
        expected = summary_of(case_list.experiment, trials)
    except (ValueError, KeyError) as error:  # The kind is the user's own and is not here, or it needs newer columns.
        result.notes.append(f"{label} could not be derived again from its trials: {error}")
        return
    if len(stored) != len(expected) or not len(stored):
        detail = f"it has {len(stored)} rows, and its trials give {len(expected)}"
        result.findings.append(Finding(label, "rows", Cause.SUMMARY, detail, moved=True))
        return
    settings = settings_table(case_list.cases).columns.drop("case")
    stored = stored.drop(columns=[*settings, "label", "missing"], errors="ignore")
    result.findings += compare_tables(label, stored, expected, (), Cause.SUMMARY, result.rtol)


def check_stored_files(result: CheckResult, results: ResultFolder) -> Tables:
    """Compare the folder's files with its `derived_tables`, which are returned, and with what its figures draw."""
    result.notes += legacy.remarks(results)
    report = FolderReport.as_last_shown(results)
    tables = report.tables()
    figures = {}
    stored = [name for name in stored_names(results) if legacy.follows_todays_rules(results, name)]
    if any(name.endswith(".values.csv") for name in stored):
        figures = report.figure_values(stored)
    elif any(results.path.glob("*/summary.csv")):  # Without a summary there is no figure.
        result.notes.append(f"{results.path.name} has no record of what its figures draw; --update-baseline adds one.")
    expected = [name for name, table in tables.items() if _says_something(table) and legacy.must_have(results, name)]
    if absent := [name for name in expected if name not in stored]:
        result.unguarded.append(f"{results.path.name} has no {listed(absent, ', ')} to compare")
    for name in stored:
        if name in tables | figures:
            _check_file(result, results, name, (tables | figures)[name])
        # A run's own folder, unlike a baseline, may hold files from an earlier command with other cases.
        elif results.has_page() or not all(map(results.has_trials, results.experiments())):
            result.unguarded.append(f"{name} cannot be derived from the trials that the folder has now")
        else:
            result.findings.append(Finding(name, "presence", Cause.DERIVED, "it is no longer derived", moved=True))
    return tables


def _says_something(table: pd.DataFrame) -> bool:
    """Verdicts on claims that the folder cannot test say nothing."""
    return bool(table["value"].notna().any() if "claim" in table else len(table))


def stored_names(results: ResultFolder) -> list[str]:
    """The derived files that the folder has, relative to it."""
    patterns = [*_FOLDER_FILES, *(f"{name}/{file}" for name in results.experiments() for file in _EXPERIMENT_FILES)]
    paths = (path for pattern in patterns for path in sorted(results.path.glob(pattern)))
    return [path.relative_to(results.path).as_posix() for path in paths]


def _check_file(result: CheckResult, results: ResultFolder, name: str, derived: pd.DataFrame) -> None:
    stored, derived = read_csv(results.path / name), _as_stored(derived)
    names = _row_names(results)
    keys = [key for key in names if key in stored and key in derived]
    if legacy.has_other_layout(results, name, _indexed(stored, keys), _indexed(derived, keys)):
        result.notes.append(f"An earlier release wrote {name} with other rows or keys, so it was not compared.")
        return
    if lost := [column for column in ("verdict", "rank") if column in derived and column not in stored]:
        result.unguarded.append(f"{name} has no column {' or '.join(lost)}")
    if len(derived) > len(stored):
        result.unguarded.append(f"{name} has {len(stored)} rows, and its trials now give {len(derived)}")
    left_out = [*_WORDING, *(key for key in names if key not in keys)]
    if _resampling_changed(results):
        left_out += _RESAMPLED
    stored = stored.drop(columns=left_out, errors="ignore")
    result.counts["{} file(s) of comparisons, verdicts and figures' values were derived again."] += 1
    result.findings += compare_tables(name, stored, derived, keys, Cause.DERIVED, result.rtol)


def _resampling_changed(results: ResultFolder) -> bool:
    """Whether numpy now draws other integers, and so other bootstrap samples, than when the folder was made."""
    folder = next(each for each in (results, *results.subfolders()) if each.experiments())
    runs = folder.provenance(folder.experiments()[0])["runs"] or [{}]
    now = rng_digests()["integers"]
    return bool(runs[-1].get("streams", {}).get("integers", now) != now)


def changed_conclusions(
    result: CheckResult, baseline: ResultFolder, old: Tables, new: Tables, labels: Mapping[str, str]
) -> list[Finding]:
    """The verdicts and ranks that differ between the `derived_tables` of a baseline and of its candidate.

    `labels` has the baseline's label for each of the candidate's.
    """
    findings = []
    for name in old.keys() & new.keys():
        if not _is_repeatable(baseline, name, old[name]):
            continue
        before, after = _as_stored(old[name]), _as_stored(new[name])
        keys = [key for key in _row_names(baseline) if key in before and key in after]
        if "label" in keys:
            after["label"] = after["label"].replace(labels)
        before, after = _indexed(before, keys).align(_indexed(after, keys), join="inner", axis=0)
        for column in before.columns.intersection(after.columns).intersection(_CONCLUSIONS):
            judged = before[column].notna() & (before[column] != REFERENCE)
            result.conclusions += int((judged & before["value"].notna() if "claim" in keys else judged).sum())
            for row in np.flatnonzero(_texts(before[column]) != _texts(after[column])):
                detail = f"{before[column].iloc[row]} -> {after[column].iloc[row]}{_where(before, int(row))}"
                findings.append(Finding(name, column, Cause.CONCLUSION, detail, moved=True))
    return sorted(findings, key=lambda each: each.subject)


def _is_repeatable(results: ResultFolder, name: str, table: pd.DataFrame) -> bool:
    """A verdict on times, or on another metric that is not compared, differs between two runs of the same code."""
    folder_name = name.partition("/")[0]
    if folder_name not in results.experiments():
        return True
    experiment = results.case_list(folder_name).experiment
    return all(map(experiment.is_compared, {*table, *table.get("metric", ())}))


def compare_tables(
    label: str, stored: pd.DataFrame, derived: pd.DataFrame, keys: Sequence[str], cause: Cause, rtol: float | None
) -> Iterator[Finding]:
    """A finding for each column of `stored`. Rows are matched by `keys`, and then by their order."""
    n_stored = len(stored)
    atol = _CLAIM_ATOL if "claim" in keys else 1e-300
    stored, derived = _indexed(stored, keys).align(_indexed(derived, keys), join="inner", axis=0)
    if len(stored) < n_stored:
        detail = f"its trials no longer give {n_stored - len(stored)} of its {n_stored} rows"
        yield Finding(label, "rows", Cause.CONCLUSION if "verdict" in stored else cause, detail, moved=True)
    for name in stored:
        if name not in derived:
            yield Finding(label, name, cause, "the column is missing", moved=True)
            continue
        same = _same(stored[name], derived[name], max(rtol or 0.0, _RTOL), atol)
        if name == "p_value" and "ratio" in stored:
            same |= np.abs(as_floats(stored["ratio"]) - 1) < _NEARLY_ONE
        detail = ""
        if not same.all():
            first = int(np.argmin(same))
            change = f"it has {stored[name].iloc[first]} where its trials give {derived[name].iloc[first]}"
            detail = f"in {np.sum(~same)} of {len(same)} rows; {change}{_where(stored, first)}"
        yield Finding(label, name, Cause.CONCLUSION if name in _CONCLUSIONS else cause, detail, moved=not same.all())


def _row_names(results: ResultFolder) -> list[str]:
    """The columns that may name a row of a derived table."""
    settings = [key for case in results.all_cases() for key in (*flatten(case.settings), *case.scope)]
    return list(dict.fromkeys([*_ROW_NAMES, *settings]))


def _as_stored(table: pd.DataFrame) -> pd.DataFrame:
    """The table with the types that it has after it is written and read."""
    return read_csv(io.StringIO(csv_text(table))) if len(table.columns) else table


def _indexed(table: pd.DataFrame, keys: Sequence[str]) -> pd.DataFrame:
    """Indexed by each row's name, such as `method=mc n_samples=20`, and by its order among those of that name."""
    words = [[f"{key}={text}" if text else "" for text in _texts(table[key])] for key in keys]
    names = pd.Series([" ".join(filter(None, row)) for row in zip(*words, strict=True)] or [""] * len(table), dtype=str)
    index = pd.MultiIndex.from_arrays([names, names.groupby(names).cumcount()])
    return table.drop(columns=list(keys)).set_axis(index)


def _where(table: pd.DataFrame, row: int) -> str:
    name = table.index[row][0]
    return f" at {name}" if name else ""


def _texts(column: pd.Series) -> Array:
    """A whole number reads the same in a column of floats, and an empty cell is empty text."""
    texts = ["" if pd.isna(value) else str(value) for value in column]
    return np.array([text.removesuffix(".0") for text in texts], object)


def _same(stored: pd.Series, derived: pd.Series, rtol: float, atol: float) -> Array:
    if are_numeric(stored, derived):
        return np.isclose(as_floats(stored), as_floats(derived), rtol=rtol, atol=atol, equal_nan=True)
    return _texts(stored) == _texts(derived)
