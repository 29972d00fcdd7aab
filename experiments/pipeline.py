"""The one path from a request to a result folder: plan, validate, compute, write the tables, and report.

Nothing here prints. Bad input raises a ValueError, and lines for the user go to the caller's `echo`.
"""

import dataclasses
import re
import warnings
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from . import reporting
from .analysis.repeats import draws_own_points, repeated_designs
from .analysis.tables import count_unconverged
from .config.overrides import split_prefix
from .config.planning import open_planner
from .config.schema import PRESENTATION_KEYS, RUN_KEYS, VIEW_KEYS, unknown_key
from .config.study import Case, Request, Study, command_line
from .config.study_file import STUDY_FILE, read_study
from .config.validation import refuse_shared_keys, warn_about_keys
from .execution import runner
from .execution.backends import Pools, backend_of, is_remote, open_pools, worker_count
from .execution.fingerprint import CodeFingerprint
from .execution.pending import PendingTrials, find_pending, probes_due, renew_test_sets
from .execution.preflight import dry_run_report, fit_to_memory, inspect_plugins, validate_cases
from .paper import challenge
from .paper.figures import READINGS_PART
from .paper.reproduction import PaperStudies, with_default_profile
from .reporting import Echo
from .storage import provenance, study_record
from .storage.files import yaml_text
from .storage.folder import ResultFolder
from .storage.store import Store
from .trials.settings import SEED_RULE, depends_on_seed_rule, digest, pick

_OLD_SEED_RULE = (
    "This study keeps the seeds of release 0.2: a model's arguments seed its design, and your samplers are taken to "
    f"be nested. To move to today's rule, run it once with seed_rule={SEED_RULE}; the cases that change are recomputed."
)


@dataclass(frozen=True)
class RunResult:
    """One experiment of a result folder, after a run."""

    results: ResultFolder
    experiment: str
    failures: list[dict[str, Any]]  # As in its failures.json.
    is_listed: bool = True  # Whether that file was written.

    def failure_message(self) -> str:
        """How many trials failed, why the first did, and how to rerun it."""
        where = f"; see {self.results.path / self.experiment / 'failures.json'}" if self.is_listed else ""
        return (
            f"{len(self.failures)} trial(s) failed{where}. The first:\n"
            f"  {self.failures[0]['cause']}\n"
            f"  rerun it alone (backend=debug shows the traceback): {self.failures[0]['rerun']}"
        )


def silent(line: str) -> None:
    """The `echo` that shows nothing."""


def run_study(request: Request, *, present: bool = True, echo: Echo = silent) -> list[RunResult]:
    """Compute the trials that the request's result folders lack, and write their tables.

    With `present`, the comparisons, figures and page follow. A trial that fails is returned, not raised.
    """
    with open_pools(request.import_path) as pools:
        if request.command == "reproduce":
            return _reproduce(with_default_profile(request), pools, present, echo)
        studies = plan_studies(request, pools, echo)
        return [result for study in studies for result in _run_sweep(study, pools, present, echo)]


def expand_study_file(request: Request) -> list[Request]:
    """The request itself or, if it names a study file or a result folder, a request for each study in that."""
    files = [text for text in request.overrides if _is_study_file(text)]
    if not files:
        return [request]
    if len(files) > 1:
        raise ValueError(f"give one study file, not {' and '.join(files)}")
    keys = [text for text in request.overrides if text not in files]
    return read_study_or_folder(Path(files[0]), dataclasses.replace(request, overrides=keys))


def read_study_or_folder(path: Path, given: Request) -> list[Request]:
    """A request for each study in a study file, or in a result folder's own."""
    if path.is_dir():
        path /= STUDY_FILE
    folder = ResultFolder(path.parent)
    is_folders_own = path.name == STUDY_FILE and folder.exists() and study_record.is_recorded(folder)
    default_output = folder.path if is_folders_own else Path("outputs", path.stem)
    return read_study(path, given, str(default_output))


def _is_study_file(text: str) -> bool:
    if "=" in text or text.startswith("~"):
        return text.endswith((".yaml", ".yml")) and Path(text).is_file()
    return text.lower().endswith((".yaml", ".yml")) or Path(text).exists()


