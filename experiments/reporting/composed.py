"""One entry of a paper's `figures`: rows of panels from any of its studies."""

import inspect
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from csa.plugins import plugin_name

from ..analysis.formatting import raised
from ..analysis.labels import METHOD_NAMES
from ..analysis.sweep import Sweep
from ..config.overrides import SYNONYMS
from ..config.paper_file import check_study
from ..config.schema import AXES_KEYS, FIGURE_DEFAULTS, LAYOUT_KEYS, unknown_key
from ..config.study import Study
from ..storage.folder import ResultFolder
from ..trials.plugins import locate
from .panels import PANEL_KEYS, apply_axes_keys, draw_panel, validate_panel

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from ..plotting.options import FigureOptions
    from ..results import Results

_MAX_PANELS = 100
# An entry's other keys are defaults for its panels.
_FIGURE_KEYS = ("caption", "heading", "panels", "sharey", "width", "height", "style", "title", "colours")
_LOOK_KEYS = (*AXES_KEYS, "title", "xlabel", "ylabel")  # They work for any panel.
_SQUARE_PARTS = ("boundaries", "maps")


def _respelled(keys: Mapping[str, Any]) -> dict[str, Any]:
    return {SYNONYMS.get(f"figure.{key}", str(key)).removeprefix("figure."): value for key, value in keys.items()}


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple)


@contextmanager
def _naming_place(row: int, column: int) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise ValueError(f"row {row + 1}, panel {column + 1}: {error}") from None


def _with_defaults(panel: Any, entry: Mapping[str, Any]) -> dict[str, Any]:
    """A panel with its own `_target_` gets only the study and the keys of its axes. A `where` adds to the figure's."""
    if callable(panel):
        panel = {"_target_": panel}
    if not isinstance(panel, Mapping):
        raise ValueError(f"a panel is a mapping, such as {{x: n_samples, y: error}}, not {panel!r}")
    defaults = {key: value for key, value in _respelled(entry).items() if key not in _FIGURE_KEYS}
    if "_target_" in panel:
        defaults = {key: value for key, value in defaults.items() if key in ("study", *_LOOK_KEYS)}
        keys = {"study": ""} | defaults | dict(panel)
    else:
        keys = {"study": ""} | defaults | _respelled(panel)
    if isinstance(defaults.get("where"), Mapping) and isinstance(keys["where"], Mapping):
        keys["where"] = {**defaults["where"], **keys["where"]}
    if not isinstance(keys["study"], str):
        raise ValueError(f"study takes the name of one study, not {keys['study']!r}")
    return keys


def _rows_of(entry: Any) -> list[list[dict[str, Any]]]:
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
    filled: list[list[dict[str, Any]]] = [[] for _ in rows]
    for down, row in enumerate(rows):
        if not row:
            raise ValueError(f"row {down + 1} has no panels")
        for across, panel in enumerate(row):
            with _naming_place(down, across):
                filled[down].append(_with_defaults(panel, entry))
    return filled


def panels_of(entry: Any) -> list[dict[str, Any]]:
    """A figure's panels, row after row, with the figure's defaults. Each has a `study`, which may be ""."""
    return [panel for row in _rows_of(entry) for panel in row]


def _function_of(panel: Mapping[str, Any]) -> Callable[..., Any]:
    """A panel's `_target_`, with its other keys. All that it lacks is the axes and the results."""
    target = panel["_target_"]
    function = locate(target) if isinstance(target, str) else target
    if not callable(function):
        raise ValueError(f"_target_ must name a function (ax, results), and {target!r} is none")
    keys = {key: value for key, value in panel.items() if key not in ("_target_", "study", *_LOOK_KEYS)}
    signature = inspect.signature(function)
    try:
        signature.bind("ax", "results", **keys)
    except TypeError as error:
        known = [*list(signature.parameters)[2:], "study", *_LOOK_KEYS]
        takes_any = any(each.kind is each.VAR_KEYWORD for each in signature.parameters.values())
        if not takes_any and (unknown := [key for key in keys if key not in known]):
            raise ValueError(f"{plugin_name(function)}: {unknown_key(str(unknown[0]), known)}") from None
        call = ", ".join(["ax", "results", *(f"{key}=..." for key in keys)])
        raise ValueError(f"{plugin_name(function)} cannot be called with ({call}): {error}") from None
    return partial(function, **keys)


def _axes_keys(panel: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in panel.items() if key in _LOOK_KEYS}


def _plot_keys(panel: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in panel.items() if key != "study"}


