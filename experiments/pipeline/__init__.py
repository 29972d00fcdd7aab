"""The one path from a request to a result folder: plan, validate, compute, write the tables, and report.

Nothing here prints. Bad input raises a ValueError, and lines for the user go to the caller's `echo`.
"""

import dataclasses
from collections.abc import Callable
from pathlib import Path

from .. import reporting
from ..config.study import Case, Request, Study
from ..config.study_file import STUDY_FILE
from ..execution.backends import Pools, open_pools, worker_count
from ..execution.preflight import fit_to_memory, validate_cases
from ..paper import challenge
from ..paper.reproduction import PaperStudies, with_default_profile
from ..planning import planner_for
from ..reporting import Echo
from ..storage import study_record
from ..storage.folder import ResultFolder
from ..trials.settings import SEED_RULE, depends_on_seed_rule
from .compute import (
    ExperimentResult,
    by_experiment,
    compute_single_trial,
    compute_study,
    compute_subfolder,
    is_single_trial,
)
from .plan import (
    configuration_text,
    dry_run_text,
    expand_study_file,
    plan_studies,
    read_study_or_folder,
    silent,
    warn_if_outdated,
)
from .reproduce import paper_subfolders, run_reproduction

__all__ = [
    "ExperimentResult",
    "configuration_text",
    "expand_study_file",
    "plan_studies",
    "read_study_or_folder",
    "rerun_selection",
    "run_study",
    "silent",
    "warn_if_outdated",
]


_OLD_SEED_RULE = (
    "This study keeps the seeds of release 0.2: a model's arguments seed its design, and your samplers are taken to "
    f"be nested. To move to today's rule, run it once with seed_rule={SEED_RULE}; the cases that change are recomputed."
)


def run_study(request: Request, *, with_reports: bool = True, echo: Echo = silent) -> list[ExperimentResult]:
    """Compute the trials that the request's result folders lack, and write their tables.

    With `with_reports`, the comparisons, figures and page follow. A trial that fails is returned, not raised.
    """
    with open_pools(request.import_path) as pools:
        if request.command == "reproduce":
            return run_reproduction(with_default_profile(request), pools, with_reports, echo)
        studies = plan_studies(request, pools, echo)
        return [result for study in studies for result in _run_sweep(study, request.file, pools, with_reports, echo)]


def _run_sweep(study: Study, file: Path | None, pools: Pools, with_reports: bool, echo: Echo) -> list[ExperimentResult]:
    if study.config["dry_run"]:
        echo(dry_run_text(study, pools))
        return []
    results = ResultFolder(study.output)
    experiments = by_experiment(study.cases)
    if study.config["seed_rule"] != SEED_RULE and any(depends_on_seed_rule(case.settings) for case in study.cases):
        echo(_OLD_SEED_RULE)
    if is_single_trial(study, results):
        return compute_single_trial(study, results, pools, echo)
    with results.writing(experiments, seed_rule=study.config["seed_rule"]):
        earlier = study_record.read_studies(results)
        study_record.add_study(results, study.document, experiments)
        study_record.note_source(results, file)
        reporting.keep_style_files(study)
        if any(document != study.document and set(names) & set(experiments) for document, names in earlier):
            echo(f"{results.path / STUDY_FILE} and the tables now describe this study; earlier trials stay stored")
        finished = compute_study(study, results, pools, echo)
        pools.release_cluster()
        if with_reports:
            n_jobs = worker_count(study.execution)
            reporting.write_reports(results, n_jobs, draw=study.config["plot"], only=experiments, echo=echo)
    return finished


def rerun_selection(
    request: Request, earlier: ResultFolder, select: Callable[[str, list[Case]], list[Case]]
) -> list[ExperimentResult]:
    """Plan the study that made `earlier`, but compute only what `select` returns.

    `select` is given the name of each subfolder, which is "" for the folder itself, and its cases.
    """
    with open_pools(request.import_path) as pools:
        if request.command == "reproduce":
            with planner_for(with_default_profile(request), pools) as planner:
                paper = PaperStudies(planner)
                study = paper.figures()
                subfolders = {
                    "": study.cases,
                    **paper_subfolders(paper, earlier),
                    challenge.SUBFOLDER: paper.challenger()[1],
                }
        else:
            study = plan_studies(request, pools)[0]
            subfolders = {"": study.cases}
        finished = []
        for name, cases in subfolders.items():
            validation = validate_cases(cases, study.execution, pools)
            execution = fit_to_memory(study.execution, validation.trial_bytes)
            selection = dataclasses.replace(study, cases=select(name, validation.runnable), execution=execution)
            finished += compute_subfolder(selection, ResultFolder(study.output / name), pools, silent)
        return finished
