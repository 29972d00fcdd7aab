import argparse
import errno
import io
import json
import os
import shlex
import shutil
import sys
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest
from helpers import DATA, ROOT, documented_commands, finish, start
from scipy import stats

import csa
from csa.cli.inputs_file import read_inputs
from csa.cli.main import main
from csa.cli.run_table import RunTable
from csa.cli.tables import read_table
from csa.console import run_command
from csa.sampling import induced_tables

pytestmark = pytest.mark.usefixtures("folder")


def test_a_design_survives_a_spreadsheet(command):
    Path("pi.yaml").write_text("x: {distribution: uniform, low: -3.14159265, high: 3.14159265}")
    command("design pi.yaml -n 200 -o runs.csv")
    table = pd.read_csv("runs.csv").sort_values("x")
    table.iloc[-1, 0] = 3.14159  # Rounds to beyond the support.
    table.assign(y=table["x"] ** 2).round(3).to_csv("runs.csv", sep=";", decimal=",", index=False)
    marginals = read_inputs(Path("pi.yaml"))
    runs = RunTable(read_table(Path("runs.csv"), ["x"]), marginals, None)
    assert runs.weights().tolist() == table["csa_weight"].tolist()
    assert runs.points().max() == pytest.approx(3.14159265, abs=1e-12)
    assert json.loads(command("fit pi.yaml runs.csv --json").out)["y"]["mean"] == pytest.approx(np.pi**2 / 3, rel=1e-3)


def test_failed_runs_are_reported_by_row(command):
    Path("runs.csv").write_text("größe,load,y\n0,1,0\n\n1,1,\n1,2,1\n2,2,NaN\n2,3,2\n0.5,3,#DIV/0!\n", encoding="utf-8")
    assert (
        "3 failed run(s), with an empty or non-finite output, at rows 4, 6, 8"
        in command("fit inputs.yaml runs.csv").err
    )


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


def test_a_dakota_table_has_only_its_responses_fitted(command):
    write_runs("%eval_id interface   x  state  response", lambda i, x: f"{i + 1}  NO_ID  {x}  -1  {2 * x}")
    for option in "", "--failed -1":
        printed = command(f"fit x.yaml runs.csv --json --degree 1 {option}")
        assert list(json.loads(printed.out)) == ["response"]
        assert "not taken as outputs: eval_id, interface, state (constant)" in printed.err
        assert "--failed" not in printed.err


def test_marks_of_failed_runs_are_suggested_and_left_out(command):
    marks = {2: "-1,-1", 5: "-1.0,-1", 7: "-1,-1e0", 8: "-1e30,1"}
    write_runs("x,y,z", lambda i, x: f"{x}," + marks.get(i, f"{x},{2 * x}"), 14)
    printed = command("fit x.yaml runs.csv --degree 1 --failed -1e30")
    assert "3 of 13 runs give exactly -1 for y, z. If that marks a failed run, pass --failed -1" in printed.err
    Path("runs.csv").write_text(Path("runs.csv").read_text() + "\n0.5,Crash,1")
    printed = command("fit x.yaml runs.csv --degree 1 --json --failed -1 --failed -1e30 --failed crash")
    assert "at rows 4, 7, 9, 10, 16" in printed.err
    assert json.loads(printed.out)["z"]["mean"] == pytest.approx(1)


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


def test_the_tutorial(tmp_path, command, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "docs/examples/tutorial", tmp_path / "tutorial"))
    for program, *arguments in documented_commands("tutorial.md", "tutorial"):
        if program == "csa":
            command(shlex.join(arguments))
        else:
            finish(start(*arguments[1:], module=arguments[0].removesuffix(".py")))
    # The deflection is a product of independent factors, so its Sobol indices follow from their moments.
    factors = [
        (stats.uniform(4.5, 1), 4),
        (stats.truncnorm(-8, 8, 0.3, 0.01), -3),
        (stats.lognorm(np.sqrt(np.log1p(0.15**2))), -1),
    ]
    squared = [law.expect(lambda x, p=p: x ** (2 * p)) / law.expect(lambda x, p=p: x**p) ** 2 - 1 for law, p in factors]
    squared = np.array([*squared, 0.2**2])
    np.testing.assert_allclose(csa.load("model.npz").sobol_first, squared / (np.prod(1 + squared) - 1), atol=1e-3)
    assert len(list(Path("plots").iterdir())) == 3


def in_cp1252(monkeypatch, call):
    """The status, and the bytes of both streams, when they are redirected as on a Western Windows."""
    streams = {name: io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True) for name in ("stdout", "stderr")}
    with monkeypatch.context() as patch:
        for name, stream in streams.items():
            patch.setattr(sys, name, stream)
        try:
            status = call()
        except SystemExit as stop:
            status = stop.code
    return status, *(stream.buffer.getvalue() for stream in streams.values())


def test_redirected_data_is_utf8_whatever_the_code_page(monkeypatch):
    def printed(line):
        status, data, _ = in_cp1252(monkeypatch, lambda: main(line.split()))
        assert status == 0
        return data.decode("utf-8")

    Path("inputs.yaml").write_text("σ_y: {distribution: uniform, low: 0, high: 1}", encoding="utf-8")
    header, *rows = printed("design inputs.yaml -n 12").splitlines()
    assert header == "σ_y,csa_weight"
    lines = [f"{header},结果", *(f"{row},{row.split(',')[0]}" for row in rows)]
    Path("runs.csv").write_text("\n".join(lines), encoding="utf-8")
    assert "output 结果" in printed("fit inputs.yaml runs.csv -o 结果.npz")
    assert printed("predict 结果.npz runs.csv").startswith("σ_y,csa_weight,结果,结果_predicted")


def test_messages_and_help_cannot_fail_to_encode(monkeypatch):
    status, _, message = in_cp1252(monkeypatch, lambda: main(["show", "σ\udcff.npz"]))
    assert status == 2
    assert rb"\u03c3\udcff.npz" in message
    assert in_cp1252(monkeypatch, lambda: main(["σ"]))[0] == 2
    parser = argparse.ArgumentParser(description="ℓ1")
    status, text, _ = in_cp1252(monkeypatch, lambda: run_command("any", lambda: parser.parse_args(["--help"])))
    assert status == 0
    assert rb"\u21131" in text


def test_a_sheet_of_existing_runs_with_units_in_its_header_and_an_average_below(command):
    rows = [f"run {k},{k / 5},{900 + 37 * (7 * k % 10)},{k / 5 + 1}" for k in range(10)]
    lines = ["case,Größe (m),Load [kN],y (mm)", *rows, "odd one,1,1000,diverged", "Average,0.9,1000,77"]
    Path("runs.csv").write_text("\n".join(lines), encoding="utf-8")
    assert "pass --failed 'diverged'" in command("fit inputs.yaml runs.csv", status=2).err
    printed = command("fit inputs.yaml runs.csv --failed diverged --json")
    assert "skipped rows 13" in printed.err
    assert json.loads(printed.out)["y (mm)"]["mean"] == pytest.approx(2)
