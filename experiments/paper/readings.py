"""The solvers that the paper's figures and claims are repeated with."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Reading:
    """One guess at the paper's solver, which it describes only as LARS with the LASSO modification."""

    name: str  # In tables and paths.
    label: str
    keys: dict[str, Any]


READINGS_SUBFOLDER = "readings"
DEFAULT_READING = Reading("exact", "exact solver", {})
FURTHER_READINGS = (  # These were chosen after the first had been judged.
    Reading("lars_2016", "2016 solver", {"solver": "lars_2016", "scale_columns": False}),
    Reading("lars_2016_scaled", "2016 solver with scaled columns", {"solver": "lars_2016", "scale_columns": True}),
)