def validate_figure(entry: Any, studies: Mapping[str, Study], style_folders: Sequence[Path]) -> None:
    """Raise a ValueError for any fault of a figure that can be known before a trial has run."""
    from ..plotting.options import figure_options

    known = list(dict.fromkeys([*_FIGURE_KEYS, "study", "_target_", *PANEL_KEYS]))
    if isinstance(entry, Mapping) and "_target_" not in entry:
        for key in _respelled(entry):
            if key not in known:
                raise unknown_key(key, known)
    rows = _rows_of(entry)
    for key in "caption", "heading":
        if _is_list(entry.get(key)) or isinstance(entry.get(key), Mapping):
            raise ValueError(f"{key} takes text, not {entry[key]!r}; put it in quotes")
    if not isinstance(entry.get("sharey", False), bool):
        raise ValueError(f"sharey is true or false, not {entry['sharey']!r}")
    figure_options(_respelled(entry), style_folders)
    for down, row in enumerate(rows):
        for across, panel in enumerate(row):
            with _naming_place(down, across):
                check_study(panel["study"], studies)
                if "_target_" not in panel:
                    study = studies[panel["study"]]
                    validate_panel(study.cases, _plot_keys(panel), study.config["figure"])
                    continue
                _function_of(panel)
                figure_options(_axes_keys(panel), [])


def _call(function: Callable[..., Any], axes: "Axes", results: "Results") -> None:
    """Call a user's panel. Its error names the innermost line of its own file."""
    from ..plotting.text import typeset_labels

    try:
        function(axes, results)
    except (Exception, SystemExit) as error:
        raise ValueError(f"{plugin_name(function)} {raised(error)}") from None
    if axes.axison and not (axes.has_data() or axes.texts or axes.tables or axes.child_axes):
        warnings.warn(f"{plugin_name(function)} drew nothing; it must draw on the axes that it is given", stacklevel=1)
    typeset_labels(axes)


def _draw_in_figures_colours(
    axes: "Axes", folder: ResultFolder, keys: dict[str, Any], options: "FigureOptions"
) -> list[str]:
    """Draw a panel with the `colours` of the whole figure, and return the names that its curves may have.

    A list of colours goes to the labels of all the figure's studies in turn, so that each label has one colour.
    """
    from ..plotting.style import LineStyle, recoloured

    sweeps = [Sweep(folder.cases(name)) for name in folder.experiments()]
    labels = [label for sweep in sweeps if "label" in sweep.keys for label in sweep.given_labels.values()]
    if options.palette and (not labels or keys.get("colour") not in (None, "label")):
        keys = keys | {"colours": list(options.palette)}
    elif options.palette and keys["colours"] is not None:  # A style's colours do not overrule those of the methods.
        keys = keys | {"colours": {label: recoloured(axes, LineStyle(label, "", "")).colour for label in labels}}
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "figure.colours names no curve")  # Another panel may have it.
        draw_panel(axes, folder, keys)
    return [
        name for each in sweeps for key in each.keys for value in each.values(key) for name in each.names(key, value)
    ]


def build_figure(
    entry: Mapping[str, Any],
    studies: Mapping[str, "Results"],
    overrides: Mapping[str, Any],
    style_folders: Sequence[Path],
) -> "Figure":
    """Draw a figure. `overrides` are print keys, such as {"width": 3.3}, and overrule those of the entry."""
    from ..plotting.grid import Panel, build_grid
    from ..plotting.options import figure_options
    from ..plotting.style import names_of_curves
    from ..results import folder_of

    rows = _rows_of(entry)
    overrides = _respelled(overrides)
    for key, value in overrides.items():
        if key not in FIGURE_DEFAULTS:
            raise unknown_key(key, FIGURE_DEFAULTS, "figure.")
        if key in LAYOUT_KEYS and value is not None:
            raise ValueError(f"figure.{key} is for sweeps; a paper's layout is fixed by its `figures`")
    if overrides.get("title") is True:
        del overrides["title"]
    keys = _respelled(entry) | overrides
    options = figure_options(keys, style_folders)
    for_panels = {key: value for key, value in overrides.items() if key not in _FIGURE_KEYS and value is not None}
    names = list(METHOD_NAMES.values())  # All that `colours` may name.

    def draw(down: int, across: int, axes: "Axes") -> None:
        panel = rows[down][across]
        with _naming_place(down, across):
            check_study(panel["study"], studies)
            results = studies[panel["study"]]
            if "_target_" in panel:
                _call(_function_of(panel), axes, results)
                apply_axes_keys(axes, _axes_keys(panel | for_panels))
            elif (options.palette or options.named_colours) and ("colours" not in panel or overrides.get("colours")):
                own = _plot_keys(panel | for_panels) | {"colours": keys.get("colours")}
                names.extend(_draw_in_figures_colours(axes, folder_of(results), own, options))
            else:
                draw_panel(axes, folder_of(results), _plot_keys(panel | for_panels))

    grid: list[list[Panel]] = [[] for _ in rows]
    for down, row in enumerate(rows):
        for across in range(len(row)):
            first = grid[down][0] if across and entry.get("sharey") else None
            grid[down].append(Panel(partial(draw, down, across), shares_y_with=first))
    are_square = all(panel.get("parts") in _SQUARE_PARTS for row in rows for panel in row)
    figure = build_grid(grid, options, are_square=are_square)
    options.warn_of_unused_colours([*names_of_curves(figure), *names])
    return figure
