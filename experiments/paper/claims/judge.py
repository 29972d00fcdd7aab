"""Verdicts, and for those that fail, the verdicts under the choices that the paper leaves unsaid."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from ...storage.folder import ResultFolder
from .. import readings
from . import rules
from .catalogue import BY_MAJORITY, CHEBYSHEV, CLAIM_CASES, STATEMENTS, TOLERANCES, ClaimCase
from .evidence import DEFAULTS, CaseFilter, Evidence, Unavailable

VARIATIONS: dict[str, dict[str, Any]] = {
    "our defaults": {},  # The control: the reruns have fewer trials and cells.
    "column scaling": {"scale_columns": True},
    "stock LARS": {"solver": "lars", "solver.max_steps": 500},
    "stock LARS, relative tolerance 1e-3": {"solver": "lars", "solver.rtol": 1e-3},
    "stock LARS, 50 steps": {"solver": "lars", "solver.max_steps": 50},
    "absolute tolerance 1e-6": {"epsilon": 1e-6},
    "cross-validated ε": {"epsilon": "cv"},
    "unconverted Gaussian radius": {"gaussian_radius": "printed"},
    "degree 15": {"degree": 15},
    "degree 45": {"degree": 45},
    "modes of the other sign": {"mode_sign": "negative"},
}
COLUMNS = ["claim", "statement", "case", "statistic", "value", "low", "high", "needs", "trials", "verdict", "note"]


def judge(case: ClaimCase, evidence: Evidence) -> dict[str, Any]:
    row = {"claim": case.claim, "statement": STATEMENTS[case.claim], "case": case.case}
    row |= {"statistic": case.statistic.name, "needs": str(case.rule)}
    evidence.departures.clear()
    try:
        estimate = case.statistic.estimate(evidence)
    except Unavailable as reason:
        return row | {"verdict": rules.INCONCLUSIVE, "note": str(reason)}
    notes = sorted(evidence.departures)
    if estimate.trials is not None and estimate.trials < rules.MIN_TRIALS:
        notes.append(f"fewer than {rules.MIN_TRIALS} trials")
    return row | estimate._asdict() | {"verdict": rules.verdict(estimate, case.rule), "note": "; ".join(notes)}


def _variations(case: ClaimCase) -> dict[str, dict[str, Any]]:
    """Those that can affect this case."""
    wanted = case.statistic.rerun
    matters = {
        "gaussian_radius": any(each["distribution"] == "normal" and each["method"] != "mc" for each in wanted),
        # The paper gives the degrees of its diffusion problems, but not those of its transition plots.
        "degree": all(each["experiment"] == "transition" and each["dimension"] == 2 for each in wanted),
        # For a symmetric input, the sign changes nothing.
        "mode_sign": all(each["experiment"] == "diffusion" and each["distribution"] == "beta" for each in wanted),
    }
    fitting = {name: keys for name, keys in VARIATIONS.items() if all(matters.get(key, True) for key in keys)}
    return fitting if wanted else {}


def _failed(evidence: Evidence) -> list[ClaimCase]:
    return [case for case in CLAIM_CASES if judge(case, evidence)["verdict"] == rules.FAILED]


def _changes(wanted: CaseFilter, variation: CaseFilter) -> dict[str, Any]:
    """The configuration keys that give this case under this variation."""
    keys = ("experiment", "distribution", "dimension", "degree", "method")
    walk = {"strategy": "walk"} if wanted["experiment"] == "transition" else {}
    return (
        {key: wanted[key] for key in keys}
        | walk
        | {key: value for key, value in variation.items() if value is not None}
    )


def tolerance_sweep() -> list[dict[str, Any]]:
    return [_changes(case, tolerance) for case in CHEBYSHEV for tolerance in TOLERANCES]


def reruns(evidence: Evidence) -> Iterator[dict[str, Any]]:
    """What to run to learn whether one of our choices is why a claim failed."""
    for case in _failed(evidence):
        for variation in _variations(case).values():
            yield from (_changes(wanted, variation) for wanted in case.statistic.rerun)


def variant_table(evidence: Evidence) -> pd.DataFrame:
    rows = []
    if evidence.extra is not None:
        for case in _failed(evidence):
            for name, variation in _variations(case).items():
                usual = {key: value for key, value in DEFAULTS.items() if key != "mode_sign"}
                rows.append({"variation": name} | judge(case, evidence.extra.under(usual | variation)))
    table = pd.DataFrame(rows, columns=["claim", "case", "variation", *COLUMNS[3:]])
    return table[table["value"].notna()].astype({"trials": "Int64"})


def _holds_with(variants: pd.DataFrame) -> str:
    undecided = (variants["verdict"] == rules.INCONCLUSIVE).sum()
    otherwise = f"none for certain ({undecided} inconclusive)" if undecided else "none of those tried"
    return "; ".join(variants.loc[variants["verdict"] == rules.REPRODUCED, "variation"]) or otherwise


def verdict_table(evidence: Evidence, variants: pd.DataFrame) -> pd.DataFrame:
    table = pd.DataFrame([judge(case, evidence) for case in CLAIM_CASES], columns=COLUMNS).astype({"trials": "Int64"})
    rescues = {key: _holds_with(rows) for key, rows in variants.groupby(["claim", "case"])}
    return table.assign(holds_with=[rescues.get(key, "") for key in zip(table["claim"], table["case"], strict=True)])


def reading_table(results: ResultFolder, evidence: Evidence) -> pd.DataFrame:
    """The verdicts under the further readings, if those were run."""
    part, rows = results.part(readings.PART), []
    if part.exists() and part.experiments():
        theirs = Evidence.of(part, theory_from=evidence)
        for reading in readings.FURTHER:
            rows += [{"reading": reading.name} | judge(case, theirs.under(reading.keys)) for case in CLAIM_CASES]
    return pd.DataFrame(rows, columns=["reading", *COLUMNS]).astype({"trials": "Int64"})


def by_claim(verdicts: pd.DataFrame) -> pd.Series:
    """A claim has the worst verdict of its cases or, if it is made for most cases, the best that a majority reach."""
    order, found = (rules.FAILED, rules.INCONCLUSIVE, rules.REPRODUCED), {}
    for claim, cases in verdicts.groupby("claim", sort=False)["verdict"]:
        ranked = sorted(cases, key=order.index)
        found[claim] = ranked[(len(ranked) - 1) // 2 if claim in BY_MAJORITY else 0]
    return pd.Series(found)
