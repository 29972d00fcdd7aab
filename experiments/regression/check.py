"""A check from start to end: rerun the baseline's study, compare, and on request update the baseline."""

import dataclasses
import os
import re
import tempfile
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib import resources
from pathlib import Path

from ..config.schema import RUN_KEYS
from ..config.study import Request
from ..config.study_file import STUDY_FILE, read_study
from ..pipeline import expand_study_file, run_study
from ..storage import study_record
from ..storage.folder import ResultFolder
from . import output
from .baseline import packaged_baseline, replace_results
from .compare import Comparer
from .findings import CheckResult
from .matching import validate_ignored_keys
from .statistical import decide_tests

_CHOICES = "choices"  # A second result folder inside the packaged baseline, with every choice that we ship.
_KEYS_FOR_CHOICES = ("seed", "only_trial", *RUN_KEYS)  # Other keys would collide with its cases.


@dataclass(frozen=True)
class CheckOptions:
    """What to compare, and how. `assert_unchanged` describes each."""

    baseline: ResultFolder
    candidate: ResultFolder | None = None
    study: str | None = None
    overrides: Sequence[str] = ()
    config_dir: str | None = None
    ignored: Sequence[str] = ()
    statistical: bool = False

    def sets(self, key: str) -> bool:
        """Whether one of the overrides gives this key a value."""
        return any(text.lstrip("+").startswith(f"{key}=") for text in self.overrides)


@dataclass(frozen=True)
class _FolderPair:
    baseline: ResultFolder
    candidate: ResultFolder
    has_failures: bool = False


def run_check(options: CheckOptions) -> CheckResult:
    """Compare the baseline with the candidate or, if there is none, with a fresh run of its study."""
    baseline = options.baseline
    if not all(baseline.has_trials(name) for name in baseline.experiments()):
        raise ValueError(f"{baseline.path} keeps only its summaries, and a check needs its trials")
    if options.candidate is not None:
        return _compare(options, [_FolderPair(baseline, options.candidate)])
    validate_ignored_keys(options.ignored, baseline)
    with tempfile.TemporaryDirectory() as scratch:
        return _compare(options, list(_rerun(options, Path(scratch))))


def update_baseline(options: CheckOptions) -> tuple[CheckResult | None, bool]:
    """What changed, if there was a baseline; and whether it was replaced, which it is only if no trial failed."""
    if options.candidate is not None:
        raise ValueError("--update-baseline reruns one folder's study, so it takes no second folder")
    if "site-packages" in options.baseline.path.parts:
        raise ValueError("the installed baseline stays as it is; name a folder: check --update-baseline DIR")
    if options.sets("only_trial"):
        raise ValueError("a baseline that is updated with only_trial would lose its other trials; leave that key out")
    with tempfile.TemporaryDirectory() as scratch:
        pairs = list(_rerun(options, Path(scratch)))
        result = _compare_with_old_baseline(options, pairs)
        if any(pair.has_failures for pair in pairs):
            return result, False
        for pair in pairs:
            replace_results(ResultFolder(pair.baseline.path), pair.candidate)
    return result, True


def _compare_with_old_baseline(options: CheckOptions, pairs: Sequence[_FolderPair]) -> CheckResult | None:
    pairs = [pair for pair in pairs if pair.baseline.exists() and pair.baseline.experiments()]
    if not pairs:
        return None
    validate_ignored_keys(options.ignored, pairs[0].baseline, pairs[0].candidate)
    try:
        return _compare(options, pairs)
    except ValueError as error:  # A damaged baseline is a good reason to update it.
        warnings.warn(f"the old baseline cannot be compared: {str(error).partition(';')[0]}", stacklevel=1)
        return None


def _compare(options: CheckOptions, pairs: Sequence[_FolderPair]) -> CheckResult:
    """The ignored keys apply to the first pair alone, since the study of choices varies every key."""
    validate_ignored_keys(options.ignored, pairs[0].baseline, pairs[0].candidate)
    result = CheckResult()
    for pair in pairs:
        ignored = options.ignored if pair is pairs[0] else ()
        Comparer(result, ignored, options.statistical).compare_folders(pair.baseline, pair.candidate)
    result.findings = decide_tests(result.findings)
    return result


