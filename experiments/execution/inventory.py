"""What a store holds for a study: which trials and test sets can be reused, and which are still to be computed.

A model may change in a way that no fingerprint shows. So it is run at the probe point before its stored test values
are used again. Its trials name the probe's value in their fingerprints, and new test values make them stale.
"""

import json
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..config.study import SHARED, Case, case_key, distinct_cases, trial_name
from ..storage.store import Store
from ..trials.plugins import DEPENDS, IGNORE, is_user_target, user_targets
from ..trials.problem import is_table
from ..trials.settings import TrialId
from .calls import agree_to_rounding, test_set_settings
from .fingerprint import OUR_CODE, PROBE, Entries, Project, blind_spots, describe_changes, merge_entries, traced_entries
from .task import Outcome


@dataclass
class PendingTrials:
    """The trials to compute, and what became of the stored ones."""

    work: list[tuple[Case, TrialId]] = field(default_factory=list)
    not_reused: Counter[tuple[str, str]] = field(default_factory=Counter)  # By the case's key and the reason.
    outdated: dict[str, list[str]] = field(default_factory=dict)  # Each case's stale fingerprints, by id.

    def reasons(self, keys: Collection[str]) -> list[str]:
        """A line to print for each reason why stored trials of these cases are not reused."""
        counts = Counter(reason for key, reason in self.not_reused.elements() if key in keys)
        return [f"{count:,} stored trial(s) not reused: {reason}" for reason, count in counts.most_common()]


@dataclass(frozen=True)
class TestSet:
    """The work that the trials of some cases have in common."""

    fingerprint: Entries
    payload: bytes

    @cached_property
    def columns(self) -> dict[str, Any]:
        return {name: np.array(values) for name, values in json.loads(self.payload).items()}


def test_set_key(case: Case) -> str | None:
    """Where a case's test set is stored, if it has one."""
    settings = case.experiment.kind.shared_settings(case.settings)
    return None if settings is None else case_key(case.experiment.name, settings)


