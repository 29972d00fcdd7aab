"""Decide which figures a folder has data for, and draw them."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import joblib
import pandas as pd

from ..execution.backends import local_pool
from ..kinds import kind_of
from ..paper import figures as paper
from ..paper import layouts
from ..storage.results import Results
from ..storage.tables import swept_keys
from ..studies.case import Settings
from . import sweep

_VALUES = (
    *("trials", "success_rate", "median_error", "q25", "median", "q75", "unconverged"),
    *("norm", "min_eigenvalue", "coherence", "proven_exponent", "sample_count"),
)
_TOLERANCE_CAPTION = (
    "How much Chebyshev sampling recovers when the solver stops early. The printed weights shrink like 4 to the power "
    "−d, so an absolute tolerance is far looser with 30 inputs than with 2. They also differ more from row to row, so "
    "that even a relative tolerance lets the solver ignore the light rows."
)


@dataclass(frozen=True)
class Picture:
    title: str
    path: Path
    caption: str
    data: pd.DataFrame
    command: str
    draw: Callable[[Path, tuple[str, ...]], None]


def _command(results: Results, experiment: str) -> str:
    runs = results.provenance(experiment)["runs"]
    return runs[-1]["command"] if runs else ""


def _data(results: Results, experiment: str, rows: pd.DataFrame) -> pd.DataFrame:
    keys = ["distribution", "dimension", "method", *swept_keys(results.cases(experiment)), "degree", "n_terms"]
    columns = dict.fromkeys([*keys, *kind_of(experiment).cell, *_VALUES])
    return rows[[name for name in columns if name in rows and rows[name].notna().any()]]


def _paper_pictures(results: Results, experiment: str, summary: pd.DataFrame) -> Iterator[Picture]:
    plan, command = results.manifest()["reproduce"], _command(results, experiment)
    for spec in paper.FIGURES:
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
                    _data(results, experiment, rows),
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
    path, command = results.path / "figures" / "supplement_tolerance.png", _command(variants, "transition")
    yield Picture(
        "Supplement: solver tolerance", path, _TOLERANCE_CAPTION, table, command, partial(layouts.tolerances, table)
    )


def _pictures(results: Results, experiment: str) -> Iterator[Picture]:
    summary, command = results.table(experiment, "summary"), _command(results, experiment)
    if not len(summary):
        return
    if command.startswith("csa-experiments reproduce") and "reproduce" in results.manifest():
        yield from _paper_pictures(results, experiment, summary)
        if experiment == "transition":
            yield from _tolerance_picture(results)
    else:
        cases = results.cases(experiment)
        caption = f"The {experiment} experiment" + (
            f", compared across {', '.join(keys)}." if (keys := swept_keys(cases)) else "."
        )
        path, draw = results.path / experiment / "plot.png", partial(sweep.draw, cases, summary)
        yield Picture(experiment.capitalize(), path, caption, _data(results, experiment, summary), command, draw)


def draw(results: Results, config: Settings, experiments: Collection[str]) -> list[Picture]:
    pictures = sorted((each for name in experiments for each in _pictures(results, name)), key=lambda each: each.path)
    formats = ("png", "pdf") if all(map(results.has_trials, experiments)) else ("png",)
    with local_pool(config) as pool:
        jobs = (joblib.delayed(each.draw)(each.path.with_suffix(""), formats) for each in pictures)
        joblib.Parallel(pool.n_jobs if len(pictures) > 4 else 1)(jobs)
    return pictures
