"""Which trials a study still needs: those that the store lacks, or has only from other code."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..config.study import Case, distinct_cases, trial_name
from ..storage.store import Store
from ..trials.settings import Settings, TrialId
from .fingerprint import CodeFingerprint

_NAMES_SHOWN = 4


@dataclass
class PendingTrials:
    work: list[tuple[Case, TrialId]] = field(default_factory=list)
    reused: int = 0
    not_reused: Counter[str] = field(default_factory=Counter)  # By the reason.
    outdated: dict[str, list[str]] = field(default_factory=dict)  # For a case's key, the codes that no longer hold.

    def reasons(self) -> list[str]:
        return [f"{count:,} stored trial(s) not reused: {reason}" for reason, count in self.not_reused.most_common()]


def stale_reasons(
    experiment: str, kind: str, settings: Settings, codes: set[str], store: Store, code: CodeFingerprint
) -> dict[str, str]:
    """Why each of these stored codes no longer holds, if it does not."""
    found = {}
    for name in codes:
        record = store.code(experiment, name)
        if record is None:
            found[name] = "there is no record of the code that computed them; version 0.1 kept none"
        elif changed := code.changes(record, kind, settings):
            more = f" and {len(changed) - _NAMES_SHOWN} more" if len(changed) > _NAMES_SHOWN else ""
            found[name] = f"the code has changed ({', '.join(changed[:_NAMES_SHOWN])}{more})"
    return found


def find_pending(cases: Sequence[Case], store: Store, code: CodeFingerprint, *, repair: bool) -> PendingTrials:
    pending = PendingTrials()
    for case, units in distinct_cases(cases):
        experiment, codes_of = case.experiment, defaultdict(list)
        for name, stored_code in store.index(experiment.name, case.key, repair=repair):
            codes_of[name].append(stored_code)
        codes = {each for stored in codes_of.values() for each in stored}
        outdated = stale_reasons(experiment.name, experiment.target, case.settings, codes, store, code)
        if outdated:
            pending.outdated[case.key] = sorted(outdated)
        for unit in units:
            stored = codes_of[trial_name(unit)]
            if any(each not in outdated for each in stored):
                pending.reused += 1
                continue
            pending.work.append((case, unit))
            if stored:
                pending.not_reused[outdated[stored[-1]]] += 1
    # Trial 0 of every case comes first, and so on: a partial run is then balanced, and its pace foretells the rest.
    pending.work.sort(key=lambda item: item[1].get("trial", 0))
    return pending
