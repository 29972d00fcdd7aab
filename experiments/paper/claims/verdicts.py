"""A folder's three tables of verdicts, and what they say of each claim."""

import re
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ...storage.files import read_csv, write_csv
from ...storage.folder import ResultFolder
from .. import readings
from . import judge, rules
from .evidence import Evidence, has_evidence

EVERY, NONE = "under every reading", "under none"


@dataclass(frozen=True)
class Verdicts:
    cases: pd.DataFrame  # With the study's own solver.
    variants: pd.DataFrame  # Those that failed, under other choices.
    further: pd.DataFrame  # All of them under the further readings.

    @classmethod
    def of(cls, results: ResultFolder) -> "Verdicts":
        if has_evidence(results):
            evidence = Evidence.of(results)
            variants = judge.variant_table(evidence)
            return cls(judge.verdict_table(evidence, variants), variants, judge.reading_table(results, evidence))
        paths = results.path / "verdicts.csv", results.path / "variants.csv"  # All that version 0.1 published.
        if not all(path.exists() for path in paths):
            raise ValueError(
                f"{results.path} keeps neither its trials nor its verdicts; rerun the command that made it"
            )
        return cls(read_csv(paths[0]), read_csv(paths[1]), pd.DataFrame())

    def write(self, folder: Path) -> None:
        write_csv(folder / "verdicts.csv", self.cases)
        write_csv(folder / "variants.csv", self.variants)
        if len(self.further):
            write_csv(folder / "readings.csv", self.further)
        else:
            (folder / "readings.csv").unlink(missing_ok=True)

    @property
    def judged(self) -> bool:
        return bool(self.cases["value"].notna().any())

    def by_reading(self) -> dict[str, pd.DataFrame]:
        """Each reading's table of cases, by its label. The study's own solver need not be the exact one."""
        departed = any(re.search("solver|scale_columns|epsilon", str(note)) for note in self.cases["note"])
        further = self.further.groupby("reading", sort=False) if len(self.further) else ()
        own = "study's solver" if departed else readings.DEFAULT.label
        return {own: self.cases} | {readings.LABELS[name]: rows for name, rows in further}

    def by_claim(self) -> pd.DataFrame:
        """A row for each claim, and a column for each reading."""
        return pd.DataFrame({label: judge.by_claim(rows) for label, rows in self.by_reading().items()})

    def holds(self) -> pd.Series:
        return self.by_claim().apply(_where_it_holds, axis=1)


def _where_it_holds(verdicts: pd.Series) -> str:
    def labels(verdict: str) -> str:
        found = list(verdicts.index[verdicts == verdict])
        if found == [reading.label for reading in readings.FURTHER]:
            return f"the {found[0]}, scaled or not"
        return " or ".join(f"the {label}" for label in found)

    if (verdicts == rules.REPRODUCED).all():
        return EVERY
    if (verdicts == rules.INCONCLUSIVE).all():
        return rules.INCONCLUSIVE
    found = f"only with {labels(rules.REPRODUCED)}" if labels(rules.REPRODUCED) else NONE
    return f"{found}; inconclusive with {labels(rules.INCONCLUSIVE)}" if labels(rules.INCONCLUSIVE) else found
