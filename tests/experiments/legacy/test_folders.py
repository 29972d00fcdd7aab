"""Each experiment keeps the format of the release that computed it."""

import json
import shutil

import pytest
from csa_experiments.config.study import Request
from csa_experiments.legacy import folders as legacy
from csa_experiments.regression.baseline import source_changes
from csa_experiments.storage.case_list import FORMAT_VERSION
from csa_experiments.storage.folder import MANIFEST, ResultFolder
from helpers import DATA, edit


def formats(path):
    folder = ResultFolder(path)
    return {name: folder.case_list(name).format_version for name in folder.experiments()}


@pytest.mark.slow
@pytest.mark.parametrize(("release", "version"), [("0.1", 1), ("0.2", 2)])
def test_an_old_baseline_still_passes_after_a_new_experiment_is_run_into_it(command, tmp_path, release, version):
    shutil.copytree(DATA / "baselines_with_plugins", tmp_path, dirs_exist_ok=True)
    command(f"run experiment=gramian degree=2 backend=debug plot=false output={release}")
    assert formats(release) == {"diffusion": version, "gramian": FORMAT_VERSION, "transition": version}
    assert f"Version {release} made diffusion, transition" in command(f"check {release} backend=debug --strict")
    folder = ResultFolder(release)
    assert legacy.must_have(folder, "gramian/comparison.csv")
    assert not legacy.must_have(folder, "diffusion/comparison.csv")


def test_adding_earlier_cases_keeps_the_format(tmp_path):
    folder = ResultFolder(shutil.copytree(DATA / "results_v2", tmp_path / "old"))
    with folder.writing():
        folder.add_earlier("diffusion", [], {folder.cases("diffusion")[0].key: ["stale"]})
    assert ResultFolder(folder.path).case_list("diffusion").outdated
    assert formats(folder.path) == {"diffusion": 2, "transition": 2}


def test_a_format_that_only_the_manifest_has_outlasts_the_next_command(tmp_path):
    """That is how 0.3 merged folders of 0.2."""
    path = shutil.copytree(DATA / "results_v2", tmp_path / "merged")
    edit(path / "diffusion/config.yaml", "format_version: 2", "format_version: 3")
    assert formats(path)["diffusion"] == 2
    with ResultFolder(path).writing():
        assert json.loads((path / MANIFEST).read_text())["format_version"] == FORMAT_VERSION
    assert formats(path)["diffusion"] == 2


@pytest.mark.slow
@pytest.mark.parametrize(("sample", "version"), [("results_v1", 1), ("results_v2", 2)])
def test_a_merge_keeps_the_format(command, tmp_path, sample, version):
    for name in "a", "b":
        shutil.copytree(DATA / sample, tmp_path / name)
    command("merge a b output=c plot=false")
    assert set(formats("c").values()) == {version}


def test_the_logged_commands_of_format_1_stand_for_its_study():
    folder = ResultFolder(DATA / "baselines_with_plugins/0.1")
    diffusion, transition = legacy.logged_requests(folder, Request(["n_jobs=1"]))
    assert (diffusion.config_dir, diffusion.overrides[0]) == ("conf", "experiment=diffusion")
    assert "strategy=walk" not in diffusion.overrides
    assert transition.overrides[-2:] == ["strategy=walk", "n_jobs=1"]


def test_a_study_file_without_a_digest_gets_a_warning():
    with pytest.warns(UserWarning, match="from s.yaml, so an edit of that file goes unnoticed"):
        assert source_changes(ResultFolder(DATA / "results_v2")) == []
