"""A check from start to end: rerun the baseline's study, compare, and on request update the baseline."""

import dataclasses
import math
import os
import re
import tempfile
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import resources
from numbers import Real
from pathlib import Path
from typing import Any

from ..config.python_study import PythonObjects, request_from_dict
from ..config.schema import RUN_KEYS
from ..config.study import Request
from ..config.study_file import read_study
from ..pipeline.run import Selection, run_study
from ..storage.folder import ResultFolder
from . import claims, derived, matching, output, published, statistical
from .baseline import (
    packaged_baseline,
    recorded_requests,
    replace_derived_files,
    replace_results,
    replace_source,
    source_changes,
)
from .compare import Comparer
from .findings import Cause, CheckResult, Finding

_CHOICES = "choices"  # A second result folder inside the packaged baseline, with every choice that we ship.
# Only these plots of that folder are guarded. The others mix unrelated cases, and are slow to build.
_FIGURES_OF_CHOICES = (
    "coherence/plot.values.csv",
    "rival_transitions/plot.values.csv",
    "rivals/plot.values.csv",
    "rivals/performance_profile.values.csv",
)
_CLAIMS = "claims"  # A third, with the published values that the paper's claims are judged by.
_KEYS_FOR_CHOICES = ("seed", "seed_rule", "only_trial", *RUN_KEYS)  # Other keys would collide with its cases.


@dataclass(frozen=True)
class CheckOptions:
    """What to compare, and how. `assert_unchanged` describes each, with `ignore` for `ignored`."""

    baseline: ResultFolder
    candidate: ResultFolder | None = None
    study: str | Request | None = None  # A file, or what a dict asks for.
    overrides: Sequence[str] = ()
    config_dir: str | None = None
    ignored: Sequence[str] = ()
    statistical: bool = False
    rtol: float | None = None
    strict: bool = False
    claims: bool = False

    def __post_init__(self) -> None:
        if self.claims and (self.ignored or self.statistical or self.rtol is not None):
            raise ValueError("--claims compares no digits, so it takes no --ignore, --statistical or --rtol")
        is_number = isinstance(self.rtol, Real) and not isinstance(self.rtol, bool)
        if self.rtol is not None and not (is_number and 0 <= self.rtol < math.inf):
            raise ValueError(f"rtol must be a finite number that is not negative, such as 1e-4; not {self.rtol!r}")

    def sets(self, key: str) -> bool:
        """Whether one of the overrides gives this key a value."""
        return any(text.lstrip("+").startswith(f"{key}=") for text in self.overrides)


@dataclass(frozen=True)
class _FolderPair:
    baseline: ResultFolder
    candidate: ResultFolder
    first_failure: str | None = None  # The cause, if a trial of the rerun failed.
    sample: published.Sample | None = None  # The trials that were rerun, if not all.


def run_check(options: CheckOptions) -> CheckResult:
    """Compare the baseline with the candidate or, if there is none, with a fresh run of its study."""
    baseline = options.baseline
    folders = list(filter(None, [baseline, options.candidate]))
    for folder in folders:
        folder.manifest()  # It refuses what is no result folder.
    matching.validate_ignored_keys(options.ignored, *folders)
    if options.claims:
        claims.stored_verdicts(baseline)  # A folder without them is refused before the rerun.
    with tempfile.TemporaryDirectory() as scratch:
        is_sampled = not options.claims and published.is_published(baseline)
        if options.candidate is None or is_sampled:
            pairs = _rerun(options, Path(scratch), is_sampled=is_sampled)
        else:
            pairs = [_FolderPair(baseline, options.candidate)]
        result = _compare(options, pairs)
    if options.candidate is None and options.study is None:
        result.unguarded += source_changes(baseline)
    return result


def update_baseline(options: CheckOptions) -> tuple[CheckResult | None, str | None]:
    """What changed, if there was a baseline; and why it was left as it is, or None if it was replaced."""
    baseline = options.baseline
    if options.candidate is not None:
        raise ValueError("--update-baseline reruns one folder's study, so it takes no second folder")
    if options.claims:
        raise ValueError("--update-baseline stores every result, so it takes no --claims")
    if "site-packages" in baseline.path.parts:
        raise ValueError("the installed baseline stays as it is; name a folder: check --update-baseline DIR")
    if options.sets("only_trial"):
        raise ValueError("a baseline that is updated with only_trial would lose its other trials; leave that key out")
    if published.is_published(baseline):
        return _update_published(options)
    with tempfile.TemporaryDirectory() as scratch:
        pairs = _rerun(options, Path(scratch))
        result = _compare_with_old_baseline(options, pairs)
        if causes := [pair.first_failure for pair in pairs if pair.first_failure]:
            return result, f"trials failed, so {baseline.path} is unchanged. The first: {causes[0]}"
        replace_source(baseline, pairs[0].candidate, options.study)
        for pair in pairs:
            has_page = pair.baseline.has_page()
            replace_results(ResultFolder(pair.baseline.path), pair.candidate)
            replace_derived_files(pair.baseline, None if pair is pairs[0] else _FIGURES_OF_CHOICES, draw=has_page)
    if baseline.subfolder(_CLAIMS).exists():
        replace_derived_files(baseline.subfolder(_CLAIMS), draw=False)
    return result, None


