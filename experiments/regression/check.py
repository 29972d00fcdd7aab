"""The `check` command, and the same for pytest."""

import contextlib
import dataclasses
import io
import os
import re
import tempfile
import warnings
from collections.abc import Iterator, Sequence
from importlib import resources
from pathlib import Path
from typing import NamedTuple

from .. import reporting as report
from ..config.schema import RUN_KEYS
from ..config.study import Request
from ..config.study_file import STUDY_FILE, read_study
from ..pipeline import expand_study_file, run_study
from ..storage import study_record
from ..storage.folder import ResultFolder
from . import telling
from .compare import Comparer
from .findings import Comparison
from .refreshing import refresh

_CHOICES = "choices"  # A second result folder inside the packaged baseline, with every choice that we ship.
_FOR_CHOICES = ("seed", "only_trial", *RUN_KEYS)  # Other keys would collide with its cases.


@dataclasses.dataclass(frozen=True)
class Asked:
    baseline: ResultFolder
    candidate: ResultFolder | None = None
    study: str | None = None  # A study file to run in place of the baseline's own.
    overrides: Sequence[str] = ()
    config_dir: str | None = None
    ignored: Sequence[str] = ()
    statistical: bool = False


class Rerun(NamedTuple):
    baseline: ResultFolder
    fresh: ResultFolder
    failed: bool


def packaged_baseline() -> ResultFolder:
    return ResultFolder(str(resources.files("csa_experiments.baseline")))


def read_arguments(arguments: Sequence[str]) -> Asked:
    overrides = [each for each in arguments if re.match(r"[\w.+~/]+=|~", each) and not Path(each).exists()]
    files = [each for each in arguments if each not in overrides and each.lower().endswith((".yaml", ".yml"))]
    folders = [ResultFolder(each) for each in arguments if each not in (*overrides, *files)]
    if len(folders) > 2 or len(files) > 1 or (len(folders) == 2 and (overrides or files)):
        raise ValueError("give two folders to compare them; or one to rerun, with any keys and at most one study file")
    if files and not folders:
        raise ValueError(f"name the baseline's folder too: check DIR {files[0]}")
    baseline, candidate, *_ = [*(folders or [packaged_baseline()]), None]
    assert baseline is not None
    return Asked(baseline, candidate, files[0] if files else None, overrides)


def _from_command(words: Sequence[str], given: Request) -> list[Request]:
    """The requests of a command as the provenance has it."""
    command, *words = words
    config_dir = given.config_dir
    if "--config-dir" in words:
        position = words.index("--config-dir")
        config_dir = config_dir or words[position + 1]
        del words[position : position + 2]
    overrides = [*(word for word in words if word != "-m"), *given.overrides]
    return expand_study_file(Request(overrides, config_dir, command == "run", command))


def _own_requests(baseline: ResultFolder, given: Request) -> list[Request]:
    requests = [
        each for words in study_record.commands_without_a_study(baseline) for each in _from_command(words, given)
    ]
    if study_record.recorded(baseline):
        requests += read_study(baseline.path / STUDY_FILE, given, str(baseline.path))
    return requests


def _studies(asked: Asked) -> Iterator[tuple[ResultFolder, list[Request]]]:
    """Each result folder of the baseline, with the requests that rerun it."""
    baseline, given = asked.baseline, Request(asked.overrides, asked.config_dir)
    if asked.study is not None:
        yield baseline, read_study(Path(asked.study), given, str(baseline.path))
    elif baseline.exists():
        yield baseline, _own_requests(baseline, given)
    elif any(text.startswith("experiment=") for text in asked.overrides):
        yield baseline, [Request(asked.overrides, asked.config_dir, multirun=True)]
    else:
        yield baseline, [Request(["profile=ci", *asked.overrides], asked.config_dir, command="reproduce")]
    is_packaged = baseline.path.resolve() == packaged_baseline().path.resolve()
    if asked.study is None and (is_packaged or baseline.part(_CHOICES).exists()):
        keys = [text for text in asked.overrides if re.split(r"[.=]", text.lstrip("+"))[0] in _FOR_CHOICES]
        study = Path(str(resources.files("csa_experiments.regression") / "choices.yaml"))
        yield baseline.part(_CHOICES), read_study(study, Request(keys), "")


def _rerun(asked: Asked, scratch: Path) -> Iterator[Rerun]:
    if any(re.match(r"\+*(output|dry_run)=", text) for text in asked.overrides):
        raise ValueError("`check` computes every trial anew in a temporary folder, so it takes no output or dry_run")
    for number, (baseline, requests) in enumerate(_studies(asked)):
        fresh = ResultFolder(scratch / str(number))
        keys = ["plot=false", "dry_run=false", f"output={fresh.path}"]
        requests = [
            dataclasses.replace(each, overrides=[*each.overrides, *keys], home=baseline.path) for each in requests
        ]
        # The study's own remarks were made when it first ran. What a check prints starts with its summary.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore", category=UserWarning):
            failed = [result for each in requests for result in run_study(each, present=False) if result.failures]
        yield Rerun(baseline, ResultFolder(fresh.path), bool(failed))


