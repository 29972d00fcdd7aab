"""What a command writes and prints once the trials are stored: tables, figures and the page."""

from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..analysis.comparisons import ComparisonText
from ..analysis.latex import readable_latex
from ..analysis.tables import text_table
from ..paper import challenge, verdicts_text
from ..paper.claims.verdicts import Verdicts
from ..paper.figures import FURTHER_READINGS
from ..storage.files import write_csv, write_text
from ..storage.folder import ResultFolder
from .pictures import pictures_by_experiment, save_due_pictures
from .sweep_report import SweepReport, sweep_reports
from .view import PROFILE, parse_changes, record_view

if TYPE_CHECKING:
    from ..plotting.page import Picture

Echo = Callable[[str], object]
_ROWS_PRINTED = 40


def report(folder: str, overrides: Sequence[str]) -> int:
    """The `report` command."""
    present(ResultFolder(folder), n_jobs=1, changes=parse_changes(overrides))
    return 0


def present(
    results: ResultFolder,
    n_jobs: int,
    *,
    draw: bool = True,
    only: Collection[str] | None = None,
    changes: Mapping[str, Any] | None = None,
    echo: Echo = print,
) -> None:
    """Write the comparisons and, with `draw`, the figures and the page. Experiments not in `only` are not redrawn."""
    changes = changes or {}
    experiments = results.experiments()
    fresh = [*experiments, challenge.PART] if only is None else only
    reports = sweep_reports(results, [name for name in experiments if draw or name in fresh], changes)
    if draw:  # The figures come first, since they refuse a faulty `figure` before any file has changed.
        pictures = pictures_by_experiment(results, experiments, reports, changes)
    for each in reports:
        record_view(results, each.experiment, changes)
    if draw:
        drawn = save_due_pictures(results, pictures, fresh, changes.get("only_figure"), n_jobs)
    comparisons = _write_comparisons(results, reports)
    if draw:
        _write_page(results, pictures, drawn, comparisons, echo, is_whole_folder=only is None)
    elif (results.path / "verdicts.csv").exists():
        _write_verdicts(results, Verdicts.of(results))
    for name, texts in comparisons.items():
        for file, text in texts.items():
            if text.headline and name in fresh:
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
        write_csv(results.path / challenge.PART / "comparison.csv", table)
        text = challenge.comparison_text(results, table)
        texts[challenge.PART] = {"comparison.csv": text}
        write_text(results.path / challenge.PART / "comparison.tex", readable_latex(text.rows))
    return {name: own for name, own in texts.items() if own}


def _remove_outdated_files(report: SweepReport) -> None:
    """Those that an earlier `report` made with other keys. A folder without trials cannot make its files again."""
    stems = ["ranking", PROFILE] if report.ranking is None else []
    stems += ["runs_to_target"] if report.runs_to_target is None else []
    for stem in stems if len(report.trials) else []:
        for suffix in (".csv", ".tex", ".png", ".pdf"):
            (report.results.path / report.experiment / stem).with_suffix(suffix).unlink(missing_ok=True)


def _write_page(
    results: ResultFolder,
    by_experiment: Mapping[str, Sequence["Picture"]],
    drawn: Sequence["Picture"],
    comparisons: Mapping[str, Mapping[str, ComparisonText]],
    echo: Echo,
    *,
    is_whole_folder: bool,
) -> None:
    from ..plotting import page

    verdicts = Verdicts.of(results)
    if is_whole_folder or verdicts.judged or (results.path / "verdicts.csv").exists():
        _write_verdicts(results, verdicts)

    pictures = sorted((each for own in by_experiment.values() for each in own), key=lambda each: each.path)
    if any(map(results.is_reproduction, results.experiments())):
        readings = [reading.name for reading in FURTHER_READINGS]
        values: dict[str, Any] = {"text": verdicts_text, "verdicts": verdicts, "readings": readings}
        html = page.render_page(results, "paper/report.html", pictures, comparisons, **values)
        echo(verdicts_text.headline(verdicts.cases))
    else:
        remark = "Some cases are at the paper's settings; verdicts.md judges its claims by them."
        html = page.render_page(
            results, "plotting/sweep.html", pictures, comparisons, remark=remark if verdicts.judged else ""
        )
        for each in drawn:
            echo(str(each.path))
    write_text(results.path / "report.html", html)
    echo(f"{len(pictures)} figure(s), and the report: {results.path / 'report.html'}")
