"""The colours, markers and dashes of curves, which a study needs before matplotlib is loaded.

The colours suit colour-blind readers.
"""

from collections.abc import Mapping

from .labels import METHOD_NAMES

METHOD_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7")  # After Okabe and Ito.
PALETTE = ("#332288", "#DDAA33", "#88CCEE", "#882255", "#999933", "#000000", "#888888")  # After Tol; for all else.
MARKERS = ("o", "s", "^", "D", "v", "P", "X", "*")
DASHES = ("-", "--", "-.", ":")


def default_styles(methods: Mapping[str, str | None]) -> dict[str, dict[str, str]]:
    """A style for each label, given the name of its sampler, if any. No two are alike.

    The first label of each built-in sampler gets that sampler's usual style.
    """
    first_labels = {name: label for label, name in reversed(list(methods.items()))}
    styles = {
        first_labels[name]: {"color": METHOD_COLOURS[position], "marker": MARKERS[position], "linestyle": "-"}
        for position, name in enumerate(METHOD_NAMES)
        if name in first_labels
    }
    first_marker = len(METHOD_NAMES) if styles else 0
    for position, label in enumerate([label for label in methods if label not in styles]):
        # Dashes let a curve show through one that it lies on. Of the first 16 curves, two that share a colour or a
        # marker never share their dashes.
        styles[label] = {
            "color": PALETTE[position % len(PALETTE)],
            "marker": MARKERS[(first_marker + position) % len(MARKERS)],
            "linestyle": DASHES[(position - position // len(MARKERS)) % len(DASHES)],
        }
    return {label: styles[label] for label in methods}
