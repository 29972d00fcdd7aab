import errno
import os
import shutil
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest
from helpers import DATA

from csa.cli.tables import read_table
from csa.sampling import induced_tables

pytestmark = pytest.mark.usefixtures("folder")


def test_nothing_is_overwritten_unasked(command):
    command("design inputs.yaml -n 6 -o runs.csv")
    pd.read_csv("runs.csv").assign(y=1.5).to_csv("runs.csv", index=False)
    before = Path("runs.csv").read_bytes()
    shutil.copy("runs.csv", "other.csv")
    for _ in range(2):
        command("fit inputs.yaml runs.csv -o model.npz")
    for line in (
        "design inputs.yaml -n 6 -o runs.csv",
        "fit inputs.yaml runs.csv -o runs.csv --force",
        "fit inputs.yaml other.csv -o runs.csv",
        "predict model.npz other.csv -o runs.csv",
    ):
        command(line, status=2)
    assert Path("runs.csv").read_bytes() == before


@pytest.mark.parametrize("suffix", ["csv", "tsv", "xlsx"])
def test_extending_keeps_the_rows_and_a_formula_stays_text(command, suffix):
    Path("inputs.yaml").write_text("'=1+1': {distribution: normal}")
    path = Path(f"runs.{suffix}")
    command(f"design inputs.yaml -n 4 -o {path}")
    before, old = path.read_bytes(), read_table(path, ["=1+1"]).rows
    command(f"design inputs.yaml -n 3 -o {path} --extend")
    rows = read_table(path, ["=1+1"]).rows
    assert (len(rows), rows[:4]) == (7, old)
    assert Path(f"runs.backup1.{suffix}").read_bytes() == before
    if suffix == "xlsx":
        assert openpyxl.load_workbook(path).active["A1"].data_type == "s"
    else:
        assert path.read_text().startswith("'=1+1")


def test_predict_keeps_the_other_columns(command):
    Path("points.csv").write_text("label;B;a\n=x;0,5;2\n")
    header, row = command(f"predict {DATA / 'surrogate_v1.npz'} points.csv").out.splitlines()
    assert header == "label;B;a;log;square"
    assert row.startswith("'=x;0,5;2,0;0,693147")


def write_runs(header, row, count=10):
    """Runs of one uniform input x, with the lines that `row` makes of each number and x."""
    Path("x.yaml").write_text("x: {distribution: uniform, low: 0, high: 1}")
    Path("runs.csv").write_text("\n".join([header, *(row(i, i / (count - 1)) for i in range(count))]))


def test_extending_keeps_the_units(command):
    write_runs("x,y\nmm,kg", lambda i, x: f"{x},{x}", 3)
    command("design x.yaml -n 2 -o runs.csv --extend")
    assert Path("runs.csv").read_text().splitlines()[:3] == ["x,y,csa_weight", "mm,kg,", "0.0,0.0,1000000"]


def test_numbers_reach_a_workbook_as_numbers(command):
    text = "id;serial;a;b;seen;who\n007;12345678901234567;2;0,5;1,5;Ann\n12;1;2;0,5;failed;Bo\n"
    Path("points.csv").write_text(text)
    command(f"predict {DATA / 'surrogate_v1.npz'} points.csv -o out.xlsx")
    Path("runs.xlsx").write_text(text)
    Path("ab.yaml").write_text("a: {distribution: normal}\nb: {distribution: normal}")
    command("design ab.yaml -n 2 -o runs.xlsx --extend")
    for path in "out.xlsx", "runs.xlsx":
        rows = list(openpyxl.load_workbook(path).active.values)
        assert rows[1][:6] == ("007", "12345678901234567", 2, 0.5, 1.5, "Ann")
        assert rows[2][:6] == ("12", "1", 2, 0.5, "failed", "Bo")


@pytest.mark.skipif(os.name != "posix", reason="needs modes")
@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_extending_keeps_the_mode(command, mode):
    command("design inputs.yaml -n 2 -o runs.csv")
    Path("runs.csv").chmod(mode)
    command("design inputs.yaml -n 2 -o runs.csv --extend")
    assert [Path(name).stat().st_mode & 0o777 for name in ("runs.csv", "runs.backup1.csv")] == [mode, mode]


@pytest.mark.skipif(os.name != "posix", reason="needs named pipes")
def test_a_named_pipe_is_written_to(command):
    os.mkfifo("pipe")
    with open(os.open("pipe", os.O_RDONLY | os.O_NONBLOCK), encoding="utf-8-sig") as reader:
        command("design inputs.yaml -n 2 -o pipe --force")
        assert reader.read() == command("design inputs.yaml -n 2").out
    assert Path("pipe").is_fifo()
    assert "--force to write to it" in command("fit inputs.yaml runs.csv -o pipe", status=2).err
    assert "ordinary file" in command("design inputs.yaml -n 2 -o pipe --extend", status=2).err


def test_a_locked_target_is_left_as_it_was(command, monkeypatch):
    def replace(source, target, real=os.replace):
        if Path(target).name == "runs.csv":
            raise PermissionError(errno.EACCES, "Access is denied")
        real(source, target)

    command("design inputs.yaml -n 2 -o runs.csv")
    monkeypatch.setattr(os, "replace", replace)
    assert "close the file" in command("design inputs.yaml -n 2 -o runs.csv --extend", status=2).err
    assert sorted(os.listdir()) == ["inputs.yaml", "runs.csv"]


def test_an_input_that_cannot_be_tabulated_is_named(command, monkeypatch):
    monkeypatch.setattr(induced_tables, "_masses", lambda family, n, edges: np.zeros((n + 1, len(edges) - 1)))
    Path("odd.yaml").write_text("gap: {distribution: beta, a: 2.125, b: 3.375}")
    assert "input gap: cannot tabulate" in command("design odd.yaml -n 2", status=2).err
