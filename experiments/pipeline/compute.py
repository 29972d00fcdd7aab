"""Compute the trials that a result folder lacks, and write its tables."""

import re
import time
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from ..analysis.formatting import count_unconverged
from ..analysis.repeats import has_user_sampler, repeated_designs
from ..config.overrides import split_prefix
from ..config.schema import REPORT_KEYS
from ..config.study import Case, Study, command_line
from ..execution.backends import Pools, is_remote, worker_count
from ..execution.inventory import Inventory, PendingTrials
from ..execution.runner import Failure, Runner
from ..reporting import Echo
from ..storage import provenance
from ..storage.folder import ResultFolder
from ..trials.settings import SEED_RULE, pick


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


def by_experiment(cases: Sequence[Case]) -> dict[str, list[Case]]:
    groups: dict[str, list[Case]] = {}
    for case in cases:
        groups.setdefault(case.experiment.name, []).append(case)
    return groups


def compute_study(study: Study, results: ResultFolder, pools: Pools, echo: Echo) -> list[ExperimentResult]:
    """Compute what is missing and write the tables, in a folder that the caller holds."""
    experiments = by_experiment(study.cases)
    inventory = Inventory(results.store, study.execution.import_path, repair=True)
    pending = inventory.pending(study.cases)
    run = provenance_entry(study)
    for cases in experiments.values():
        results.begin(cases, pending.outdated, pick(study.config, REPORT_KEYS), run)

    def announce(pending: PendingTrials) -> None:
        for name in by_experiment([case for case, _ in pending.work]):
            results.set_outdated(name, pending.outdated)
            results.withdraw(name)

    pending, runner, record = _run_pending(study, inventory, pending, pools, echo, announce)
    finished = []
    for name, cases in experiments.items():
        failures = _failure_records(runner, name, study)
        results.set_outdated(name, inventory.still_outdated(pending))
        results.finish(name, record, failures)
        echo(f"{results.path / name / 'summary.csv'}: {_summary_line(results.table(name, 'summary'))}")
        _warn_of_repeats(results, name, cases)
        finished.append(ExperimentResult(results, name, failures))
    return finished


def compute_subfolder(study: Study, subfolder: ResultFolder, pools: Pools, echo: Echo) -> list[ExperimentResult]:
    if not study.cases:
        return []
    with subfolder.writing(seed_rule=study.config["seed_rule"]):
        return compute_study(study, subfolder, pools, echo)


def _run_pending(
    study: Study,
    inventory: Inventory,
    pending: PendingTrials,
    pools: Pools,
    echo: Echo,
    announce: Callable[[PendingTrials], None],
) -> tuple[PendingTrials, Runner, dict[str, Any]]:
    """Compute and store the trials that are missing or stale. `announce` is told which those are, before any runs."""
    started = time.perf_counter()
    runner = Runner(inventory, pools, study.execution)
    if runner.renew_test_sets(study.cases, pending):
        pending = inventory.pending(study.cases)
    for reason in pending.reasons():
        echo(reason)
    announce(pending)
    runner.run_trials(pending.work)
    if blind_spots := inventory.blind_spots(study.cases):
        warnings.warn(blind_spots, stacklevel=1)
    seconds = time.perf_counter() - started
    echo(f"{runner.computed:,} computed, {pending.reused:,} reused, {len(runner.failures):,} failed in {seconds:.1f} s")
    counts = {"computed": runner.computed, "reused": pending.reused, "failed": len(runner.failures)}
    return pending, runner, counts | {"seconds": round(seconds, 3), "trial_seconds": round(runner.trial_seconds, 3)}


def is_single_trial(study: Study, results: ResultFolder) -> bool:
    """Whether the study picks one trial, with `only_trial`, in a folder whose tables are of whole cases."""
    if study.config["only_trial"] is None or not results.exists():
        return False
    present = set(results.experiments()) & set(by_experiment(study.cases))
    overrides = [text for name in present for case in results.cases(name) for text in case.overrides]
    return bool(present) and not any(re.match(r"only_trial=\d", text) for text in overrides)


def compute_single_trial(study: Study, results: ResultFolder, pools: Pools, echo: Echo) -> list[ExperimentResult]:
    """Store the study's trials, and leave the folder's tables and study as they are."""
    experiments = by_experiment(study.cases)
    with results.writing(experiments):
        inventory = Inventory(results.store, study.execution.import_path, repair=True)
        pending, runner, _ = _run_pending(study, inventory, inventory.pending(study.cases), pools, echo, lambda _: None)
        for name in experiments.keys() & results.experiments():
            newer = {}  # Trials from code that is newer than the tables must not be mixed into them.
            for case in experiments[name]:
                stale = set(pending.outdated.get(case.key, ()))
                if stale - set(results.case_list(name).outdated.get(case.key, ())):
                    stored = {trial.fingerprint_id for trial in results.store.trials(name, case.key)}
                    newer[case.key] = sorted(stored - stale)
            results.add_earlier(name, experiments[name], newer)
    echo(f"only_trial leaves the tables and the study of {results.path} as they are; a new output gets its own")
    return [
        ExperimentResult(results, name, _failure_records(runner, name, study), is_listed=False) for name in experiments
    ]


def provenance_entry(study: Study) -> dict[str, Any]:
    """A command's entry in provenance.json, without its counts."""
    run = {"command": study.command, **provenance.environment(), "backend": study.execution.backend["name"]}
    if not is_remote(study.execution):
        run["workers"] = worker_count(study.execution)
    return run


def _warn_of_repeats(results: ResultFolder, experiment: str, cases: Sequence[Case]) -> None:
    suspects = [case for case in cases if has_user_sampler(case)]
    if suspects and results.has_trials(experiment):
        for message in repeated_designs(suspects, results.table(experiment, "trials")):
            warnings.warn(message, stacklevel=1)


def _failure_records(runner: Runner, experiment: str, study: Study) -> list[dict[str, Any]]:
    return [_failure_record(each, study) for each in runner.failures if each.case.experiment.name == experiment]


def _failure_record(failure: Failure, study: Study) -> dict[str, Any]:
    """An entry of failures.json, with the command that reruns that trial alone."""
    seed_rule = [] if study.config["seed_rule"] == SEED_RULE else [f"seed_rule={study.config['seed_rule']}"]
    scope_keys = failure.case.experiment.kind.scope_keys
    trial_keys = {("only_trial" if key == "trial" else key): value for key, value in failure.trial_id.items()}
    trial_keys = {key: value for key, value in trial_keys.items() if key in scope_keys}
    overrides = [text for text in failure.case.overrides if split_prefix(text.partition("=")[0])[1] not in trial_keys]
    overrides += [f"{key}={value}" for key, value in trial_keys.items()]
    return {
        "case": failure.case.key,
        "unit": failure.trial_id,
        "cause": failure.outcome.cause,
        "where": failure.outcome.frames,
        "rerun": command_line("run", [*overrides, *seed_rule, "n_jobs=1", "output=outputs/rerun"], study.config_dir),
    }


def _summary_line(summary: pd.DataFrame) -> str:
    notes = [f"{len(summary):,} rows"]
    if "unconverged" in summary:
        notes.append("{:,} of {:,} solves unconverged".format(*count_unconverged(summary)))
    if "audited" in summary and summary["audited"].sum():
        notes.append(f"{summary['disagreed'].sum():,} of {summary['audited'].sum():,} audited cells disagreed")
    return "; ".join(notes)
