import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from csa_experiments.trials import table_model

from csa.cli.inputs_file import read_inputs
from csa.cli.run_table import RunColumns, read_runs
from csa.cli.tables import read_table

pytestmark = pytest.mark.usefixtures("folder")


def test_a_design_survives_a_spreadsheet(command):
    Path("pi.yaml").write_text("x: {distribution: uniform, low: -3.14159265, high: 3.14159265}")
    command("design pi.yaml -n 200 -o runs.csv")
    table = pd.read_csv("runs.csv").sort_values("x")
    table.iloc[-1, 0] = 3.14159  # Rounds to beyond the support.
    table.assign(y=table["x"] ** 2).round(3).to_csv("runs.csv", sep=";", decimal=",", index=False)
    marginals = read_inputs(Path("pi.yaml"))
    runs = RunColumns(read_table(Path("runs.csv"), ["x"]), marginals, None)
    assert runs.weights().tolist() == table["csa_weight"].tolist()
    assert runs.points().max() == pytest.approx(3.14159265, abs=1e-12)
    assert json.loads(command("fit pi.yaml runs.csv --json").out)["y"]["mean"] == pytest.approx(np.pi**2 / 3, rel=1e-3)


def test_failed_runs_are_reported_by_row(command):
    Path("runs.csv").write_text("größe,load,y\n0,1,0\n\n1,1,\n1,2,1\n2,2,NaN\n2,3,2\n0.5,3,#DIV/0!\n", encoding="utf-8")
    assert (
        "3 failed run(s), with an empty or non-finite output, at rows 4, 6, 8"
        in command("fit inputs.yaml runs.csv").err
    )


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


def test_a_sheet_of_existing_runs_with_units_in_its_header_and_an_average_below(command):
    rows = [f"run {k},{k / 5},{900 + 37 * (7 * k % 10)},{k / 5 + 1}" for k in range(10)]
    lines = ["case,Größe (m),Load [kN],y (mm)", *rows, "odd one,1,1000,diverged", "Average,0.9,1000,77"]
    Path("runs.csv").write_text("\n".join(lines), encoding="utf-8")
    assert "pass --failed 'diverged'" in command("fit inputs.yaml runs.csv", status=2).err
    printed = command("fit inputs.yaml runs.csv --failed diverged --json")
    assert "skipped rows 13" in printed.err
    assert json.loads(printed.out)["y (mm)"]["mean"] == pytest.approx(2)


def inputs_from(text):
    Path("inputs.yaml").write_text(text, encoding="utf-8")
    return read_inputs(Path("inputs.yaml"))


def test_levels_that_a_spreadsheet_rounded_are_restored(command):
    inputs_from("g: 9.80665\nr: [0.333333333, 0.666666667, 1]\n")
    Path("runs.csv").write_text("g,r,y\n9.807,0.3333,1\n9.807,0.6667,2\n9.807,1,6\n")
    assert json.loads(command("fit inputs.yaml runs.csv --json").out)["y"]["mean"] == pytest.approx(3)


def test_the_runs_of_one_output_are_read_as_the_command_reads_them():
    text = "id;Load [kN];größe;csa_weight;y;z\n1;900;0,5;2;1,5;\n2;1000;1;3;crash;4\n3;1100;2;5;2,5;6\n"
    Path("runs.csv").write_text(text, encoding="utf-8")
    with pytest.warns(UserWarning, match="left out 1 failed run.* at rows 3"):
        runs = read_runs("runs.csv", "inputs.yaml", ["y"], failed=["crash"])
    assert list(runs.inputs) == ["größe", "load"]
    assert runs.points.tolist() == [[0.5, 900], [2, 1100]]
    assert (runs.values.tolist(), runs.weights.tolist(), runs.row_numbers.tolist()) == ([1.5, 2.5], [2, 5], [2, 4])
    with pytest.raises(ValueError, match="no output column 'w'; it has: id, y, z"):
        read_runs("runs.csv", "inputs.yaml", ["w"])


def test_the_output_must_be_named_only_if_there_are_several():
    write_runs("x,y", lambda i, x: f"{x},{i}", 3)
    assert table_model.read_table("runs.csv", "x.yaml").values.tolist() == [0, 1, 2]
    write_runs("x,y,z", lambda i, x: f"{x},{i},{-i}", 3)
    with pytest.raises(ValueError, match="several outputs; choose one of y, z"):
        table_model.read_table("runs.csv", "x.yaml")
