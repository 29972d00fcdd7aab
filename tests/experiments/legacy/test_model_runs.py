"""A cache of model runs that release 0.3 wrote keeps answering.

The sample has the file, and what 0.3 made its name from. A name also holds the model's place and the libraries'
versions, so the test puts in its own.
"""

import json
import os
import shutil
import sys
from importlib import metadata
from pathlib import Path

import pytest
from csa_experiments import load_results
from csa_experiments.trials.settings import digest
from helpers import DATA, assert_same, edit, write

SAMPLE = DATA / "model_runs_v1"
RUN = "run study.yaml backend=debug"

pytestmark = pytest.mark.skipif(sys.version_info[:2] != (3, 11), reason="Python 3.11 wrote the sample")


@pytest.fixture
def old_file(tmp_path, monkeypatch):
    shutil.copytree(SAMPLE / "project", tmp_path, dirs_exist_ok=True)
    monkeypatch.setenv("STIFFNESS", "2")
    monkeypatch.setenv("RUNS_LOG", str(tmp_path / "runs.log"))
    name = json.loads((SAMPLE / "name.json").read_text())
    versions = {
        f"the version of {each}": metadata.version(each) for each in ("numpy", "scipy", "numba", "scikit-learn")
    }
    stem = digest([name["settings"], name["entries"] | versions, [str(tmp_path / "mine.py")]])
    path = Path(os.environ["CSA_CACHE_DIR"], "model-runs-v1", f"{stem}.sqlite")
    path.parent.mkdir(parents=True)
    shutil.copyfile(SAMPLE / "runs.sqlite", path)
    return path


def paid(command, keys):
    Path("runs.log").write_text("")
    command(f"{RUN} {keys}")
    return sum(map(int, Path("runs.log").read_text().split()))


@pytest.mark.usefixtures("no_reports")
def test_its_runs_are_reused_while_their_data_hold_and_the_file_is_left_alone(command, old_file, tmp_path):
    assert paid(command, "output=cached") == 1  # The probe.
    assert paid(command, "output=plain model._cache_=false") == 31 + 2 * 8
    assert_same(load_results("cached"), load_results("plain"))
    edit(tmp_path / "mine.py", '"omp"', '"lars"')
    assert paid(command, "output=cached") == 1
    for name in "gain.txt", "table.txt", "meshes/b.dat":
        write(tmp_path, {name: "9"})
        assert paid(command, "output=cached") == 31 + 2 * 8
    assert old_file.read_bytes() == (SAMPLE / "runs.sqlite").read_bytes()


@pytest.mark.usefixtures("no_reports")
def test_a_stored_value_is_read_as_it_stands(command, old_file, tmp_path):
    """This sample holds the value 123 at the probe point, where the model has another."""
    shutil.copyfile(DATA / "model_runs_v1.sqlite", old_file)
    write(tmp_path, {"k.txt": "1"})
    command(f"{RUN} model._depends_=[] output=out")
    assert set(load_results("out")["model_probe"]) == {123}
