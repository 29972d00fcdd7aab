"""Verdicts as words and tables, for Markdown and for the page."""

from typing import Any

import numpy as np
import pandas as pd

from ..analysis.formatting import escaped, format_interval, format_result, markdown_table
from ..analysis.intervals import CONFIDENCE
from .claims import rules
from .claims.catalogue import CLAIM_TESTS, STATEMENTS
from .claims.verdicts import Verdicts, counts_by_claim

METHODOLOGY = (
    "An area is the share of a transition plot's cells in which a trial succeeds. Error ratios are geometric means, "
    f"over the sample counts, of ratios of medians. Intervals are {CONFIDENCE:.0%} bootstrap intervals that "
    "resample whole trials. A case is reproduced if its whole interval meets the rule, not reproduced if none of it "
    f"does, and otherwise inconclusive, as it is with fewer than {rules.MIN_TRIALS} trials. A claim holds in the cases "
    "that are reproduced."
)
VARIANTS = (
    "Each case that was not reproduced was rerun, with fewer trials and cells, under choices that the paper leaves "
    "unsaid. If one of them reproduces the claim, that choice may be where our computation and the paper's differ."
)
READINGS = (
    "The paper names no solver beyond LARS. The 2016 solver has the stopping rules of the one that its first author "
    "had published by then; that the paper used it is likely, but not known. These readings were chosen after the "
    "verdicts with the exact solver were known. The thresholds were set before any verdict, and are the same for all."
)
_BEYOND_THE_PAPER = (
    "What does better. In our published runs, induced sampling recovers about as much as the better of the two in "
    "every setting, and an ℓ1 norm whose weights grow with the degree gives far smaller errors on smooth models. "
    "Neither is in the paper; the supplementary figures and the manual's benchmark have them."
)
# For each setting's sentence, its claims, each with the method that a ratio above 1 favours.
_CSA_AGAINST_MC = {
    "With 2 inputs and a high degree, {winner} recovers {ratio} times as much as {loser}": {"C1": "CSA"},
    "With 30 inputs, {winner} recovers {ratio} times as much as {loser}": {"C3": "CSA", "C4": "MC", "C5": "MC"},
    "On the diffusion problem with 20 inputs, {loser}'s error is {ratio} times {winner}'s": {"C14": "MC", "C15": "MC"},
    "On the diffusion problem with 2 inputs, {loser} needs {ratio} times as many runs as {winner}": {"C13": "CSA"},
}


def findings(verdicts: Verdicts) -> list[str]:
    """What was found, in a few paragraphs: where CSA wins and loses, and then the tally."""
    [(solver, cases), *further] = verdicts.by_reading().items()
    paragraphs = []
    if wins := _wins(cases, "CSA", "MC"):
        paragraphs.append(" ".join(["Where CSA beats Monte Carlo (MC).", *wins]))
    if losses := _wins(cases, "MC", "CSA"):
        paragraphs.append(" ".join(["Where it loses.", *losses]))
    paragraphs += [_BEYOND_THE_PAPER, f"{headline(cases)} That is with the {solver}."]
    if further:
        trials = verdicts.under_further_readings["trials"].max()
        paragraphs.append(f"{READINGS} The further readings have up to {trials} trials of a case.")
    return paragraphs


def _wins(cases: pd.DataFrame, winner: str, loser: str) -> list[str]:
    """A sentence for each setting in which some case's whole interval favours the winner."""
    sentences = []
    for sentence, favoured in _CSA_AGAINST_MC.items():
        rows = cases[cases["claim"].isin(favoured)]
        is_upright = rows["claim"].map(favoured) == winner
        is_won = (rows["low"] > 1).where(is_upright, rows["high"] < 1)
        if is_won.any():
            ratios = rows["value"].where(is_upright, 1 / rows["value"])[is_won]
            names = "; ".join(rows["case"][is_won].str.replace(r", d = \d+", "", regex=True))
            sentences.append(f"{sentence.format(winner=winner, loser=loser, ratio=_span(ratios))} ({names}).")
    return sentences


def _span(values: pd.Series) -> str:
    """One value, or the least and the largest, to two digits."""
    ends = [np.format_float_positional(each, 2, fractional=False, trim="-") for each in (values.min(), values.max())]
    return " to ".join(dict.fromkeys(ends))


