"""What a command would run. No public function tells that, so the tests reach inside here, and only here."""

from csa_experiments.config.study import Request
from csa_experiments.config.study_file import expand_study_file
from csa_experiments.execution.backends import open_pools
from csa_experiments.pipeline.plan import make_plans, merged
from csa_experiments.pipeline.planner import planner_for
from csa_experiments.storage.folder import ResultFolder


def cases_of(overrides, study):
    """The cases of `run -m` with these overrides, and these entries of a study file."""
    request = Request(overrides, multirun=True, keys=study)
    with open_pools(request.import_path) as pools, planner_for(request, pools) as planner:
        return [each.case for each in planner.resolve(planner.points())]


def planned_cases(command, *arguments, config_dir=None):
    """The cases of `run -m` or `reproduce`, by their subfolder, each as (experiment, key, trial grid).

    The variants of a reproduction follow from the results in its `output`. Nothing is computed or written.
    """
    request = Request(list(arguments), config_dir, multirun=command == "run", command=command)
    if command == "run":
        [request] = expand_study_file(request)
        with open_pools(request.import_path) as pools, planner_for(request, pools) as planner:
            found = {"": [each.case for each in planner.resolve(planner.points())]}
    else:
        found = _paper_cases(request)
    return {name: [(case.experiment.name, case.key, case.scope) for case in cases] for name, cases in found.items()}


def _paper_cases(request):
    with open_pools(request.import_path) as pools:
        [plan] = make_plans(request, pools)
        studies = plan.studies | {name: later(ResultFolder(plan.main.output)) for name, later in plan.later.items()}
    found = {}
    for folder in ".", "variants", "supplements", "readings", "readings/variants", "challenger":
        own = [study for name, study in studies.items() if plan.extension.paper.folder(name) == folder]
        found[folder.strip(".")] = merged(own).cases if own else []
    return found
