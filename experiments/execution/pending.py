"""Which trials a study still needs: those that the store lacks, or has only from other code or data.

A model may change in a way that no fingerprint shows, such as through a file that a program reads. So before stored
test values are used again, it is run at the probe point. Its trials name the probe's value in their fingerprints, so
new test values make them stale.
"""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..config.study import SHARED, Case, case_key, distinct_cases, trial_name
from ..storage.store import Fingerprint, Store
from ..trials.plugins import DEPENDS
from ..trials.settings import TrialId
from .fingerprint import PROBE, PROGRAM, CodeFingerprint, describe_changes, entries_agree
from .progress import Progress
from .task import Pool, Step, Task


@dataclass
class PendingTrials:
    """The trials to compute, and what became of the stored ones."""

    work: list[tuple[Case, TrialId]] = field(default_factory=list)
    reused: int = 0
    not_reused: Counter[str] = field(default_factory=Counter)  # By the reason.
    outdated: dict[str, list[str]] = field(default_factory=dict)  # Each case's stale fingerprints, by id.

    def reasons(self) -> list[str]:
        """A line to print for each reason why stored trials are not reused."""
        return [f"{count:,} stored trial(s) not reused: {reason}" for reason, count in self.not_reused.most_common()]


@dataclass(frozen=True)
class SharedResult:
    """The stored work that a case's trials have in common, such as a test set."""

    fingerprint: Fingerprint
    payload: bytes


def test_set_key(case: Case) -> str | None:
    """Where a case's shared work is stored, if it has any."""
    settings = case.experiment.kind.shared_settings(case.settings)
    return None if settings is None else case_key(case.experiment.name, settings)


def stored_shared_result(case: Case, store: Store, code: CodeFingerprint) -> SharedResult | None:
    """The latest one whose fingerprint holds."""
    experiment = case.experiment
    settings = experiment.kind.shared_settings(case.settings)
    if settings is None:
        return None
    for stored in reversed(list(store.trials(experiment.name, case_key(experiment.name, settings)))):
        fingerprint = store.fingerprint(experiment.name, stored.fingerprint_id)
        if fingerprint is not None and not code.stale_entries(fingerprint, experiment.target, settings):
            return SharedResult(fingerprint, stored.payload)
    return None


def stale_reasons(case: Case, fingerprint_ids: set[str], store: Store, code: CodeFingerprint) -> dict[str, str]:
    """Those of a case's stored fingerprints that no longer hold, each with the reason."""
    reasons = {}
    for fingerprint_id in fingerprint_ids:
        fingerprint = store.fingerprint(case.experiment.name, fingerprint_id)
        if fingerprint is None:
            reasons[fingerprint_id] = "there is no record of the code that computed them; version 0.1 kept none"
        elif changed := code.stale_entries(fingerprint, case.experiment.target, case.settings):
            reasons[fingerprint_id] = describe_changes(changed)
        elif probe := dict(fingerprint).get(PROBE):
            shared = stored_shared_result(case, store, code)
            if shared is None or not entries_agree(PROBE, probe, dict(shared.fingerprint).get(PROBE, "nan")):
                reasons[fingerprint_id] = describe_changes([PROBE])
    return reasons


def find_pending(cases: Sequence[Case], store: Store, code: CodeFingerprint, *, repair: bool) -> PendingTrials:
    """Compare the trials that these cases want with the store. With `repair`, damaged lines are removed from it."""
    pending = PendingTrials()
    for case, trial_ids in distinct_cases(cases):
        experiment = case.experiment
        index = store.index(experiment.name, case.key, repair=repair)
        fingerprint_ids = {fingerprint_id for _, fingerprint_id in index}
        stale = stale_reasons(case, fingerprint_ids, store, code)
        if stale:
            pending.outdated[case.key] = sorted(stale)
        reusable = {name for name, fingerprint_id in index if fingerprint_id not in stale}
        latest_fingerprint = dict(index)
        for trial_id in trial_ids:
            name = trial_name(trial_id)
            if name in reusable:
                pending.reused += 1
                continue
            pending.work.append((case, trial_id))
            if name in latest_fingerprint:
                pending.not_reused[stale[latest_fingerprint[name]]] += 1
    # Trial 0 of every case comes first, and so on: a partial run is then balanced, and its pace foretells the rest.
    pending.work.sort(key=lambda item: item[1].get("trial", 0))
    return pending


def model_change_tasks(
    cases: Sequence[Case], pending: PendingTrials, store: Store, code: CodeFingerprint
) -> list[tuple[Case, Task]]:
    """A probe for each test set that new trials will use, or that a program computed. `_depends_` waives it."""
    with_work = {case.key for case, _ in pending.work}
    probes = {}
    for case in cases:
        model = case.settings.get("model")
        if not isinstance(model, dict) or not model.get("_target_") or model.get(DEPENDS) is not None:
            continue
        key = test_set_key(case)
        shared = None if key in probes else stored_shared_result(case, store, code)
        entries = dict(shared.fingerprint) if shared else {}
        if PROBE in entries and (case.key in with_work or PROGRAM in entries):
            settings = case.experiment.kind.shared_settings(case.settings) or {}
            label = f"the probe of {case.description()}"
            probes[key] = (case, Task(Step.PROBE, case.experiment.target, settings, {}, label, float(entries[PROBE])))
    return list(probes.values())


def renew_test_sets(probes: Sequence[tuple[Case, Task]], store: Store, code: CodeFingerprint, pool: Pool) -> None:
    """Run the probes, and store new test values for each model that has changed."""
    with Progress("probing", len(probes), delayed=True) as progress:
        outcomes = progress.run(pool, [task for _, task in probes])
        # A probe that fails shows no change: the model may be unable to run on this machine.
        changed = [probes[index] for index, outcome in outcomes if outcome.payload and json.loads(outcome.payload)]
    tasks = [replace(task, step=Step.SHARED, label=f"the test set of {case.description()}") for case, task in changed]
    with Progress("test sets", len(tasks)) as progress:
        for index, outcome in progress.run(pool, tasks):
            case, task = changed[index]
            if outcome.payload is None:
                raise ValueError(f"the model has changed, and {tasks[index].label} now fails: {outcome.cause}")
            fingerprint = code.verified(outcome.fingerprint, task.kind_target, task.settings)
            store.append(case.experiment.name, str(test_set_key(case)), SHARED, fingerprint, outcome.payload)
