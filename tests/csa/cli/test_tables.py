import datetime
import io
import re
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from helpers import CLEAN

from csa.cli.inputs_file import read_inputs
from csa.cli.run_table import RunColumns
from csa.cli.tables import read_table

pytestmark = pytest.mark.usefixtures("folder")


def read(content, decimal=None):
    Path("runs.dat").write_bytes(content.encode() if isinstance(content, str) else content)
    marginals = read_inputs(Path("inputs.yaml"))
    runs = RunColumns(read_table(Path("runs.dat"), list(marginals)), marginals, decimal)
    return np.column_stack([runs.points(), *runs.outputs([]).values()]).tolist()


def workbook(*rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("runs")
    for row in rows:
        sheet.append(row)
    book.save(file)
    return file.getvalue()


FORMS = {
    **{name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac-roman")},
    "windows lines": CLEAN.replace("\n", "\r\n"),
    "old mac lines": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "aligned": "# größe   load  y\n  0.5  1250.5   0.001\n 1.25  -3  2.5\n",
    "decimal commas": "sep=;\n" + CLEAN.replace(",", ";").replace(".", ","),
    "grouped": 'größe;load;y\n0,5;1.250,5;0,001\n1,25;−3;"2,5"\n',
    "quoted groups": CLEAN.replace("1250.5", '"1,250.5"'),
    "title": "Runs by größe and load\nMade 2020, twice\n\n" + CLEAN.replace("001\n", "001\n,,\n\n") + "\n\n",
    "reordered": " Y , LOAD,Größe,\n0.001,1250.5,0.5,\n2.5,-3,1.25,\n",
    "fortran": CLEAN.replace("0.001", "1.0D-03").replace("2.5", "0.25+001").replace("\n0.5", "\n5.d-1"),
    "xlsx": workbook(
        ["Title"], [], [None, "Load", "größe", "y"], [None, 1250.5, "0,5", 0.001], [], [None, -3, 1.25, 2.5]
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_files_as_people_save_them(form):
    assert read(FORMS[form]) == [[0.5, 1250.5, 0.001], [1.25, -3, 2.5]]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("сила", "cp1251"),
        ("größe", "mac-roman"),
        ("温度", "gbk"),
        ("siła", "cp1250"),
        ("T (°C)", "cp1252"),
        ("größe", "cp850"),
        ("δ", "cp1253"),
        ("온도", "cp949"),
        ("温度", "cp932"),
        ("ağ", "cp1254"),
        ("jėga", "cp1257"),
    ],
)
def test_a_code_page_is_found_from_the_names(name, encoding):
    path = Path("runs.csv")
    path.write_bytes(f"{name};y\n1,5;2\n".encode(encoding))
    assert read_table(path, [name]).header == read_table(path, [name], encoding).header == [name, "y"]


def test_label_columns_are_no_outputs():
    with pytest.warns(UserWarning, match="not taken as outputs: column 1, Run ID, who"):
        assert read(",Run ID,größe,load,who,y\n0,7,1,2,Ann,3\n") == [[1, 2, 3]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("größe;load;y\n1;1.250;3\n", r"row 2, column load: '1.250' could be 1.25 or 1250"),
        (CLEAN.replace("2.5\n", "2.5 mm\n"), "row 3, column y: '2.5 mm' is not a number"),
        (CLEAN.replace(".", ","), "row 2 has 6 cells.*decimal commas"),
        (CLEAN.replace("1.25,", "2.0001,"), r"row 3: größe = 2.0001 lies outside its support \[0, 2\]"),
        (CLEAN.replace("-3", ""), "row 3, column load: an input must have a finite value"),
        (CLEAN.replace("load", "lood"), "no column is named load"),
        (CLEAN.replace(",y", ",load"), "both named load"),
        (CLEAN.replace("0.001", '"0.001'), "row 2"),
        ("größe,load\n1,2\n", "no output yet"),
        ("größe,load,y\n", "no rows"),
        ("", "no column is named"),
        (b"\xd0\xcf\x11\xe0", "old or encrypted"),
        (b"PK\x03\x04cut short", "cannot be read as an xlsx"),
        (workbook(["größe", "load", "y"], [1, datetime.date(2020, 5, 1), 1]), "row 2, column load: .* not a number"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "bytes",
)
def test_what_cannot_be_read_is_named(content, message):
    with pytest.raises(ValueError, match=message):
        read(content)


def test_the_decimal_option_settles_an_ambiguity():
    assert [read("größe;load;y\n1;1.250;3\n", mark)[0][1] for mark in ".,"] == [1.25, 1250]


def test_a_file_past_the_limit_is_refused_unread(command):
    with open("huge.csv", "wb") as file:
        file.truncate(600_000_000)
    assert "limit of 500 MB" in command("fit inputs.yaml huge.csv", status=2).err
    assert "at most 100,000" in command("design inputs.yaml -n 1000000000", status=2).err


@pytest.mark.parametrize("units", ["mm,kN,MPa", "[m],[-],", "-,-,-", "1,1/s,°C", ",,m"])
def test_a_row_of_units_is_skipped(units):
    with pytest.warns(UserWarning, match="skipped row 2, which looks like units"):
        assert read(CLEAN.replace("y\n", f"y\n{units}\n")) == read(CLEAN)


@pytest.mark.parametrize("row", ["0.5 mm,2 kN,3 MPa", "oops,2,3", "NaN,NaN,NaN", ",,3"])
def test_a_bad_first_run_is_no_row_of_units(row):
    with pytest.raises(ValueError, match="row 2, column größe"):
        read(CLEAN.replace("y\n", f"y\n{row}\n"))


def rewritten(book, old, new):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book)) as source, zipfile.ZipFile(file, "w") as target:
        for name in source.namelist():
            target.writestr(name, re.sub(old, new, source.read(name)))
    return file.getvalue()


def test_formulas_need_saved_values():
    book, empty = workbook(["größe", "load", "y"], [1, 2, 3], [1, 2, "=A3+B3"]), rb"<v ?/>|<v></v>"
    for unsaved in book, rewritten(book, empty, b"<v>0</v>"):
        with pytest.raises(ValueError, match="row 3, column y: its formula has no saved value.*save it again"):
            read(unsaved)
    assert read(rewritten(book, empty, b"<v>3</v>")) == [[1, 2, 3]] * 2
    assert np.isnan(read(rewritten(book, b'r="C3"', b'r="C3" t="str"'))[1][2])


def test_strict_ooxml_is_named():
    usual = b"schemas.openxmlformats.org/spreadsheetml/2006"
    with pytest.raises(ValueError, match="Strict Open XML.*Excel Workbook"):
        read(rewritten(FORMS["xlsx"], usual, b"purl.oclc.org/ooxml/spreadsheetml"))
