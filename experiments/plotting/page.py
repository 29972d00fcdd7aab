"""A result folder's figures and its HTML page. The page embeds everything, and its template escapes every value."""

import base64
import signal
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import jinja2
import joblib
import pandas as pd
from matplotlib.figure import Figure

from ..analysis.comparisons import ComparisonText
from ..analysis.formatting import count_unconverged, format_result
from ..config.study import Case
from ..storage.files import csv_text, write_csv
from ..storage.folder import ResultFolder
from ..storage.setting_columns import settings_table
from ..storage.tables import swept_keys
from .drawn_values import drawn_values, values_path
from .options import FigureOptions
from .style import save_figure

_ROWS_SHOWN = 60
_WORTH_WORKERS = 5  # For fewer figures, starting processes takes longer than it saves.


@dataclass(frozen=True)
class ReportFigure:
    """A figure's file, and what the page says about it."""

    title: str
    path: Path
    caption: str
    data: pd.DataFrame
    command: str
    build: Callable[[FigureOptions], Figure]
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


def _ignore_interrupts() -> None:
    """A terminal sends Ctrl-C to the workers too; the command itself stops them."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def files_of(figure: ReportFigure, results: ResultFolder) -> list[Path]:
    """Its values and its images. A published folder, which keeps no trials, gets PDF files only for print."""
    is_published = not all(map(results.has_trials, results.experiments()))
    suffixes = [".png"] if is_published and figure.options.is_default else [".png", ".pdf"]
    return [values_path(figure.path), *map(figure.path.with_suffix, suffixes)]


def _save(figure: ReportFigure, values: Path, *images: Path) -> None:
    drawn = figure.build(figure.options)
    write_csv(values, drawn_values(drawn))
    save_figure(drawn, figure.path.with_suffix(""), [image.suffix[1:] for image in images])


def save_figures(results: ResultFolder, figures: Sequence[ReportFigure], n_jobs: int) -> None:
    """Build each figure and write its files."""
    with joblib.parallel_config("loky", initializer=_ignore_interrupts):
        parallel = joblib.Parallel(n_jobs if len(figures) >= _WORTH_WORKERS else 1, pre_dispatch="n_jobs")
        parallel(joblib.delayed(_save)(figure, *files_of(figure, results)) for figure in figures)


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _embedded(figure: ReportFigure) -> dict[str, Any]:
    return vars(figure) | {
        "image": _data_url("image/png", figure.path.read_bytes()),
        "csv": _data_url("text/csv", csv_text(figure.data).encode()),
        "head": figure.data.head(_ROWS_SHOWN),
    }


def _settings_table(results: ResultFolder) -> pd.DataFrame:
    """For each experiment, the values that each setting takes."""
    columns = {}
    for experiment in results.experiments():
        table = settings_table(results.cases(experiment)).drop(columns="case")
        columns[experiment] = {key: ", ".join(map(format_result, table[key].dropna().unique())) for key in table}
    return pd.DataFrame(columns).rename_axis("Setting").reset_index()


def _status_table(results: ResultFolder) -> pd.DataFrame:
    rows = []
    for experiment in results.experiments():
        summary = results.table(experiment, "summary")
        is_finished = results.provenance(experiment)["tables_current"]
        has_failures = (results.path / experiment / "failures.json").exists()
        row = {
            "Experiment": experiment,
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


def render_page(
    results: ResultFolder,
    template: str,
    figures: Sequence[ReportFigure],
    comparisons: Mapping[str, Mapping[str, ComparisonText]],
    **values: Any,
) -> str:
    """Fill a template that extends base.html. It is named by its path in this package, as plotting/sweep.html is."""
    loader = jinja2.PackageLoader("csa_experiments", ".")
    environment = jinja2.Environment(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    return environment.get_template(template).render(
        format_value=format_result,
        experiments=results.experiments(),
        comparisons=comparisons,
        figures=[_embedded(figure) for figure in figures],
        settings=_settings_table(results),
        status=_status_table(results),
        runs=_run_tables(results),
        format_version=results.manifest()["format_version"],
        **values,
    )
