"""Today's code gives the case keys and the tables that release 0.3 gave, and passes each release's baseline."""

import io
import shutil
import sys

import pandas as pd
import pytest
import yaml
from csa_experiments import load_results
from helpers import DATA, slow
from releases import EXAMPLES, FOLDERS, FROZEN, PLANS, STUDIES, case_lines, tables_of_example, tables_of_folder

LARGE_PLANS = ("reproduce_quick", "reproduce_paper", "benchmark")


@pytest.fixture(autouse=True)
def plugins_are_forgotten(command):
    """Other tests have modules of the same names, in other folders."""
    names = [path.stem for path in [*EXAMPLES.glob("*/*.py"), *DATA.glob("baselines_with_plugins/*.py")]]
    for name in names:
        sys.modules.pop(name, None)
    yield
    for name in names:
        sys.modules.pop(name, None)


def assert_frozen(tables, name, rtol, atol):
    """A later release may add tables and columns."""
    paths = sorted((FROZEN / name).glob("*.csv"))
    assert paths
    for path in paths:
        frozen = pd.read_csv(path)
        found = pd.read_csv(io.StringIO(tables[path.stem].to_csv(index=False)))
        pd.testing.assert_frame_equal(
            found[frozen.columns], frozen, check_dtype=False, rtol=rtol, atol=atol, obj=path.name
        )


def test_every_example_study_is_frozen():
    studies = {path for path in EXAMPLES.glob("*/*.yaml") if "experiment" in yaml.safe_load(path.read_bytes())}
    studies -= set(EXAMPLES.glob("paper/*"))  # No release has had papers yet.
    assert studies <= {EXAMPLES / folder / arguments for folder, arguments, _ in STUDIES.values()}


@pytest.mark.parametrize("name", [slow(name)[0] if name in LARGE_PLANS else name for name in PLANS])
def test_a_study_plans_the_same_cases_and_trials(name):
    assert case_lines(name) == (FROZEN / "cases" / f"{name}.txt").read_text().splitlines()


@pytest.mark.slow
@pytest.mark.parametrize("name", STUDIES)
def test_an_example_gives_the_same_tables(name, tmp_path):
    """The trials are computed here, so the tolerance allows for another processor's rounding in the fits."""
    assert_frozen(tables_of_example(name, tmp_path), name, rtol=1e-4, atol=1e-9)


@pytest.mark.parametrize("name", [*slow(*FOLDERS[:-1]), FOLDERS[-1]])
@pytest.mark.usefixtures("drawn")  # It renders no figure.
def test_a_released_folders_trials_give_the_same_tables(name, tmp_path):
    assert_frozen(tables_of_folder(name, tmp_path), name, rtol=1e-9, atol=1e-12)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["results_v2", "results_v3"])
def test_a_released_folders_study_reruns_to_the_same_cases_and_trials(name, command, tmp_path):
    shutil.copytree(DATA / "baselines_with_plugins", tmp_path / "baselines_with_plugins")
    shutil.copytree(DATA / name, tmp_path / name)
    command(f"run {name} backend=debug plot=false")
    found, released = load_results(name), load_results(DATA / name)
    columns = ["experiment", "case", "n_samples", "trial", "error"]
    pd.testing.assert_frame_equal(found[columns], released[columns], rtol=1e-6, atol=1e-9)


@pytest.mark.parametrize("release", [*slow("0.1", "0.2"), "0.3"])
def test_a_releases_baseline_with_plugins_passes(release, command, tmp_path):
    """Before 0.3 the tolerance of the user's solver was stored as 0, and 0.1 walked along the boundary with it."""
    shutil.copytree(DATA / "baselines_with_plugins", tmp_path, dirs_exist_ok=True)
    assert "compared one by one" in command(f"check {release} backend=debug --strict")
