"""The scripts: that they load, and work under other systems' line ends and layouts of an environment."""

import os
import subprocess
import sys

import pytest
from helpers import ROOT, write


@pytest.mark.slow
def test_the_python_scripts_still_find_what_they_import():
    paths = [path for path in (ROOT / "scripts").rglob("*.py") if path.stem != "extended_precision"]  # It needs flint.
    folders = os.pathsep.join({str(path.parent) for path in paths})
    code = f"import {', '.join(path.stem for path in paths)}"
    done = subprocess.run([sys.executable, "-c", code], env=os.environ | {"PYTHONPATH": folders}, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()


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
