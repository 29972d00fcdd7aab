"""The verdict on each claim: with our choices, with others that the paper leaves unsaid, and under each reading."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from ..analysis import claims
from ..analysis.claims import FAILED, INCONCLUSIVE, REPRODUCED, Claim
from ..analysis.intervals import Estimate
from ..analysis.per_trial import has_evidence
from ..storage.files import read_csv
from ..storage.folder import ResultFolder
from .evidence import DEFAULTS, CaseFilter, Evidence, at_papers_settings
from .statistics import TOLERANCES


@dataclass(frozen=True)
class Reading:
    """One guess at the paper's solver, which it describes only as LARS with the LASSO modification."""

    name: str  # In tables and paths.
    label: str
    keys: dict[str, Any]


READINGS_SUBFOLDER = "readings"
FURTHER_READINGS = (  # These were chosen after the exact solver had been judged.
    Reading("lars_2016", "2016 solver", {"solver": "lars_2016", "scale_columns": False}),
    Reading("lars_2016_scaled", "2016 solver with scaled columns", {"solver": "lars_2016", "scale_columns": True}),
)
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
# The experiment behind each statistic whose failed claims are rerun.
_RERUN_EXPERIMENTS = {"area": "transition", "error_ratio": "diffusion", "sample_saving": "diffusion"}


def judge(claim: Claim, evidence: Evidence) -> dict[str, Any]:
    """One row of verdicts.csv. Its note names the settings of the cases that are off our defaults."""

    def estimate(claim: Claim) -> tuple[Estimate, str]:
        evidence.non_defaults.clear()
        found, note = claims.own_estimate(claim, evidence)
        return found, note or "; ".join(sorted(evidence.non_defaults))

    return claims.judge(claim, estimate)


def _cases_to_rerun(claim: Claim) -> list[dict[str, Any]]:
    experiment = _RERUN_EXPERIMENTS.get(str((claim.statistic or {})["_target_"]).rpartition(".")[2])
    return [at_papers_settings(experiment, claim.where, side) for side in (claim.of, claim.over) if side and experiment]


def _variations(claim: Claim) -> dict[str, dict[str, Any]]:
    """Those that can affect this case."""
    wanted = _cases_to_rerun(claim)
    matters = {
        "gaussian_radius": any(each["distribution"] == "normal" and each["method"] != "mc" for each in wanted),
        # The paper gives the degrees of its diffusion problems, but not those of its transition plots.
        "degree": all(each["experiment"] == "transition" and each["dimension"] == 2 for each in wanted),
        # For a symmetric input, the sign changes nothing.
        "mode_sign": all(each["experiment"] == "diffusion" and each["distribution"] == "beta" for each in wanted),
    }
    fitting = {name: keys for name, keys in VARIATIONS.items() if all(matters.get(key, True) for key in keys)}
    return fitting if wanted else {}


def _changes(wanted: CaseFilter, variation: CaseFilter) -> dict[str, Any]:
    """The configuration keys that give this case under this variation."""
    keys = ("experiment", "distribution", "dimension", "degree", "method")
    walk = {"strategy": "walk"} if wanted["experiment"] == "transition" else {}
    varied = {key: value for key, value in variation.items() if value is not None}
    return {key: wanted[key] for key in keys} | walk | varied


def tolerance_sweep() -> list[dict[str, Any]]:
    """The configuration keys of the cases that claim C9 rests on."""
    chebyshev = {"distribution": "uniform", "method": "asymptotic"}
    cases = [at_papers_settings("transition", chebyshev, {"dimension": dimension}) for dimension in (2, 30)]
    return [_changes(case, tolerance) for case in cases for tolerance in TOLERANCES]


def reruns(all_claims: Sequence[Claim], evidence: Evidence) -> Iterator[dict[str, Any]]:
    """What to run to learn whether one of our choices is why a claim failed."""
    for claim in all_claims:
        if judge(claim, evidence)["verdict"] == FAILED:
            for variation in _variations(claim).values():
                yield from (_changes(wanted, variation) for wanted in _cases_to_rerun(claim))


