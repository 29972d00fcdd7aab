"""One-token changes of the numerical code.

mutmut wraps every function in a trampoline, which numba cannot compile, and cosmic-ray wants a test command and a
database for each mutant. What is needed here is only the list of changes.
"""

import ast
import io
import tokenize
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

NUMERICAL = (
    *(f"csa/{folder}/*.py" for folder in ("basis", "inputs", "models", "sampling", "solvers", "solvers/homotopy")),
    *(f"csa/{folder}/*.py" for folder in ("expansion", "surrogates")),
    *(f"csa/{module}.py" for module in ("approximation", "theory")),
    "csa_experiments/trials/*.py",
)
_PAIRS = "+ -, * /, += -=, *= /=, < >=, > <=, == !=, and or, True False, min max, minimum maximum, sin cos, any all"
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
            ast.parse(self.applied(source))
        except SyntaxError:
            return False
        return True


def _replacement(token: tokenize.TokenInfo) -> str | None:
    if token.type != tokenize.NUMBER:
        return _SWAPS.get(token.string)
    value = ast.literal_eval(token.string)
    return repr(value + 1 if isinstance(value, int) or value == 0 else value * 1.5)


def _lines_of_messages(source: str) -> set[int]:
    nodes = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Raise | ast.Assert)]
    return {line for node in nodes for line in range(node.lineno, (node.end_lineno or node.lineno) + 1)}


def mutants_in(site: Path) -> Iterator[Mutant]:
    for path in sorted(path for pattern in NUMERICAL for path in site.glob(pattern)):
        source = path.read_text("utf-8")
        skipped = _lines_of_messages(source)
        for token in tokenize.generate_tokens(io.StringIO(source).readline):
            if (new := _replacement(token)) is not None and token.start[0] not in skipped:
                yield Mutant(path.relative_to(site).as_posix(), *token.start, token.string, new)
