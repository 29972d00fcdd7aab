"""Decide which of the paper's figures a folder has data for."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import pandas as pd

from ..plotting.gallery import Picture, shown_data
from ..storage.folder import ResultFolder
from ..trials.settings import digest
from . import challenge, figures, layouts, readings
from .claims.evidence import has_evidence, stored

_TOLERANCE_CAPTION = (
    "How much Chebyshev sampling recovers when the solver stops early. The weight is a product with a factor below 1 "
    "for each input, so an absolute tolerance is far looser with 30 inputs than with 2. The rows also differ more in "
    "length, so that even a relative tolerance lets the solver ignore the light ones."
)


def _has(results: ResultFolder, experiment: str) -> bool:
    return results.exists() and experiment in results.experiments()


def _rows(source: ResultFolder, experiment: str, cases: list[dict[str, Any]]) -> pd.DataFrame:
    """Lists of sample counts tell no case from another."""
    if not cases or not _has(source, experiment):
        return pd.DataFrame()
    summary = source.table(experiment, "summary")
    wanted = [{key: value for key, value in each.items() if not isinstance(value, list)} for each in cases]
    return pd.concat([layouts.rows_of(summary, each) for each in {digest(each): each for each in wanted}.values()])


def _title(spec: figures.Figure) -> str:
    subject = spec.name.partition("_")[2]
    return f"Figure {int(subject)}" if spec.is_the_papers else f"Supplement: {subject.replace('_', ', ')}"


def _caption(data: layouts.Data) -> str:
    sentences = [data.spec.caption]
    if data.scaled is not None and len(data.scaled):
        sentences.append(f"Thin lines have the columns scaled to unit length, in {data.scaled['trials'].max()} trials.")
    if data.spec.unscaled_remark and _is_flat(data.summary):
        sentences.append(data.spec.unscaled_remark)
    if data.rival is not None:
        sentences.append(f"The black curve with crosses is the challenger, {data.rival.label}.")
    return " ".join(sentences)


def _is_flat(summary: pd.DataFrame) -> bool:
    """Whether CSA's error with many inputs hardly falls. At other sizes than the paper's it need not be so."""
    rows = summary[(summary["method"] == "csa") & (summary["dimension"] == summary["dimension"].max())]
    return len(rows) > 1 and rows["median"].min() > rows["median"].max() / 2


def _figure_picture(spec: figures.Figure, results: ResultFolder, source: ResultFolder) -> Iterator[Picture]:
    """`source` is the folder, `results` or a part of it, that holds the figure's cases."""
    sizes, experiment = results.manifest()["reproduce"]["sizes"], spec.experiment
    if not len(rows := _rows(source, experiment, spec.changes(sizes))):
        return
    command, rival, failed = source.last_command(experiment), None, ""
    if source is results:
        command += f" only_figure={spec.name} output=outputs/{spec.name}"
    if spec.takes_challenger and len(theirs := challenge.summary(results, experiment)):
        rival = layouts.Challenger(str(challenge.label(results)), theirs)
    if spec.takes_challenger and (missing := challenge.missing_trials(results)):
        failed = f" {missing:,} of the challenger's trials failed, over all figures, and are not shown."
    scaled = _rows(results.part("supplements"), experiment, spec.scaled_changes(sizes))
    data = layouts.Data(spec, rows, sizes, rival, scaled if len(scaled) else None)
    table = shown_data(source, experiment, rows)
    if len(scaled):
        table = pd.concat([table.assign(scale_columns=False), scaled[[*table, "scale_columns"]]])
    path = results.path / "figures" / f"{spec.name}.png"
    yield Picture(_title(spec), path, _caption(data) + failed, table, command, partial(layouts.draw, data))


def _reading_pictures(spec: figures.Figure, results: ResultFolder) -> Iterator[Picture]:
    """No solver enters Figure 1, so each reading has a copy of it."""
    sizes, part = results.manifest()["reproduce"]["sizes"], results.part(readings.PART)
    if not part.exists() or not part.experiments():
        return
    for reading in readings.FURTHER:
        source, keys = (part, reading.keys) if spec.takes_challenger else (results, {})
        if len(rows := _rows(source, spec.experiment, [each | keys for each in spec.changes(sizes)])):
            data = layouts.Data(spec, rows, sizes, reading=reading.label)
            yield Picture(
                f"{_title(spec)} with the {reading.label}",
                results.path / "figures" / reading.name / f"{spec.name}.png",
                _caption(data),
                shown_data(source, spec.experiment, rows),
                source.last_command(spec.experiment),
                partial(layouts.draw, data),
                reading=True,
            )


def _tolerance_picture(results: ResultFolder) -> Iterator[Picture]:
    variants = results.part("variants")
    rows = _rows(variants, "transition", [{"distribution": "uniform", "method": "asymptotic"}])
    if "chebyshev_weight" in rows:  # Version 0.1 swept with the density as the weight.
        rows = rows[rows["chebyshev_weight"] == "printed"]
    if not len(rows) or "solver.rtol" not in rows:
        return
    keys = [
        key for key in ("dimension", "degree", "chebyshev_weight", "epsilon", "solver.rtol", "trials") if key in rows
    ]
    table = rows.groupby("case", sort=False)[keys].first()
    table["area"] = rows.groupby(["case", "n_samples"])["success_rate"].mean().groupby("case").mean()
    table["idle"] = stored(variants, "transition").groupby("case")["idle"].mean() if has_evidence(variants) else 0.0
    table = table.assign(epsilon=pd.to_numeric(table["epsilon"], errors="coerce")).reset_index(drop=True)
    command = variants.last_command("transition")
    path, draw = results.path / "figures" / "supplement_tolerance.png", partial(layouts.tolerances, table)
    yield Picture("Supplement: solver tolerance", path, _TOLERANCE_CAPTION, table, command, draw)


def paper_pictures(results: ResultFolder, experiment: str) -> Iterator[Picture]:
    only = results.manifest()["reproduce"].get("only_figure")
    for spec in figures.FIGURES:
        if spec.experiment == experiment and only in (None, spec.name):
            yield from _figure_picture(spec, results, results)
            if spec.is_the_papers:
                yield from _reading_pictures(spec, results)
    if experiment == figures.REWEIGHTED.experiment:
        yield from _tolerance_picture(results)
        for spec in figures.REWEIGHTED, figures.BOUND:
            yield from _figure_picture(spec, results, results.part("supplements"))
