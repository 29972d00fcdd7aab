"""Which of the paper's figures a folder has data for, with their files and captions."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import pandas as pd

from ..analysis.boundary import mean_areas
from ..plotting.page import ReportFigure, figure_columns, figure_table
from ..storage.folder import ResultFolder
from ..trials.settings import digest
from . import challenge
from .claims.evidence import has_evidence, read_per_trial
from .figure_specs import BOUND, FIGURES, FURTHER_READINGS, READINGS_SUBFOLDER, REWEIGHTED, WEIGHTED, FigureSpec
from .plots import FigureData, build_figure, build_tolerance_figure, rows_of_case

_TOLERANCE_CAPTION = (
    "How much Chebyshev sampling recovers when the solver stops early. The weight is a product with a factor below 1 "
    "for each input, so an absolute tolerance is far looser with 30 inputs than with 2. The rows also differ more in "
    "length, so that even a relative tolerance lets the solver ignore the light ones."
)
_TOLERANCE_KEYS = ("dimension", "degree", "chebyshev_weight", "epsilon", "solver.rtol", "trials")


@dataclass(frozen=True)
class _Summary:
    """One experiment's summary in a result folder or a subfolder. Many figures share it, so it is read once."""

    folder: ResultFolder
    experiment: str

    @cached_property
    def exists(self) -> bool:
        return self.folder.exists() and self.experiment in self.folder.experiments()

    @cached_property
    def table(self) -> pd.DataFrame:
        return self.folder.table(self.experiment, "summary")

    @cached_property
    def shown_columns(self) -> list[str]:
        return figure_columns(self.folder.cases(self.experiment), self.table)

    @property
    def command(self) -> str:
        return self.folder.last_command(self.experiment)

    def rows(self, cases: list[dict[str, Any]]) -> pd.DataFrame:
        """The rows of these cases, each once. Lists of sample counts tell no case from another."""
        if not cases or not self.exists:
            return pd.DataFrame()
        wanted = [{key: value for key, value in each.items() if not isinstance(value, list)} for each in cases]
        distinct = {digest(each): each for each in wanted}
        return pd.concat([rows_of_case(self.table, each) for each in distinct.values()])


def _title(spec: FigureSpec) -> str:
    subject = spec.name.partition("_")[2]
    return f"Figure {int(subject)}" if spec.is_the_papers else f"Supplement: {subject.replace('_', ', ')}"


def _caption(data: FigureData) -> str:
    sentences = [data.spec.caption]
    if data.overlay is not None:
        change = "no weights" if data.spec is WEIGHTED else "the columns scaled to unit length"
        sentences.append(f"Thin lines have {change}, in {data.overlay['trials'].max()} trials.")
    if data.spec.unscaled_remark and _is_flat(data.summary):
        sentences.append(data.spec.unscaled_remark)
    if data.challenger is not None:
        sentences.append(f"The curve with crosses is the challenger, {data.challenger_name}.")
    return " ".join(sentences)


def _is_flat(summary: pd.DataFrame) -> bool:
    """Whether CSA's error with many inputs hardly falls. At other sizes than the paper's it need not be so."""
    rows = summary[(summary["method"] == "csa") & (summary["dimension"] == summary["dimension"].max())]
    return len(rows) > 1 and rows["median"].min() > rows["median"].max() / 2


def _challenger_summary(results: ResultFolder, spec: FigureSpec) -> pd.DataFrame | None:
    if not spec.uses_solver or spec.experiment not in challenge.experiments(results):
        return None
    summary = results.subfolder(challenge.SUBFOLDER).table(spec.experiment, "summary")
    return summary if len(summary) else None


