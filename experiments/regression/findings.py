"""What a check finds."""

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


@dataclass(frozen=True)
class Finding:
    """One comparison of one quantity in one case."""

    case: str
    quantity: str
    cause: Cause
    detail: str = ""
    moved: bool = False
    values: pd.DataFrame | None = None  # If it moved: the columns `baseline` and `candidate`, for a plot.
    share: float = 0.0  # Of an exact comparison: the largest share of its tolerance that a value used.
    p_value: float | None = None  # Of a statistical test, which `moved` awaits.
    sizes: tuple[int, int] = (0, 0)  # The numbers of trials in a statistical test.


@dataclass
class Comparison:
    findings: list[Finding] = field(default_factory=list)
    exact_trials: int = 0
    fragile_trials: int = 0  # Of those, the ones with a solve that is at the mercy of rounding.
    fallbacks: dict[str, int] = field(default_factory=dict)  # For each reason, the cases that got statistics.
    loose_trials: int = 0  # And the ones whose errors may move by more than `LOOSE`.
    unmatched_trials: int = 0  # Of the baseline, in cases that were compared one by one.
    extra_cases: int = 0

    @property
    def moved(self) -> list[Finding]:
        return sorted((each for each in self.findings if each.moved), key=lambda each: list(Cause).index(each.cause))