def _compared(asked: Asked, pairs: Sequence[tuple[ResultFolder, ResultFolder]]) -> Comparison:
    comparer = Comparer(asked.ignored, asked.statistical)
    for baseline, candidate in pairs:
        main = (baseline, candidate) == pairs[0]
        if main:
            comparer.check_keys(baseline, candidate)
        comparer.ignored = asked.ignored if main else ()
        _add_with_parts(comparer, baseline, candidate)
    return comparer.result()


def _add_with_parts(comparer: Comparer, baseline: ResultFolder, candidate: ResultFolder) -> None:
    comparer.add(baseline, candidate)
    for part in baseline.parts():
        if part.experiments() and candidate.part(part.path.name).exists():
            _add_with_parts(comparer, part, candidate.part(part.path.name))


def compare(asked: Asked) -> Comparison:
    for name in asked.baseline.experiments():  # A folder that cannot serve is refused before any trial runs.
        if not asked.baseline.has_trials(name):
            raise ValueError(f"{asked.baseline.path} keeps only its summaries, and a check needs its trials")
    if asked.candidate is not None:
        return _compared(asked, [(asked.baseline, asked.candidate)])
    Comparer(asked.ignored).check_keys(asked.baseline)
    with tempfile.TemporaryDirectory() as scratch:
        return _compared(asked, [(each.baseline, each.fresh) for each in _rerun(asked, Path(scratch))])


def update(asked: Asked) -> tuple[Comparison | None, bool]:
    """What changed, if there was a baseline; and whether it was replaced, which it is only if no trial failed."""
    baseline = asked.baseline
    if asked.candidate is not None:
        raise ValueError("--update-baseline reruns one folder's study, so it takes no second folder")
    if "site-packages" in baseline.path.parts:
        raise ValueError("the installed baseline stays as it is; name a folder: check --update-baseline DIR")
    if any(re.match(r"\+*only_trial=", text) for text in asked.overrides):
        raise ValueError("a baseline that is updated with only_trial would lose its other trials; leave that key out")
    with tempfile.TemporaryDirectory() as scratch:
        reruns = list(_rerun(asked, Path(scratch)))
        pairs = [
            (each.baseline, each.fresh) for each in reruns if each.baseline.exists() and each.baseline.experiments()
        ]
        if pairs:
            Comparer(asked.ignored).check_keys(*pairs[0])
        try:
            comparison = _compared(asked, pairs) if pairs else None
        except ValueError as error:  # A damaged baseline is a good reason to update it.
            warnings.warn(f"the old baseline cannot be compared: {str(error).partition(';')[0]}", stacklevel=1)
            comparison = None
        if any(each.failed for each in reruns):
            return comparison, False
        for each in reruns:
            _replace(ResultFolder(each.baseline.path), each.fresh)
    return comparison, True


def _replace(baseline: ResultFolder, fresh: ResultFolder) -> None:
    with baseline.writing(fresh.experiments()):
        refresh(baseline, fresh)
        for document, experiments in study_record.recorded(fresh):
            study_record.record(baseline, document, experiments)
        for part in fresh.parts():
            _replace(baseline.part(part.path.name), part)
        if (baseline.path / "report.html").exists():
            with contextlib.redirect_stdout(io.StringIO()):
                only = None if "reproduce" in baseline.manifest() else fresh.experiments()
                report.present(ResultFolder(baseline.path), n_jobs=1, only=only)


def check(asked: Asked, *, updating: bool, junit: str | None, markdown: str | None, plot: str | None) -> int:
    if plot is not None and not plot.endswith((".png", ".pdf", ".svg")):
        raise ValueError(f"--plot takes a .png, .pdf or .svg file, not {plot}")
    comparison, replaced = update(asked) if updating else (compare(asked), False)
    if comparison is not None:
        print(telling.as_text(comparison, updating=updating))
        for path, form in (junit, telling.as_junit), (markdown, telling.as_markdown):
            if path is not None:
                Path(path).parent.mkdir(parents=True, exist_ok=True)
                Path(path).write_text(form(comparison), encoding="utf-8")  # In place: it may be a pipe.
        if plot is not None:
            from . import picture

            picture.draw(comparison, Path(plot))
    if updating:
        print(f"updated {asked.baseline.path}" if replaced else f"trials failed, so {asked.baseline.path} is unchanged")
        return int(not replaced)
    return int(bool(comparison and comparison.moved))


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
    if isinstance(overrides, str) or isinstance(ignore, str) or (candidate is not None and (overrides or study)):
        raise ValueError("overrides and ignore are lists of strings, and overrides and study apply only to a rerun")
    folders = (
        packaged_baseline() if baseline is None else ResultFolder(baseline),
        None if candidate is None else ResultFolder(candidate),
    )
    groups = None if config_dir is None else os.fspath(config_dir)
    comparison = compare(
        Asked(*folders, None if study is None else os.fspath(study), overrides, groups, ignore, statistical)
    )
    if comparison.moved:
        raise AssertionError(telling.as_text(comparison))
