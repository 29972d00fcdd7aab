"""Find out, before any trial, which cases cannot run and how much memory the others need."""

import json
import warnings
from collections.abc import Sequence
from typing import NamedTuple

from ..studies.case import Case
from ..studies.plugins import users_targets
from ..studies.settings import digest
from ..studies.study import Running
from .backends import Pools
from .progress import Progress
from .task import Pool, Step, Task


class Vetted(NamedTuple):
    runnable: list[Case]
    refused: list[tuple[Case, str]]  # Each with the reason.
    trial_bytes: int  # Of the largest trial that can run.


def _identity(case: Case) -> str:
    """No seed makes a case impossible, so a sweep over seeds is checked once."""
    return digest([case.experiment.target, case.settings | {"seed": 0}, case.largest_unit()])


def _check_here(case: Case) -> int | str:
    try:
        return case.experiment.kind.check(case.settings, case.largest_unit())
    except ValueError as error:
        return str(error)


def _check_in_workers(cases: dict[str, Case], pool: Pool) -> dict[str, int | str]:
    """Merely loading the user's code may end the process, or hang."""
    tasks = [
        Task(Step.CHECK, case.experiment.target, case.settings, case.largest_unit(), f"loading {case.label()}")
        for case in cases.values()
    ]
    answers: dict[int, int | str] = {}
    with Progress("checking", len(tasks), quiet_at_first=True) as progress:
        for position, outcome in pool.outcomes(tasks, progress.notice):
            progress.finished(outcome)
            if outcome.record is not None:
                answers[position] = json.loads(outcome.record)
            elif outcome.cause.startswith("ValueError: "):
                answers[position] = outcome.cause.removeprefix("ValueError: ")
            else:
                targets = ", ".join(users_targets(tasks[position].settings))
                answers[position] = f"cannot load {targets}: {outcome.cause}"
    for message in sorted(progress.warnings):
        warnings.warn(message, stacklevel=1)
    return {identity: answers[position] for position, identity in enumerate(cases)}


def vet(cases: Sequence[Case], running: Running, pools: Pools) -> Vetted:
    identities = [_identity(case) for case in cases]
    distinct, in_process = dict(zip(identities, cases, strict=True)), pools.in_process
    apart = {identity: case for identity, case in distinct.items() if users_targets(case.settings) and not in_process}
    answers = _check_in_workers(apart, pools.here(running)) if apart else {}
    with Progress("checking", len(distinct) - len(apart), quiet_at_first=True) as progress:
        for identity, case in distinct.items():
            if identity not in answers:
                answers[identity] = _check_here(case)
                progress.advance()
    judged = [(case, answers[identity]) for case, identity in zip(cases, identities, strict=True)]
    return Vetted(
        [case for case, answer in judged if not isinstance(answer, str)],
        [(case, answer) for case, answer in judged if isinstance(answer, str)],
        max((answer for _, answer in judged if not isinstance(answer, str)), default=0),
    )