def configuration_text(request: Request, key: str | None, *, resolved: bool) -> str:
    """The configuration of each point of a study, or one key of it, as YAML."""
    if request.command == "reproduce":
        request = with_default_profile(request)
    with request.file_in_errors(), open_planner(request) as planner:
        compose = planner.composer.resolve if resolved else planner.composer.compose
        configs = [compose(point) for point in planner.points()]
    if key is not None and not all(key in config for config in configs):
        raise unknown_key(key, sorted(configs[0]))
    return "---\n".join(yaml_text(config if key is None else config[key]) for config in configs)


def plan_studies(request: Request, pools: Pools, echo: Echo = silent) -> list[Study]:
    """The studies of a `run` request. Whatever can be refused before a trial runs is refused here."""
    with request.file_in_errors():
        with open_planner(request, partial(inspect_plugins, pools), _stored_seed_rule) as planner:
            planned = planner.resolve(planner.points())
            studies = planner.studies(planned)
        for key in ("only_figure", "challenger"):
            if any(override.root == key for each in planned for override in each.point):
                raise ValueError(f"{key} belongs to `reproduce`")
        warn_about_keys(planned)
        studies = [_validated(study, pools, echo, skip=study.config["skip_impossible"]) for study in studies]
        for study in studies:
            for name, cases in _by_experiment(study.cases).items():
                refuse_shared_keys([*ResultFolder(study.output).known_cases(name).values(), *cases])
                reporting.validate_view(study, cases)
    return studies


def _stored_seed_rule(path: Path) -> int | None:
    return ResultFolder(path).seed_rule()


def _run_sweep(study: Study, pools: Pools, present: bool, echo: Echo) -> list[RunResult]:
    if study.config["dry_run"]:
        echo(_dry_run_text(study, pools))
        return []
    results = ResultFolder(study.output)
    experiments = _by_experiment(study.cases)
    if study.config["seed_rule"] != SEED_RULE and any(depends_on_seed_rule(case.settings) for case in study.cases):
        echo(_OLD_SEED_RULE)
    if _is_single_trial(study, results):
        return _compute_single_trial(study, results, pools, echo)
    with results.writing(experiments, seed_rule=study.config["seed_rule"]):
        earlier = study_record.recorded(results)
        study_record.record(results, study.document, experiments)
        reporting.keep_style_files(study)
        if any(document != study.document and set(names) & set(experiments) for document, names in earlier):
            echo(f"{results.path / STUDY_FILE} and the tables now describe this study; earlier trials stay stored")
        if present and (finished := _reuse_last_run(study, results, [], pools, echo)):
            return finished
        transcript = _Transcript(echo)
        finished = _compute(study, results, pools, transcript)
        if present:
            n_jobs = worker_count(study.execution)
            reporting.present(results, n_jobs, draw=study.config["plot"], only=experiments, echo=transcript)
            pools.last_run(study.output, study.execution).save(
                _study_digest(study), study.config["plot"], transcript.lines
            )
    return finished


def _reproduce(request: Request, pools: Pools, present: bool, echo: Echo) -> list[RunResult]:
    """Run the study that the paper's figures need, and the smaller ones in the parts of its folder."""
    with open_planner(request, partial(inspect_plugins, pools), _stored_seed_rule) as planner:
        with request.file_in_errors():
            paper = PaperStudies(planner)
            study = _validated(paper.figures(), pools, echo)
            reporting.validate_view(study)
            label, cases = paper.challenger()
            challenger = dataclasses.replace(study, cases=cases, output=study.output / challenge.PART)
            if challenger.cases:  # A scheme need not exist for every distribution.
                challenger = _validated(challenger, pools, echo, skip=True)
        if study.config["dry_run"]:
            echo(_dry_run_text(study, pools))
            if challenger.cases:
                echo(f"and for the challenger {label}:\n{_dry_run_text(challenger, pools)}")
            return []

        results = ResultFolder(study.output)
        if _is_single_trial(study, results):
            return _compute_single_trial(study, results, pools, echo)
        experiments = _by_experiment(study.cases)
        notes = pick(study.config, ("profile", "sizes", "only_figure"))
        with results.writing(experiments, reproduce=notes, seed_rule=study.config["seed_rule"]):
            study_record.record(results, study.document, experiments)
            reporting.keep_style_files(study)
            entry = {"label": label, "experiments": list(_by_experiment(challenger.cases))}
            with_challenger = notes | {challenge.PART: entry}
            if present and (finished := _reuse_last_run(study, results, _all_parts(results), pools, echo)):
                results.note(reproduce=with_challenger if challenger.cases else notes)
                return finished
            echo = transcript = _Transcript(echo)
            for outdated in results.path.glob("figures/**/*.values.csv"):
                outdated.unlink()
            finished = _compute(study, results, pools, echo)
            for name, cases in paper_parts(paper, results).items():
                part = results.part(name)
                _withdraw_cases(part)
                # A key may rule some out: HiGHS takes no ε.
                runnable = validate_cases(cases, study.execution, pools).runnable
                finished += _compute_part(dataclasses.replace(study, cases=runnable), part, pools, echo)
            if challenger.cases:
                finished += _compute_part(challenger, results.part(challenge.PART), pools, echo)
                results.note(reproduce=with_challenger)
            if present:
                reporting.present(results, worker_count(study.execution), draw=study.config["plot"], echo=echo)
                pools.last_run(study.output, study.execution).save(
                    _study_digest(study), study.config["plot"], transcript.lines
                )
    return finished