def _update_published(options: CheckOptions) -> tuple[CheckResult, str | None]:
    """A sample cannot replace the trials, so only what is derived from them is renewed."""
    result = run_check(options)
    if any(each.cause not in (Cause.DERIVED, Cause.CONCLUSION) for each in result.moved):
        return result, f"trials moved, so {options.baseline.path} is unchanged; run its whole study and publish that"
    replace_derived_files(options.baseline, draw=options.baseline.has_page())
    return result, None


def _compare_with_old_baseline(options: CheckOptions, pairs: Sequence[_FolderPair]) -> CheckResult | None:
    pairs = [pair for pair in pairs if matching.cases_of(pair.baseline)]
    if not pairs:
        return None
    matching.validate_ignored_keys(options.ignored, pairs[0].baseline, pairs[0].candidate)
    try:
        return _compare(options, pairs)
    except ValueError as error:  # A damaged baseline is a good reason to update it.
        warnings.warn(f"the old baseline cannot be compared: {str(error).partition(';')[0]}", stacklevel=1)
        return None


def _compare(options: CheckOptions, pairs: Sequence[_FolderPair]) -> CheckResult:
    """The ignored keys apply to the first pair alone, since the study of choices varies every key."""
    result = CheckResult(rtol=options.rtol, strict=options.strict, only_claims=options.claims)
    if options.claims:
        claims.compare_claims(result, pairs[0].baseline, pairs[0].candidate)
        result.unguarded += [f"trials failed. The first: {pair.first_failure}" for pair in pairs if pair.first_failure]
        return result
    for pair in pairs:
        ignored = options.ignored if pair is pairs[0] else ()
        Comparer(result, ignored, options.statistical, pair.sample).compare_folders(pair.baseline, pair.candidate)
    statistical.decide_tests(result)

    # If no trial moved, then rounding, chance or further trials have tipped a verdict, and the code is not at fault.
    may_be_chance = options.rtol is None or result.is_statistical or bool(result.unguarded)
    is_excused = may_be_chance and not result.moved
    for pair in pairs:
        if pair.sample:
            derived.check_stored_files(result, pair.baseline)
            result.doubt = "only a whole rerun, and not this sample, can tell whether a conclusion did"
            result.notes.append(
                "The settings of every case were compared, and a sample of the trials was rerun; "
                f"sample={pair.sample.size + 1} makes it larger."
            )
        else:
            changed = _compare_derived(result, pair.baseline, pair.candidate, is_stored=options.candidate is not None)
            (result.flipped_verdicts if is_excused else result.findings).extend(changed)
    if options.baseline.subfolder(_CLAIMS).exists():
        derived.check_stored_files(result, options.baseline.subfolder(_CLAIMS))
    return result


def _compare_derived(
    result: CheckResult, baseline: ResultFolder, candidate: ResultFolder, *, is_stored: bool
) -> list[Finding]:
    """Check the baseline's derived files, and the candidate's if it `is_stored`. Return the conclusions that differ."""
    changed = []
    n_old, n_new = matching.count_trials(baseline), matching.count_trials(candidate)
    old = derived.check_stored_files(result, baseline) if n_new >= n_old or derived.stored_names(baseline) else {}
    if n_new >= n_old:  # Fewer trials give other verdicts.
        new = derived.check_stored_files(result, candidate) if is_stored else derived.derived_tables(candidate)
        if n_new > n_old and any(name.endswith(derived.WHOLE_STUDY_TABLES) for name in old):
            result.doubt = "the ranks may have too: the study has grown, so they could not be compared"
            new = {name: table for name, table in new.items() if not name.endswith(derived.WHOLE_STUDY_TABLES)}
        changed = derived.changed_conclusions(result, baseline, old, new, matching.old_labels(baseline, candidate))
    for name in [name for name in baseline.study_folders() if name in candidate.study_folders()]:
        changed += _compare_derived(result, baseline.subfolder(name), candidate.subfolder(name), is_stored=is_stored)
    return changed


