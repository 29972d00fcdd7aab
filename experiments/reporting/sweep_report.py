"""The tables and figures of one sweep, each made when it is first asked for."""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import pandas as pd

from ..analysis.comparisons import ComparisonText, compare_cases, comparison_text, reference_of
from ..analysis.latex import latex_text, latex_with_math, readable_latex
from ..analysis.rankings import Ranking, rank_rivals, ranking_text
from ..analysis.runs_to_target import error_metric, runs_to_target, target_text
from ..analysis.sweep import Sweep, metric_names
from ..config.schema import LAYOUT_KEYS
from ..storage.files import json_text, naming_damaged_file, write_csv, write_json, write_text
from ..storage.folder import ResultFolder
from .options import style_digests, style_folders
from .page import ReportFigure

if TYPE_CHECKING:
    from ..plotting.grid import GridFigure
    from ..plotting.layout import SweepPlot


class SweepReport:
    """One experiment of a user's study, with the `figure`, `reference` and `target_error` that say how it is shown.

    `overrides` may hold any of those, and overrule what the study gave. By default they are the last report's.
    """

    def __init__(self, results: ResultFolder, experiment: str, overrides: Mapping[str, Any] | None = None) -> None:
        self._overrides_file = results.path / experiment / "view.json"
        if overrides is None:
            with naming_damaged_file(self._overrides_file):
                overrides = dict(json.loads(self._saved_overrides()))
        self._overrides = overrides
        self.results = results
        self.experiment = experiment
        self.sweep = Sweep(results.cases(experiment))
        self.trials = results.table(experiment, "trials") if results.has_trials(experiment) else pd.DataFrame()
        stored = results.case_list(experiment).view
        self.figure = _overruled(stored.get("figure", {}), overrides.get("figure", {}))
        self.reference = overrides.get("reference") or stored.get("reference", {})
        self.target_error = overrides.get("target_error") or stored.get("target_error")
        reference_of(self.sweep, self.reference)

    @cached_property
    def tables(self) -> dict[str, pd.DataFrame]:
        """What is derived from the trials, by the name of its file. `check` guards each."""
        tables = {}
        if self.ranking is not None:
            tables["ranking.csv"] = self.ranking.table
        if self.target_error is not None and len(self.trials) and (metric := error_metric(self.sweep)):
            tables["runs_to_target.csv"] = runs_to_target(self.sweep, self.trials, metric, self.target_error)
        if self.compared_metric is not None:
            tables["comparison.csv"] = compare_cases(self.sweep, self.trials, self.compared_metric, self.reference)
        return tables

    @cached_property
    def texts(self) -> dict[str, ComparisonText]:
        """The same tables, to be read, in the order in which they are shown."""
        texts = {}
        if self.ranking is not None:
            texts["ranking.csv"] = ranking_text(self.ranking)
        if "runs_to_target.csv" in self.tables:
            texts["runs_to_target.csv"] = target_text(self.tables["runs_to_target.csv"])
        if self.compared_metric is not None:
            metric = self.sweep.metric(self.compared_metric, self.trials)
            texts["comparison.csv"] = comparison_text(self.sweep, self.tables["comparison.csv"], metric)
        failures = len(self.results.failures(self.experiment))
        missing = self.sweep.trial_counts(self.trials)["missing"].sum()
        return {name: text.given_failures(failures, missing) for name, text in texts.items()}

    @cached_property
    def compared_metric(self) -> str | None:
        """The first metric shown for which one direction is better, or else the first of `figure.y`."""
        if not self.sweep.is_random or not len(self.trials):
            return None
        shown = metric_names(self.sweep, self.figure)
        is_asked = bool(self.figure.get("y"))
        candidates = shown if is_asked else [*shown, *list(self.sweep.experiment.metrics)[:1]]
        ranked = (name for name in candidates if self.sweep.metric(name, self.trials).better)
        return next(ranked, shown[0] if is_asked else None)

    @cached_property
    def ranking(self) -> Ranking | None:
        """The rivals in order over all cells, if the sweep has rivals."""
        if self.compared_metric is None:
            return None
        return rank_rivals(self.sweep, self.trials, self.compared_metric, self.reference)

    def figures(self, **overrides: Any) -> list[ReportFigure]:
        """The plot and the ranking's performance profile, if there is anything to draw."""
        if not len(self.trials) or not metric_names(self.sweep, self.figure):
            return []
        keys = self.figure | overrides
        styles = style_digests(keys.get("style"), style_folders(self.results.path))
        main = ReportFigure(
            name=self.experiment,
            path=self.results.path / self.experiment / "plot.png",
            title=self.sweep.title(),
            caption=self._caption,
            command=self.results.last_command(self.experiment),
            build=partial(self._build, keys),
            inputs=lambda: [self.results.table_digests(self.experiment), repr(keys), styles],
        )
        if self.ranking is None or len(self.ranking.cells) < 2:
            return [main]
        profile = replace(
            main,
            name=f"{self.experiment}/performance_profile",
            path=main.path.with_stem("performance_profile"),
            title="Performance profile",
            caption=self.ranking.profile_caption,
            build=partial(self._build, keys, self.ranking),
        )
        return [main, profile]

    @cached_property
    def _plot(self) -> "SweepPlot":
        from ..plotting.layout import choose_layout

        reason = "failed" if self.results.failures(self.experiment) else "have not run"
        return replace(choose_layout(self.sweep, self.figure, self.trials), missing_reason=reason)

    def _caption(self) -> str:
        from ..plotting.sweep_plot import description

        return ". ".join(description(self._plot)) + "."

    def _build(self, keys: Mapping[str, Any], ranking: Ranking | None = None) -> "GridFigure":
        from ..plotting import options, performance_profile, sweep_plot

        chosen = options.figure_options(keys, style_folders(self.results.path))
        if ranking is None:
            return sweep_plot.build_figure(self._plot, chosen)
        return performance_profile.build_profile(self.sweep, ranking, chosen)

    def write_tables(self) -> None:
        """Write each as CSV, and for LaTeX."""
        if len(self.trials):  # A folder without trials could not make its files again.
            self._save_overrides()
        for file, table in self.tables.items():
            path, text = self.results.path / self.experiment / file, self.texts[file]
            write_csv(path, table)
            write_text(path.with_suffix(".tex"), readable_latex(text.rows, self._latex_label, text.headline))

    def _saved_overrides(self) -> str:
        return self._overrides_file.read_text("utf-8") if self._overrides_file.exists() else json_text({})

    def _save_overrides(self) -> None:
        """Keep those that decide what is compared and drawn. What was made with others is removed."""
        layout = {key: value for key, value in self._overrides.get("figure", {}).items() if key in LAYOUT_KEYS}
        kept = {"figure": layout} | {key: self._overrides.get(key) for key in ("reference", "target_error")}
        kept = {key: value for key, value in kept.items() if value}
        if self._saved_overrides() != json_text(kept):
            self.results.remove_derived_files(self.experiment)
        if kept:
            write_json(self._overrides_file, kept)

    def _latex_label(self, label: str) -> str:
        """The mathematics in a label is typeset, as in the figure."""
        given = self.sweep.given_labels.get(label, "")
        if "$" in given:
            from ..plotting.text import can_typeset

            if can_typeset(given):
                return latex_with_math(given) + latex_text(label.removeprefix(given))
        return latex_text(label)


def _overruled(figure: Mapping[str, Any], asked: dict[str, Any]) -> dict[str, Any]:
    """The study's `figure` with some overrides. A key that gets a new role loses its old one."""
    with_new_role = [asked[role] for role in LAYOUT_KEYS if role in asked]
    return {key: value for key, value in figure.items() if key not in LAYOUT_KEYS or value not in with_new_role} | asked