def _main_figure(
    spec: FigureSpec, results: ResultFolder, source: _Summary, overlay_source: _Summary
) -> Iterator[ReportFigure]:
    """`source` holds the figure's cases, and `overlay_source` those of its thin lines."""
    sizes = results.manifest()["reproduce"]["sizes"]
    rows = source.rows(spec.case_overrides(sizes))
    if not len(rows):
        return
    if spec is WEIGHTED:
        overlay_key, overlay_name = "solver", "no weights"
        overlay = overlay_source.rows(replace(spec, keys={}).case_overrides(sizes))
    else:
        overlay_key, overlay_name = "scale_columns", "columns scaled"
        overlay = overlay_source.rows(spec.scaled_case_overrides(sizes))
    challenger = _challenger_summary(results, spec)
    data = FigureData(
        spec, rows, sizes, challenger, challenge.name(results), overlay if len(overlay) else None, overlay_name
    )

    caption = _caption(data)
    if (
        spec.uses_solver
        and spec.experiment in challenge.experiments(results)
        and (missing := challenge.missing_trials(results))
    ):
        caption += f" {missing:,} of the challenger's trials failed, over all figures, and are not shown."
    table = figure_table(rows, source.shown_columns)
    if len(overlay):
        columns = list(dict.fromkeys([*table, overlay_key]))
        table = pd.concat([rows.reindex(columns=columns), overlay.reindex(columns=columns)])
    command = source.command
    if source.folder is results:
        command += f" only_figure={spec.name} output=outputs/{spec.name}"
    path = results.path / "figures" / f"{spec.name}.png"
    yield ReportFigure(_title(spec), path, caption, table, command, partial(build_figure, data))


def _reading_figures(spec: FigureSpec, results: ResultFolder, source: _Summary) -> Iterator[ReportFigure]:
    """The figure with each further solver. No solver enters Figure 1, so each reading has a copy of it."""
    sizes = results.manifest()["reproduce"]["sizes"]
    subfolder = results.subfolder(READINGS_SUBFOLDER)
    if not subfolder.exists() or not subfolder.experiments():
        return
    for reading in FURTHER_READINGS:
        keys = reading.keys if spec.uses_solver else {}
        rows = source.rows([each | keys for each in spec.case_overrides(sizes)])
        if len(rows):
            data = FigureData(spec, rows, sizes, reading=reading.label)
            yield ReportFigure(
                title=f"{_title(spec)} with the {reading.label}",
                path=results.path / "figures" / reading.name / f"{spec.name}.png",
                caption=_caption(data),
                data=figure_table(rows, source.shown_columns),
                command=source.command,
                build=partial(build_figure, data),
            )


def _tolerance_figure(results: ResultFolder) -> Iterator[ReportFigure]:
    variants = results.subfolder("variants")
    rows = _Summary(variants, "transition").rows([{"distribution": "uniform", "method": "asymptotic"}])
    if "chebyshev_weight" in rows:  # Version 0.1 swept with the density as the weight.
        rows = rows[rows["chebyshev_weight"] == "printed"]
    if not len(rows) or "solver.rtol" not in rows:
        return
    table = rows.groupby("case", sort=False)[[key for key in _TOLERANCE_KEYS if key in rows]].first()
    table["area"] = mean_areas(rows)
    table["idle"] = (
        read_per_trial(variants, "transition").groupby("case")["idle"].mean() if has_evidence(variants) else 0.0
    )
    table = table.assign(epsilon=pd.to_numeric(table["epsilon"], errors="coerce")).reset_index(drop=True)
    yield ReportFigure(
        title="Supplement: solver tolerance",
        path=results.path / "figures" / "supplement_tolerance.png",
        caption=_TOLERANCE_CAPTION,
        data=table,
        command=variants.last_command("transition"),
        build=partial(build_tolerance_figure, table),
    )


def paper_figures(results: ResultFolder, experiment: str, only: str | None = None) -> Iterator[ReportFigure]:
    """The figures that rest on one experiment of a reproduction, or `only` that of FIGURES with this name."""
    summary = _Summary(results, experiment)
    supplements = _Summary(results.subfolder("supplements"), experiment)
    readings = _Summary(results.subfolder(READINGS_SUBFOLDER), experiment)
    only_reproduced = results.manifest()["reproduce"].get("only_figure")
    for spec in FIGURES:
        if spec.experiment == experiment and {only, only_reproduced} <= {None, spec.name}:
            yield from _main_figure(spec, results, summary, supplements)
            if spec.is_the_papers and only is None:
                yield from _reading_figures(spec, results, readings if spec.uses_solver else summary)
    if experiment == WEIGHTED.experiment and only is None:
        yield from _main_figure(WEIGHTED, results, supplements, summary)
    if experiment == REWEIGHTED.experiment and only is None:
        yield from _tolerance_figure(results)
        for spec in REWEIGHTED, BOUND:
            yield from _main_figure(spec, results, _Summary(supplements.folder, spec.experiment), supplements)
