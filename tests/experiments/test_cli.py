"""Other systems' encodings, imitated."""

import os
import shlex

import pytest
from csa_experiments import load_results
from helpers import finish, start

RUN = "run experiment=gramian degree=2 backend=debug plot=false"


@pytest.mark.slow
def test_a_narrow_encoding_loses_neither_messages_nor_data(tmp_path):
    narrow = {"PYTHONIOENCODING": "cp1252", "LC_ALL": "C.UTF-8"}
    arguments = [*shlex.split(RUN), "output=结果", "+distribution.name='σ_y'"]
    assert r"\u7ed3\u679c" in finish(start(*arguments, cwd=tmp_path, env=os.environ | narrow))
    assert load_results(tmp_path / "结果", table="summary")["distribution"][0] == "σ_y"
