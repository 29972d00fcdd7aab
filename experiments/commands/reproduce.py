"""The `reproduce` command: the study that the paper's figures need, and the smaller ones beside it."""

import dataclasses
from functools import partial

from .. import reporting as report
from ..config.planning import open_planner
from ..config.study import Case, Request, Study
from ..execution.backends import Pools, open_pools
from ..execution.local import worker_count
from ..execution.preflight import inspect, vet
from ..paper import challenge, readings, reproduction
from ..pipeline import carry_out, experiments_of, rehearse, vetted
from ..storage import study_record
from ..storage.folder import ResultFolder
from ..trials.settings import pick


def reproduce(request: Request, *, present: bool = True) -> int:
    with open_pools(request.import_path) as pools, open_planner(request, partial(inspect, pools)) as planner:
        with request.file_in_errors():
            plans = reproduction.PaperStudies(planner)
            study = vetted(plans.figures(), pools)
            name, challengers = plans.challenger()
            if challengers:  # A scheme need not exist for every distribution.
                challengers = vetted(dataclasses.replace(study, cases=challengers), pools, skip=True).cases
        results = ResultFolder(study.output)
        if study.config["dry_run"]:
            rehearse(study, pools)
            if challengers:
                print(f"and for the challenger {name}:")
                rehearse(dataclasses.replace(study, cases=challengers, output=results.part(challenge.PART).path), pools)
            return 0
        notes = pick(study.config, ("profile", "sizes", "only_figure"))
        with results.writing(experiments_of(study.cases), reproduce=notes):
            study_record.record(results, study.document, experiments_of(study.cases))
            failed = carry_out(study, results, pools)
            for part, cases in {"variants": plans.variants(results), "supplements": plans.supplements()}.items():
                failed += _carry_out_ours(cases, study, results.part(part), pools)
            further = results.part(readings.PART)
            failed += _carry_out_ours(plans.readings(), study, further, pools)
            failed += _carry_out_ours(plans.variants_of_readings(), study, further.part("variants"), pools)
            if challengers:
                failed += _carry_out_part(challengers, study, results.part(challenge.PART), pools)
                challenger = {"label": name, "experiments": list(experiments_of(challengers))}
                results.note(reproduce=notes | {challenge.PART: challenger})
            if present:
                report.present(results, worker_count(study.execution), draw=study.config["plot"])
    return int(failed > 0)


def _carry_out_ours(cases: list[Case], study: Study, results: ResultFolder, pools: Pools) -> int:
    """Those of an earlier command are withdrawn first, so that no verdict or figure rests on other settings."""
    for plan in results.path.glob("*/config.yaml"):
        plan.unlink()
    runnable = vet(cases, study.execution, pools).runnable  # The user's keys may rule some out: HiGHS takes no ε.
    return _carry_out_part(runnable, study, results, pools) if runnable else 0


def _carry_out_part(cases: list[Case], study: Study, results: ResultFolder, pools: Pools) -> int:
    with results.writing():
        return carry_out(dataclasses.replace(study, cases=cases), results, pools)
