"""Verdicts as words and tables, for Markdown and for the page."""

import pandas as pd

from ..report.comparison_text import cell, with_interval
from ..report.intervals import CONFIDENCE
from ..report.markdown import markdown_table
from .claims import rules
from .claims.judge import by_claim

METHOD = (
    "An area is the share of a transition plot's cells in which a trial succeeds. Error ratios are geometric means, "
    f"over the sample counts, of ratios of medians. Intervals are {CONFIDENCE:.0%} bootstrap intervals that "
    "resample whole trials. A case is reproduced if its whole interval meets the rule, not reproduced if none of it "
    f"does, and otherwise inconclusive, as it is with fewer than {rules.MIN_TRIALS} trials. A claim is not reproduced "
    "if any one of its cases is not."
)
VARIANTS = (
    "Each case that was not reproduced was rerun, with fewer trials and cells, under choices that the paper leaves "
    "unsaid. If one of them reproduces the claim, that choice may be where our computation and the paper's differ."
)


def headline(verdicts: pd.DataFrame) -> str:
    def tally(found: pd.Series) -> str:
        return ", ".join(f"{(found == verdict).sum()} {verdict}" for verdict in rules.VERDICTS)

    claims = by_claim(verdicts)
    return f"Of {len(claims)} claims: {tally(claims)}. Of their {len(verdicts)} cases: {tally(verdicts['verdict'])}."


def case_rows(verdicts: pd.DataFrame) -> pd.DataFrame:
    rows = [
        {
            "Claim": row.claim,
            "Case": row.case,
            "Verdict": row.verdict,
            "Statistic": row.statistic,
            "Value (interval)": with_interval(row.value, row.low, row.high),
            "Needs": row.needs,
            "Trials": "" if pd.isna(row.trials) else str(int(row.trials)),
            "Note": "; ".join(filter(None, [cell(row.note), cell(row.holds_with) and f"holds with: {row.holds_with}"])),
        }
        for row in verdicts.itertuples()
    ]
    return pd.DataFrame(rows)


def claim_rows(verdicts: pd.DataFrame) -> pd.DataFrame:
    rows = []
    for claim, verdict in by_claim(verdicts).items():
        cases = verdicts[verdicts["claim"] == claim]
        held = f"{(cases['verdict'] == rules.REPRODUCED).sum()} of {len(cases)}"
        rows.append(
            {"Claim": claim, "Verdict": verdict, "Statement": cases["statement"].iloc[0], "Cases that hold": held}
        )
    return pd.DataFrame(rows)


def variant_rows(variants: pd.DataFrame) -> pd.DataFrame:
    rows = [
        (row.claim, row.case, row.variation, row.verdict, with_interval(row.value, row.low, row.high), row.needs)
        for row in variants.itertuples()
    ]
    return pd.DataFrame(rows, columns=["Claim", "Case", "Choice", "Verdict", "Value (interval)", "Needs"])


def rule_rows() -> pd.DataFrame:
    return pd.DataFrame([{"The paper says": rule.words, "We require": str(rule)} for rule in rules.RULES])


def markdown(verdicts: pd.DataFrame, variants: pd.DataFrame) -> str:
    parts = [
        "# Verdicts",
        headline(verdicts),
        markdown_table(claim_rows(verdicts)),
        "## Case by case",
        markdown_table(case_rows(verdicts)),
    ]
    if len(variants):
        parts += ["## Under other choices", VARIANTS, markdown_table(variant_rows(variants))]
    return "\n\n".join([*parts, "## Rules", METHOD, markdown_table(rule_rows())]) + "\n"
