"""Verdicts as words and tables, for Markdown and for the page."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import pandas as pd

from ..analysis.claims import FAILED, INCONCLUSIVE, MIN_TRIALS, REPRODUCED, Claim
from ..analysis.formatting import escaped, format_interval, format_result, markdown_table
from ..analysis.intervals import CONFIDENCE
from .verdicts import Verdicts

METHODOLOGY = (
    "An area is the share of a transition plot's cells in which a trial succeeds. Error ratios are geometric means, "
    f"over the sample counts, of ratios of medians. Intervals are {CONFIDENCE:.0%} bootstrap intervals that "
    "resample whole trials. A case is reproduced if its whole interval meets the rule, not reproduced if none of it "
    f"does, and otherwise inconclusive, as it is with fewer than {MIN_TRIALS} trials. A claim holds in the cases "
    "that are reproduced. The thresholds, in conf/paper.yaml, were set before any verdict was computed."
)
VARIANTS = (
    "Each case that was not reproduced was rerun, with fewer trials and cells, under choices that the paper leaves "
    "unsaid. If one of them reproduces the claim, that choice may be where our computation and the paper's differ."
)
READINGS = (
    "The paper names no solver beyond LARS. The 2016 solver has the stopping rules of the one that its first author "
    "had published by then; that the paper used it is likely, but not known. These readings were chosen after the "
    "verdicts with the exact solver were known. The thresholds are the same for all."
)
_BEYOND_THE_PAPER = (
    "What does better. In our published runs, induced sampling recovers about as much as the better of the two in "
    "every setting, and an ℓ1 norm whose weights grow with the degree gives far smaller errors on smooth models. "
    "Neither is in the paper; the supplementary figures and the manual's benchmark have them."
)
# For each setting and measure, its claims, each with the method that a ratio above 1 favours.
_CSA_AGAINST_MC = {
    ("Sparse vectors, 2 inputs", "Share recovered"): {"C1": "CSA"},
    ("Sparse vectors, 30 inputs", "Share recovered"): {"C3": "CSA", "C4": "MC", "C5": "MC"},
    ("Diffusion, 2 inputs", "Runs for the same error"): {"C13": "CSA"},
    ("Diffusion, 20 inputs", "Error"): {"C14": "MC", "C15": "MC"},
}
WINS = "CSA against Monte Carlo sampling (MC): the better one, and by what factor. A tie has 1 in its interval."
_LARGEST_FACTOR = 100  # Beyond this, one method has simply failed.


def findings(verdicts: Verdicts) -> list[str]:
    """What was found, in a few paragraphs."""
    [(solver, cases), *further] = verdicts.by_reading().items()
    paragraphs = [f"{headline(cases)} That is with the {solver}.", _BEYOND_THE_PAPER]
    if further:
        trials = verdicts.under_further_readings["trials"].max()
        paragraphs.append(f"{READINGS} The further readings have up to {trials} trials of a case.")
    return paragraphs


def win_rows(cases: pd.DataFrame) -> pd.DataFrame:
    """Where CSA wins and loses against MC: a row for each setting, and a column for each distribution."""
    rows: dict[tuple[str, str], dict[str, str]] = {}
    for (setting, measure), favoured in _CSA_AGAINST_MC.items():
        for row in cases[cases["claim"].isin(favoured) & cases["value"].notna()].itertuples():
            distribution, _, detail = row.case.partition(", ")
            name = f"{measure} as {detail}" if detail.startswith("MC") else measure
            rows.setdefault((setting, name), {})[distribution.capitalize()] = _winner(row, favoured[row.claim])
    table = pd.DataFrame([{"Problem": setting, "Measure": name} | row for (setting, name), row in rows.items()])
    return table.fillna("")


def _winner(row: Any, favoured: str) -> str:
    if row.low <= 1 <= row.high:
        return "tie"
    winner = favoured if row.value > 1 else {"CSA": "MC", "MC": "CSA"}[favoured]
    if not 1 / _LARGEST_FACTOR < row.value < _LARGEST_FACTOR:
        return f"{winner}, over {_LARGEST_FACTOR}×"
    factor = max(row.value, 1 / row.value)
    return f"{winner}, {factor:.2f}×" if factor < 2 else f"{winner}, {factor:.1f}×"


def headline(cases: pd.DataFrame) -> str:
    """The one tally of the claims and of their cases. A part of the paper has a tally of its own cases only."""
    totals = Counter(cases.loc[cases["value"].notna(), "verdict"])
    tally = f"{totals[REPRODUCED]} hold, {totals[FAILED]} do not, and {totals[INCONCLUSIVE]} are inconclusive."
    if totals.total() < len(cases):
        return f"This run tests {totals.total()} of the paper's {len(cases)} cases. Of those, {tally}"
    counts = [Counter(own) for _, own in cases.groupby("claim")["verdict"]]
    in_all = sum(each[REPRODUCED] == each.total() for each in counts)
    in_some = sum(0 < each[REPRODUCED] < each.total() for each in counts)
    undecided = sum(each[INCONCLUSIVE] == each.total() for each in counts)
    in_none = len(counts) - in_all - in_some - undecided
    claims = f"Of {len(counts)} claims, {in_all} hold in all of their cases, {in_some} in some, and {in_none} in none"
    if undecided:
        claims += f"; the other {undecided} {'has' if undecided == 1 else 'have'} only inconclusive cases"
    return f"{claims}. Of the {len(cases)} cases, {tally}"


def _holds_in(verdicts: pd.Series) -> str:
    """The verdicts on one claim, in words such as "holds in 3 of 4 cases"."""
    counts = Counter(verdicts)
    text = f"holds in {counts[REPRODUCED]} of {counts.total()} {'case' if counts.total() == 1 else 'cases'}"
    return f"{text}; {counts[INCONCLUSIVE]} inconclusive" if counts[INCONCLUSIVE] else text


def _readable(verdicts: pd.DataFrame) -> pd.DataFrame:
    """With headings for its columns, and each value beside its interval."""
    values = [format_interval(row.value, row.low, row.high) for row in verdicts.itertuples()]
    return verdicts.rename(columns=str.capitalize).assign(**{"Value (interval)": values})


def case_rows(verdicts: pd.DataFrame) -> pd.DataFrame:
    table = _readable(verdicts)[["Claim", "Case", "Verdict", "Statistic", "Value (interval)", "Needs"]]
    trials = ["" if pd.isna(count) else str(int(count)) for count in verdicts["trials"]]
    remarks = verdicts.reindex(columns=["note", "holds_with"]).map(format_result).to_numpy()
    notes = ["; ".join(filter(None, [note, choices and f"holds with: {choices}"])) for note, choices in remarks]
    return table.assign(Trials=trials, Note=notes)


def variant_rows(variants: pd.DataFrame) -> pd.DataFrame:
    table = _readable(variants).rename(columns={"Variation": "Choice"})
    return table[["Claim", "Case", "Choice", "Verdict", "Value (interval)", "Needs"]]


def claim_rows(verdicts: Verdicts) -> pd.DataFrame:
    """A row for each claim, and a column for each reading of the paper's solver."""
    statements = verdicts.cases.groupby("claim", sort=False)["statement"].first()
    table = pd.DataFrame({"Claim": statements.index, "The paper says": statements})
    for label, rows in verdicts.by_reading().items():
        table[f"With the {label}"] = rows.groupby("claim")["verdict"].agg(_holds_in)
    return table


