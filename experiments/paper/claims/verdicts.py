"""The verdict on each claim: with our choices, with others that the paper leaves unsaid, and under each reading."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from ...storage.files import read_csv, write_csv
from ...storage.folder import ResultFolder
from ..figure_specs import DEFAULT_READING, FURTHER_READINGS, READINGS_SUBFOLDER
from . import rules
from .catalogue import CHEBYSHEV, CLAIM_TESTS, STATEMENTS, TOLERANCES, ClaimTest
from .evidence import DEFAULTS, CaseFilter, Evidence, Unavailable, has_evidence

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


def judge(case: ClaimTest, evidence: Evidence) -> dict[str, Any]:
    """One row of verdicts.csv."""
    row = {"claim": case.claim, "statement": STATEMENTS[case.claim], "case": case.case}
    row |= {"statistic": case.statistic.name, "needs": str(case.rule)}
    evidence.non_defaults.clear()
    try:
        estimate = case.statistic.estimate(evidence)
    except Unavailable as reason:
        return row | {"verdict": rules.INCONCLUSIVE, "note": str(reason)}
    notes = sorted(evidence.non_defaults)
    if estimate.trials is not None and estimate.trials < rules.MIN_TRIALS:
        notes.append(f"fewer than {rules.MIN_TRIALS} trials")
    return row | estimate._asdict() | {"verdict": rules.verdict(estimate, case.rule), "note": "; ".join(notes)}


def _variations(case: ClaimTest) -> dict[str, dict[str, Any]]:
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


def _failed(evidence: Evidence) -> list[ClaimTest]:
    return [case for case in CLAIM_TESTS if judge(case, evidence)["verdict"] == rules.FAILED]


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
    """The configuration keys of the cases that claim C9 rests on."""
    return [_changes(case, tolerance) for case in CHEBYSHEV for tolerance in TOLERANCES]


def reruns(evidence: Evidence) -> Iterator[dict[str, Any]]:
    """What to run to learn whether one of our choices is why a claim failed."""
    for case in _failed(evidence):
        for variation in _variations(case).values():
            yield from (_changes(wanted, variation) for wanted in case.statistic.rerun)


def variant_table(evidence: Evidence) -> pd.DataFrame:
    """Each case that failed, judged again under each choice that can affect it."""
    rows = []
    if evidence.variants is not None:
        for case in _failed(evidence):
            for name, variation in _variations(case).items():
                usual = {key: value for key, value in DEFAULTS.items() if key != "mode_sign"}
                rows.append({"variation": name} | judge(case, evidence.variants.with_settings(usual | variation)))
    table = pd.DataFrame(rows, columns=["claim", "case", "variation", *COLUMNS[3:]])
    return table[table["value"].notna()].astype({"trials": "Int64"})


def _holds_with(variants: pd.DataFrame) -> str:
    undecided = (variants["verdict"] == rules.INCONCLUSIVE).sum()
    otherwise = f"none for certain ({undecided} inconclusive)" if undecided else "none of those tried"
    return "; ".join(variants.loc[variants["verdict"] == rules.REPRODUCED, "variation"]) or otherwise


def verdict_table(evidence: Evidence, variants: pd.DataFrame) -> pd.DataFrame:
    """A row for each case of each claim, with the variations under which a failed one holds."""
    table = pd.DataFrame([judge(case, evidence) for case in CLAIM_TESTS], columns=COLUMNS).astype({"trials": "Int64"})
    passing_variations = {key: _holds_with(rows) for key, rows in variants.groupby(["claim", "case"])}
    return table.assign(
        holds_with=[passing_variations.get(key, "") for key in zip(table["claim"], table["case"], strict=True)]
    )


def reading_table(results: ResultFolder, evidence: Evidence) -> pd.DataFrame:
    """The verdicts under the further readings, if those were run."""
    subfolder = results.subfolder(READINGS_SUBFOLDER)
    rows = []
    if subfolder.exists() and subfolder.experiments():
        theirs = Evidence.of(subfolder, theory_from=evidence)
        for reading in FURTHER_READINGS:
            rows += [
                {"reading": reading.name} | judge(case, theirs.with_settings(reading.keys)) for case in CLAIM_TESTS
            ]
    return pd.DataFrame(rows, columns=["reading", *COLUMNS]).astype({"trials": "Int64"})


def counts_by_claim(cases: pd.DataFrame) -> pd.DataFrame:
    """For each claim, how many of its cases have each verdict."""
    counts = pd.crosstab(cases["claim"], cases["verdict"])
    return counts.reindex(index=cases["claim"].unique(), columns=rules.VERDICTS, fill_value=0)


@dataclass(frozen=True)
class Verdicts:
    """A folder's three tables of verdicts."""

    cases: pd.DataFrame  # With the study's own solver.
    variants: pd.DataFrame  # Those that failed, under other choices.
    under_further_readings: pd.DataFrame

    @classmethod
    def of(cls, results: ResultFolder) -> "Verdicts":
        if has_evidence(results):
            evidence = Evidence.of(results)
            variants = variant_table(evidence)
            return cls(verdict_table(evidence, variants), variants, reading_table(results, evidence))
        paths = results.path / "verdicts.csv", results.path / "variants.csv"  # All that version 0.1 published.
        if not all(path.exists() for path in paths):
            raise ValueError(
                f"{results.path} keeps neither its trials nor its verdicts; rerun the command that made it"
            )
        return cls(read_csv(paths[0]), read_csv(paths[1]), pd.DataFrame())

    def write(self, folder: Path) -> None:
        write_csv(folder / "verdicts.csv", self.cases)
        write_csv(folder / "variants.csv", self.variants)
        if len(self.under_further_readings):
            write_csv(folder / "readings.csv", self.under_further_readings)
        else:
            (folder / "readings.csv").unlink(missing_ok=True)

    @property
    def judged(self) -> bool:
        return bool(self.cases["value"].notna().any())

    def by_reading(self) -> dict[str, pd.DataFrame]:
        """Each reading's table of cases, by its label. The study's own solver need not be the exact one."""
        departed = any(re.search("solver|scale_columns|epsilon", str(note)) for note in self.cases["note"])
        further = self.under_further_readings.groupby("reading", sort=False) if len(self.under_further_readings) else ()
        own = "study's solver" if departed else DEFAULT_READING.label
        labels = {reading.name: reading.label for reading in FURTHER_READINGS}
        return {own: self.cases} | {labels[name]: rows for name, rows in further}
