"""The `check` command."""

import re
import shutil
import tempfile
import warnings
from collections.abc import Sequence
from importlib import resources
from pathlib import Path
from xml.etree import ElementTree

from csa.writing import replacing

from ..checking.compare import FALSE_ALARM, Finding, compare
from ..storage.files import write_text
from ..storage.results import MANIFEST, Results
from ..studies.request import Request
from .reproduce import reproduce

_SHOWN = 40


def _default_baseline() -> Path:
    return Path(str(resources.files("csa_experiments.baseline")))


def _write_junit(path: Path, findings: Sequence[Finding]) -> None:
    def text(value: str) -> str:
        return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", "?", value)  # XML has no way to write these.

    counts = {"tests": str(len(findings)), "failures": str(sum(each.moved for each in findings)), "errors": "0"}
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(root, "testsuite", counts, name="csa-experiments check")
    for each in findings:
        test = ElementTree.SubElement(suite, "testcase", classname=text(each.case), name=each.quantity)
        if each.moved:
            ElementTree.SubElement(test, "failure", message=text(each.detail))
    write_text(path, ElementTree.tostring(root, encoding="utf-8", xml_declaration=True).decode())


def _judge(baseline: Results, candidate: Results, ignored: Sequence[str], junit: str | None) -> int:
    findings, level = compare(baseline, candidate, ignored)
    moved = [each for each in findings if each.moved]
    for each in moved[:_SHOWN]:
        print(f"MOVED {each.case}: {each.quantity}: {each.detail}")
    if len(moved) > _SHOWN:
        quantities = ", ".join(dict.fromkeys(each.quantity for each in moved[_SHOWN:]))
        print(f"... and {len(moved) - _SHOWN} more, in: {quantities}. --junit FILE lists them all.")
    if weak := sum(each.least_p_value >= level for each in findings):
        warnings.warn(f"{weak} statistical tests have too few trials ever to fail; use 16 or more", stacklevel=1)
    print(f"{len(moved)} of {len(findings)} comparisons moved (false alarms: at most {FALSE_ALARM:.0%} of checks)")
    if junit is not None:
        _write_junit(Path(junit), findings)
    return int(bool(moved))


def _update(baseline: Results, fresh: Results) -> None:
    with baseline.writing():
        for experiment in fresh.experiments():
            (baseline.path / experiment).mkdir(exist_ok=True)
        for source in [*fresh.path.glob("*/*.*"), fresh.path / MANIFEST]:
            with replacing(baseline.path / source.relative_to(fresh.path)) as temporary:
                shutil.copyfile(source, temporary)
    print(f"updated {baseline.path}")


def check(arguments: Sequence[str], *, update: bool, ignored: Sequence[str], junit: str | None) -> int:
    overrides = [each for each in arguments if re.match(r"[\w.+~]+=", each) and not Path(each).is_dir()]
    folders = [each for each in arguments if each not in overrides]
    if len(folders) > 2 or (len(folders) == 2 and (overrides or update)):
        raise ValueError("give two folders to compare them, or at most one, with any keys, to rerun the ci profile")
    if len(folders) == 2:
        return _judge(Results(folders[0]), Results(folders[1]), ignored, junit)
    baseline = Results(folders[0] if folders else _default_baseline())
    if not update:
        baseline.manifest()
    elif not folders and "site-packages" in baseline.path.parts:
        raise ValueError("the installed baseline stays as it is; name a folder: check --update-baseline DIR")
    if any(each.startswith("output=") for each in overrides):
        raise ValueError("`check` computes every trial anew in a temporary folder, so it takes no output")
    with tempfile.TemporaryDirectory() as folder:
        failed = reproduce(Request(["profile=ci", *overrides, "plot=false", f"output={folder}"], command="reproduce"))
        if not update:
            return _judge(baseline, Results(folder), ignored, junit)
        if not failed:
            _update(baseline, Results(folder))
        return failed
