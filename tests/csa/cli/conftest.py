import shlex
from pathlib import Path

import pytest
from helpers import INPUTS

from csa.cli.main import main


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("inputs.yaml").write_text(INPUTS, encoding="utf-8")


@pytest.fixture
def command(capsys):
    def run(line, status=0):
        found, printed = main(shlex.split(line)), capsys.readouterr()
        assert found == status, printed
        return printed

    return run
