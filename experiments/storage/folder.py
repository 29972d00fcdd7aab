"""A result folder: its layout, and reading and writing its files. docs/formats.md describes the format."""

import json
import os
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from csa.atomic_write import replacing
from csa.validation import check_choice, choice

from ..config.study import Case
from . import tables
from .case_list import FORMAT_VERSION, CaseList
from .digests import file_digest
from .files import naming_damaged_file, read_csv, read_yaml, write_csv, write_json, write_text, yaml_text
from .locks import locked
from .setting_columns import settings_table
from .stamps import Stamps
from .store import Store

MANIFEST = "csa-results.json"
TABLES = {"trials": "trials.parquet", "summary": "summary.csv"}
SUBFOLDERS = ("variants", "supplements", "readings", "challenger")
VERDICT_TABLES = ("verdicts.csv", "variants.csv", "readings.csv")
COMPARISON_TABLES = ("comparison.csv", "ranking.csv", "runs_to_target.csv")  # Of each experiment.
_REPORT = ("report.html", "verdicts.md", *VERDICT_TABLES)  # Made from all the tables.
_RESERVED_NAMES = (*SUBFOLDERS, "figures", *_REPORT)


def figure_files(picture: Path) -> list[Path]:
    """A figure's picture, the same for print, the numbers that it draws, and their digest for `check`."""
    return [picture.with_suffix(suffix) for suffix in (".png", ".pdf", ".csv", ".values.csv")]


# Made from one experiment's tables.
_DERIVED: tuple[str | Path, ...] = (
    *figure_files(Path("plot")),
    *figure_files(Path("performance_profile")),
    *(Path(name).with_suffix(suffix) for name in COMPARISON_TABLES for suffix in (".csv", ".tex")),
    "view.json",
)


def _is_case_list(path: Path) -> bool:
    """Folders of the user's may lie beside the experiments, and may hold a config.yaml too."""
    return path.read_bytes().startswith(b"format_version:") or path.with_name("provenance.json").exists()


class _NewerFormatError(ValueError):
    """The folder must be left alone."""


