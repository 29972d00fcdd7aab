"""One entry of a paper's `figures`: rows of panels from any of its studies."""

import inspect
import warnings
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from csa.plugins import plugin_name

from ..analysis.formatting import raised
from ..analysis.labels import METHOD_NAMES
from ..config.overrides import respelled
from ..config.paper_file import check_study, naming
from ..config.schema import AXES_KEYS, LAYOUT_KEYS, check_keys
from ..config.study import Study
from ..storage.folder import ResultFolder
from ..trials.plugins import locate, without
from ..trials.settings import pick

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ..plotting.grid import GridFigure

_MAX_PANELS = 100
_COLUMN = 3.6  # Inches.
# An entry's other keys are defaults for its panels.
_FIGURE_KEYS = ("caption", "heading", "panels", "sharey", "width", "height", "style", "title", "colours")
_LOOK_KEYS = (*AXES_KEYS, "title", "xlabel", "ylabel")  # They work for any panel.
_SQUARE_PARTS = ("boundaries", "maps")


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple)


def _with_defaults(panel: Any, entry: Mapping[str, Any]) -> dict[str, Any]:
    """A panel with its own `_target_` gets only the study and the keys of its axes. A `where` adds to the figure's."""
    if callable(panel):
        panel = {"_target_": panel}
    if not isinstance(panel, Mapping):
        raise ValueError(f"a panel is a mapping, such as {{x: n_samples, y: error}}, not {panel!r}")
    defaults = without(respelled(entry), _FIGURE_KEYS)
    if "_target_" in panel:
        defaults = pick(defaults, ("study", *_LOOK_KEYS))
        keys = {"study": ""} | defaults | dict(panel)
    else:
        keys = {"study": ""} | defaults | respelled(panel)
    if isinstance(defaults.get("where"), Mapping) and isinstance(keys["where"], Mapping):
        keys["where"] = {**defaults["where"], **keys["where"]}
    if not isinstance(keys["study"], str):
        raise ValueError(f"study takes the name of one study, not {keys['study']!r}")
    return keys


def _rows_of(entry: Any) -> list[dict[str, dict[str, Any]]]:
    """In each row the panels, with the figure's defaults, under the names of their places."""
    if not isinstance(entry, Mapping):
        raise ValueError(f"a figure is a mapping with the key `panels`, not {entry!r}")
    rows: Any = entry.get("panels")
    if not _is_list(rows) or not rows:
        raise ValueError("a figure needs `panels`: a list of rows, each a list of panels such as {x: n_samples}")
    if not any(map(_is_list, rows)):
        rows = [rows]
    rows = [row if _is_list(row) else [row] for row in rows]
    if (count := sum(map(len, rows))) > _MAX_PANELS:
        raise ValueError(f"a figure has at most {_MAX_PANELS} panels, not {count:,}")
    filled: list[dict[str, dict[str, Any]]] = [{} for _ in rows]
    for down, row in enumerate(rows):
        if not row:
            raise ValueError(f"row {down + 1} has no panels")
        for across, panel in enumerate(row):
            with naming(place := f"row {down + 1}, panel {across + 1}"):
                filled[down][place] = _with_defaults(panel, entry)
    return filled


def panels_of(entry: Any) -> list[dict[str, Any]]:
    """A figure's panels, row after row, with the figure's defaults. Each has a `study`, which may be ""."""
    return [panel for row in _rows_of(entry) for panel in row.values()]


def studies_of(entry: Mapping[str, Any]) -> list[str]:
    """Those that a figure's panels draw on."""
    return list(dict.fromkeys(panel["study"] for panel in panels_of(entry)))


def _function_of(panel: Mapping[str, Any]) -> Callable[..., Any]:
    """A panel's `_target_`, with its other keys. All that it lacks is the axes and the results."""
    target = panel["_target_"]
    function = locate(target) if isinstance(target, str) else target
    if not callable(function):
        raise ValueError(f"_target_ must name a function (ax, results), and {target!r} is none")
    keys = without(panel, ("_target_", "study", *_LOOK_KEYS))
    try:
        inspect.signature(function).bind("ax", "results", **keys)
    except TypeError as error:
        call = ", ".join(["ax", "results", *(f"{key}=..." for key in keys)])
        raise ValueError(f"{plugin_name(function)} cannot be called with ({call}): {error}") from None
    return partial(function, **keys)


