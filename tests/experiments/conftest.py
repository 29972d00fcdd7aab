import shlex
import sys

import pytest
from csa_experiments.cli import main


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """Run `csa-experiments` in this process and in an empty folder, and return all that it printed."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))

    def run(line, status=0):
        found = main(shlex.split(line))
        printed = "".join(capsys.readouterr())
        assert found == status, printed
        return printed

    return run
