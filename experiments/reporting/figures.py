"""The figures of a whole folder, of sweeps and of the paper alike: their names, their options and their files."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from csa.validation import choice

from ..config.overrides import SYNONYMS
from ..paper.figure_specs import FIGURE_NAMES
from ..storage.folder import ResultFolder
from ..storage.stamps import Stamps
from .options import figure_keys, style_folders
from .sweep_report import SweepReport, sweep_reports

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..plotting.page import ReportFigure


def figures_by_experiment(
    results: ResultFolder,
    experiments: Sequence[str],
    reports: Sequence[SweepReport],
    overrides: Mapping[str, Any],
    only: str | None = None,
) -> dict[str, list["ReportFigure"]]:
    """The figures of each experiment, with the options that they are drawn with. `only` is one of the paper's."""
    from ..paper.report_figures import paper_figures
    from ..plotting.options import figure_options

    figures = {name: list(paper_figures(results, name, only)) for name in experiments if results.is_reproduction(name)}
    figures |= {each.experiment: each.figures() for each in reports}
    for name, own in figures.items():
        options = figure_options(figure_keys(results, name, overrides), style_folders(results.path))
        figures[name] = [replace(each, options=options) for each in own]
    return figures


def _figure_name(results: ResultFolder, figure: "ReportFigure") -> str:
    """Such as "diffusion", "diffusion/performance_profile", "figure_06" or "lars_2016/figure_06"."""
    folder, *rest = figure.path.relative_to(results.path).with_suffix("").parts
    if folder == "figures":
        return "/".join(rest)
    return folder if rest == ["plot"] else "/".join([folder, *rest])


def figure_of(results: ResultFolder, name: str | None = None, **keys: Any) -> "Figure":
    """One figure of a result folder, drawn with these `figure.*` keys. No file is written.

    `name` is a sweep's experiment, or one of the paper's figures such as "figure_06". A folder with one needs none.
    "performance_profile" names that of a sweep's ranking.
    """
    asked = {SYNONYMS.get(f"figure.{key}", key).removeprefix("figure."): value for key, value in keys.items()}
    overrides = {"figure": {key: list(value) if isinstance(value, tuple) else value for key, value in asked.items()}}
    is_sweep = name in results.experiments() and not results.is_reproduction(str(name))
    experiments = [str(name)] if is_sweep else results.experiments()
    reports = sweep_reports(results, experiments, overrides)
    only = name if name in FIGURE_NAMES else None
    by_experiment = figures_by_experiment(results, experiments, reports, overrides, only)
    figures = {_figure_name(results, each): each for own in by_experiment.values() for each in own}
    if not figures:
        raise ValueError(f"{results.path} has nothing to draw: no trial has finished, or it does not keep its trials")
    if name is None and sum("/" not in each for each in figures) > 1:
        raise ValueError(f"{results.path} has several figures; name one of {', '.join(figures)}")
    if len(experiments) == 1 and f"{experiments[0]}/{name}" in figures:
        name = f"{experiments[0]}/{name}"
    figure = choice("figure", name or next(iter(figures)), figures)
    return figure.build(figure.options)


def redraw_figures(
    results: ResultFolder,
    by_experiment: Mapping[str, Sequence["ReportFigure"]],
    asked: Collection[str],
    only_figure: str | None,
    n_jobs: int,
) -> list["ReportFigure"]:
    """Draw any figure that has no file, and those of the experiments `asked` that are not current.

    Return the ones that were asked for. With `only_figure`, that is the only one.
    """
    from ..plotting.page import files_of, save_figures

    wanted = {_figure_name(results, each): each for name in asked for each in by_experiment.get(name, ())}
    if only_figure is not None:
        wanted = {only_figure: choice("only_figure", only_figure, wanted)}
    stamps = Stamps(results.path)
    outdated = []
    for name, figures in by_experiment.items():
        tables = results.all_table_digests() if results.is_reproduction(name) else results.table_digests(name)
        for each in figures:
            stamp = files_of(each, results), [tables, repr(each.options)]
            if not each.path.exists() or (_figure_name(results, each) in wanted and not stamps.are_current(*stamp)):
                outdated.append((each, stamp))
    save_figures(results, [each for each, _ in outdated], n_jobs)
    for _, stamp in outdated:
        stamps.record(*stamp)
    return list(wanted.values())