class ResultFolder:
    """The folder that `output=` names: a manifest, and a subfolder for each experiment.

    An instance reads each list and table once. It sees its own writes, but not those of a later run.
    """

    def __init__(self, path: str | os.PathLike[str], parent: "ResultFolder | None" = None) -> None:
        self.path = Path(path)
        self.root: ResultFolder = parent.root if parent else self  # The folder of the whole paper.
        self.store = Store(self.path)
        self._experiments: list[str] | None = None
        self._case_lists: dict[str, CaseList] = {}
        self._tables: dict[tuple[str, str], pd.DataFrame] = {}
        self._subfolders: dict[str, ResultFolder] = {}

    def exists(self) -> bool:
        """Whether the path is a result folder."""
        return (self.path / MANIFEST).is_file()

    def manifest(self) -> dict[str, Any]:
        """The format version, and what commands have noted about the whole folder."""
        if not self.exists():
            hint = f" (did you mean {self.path.parent}?)" if ResultFolder(self.path.parent).exists() else ""
            cause = f"has no {MANIFEST}" if self.path.exists() else "does not exist"
            raise ValueError(f"{self.path} is not a result folder: it {cause}{hint}")
        with naming_damaged_file(self.path / MANIFEST):
            manifest = json.loads((self.path / MANIFEST).read_text(encoding="utf-8"))
            newer = manifest["format_version"] > FORMAT_VERSION
        if newer:
            raise _NewerFormatError(
                f"{self.path} has format version {manifest['format_version']}, newer than {FORMAT_VERSION}; "
                "upgrade christoffel-csa to open it"
            )
        return manifest

    def seed_rule(self) -> int | None:
        """The rule by which this folder's trials are seeded; None if it is no result folder yet, or is damaged."""
        try:
            return self.manifest().get("seed_rule", 1)  # Formats 1 and 2 have no such note.
        except ValueError:
            return None

    @contextmanager
    def writing(self, experiments: Collection[str] = (), **notes: Any) -> Iterator[None]:
        """Lock the folder for these experiments, creating it if need be, and add `notes` to its manifest."""
        taken = [name for name in (*experiments, *_RESERVED_NAMES) if os.path.lexists(self.path / name)]
        if taken and not self.exists():
            raise ValueError(f"{self.path} is not a result folder, yet holds {taken[0]}; choose another output")
        with locked(self.path):
            try:
                manifest = self.manifest()
            except _NewerFormatError:
                raise
            except ValueError:
                manifest = {}
            if manifest.get("format_version", FORMAT_VERSION) < FORMAT_VERSION:
                self._note_format_in_experiments(manifest["format_version"])
            write_json(self.path / MANIFEST, manifest | {"format_version": FORMAT_VERSION} | notes)
            yield

    def _note_format_in_experiments(self, version: int) -> None:
        """Before the manifest gets today's format: it may be the only record of an experiment's older one."""
        for name in self.experiments():
            path = self.path / name / "config.yaml"
            header, _, rest = path.read_bytes().partition(b"\n")
            if header.strip() == f"format_version: {FORMAT_VERSION}".encode():
                write_text(path, f"format_version: {version}\n{rest.decode()}")

    def note(self, **notes: Any) -> None:
        """Add to the manifest of a folder that is locked."""
        write_json(self.path / MANIFEST, self.manifest() | notes)

    def subfolder(self, name: str) -> "ResultFolder":
        """A result folder inside this one, for runs that are kept out of the main tables. The name "." is its own."""
        return self if name == "." else self._subfolders.setdefault(name, ResultFolder(self.path / name, self))

    def study_folders(self) -> list[str]:
        """The names of a paper's studies that have a result folder to themselves."""
        return self.manifest().get("study_folders", []) if self.exists() else []

    def subfolders(self) -> list["ResultFolder"]:
        """The result folders inside this one."""
        candidates = [self.subfolder(name) for name in sorted({*SUBFOLDERS, *self.study_folders()})]
        return [subfolder for subfolder in candidates if subfolder.exists()]

    def experiments(self) -> list[str]:
        """The experiments that ran here: none, if it is no result folder."""
        if self._experiments is None:
            paths = sorted(self.path.glob("*/config.yaml")) if self.exists() and self.manifest() else []
            self._experiments = [path.parent.name for path in paths if _is_case_list(path)]
        return list(self._experiments)

    def with_only(self, experiments: Collection[str]) -> "ResultFolder":
        """The folder as if it had no other experiments."""
        view = ResultFolder(self.path)
        view._experiments = [name for name in self.experiments() if name in experiments]
        return view

    def all_cases(self) -> list[Case]:
        """Those of every experiment."""
        return [case for name in self.experiments() for case in self.cases(name)]

    def case_list(self, experiment: str) -> CaseList:
        """An experiment's config.yaml."""
        path = self.path / experiment / "config.yaml"
        if experiment not in self._case_lists:
            folder_format = self.manifest()["format_version"]
            with naming_damaged_file(path):
                self._case_lists[experiment] = CaseList.from_document(experiment, read_yaml(path), folder_format)
        return self._case_lists[experiment]

    def cases(self, experiment: str) -> list[Case]:
        """The cases of the latest command that ran this experiment."""
        return self.case_list(experiment).cases

    def provenance(self, experiment: str) -> dict[str, Any]:
        """A record of each command that ran this experiment, and whether the last one wrote its tables."""
        path = self.path / experiment / "provenance.json"
        if not path.exists():
            return {"tables_current": False, "runs": []}
        with naming_damaged_file(path):
            provenance = json.loads(path.read_text(encoding="utf-8"))
            return provenance | {"tables_current": provenance["tables_current"], "runs": list(provenance["runs"])}

    def last_command(self, experiment: str) -> str:
        """The latest command line that ran this experiment, or an empty string."""
        runs = self.provenance(experiment)["runs"]
        return runs[-1]["command"] if runs else ""

    def is_reproduction(self, experiment: str) -> bool:
        """Whether `reproduce` made this experiment's tables."""
        return self.last_command(experiment).startswith("csa-experiments reproduce") and "reproduce" in self.manifest()

    def begin(
        self,
        cases: Sequence[Case],
        outdated: dict[str, list[str]],
        view: dict[str, Any],
        *new_runs: dict[str, Any],
        format_version: int = FORMAT_VERSION,
    ) -> None:
        """Record what is wanted of an experiment before it is computed, so that a killed run can still be read."""
        experiment = cases[0].experiment
        keys = {case.key for case in cases}
        earlier = [case for key, case in self.known_cases(experiment.name).items() if key not in keys]
        outdated = {key: ids for key, ids in outdated.items() if key in keys}
        seeds = sorted({case.settings["seed"] for case in cases if "seed" in case.settings})
        try:
            provenance = self.provenance(experiment.name)
        except ValueError:
            provenance = {"tables_current": False, "runs": []}
        runs = [*provenance["runs"], *new_runs]
        header = {"format_version": FORMAT_VERSION, "tables_current": provenance["tables_current"], "seeds": seeds}
        write_json(self.path / experiment.name / "provenance.json", header | {"runs": runs})

        case_list = CaseList(experiment, list(cases), earlier, outdated, view, format_version)
        path = self.path / experiment.name / "config.yaml"
        if not path.exists() or path.read_bytes() != yaml_text(case_list.as_document()).encode():
            self.withdraw(experiment.name)
        self._write_case_list(case_list)

    def set_outdated(self, experiment: str, outdated: dict[str, list[str]]) -> None:
        """Change which fingerprints the tables leave out."""
        before = self.case_list(experiment)
        own = {case.key: outdated[case.key] for case in before.cases if case.key in outdated}
        if own != before.outdated:
            if self.provenance(experiment)["tables_current"]:
                self.withdraw(experiment)
            self._write_case_list(replace(before, outdated=own))

    def withdraw(self, experiment: str) -> None:
        """Mark an experiment's tables as outdated, and remove all that was made from them."""
        self._update_provenance(experiment, tables_current=False)
        (self.path / experiment / "failures.json").unlink(missing_ok=True)
        self.remove_derived_files(experiment)
        self.remove_report()

    def remove_derived_files(self, experiment: str) -> None:
        """Remove an experiment's comparisons and plots."""
        for name in _DERIVED:
            (self.path / experiment / name).unlink(missing_ok=True)

    def remove_report(self, but: Collection[str] = ()) -> None:
        """Remove the page and the verdicts."""
        for name in set(_REPORT) - set(but):
            (self.path / name).unlink(missing_ok=True)

    def forget_experiments(self, but: Collection[str] = ()) -> None:
        """Drop what only an earlier command wanted of a paper's subfolder. Its trials stay stored."""
        for path in self.path.glob("*/config.yaml"):
            if path.parent.name not in but:
                self.remove_derived_files(path.parent.name)
                path.unlink()
        self._experiments = None

    def _update_provenance(self, experiment: str, **entries: Any) -> None:
        write_json(self.path / experiment / "provenance.json", self.provenance(experiment) | entries)
        self._tables.clear()

    def add_earlier(self, experiment: str, cases: Sequence[Case], outdated: dict[str, list[str]] | None = None) -> None:
        """Record cases, and fingerprints of the latest cases, whose trials are stored but stay out of the tables."""
        before = self.case_list(experiment)
        known = self.known_cases(experiment)
        unknown = {case.key: case for case in cases if case.key not in known}
        added = {key: sorted({*before.outdated.get(key, ()), *ids}) for key, ids in (outdated or {}).items()}
        after = replace(before, earlier=[*before.earlier, *unknown.values()], outdated=before.outdated | added)
        if after != before:
            self._write_case_list(after)

    def _write_case_list(self, case_list: CaseList) -> None:
        self._case_lists[case_list.experiment.name] = case_list
        self._experiments = None
        text = yaml_text(case_list.as_document())
        write_text(self.path / case_list.experiment.name / "config.yaml", text)

    def known_cases(self, experiment: str) -> dict[str, Case]:
        """The cases of all commands so far, by key; none if their list is missing or damaged."""
        try:
            case_list = self.case_list(experiment)
        except (ValueError, FileNotFoundError, NotADirectoryError):
            return {}
        return {case.key: case for case in (*case_list.earlier, *case_list.cases)}

    def finish(self, experiment: str, outcome: dict[str, Any], failures: Sequence[dict[str, Any]]) -> None:
        """Write the tables, unless they are current, and add `outcome` to the record of the latest command."""
        folder = self.path / experiment
        paths = [folder / name for name in TABLES.values()]
        stamps, inputs = Stamps(self.path), self._store_digests(experiment)
        if not (self.provenance(experiment)["tables_current"] and stamps.are_current(paths, inputs)):
            self._update_provenance(experiment, tables_current=False)
            self.remove_derived_files(experiment)
            collected = tables.collect(self.case_list(experiment), self.store)
            with replacing(folder / TABLES["trials"]) as temporary:
                collected.table("trials").to_parquet(temporary, index=False, compression="zstd")
            summary = collected.table("summary")
            write_csv(folder / TABLES["summary"], summary if len(summary) else pd.DataFrame(columns=["case"]))
            stamps.record(paths, inputs)
        (folder / "failures.json").unlink(missing_ok=True)
        if failures:
            write_json(folder / "failures.json", list(failures))
        *earlier, latest = self.provenance(experiment)["runs"]
        self._update_provenance(experiment, tables_current=True, runs=[*earlier, latest | outcome])

    def _store_digests(self, experiment: str) -> list[str]:
        paths = [self.store.path(experiment, case.key) for case in self.cases(experiment)]
        return [file_digest(path) for path in (self.path / experiment / "config.yaml", *paths)]

    def table_digests(self, experiment: str) -> list[str]:
        """Of all that an experiment's comparisons and figures are made from."""
        if not self.provenance(experiment)["tables_current"]:
            return self._store_digests(experiment)
        names = ("config.yaml", "view.json", "per_trial.parquet", *TABLES.values())
        return [file_digest(self.path / experiment / name) for name in names]

    def all_table_digests(self) -> list[Any]:
        """Those of every experiment, here and in the subfolders."""
        inner = [subfolder.all_table_digests() for subfolder in self.subfolders()]
        return [self.manifest().get("reproduce"), *map(self.table_digests, self.experiments()), inner]

    def failures(self, experiment: str) -> list[dict[str, Any]]:
        """The trials that failed in the latest command."""
        path = self.path / experiment / "failures.json"
        with naming_damaged_file(path):
            return json.loads(path.read_text(encoding="utf-8")) if path.exists() else []

    def has_page(self) -> bool:
        """Whether the folder has a report.html."""
        return (self.path / "report.html").exists()

    def has_store(self, experiment: str) -> bool:
        """Whether the trial store is here. A baseline or a published folder keeps only its tables."""
        return self.store.folder(experiment).exists()

    def has_trials(self, experiment: str) -> bool:
        """A published folder may keep its summaries only."""
        kept = (self.path / experiment / TABLES["trials"]).exists() or self.has_store(experiment)
        return kept or not self.provenance(experiment)["tables_current"]

    def table(self, experiment: str, table: str) -> pd.DataFrame:
        """The trials or the summary of the latest command's cases."""
        if (experiment, table) not in self._tables:
            self._tables[experiment, table] = self._read_table(experiment, table)
        return self._tables[experiment, table].copy()

    def _read_table(self, experiment: str, table: str) -> pd.DataFrame:
        path = self.path / experiment / choice("table", table, TABLES)
        if self.provenance(experiment)["tables_current"] and path.exists():
            if table == "trials":
                with naming_damaged_file(path):
                    return tables.with_nullable_flags(pd.read_parquet(path))
            settings = settings_table(self.cases(experiment))
            return read_csv(path, [name for name in settings if any(isinstance(each, str) for each in settings[name])])
        if not self.has_trials(experiment):
            raise ValueError(f"{path.parent} keeps no {path.name}")
        return tables.collect(self.case_list(experiment), self.store).table(table)