def _rerun(options: CheckOptions, scratch: Path) -> Iterator[_FolderPair]:
    if options.sets("output") or options.sets("dry_run"):
        raise ValueError("`check` computes every trial anew in a temporary folder, so it takes no output or dry_run")
    for number, (baseline, requests) in enumerate(_studies(options)):
        fresh = scratch / str(number)
        has_failures = False
        for request in requests:
            overrides = [*request.overrides, "plot=false", "dry_run=false", f"output={fresh}"]
            redirected = dataclasses.replace(request, overrides=overrides, home=baseline.path)
            with warnings.catch_warnings(action="ignore", category=UserWarning):  # They were given when it first ran.
                has_failures |= any(result.failures for result in run_study(redirected, present=False))
        yield _FolderPair(baseline, ResultFolder(fresh), has_failures)


def _studies(options: CheckOptions) -> Iterator[tuple[ResultFolder, list[Request]]]:
    """Each result folder of the baseline, with the requests that rerun it."""
    baseline = options.baseline
    given = Request(options.overrides, options.config_dir)
    if options.study is not None:
        yield baseline, read_study(Path(options.study), given, str(baseline.path))
        return
    if baseline.exists():
        yield baseline, _recorded_requests(baseline, given)
    elif options.sets("experiment"):
        yield baseline, [dataclasses.replace(given, multirun=True)]
    else:
        yield baseline, [Request(["profile=ci", *options.overrides], options.config_dir, command="reproduce")]
    is_packaged = baseline.path.resolve() == packaged_baseline().path.resolve()
    if is_packaged or baseline.part(_CHOICES).exists():
        keys = [text for text in options.overrides if re.split(r"[.=]", text.lstrip("+"))[0] in _KEYS_FOR_CHOICES]
        study = Path(str(resources.files("csa_experiments.regression") / "choices.yaml"))
        yield baseline.part(_CHOICES), read_study(study, Request(keys), "")


def _recorded_requests(baseline: ResultFolder, given: Request) -> list[Request]:
    requests = []
    for words in study_record.commands_without_a_study(baseline):
        requests += _requests_of_command(words, given)
    if study_record.recorded(baseline):
        requests += read_study(baseline.path / STUDY_FILE, given, str(baseline.path))
    return requests


def _requests_of_command(words: Sequence[str], given: Request) -> list[Request]:
    """The requests of a command as the provenance has it."""
    command, *words = words
    config_dir = given.config_dir
    if "--config-dir" in words:
        position = words.index("--config-dir")
        config_dir = config_dir or words[position + 1]
        del words[position : position + 2]
    overrides = [*(word for word in words if word != "-m"), *given.overrides]
    return expand_study_file(Request(overrides, config_dir, multirun=command == "run", command=command))


def assert_unchanged(
    baseline: str | os.PathLike[str] | None = None,
    candidate: str | os.PathLike[str] | None = None,
    *,
    study: str | os.PathLike[str] | None = None,
    overrides: Sequence[str] = (),
    ignore: Sequence[str] = (),
    statistical: bool = False,
    config_dir: str | os.PathLike[str] | None = None,
) -> None:
    """Rerun a result folder's study from scratch, and compare: `csa-experiments check`, for a test to call.

    Parameters
    ----------
    baseline : str or path, optional
        A result folder; by default the one that comes with the package.
    candidate : str or path, optional
        A second result folder, to compare in place of a rerun.
    study : str or path, optional
        A study file to run in place of the baseline's own copy, so that an edit of that file is noticed too.
    overrides : list of str
        Keys for the rerun, such as ["n_jobs=2"].
    ignore : list of str
        Match cases that differ in these keys.
    statistical : bool
        Use statistics even at the same seed, for a model that has random numbers of its own.
    config_dir : str or path, optional
        The folder of your configuration groups, if it is no longer where the baseline has it.

    Raises
    ------
    AssertionError
        If anything moved. The message is what the command prints.
    ValueError
        If a folder or a key is unusable.
    """
    __tracebackhide__ = True  # pytest then points at the caller.
    if isinstance(overrides, str) or isinstance(ignore, str):
        raise ValueError("overrides and ignore are lists of strings")
    if candidate is not None and (overrides or study):
        raise ValueError("overrides and study apply only to a rerun")
    options = CheckOptions(
        baseline=packaged_baseline() if baseline is None else ResultFolder(baseline),
        candidate=None if candidate is None else ResultFolder(candidate),
        study=None if study is None else os.fspath(study),
        overrides=overrides,
        config_dir=None if config_dir is None else os.fspath(config_dir),
        ignored=ignore,
        statistical=statistical,
    )
    result = run_check(options)
    if result.moved:
        raise AssertionError(output.as_text(result))
