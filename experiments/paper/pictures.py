"""Which of the paper's figures a folder has data for, with their files and captions."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import pandas as pd

from ..analysis.boundary import mean_areas
from ..plotting.page import Picture, picture_columns, picture_data
from ..storage.folder import ResultFolder
from ..trials.settings import digest
from . import challenge
from .claims.evidence import has_evidence, read_per_trial
from .figures import BOUND, FIGURES, FURTHER_READINGS, READINGS_PART, REWEIGHTED, WEIGHTED, FigureSpec
from .plots import FigureData, build_figure, build_tolerance_figure, rows_of_case

_TOLERANCE_CAPTION = (
    "How much Chebyshev sampling recovers when the solver stops early. The weight is a product with a factor below 1 "
    "for each input, so an absolute tolerance is far looser with 30 inputs than with 2. The rows also differ more in "
    "length, so that even a relative tolerance lets the solver ignore the light ones."
)
_TOLERANCE_KEYS = ("dimension", "degree", "chebyshev_weight", "epsilon", "solver.rtol", "trials")


@dataclass(frozen=True)
class _Summary:
    """One experiment's summary in a result folder or a part of it. Many figures share it, so it is read once."""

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
        return picture_columns(self.folder.cases(self.experiment), self.table)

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
    if data.thin is not None:
        change = "no weights" if data.spec is WEIGHTED else "the columns scaled to unit length"
        sentences.append(f"Thin lines have {change}, in {data.thin['trials'].max()} trials.")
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
    if not spec.takes_challenger or spec.experiment not in challenge.experiments(results):
        return None
    summary = results.part(challenge.PART).table(spec.experiment, "summary")
    return summary if len(summary) else None


def _figure_picture(
    spec: FigureSpec, results: ResultFolder, source: _Summary, thin_source: _Summary
) -> Iterator[Picture]:
    """`source` holds the figure's cases, and `thin_source` those of its thin lines."""
    sizes = results.manifest()["reproduce"]["sizes"]
    rows = source.rows(spec.changes(sizes))
    if not len(rows):
        return
    if spec is WEIGHTED:
        thin_key, thin_name = "solver", "no weights"
        thin = thin_source.rows(replace(spec, keys={}).changes(sizes))
    else:
        thin_key, thin_name = "scale_columns", "columns scaled"
        thin = thin_source.rows(spec.scaled_changes(sizes))
    challenger = _challenger_summary(results, spec)
    data = FigureData(spec, rows, sizes, challenger, challenge.name(results), thin if len(thin) else None, thin_name)

    caption = _caption(data)
    if (
        spec.takes_challenger
        and spec.experiment in challenge.experiments(results)
        and (missing := challenge.missing_trials(results))
    ):
        caption += f" {missing:,} of the challenger's trials failed, over all figures, and are not shown."
    table = picture_data(rows, source.shown_columns)
    if len(thin):
        columns = list(dict.fromkeys([*table, thin_key]))
        table = pd.concat([rows.reindex(columns=columns), thin.reindex(columns=columns)])
    command = source.command
    if source.folder is results:
        command += f" only_figure={spec.name} output=outputs/{spec.name}"
    path = results.path / "figures" / f"{spec.name}.png"
    yield Picture(_title(spec), path, caption, table, command, partial(build_figure, data))


def _reading_pictures(spec: FigureSpec, results: ResultFolder, source: _Summary) -> Iterator[Picture]:
    """The figure with each further solver. No solver enters Figure 1, so each reading has a copy of it."""
    sizes = results.manifest()["reproduce"]["sizes"]
    part = results.part(READINGS_PART)
    if not part.exists() or not part.experiments():
        return
    for reading in FURTHER_READINGS:
        keys = reading.keys if spec.takes_challenger else {}
        rows = source.rows([each | keys for each in spec.changes(sizes)])
        if len(rows):
            data = FigureData(spec, rows, sizes, reading=reading.label)
            yield Picture(
                title=f"{_title(spec)} with the {reading.label}",
                path=results.path / "figures" / reading.name / f"{spec.name}.png",
                caption=_caption(data),
                data=picture_data(rows, source.shown_columns),
                command=source.command,
                build=partial(build_figure, data),
            )


def _tolerance_picture(results: ResultFolder) -> Iterator[Picture]:
    variants = results.part("variants")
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
    yield Picture(
        title="Supplement: solver tolerance",
        path=results.path / "figures" / "supplement_tolerance.png",
        caption=_TOLERANCE_CAPTION,
        data=table,
        command=variants.last_command("transition"),
        build=partial(build_tolerance_figure, table),
    )


def paper_pictures(results: ResultFolder, experiment: str, only: str | None = None) -> Iterator[Picture]:
    """The pictures that rest on one experiment of a reproduction, or `only` that of FIGURES with this name."""
    summary = _Summary(results, experiment)
    supplements = _Summary(results.part("supplements"), experiment)
    readings = _Summary(results.part(READINGS_PART), experiment)
    only_reproduced = results.manifest()["reproduce"].get("only_figure")
    for spec in FIGURES:
        if spec.experiment == experiment and {only, only_reproduced} <= {None, spec.name}:
            yield from _figure_picture(spec, results, summary, supplements)
            if spec.is_the_papers and only is None:
                yield from _reading_pictures(spec, results, readings if spec.takes_challenger else summary)
    if experiment == WEIGHTED.experiment and only is None:
        yield from _figure_picture(WEIGHTED, results, supplements, summary)
    if experiment == REWEIGHTED.experiment and only is None:
        yield from _tolerance_picture(results)
        for spec in REWEIGHTED, BOUND:
            yield from _figure_picture(spec, results, _Summary(supplements.folder, spec.experiment), supplements)
