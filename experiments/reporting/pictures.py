"""The pictures of a whole folder, of sweeps and of the paper alike: their names, their options and their files."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from csa.validation import choice

from ..config.overrides import SYNONYMS
from ..paper.figures import FIGURE_NAMES
from ..storage.folder import ResultFolder
from .sweep_report import SweepReport, sweep_reports
from .view import PROFILE, figure_keys, style_folders

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..plotting.page import Picture


def pictures_by_experiment(
    results: ResultFolder,
    experiments: Sequence[str],
    reports: Sequence[SweepReport],
    changes: Mapping[str, Any],
    only: str | None = None,
) -> dict[str, list["Picture"]]:
    """The pictures of each experiment, with the options that they are drawn with. `only` is one of the paper's."""
    from ..paper.pictures import paper_pictures
    from ..plotting.options import figure_options

    pictures = {
        name: list(paper_pictures(results, name, only)) for name in experiments if results.is_reproduction(name)
    }
    pictures |= {each.experiment: each.pictures() for each in reports}
    for name, own in pictures.items():
        options = figure_options(figure_keys(results, name, changes), style_folders(results.path))
        pictures[name] = [replace(each, options=options) for each in own]
    return pictures


def _picture_name(results: ResultFolder, picture: "Picture") -> str:
    """Such as "diffusion" for a sweep, and "figure_06" or "lars_2016/figure_06" for the paper."""
    folder, *rest = picture.path.relative_to(results.path).with_suffix("").parts
    if rest == [PROFILE]:
        return f"{folder}/{PROFILE}"
    return "/".join(rest) if folder == "figures" else folder


def figure_of(results: ResultFolder, name: str | None = None, **keys: Any) -> "Figure":
    """One figure of a result folder, drawn with these `figure.*` keys. No file is written.

    `name` is a sweep's experiment, or one of the paper's figures such as "figure_06". A folder with one needs none.
    "performance_profile" names that of a sweep's ranking.
    """
    figure = {SYNONYMS.get(f"figure.{key}", key).removeprefix("figure."): value for key, value in keys.items()}
    changes = {"figure": {key: list(value) if isinstance(value, tuple) else value for key, value in figure.items()}}
    is_sweep = name in results.experiments() and not results.is_reproduction(str(name))
    experiments = [str(name)] if is_sweep else results.experiments()
    reports = sweep_reports(results, experiments, changes)
    only = name if name in FIGURE_NAMES else None
    by_experiment = pictures_by_experiment(results, experiments, reports, changes, only)
    pictures = {_picture_name(results, each): each for own in by_experiment.values() for each in own}
    if not pictures:
        raise ValueError(f"{results.path} has nothing to draw: no trial has finished, or it does not keep its trials")
    if name is None and sum(each.path.stem != PROFILE for each in pictures.values()) > 1:
        raise ValueError(f"{results.path} has several figures; name one of {', '.join(pictures)}")
    if name == PROFILE and len(experiments) == 1:
        name = f"{experiments[0]}/{PROFILE}"
    picture = choice("figure", name or next(iter(pictures)), pictures)
    return picture.build(picture.options)


def save_due_pictures(
    results: ResultFolder,
    by_experiment: Mapping[str, Sequence["Picture"]],
    fresh: Collection[str],
    only_figure: str | None,
    n_jobs: int,
) -> list["Picture"]:
    """Draw those of the `fresh` experiments, or `only_figure`, and any that has no file. Return the ones drawn."""
    from ..plotting.page import save_pictures

    wanted = {_picture_name(results, each): each for name in fresh for each in by_experiment.get(name, ())}
    if only_figure is not None:
        wanted = {only_figure: choice("only_figure", only_figure, wanted)}
    pictures = [each for own in by_experiment.values() for each in own]
    due = [each for each in pictures if _picture_name(results, each) in wanted or not each.path.exists()]
    save_pictures(results, due, n_jobs)
    return due
