"""A ranking's performance profile: for each rival, the share of cells in which it comes within a factor of the best.

References:
    Dolan and Moré, "Benchmarking optimization software with performance profiles", Mathematical Programming 91 (2002).
"""

import math
from dataclasses import replace

import numpy as np
from matplotlib import ticker
from matplotlib.figure import Figure

from csa.validation import Array

from ..analysis.rankings import Ranking, Rival
from ..analysis.sweep import Sweep
from . import style
from .curves import LOG_SPAN, is_runaway
from .options import FigureOptions
from .style import LineStyle
from .text import escape_mathtext, scaled, typeset, value_label

TITLE = "Performance profile"
_WIDTH = 5.6  # Inches.
_ASPECT = 0.6
# Beyond this factor the axis goes only as far as this share of all gaps, lest a few huge ones squeeze the rest.
_FAR, _SHARE_SHOWN = 100.0, 0.75
_LARGEST = 1e250  # With its margin, this is still a float.
_MAX_MARKERS = 8  # On one curve.
_MARGIN = 0.08  # The share of the axis that lies to the right of the largest gap.


def caption(ranking: Ranking) -> str:
    """What the figure shows."""
    gap = "factor" if ranking.scale == "ratio" else "distance"
    return (
        f"For each rival, the share of cells in which its {ranking.metric.column} is within a given {gap} of the best "
        "rival's; higher is better. The left end is how often it wins. A cell without a result is never within reach."
    )


def _rival_styles(sweep: Sweep, ranking: Ranking, options: FigureOptions) -> dict[Rival, LineStyle]:
    """Those of the sweep's plot, if one key names the rivals. Else the first key's, dashed by the others."""
    first, *others = ranking.keys
    styles = style.line_styles(sweep, first, options)
    variants = list(dict.fromkeys(rival[1:] for rival in ranking.scores))
    found = {}
    for rival in ranking.scores:
        own = styles[rival[0]]
        if others:
            names = [value_label(sweep, key, value) for key, value in zip(ranking.keys, rival, strict=True)]
            own = replace(style.variant_of(own, variants.index(rival[1:])), label=", ".join(names))
        found[rival] = own
    return found


def _axis_ends(gaps: Array, scale: str) -> tuple[float, float]:
    if scale != "ratio":
        return 0.0, gaps.max() * (1 + _MARGIN) or 1.0
    largest = min(gaps.max(), max(_FAR, np.quantile(gaps, _SHARE_SHOWN)), _LARGEST)
    return 1.0, max(largest ** (1 + _MARGIN), 1 + _MARGIN)


def build_profile(sweep: Sweep, ranking: Ranking, options: FigureOptions) -> Figure:
    """The figure. The study's own title and axis labels belong to its main plot, and are not used here."""
    gaps = ranking.gaps_to_best()
    finite = np.concatenate([own[np.isfinite(own)] for own in gaps.values()])
    ordinary = finite[~is_runaway(finite)]
    left, right = _axis_ends(ordinary, ranking.scale)
    end = max(right, _axis_ends(finite, ranking.scale)[1])  # Of the curves. It is off the axis if a rival ran away.

    with style.new_figure(_WIDTH, _WIDTH, options.rc_params) as figure:
        width = options.width or scaled(_WIDTH)
        height = style.row_height(width, 1, _ASPECT)
        figure.set_size_inches(width, height)
        axes = figure.subplots()
        beyond = []
        for rival, line_style in _rival_styles(sweep, ranking, options).items():
            corners = np.unique([left, *gaps[rival][gaps[rival] < end], end])
            shares = [np.mean(gaps[rival] <= corner) for corner in corners]
            marked = slice(0, -1, math.ceil(len(corners) / _MAX_MARKERS))
            axes.step(
                corners, shares, where="post", markevery=marked, clip_on=bool(end > right), **line_style.keywords()
            )
            if (farthest := gaps[rival][np.isfinite(gaps[rival])].max(initial=0)) > ordinary.max():
                beyond.append(f"{line_style.label} reaches {farthest:.0e}")
        if beyond:
            style.draw_note(axes, 0.98, 0.07 + 0.06 * len(beyond), "\n".join(beyond), ha="right")
        if ranking.scale == "ratio" and right > LOG_SPAN:
            axes.set_xscale("log")
            if right < 2 * _FAR:
                axes.xaxis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
                axes.xaxis.set_major_formatter("{x:g}")
                axes.xaxis.set_minor_locator(ticker.NullLocator())
        relation = "factor" if ranking.scale == "ratio" else "distance"
        axes.set_xlabel(f"{typeset(ranking.metric.label)}: {relation} from the best rival")
        axes.set(ylabel=f"Share of cells, out of {len(ranking.cells):,}", xlim=(left, right), ylim=(-0.03, 1.03))
        axes.grid(True)
        if options.title is None:
            axes.set_title(escape_mathtext(f"{TITLE}; higher is better"))
        figure.set_figheight(height + style.add_legend(figure, style.legend_entries(figure), options))
        style.finish_layout(figure, options)
    return figure
