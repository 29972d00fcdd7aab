"""Notice a model that has changed in a way that no fingerprint shows, such as through a file that a program reads.

Before stored test values are used again, the model is run at the probe point. Its trials name the probe's value in
their fingerprints, so new test values make them stale.
"""

import json
from collections.abc import Sequence
from dataclasses import replace

from ..config.study import SHARED, Case
from ..storage.store import Store
from ..trials.plugins import DEPENDS
from .fingerprint import PROBE, PROGRAM, CodeFingerprint
from .pending import PendingTrials, shared_key, stored_shared_result
from .progress import Progress
from .task import Pool, Step, Task


def probes_due(
    cases: Sequence[Case], pending: PendingTrials, store: Store, code: CodeFingerprint
) -> list[tuple[Case, Task]]:
    """A probe for each test set that new trials will use, or that a program computed. `_depends_` waives it."""
    with_work = {case.key for case, _ in pending.work}
    probes = {}
    for case in cases:
        model = case.settings.get("model")
        if not isinstance(model, dict) or not model.get("_target_") or model.get(DEPENDS) is not None:
            continue
        key = shared_key(case)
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
        changed = [probes[index] for index, outcome in outcomes if outcome.record and json.loads(outcome.record)]
    tasks = [replace(task, step=Step.SHARED, label=f"the test set of {case.description()}") for case, task in changed]
    with Progress("test sets", len(tasks)) as progress:
        for index, outcome in progress.run(pool, tasks):
            case, task = changed[index]
            if outcome.record is None:
                raise ValueError(f"the model has changed, and {tasks[index].label} now fails: {outcome.cause}")
            fingerprint = code.verified(outcome.fingerprint, task.kind, task.settings)
            store.append(case.experiment.name, str(shared_key(case)), SHARED, fingerprint, outcome.record)