@dataclass
class _Transcript:
    """An `echo` that keeps the lines about the results, and not those that count what one run computed."""

    echo: Echo
    lines: list[str] = dataclasses.field(default_factory=list)

    def __call__(self, line: str) -> None:
        self.echo(line)
        if not re.match(r"[\d,]+ (computed|stored trial)", line):
            self.lines.append(line)


def _study_digest(study: Study) -> str:
    """Of all that decides a folder's files, beside its trials and our code."""
    cases = [vars(case) | {"experiment": case.experiment.as_node()} for case in study.cases]
    config = {key: value for key, value in study.config.items() if key not in RUN_KEYS or key in PRESENTATION_KEYS}
    return digest(repr([study.command, cases, config]))


def _all_parts(results: ResultFolder) -> list[ResultFolder]:
    return [each for part in results.parts() for each in (part, *_all_parts(part))]


def _all_stored(cases: Sequence[Case], store: Store, code: CodeFingerprint) -> PendingTrials | None:
    """What the store has of these cases, if that is all their trials, from today's code and data."""
    with warnings.catch_warnings(action="ignore"):  # The run that repairs a damaged store warns of it.
        pending = find_pending(cases, store, code, repair=False)
    return None if pending.work or probes_due(cases, pending, store, code) else pending


def _count_in_tables(cases: Sequence[Case], results: ResultFolder, code: CodeFingerprint) -> int | None:
    """The number of the cases' trials, if all are stored, and the tables are not of another version of them."""
    names = _by_experiment(cases)
    try:
        stored = _all_stored(cases, results.store, code)
        are_written = all(results.provenance(name)["tables_current"] for name in names)
        left_out = {key: ids for name in names for key, ids in results.case_list(name).outdated.items()}
    except ValueError:  # A full run repairs the file, or says what is wrong.
        return None
    return stored.reused if stored and are_written and stored.outdated == left_out else None


def _reuse_last_run(
    study: Study, results: ResultFolder, parts: Sequence[ResultFolder], pools: Pools, echo: Echo
) -> list[RunResult]:
    """If the last run left the very files that this one would write, record the command and change nothing else."""
    last_run = pools.last_run(study.output, study.execution)
    if not last_run.is_of(_study_digest(study), study.config["plot"]):
        return []
    wanted = {results: study.cases}
    wanted |= {part: [case for name in part.experiments() for case in part.cases(name)] for part in parts}
    counts = {folder: _count_in_tables(cases, folder, last_run.code) for folder, cases in wanted.items() if cases}
    if None in counts.values():
        return []

    run = _run_record(study) | {"computed": 0, "failed": 0, "seconds": 0.0, "trial_seconds": 0.0}
    finished = []
    for folder, count in counts.items():
        echo(f"0 computed, {count:,} reused, 0 failed in 0.0 s")
        for name in _by_experiment(wanted[folder]):
            folder.add_run(name, run | {"reused": count})
            finished.append(RunResult(folder, name, []))
    for line in last_run.said():
        echo(line)
    return finished


def rerun_selection(
    request: Request, earlier: ResultFolder, select: Callable[[str, list[Case]], list[Case]]
) -> list[RunResult]:
    """Plan the study that made `earlier`, but compute only what `select` returns.

    `select` is given the name of each part, which is "" for the folder itself, and the part's cases.
    """
    with open_pools(request.import_path) as pools:
        if request.command == "reproduce":
            with open_planner(
                with_default_profile(request), partial(inspect_plugins, pools), _stored_seed_rule
            ) as planner:
                paper = PaperStudies(planner)
                study = paper.figures()
                parts = {"": study.cases, **paper_parts(paper, earlier), challenge.PART: paper.challenger()[1]}
        else:
            study = plan_studies(request, pools)[0]
            parts = {"": study.cases}
        finished = []
        for name, cases in parts.items():
            validation = validate_cases(cases, study.execution, pools)
            execution = fit_to_memory(study.execution, validation.trial_bytes)
            selection = dataclasses.replace(study, cases=select(name, validation.runnable), execution=execution)
            finished += _compute_part(selection, ResultFolder(study.output / name), pools, silent)
        return finished


