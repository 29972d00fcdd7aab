"""What today's code derives from a folder's trials, for `check` to compare with the folder's files."""

from collections.abc import Collection

import pandas as pd

from ..paper import challenge
from ..paper.claims.verdicts import Verdicts
from ..storage.folder import ResultFolder
from .sweep_report import reports_as_last_shown


def derived_tables(results: ResultFolder) -> dict[str, pd.DataFrame]:
    """The folder's comparisons and verdicts as today's code derives them, by the paths of their files."""
    tables: dict[str, pd.DataFrame] = {}
    for each in reports_as_last_shown(results):
        tables |= {f"{each.experiment}/{file}": table for file, table in each.tables().items()}
    if challenge.can_compare(results):
        tables[f"{challenge.SUBFOLDER}/comparison.csv"] = challenge.comparison(results)
    verdicts = Verdicts.of(results)
    if verdicts.judged or (results.path / "verdicts.csv").exists():
        tables |= {"verdicts.csv": verdicts.cases, "variants.csv": verdicts.variants}
        if len(verdicts.under_further_readings):
            tables["readings.csv"] = verdicts.under_further_readings
    return tables


def figure_values(results: ResultFolder, only: Collection[str] | None = None) -> dict[str, pd.DataFrame]:
    """The `drawn_values` of the folder's figures as today's code builds them, by the paths of their files."""
    from ..paper.report_figures import paper_figures
    from ..plotting.drawn_values import drawn_values, values_path

    of_paper = filter(results.is_reproduction, results.experiments())
    figures = [each for name in of_paper for each in paper_figures(results, name)]
    figures += [each for report in reports_as_last_shown(results) for each in report.figures()]
    by_name = {values_path(each.path).relative_to(results.path).as_posix(): each for each in figures}
    wanted = {name: each for name, each in by_name.items() if only is None or name in only}
    return {name: drawn_values(each.build(each.options)) for name, each in wanted.items()}
