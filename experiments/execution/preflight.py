"""What is found out before any trial, by building the plug-ins: which cases cannot run, and the others' memory."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..config.experiment import Experiment
from ..config.study import Case, ExecutionOptions
from ..trials.kind import Kind, load_kind
from ..trials.plugins import DEPENDS, TargetError, find_file, strings_under, user_targets
from ..trials.settings import Settings, TrialId, digest
from .backends import Pools, validate_backend
from .progress import progress_bar, run_tasks
from .task import Task


@dataclass(frozen=True)
class Validation:
    """A study's cases, divided into those that can run and those that cannot."""

    runnable: list[Case]
    refused: list[tuple[Case, str]]  # Each with the reason.
    trial_bytes: int  # Of the largest trial that can run.


def inspect_plugins(pools: Pools, experiment: Experiment, settings: Settings, execution: ExecutionOptions) -> Any:
    """What the kind's `inspect` finds."""
    task = Task("loading the plug-ins", _inspect, experiment.target, settings, only_loads=True)
    [found] = _load("loading", [task], execution, pools)
    if isinstance(found, str):
        raise ValueError(found)
    return found


def _inspect(kind: Kind, settings: Settings) -> Any:
    return kind.inspect(settings)


def validate_cases(cases: Sequence[Case], execution: ExecutionOptions, pools: Pools) -> Validation:
    """Find the cases that cannot run, and the memory that the others need."""
    validate_backend(execution)
    for text in {text for case in cases for text in strings_under(DEPENDS, case.settings)}:
        if not find_file(text, execution.import_path).exists():
            raise ValueError(f"{DEPENDS} names {text}, which does not exist")
    # No seed makes a case impossible, so a sweep over seeds is validated once.
    keys = [digest([seedless_key(case), case.largest_trial()]) for case in cases]
    tasks = {key: _validation_task(case) for key, case in zip(keys, cases, strict=True)}
    answers = dict(zip(tasks, _load("validating", list(tasks.values()), execution, pools), strict=True))
    judged = [(case, answers[key]) for case, key in zip(cases, keys, strict=True)]
    return Validation(
        runnable=[case for case, answer in judged if not isinstance(answer, str)],
        refused=[(case, answer) for case, answer in judged if isinstance(answer, str)],
        trial_bytes=max((answer for answer in answers.values() if not isinstance(answer, str)), default=0),
    )


def seedless_key(case: Case) -> str:
    """The same for cases that differ only in their seed."""
    return digest([case.experiment.name, case.experiment.target, case.settings | {"seed": 0}])


def _validation_task(case: Case) -> Task:
    call = _bytes_or_refusal, case.experiment.target, case.settings, (case.largest_trial(),)
    return Task(f"loading {case.description()}", *call, only_loads=True)


def _bytes_or_refusal(kind: Kind, settings: Settings, largest: TrialId) -> int | str:
    """The bytes that a case's largest trial needs, or the reason why it cannot run."""
    try:
        if hasattr(kind, "check"):  # A kind written for release 0.2 does both in one method.
            return int(kind.check(settings, largest))
        kind.validate(settings, largest)
        return int(kind.memory_estimate(settings, largest))
    except TargetError:  # No study may skip such a case.
        raise
    except ValueError as error:
        return str(error)


def _load(label: str, tasks: Sequence[Task], execution: ExecutionOptions, pools: Pools) -> list[Any]:
    """For each task that builds plug-ins, its result, or a text that says why they crashed.

    The user's need workers: loading them may end the process, or hang.
    """
    if not any(user_targets(task.settings) for task in tasks):
        with progress_bar(label, tasks, len(tasks)) as counted:
            return [task.function(load_kind(task.kind_target), task.settings, *task.arguments) for task in counted]
    outcomes = [outcome for _, outcome in sorted(run_tasks(label, pools.local(execution), tasks))]
    for message in sorted({message for outcome in outcomes for message in outcome.warnings}):
        warnings.warn(message, stacklevel=1)
    results = []
    for task, outcome in zip(tasks, outcomes, strict=True):
        if outcome.cause.startswith(("ValueError: ", "TargetError: ")):
            raise ValueError(outcome.cause.partition(": ")[2])
        crash = f"cannot load {', '.join(user_targets(task.settings)) or 'a case'}: {outcome.cause}"
        results.append(crash if outcome.cause else outcome.result)
    return results
