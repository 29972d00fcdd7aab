"""What is made from a result folder's tables: comparisons, figures and the HTML page. No trial is computed here.

matplotlib takes half a second to load, so the modules that draw are imported only where a figure is wanted.
"""

import json
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from csa.validation import choice

from .analysis.comparisons import ComparisonText, compare_cases, comparison_text, reference_of
from .analysis.labels import key_as_heading
from .analysis.latex import latex_numbers, latex_table, latex_text, latex_with_math
from .analysis.rankings import Ranking, rank_rivals, ranking_text
from .analysis.runs_to_target import error_metric, runs_to_target, target_text, validate_target
from .analysis.sweep import Sweep, metric_names
from .analysis.tables import text_table
from .config.overrides import SYNONYMS, Override, apply, parse
from .config.schema import FIGURE_DEFAULTS, LAYOUT_KEYS, PRINT_KEYS, unknown_key
from .config.study import Case, Study
from .paper import challenge, verdicts_text
from .paper.claims.verdicts import Verdicts
from .paper.figures import FIGURE_NAMES, FURTHER_READINGS
from .storage.files import reading, write_csv, write_json, write_text
from .storage.folder import ResultFolder

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from .plotting.page import Picture
    from .plotting.sweep_plot import SweepPlot

Echo = Callable[[str], object]
_ROWS_PRINTED = 40
_VIEW_FILE = "view.json"  # The keys of the `report` command that made an experiment's comparison and plot.
_PROFILE = "performance_profile"
_STYLES = "styles"  # In a result folder.


class SweepReport:
    """One experiment of a user's study, with the `figure`, `reference` and `target_error` that say how it is shown.

    `changes` may hold any of those, and overrule what the study gave.
    """

    def __init__(self, results: ResultFolder, experiment: str, changes: Mapping[str, Any] | None = None) -> None:
        changes = changes or {}
        self.results = results
        self.experiment = experiment
        self.sweep = Sweep(results.cases(experiment))
        self.trials = results.table(experiment, "trials") if results.has_trials(experiment) else pd.DataFrame()
        self.figure = _figure_keys(results, experiment, changes)
        stored = results.case_list(experiment).view
        self.reference = changes.get("reference") or stored.get("reference", {})
        self.target_error = changes.get("target_error") or stored.get("target_error")
        reference_of(self.sweep, self.reference)

    def tables(self) -> dict[str, pd.DataFrame]:
        """What is derived from the trials, by the name of its file. `check` guards each."""
        ranking = self.ranking and self.ranking.table
        tables = {"ranking.csv": ranking, "runs_to_target.csv": self.runs_to_target, "comparison.csv": self.comparison}
        return {name: table for name, table in tables.items() if table is not None}

    def texts(self) -> dict[str, ComparisonText]:
        """The same tables, to be read, in the order in which they are shown."""
        texts = {}
        if self.ranking is not None:
            texts["ranking.csv"] = ranking_text(self.ranking)
        if self.runs_to_target is not None:
            texts["runs_to_target.csv"] = target_text(self.runs_to_target)
        if self.comparison is not None:
            metric = self.sweep.metric(str(self.compared_metric), self.trials)
            texts["comparison.csv"] = comparison_text(self.sweep, self.comparison, metric)
        return texts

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
    def ranking(self) -> Ranking | None:
        """The rivals in order over all cells, if the sweep has rivals."""
        if self.compared_metric is None or not self.sweep.is_random or not len(self.trials):
            return None
        return rank_rivals(self.sweep, self.trials, self.compared_metric, self.reference)

    @cached_property
    def runs_to_target(self) -> pd.DataFrame | None:
        """The table of runs_to_target.csv, if there is a `target_error`."""
        metric = error_metric(self.sweep)
        if self.target_error is None or metric is None or not len(self.trials):
            return None
        return runs_to_target(self.sweep, self.trials, metric, self.target_error)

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
        """The plot and the ranking's performance profile, with their files and captions, if there are any."""
        from .plotting import page, performance_profile, sweep_plot

        if self.plot is None:
            return []
        summary = self.results.table(self.experiment, "summary")
        picture = page.Picture(
            title=sweep_plot.title(self.sweep),
            path=self.results.path / self.experiment / "plot.png",
            caption=". ".join(sweep_plot.description(self.plot)) + ".",
            data=page.picture_data(summary, page.picture_columns(self.results.cases(self.experiment), summary)),
            command=self.results.last_command(self.experiment),
            build=partial(sweep_plot.build_figure, self.plot),
        )
        if self.ranking is None or not self.ranking.cells:
            return [picture]
        profile = page.Picture(
            title=performance_profile.TITLE,
            path=picture.path.with_stem(_PROFILE),
            caption=performance_profile.caption(self.ranking),
            data=performance_profile.profile_data(self.ranking),
            command=picture.command,
            build=partial(performance_profile.build_profile, self.sweep, self.ranking),
        )
        return [picture, profile]

    def latex(self, rows: pd.DataFrame) -> str:
        """A table about these cases, for LaTeX. The mathematics in a column `label` is typeset, as in the figure."""
        return _latex(rows, self._latex_label)

    def _latex_label(self, label: str) -> str:
        given = self.sweep.given_labels.get(label, "")
        if "$" in given:
            from .plotting.text import can_typeset

            if can_typeset(given):
                return latex_with_math(given) + latex_text(label.removeprefix(given))
        return latex_text(label)


