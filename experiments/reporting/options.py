"""A report's options: the `figure`, `reference` and `target_error` that say how results are shown."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..analysis.comparisons import reference_of
from ..analysis.runs_to_target import validate_target
from ..analysis.sweep import Sweep
from ..config.overrides import Axis, apply, parse
from ..config.schema import FIGURE_DEFAULTS, LAYOUT_KEYS, REPORT_KEYS
from ..config.study import Study, by_experiment
from ..storage.digests import file_digest
from ..storage.files import write_text
from ..trials.plugins import as_list
from ..trials.settings import pick

_STYLES = "styles"  # In a result folder.


def style_folders(output: Path, import_path: Sequence[str] = ()) -> list[Path]:
    """Where a style file is looked for. The last folder holds the copies that runs have left."""
    return [Path(), *map(Path, import_path), output / _STYLES]


def style_digests(style: Any, folders: Sequence[Path]) -> list[str]:
    """Of every file and every style in matplotlib's library that `figure.style` may stand for."""
    if not style:
        return []
    from ..plotting.options import named_style

    paths = [Path(os.path.expanduser(str(each))) for each in as_list(style)]
    files = {file_digest(folder / name) for folder in folders for path in paths for name in (path, path.name)}
    return [*sorted(files), *(repr(named_style(str(path))) for path in paths)]


def validate_figure_keys(figure: Mapping[str, Any], sweep: Sweep, trials: Any, folders: Sequence[Path]) -> None:
    """Refuse what drawing the sweep's plot would. Before a run there are no `trials`."""
    if figure.items() <= FIGURE_DEFAULTS.items():
        return
    from ..plotting import layout, options

    options.figure_options(figure, folders)
    if any(figure.get(role) for role in LAYOUT_KEYS):
        layout.choose_layout(sweep, figure, trials)


def validate_report_options(study: Study) -> None:
    """Before a run, refuse a faulty `figure`, and a layout or a `reference` that the study's cases do not have."""
    figure, reference, target_error = (study.config[key] for key in REPORT_KEYS)
    groups = by_experiment(study.cases).values()
    if not study.config["plot"]:  # The layout still decides what is compared.
        figure = FIGURE_DEFAULTS | pick(figure, LAYOUT_KEYS)
    for cases in groups:
        validate_figure_keys(figure, Sweep(cases), None, style_folders(study.output, study.execution.import_path))
        if reference:
            reference_of(Sweep(cases), reference)
    if target_error is not None:
        validate_target(target_error, [Sweep(cases[:1]) for cases in groups])


def keep_style_files(study: Study) -> None:
    """Copy the study's style files to its result folder, so that it can be redrawn from anywhere."""
    if study.config["plot"] and study.config["figure"].get("style"):
        from ..plotting.options import style_files

        folders = style_folders(study.output, study.execution.import_path)
        for path in style_files(study.config["figure"]["style"], folders):
            (study.output / _STYLES).mkdir(exist_ok=True)
            write_text(study.output / _STYLES / path.name, path.read_text("utf-8"))


def parse_report_overrides(texts: Sequence[str]) -> dict[str, Any]:
    """The `figure`, `reference`, `target_error` and `only_figure` that the overrides of `report` give."""
    overrides: dict[str, Any] = {"figure": {}, "reference": {}, "target_error": None, "only_figure": None}
    for text in texts:
        axis = parse(text, lambda group: [])
        if axis.root not in overrides or axis.swept:
            raise ValueError(
                "`report` takes one value for only_figure, target_error, figure.* and reference.* keys, and no others; "
                f"not {text}"
            )
        apply(overrides, Axis(axis.key, axis.values, "++"))
        if axis.root in ("figure", "reference") and not isinstance(overrides[axis.root], dict):
            raise ValueError(f"{axis.root} takes inner keys, as in figure.x=degree or reference.method=mc")
    return overrides