def paper_parts(paper: PaperStudies, results: ResultFolder) -> dict[str, list[Case]]:
    """The cases of a reproduction's smaller studies, by their folder. The variants follow from `results`."""
    return {
        "variants": paper.variants(results),
        "supplements": paper.supplements(),
        READINGS_PART: paper.readings(),
        f"{READINGS_PART}/variants": paper.variants_of_readings(),
    }


def _withdraw_cases(results: ResultFolder) -> None:
    """Forget what an earlier command wanted here, so that no verdict or figure rests on other settings."""
    for case_list in results.path.glob("*/config.yaml"):
        case_list.unlink()


def _by_experiment(cases: Sequence[Case]) -> dict[str, list[Case]]:
    groups: dict[str, list[Case]] = {}
    for case in cases:
        groups.setdefault(case.experiment.name, []).append(case)
    return groups


def _validated(study: Study, pools: Pools, echo: Echo, *, skip: bool = False) -> Study:
    """The study, fitted to this machine. A case that cannot run is an error or, with `skip`, is listed and left out."""
    backend_of(study.execution)
    last_run = pools.last_run(study.output, study.execution)
    if last_run.results.exists() and _all_stored(study.cases, last_run.results.store, last_run.code) is not None:
        return study  # Nothing will run, so no worker or kernel need be loaded to see that it could.
    validation = validate_cases(study.cases, study.execution, pools)
    runnable, refused = validation.runnable, validation.refused
    if refused and not runnable:
        raise ValueError(refused[0][1])
    if refused and not skip:
        case, reason = refused[0]
        raise ValueError(
            f"{case.description()}: {reason}. skip_impossible=true leaves out the {len(refused)} such case(s)"
        )
    for case, reason in refused:
        echo(f"skipped {case.description()}: {reason}")
    execution = fit_to_memory(study.execution, validation.trial_bytes)
    return dataclasses.replace(study, cases=runnable, execution=execution, trial_bytes=validation.trial_bytes)


def _dry_run_text(study: Study, pools: Pools) -> str:
    """What a dry run says."""
    code = CodeFingerprint(study.execution.import_path)
    pending = find_pending(study.cases, ResultFolder(study.output).store, code, repair=False)
    return dry_run_report(study.cases, pending, study.execution, pools.local(study.execution), study.trial_bytes)


def _compute_part(study: Study, part: ResultFolder, pools: Pools, echo: Echo) -> list[RunResult]:
    if not study.cases:
        return []
    with part.writing(seed_rule=study.config["seed_rule"]):
        return _compute(study, part, pools, echo)


def _run_pending(
    study: Study, store: Store, pools: Pools, echo: Echo, begin: Callable[[PendingTrials], None]
) -> tuple[PendingTrials, runner.RunStats]:
    """Compute and store the trials that are missing or stale. `begin` is called once it is known which those are."""
    code = CodeFingerprint(study.execution.import_path)
    pending = find_pending(study.cases, store, code, repair=True)
    with ExitStack() as stack:
        if probes := probes_due(study.cases, pending, store, code):
            renew_test_sets(probes, store, code, stack.enter_context(pools.holding(study.execution)))
            pending = find_pending(study.cases, store, code, repair=True)
        for reason in pending.reasons():
            echo(reason)
        begin(pending)
        stats = runner.run_trials(pending, store, code, pools, study.execution)
    failed = len(stats.failures)
    echo(f"{stats.computed:,} computed, {pending.reused:,} reused, {failed:,} failed in {stats.seconds:.1f} s")
    return pending, stats


def _is_single_trial(study: Study, results: ResultFolder) -> bool:
    """Whether the study picks one trial, with `only_trial`, in a folder whose tables are of whole cases."""
    if study.config["only_trial"] is None or not results.exists():
        return False
    present = set(results.experiments()) & set(_by_experiment(study.cases))
    overrides = [text for name in present for case in results.cases(name) for text in case.overrides]
    return bool(present) and not any(re.match(r"only_trial=\d", text) for text in overrides)