def _latex(rows: pd.DataFrame, format_label: Callable[[str], str] = latex_text) -> str:
    """A readable table for LaTeX, with its headings in words and its intervals' numbers typeset.

    A page is narrow, so a count that all rows share goes into a comment, and the remark "paired" is left out.
    """
    shared = [name for name in ("n_samples", "trials") if name in rows and len(rows) > 1 and rows[name].nunique() == 1]
    comments = [f"% {key_as_heading(name)} in every row: {rows[name].iloc[0]}.\n" for name in shared]
    rows = rows.drop(columns=shared).rename(columns=key_as_heading)
    ours = [name for name in rows if name.endswith("(interval)") or name.startswith("Against ")]
    formatters = dict.fromkeys(ours, lambda text: latex_numbers(text.removesuffix(", paired")))
    return "".join(comments) + latex_table(rows, formatters | {"Label": format_label})


def _figure_keys(results: ResultFolder, experiment: str, changes: Mapping[str, Any]) -> dict[str, Any]:
    """The study's `figure` with some changes. A key that gets a new role loses its old one."""
    asked = changes.get("figure", {})
    with_new_role = [asked[role] for role in LAYOUT_KEYS if role in asked]
    stored = results.case_list(experiment).view.get("figure", {})
    return {key: value for key, value in stored.items() if key not in LAYOUT_KEYS or value not in with_new_role} | asked


def _validate_figure_keys(figure: Mapping[str, Any]) -> None:
    for key in figure:
        if key not in FIGURE_DEFAULTS:
            raise unknown_key(str(key), FIGURE_DEFAULTS, "figure.")


def _style_folders(output: Path, import_path: Sequence[str] = ()) -> list[Path]:
    """Where a style file is looked for. The last folder holds the copies that runs have left."""
    return [Path(), *map(Path, import_path), output / _STYLES]


def validate_view(study: Study, cases: Sequence[Case] = ()) -> None:
    """Before a run, refuse a faulty `figure`, and a layout or a `reference` that these cases do not have."""
    figure = study.config["figure"]
    _validate_figure_keys(figure)
    if study.config["plot"] and figure != FIGURE_DEFAULTS:
        from .plotting.options import figure_options

        figure_options(figure, _style_folders(study.output, study.execution.import_path))
    if cases and any(figure.get(role) for role in LAYOUT_KEYS):
        from .plotting.layout import choose_layout

        choose_layout(Sweep(cases), figure)
    if cases and study.config["reference"]:
        reference_of(Sweep(cases), study.config["reference"])
    if cases and study.config["target_error"] is not None:
        validate_target(study.config["target_error"], [Sweep([case]) for case in _one_of_each_experiment(study.cases)])


def _one_of_each_experiment(cases: Sequence[Case]) -> list[Case]:
    return list({case.experiment.name: case for case in cases}.values())


def keep_style_files(study: Study) -> None:
    """Copy the study's style files to its result folder, so that it can be redrawn from anywhere."""
    if study.config["plot"] and study.config["figure"].get("style"):
        from .plotting.options import style_files

        folders = _style_folders(study.output, study.execution.import_path)
        for path in style_files(study.config["figure"]["style"], folders):
            (study.output / _STYLES).mkdir(exist_ok=True)
            write_text(study.output / _STYLES / path.name, path.read_text("utf-8"))


