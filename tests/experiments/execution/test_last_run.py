import json
from pathlib import Path

import pytest
from csa_experiments.execution import last_run

STUDY = (
    "run -m experiment=diffusion method=mc,csa degree=4 n_samples=8 trials=2 test_points=20 backend=debug output=out"
)


def times():
    paths = [path for path in Path("out").rglob("*") if path.is_file()]
    return {path: path.stat().st_mtime_ns for path in paths if path.name not in (".lock", "provenance.json")}


def test_a_current_folder_is_left_as_it_is_and_the_command_says_the_same(command):
    first = command(STUDY)
    before = times()
    for keys in ("", "n_jobs=1", "plot=false"):
        again = command(f"{STUDY} {keys}")
        assert "0 computed, 4 reused" in again
        assert again.partition("failed in 0.0 s\n")[2] in first
        assert "comparison.csv" in again
    assert times() == before
    runs = json.loads(Path("out/diffusion/provenance.json").read_text())["runs"]
    assert [run["reused"] for run in runs] == [0, 4, 4, 4]
    assert str(Path.cwd()) not in Path("out", last_run.FILE).read_text()


@pytest.mark.parametrize("damage", [Path.unlink, lambda path: path.write_text("x")])
def test_a_missing_or_edited_file_is_written_again(command, damage):
    command(f"{STUDY} plot=false")
    for name in ("diffusion/summary.csv", "diffusion/comparison.csv", "diffusion/config.yaml", last_run.FILE):
        path = Path("out", name)
        content = path.read_bytes()
        damage(path)
        assert "4 reused" in command(f"{STUDY} plot=false")
        assert len(path.read_bytes()) > 1 if name == last_run.FILE else path.read_bytes() == content


def test_another_view_style_or_version_of_our_code_is_drawn_again(command, monkeypatch):
    plot = Path("out/diffusion/plot.png")
    Path("journal.mplstyle").write_text("axes.facecolor: yellow")
    command(f"{STUDY} figure.style=journal.mplstyle plot=false")
    command(f"{STUDY} figure.style=journal.mplstyle")
    yellow = plot.read_bytes()
    Path("journal.mplstyle").write_text("axes.facecolor: pink")
    command(f"{STUDY} figure.style=journal.mplstyle")
    assert plot.read_bytes() != yellow

    drawn = plot.stat().st_mtime_ns
    monkeypatch.setattr(last_run, "_package_digests", lambda: [("plotting/style.py", "edited")])
    command(f"{STUDY} figure.style=journal.mplstyle")
    assert plot.stat().st_mtime_ns > drawn
