"""What is made from a result folder's tables: comparisons, figures and the HTML page. No trial is computed here.

matplotlib takes half a second to load, so the modules that draw are imported only where a figure is wanted.
"""

from .derived import derived_tables, figure_values
from .output import Echo, present, report
from .pictures import figure_of
from .sweep_report import SweepReport, reports_as_last_shown
from .view import keep_style_files, validate_view

__all__ = [
    "Echo",
    "SweepReport",
    "derived_tables",
    "figure_of",
    "figure_values",
    "keep_style_files",
    "present",
    "report",
    "reports_as_last_shown",
    "validate_view",
]
