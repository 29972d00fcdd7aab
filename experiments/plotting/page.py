"""A result folder's figures and its HTML page. The page embeds everything, and its template escapes every value."""

import base64
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd
from matplotlib.figure import Figure

from ..analysis.formatting import count_unconverged, format_result
from ..config.study import Case
from ..storage.files import csv_text, read_csv, write_csv
from ..storage.folder import ResultFolder
from ..storage.setting_columns import settings_table
from ..storage.stamps import Stamps
from ..storage.tables import swept_keys
from .drawn_numbers import drawn_numbers
from .drawn_values import drawn_values, values_path
from .options import FigureOptions
from .style import save_figure

_ROWS_SHOWN = 60


@dataclass(frozen=True)
class ReportFigure:
    """A figure's file, and what the page says about it."""

    title: str
    path: Path
    caption: str
    data: pd.DataFrame | None  # None stands for the numbers that it draws, which then get a file.
    command: str
    build: Callable[[FigureOptions], Figure]
    inputs: Callable[[], Any]  # All that it is made from, beside its options.
    study: str | None = None  # Of a paper's figure that has only one.
    options: FigureOptions = field(default_factory=FigureOptions)


def figure_columns(cases: Sequence[Case], summary: pd.DataFrame) -> list[str]:
    """The columns of a summary that the page shows: its results, and only the settings that name its rows."""
    settings = settings_table(cases).columns
    naming = ["label", "distribution", "dimension", "method", *swept_keys(cases), "degree"]
    columns = dict.fromkeys([*naming, *(name for name in summary if name not in settings)])
    return [name for name in columns if name in summary]


def figure_table(rows: pd.DataFrame, columns: Sequence[str]) -> pd.DataFrame:
    """Those of the columns that are not empty in these rows."""
    return rows[list(columns)].dropna(axis="columns", how="all")


def save_figures(results: ResultFolder, figures: Sequence[ReportFigure]) -> None:
    """Draw those that are not current, and write their files."""
    stamps = Stamps(results.path)
    for figure in figures:
        tables = {values_path(figure.path): drawn_values}
        if figure.data is None:
            tables[figure.path.with_suffix(".csv")] = drawn_numbers
        files = [*tables, figure.path, figure.path.with_suffix(".pdf")]
        inputs = figure.inputs() if figure.options.is_default else [figure.inputs(), repr(figure.options)]
        if not stamps.are_current(files, inputs):
            drawn = figure.build(figure.options)
            for path, tabulate in tables.items():
                write_csv(path, tabulate(drawn))
            save_figure(drawn, figure.path.with_suffix(""))
            stamps.record(files, inputs)


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _numbers(figure: ReportFigure) -> pd.DataFrame:
    """A picture that an earlier release drew has no file of them."""
    path = figure.path.with_suffix(".csv")
    return read_csv(path) if path.exists() else pd.DataFrame()


def _embedded(figure: ReportFigure) -> dict[str, Any]:
    data = _numbers(figure) if figure.data is None else figure.data
    return vars(figure) | {
        "image": _data_url("image/png", figure.path.read_bytes()),
        "csv": _data_url("text/csv", csv_text(data).encode()),
        "data": data,
        "head": data.head(_ROWS_SHOWN),
    }


def _experiments(folders: Mapping[str, ResultFolder]) -> Iterator[tuple[str, ResultFolder, str]]:
    """Each experiment's heading, folder and name."""
    for study, folder in folders.items():
        for name in folder.experiments():
            yield f"{study}: {name}" if study else name, folder, name


def _settings_table(folders: Mapping[str, ResultFolder]) -> pd.DataFrame:
    """For each experiment, the values that each setting takes."""
    columns = {}
    for heading, results, experiment in _experiments(folders):
        table = settings_table(results.cases(experiment)).drop(columns="case")
        columns[heading] = {key: ", ".join(map(format_result, table[key].dropna().unique())) for key in table}
    return pd.DataFrame(columns).rename_axis("Setting").reset_index()


def _status_table(folders: Mapping[str, ResultFolder]) -> pd.DataFrame:
    rows = []
    for heading, results, experiment in _experiments(folders):
        summary = results.table(experiment, "summary")
        is_finished = results.provenance(experiment)["tables_current"]
        has_failures = (results.path / experiment / "failures.json").exists()
        row = {
            "Experiment": heading,
            "State": "complete" if is_finished and not has_failures else "partial",
            "Cases with results": summary["case"].nunique() if len(summary) else 0,
        }
        if "unconverged" in summary:
            row["Unconverged solves"] = "{:,} of {:,}".format(*count_unconverged(summary))
        if "audited" in summary:
            row["Audited cells that disagreed"] = f"{summary['disagreed'].sum():,} of {summary['audited'].sum():,}"
        rows.append(row)
    return pd.DataFrame(rows)


def _run_tables(results: ResultFolder) -> list[pd.DataFrame]:
    """Each command that wrote here. It is recorded with every experiment it touched, and shown once."""
    runs: dict[tuple[str, str], dict[str, Any]] = {}
    for folder in (results, *results.subfolders()):
        for experiment in folder.experiments():
            runs |= {(run["date"], run["command"]): run for run in folder.provenance(experiment)["runs"]}
    tables = []
    for _, run in sorted(runs.items()):
        libraries = ", ".join(f"{name} {version}" for name, version in run.get("libraries", {}).items())
        items = [(item, str(value)) for item, value in (run | {"libraries": libraries}).items()]
        tables.append(pd.DataFrame(items, columns=["Item", "Value"]))
    return tables


def render_page(template: str, folders: Mapping[str, ResultFolder], **values: Any) -> str:
    """Fill a template that extends base.html, and is named by its path in this package, as plotting/page.html is.

    `folders` has the result folder under "", and those of its studies. While studies are `running`, it is empty.
    """
    loader = jinja2.PackageLoader("csa_experiments", ".")
    environment = jinja2.Environment(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    if folders:
        values |= {"running": [], "settings": _settings_table(folders), "status": _status_table(folders)}
        values |= {"runs": _run_tables(folders[""]), "format_version": folders[""].manifest()["format_version"]}
    return environment.get_template(template).render(format_value=format_result, embedded=_embedded, **values)
