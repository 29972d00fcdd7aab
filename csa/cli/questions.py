"""What the options of `csa fit` and `csa show` ask of a surrogate. They are checked before any fit."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..expansion.intervals import check_level
from ..expansion.moments import Group
from ..validation import list_rows, position_of


@dataclass(frozen=True)
class Questions:
    level: float = 0.95
    events: dict[str, dict[str, float]] = field(default_factory=dict)  # For an output, "above" or "below" or both.
    groups: Sequence[Group] = ()
    weighted: bool = False

    @classmethod
    def parse(
        cls,
        inputs: Sequence[str],
        outputs: Sequence[str],
        *,
        level: float,
        above: Sequence[str],
        below: Sequence[str],
        group: Sequence[str],
        weighted: bool,
    ) -> "Questions":
        check_level(level)
        events: dict[str, dict[str, float]] = {}
        for side, texts in {"above": above, "below": below}.items():
            for name, threshold in (pair for text in texts for pair in _thresholds(side, text, outputs)):
                if side in events.setdefault(name, {}):
                    raise ValueError(f"--{side} is given twice for {name}; ask for one threshold at a time")
                events[name][side] = threshold
        if any(event.get("above", -math.inf) >= event.get("below", math.inf) for event in events.values()):
            raise ValueError("with both, the event lies between them, so --above must be less than --below")
        if weighted and events:
            raise ValueError("--weighted prints only Sobol indices; ask for probabilities without it")
        groups = [sorted({position_of("input", name.strip(), inputs) for name in text.split(",")}) for text in group]
        return cls(level, events, [tuple(each) for each in groups], weighted)


def _thresholds(side: str, text: str, outputs: Sequence[str]) -> list[tuple[str, float]]:
    """From VALUE, which holds for every output, or from NAME=VALUE."""
    name, _, written = text.rpartition("=")
    try:
        threshold = float(written)
    except ValueError:
        threshold = math.nan
    if not math.isfinite(threshold):
        raise ValueError(f"--{side} takes a number such as 0.02, or NAME=0.02, not {text!r}")
    if name and name not in outputs:
        raise ValueError(f"--{side}: there is no output {name!r}; choose from {list_rows(outputs)}")
    return [(each, threshold) for each in ([name] if name else outputs)]
