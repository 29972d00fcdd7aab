"""Skip a run that would write the very files that the last one left."""

import dataclasses
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass

from ..config.schema import RECORDED_RUN_KEYS, RUN_KEYS
from ..config.study import Case, Study
from ..execution.backends import Pools
from ..execution.fingerprint import CodeFingerprint
from ..execution.pending import PendingTrials, find_pending, model_change_tasks
from ..reporting import Echo
from ..storage.folder import ResultFolder
from ..storage.store import Store
from ..trials.settings import digest
from .compute import ExperimentResult, by_experiment, provenance_entry


@dataclass
class Transcript:
    """An `echo` that keeps the lines about the results, and not those that count what one run computed."""

    echo: Echo
    lines: list[str] = dataclasses.field(default_factory=list)

    def __call__(self, line: str) -> None:
        self.echo(line)
        if not re.match(r"[\d,]+ (computed|stored trial)", line):
            self.lines.append(line)


def study_digest(study: Study) -> str:
    """Of all that decides a folder's files, beside its trials and our code."""
    cases = [vars(case) | {"experiment": case.experiment.as_node()} for case in study.cases]
    config = {key: value for key, value in study.config.items() if key not in RUN_KEYS or key in RECORDED_RUN_KEYS}
    return digest(repr([study.command, cases, config]))


def all_subfolders(results: ResultFolder) -> list[ResultFolder]:
    return [each for subfolder in results.subfolders() for each in (subfolder, *all_subfolders(subfolder))]


def all_stored(cases: Sequence[Case], store: Store, code: CodeFingerprint) -> PendingTrials | None:
    """What the store has of these cases, if that is all their trials, from today's code and data."""
    with warnings.catch_warnings(action="ignore"):  # The run that repairs a damaged store warns of it.
        pending = find_pending(cases, store, code, repair=False)
    return None if pending.work or model_change_tasks(cases, pending, store, code) else pending


def _count_in_tables(cases: Sequence[Case], results: ResultFolder, code: CodeFingerprint) -> int | None:
    """The number of the cases' trials, if all are stored, and the tables are not of another version of them."""
    names = by_experiment(cases)
    try:
        stored = all_stored(cases, results.store, code)
        are_written = all(results.provenance(name)["tables_current"] for name in names)
        left_out = {key: ids for name in names for key, ids in results.case_list(name).outdated.items()}
    except ValueError:  # A full run repairs the file, or says what is wrong.
        return None
    return stored.reused if stored and are_written and stored.outdated == left_out else None


def reuse_last_run(
    study: Study, results: ResultFolder, subfolders: Sequence[ResultFolder], pools: Pools, echo: Echo
) -> list[ExperimentResult]:
    """If the last run left the very files that this one would write, record the command and change nothing else."""
    last_run = pools.last_run(study.output, study.execution)
    if not last_run.matches(study_digest(study), study.config["plot"]):
        return []
    wanted = {results: study.cases}
    wanted |= {
        subfolder: [case for name in subfolder.experiments() for case in subfolder.cases(name)]
        for subfolder in subfolders
    }
    counts = {folder: _count_in_tables(cases, folder, last_run.code) for folder, cases in wanted.items() if cases}
    if None in counts.values():
        return []

    run = provenance_entry(study) | {"computed": 0, "failed": 0, "seconds": 0.0, "trial_seconds": 0.0}
    finished = []
    for folder, count in counts.items():
        echo(f"0 computed, {count:,} reused, 0 failed in 0.0 s")
        for name in by_experiment(wanted[folder]):
            folder.add_run(name, run | {"reused": count})
            finished.append(ExperimentResult(folder, name, []))
    for line in last_run.output_lines():
        echo(line)
    return finished
