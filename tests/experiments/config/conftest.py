import shlex

import pytest
from csa_experiments.config.study import Request
from csa_experiments.config.study_file import expand_study_file
from csa_experiments.execution.backends import open_pools
from csa_experiments.pipeline.plan import make_plans


@pytest.fixture
def studies(command):
    """The studies that `run -m` plans and validates for these arguments, in the test's folder. No trial runs."""

    def plan(line, config_dir=None):
        [request] = expand_study_file(Request([*shlex.split(line), "backend=debug"], config_dir, multirun=True))
        with open_pools(request.import_path) as pools:
            return [study for each in make_plans(request, pools) for study in each.studies.values()]

    return plan


@pytest.fixture
def settings(studies):
    """The settings of each of their cases."""
    return lambda *arguments: [case.settings for study in studies(*arguments) for case in study.cases]