def load_results(
    folder: str | os.PathLike[str], experiment: str | None = None, table: str = "trials", *, cases: str = "latest"
) -> pd.DataFrame:
    """Read a table of a result folder. For a run that was interrupted, it holds the trials finished so far.

    Parameters
    ----------
    folder : str or path
        What `output=` named.
    experiment : str, optional
        One experiment's name, or None for all. The column `experiment` tells them apart.
    table : str
        "trials" or "summary".
    cases : str
        "latest" gives what each experiment's latest command asked for. "all" gives everything that is stored: the
        cases of earlier commands, and trials that older code computed. The column `code` then tells versions apart.

    Returns
    -------
    pandas.DataFrame
        A row for each trial, or for each point of the summary. Every setting is a column.

    Raises
    ------
    ValueError
        If the folder is no result folder, is damaged, or lacks the experiment or the table.
    """
    results = ResultFolder(folder)
    results.manifest()
    present = results.experiments()
    check_choice("table", table, TABLES)
    check_choice("value of cases", cases, ("latest", "all"))
    if studies := results.study_folders():
        raise ValueError(
            f"{folder} holds a paper; name the folder of one of its studies, such as {results.path / studies[0]}"
        )
    if not present:
        raise ValueError(f"{folder} holds no experiment yet")
    if experiment is not None:
        check_choice(f"experiment in {folder}:", experiment, present)
    frames = {}
    for name in present if experiment is None else [experiment]:
        if cases == "all" and results.has_store(name):
            frames[name] = tables.collect_all(results.case_list(name), results.store).table(table)
        else:
            frames[name] = results.table(name, table)
    return tables.joined(frames)
