"""What is made from a result folder's tables: comparisons, figures and the HTML page. No trial is computed here.

matplotlib takes half a second to load, so the modules that draw are imported only where a figure is wanted.
"""

from .derived import derived_tables, figure_values
from .figures import figure_of
from .options import keep_style_files, parse_report_overrides, validate_report_options
from .output import Echo, write_reports
from .sweep_report import SweepReport, reports_as_last_shown

__all__ = [
    "Echo",
    "SweepReport",
    "derived_tables",
    "figure_of",
    "figure_values",
    "keep_style_files",
    "parse_report_overrides",
    "reports_as_last_shown",
    "validate_report_options",
    "write_reports",
]