def validate_figure(entry: Any, studies: Mapping[str, Study], style_folders: Sequence[Path]) -> None:
    """Raise a ValueError for any fault of a figure that can be known before a trial has run."""
    from ..plotting.options import figure_options
    from ..plotting.panel import PANEL_KEYS, validate_panel

    panels = [each for row in _rows_of(entry) for each in row.items()]
    known = list(dict.fromkeys([*_FIGURE_KEYS, "study", "_target_", *PANEL_KEYS]))
    if "_target_" not in entry:
        check_keys(respelled(entry), known)
    for key in "caption", "heading":
        if _is_list(entry.get(key)) or isinstance(entry.get(key), Mapping):
            raise ValueError(f"{key} takes text, not {entry[key]!r}; put it in quotes")
    if not isinstance(entry.get("sharey", False), bool):
        raise ValueError(f"sharey is true or false, not {entry['sharey']!r}")
    figure_options(respelled(entry), style_folders)
    for place, panel in panels:
        with naming(place):
            check_study(panel["study"], studies)
            if "_target_" in panel:
                _function_of(panel)
                figure_options(pick(panel, _LOOK_KEYS), [])
            else:
                study = studies[panel["study"]]
                validate_panel(study.cases, without(panel, ["study"]), study.config["figure"])


def _call(function: Callable[..., Any], axes: "Axes", folder: ResultFolder) -> None:
    """Call a user's panel. Its error names the innermost line of its own file."""
    from ..plotting.text import typeset_labels
    from ..results import results_in

    try:
        function(axes, results_in(folder))
    except (Exception, SystemExit) as error:
        raise ValueError(f"{plugin_name(function)} {raised(error)}") from None
    if axes.axison and not (axes.has_data() or axes.texts or axes.tables or axes.child_axes):
        warnings.warn(f"{plugin_name(function)} drew nothing; it must draw on the axes that it is given", stacklevel=1)
    typeset_labels(axes)


def build_figure(
    entry: Mapping[str, Any],
    folders: Mapping[str, ResultFolder],
    overrides: Mapping[str, Any],
    style_folders: Sequence[Path],
) -> "GridFigure":
    """Draw a figure from its studies' folders. `overrides` are print keys, such as `width`, and overrule its own."""
    from ..plotting.curves import apply_options
    from ..plotting.grid import WIDTH, Block, build_grid
    from ..plotting.options import figure_options
    from ..plotting.panel import draw_panel
    from ..plotting.text import typeset

    for key in LAYOUT_KEYS:
        if overrides.get(key) is not None:
            raise ValueError(f"figure.{key} is for sweeps; a paper's layout is fixed by its `figures`")
    overrides = {key: value for key, value in overrides.items() if key != "title" or value is not True}
    options = figure_options(respelled(entry) | overrides, style_folders)
    for_panels = {key: value for key, value in overrides.items() if key not in _FIGURE_KEYS and value is not None}
    has_colours = options.palette or options.named_colours or options.style_cycle

    def draw(panels: dict[Any, tuple[str, dict[str, Any]]]) -> None:
        for axes, (place, panel) in panels.items():
            with naming(place):
                folder = folders[panel["study"]]
                if "_target_" in panel:
                    _call(_function_of(panel), axes, folder)
                    apply_options(axes, figure_options(pick(panel | for_panels, _LOOK_KEYS), []))
                else:
                    is_shared = has_colours and ("colours" not in panel or overrides.get("colours"))
                    colours = axes.figure.figure.colours if is_shared else None  # Above the subfigure.
                    draw_panel(axes, folder, without(panel | for_panels, ["study"]), colours)

    rows = [list(row.items()) for row in _rows_of(entry)]
    width = min(WIDTH, _COLUMN * max(map(len, rows)))
    are_square = all(panel.get("parts") in _SQUARE_PARTS for panel in panels_of(entry))
    block = Block(rows, draw, width, shares_y=bool(entry.get("sharey")), are_square=are_square)
    figure = build_grid([block], options, typeset(options.title or ""))
    figure.colours.warn_of_unused(list(METHOD_NAMES.values()))
    return figure