def variant_table(failed: Sequence[Claim], evidence: Evidence) -> pd.DataFrame:
    """Each case that failed, judged again under each choice that can affect it."""
    rows = []
    if evidence.variants is not None:
        usual = {key: value for key, value in DEFAULTS.items() if key != "mode_sign"}
        for claim in failed:
            for name, variation in _variations(claim).items():
                rows.append({"variation": name} | judge(claim, evidence.variants.with_settings(usual | variation)))
    table = claims.verdict_table(rows, "variation")[["claim", "case", "variation", *claims.COLUMNS[3:]]]
    return table[table["value"].notna()]


def _holds_with(variants: pd.DataFrame) -> str:
    undecided = (variants["verdict"] == INCONCLUSIVE).sum()
    otherwise = f"none for certain ({undecided} inconclusive)" if undecided else "none of those tried"
    return "; ".join(variants.loc[variants["verdict"] == REPRODUCED, "variation"]) or otherwise


def reading_table(all_claims: Sequence[Claim], results: ResultFolder, evidence: Evidence) -> pd.DataFrame:
    """The verdicts under the further readings, if those were run."""
    subfolder = results.subfolder(READINGS_SUBFOLDER)
    rows = []
    if subfolder.experiments():
        theirs = Evidence.of(subfolder, theory_from=evidence)
        for reading in FURTHER_READINGS:
            varied = theirs.with_settings(reading.keys)
            rows += [{"reading": reading.name} | judge(claim, varied) for claim in all_claims]
    return claims.verdict_table(rows, "reading")


@dataclass(frozen=True)
class Verdicts:
    """A folder's three tables of verdicts."""

    cases: pd.DataFrame  # With the study's own solver.
    variants: pd.DataFrame  # Those that failed, under other choices.
    under_further_readings: pd.DataFrame

    @classmethod
    def from_evidence(cls, all_claims: Sequence[Claim], evidence: Evidence) -> "Verdicts":
        """With the study's own solver alone. Each failed case gets the variations under which it holds."""
        cases = claims.verdict_table([judge(claim, evidence) for claim in all_claims])
        failed = [claim for claim, verdict in zip(all_claims, cases["verdict"], strict=True) if verdict == FAILED]
        variants = variant_table(failed, evidence)
        passing = {key: _holds_with(rows) for key, rows in variants.groupby(["claim", "case"])}
        cases["holds_with"] = [passing.get((claim.name, claim.case), "") for claim in all_claims]
        return cls(cases, variants, pd.DataFrame())

    @classmethod
    def of(cls, all_claims: Sequence[Claim], results: ResultFolder) -> "Verdicts":
        if has_evidence(results):
            evidence = Evidence.of(results)
            own = cls.from_evidence(all_claims, evidence)
            return cls(own.cases, own.variants, reading_table(all_claims, results, evidence))
        paths = results.path / "verdicts.csv", results.path / "variants.csv"  # All that version 0.1 published.
        if not all(path.exists() for path in paths):
            raise ValueError(
                f"{results.path} keeps neither its trials nor its verdicts; rerun the command that made it"
            )
        return cls(read_csv(paths[0]), read_csv(paths[1]), pd.DataFrame())

    def tables(self) -> dict[str, pd.DataFrame]:
        """By the names of their files."""
        further = {"readings.csv": self.under_further_readings} if len(self.under_further_readings) else {}
        return {"verdicts.csv": self.cases, "variants.csv": self.variants} | further

    @property
    def judged(self) -> bool:
        return bool(self.cases["value"].notna().any())

    def by_reading(self) -> dict[str, pd.DataFrame]:
        """Each reading's table of cases, by its label. The study's own solver need not be the exact one."""
        departed = any(re.search("solver|scale_columns|epsilon", str(note)) for note in self.cases["note"])
        further = self.under_further_readings.groupby("reading", sort=False) if len(self.under_further_readings) else ()
        own = "study's solver" if departed else "exact solver"
        labels = {reading.name: reading.label for reading in FURTHER_READINGS}
        return {own: self.cases} | {labels[name]: rows for name, rows in further}
