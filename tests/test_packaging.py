"""What an installation gets."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from helpers import ROOT


def imported_libraries():
    for path in [*(ROOT / "csa").rglob("*.py"), *(ROOT / "experiments").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module.partition(".")[0]


def test_every_imported_library_is_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [
        each
        for name, extra in project["optional-dependencies"].items()
        if name not in ("bench", "docs", "lint", "test")
        for each in extra
    ]
    declared = {
        word.lower() for each in [*project["dependencies"], *extras] for word in re.findall(r"[A-Za-z][\w-]+", each)
    }
    distributions = packages_distributions()
    for library in set(imported_libraries()) - sys.stdlib_module_names - {"csa", "csa_experiments"}:
        assert declared & {name.lower().replace("_", "-") for name in distributions.get(library, [library])}, library
