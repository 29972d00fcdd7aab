"""Find out, before any trial, which cases cannot run and how much memory the others need."""

import json
import warnings
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..config.experiment import Experiment
from ..config.study import Case, ExecutionOptions
from ..trials.plugins import users_targets
from ..trials.settings import Settings, digest
from .backends import Pools, backend_of
from .progress import Progress
from .task import Outcome, Pool, Step, Task


class Vetted(NamedTuple):
    runnable: list[Case]
    refused: list[tuple[Case, str]]  # Each with the reason.
    trial_bytes: int  # Of the largest trial that can run.


def _identity(case: Case) -> str:
    """No seed makes a case impossible, so a sweep over seeds is checked once."""
    return digest([case.experiment.target, case.settings | {"seed": 0}, case.largest_trial()])


def _check_here(case: Case) -> int | str:
    try:
        return case.experiment.kind.check(case.settings, case.largest_trial())
    except ValueError as error:
        return str(error)


def _reason(task: Task, outcome: Outcome) -> str:
    if outcome.cause.startswith("ValueError: "):
        return outcome.cause.removeprefix("ValueError: ")
    return f"cannot load {', '.join(users_targets(task.settings))}: {outcome.cause}"


def inspect(pools: Pools, experiment: Experiment, settings: Settings, execution: ExecutionOptions) -> Any:
    """The kind's `inspect`, in a worker if it builds code of the user's."""
    if not users_targets(settings) or backend_of(execution).in_process:
        return experiment.kind.inspect(settings)
    task = Task(Step.INSPECT, experiment.target, settings, {}, f"loading {', '.join(users_targets(settings))}")
    with Progress("loading", 1, quiet_at_first=True) as progress:
        ((_, outcome),) = pools.here(execution).outcomes([task], progress.notice)
    if outcome.record is None:
        raise ValueError(_reason(task, outcome))
    return json.loads(outcome.record)


def _check_in_workers(cases: dict[str, Case], pool: Pool) -> dict[str, int | str]:
    """Merely loading the user's code may end the process, or hang."""
    tasks = [
        Task(Step.CHECK, case.experiment.target, case.settings, case.largest_trial(), f"loading {case.description()}")
        for case in cases.values()
    ]
    answers: dict[int, int | str] = {}
    with Progress("checking", len(tasks), quiet_at_first=True) as progress:
        for position, outcome in pool.outcomes(tasks, progress.notice):
            progress.finished(outcome)
            record = outcome.record
            answers[position] = _reason(tasks[position], outcome) if record is None else json.loads(record)
    for message in sorted(progress.warnings):
        warnings.warn(message, stacklevel=1)
    return {identity: answers[position] for position, identity in enumerate(cases)}


def vet(cases: Sequence[Case], execution: ExecutionOptions, pools: Pools) -> Vetted:
    identities = [_identity(case) for case in cases]
    distinct, in_process = dict(zip(identities, cases, strict=True)), backend_of(execution).in_process
    apart = {identity: case for identity, case in distinct.items() if users_targets(case.settings) and not in_process}
    answers = _check_in_workers(apart, pools.here(execution)) if apart else {}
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
