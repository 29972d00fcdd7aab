"""What the paper's words are taken to mean, and how a statistic becomes a verdict.

The thresholds were set before any verdict was computed. They are not to be moved to change one.
"""

import math
from dataclasses import dataclass

from ...analysis.intervals import Estimate

REPRODUCED, FAILED, INCONCLUSIVE = "reproduced", "not reproduced", "inconclusive"
VERDICTS = (REPRODUCED, FAILED, INCONCLUSIVE)

MIN_TRIALS = 10
ERROR_FLOOR = 1e-15  # Below this, errors are rounding and count as equal.
MIN_DEGREE = 100  # A growth rate is read off from this degree up.


@dataclass(frozen=True)
class Rule:
    """A claim holds if its statistic lies above `low` and below `high`."""

    words: str
    low: float = -math.inf
    high: float = math.inf

    def __str__(self) -> str:
        if math.isinf(self.low) or math.isinf(self.high):
            return f"below {self.high:.3g}" if math.isinf(self.low) else f"above {self.low:.3g}"
        return f"{self.low:.3g} to {self.high:.3g}"


MUCH_MORE = Rule("much more, much worse, far fewer (ratio of areas or of sample counts)", low=1.5)
SLIGHTLY_MORE = Rule("slightly worse (ratio of areas)", 1.0, MUCH_MORE.low)
MORE = Rule("more, more accurate, more efficient (ratio of areas or of errors)", low=1.0)
ALIKE = Rule("alike, the same (ratio of areas)", 1 / 1.1, 1.1)
ALMOST_NOTHING = Rule("almost nothing, fails (area)", high=0.1)
SOMETHING = Rule("does not fail (area)", low=ALMOST_NOTHING.high)
NOTHING = Rule("nothing (area)", high=0.01)
COMPETITIVE = Rule("competitive (ratio of errors)", high=3.0)
EQUAL = Rule("equal (distance)", high=1e-9)
ORDER_ONE = Rule("of order one", high=10.0)
SAME_RATE = Rule("grows as (fitted exponent less the proven one)", -0.1, 0.1)
RULES = (
    MUCH_MORE,
    SLIGHTLY_MORE,
    MORE,
    ALIKE,
    ALMOST_NOTHING,
    SOMETHING,
    NOTHING,
    COMPETITIVE,
    EQUAL,
    ORDER_ONE,
    SAME_RATE,
)


def verdict(estimate: Estimate, rule: Rule) -> str:
    if estimate.trials is not None and estimate.trials < MIN_TRIALS:
        return INCONCLUSIVE
    if rule.low < estimate.low and (estimate.high < rule.high or rule.high == math.inf):
        return REPRODUCED
    return FAILED if estimate.high <= rule.low or estimate.low >= rule.high else INCONCLUSIVE