def _compute_single_trial(study: Study, results: ResultFolder, pools: Pools, echo: Echo) -> list[RunResult]:
    """Store the study's trials, and leave the folder's tables and study as they are."""
    experiments = _by_experiment(study.cases)
    with results.writing(experiments):
        pending, stats = _run_pending(study, results.store, pools, echo, lambda pending: None)
        for name in experiments.keys() & results.experiments():
            newer = {}  # Trials from code that is newer than the tables must not be mixed into them.
            for case in experiments[name]:
                stale = set(pending.outdated.get(case.key, ()))
                if stale - set(results.case_list(name).outdated.get(case.key, ())):
                    stored = {trial.fingerprint_id for trial in results.store.trials(name, case.key)}
                    newer[case.key] = sorted(stored - stale)
            results.add_earlier(name, experiments[name], newer)
    echo(f"only_trial leaves the tables and the study of {results.path} as they are; a new output gets its own")
    return [RunResult(results, name, _failure_records(stats, name, study), is_listed=False) for name in experiments]


def _run_record(study: Study) -> dict[str, Any]:
    """A command's entry in provenance.json, without its counts."""
    run = {"command": study.command, **provenance.environment(), "backend": study.execution.backend["name"]}
    if not is_remote(study.execution):
        run["workers"] = worker_count(study.execution)
    return run


def _compute(study: Study, results: ResultFolder, pools: Pools, echo: Echo) -> list[RunResult]:
    """Compute what is missing and write the tables, in a folder that the caller holds."""
    run = _run_record(study)
    experiments = _by_experiment(study.cases)

    def begin(pending: PendingTrials) -> None:
        for cases in experiments.values():
            results.begin(cases, pending.outdated, pick(study.config, VIEW_KEYS), run)

    pending, stats = _run_pending(study, results.store, pools, echo, begin)
    counts = {"computed": stats.computed, "reused": pending.reused, "failed": len(stats.failures)}
    timing = {"seconds": round(stats.seconds, 3), "trial_seconds": round(stats.trial_seconds, 3)}
    finished = []
    for name in experiments:
        failures = _failure_records(stats, name, study)
        summary = results.finish(name, counts | timing, failures)
        echo(f"{results.path / name / 'summary.csv'}: {_summary_line(summary)}")
        _warn_of_repeats(results, name, experiments[name])
        finished.append(RunResult(results, name, failures))
    return finished


def _warn_of_repeats(results: ResultFolder, experiment: str, cases: Sequence[Case]) -> None:
    suspects = [case for case in cases if draws_own_points(case)]
    if suspects and results.has_trials(experiment):
        for message in repeated_designs(suspects, results.table(experiment, "trials")):
            warnings.warn(message, stacklevel=1)


def _failure_records(stats: runner.RunStats, experiment: str, study: Study) -> list[dict[str, Any]]:
    return [_failure_record(each, study) for each in stats.failures if each.case.experiment.name == experiment]


def _failure_record(failure: runner.Failure, study: Study) -> dict[str, Any]:
    """An entry of failures.json, with the command that reruns that trial alone."""
    seed_rule = [] if study.config["seed_rule"] == SEED_RULE else [f"seed_rule={study.config['seed_rule']}"]
    scope_keys = failure.case.experiment.kind.scope_keys
    trial_keys = {("only_trial" if key == "trial" else key): value for key, value in failure.trial_id.items()}
    trial_keys = {key: value for key, value in trial_keys.items() if key in scope_keys}
    overrides = [text for text in failure.case.overrides if split_prefix(text.partition("=")[0])[1] not in trial_keys]
    overrides += [f"{key}={value}" for key, value in trial_keys.items()]
    return {
        "case": failure.case.key,
        "unit": failure.trial_id,
        "cause": failure.outcome.cause,
        "where": failure.outcome.frames,
        "rerun": command_line("run", [*overrides, *seed_rule, "n_jobs=1", "output=outputs/rerun"], study.config_dir),
    }


def _summary_line(summary: pd.DataFrame) -> str:
    notes = [f"{len(summary):,} rows"]
    if "unconverged" in summary:
        notes.append("{:,} of {:,} solves unconverged".format(*count_unconverged(summary)))
    if "audited" in summary and summary["audited"].sum():
        notes.append(f"{summary['disagreed'].sum():,} of {summary['audited'].sum():,} audited cells disagreed")
    return "; ".join(notes)
