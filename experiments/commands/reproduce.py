"""The `reproduce` command: the study that the paper's figures need, and the smaller one behind some claims."""

import dataclasses

from ..execution.backends import Pools, open_pools
from ..execution.local import worker_count
from ..execution.vetting import vet
from ..paper import reproduction
from ..storage.results import Results
from ..studies.case import Case
from ..studies.planning import Request, planner_for
from ..studies.settings import pick
from ..studies.study import Study
from .carrying_out import carry_out, experiments_of, rehearse, vetted


def reproduce(request: Request) -> int:
    with planner_for(request) as planner:
        plans = reproduction.Plans(planner)
        study = plans.figures()
        with open_pools(study.running) as pools:
            return _reproduce(vetted(study, pools), plans, pools)


def _reproduce(study: Study, plans: reproduction.Plans, pools: Pools) -> int:
    if study.config["dry_run"]:
        rehearse(study, pools)
        return 0
    results, notes = Results(study.output), pick(study.config, ("profile", "sizes", "only_figure"))
    with results.writing(experiments_of(study.cases), reproduce=notes):
        failed = carry_out(study, results, pools)
        failed += _carry_out_variants(plans.variants(results), study, results.variants(), pools)
        if study.config["plot"]:
            from .report import write_report  # matplotlib takes half a second to load.

            write_report(results, worker_count(study.running))
    return int(failed > 0)


def _carry_out_variants(cases: list[Case], study: Study, results: Results, pools: Pools) -> int:
    """Those of an earlier command are withdrawn first, so that no verdict rests on other settings."""
    for plan in results.path.glob("*/config.yaml"):
        plan.unlink()
    # The user's keys may rule some out: HiGHS takes no ε, for one.
    runnable = vet(cases, study.running, pools).runnable
    if not runnable:
        return 0
    with results.writing():
        return carry_out(dataclasses.replace(study, cases=runnable), results, pools)