def _parse_changes(overrides: Sequence[str]) -> dict[str, Any]:
    """The `figure`, `reference`, `target_error` and `only_figure` that the overrides of `report` give."""
    changes: dict[str, Any] = {"figure": {}, "reference": {}, "target_error": None, "only_figure": None}
    for text in overrides:
        axis = parse(text, lambda group: [])
        if axis.root not in changes or axis.swept:
            raise ValueError(
                "`report` takes one value for only_figure, target_error, figure.* and reference.* keys, and no others; "
                f"not {text}"
            )
        apply(changes, Override(axis.key, axis.values[0], "++"))
        if axis.root in ("figure", "reference") and not isinstance(changes[axis.root], dict):
            raise ValueError(f"{axis.root} takes inner keys, as in figure.x=degree or reference.method=mc")
    return changes


def report(folder: str, overrides: Sequence[str]) -> int:
    """The `report` command."""
    present(ResultFolder(folder), n_jobs=1, changes=_parse_changes(overrides))
    return 0


def figure_of(results: ResultFolder, name: str | None = None, **keys: Any) -> "Figure":
    """One figure of a result folder, drawn with these `figure.*` keys. No file is written.

    `name` is a sweep's experiment, or one of the paper's figures such as "figure_06". A folder with one needs none.
    "performance_profile" names that of a sweep's ranking.
    """
    figure = {SYNONYMS.get(f"figure.{key}", key).removeprefix("figure."): value for key, value in keys.items()}
    changes = {"figure": {key: list(value) if isinstance(value, tuple) else value for key, value in figure.items()}}
    is_sweep = name in results.experiments() and not results.is_reproduction(str(name))
    experiments = [str(name)] if is_sweep else results.experiments()
    reports = _sweep_reports(results, experiments, changes)
    by_experiment = _pictures(results, experiments, reports, changes, name if name in FIGURE_NAMES else None)
    pictures = {_picture_name(results, each): each for own in by_experiment.values() for each in own}
    if not pictures:
        raise ValueError(f"{results.path} has nothing to draw: no trial has finished, or it does not keep its trials")
    if name is None and sum(each.path.stem != _PROFILE for each in pictures.values()) > 1:
        raise ValueError(f"{results.path} has several figures; name one of {', '.join(pictures)}")
    if name == _PROFILE and len(experiments) == 1:
        name = f"{experiments[0]}/{_PROFILE}"
    picture = choice("figure", name or next(iter(pictures)), pictures)
    return picture.build(picture.options)


def _picture_name(results: ResultFolder, picture: "Picture") -> str:
    """Such as "diffusion" for a sweep, and "figure_06" or "lars_2016/figure_06" for the paper."""
    folder, *rest = picture.path.relative_to(results.path).with_suffix("").parts
    if rest == [_PROFILE]:
        return f"{folder}/{_PROFILE}"
    return "/".join(rest) if folder == "figures" else folder


def _sweep_reports(results: ResultFolder, experiments: Sequence[str], changes: Mapping[str, Any]) -> list[SweepReport]:
    """One for each of these experiments that is not the paper's."""
    figure = changes.get("figure", {})
    _validate_figure_keys(figure)
    is_about_sweeps = changes.get("reference") or any(figure.get(role) for role in LAYOUT_KEYS)
    if is_about_sweeps and all(map(results.is_reproduction, results.experiments())):
        keys = ", ".join(f"figure.{key}" for key in PRINT_KEYS)
        raise ValueError(f"{results.path} holds only the paper's figures, whose layout is fixed; they take {keys}")
    reports = [SweepReport(results, name, changes) for name in experiments if not results.is_reproduction(name)]
    if changes.get("target_error") is not None:
        validate_target(changes["target_error"], [each.sweep for each in reports])
    return reports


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
    reports = _sweep_reports(results, [name for name in experiments if draw or name in fresh], changes)
    if draw:  # The figures come first, since they refuse a faulty `figure` before any file has changed.
        pictures = _pictures(results, experiments, reports, changes)
    for each in reports:
        _record_view(results, each.experiment, changes)
    if draw:
        drawn = _save_pictures(results, pictures, fresh, changes.get("only_figure"), n_jobs)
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


def _recorded_view(results: ResultFolder, experiment: str) -> dict[str, Any]:
    path = results.path / experiment / _VIEW_FILE
    with reading(path):
        return dict(json.loads(path.read_bytes())) if path.exists() else {}


def _record_view(results: ResultFolder, experiment: str, changes: Mapping[str, Any]) -> None:
    """Keep the changes that decide what is compared and drawn, so that `check` can derive the same files."""
    layout = {key: value for key, value in changes.get("figure", {}).items() if key in LAYOUT_KEYS}
    view = {"figure": layout, "reference": changes.get("reference"), "target_error": changes.get("target_error")}
    view = {key: value for key, value in view.items() if value}
    path = results.path / experiment / _VIEW_FILE
    if view or path.exists():
        for stem in ("plot", _PROFILE):
            path.with_name(f"{stem}.values.csv").unlink(missing_ok=True)
        path.unlink(missing_ok=True)
    if view:
        write_json(path, view)


