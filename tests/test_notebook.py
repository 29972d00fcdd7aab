"""The example notebook, in a real kernel."""

import re
import shutil
import subprocess

import nbformat
import pytest
from helpers import ROOT
from nbclient import NotebookClient

AFTERWARDS = """
def weighted_l2(matrix, y, tolerance, basis):
    scales = DECAY ** -basis.indices.sum(axis=1)  # The same function, from another cell.
    return scales * np.linalg.lstsq(matrix * scales, y)[0]

study["cases"][1]["solver"] = weighted_l2
csa_experiments.run(study, output="outputs/sweep", plot=False)
"""


@pytest.mark.slow
def test_the_notebook_ends_with_a_one_column_pdf_and_a_latex_table(tmp_path, monkeypatch):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path / "ipython"))
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path / "jupyter"))  # So that the kernel is this Python.
    notebook = nbformat.read(ROOT / "docs/examples/notebook.ipynb", as_version=4)
    notebook.cells.append(nbformat.v4.new_code_cell(AFTERWARDS))
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": tmp_path}}).execute()

    cells = [cell.outputs for cell in notebook.cells if cell.cell_type == "code"]
    outputs = [output for cell in cells for output in cell]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 2
    table, again = ("".join(output.get("text", "") for output in cell) for cell in cells[-2:])
    assert "0 computed, 64 reused" in again

    box = re.search(rb"/MediaBox \[ 0 0 ([\d.]+)", (tmp_path / "outputs/errors.pdf").read_bytes())
    assert float(box[1]) == round(3.3 * 72, 1)
    assert r"\toprule" in table
    assert r"Weighted $\ell_2$" in table
    if shutil.which("pdflatex"):
        body = table + r"\par\includegraphics{outputs/errors.pdf}"
        preamble = r"\documentclass{article}\usepackage{booktabs,graphicx}\begin{document}\noindent"
        (tmp_path / "paper.tex").write_text(f"{preamble}\n{body}\n\\end{{document}}")
        subprocess.run(["pdflatex", "-halt-on-error", "paper.tex"], cwd=tmp_path, capture_output=True, check=True)
