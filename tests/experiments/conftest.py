import shlex
import sys
from functools import cache
from importlib import metadata

import pytest
from csa_experiments.cli import main
from csa_experiments.execution import fingerprint
from forked_workers import ForkingContext
from helpers import write
from sweeps import OWN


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


@pytest.fixture
def drawn(command, monkeypatch, tmp_path):
    """Run a command, and return the last plot that it drew. Nothing is rendered."""
    write(tmp_path, {"own_for_sweeps.py": OWN})
    figures = []

    def keep(figure, stem, formats=("png", "pdf")):
        if stem.name != "performance_profile":
            figures.append(figure)
        stem.parent.mkdir(parents=True, exist_ok=True)
        for suffix in formats:
            stem.with_suffix(f".{suffix}").touch()

    monkeypatch.setattr("csa_experiments.plotting.grid.save_figure", keep)

    def run(line, status=0):
        run.printed = command(line, status)
        return figures[-1]

    return run


@pytest.fixture(autouse=True, scope="session")
def our_code_and_libraries_stay_the_same():
    """Each command would read them several times."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(fingerprint, "code_digest", cache(fingerprint.code_digest))
        patch.setattr(metadata, "version", cache(metadata.version))
        yield


@pytest.fixture
def no_reports(monkeypatch):
    """For tests of trials and tables. A tiny run spends a third of its time on comparisons and verdicts."""
    monkeypatch.setattr("csa_experiments.reporting.folder_report.FolderReport.write", lambda *_, **__: None)


@pytest.fixture(autouse=True)
def workers_start_quickly(request, monkeypatch):
    if sys.platform == "linux" and not request.node.get_closest_marker("new_interpreters"):
        monkeypatch.setattr("csa_experiments.execution.worker.get_context", ForkingContext)
