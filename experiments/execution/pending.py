"""Which trials a study still needs: those that the store lacks, or has only from other code."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..config.study import Case, distinct_cases, trial_name
from ..storage.store import Store
from ..trials.settings import Settings, TrialId
from .fingerprint import CodeFingerprint

_NAMES_SHOWN = 4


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


def stale_reasons(
    experiment: str, kind: str, settings: Settings, fingerprint_ids: set[str], store: Store, code: CodeFingerprint
) -> dict[str, str]:
    """Those of these stored fingerprints that no longer hold, each with the reason."""
    reasons = {}
    for fingerprint_id in fingerprint_ids:
        fingerprint = store.fingerprint(experiment, fingerprint_id)
        if fingerprint is None:
            reasons[fingerprint_id] = "there is no record of the code that computed them; version 0.1 kept none"
        elif changed := code.changes(fingerprint, kind, settings):
            more = f" and {len(changed) - _NAMES_SHOWN} more" if len(changed) > _NAMES_SHOWN else ""
            reasons[fingerprint_id] = f"the code has changed ({', '.join(changed[:_NAMES_SHOWN])}{more})"
    return reasons


def find_pending(cases: Sequence[Case], store: Store, code: CodeFingerprint, *, repair: bool) -> PendingTrials:
    """Compare the trials that these cases want with the store. With `repair`, damaged lines are removed from it."""
    pending = PendingTrials()
    for case, trial_ids in distinct_cases(cases):
        experiment = case.experiment
        index = store.index(experiment.name, case.key, repair=repair)
        fingerprint_ids = {fingerprint_id for _, fingerprint_id in index}
        stale = stale_reasons(experiment.name, experiment.target, case.settings, fingerprint_ids, store, code)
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
