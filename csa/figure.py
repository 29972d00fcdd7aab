"""A matplotlib figure that can be shown, although pyplot does not keep it alive."""

import io
import warnings
from typing import Any, cast

from matplotlib.backend_bases import FigureCanvasBase
from matplotlib.figure import Figure

_FILE_BACKENDS = ("agg", "cairo", "pdf", "pgf", "ps", "svg", "template")


class ShowableFigure(Figure):
    def _repr_png_(self) -> bytes:
        """What a notebook displays. Its own support for figures starts only once pyplot has drawn one."""
        image = io.BytesIO()
        self.savefig(image, format="png")
        return image.getvalue()

    def show(self, warn: bool = True) -> None:
        """Show the figure as `pyplot.show` does: in a script, this returns when the window is closed."""
        from matplotlib import pyplot  # Only showing needs a backend.

        if (backend := pyplot.get_backend()).lower() in _FILE_BACKENDS:
            if warn:
                message = f"matplotlib's backend {backend} cannot open a window; use savefig, or set MPLBACKEND"
                warnings.warn(message, stacklevel=2)
            return
        manager = self.canvas.manager
        if manager is None or not pyplot.fignum_exists(manager.num):
            # Older versions of pyplot adopt no existing figure, but they call whatever stands in for its class.
            pyplot.figure(FigureClass=cast(Any, lambda *_, **__: self))
        try:
            pyplot.show()
        finally:
            if not pyplot.isinteractive():  # In a live session the window stays, and closing it frees the figure.
                pyplot.close(self)
                FigureCanvasBase(self)  # The window's canvas is gone, and savefig needs one.
