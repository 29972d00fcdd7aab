"""A result folder's figures and its HTML page. The page embeds everything, and its template escapes every value."""

import base64
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jinja2
import pandas as pd

from ..analysis.formatting import count_unconverged, format_result
from ..storage.files import csv_text, read_csv, write_csv, write_text
from ..storage.folder import ResultFolder, figure_files
from ..storage.setting_columns import settings_table
from ..storage.stamps import Stamps

if TYPE_CHECKING:
    from ..plotting.grid import GridFigure

_ROWS_SHOWN = 60


@dataclass(frozen=True)
class ReportFigure:
    """A figure's files, and what the page says about it."""

    name: str  # Such as "diffusion", "diffusion/performance_profile", "figure_06" or "lars_2016/figure_06".
    path: Path  # Of its picture. Its other files lie beside that.
    title: str
    caption: Callable[[], str]
    command: str
    build: Callable[[], "GridFigure"]
    inputs: Callable[[], Any]  # All that it is made from.
    study: str | None = None  # Of a paper's figure that has only one.


def save_figures(results: ResultFolder, figures: Sequence[ReportFigure]) -> None:
    """Draw those that are not current, and write their files."""
    stamps = Stamps(results.path)
    for figure in figures:
        files, inputs = figure_files(figure.path), figure.inputs()
        if not stamps.are_current(files, inputs):
            from ..plotting.drawn_numbers import drawn_numbers, drawn_values
            from ..plotting.grid import save_figure

            drawn = figure.build()
            save_figure(drawn, figure.path.with_suffix(""))
            write_csv(figure.path.with_suffix(".values.csv"), drawn_values(drawn))
            write_csv(figure.path.with_suffix(".csv"), drawn_numbers(drawn))
            stamps.record(files, inputs)


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _embedded(figure: ReportFigure) -> dict[str, Any]:
    """A picture that an earlier release drew has no file of its numbers."""
    numbers = figure.path.with_suffix(".csv")
    data = read_csv(numbers) if numbers.exists() else pd.DataFrame()
    return vars(figure) | {
        "image": _data_url("image/png", figure.path.read_bytes()),
        "csv": _data_url("text/csv", csv_text(data).encode()),
        "data": data,
        "head": data.head(_ROWS_SHOWN),
    }


def _status(results: ResultFolder, experiment: str) -> dict[str, Any]:
    summary = results.table(experiment, "summary")
    is_complete = results.provenance(experiment)["tables_current"] and not results.failures(experiment)
    row = {
        "State": "complete" if is_complete else "partial",
        "Cases with results": summary["case"].nunique() if len(summary) else 0,
    }
    if "unconverged" in summary:
        row["Unconverged solves"] = "{:,} of {:,}".format(*count_unconverged(summary))
    if "audited" in summary:
        row["Audited cells that disagreed"] = f"{summary['disagreed'].sum():,} of {summary['audited'].sum():,}"
    return row


def _provenance(results: ResultFolder) -> dict[str, Any]:
    """The page's last tables: each experiment's settings and state, and the commands that ran here."""
    settings, status = {}, []
    runs: dict[tuple[str, str], dict[str, Any]] = {}
    for folder in (results, *results.subfolders()):
        for name in folder.experiments():
            heading = name if folder is results else f"{folder.path.name}: {name}"
            table = settings_table(folder.cases(name)).drop(columns="case")
            settings[heading] = {key: ", ".join(map(format_result, table[key].dropna().unique())) for key in table}
            status.append({"Experiment": heading} | _status(folder, name))
            # A command is recorded with every experiment that it touched.
            runs |= {(run["date"], run["command"]): run for run in folder.provenance(name)["runs"]}
    return {
        "settings": pd.DataFrame(settings).rename_axis("Setting").reset_index(),
        "status": pd.DataFrame(status),
        "runs": [_run_table(runs[key]) for key in sorted(runs)],
        "format_version": results.manifest()["format_version"],
    }


def _run_table(run: dict[str, Any]) -> pd.DataFrame:
    libraries = ", ".join(f"{name} {version}" for name, version in run.get("libraries", {}).items())
    items = [(item, str(value)) for item, value in (run | {"libraries": libraries}).items()]
    return pd.DataFrame(items, columns=["Item", "Value"])


def write_page(results: ResultFolder, template: str, running: Collection[str] = (), **values: Any) -> None:
    """Fill a template that extends base.html, and is named by its path in this package, as reporting/page.html is."""
    loader = jinja2.PackageLoader("csa_experiments", ".")
    environment = jinja2.Environment(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    values |= {"running": running, "format_value": format_result, "embedded": _embedded}
    if not running:
        values |= _provenance(results)
    write_text(results.path / "report.html", environment.get_template(template).render(values))
