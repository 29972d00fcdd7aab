"""The `run` command."""

from collections.abc import Sequence

from ..execution.local import worker_count
from ..report import gallery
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
    failed = 0
    for study in [vetted(study) for study in studies]:
        if study.config["dry_run"]:
            rehearse(study)
            continue
        results, experiments = Results(study.output), experiments_of(study.cases)
        with results.writing(experiments):
            failed += carry_out(study, results)
            if study.config["plot"]:
                pictures = [each for name in experiments for each in gallery.sweep_pictures(results, name)]
                gallery.draw(results, pictures, worker_count(study.running))
                print(*(picture.path for picture in pictures), sep="\n")
    return int(failed > 0)


def run(request: Request) -> int:
    return run_studies(plan(request))
