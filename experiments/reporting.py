"""What is made from a result folder's tables: comparisons, figures and the HTML page. No trial is computed here.

matplotlib takes half a second to load, so the modules that draw are imported only where a figure is wanted.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import pandas as pd

from .analysis.comparisons import ComparisonText, compare_cases, comparison_text, reference_of
from .analysis.sweep import Sweep, metric_names
from .analysis.tables import text_table
from .config.overrides import Override, apply, parse
from .config.schema import FIGURE_KEYS
from .config.study import Case
from .paper import challenge, verdicts_text
from .paper.claims.verdicts import Verdicts
from .paper.figures import FURTHER_READINGS
from .storage.files import write_csv, write_text
from .storage.folder import ResultFolder

if TYPE_CHECKING:
    from .plotting.page import Picture
    from .plotting.sweep_plot import SweepPlot

Echo = Callable[[str], object]
_ROWS_PRINTED = 40


class SweepReport:
    """One experiment of a user's study, with the `figure` and `reference` that say how it is shown.

    `changes` may hold either of those two, and overrule what the study gave.
    """

    def __init__(self, results: ResultFolder, experiment: str, changes: Mapping[str, Any] | None = None) -> None:
        changes = changes or {}
        stored = results.case_list(experiment).view
        self.results = results
        self.experiment = experiment
        self.sweep = Sweep(results.cases(experiment))
        self.trials = results.table(experiment, "trials") if results.has_trials(experiment) else pd.DataFrame()
        self.figure = _overruled(stored.get("figure", {}), changes.get("figure", {}))
        self.reference = changes.get("reference") or stored.get("reference", {})
        reference_of(self.sweep, self.reference)

    @cached_property
    def compared_metric(self) -> str | None:
        """The first metric shown for which one direction is better, or else the first of `figure.y`."""
        shown = metric_names(self.sweep, self.figure)
        is_asked = bool(self.figure.get("y"))
        candidates = shown if is_asked else [*shown, *list(self.sweep.experiment.metrics)[:1]]
        ranked = (name for name in candidates if self.sweep.metric(name, self.trials).better)
        return next(ranked, shown[0] if is_asked else None)

    @cached_property
    def comparison(self) -> pd.DataFrame | None:
        """The table of comparison.csv, if there are random trials to compare."""
        if self.compared_metric is None or not self.sweep.is_random or not len(self.trials):
            return None
        return compare_cases(self.sweep, self.trials, self.compared_metric, self.reference)

    @cached_property
    def plot(self) -> "SweepPlot | None":
        """What the figure is made from, if there is anything to draw."""
        from .plotting.layout import choose_layout
        from .plotting.sweep_plot import SweepPlot

        layout = choose_layout(self.sweep, self.figure, self.trials)
        if not len(self.trials) or not layout.metrics:
            return None
        is_finished = self.results.provenance(self.experiment)["tables_current"]
        return SweepPlot(self.sweep, self.trials, layout, "failed" if is_finished else "have not run")

    def pictures(self) -> list["Picture"]:
        """The figure with its file and caption, if there is one."""
        from .plotting import page, sweep_plot

        if self.plot is None:
            return []
        summary = self.results.table(self.experiment, "summary")
        picture = page.Picture(
            title=sweep_plot.title(self.sweep),
            path=self.results.path / self.experiment / "plot.png",
            caption=". ".join(sweep_plot.description(self.plot)) + ".",
            data=page.picture_data(self.results, self.experiment, summary),
            command=self.results.last_command(self.experiment),
            build=partial(sweep_plot.build_figure, self.plot),
        )
        return [picture]


def _overruled(stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """The study's `figure` with some changes. A key that gets a new role loses its old one."""
    asked = {key: value for key, value in changes.items() if value is not None}
    kept = {key: value for key, value in stored.items() if value not in asked.values()}
    return kept | asked


def validate_view(cases: Sequence[Case], config: Mapping[str, Any]) -> None:
    """Before a run, refuse a `figure` or `reference` that these cases do not have."""
    if any(config["figure"].values()):
        from .plotting.layout import choose_layout

        choose_layout(Sweep(cases), config["figure"])
    if config["reference"]:
        reference_of(Sweep(cases), config["reference"])


