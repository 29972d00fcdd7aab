import argparse
import io
import shlex
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT, documented_commands, finish, start
from scipy import stats

import csa
from csa.cli.main import main
from csa.console import run_command

pytestmark = pytest.mark.usefixtures("folder")


@pytest.mark.slow
def test_the_tutorial(tmp_path, command, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "docs/examples/tutorial", tmp_path / "tutorial"))
    for program, *arguments in documented_commands("spreadsheet.md", "tutorial"):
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
