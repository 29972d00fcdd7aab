"""Reading a matplotlib figure: its words, its curves, and whether its text fits."""

import itertools

from matplotlib.legend import Legend
from matplotlib.text import Text


def words(figure):
    return " ".join(" ".join(text.get_text() for text in figure.findobj(Text)).split())


def curves(axes):
    return {line.get_label(): line for line in axes.lines if len(line.get_xdata())}


def drawn_texts(figure):
    """Each text that rendering really draws, with its box in pixels."""
    found = {}
    draw = Text.draw

    def record(text, renderer):
        draw(text, renderer)
        if text.get_visible() and text.get_text().strip():
            found[text] = text.get_window_extent(renderer)

    Text.draw = record
    try:
        figure.canvas.draw()
    finally:
        Text.draw = draw
    return found


def layout_faults(figure, least_size=7):
    """A sentence for each text that is cut off, too small, or on top of another text or of another panel."""
    texts = {text: box.padded(-0.5) for text, box in drawn_texts(figure).items()}
    faults = []
    for text, box in texts.items():
        if not all(figure.bbox.contains(*corner) for corner in box.corners()):
            faults.append(f"{text.get_text()!r} is cut off")
        if text.get_fontsize() < least_size:
            faults.append(f"{text.get_text()!r} has only {text.get_fontsize()} points")
        if any(box.overlaps(axes.bbox) and text not in axes.texts for axes in figure.axes):
            faults.append(f"{text.get_text()!r} lies on a panel")
    for (first, box), (second, other) in itertools.combinations(texts.items(), 2):
        if box.overlaps(other):
            faults.append(f"{first.get_text()!r} overlaps {second.get_text()!r}")
    for legend in figure.findobj(Legend):
        if not all(figure.bbox.contains(*corner) for corner in legend.get_window_extent().padded(-1).corners()):
            faults.append("a legend is cut off")
    if min(axes.bbox.width for axes in figure.axes if axes.lines) < 0.75 * figure.dpi:
        faults.append("a panel is too narrow to read")
    return faults
