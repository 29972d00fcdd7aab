"""A table, figure or page is current or absent, and is made again only if what it is made from differs."""

import json
import subprocess
import sys
from pathlib import Path

import matplotlib.style
import pytest
from csa_experiments.reporting.folder_report import FolderReport
from csa_experiments.storage import stamps
from csa_experiments.storage.folder import ResultFolder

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
        assert set(again.splitlines()[1:]) <= set(first.splitlines())
        assert "comparison.csv" in again
    assert times() == before
    runs = json.loads(Path("out/diffusion/provenance.json").read_text())["runs"]
    assert [run["reused"] for run in runs] == [0, 4, 4, 4]
    assert str(Path.cwd()) not in Path("out", ".stamps.json").read_text()


@pytest.mark.slow
def test_a_run_with_nothing_to_draw_does_not_wait_for_matplotlib(command):
    command(STUDY)
    script = f"import sys; from csa_experiments.cli import main; main({STUDY.split()}); print(*sys.modules)"
    printed = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "out/report.html" in printed
    assert "matplotlib" not in printed


@pytest.mark.slow
@pytest.mark.parametrize("damage", [Path.unlink, lambda path: path.write_text("x")])
def test_a_missing_or_edited_file_is_written_again(command, damage):
    command(f"{STUDY} plot=false")
    for name in ("diffusion/summary.csv", "diffusion/comparison.csv", "diffusion/config.yaml", ".stamps.json"):
        path = Path("out", name)
        content = path.read_bytes()
        damage(path)
        assert "4 reused" in command(f"{STUDY} plot=false")
        assert len(path.read_bytes()) > 1 if name == ".stamps.json" else path.read_bytes() == content


@pytest.mark.slow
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
    monkeypatch.setattr(stamps, "_loaded_code", lambda: "edited")
    command(f"{STUDY} figure.style=journal.mplstyle")
    assert plot.stat().st_mtime_ns > drawn


@pytest.mark.slow
def test_nothing_that_shows_older_numbers_outlasts_a_run_without_plots(command):
    command(STUDY)
    command(f"{STUDY} plot=false noise=1")
    left = {path.name for path in Path("out").rglob("*") if path.suffix in (".html", ".png", ".pdf")}
    assert left == set()
    assert not list(Path("out").rglob("*.values.csv"))


@pytest.mark.slow
def test_another_experiment_leaves_the_first_as_it_was_last_shown(command):
    command(STUDY)
    command("report out reference.method=mc figure.y=max_error figure.width=4")
    before = {path: path.read_bytes() for path in Path("out/diffusion").glob("*.*")}
    command("run experiment=gramian degree=2 backend=debug output=out")
    assert {path: path.read_bytes() for path in Path("out/diffusion").glob("*.*")} == before
    assert "Against method=mc" in Path("out/report.html").read_text()
    command("check out --strict backend=debug")


@pytest.mark.slow
def test_an_edit_of_a_style_in_the_users_library_is_drawn(command, monkeypatch):
    monkeypatch.setattr(matplotlib.style, "available", ["house"])
    pictures = set()
    for colour in ("yellow", "pink"):
        monkeypatch.setitem(matplotlib.style.library, "house", {"axes.facecolor": colour})
        command(f"{STUDY} method=csa figure.style=house")
        pictures.add(Path("out/diffusion/plot.png").read_bytes())
    assert len(pictures) == 2


def test_a_report_refuses_a_stored_figure_key_before_it_changes_a_file(command):
    command(f"{STUDY} plot=false figure.style=lost.mplstyle")
    before = times()
    with pytest.raises(ValueError, match="is neither a file"):
        FolderReport(ResultFolder("out"), {"target_error": 0.1}).write()
    assert times() == before


def test_a_panel_that_changes_the_working_folder_is_drawn_into_the_results(command):
    Path("data").mkdir()
    panel = "def show(ax, results):\n    os.chdir('data')\n    ax.plot(results.summary['degree'])\n"
    Path("wandering.py").write_text(f"import os\n{panel}")
    Path("paper.yaml").write_text("figures: {own: {_target_: wandering.show, panels: [{}]}}")
    output = Path("out").absolute()
    command("run paper.yaml experiment=gramian degree=2 backend=debug output=out")
    assert (output / "figures/own.png").exists()
    assert (output / "report.html").exists()
