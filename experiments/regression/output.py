"""The result of a check in words: for the terminal, as Markdown and as JUnit XML. Each starts with what changed."""

import dataclasses
import itertools
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.etree import ElementTree

import pandas as pd

from ..analysis.formatting import escaped, markdown_table
from .findings import Cause, CheckResult, Finding

_SHOWN = 25
_QUANTITIES_NAMED = 6
_LARGEST_RTOL_SUGGESTED = 1e-3  # A larger change is hardly the rounding of single precision.


def headline(result: CheckResult, *, updating: bool = False) -> str:
    """The first line of every form: whether a conclusion changed, and then whether the check passes."""
    counted = f"{len(result.moved)} of {len(result.findings):,} comparisons moved"
    if updating:
        return f"{_what_changed(result)} {counted} since the last baseline."
    if result.moved:
        outcome = "fails"
    elif not result.unguarded:
        outcome = "passes"
    elif result.strict:
        outcome = "fails, because part of the study is unguarded"
    else:
        outcome = "passes, but part of the study is unguarded"
    if result.only_claims:
        n_held = len(result.findings)
        return f"Of {n_held} claim(s) that held, {n_held - len(result.moved)} still do: the check {outcome}."
    return f"{_what_changed(result)} {counted}: the check {outcome}."


def _what_changed(result: CheckResult) -> str:
    causes = {each.cause for each in result.moved}
    if Cause.MISSING in causes:  # That also withholds verdicts, which would hide the cause.
        return "Results are missing, so the conclusions are not confirmed."
    if Cause.CONCLUSION in causes:
        return "A conclusion changed."
    if result.flipped_verdicts:
        return "A verdict differs, though no trial moved by more than rounding or chance."
    if not causes:
        return "No conclusion changed."
    if causes <= {Cause.SUMMARY, Cause.DERIVED} or (result.conclusions and not result.doubt):
        return "No conclusion changed, only digits."
    return f"Digits changed, and {result.doubt or 'there was no conclusion to compare'}."


def _cause_lines(result: CheckResult) -> list[str]:
    lines = []
    for cause in () if result.only_claims else Cause:
        if found := [each for each in result.moved if each.cause is cause]:
            quantities = list(dict.fromkeys(each.quantity for each in found))
            named = ", ".join(quantities[:_QUANTITIES_NAMED]) + (", ..." if quantities[_QUANTITIES_NAMED:] else "")
            lines.append(f"In {len({each.subject for each in found})} case(s), {cause.value} ({named}).")
    return lines


def _method_lines(result: CheckResult) -> list[str]:
    """How the comparison was made, and what it could not have seen."""
    lines = [sentence.format(count) for sentence, count in result.counts.items() if count]
    if result.rtol is not None:
        lines.append(f"Relative changes of up to {result.rtol:g} were allowed.")
    lines += dict.fromkeys(result.notes)
    needed = max((each.rtol_needed for each in result.moved), default=math.inf)
    if 0 < needed <= _LARGEST_RTOL_SUGGESTED:
        rtol = f"--rtol {10.0 ** math.ceil(math.log10(needed)):.0e}"
        lines.append(f"All changes are small. If your model is no more precise, as in float32, {rtol} allows them.")
    return lines


def _line(each: Finding) -> str:
    return f"{each.subject}: {each.quantity}: {each.detail}"


def _rest(entries: Sequence[object]) -> list[str]:
    """A line on those that are not shown, if there are any."""
    return [f"... and {len(entries) - _SHOWN} more. --junit FILE lists them all."] if len(entries) > _SHOWN else []


def _remarks(result: CheckResult) -> list[str]:
    """What follows the findings that moved."""
    lines = [f"DIFFERS {_line(each)}" for each in result.flipped_verdicts[:_SHOWN]]
    lines += [f"UNGUARDED {sentence}" for sentence in result.unguarded[:_SHOWN]] + _rest(result.unguarded)
    if result.unguarded:
        lines.append("--update-baseline stores the study as it is now; --strict fails while any part is unguarded.")
    return _rest(result.moved) + lines


def varied_examples(moved: Sequence[Finding], count: int) -> list[Finding]:
    """A few: the changed conclusions, and then those whose case and quantity have been seen least often."""
    seen: dict[str, Iterator[int]] = defaultdict(itertools.count)

    def turn(finding: Finding) -> int:
        return -1 if finding.cause is Cause.CONCLUSION else next(seen[finding.subject]) + next(seen[finding.quantity])

    return sorted(moved, key=turn)[:count]


def write_files(result: CheckResult, *, junit: str | None, markdown: str | None, plot: str | None) -> None:
    """Write each form for which a path is given."""
    for path, form in (junit, as_junit), (markdown, as_markdown):
        if path is not None:
            Path(path).parent.mkdir(parents=True, exist_ok=True)
            Path(path).write_text(form(result), encoding="utf-8")  # In place: it may be a pipe.
    if plot is not None:
        from .plot import plot_changes  # Only this needs matplotlib.

        plot_changes(result, Path(plot))


def as_text(result: CheckResult, *, updating: bool = False) -> str:
    """For the terminal, and for an AssertionError."""
    causes = [f"  {line}" for line in _cause_lines(result)]
    moved = [f"MOVED {_line(each)}" for each in varied_examples(result.moved, _SHOWN)]
    remarks = _remarks(dataclasses.replace(result, unguarded=[]) if updating else result)
    return "\n".join([headline(result, updating=updating), *causes, *_method_lines(result), *moved, *remarks])


def as_markdown(result: CheckResult) -> str:
    """For the page of a CI job."""

    def bullets(lines: Sequence[str]) -> str:
        return "\n".join(f"- {escaped(line)}" for line in lines)

    rows = [(each.subject, each.quantity, each.detail) for each in varied_examples(result.moved, _SHOWN)]
    table = markdown_table(pd.DataFrame(rows, columns=["Case", "Quantity", "Change"])) if rows else ""
    parts = [f"### {headline(result)}", bullets(_cause_lines(result)), table, bullets(_remarks(result))]
    return "\n\n".join(filter(None, [*parts, escaped(" ".join(_method_lines(result)))])) + "\n"


def as_junit(result: CheckResult) -> str:
    """A test case for every finding. Flipped verdicts are skipped, and unguarded parts too unless `strict`."""
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(root, "testsuite", name="csa-experiments check")

    def add(group: str, name: str, outcome: str | None, **attributes: str) -> None:
        test = ElementTree.SubElement(suite, "testcase", classname=group, name=name)
        if outcome:
            ElementTree.SubElement(test, outcome, attributes)

    for each in result.findings:
        outcome = "failure" if each.moved else None
        add(each.subject, each.quantity, outcome, message=each.detail, type=each.cause.name.lower())
    for line in map(_line, result.flipped_verdicts):
        add("differs", line, "skipped", message=line)
    for sentence in result.unguarded:
        add("unguarded", sentence, "failure" if result.strict else "skipped", message=sentence)
    for element in root, suite:
        element.attrib |= {"tests": str(len(suite)), "failures": str(len(suite.findall("*/failure"))), "errors": "0"}
    text = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True).decode()
    return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", "?", text)  # XML has no way to write these.