def headline(cases: pd.DataFrame) -> str:
    """The one tally of the claims and of their cases. A part of the paper has a tally of its own cases only."""
    run = cases[cases["value"].notna()]
    counts = counts_by_claim(run)
    totals = counts.sum()
    tally = (
        f"{totals[rules.REPRODUCED]} hold, {totals[rules.FAILED]} do not, "
        f"and {totals[rules.INCONCLUSIVE]} are inconclusive."
    )
    if len(run) < len(cases):
        return f"This run tests {len(run)} of the paper's {len(cases)} cases. Of those, {tally}"
    held = counts[rules.REPRODUCED]
    in_all = (held == counts.sum(axis=1)).sum()
    in_none = (held == 0).sum()
    return (
        f"Of {len(counts)} claims, {in_all} hold in all of their cases, {len(counts) - in_all - in_none} in some, and "
        f"{in_none} in none. Of the {len(cases)} cases, {tally}"
    )


def holds_in(cases: pd.DataFrame) -> pd.Series:
    """For each claim, words such as "holds in 3 of 4 cases"."""

    def words(counts: pd.Series) -> str:
        text = f"holds in {counts[rules.REPRODUCED]} of {counts.sum()} {'case' if counts.sum() == 1 else 'cases'}"
        return f"{text}; {counts[rules.INCONCLUSIVE]} inconclusive" if counts[rules.INCONCLUSIVE] else text

    return counts_by_claim(cases).apply(words, axis=1)


def case_rows(verdicts: pd.DataFrame) -> pd.DataFrame:
    passing_variations = verdicts["holds_with"].map(format_result) if "holds_with" in verdicts else [""] * len(verdicts)
    rows = [
        {
            "Claim": row.claim,
            "Case": row.case,
            "Verdict": row.verdict,
            "Statistic": row.statistic,
            "Value (interval)": format_interval(row.value, row.low, row.high),
            "Needs": row.needs,
            "Trials": "" if pd.isna(row.trials) else str(int(row.trials)),
            "Note": "; ".join(filter(None, [format_result(row.note), variations and f"holds with: {variations}"])),
        }
        for row, variations in zip(verdicts.itertuples(), passing_variations, strict=True)
    ]
    return pd.DataFrame(rows)


def claim_rows(verdicts: Verdicts) -> pd.DataFrame:
    """A row for each claim, and a column for each reading of the paper's solver."""
    table = pd.DataFrame({f"With the {label}": holds_in(rows) for label, rows in verdicts.by_reading().items()})
    table.insert(0, "Claim", table.index)
    table.insert(1, "The paper says", table.index.map(STATEMENTS))
    return table


def beside(verdicts: Verdicts, figure: str) -> list[dict[str, Any]]:
    """The claims that a figure shows, each with its cases' values and verdicts under every reading."""
    tables = {label: rows.set_index(["claim", "case"]) for label, rows in verdicts.by_reading().items()}
    found: dict[str, dict[str, Any]] = {}
    for each in (each for each in CLAIM_TESTS if each.figure == figure):
        key = each.claim, each.case
        rows = {label: table.loc[key] for label, table in tables.items() if key in table.index}
        rows = {label: row for label, row in rows.items() if pd.notna(row["value"])}
        if rows and pd.isna(next(iter(rows.values()))["trials"]):  # No solver enters the theory.
            rows = {"": next(iter(rows.values()))}
        if rows:
            outcomes = [(label, format_result(row["value"]), row["verdict"]) for label, row in rows.items()]
            claim = found.setdefault(each.claim, {"name": each.claim, "statement": STATEMENTS[each.claim], "cases": []})
            claim["cases"].append(
                {"test": f"{each.case}: {each.statistic.name}, needs {each.rule}", "outcomes": outcomes}
            )
    return list(found.values())


def variant_rows(variants: pd.DataFrame) -> pd.DataFrame:
    rows = [
        (row.claim, row.case, row.variation, row.verdict, format_interval(row.value, row.low, row.high), row.needs)
        for row in variants.itertuples()
    ]
    return pd.DataFrame(rows, columns=["Claim", "Case", "Choice", "Verdict", "Value (interval)", "Needs"])


def rule_rows() -> pd.DataFrame:
    return pd.DataFrame([{"The paper says": rule.words, "We require": str(rule)} for rule in rules.RULES])


def markdown(verdicts: Verdicts) -> str:
    parts = ["# Verdicts", *map(escaped, findings(verdicts)), markdown_table(claim_rows(verdicts))]
    for label, rows in verdicts.by_reading().items():
        parts += [f"## Case by case, with the {label}", markdown_table(case_rows(rows))]
    if len(verdicts.variants):
        parts += ["## Under other choices", VARIANTS, markdown_table(variant_rows(verdicts.variants))]
    return "\n\n".join([*parts, "## Rules", METHODOLOGY, markdown_table(rule_rows())]) + "\n"
