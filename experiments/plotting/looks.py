"""A look for each value of the key that a sweep is coloured by. No two are alike."""

from typing import Any

import matplotlib
from matplotlib.colors import to_hex

from ..analysis.sweep import Sweep, shown
from .style import DASHES, MARKERS, METHODS, PALETTE, LineStyle, plain


def looks_for(sweep: Sweep, key: str | None) -> dict[Any, LineStyle]:
    if key is None:
        return {None: LineStyle("", PALETTE[0], MARKERS[0])}
    values = sweep.values(key)
    looks = {value: METHODS[value] for value in values if key == "method" and value in METHODS}
    others = [value for value in values if value not in looks]
    for position, value in enumerate(others):
        if sweep.is_numeric(key) and len(values) > 3:  # An ordered key gets ordered colours.
            colour = to_hex(matplotlib.colormaps["viridis"](0.9 * position / (len(values) - 1)))
        else:
            colour = PALETTE[position % len(PALETTE)]
        turn = position + len(METHODS) if looks.keys() & METHODS.keys() else position
        # Dashes let a curve show through one that it lies on. The palette's length shares no factor with the others.
        dashes = DASHES[(position + position // len(MARKERS)) % len(DASHES)]
        looks[value] = LineStyle(plain(shown(value)), colour, MARKERS[turn % len(MARKERS)], dashes)
    return {value: looks[value] for value in values}