def _rerun(options: CheckOptions, scratch: Path, *, is_sampled: bool = False) -> list[_FolderPair]:
    """Run the baseline's study or a sample of it and, for our own baseline, the study of choices."""
    baseline, sample = options.baseline, None
    if is_sampled:
        if options.candidate is not None or options.ignored or options.statistical or options.sets("seed"):
            raise ValueError(
                f"{baseline.path} keeps only one value of each trial, so it is checked by rerunning a sample of "
                "those trials, with no second folder, other seed, --ignore or --statistical"
            )
        size, overrides = published.split_sample_size(options.overrides)
        options, sample = dataclasses.replace(options, overrides=overrides), published.Sample(baseline, size)
    if options.sets("sample"):
        raise ValueError(f"sample= is for a published folder; all the trials of {baseline.path} are rerun")
    pairs = [_run(_requests(options), baseline, scratch / "study", sample)]
    is_packaged = baseline.path.resolve() == packaged_baseline().path.resolve()
    if options.study is None and not options.claims and (is_packaged or baseline.subfolder(_CHOICES).exists()):
        keys = [text for text in options.overrides if re.split(r"[.=]", text.lstrip("+"))[0] in _KEYS_FOR_CHOICES]
        study = Path(str(resources.files("csa_experiments.regression") / "choices.yaml"))
        pairs.append(_run(read_study(study, Request(keys)), baseline.subfolder(_CHOICES), scratch / _CHOICES))
    return pairs


def _run(
    requests: Sequence[Request], baseline: ResultFolder, output: Path, sample: published.Sample | None = None
) -> _FolderPair:
    selection = Selection(baseline, sample.select) if sample else None
    keys = ["plot=false", "dry_run=false", f"output={output}"]
    causes = []
    with warnings.catch_warnings():
        if baseline.exists():  # The study's warnings were given when it first ran.
            warnings.simplefilter("ignore", UserWarning)
        for request in requests:
            rerun = dataclasses.replace(request, overrides=[*request.overrides, *keys], final_output=baseline.path)
            finished = run_study(rerun, with_reports=False, selection=selection)
            causes += [failure["cause"] for each in finished for failure in each.failures]
    return _FolderPair(baseline, ResultFolder(output), causes[0] if causes else None, sample)


def _requests(options: CheckOptions) -> list[Request]:
    """What reruns the baseline's study, or makes a baseline that does not exist yet."""
    if options.sets("output") or options.sets("dry_run"):
        raise ValueError("`check` computes every trial anew in a temporary folder, so it takes no output or dry_run")
    given = Request(options.overrides, options.config_dir)
    if isinstance(options.study, Request):
        return [options.study]
    if options.study is not None:
        return read_study(Path(options.study), given)
    if options.baseline.exists():
        return recorded_requests(options.baseline, given)
    if options.sets("experiment"):
        return [dataclasses.replace(given, multirun=True)]
    return [Request(["profile=ci", *options.overrides], options.config_dir, command="reproduce")]


def assert_unchanged(
    baseline: str | os.PathLike[str] | None = None,
    candidate: str | os.PathLike[str] | None = None,
    *,
    study: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    overrides: Sequence[str] = (),
    ignore: Sequence[str] = (),
    statistical: bool = False,
    config_dir: str | os.PathLike[str] | None = None,
    rtol: float | None = None,
    strict: bool = False,
    claims: bool = False,
) -> None:
    """Rerun a result folder's study from scratch, and compare: `csa-experiments check`, for a test to call.

    Parameters
    ----------
    baseline : str or path, optional
        A result folder; by default the one that comes with the package.
    candidate : str or path, optional
        A second result folder, to compare in place of a rerun.
    study : str, path or dict, optional
        A study to run in place of the baseline's own copy, so that an edit of it is noticed too. A dict is as for
        `run`, and is the only way to check a study that has functions from a notebook or script.
    overrides : list of str
        Keys for the rerun, such as ["n_jobs=2"].
    ignore : list of str
        Match cases that differ in these keys.
    statistical : bool
        Use statistics even at the same seed, for a model that has random numbers of its own.
    config_dir : str or path, optional
        The folder of your configuration groups, if it is no longer where the baseline has it.
    rtol : float, optional
        The relative change to allow in place of 1e-7, for a model that is less precise, as in float32.
    strict : bool
        Also fail if part of the study is unguarded, such as a case or a sample count that the baseline lacks.
        Otherwise that gives a UserWarning.
    claims : bool
        Let digits move, and fail only if a claim that holds in the baseline no longer does.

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
    found = PythonObjects()
    config_dir = None if config_dir is None else os.fspath(config_dir)
    to_run: str | Request | None = None
    if isinstance(study, Mapping):
        to_run = request_from_dict(study, Request(overrides, config_dir), found)
    elif study is not None:
        to_run = os.fspath(study)
    options = CheckOptions(
        baseline=packaged_baseline() if baseline is None else ResultFolder(baseline),
        candidate=None if candidate is None else ResultFolder(candidate),
        study=to_run,
        overrides=overrides,
        config_dir=config_dir,
        ignored=ignore,
        statistical=statistical,
        rtol=rtol,
        strict=strict,
        claims=claims,
    )
    with found.in_use():
        result = run_check(options)
    if not result.passes:
        raise AssertionError(output.as_text(result))
    if result.unguarded:
        warnings.warn(f"part of the study is unguarded: {'. '.join(result.unguarded)}", stacklevel=2)
