"""The paper says that it uses LARS, and no more. A reading is one guess at the solver that it used.

The last two were chosen after the first had been judged.
"""

from typing import Any, NamedTuple

PART = "readings"


class Reading(NamedTuple):
    name: str  # In tables and paths.
    label: str
    keys: dict[str, Any]


DEFAULT = Reading("exact", "exact solver", {})
FURTHER = (
    Reading("lars_2016", "2016 solver", {"solver": "lars_2016", "scale_columns": False}),
    Reading("lars_2016_scaled", "2016 solver with scaled columns", {"solver": "lars_2016", "scale_columns": True}),
)
LABELS = {reading.name: reading.label for reading in (DEFAULT, *FURTHER)}
