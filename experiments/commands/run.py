"""The `run` command."""

from collections.abc import Sequence

from ..execution.backends import Pools, open_pools
from ..execution.local import worker_count
from ..storage.results import Results
from ..studies.planning import Request, planner_for, warn_of_unused_keys
from ..studies.study import Study
from .carrying_out import carry_out, experiments_of, rehearse, vetted


def plan(request: Request) -> list[Study]:
    with planner_for(request) as planner:
        planned = planner.plan(planner.composer.points(planner.axes))
        studies = planner.studies(planned, "run -m" if request.multirun else "run", "outputs/run")
    if any(study.config["only_figure"] is not None for study in studies):
        raise ValueError("only_figure belongs to `reproduce`")
    warn_of_unused_keys(planner.axes, [each.case for each in planned])
    return studies


def run_studies(studies: Sequence[Study]) -> int:
    with open_pools(studies[0].running) as pools:
        failed = sum(_run_study(study, pools) for study in [vetted(study, pools) for study in studies])
    return int(failed > 0)


def _run_study(study: Study, pools: Pools) -> int:
    if study.config["dry_run"]:
        rehearse(study, pools)
        return 0
    results, experiments = Results(study.output), experiments_of(study.cases)
    with results.writing(experiments):
        failed = carry_out(study, results, pools)
        if study.config["plot"]:
            from ..report import gallery  # matplotlib takes half a second to load.

            pictures = [each for name in experiments for each in gallery.sweep_pictures(results, name)]
            gallery.draw(results, pictures, worker_count(study.running))
            print(*(picture.path for picture in pictures), sep="\n")
    return failed


def run(request: Request) -> int:
    return run_studies(plan(request))
