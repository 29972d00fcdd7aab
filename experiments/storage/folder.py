"""A result folder: its layout, and reading and writing its parts. docs/formats.md describes the format."""

import json
import os
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd

from csa.atomic_write import replacing
from csa.validation import choice

from ..config.study import Case, flatten
from . import tables
from .case_list import CaseList
from .files import read_csv, read_yaml, reading, write_csv, write_json, write_text, yaml_text
from .lock import locked
from .store import Store

FORMAT_VERSION = 2
MANIFEST = "csa-results.json"
TABLES = {"trials": "trials.parquet", "summary": "summary.csv"}
PARTS = ("variants", "supplements", "readings", "challenger")
_OUR_NAMES = (*PARTS, "figures", "report.html", "verdicts.csv", "verdicts.md", "variants.csv", "readings.csv")


class _NewerFormat(ValueError):
    """The folder must be left alone."""


class ResultFolder:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = Path(path)
        self.store = Store(self.path)
        self._plans: dict[str, CaseList] = {}

    def exists(self) -> bool:
        return (self.path / MANIFEST).is_file()

    def manifest(self) -> dict[str, Any]:
        if not self.exists():
            raise ValueError(f"{self.path} is not a result folder: it has no {MANIFEST}")
        with reading(self.path / MANIFEST):
            manifest = json.loads((self.path / MANIFEST).read_text(encoding="utf-8"))
            newer = manifest["format_version"] > FORMAT_VERSION
        if newer:
            raise _NewerFormat(
                f"{self.path} has format version {manifest['format_version']}, newer than {FORMAT_VERSION}; "
                "upgrade christoffel-csa to open it"
            )
        return manifest

    @contextmanager
    def writing(self, experiments: Collection[str] = (), **notes: Any) -> Iterator[None]:
        """Hold the folder for these experiments, creating it if need be, and add `notes` to its manifest."""
        taken = [name for name in (*experiments, *_OUR_NAMES) if os.path.lexists(self.path / name)]
        if taken and not self.exists():
            raise ValueError(f"{self.path} is not a result folder, yet holds {taken[0]}; choose another output")
        with locked(self.path):
            try:
                manifest = self.manifest()
            except _NewerFormat:
                raise
            except ValueError:
                manifest = {}
            write_json(self.path / MANIFEST, manifest | {"format_version": FORMAT_VERSION} | notes)
            yield

    def note(self, **notes: Any) -> None:
        """Add to the manifest of a folder that is held."""
        write_json(self.path / MANIFEST, self.manifest() | notes)

    def part(self, name: str) -> "ResultFolder":
        """A result folder inside this one, for runs that are kept out of the main tables."""
        return ResultFolder(self.path / name)

    def parts(self) -> list["ResultFolder"]:
        return [
            ResultFolder(path.parent) for path in sorted(self.path.glob(f"*/{MANIFEST}")) if path.parent.name in PARTS
        ]

    def experiments(self) -> list[str]:
        """Folders of the user's may lie beside ours, and may hold a config.yaml too."""
        self.manifest()
        plans = sorted(self.path.glob("*/config.yaml"))
        return [
            path.parent.name for path in plans if path.read_bytes().startswith(b"format_version:") or self._ran(path)
        ]

    @staticmethod
    def _ran(plan: Path) -> bool:
        return plan.with_name("provenance.json").exists()

    def case_list(self, experiment: str) -> CaseList:
        path = self.path / experiment / "config.yaml"
        if experiment not in self._plans:
            with reading(path):
                self._plans[experiment] = CaseList.from_document(experiment, read_yaml(path))
        return self._plans[experiment]

    def cases(self, experiment: str) -> list[Case]:
        return self.case_list(experiment).cases

    def provenance(self, experiment: str) -> dict[str, Any]:
        path = self.path / experiment / "provenance.json"
        if not path.exists():
            return {"tables_current": False, "runs": []}
        with reading(path):
            provenance = json.loads(path.read_text(encoding="utf-8"))
            return provenance | {"tables_current": provenance["tables_current"], "runs": list(provenance["runs"])}

    def last_command(self, experiment: str) -> str:
        runs = self.provenance(experiment)["runs"]
        return runs[-1]["command"] if runs else ""

    def is_reproduction(self, experiment: str) -> bool:
        return self.last_command(experiment).startswith("csa-experiments reproduce") and "reproduce" in self.manifest()

    def begin(
        self, cases: Sequence[Case], outdated: dict[str, list[str]], view: dict[str, Any], run: dict[str, Any]
    ) -> None:
        """Record what is wanted of an experiment before it is computed, so that a killed run can still be read."""
        experiment, keys = cases[0].experiment, {case.key for case in cases}
        folder = self.path / experiment.name
        try:
            runs = self.provenance(experiment.name)["runs"]
        except ValueError:
            runs = []
        try:
            before = self.case_list(experiment.name)
            earlier = {case.key: case for case in (*before.earlier, *before.cases) if case.key not in keys}
        except (ValueError, FileNotFoundError):
            earlier = {}
        seeds = sorted({case.settings["seed"] for case in cases if "seed" in case.settings})
        provenance = {"format_version": FORMAT_VERSION, "tables_current": False, "seeds": seeds, "runs": [*runs, run]}
        write_json(folder / "provenance.json", provenance)
        for stale in ("plot.png", "plot.pdf", "failures.json", "comparison.csv"):
            (folder / stale).unlink(missing_ok=True)
        own = {key: codes for key, codes in outdated.items() if key in keys}
        plan = self._plans[experiment.name] = CaseList(experiment, list(cases), list(earlier.values()), own, view)
        write_text(folder / "config.yaml", yaml_text({"format_version": FORMAT_VERSION} | plan.as_document()))

    def finish(self, experiment: str, outcome: dict[str, Any], failures: Sequence[dict[str, Any]]) -> pd.DataFrame:
        """Write the tables, and return the summary."""
        folder, collected = self.path / experiment, tables.collect(self.case_list(experiment), self.store)
        with replacing(folder / TABLES["trials"]) as temporary:
            collected.table("trials").to_parquet(temporary, index=False, compression="zstd")
        summary = collected.table("summary")
        write_csv(folder / TABLES["summary"], summary if len(summary) else pd.DataFrame(columns=["case"]))
        if failures:
            write_json(folder / "failures.json", list(failures))
        provenance = self.provenance(experiment)
        provenance["runs"][-1] |= outcome
        write_json(folder / "provenance.json", provenance | {"tables_current": True})
        return summary

    def has_store(self, experiment: str) -> bool:
        return (self.path / experiment / "pieces").exists()

    def has_trials(self, experiment: str) -> bool:
        """A published folder may keep its summaries only."""
        kept = (self.path / experiment / TABLES["trials"]).exists() or self.has_store(experiment)
        return kept or not self.provenance(experiment)["tables_current"]

    def table(self, experiment: str, table: str) -> pd.DataFrame:
        """The trials or the summary of the latest command's cases."""
        path = self.path / experiment / choice("table", table, TABLES)
        if self.provenance(experiment)["tables_current"] and path.exists():
            with reading(path):
                if table == "trials":
                    return pd.read_parquet(path)
                rows = [flatten(case.settings) for case in self.cases(experiment)]
                texts = {name for row in rows for name, value in row.items() if isinstance(value, str)}
                return read_csv(path, ["case", *texts])
        if not self.has_trials(experiment):
            raise ValueError(f"{path.parent} keeps no {path.name}")
        return tables.collect(self.case_list(experiment), self.store).table(table)
