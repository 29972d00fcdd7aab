"""Decide which of the paper's figures a folder has data for."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from ..report.gallery import Picture, last_command, shown_data
from ..storage.results import Results
from . import figures, layouts

_TOLERANCE_CAPTION = (
    "How much Chebyshev sampling recovers when the solver stops early. The printed weights shrink like 4 to the power "
    "−d, so an absolute tolerance is far looser with 30 inputs than with 2. They also differ more from row to row, so "
    "that even a relative tolerance lets the solver ignore the light rows."
)


def _figure_pictures(results: Results, experiment: str, summary: pd.DataFrame) -> Iterator[Picture]:
    plan, command = results.manifest()["reproduce"], last_command(results, experiment)
    for spec in figures.FIGURES:
        if spec.experiment == experiment and plan.get("only_figure") in (None, spec.name):
            rows = pd.concat([layouts.rows_of(summary, changes) for changes in spec.changes(plan["sizes"])])
            kind, _, subject = spec.name.partition("_")
            title = f"Figure {int(subject)}" if kind == "figure" else f"Supplement: {subject.replace('_', ', ')}"
            again = f"{command} only_figure={spec.name} output=outputs/{spec.name}"
            draw = partial(layouts.draw, spec, rows, plan["sizes"])
            if len(rows):
                yield Picture(
                    title,
                    results.path / "figures" / f"{spec.name}.png",
                    spec.caption,
                    shown_data(results, experiment, rows),
                    again,
                    draw,
                )


def _tolerance_picture(results: Results) -> Iterator[Picture]:
    variants = results.variants()
    if not variants.exists() or "transition" not in variants.experiments():
        return
    rows = layouts.rows_of(variants.table("transition", "summary"), {"distribution": "uniform", "method": "asymptotic"})
    if not len(rows) or "solver.rtol" not in rows:
        return
    table = rows.groupby("case", sort=False)[["dimension", "degree", "epsilon", "solver.rtol", "trials"]].first()
    table["area"] = rows.groupby(["case", "n_samples"])["success_rate"].mean().groupby("case").mean()
    table = table.assign(epsilon=pd.to_numeric(table["epsilon"], errors="coerce")).reset_index(drop=True)
    path, command = results.path / "figures" / "supplement_tolerance.png", last_command(variants, "transition")
    yield Picture(
        "Supplement: solver tolerance", path, _TOLERANCE_CAPTION, table, command, partial(layouts.tolerances, table)
    )


def is_reproduction(results: Results, experiment: str) -> bool:
    return (
        last_command(results, experiment).startswith("csa-experiments reproduce") and "reproduce" in results.manifest()
    )


def paper_pictures(results: Results, experiment: str) -> Iterator[Picture]:
    summary = results.table(experiment, "summary")
    if len(summary):
        yield from _figure_pictures(results, experiment, summary)
        if experiment == "transition":
            yield from _tolerance_picture(results)
