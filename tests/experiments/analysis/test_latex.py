import shutil
import subprocess

import pandas as pd
import pytest
from csa_experiments.analysis.latex import latex_numbers, latex_text, latex_with_math, readable_latex
from helpers import write
from sweeps import DIFFUSION, OWN

AWKWARD = ["a_b & 5% #1", r"\input{secret} $x$", "[1] ~^", "*<|>", "two\nlines -- ε ℓ", 'é "q" `s`']
UNICODE = ["ℓ₁ ≠ √2", "x⁻² ∈ ℝ ± 5 µm", "中文 Жук 🙂", "«Łódź» ą ß þ", "e\u0301 q\u0301 ½ … ﬁ", "\x85\u200b\ufeff™ ‰ ∮"]


def test_special_characters_are_escaped():
    assert latex_text("a_b & 5% #1") == r"a\_b \& 5\% \#1"
    assert latex_text(r"\input{x} $") == r"\textbackslash{}input\{x\} \$"
    assert latex_text("[a]\n--λΩ") == r"{[}a{]} -{}-$\lambda$$\Omega$"


def test_symbols_and_subscripts_are_typeset():
    assert latex_text("ℓ₁ ≠ √2") == r"$\ell$\textsubscript{1} $\ne$ $\surd$2"


def test_only_formulas_that_cannot_leave_their_cell_are_kept():
    assert latex_with_math(r"5% of $\ell_1$, \$2") == r"5\% of $\ell_1$, \$2"
    assert latex_with_math("$a&b$") == r"\$a\&b\$"


def test_numbers_become_mathematics():
    assert latex_numbers("-2e-05 (0.1 to inf)") == r"$-2{\cdot}10^{-5}$ ($0.1$ to $\infty$)"


def test_a_table_has_the_rules_of_booktabs():
    table = pd.DataFrame({"my_name": ["a&b", "$x$"], "rank": ["1", "2"], "ratio (interval)": ["0.123", ""]})
    assert readable_latex(table).splitlines()[3:-1] == [
        r"\begin{tabular}{lrl}",
        r"\toprule",
        r"My name & Rank & Ratio (interval) \\",
        r"\midrule",
        r"a\&b & 1 & $0.123$ \\",
        r"\$x\$ & 2 &  \\",
        r"\bottomrule",
        r"\end{tabular}}%",
    ]


def test_a_comparison_typesets_labels_and_no_other_text(command, tmp_path):
    study = r"""
        cases:
          - {label: '$\ell_1$ & co', method: csa}
          - {label: '$\input{secret}$', method: mc}
          - {method: {_target_: own_for_sweeps.like_csa, name: $x$}}
        """
    write(tmp_path, {"study.yaml": study, "own_for_sweeps.py": OWN})
    command(f"{DIFFUSION} study.yaml plot=false")
    rows = (tmp_path / "out/diffusion/comparison.tex").read_text("utf-8").partition("\\midrule\n")[2].splitlines()[:3]
    assert "not distinguishable" in (tmp_path / "out/diffusion/comparison.tex").read_text("utf-8").split("parbox")[1]
    assert [row.split(" & ")[0] for row in rows] == [
        r"$\ell_1$ \& co",
        r"\$\textbackslash{}input\{secret\}\$",
        r"\$x\$",
    ]


def comparison(error, **keys):
    ratio = "0.993 (0.903 to 1.12), paired"
    results = {"error (interval)": error, "ratio (interval)": ratio, "verdict": "not distinguishable"}
    return pd.DataFrame({**keys, "n_samples": [15, 300], **results})


NARROW = comparison("0.3 (0.2 to 0.4)")
WIDE = comparison("3.62e-05 (2.48e-05 to 6.87e-05)", label="Hybrid LARS", model="borehole")


def test_only_a_wide_comparison_loses_the_intervals_of_its_errors():
    assert "$0.3$ ($0.2$ to $0.4$)" in readable_latex(NARROW)
    assert r"& $3.62{\cdot}10^{-5}$ & $0.993$ ($0.903$ to $1.12$) &" in readable_latex(WIDE)
    assert "left to the CSV file" in readable_latex(WIDE)


def test_the_note_has_the_reasons_of_the_rows_and_their_shared_count():
    table, note = readable_latex(NARROW.assign(trials=3, note=["", "too few"]), note="Medians.").split("parbox")
    assert "& (1) " in table
    assert "Medians. Trials in every row: 3. (1) too few." in note


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex, with booktabs")
def test_awkward_text_compiles_and_tables_fit_an_article(tmp_path):
    table = pd.DataFrame({"name_1": AWKWARD, "long": ["word " * 12] * 6, "x": 1e-9})
    tables = [readable_latex(table), readable_latex(NARROW), readable_latex(WIDE, note="5% of ℓ₁, 中. " * 20)]
    tables.append(readable_latex(pd.DataFrame({"label": UNICODE})))
    tables.append(rf"\begin{{table}}\centering\caption{{Mine}}\mbox{{{tables[2]}}}\end{{table}}")
    codes = [*range(0x80, 0x500), *range(0x1E00, 0x2300), *range(0xFB00, 0xFB07), *range(0xFF00, 0xFF60)]
    tables += [
        readable_latex(pd.DataFrame({"any": list(map(chr, codes[i : i + 30]))})) for i in range(0, len(codes), 30)
    ]
    body = "\n".join(rf"\noindent {each}" for each in tables)
    document = rf"\documentclass{{article}}\usepackage{{booktabs}}\begin{{document}}{body}\end{{document}}"
    (tmp_path / "table.tex").write_text(document, "utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "table.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout
    assert "Overfull" not in done.stdout
