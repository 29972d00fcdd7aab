"""Which trials a study still needs: those that the store lacks, or has only from other code."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..storage.store import Store
from ..studies.case import Case, merged, unit_name
from ..studies.settings import Settings, Unit
from .code import Code

_NAMES_SHOWN = 4


@dataclass
class Backlog:
    work: list[tuple[Case, Unit]] = field(default_factory=list)
    reused: int = 0
    not_reused: Counter[str] = field(default_factory=Counter)  # By the reason.
    outdated: dict[str, list[str]] = field(default_factory=dict)  # For a case's key, the codes that no longer hold.

    def reasons(self) -> list[str]:
        return [f"{count:,} stored trial(s) not reused: {reason}" for reason, count in self.not_reused.most_common()]


def objections(
    experiment: str, kind: str, settings: Settings, codes: set[str], store: Store, code: Code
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


def take_stock(cases: Sequence[Case], store: Store, code: Code, *, repair: bool) -> Backlog:
    backlog = Backlog()
    for case, units in merged(cases):
        experiment, codes_of = case.experiment, defaultdict(list)
        for name, stored_code in store.index(experiment.name, case.key, repair=repair):
            codes_of[name].append(stored_code)
        codes = {each for stored in codes_of.values() for each in stored}
        outdated = objections(experiment.name, experiment.target, case.settings, codes, store, code)
        if outdated:
            backlog.outdated[case.key] = sorted(outdated)
        for unit in units:
            stored = codes_of[unit_name(unit)]
            if any(each not in outdated for each in stored):
                backlog.reused += 1
                continue
            backlog.work.append((case, unit))
            if stored:
                backlog.not_reused[outdated[stored[-1]]] += 1
    # Trial 0 of every case comes first, and so on: a partial run is then balanced, and its pace foretells the rest.
    backlog.work.sort(key=lambda item: item[1].get("trial", 0))
    return backlog