def beside(verdicts: Verdicts, claims: Sequence[Claim], study: str) -> list[dict[str, Any]]:
    """The claims on a figure's study, each with its cases' values and verdicts under every reading."""
    tables = {label: rows.set_index(["claim", "case"]) for label, rows in verdicts.by_reading().items()}
    found: dict[str, dict[str, Any]] = {}
    for each in (each for each in claims if each.study == study):
        key = each.name, each.case
        rows = {label: table.loc[key] for label, table in tables.items() if key in table.index}
        rows = {label: row for label, row in rows.items() if pd.notna(row["value"])}
        if rows and pd.isna(next(iter(rows.values()))["trials"]):  # No solver enters the theory.
            rows = {"": next(iter(rows.values()))}
        if rows:
            outcomes = [(label, format_result(row["value"]), row["verdict"]) for label, row in rows.items()]
            claim = found.setdefault(each.name, {"name": each.name, "statement": each.says, "cases": []})
            claim["cases"].append({"test": f"{each.case}: {each.called}, needs {each.needs}", "outcomes": outcomes})
    return list(found.values())


def markdown(verdicts: Verdicts) -> str:
    wins = win_rows(verdicts.cases)
    parts = ["# Verdicts", *([WINS, markdown_table(wins)] if len(wins) else [])]
    parts += [*map(escaped, findings(verdicts)), markdown_table(claim_rows(verdicts))]
    for label, rows in verdicts.by_reading().items():
        parts += [f"## Case by case, with the {label}", markdown_table(case_rows(rows))]
    if len(verdicts.variants):
        parts += ["## Under other choices", VARIANTS, markdown_table(variant_rows(verdicts.variants))]
    return "\n\n".join([*parts, "## Rules", METHODOLOGY]) + "\n"