class Inventory:
    """A store, judged by the code and data as they are now. With `repair`, damaged lines are removed from it."""

    def __init__(self, store: Store, import_path: Sequence[str], *, repair: bool = False) -> None:
        self.store = store
        self.project = Project(import_path)
        self._repair = repair
        self._test_sets: dict[str | None, TestSet | None] = {None: None}
        self._in_use: dict[str, dict[str, Entries]] = defaultdict(dict)  # Each case's valid fingerprints, by id.

    def test_set(self, case: Case) -> TestSet | None:
        """The latest one whose fingerprint holds."""
        key = test_set_key(case)
        if key not in self._test_sets:
            self._test_sets[key] = next(self._stored_test_sets(case, str(key)), None)
        return self._test_sets[key]

    def _stored_test_sets(self, case: Case, key: str) -> Iterator[TestSet]:
        experiment = case.experiment
        for stored in reversed(self.store.checked_trials(experiment.name, key, repair=self._repair)):
            entries = self.store.fingerprint(experiment.name, stored.fingerprint_id)
            if not self.project.stale_entries(entries, experiment.target, test_set_settings(case)):
                yield TestSet(entries, stored.payload)

    def stale_reason(self, case: Case, fingerprint_id: str) -> str | None:
        """Why the case's trials with this fingerprint cannot be reused, or None if they can."""
        entries = self.store.fingerprint(case.experiment.name, fingerprint_id)
        if not entries:
            return "there is no record of the code that computed them"
        if OUR_CODE not in entries:
            return describe_changes([OUR_CODE])
        if changed := self.project.stale_entries(entries, case.experiment.target, case.settings):
            return describe_changes(changed)
        if PROBE in entries:
            test_set = self.test_set(case)
            if not (test_set and agree_to_rounding(float(entries[PROBE]), float(test_set.fingerprint[PROBE]))):
                return describe_changes([PROBE])
        self._in_use[case.key][fingerprint_id] = entries
        return None

    def pending(self, cases: Sequence[Case]) -> PendingTrials:
        """Compare the trials that these cases want with the store."""
        pending = PendingTrials()
        for case, trial_ids in distinct_cases(cases):
            stored = self.store.checked_trials(case.experiment.name, case.key, repair=self._repair)
            self._in_use[case.key].clear()
            reasons = {each: self.stale_reason(case, each) for each in {trial.fingerprint_id for trial in stored}}
            if stale := sorted(filter(reasons.get, reasons)):
                pending.outdated[case.key] = stale
            reusable = {trial.name for trial in stored if not reasons[trial.fingerprint_id]}
            latest_reason = {trial.name: reasons[trial.fingerprint_id] for trial in stored}
            for trial_id in trial_ids:
                if (name := trial_name(trial_id)) not in reusable:
                    pending.work.append((case, trial_id))
                    if reason := latest_reason.get(name):
                        pending.not_reused[case.key, reason] += 1
        # Trial 0 of every case comes first, and so on: a partial run is then balanced, and its pace foretells the rest.
        pending.work.sort(key=lambda item: item[1].get("trial", 0))
        return pending

    def users_changes(self, case: Case, outdated: Collection[str]) -> set[str]:
        """The user's modules, files and variables that are here, and differ from those behind the case's trials."""
        name, target = case.experiment.name, case.experiment.target
        if not user_targets([{"_target_": target}, case.settings]) and not is_table(case.settings.get("model", {})):
            return set()
        in_tables = {trial.fingerprint_id for trial in self.store.trials(name, case.key, outdated)}
        fingerprints = [self.store.fingerprint(name, each) for each in in_tables]
        return self.project.users_changes(fingerprints, target, case.settings)

    def still_outdated(self, pending: PendingTrials) -> dict[str, list[str]]:
        """Its stale fingerprints, without any that new trials have. Those were stale only for a lost record."""
        remaining = {key: sorted(set(ids) - self._in_use[key].keys()) for key, ids in pending.outdated.items()}
        return {key: ids for key, ids in remaining.items() if ids}

    def add_test_set(self, case: Case, outcome: Outcome) -> None:
        """Store a test set that a worker has computed."""
        settings, key = test_set_settings(case), test_set_key(case)
        self.project.verify(outcome.fingerprint, case.experiment.target, settings)
        test_set = TestSet(dict(outcome.fingerprint), outcome.result)
        if is_user_target(settings.get("model", {}).get("_target_")) and "probe" in test_set.columns:
            test_set.fingerprint[PROBE] = repr(float(test_set.columns["probe"][0]))
        self.store.append(case.experiment.name, str(key), SHARED, test_set.fingerprint, outcome.result)
        self._test_sets[key] = test_set

    def add_trial(self, case: Case, trial_id: TrialId, outcome: Outcome) -> None:
        """Store a trial. It depends on all that its test set did, though its own worker may have read none of that."""
        test_set = self.test_set(case)
        entries = merge_entries(outcome.fingerprint, traced_entries(test_set.fingerprint) if test_set else {})
        if entries not in self._in_use[case.key].values():
            self.project.verify(entries, case.experiment.target, case.settings)
        fingerprint_id = self.store.append(
            case.experiment.name, case.key, trial_name(trial_id), entries, outcome.result
        )
        self._in_use[case.key][fingerprint_id] = entries

    def probe_value(self, case: Case, *, has_work: bool) -> float | None:
        """The stored value to probe the model against, if new trials will use its test set or it may read unseen."""
        test_set = self.test_set(case)
        if test_set is None or PROBE not in test_set.fingerprint or case.settings["model"].get(DEPENDS) is not None:
            return None
        is_wanted = has_work or any(blind_spots(test_set.fingerprint, case.settings))
        return float(test_set.fingerprint[PROBE]) if is_wanted else None

    def warning_of_blind_spots(self, cases: Sequence[Case]) -> str | None:
        """A warning about what the trials of these cases may depend on, but no fingerprint follows."""
        found: set[str] = set()
        for case in cases:
            entries = {name: "" for each in self._in_use[case.key].values() for name in each}
            found.update(blind_spots(entries, case.settings))
            found.update(self.project.unrecorded_variables(case.experiment.target, case.settings))
        if not found:
            return None
        return (
            f"stored results would be reused after a change in {'; '.join(sorted(found))}. In the plug-in's node, list "
            f"the files that it reads under {DEPENDS} (or [] for none), and what decides no result under {IGNORE}"
        )
