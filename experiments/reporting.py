"""The `report` command, and the end of the others. It reads stored results, and never computes a trial."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from .analysis import comparison_text
from .analysis.comparison_text import Compared
from .paper import challenge, verdicts_text
from .paper.claims.verdicts import Verdicts
from .plotting.view import View, read_view
from .plotting.view import check_view as check_view
from .storage.files import write_csv, write_text
from .storage.folder import ResultFolder

_ROWS_PRINTED = 40


def report(folder: str, overrides: Sequence[str]) -> int:
    present(ResultFolder(folder), n_jobs=1, changes=read_view(overrides))
    return 0


def present(
    results: ResultFolder,
    n_jobs: int,
    *,
    draw: bool = True,
    only: Collection[str] | None = None,
    changes: Mapping[str, Any] | None = None,
) -> None:
    """Write the comparisons and, with `draw`, the figures and the page. Experiments not in `only` are not redrawn."""
    names = [name for name in results.experiments() if not results.is_reproduction(name)]
    if changes and not names:
        raise ValueError(f"{results.path} holds only the paper's figures, whose layout is fixed")
    fresh = results.experiments() if only is None else only
    views = [View(results, name, changes) for name in names if draw or name in fresh]
    comparisons = _comparisons(results, views)
    if draw:
        _write_page(results, views, comparisons, n_jobs, fresh, with_verdicts=only is None)
    for name, (headline, rows) in comparisons.items():
        if headline and (name in fresh or (name == challenge.PART and only is None)):
            print("", *comparison_text.as_lines(rows.head(_ROWS_PRINTED)), sep="\n")
            if len(rows) > _ROWS_PRINTED:
                print(f"... and {len(rows) - _ROWS_PRINTED:,} more rows")
            print(f"{headline} See {results.path / name / 'comparison.csv'}")


def _comparisons(results: ResultFolder, views: Sequence[View]) -> dict[str, Compared]:
    found = {}
    for view in views:
        if (table := view.comparison) is not None:
            write_csv(results.path / view.name / "comparison.csv", table)
            found[view.name] = Compared(
                comparison_text.headline(table, view.side_effects()), comparison_text.readable(table)
            )
    name = challenge.label(results)
    has_rivals = all(
        results.is_reproduction(each) and results.has_trials(each) for each in challenge.experiments(results)
    )
    if name and has_rivals:
        table = challenge.comparison(results)
        write_csv(results.path / challenge.PART / "comparison.csv", table)
        headline = challenge.headline(name, table, challenge.missing_trials(results))
        found[challenge.PART] = Compared(headline, challenge.readable(table))
    return found


def _write_page(
    results: ResultFolder,
    views: Sequence[View],
    comparisons: Mapping[str, Compared],
    n_jobs: int,
    fresh: Collection[str],
    *,
    with_verdicts: bool,
) -> None:
    from .paper.pictures import paper_pictures
    from .plotting import gallery, page

    verdicts = Verdicts.of(results)
    if with_verdicts or verdicts.judged or (results.path / "verdicts.csv").exists():
        verdicts.write(results.path)
        write_text(results.path / "verdicts.md", verdicts_text.markdown(verdicts))
    of_paper = [name for name in results.experiments() if results.is_reproduction(name)]
    by_experiment = {name: list(paper_pictures(results, name)) for name in of_paper}
    by_experiment |= {view.name: [picture] for view in views if (picture := view.picture())}
    due = [each for name, found in by_experiment.items() for each in found if name in fresh or not each.path.exists()]
    gallery.draw(results, due, n_jobs)
    pictures = sorted((each for found in by_experiment.values() for each in found), key=lambda each: each.path)
    if of_paper:
        template = page.template_named("report.html", "csa_experiments.paper")
        values: dict[str, Any] = {"text": verdicts_text, "verdicts": verdicts}
        print(verdicts_text.headline(verdicts.cases))
    else:
        template = page.template_named("sweep.html")
        remark = "Some cases are at the paper's settings; verdicts.md judges its claims by them."
        values = {"remark": remark if verdicts.judged else ""}
        print(*(each.path for each in due), sep="\n")
    write_text(results.path / "report.html", page.render(results, template, pictures, comparisons, **values))
    print(f"{len(pictures)} figure(s), and the report: {results.path / 'report.html'}")
