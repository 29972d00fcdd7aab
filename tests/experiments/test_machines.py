"""Other systems' limits, locks, encodings and line ends, imitated."""

import errno
import fcntl
import os
import shlex
import subprocess

import pytest
from csa_experiments import load_results
from helpers import ROOT, finish, start, write

RUN = "run experiment=gramian degree=2 backend=debug plot=false"


@pytest.mark.parametrize("code", [errno.ENOSYS, errno.ENOLCK])
def test_a_file_system_without_locks_gets_a_warning(command, tmp_path, monkeypatch, code):
    def refuse(*arguments):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(fcntl, "flock", refuse)
    for _ in range(2):
        assert "cannot lock out/.lock" in command(f"{RUN} output=out")
    assert (tmp_path / "out/.lock").read_bytes() == b""


def test_a_narrow_encoding_loses_neither_messages_nor_data(tmp_path):
    narrow = {"PYTHONIOENCODING": "cp1252", "LC_ALL": "C.UTF-8"}
    arguments = [*shlex.split(RUN), "output=结果", "+distribution.name='σ_y'"]
    assert r"\u7ed3\u679c" in finish(start(*arguments, cwd=tmp_path, env=os.environ | narrow))
    assert load_results(tmp_path / "结果", table="summary")["distribution"][0] == "σ_y"


def test_a_clone_that_converts_line_ends_keeps_the_scripts_and_samples(tmp_path):
    names = [".gitattributes", "scripts/test", "tests/data/results_v1/gramian/pieces/e120c9b9ba12a6886f5e.jsonl"]
    write(tmp_path / "origin", {name: (ROOT / name).read_text("utf-8") for name in names})
    git = ["git", "-c", "core.autocrlf=true", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in "init -q", "add .", "commit -qm files", "clone -q . ../clone":
        subprocess.run([*git, *step.split()], cwd=tmp_path / "origin", check=True, capture_output=True)
    assert not any(b"\r" in (tmp_path / "clone" / name).read_bytes() for name in names)


@pytest.mark.parametrize("folder", ["bin", "Scripts"])
def test_the_scripts_find_an_environments_programs(tmp_path, folder):
    write(tmp_path, {f"{folder}/{name}": f"#!/bin/sh\necho {name} ran" for name in ("python", "pip", "pytest")})
    for path in (tmp_path / folder).iterdir():
        path.chmod(0o755)
    environment = os.environ | {"CSA_VENV": str(tmp_path)}
    done = subprocess.run(["bash", ROOT / "scripts/test"], env=environment, capture_output=True, text=True, check=True)
    assert done.stdout.splitlines() == ["python ran", "pytest ran"]


def test_the_fallback_install_prefers_wheels_too(tmp_path):
    python = '#!/bin/sh\necho "$@"\ncase "$*" in *--constraint*) exit 1;; esac'
    write(tmp_path, {"bin/python": python, "bin/pip": "#!/bin/sh", "bin/pytest": "#!/bin/sh"})
    for path in (tmp_path / "bin").iterdir():
        path.chmod(0o755)
    environment = os.environ | {"CSA_VENV": str(tmp_path)}
    done = subprocess.run(["bash", ROOT / "scripts/test"], env=environment, capture_output=True, text=True, check=True)
    assert ["--prefer-binary" in line for line in done.stdout.splitlines()] == [True, True]