def _parse_view(overrides: Sequence[str]) -> dict[str, Any]:
    """The `figure` and `reference` that overrides give, on their own."""
    view: dict[str, Any] = {"figure": dict.fromkeys(FIGURE_KEYS), "reference": {}}
    for text in overrides:
        axis = parse(text, lambda group: [])
        if axis.root not in view or axis.swept:
            raise ValueError(f"`report` takes one value for figure.* and reference.* keys, and no others; not {text}")
        apply(view, Override(axis.key, axis.values[0], "++" if axis.root == "reference" else ""))
        if not isinstance(view[axis.root], dict):
            raise ValueError(f"{axis.root} takes inner keys, as in figure.x=degree or reference.method=mc")
    return view if overrides else {}


def report(folder: str, overrides: Sequence[str]) -> int:
    """The `report` command."""
    present(ResultFolder(folder), n_jobs=1, changes=_parse_view(overrides))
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
    names = [name for name in results.experiments() if not results.is_reproduction(name)]
    if changes and not names:
        raise ValueError(f"{results.path} holds only the paper's figures, whose layout is fixed")
    fresh = [*results.experiments(), challenge.PART] if only is None else only
    reports = [SweepReport(results, name, changes) for name in names if draw or name in fresh]
    pictures = _pictures(results, reports) if draw else {}  # These refuse a faulty `figure` before any file changes.
    comparisons = _write_comparisons(results, reports)
    if draw:
        _write_page(results, pictures, comparisons, n_jobs, fresh, echo)
    for name, comparison in comparisons.items():
        if comparison.headline and name in fresh:
            echo("\n" + text_table(comparison.rows.head(_ROWS_PRINTED)))
            if len(comparison.rows) > _ROWS_PRINTED:
                echo(f"... and {len(comparison.rows) - _ROWS_PRINTED:,} more rows")
            echo(f"{comparison.headline} See {results.path / name / 'comparison.csv'}")


def _write_comparisons(results: ResultFolder, reports: Sequence[SweepReport]) -> dict[str, ComparisonText]:
    texts = {}
    for each in reports:
        if each.comparison is not None:
            write_csv(results.path / each.experiment / "comparison.csv", each.comparison)
            metric = each.sweep.metric(str(each.compared_metric), each.trials)
            texts[each.experiment] = comparison_text(each.sweep, each.comparison, metric)
    if challenge.can_compare(results):
        table = challenge.comparison(results)
        write_csv(results.path / challenge.PART / "comparison.csv", table)
        texts[challenge.PART] = challenge.comparison_text(results, table)
    return texts


def _pictures(results: ResultFolder, reports: Sequence[SweepReport]) -> dict[str, list["Picture"]]:
    """The pictures of each experiment."""
    from .paper.pictures import paper_pictures

    of_paper = filter(results.is_reproduction, results.experiments())
    pictures = {name: list(paper_pictures(results, name)) for name in of_paper}
    return pictures | {each.experiment: each.pictures() for each in reports}


def _write_page(
    results: ResultFolder,
    by_experiment: Mapping[str, Sequence["Picture"]],
    comparisons: Mapping[str, ComparisonText],
    n_jobs: int,
    fresh: Collection[str],
    echo: Echo,
) -> None:
    from .plotting import page

    verdicts = Verdicts.of(results)
    is_whole_folder = challenge.PART in fresh
    if is_whole_folder or verdicts.judged or (results.path / "verdicts.csv").exists():
        verdicts.write(results.path)
        write_text(results.path / "verdicts.md", verdicts_text.markdown(verdicts))

    due = [each for name, own in by_experiment.items() for each in own if name in fresh or not each.path.exists()]
    page.save_pictures(results, due, n_jobs)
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
        for each in due:
            echo(str(each.path))
    write_text(results.path / "report.html", html)
    echo(f"{len(pictures)} figure(s), and the report: {results.path / 'report.html'}")
