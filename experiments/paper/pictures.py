"""Decide which of the paper's figures a folder has data for."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from ..report.gallery import Picture, shown_data
from ..storage.results import Results
from . import challenge, figures, layouts

_TOLERANCE_CAPTION = (
    "How much Chebyshev sampling recovers when the solver stops early. The printed weights shrink like 4 to the power "
    "−d, so an absolute tolerance is far looser with 30 inputs than with 2. They also differ more from row to row, so "
    "that even a relative tolerance lets the solver ignore the light rows."
)


def _figure_picture(spec: figures.Figure, results: Results, source: Results) -> Iterator[Picture]:
    """`source` is the folder, `results` or a part of it, that holds the figure's cases."""
    sizes, experiment = results.manifest()["reproduce"]["sizes"], spec.experiment
    summary, command = source.table(experiment, "summary"), source.last_command(experiment)
    rows = pd.concat([layouts.rows_of(summary, changes) for changes in spec.changes(sizes)])
    if not len(rows):
        return
    kind, _, subject = spec.name.partition("_")
    title = f"Figure {int(subject)}" if kind == "figure" else f"Supplement: {subject.replace('_', ', ')}"
    if source is results:
        command += f" only_figure={spec.name} output=outputs/{spec.name}"
    challenger, caption = None, spec.caption
    if spec.takes_challenger and len(theirs := challenge.summary(results, experiment)):
        challenger = layouts.Challenger(str(challenge.label(results)), theirs)
        caption += f" The black curve with crosses is the challenger, {challenger.label}."
    if spec.takes_challenger and (missing := challenge.missing_trials(results)):
        caption += f" {missing:,} of the challenger's trials failed, over all figures, and are not shown."
    path, data = results.path / "figures" / f"{spec.name}.png", shown_data(source, experiment, rows)
    yield Picture(title, path, caption, data, command, partial(layouts.draw, spec, rows, sizes, challenger))


def _tolerance_picture(results: Results) -> Iterator[Picture]:
    variants = results.part("variants")
    if not variants.exists() or "transition" not in variants.experiments():
        return
    rows = layouts.rows_of(variants.table("transition", "summary"), {"distribution": "uniform", "method": "asymptotic"})
    if not len(rows) or "solver.rtol" not in rows:
        return
    table = rows.groupby("case", sort=False)[["dimension", "degree", "epsilon", "solver.rtol", "trials"]].first()
    table["area"] = rows.groupby(["case", "n_samples"])["success_rate"].mean().groupby("case").mean()
    table = table.assign(epsilon=pd.to_numeric(table["epsilon"], errors="coerce")).reset_index(drop=True)
    path, command = results.path / "figures" / "supplement_tolerance.png", variants.last_command("transition")
    yield Picture(
        "Supplement: solver tolerance", path, _TOLERANCE_CAPTION, table, command, partial(layouts.tolerances, table)
    )


def paper_pictures(results: Results, experiment: str) -> Iterator[Picture]:
    only, supplements = results.manifest()["reproduce"].get("only_figure"), results.part("supplements")
    for spec in figures.FIGURES:
        if spec.experiment == experiment and only in (None, spec.name):
            yield from _figure_picture(spec, results, results)
    if experiment == figures.REWEIGHTED.experiment:
        yield from _tolerance_picture(results)
        if supplements.exists() and experiment in supplements.experiments():
            yield from _figure_picture(figures.REWEIGHTED, results, supplements)
