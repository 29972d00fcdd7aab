"""The path that every command takes from a study to its tables, and what the user is told on the way."""

import dataclasses
import sys
from collections.abc import Sequence
from typing import Any

import pandas as pd

from .config.overrides import split_prefix
from .config.study import Case, Study, command_line
from .execution import dry_run, runner
from .execution.backends import Pools, is_remote
from .execution.fingerprint import CodeFingerprint
from .execution.local import worker_count
from .execution.memory import fitted_to_memory
from .execution.pending import find_pending
from .execution.preflight import vet
from .storage import provenance
from .storage.folder import ResultFolder
from .trials.settings import pick


def experiments_of(cases: Sequence[Case]) -> dict[str, list[Case]]:
    found: dict[str, list[Case]] = {}
    for case in cases:
        found.setdefault(case.experiment.name, []).append(case)
    return found


def vetted(study: Study, pools: Pools, *, skip: bool = False) -> Study:
    """The study, fitted to this machine. A case that cannot run is an error or, with `skip`, is listed and left out."""
    runnable, refused, trial_bytes = vet(study.cases, study.execution, pools)
    if refused and not runnable:
        raise ValueError(refused[0][1])
    if refused and not skip:
        case, reason = refused[0]
        raise ValueError(
            f"{case.description()}: {reason}. skip_impossible=true leaves out the {len(refused)} such case(s)"
        )
    for case, reason in refused:
        print(f"skipped {case.description()}: {reason}")
    execution = fitted_to_memory(study.execution, trial_bytes)
    return dataclasses.replace(study, cases=runnable, execution=execution, trial_bytes=trial_bytes)


def rehearse(study: Study, pools: Pools) -> None:
    pending = find_pending(
        study.cases, ResultFolder(study.output).store, CodeFingerprint(study.execution.import_path), repair=False
    )
    print(dry_run.describe(study.cases, pending, study.execution, pools.here(study.execution), study.trial_bytes))


def carry_out(study: Study, results: ResultFolder, pools: Pools) -> int:
    """Compute what is missing and write the tables, in a folder that the caller holds. Return the failures' count."""
    code, experiments = CodeFingerprint(study.execution.import_path), experiments_of(study.cases)
    pending = find_pending(study.cases, results.store, code, repair=True)
    for reason in pending.reasons():
        print(reason)
    run = {"command": study.command, **provenance.environment(), "backend": study.execution.backend["name"]}
    if not is_remote(study.execution):
        run["workers"] = worker_count(study.execution)
    for cases in experiments.values():
        results.begin(cases, pending.outdated, pick(study.config, ("figure", "reference")), run)
    tally = runner.compute(pending, results.store, code, pools.for_trials(study.execution))
    counts = {"computed": tally.computed, "reused": pending.reused, "failed": len(tally.failures)}
    print(", ".join(f"{count:,} {word}" for word, count in counts.items()) + f" in {tally.seconds:.1f} s")
    timing = {"seconds": round(tally.seconds, 3), "trial_seconds": round(tally.trial_seconds, 3)}
    for name in experiments:
        failures = [_describe(each, study) for each in tally.failures if each.case.experiment.name == name]
        summary = results.finish(name, counts | timing, failures)
        print(f"{results.path / name / 'summary.csv'}: {_health(summary)}")
        if failures:
            print(
                f"{len(failures)} trial(s) failed; see {results.path / name / 'failures.json'}. The first:\n"
                f"  {failures[0]['cause']}\n"
                f"  rerun it alone (backend=debug shows the traceback): {failures[0]['rerun']}",
                file=sys.stderr,
            )
    return len(tally.failures)


def _describe(failure: runner.Failure, study: Study) -> dict[str, Any]:
    scope_keys = failure.case.experiment.kind.scope_keys
    unit = {("only_trial" if key == "trial" else key): value for key, value in failure.unit.items()}
    unit = {key: value for key, value in unit.items() if key in scope_keys}
    overrides = [text for text in failure.case.overrides if split_prefix(text.partition("=")[0])[1] not in unit]
    overrides += [f"{key}={value}" for key, value in unit.items()]
    return {
        "case": failure.case.key,
        "unit": failure.unit,
        "cause": failure.outcome.cause,
        "where": failure.outcome.frames,
        "rerun": command_line("run", [*overrides, "n_jobs=1", "output=outputs/rerun"], study.config_dir),
    }


def _health(summary: pd.DataFrame) -> str:
    notes = [f"{len(summary):,} rows"]
    if "unconverged" in summary:
        solves = summary["solved" if "solved" in summary else "trials"].sum()
        notes.append(f"{summary['unconverged'].sum():,} of {solves:,} solves unconverged")
    if "audited" in summary and summary["audited"].sum():
        notes.append(f"{summary['disagreed'].sum():,} of {summary['audited'].sum():,} audited cells disagreed")
    return "; ".join(notes)
