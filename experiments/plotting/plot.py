"""The plot of one experiment of a user's study."""

import textwrap
from collections.abc import Callable, Iterator
from pathlib import Path

import pandas as pd

from csa.validation import choice

from ..analysis.intervals import CONFIDENCE
from ..analysis.sweep import POOLED, Sweep, shown
from . import panels
from .curves import Curves, Section, proven_rate
from .layout import PlotLayout
from .looks import looks_for
from .style import WIDTH, drawing, plain
from .transitions import transition_sections

_ALWAYS_NAMED = ("distribution", "dimension", "degree", "method", "solver", "n_samples")
_CHARACTERS_PER_INCH = 15
_MAX_NOTE = 300
_LEAST_WIDTH = 5.0


def _curves(sweep: Sweep, trials: pd.DataFrame, roles: PlotLayout, missing_means: str) -> Iterator[Section]:
    for name in roles.measures:
        yield Curves(sweep, trials, roles, sweep.experiment.metrics[name], missing_means).section()


def _rates(sweep: Sweep, trials: pd.DataFrame, roles: PlotLayout, missing_means: str) -> Iterator[Section]:
    for position, (name, measure) in enumerate(sweep.experiment.metrics.items()):
        if name in roles.measures:
            yield Curves(sweep, trials, roles, measure, missing_means).section(None if position else proven_rate)


def _transition(sweep: Sweep, trials: pd.DataFrame, roles: PlotLayout, missing_means: str) -> Iterator[Section]:
    if roles.variables() or roles.measures != tuple(sweep.experiment.metrics)[:1]:
        yield from _curves(sweep, trials, roles, missing_means)
    yield from transition_sections(sweep, trials, roles, missing_means)


_STYLES: dict[str, Callable[..., Iterator[Section]]] = {"curves": _curves, "rates": _rates, "transition": _transition}


def subject(sweep: Sweep) -> str:
    """The model's name, if there is one model, and otherwise the experiment's."""
    models = sweep.values("model") if "model" in sweep.cells else []
    return (
        str(models[0])
        if len(models) == 1 and models[0] != sweep.experiment.name
        else sweep.experiment.name.capitalize()
    )


def description(sweep: Sweep, trials: pd.DataFrame, roles: PlotLayout) -> list[str]:
    """Sentences on all that the axes, the legend and the panels' titles do not say."""
    typed = {text.partition("=")[0].lstrip("+") for case in sweep.cases.values() for text in case.overrides}
    named = [key for key in sweep.keys if key in _ALWAYS_NAMED or (key in typed and key != "model")]
    fixed = [f"{key}={shown(sweep.values(key)[0])}" for key in named if len(sweep.values(key)) == 1]
    sentences = [", ".join(fixed), *sweep.side_effects(roles.variables())]
    if {"n_samples", "n_terms", "tolerance", "converged"} <= set(trials):
        hopeless = (trials["n_samples"] > trials["n_terms"]) & (trials["tolerance"] == 0) & ~trials["converged"]
        if hopeless.any():
            sentences.append("With more samples than terms and epsilon=0, no exact fit exists")
    if sweep.is_random:
        keys = [key for key in roles.variables() if key in sweep.cells]
        cells = sweep.health(trials).assign(all=0)
        counts = sorted(set(cells.groupby(keys or "all")["done"].sum()) - {0})
        count = f"{counts[0]} to {counts[-1]}" if len(counts) > 1 else str(counts[0])
        centre = "Medians" if sweep.experiment.metrics[roles.measures[0]].log else "Means"
        seeds = len(sweep.values(POOLED)) if POOLED in sweep.cells and POOLED not in keys else 1
        pooled = f" from {seeds} seeds" if seeds > 1 else ""
        trials_text = "1 trial" if count == "1" else f"{count} trials"
        sentences.append(f"{centre} of {trials_text}{pooled}, with {CONFIDENCE:.0%} bootstrap intervals")
    return [textwrap.shorten(sentence, _MAX_NOTE) for sentence in sentences if sentence]


def draw(
    sweep: Sweep, trials: pd.DataFrame, roles: PlotLayout, missing_means: str, stem: Path, formats: tuple[str, ...]
) -> None:
    style = choice("experiment.plot.style", sweep.experiment.plot.style, _STYLES)
    sections = list(style(sweep, trials, roles, missing_means))
    width = max(
        WIDTH if len(sections) > 1 or roles.variables() else _LEAST_WIDTH, *(section.width for section in sections)
    )
    sentences = description(sweep, trials, roles)
    if omitted := max(section.omitted for section in sections):
        sentences.append(f"{omitted:,} further panels are not drawn")
    lines = [line for sentence in sentences for line in textwrap.wrap(sentence, int(_CHARACTERS_PER_INCH * width))]
    heights = [0.3 + 0.15 * len(lines), *(section.height for section in sections)]
    with drawing(stem, formats) as figure:
        heading, *parts = figure.subfigures(len(heights), 1, height_ratios=heights, squeeze=False).flat
        heading.text(0.5, 0.95, plain(subject(sweep)), ha="center", va="top", fontsize=10.5)
        heading.text(0.5, 0.0, plain("\n".join(lines)), ha="center", va="bottom", color="#333333", fontsize=8)
        for section, part in zip(sections, parts, strict=True):
            section.draw(part)
        colour = roles.colour or next((key for key in roles.variables() if key in sweep.cells), None)
        title = plain(colour) if colour and (roles.colour or len(sections) > len(roles.measures)) else None
        legend_rows = panels.shared_legend(
            figure,
            int(width / 1.2),
            title,
            [look.label for look in looks_for(sweep, colour if title else None).values()],
        )
        figure.set_size_inches(width, sum(heights) + 0.2 * legend_rows)
