"""`check --claims`: digits may move, and only a claim that held and no longer does is a finding."""

from typing import Any

import pandas as pd

from ..analysis.claims import REPRODUCED, full_name
from ..analysis.formatting import format_interval
from ..reporting.paper_report import StoredPaper
from ..storage.files import naming_damaged_file, read_csv
from ..storage.folder import ResultFolder
from ..trials.plugins import without
from .derived import derived_tables
from .findings import Cause, CheckResult, Finding, missing

_FILE = "verdicts.csv"

Verdicts = dict[str, Any]  # The rows of that file, by the names of their claims.


def stored_verdicts(baseline: ResultFolder) -> Verdicts:
    """Those that the folder recorded. Its claims' statistics may have been edited since."""
    path = baseline.path / _FILE
    if not path.exists():
        raise ValueError(f"{baseline.path} has no {_FILE}; --claims needs the results of a study file with `claims`")
    with naming_damaged_file(path):
        return _by_name(
            read_csv(path, ["claim", "case"])[["claim", "case", "verdict", "value", "low", "high", "needs"]]
        )


def _by_name(table: pd.DataFrame) -> Verdicts:
    rows = table.assign(case=table["case"].astype(object).fillna("")).itertuples()
    return {full_name(row.claim, row.case): row for row in rows}


def compare_claims(result: CheckResult, baseline: ResultFolder, candidate: ResultFolder) -> None:
    """Add a finding for each claim that held."""
    old = stored_verdicts(baseline)
    tables = derived_tables(candidate)
    new = _by_name(tables[_FILE]) if _FILE in tables else {}
    held = {name: row for name, row in old.items() if row.verdict == REPRODUCED}
    for name, before in held.items():
        if (after := new.get(name)) is None:
            result.findings.append(missing(name, "this claim held, and the paper no longer has it"))
            continue
        detail = f"{_described(before)} -> {_described(after)}; it needs {after.needs}. {after.note}".rstrip()
        result.findings.append(Finding(name, "verdict", Cause.CONCLUSION, detail, moved=after.verdict != REPRODUCED))
    result.unguarded += _rewritten(baseline, candidate)
    if not held:
        result.unguarded.append("no claim holds in the baseline, so none can fail")
    result.unguarded += [f"{name} is not in the baseline" for name in new if name not in old]
    for name, after in new.items():
        if name in old and name not in held and after.verdict != old[name].verdict:
            result.notes.append(f"{name} did not hold: {_described(old[name])} -> {_described(after)}.")


def _rewritten(baseline: ResultFolder, candidate: ResultFolder) -> list[str]:
    """A sentence for each claim that has kept its name, and now says something else."""
    old, new = (
        {(claim.name, claim.case): vars(claim) for claim in StoredPaper(folder).extension.claims}
        for folder in (baseline, candidate)
    )
    return [
        f"{full_name(name, case)} has {key}: {value} in place of {old[name, case][key]}"
        for (name, case), keys in new.items()
        for key, value in without(keys, ("says", "called")).items()
        if value != old.get((name, case), keys)[key]
    ]


def _described(row: Any) -> str:
    return row.verdict if pd.isna(row.value) else f"{row.verdict} at {format_interval(row.value, row.low, row.high)}"
