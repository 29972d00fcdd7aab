"""One-token changes of the library, the experiments and their configuration.

mutmut wraps every function in a trampoline, which numba cannot compile, and cosmic-ray wants a test command and a
database for each mutant. What is needed here is only the list of changes.
"""

import ast
import io
import itertools
import random
import re
import tokenize
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

# The `csa` command and the library's plots enter no study, and the check itself computes no result.
_LEFT_OUT = ("csa/cli/", "csa/plots.py", "csa_experiments/regression/", "csa_experiments/baseline/")
_FILES = {"csa": "csa/**/*.py", "experiments": "csa_experiments/**/*.py", "conf": "csa_experiments/conf/**/*.yaml"}
PARTS = tuple(_FILES)
_ROTATION = (*("csa", "experiments") * 4, "conf")  # By its size alone, conf/ would hardly ever be drawn.
_PAIRS = (
    "+ -, * /, += -=, *= /=, < >=, > <=, == !=, and or, True False, min max, minimum maximum, sin cos, any all, "
    "mean median, low high, BETTER WORSE"
)
_YAML_VALUE = re.compile(r"(?<=[ \[])(?:-?\d+(?:\.\d+)?(?:e-?\d+)?|true|false)(?=[,\]} ]|$)")
_SWAPS = {a: b for pair in _PAIRS.split(", ") for a, b in (pair.split(), pair.split()[::-1])} | {"**": "*", "not": ""}


class Mutant(NamedTuple):
    file: str
    line: int
    column: int
    old: str
    new: str

    def applied(self, source: str) -> str:
        lines = source.splitlines(keepends=True)
        line = lines[self.line - 1]
        lines[self.line - 1] = line[: self.column] + self.new + line[self.column + len(self.old) :]
        return "".join(lines)

    def is_valid(self, source: str) -> bool:
        try:
            if self.file.endswith(".py"):
                ast.parse(self.applied(source))
        except SyntaxError:
            return False
        return True

    def statement(self, source: str) -> range | None:
        """The lines of the statement that it changes; None if that is not in the body of a function."""
        if not self.file.endswith(".py"):
            return None
        functions = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef))
        nodes = [node for function in functions for each in function.body for node in ast.walk(each)]
        spans = [range(node.lineno, (node.end_lineno or 0) + 1) for node in nodes if isinstance(node, ast.stmt)]
        return min((span for span in spans if self.line in span), key=len, default=None)


def _changed_number(text: str) -> str:
    value = ast.literal_eval(text)
    return repr(value + 1 if isinstance(value, int) or value == 0 else value * 1.5)


def _lines_of_messages(source: str) -> set[int]:
    nodes = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Raise | ast.Assert)]
    return {line for node in nodes for line in range(node.lineno, (node.end_lineno or node.lineno) + 1)}


def _in_python(file: str, source: str) -> Iterator[Mutant]:
    skipped = _lines_of_messages(source)
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        new = _changed_number(token.string) if token.type == tokenize.NUMBER else _SWAPS.get(token.string)
        if new is not None and token.start[0] not in skipped:
            yield Mutant(file, *token.start, token.string, new)


def _in_yaml(file: str, source: str) -> Iterator[Mutant]:
    for number, line in enumerate(source.splitlines(), start=1):
        for match in _YAML_VALUE.finditer(line.partition("#")[0]):
            new = {"true": "false", "false": "true"}.get(match[0]) or _changed_number(match[0])
            yield Mutant(file, number, match.start(), match[0], new)


def _shuffled(site: Path, part: str, seed: int) -> Iterator[Mutant]:
    files = sorted(path.relative_to(site).as_posix() for path in site.glob(_FILES[part]))
    sources = {file: (site / file).read_text("utf-8") for file in files if not file.startswith(_LEFT_OUT)}
    find = _in_yaml if part == "conf" else _in_python
    mutants = [each for file, source in sources.items() for each in find(file, source)]
    random.Random(f"{seed} {part}").shuffle(mutants)
    return (each for each in mutants if each.is_valid(sources[each.file]))


def draw(site: Path, seed: int, count: int, parts: Collection[str] = PARTS) -> list[tuple[str, Mutant]]:
    """Distinct random changes, each with its part. A longer list starts with a shorter one."""
    streams = {part: _shuffled(site, part, seed) for part in parts}
    order = itertools.islice(itertools.cycle(part for part in _ROTATION if part in parts), count)
    drawn = [(part, next(streams[part], None)) for part in order]
    return [(part, mutant) for part, mutant in drawn if mutant is not None]
