"""A result folder: its layout, its lock, and reading and writing its files. docs/formats.md describes the format."""

import dataclasses
import json
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import filelock
import pandas as pd
import yaml

from csa._checks import choice
from csa._files import as_text, from_text, replacing

from .. import kinds
from ..studies.case import Case, flatten
from . import tables
from .provenance import without_paths
from .store import Store

FORMAT_VERSION = 1
MANIFEST = "csa-results.json"
_TABLES = {"trials": "trials.parquet", "summary": "summary.csv"}
_OUR_NAMES = ("figures", "variants", "report.html", "verdicts.csv", "verdicts.md", "variants.csv")


def write_text(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as temporary:
        temporary.write_text(text, encoding="utf-8")


def write_json(path: Path, value: Any) -> None:
    write_text(path, json.dumps(without_paths(value), indent=2, ensure_ascii=False) + "\n")


def csv_text(table: pd.DataFrame) -> str:
    texts = {name: table[name].map(as_text) for name in table if not pd.api.types.is_numeric_dtype(table[name])}
    return table.assign(**texts).to_csv(index=False, lineterminator="\n")


def write_csv(path: Path, table: pd.DataFrame) -> None:
    write_text(path, csv_text(table))


def read_csv(path: Path, text_columns: Sequence[str] = ()) -> pd.DataFrame:
    options: dict[str, Any] = {"keep_default_na": False, "na_values": [""]}
    table = pd.read_csv(path, dtype=dict.fromkeys(text_columns, str), low_memory=False, **options)
    return table.assign(
        **{name: table[name].map(from_text) for name in table if not pd.api.types.is_numeric_dtype(table[name])}
    )


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except (ValueError, LookupError, TypeError, yaml.YAMLError) as error:
        cause = " ".join(str(error).split())[:200]
        raise ValueError(
            f"{path} is damaged ({cause}); rerun the command that made it, which keeps its trials"
        ) from None


class Results:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = Path(path)
        self.store = Store(self.path)
        self._cases: dict[str, list[Case]] = {}

    def exists(self) -> bool:
        return (self.path / MANIFEST).is_file()

    def manifest(self) -> dict[str, Any]:
        if not self.exists():
            raise ValueError(f"{self.path} is not a result folder: it has no {MANIFEST}")
        with _reading(self.path / MANIFEST):
            manifest = json.loads((self.path / MANIFEST).read_text(encoding="utf-8"))
            newer = manifest["format_version"] > FORMAT_VERSION
        if newer:
            raise _NewerFormat(
                f"{self.path} has format version {manifest['format_version']}, newer than {FORMAT_VERSION}; "
                "upgrade christoffel-csa to open it"
            )
        return manifest

    @contextmanager
    def writing(self, **notes: Any) -> Iterator[None]:
        """Hold the folder, creating it if need be, and add `notes` to its manifest."""
        taken = [name for name in (*kinds.names(), *_OUR_NAMES) if os.path.lexists(self.path / name)]
        if taken and not self.exists():
            raise ValueError(f"{self.path} is not a result folder, yet holds {taken[0]}; choose another output")
        lock = filelock.FileLock(self.path / ".lock", timeout=0)
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            lock.acquire()
        except filelock.Timeout:
            raise ValueError(f"another run is using {self.path}; wait for it, or choose another output") from None
        except OSError as error:
            raise ValueError(f"cannot write to {self.path}: {error.strerror}; choose another output") from None
        try:
            try:
                manifest = self.manifest()
            except _NewerFormat:
                raise
            except ValueError:
                manifest = {}
            write_json(self.path / MANIFEST, manifest | {"format_version": FORMAT_VERSION} | notes)
            yield
        finally:
            lock.release()

    def variants(self) -> "Results":
        """The smaller runs that some claims need, kept apart so that the main tables hold each case once."""
        return Results(self.path / "variants")

    def experiments(self) -> list[str]:
        self.manifest()
        return [name for name in kinds.names() if (self.path / name / "config.yaml").exists()]

    def cases(self, experiment: str) -> list[Case]:
        path = self.path / experiment / "config.yaml"
        if experiment not in self._cases:
            with _reading(path):
                config = yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
                self._cases[experiment] = [Case(**case) for case in config["cases"]]
        return self._cases[experiment]

    def provenance(self, experiment: str) -> dict[str, Any]:
        path = self.path / experiment / "provenance.json"
        if not path.exists():
            return {"tables_current": False, "runs": []}
        with _reading(path):
            provenance = json.loads(path.read_text(encoding="utf-8"))
            return provenance | {"tables_current": provenance["tables_current"], "runs": list(provenance["runs"])}

    def begin(self, experiment: str, cases: Sequence[Case], run: dict[str, Any]) -> None:
        """Record what is wanted before any of it is computed, so that a killed run can still be read."""
        try:
            earlier = self.provenance(experiment)["runs"]
        except ValueError:
            earlier = []
        seeds = sorted({case.settings["seed"] for case in cases if "seed" in case.settings})
        provenance = {
            "format_version": FORMAT_VERSION,
            "tables_current": False,
            "seeds": seeds,
            "runs": [*earlier, run],
        }
        write_json(self.path / experiment / "provenance.json", provenance)
        for stale in ("plot.png", "plot.pdf"):
            (self.path / experiment / stale).unlink(missing_ok=True)
        config = {
            "format_version": FORMAT_VERSION,
            "cases": without_paths([dataclasses.asdict(case) for case in cases]),
        }
        dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
        text = yaml.dump(config, Dumper=dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=120)
        write_text(self.path / experiment / "config.yaml", text)
        self._cases[experiment] = list(cases)

    def finish(self, experiment: str, outcome: dict[str, Any], failures: Sequence[dict[str, Any]]) -> pd.DataFrame:
        """Write the tables, and return the summary."""
        folder = self.path / experiment
        trials, summary = tables.collect(self.cases(experiment), self.store)
        with replacing(folder / _TABLES["trials"]) as temporary:
            trials.to_parquet(temporary, index=False, compression="zstd")
        write_csv(folder / _TABLES["summary"], summary if len(summary) else pd.DataFrame(columns=["case"]))
        if failures:
            write_json(folder / "failures.json", list(failures))
        else:
            (folder / "failures.json").unlink(missing_ok=True)
        provenance = self.provenance(experiment)
        provenance["runs"][-1] |= outcome
        write_json(folder / "provenance.json", provenance | {"tables_current": True})
        return summary

    def has_trials(self, experiment: str) -> bool:
        """A published folder may keep its summaries only."""
        folder = self.path / experiment
        return (
            (folder / _TABLES["trials"]).exists()
            or not self.provenance(experiment)["tables_current"]
            or (folder / "pieces").exists()
        )

    def table(self, experiment: str, table: str) -> pd.DataFrame:
        path = self.path / experiment / choice("table", table, _TABLES)
        if self.provenance(experiment)["tables_current"] and path.exists():
            with _reading(path):
                if table == "trials":
                    return pd.read_parquet(path)
                rows = [flatten(case.settings) for case in self.cases(experiment)]
                texts = {name for row in rows for name, value in row.items() if isinstance(value, str)}
                return read_csv(path, ["case", *texts])
        if not self.has_trials(experiment):
            raise ValueError(f"{path.parent} keeps no {path.name}")
        return tables.collect(self.cases(experiment), self.store)[list(_TABLES).index(table)]


class _NewerFormat(ValueError):
    """The folder must be left alone."""


def load_results(folder: str | os.PathLike[str], experiment: str | None = None, table: str = "trials") -> pd.DataFrame:
    """A result folder's "trials" or "summary" table, for one experiment or for all, with an `experiment` column.

    For a run that was interrupted or is still going, the table holds the trials finished so far.
    """
    results = Results(folder)
    present = results.experiments()
    if not present:
        raise ValueError(f"{folder} holds no experiment yet")
    if experiment is not None:
        choice(f"experiment in {folder}:", experiment, dict.fromkeys(present))
    names = present if experiment is None else [experiment]
    frames = {name: results.table(name, table) for name in names}
    return pd.concat(frames, names=["experiment"]).reset_index(level=0).reset_index(drop=True)
