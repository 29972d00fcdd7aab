"""What a command writes and prints once the trials are stored: tables, figures and the page."""

from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..analysis.comparisons import ComparisonText
from ..analysis.formatting import text_table
from ..analysis.latex import readable_latex
from ..paper import challenge, verdicts_text
from ..paper.claims.verdicts import Verdicts
from ..paper.figure_specs import FURTHER_READINGS
from ..storage.digests import file_digest
from ..storage.files import write_csv, write_text
from ..storage.folder import ResultFolder
from ..storage.stamps import Stamps
from .figures import figures_by_experiment, redraw_figures
from .options import save_report_overrides
from .sweep_report import SweepReport, reports_as_last_shown, sweep_reports

if TYPE_CHECKING:
    from ..plotting.page import ReportFigure

Echo = Callable[[str], object]
_ROWS_PRINTED = 40


def write_reports(
    results: ResultFolder,
    n_jobs: int,
    *,
    draw: bool = True,
    only: Collection[str] | None = None,
    overrides: Mapping[str, Any] | None = None,
    echo: Echo = print,
) -> None:
    """Write the comparisons and, with `draw`, the figures and the page.

    An experiment that is not in `only` is shown as it was last, and keeps the files that it has.
    """
    overrides = overrides or {}
    experiments = results.experiments()
    asked = [*experiments, challenge.SUBFOLDER] if only is None else only
    reports = sweep_reports(results, [name for name in experiments if name in asked], overrides)
    others = reports_as_last_shown(results, but=asked) if draw else []
    if draw:  # The figures come first, since they refuse a faulty `figure` before any file has changed.
        figures = figures_by_experiment(results, experiments, [*reports, *others], overrides)
    for each in reports:
        if len(each.trials):  # A folder without trials could not make its files again.
            save_report_overrides(results, each.experiment, overrides)
    comparisons = _write_comparisons(results, reports) | {each.experiment: each.texts() for each in others}
    comparisons = {name: comparisons[name] for name in (*experiments, challenge.SUBFOLDER) if comparisons.get(name)}
    verdicts = Verdicts.of(results)
    if verdicts.judged or (only is None and draw):
        verdicts.write(results.path)
        write_text(results.path / "verdicts.md", verdicts_text.markdown(verdicts))
    if draw:
        drawn = redraw_figures(results, figures, asked, overrides.get("only_figure"), n_jobs)
        _write_page(results, figures, drawn, comparisons, verdicts, echo)
    for name, texts in comparisons.items():
        for file, text in texts.items():
            if text.headline and name in asked:
                _print_table(text, results.path / name / file, echo)


def _print_table(text: ComparisonText, path: Path, echo: Echo) -> None:
    echo("\n" + text_table(text.rows.head(_ROWS_PRINTED)))
    if len(text.rows) > _ROWS_PRINTED:
        echo(f"... and {len(text.rows) - _ROWS_PRINTED:,} more rows")
    echo(f"{text.headline} See {path}")


def _write_comparisons(results: ResultFolder, reports: Sequence[SweepReport]) -> dict[str, dict[str, ComparisonText]]:
    """Return the readable tables of each experiment, by their files' names."""
    texts = {}
    for each in reports:
        for file, table in each.tables().items():
            write_csv(results.path / each.experiment / file, table)
        texts[each.experiment] = each.texts()
        for file, text in texts[each.experiment].items():
            write_text((results.path / each.experiment / file).with_suffix(".tex"), each.latex(text.rows))
    if challenge.can_compare(results):
        table = challenge.comparison(results)
        write_csv(results.path / challenge.SUBFOLDER / "comparison.csv", table)
        text = challenge.comparison_text(results, table)
        texts[challenge.SUBFOLDER] = {"comparison.csv": text}
        write_text(results.path / challenge.SUBFOLDER / "comparison.tex", readable_latex(text.rows))
    return texts


def _write_page(
    results: ResultFolder,
    by_experiment: Mapping[str, Sequence["ReportFigure"]],
    drawn: Sequence["ReportFigure"],
    comparisons: Mapping[str, Mapping[str, ComparisonText]],
    verdicts: Verdicts,
    echo: Echo,
) -> None:
    from ..plotting.page import render_page

    figures = sorted((each for own in by_experiment.values() for each in own), key=lambda each: each.path)
    values: dict[str, Any]
    if any(map(results.is_reproduction, results.experiments())):
        template = "paper/report.html"
        values = {"text": verdicts_text, "verdicts": verdicts, "readings": [each.name for each in FURTHER_READINGS]}
        echo(verdicts_text.headline(verdicts.cases))
    else:
        template = "plotting/sweep.html"
        remark = "Some cases are at the paper's settings; verdicts.md judges its claims by them."
        values = {"remark": remark if verdicts.judged else ""}
        for each in drawn:
            echo(str(each.path))
    page = results.path / "report.html"
    stamps, inputs = Stamps(results.path), [results.all_table_digests(), [file_digest(each.path) for each in figures]]
    if not stamps.are_current([page], inputs):
        write_text(page, render_page(results, template, figures, comparisons, **values))
        stamps.record([page], inputs)
    echo(f"{len(figures)} figure(s), and the report: {page}")
