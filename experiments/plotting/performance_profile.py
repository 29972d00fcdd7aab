"""A ranking's performance profile: for each rival, the share of cells in which it comes within a factor of the best.

References:
    Dolan and Moré, "Benchmarking optimization software with performance profiles", Mathematical Programming 91 (2002).
"""

import math

import numpy as np
from matplotlib import ticker
from matplotlib.axes import Axes

from csa.validation import Array

from ..analysis.rankings import Ranking
from ..analysis.sweep import Sweep
from .curves import LOG_SPAN, is_runaway
from .grid import Block, GridFigure, build_grid
from .options import FigureOptions
from .style import Colours, Series, draw_note, line_styles, with_variants
from .text import typeset

_WIDTH = 5.6  # Inches.
# Beyond this factor the axis goes only as far as this share of all gaps, lest a few huge ones squeeze the rest.
_FAR, _SHARE_SHOWN = 100.0, 0.75
_LARGEST = 1e250  # With its margin, this is still a float.
_MAX_MARKERS = 8  # On one curve.
_MARGIN = 0.08  # The share of the axis that lies to the right of the largest gap.


def _axis_ends(gaps: Array, scale: str) -> tuple[float, float]:
    if scale != "ratio":
        return 0.0, gaps.max() * (1 + _MARGIN) or 1.0
    largest = min(gaps.max(), max(_FAR, np.quantile(gaps, _SHARE_SHOWN)), _LARGEST)
    return 1.0, max(largest ** (1 + _MARGIN), 1 + _MARGIN)


def _draw(axes: Axes, ranking: Ranking, series: Series) -> None:
    gaps = ranking.gaps
    finite = np.concatenate([own[np.isfinite(own)] for own in gaps.values()])
    ordinary = finite[~is_runaway(finite)]
    left, right = _axis_ends(ordinary, ranking.scale)
    end = max(right, _axis_ends(finite, ranking.scale)[1])  # Of the curves. It is off the axis if a rival ran away.

    beyond = []
    styles = {tuple(where.values()): line_style for where, line_style in series}
    for rival in gaps:
        line_style = styles[rival]
        corners = np.unique([left, *gaps[rival][gaps[rival] < end], end])
        shares = [np.mean(gaps[rival] <= corner) for corner in corners]
        marked = slice(0, -1, math.ceil(len(corners) / _MAX_MARKERS))
        axes.step(corners, shares, where="post", markevery=marked, clip_on=bool(end > right), **line_style.keywords())
        if (farthest := gaps[rival][np.isfinite(gaps[rival])].max(initial=0)) > ordinary.max():
            beyond.append(f"{line_style.label} reaches {farthest:.0e}")
    if beyond:
        draw_note(axes, 0.98, 0.07 + 0.06 * len(beyond), "\n".join(beyond), ha="right")
    if ranking.scale == "ratio" and right > LOG_SPAN:
        axes.set_xscale("log")
        if right < 2 * _FAR:
            axes.xaxis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
            axes.xaxis.set_major_formatter("{x:g}")
            axes.xaxis.set_minor_locator(ticker.NullLocator())
    relation = "factor" if ranking.scale == "ratio" else "distance"
    further = f" (the largest is {ordinary.max():.3g})" if ordinary.max() > right else ""
    axes.set_xlabel(f"{typeset(ranking.metric.label)}: {relation} from the best rival{further}")
    axes.set(ylabel=f"Share of cells, out of {len(ranking.cells):,}", xlim=(left, right), ylim=(-0.03, 1.03))
    axes.grid(True)


def build_profile(sweep: Sweep, ranking: Ranking, options: FigureOptions) -> GridFigure:
    """The figure. The study's own title and axis labels belong to its main plot, and are not used here."""
    first, *others = ranking.keys
    series = with_variants(line_styles(sweep, first, options, Colours(options)), sweep, others)
    block = Block([[ranking]], lambda panels: _draw(next(iter(panels)), ranking, series), _WIDTH)
    return build_grid([block], options, "Performance profile; higher is better" if options.title is None else "")
