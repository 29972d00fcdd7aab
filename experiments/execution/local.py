"""Run tasks on this machine: joblib hands them to threads, each of which supervises one worker process."""

import warnings
from collections.abc import Iterator, Sequence

import joblib

from ..config.study import ExecutionOptions
from .run_task import TaskRunner
from .task import Outcome, SlowNotice, Task
from .worker import Workers


def worker_count(execution: ExecutionOptions) -> int:
    return joblib.cpu_count() if execution.n_jobs == -1 else execution.n_jobs


class LocalPool:
    def __init__(self, workers: Workers, execution: ExecutionOptions) -> None:
        self._workers, self._n_jobs, self._timeout = workers, worker_count(execution), execution.trial_timeout

    def outcomes(self, tasks: Sequence[Task], notice: SlowNotice) -> Iterator[tuple[int, Outcome]]:
        def run(position: int) -> tuple[int, Outcome]:
            return position, self._workers.run(tasks[position], self._timeout, notice)

        # One task to a batch: a batch would hold finished trials back from the store.
        parallel = joblib.Parallel(self._n_jobs, backend="threading", return_as="generator_unordered", batch_size=1)
        results = parallel(joblib.delayed(run)(position) for position in range(len(tasks)))
        try:
            for result in results:  # noqa: UP028 - `yield from` would close it before we silence its warning.
                yield result
        finally:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                results.close()


class DebugPool:
    """Runs tasks in this process. An exception ends the command with its traceback, for a debugger to pick up."""

    def __init__(self, execution: ExecutionOptions) -> None:
        self._performer = TaskRunner(execution.import_path, in_worker=False)

    def outcomes(self, tasks: Sequence[Task], notice: SlowNotice) -> Iterator[tuple[int, Outcome]]:
        for position, task in enumerate(tasks):
            try:
                outcome = self._performer.perform(task)
            except (ValueError, OverflowError, OSError, MemoryError, SystemExit) as error:
                # The command would take these for bad input, and print one line.
                raise RuntimeError(f"{task.label} failed") from error
            yield position, outcome
