"""`run` and `reproduce` for a notebook or script: the commands of those names, with exceptions and a return value."""

import os
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from .config.python_study import PythonObjects, request_from_dict, with_keywords
from .config.study import Request
from .config.study_file import read_study
from .execution import progress
from .pipeline.compute import ExperimentResult
from .pipeline.run import run_study
from .results import Results, results_of_run


class TrialsFailedError(RuntimeError):
    """Some trials of a study failed. The others are stored, and the same call resumes.

    Attributes
    ----------
    results : Results
        What did finish.
    failures : list of dict
        The entries of failures.json, each with the trial's `case`, `unit`, `cause` and `where`.
    """

    def __init__(self, results: Results, failures: list[dict[str, Any]]) -> None:
        super().__init__(results, failures)
        self.results = results
        self.failures = failures

    def __str__(self) -> str:
        first = self.failures[0]
        place = f" ({first['where'][-1]})" if first["where"] else ""
        return (
            f"{len(self.failures):,} trial(s) failed. The first: {first['cause']}{place}. The finished ones are in "
            "this error's `results`, and backend='debug' raises the failure itself, with its traceback"
        )


def run(
    study: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    *,
    config_dir: str | os.PathLike[str] | None = None,
    quiet: bool = False,
    **keys: Any,
) -> Results | None:
    """Run a study, as `csa-experiments run` does. Trials that its folder holds already are reused.

    Parameters
    ----------
    study : str, path or dict, optional
        A study file or a paper, a result folder, or a dict with their entries. In a dict, a function, a callable
        object, a scikit-learn regressor or a scipy distribution may stand for a `_target_` node, or for its `_target_`.
    config_dir : str or path, optional
        A folder with your own configuration groups.
    quiet : bool
        Show no progress.
    **keys
        Entries that overrule the study's, such as `trials=5`, `output="out"` or `solver=my_solver`.

    Returns
    -------
    Results
        With `dry_run=True`, the estimate is shown and None is returned.

    Raises
    ------
    ValueError
        If the study is faulty. No trial has then run.
    TrialsFailedError
        If trials fail.
    """
    found = PythonObjects()
    given = Request([], None if config_dir is None else os.fspath(config_dir), multirun=True)
    if study is None or isinstance(study, Mapping):
        requests = [request_from_dict(study or {}, given, found)]
    elif not isinstance(study, str | os.PathLike):
        raise ValueError(f"a study is a file, a result folder or a dict, and not a {type(study).__name__}")
    elif os.path.exists(study):
        requests = read_study(Path(study), given)
    else:
        raise ValueError(f"there is no study file or result folder {os.fspath(study)}")
    return _run([with_keywords(request, keys, found) for request in requests], found, quiet)


def reproduce(*, config_dir: str | os.PathLike[str] | None = None, quiet: bool = False, **keys: Any) -> Results | None:
    """Make the paper's figures, as `csa-experiments reproduce` does.

    Parameters
    ----------
    config_dir, quiet
        As for `run`.
    **keys
        Such as `profile="ci"`, `only_figure="figure_06"` or `challenger={"method": my_sampler}`.

    Returns
    -------
    Results
        As from `run`, which also has the same errors.
    """
    found = PythonObjects()
    given = Request([], None if config_dir is None else os.fspath(config_dir), command="reproduce")
    return _run([with_keywords(given, keys, found)], found, quiet)


def _run(requests: Sequence[Request], found: PythonObjects, quiet: bool) -> Results | None:
    finished: list[ExperimentResult] = []
    with found.in_use(), progress.hidden(quiet):
        for request in requests:
            finished += run_study(request, echo=progress.show)
    if not finished:
        return None
    paths = list(dict.fromkeys(each.results.root.path for each in finished))
    others = [str(path) for path in paths if not path.is_relative_to(paths[0])]
    if others:
        warnings.warn(f"these are the results in {paths[0]}; `Results` opens {', '.join(others)} too", stacklevel=3)
    results = results_of_run(paths[0], found)
    if failures := [failure for each in finished for failure in each.failures]:
        raise TrialsFailedError(results, failures)
    return results
