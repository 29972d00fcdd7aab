"""What a check finds."""

import math
from collections import Counter
from dataclasses import dataclass, field
from enum import Enum

import pandas as pd


class Cause(Enum):
    """In the order of a trial: a change in an earlier one usually explains those in the later ones."""

    MISSING = "cases or trials are missing"
    FIXED = "the basis, the model or a theoretical quantity changed"
    DESIGN = "points or weights changed"
    RESULT = "errors, convergence or other results changed"
    SUMMARY = "a summary does not follow from its trials"
    DERIVED = "the numbers of a comparison, a claim or a figure do not follow from its trials"
    CONCLUSION = "a verdict or a rank changed"

    @classmethod
    def of(cls, role: str) -> "Cause":
        """What it means if a column of this role moves."""
        return {"fixed": cls.FIXED, "design": cls.DESIGN}.get(role, cls.RESULT)


@dataclass(frozen=True)
class Finding:
    """One comparison of one quantity in one case."""

    subject: str  # A case's name, or a file's.
    quantity: str
    cause: Cause
    detail: str = ""
    moved: bool = False
    values: pd.DataFrame | None = None  # If it moved: the columns `baseline` and `candidate`, for a plot.
    tolerance_used: float = 0.0  # Of an exact comparison: the largest change, over its tolerance.
    rtol_needed: float = math.inf  # If it moved: an `--rtol` that just lets it pass.
    p_value: float | None = None  # Of a statistical test. It decides `moved` once the number of tests is known.
    sample_sizes: tuple[int, int] = (0, 0)  # Of a statistical test.


def missing(subject: str, detail: str, quantity: str = "presence") -> Finding:
    """The finding that the candidate lacks something."""
    return Finding(subject, quantity, Cause.MISSING, detail, moved=True)


@dataclass
class CheckResult:
    """The findings of a check, and how they were reached."""

    findings: list[Finding] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)  # What was done: sentences, each with a place for its number.
    is_statistical: bool = False  # Whether any case drew other random numbers than in the baseline.
    conclusions: int = 0  # The verdicts and ranks that were compared between the baseline and the candidate.
    doubt: str = ""  # Why others may have changed unseen.
    flipped_verdicts: list[Finding] = field(default_factory=list)  # Those that differ although no trial has moved.
    only_claims: bool = False  # There is one finding for each claim that held, and no other.
    unguarded: list[str] = field(default_factory=list)  # A sentence on each part of the study that was not compared.
    notes: list[str] = field(default_factory=list)  # What else a reader should know.
    rtol: float | None = None  # The user's, in place of the default tolerance.
    strict: bool = False  # Whether an unguarded part fails the check.

    @property
    def passes(self) -> bool:
        """Whether the command exits with 0."""
        return not self.moved and not (self.strict and self.unguarded)

    @property
    def moved(self) -> list[Finding]:
        """The findings that fail the check, by cause."""
        return [each for cause in Cause for each in self.findings if each.moved and each.cause is cause]
