"""Verdicts as words and tables, for Markdown and for the page."""

from typing import Any

import pandas as pd

from ..analysis.intervals import CONFIDENCE
from ..analysis.tables import escaped, format_interval, format_result, markdown_table
from .claims import rules
from .claims.catalogue import BY_MAJORITY, CLAIM_CASES, STATEMENTS
from .claims.verdicts import EVERY, NONE, Verdicts, by_claim

METHOD = (
    "An area is the share of a transition plot's cells in which a trial succeeds. Error ratios are geometric means, "
    f"over the sample counts, of ratios of medians. Intervals are {CONFIDENCE:.0%} bootstrap intervals that "
    "resample whole trials. A case is reproduced if its whole interval meets the rule, not reproduced if none of it "
    f"does, and otherwise inconclusive, as it is with fewer than {rules.MIN_TRIALS} trials. A claim is not reproduced "
    f"if any one of its cases is not; but the paper makes {', '.join(BY_MAJORITY)} only for most cases, so a majority "
    "decides that."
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


def findings(verdicts: Verdicts) -> list[str]:
    """What was found, in a few paragraphs."""
    claims = verdicts.by_claim()
    paragraphs = [f"{headline(verdicts.cases)} That is with the {claims.columns[0]} alone."]
    if not len(verdicts.further):
        failed = claims.index[claims.iloc[:, 0] == rules.FAILED]
        return paragraphs + ([f"Not reproduced: {_listed(failed)}."] if len(failed) else [])
    holds = verdicts.holds()
    groups = {
        "hold under every reading of the paper's solver": ", ".join(holds.index[holds == EVERY]),
        "hold under only some": _listed(holds.index[holds.str.startswith("only")]),
        "hold under none": _listed(holds.index[holds.str.startswith(NONE)]),
        "are inconclusive under all": _listed(holds.index[holds == rules.INCONCLUSIVE]),
    }
    paragraphs = [*(f"These claims {what}: {which}." for what, which in groups.items() if which), *paragraphs]
    trials = verdicts.further["trials"].max()
    return [*paragraphs, f"{READINGS} The further readings have up to {trials} trials of a case."]


def _listed(claims: pd.Index) -> str:
    return "; ".join(f"{claim} ({STATEMENTS[claim]})" for claim in claims)


def headline(verdicts: pd.DataFrame) -> str:
    def tally(found: pd.Series) -> str:
        return ", ".join(f"{(found == verdict).sum()} {verdict}" for verdict in rules.VERDICTS)

    claims = by_claim(verdicts)
    counts = f"Of {len(claims)} claims: {tally(claims)}. Of their {len(verdicts)} cases: {tally(verdicts['verdict'])}."
    lacking = verdicts["value"].isna().sum()
    return f"{counts} The inconclusive cases include {lacking} that were not run." if lacking else counts


def case_rows(verdicts: pd.DataFrame) -> pd.DataFrame:
    rescues = verdicts["holds_with"].map(format_result) if "holds_with" in verdicts else [""] * len(verdicts)
    rows = [
        {
            "Claim": row.claim,
            "Case": row.case,
            "Verdict": row.verdict,
            "Statistic": row.statistic,
            "Value (interval)": format_interval(row.value, row.low, row.high),
            "Needs": row.needs,
            "Trials": "" if pd.isna(row.trials) else str(int(row.trials)),
            "Note": "; ".join(filter(None, [format_result(row.note), rescue and f"holds with: {rescue}"])),
        }
        for row, rescue in zip(verdicts.itertuples(), rescues, strict=True)
    ]
    return pd.DataFrame(rows)


def claim_rows(verdicts: Verdicts) -> pd.DataFrame:
    claims = verdicts.by_claim()
    table = pd.DataFrame({"Claim": claims.index, "The paper says": claims.index.map(STATEMENTS)}, claims.index)
    if len(verdicts.further):
        return table.join(claims.rename(columns=str.capitalize)).assign(Holds=verdicts.holds())
    cases = (verdicts.cases["verdict"] == rules.REPRODUCED).groupby(verdicts.cases["claim"])
    held = cases.sum().astype(str) + " of " + cases.size().astype(str)
    return table.assign(**{"Verdict": claims.iloc[:, 0], "Cases that hold": held})


def beside(verdicts: Verdicts, figure: str) -> list[dict[str, Any]]:
    """The claims that a figure shows, each with its cases' values and verdicts under every reading."""
    tables = {label: rows.set_index(["claim", "case"]) for label, rows in verdicts.by_reading().items()}
    found: dict[str, dict[str, Any]] = {}
    for each in (each for each in CLAIM_CASES if each.figure == figure):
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
    return "\n\n".join([*parts, "## Rules", METHOD, markdown_table(rule_rows())]) + "\n"
