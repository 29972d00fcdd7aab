"""The `reproduce` command: the study behind the paper's figures, and the smaller ones in its subfolders."""

import dataclasses
from collections.abc import Collection

from .. import reporting
from ..config.study import Case, Request
from ..execution.backends import Pools, worker_count
from ..execution.preflight import validate_cases
from ..paper import challenge
from ..paper.figure_specs import READINGS_SUBFOLDER
from ..paper.reproduction import PaperStudies
from ..planning import planner_for
from ..reporting import Echo
from ..storage import study_record
from ..storage.folder import ResultFolder
from ..trials.settings import pick
from .compute import (
    ExperimentResult,
    by_experiment,
    compute_single_trial,
    compute_study,
    compute_subfolder,
    is_single_trial,
)
from .plan import dry_run_text, validated


def run_reproduction(request: Request, pools: Pools, with_reports: bool, echo: Echo) -> list[ExperimentResult]:
    """Run the study that the paper's figures need, and the smaller ones in its subfolders."""
    with planner_for(request, pools) as planner:
        with request.file_in_errors():
            paper = PaperStudies(planner)
            study = validated(paper.figures(), pools, echo)
            reporting.validate_report_options(study)
            label, cases = paper.challenger()
            challenger = dataclasses.replace(study, cases=cases, output=study.output / challenge.SUBFOLDER)
            if challenger.cases:  # A scheme need not exist for every distribution.
                challenger = validated(challenger, pools, echo, skip=True)
        if study.config["dry_run"]:
            echo(dry_run_text(study, pools))
            if challenger.cases:
                echo(f"and for the challenger {label}:\n{dry_run_text(challenger, pools)}")
            return []

        results = ResultFolder(study.output)
        if is_single_trial(study, results):
            return compute_single_trial(study, results, pools, echo)
        experiments = by_experiment(study.cases)
        notes = pick(study.config, ("profile", "sizes", "only_figure"))
        entry = {"label": label, "experiments": list(by_experiment(challenger.cases))}
        with_challenger = notes | ({challenge.SUBFOLDER: entry} if challenger.cases else {})
        is_same = results.seed_rule() is not None and results.manifest().get("reproduce") == with_challenger
        with results.writing(experiments, reproduce=notes, seed_rule=study.config["seed_rule"]):
            if not is_same:
                results.remove_report(with_figures=True)
            study_record.add_study(results, study.document, experiments)
            study_record.note_source(results, request.file)
            reporting.keep_style_files(study)
            finished = compute_study(study, results, pools, echo)
            for name, cases in paper_subfolders(paper, results).items():
                subfolder = results.subfolder(name)
                # A key may rule some out: HiGHS takes no ε.
                runnable = validate_cases(cases, study.execution, pools).runnable
                _forget_experiments(subfolder, but=by_experiment(runnable))
                finished += compute_subfolder(dataclasses.replace(study, cases=runnable), subfolder, pools, echo)
            finished += compute_subfolder(challenger, results.subfolder(challenge.SUBFOLDER), pools, echo)
            results.note(reproduce=with_challenger)
            pools.release_cluster()
            if with_reports:
                reporting.write_reports(results, worker_count(study.execution), draw=study.config["plot"], echo=echo)
    return finished


def paper_subfolders(paper: PaperStudies, results: ResultFolder) -> dict[str, list[Case]]:
    """The cases of a reproduction's smaller studies, by their folder. The variants follow from `results`."""
    return {
        "variants": paper.variants(results),
        "supplements": paper.supplements(),
        READINGS_SUBFOLDER: paper.readings(),
        f"{READINGS_SUBFOLDER}/variants": paper.variants_of_readings(),
    }


def _forget_experiments(results: ResultFolder, but: Collection[str]) -> None:
    """Forget what only an earlier command wanted here, so that no verdict or figure rests on other settings."""
    for case_list in results.path.glob("*/config.yaml"):
        if case_list.parent.name not in but:
            results.remove_report(with_figures=True)
            case_list.unlink()
