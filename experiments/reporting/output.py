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
from ..storage.files import write_csv, write_text
from ..storage.folder import ResultFolder
from .figures import figures_by_experiment, redraw_figures
from .options import PERFORMANCE_PROFILE, save_report_overrides
from .sweep_report import SweepReport, sweep_reports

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
    """Write the comparisons and, with `draw`, the figures and the page. Experiments not in `only` are not redrawn."""
    overrides = overrides or {}
    experiments = results.experiments()
    to_redraw = [*experiments, challenge.SUBFOLDER] if only is None else only
    reports = sweep_reports(results, [name for name in experiments if draw or name in to_redraw], overrides)
    if draw:  # The figures come first, since they refuse a faulty `figure` before any file has changed.
        figures = figures_by_experiment(results, experiments, reports, overrides)
    for each in reports:
        save_report_overrides(results, each.experiment, overrides)
    if draw:
        drawn = redraw_figures(results, figures, to_redraw, overrides.get("only_figure"), n_jobs)
    comparisons = _write_comparisons(results, reports)
    if draw:
        _write_page(results, figures, drawn, comparisons, echo, is_whole_folder=only is None)
    elif (results.path / "verdicts.csv").exists():
        _write_verdicts(results, Verdicts.of(results))
    for name, texts in comparisons.items():
        for file, text in texts.items():
            if text.headline and name in to_redraw:
                _print_table(text, results.path / name / file, echo)


def _print_table(text: ComparisonText, path: Path, echo: Echo) -> None:
    echo("\n" + text_table(text.rows.head(_ROWS_PRINTED)))
    if len(text.rows) > _ROWS_PRINTED:
        echo(f"... and {len(text.rows) - _ROWS_PRINTED:,} more rows")
    echo(f"{text.headline} See {path}")


def _write_verdicts(results: ResultFolder, verdicts: Verdicts) -> None:
    verdicts.write(results.path)
    write_text(results.path / "verdicts.md", verdicts_text.markdown(verdicts))


def _write_comparisons(results: ResultFolder, reports: Sequence[SweepReport]) -> dict[str, dict[str, ComparisonText]]:
    """Return the readable tables of each experiment, by their files' names."""
    texts = {}
    for each in reports:
        _remove_outdated_files(each)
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
    return {name: own for name, own in texts.items() if own}


def _remove_outdated_files(report: SweepReport) -> None:
    """Those that an earlier `report` made with other keys. A folder without trials cannot make its files again."""
    stems = ["ranking", PERFORMANCE_PROFILE] if report.ranking is None else []
    stems += ["runs_to_target"] if report.runs_to_target is None else []
    for stem in stems if len(report.trials) else []:
        for suffix in (".csv", ".tex", ".png", ".pdf"):
            (report.results.path / report.experiment / stem).with_suffix(suffix).unlink(missing_ok=True)


def _write_page(
    results: ResultFolder,
    by_experiment: Mapping[str, Sequence["ReportFigure"]],
    drawn: Sequence["ReportFigure"],
    comparisons: Mapping[str, Mapping[str, ComparisonText]],
    echo: Echo,
    *,
    is_whole_folder: bool,
) -> None:
    from ..plotting import page

    verdicts = Verdicts.of(results)
    if is_whole_folder or verdicts.judged or (results.path / "verdicts.csv").exists():
        _write_verdicts(results, verdicts)

    figures = sorted((each for own in by_experiment.values() for each in own), key=lambda each: each.path)
    if any(map(results.is_reproduction, results.experiments())):
        readings = [reading.name for reading in FURTHER_READINGS]
        values: dict[str, Any] = {"text": verdicts_text, "verdicts": verdicts, "readings": readings}
        html = page.render_page(results, "paper/report.html", figures, comparisons, **values)
        echo(verdicts_text.headline(verdicts.cases))
    else:
        remark = "Some cases are at the paper's settings; verdicts.md judges its claims by them."
        html = page.render_page(
            results, "plotting/sweep.html", figures, comparisons, remark=remark if verdicts.judged else ""
        )
        for each in drawn:
            echo(str(each.path))
    write_text(results.path / "report.html", html)
    echo(f"{len(figures)} figure(s), and the report: {results.path / 'report.html'}")