def reports_as_last_shown(results: ResultFolder) -> list[SweepReport]:
    """One for each sweep, with the changes that its files were made with."""
    names = [name for name in results.experiments() if not results.is_reproduction(name)]
    return [SweepReport(results, name, _recorded_view(results, name)) for name in names]


def derived_tables(results: ResultFolder) -> dict[str, pd.DataFrame]:
    """The folder's comparisons and verdicts as today's code derives them, by the paths of their files."""
    tables: dict[str, pd.DataFrame] = {}
    for each in reports_as_last_shown(results):
        tables |= {f"{each.experiment}/{file}": table for file, table in each.tables().items()}
    if challenge.can_compare(results):
        tables[f"{challenge.PART}/comparison.csv"] = challenge.comparison(results)
    verdicts = Verdicts.of(results)
    if verdicts.judged or (results.path / "verdicts.csv").exists():
        tables |= {"verdicts.csv": verdicts.cases, "variants.csv": verdicts.variants}
        if len(verdicts.further):
            tables["readings.csv"] = verdicts.further
    return tables


def figure_values(results: ResultFolder, only: Collection[str] | None = None) -> dict[str, pd.DataFrame]:
    """The `drawn_values` of the folder's figures as today's code builds them, by the paths of their files."""
    from .paper.pictures import paper_pictures
    from .plotting.drawn_values import drawn_values, values_path

    of_paper = filter(results.is_reproduction, results.experiments())
    pictures = [each for name in of_paper for each in paper_pictures(results, name)]
    pictures += [each for report in reports_as_last_shown(results) for each in report.pictures()]
    by_name = {values_path(each.path).relative_to(results.path).as_posix(): each for each in pictures}
    wanted = {name: each for name, each in by_name.items() if only is None or name in only}
    return {name: drawn_values(each.build(each.options)) for name, each in wanted.items()}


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
        write_text(results.path / challenge.PART / "comparison.tex", _latex(text.rows))
    return {name: own for name, own in texts.items() if own}


def _remove_outdated_files(report: SweepReport) -> None:
    """Those that an earlier `report` made with other keys. A folder without trials cannot make its files again."""
    stems = ["ranking", _PROFILE] if report.ranking is None else []
    stems += ["runs_to_target"] if report.runs_to_target is None else []
    for stem in stems if len(report.trials) else []:
        for suffix in (".csv", ".tex", ".png", ".pdf"):
            (report.results.path / report.experiment / stem).with_suffix(suffix).unlink(missing_ok=True)


def _pictures(
    results: ResultFolder,
    experiments: Sequence[str],
    reports: Sequence[SweepReport],
    changes: Mapping[str, Any],
    only: str | None = None,
) -> dict[str, list["Picture"]]:
    """The pictures of each experiment, with the options that they are drawn with. `only` is one of the paper's."""
    from .paper.pictures import paper_pictures
    from .plotting.options import figure_options

    pictures = {
        name: list(paper_pictures(results, name, only)) for name in experiments if results.is_reproduction(name)
    }
    pictures |= {each.experiment: each.pictures() for each in reports}
    for name, own in pictures.items():
        options = figure_options(_figure_keys(results, name, changes), _style_folders(results.path))
        pictures[name] = [replace(each, options=options) for each in own]
    return pictures


def _save_pictures(
    results: ResultFolder,
    by_experiment: Mapping[str, Sequence["Picture"]],
    fresh: Collection[str],
    only_figure: str | None,
    n_jobs: int,
) -> list["Picture"]:
    """Draw those of the `fresh` experiments, or `only_figure`, and any that has no file. Return the ones drawn."""
    from .plotting.page import save_pictures

    wanted = {_picture_name(results, each): each for name in fresh for each in by_experiment.get(name, ())}
    if only_figure is not None:
        wanted = {only_figure: choice("only_figure", only_figure, wanted)}
    pictures = [each for own in by_experiment.values() for each in own]
    due = [each for each in pictures if _picture_name(results, each) in wanted or not each.path.exists()]
    save_pictures(results, due, n_jobs)
    return due


def _write_page(
    results: ResultFolder,
    by_experiment: Mapping[str, Sequence["Picture"]],
    drawn: Sequence["Picture"],
    comparisons: Mapping[str, Mapping[str, ComparisonText]],
    echo: Echo,
    *,
    is_whole_folder: bool,
) -> None:
    from .plotting import page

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
