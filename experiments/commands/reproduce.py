"""The `reproduce` command: the study that the paper's figures need, and the smaller one behind some claims."""

import dataclasses

from ..execution.local import worker_count
from ..execution.vetting import vet
from ..paper import reproduction
from ..storage.results import Results
from ..studies.case import Case
from ..studies.planning import Request, planner_for
from ..studies.settings import pick
from ..studies.study import Study
from .carrying_out import carry_out, experiments_of, rehearse, vetted
from .report import write_report


def reproduce(request: Request) -> int:
    with planner_for(request) as planner:
        plans = reproduction.Plans(planner)
        study = vetted(plans.figures())
        if study.config["dry_run"]:
            rehearse(study)
            return 0
        results, notes = Results(study.output), pick(study.config, ("profile", "sizes", "only_figure"))
        with results.writing(experiments_of(study.cases), reproduce=notes):
            failed = carry_out(study, results)
            failed += _carry_out_variants(plans.variants(results), study, results.variants())
            if study.config["plot"]:
                write_report(results, worker_count(study.running))
    return int(failed > 0)


def _carry_out_variants(cases: list[Case], study: Study, results: Results) -> int:
    """Those of an earlier command are withdrawn first, so that no verdict rests on other settings."""
    for plan in results.path.glob("*/config.yaml"):
        plan.unlink()
    runnable = vet(cases, study.running).runnable  # The user's keys may rule some out: HiGHS takes no ε, for one.
    if not runnable:
        return 0
    with results.writing():
        return carry_out(dataclasses.replace(study, cases=runnable), results)
