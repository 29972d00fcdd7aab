"""What a command would run. No public function tells that, so the tests reach inside here, and only here."""

from csa_experiments import pipeline
from csa_experiments.config.study import Request
from csa_experiments.execution.backends import open_pools
from csa_experiments.paper.reproduction import PaperStudies
from csa_experiments.planning import planner_for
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
        [request] = pipeline.expand_study_file(request)
    with open_pools(request.import_path) as pools, planner_for(request, pools) as planner:
        if command == "run":
            found = {"": [each.case for each in planner.resolve(planner.points())]}
        else:
            found = _paper_cases(PaperStudies(planner))
    return {name: [(case.experiment.name, case.key, case.scope) for case in cases] for name, cases in found.items()}


def _paper_cases(paper):
    study = paper.figures()
    return {
        "": study.cases,
        "variants": paper.variants(ResultFolder(study.output)),
        "supplements": paper.supplements(),
        "readings": paper.readings(),
        "readings/variants": paper.variants_of_readings(),
        "challenger": paper.challenger()[1],
    }
