"""Compute the trials that a result folder lacks, and write its tables."""

import re
import time
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from ..analysis.formatting import count_unconverged
from ..analysis.repeats import has_user_sampler, warn_of_repeated_designs
from ..config.schema import REPORT_KEYS
from ..config.study import Case, Study, by_experiment, distinct_cases
from ..execution.backends import Pools, is_remote, worker_count
from ..execution.inventory import Inventory
from ..execution.runner import Runner
from ..reporting.folder_report import Echo
from ..storage import provenance
from ..storage.folder import ResultFolder
from ..trials.settings import TrialId, pick


@dataclass(frozen=True)
class ExperimentResult:
    """One experiment of a result folder, after a run."""

    results: ResultFolder
    experiment: str
    failures: list[dict[str, Any]]  # As in its failures.json.
    is_listed: bool = True  # Whether that file was written.

    def failure_message(self) -> str:
        """How many trials failed, why the first did, and how to rerun it."""
        where = f"; see {self.results.path / self.experiment / 'failures.json'}" if self.is_listed else ""
        return (
            f"{len(self.failures)} trial(s) failed{where}. The first:\n"
            f"  {self.failures[0]['cause']}\n"
            f"  rerun it alone (backend=debug shows the traceback): {self.failures[0]['rerun']}"
        )


class FolderRun:
    """The trials that some studies want in one result folder, which the caller holds. Compute them, then finish."""

    def __init__(self, study: Study, results: ResultFolder, pools: Pools, echo: Echo) -> None:
        self.study = study
        self.results = results
        self._echo = echo
        self._inventory = Inventory(results.store, study.execution.import_path, repair=True)
        self._runner = Runner(study, self._inventory, pools)
        self._pending = self._inventory.pending(study.cases)
        self._done: set[str] = set()
        self._n_attempted = 0
        self._seconds = 0.0

    def begin(self) -> None:
        """Record what is wanted, so that a killed run can be read. What was made from other trials is removed."""
        run = _provenance_entry(self.study)
        for cases in by_experiment(self.study.cases).values():
            self.results.begin(cases, self._pending.outdated, pick(self.study.config, REPORT_KEYS), run)
        for name in by_experiment([case for case, _ in self._pending.work]):
            self.results.withdraw(name)

    def has_work(self, cases: Sequence[Case]) -> bool:
        """Whether any trial of these cases is known to be missing."""
        return bool(self._work_of({case.key for case in cases} - self._done))

    def compute(self, cases: Sequence[Case], *, for_tables: bool = True) -> None:
        """Compute and store the trials of these cases that are missing or stale."""
        started = time.perf_counter()
        keys = {case.key for case in cases} - self._done
        cases = [case for case in self.study.cases if case.key in keys]
        if self._runner.renew_test_sets(cases, self._work_of(keys)):
            self._pending = self._inventory.pending(self.study.cases)
        work = self._work_of(keys)
        for reason in self._pending.reasons(keys):
            self._echo(reason)
        for name in by_experiment([case for case, _ in work]) if for_tables else ():
            self.results.set_outdated(name, self._pending.outdated)
        self._runner.run_trials(work)
        self._done |= keys
        self._n_attempted += len(work)
        self._seconds += time.perf_counter() - started

    def _work_of(self, keys: set[str]) -> list[tuple[Case, TrialId]]:
        return [(case, trial_id) for case, trial_id in self._pending.work if case.key in keys]

    def _record(self) -> dict[str, Any]:
        """Say what was computed, and give the same for provenance.json."""
        if blind_spots := self._inventory.warning_of_blind_spots(self.study.cases):
            warnings.warn(blind_spots, stacklevel=1)
        computed, failed = self._runner.computed, sum(map(len, self._runner.failures.values()))
        reused = sum(len(trials) for _, trials in distinct_cases(self.study.cases)) - self._n_attempted
        self._echo(f"{computed:,} computed, {reused:,} reused, {failed:,} failed in {self._seconds:.1f} s")
        timing = {"seconds": round(self._seconds, 3), "trial_seconds": round(self._runner.trial_seconds, 3)}
        return {"computed": computed, "reused": reused, "failed": failed} | timing

    def finish(self) -> list[ExperimentResult]:
        """Write the tables."""
        record = self._record()
        finished = []
        for name, cases in by_experiment(self.study.cases).items():
            failures = self._runner.failures[name]
            self.results.set_outdated(name, self._inventory.still_outdated(self._pending))
            self.results.finish(name, record, failures)
            summary = self.results.table(name, "summary")
            self._echo(f"{self.results.path / name / 'summary.csv'}: {_summary_line(summary)}")
            if suspects := list(filter(has_user_sampler, cases)):
                warn_of_repeated_designs(suspects, self.results.table(name, "trials"))
            finished.append(ExperimentResult(self.results, name, failures))
        return finished

    def store_only(self) -> list[ExperimentResult]:
        """Compute the trials, and leave the folder's tables and study as they are."""
        results = self.results
        experiments = by_experiment(self.study.cases)
        self.compute(self.study.cases, for_tables=False)
        self._record()
        for name in experiments.keys() & results.experiments():
            newer = {}  # Trials from code that is newer than the tables must not be mixed into them.
            for case in experiments[name]:
                stale = set(self._pending.outdated.get(case.key, ()))
                if stale - set(results.case_list(name).outdated.get(case.key, ())):
                    stored = {trial.fingerprint_id for trial in results.store.trials(name, case.key)}
                    newer[case.key] = sorted(stored - stale)
            results.add_earlier(name, experiments[name], newer)
        self._echo(
            f"only_trial leaves the tables and the study of {results.path} as they are; a new output gets its own"
        )
        return [ExperimentResult(results, name, self._runner.failures[name], is_listed=False) for name in experiments]


def is_single_trial(study: Study, results: ResultFolder) -> bool:
    """Whether the study picks one trial, with `only_trial`, in a folder whose tables are of whole cases."""
    if study.config["only_trial"] is None:
        return False
    present = set(results.experiments()) & set(by_experiment(study.cases))
    overrides = [text for name in present for case in results.cases(name) for text in case.overrides]
    return bool(present) and not any(re.match(r"only_trial=\d", text) for text in overrides)


def _provenance_entry(study: Study) -> dict[str, Any]:
    """A command's entry in provenance.json, without its counts."""
    run = {"command": study.command, **provenance.environment(), "backend": study.execution.backend["name"]}
    if not is_remote(study.execution):
        run["workers"] = worker_count(study.execution)
    return run


def _summary_line(summary: pd.DataFrame) -> str:
    notes = [f"{len(summary):,} rows"]
    if "unconverged" in summary:
        notes.append("{:,} of {:,} solves unconverged".format(*count_unconverged(summary)))
    if "audited" in summary and summary["audited"].sum():
        notes.append(f"{summary['disagreed'].sum():,} of {summary['audited'].sum():,} audited cells disagreed")
    return "; ".join(notes)
