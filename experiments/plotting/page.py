"""The HTML page. Everything is embedded, and the template escapes every value."""

import base64
from collections.abc import Mapping, Sequence
from importlib import resources
from typing import Any

import jinja2
import pandas as pd

from ..analysis import comparisons as comparison
from ..analysis.comparison_text import Compared, cell
from ..storage.files import csv_text
from ..storage.folder import ResultFolder
from ..storage.tables import settings_table
from .gallery import Picture

_ROWS_SHOWN = 60


def _embedded(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def _figure(picture: Picture) -> dict[str, Any]:
    return {
        "picture": picture,
        "image": _embedded("image/png", picture.path.read_bytes()),
        "csv": _embedded("text/csv", csv_text(picture.data).encode()),
        "head": picture.data.head(_ROWS_SHOWN),
    }


def _settings(results: ResultFolder) -> pd.DataFrame:
    """For each experiment, the values that each setting takes."""
    columns = {}
    for experiment in results.experiments():
        table = settings_table(results.cases(experiment)).drop(columns="case")
        columns[experiment] = {key: ", ".join(map(cell, table[key].dropna().unique())) for key in table}
    return pd.DataFrame(columns).rename_axis("Setting").reset_index()


def _health(results: ResultFolder) -> pd.DataFrame:
    rows = []
    for experiment in results.experiments():
        summary = results.table(experiment, "summary")
        stored = set(summary["case"]) if len(summary) else set()
        whole = (
            results.provenance(experiment)["tables_current"]
            and not (results.path / experiment / "failures.json").exists()
        )
        row = {"Experiment": experiment, "State": "complete" if whole else "partial", "Cases with results": len(stored)}
        if "unconverged" in summary:
            solves = summary["solved" if "solved" in summary else "trials"].sum()
            row["Unconverged solves"] = f"{summary['unconverged'].sum():,} of {solves:,}"
        if "audited" in summary:
            row["Audited cells that disagreed"] = f"{summary['disagreed'].sum():,} of {summary['audited'].sum():,}"
        rows.append(row)
    return pd.DataFrame(rows)


def _runs(results: ResultFolder) -> list[pd.DataFrame]:
    """Each command that wrote here. It is recorded with every experiment it touched, and shown once."""
    folders = [results, *results.parts()]
    found = {
        (run["date"], run["command"]): run
        for each in folders
        for name in each.experiments()
        for run in each.provenance(name)["runs"]
    }
    tables = []
    for _, run in sorted(found.items()):
        libraries = ", ".join(f"{name} {version}" for name, version in run.get("libraries", {}).items())
        tables.append(
            pd.DataFrame([(k, str(v)) for k, v in (run | {"libraries": libraries}).items()], columns=["Item", "Value"])
        )
    return tables


def render(
    results: ResultFolder,
    template: str,
    pictures: Sequence[Picture],
    comparisons: Mapping[str, Compared],
    **values: Any,
) -> str:
    """`template` is the source of one that extends base.html."""
    loader = jinja2.FunctionLoader(template_named)
    environment = jinja2.Environment(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    return environment.from_string(template).render(
        cell=cell,
        experiments=results.experiments(),
        comparisons=comparisons,
        comparison_method=comparison.METHOD,
        figures=[_figure(picture) for picture in pictures],
        settings=_settings(results),
        health=_health(results),
        runs=_runs(results),
        format_version=results.manifest()["format_version"],
        **values,
    )


def template_named(name: str, package: str = "csa_experiments.plotting") -> str:
    return (resources.files(package) / name).read_text(encoding="utf-8")
