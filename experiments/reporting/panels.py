"""One panel of a study's results, for a figure that is made of several studies or belongs to the caller."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import pandas as pd

from csa.validation import check_choice

from ..analysis.palette import default_styles
from ..analysis.sweep import Sweep
from ..config.overrides import SYNONYMS
from ..config.schema import AXES_KEYS, unknown_key
from ..config.study import Case
from ..storage.folder import ResultFolder

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

__all__ = [
    "PANEL_KEYS",
    "add_panel_legend",
    "apply_axes_keys",
    "default_styles",
    "draw_panel",
    "drawn_numbers",
    "validate_panel",
    "validate_styles",
]

_SYNONYMS = {old.removeprefix("figure."): new.removeprefix("figure.") for old, new in SYNONYMS.items()}
_TEXT_KEYS = ("title", "xlabel", "ylabel")
PANEL_KEYS = ("x", "y", "colour", "parts", "where", "colours", "styles", *_TEXT_KEYS, *AXES_KEYS, *_SYNONYMS)


def _own_keys(keys: Mapping[str, Any]) -> dict[str, Any]:
    for key in keys:
        if key not in PANEL_KEYS:
            raise unknown_key(str(key), PANEL_KEYS)
    own = {_SYNONYMS.get(key, key): list(value) if isinstance(value, tuple) else value for key, value in keys.items()}
    if not isinstance(own.get("where") or {}, Mapping):
        raise ValueError(f"where takes keys with their values, such as {{n_samples: 30}}, not {own['where']!r}")
    return own | {"where": dict(own.get("where") or {})}


def _take_experiment(where: dict[str, Any], names: Sequence[str]) -> str:
    """Remove it from `where`."""
    if not names:
        raise ValueError("the study has no cases to draw")
    if len(names) > 1 and "experiment" not in where:
        raise ValueError(f"the study has the experiments {', '.join(names)}; add where: {{experiment: {names[0]}}}")
    name = where.pop("experiment", names[0])
    name = name[0] if isinstance(name, list) and len(name) == 1 else name
    check_choice("where.experiment", str(name), names)
    return str(name)


def _with_defaults(own: Mapping[str, Any], figure: Mapping[str, Any]) -> dict[str, Any]:
    """The study's `figure` fills in, except where it speaks of an axis or a key that the panel uses otherwise."""
    defaults = {key: value for key, value in figure.items() if key in PANEL_KEYS and value is not None}
    for key in "y", "parts":
        if isinstance(defaults.get(key), list):
            defaults[key] = next(iter(defaults[key]), None)
    changed = {key for key in ("x", "y", "parts") if own.get(key) not in (None, defaults.get(key))}
    dropped = {role for role in ("x", "colour") if defaults.get(role) in (own.get("x"), own.get("colour"))}
    if changed:
        dropped.add("parts")
    if "parts" in changed and own["parts"] not in ("metrics", ["metrics"]):
        changed |= {"x", "y"}
        dropped |= {"x", "y"}
    dropped |= {axis + ending for axis in changed for ending in ("label", "lim", "scale")}
    return {key: value for key, value in defaults.items() if key not in dropped} | dict(own)


def validate_panel(cases: Sequence[Case], keys: Mapping[str, Any], figure: Mapping[str, Any] | None = None) -> None:
    """Before any trial, refuse what `draw_panel` would. `figure` is the study's own."""
    from ..plotting.options import figure_options
    from ..plotting.panel import panel_layout

    own = _own_keys(keys)
    name = _take_experiment(own["where"], list(dict.fromkeys(case.experiment.name for case in cases)))
    own = _with_defaults(own, figure or {})
    figure_options(own, [])
    panel_layout(Sweep([case for case in cases if case.experiment.name == name]), own)


def draw_panel(axes: "Axes", folder: ResultFolder, keys: Mapping[str, Any]) -> None:
    """Draw one panel with these of `PANEL_KEYS`. Its artists are labelled, and the legend is left to the caller."""
    from ..plotting import panel
    from ..plotting.options import figure_options
    from ..plotting.sweep_plot import SweepPlotData

    own = _own_keys(keys)
    name = _take_experiment(own["where"], folder.experiments())
    own = _with_defaults(own, folder.case_list(name).view.get("figure", {}))
    options = figure_options(own, [])
    sweep, trials = Sweep(folder.cases(name)), folder.table(name, "trials")
    layout = panel.panel_layout(sweep, own, trials)
    reason = "failed" if folder.provenance(name)["tables_current"] else "have not run"
    panel.draw(axes, sweep, SweepPlotData(layout.sweep.own_trials(trials), layout, reason), options)


def add_panel_legend(axes: "Axes") -> None:
    """For a panel that stands alone. A map gets its colour bar too."""
    from matplotlib.collections import QuadMesh

    from ..plotting.transitions import SUCCESS_LABEL

    maps = [each for each in axes.collections if isinstance(each, QuadMesh)]
    if maps:
        axes.figure.colorbar(maps[-1], ax=axes, label=SUCCESS_LABEL)
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="lower right" if maps else None)


def apply_axes_keys(axes: "Axes", keys: Mapping[str, Any]) -> None:
    """Give a panel the limits, scales, title and labels among these keys."""
    from ..plotting.options import figure_options
    from ..plotting.panel import label_panel

    label_panel(axes, figure_options({key: keys[key] for key in (*_TEXT_KEYS, *AXES_KEYS) if key in keys}, []))


def validate_styles(styles: Any) -> None:
    """Refuse a `figure.styles` that matplotlib could not draw."""
    from ..plotting.options import curve_styles

    curve_styles(styles)


def drawn_numbers(figure: "Figure") -> pd.DataFrame:
    """The `panel`, `curve`, `x`, `y`, `low` and `high` of each point. A map's cell has its value under the last two."""
    from ..plotting import drawn_numbers

    return drawn_numbers.drawn_numbers(figure)
